"""A workbook's table of shared strings, which openpyxl does not write.

It holds only text that needs escapes. Inline, openpyxl and pandas would show those escapes; here they undo them.
"""

from xml.sax.saxutils import escape
from zipfile import ZipFile

from openpyxl.xml.constants import (
    ARC_CONTENT_TYPES,
    ARC_SHARED_STRINGS,
    ARC_WORKBOOK_RELS,
    REL_NS,
    SHARED_STRINGS,
    SHEET_MAIN_NS,
)

from budget.text import escaped

_DECLARATIONS = {
    ARC_CONTENT_TYPES: f'<Override PartName="/{ARC_SHARED_STRINGS}" ContentType="{SHARED_STRINGS}"/>',
    ARC_WORKBOOK_RELS: f'<Relationship Id="rIdStrings" Type="{REL_NS}/sharedStrings" Target="sharedStrings.xml"/>',
}


class SharedStrings:
    def __init__(self) -> None:
        self._indexes: dict[str, int] = {}

    def index(self, text: str) -> int:
        return self._indexes.setdefault(text, len(self._indexes))

    def declared_in(self, part: str, xml: bytes) -> bytes:
        """A part of the package, with the table added if the part has to list it."""
        if not self._indexes or part not in _DECLARATIONS:
            return xml
        closing_tag = xml.rindex(b"</")
        return xml[:closing_tag] + _DECLARATIONS[part].encode() + xml[closing_tag:]

    def write(self, package: ZipFile) -> None:
        if self._indexes:
            items = "".join(f'<si><t xml:space="preserve">{escape(escaped(text))}</t></si>' for text in self._indexes)
            package.writestr(ARC_SHARED_STRINGS, f'<sst xmlns="{SHEET_MAIN_NS}">{items}</sst>')
