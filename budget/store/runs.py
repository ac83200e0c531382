"""Runs: one computation each, tied to the exact versions of its inputs."""

import platform
import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from functools import cache
from typing import Any

from sqlalchemy import Connection, Row, Table, func, select

from budget import __version__
from budget.errors import BudgetError
from budget.model.corrections import FIRST_RULES
from budget.model.results import SCALARS, TOTAL, Json, Outcome, Term, Tolerance
from budget.store.canonical import digest
from budget.store.entries import array_hashes, iso, next_id
from budget.store.schema import entries, run_inputs, runs, terms, tolerances
from budget.store.versions import Version, stored_json, version_by_id

QUANTILE_COLUMNS = {"0.5": "p50", "0.9": "p90", "0.99": "p99"}
_UNHASHED = ("id", "entry_id", "matrix_id", "recipe", "sha256")
_PRINTED = (
    "run", "ref", "kind", "time", "author", "message", "sha256", "parameters", "seed", "parent_run", *SCALARS,
    "quantiles", "software", "rules", "warnings",
)  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Run(Outcome):
    """A stored computation. `kind` is evaluation, allocation, validation or budget."""

    run: int
    kind: str
    time: str
    author: str
    message: str
    sha256: str
    inputs: dict[str, Version]  # by role
    parameters: Json
    seed: int | None
    parent_run: int | None
    software: dict[str, str] = field(repr=False)
    arrays: dict[str, str] = field(repr=False)  # hashes by role
    id: int = field(repr=False)  # of its log entry
    rules: int = FIRST_RULES  # the edition that computed it

    @property
    def ref(self) -> str:
        return f"run@{self.run}"

    @property
    def estimated_terms(self) -> set[str]:
        """The terms of a budget whose estimate is a covariance."""
        return {role.removeprefix("estimate:") for role in self.inputs if role.startswith("estimate:")}

    def as_json(self) -> Json:
        """What `--json` prints."""
        data = {key: getattr(self, key) for key in _PRINTED}
        data["inputs"] = [
            {"role": role, "ref": version.ref, "sha256": version.sha256} for role, version in self.inputs.items()
        ]
        return self.details | data | outcome_lists(self)


def outcome_lists(outcome: Outcome) -> Json:
    """Tolerances and terms as JSON, with the budget's root apart from the user's terms."""
    data: Json = {"tolerances": [dict(vars(row)) for row in outcome.tolerances]}
    if outcome.terms:
        data["terms"] = [dict(vars(term)) for term in outcome.terms if term.name != TOTAL]
        data[TOTAL] = dict(vars(outcome.terms[0]))
    return data


def _version_of(library: str) -> str:
    """One that is already imported tells its version far quicker than its metadata does."""
    from importlib.metadata import version

    return getattr(sys.modules.get(library), "__version__", None) or version(library)


@cache
def software_versions() -> dict[str, str]:
    libraries = {name: _version_of(name) for name in ("numpy", "scipy", "hcipy", "sqlalchemy", "openpyxl")}
    return {"pastis-budget": __version__, "python": platform.python_version(), **libraries}


def _hashed_columns(row: Mapping[str, Any]) -> Json:
    """Empty columns are left out, so a later schema can add some."""
    return {column: value for column, value in row.items() if value is not None and column not in _UNHASHED}


def run_hash(
    row: Mapping[str, Any],
    tolerance_rows: list[Json],
    term_rows: list[Json],
    inputs: Mapping[str, Version],
    arrays: Mapping[str, str],
) -> str:
    """The hash of all that a run holds."""
    lists = [list(map(_hashed_columns, tolerance_rows)), list(map(_hashed_columns, term_rows))]
    input_hashes = {role: version.sha256 for role, version in inputs.items()}
    return digest([_hashed_columns(row), lists, input_hashes, dict(arrays)])


def _run_row(connection: Connection, number: int) -> Row[Any]:
    row = connection.execute(select(runs).where(runs.c.id == number)).first() if number < 2**31 else None
    if row is None:
        newest = next_id(connection, runs) - 1
        cure = f"The newest is run@{newest}; `budget log` lists them." if newest else "Make one with `budget allocate`."
        raise BudgetError(f"There is no run {number}.", cure)
    return row


def _inputs(connection: Connection, number: int) -> dict[str, Version]:
    """By role: the budget, the matrix, then the others in alphabetical order."""
    links = connection.execute(select(run_inputs).where(run_inputs.c.run_id == number)).all()
    in_order = sorted(links, key=lambda link: (link.role != "budget", link.role != "matrix", link.role))
    return {link.role: version_by_id(connection, link.version_id) for link in in_order}


def _list_rows(connection: Connection, table: Table, kind: type[Tolerance | Term], number: int) -> list[Json]:
    columns = (table.c[attribute.name] for attribute in fields(kind))
    query = select(*columns).where(table.c.run_id == number).order_by(table.c.position)
    return [dict(row) for row in connection.execute(query).mappings()]


def _quantiles(row: Row[Any], without_column: Mapping[str, float]) -> dict[str, float]:
    """By rising probability."""
    quantiles = {probability: getattr(row, column) for probability, column in QUANTILE_COLUMNS.items()}
    quantiles.update(without_column)
    return {probability: quantiles[probability] for probability in sorted(quantiles, key=float)}


def load_run(connection: Connection, number: int, check: bool = True) -> Run:
    """With `check`, a run that was altered in the database is refused rather than shown."""
    row = _run_row(connection, number)
    entry = connection.execute(select(entries).where(entries.c.id == row.entry_id)).one()
    inputs = _inputs(connection, number)
    tolerance_rows = _list_rows(connection, tolerances, Tolerance, number)
    term_rows = _list_rows(connection, terms, Term, number)
    arrays = array_hashes(connection, row.entry_id)
    details_column = stored_json(row.details)
    if check and run_hash(row._asdict(), tolerance_rows, term_rows, inputs, arrays) != row.sha256:
        raise BudgetError(
            f"The stored results of run@{number} no longer match their hash.",
            "Restore the database from a backup; `budget verify` says what differs.",
        )
    return Run(
        run=number,
        kind=row.kind,
        time=iso(entry.time),
        author=entry.author,
        message=entry.message,
        sha256=row.sha256,
        inputs=inputs,
        parameters=stored_json(row.parameters),
        seed=row.seed,
        parent_run=row.parent_run_id,
        software=stored_json(row.software),
        arrays=arrays,
        id=row.entry_id,
        rules=row.rules or FIRST_RULES,
        **{name: getattr(row, name) for name in SCALARS},
        quantiles=_quantiles(row, details_column["quantiles"]),
        tolerances=[Tolerance(**columns) for columns in tolerance_rows],
        terms=[Term(**columns) for columns in term_rows],
        details=details_column["details"],
        warnings=details_column["warnings"],
    )


def run_by_recipe(connection: Connection, recipe: str) -> int | None:
    number: int | None = connection.scalar(select(func.min(runs.c.id)).where(runs.c.recipe == recipe))
    return number


def run_of_budget(connection: Connection, budget: Version, check: bool = True) -> Run:
    """The run that was stored with this version of a budget."""
    query = select(func.min(run_inputs.c.run_id)).where(run_inputs.c.version_id == budget.id)
    return load_run(connection, connection.scalar(query) or 0, check)


def validations_of(connection: Connection, run: Run) -> Iterator[Run]:
    """Newest first, each loaded only when it is asked for."""
    numbers = connection.scalars(select(runs.c.id).where(runs.c.parent_run_id == run.run).order_by(runs.c.id.desc()))
    return (load_run(connection, number) for number in numbers.all())
