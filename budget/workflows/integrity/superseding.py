"""Why a run would come out differently today. Only one of earlier rules is computed again to find that out."""

from dataclasses import replace
from typing import NamedTuple

from budget.errors import BudgetError
from budget.results.corrections import RULES
from budget.store.database import Database, reading
from budget.store.runs import Run
from budget.store.versions import Version


def corrected_rules(db: Database, run: Run) -> list[str]:
    if run.rules >= RULES:
        return []
    from budget.workflows.integrity.rechecking import recheck  # which loads NumPy

    try:
        return recheck(db, run).reasons
    except BudgetError as error:
        return [f"It cannot be computed again: {error.cause}"]


def corrected_inputs(db: Database, run: Run) -> list[str]:
    from budget.workflows.integrity.input_faults import input_faults  # whose records `show` seldom needs

    with reading(db) as connection:
        return [str(fault) for fault in input_faults(connection, run.inputs.values())]


def supersession_warnings(db: Database, run: Run) -> list[str]:
    """For a run that is being shown or exported. One of today's rules already warns of its geometry."""
    reasons = [*corrected_rules(db, run), *corrected_inputs(db, run)] if run.rules < RULES else []
    return [f"{run.ref} is superseded. {reason}" for reason in reasons]


class Reviewed(NamedTuple):
    """What is to be exported. A run has `warnings` before its own."""

    subject: Run | Version
    superseded: list[int]  # the numbers of the runs that are, among it and its cases
    warnings: list[str]


def with_supersessions(db: Database, subject: Run | Version) -> Reviewed:
    if not isinstance(subject, Run):
        return Reviewed(subject, [], [])
    by_run = {each.run: warnings for each in (subject, *subject.cases) if (warnings := supersession_warnings(db, each))}
    warnings = [warning for of_run in by_run.values() for warning in of_run]
    return Reviewed(replace(subject, warnings=[*warnings, *subject.warnings]), list(by_run), warnings)
