"""Computing a stored run again."""

from budget.analysis.assessing import compute_case
from budget.analysis.computed import Computed
from budget.analysis.runs import Subject
from budget.errors import BudgetError
from budget.specs.requests import AllocationRequest, BudgetRequest, ValidationRequest
from budget.store.budgets import budget_spec
from budget.store.database import Database, reading
from budget.store.records import DAMAGED
from budget.store.run_arrays import load_run_arrays
from budget.store.run_details import request_of
from budget.store.runs import Run
from budget.workflows.budgets.computing import load_case
from budget.workflows.loading import load_inputs


def replay(db: Database, run: Run) -> Computed:
    """An evaluation, an allocation or a budget, by today's rules from its stored inputs."""
    request = request_of(run)
    if isinstance(request, ValidationRequest):
        raise BudgetError(f"{run.ref} is a validation.", f"Use the run that it checks, run@{run.parent_run}.")
    if isinstance(request, BudgetRequest):
        spec = budget_spec(run.inputs["budget"])
        return compute_case(spec, request.case, load_case(db, spec, request.case, run.inputs))
    with reading(db) as connection:
        loaded = load_inputs(db, connection, run.inputs, request.judged)
    if isinstance(request, AllocationRequest):
        return Subject.of(loaded).allocate(loaded.covariance, request)
    if loaded.covariance:
        return Subject.of(loaded).evaluate(loaded.covariance, request)
    with reading(db) as connection:
        aberration = load_run_arrays(connection, run).aberration
    if aberration is None:
        raise BudgetError(*DAMAGED)
    return Subject.of(loaded).evaluate_aberration(aberration, request)
