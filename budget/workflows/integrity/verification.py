"""Proof that what is stored is intact, and can still be reproduced."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from sqlalchemy import Connection, select

from budget.analysis.matrices import compute_matrix
from budget.errors import BudgetError
from budget.model.results import Json
from budget.store import schema
from budget.store.blobs import load_array
from budget.store.database import Database, reading
from budget.store.integrity import structural_problems
from budget.store.lineage import ancestry
from budget.store.matrices import load_matrix
from budget.store.refs import resolve
from budget.store.remarks import remarks_of
from budget.store.runs import Run, load_run, run_of_budget
from budget.store.versions import Version, content_hash, parents_of, version_by_id
from budget.workflows.integrity.input_faults import input_faults
from budget.workflows.integrity.rechecking import recheck
from budget.workflows.integrity.superseding import corrected_inputs
from budget.workflows.loading import fetch_modes
from budget.workflows.progress import Progress, counter

_MOST_LISTED = 5
_REBUILT_AGREEMENT = 1e-6


@dataclass(frozen=True)
class Verification:
    """How many of each thing were checked, and each problem as `ref` and `problem`.

    `superseded` lists, as `ref` and `reason`, what is intact but would come out differently today.
    """

    checked: dict[str, int]
    problems: list[Json]
    superseded: list[Json] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not self.problems


@dataclass(frozen=True)
class _Superseded:
    reason: str


def _check_version(db: Database, version_id: int, rebuild: bool) -> Iterator[str | _Superseded]:
    with reading(db) as connection:
        version = version_by_id(connection, version_id)
        parents = parents_of(connection, version)
        row = connection.execute(select(schema.versions).where(schema.versions.c.id == version_id)).one()
        points = select(schema.trade_points.c.run_id).where(schema.trade_points.c.trade_id == version_id)
        linked = list(connection.scalars(points.order_by(schema.trade_points.c.position)))
        faults = input_faults(connection, [version])
    yield from (_Superseded(str(fault)) for fault in faults)
    columns_agree = (row.size, row.floor) == (version.content.get("size"), version.content.get("floor"))
    if content_hash(version.kind, version.content, version.arrays, parents) != version.sha256 or not columns_agree:
        yield "Its content no longer matches its hash."
    elif linked != [point["run"] for point in version.content.get("points", [])]:
        yield "Its points no longer link to their runs."
    elif rebuild and version.kind == "matrix" and (modes := fetch_modes(db, version)):
        with reading(db) as connection:
            stored = load_matrix(connection, version).model
        fresh = compute_matrix(modes, remarks_of(version).amplitude_pm).pastis().model
        largest = float(stored.matrix.max())
        # Each against the contrast that it would have to compete with; an ideal floor is nothing but round-off.
        differences = {
            "matrix": np.abs(fresh.matrix - stored.matrix).max() / largest,
            "floor": abs(fresh.floor - stored.floor) / (stored.floor + 1e-6 * largest),
            "linear term": np.abs(fresh.linear - stored.linear).max() / math.sqrt(largest * (stored.floor + largest)),
        }
        yield from (
            f"Rebuilt, its {what} differs by {by:.2g}." for what, by in differences.items() if by > _REBUILT_AGREEMENT
        )


def _check_run(db: Database, number: int) -> Iterator[str | _Superseded]:
    altered = None
    with reading(db) as connection:
        run = load_run(connection, number, check=False)
        try:
            load_run(connection, number)
        except BudgetError as error:
            altered = error.cause
    if altered:
        yield altered
    rechecked = recheck(db, run)
    if not altered:
        yield from map(_Superseded, [*rechecked.reasons, *corrected_inputs(db, run)])
    if altered or not rechecked.reasons:
        yield from map(str, rechecked.differences[:_MOST_LISTED])
        if unlisted := rechecked.differences[_MOST_LISTED:]:
            yield f"{len(unlisted)} more figures differ."


def _scope(connection: Connection, ref: str | int | None) -> tuple[list[str], dict[int, str], list[int]]:
    """The arrays, versions and runs to check."""
    entries = schema.entries
    if ref is None:
        named = select(entries.c.id, entries.c.ref).join(schema.versions, schema.versions.c.id == entries.c.id)
        return (
            list(connection.scalars(select(schema.arrays.c.sha256))),
            {row.id: row.ref for row in connection.execute(named.order_by(entries.c.id))},
            list(connection.scalars(select(schema.runs.c.id).order_by(schema.runs.c.id))),
        )
    thing = resolve(connection, ref, check=False)
    if isinstance(thing, Run):
        runs, roots = [thing], []
    else:
        numbers = [point["run"] for point in thing.content.get("points", []) if point["run"]]
        runs, roots = [load_run(connection, number, check=False) for number in numbers], [("", thing)]
        runs += [run_of_budget(connection, thing, check=False)] if thing.kind == "budget" else []
    family = [
        version for *_, version in ancestry(connection, [*roots, *(i for run in runs for i in run.inputs.items())])
    ]
    holders: list[Version | Run] = [*family, *runs]
    hashes = {sha256 for holder in holders for sha256 in holder.arrays.values()}
    return sorted(hashes), {version.id: version.ref for version in family}, [run.run for run in runs]


def _holders(connection: Connection, sha256: str) -> str:
    links = schema.entry_arrays
    query = select(schema.entries.c.ref, links.c.role).join(links).where(links.c.sha256 == sha256).limit(5)
    return ", ".join(f"{row.ref} ({row.role})" for row in connection.execute(query)) or sha256[:12]


def verify(
    db: Database, ref: str | int | None = None, *, rebuild: bool = False, progress: Progress | None = None
) -> Verification:
    """Rehash and recompute everything, or one thing and all that it came from. `rebuild` builds matrices again."""
    with reading(db) as connection:
        problems = [
            {"ref": "database", "problem": text} for text in (structural_problems(connection) if ref is None else [])
        ]
        arrays, versions, runs = _scope(connection, ref)
    advance = counter(progress, "Verifying", len(arrays) + len(versions) + len(runs))
    for sha256 in arrays:
        with reading(db) as connection:
            try:
                load_array(connection, sha256)
            except BudgetError as error:
                problems.append({"ref": _holders(connection, sha256), "problem": error.cause})
        advance(1)
    checks: list[tuple[str, Callable[[], Iterator[str | _Superseded]]]] = [
        *((name, partial(_check_version, db, version_id, rebuild)) for version_id, name in versions.items()),
        *((f"run@{number}", partial(_check_run, db, number)) for number in runs),
    ]
    superseded = []
    for name, check in checks:
        try:
            for finding in check():
                if isinstance(finding, _Superseded):
                    superseded.append({"ref": name, "reason": finding.reason})
                else:
                    problems.append({"ref": name, "problem": finding})
        except (ValueError, LookupError, TypeError) as error:  # an altered record can fail in any of these ways
            cause = error.cause if isinstance(error, BudgetError) else f"It is damaged ({error!r})."
            problems.append({"ref": name, "problem": f"It cannot be checked: {cause}"})
        advance(1)
    return Verification({"arrays": len(arrays), "versions": len(versions), "runs": len(runs)}, problems, superseded)
