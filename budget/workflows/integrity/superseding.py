"""Why a run would come out differently today. Only one of earlier rules is computed again to find that out.

That is the one part of an assessment which the store cannot give.
"""

from dataclasses import replace
from typing import NamedTuple

from sqlalchemy import Connection

from budget.errors import BudgetError
from budget.model.motion import SERIES
from budget.results.assessment import Assessment
from budget.results.corrections import FIRST_RULES, RULES
from budget.store.assessments import load_assessment
from budget.store.database import Database, reading
from budget.store.input_faults import input_faults
from budget.store.origins import ResidualOrigin, SummedCovariance, remarks_of
from budget.store.run_details import findings_of
from budget.store.runs import Run, run_of_budget


def _is_plainly_untouched(run: Run) -> bool:
    """Whether a run of the second rules has nothing that the third correct, so that it need not be computed again."""
    findings = findings_of(run)
    methods = {remarks_of(version).method for version in run.inputs.values() if version.kind == "covariance"}
    may_move = bool(methods & {ResidualOrigin.method, SummedCovariance.method, SERIES})
    touched = (run.warnings, run.case, run.parent_run, findings.judged, findings.loops, findings.cross_term, may_move)
    return run.rules > FIRST_RULES and not any(touched)


def corrected_rules(db: Database, run: Run) -> list[str]:
    if run.rules >= RULES or _is_plainly_untouched(run):
        return []
    from budget.workflows.integrity.rechecking import recheck  # which loads NumPy

    try:
        return recheck(db, run).reasons
    except BudgetError as error:
        return [f"It cannot be computed again: {error.cause}"]


def corrected_inputs(db: Database, run: Run) -> list[str]:

    with reading(db) as connection:
        return [str(fault) for fault in input_faults(connection, run.inputs.values())]


def corrections_of(db: Database, run: Run) -> dict[int, list[str]]:
    """By run: its own, and those of its cases."""
    return {each.run: corrected_rules(db, each) for each in (run, *run.cases)}


def assessment_of(db: Database, run: Run) -> Assessment:
    """How a stored run stands today."""
    corrections = corrections_of(db, run)
    with reading(db) as connection:
        return load_assessment(connection, run, corrections)


def with_all_cases(connection: Connection, run: Run) -> Run:
    """For any case of a budget, the run of its base case, which holds the others. Any other run is as it is."""
    is_one_case = run.kind == "budget" and run.case is not None
    return run_of_budget(connection, run.inputs["budget"]) if is_one_case else run


def _supersession_warnings(run: Run, assessment: Assessment) -> list[str]:
    """For a run that is being shown or exported, with its cases. One of today's rules already warns of its inputs."""
    earlier = {each.run for each in (run, *run.cases) if each.rules < RULES}
    cases = (case for case in assessment.cases if case.run in earlier)
    return [f"run@{case.run} is superseded. {reason}" for case in cases for reason in case.evidence.superseded]


class Reviewed(NamedTuple):
    """A run that is to be shown or exported. It has `warnings` before its own."""

    run: Run
    assessment: Assessment  # of a budget, with all its cases
    warnings: list[str]


def review(db: Database, run: Run) -> Reviewed:
    with reading(db) as connection:
        whole = with_all_cases(connection, run)
    assessment = assessment_of(db, whole)
    warnings = _supersession_warnings(run, assessment)
    return Reviewed(replace(run, warnings=[*warnings, *run.warnings]), assessment, warnings)
