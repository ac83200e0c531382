"""What a reviewer asks of a budget's version: whether it stands, and what changed since its baseline."""

from collections.abc import Mapping

from sqlalchemy import Connection

from budget.analysis.changes import changes, name_changes
from budget.model.results import Json
from budget.model.verdicts import Doubt
from budget.report.review.flow_down import FlowDown
from budget.report.review.history import Baseline, BudgetReview
from budget.report.review.standings import JudgedCase, Standings
from budget.store.budget_history import tags_by_number
from budget.store.budgets import budget_settings
from budget.store.database import Database, reading
from budget.store.findings import findings_of
from budget.store.runs import Run, run_of_budget
from budget.store.term_ids import renamed_between
from budget.store.versions import Version, find_version, newest_number, parents_of
from budget.workflows.budgets.status import BudgetStatus, disputing_validation, status_of_run
from budget.workflows.budgets.status_words import CLEAN, reasons_of, verdict_of


def flow_down_of(db: Database, run: Run) -> FlowDown:
    """With `status`'s verdict in its caption, unless that is clean."""
    status = status_of_run(db, run)
    cases = []
    for case in (status, *status.cases):
        findings = findings_of(case.run)
        with reading(db) as connection:
            is_disputed = disputing_validation(connection, case.run) is not None
        is_in_doubt = is_disputed or bool(case.superseded) or findings.model_check.model_holds is False
        cases.append(JudgedCase(case.run, findings, case.doubt, is_in_doubt))
    verdict = verdict_of(status)
    cautions = [] if verdict == CLEAN else [f"Status: {verdict}."]
    return FlowDown(Standings(cases), cases[0].findings.measure(run.unit), cautions)


def _settings(connection: Connection, budget: Version, renamed: Mapping[str, str]) -> Json:
    return budget_settings(budget.content, parents_of(connection, budget), renamed)


def _baseline(connection: Connection, budget: Version, tags: Mapping[int, list[str]]) -> Baseline | None:
    number = max((number for number in tags if number < budget.version), default=budget.version - 1)
    earlier = find_version(connection, budget.name, number)
    if earlier is None:
        return None
    renamed = renamed_between(connection, earlier, budget)
    changed = changes(_settings(connection, earlier, renamed), _settings(connection, budget, {}))
    run = run_of_budget(connection, earlier)
    standings = Standings([JudgedCase(case, findings_of(case), Doubt(), False) for case in (run, *run.cases)])
    return Baseline(
        version=earlier,
        tags=tags.get(number, []),
        changes=[*name_changes(renamed), *changed],
        terms={renamed.get(name, name): standings.worst(name) for name in standings.names},
    )


def load_review(db: Database, status: BudgetStatus) -> BudgetReview:
    budget = status.run.inputs["budget"]
    verdict = verdict_of(status)
    with reading(db) as connection:
        tags = tags_by_number(connection, budget.name)
        return BudgetReview(
            version=budget,
            newest_version=newest_number(connection, budget.name),
            tags=tags.get(budget.version, []),
            verdict=verdict,
            tone="red" if status.over else "green" if verdict == CLEAN else "amber",
            reasons=list(reasons_of(status)),
            stale=[f"{each['newest']} replaces {each['ref']}" for each in status.stale],
            is_over=bool(status.over),
            baseline=_baseline(connection, budget, tags),
        )
