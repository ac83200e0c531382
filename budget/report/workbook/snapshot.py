"""Every cell as it was written, for `trace` to compare against. It is built as JSON text, which packs small."""

from collections.abc import Iterator
from json.encoder import encode_basestring_ascii as json_string

from budget.report.workbook.packed_text import PackedText


class JsonObject:
    def __init__(self) -> None:
        self._members = PackedText()

    def add(self, members: str) -> None:
        """`members` is one or more `"key":value`, with commas between them."""
        if members:
            self._members.append(f",{members}" if self._members.characters else members)

    def pieces(self) -> Iterator[bytes]:
        yield b"{"
        yield from self._members.pieces()
        yield b"}"


class SnapshotWriter:
    """`cells` is by sheet, then by place, with formulas as one-item lists. `inputs` has settings by `Sheet!A1`."""

    def __init__(self) -> None:
        self._cells: dict[str, JsonObject] = {}
        self._inputs = JsonObject()

    def cells_of(self, title: str) -> JsonObject:
        return self._cells.setdefault(title, JsonObject())

    def add_input(self, cell: str, setting: str) -> None:
        self._inputs.add(f"{json_string(cell)}:{json_string(setting)}")

    def pieces(self) -> Iterator[bytes]:
        """One JSON object. Where a cell was written twice, its last member counts."""
        yield b'{"cells":{'
        for position, (title, cells) in enumerate(self._cells.items()):
            yield f"{',' if position else ''}{json_string(title)}:".encode()
            yield from cells.pieces()
        yield b'},"inputs":'
        yield from self._inputs.pieces()
        yield b"}"
