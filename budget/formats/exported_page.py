"""Recognises an exported page, and reads the marks that it carries."""

import hashlib
from dataclasses import dataclass
from html.parser import HTMLParser
from pathlib import Path

_HEAD_BYTES = 8192


@dataclass(frozen=True)
class PageMarks:
    database_id: str
    token: str
    sha256: str  # of the page with the line endings that it was written with, which mail and Git may change


class _MetaTags(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.contents: dict[str | None, str | None] = {}  # by name

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "meta":
            attributes = dict(attrs)
            self.contents.setdefault(attributes.get("name"), attributes.get("content"))


def read_marks(path: Path, database_mark: str, export_mark: str) -> PageMarks | None:
    """None for any other file."""
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES).decode("utf-8-sig", "replace")
    if not head.lstrip().startswith("<"):
        return None
    tags = _MetaTags()
    tags.feed(head)
    database_id = tags.contents.get(database_mark)
    token = tags.contents.get(export_mark)
    if not database_id or not token:
        return None
    as_written = path.read_bytes().removeprefix(b"\xef\xbb\xbf").replace(b"\r\n", b"\n")
    return PageMarks(database_id, token, hashlib.sha256(as_written).hexdigest())
