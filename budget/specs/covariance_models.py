"""A covariance that follows from the segments' geometry, as `cov model` asks for it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from budget.errors import BudgetError, choose
from budget.model.labels import mode_names, noll_index
from budget.specs import units

_OWN_OPTION = {"independent": None, "exponential": "length", "zernike": "zernikes", "flapping": "hinge"}


@dataclass(frozen=True)
class Independent:
    name = "independent"


@dataclass(frozen=True)
class Exponential:
    """Correlated as exp(−distance / length)."""

    name = "exponential"
    length: float  # metres


@dataclass(frozen=True)
class GlobalZernikes:
    name = "zernike"
    noll_indices: list[int]
    together: bool  # as one shape, with one amplitude


class Hinge(NamedTuple):
    distance: float  # from the axis, in metres
    degrees: float

    @classmethod
    def parse(cls, text: str) -> "Hinge":
        distance, _, direction = text.partition(":")
        return cls(
            units.metres(distance, "hinge's distance"),
            units.number(direction.removesuffix("deg") or "0", "hinge's direction"),
        )


@dataclass(frozen=True)
class Flapping:
    name = "flapping"
    hinges: list[Hinge]
    together: bool


GlobalShapes: TypeAlias = GlobalZernikes | Flapping
CovarianceModel: TypeAlias = Independent | Exponential | GlobalShapes


def _noll_indices(zernikes: str | Sequence[str | int]) -> list[int]:
    indices = [noll_index(mode) or 0 for mode in mode_names(zernikes)]
    if 0 in indices:
        raise BudgetError("--zernikes names a mode that is no Zernike.", "Use names or Noll indices, such as 4-11.")
    return indices


def parse_model(
    name: str, length: str | None, zernikes: str | Sequence[str | int] | None, hinges: Sequence[str], together: bool
) -> CovarianceModel:
    name = choose(name, _OWN_OPTION, "model")
    for option, value in (("length", length), ("zernikes", zernikes), ("hinge", hinges or None)):
        if (value is None) == (option == _OWN_OPTION[name]):
            verb = "needs" if value is None else "takes no"
            raise BudgetError(f"The {name} model {verb} --{option}.", "`budget cov model --help` has examples.")
    if length is not None:
        return Exponential(units.positive(units.metres(length, "length"), "length"))
    if zernikes is not None:
        return GlobalZernikes(_noll_indices(zernikes), together)
    return Flapping([Hinge.parse(text) for text in hinges], together) if hinges else Independent()
