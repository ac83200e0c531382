"""Runs: one computation each, tied to the exact versions of its inputs."""

import platform
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cache
from itertools import chain
from typing import Any, TypeVar

from sqlalchemy import Connection, Row, Table, func, select

from budget import __version__
from budget.errors import BudgetError
from budget.model.metrics import CONTRAST
from budget.model.records import Json
from budget.model.tree import TOTAL
from budget.results.corrections import FIRST_RULES
from budget.results.outcomes import METRIC_KEYS, SCALARS, Outcome, Term, Tolerance
from budget.store.columns import Columns, list_json
from budget.store.entries import array_hashes, iso, next_id
from budget.store.records import DAMAGED, digest_of_pieces, dumps
from budget.store.schema import entries, run_inputs, runs, terms, tolerances
from budget.store.versions import Version, linked_versions, stored_json

Record = TypeVar("Record", Tolerance, Term)

QUANTILE_COLUMNS = {"0.5": "p50", "0.9": "p90", "0.99": "p99"}
_UNHASHED = frozenset(("id", "entry_id", "matrix_id", "recipe", "sha256"))
_PRINTED = (
    "run", "ref", "kind", "time", "author", "message", "sha256", "parameters", "seed", "parent_run", *SCALARS,
    "quantiles", "software", "rules", "unit", "case", "floor_assumed",
)  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Run(Outcome):
    """A stored computation: an `Outcome`, and where it came from.

    `run` is its number, and `kind` is "evaluation", "allocation", "validation" or "budget".
    `time` (ISO 8601, in UTC), `author` and `message` say when it was stored, by whom and why.
    `inputs` are the versions that it used, by role such as "matrix", and `parameters` are its settings as JSON.
    `sha256` is the hash of its results, parameters and inputs.
    `software` has the versions of this package, of Python and of the main libraries.
    A validation also has the `seed` of its draws, and in `parent_run` the number of the run that it checks.
    """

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
    cases: Sequence["Run"] = field(default=(), repr=False)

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
        return self.details | data | {"warnings": self.all_warnings} | outcome_lists(self)


def metric_json(outcome: Outcome) -> Json:
    """Empty for the mean contrast of the whole dark hole."""
    return {key: outcome.details[key] for key in METRIC_KEYS if key in outcome.details}


def _case_json(case: Outcome) -> Json:
    figures = {key: getattr(case, key) for key in ("unit", *SCALARS, "floor_assumed", "quantiles", "warnings")}
    lists = outcome_lists(case)
    del lists["cases"]
    return {"name": case.case, "run": case.run if isinstance(case, Run) else None} | figures | metric_json(case) | lists


def outcome_lists(outcome: Outcome) -> Json:
    """Tolerances, terms and cases as JSON, with the budget's root apart from the user's terms."""
    data: Json = {"tolerances": [dict(vars(row)) for row in outcome.tolerances]}
    if outcome.terms:
        data["terms"] = [dict(vars(term)) for term in outcome.terms[1:]]
        data[TOTAL] = dict(vars(outcome.terms[0]))
        data["cases"] = [_case_json(case) for case in outcome.cases]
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
    tolerance_list: Sequence[Columns],
    term_list: Sequence[Columns],
    inputs: Mapping[str, Version],
    arrays: Mapping[str, str],
) -> str:
    """The hash of all that a run holds: that of the JSON `[row, [tolerances, terms], inputs, arrays]`."""
    input_hashes = {role: version.sha256 for role, version in inputs.items()}
    opening = f"[{dumps(_hashed_columns(row))},["
    closing = f"],{dumps(input_hashes)},{dumps(dict(arrays))}]"
    return digest_of_pieces(chain([opening], list_json(tolerance_list), [","], list_json(term_list), [closing]))


def _run_row(connection: Connection, number: int) -> Row[Any]:
    row = connection.execute(select(runs).where(runs.c.id == number)).first() if number < 2**31 else None
    if row is None:
        newest = next_id(connection, runs) - 1
        cure = f"The newest is run@{newest}; `budget log` lists them." if newest else "Make one with `budget allocate`."
        raise BudgetError(f"There is no run {number}.", cure)
    return row


def _inputs(connection: Connection, number: int) -> dict[str, Version]:
    links = connection.execute(select(run_inputs).where(run_inputs.c.run_id == number)).all()
    return linked_versions(connection, {link.role: link.version_id for link in links})


def _rank_of_role(role: str) -> tuple[bool, bool, str]:
    """The budget, the matrix, then the others in alphabetical order."""
    return role != "budget", role != "matrix", role


def _list(connection: Connection, table: Table, kind: type[Record], number: int) -> list[Record]:
    columns = (table.c[attribute.name] for attribute in fields(kind))
    query = select(*columns).where(table.c.run_id == number).order_by(table.c.position)
    return [kind(*row) for row in connection.execute(query)]


def _quantiles(row: Row[Any], without_column: Mapping[str, float]) -> dict[str, float]:
    """By rising probability."""
    quantiles = {probability: getattr(row, column) for probability, column in QUANTILE_COLUMNS.items()}
    quantiles.update(without_column)
    known = sorted((key for key, value in quantiles.items() if value is not None), key=float)
    return {probability: quantiles[probability] for probability in known}


def _run(
    connection: Connection,
    row: Row[Any],
    inputs: Mapping[str, Version],
    tolerance_list: list[Tolerance],
    term_list: list[Term],
) -> Run:
    entry = connection.execute(select(entries).where(entries.c.id == row.entry_id)).one()
    details_column = stored_json(row.details)
    return Run(
        run=row.id,
        kind=row.kind,
        time=iso(entry.time),
        author=entry.author,
        message=entry.message,
        sha256=row.sha256,
        inputs={role: inputs[role] for role in sorted(inputs, key=_rank_of_role)},
        parameters=stored_json(row.parameters),
        seed=row.seed,
        parent_run=row.parent_run_id,
        software=stored_json(row.software),
        arrays=array_hashes(connection, row.entry_id),
        id=row.entry_id,
        rules=row.rules or FIRST_RULES,
        **{name: getattr(row, name) for name in SCALARS},
        quantiles=_quantiles(row, details_column["quantiles"]),
        tolerances=tolerance_list,
        terms=term_list,
        details=details_column["details"],
        warnings=details_column["warnings"],
        unit=row.unit or CONTRAST,
        case=row.case_name,
        floor_assumed=bool(row.floor_assumed),
    )


def just_stored(connection: Connection, number: int, inputs: Mapping[str, Version], outcome: Outcome) -> Run:
    """Without reading its long lists back."""
    return _run(connection, _run_row(connection, number), inputs, outcome.tolerances, outcome.terms)


def _case_numbers(connection: Connection, budget: Version) -> list[int]:
    of_budget = select(run_inputs.c.run_id).where(run_inputs.c.version_id == budget.id)
    query = select(runs.c.id).where(runs.c.id.in_(of_budget), runs.c.kind == "budget", runs.c.case_name.is_not(None))
    return list(connection.scalars(query.order_by(runs.c.id)))


def _with_cases(connection: Connection, run: Run, check: bool) -> Run:
    budget = run.inputs["budget"]
    cases = [load_run(connection, number, check) for number in _case_numbers(connection, budget)]
    if check and [case.case for case in cases] != [name for name, _ in budget.content["cases"]]:
        raise BudgetError(f"The runs of the cases of {budget.ref} are not all there.", DAMAGED[1])
    return replace(run, cases=cases)


def _hash_of(run: Run, row: Row[Any]) -> str:
    return run_hash(row._asdict(), Columns.of(run.tolerances), Columns.of(run.terms), run.inputs, run.arrays)


def load_run(connection: Connection, number: int, check: bool = True) -> Run:
    """With `check`, a run that was altered in the database is refused rather than shown.

    Each case of a budget is a run of its own, and the base case's holds the others.
    """
    row = _run_row(connection, number)
    tolerance_list = _list(connection, tolerances, Tolerance, number)
    run = _run(connection, row, _inputs(connection, number), tolerance_list, _list(connection, terms, Term, number))
    if check and _hash_of(run, row) != row.sha256:
        raise BudgetError(
            f"The stored results of run@{number} no longer match their hash.",
            "Restore the database from a backup; `budget verify` says what differs.",
        )
    is_base_case = run.kind == "budget" and run.case is None and "budget" in run.inputs
    return _with_cases(connection, run, check) if is_base_case and "cases" in run.inputs["budget"].content else run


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


def matrix_of(run: Run, consequence: str) -> Version:
    if "matrix" not in run.inputs:
        raise BudgetError(f"{run.ref} has no matrix, so {consequence}.", "Use a run, or a case, that has one.")
    return run.inputs["matrix"]


def budget_ref_of(connection: Connection, number: int) -> str | None:
    """The version that a budget's run was stored with. It reads none of the run's results."""
    query = (
        select(entries.c.ref)
        .join(run_inputs, run_inputs.c.version_id == entries.c.id)
        .join(runs, runs.c.id == run_inputs.c.run_id)
    )
    ref: str | None = connection.scalar(
        query.where(runs.c.id == number, runs.c.kind == "budget", run_inputs.c.role == "budget")
    )
    return ref
