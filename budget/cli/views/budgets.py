"""A budget's update, and its status."""

import shlex
from collections.abc import Sequence

import budget
from budget.cli.output import facts, say
from budget.cli.views.changes import print_changes, print_margin_changes
from budget.cli.views.compliance import print_compliance
from budget.cli.views.metrics import metric_facts, print_zones
from budget.cli.views.reports import unchanged_text
from budget.cli.views.statistics import print_model_check, print_statistics, target_text, total_text
from budget.cli.views.tree import print_tree
from budget.model.verdicts import has_light_in_quadrature
from budget.store.findings import findings_of


def print_update(update: "budget.BudgetUpdate") -> None:
    if update.dry_run:
        say(f"Dry run on {update.version.ref}; nothing was stored.")
    elif update.version.created:
        say(f"Stored budget {update.version.ref} as run@{update.run}.")
    else:
        say(unchanged_text(update.version))
    print_changes("Changes", update.changes)
    print_margin_changes(update.margin_changes)
    print_tree(update.outcome)
    say("At the current estimates:")
    findings = findings_of(update.outcome)
    print_statistics(update.outcome, findings)
    print_model_check(findings)
    print_compliance(update.outcome)


def _faults(status: "budget.BudgetStatus") -> list[str]:
    causes_by_fault = {
        "OVER BUDGET": status.over,
        "NOT PROVEN": status.unproven,
        "STALE": status.stale,
        "SUPERSEDED": status.superseded,
    }
    return [fault for fault, causes in causes_by_fault.items() if causes]


def _verdict(status: "budget.BudgetStatus") -> str:
    if not status.ok:
        return " and ".join(_faults(status))
    runs = [status.run, *status.run.cases]
    findings = [findings_of(run) for run in runs]
    if any(each.judged and each.judged.approximate for each in findings):
        return "within budget by the approximation, and up to date"
    checks = [each.model_check for each in findings]
    if any(check.doubted and not check.method for check in checks):
        return "within budget by the quadratic model, and up to date"
    unestimated = [term for run in runs for term in run.terms if term.estimate is None]
    if len(unestimated) == len(status.run.terms) * len(runs):
        return "no estimates yet, and up to date"
    return "within budget as far as estimated, and up to date" if unestimated else "within budget and up to date"


def _doubts(status: "budget.BudgetStatus") -> str:
    parts = (status, *status.cases)
    applies = {
        "exact optics may give more than the model": any(part.doubt.at_most for part in parts),
        "a stated estimate is over": any(term.is_stated_over for part in parts for term in part.run.terms),
        "contrasts add to more than their root-sum-square": any(
            has_light_in_quadrature(part.run, part.run.estimated_terms)
            for part in parts
            if not findings_of(part.run).is_stability
        ),
    }
    return ", or ".join(doubt for doubt, holds in applies.items() if holds)


def _print_status(status: "budget.BudgetStatus") -> None:
    run = status.run
    say(f"{status.ref} ({run.ref}): {_verdict(status)}")
    print_tree(run)
    findings = findings_of(run)
    if findings.judged:
        facts(metric_facts(run, findings.judged))
        print_zones(findings.judged, findings.confidence)
    else:
        say(total_text(run) if run.std is None else f"Mean {run.mean:.4g}; target {target_text(run)}.")
    print_compliance(run)
    if status.over:
        say(f"Over budget: {', '.join(status.over)}.")
    if status.unproven:
        say(f"Not proven, since {_doubts(status)}: {', '.join(status.unproven)}.")
    for reason in status.superseded:
        say(f"Superseded: {reason}")
    if status.superseded:
        say(f"`budget update {shlex.quote(run.inputs['budget'].name)} --refresh` computes it again.")
    for stale in status.stale:
        say(f"Stale: {stale['kind']} {stale['ref']} is superseded by {stale['newest']}. {stale['cure']}")


def print_statuses(statuses: Sequence["budget.BudgetStatus"]) -> None:
    if not statuses:
        say("There are no budgets yet; `budget create` makes one.")
    for index, status in enumerate(statuses):
        if index:
            say()
        _print_status(status)
