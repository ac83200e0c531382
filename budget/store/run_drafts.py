"""Writing a run."""

import statistics
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, insert

from budget.model.metrics import CONTRAST
from budget.model.motion import IN_WORDS
from budget.model.records import Json
from budget.results.corrections import RULES
from budget.results.findings import Findings
from budget.results.outcomes import SCALARS, Outcome
from budget.specs.requests import AllocationRequest, Request, confidence_of
from budget.store.blobs import Blob, attach
from budget.store.columns import Columns, insert_list
from budget.store.entries import Stamp, add_entry, next_id
from budget.store.records import digest, dumps
from budget.store.run_details import details_json, kind_of, parameters_json
from budget.store.runs import QUANTILE_COLUMNS, Run, just_stored, run_hash, software_versions
from budget.store.schema import run_inputs, runs, terms, tolerances
from budget.store.versions import Version


@dataclass(frozen=True)
class RunDraft:
    """A run that is ready to be stored."""

    request: Request
    inputs: Mapping[str, Version]  # by role
    outcome: Outcome
    findings: Findings
    arrays: Mapping[str, Blob]
    seed: int | None = None
    parent_run: int | None = None

    @property
    def kind(self) -> str:
        return kind_of(self.request)


def run_recipe(request: Request, inputs: Mapping[str, Version]) -> str:
    """A run of earlier rules has another recipe, so it is never reused."""
    used = {role: [version.ref, version.sha256] for role, version in inputs.items()}
    return digest([kind_of(request), used, parameters_json(request), RULES])


def _plain(row: Mapping[str, Any]) -> Json:
    """As both databases give it back: Python floats, and no negative zero."""
    return {key: float(value) + 0.0 if isinstance(value, float) else value for key, value in row.items()}


def _drift_of(draft: RunDraft) -> str | None:
    """Of an allocation whose tolerances are rates."""
    tolerances = draft.outcome.tolerances
    return tolerances[0].drift if draft.kind == "allocation" and tolerances else None


def _summary(draft: RunDraft) -> str:
    outcome = draft.outcome
    subject = (draft.inputs.get("budget") or draft.inputs["matrix"]).ref
    if outcome.case is not None:
        subject += f", case {outcome.case}"
    judged = draft.findings.judged
    if judged and judged.zones:
        subject += f", in {len(judged.zones)} zone(s)"
    if judged and judged.stability is not None and draft.kind in ("evaluation", "budget"):
        about = "about " if judged.approximate else ""
        return (
            f"{draft.kind} {'' if draft.kind == 'budget' else 'on '}{subject}: stability {about}{judged.stability:.4g}"
        )
    if judged and judged.metric != CONTRAST:
        subject += f", as approximate {judged.metric}" if judged.approximate else f", as {judged.metric}"
    if outcome.std is None:
        unit = "" if outcome.unit == CONTRAST else f" {outcome.unit}"
        return f"budget {subject}: total {outcome.mean:.4g}{unit}"
    if draft.kind == "allocation" and draft.findings.loops:
        loop = draft.findings.loops[0]
        return f"allocation of {outcome.target:.3g} on {subject}: drift under {loop.loop}, at {loop.exposure_s:.4g} s"
    if drift := _drift_of(draft):
        return f"allocation of {outcome.target:.3g} on {subject}: rates of {IN_WORDS[drift]}"
    if draft.kind == "allocation" and (rms := outcome.pupil_rms_pm):
        return f"allocation of {outcome.target:.3g} on {subject}: modes of {rms[0]:.4g} to {rms[-1]:.4g} pm pupil RMS"
    if draft.kind == "allocation" and (sigmas := outcome.sigmas_pm):
        return f"allocation of {outcome.target:.3g} on {subject}: {sigmas[0]:.4g} to {sigmas[-1]:.4g} pm"
    if validation := draft.findings.validation:
        return f"validation of run@{draft.parent_run}: {'agrees' if validation.agrees else 'disagrees'}"
    return f"{draft.kind} {'' if draft.kind == 'budget' else 'on '}{subject}: mean {outcome.mean:.4g}"


def _figures(draft: RunDraft) -> Json:
    """The columns that users query."""
    outcome = draft.outcome
    sigmas = outcome.sigmas_pm
    judged = draft.findings.judged
    loop = draft.findings.loops[0] if draft.kind == "allocation" and draft.findings.loops else None
    drift = _drift_of(draft)
    model_holds = draft.findings.model_check.model_holds
    return {
        "basis": draft.request.rules.basis if isinstance(draft.request, AllocationRequest) else None,
        "confidence": confidence_of(draft.request),
        **{key: getattr(outcome, key) for key in SCALARS},
        **{column: outcome.quantiles.get(key) for key, column in QUANTILE_COLUMNS.items()},
        "tightest_pm": sigmas[0] if sigmas else None,
        "median_pm": statistics.median(sigmas) if sigmas else None,
        "loosest_pm": sigmas[-1] if sigmas else None,
        "tightest_pupil_rms_pm": min(outcome.pupil_rms_pm, default=None),
        "unit": None if outcome.unit == CONTRAST else outcome.unit,
        "case_name": outcome.case,
        "metric": judged.metric if judged and judged.metric != CONTRAST else None,
        "stability": judged.stability if judged else None,
        "approximate": 1 if judged and judged.approximate else None,
        "zone_count": len(draft.findings.zones) or None,
        "binding_zone": judged.binding_zone if judged else None,
        "exposure_s": loop.exposure_s if loop else None,
        "drift": drift,
        "tightest_rate": min(outcome.rates_in_pm, default=None) if drift else None,
        "floor_assumed": 1 if outcome.floor_assumed else None,
        "model_holds": None if model_holds is None else int(model_holds),
    }


def _details_column(draft: RunDraft) -> str:
    """All that has no column of its own."""
    details = details_json(draft.findings, draft.kind, of_budget="budget" in draft.inputs)
    quantiles = {key: value for key, value in draft.outcome.quantiles.items() if key not in QUANTILE_COLUMNS}
    return dumps({"details": details, "quantiles": quantiles, "warnings": draft.outcome.warnings})


def _run_row(draft: RunDraft, number: int, entry_id: int) -> Json:
    return {
        "id": number,
        "entry_id": entry_id,
        "kind": draft.kind,
        "matrix_id": draft.inputs["matrix"].id if "matrix" in draft.inputs else None,
        "parent_run_id": draft.parent_run,
        "seed": draft.seed,
        **_plain(_figures(draft)),
        "rules": RULES,
        "parameters": dumps(parameters_json(draft.request)),
        "details": _details_column(draft),
        "software": dumps(software_versions()),
        "recipe": run_recipe(draft.request, draft.inputs),
    }


def save_run(connection: Connection, stamp: Stamp, draft: RunDraft) -> Run:
    number = next_id(connection, runs)
    summary = _summary(draft) + "".join(f", with an {caveat.lower()}" for caveat in draft.outcome.floor_source.caveats)
    entry_id = add_entry(connection, stamp, "run", f"run@{number}", summary)
    row = _run_row(draft, number, entry_id)
    tolerance_list = Columns.of(draft.outcome.tolerances)
    term_list = Columns.of(draft.outcome.terms)
    array_hashes = {role: blob.sha256 for role, blob in draft.arrays.items()}
    row["sha256"] = run_hash(row, tolerance_list, term_list, draft.inputs, array_hashes)
    connection.execute(insert(runs), row)
    links = [{"run_id": number, "role": role, "version_id": version.id} for role, version in draft.inputs.items()]
    connection.execute(insert(run_inputs), links)
    insert_list(connection, tolerances, number, tolerance_list)
    insert_list(connection, terms, number, term_list)
    attach(connection, entry_id, draft.arrays)
    return just_stored(connection, number, draft.inputs, draft.outcome)
