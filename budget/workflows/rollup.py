"""A budget's tree: allocations flow down, estimates add up. Nothing here touches the database."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from budget.errors import BudgetError, listing
from budget.formats.budget_spec import BudgetSpec, TermSpec, parent_of
from budget.model.allocation import Allocation, headroom
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, PastisMatrix, align
from budget.model.results import TOTAL, Json, Term, margin_of
from budget.workflows.computing import Computed, describe
from budget.workflows.planning import Plan, chosen_rows, make_plan


@contextmanager
def _in_term(name: str) -> Iterator[None]:
    try:
        yield
    except BudgetError as error:
        raise error.within(f"Term '{name}'") from None


@dataclass(frozen=True)
class _Leaf:
    """Before its factors, the estimate is linear + quadratic, which grow with the amplitude and with its square."""

    basis: str | None
    plan: Plan | None
    errors: Errors | None  # factors applied
    linear: float
    quadratic: float | None
    amplitude: float

    @property
    def estimate(self) -> float | None:
        return None if self.quadratic is None else self.linear * self.amplitude + self.quadratic * self.amplitude**2


def _leaf(matrix: PastisMatrix, term: TermSpec, estimate: Covariance | None, shape: Covariance | None) -> _Leaf:
    amplitude, given = (
        (term.muf or 1) * math.sqrt(term.contrast_muf or 1),
        align(estimate, matrix) if estimate else None,
    )
    basis = term.basis or ("none" if isinstance(term.estimate, float) else "segment")
    if basis == "none":
        if rules := [
            key for key in ("weights", "group", "pins", "min", "max", "confidence", "cov") if getattr(term, key)
        ]:
            raise BudgetError(f"'{rules[0]}' shapes tolerances, but this term has none.", "Give it a 'basis'.")
        plan = None
    else:
        plan = make_plan(matrix, term, align(shape, matrix) if shape else given)
    if given is None:
        contrast = term.estimate if isinstance(term.estimate, float) else None
        return _Leaf(basis if plan else None, plan, None, 0.0, contrast, amplitude)
    chosen = chosen_rows(matrix, term)
    errors = given.part(chosen).placed(chosen, matrix.model.size)
    linear = float(matrix.model.linear @ errors.mean)
    return _Leaf(
        basis if plan else None, plan, errors.scaled(amplitude), linear, matrix.model.excess(errors) - linear, amplitude
    )


def _total(matrix: PastisMatrix, parts: list[Errors]) -> Errors:
    return sum(parts[1:], parts[0]) if parts else Errors.fixed(np.zeros(matrix.model.size))


def _allocate(leaves: Mapping[str, _Leaf], allocations: Mapping[str, float]) -> dict[str, tuple[Plan, Allocation]]:
    found = {}
    for name, leaf in leaves.items():
        if leaf.plan:
            with _in_term(name):
                found[name] = leaf.plan, leaf.plan.allocate(allocations[name])
    return found


def _allocations(spec: BudgetSpec, root: float) -> dict[str, float]:
    allocations = {TOTAL: root}
    for name in spec.walk():
        allocations[name] = allocations[parent_of(name)] * spec.terms[name].share
    return allocations


def _confidence_factor(spec: BudgetSpec, matrix: PastisMatrix, leaves: Mapping[str, _Leaf], available: float) -> float:
    """The part of `available` to hand out so that, with every term at its allocation, the quantile uses all of it."""
    factor = 1.0
    for _ in range(100 if spec.confidence else 0):
        assert spec.confidence is not None
        allocations = _allocations(spec, available * factor)
        found = _allocate(leaves, allocations)
        fixed = allocations[TOTAL] - sum(allocations[name] for name in found)
        errors = _total(matrix, [plan.errors(allocation) for plan, allocation in found.values()])
        used = matrix.model.raised(fixed).distribution(errors).quantile(spec.confidence) - matrix.model.floor
        # The quantile is nearly proportional to the factor, and exactly so without pins, bounds or a linear term.
        previous, factor = factor, min(1.0, factor * available / used) if used > 0 else 1.0
        if abs(factor / previous - 1) < 1e-11:
            break
    return factor


def _uncovered(spec: BudgetSpec, matrix: PastisMatrix, covariances: Mapping[str, Covariance]) -> Iterator[str]:
    """Warnings about estimates of which some rows fall outside every term that uses them."""
    users: dict[str, list[str]] = {}
    for name, term in spec.terms.items():
        if isinstance(term.estimate, str):
            users.setdefault(term.estimate, []).append(name)
    for ref, names in users.items():
        errors = align(covariances[f"estimate:{names[0]}"], matrix)
        counted = np.concatenate([chosen_rows(matrix, spec.terms[name]) for name in names])
        if len(left := np.setdiff1d(np.flatnonzero(np.hypot(errors.sigmas, errors.mean)), counted)):
            yield f"'{ref}' has errors that no term counts: {listing((matrix.labels[row] for row in left), 4)}."


def compute_budget(spec: BudgetSpec, matrix: PastisMatrix, covariances: Mapping[str, Covariance]) -> Computed:
    """Mean, spread and probability are those of the current estimates, summed."""
    available, leaves = headroom(matrix.model.floor, spec.target) * (1 - spec.reserve), {}
    for name in (name for name in spec.walk() if not spec.children(name)):
        with _in_term(name):
            leaves[name] = _leaf(
                matrix, spec.terms[name], *(covariances.get(f"{k}:{name}") for k in ("estimate", "cov"))
            )
    factor = _confidence_factor(spec, matrix, leaves, available)
    allocations = _allocations(spec, available * factor)
    found = _allocate(leaves, allocations)

    moving = [leaf.errors for leaf in leaves.values() if leaf.errors]
    fixed = sum(leaf.estimate or 0.0 for leaf in leaves.values() if leaf.errors is None)
    computed = describe(matrix, _total(matrix, moving), spec.target, [spec.confidence], fixed)
    # Spreads add in the mean contrast, but mean aberrations add as fields.
    means = [errors.mean for errors in moving if errors.mean.any()]
    cross = sum(2 * float(a @ matrix.model.matrix @ b) for i, a in enumerate(means) for b in means[:i])

    estimates = {name: leaf.estimate for name, leaf in leaves.items()}
    for name in (name for name in reversed([TOTAL, *spec.walk()]) if name not in leaves):
        known = [estimate for child in spec.children(name) if (estimate := estimates[child]) is not None]
        estimates[name] = sum(known) + (cross if name == TOTAL else 0) if known else None
    terms = []
    for name, allocation in allocations.items():
        term = spec.terms.get(name) or TermSpec(share=1)
        spare = (
            None
            if name in leaves
            else allocation * max(0, round(1 - sum(spec.terms[c].share for c in spec.children(name)), 14))
        )
        basis, margin = leaves[name].basis if name in leaves else None, margin_of(estimates[name], allocation)
        words = term.owner or "", term.requirement or "", term.note or ""
        terms.append(Term(name, term.share, allocation, estimates[name], margin, spare, basis, *words))

    warnings = [
        f"{name}: {note}" for name, (plan, got) in found.items() for note in plan.warnings(got, allocations[name])
    ]
    if unknown := [name for name, leaf in leaves.items() if leaf.estimate is None]:
        warnings.append(f"No estimate yet for {listing(unknown)}; totals and margins leave that out.")
    details: Json = {"reserve": spec.reserve, "confidence": spec.confidence, "confidence_factor": factor}
    details |= {
        "cross_term": float(cross),
        "raw_estimates": {n: [leaf.linear, leaf.quadratic] for n, leaf in leaves.items()},
    }
    outcome = replace(
        computed.outcome,
        terms=terms,
        margin=terms[0].margin,
        tolerances=[row for name, (plan, allocation) in found.items() for row in plan.tolerances(allocation, name)],
        details=computed.outcome.details | details,
        warnings=[*warnings, *_uncovered(spec, matrix, covariances)],
    )
    return replace(
        computed, outcome=outcome, rounding=max((plan.basis.rounding for plan, _ in found.values()), default=0)
    )
