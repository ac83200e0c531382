"""Covariances as they are stored."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np
from sqlalchemy import Connection

from budget.errors import BudgetError
from budget.model.contrast import Errors
from budget.model.covariances import EVEN_STEPS, is_even, per_time
from budget.model.labelled import PM_AND_MAS, Covariance, NamedShapes
from budget.model.labels import MAS, require_unique, stored_labels
from budget.model.motion import IN_WORDS, SERIES, Motion
from budget.model.types import Array
from budget.store.blobs import blobs, load_array, load_arrays
from budget.store.contents import CovarianceContent, covariance_content, names_from, names_list
from budget.store.origins import LOOP, SummedCovariance, is_residual, remarks_of
from budget.store.records import from_json, merged_json, to_json
from budget.store.versions import Draft, Version, parents_of

if TYPE_CHECKING:
    from budget.results.findings import LoopFigures
    from budget.store.origins import CovarianceOrigin, ResidualOrigin

_MOTION_ROLES = ("motion_axis", "motion_values")


def _span(values: Array) -> str:
    return " to ".join(dict.fromkeys(f"{end:.4g}" for end in (values.min(), values.max())))


def _amounts(values: Array, covariance: Covariance) -> str:
    per = per_time(covariance.motion.kind if covariance.motion else None)
    if covariance.unit != PM_AND_MAS:
        return f"{_span(values)} {covariance.unit}{per}"
    is_pointing = np.array([label.is_pointing for label in covariance.labels or []])
    return f"{_span(values[~is_pointing])} pm{per} and {_span(values[is_pointing])} {MAS}{per}"


def _summary(covariance: Covariance) -> str:
    errors = covariance.errors
    parts = [f"{len(errors.mean)} rows", f"σ {_amounts(errors.sigmas, covariance)}"]
    if errors.mean.any():
        parts.append(f"mean {_amounts(errors.mean, covariance)}")
    if covariance.motion:
        parts.append(IN_WORDS[covariance.motion.kind])
    return ", ".join(parts)


def full_unit(version: Version) -> str:
    """With a rate's time, as in pm/s."""
    content = covariance_content(version)
    amplitudes = ("pm", MAS) if content.unit == PM_AND_MAS else (content.unit,)
    return "+".join(amplitude + per_time(content.motion) for amplitude in amplitudes)


def _arrays(covariance: Covariance) -> dict[str, Array]:
    arrays = {"covariance": covariance.errors.covariance}
    if covariance.errors.mean.any():
        arrays["mean"] = covariance.errors.mean
    if covariance.shapes:
        arrays["shapes"] = covariance.shapes.columns
    motion = covariance.motion
    if motion and motion.axis is not None and motion.values is not None:
        arrays |= dict(zip(_MOTION_ROLES, (motion.axis, motion.values), strict=True))
    return arrays


def covariance_draft(
    covariance: Covariance,
    origin: Sequence["CovarianceOrigin | ResidualOrigin | LoopFigures"],
    parents: Mapping[str, Version],
) -> Draft:
    if not np.abs(covariance.errors.covariance).max() < 1e60:
        raise BudgetError(
            "The covariance is far too large to be a wavefront error.", "Check the values and their unit."
        )
    require_unique(covariance.labels or [], "row")
    content = CovarianceContent(
        size=len(covariance.errors.mean),
        labels=[str(label) for label in covariance.labels] if covariance.labels else None,
        unit=covariance.unit,
        partial=covariance.partial,
        shape_names=covariance.shapes.names if covariance.shapes else None,
        unknown_heading=covariance.unknown_heading or None,
        segment_names=names_list(covariance.segment_names),
        numbered=covariance.numbered if covariance.segment_names else None,
        motion=covariance.motion.kind if covariance.motion else None,
        coherent=True if covariance.motion and covariance.motion.coherent else None,
    )
    return Draft(
        "covariance", _summary(covariance), to_json(content), merged_json(origin), blobs(_arrays(covariance)), parents
    )


def _addends(connection: Connection, version: Version) -> list[Version]:
    """The covariances that it is the sum of, at any remove; or else itself."""
    if remarks_of(version).method != SummedCovariance.method:
        return [version]
    return [each for parent in parents_of(connection, version).values() for each in _addends(connection, parent)]


def _lost_its_timing(version: Version, addends: Sequence[Version]) -> bool:
    if covariance_content(version).motion or is_residual(version):
        return False
    return any(
        covariance_content(each).motion or is_residual(each) or remarks_of(each).method == SERIES for each in addends
    )


def _has_uneven_times(connection: Connection, series: Version) -> bool:
    return not is_even(load_array(connection, series.arrays[_MOTION_ROLES[0]]), EVEN_STEPS)


def _tunings(connection: Connection, addends: Sequence[Version]) -> Iterator[tuple[str, str]]:
    for residual in filter(is_residual, addends):
        from budget.specs.loop import LoopSpec  # few runs need it

        loop = parents_of(connection, residual)[LOOP]
        if from_json(LoopSpec, loop.content).control.is_tuned:
            yield loop.ref, residual.ref


def load_covariance(connection: Connection, version: Version, in_time: bool = False) -> Covariance:
    """A motion's own arrays can be large, so they come only for a series with uneven times, or if asked for."""
    content = covariance_content(version)
    remarks = remarks_of(version)
    with_motion = in_time or (content.motion == SERIES and _has_uneven_times(connection, version))
    roles = [role for role in version.arrays if with_motion or role not in _MOTION_ROLES]
    arrays = load_arrays(connection, {role: version.arrays[role] for role in roles})
    addends = _addends(connection, version)
    axis, values = map(arrays.get, _MOTION_ROLES)
    return Covariance(
        Errors(arrays["covariance"], arrays.get("mean", np.zeros(content.size))),
        labels=stored_labels(content.labels) if content.labels else None,
        unit=content.unit,
        partial=content.partial,
        shapes=NamedShapes(content.shape_names, arrays["shapes"]) if content.shape_names else None,
        ref=version.ref,
        motion=Motion(content.motion, axis, values, bool(content.coherent)) if content.motion else None,
        unknown_heading=content.unknown_heading,
        segment_names=names_from(content.segment_names),
        numbered=content.numbered is not False,
        from_file="covariance" in remarks.sources,
        ignored_labels=any("names no segments" in note for note in remarks.notes),
        lost_its_timing=_lost_its_timing(version, addends),
        tunings=tuple(_tunings(connection, addends)),
        is_lower_bound=any("lower bound" in warning for each in addends for warning in remarks_of(each).warnings),
    )
