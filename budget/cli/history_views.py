"""How the log, lineage, differences and query results read in a terminal."""

import re
from collections.abc import Sequence

import budget
from budget.cli import views
from budget.cli.output import facts, say, table

# What a terminal has room for, of each view.
_BRIEF = {
    "sigma_pm": ("run", "matrix", "target", "term", "label", "sigma_pm", "pupil_rms_pm"),
    "allocation": ("run", "budget", "budget_version", "term", "allocation", "estimate", "margin"),
    "p99": ("run", "kind", "matrix", "basis", "target", "mean", "tightest_pm", "tightest_pupil_rms_pm"),
}


def entries(found: Sequence["budget.Entry"]) -> None:
    for entry in found:
        marks = f" [{', '.join(entry.tags)}]" if entry.tags else ""
        say(
            f"{entry.time[:16].replace('T', ' ')}  {entry.kind:<10}  {entry.ref}{marks}  by {entry.author}",
            indent="    ",
        )
        for line in filter(None, (entry.summary, *entry.message.split("\n"))):
            say(f"    {line}", indent="    ")
    if not found:
        say("No entry matches.")


def thing(found: "budget.Shown", every: bool) -> None:
    shown = found.thing
    if isinstance(shown, budget.Version):
        say(f"{shown.ref}: {shown.kind}, {shown.summary}")
        how = {
            "Description": shown.content.get("description"),
            "Made by": shown.making,
        }
        how |= {"Throughput": shown.details.get("throughput"), "Notes": "\n".join(shown.details.get("notes", []))}
        how["Files"] = "\n".join(
            f"{each['file']} ({each['sha256'][:12]})" for each in shown.details.get("sources", {}).values()
        )
    else:
        views.run_results(shown, every)
        say()
        how = {"Software": ", ".join(f"{name} {version}" for name, version in shown.software.items())}
    stamp = {
        "By": f"{shown.author}, {shown.time}",
        "Message": shown.message,
        "Tags": ", ".join(found.tags),
        "SHA-256": shown.sha256,
    }
    facts((stamp | how).items())
    if found.run and found.run is not shown:
        say()
        views.run_results(found.run, every)
    if found.came_from:
        say("\nCame from:")
    for each in found.came_from:
        say(f"  {'  ' * each['depth']}{each['ref']} ({each['role']}, {each['sha256'][:12]})", indent="      ")
    if found.used_by:
        say("\nUsed by:")
    for each in found.used_by:
        say(f"  {each['ref']} ({each['kind']}): {each['summary']}", indent="      ")
    if found.more_users:
        say("  and more; --all lists them")


def difference(found: "budget.Difference") -> None:
    say(f"{found.old} → {found.new}" + (": no difference" if found.identical else ""))
    views.changes("Inputs", found.inputs)
    views.changes("Parameters", found.parameters)
    views.changes("Results", found.results)
    views.margin_changes(found.margins)
    for each in found.arrays:
        if each["relative_change"] is None:
            say(f"Array {each['key']}: shape {each['old'] or 'none'} → {each['new'] or 'none'}")
        else:
            say(f"Array {each['key']} differs by {each['relative_change']:.3g} of its norm.")
    if found.attribution and not found.identical:
        say("Change in mean contrast, by cause:")
        parts = found.attribution | {"total": sum(found.attribution.values())}
        facts((cause, f"{part:+.4e}") for cause, part in parts.items())
    if found.moved:
        say(f"Moved most ({found.moved[0]['quantity']}):")
        table(
            ["Label", "Old", "New", "Change"],
            [[row["label"], row["old"], row["new"], views.percent(row["change"])] for row in found.moved],
        )


def rows(result: "budget.QueryResult", brief: bool, wanted: Sequence[str]) -> None:
    """With `brief`, a view's main columns and those that were filtered or sorted by."""
    columns = result.columns
    if not result.rows:
        say("No row matches.")
        return
    if brief:
        main = next(names for sign, names in _BRIEF.items() if sign in columns)
        named = {*main, *(re.findall(r"\w+", text)[0] for text in wanted)}
        columns = [
            name for name in columns if name in named and any(row[name] not in (None, "") for row in result.rows)
        ]
    table(columns, [[row[name] for name in columns] for row in result.rows])
