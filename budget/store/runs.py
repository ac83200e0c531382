"""Runs: one computation each, tied to the exact versions of its inputs."""

import platform
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from functools import cache
from typing import Any

from sqlalchemy import Connection, Table, func, select

from budget import __version__
from budget.errors import BudgetError
from budget.model.corrections import FIRST_RULES
from budget.model.results import TOTAL, Json, Outcome, Term, Tolerance
from budget.store.canonical import digest
from budget.store.entries import array_hashes, next_id, stamped
from budget.store.schema import entries, run_inputs, runs, terms, tolerances
from budget.store.versions import Version, stored_json, version_by_id

SCALARS = ("floor", "mean", "variance", "std", "target", "probability", "margin")
QUANTILE_COLUMNS = {"0.5": "p50", "0.9": "p90", "0.99": "p99"}
_UNHASHED = ("id", "entry_id", "matrix_id", "recipe", "sha256")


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
        own = ("run", "ref", "kind", "time", "author", "message", "sha256", "parameters", "seed", "parent_run")
        data = {key: getattr(self, key) for key in (*own, *SCALARS, "quantiles", "software", "rules", "warnings")}
        data["inputs"] = [{"role": role, "ref": v.ref, "sha256": v.sha256} for role, v in self.inputs.items()]
        return self.details | data | outcome_lists(self)


def outcome_lists(outcome: Outcome) -> Json:
    """Tolerances and terms as JSON, with the budget's root apart from the user's terms."""
    data: Json = {"tolerances": [dict(vars(row)) for row in outcome.tolerances]}
    if outcome.terms:
        data["terms"] = [dict(vars(term)) for term in outcome.terms if term.name != TOTAL]
        data[TOTAL] = dict(vars(outcome.terms[0]))
    return data


@cache
def software_versions() -> dict[str, str]:
    from importlib.metadata import version

    libraries = {name: version(name) for name in ("numpy", "scipy", "hcipy", "sqlalchemy", "openpyxl")}
    return {"pastis-budget": __version__, "python": platform.python_version(), **libraries}


def seal(
    row: Mapping[str, Any], lists: list[list[Json]], inputs: Mapping[str, Version], arrays: Mapping[str, str]
) -> str:
    """The hash of all that a run holds. Empty columns are left out, so a later schema can add some."""

    def filled(values: Mapping[str, Any]) -> Json:
        return {key: value for key, value in values.items() if value is not None and key not in _UNHASHED}

    used = {role: version.sha256 for role, version in inputs.items()}
    return digest([filled(row), [[filled(item) for item in items] for items in lists], used, dict(arrays)])


def _items(connection: Connection, table: Table, kind: type[Tolerance | Term], number: int) -> list[Json]:
    query = select(*(table.c[each.name] for each in fields(kind))).where(table.c.run_id == number)
    return [dict(row) for row in connection.execute(query.order_by(table.c.position)).mappings()]


def load_run(connection: Connection, number: int, check: bool = True) -> Run:
    """With `check`, a run that was altered in the database is refused rather than shown."""
    row = connection.execute(select(runs).where(runs.c.id == number)).first() if number < 2**31 else None
    if row is None:
        newest = next_id(connection, runs) - 1
        cure = f"The newest is run@{newest}; `budget log` lists them." if newest else "Make one with `budget allocate`."
        raise BudgetError(f"There is no run {number}.", cure)
    entry = connection.execute(select(entries).where(entries.c.id == row.entry_id)).one()
    used = connection.execute(select(run_inputs).where(run_inputs.c.run_id == number)).all()
    order = sorted(used, key=lambda each: (each.role != "budget", each.role != "matrix", each.role))
    inputs = {each.role: version_by_id(connection, each.version_id) for each in order}
    lists = [_items(connection, tolerances, Tolerance, number), _items(connection, terms, Term, number)]
    arrays, extra = array_hashes(connection, row.entry_id), stored_json(row.details)
    if check and seal(row._asdict(), lists, inputs, arrays) != row.sha256:
        raise BudgetError(
            f"The stored results of run@{number} no longer match their hash.",
            "Restore the database from a backup; `budget verify` says what differs.",
        )
    quantiles = {key: getattr(row, column) for key, column in QUANTILE_COLUMNS.items()} | extra["quantiles"]
    return Run(
        run=number, kind=row.kind, **stamped(entry), sha256=row.sha256, inputs=inputs,
        parameters=stored_json(row.parameters), seed=row.seed, parent_run=row.parent_run_id,
        software=stored_json(row.software), arrays=arrays, id=row.entry_id, rules=row.rules or FIRST_RULES,
        **{key: getattr(row, key) for key in SCALARS},
        quantiles=dict(sorted(quantiles.items(), key=lambda item: float(item[0]))),
        tolerances=[Tolerance(**item) for item in lists[0]], terms=[Term(**item) for item in lists[1]],
        details=extra["details"], warnings=extra["warnings"],
    )  # fmt: skip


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
