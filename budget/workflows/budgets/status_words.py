"""A budget's status in words, the same in the terminal, a workbook and a page."""

import shlex
from collections.abc import Iterator

from budget.model.verdicts import has_light_in_quadrature
from budget.store.findings import findings_of
from budget.workflows.budgets.status import BudgetStatus

CLEAN = "within budget and up to date"


def _faults(status: BudgetStatus) -> list[str]:
    causes_by_fault = {
        "OVER BUDGET": status.over,
        "NOT PROVEN": status.unproven,
        "STALE": status.stale,
        "SUPERSEDED": status.superseded,
    }
    return [fault for fault, causes in causes_by_fault.items() if causes]


def verdict_of(status: BudgetStatus) -> str:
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
    return "within budget as far as estimated, and up to date" if unestimated else CLEAN


def _doubts(status: BudgetStatus) -> str:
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


def reasons_of(status: BudgetStatus) -> Iterator[str]:
    """Why it fails; nothing, if it passes."""
    if status.over:
        yield f"Over budget: {', '.join(status.over)}."
    if status.unproven:
        yield f"Not proven, since {_doubts(status)}: {', '.join(status.unproven)}."
    for reason in status.superseded:
        yield f"Superseded: {reason}"
    if status.superseded:
        yield f"`budget update {shlex.quote(status.run.inputs['budget'].name)} --refresh` computes it again."
    for stale in status.stale:
        yield f"Stale: {stale['kind']} {stale['ref']} is superseded by {stale['newest']}. {stale['cure']}"
