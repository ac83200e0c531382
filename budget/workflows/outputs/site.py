"""A static site for the whole database: an index, and a page for each budget, each trade and each recent run."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from budget.errors import BudgetError
from budget.formats.files.output import FilePath, require_free
from budget.formats.files.sources import Source
from budget.report.content import RunContent
from budget.report.pages.budget_page import version_anchor
from budget.report.pages.rendering import render
from budget.report.pages.site_pages import IndexPage, budget_row, entry_row, trade_row
from budget.report.pages.tables import PageTable
from budget.store.database import Database, reading
from budget.store.entries import Entry, Stamp, recent_work
from budget.store.exports import database_id, find_export
from budget.store.refs import resolve_version
from budget.store.runs import Run, budget_ref_of, load_run, run_of_budget
from budget.store.versions import names_of
from budget.text import file_stem
from budget.workflows.integrity.superseding import review
from budget.workflows.outputs.page_export import frame_of, load_page_content, run_page, trade_page
from budget.workflows.outputs.recording import Export, new_token, write_and_record
from budget.workflows.outputs.report_content import database_name, load_trade_results
from budget.workflows.outputs.tracing import page_marks

INDEX = "index.html"
_RECENT_ENTRIES = 30


@dataclass(frozen=True)
class Site:
    """What `write_report` wrote.

    `folder` holds the site, `index` is its front page, and `pages` are those that it links to.
    `warnings` say what to know before relying on them.
    """

    folder: Path
    index: Path
    pages: list[Path]
    warnings: list[str] = field(default_factory=list)


def _file_name(kind: str, name: str) -> str:
    """It is safe in a URL, differs from all others on any file system, and stays the same from report to report."""
    if re.fullmatch(r"[a-z0-9][a-z0-9_.-]{0,49}", name):
        return f"{kind}-{name}.html"
    stem = file_stem(name.encode("ascii", "replace").decode()).lower()
    return f"{kind}-{stem}~{hashlib.sha256(name.encode()).hexdigest()[:10]}.html"


class _Pages:
    """Makes each page, and keeps where each reference leads."""

    def __init__(self, db: Database) -> None:
        self._db = db
        self._links: dict[str, str] = {}
        self.files: dict[str, Export] = {}  # by name
        self.warnings: list[str] = []

    def _add_run(self, run: Run, file: str) -> RunContent:
        reviewed = review(self._db, run)
        content = load_page_content(self._db, reviewed)
        self.files[file] = run_page(content, index=INDEX)
        self.warnings += reviewed.warnings
        return content

    def add_recent_runs(self, entries: Iterable[Entry]) -> dict[int, str]:
        """A budget's run has the page of its budget. Returns the files of the others, by number."""
        files = {}
        for number in dict.fromkeys(int(entry.ref[4:]) for entry in entries if entry.ref.startswith("run@")):
            with reading(self._db) as connection:
                budget = budget_ref_of(connection, number)
            if budget is None:
                files[number] = f"run-{number}.html"
                with reading(self._db) as connection:
                    run = load_run(connection, number)
                self._add_run(run, files[number])
                self._links[run.ref] = files[number]
            elif budget in self._links:
                self._links[f"run@{number}"] = self._links[budget]
        return files

    def add_budgets(self, names: Iterable[str]) -> PageTable:
        rows = []
        for name in names:
            with reading(self._db) as connection:
                run = run_of_budget(connection, resolve_version(connection, name, "budget"))
            file = _file_name("budget", name)
            content = self._add_run(run, file)
            for line in content.history:
                self._links[line.version.ref] = f"{file}#{version_anchor(line.version.version)}"
            rows.append(budget_row(content, file))
        return PageTable.of(rows)

    def add_trades(self, names: Iterable[str], run_files: dict[int, str]) -> PageTable:
        rows = []
        for name in names:
            with reading(self._db) as connection:
                version = resolve_version(connection, name, "trade")
            trade = load_trade_results(self._db, version, new_token())
            file = _file_name("trade", name)
            self.files[file] = trade_page(trade, run_files, index=INDEX)
            self._links[version.ref] = file
            rows.append(trade_row(trade, file))
        return PageTable.of(rows)

    def add_all(self) -> None:
        with reading(self._db) as connection:
            entries = recent_work(connection, _RECENT_ENTRIES)
            budget_names = names_of(connection, "budget")
            trade_names = names_of(connection, "trade")
            identity = database_id(connection)
        budgets = self.add_budgets(budget_names)
        trades = self.add_trades(trade_names, self.add_recent_runs(entries))
        history = PageTable.of(entry_row(entry, self._links.get(entry.ref)) for entry in entries)
        index = IndexPage(database=database_name(self._db), budgets=budgets, trades=trades, history=history)
        token = new_token()
        self.files[INDEX] = Export(None, render("index.html", frame_of(identity, token), index), token)


def _is_own_page(db: Database, path: Path) -> bool:
    """Whether this database wrote it, and nobody has changed it since."""
    marks = page_marks(Source(path)) if path.is_file() else None
    if marks is None:
        return False
    with reading(db) as connection:
        record = find_export(connection, marks.token)
    return record is not None and record.sha256 == marks.sha256


def write_report(db: Database, folder: FilePath | None = None, *, force: bool = False, message: str = "") -> Site:
    """Write a static site of the budgets, trades and recent runs in the database `db`, and record its pages.

    `folder` is where it goes; the default is ./reports/site/.
    `force` replaces any file of a page's name. Without it, only the site's own unchanged pages are replaced.
    `message` is a note for the history.

    Returns a `Site` with the pages' paths.
    """
    stamp = Stamp(db.author, message)
    root = Path("reports", "site") if folder is None else Path(folder)
    if root.exists() and not root.is_dir():
        raise BudgetError(f"'{root}' is a file.", "Name a folder for the site.")
    pages = _Pages(db)
    pages.add_all()
    files = {root / name: made for name, made in pages.files.items()}
    for path in files:
        require_free(path, force or _is_own_page(db, path))
    write_and_record(db, stamp, files, force=True)
    return Site(root, root / INDEX, [path for path in files if path.name != INDEX], pages.warnings)
