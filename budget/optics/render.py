"""Turns a design's inputs into masks, and refuses a design that cannot be propagated faithfully."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from budget import limits
from budget.errors import BudgetError
from budget.model.records import Optimisation
from budget.model.types import Array
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.design import Design
from budget.optics.grids import centred
from budget.optics.pupil_checks import centre_warnings, width_warnings
from budget.optics.segment_map import complete_segments
from budget.specs.design import DesignInputs

_DISC_SAMPLES_TO_OPTIMISE = 150
_SOLVER_SLACK = 1e-3  # optimised apodizers stray a little outside 0 to 1
_MOST_TRANSMISSION = {"pupil": 1, "apodizer": 1, "lyot_stop": 1, "static_amplitude": 10}


@dataclass(frozen=True)
class Rendering:
    design: Design
    warnings: list[str]
    optimisation: Optimisation | None = None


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
    design.coronagraph.check_field_stop(design.pixels / design.padding, shortest_ratio)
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


def _coarse_optimisation_warnings(design: Design) -> Iterator[str]:
    if design.spec.dark_hole.sampling < 2:
        yield "With a dark_hole.sampling under 2, the optimised apodizer may leave light between the image's pixels."
    discs = {"mask_pixels": design.coronagraph.focal_disc, "field_stop_pixels": design.coronagraph.field_disc}
    for key, disc in discs.items():
        if disc and disc.samples < _DISC_SAMPLES_TO_OPTIMISE:
            yield (
                f"With {key} under {_DISC_SAMPLES_TO_OPTIMISE}, the optimised apodizer fits that disc's pixels, and "
                "behind a smooth disc its floor can be many times higher."
            )


def _warnings(design: Design) -> Iterator[str]:
    yield from width_warnings(design)
    if design.spec.aperture.pupil:
        yield from centre_warnings(design)
    if design.unsegmented_fraction > 0.01:
        yield f"{design.unsegmented_fraction:.1%} of the pupil belongs to no segment, and is taken to hold still."
    yield from design.coronagraph.warnings()
    yield from design.coronagraph.dark_hole_warnings(design.spec.dark_hole.outer)
    if design.coronagraph.design_floor:
        yield from _coarse_optimisation_warnings(design)
    yield from design.unaberrated_field.warnings()
    if not 1e-8 <= design.wavelength <= 1e-3:
        yield f"A wavelength of {design.wavelength:g} m is implausible; check its unit."


def _given_masks(inputs: DesignInputs[Coronagraph]) -> Design:
    """The design but for any apodizer that is still to be optimised."""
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
    return design


def rendering_of(
    inputs: DesignInputs[Coronagraph], progress: Callable[[str, int, int], None] | None = None
) -> Rendering:
    """`progress` hears only of an apodizer's optimisation, since all else is quick."""
    design = _given_masks(inputs)
    warnings = [*inputs.warnings, *_warnings(design)]
    if not inputs.is_optimised:
        return Rendering(design, warnings)
    from budget.optics.apodizers.optimising import optimise  # SciPy is slow to import

    apodized = optimise(design, inputs.known_apodizer, progress)
    warnings += apodized.warnings
    warnings += apodized.optimisation.band_warnings(design.unaberrated_field.floor_source)
    return Rendering(apodized.design, warnings, apodized.optimisation)


def render(inputs: DesignInputs[Coronagraph]) -> tuple[Design, list[str]]:
    """The design, and any warnings about it."""
    rendering = rendering_of(inputs)
    return rendering.design, rendering.warnings
