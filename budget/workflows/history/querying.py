"""Queries over the history, by filters or in SQL."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import TYPE_CHECKING

from sqlalchemy import Connection

from budget.errors import BudgetError, suggest
from budget.model.records import Json
from budget.model.tree import TOTAL
from budget.report.delimited import to_csv
from budget.specs import units
from budget.store.budget_history import ids_of
from budget.store.database import Database, reading
from budget.store.queries import Condition, FoundRows, filter_view, is_text, run_sql, view_columns
from budget.store.refs import resolve_version
from budget.text import check_text
from budget.workflows.history.browsing import moment, require_limit, rows_to_fetch

if TYPE_CHECKING:
    import pandas as pd

_CONDITION = r"\s*(?P<column>\w+)\s*(?P<comparison><=|>=|!=|==?|<|>)\s*(?P<value>.*?)\s*"
_SHORT_NAMES = {
    "runs": "run_summary",
    "tolerances": "tolerance_history",
    "margins": "margin_history",
    "zones": "zone_history",
}


@dataclass(frozen=True)
class QueryResult:
    """The answer to a query.

    `columns` are the names in order, and `rows` has a dictionary by those names for each row.
    `truncated` says that the limit cut the rows short.
    """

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


def _require_column(name: str, columns: list[str]) -> None:
    if name not in columns:
        raise BudgetError(f"This view has no column '{name}'.", suggest(name, columns))


def _value_for(column: str, text: str) -> str | float | datetime | None:
    if column == "time":
        return moment(text)
    if is_text(column):
        return text
    number = units.number(text, column)
    return int(number) if number.is_integer() and abs(number) < 2**31 else number


def _condition(text: str, columns: list[str]) -> Condition:
    match = re.fullmatch(_CONDITION, check_text(text, "condition"), re.DOTALL)
    if not match:
        raise BudgetError(f"'{text}' is not a condition.", "Write it like 'tightest_pm>10' or 'basis=mode'.")
    column = match["column"]
    _require_column(column, columns)
    return Condition(column, match["comparison"].replace("==", "="), _value_for(column, match["value"]))


def _segment_condition(segment: int | str) -> str:
    column = "segment" if str(segment).strip().isdecimal() else "segment_name"
    return f"{column}=={segment}"


def _term_condition(connection: Connection, budget: str | None, term: str) -> str:
    if not budget:
        raise BudgetError("A term belongs to a budget.", "Name that with --budget.")
    version = resolve_version(connection, budget, "budget")
    ids = {TOTAL: TOTAL} | ids_of(connection, version)
    if term not in ids:
        raise BudgetError(f"{version.ref} has no term '{term}'.", suggest(term, ids))
    return f"term_id=={ids[term]}"  # with one sign, a name's own leading = would be taken for a second


def _input_conditions(connection: Connection, kind: str, ref: str, columns: list[str]) -> Iterator[Condition]:
    """A bare name selects all of its versions."""
    version = resolve_version(connection, ref, kind)
    _require_column(kind, columns)
    yield Condition(kind, "=", version.name)
    if ref != version.name:
        yield Condition(f"{kind}_version", "=", version.version)


def _order(sort: Sequence[str], columns: list[str]) -> list[str]:
    """Ties go to the newest run, and within a run to the order of its rows."""
    for key in sort:
        _require_column(key.lstrip("-"), columns)
    return [*sort, "-run", "position"] if "position" in columns else [*sort, "-run"]


def _filtered(
    connection: Connection, view: str, where: Sequence[str], inputs: Mapping[str, str], sort: Sequence[str], limit: int
) -> FoundRows:
    view = _SHORT_NAMES.get(view, view)
    columns = view_columns(connection, view)
    conditions = [_condition(text, columns) for text in where]
    for kind, ref in inputs.items():
        conditions += _input_conditions(connection, kind, ref, columns)
    return filter_view(connection, view, conditions, _order(sort, columns), rows_to_fetch(limit))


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
    term: str | None = None,
    case: str | None = None,
    where: Sequence[str] = (),
    sort: Sequence[str] = (),
    limit: int = 0,
) -> QueryResult:
    """Ask the history of the database `db`, by filters or in SQL.

    `view` is "runs", the default, "tolerances", "margins" or "zones".
    `matrix`, `design`, `cov` and `budget` keep to the runs on that input; a bare name means all its versions.
    `segment`, a number or a name, keeps to one segment, and makes "tolerances" the default view.
    `term` keeps to one term of that budget, under all the names it has had, and makes "margins" the default view.
    `case` keeps to one case of a budget, such as "base".
    `where` lists further conditions, such as "tightest_pm>10".
    `sort` lists columns, with "-" in front for descending; the default is newest first.
    `limit` is the most rows to give; 0 gives all.
    `sql` is one read-only SELECT, in place of all the above but the limit.

    Returns a `QueryResult`.
    """
    require_limit(limit)
    ref_by_kind = {"matrix": matrix, "design": design, "covariance": cov, "budget": budget}
    inputs = {kind: ref for kind, ref in ref_by_kind.items() if ref}
    if segment is not None:
        where = [*where, _segment_condition(segment)]
        view = view or "tolerances"
    with reading(db) as connection:
        if term is not None:
            where = [*where, _term_condition(connection, budget, term)]
            view = view or "margins"
            if budget:  # a version only says whose name for the term this is
                inputs["budget"] = resolve_version(connection, budget, "budget").name
        if case is not None:
            where = [*where, f"case_name=={case}"]
        if sql is None:
            answer = _filtered(connection, view or "runs", where, inputs, sort, limit)
        elif view or where or sort or inputs:
            raise BudgetError("Filters do not apply to SQL.", "Put them in the statement, or leave the SQL out.")
        else:
            answer = run_sql(connection, check_text(sql.replace("\r", ""), "SQL"))
    return QueryResult(answer.columns, answer.rows[: limit or None], truncated=0 < limit < len(answer.rows))
