"""One spelling of JSON, so that equal content has equal hashes."""

import hashlib
import json
from collections.abc import Iterable
from typing import Any

from budget.errors import BudgetError

DAMAGED = ("A stored record is damaged.", "Restore the database from a backup.")
ENGINE = 1  # raise this when a change alters rendered masks or built matrices, so that older ones are not reused


def dumps(value: Any) -> str:
    try:
        return json.dumps(value, sort_keys=True, separators=(",", ":"), allow_nan=False)
    except ValueError:
        raise BudgetError("A result is not a finite number.", "Check the size and the units of the inputs.") from None


def digest(value: Any) -> str:
    return hashlib.sha256(dumps(value).encode()).hexdigest()


def digest_of_pieces(pieces: Iterable[str]) -> str:
    sha256 = hashlib.sha256()
    for piece in pieces:
        sha256.update(piece.encode())
    return sha256.hexdigest()
