"""A working loop's contrast above the floor, against its exposure and against temporal frequency."""

import numpy as np

from budget.analysis.loops.closing import WorkingLoop
from budget.model.loops.bands import ResidualSpectrum
from budget.model.loops.tones import Quadrature
from budget.model.motion import LINES, SERIES, WALK
from budget.model.types import Array
from budget.results.arrays import BeforeAndAfter, ExposureCurve, SpectrumCurves

_EXPOSURES = 61
_BEYOND = 30  # the factor by which the exposures reach past the chosen and the best one
_UNDER_CORNER = 1e-2  # where a walk's spectrum starts, since it has no lowest frequency


def exposure_curve(loop: WorkingLoop) -> ExposureCurve:
    closed = loop.on_rows.closed
    disturbance = loop.residual.disturbance
    chosen = loop.residual.sampling.exposure
    best = chosen if closed.controller.exposure is None else closed.best_exposure(disturbance)
    longest = min(max(chosen, best) * _BEYOND, disturbance.longest_exposure)
    exposures = np.union1d(np.geomspace(min(chosen, best) / _BEYOND, longest, _EXPOSURES), [chosen, best])
    residuals = (closed.residual_at(disturbance, exposure) for exposure in exposures)
    contrasts = np.array([[closed.contrast_of(each.uncorrected), closed.contrast_of(each.noise)] for each in residuals])
    return ExposureCurve(
        exposures=exposures,
        uncorrected=contrasts[:, 0],
        noise=contrasts[:, 1],
        chosen=chosen,
        best=best,
        shortest=closed.controller.shortest_exposure,
    )


def _tone_widths(spectrum: ResidualSpectrum, frequencies: Array) -> Array:
    """The stretch of frequencies that each of the disturbance's tones stands for."""
    disturbance = spectrum.residual.disturbance
    if disturbance.kind == SERIES:
        return np.full(len(frequencies), frequencies[0])
    if not disturbance.spectra:
        return spectrum.up_to_nyquist.widths
    (only,) = disturbance.spectra
    return Quadrature.over(only.densities.frequencies, spectrum.residual.sampling.exposure).widths


def _lowest_frequency(loop: WorkingLoop) -> float:
    if loop.residual.disturbance.kind != WALK:
        return 0.0
    sampling = loop.residual.sampling
    gains = sampling.filter.gains
    return float(_UNDER_CORNER * gains[gains > 0].min(initial=1.0) / (2 * np.pi * sampling.exposure))


def spectrum_curves(loop: WorkingLoop) -> SpectrumCurves:
    spectrum = ResidualSpectrum(loop.residual, loop.on_rows.closed.matrix)
    densities = lines = None
    ramp = 0.0
    for part in spectrum.uncorrected():
        if part.before is None:
            ramp += float(part.contrasts.sum())
        elif loop.residual.disturbance.kind == LINES:
            lines = BeforeAndAfter(part.frequencies, part.before, part.contrasts)
        else:
            kept = part.frequencies >= _lowest_frequency(loop)
            widths = _tone_widths(spectrum, part.frequencies)[kept]
            densities = BeforeAndAfter(
                part.frequencies[kept], part.before[kept] / widths, part.contrasts[kept] / widths
            )
    noise = spectrum.noise()
    return SpectrumCurves(
        densities=densities,
        lines=lines,
        ramp=ramp,
        noise_frequencies=noise.frequencies,
        noise=noise.contrasts / spectrum.up_to_nyquist.widths,
        nyquist=0.5 / loop.residual.sampling.exposure,
    )
