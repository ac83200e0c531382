"""The loop file: a sensor, its light, and a controller."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from annotated_types import Interval

from budget.errors import BudgetError
from budget.model.labelled import Covariance
from budget.model.loops.controllers import BATCH, INTEGRATOR, KALMAN, largest_stable_gain
from budget.specs import units
from budget.specs.fields import Number, ParsedBy, Spec, Text, Whole, one_of, require_keys

BEST = "best"
ZERNIKE = "zernike"
IDEAL = "ideal"
NOISE = "noise"
SHORTEST_EXPOSURE = 1e-3  # seconds, unless the loop says otherwise
_PHOTONS_PER_JANSKY = 1e-26 / 6.62607015e-34  # per second and m², in a band as wide as its wavelength
_AB_JANSKYS = 10 ** (23 - 48.6 / 2.5)


class Passband(NamedTuple):
    janskys: float  # at magnitude 0
    width: float  # over the wavelength


# Vega magnitudes: U to I after Bessell (1979), and J to K after Campins, Rieke and Lebofsky (1985).
BANDS = {
    "U": Passband(1810, 0.15),
    "B": Passband(4260, 0.22),
    "V": Passband(3640, 0.16),
    "R": Passband(3080, 0.23),
    "I": Passband(2550, 0.19),
    "J": Passband(1600, 0.16),
    "H": Passband(1080, 0.23),
    "K": Passband(670, 0.23),
}


def _is_best(value: object) -> bool:
    return isinstance(value, str) and value.strip().casefold() == BEST


def _time(value: object) -> str:
    """One spelling, so that `1 min` and `60s` are stored alike."""
    return f"{units.seconds(value, 'exposure')!r} s"


def _band(value: object) -> object:
    """Lower-case letters name other bands than these, so they are not taken for them."""
    if isinstance(value, str) and value.strip() in BANDS:
        return value.strip()
    if isinstance(value, str) and value.strip().isalpha():
        raise BudgetError(f"'{value}' is not a known band.", f"Use one of {', '.join(BANDS)}, or a width such as 20%.")
    width = units.number(value, "band")
    if not 0 < width <= 1:
        raise BudgetError(f"The band's width of {width:g} is not a fraction of its wavelength.", "Write it like 20%.")
    return width


@dataclass(frozen=True, kw_only=True)
class Sensor(Spec):
    type: Annotated[str, one_of((ZERNIKE, IDEAL, NOISE), "sensor type")]
    binning: Annotated[Whole, Interval(ge=1, le=4096)] | None = None
    read_noise: Annotated[Number, Interval(ge=0, le=1e6)] | None = None  # electrons RMS per pixel and frame
    dark_current: Annotated[Number, Interval(ge=0, le=1e12)] | None = None  # electrons per pixel and second
    covariance: Text | None = None  # of its noise in one second

    def check(self) -> None:
        needed = {"type", "covariance"} if self.type == NOISE else {"type"}
        optional = {"binning", "read_noise", "dark_current"} if self.type == ZERNIKE else set()
        require_keys(self.given_keys(), needed, optional, f"The {self.type} sensor")


@dataclass(frozen=True, kw_only=True)
class Star(Spec):
    photons: Annotated[Number, Interval(ge=1e-6, le=1e30)] | None = None  # per second into the pupil
    magnitude: Annotated[Number, Interval(ge=-30, le=40)] | None = None
    band: Annotated[str | float, ParsedBy(_band)] | None = None
    throughput: Annotated[Number, Interval(gt=0, le=1)] | None = None

    def check(self) -> None:
        if self.photons is not None:
            require_keys(self.given_keys(), {"photons"}, set(), "A star that is given by its photons")
        else:
            require_keys(self.given_keys(), {"magnitude", "band", "throughput"}, set(), "A star without 'photons'")

    @property
    def passband(self) -> Passband:
        """A band that is given by its width takes AB magnitudes."""
        return BANDS[self.band] if isinstance(self.band, str) else Passband(_AB_JANSKYS, self.band or 0.0)

    def photons_on(self, area: float) -> float:
        """Per second, for a pupil of this many m²."""
        if self.magnitude is None:
            return self.photons or 0.0
        at_zero = self.passband.janskys * self.passband.width * _PHOTONS_PER_JANSKY
        return float(at_zero * 10 ** (-0.4 * self.magnitude) * area * (self.throughput or 1))


@dataclass(frozen=True, kw_only=True)
class Control(Spec):
    type: Annotated[str, one_of((BATCH, INTEGRATOR, KALMAN), "controller")]
    exposure: Annotated[str, ParsedBy(lambda value: BEST if _is_best(value) else _time(value))]
    gain: (
        Annotated[float | str, ParsedBy(lambda value: BEST if _is_best(value) else units.number(value, "gain"))] | None
    ) = None
    delay: Annotated[Whole, Interval(ge=0, le=100)] = 0
    shortest_exposure: Annotated[str, ParsedBy(_time)] | None = None  # that "best" may be

    @property
    def exposure_s(self) -> float | None:
        return None if self.exposure == BEST else units.seconds(self.exposure, "exposure")

    @property
    def is_tuned(self) -> bool:
        """Whether its setting follows the disturbance."""
        return self.type == KALMAN or BEST in (self.exposure, self.gain)

    @property
    def shortest_exposure_s(self) -> float:
        return units.seconds(self.shortest_exposure, "exposure") if self.shortest_exposure else SHORTEST_EXPOSURE

    def check(self) -> None:
        needed = {"gain"} if self.type == INTEGRATOR else set()
        optional = {"type", "exposure", "delay", "shortest_exposure"}
        require_keys(self.given_keys(), needed, optional, f"The {self.type} controller")
        if not 1e-9 <= (self.exposure_s or self.shortest_exposure_s) <= 1e9:
            raise BudgetError("The exposure is implausible.", "Give one from a nanosecond to 1e9 s.")
        if self.shortest_exposure and self.exposure_s and self.exposure_s < self.shortest_exposure_s:
            raise BudgetError("The exposure is under the 'shortest_exposure'.", "Correct one of them.")
        limit = largest_stable_gain(self.delay)
        if isinstance(self.gain, float) and not 0 < self.gain < limit * (1 - 1e-9):
            raise BudgetError(
                f"An integrator with a gain of {self.gain:g} and a delay of {self.delay} frame(s) is unstable.",
                f'Keep the gain between 0 and {limit:.4g}, or use gain = "best".',
            )


@dataclass(frozen=True, kw_only=True)
class LoopSpec(Spec):
    description: Text = ""
    sensor: Sensor
    star: Star | None = None
    control: Control

    def check(self) -> None:
        if self.sensor.type == NOISE and self.star is not None:
            raise BudgetError("A sensor that is given by its noise takes no [star].", "Remove that table.")
        if self.sensor.type != NOISE and self.star is None:
            raise BudgetError(
                f"The {self.sensor.type} sensor needs light.", "Add [star], with 'photons' or 'magnitude'."
            )


@dataclass(frozen=True)
class Loop:
    ref: str
    spec: LoopSpec
    noise: Covariance | None = None  # of a sensor that is given by it
