"""A stored run as its assessment: its own figures, and what the rest of the database knows of it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sqlalchemy import Connection

from budget.model.labels import GLOBAL
from budget.results.assessment import Assessment
from budget.results.cases import Case, Evidence
from budget.results.findings import Findings, validation_of
from budget.specs.budget import BudgetSpec
from budget.specs.requests import confidence_of
from budget.store.budgets import budget_spec
from budget.store.contents import row_labels
from budget.store.input_faults import band_warnings, input_faults
from budget.store.run_details import findings_of, request_of
from budget.store.runs import Run, load_run, validations_of
from budget.store.saving import save_verdict
from budget.store.staleness import stale_inputs
from budget.store.versions import Version


def evidence_on(connection: Connection, inputs: Mapping[str, Version]) -> Evidence:
    """What is known against a budget's inputs."""
    faults = [str(fault) for fault in input_faults(connection, inputs.values())]
    return Evidence(
        stale=stale_inputs(connection, inputs), superseded=faults, too_low=band_warnings(connection, inputs)
    )


def _evidence_of(connection: Connection, run: Run, corrections: Sequence[str]) -> Evidence:
    """A validation by the model alone cannot take back an earlier one by exact optics."""
    evidence = evidence_on(connection, run.inputs)
    failed = []
    by_optics = None
    for age, checking in enumerate(validations_of(connection, run)):
        validation = validation_of(findings_of(checking))
        if not validation.agrees and (age == 0 or validation.has_exact_optics):
            failed.append(checking.run)
        if validation.has_exact_optics:
            by_optics = validation
            break
    return Evidence(
        stale=evidence.stale if run.kind == "budget" else (),
        superseded=[*corrections, *evidence.superseded],
        too_low=evidence.too_low,
        failed_validations=failed,
        validation=by_optics,
    )


def _judged_run(connection: Connection, run: Run, findings: Findings) -> Run:
    """A validation of stability or zones shows the margins of the run that it checked."""
    if run.kind == "validation" and findings.judged and run.parent_run:
        return load_run(connection, run.parent_run)
    return run


def _with_root_of(checked: Run, findings: Findings) -> Findings:
    own = findings_of(checked)
    return replace(
        findings,
        estimate=checked.terms[0].estimate if checked.terms else own.estimate,
        reserve=own.reserve,
        confidence=own.confidence,
        confidence_factor=own.confidence_factor,
    )


def _case(connection: Connection, run: Run, budget: BudgetSpec | None, corrections: Sequence[str]) -> Case:
    findings = findings_of(run)
    judged_run = _judged_run(connection, run, findings)
    labels = row_labels(run.inputs["matrix"]) if "matrix" in run.inputs else None
    return Case(
        outcome=run if judged_run is run else replace(run, target=judged_run.target),
        findings=findings if judged_run is run else _with_root_of(judged_run, findings),
        run=run.run,
        budget=budget,
        refs={role: version.ref for role, version in run.inputs.items()},
        has_global_rows=any(label.startswith(f"{GLOBAL}:") for label in labels or ()),
        evidence=_evidence_of(connection, run, corrections),
        kind=judged_run.kind,
        confidence=confidence_of(request_of(judged_run)),
    )


def load_assessment(connection: Connection, run: Run, corrections: Mapping[int, Sequence[str]]) -> Assessment:
    """Of a run and its cases. `corrections` has, by run, why today's rules would compute it differently."""
    budget = budget_spec(run.inputs["budget"]) if run.kind == "budget" else None
    return Assessment([_case(connection, each, budget, corrections.get(each.run, ())) for each in (run, *run.cases)])


def record_verdict(connection: Connection, budget: Version, assessment: Assessment) -> None:
    """Write down a budget's verdict for the views."""
    current = [replace(case.evidence, stale=()) for case in assessment.cases]
    is_stale = any(case.evidence.stale for case in assessment.cases)
    if_current = assessment.with_evidence(current) if is_stale else assessment
    save_verdict(connection, budget.id, assessment.verdict, if_current.verdict)
