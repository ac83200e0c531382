"""Why a run would come out differently today. Only one of earlier rules is computed again to find that out."""

from budget.errors import BudgetError
from budget.model.corrections import RULES
from budget.store.database import Database, reading
from budget.store.runs import Run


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
