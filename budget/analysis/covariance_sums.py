"""The sum of independent covariances, with their rows matched by label or by name."""

from collections.abc import Sequence
from dataclasses import replace

from budget.errors import BudgetError, listing
from budget.model.alignment import renumbered
from budget.model.labelled import PM_AND_MAS, Covariance, PastisMatrix, positions
from budget.model.labels import MAS, grid_labels, modes_of, segments_of
from budget.model.motion import IN_WORDS, SPECTRUM, Motion
from budget.model.telescopes import SegmentNames, folded
from budget.specs.units import Unit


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


def _on_all_rows(parts: Sequence[Covariance]) -> list[Covariance]:
    labels = list(dict.fromkeys(label for part in parts for label in part.labels or []))
    whole_parts = (part for part in parts if not (part.partial or part.is_all_global))
    if any(segments_of(part.labels or []) != segments_of(labels) for part in whole_parts):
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


def in_own_unit(covariance: Covariance, own: str) -> Covariance:
    """A covariance in a mode's own unit, such as K, in another, such as mK. Any that does not convert stays as it is.

    So do wavefront in pm and pointing in mas, which are no amplitudes of a mode's own.
    """
    exact = Unit.parse(covariance.unit).factor_to_own_unit(own)
    if exact is None or covariance.unit in (own, MAS) or own == MAS:
        return covariance
    factor = float(exact)
    shapes = covariance.shapes and replace(covariance.shapes, columns=covariance.shapes.columns * factor)
    motion = covariance.motion
    if motion and motion.values is not None:
        motion = replace(motion, values=motion.values * (factor**2 if motion.kind == SPECTRUM else factor))
    return replace(covariance, errors=covariance.errors.scaled(factor), unit=own, shapes=shapes, motion=motion)


def in_matrix_unit(covariance: Covariance, matrix: PastisMatrix) -> Covariance:
    """In the own unit that all its modes have in the matrix. Without one it stays as it is, for `align` to judge."""
    own, *others = {matrix.own_units.get(mode) for mode in modes_of(covariance.labels or matrix.labels)}
    return covariance if own is None or others else in_own_unit(covariance, own)


def _row_units(part: Covariance) -> set[tuple[bool, str]]:
    """The unit of its pointing rows and of its others, each with whether it is pointing's."""
    kinds = {label.is_pointing for label in part.labels} if part.labels else {False}
    if part.unit == PM_AND_MAS:
        return {(is_pointing, MAS if is_pointing else "pm") for is_pointing in kinds}
    return {(is_pointing, part.unit) for is_pointing in kinds}


def _common_unit(parts: Sequence[Covariance]) -> str:
    """Pointing in mas stays so beside other rows in pm, since only a matrix gives it a size."""
    if len({part.unit for part in parts}) == 1:
        return parts[0].unit
    if {unit for part in parts for unit in _row_units(part)} == {(True, MAS), (False, "pm")}:
        return PM_AND_MAS
    raise BudgetError(
        f"The covariances are in different units: {listing(dict.fromkeys(part.unit for part in parts))}.",
        "Keep them as separate terms of a budget. Pointing in mas adds to rows in pm, if none of those is pointing.",
    )


def _rate_of(part: Covariance) -> str | None:
    return part.motion.kind if part.motion and part.motion.is_rate else None


def _common_rate(parts: Sequence[Covariance]) -> Motion | None:
    by_kind = {_rate_of(part): part.ref for part in parts}
    if len(by_kind) > 1:
        described = (
            f"{ref} is {f'the rate of {IN_WORDS[kind]}' if kind else 'an amplitude'}" for kind, ref in by_kind.items()
        )
        raise BudgetError(
            f"These do not add: {' and '.join(described)}.",
            "Put each rate through the loop with `cov residual`, and add the results.",
        )
    (kind,) = by_kind
    return Motion(kind) if kind else None


def summed(parts: Sequence[Covariance], factors: Sequence[float]) -> Covariance:
    """Each factor is on its part's amplitude. Only a rate keeps its motion. K and mK add in the first part's unit."""
    parts = [in_own_unit(part, parts[0].unit) for part in parts]
    motion = _common_rate(parts)
    with_segments = _under_one_numbering([part for part in parts if not part.is_all_global])
    in_turn = iter(with_segments)
    parts = [part if part.is_all_global else next(in_turn) for part in parts]
    unit = _common_unit(parts)
    parts = _on_common_rows(parts)
    first, *others = (part.errors.scaled(factor) for part, factor in zip(parts, factors, strict=True))
    return Covariance(
        sum(others, first),
        labels=next((part.labels for part in parts if part.labels), None),
        unit=unit,
        motion=motion,
        partial=bool(with_segments) and all(part.partial for part in with_segments),
        segment_names=with_segments[0].segment_names if with_segments else None,
        numbered=with_segments[0].numbered if with_segments else True,
    )
