"""`budget sensitivities`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer
from typer import Option

import budget
from budget.cli.options import AsJson, Force, Matrix, Static, Zones, database
from budget.cli.output import emit, say, table
from budget.model.floors import floor_source
from budget.model.records import Json
from budget.text import shown


def _print_coefficients(rows: Sequence[Json], by: str, per: str) -> None:
    """`per` is "pm" or "unit", as in the rows' keys."""
    columns = {by.capitalize(): [row["label"] for row in rows]}
    if rows[0]["zone"]:
        columns["Zone (λ/D)"] = [row["zone"] for row in rows]
    if per == "unit":
        columns["Unit"] = [row["unit"] for row in rows]
    keys = {
        f"Contrast\nper {per}²": f"contrast_per_{per}2",
        f"Stability\na, per {per}": f"stability_per_{per}",
        f"Stability\nb, per {per}²": f"stability_per_{per}2",
    }
    if per == "pm":
        keys["Floor"] = "floor"
    columns |= {header: [shown(row[key], ".3e") for row in rows] for header, key in keys.items()}
    table(list(columns), list(zip(*columns.values(), strict=True)))


def _print(found: "budget.Sensitivities") -> None:
    static = f", on top of {found.static.ref}" if found.static else ""
    caveats = "".join(f", with its {caveat}" for caveat in floor_source(found.floor_assumed).caveats)
    say(f"Sensitivities of {found.matrix.ref}{caveats}{static}:")
    _print_coefficients(found.rows, found.by, "pm")
    if in_own_units := [row for row in found.rows if row["unit"]]:
        say()
        _print_coefficients(in_own_units, found.by, "unit")
    moving = "each row of a mode, independently" if found.by == "mode" else "that row alone"
    approximate = " It is APPROXIMATE." if found.approximate else ""
    say(f"Stability² = (a σ)² + (b σ²)².{approximate}")
    say(f"σ is the spread in {moving}.")


def sensitivities(
    context: typer.Context,
    matrix: Matrix,
    zones: Zones = None,
    static: Static = None,
    by: Annotated[
        str, Option(metavar="mode|row", help="A mode on every segment, independently; or each row alone.")
    ] = "mode",
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="Write them as .csv, .xlsx or .json.")
    ] = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Contrast per pm² and stability per pm, by mode and zone.

    A spread σ has stability² = (a σ)² + (b σ²)². A mode with a unit of its own, such as mK, is given per that unit too.

    \b
    Examples:
      budget sensitivities --matrix ptt --zones 3.4,4.5,6,12
      budget sensitivities --matrix ptt --static phasing --by row -o rows.csv
    """
    found = budget.sensitivities(
        database(context), matrix=matrix, zones=zones, static=static, by=by, file=output, force=force
    )

    def render() -> None:
        if found.path:
            say(f"Wrote {found.path} from {found.matrix.ref}.")
        else:
            _print(found)

    emit(as_json, found.as_json(), render, found.warnings)
