"""`budget demo` and `budget init`."""

import shlex
import sys
from contextlib import chdir, nullcontext, redirect_stdout
from itertools import count
from pathlib import Path
from typing import Annotated

import typer

import budget
from budget.cli.options import AsJson, Force, RootOptions
from budget.cli.output import emit, say
from budget.errors import BudgetError

_DATABASE = "demo.db"
_WORKBOOK = "reports/stability.xlsx"
_PAGE = "reports/stability.html"
_STORY = {
    "Store a coronagraph for a 10 % band, and build its PASTIS matrix.": [
        "init",
        "design add narrow narrow-broadband.toml -m 'Example APLC'",
        "matrix build narrow-piston --design narrow",
    ],
    "Trade three focal masks: a larger one loosens the tolerances.": ["trade run masks broadband-trade.toml"],
    "Budget the narrow one's contrast between sensor noise and a correlated thermal drift.": [
        "cov model sensor-noise --matrix narrow-piston --model independent --sigma 8pm",
        "cov model thermal-drift --matrix narrow-piston --model exponential --sigma 10pm --length 3m",
        "create stability budget.toml -m 'First draft'",
        "tag stability SRR",
    ],
    "The thermal term is over. Take in a stiffer backplane, and give each ring of segments one tolerance.": [
        "cov model thermal-drift --matrix narrow-piston --model exponential --sigma 8pm --length 3m",
        "update stability --refresh --set cophasing.share=0.55 --set structure.share=0.35 --set cophasing.group=ring "
        "-m 'Stiffer backplane'",
    ],
    "Check the statistics against the exact non-linear contrast.": ["validate stability --draws 20000"],
    "Write the workbook and the page for a review, and trace one back to its run.": [
        f"export stability -o {_WORKBOOK}",
        f"export stability -o {_PAGE}",
        f"trace {_WORKBOOK}",
    ],
}
_TO_TRY_NEXT = (
    "log",
    "diff stability@SRR stability",
    "update stability --set target=8e-11 --dry-run",
    "report",
)


def _new_folder(parent: Path) -> Path:
    """A folder that did not exist, so that nothing of the user's is ever touched."""
    for number in count(1):
        folder = parent / ("budget-demo" if number == 1 else f"budget-demo-{number}")
        try:
            folder.mkdir(parents=True)
        except FileExistsError:
            continue
        except OSError as error:
            raise BudgetError(
                f"'{folder}' cannot be made: {error.strerror}.", "Name another place with --in."
            ) from None
        return folder
    raise AssertionError


def _run_story(author: str | None) -> None:
    from budget.cli.app import app

    root_options = ["--db", _DATABASE]
    if author:
        root_options += ["--author", author]
    for step, (purpose, commands) in enumerate(_STORY.items(), 1):
        say(f"\n== {step}. {purpose}")
        for command in commands:
            say(f"\n$ budget {command}", indent="      ")
            status = app([*root_options, *shlex.split(command)], prog_name="budget", standalone_mode=False)
            if status:
                raise typer.Exit(status)


def _print_next_steps(folder: Path) -> None:
    say(f"\nThe database is {folder / _DATABASE}\n\nWhat to try next:")
    say(f"  cd {shlex.quote(str(folder))}")
    for command in _TO_TRY_NEXT:
        say(f"  budget --db {_DATABASE} {command}")
    say(f"\nThe workbook is {folder / _WORKBOOK}\nThe page is {folder / _PAGE}")


def demo(
    context: typer.Context,
    parent: Annotated[
        Path, typer.Option("--in", metavar="FOLDER", help="Where to make the demo's own folder.")
    ] = Path(),
    as_json: AsJson = False,
) -> None:
    """See the whole story, in a new folder with a database of its own.

    \b
    Example:
      budget demo
    """
    root: RootOptions = context.obj
    folder = _new_folder(parent)
    story_output = redirect_stdout(sys.stderr) if as_json else nullcontext()
    with chdir(folder), story_output:
        _run_story(root.author)
    paths = {"folder": folder, "database": folder / _DATABASE, "workbook": folder / _WORKBOOK, "page": folder / _PAGE}
    emit(as_json, paths, lambda: _print_next_steps(folder))


def init(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="Where to write them.")] = Path(),
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Write commented design, budget and trade files, and a table, to edit.

    \b
    Example:
      budget init my-telescope
    """
    paths = budget.write_starters(folder, force=force)
    emit(as_json, {"files": paths}, lambda: say(f"Wrote {', '.join(map(str, paths))}."))
