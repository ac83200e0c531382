"""A run, a budget or a trade as one page."""

from collections.abc import Mapping
from datetime import UTC, datetime

from budget.report.content import RunContent, TradeResults
from budget.report.pages.budget_page import MOST_VERSIONS, BudgetPage
from budget.report.pages.rendering import Frame, render
from budget.report.pages.run_page import RunPage
from budget.report.pages.site_pages import TradePage
from budget.report.review.history import Origin
from budget.store.database import Database
from budget.store.versions import Version
from budget.workflows.integrity.superseding import Reviewed
from budget.workflows.outputs.recording import Export, new_token
from budget.workflows.outputs.report_content import load_run_content, load_trade_results


def frame_of(database_id: str, token: str, index: str | None = None) -> Frame:
    now = datetime.now(UTC).strftime("%Y-%m-%d %H:%M UTC")
    return Frame(database_id=database_id, token=token, time=now, index=index)


def load_page_content(db: Database, reviewed: Reviewed, with_figures: bool = True) -> RunContent:
    most_versions = MOST_VERSIONS if reviewed.run.kind == "budget" else 0
    return load_run_content(db, reviewed, new_token(), with_maps=with_figures, most_versions=most_versions)


def _rendered(template: str, page: object, origin: Origin, index: str | None) -> bytes:
    return render(template, frame_of(origin.database_id, origin.token, index), page)


def run_page(content: RunContent, with_figures: bool = True, index: str | None = None) -> Export:
    if content.review:
        html = _rendered("budget.html", BudgetPage(content, content.review, with_figures), content.origin, index)
    else:
        html = _rendered("run.html", RunPage(content, with_figures), content.origin, index)
    return Export(content.run, html, content.origin.token)


def trade_page(
    trade: TradeResults, links: Mapping[int, str], with_figures: bool = True, index: str | None = None
) -> Export:
    html = _rendered("trade.html", TradePage(trade, links, with_figures), trade.origin, index)
    return Export(trade.version, html, trade.origin.token)


def as_page(db: Database, subject: Reviewed | Version, with_figures: bool) -> Export:
    if isinstance(subject, Reviewed):
        return run_page(load_page_content(db, subject, with_figures), with_figures)
    return trade_page(load_trade_results(db, subject, new_token()), {}, with_figures)
