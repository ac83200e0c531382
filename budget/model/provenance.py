"""Where stored data came from."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Provenance:
    """A user's file as it was named, and the hash of its bytes."""

    file: str
    sha256: str
