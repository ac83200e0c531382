"""Options that several commands share."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

import typer
from typer import Argument, Option

from budget.cli.output import show_notices
from budget.errors import BudgetError

if TYPE_CHECKING:
    from budget.store.database import Database

PLAIN: dict[str, Any] = {"rich_markup_mode": None, "add_completion": False}

Name = Annotated[str, Argument(metavar="NAME", help="The name to store it under.")]
Ref = Annotated[str, Argument(metavar="REF", help="NAME, NAME@3, NAME@TAG, run@12 or 12.")]
DataFile = Annotated[
    Path, Argument(metavar="FILE", help="CSV, text, xlsx, FITS, npy, npz or MATLAB. FILE[NAME] picks a part.")
]
AsJson = Annotated[bool, Option("--json", help="Print one JSON object.")]
Message = Annotated[
    str, Option("--message", "-m", metavar="TEXT", show_default=False, help="Why; kept in the history.")
]
DryRun = Annotated[bool, Option("--dry-run", help="Show the effect, and store nothing.")]
Force = Annotated[bool, Option("--force", help="Replace an existing file.")]
Matrix = Annotated[str, Option(metavar="REF", help="The PASTIS matrix.")]
Surface = Annotated[bool, Option("--surface", help="The input is mirror surface, so it is doubled.")]
Repair = Annotated[bool, Option("--repair", help="Clip negative eigenvalues to zero, and record that.")]
RowModes = Annotated[str | None, Option(metavar="LIST", help="Each segment's modes, where the file does not say.")]
Wavelength = Annotated[str | None, Option(metavar="LENGTH", help="For waves and rad, where there is no design.")]
Centres = Annotated[Path | None, Option(metavar="FILE", help="A table of the segments' x and y.")]
CentresUnit = Annotated[str | None, Option(metavar="UNIT", help="Their unit, if the table states none.")]
Sheet = Annotated[str | None, Option(metavar="NAME", help="The sheet, extension or variable; as FILE[NAME].")]


class RootOptions(NamedTuple):
    """The options before the command's name, which its context carries."""

    db: str | None
    author: str | None


def group(name: str, summary: str, example: str) -> typer.Typer:
    return typer.Typer(name=name, help=f"{summary}\n\n\b\nExample:\n  {example}", no_args_is_help=True, **PLAIN)


def database(context: typer.Context) -> "Database":
    from budget.store.database import Database

    show_notices()
    root: RootOptions = context.obj
    return Database(root.db, author=root.author)


def part_of(file: Path, sheet: str | None) -> str:
    return str(file) if sheet is None else f"{file}[{sheet}]"


def assignments(items: Sequence[str] | None, flag: str, default_key: str | None = None) -> dict[str, str]:
    """Repeated KEY=VALUE options. With `default_key`, a bare value belongs to that key."""
    by_key: dict[str, str] = {}
    for item in items or []:
        key, equals, value = item.partition("=")
        if not equals:
            if default_key is None:
                raise BudgetError(f"{flag} {item} has no '='.", f"Write it as {flag} KEY=VALUE.")
            key = default_key
            value = item
        if by_key.setdefault(key.strip(), value.strip()) != value.strip():
            raise BudgetError(f"{flag} gives '{key}' two values.", "Keep one of them.")
    return by_key


def refuse_unused(reason: str, **options: object) -> None:
    """An option that would be ignored is refused, since the user meant something by it."""
    for name, value in options.items():
        if value is not None and value is not False and value != []:
            raise BudgetError(
                f"--{name.replace('_', '-')} has no meaning {reason}.", "Leave it out; --help has examples."
            )


Zones = Annotated[str | None, Option(metavar="EDGES", help="Annuli of the dark hole in λ/D, such as 3.4,4.5,6,12.")]
Static = Annotated[str | None, Option(metavar="REF", help="The covariance of static errors under the change.")]
