"""The sum of independent covariances, with their rows matched by label or by name."""

from collections.abc import Sequence
from dataclasses import replace

from budget.errors import BudgetError
from budget.model.alignment import renumbered
from budget.model.labelled import Covariance, positions
from budget.model.labels import Label, grid_labels
from budget.model.segment_names import SegmentNames, folded


def _all_names(leading: SegmentNames, others: Sequence[SegmentNames]) -> SegmentNames:
    """The leading names with their numbers, and then any that only the others have."""
    further = {folded(name): name for names in others for name in names.names if not leading.number_of(name)}
    return SegmentNames((*leading.names, *filter(None, further.values())))


def _under_one_numbering(parts: Sequence[Covariance]) -> list[Covariance]:
    """Parts that name their segments are matched by name."""
    unnamed = [replace(part, segment_names=None) for part in parts]
    if not any(part.segment_names and (part.from_file or not part.numbered) for part in parts):
        return unnamed
    own_names = [part.segment_names for part in parts if part.segment_names]
    if len(own_names) < len(parts):
        if not all(part.numbered for part in parts):
            raise BudgetError(
                "Some covariances name their segments and others number them, so their rows cannot be matched.",
                "Import those with names again, with a --design that has the names.",
            )
        return unnamed
    leader = max(parts, key=lambda part: part.numbered)
    assert leader.segment_names is not None
    names = _all_names(leader.segment_names, own_names)
    is_numbered = leader.numbered and names == leader.segment_names
    return [
        replace(
            part,
            labels=renumbered(part.labels or [], own, names, numbered=False),
            segment_names=names,
            numbered=is_numbered,
        )
        for part, own in zip(parts, own_names, strict=True)
    ]


def _segments(labels: Sequence[Label] | None) -> set[int]:
    return {label.segment for label in labels or []}


def _on_all_rows(parts: Sequence[Covariance]) -> list[Covariance]:
    labels = list(dict.fromkeys(label for part in parts for label in part.labels or []))
    if any(_segments(part.labels) != _segments(labels) and not part.partial for part in parts):
        raise BudgetError("The covariances cover different segments.", "If that is meant, import them with --partial.")
    return [
        replace(part, errors=part.errors.placed(positions(part.labels or [], labels), len(labels)), labels=labels)
        for part in parts
    ]


def _on_common_rows(parts: Sequence[Covariance]) -> Sequence[Covariance]:
    """A part without labels can only join others of its size that are plain pistons."""
    if all(part.labels for part in parts):
        return _on_all_rows(parts)
    sizes = {len(part.errors.mean) for part in parts}
    if len(sizes) > 1 or any(part.labels not in (None, grid_labels(min(sizes), ["piston"])) for part in parts):
        raise BudgetError(
            "Some covariances have no labels, so their rows cannot be matched.", "Import those with --modes."
        )
    return parts


def summed(parts: Sequence[Covariance], factors: Sequence[float]) -> Covariance:
    """Each factor is on its part's amplitude."""
    parts = _under_one_numbering(parts)
    if len({part.unit for part in parts}) > 1:
        raise BudgetError("The covariances are in different units.", "Keep them as separate terms of a budget.")
    parts = _on_common_rows(parts)
    first, *others = (part.errors.scaled(factor) for part, factor in zip(parts, factors, strict=True))
    return Covariance(
        sum(others, first),
        labels=next((part.labels for part in parts if part.labels), None),
        unit=parts[0].unit,
        partial=all(part.partial for part in parts),
        segment_names=parts[0].segment_names,
        numbered=parts[0].numbered,
    )
