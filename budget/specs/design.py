"""The design file: telescope, coronagraph, dark hole and light."""

import math
import re
from dataclasses import dataclass, field
from typing import Annotated, Generic, TypeVar

from annotated_types import Interval

from budget import limits
from budget.errors import BudgetError, choose
from budget.model.records import Provenance
from budget.model.telescopes import SegmentNames
from budget.model.types import Array
from budget.specs.fields import Contrast, Length, Number, ParsedBy, Spec, Text, Whole, require_keys

BUILTINS = ("luvoir-a", "luvoir-b", "jwst", "keck", "hicat", "elt", "tmt", "gmt", "eac1", "eac2", "hexagonal")
_ALIASES = {"eac": "eac2", "eac-1": "eac1", "eac-2": "eac2"}
OPTIMISED = "optimised"  # in place of an apodizer's file


def plain_word(value: object) -> str:
    """`LUVOIR_A` as `luvoir-a`."""
    return re.sub("[ _]", "-", str(value).strip().casefold())


def _builtin(value: object) -> str:
    word = plain_word(value)
    return choose(_ALIASES.get(word, word), BUILTINS, "built-in aperture")


def _none_if_zero(length: object) -> object:
    return None if re.fullmatch(r"0\.?0* *[a-z]*", str(length)) else length


@dataclass(frozen=True, kw_only=True)
class Aperture(Spec):
    """From files, a built-in telescope, or rings of hexagons."""

    diameter: Length | None = None
    array_width: Length | None = None
    pupil: Text | None = None
    segments: Text | None = None
    centres: Text | None = None
    centres_unit: Text | None = None
    builtin: Annotated[str, ParsedBy(_builtin)] | None = None
    pixels: Annotated[Whole, Interval(ge=8, le=limits.PUPIL_PIXELS)] | None = None
    supersampling: Annotated[Whole, Interval(ge=1, le=16)] | None = None
    rings: Annotated[Whole, Interval(ge=1, le=57)] | None = None
    segment_size: Length | None = None  # flat to flat
    point_to_point: Length | None = None
    gap: Annotated[Length | None, ParsedBy(_none_if_zero)] = None
    central_segment: bool | None = None

    @property
    def is_hexagonal(self) -> bool:
        return self.builtin == "hexagonal" or (self.builtin is None and self.rings is not None)

    @property
    def flat_to_flat(self) -> float | None:
        return self.point_to_point * math.sqrt(3) / 2 if self.point_to_point else self.segment_size

    def _check_hexagons(self, given: set[str]) -> None:
        sizes = {"diameter", "segment_size", "point_to_point"}
        optional = {"builtin", "gap", "central_segment", "supersampling"}
        require_keys(given, {"rings", "pixels"}, sizes | optional, "A hexagonal aperture")
        if not given & sizes:
            raise BudgetError(
                "A hexagonal aperture needs a size.",
                "Add 'segment_size' (flat to flat), 'point_to_point' or 'diameter'.",
            )
        if self.segment_size and self.point_to_point:
            raise BudgetError(
                "The hexagons' size is given twice.", "Keep either 'segment_size' (flat to flat) or 'point_to_point'."
            )

    def check(self) -> None:
        given = self.given_keys()
        if self.is_hexagonal:
            self._check_hexagons(given)
        elif self.builtin:
            require_keys(given, {"builtin", "pixels"}, {"diameter", "supersampling"}, "A built-in aperture")
        else:
            optional = {"array_width", "segments", "centres", "centres_unit"}
            require_keys(given, {"pupil", "diameter"}, optional, "An aperture from files")
            if self.segments is None and self.centres is None:
                raise BudgetError(
                    "The pupil's segments are not given.", "Add 'segments' (a map) or 'centres' (a table)."
                )


@dataclass(frozen=True, kw_only=True)
class CoronagraphSpec(Spec):
    """The keys of every coronagraph. Each class in `optics.coronagraphs` adds its own."""

    type: str
    apodizer: Text | None = None
    design_floor: Annotated[Contrast, Interval(gt=0)] | None = None


@dataclass(frozen=True, kw_only=True)
class Static(Spec):
    """Errors of the optics that do not change."""

    phase: Text | None = None
    phase_unit: Text | None = None
    surface: bool | None = None
    amplitude: Text | None = None


@dataclass(frozen=True, kw_only=True)
class DarkHole(Spec):
    """inner < r ≤ outer in λ/D, with `sampling` pixels per λ/D; `angles` in degrees make it a sector."""

    inner: Annotated[Number, Interval(ge=0)]
    outer: Annotated[Number, Interval(gt=0)]
    sampling: Annotated[Number, Interval(ge=1, le=64)] = 4.0
    angles: tuple[Number, Number] | None = None
    assumed_floor: Contrast | None = None  # to which wavefront control is taken to have dug it


@dataclass(frozen=True, kw_only=True)
class Light(Spec):
    wavelength: Length
    bandwidth: Annotated[Number, Interval(ge=0, le=1)] | None = None
    samples: Annotated[Whole, Interval(ge=1, le=limits.WAVELENGTHS)] | None = None

    def check(self) -> None:
        if self.bandwidth and (self.samples or 1) < 2:
            raise BudgetError("A band needs at least two wavelengths.", "Add 'samples', such as 5.")


CoronagraphType = TypeVar("CoronagraphType", bound=CoronagraphSpec, covariant=True)


@dataclass(frozen=True, kw_only=True)
class DesignSpec(Spec, Generic[CoronagraphType]):
    description: Text = ""
    aperture: Aperture
    coronagraph: CoronagraphType
    static: Static | None = None
    dark_hole: DarkHole
    light: Light


def names_optimised(apodizer: object) -> bool:
    """Whether a user's value for `coronagraph.apodizer` asks for an optimised one."""
    return plain_word(apodizer) in (OPTIMISED, "optimized")


@dataclass(frozen=True)
class DesignInputs(Generic[CoronagraphType]):
    """Everything needed to render a design, with no reference left to any file."""

    spec: DesignSpec[CoronagraphType]
    arrays: dict[str, Array]  # by role
    segment_names: SegmentNames | None = None  # from the table of centres
    sources: dict[str, Provenance] = field(default_factory=dict)  # by role
    warnings: list[str] = field(default_factory=list)
    known_apodizer: Array | None = None  # optimised before, for the same masks, dark hole, band and floor

    @property
    def is_optimised(self) -> bool:
        return self.spec.coronagraph.apodizer == OPTIMISED
