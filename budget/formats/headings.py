"""Headings of columns of values: the mode and the quantity that they state."""

import re
from collections.abc import Collection
from dataclasses import dataclass, replace

from budget.model.labels import is_global_mode, mode_name, noll_index

SIGMA = ("sigma", "sigmas", "σ", "std", "stdev", "stddev", "rms", "tolerance")
VARIANCE = ("variance", "variances", "var")
_MEAN = ("mean", "bias", "offset")
_QUANTITIES = (*SIGMA, *VARIANCE, *_MEAN)
# Words that say how much, but not of what.
_NEUTRAL = {
    "value", "values", "error", "errors", "wfe", "opd", "wavefront", "surface", "amplitude", "amplitudes", "aberration",
    "aberrations", "coefficient", "coefficients", "standard", "deviation", "dev", "sd", "1", "1σ", "1sigma", "of",
}  # fmt: skip
_OF_RATES = {"rate", "rates", "drift", "random", "walk", "ramp", "slope"}


@dataclass(frozen=True)
class Heading:
    mode: str | None = None
    is_variance: bool = False
    is_sigma: bool = False
    is_mean: bool = False
    unknown: str | None = None  # what is left where it names no known mode, and is more than neutral words


def _words_of(heading: str) -> list[str]:
    """A dash parts words only beside a quantity, as in `sigma-tip`, since `coma-x` is one word."""
    quantity = "|".join(_QUANTITIES)
    spaced = re.sub(rf"^({quantity})-", r"\1 ", heading.strip())
    return re.split(rf"[ _]+|-(?=(?:{quantity})$)", spaced)


def read_heading(text: str, known_modes: Collection[str], of_rate: bool = False) -> Heading:
    """`defocus`, `sigma_tip` or `soak variance`. Zernikes and ripples are always known."""
    if text.isdecimal():
        return Heading()
    if text in known_modes:
        return Heading(text)
    words = _words_of(text)
    heading = Heading(
        is_variance=any(word in VARIANCE for word in words),
        is_sigma=any(word in SIGMA for word in words),
        is_mean=any(word in _MEAN for word in words),
    )
    subject = [word for word in words if word.strip(".") not in (*_QUANTITIES, *_NEUTRAL, "")]
    if of_rate and " ".join(subject) not in known_modes:
        subject = [word for word in subject if word in known_modes or word not in _OF_RATES]
    if not subject or " ".join(subject).isdecimal():
        return heading
    for joint in (" ", "_"):
        mode = mode_name(joint.join(subject))
        if mode in known_modes or noll_index(mode) or is_global_mode(mode) or mode.startswith("ripple:"):
            return replace(heading, mode=mode)
    return replace(heading, unknown=" ".join(subject))
