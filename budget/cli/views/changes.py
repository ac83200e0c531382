"""What changed between two versions or runs."""

from collections.abc import Sequence
from itertools import groupby

import budget
from budget.cli.output import facts, say, table
from budget.results.changes import Change, MarginChange
from budget.text import percent, shown

_MOST_LISTED = 40


def print_changes(title: str, changes: Sequence[Change]) -> None:
    if not changes:
        return
    say(f"{title}:")
    for change in changes[:_MOST_LISTED]:
        say(f"  {change['key']}: {shown(change['old'], '.6g')} → {shown(change['new'], '.6g')}", indent="    ")
    if len(changes) > _MOST_LISTED:
        say(f"  and {len(changes) - _MOST_LISTED} more; --json lists them all")


def _margin_name(margin: MarginChange) -> str:
    return f"{margin['case']}: {margin['name']}" if "case" in margin else margin["name"]


def print_margin_changes(margins: Sequence[MarginChange]) -> None:
    changes = [
        Change(key=_margin_name(margin), old=percent(margin["old"]), new=percent(margin["new"])) for margin in margins
    ]
    print_changes("Margins", changes)


def _print_array_changes(difference: "budget.Difference") -> None:
    for array in difference.arrays:
        if array["relative_change"] is None:
            say(f"Array {array['key']}: shape {array['old'] or 'none'} → {array['new'] or 'none'}")
        else:
            say(f"Array {array['key']} differs by {array['relative_change']:.3g} of its norm.")


def _print_attribution(difference: "budget.Difference") -> None:
    if difference.attribution and not difference.identical:
        say("Change in mean contrast, by cause:")
        by_cause = difference.attribution | {"total": sum(difference.attribution.values())}
        facts((cause, f"{contrast:+.4e}") for cause, contrast in by_cause.items())


def _print_moved(difference: "budget.Difference") -> None:
    for quantity, moved in groupby(difference.moved, key=lambda row: row["quantity"]):
        say(f"Moved most ({quantity}):")
        rows = [[row["label"], row["old"], row["new"], percent(row["change"])] for row in moved]
        table(["Label", "Old", "New", "Change"], rows)


def print_difference(difference: "budget.Difference") -> None:
    verdict = ": no difference" if difference.identical else ""
    say(f"{difference.old} → {difference.new}{verdict}")
    print_changes("Inputs", difference.inputs)
    print_changes("Parameters", difference.parameters)
    print_changes("Results", difference.results)
    print_margin_changes(difference.margins)
    _print_array_changes(difference)
    _print_attribution(difference)
    _print_moved(difference)


def _print_changed_cells(trace: "budget.Trace") -> None:
    changes = []
    for change in trace.changes:
        name = f"{change['cell']} ({change['setting']})" if change["setting"] else change["cell"]
        changes.append(Change(key=name, old=change["old"], new=change["new"]))
    print_changes(f"{len(changes)} cell(s) changed", changes)
    if not trace.modified:
        say("No cell has changed.")


def print_trace(file_name: str, trace: "budget.Trace") -> None:
    say(f"{file_name} is {trace.ref}, exported by {trace.exported['author']} at {trace.exported['time']}.")
    facts((each["role"], each["ref"]) for each in trace.inputs)
    if not trace.exported["path"].lower().endswith(".html"):
        _print_changed_cells(trace)
    elif trace.modified:
        say("The page has been ALTERED since, or saved again by a browser. Export it again to compare.")
    else:
        say("The page has not changed.")
