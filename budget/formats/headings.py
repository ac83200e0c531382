"""Headings of columns of values: the mode and the quantity that they state, and picking columns by them."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase

from budget.errors import BudgetError, suggest
from budget.formats.stated_units import split_header
from budget.formats.table import Table
from budget.model.labels import mode_name, noll_index, require_unique

SIGMA = ("sigma", "sigmas", "σ", "std", "stdev", "stddev", "rms", "tolerance")
VARIANCE = ("variance", "variances", "var")
_MEAN = ("mean", "bias", "offset")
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
    is_mean: bool = False
    unknown: str | None = None  # what is left where it names no known mode, and is more than neutral words


def read_heading(text: str, known_modes: Collection[str]) -> Heading:
    """`defocus`, `sigma_tip` or `soak variance`. Zernikes and ripples are always known."""
    if text.isdecimal():
        return Heading()
    if text in known_modes:
        return Heading(text)
    quantities = "|".join((*SIGMA, *VARIANCE, *_MEAN))
    words = re.split(rf"[ _]+|-(?=(?:{quantities})$)", re.sub(rf"^({quantities})-", r"\1 ", text.strip()))
    heading = Heading(
        is_variance=any(word in VARIANCE for word in words),
        is_sigma=any(word in SIGMA for word in words),
        is_mean=any(word in _MEAN for word in words),
    )
    rest = [word for word in words if word.strip(".") not in (*SIGMA, *VARIANCE, *_MEAN, *_NEUTRAL, "")]
    if not rest or " ".join(rest).isdecimal():
        return heading
    for name in (mode_name(joint.join(rest)) for joint in (" ", "_")):
        if name in known_modes or noll_index(name) or name.startswith("ripple:"):
            return replace(heading, mode=name)
    return replace(heading, unknown=" ".join(rest))


def _matching(names: Sequence[str], word: str) -> list[int]:
    """The places of a heading, of a pattern such as `*tip`, or of a range such as `S1-S6`."""
    heading = split_header(word)[0]
    for spelling in (word.casefold().strip(), heading):
        if places := [place for place, name in enumerate(names) if name == spelling]:
            return places
    for dash in re.finditer(r"-|\.\.", heading):
        first = heading[: dash.start()].strip()
        last = heading[dash.end() :].strip()
        if first in names and last in names:
            return list(range(names.index(first), names.index(last) + 1))
    return [place for place, name in enumerate(names) if fnmatchcase(name, heading)]


def pick_columns(table: Table, columns: list[int], wanted: Sequence[str]) -> list[int]:
    """The wanted ones among `columns`, or all. Without a header, they go by their number in the table."""
    names = [table.header[column] if table.header else str(column + 1) for column in columns]
    picked = []
    for entry in wanted:
        for word in [entry] if _matching(names, entry) else entry.split(","):
            if not (places := _matching(names, word)):
                raise BudgetError(f"There is no column '{word.strip()}'.", suggest(word.strip(), names))
            picked += places
    require_unique([names[place] for place in picked], "column")
    return [columns[place] for place in picked] or columns
