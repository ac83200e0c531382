"""What a budget's reader must be told before trusting its margins."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from budget.analysis.allotting import claim_of
from budget.analysis.constraints import numbering_warnings
from budget.analysis.disturbances import (
    Disturbance,
    cross_terms,
    doubtful_groupings,
)
from budget.analysis.flow_down import FlowDown
from budget.analysis.leaves import Leaf
from budget.analysis.tree import tree_warnings
from budget.errors import listing
from budget.model.alignment import alignment_warnings
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.tree import ROUND_OFF, TOTAL
from budget.model.types import Array
from budget.results.outcomes import Term
from budget.specs.budget import BudgetSpec


def _uncounted(matrix: PastisMatrix, leaves: Mapping[str, Leaf]) -> Iterator[str]:
    """Warnings about estimates of which some rows fall outside every term that uses them."""
    uncounted: dict[str, Array] = {}
    for part in filter(None, (leaf.looped or leaf.estimated for leaf in leaves.values())):
        uncounted[part.source] = uncounted.get(part.source, part.whole.moving) & ~part.taken
    for source, rows in uncounted.items():
        if rows.any():
            labels = listing((matrix.row_name(matrix.labels[row]) for row in np.flatnonzero(rows)), 4)
            yield f"'{source}' has errors that no term counts: {labels}."


def overspent_tolerances(spec: BudgetSpec, flow: FlowDown) -> Iterator[str]:
    """Leaves in the scale basis each meet their own allocation, but their cross terms can break their parent's."""
    crosses = cross_terms(flow.model, flow.scaled)
    for owner in dict.fromkeys(cross.owner for cross in crosses):
        prefix = "" if owner == TOTAL else f"{owner}/"
        own = sum(each.allocation.contrasts.sum() for each in flow.toleranced if each.leaf.name.startswith(prefix))
        added = sum(cross.contrast for cross in crosses if f"{cross.owner}/".startswith(prefix))
        if added > ROUND_OFF * own:
            yield (
                f"{owner}: With its terms at their tolerances, cross terms add {added:.4g} to their {own:.4g}, "
                f"against an allocation of {claim_of(spec, flow.contrasts, owner):.4g}. Leave that much "
                "unallocated, or make them one term."
            )


def tolerance_warnings(flow: FlowDown) -> Iterator[str]:
    for each in flow.toleranced:
        for warning in each.plan.warnings(each.allocation, each.contrast):
            yield f"{each.leaf.name}: {warning}"


def estimate_warnings(
    spec: BudgetSpec,
    matrix: PastisMatrix,
    terms: Sequence[Term],
    leaves: Mapping[str, Leaf],
    disturbances: Sequence[Disturbance],
) -> Iterator[str]:
    yield from tree_warnings(spec, terms)
    yield from _uncounted(matrix, leaves)
    yield from doubtful_groupings(disturbances)


def label_warnings(spec: BudgetSpec, matrix: PastisMatrix, covariances: Mapping[str, Covariance]) -> list[str]:
    distinct = {covariance.ref: covariance for covariance in covariances.values()}
    warnings = [warning for covariance in distinct.values() for warning in alignment_warnings(covariance, matrix)]
    warnings += [warning for term in spec.terms.values() for warning in numbering_warnings(matrix, term)]
    return list(dict.fromkeys(warnings))
