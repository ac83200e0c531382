"""Proof that what is stored is intact, and can still be reproduced."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypedDict

from sqlalchemy import Connection

from budget.analysis.differences import rebuilt_differences
from budget.analysis.matrices import compute_matrix
from budget.errors import BudgetError
from budget.store.blobs import load_array
from budget.store.covariances import load_covariance
from budget.store.database import Database, reading
from budget.store.input_faults import input_faults
from budget.store.integrity import Inventory, holders_of_array, structural_problems, whole_inventory
from budget.store.lineage import ancestry
from budget.store.matrices import load_matrix
from budget.store.origins import DISTURBANCE, remarks_of
from budget.store.refs import resolve
from budget.store.runs import Run, load_run, run_of_budget
from budget.store.trades import linked_run_numbers, named_run_numbers
from budget.store.versions import Version, columns_match_content, matches_hash, parents_of, version_by_id
from budget.workflows.integrity.rechecking import recheck
from budget.workflows.integrity.superseding import corrected_inputs
from budget.workflows.loading import fetch_modes, stored_residual
from budget.workflows.saving import Progress, counter

_RESIDUAL_AGREEMENT = 1e-5
_MOST_LISTED = 5


class Problem(TypedDict):
    ref: str
    problem: str


class Supersession(TypedDict):
    ref: str
    reason: str


@dataclass(frozen=True)
class Verification:
    """What `verify` found. It is `ok` if there are no problems.

    `checked` counts the "arrays", "versions" and "runs" that were checked.
    `problems` lists what is damaged or cannot be reproduced, as `ref` and `problem`.
    `superseded` lists what is intact but would come out differently today, as `ref` and `reason`.
    """

    checked: dict[str, int]
    problems: list[Problem]
    superseded: list[Supersession] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not self.problems


@dataclass(frozen=True)
class _Superseded:
    reason: str


def _check_array(db: Database, sha256: str) -> Iterator[Problem]:
    with reading(db) as connection:
        try:
            load_array(connection, sha256)
        except BudgetError as error:
            holders = ", ".join(holders_of_array(connection, sha256))
            yield Problem(ref=holders or sha256[:12], problem=error.cause)


def _check_rebuilt(db: Database, matrix: Version) -> Iterator[str]:
    modes = fetch_modes(db, matrix)
    if modes is None:  # it was not built here
        return
    with reading(db) as connection:
        stored = load_matrix(connection, matrix)
    rebuilt = compute_matrix(modes, remarks_of(matrix).amplitude_pm).pastis()
    for part, difference in rebuilt_differences(stored.model, rebuilt.model).items():
        yield f"Rebuilt, its {part} differs by {difference:.2g}."


def _check_residual(db: Database, version: Version) -> Iterator[str]:
    with reading(db) as connection:
        again = stored_residual(db, connection, version)
        stored = load_covariance(connection, version).errors
    difference = abs(again.errors.covariance - stored.covariance).max()
    if difference > _RESIDUAL_AGREEMENT * abs(stored.covariance).max():
        yield f"Computed again, its residual differs by {difference:.2g} pm²."


def _check_version(db: Database, version_id: int, rebuild: bool) -> Iterator[str | _Superseded]:
    with reading(db) as connection:
        version = version_by_id(connection, version_id)
        parents = parents_of(connection, version)
        columns_match = columns_match_content(connection, version)
        linked_runs = linked_run_numbers(connection, version)
        faults = input_faults(connection, [version])
    yield from (_Superseded(str(fault)) for fault in faults)
    if not matches_hash(version, parents) or not columns_match:
        yield "Its content no longer matches its hash."
    elif linked_runs != named_run_numbers(version):
        yield "Its points no longer link to their runs."
    elif rebuild and version.kind == "matrix":
        yield from _check_rebuilt(db, version)
    elif DISTURBANCE in parents and not any(fault.version == version for fault in faults):
        yield from _check_residual(db, version)


def _alteration_of(connection: Connection, number: int) -> str | None:
    try:
        load_run(connection, number)
    except BudgetError as error:
        return error.cause
    return None


def _check_run(db: Database, number: int) -> Iterator[str | _Superseded]:
    with reading(db) as connection:
        run = load_run(connection, number, check=False)
        alteration = _alteration_of(connection, number)
    if alteration:
        yield alteration
    rechecked = recheck(db, run)
    if not alteration:
        yield from map(_Superseded, [*rechecked.reasons, *corrected_inputs(db, run)])
    if alteration or not rechecked.reasons:
        yield from map(str, rechecked.differences[:_MOST_LISTED])
        if unlisted := rechecked.differences[_MOST_LISTED:]:
            yield f"{len(unlisted)} more figures differ."


def _runs_of(connection: Connection, thing: Version | Run) -> list[Run]:
    """The run itself, those of a trade's points, or that of a budget."""
    if isinstance(thing, Run):
        return [thing]
    runs = [load_run(connection, number, check=False) for number in named_run_numbers(thing) if number]
    if thing.kind == "budget":
        runs.append(run_of_budget(connection, thing, check=False))
    return runs


def _inventory_of(connection: Connection, ref: str | int) -> Inventory:
    """One thing, its runs, and all that they came from."""
    thing = resolve(connection, ref, check=False)
    runs = [each for run in _runs_of(connection, thing) for each in (run, *run.cases)]
    roots = [("", thing)] if isinstance(thing, Version) else []
    for run in runs:
        roots += run.inputs.items()
    versions = [ancestor.version for ancestor in ancestry(connection, roots)]
    holders: list[Version | Run] = [*versions, *runs]
    return Inventory(
        array_hashes=sorted({sha256 for holder in holders for sha256 in holder.arrays.values()}),
        version_refs={version.id: version.ref for version in versions},
        run_numbers=[run.run for run in runs],
    )


def _add_findings(verification: Verification, ref: str, check: Iterator[str | _Superseded]) -> None:
    """The check runs as it is iterated here, so its own failure is one more problem."""
    try:
        for finding in check:
            if isinstance(finding, _Superseded):
                verification.superseded.append(Supersession(ref=ref, reason=finding.reason))
            else:
                verification.problems.append(Problem(ref=ref, problem=finding))
    except (ValueError, LookupError, TypeError) as error:  # an altered record can fail in any of these ways
        cause = error.cause if isinstance(error, BudgetError) else f"It is damaged ({error!r})."
        verification.problems.append(Problem(ref=ref, problem=f"It cannot be checked: {cause}"))


def verify(
    db: Database, ref: str | int | None = None, *, rebuild: bool = False, progress: Progress | None = None
) -> Verification:
    """Check what the database `db` holds against its hashes, and compute its runs again.

    `ref` keeps to one version or run, and all that it came from; the default is everything.
    `rebuild` also builds again each matrix that was built from a design, and compares it.
    `progress(label, done, total)` is called as the work advances.

    Returns a `Verification`, which lists any damage that was found.
    """
    with reading(db) as connection:
        damage = list(structural_problems(connection)) if ref is None else []
        inventory = whole_inventory(connection) if ref is None else _inventory_of(connection, ref)
    counts = {
        "arrays": len(inventory.array_hashes),
        "versions": len(inventory.version_refs),
        "runs": len(inventory.run_numbers),
    }
    verification = Verification(counts, problems=[Problem(ref="database", problem=text) for text in damage])
    advance = counter(progress, "Verifying", sum(counts.values()))
    for sha256 in inventory.array_hashes:
        verification.problems.extend(_check_array(db, sha256))
        advance(1)
    for version_id, version_ref in inventory.version_refs.items():
        _add_findings(verification, version_ref, _check_version(db, version_id, rebuild))
        advance(1)
    for number in inventory.run_numbers:
        _add_findings(verification, f"run@{number}", _check_run(db, number))
        advance(1)
    return verification
