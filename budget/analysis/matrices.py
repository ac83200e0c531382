"""A design's PASTIS matrix, and what its user should know about it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import ContrastModel
from budget.model.labelled import PM_PER_NM, MatrixData, rows_or_pistons
from budget.model.measurement import floor_interference
from budget.model.symmetric import check_symmetric_psd
from budget.optics.build import field_model, pairwise_model
from budget.optics.global_modes import pm_per_mas
from budget.optics.modes import LocalModes, sampling_warnings
from budget.optics.propagation import Advance, no_progress

_SHALLOW_CURE = "Where a run warns that the model does not hold, take the mean from `budget validate`, not from M."


def _as_data(model: ContrastModel, modes: LocalModes, method: str) -> MatrixData:
    return MatrixData(
        per_nm2=model.matrix * PM_PER_NM**2,
        floor=model.floor,
        floor_assumed=modes.design.unaberrated_field.is_assumed,
        labels=rows_or_pistons(modes.labels, model.size),
        method=method,
        wavelength=modes.design.wavelength,
        linear_per_nm=model.linear * PM_PER_NM,
        centres=modes.design.centres,
        segment_names=modes.design.segment_names,
    )


def _high_floor_warnings(model: ContrastModel, wavenumber: float) -> Iterator[str]:
    neglected = floor_interference(model, wavenumber)
    if neglected > 0.1:
        yield (
            f"The floor of {model.floor:.2g} is so high that a term which the field method leaves out could reach "
            f"{neglected:.0%} of M. {_SHALLOW_CURE}"
        )


def _clipping_warnings(clipped_fraction: float) -> Iterator[str]:
    if clipped_fraction > 0.01:
        yield (
            f"Some errors lower this design's contrast, which no PASTIS matrix can hold: negative eigenvalues of up "
            f"to {clipped_fraction:.0%} of the largest sensitivity were clipped. {_SHALLOW_CURE}"
        )


def _by_fields(modes: LocalModes, advance: Advance) -> MatrixData:
    unaberrated = modes.design.unaberrated_field
    propagated = field_model(modes, advance)
    model = unaberrated.model(propagated)
    notes = unaberrated.notes(propagated.floor)
    segment_rows = np.flatnonzero([not label.is_global for label in modes.labels])
    warnings = [*unaberrated.warnings(), *_high_floor_warnings(model.part(segment_rows), modes.design.wavenumber(1))]
    return replace(_as_data(model, modes, "field"), notes=notes, warnings=warnings)


def _by_pairs(modes: LocalModes, amplitude_pm: float, advance: Advance) -> MatrixData:
    """Finite pokes can leave a blind mode slightly negative, which is repaired."""
    modes.design.unaberrated_field.require_measurable()
    if modes.global_names:
        raise BudgetError(
            "The pair-wise method cannot build global modes: a coronagraph rejects them so well that a poke's higher "
            "orders would be taken for their sensitivity.",
            "Use the field method.",
        )
    data = _as_data(pairwise_model(modes, amplitude_pm, advance), modes, "pairwise")
    checked = check_symmetric_psd(data.per_nm2, "pair-wise matrix", repair=True)
    clipped_fraction = -(checked.clipped_eigenvalue or 0.0) / float(np.diag(checked.matrix).max())
    warnings = list(_clipping_warnings(clipped_fraction))
    return replace(data, per_nm2=checked.matrix, notes=checked.notes, warnings=warnings)


def compute_matrix(modes: LocalModes, amplitude_pm: float | None = None, advance: Advance = no_progress) -> MatrixData:
    """By the field method (Eq. 10), or with an amplitude by the pair-wise one (Eqs. 16 and 17)."""
    data = _by_fields(modes, advance) if amplitude_pm is None else _by_pairs(modes, amplitude_pm, advance)
    if modes.global_names:
        data = data.with_pointing(pm_per_mas(modes.design))
    return replace(data, warnings=[*data.warnings, *sampling_warnings(modes)])
