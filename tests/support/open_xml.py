"""Workbooks as other programs write them."""

import zipfile
from pathlib import Path

STRICT = {
    "spreadsheetml/2006/main": "spreadsheetml/main",
    "drawingml/2006/main": "drawingml/main",
    "officeDocument/2006/relationships/extended-properties": "officeDocument/relationships/extendedProperties",
    "officeDocument/2006/relationships/custom-properties": "officeDocument/relationships/customProperties",
    "officeDocument/2006/relationships": "officeDocument/relationships",
    "officeDocument/2006/extended-properties": "officeDocument/extendedProperties",
    "officeDocument/2006/custom-properties": "officeDocument/customProperties",
    "officeDocument/2006/docPropsVTypes": "officeDocument/docPropsVTypes",
}


def rewritten(file, name, replacements):
    with zipfile.ZipFile(file) as source, zipfile.ZipFile(name, "w") as target:
        for part in source.namelist():
            data = source.read(part)
            for old, new in replacements.items():
                data = data.replace(old.encode(), new.encode())
            target.writestr(part, data)
    return name


def strict(file):
    """LibreOffice reads Strict Open XML but cannot write it."""
    names = {
        f"http://schemas.openxmlformats.org/{old}": f"http://purl.oclc.org/ooxml/{new}" for old, new in STRICT.items()
    }
    return rewritten(file, f"strict-{Path(file).name}", names | {"<workbook ": '<workbook conformance="strict" '})
