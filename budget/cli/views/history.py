"""The log, the rows of a query, and what `verify` found."""

import re
from collections.abc import Sequence

import budget
from budget.cli.output import say, say_in_one_line, table
from budget.model.metrics import CONTRAST
from budget.model.tree import BASE_CASE

# What a terminal has room for, of each view. A view is known by a column that only it has.
_MAIN_COLUMNS = {
    "sigma_pm": ("run", "matrix", "target", "term", "label", "sigma_pm", "pupil_rms_pm"),
    "allocation": ("run", "budget", "budget_version", "term", "allocation", "estimate", "margin"),
    "binds": ("run", "matrix", "zone", "floor", "mean", "target", "margin"),
    "p99": ("run", "kind", "matrix", "basis", "target", "mean", "tightest_pm", "tightest_pupil_rms_pm"),
}
_CAVEATS = (
    "floor_assumed",
    "approximate",
    "stability",
    "zone",
    "tightest_rate",
    "drift",
)  # shown whenever a row has one


def _entry_line(entry: "budget.Entry", kind_width: int) -> str:
    """The message comes before the summary, since a narrow terminal loses the end."""
    minute = entry.time[:16].replace("T", " ")
    tags = f" [{', '.join(entry.tags)}]" if entry.tags else ""
    words = " ".join(" | ".join(filter(None, (entry.message, entry.summary))).split())
    return f"{minute}  {entry.kind:<{kind_width}}  {entry.ref}{tags}  by {' '.join(entry.author.split())}: {words}"


def print_entries(entries: Sequence["budget.Entry"]) -> None:
    if not entries:
        say("No entry matches.")
    kind_width = max((len(entry.kind) for entry in entries), default=0)
    for entry in entries:
        say_in_one_line(_entry_line(entry, kind_width))


def _brief_columns(result: "budget.QueryResult", clauses: Sequence[str]) -> list[str]:
    main = next(names for telltale, names in _MAIN_COLUMNS.items() if telltale in result.columns)
    mentioned = [re.findall(r"\w+", clause)[0] for clause in clauses]
    wanted = [name for name in result.columns if name in main or name in mentioned]
    if any(row["case_name"] not in (None, BASE_CASE) for row in result.rows) and "case_name" not in wanted:
        wanted.insert(1, "case_name")
    if any(row["metric"] != CONTRAST for row in result.rows) and "metric" not in wanted:
        wanted.append("metric")
    if "sigma" in result.columns and any(row["drift"] for row in result.rows):
        wanted += [name for name in ("sigma", "unit") if name not in wanted]
    if "allocation" in wanted and "unit" not in wanted and any(row["unit"] != CONTRAST for row in result.rows):
        wanted.append("unit")
    wanted += [name for name in _CAVEATS if name not in wanted and any(row.get(name) for row in result.rows)]
    return [name for name in wanted if any(row[name] not in (None, "") for row in result.rows)]


def print_rows(result: "budget.QueryResult", brief: bool, clauses: Sequence[str]) -> None:
    """With `brief`, a view's main columns and those that `clauses` filter or sort by."""
    if not result.rows:
        say("No row matches.")
        return
    columns = _brief_columns(result, clauses) if brief else result.columns
    table(columns, [[row[name] for name in columns] for row in result.rows])


def _verdict(verification: "budget.Verification") -> str:
    if not verification.ok:
        return f"{len(verification.problems)} problem(s)"
    superseded = {each["ref"] for each in verification.superseded}
    return f"all intact, and {len(superseded)} superseded" if superseded else "all agree"


def print_verification(verification: "budget.Verification") -> None:
    for problem in verification.problems:
        say(f"{problem['ref']}: {problem['problem']}")
    for superseded in verification.superseded:
        say(f"{superseded['ref']} is superseded. {superseded['reason']}")
    counts = ", ".join(f"{count} {kind}" for kind, count in verification.checked.items())
    say(f"Checked {counts}: {_verdict(verification)}.")
