"""A budget's cases, each computed from its own inputs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from sqlalchemy import Connection

from budget.analysis.assessing import assess
from budget.analysis.computed import Computed
from budget.results.assessment import Assessment
from budget.results.outcomes import Outcome
from budget.specs.budget import BudgetSpec, in_case, role_in_case, split_role
from budget.store.budgets import budget_spec
from budget.store.database import Database, reading
from budget.store.refs import resolve_version
from budget.store.run_details import details_json
from budget.store.versions import Version, parents_of

if TYPE_CHECKING:
    from budget.analysis.inputs import Inputs
    from budget.workflows.designs.remaking import Remade


def _kind_of(role: str) -> str:
    key = split_role(role)[0]
    return key if key in ("matrix", "loop") else "covariance"


def resolve_inputs(connection: Connection, spec: BudgetSpec, kept_from: Version | None) -> dict[str, Version]:
    """By role. A reference that `kept_from` already used stays at the version that it had then."""
    known = {}
    if kept_from and (parents := parents_of(connection, kept_from)):
        known = {(_kind_of(role), ref): parents[role] for role, ref in budget_spec(kept_from).all_references().items()}
    inputs = {}
    for role, ref in spec.all_references().items():
        kind = _kind_of(role)
        if (kind, ref) not in known:
            with in_case(split_role(role)[2] or None):
                known[kind, ref] = resolve_version(connection, ref, kind)
        inputs[role] = known[kind, ref]
    return inputs


def inputs_of_case(spec: BudgetSpec, inputs: Mapping[str, Version], case: str | None) -> dict[str, Version]:
    return {role: inputs.get(role_in_case(role, case)) or inputs[role] for role in spec.case(case).references()}


def load_case(
    db: Database, spec: BudgetSpec, case: str | None, inputs: Mapping[str, Version], remade: "Remade | None" = None
) -> "Inputs | None":
    """`inputs` are the case's own, and `remade` takes the place of their matrix. Without a matrix there are none."""
    if "matrix" not in inputs:
        return None
    from budget.workflows.loading import load_inputs  # a budget without a matrix needs no optics

    with in_case(case), reading(db) as connection:
        loaded = load_inputs(db, connection, inputs, spec.case(case))
    return replace(loaded, matrix=remade.matrix.pastis(), optics=remade.optics) if remade else loaded


@dataclass(frozen=True, kw_only=True)
class ComputedBudget:
    """A version that is not stored yet."""

    spec: BudgetSpec
    inputs: dict[str, Version]  # by role
    remade: dict[int, "Remade"]  # corrected matrices, by the id of those in `inputs` that they replace
    cases: dict[str | None, Computed]  # the base case first
    assessment: Assessment  # as if its inputs were current

    @property
    def outcome(self) -> Outcome:
        base, *others = (
            replace(case.outcome, details=details_json(case.findings, "budget")) for case in self.cases.values()
        )
        return replace(base, cases=others)


def _remade_matrices(db: Database, spec: BudgetSpec, inputs: Mapping[str, Version]) -> dict[int, "Remade"]:
    """Of those that the budget names without a version, the ones whose built-in geometry has been corrected."""
    named = ((inputs[role], ref) for role, ref in spec.all_references().items() if _kind_of(role) == "matrix")
    following = {matrix.id: matrix for matrix, ref in named if ref == matrix.name}
    if not following:
        return {}
    from budget.workflows.designs.remaking import remake

    return {key: remade for key, matrix in following.items() if (remade := remake(db, matrix))}


def remade_for(spec: BudgetSpec, inputs: Mapping[str, Version], remade: Mapping[int, "Remade"]) -> "Remade | None":
    """`spec` and `inputs` are those of one case."""
    matrix = inputs.get("matrix")
    return remade.get(matrix.id) if matrix and spec.matrix == matrix.name else None


def compute_cases(db: Database, spec: BudgetSpec, base: Version | None, refresh: bool) -> ComputedBudget:
    """`base` is the version that it follows."""
    inputs = {}
    if spec.all_references():
        with reading(db) as connection:
            inputs = resolve_inputs(connection, spec, kept_from=None if refresh else base)
    remade = _remade_matrices(db, spec, inputs) if refresh and base else {}
    loaded = {}
    for case in spec.case_names:
        own = inputs_of_case(spec, inputs, case)
        if of_case := load_case(db, spec, case, own, remade_for(spec.case(case), own, remade)):
            loaded[case] = of_case
    assessment, cases = assess(spec, loaded)
    return ComputedBudget(spec=spec, inputs=inputs, remade=remade, cases=cases, assessment=assessment)
