"""Queries over the history, by filters or in SQL."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from sqlalchemy import Connection

from budget.errors import BudgetError, suggest
from budget.model.results import Json
from budget.report.delimited import to_csv
from budget.specs import units
from budget.store.database import Database, reading
from budget.store.queries import filter_view, is_text, run_sql, view_columns
from budget.store.refs import resolve_version
from budget.text import check_text
from budget.workflows.history.browsing import moment, require_limit

if TYPE_CHECKING:
    import pandas as pd

_SHORT_NAMES = {"runs": "run_summary", "tolerances": "tolerance_history", "margins": "margin_history"}


@dataclass(frozen=True)
class QueryResult:
    """Rows as objects by column name. `truncated` says that the limit cut them short."""

    columns: list[str]
    rows: list[Json]
    truncated: bool = False

    def csv(self) -> str:
        """The rows as CSV, with an apostrophe before any text that a spreadsheet would run."""
        return to_csv(self.columns, self.rows)

    def frame(self) -> "pd.DataFrame":
        """The rows as a pandas DataFrame."""
        import pandas as pd

        return pd.DataFrame(self.rows, columns=self.columns)


def _column(name: str, columns: list[str]) -> str:
    if name not in columns:
        raise BudgetError(f"This view has no column '{name}'.", suggest(name, columns))
    return name


def _condition(text: str, columns: list[str]) -> tuple[str, str, Any]:
    found = re.fullmatch(r"\s*(\w+)\s*(<=|>=|!=|==?|<|>)\s*(.*?)\s*", check_text(text, "condition"), re.DOTALL)
    if not found:
        raise BudgetError(f"'{text}' is not a condition.", "Write it like 'tightest_pm>10' or 'basis=mode'.")
    name, comparison, value = _column(found[1], columns), found[2].replace("==", "="), found[3]
    if name == "time":
        return name, comparison, moment(value)
    if is_text(name):
        return name, comparison, value
    number = units.number(value, name)
    return name, comparison, int(number) if number.is_integer() and abs(number) < 2**31 else number


def _named(connection: Connection, kind: str, ref: str, columns: list[str]) -> Iterator[tuple[str, str, Any]]:
    """A bare name selects all of its versions."""
    version = resolve_version(connection, ref, kind)
    yield _column(kind, columns), "=", version.name
    if ref != version.name:
        yield f"{kind}_version", "=", version.version


def query(
    db: Database,
    sql: str | None = None,
    *,
    view: str | None = None,
    matrix: str | None = None,
    design: str | None = None,
    cov: str | None = None,
    budget: str | None = None,
    segment: int | str | None = None,
    where: Sequence[str] = (),
    sort: Sequence[str] = (),
    limit: int = 0,
) -> QueryResult:
    """One read-only SELECT, or else a view filtered by inputs and by conditions such as "tightest_pm>10".

    The default view is run_summary, or tolerance_history with `segment`, a number or a name. `sort` names
    columns, with "-" for
    descending; the default is newest first.
    """
    named, more = (
        {"matrix": matrix, "design": design, "covariance": cov, "budget": budget},
        require_limit(limit) and limit + 1,
    )
    with reading(db) as connection:
        if sql is not None:
            if view or where or sort or segment is not None or any(named.values()):
                raise BudgetError("Filters do not apply to SQL.", "Put them in the statement, or leave the SQL out.")
            found = run_sql(connection, check_text(sql.replace("\r", ""), "SQL"))
        else:
            view = _SHORT_NAMES.get(view or ("runs" if segment is None else "tolerances"), view or "")
            columns = view_columns(connection, view)
            by = "segment" if str(segment).strip().isdecimal() else "segment_name"
            texts = [*where, *([] if segment is None else [f"{by}={segment}"])]
            conditions = [_condition(text, columns) for text in texts]
            conditions += [
                each for kind, ref in named.items() if ref for each in _named(connection, kind, ref, columns)
            ]
            for key in sort:
                _column(key.lstrip("-"), columns)
            order = [*sort, "-run", *(["position"] if "position" in columns else [])]
            found = filter_view(connection, view, conditions, order, more)
    return QueryResult(found.columns, found.rows[: limit or None], 0 < limit < len(found.rows))
