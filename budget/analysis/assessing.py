"""From a budget's spec and its inputs to its assessment. Nothing here touches a database or a file."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from budget.analysis.allotting import allot, power_of
from budget.analysis.computed import Computed
from budget.analysis.terms.leaves import Leaf, Rating, Sensitivity, Setting, StatedAmount
from budget.analysis.terms.on_matrix import CovarianceTerm, DriftUnderLoop
from budget.analysis.tree import RollUp, tree_warnings
from budget.model.metrics import STABILITY
from budget.model.tree import TOTAL
from budget.results.arrays import RunArrays
from budget.results.assessment import Assessment
from budget.results.cases import Case
from budget.results.findings import Findings, MetricFindings, Objection
from budget.results.outcomes import Outcome
from budget.specs.budget import BudgetSpec, in_case, in_term
from budget.specs.terms import TermKind

if TYPE_CHECKING:
    from budget.analysis.inputs import Inputs

_LINEAR_FLOOR = "The floor adds linearly. To combine it in quadrature, make it a term."
_LEAVES: dict[TermKind, type[Leaf]] = {
    TermKind.STATED: StatedAmount,
    TermKind.SENSITIVITY: Sensitivity,
    TermKind.COVARIANCE: CovarianceTerm,
    TermKind.DRIFT: DriftUnderLoop,
}


def _settings(spec: BudgetSpec, inputs: "Inputs | None") -> list[Setting]:
    allocations = allot(spec, spec.targets[0] or 1.0)  # near enough to tell the terms' sizes
    names = [name for name in spec.walk() if not spec.children(name)]
    settings = [Setting(name=name, budget=spec, is_allocated=bool(allocations[name])) for name in names]
    if inputs is None:
        return settings
    from budget.analysis.observing import Observer  # only a budget with a matrix needs these

    observer = Observer.of(spec)
    loops = {}
    if inputs.loops:
        from budget.analysis.loops.sharing import shared_loops

        loops = shared_loops(spec, inputs, allocations, observer)
    return [replace(each, inputs=inputs, observer=observer, loop=loops.get(each.name)) for each in settings]


def _leaves(spec: BudgetSpec, inputs: "Inputs | None") -> dict[str, Leaf]:
    leaves = {}
    for setting in _settings(spec, inputs):
        with in_term(setting.name):
            leaves[setting.name] = _LEAVES[setting.spec.kind].of(setting)
    for leaf in leaves.values():
        leaf.require_separable(leaves.values())
    return leaves


def _without_matrix(spec: BudgetSpec, leaves: Mapping[str, Leaf]) -> Computed:
    """Plain numbers have no distribution, and no leaf has errors to rate."""
    floor = spec.floor or 0.0
    (target,) = spec.targets
    ratings = {name: leaf.rating(lambda _: Rating()) for name, leaf in leaves.items()}
    allocations = allot(spec, (target - floor) * (1 - spec.reserve))
    terms = RollUp(spec=spec, leaves=leaves, ratings=ratings, allocations=allocations).terms()
    total = terms[0]
    outcome = Outcome(
        floor=floor,
        mean=floor + (total.estimate or 0.0),
        variance=None,
        std=None,
        quantiles={},
        target=target,
        margin=total.margin,
        terms=terms,
        warnings=list(tree_warnings(spec, terms, [terms])),
        unit=spec.unit_name,
    )
    notes = [_LINEAR_FLOOR] if floor and power_of(spec, TOTAL) > 1 else []
    judged = None
    if spec.needs_fields:
        stability = total.estimate if spec.quantity.name == STABILITY else None
        noise = spec.flux_ratio_noise(stability)
        judged = MetricFindings(metric=spec.quantity.name, stability=stability, flux_ratio_noise=noise)
    return Computed(outcome, Findings(reserve=spec.reserve, notes=notes, judged=judged), RunArrays())


def compute_case(budget: BudgetSpec, case: str | None, inputs: "Inputs | None") -> Computed:
    """The figures of one case, from its own `inputs`, which a case without a matrix has none of."""
    with in_case(case):
        spec = budget.case(case)
        leaves = _leaves(spec, inputs)
        if inputs is None:
            computed = _without_matrix(spec, leaves)
        else:
            from budget.analysis.matrix_budgets import over_matrix  # only this needs SciPy

            computed = over_matrix(spec, inputs, leaves)
    if inherited := budget.inherited_from_other_metric(case):  # as only a budget of an earlier release can have
        computed = computed.with_objections([Objection(inherited)])
    return replace(computed, outcome=replace(computed.outcome, case=case))


class Assessed(NamedTuple):
    """A budget's assessment, and for each case all else that is stored with it."""

    assessment: Assessment
    computed: dict[str | None, Computed]  # the base case first


def assess(budget: BudgetSpec, inputs: "Mapping[str | None, Inputs]") -> Assessed:
    """Work out every case of a budget, and how the whole stands.

    `inputs` has those of each case that has a matrix, with None for the base case. What a database knows against them
    comes in by `Assessment.with_evidence`.
    """
    computed = {name: compute_case(budget, name, inputs.get(name)) for name in budget.case_names}
    cases = [
        Case(
            outcome=each.outcome,
            findings=each.findings,
            budget=budget,
            refs=inputs[name].refs if name in inputs else {},
            has_global_rows=name in inputs and bool(inputs[name].matrix.is_global.any()),
        )
        for name, each in computed.items()
    ]
    return Assessed(Assessment(cases), computed)
