"""Sizes beyond which input is refused, before memory is allocated for it."""

from budget.errors import BudgetError

MODES = 10_000
PUPIL_PIXELS = 4096
MASK_PIXELS = 2048
IMAGE_PIXELS = 2049
WAVELENGTHS = 51
NOLL_INDEX = 66
ARRAY_VALUES = 250_000_000
FILE_BYTES = 3 * 2**30
SHEET_BYTES = 512 * 2**20
SPEC_BYTES = 4 * 2**20
LINE_CHARACTERS = 2**20
TREE_DEPTH = 32
TREE_TERMS = 2_000
CASES = 100
ZONES = 32
TRADE_POINTS = 10_000
DRAWS = 10_000_000
NAME_CHARACTERS = 200
TEXT_CHARACTERS = 10_000


def require_at_most(count: int, limit: int, what: str, cure: str) -> None:
    if count > limit:
        raise BudgetError(f"{count:,} {what} is over the limit of {limit:,}.", cure)


def require_modes(count: int) -> None:
    require_at_most(count, MODES, "modes", "Use fewer local modes or segments, or split the problem.")
