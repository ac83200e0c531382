"""A budget's update, and its status."""

from collections.abc import Sequence

import budget
from budget.cli.output import emit, facts, say, table, warn
from budget.cli.views.changes import print_changes, print_margin_changes
from budget.cli.views.reports import unchanged_text
from budget.cli.views.statistics import (
    metric_facts,
    print_model_check,
    print_statistics,
    print_zones,
    target_text,
    total_text,
)
from budget.cli.views.tolerances import print_compliance
from budget.cli.views.tree import print_tree, print_verdict
from budget.store.run_details import findings_of


def _print_reading(update: "budget.BudgetUpdate") -> None:
    reading = update.reading
    if reading is None:
        return
    say(f"The headings are in {reading.headings.lower()}.")
    table(["Heading", "Key", "Unit"], [(each.heading, each.key or "not used", each.unit) for each in reading.columns])
    table(["From", "Term"], [(each.place, each.fate) for each in reading.terms])
    if reading.left_out:
        table(["Left out", "Text", "Because"], [(each.place, each.text, each.fate) for each in reading.left_out])


def print_update(update: "budget.BudgetUpdate") -> None:
    _print_reading(update)
    if update.dry_run:
        say(f"Dry run on {update.version.ref if update.version.version else 'a new budget'}; nothing was stored.")
    elif update.version.created:
        say(f"Stored budget {update.version.ref} as run@{update.run}.")
    else:
        say(unchanged_text(update.version))
    print_changes("Changes", update.changes)
    print_margin_changes(update.margin_changes)
    print_tree(update.outcome, update.assessment)
    say("At the current estimates:")
    findings = findings_of(update.outcome)
    print_statistics(update.outcome, findings)
    print_model_check(findings)
    print_compliance(update.outcome)
    print_verdict(update.assessment)


def _print_status(status: "budget.BudgetStatus") -> None:
    run = status.run
    say(f"{status.ref} ({run.ref}): {status.verdict.headline}")
    print_tree(run, status.assessment)
    findings = findings_of(run)
    if findings.judged:
        facts(metric_facts(run, findings.judged))
        print_zones(findings.judged, findings.confidence)
    else:
        say(total_text(run) if run.std is None else f"Mean {run.mean:.4g}; target {target_text(run)}.")
    print_compliance(run)
    print_verdict(status.assessment)


def print_statuses(statuses: Sequence["budget.BudgetStatus"]) -> None:
    if not statuses:
        say("There are no budgets yet; `budget create` makes one.")
    for index, status in enumerate(statuses):
        if index:
            say()
        _print_status(status)


def report_update(update: "budget.BudgetUpdate", as_json: bool) -> None:

    emit(as_json, update.as_json() if as_json else None, lambda: print_update(update), update.warnings)
    if as_json and not update.version.created and not update.dry_run:
        warn([unchanged_text(update.version)], "Note")
