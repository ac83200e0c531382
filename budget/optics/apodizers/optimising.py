"""An apodizer for a design: optimised in a compressed model, and accepted only by the design's own propagator."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np

from budget.errors import BudgetError
from budget.model.records import Optimisation
from budget.model.types import Array
from budget.optics.apodizers.leakage import Leakage, Symmetry
from budget.optics.apodizers.solver import brightest
from budget.optics.design import Design
from budget.optics.propagation import field_of_masks, propagator_for

_Progress: TypeAlias = Callable[[str, int, int], None]

_AIM = 0.99  # of the floor that is asked for, which leaves room for the model's error
_NEGLIGIBLE = 0.03  # of the floor; the light that the model leaves out is in practice a hundred times less
_ATTEMPTS = 3
_LEAST_THROUGHPUT = 0.01  # of that without an apodizer
_NOTABLE_SHORTFALL = 0.01


@dataclass(frozen=True)
class Apodized:
    design: Design
    optimisation: Optimisation
    warnings: tuple[str, ...] = ()

    @property
    def worst_floor(self) -> float:
        return max(self.optimisation.floor, self.optimisation.checked_floor)


def _band(design: Design, count: int) -> list[float]:
    """Evenly spaced wavelength ratios from edge to edge, as a design has them."""
    light = replace(design.spec.light, samples=count)
    return replace(design, spec=replace(design.spec, light=light)).wavelength_ratios


def _resolving_count(design: Design) -> int:
    """Wavelengths enough that the outermost speckle moves at most λ/4D from one to the next, and at least five."""
    speckle_travel = (design.spec.light.bandwidth or 0) * design.spec.dark_hole.outer
    return max(5, 2 * math.ceil(2 * speckle_travel) + 1, len(design.wavelength_ratios))


def _floor(design: Design, wavelength_ratios: Sequence[float]) -> float:
    fields = (field_of_masks(design, propagator_for(design, ratio)) for ratio in wavelength_ratios)
    return float(np.mean([np.vdot(field, field).real for field in fields]))


def _measured(bare: Design, apodizer: Array, optimised_count: int) -> Apodized:
    """The check adds a wavelength between each two that the apodizer was optimised for."""
    design = replace(bare, arrays={**bare.arrays, "apodizer": apodizer})
    checked_ratios = _band(bare, 2 * optimised_count - 1)
    optimisation = Optimisation(
        floor=_floor(design, design.wavelength_ratios),
        wavelengths=len(design.wavelength_ratios),
        checked_floor=_floor(design, checked_ratios),
        checked_wavelengths=len(checked_ratios),
        throughput=design.throughput,
        symmetry=Symmetry.of(bare).name,
    )
    return Apodized(design, optimisation)


class _Meter:
    """Reports a percentage that never falls."""

    def __init__(self, progress: _Progress | None, floor: float) -> None:
        self._progress = progress
        self._label = f"Optimising the apodizer for {floor:g}"
        self._percent = 0

    def __call__(self, part: float) -> None:
        self._percent = max(self._percent, min(100, round(100 * part)))
        if self._progress:
            self._progress(self._label, self._percent, 100)


def _reaching(bare: Design, floor: float, progress: _Progress | None) -> Apodized | None:
    """None if the floor is not reached at a useful throughput."""
    count = _resolving_count(bare)
    aim = _AIM * floor
    negligible = _NEGLIGIBLE * floor
    for _ in range(_ATTEMPTS):
        meter = _Meter(progress, floor)
        meter(0)
        wavelength_sets = [bare.wavelength_ratios]
        if _band(bare, count) != bare.wavelength_ratios:
            wavelength_sets.append(_band(bare, count))
        leakage = Leakage(bare, wavelength_sets, negligible)
        solution = brightest(leakage.rows, leakage.forms, aim, math.sqrt(_LEAST_THROUGHPUT), meter)
        meter(1)
        if solution is None:
            return None
        apodized = _measured(bare, leakage.apodizer(solution.transmissions), count)
        if apodized.worst_floor <= floor:
            if solution.shortfall < _NOTABLE_SHORTFALL:
                return apodized
            warning = f"The optimiser stopped early: the throughput may be {solution.shortfall:.0%} under the highest."
            return replace(apodized, warnings=(warning,))
        # A finer model: with the check's wavelengths, and with fainter light.
        del leakage
        count = 2 * count - 1
        aim *= _AIM
        negligible /= 30
    return None


def _lowest_decade(bare: Design, floor: float, clear: Apodized, progress: _Progress | None) -> tuple[float, Apodized]:
    """The lowest power of ten that can be reached, above a `floor` that cannot; by bisection."""
    missed = math.floor(math.log10(floor))
    reached = math.ceil(math.log10(clear.worst_floor))
    best = clear
    while reached - missed > 1:
        middle = (missed + reached) // 2
        if apodized := _reaching(bare, 10.0**middle, progress):
            reached = middle
            best = apodized
        else:
            missed = middle
    return 10.0**reached, best


def _out_of_reach(bare: Design, floor: float, clear: Apodized, progress: _Progress | None) -> BudgetError:
    decade, best = _lowest_decade(bare, floor, clear, progress)
    changes = ["raise dark_hole.inner", "lower dark_hole.outer"]
    if bare.mask_radius:
        changes = ["enlarge mask_radius and dark_hole.inner", "lower dark_hole.outer", "try another Lyot stop"]
    if bare.spec.light.bandwidth:
        changes.append("narrow the band")
    return BudgetError(
        f"No apodizer was found that reaches a design_floor of {floor:g} and keeps {_LEAST_THROUGHPUT:.0%} of the "
        f"throughput. A floor of {best.worst_floor:.3g} was reached, at a throughput of {best.design.throughput:.3g}.",
        f"Raise design_floor to {decade:g}, {', '.join(changes)}, or give the pupil more pixels.",
    )


def optimise(bare: Design, known_apodizer: Array | None, progress: _Progress | None) -> Apodized:
    """`bare` with the brightest apodizer that reaches its `design_floor`. A known one is measured like a new one."""
    floor = bare.coronagraph.design_floor
    assert floor is not None
    count = _resolving_count(bare)
    if known_apodizer is not None:
        known = _measured(bare, known_apodizer, count)
        if known.worst_floor <= floor:
            return known
    clear = _measured(bare, np.ones(bare.pupil.shape), count)
    if clear.worst_floor <= floor:
        return clear
    apodized = _reaching(bare, floor, progress)
    if apodized is None:
        raise _out_of_reach(bare, floor, clear, progress)
    return apodized
