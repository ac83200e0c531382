"""The one door for users' data files: finds, unpacks and recognises a file by its content, then reads it."""

import gzip
import hashlib
import os
import re
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from budget import limits
from budget.errors import BudgetError, suggest
from budget.formats.files import arrays, fits
from budget.formats.files.arrays import read_matlab
from budget.formats.files.output import FilePath
from budget.formats.files.text import read_text, refuse_placeholder
from budget.formats.tables.layout import give_headings
from budget.formats.tables.table import Table
from budget.model.records import Provenance
from budget.text import printable

# How files begin.
_GZIP = b"\x1f\x8b"
_ZIP = b"PK\x03\x04"
_HDF5 = b"\x89HDF"
_NPY = b"\x93NUMPY"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def existing_file(path: Path) -> Path:
    try:
        if path.is_file():
            return path
        is_folder = path.is_dir()
        neighbours = [other.name for other in path.parent.iterdir()] if path.parent.is_dir() else []
    except (OSError, ValueError) as error:
        raise BudgetError(f"'{path}' cannot be opened: {error}.", "Check the path and its permissions.") from None
    if is_folder:
        raise BudgetError(f"'{path}' is a folder.", "Name a file in it.")
    hint = suggest(path.name, neighbours)
    raise BudgetError(f"There is no file '{path}'.", hint if hint.startswith("Did") else "Check the path.")


@dataclass(frozen=True)
class Source:
    """A file, and optionally the extension, sheet or variable that `file[NAME]` picks in it."""

    path: Path
    part: str | None = None
    headings: tuple[str, ...] = ()  # of its first columns, where it has none

    @classmethod
    def of(cls, name: FilePath, folder: Path | None = None) -> "Source":
        text = os.fspath(name)
        base = folder or Path()
        if folder is not None and not os.path.exists(base / text):
            text = text.replace("\\", "/")  # a spec file written on Windows
        with_part = re.fullmatch(r"(?P<file>.+)\[(?P<part>[^\[\]]+)\]", text)
        if with_part is None or os.path.exists(base / text):
            return cls(existing_file(base / text))
        return cls(existing_file(base / with_part["file"]), with_part["part"].strip())

    def __str__(self) -> str:
        return printable(f"{self.path}[{self.part}]" if self.part else str(self.path))

    def provenance(self) -> Provenance:
        with self.blamed(), self.path.open("rb") as file:
            return Provenance(str(self), hashlib.file_digest(file, "sha256").hexdigest())

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Name this file in whatever is refused inside."""
        try:
            yield
        except BudgetError as error:
            raise (error if error.cause.startswith(f"{self}:") else error.within(str(self))) from None
        except PermissionError:
            raise BudgetError(f"{self}: The file may not be read.", "Check its permissions, or close it.") from None

    @contextmanager
    def unpacked(self) -> Iterator[Path]:
        """The file itself, or a temporary decompressed copy. Any failure to parse it inside becomes a refusal."""
        with self.blamed():
            try:
                _require_small(self.path.stat().st_size)
                refuse_placeholder(self.path)
                if _head(self.path).startswith(_GZIP):
                    with _decompressed(self.path) as copy:
                        yield copy
                else:
                    yield self.path
            except (BudgetError, PermissionError):
                raise
            except Exception as error:  # parsers raise every kind of error on damaged files
                detail = printable(str(error).partition("\n")[0][:120]) or type(error).__name__
                raise BudgetError(
                    f"The file cannot be read ({detail}).", "It may be damaged or cut short; save it again."
                ) from error

    def read(self, max_side: int | None = None) -> Table:
        with self.unpacked() as path:
            table = _read(path, self.part, max_side)
            if self.headings:
                give_headings(table, self.headings)
            return table


def _require_small(size: int) -> None:
    limits.require_at_most(size, limits.FILE_BYTES, "bytes after decompression", "Use a smaller file.")


def _head(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(16)


@contextmanager
def _decompressed(path: Path) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "unpacked")
        with gzip.open(path) as packed, copy.open("wb") as plain:
            while block := packed.read(2**22):
                plain.write(block)
                _require_small(plain.tell())
        refuse_placeholder(copy)
        yield copy


def is_packed(path: Path) -> bool:
    return _head(path).startswith((_GZIP, _ZIP, _OLD_EXCEL))


def _old_excel() -> BudgetError:
    return BudgetError("This is an old or encrypted Excel file.", "Save it as plain .xlsx or CSV.")


def is_workbook(path: Path) -> bool:
    """One that cannot be read is refused."""
    head = _head(path)
    if head.startswith(_OLD_EXCEL):
        raise _old_excel()
    if not head.startswith(_ZIP):
        return False
    with zipfile.ZipFile(path) as archive:
        return "[Content_Types].xml" in archive.namelist()


def _read_zip(path: Path, part: str | None, max_side: int | None) -> Table:
    if not is_workbook(path):
        return arrays.read_npz(path, part, max_side)
    from budget.formats.files.sheets import read_sheet  # openpyxl is slow to import

    return read_sheet(path, part, max_side)


def _read(path: Path, part: str | None, max_side: int | None) -> Table:
    head = _head(path)
    if head.startswith(fits.MAGIC):
        return fits.read_fits(path, part, max_side)
    if head.startswith((b"MATLAB 7.3", _HDF5)):
        return arrays.read_hdf5(path, part, max_side, column_major=head.startswith(b"MATLAB"))
    if head.startswith(b"MATLAB 5.0"):
        return read_matlab(path, part, max_side)
    if head.startswith(_ZIP):
        return _read_zip(path, part, max_side)
    if head.startswith(_OLD_EXCEL):
        raise _old_excel()
    if part is not None:
        raise BudgetError(f"The file holds one table, so there is no '{part}' to pick.", "Leave that out.")
    if head.startswith(_NPY):
        return arrays.read_npy(path, max_side)
    return read_text(path, max_side)
