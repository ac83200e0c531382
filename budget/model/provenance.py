"""Where stored data came from."""

from dataclasses import dataclass
from typing import TypeAlias


@dataclass(frozen=True)
class Provenance:
    """A user's file as it was named, and the hash of its bytes."""

    file: str
    sha256: str


Sources: TypeAlias = dict[str, Provenance]  # by role
