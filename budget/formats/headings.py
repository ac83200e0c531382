"""What the heading of a column of values says: which local mode they are, and whether sigmas or variances."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from budget.model.labels import mode_name, noll_index

SIGMA = ("sigma", "sigmas", "σ", "std", "stdev", "stddev", "rms", "tolerance")
VARIANCE = ("variance", "variances", "var")
# Words that say how much, but not of what.
_NEUTRAL = {
    "value", "values", "error", "errors", "wfe", "opd", "wavefront", "surface", "amplitude", "amplitudes", "aberration",
    "aberrations", "coefficient", "coefficients", "standard", "deviation", "dev", "sd", "1", "1σ", "1sigma", "of",
}  # fmt: skip


@dataclass(frozen=True)
class Heading:
    mode: str | None = None
    is_variance: bool = False
    is_sigma: bool = False
    unknown: str | None = None  # what is left where it names no known mode, and is more than neutral words


def read_heading(text: str, known_modes: Collection[str]) -> Heading:
    """`defocus`, `sigma_tip` or `soak variance`. Zernikes and ripples are always known."""
    if text.isdecimal():
        return Heading()
    if text in known_modes:
        return Heading(text)
    words = re.split(r"[ _]+", text.strip())
    is_variance = any(word in VARIANCE for word in words)
    is_sigma = any(word in SIGMA for word in words)
    rest = [word for word in words if word.strip(".") not in (*SIGMA, *VARIANCE, *_NEUTRAL, "")]
    if not rest or " ".join(rest).isdecimal():
        return Heading(None, is_variance, is_sigma)
    for name in (mode_name(joint.join(rest)) for joint in (" ", "_")):
        if name in known_modes or noll_index(name) or name.startswith("ripple:"):
            return Heading(name, is_variance, is_sigma)
    return Heading(None, is_variance, is_sigma, unknown=" ".join(rest))
