"""Computing a stored run again."""

from budget.analysis.computed import Computed
from budget.errors import BudgetError
from budget.specs.requests import AllocationRequest, BudgetRequest, ValidationRequest
from budget.store.budgets import budget_spec
from budget.store.canonical import DAMAGED
from budget.store.database import Database, reading
from budget.store.requests import request_of
from budget.store.run_arrays import load_run_arrays
from budget.store.runs import Run
from budget.workflows.budgets.computing import compute_case
from budget.workflows.loading import load_inputs


def replay(db: Database, run: Run) -> Computed:
    """An evaluation, an allocation or a budget, by today's rules from its stored inputs."""
    request = request_of(run)
    if isinstance(request, ValidationRequest):
        raise BudgetError(f"{run.ref} is a validation.", f"Use the run that it checks, run@{run.parent_run}.")
    if isinstance(request, BudgetRequest):
        return compute_case(db, budget_spec(run.inputs["budget"]), request.case, run.inputs)
    with reading(db) as connection:
        loaded = load_inputs(db, connection, run.inputs, request.judged.needs_fields)
    if isinstance(request, AllocationRequest):
        return loaded.subject.allocate(loaded.covariance, request)
    if loaded.covariance:
        return loaded.subject.evaluate(loaded.covariance, request)
    with reading(db) as connection:
        aberration = load_run_arrays(connection, run).aberration
    if aberration is None:
        raise BudgetError(*DAMAGED)
    return loaded.subject.evaluate_aberration(aberration, request)
