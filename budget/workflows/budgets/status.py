"""Whether budgets are within their allocations, and still rest on the newest inputs and rules."""

import shlex
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypedDict

from sqlalchemy import Connection

from budget.model.records import Json
from budget.model.tree import SUM, TOTAL
from budget.results.findings import Findings, validation_of
from budget.results.verdicts import (
    Doubt,
    WorstCase,
    has_light_in_quadrature,
    over_budget,
    own_doubt,
    unproven,
    validated_doubt,
    worst_cases,
)
from budget.specs.units import converted
from budget.store.contents import have_same_geometry
from budget.store.database import Database, reading
from budget.store.lineage import GEOMETRY
from budget.store.refs import resolve_version
from budget.store.run_details import findings_of
from budget.store.runs import Run, metric_json, run_of_budget, validations_of
from budget.store.versions import Version, find_version, names_of, parents_of
from budget.workflows.integrity.superseding import corrected_inputs, corrected_rules

_FIGURES = ("run", "unit", "target", "floor", "floor_assumed", "mean", "std", "probability", "margin")
CLEAN = "within budget and up to date"


class StaleInput(TypedDict):
    ref: str
    kind: str
    newest: str
    cure: str


def _is_stale(role: str, version: Version, newest: Version, descendants: Sequence[Version]) -> bool:
    if role == GEOMETRY:  # only a change of rows or positions matters to a covariance modelled on them
        return not have_same_geometry(newest, version)
    has_successor_in_use = any(descendant.name == version.name for descendant in descendants)
    return newest != version and not has_successor_in_use


def _cure(descendants: Sequence[Version]) -> str:
    if descendants:
        return f"Make '{descendants[-1].name}' again from it, then update with --refresh."
    return "Update with --refresh, or with --set where the budget names a fixed version."


def _stale_in_lineage(
    connection: Connection, role: str, version: Version, descendants: Sequence[Version]
) -> Iterator[StaleInput]:
    """`descendants` lead from the budget's own input to the version that was made from this one."""
    newest = find_version(connection, version.name)
    assert newest is not None
    if _is_stale(role, version, newest, descendants):
        yield StaleInput(ref=version.ref, kind=version.kind, newest=newest.ref, cure=_cure(descendants))
    if role != GEOMETRY:
        for parent_role, parent in parents_of(connection, version).items():
            yield from _stale_in_lineage(connection, parent_role, parent, [*descendants, version])


def stale_inputs(connection: Connection, inputs: Mapping[str, Version]) -> list[StaleInput]:
    by_ref: dict[str, StaleInput] = {}
    for version in {version.id: version for version in inputs.values()}.values():
        if version.kind != "budget":
            for stale in _stale_in_lineage(connection, "", version, []):
                by_ref.setdefault(stale["ref"], stale)
    return list(by_ref.values())


def stale_warnings(connection: Connection, inputs: Mapping[str, Version]) -> list[str]:
    return [
        f"{stale['ref']} is superseded by {stale['newest']}. {stale['cure']}"
        for stale in stale_inputs(connection, inputs)
    ]


@dataclass(frozen=True)
class BudgetStatus:
    """`stale` lists each outdated input as `ref`, `newest` and `cure`; `superseded`, why the run itself is outdated.

    Every verdict covers all cases, and names a term of another case than the base as `CASE: TERM`.
    """

    ref: str
    run: Run
    stale: list[StaleInput]
    superseded: list[str] = field(default_factory=list)
    doubt: Doubt = field(default_factory=Doubt)  # from its newest validation against optics, or else from its own check
    cases: list["BudgetStatus"] = field(default_factory=list)

    @cached_property
    def _findings(self) -> Findings:
        return findings_of(self.run)

    @property
    def over(self) -> list[str]:
        """The terms whose estimate, or whose children's allocations, are over their allocation.

        The total also is if it misses its confidence, or if exact optics say so.
        """
        of_cases = [f"{case.run.case}: {name}" for case in self.cases for name in case.over]
        return over_budget(self.run, self._findings, self.doubt) + of_cases

    @property
    def unproven(self) -> list[str]:
        """The terms that could be over: by exact optics, by a stated estimate, or by adding their contrasts."""
        of_cases = [f"{case.run.case}: {name}" for case in self.cases for name in case.unproven]
        return unproven(self.run, self._findings, self.doubt, self.run.estimated_terms) + of_cases

    @property
    def ok(self) -> bool:
        return not (self.stale or self.over or self.unproven or self.superseded)

    @cached_property
    def worst(self) -> dict[str, WorstCase]:
        """By term, the case in which it does worst."""
        return worst_cases(self.run, converted)

    def _own_json(self) -> Json:
        data = {key: getattr(self, key) for key in ("ok", "stale", "over", "unproven", "superseded")}
        data |= {key: getattr(self.run, key) for key in _FIGURES}
        data |= metric_json(self.run)
        total, *terms = (dict(vars(term)) for term in self.run.terms)
        return data | {"warnings": self.run.all_warnings, TOTAL: total, "terms": terms}

    def as_json(self) -> Json:
        """What `--json` prints."""
        data = self._own_json()
        for term in (data[TOTAL], *data["terms"]):
            worst = self.worst.get(term["name"])
            term["worst_case"] = worst.case if worst else None
            term["worst_margin"] = worst.term.margin if worst else None
        cases = [{"name": case.run.case} | case._own_json() for case in self.cases]
        return {"ref": self.ref} | data | {"cases": cases}


def _doubt(connection: Connection, run: Run) -> Doubt:
    if "matrix" not in run.inputs:
        return Doubt()
    for validation in validations_of(connection, run):
        if doubt := validated_doubt(validation_of(findings_of(validation))):
            return doubt
    has_design = "design" in parents_of(connection, run.inputs["matrix"])
    return own_doubt(findings_of(run).model_check, can_be_validated=has_design)


def disputing_validation(connection: Connection, run: Run) -> int | None:
    """The number of the run's newest validation, if that disagrees with it."""
    newest = next(validations_of(connection, run), None)
    return newest.run if newest and not validation_of(findings_of(newest)).agrees else None


def status_of_run(db: Database, run: Run) -> BudgetStatus:
    cases = [status_of_run(db, case) for case in run.cases]
    with reading(db) as connection:
        stale = stale_inputs(connection, run.inputs)
        doubt = _doubt(connection, run)
    superseded = [*corrected_rules(db, run), *corrected_inputs(db, run)]
    for case in cases:
        stale += [each for each in case.stale if each not in stale]
        superseded += [reason for reason in case.superseded if reason not in superseded]
    return BudgetStatus(run.inputs["budget"].ref, run, stale, superseded, doubt, cases)


def status(db: Database, name: str | None = None) -> list[BudgetStatus]:
    """The state of one budget, or of the newest version of each."""
    with reading(db) as connection:
        refs = names_of(connection, "budget") if name is None else [name]
        runs = [run_of_budget(connection, resolve_version(connection, ref, "budget")) for ref in refs]
    return [status_of_run(db, run) for run in runs]


def _faults(status: BudgetStatus) -> list[str]:
    causes_by_fault = {
        "OVER BUDGET": status.over,
        "NOT PROVEN": status.unproven,
        "STALE": status.stale,
        "SUPERSEDED": status.superseded,
    }
    return [fault for fault, causes in causes_by_fault.items() if causes]


def verdict_of(status: BudgetStatus) -> str:
    if not status.ok:
        return " and ".join(_faults(status))
    runs = [status.run, *status.run.cases]
    findings = [findings_of(run) for run in runs]
    if any(each.judged and each.judged.approximate for each in findings):
        return "within budget by the approximation, and up to date"
    checks = [each.model_check for each in findings]
    if any(check.doubted and not check.method for check in checks):
        return "within budget by the quadratic model, and up to date"
    unestimated = [term for run in runs for term in run.terms if term.estimate is None]
    if len(unestimated) == len(status.run.terms) * len(runs):
        return "no estimates yet, and up to date"
    return "within budget as far as estimated, and up to date" if unestimated else CLEAN


def _doubts(status: BudgetStatus) -> str:
    parts = (status, *status.cases)
    applies = {
        "exact optics may give more than the model": any(part.doubt.at_most for part in parts),
        "a stated estimate is over": any(term.is_stated_over for part in parts for term in part.run.terms),
        "contrasts add to more than their root-sum-square": any(
            has_light_in_quadrature(part.run, part.run.estimated_terms)
            for part in parts
            if findings_of(part.run).quantity.combination == SUM
        ),
    }
    return ", or ".join(doubt for doubt, holds in applies.items() if holds)


def reasons_of(status: BudgetStatus) -> Iterator[str]:
    """Why it fails; nothing, if it passes."""
    if status.over:
        yield f"Over budget: {', '.join(status.over)}."
    if status.unproven:
        yield f"Not proven, since {_doubts(status)}: {', '.join(status.unproven)}."
    for reason in status.superseded:
        yield f"Superseded: {reason}"
    if status.superseded:
        yield f"`budget update {shlex.quote(status.run.inputs['budget'].name)} --refresh` computes it again."
    for stale in status.stale:
        yield f"Stale: {stale['kind']} {stale['ref']} is superseded by {stale['newest']}. {stale['cure']}"
