"""Turns a design's inputs into masks, and refuses a design that cannot be propagated faithfully."""

from collections.abc import Iterator, Mapping

from budget import limits
from budget.errors import BudgetError
from budget.model.types import Array
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.design import Design
from budget.optics.grids import centred
from budget.optics.pupil_checks import centre_warnings, width_warnings
from budget.optics.segment_map import complete_segments
from budget.specs.design_inputs import DesignInputs

_SOLVER_SLACK = 1e-3  # optimised apodizers stray a little outside 0 to 1
_MOST_TRANSMISSION = {"pupil": 1, "apodizer": 1, "lyot_stop": 1, "static_amplitude": 10}


def _check_masks(arrays: Mapping[str, Array]) -> None:
    rows, columns = arrays["pupil"].shape
    if rows != columns or rows < 8:
        raise BudgetError(f"The pupil is {rows} × {columns} px.", "Give a square array of at least 8 px.")
    for role, mask in arrays.items():
        if role != "centres" and mask.shape != (rows, rows):
            raise BudgetError(
                f"The {role} is {mask.shape[0]} × {mask.shape[1]} px, but the pupil is {rows} × {rows} px.",
                "Give every mask at the same size.",
            )
        ceiling = _MOST_TRANSMISSION.get(role)
        if ceiling and (mask.min() < -_SOLVER_SLACK or mask.max() > ceiling + _SOLVER_SLACK):
            raise BudgetError(
                f"The {role} runs from {mask.min():.4g} to {mask.max():.4g}.",
                "Give an amplitude transmission from 0 to 1.",
            )


def _check_sampling(design: Design) -> None:
    shortest_ratio = min(design.wavelength_ratios)
    nyquist = design.pixels / design.padding / 2 * shortest_ratio
    for what, reach in (("dark hole", design.spec.dark_hole.outer), ("focal mask", design.mask_radius)):
        if reach > nyquist:
            raise BudgetError(
                f"The {what} reaches {reach:g} λ/D, but a {design.pixels} px pupil supports only {nyquist:g} λ/D.",
                f"Make the {what} smaller, or sample the pupil more finely.",
            )
    design.coronagraph.check_sampling(design.pixels, shortest_ratio)
    side = 2 * design.image_reach + 1
    limits.require_at_most(side, limits.IMAGE_PIXELS, "pixels across the image", "Lower dark_hole.sampling or outer.")


def _check_light(design: Design) -> None:
    hole = design.spec.dark_hole
    if not design.dark_hole.any():
        raise BudgetError(
            f"The dark hole is empty: no pixel lies in {hole.inner:g} < r ≤ {hole.outer:g} λ/D at its angles.",
            "Widen it, or raise dark_hole.sampling.",
        )
    if not design.pupil.sum() > 0 or design.throughput < 1e-12:
        raise BudgetError("No light passes pupil, apodizer and Lyot stop.", "Check the masks.")


def _warnings(design: Design) -> Iterator[str]:
    yield from width_warnings(design)
    if design.spec.aperture.pupil:
        yield from centre_warnings(design)
    if design.unsegmented_fraction > 0.01:
        yield f"{design.unsegmented_fraction:.1%} of the pupil belongs to no segment, and is taken to hold still."
    yield from design.coronagraph.warnings()
    if not 1e-8 <= design.wavelength <= 1e-3:
        yield f"A wavelength of {design.wavelength:g} m is implausible; check its unit."


def render(inputs: DesignInputs[Coronagraph]) -> tuple[Design, list[str]]:
    """The design, and any warnings about it."""
    aperture = inputs.spec.aperture
    arrays = dict(inputs.arrays)
    if aperture.pupil and aperture.diameter:
        diameter = float(aperture.diameter)
    else:
        from budget.optics.apertures import render_builtin  # HCIPy takes seconds to import

        telescope = render_builtin(aperture)
        arrays |= {"pupil": telescope.pupil, "segments": telescope.segments, "centres": telescope.centres}
        diameter = telescope.diameter
    _check_masks(arrays)
    pixels = len(arrays["pupil"])
    width = aperture.array_width or diameter
    complete_segments(arrays, centred(pixels) * width)
    stop = inputs.spec.coronagraph.drawn_stop(pixels, diameter / width)
    if stop is not None:
        arrays["lyot_stop"] = stop
    design = Design(inputs.spec, diameter, arrays, inputs.segment_names)
    _check_sampling(design)
    _check_light(design)
    return design, [*inputs.warnings, *_warnings(design)]
