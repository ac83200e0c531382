"""Long text that is kept compressed until it is written out."""

import zlib
from collections.abc import Iterator

_PIECE_CHARACTERS = 250_000


class PackedText:
    def __init__(self) -> None:
        self.characters = 0
        self._packed: list[bytes] = []
        self._packed_characters = 0
        self._pending: list[str] = []

    def append(self, text: str) -> None:
        self._pending.append(text)
        self.characters += len(text)
        if self.characters - self._packed_characters > _PIECE_CHARACTERS:
            self._packed.append(zlib.compress(self._pending_bytes(), 1))
            self._packed_characters = self.characters
            self._pending.clear()

    def _pending_bytes(self) -> bytes:
        return "".join(self._pending).encode()

    def pieces(self) -> Iterator[bytes]:
        """The text as UTF-8."""
        yield from map(zlib.decompress, self._packed)
        yield self._pending_bytes()
