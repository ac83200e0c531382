"""`budget log`, `show`, `diff`, `query`, `tag` and `verify`."""

import sys
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

import budget
from budget.cli.options import AsJson, Force, Message, Ref, database
from budget.cli.output import emit, progress_bar, say, warn
from budget.cli.views.changes import print_difference
from budget.cli.views.history import print_entries, print_rows, print_verification
from budget.cli.views.reports import report_written
from budget.errors import choose

AnyRef = Annotated[str | None, Argument(metavar="REF", help="Only this. Default: everything.")]
_DEFAULT_ROWS = 200


def log(
    context: typer.Context,
    ref: AnyRef = None,
    kind: Annotated[
        str | None,
        Option("--kind", metavar="KIND", help="design, matrix, covariance, loop, budget, trade, run, export or tag."),
    ] = None,
    author: Annotated[str | None, Option(metavar="NAME", help="Only what this author stored.")] = None,
    since: Annotated[str | None, Option(metavar="DATE", help="A date or time in UTC, such as 2030-01-31.")] = None,
    until: Annotated[str | None, Option(metavar="DATE", help="Likewise; the day itself is included.")] = None,
    tag: Annotated[str | None, Option(metavar="LABEL", help="What this tag has marked, and its moves.")] = None,
    limit: Annotated[int, Option(metavar="N", help="How many entries; 0 for all.")] = 20,
    as_json: AsJson = False,
) -> None:
    """The history, newest first, one line for each entry.

    \b
    Examples:
      budget log stability
      budget log --kind run --since 2030-01-01 --limit 0
    """
    entries = budget.log(
        database(context), ref, kind=kind, author=author, since=since, until=until, tag=tag, limit=limit
    )
    emit(as_json, {"entries": [vars(entry) for entry in entries]}, lambda: print_entries(entries))


def show(
    context: typer.Context,
    ref: Ref,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="Write a budget as .toml or .yaml, to edit.")
    ] = None,
    list_all: Annotated[bool, Option("--all", help="List every tolerance and every user.")] = False,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """One stored thing, what it came from, and what uses it.

    \b
    Examples:
      budget show luvoir@2
      budget show stability -o stability.toml
    """
    from budget.cli.views.runs import print_shown

    db = database(context)
    if output is not None:
        report_written(budget.export_budget_file(db, ref, output, force=force), as_json)
        return
    shown = budget.show(db, ref, limit=0 if list_all else 20)
    warnings = [*shown.superseded, *(shown.run.all_warnings if shown.run else shown.thing.warnings)]
    emit(as_json, shown.as_json(), lambda: print_shown(shown, list_all), warnings)


def diff(
    context: typer.Context,
    old: Annotated[str, Argument(metavar="REF", help="The earlier one.")],
    new: Annotated[str, Argument(metavar="REF", help="The later one.")],
    as_json: AsJson = False,
) -> None:
    """What changed, and why the contrast moved. Takes two designs, matrices, covariances, loops, budgets or runs.

    \b
    Example:
      budget diff stability@PDR stability
    """
    difference = budget.diff(database(context), old, new)
    data = vars(difference) | {"identical": difference.identical}
    emit(as_json, data, lambda: print_difference(difference), difference.warnings)


def query(
    context: typer.Context,
    sql: Annotated[str | None, Argument(metavar="SQL", help="One read-only SELECT, in place of the filters.")] = None,
    view: Annotated[
        str | None, Option(metavar="runs|tolerances|margins|zones", help="Which view. Default: runs.")
    ] = None,
    matrix: Annotated[str | None, Option(metavar="REF", help="Only runs on this matrix.")] = None,
    design: Annotated[str | None, Option(metavar="REF", help="Only runs on this design.")] = None,
    cov: Annotated[str | None, Option(metavar="REF", help="Only runs on this covariance.")] = None,
    budget_ref: Annotated[str | None, Option("--budget", metavar="REF", help="Only runs of this budget.")] = None,
    basis: Annotated[str | None, Option("--basis", metavar="BASIS", help="Only allocations in this basis.")] = None,
    target: Annotated[str | None, Option(metavar="C", help="Only runs with this target.")] = None,
    segment: Annotated[str | None, Option(metavar="N|NAME", help="The history of this segment's tolerance.")] = None,
    term: Annotated[
        str | None, Option(metavar="PATH", help="The history of this term of --budget, through its renames.")
    ] = None,
    case: Annotated[str | None, Option(metavar="NAME", help="Only this case of a budget, such as base.")] = None,
    where: Annotated[
        list[str] | None, Option(metavar="CONDITION", help="Such as 'tightest_pm>10'; can be repeated.")
    ] = None,
    sort: Annotated[
        list[str] | None, Option(metavar="[-]COLUMN", help="Sort by this; - for descending. Default: newest first.")
    ] = None,
    limit: Annotated[
        int | None, Option(metavar="N", help=f"0 for all. Default: {_DEFAULT_ROWS}; all for SQL, CSV and files.")
    ] = None,
    form: Annotated[str, Option("--format", metavar="table|csv|json", help="What to print.")] = "table",
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="Write .csv, .json or .xlsx instead.")
    ] = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Ask the history, by filters or in SQL.

    The views are run_summary, tolerance_history, margin_history and zone_history.

    \b
    Examples:
      budget query --target 1e-10 --sort -tightest_pm
      budget query --segment 12 --matrix luvoir -o segment-12.xlsx
      budget query "SELECT design, max(tightest_pm) FROM run_summary GROUP BY 1"
    """
    form = choose(form, ("table", "csv", "json"), "format")
    equalities = [f"{key}={value}" for key, value in (("basis", basis), ("target", target)) if value is not None]
    if limit is None:
        limit = 0 if sql is not None or output or form == "csv" else _DEFAULT_ROWS
    result = budget.query(
        database(context),
        sql,
        view=view,
        matrix=matrix,
        design=design,
        cov=cov,
        budget=budget_ref,
        segment=segment,
        term=term,
        case=case,
        where=[*equalities, *(where or [])],
        sort=sort or (),
        limit=limit,
    )
    path = budget.export_query(result, output, force=force) if output else None

    def render() -> None:
        if path:
            say(f"Wrote {len(result.rows)} rows to {path}.")
        elif form == "csv":
            sys.stdout.write(result.csv())
        else:
            print_rows(result, brief=sql is None, clauses=[*(where or []), *(sort or [])])

    emit(as_json or form == "json", vars(result), render)
    if result.truncated:
        warn([f"Only the first {limit} rows are given; --limit 0 gives all."], "Note")


def tag(
    context: typer.Context,
    ref: Ref,
    label: Annotated[str, Argument(metavar="LABEL", help="The baseline's name.")],
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Name a baseline, for use as NAME@LABEL. A tag that is moved keeps its history.

    \b
    Example:
      budget tag stability@3 PDR -m "As presented"
    """
    tagged = budget.tag(database(context), ref, label, message=message)
    when = "now" if tagged.created else "already"
    moved = f", moved from {tagged.moved_from}" if tagged.moved_from else ""
    emit(as_json, vars(tagged), lambda: say(f"{tagged.ref} is {when} tagged {label}{moved}."))


def verify(
    context: typer.Context,
    ref: AnyRef = None,
    rebuild: Annotated[bool, Option("--rebuild", help="Build matrices again from their designs too.")] = False,
    as_json: AsJson = False,
) -> None:
    """Rehash what is stored and recompute the runs. Exit status 1 if anything is damaged.

    \b
    Example:
      budget verify stability@PDR --rebuild
    """
    with progress_bar() as progress:
        verification = budget.verify(database(context), ref, rebuild=rebuild, progress=progress)
    emit(as_json, vars(verification) | {"ok": verification.ok}, lambda: print_verification(verification))
    if not verification.ok:
        raise typer.Exit(1)
