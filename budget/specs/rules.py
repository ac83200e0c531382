"""How a contrast becomes tolerances: the rules that `allocate` and a budget's leaves share."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Annotated

from annotated_types import Interval, MinLen

from budget.errors import BudgetError, choose
from budget.model.labels import mode_names
from budget.model.motion import DRIFTS
from budget.specs import units
from budget.specs.fields import Number, ParsedBy, Probability, Spec, Text, one_of

BASES = ("segment", "mode", "kl", "uniform", "scale", "shapes")
NEEDS_COVARIANCE = ("kl", "scale", "shapes")
GROUPINGS = ("ring", "mode", "segment")


def _amplitude(value: object) -> str:
    """One spelling of `12pm`. It stays text, since a unit such as mK has a size only on a given matrix."""
    amount, unit = units.split_quantity(value, "tolerance")
    if amount < 0:
        raise BudgetError(f"The tolerance {value!r} is negative.", "Give an RMS value.")
    return f"{float(amount)!r} {unit.name if unit.is_optical else unit.text}"


def _for_all_rows(value: object) -> object:
    return value if isinstance(value, Mapping) else {"all": value}


def _grouping(value: object) -> object:
    return choose(value, GROUPINGS, "grouping") if isinstance(value, str) else value


def _selectors(value: object) -> object:
    return [part.strip() for part in str(value).split(",")] if isinstance(value, str | int) else value


def _modes(value: object) -> object:
    """`modes = 4` is the one Zernike of that Noll index."""
    if type(value) is int:
        return mode_names([value])
    return mode_names(value if isinstance(value, str) else list(value)) if isinstance(value, Iterable) else value


def _doubled(amplitudes: Mapping[str, str] | None) -> dict[str, str] | None:
    if amplitudes is None:
        return None
    doubled = {}
    for selector, text in amplitudes.items():
        amount, unit = units.split_quantity(text, "tolerance")
        is_wavefront = unit.amplitude.is_wavefront and unit.power == 1
        doubled[selector] = f"{float(2 * amount)!r} {unit.text}" if is_wavefront else text
    return doubled


Modes = Annotated[list[Text], ParsedBy(_modes)]
Amplitudes = Annotated[dict[Text, Annotated[str, ParsedBy(_amplitude)]], ParsedBy(_for_all_rows)]


@dataclass(frozen=True, kw_only=True)
class Rules(Spec):
    """Tables are keyed by the selectors of `model.selection`."""

    basis: Annotated[str, one_of((*BASES, "none"), "basis")] | None = None
    confidence: Probability | None = None
    modes: Modes | None = None
    segments: Annotated[list[Text], ParsedBy(_selectors), MinLen(1)] | None = None
    weights: dict[Text, Annotated[Number, Interval(ge=1e-12, le=1e12)]] | None = None
    group: Annotated[str | dict[Text, Text], ParsedBy(_grouping)] | None = None
    pins: Amplitudes | None = None
    min: Amplitudes | None = None
    max: Amplitudes | None = None
    drift: Annotated[str, one_of(DRIFTS, "kind of drift")] | None = None  # of tolerances that are rates

    def surface_as_wavefront(self) -> "Rules":
        """Pins and bounds that were given as mirror surface. A mode's own unit, such as mK, stays as it is."""
        return replace(self, pins=_doubled(self.pins), min=_doubled(self.min), max=_doubled(self.max))
