"""The design file: telescope, coronagraph, dark hole and light."""

import re
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from budget import limits
from budget.errors import BudgetError, choose
from budget.formats.toml_files import Length, Number, Spec, Text, Whole

BUILTINS = ("luvoir-a", "luvoir-b", "jwst", "keck", "hicat", "elt", "tmt", "gmt", "eac2", "hexagonal")
_STOP_KEYS = {"apodizer", "lyot_stop", "lyot_inner", "lyot_outer"}
_CORONAGRAPH_KEYS = {
    "lyot": {"mask_radius", "mask_pixels", *_STOP_KEYS},
    "vortex": {"charge", *_STOP_KEYS},
    "ideal": {"order", *_STOP_KEYS},
    "shaped-pupil": {"apodizer"},
}
_ALIASES = {"aplc": "lyot", "apodized-lyot": "lyot", "perfect": "ideal", "eac": "eac2", "eac-2": "eac2"}
# The keys that name a file, and the array that each one becomes.
FILE_KEYS = {
    ("aperture", "pupil"): "pupil",
    ("aperture", "segments"): "segments",
    ("aperture", "centres"): "centres",
    ("coronagraph", "apodizer"): "apodizer",
    ("coronagraph", "lyot_stop"): "lyot_stop",
    ("static", "phase"): "static_phase",
    ("static", "amplitude"): "static_amplitude",
}


def _one_of(choices: tuple[str, ...], what: str) -> BeforeValidator:
    def check(value: object) -> str:
        word = re.sub("[ _]", "-", str(value).strip().casefold())
        return choose(_ALIASES.get(word, word), choices, what)

    return BeforeValidator(check)


def _given(spec: Spec) -> set[str]:
    return set(spec.model_dump(exclude_none=True))


def _check_keys(given: set[str], needed: set[str], allowed: set[str], what: str) -> None:
    if missing := sorted(needed - given):
        raise BudgetError(f"{what} needs '{missing[0]}'.", "Add that key.")
    if extra := sorted(given - needed - allowed):
        raise BudgetError(f"{what} takes no '{extra[0]}'.", "Remove that key.")


class Aperture(Spec):
    diameter: Length | None = None
    array_width: Length | None = None
    pupil: Text | None = None
    segments: Text | None = None
    centres: Text | None = None
    centres_unit: Text | None = None
    builtin: Annotated[str, _one_of(BUILTINS, "built-in aperture")] | None = None
    pixels: Annotated[Whole, Field(ge=8, le=limits.PUPIL_PIXELS)] | None = None
    supersampling: Annotated[Whole, Field(ge=1, le=16)] | None = None
    rings: Annotated[Whole, Field(ge=1, le=57)] | None = None
    segment_size: Length | None = None
    gap: Annotated[Length | None, BeforeValidator(lambda v: None if re.fullmatch(r"0\.?0* *[a-z]*", str(v)) else v)] = (
        None
    )
    central_segment: bool | None = None

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        given = _given(self)
        if self.builtin == "hexagonal" or (self.builtin is None and self.rings is not None):
            allowed = {"builtin", "diameter", "segment_size", "gap", "central_segment", "supersampling"}
            _check_keys(given, {"rings", "pixels"}, allowed, "A hexagonal aperture")
            if not given & {"diameter", "segment_size"}:
                raise BudgetError(
                    "A hexagonal aperture needs a size.", "Add 'segment_size' (flat to flat) or 'diameter'."
                )
        elif self.builtin:
            _check_keys(given, {"builtin", "pixels"}, {"diameter", "supersampling"}, "A built-in aperture")
        else:
            _check_keys(
                given,
                {"pupil", "diameter"},
                {"array_width", "segments", "centres", "centres_unit"},
                "An aperture from files",
            )
            if not given & {"segments", "centres"}:
                raise BudgetError(
                    "The pupil's segments are not given.", "Add 'segments' (a map) or 'centres' (a table)."
                )
        return self


class Coronagraph(Spec):
    type: Annotated[str, _one_of(tuple(_CORONAGRAPH_KEYS), "coronagraph type")]
    apodizer: Text | None = None
    lyot_stop: Text | None = None
    lyot_inner: Annotated[Number, Field(ge=0, lt=1)] | None = None
    lyot_outer: Annotated[Number, Field(gt=0, le=1)] | None = None
    mask_radius: Annotated[Number, Field(gt=0)] | None = None
    mask_pixels: Annotated[Whole, Field(ge=4, le=limits.MASK_PIXELS)] | None = None
    charge: Annotated[Whole, Field(ge=-100, le=100, multiple_of=2)] | None = None
    order: Annotated[Whole, Field(ge=2, le=12, multiple_of=2)] | None = None

    @model_validator(mode="after")
    def _keys_fit_type(self) -> Self:
        needed = {"lyot": {"mask_radius"}, "vortex": {"charge"}, "shaped-pupil": {"apodizer"}}.get(self.type, set())
        given = _given(self)
        _check_keys(given, {"type", *needed}, _CORONAGRAPH_KEYS[self.type], f"The {self.type} coronagraph")
        if self.lyot_stop and given & {"lyot_inner", "lyot_outer"}:
            raise BudgetError("The Lyot stop is given both as a file and by its diameters.", "Keep one of them.")
        if (self.lyot_inner or 0) >= (self.lyot_outer or 1):
            raise BudgetError("The Lyot stop is closed.", "Make 'lyot_inner' smaller than 'lyot_outer'.")
        if self.charge == 0:
            raise BudgetError("A vortex of charge 0 is no coronagraph.", "Use an even charge such as 2, 4 or 6.")
        return self


class Static(Spec):
    phase: Text | None = None
    phase_unit: Text | None = None
    surface: bool | None = None
    amplitude: Text | None = None


class DarkHole(Spec):
    inner: Annotated[Number, Field(ge=0)]
    outer: Annotated[Number, Field(gt=0)]
    sampling: Annotated[Number, Field(ge=1, le=64)] = 4.0
    angles: tuple[Number, Number] | None = None


class Light(Spec):
    wavelength: Length
    bandwidth: Annotated[Number, Field(ge=0, le=1)] | None = None
    samples: Annotated[Whole, Field(ge=1, le=limits.WAVELENGTHS)] | None = None

    @model_validator(mode="after")
    def _band_is_sampled(self) -> Self:
        if self.bandwidth and (self.samples or 1) < 2:
            raise BudgetError("A band needs at least two wavelengths.", "Add 'samples', such as 5.")
        return self


class DesignSpec(Spec):
    description: Text = ""
    aperture: Aperture
    coronagraph: Coronagraph
    static: Static | None = None
    dark_hole: DarkHole
    light: Light
