"""A run or a trade as a workbook's bytes."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from budget.report.workbook.workbooks import run_workbook, trade_workbook
from budget.report.workbook.writer.xlsx import xlsx_bytes
from budget.store.database import Database
from budget.store.run_details import findings_of
from budget.store.runs import Run
from budget.store.versions import Version
from budget.workflows.integrity.superseding import Reviewed
from budget.workflows.outputs.recording import Export, new_token
from budget.workflows.outputs.report_content import load_compared_runs, load_run_content, load_trade_results
from budget.workflows.outputs.tracing import snapshot_arrays


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A large workbook is many objects and no garbage; scanning them takes a quarter of its time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _pngs(db: Database, subject: Run | Version) -> dict[str, bytes]:
    """By kind. These are the only figures of a workbook that need Matplotlib, which is slow to import."""
    if isinstance(subject, Run) and not (findings_of(subject).judged and "matrix" in subject.inputs):
        return {}
    from budget.report.figures.canvas import encode
    from budget.workflows.outputs.run_figures import run_figures
    from budget.workflows.outputs.trade_figures import trade_figures

    figures = run_figures(db, subject) if isinstance(subject, Run) else trade_figures(db, subject)
    kinds = ("separation", "pixels") if isinstance(subject, Run) else ("pareto", "map")
    return {kind: encode(figures[kind]()) for kind in kinds if kind in figures}


def as_workbook(db: Database, subject: Reviewed | Version, with_figures: bool) -> Export:
    token = new_token()
    stored = subject.run if isinstance(subject, Reviewed) else subject
    pngs = _pngs(db, stored) if with_figures else {}
    with _collector_paused():
        if isinstance(subject, Reviewed):
            content = load_run_content(db, subject, token, with_maps=with_figures)
            book = run_workbook(content, with_figures, list(pngs.values()))
        else:
            book = trade_workbook(load_trade_results(db, subject, token), load_compared_runs(db, subject), pngs)
        arrays = snapshot_arrays(book.snapshot)
        return Export(stored, xlsx_bytes(book), token, arrays)
