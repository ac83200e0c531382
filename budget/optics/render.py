"""Turns a design's inputs into masks, and refuses a design that cannot be propagated faithfully."""

from budget import limits
from budget.errors import BudgetError
from budget.formats.design_files import DesignInputs
from budget.model.corrections import RULES
from budget.model.telescopes import first_geometry_fault
from budget.model.types import Array
from budget.optics.design import Design, centred, disc
from budget.optics.pupil_checks import centre_warnings, width_warnings
from budget.optics.segment_map import complete_segments
from budget.specs.units import metres

RENDERED_KEYS = ("diameter", "geometry")  # what `render` adds to the settings of a design file
_LEAST_VORTEX_PIXELS = 16  # HCIPy's window on the focal plane is twice as wide
_SOLVER_SLACK = 1e-3  # optimised apodizers stray a little outside 0 to 1


def _check_masks(arrays: dict[str, Array]) -> None:
    rows, columns = arrays["pupil"].shape
    if rows != columns or rows < 8:
        raise BudgetError(f"The pupil is {rows} × {columns} px.", "Give a square array of at least 8 px.")
    for role, mask in arrays.items():
        if role != "centres" and mask.shape != (rows, rows):
            raise BudgetError(
                f"The {role} is {mask.shape[0]} × {mask.shape[1]} px, but the pupil is {rows} × {rows} px.",
                "Give every mask at the same size.",
            )
        ceiling = {"pupil": 1, "apodizer": 1, "lyot_stop": 1, "static_amplitude": 10}.get(role)
        if ceiling and (mask.min() < -_SOLVER_SLACK or mask.max() > ceiling + _SOLVER_SLACK):
            raise BudgetError(
                f"The {role} runs from {mask.min():.4g} to {mask.max():.4g}.",
                "Give an amplitude transmission from 0 to 1.",
            )


def _check_sampling(design: Design) -> None:
    hole, supported = design.settings["dark_hole"], design.pixels / design.padding / 2 * min(design.band)
    radius = design.coronagraph.get("mask_radius", 0)
    for what, reach in (("dark hole", hole["outer"]), ("focal mask", radius)):
        if reach > supported:
            raise BudgetError(
                f"The {what} reaches {reach:g} λ/D, but a {design.pixels} px pupil supports only {supported:g} λ/D.",
                f"Make the {what} smaller, or sample the pupil more finely.",
            )
    if design.coronagraph["type"] == "vortex" and design.pixels < _LEAST_VORTEX_PIXELS:
        raise BudgetError(
            f"A vortex needs a pupil of at least {_LEAST_VORTEX_PIXELS} px, not {design.pixels}.",
            "Sample it more finely.",
        )
    if radius and design.mask_pixels < 2 * radius / min(design.band):
        raise BudgetError(f"'mask_pixels' of {design.mask_pixels} is under one sample per λ/D.", "Use more.")
    side = 2 * design.image_reach + 1
    limits.require_at_most(side, limits.IMAGE_PIXELS, "pixels across the image", "Lower dark_hole.sampling or outer.")
    if not design.dark_hole.any():
        raise BudgetError(
            f"The dark hole is empty: no pixel lies in {hole['inner']:g} < r ≤ {hole['outer']:g} λ/D at its angles.",
            "Widen it, or raise dark_hole.sampling.",
        )
    if not design.arrays["pupil"].sum() > 0 or design.throughput < 1e-12:
        raise BudgetError("No light passes pupil, apodizer and Lyot stop.", "Check the masks.")


def render(inputs: DesignInputs) -> tuple[Design, list[str]]:
    """The design, and any warnings about it."""
    aperture, coronagraph = inputs.settings["aperture"], inputs.settings["coronagraph"]
    arrays = dict(inputs.arrays)
    if "pupil" in arrays:
        diameter = metres(aperture["diameter"])
    else:
        from budget.optics.apertures import render_builtin

        rendered, diameter = render_builtin(aperture)
        arrays |= rendered
    _check_masks(arrays)
    pixels = len(arrays["pupil"])
    width = metres(aperture["array_width"]) if "array_width" in aperture else diameter
    complete_segments(arrays, centred(pixels) * width)
    if "lyot_inner" in coronagraph or "lyot_outer" in coronagraph:
        outer = disc(pixels, coronagraph.get("lyot_outer", 1) * (diameter / width))
        arrays["lyot_stop"] = outer - disc(pixels, coronagraph.get("lyot_inner", 0) * (diameter / width))
    settings = inputs.settings | {"diameter": f"{diameter!r} m"}
    if first_geometry_fault(aperture.get("builtin"), diameter):
        settings["geometry"] = RULES  # which tells it from a design that was stored with the fault
    design = Design(settings, arrays)
    _check_sampling(design)

    warnings = [*inputs.warnings, *width_warnings(design)]
    if "pupil" in inputs.arrays:
        warnings += centre_warnings(design)
    stray = arrays["pupil"][arrays["segments"] == 0].sum() / arrays["pupil"].sum()
    if stray > 0.01:
        warnings.append(f"{stray:.1%} of the pupil belongs to no segment, and is taken to hold still.")
    if coronagraph["type"] in ("lyot", "vortex") and "lyot_stop" not in arrays:
        warnings.append("The coronagraph has no Lyot stop, so it will reject little light.")
    if not 1e-8 <= design.wavelength <= 1e-3:
        warnings.append(f"A wavelength of {design.wavelength:g} m is implausible; check its unit.")
    return design, warnings
