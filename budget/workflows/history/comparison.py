"""What changed between two stored things, and why the contrast moved."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from sqlalchemy import Connection

from budget.analysis.attribution import ComparedRun, attribute_change
from budget.analysis.differences import (
    ArrayChange,
    LabelledSquare,
    MovedRow,
    array_change,
    moved_sensitivities,
    moved_sigmas,
    moved_tolerances,
)
from budget.errors import BudgetError
from budget.model.types import Array
from budget.results.changes import Change, MarginChange, changes, margin_changes, name_changes
from budget.results.outcomes import Tolerance
from budget.store.blobs import load_array
from budget.store.budget_history import renamed_between
from budget.store.contents import row_labels
from budget.store.covariances import full_unit
from budget.store.database import Database, reading
from budget.store.matrices import load_matrix
from budget.store.origins import throughput_of
from budget.store.refs import as_run, kind_of_thing, resolve
from budget.store.run_details import findings_of
from budget.store.runs import Run, load_run
from budget.store.settings import run_settings, version_settings
from budget.store.versions import Version, parents_of
from budget.workflows.runs.replaying import replay

_RESULTS = ("floor", "floor_assumed", "mean", "std", "target", "probability", "margin")
_OF_METRIC = ("stability", "flux_ratio_noise", "binding_zone")
_OF_ZONES = ("floor", "mean", "stability", "target", "margin")
_LABELS_SHOWN = 4


@dataclass(frozen=True)
class Difference:
    """What changed from the reference `old` to the reference `new`. `kind` says what they are, such as "matrix".

    `inputs`, `parameters` and `results` list their changes as `key`, `old` and `new`.
    `arrays` lists the arrays that differ, with their shapes and their `relative_change`.
    `moved` lists rows whose tolerance, sensitivity or sigma moved, with `change` as new / old − 1.
    `margins` lists the terms whose margins moved, as `name`, `old` and `new`; margins are fractions.
    `attribution` splits the change in mean contrast by cause: floor, matrix, covariance, and any corrected rules.
    `warnings` say where the comparison needs care.
    """

    old: str
    new: str
    kind: str
    inputs: list[Change] = field(default_factory=list)
    parameters: list[Change] = field(default_factory=list)
    results: list[Change] = field(default_factory=list)
    arrays: list[ArrayChange] = field(default_factory=list)
    moved: list[MovedRow] = field(default_factory=list)
    margins: list[MarginChange] = field(default_factory=list)
    attribution: dict[str, float] | None = None
    warnings: list[str] = field(default_factory=list)

    @property
    def identical(self) -> bool:
        return not any((self.inputs, self.parameters, self.results, self.arrays, self.moved, self.margins))


def _refs(versions: Mapping[str, Version]) -> dict[str, str]:
    return {role: version.ref for role, version in versions.items()}


def _cases_by_prefix(run: Run) -> dict[str, Run]:
    return {"": run} | {f"cases.{case.case}.": case for case in run.cases}


def _input_refs(run: Run, renamed: Mapping[str, str]) -> dict[str, str]:
    """A case's are listed only where they differ from the base case's."""
    refs = {}
    for prefix, case in _cases_by_prefix(run).items():
        for role, version in case.inputs.items():
            key, colon, term = role.partition(":")
            if case is run or run.inputs.get(role) != version:
                refs[f"{prefix}{key}{colon}{renamed.get(term, term)}"] = version.ref
    return refs


def _results(run: Run) -> dict[str, float | None]:
    results: dict[str, float | None] = {}
    for prefix, case in _cases_by_prefix(run).items():
        results |= {f"{prefix}{name}": getattr(case, name) for name in _RESULTS}
        if judged := findings_of(case).judged:
            results |= {f"{prefix}{name}": getattr(judged, name) for name in _OF_METRIC}
            for zone in judged.zones:
                results |= {f"{prefix}zone {zone.name}.{name}": getattr(zone, name) for name in _OF_ZONES}
    return results


def _warnings(old: Run, new: Run) -> Iterator[str]:
    for run in (old, *old.cases, new, *new.cases):
        judged = findings_of(run).judged
        if mark := run.floor_source.mark:
            yield f"The floor of {run.ref} is {mark.lower()}."
        if judged and judged.approximate:
            yield f"The stability of {run.ref} is approximate, since its matrix has no fields."
    one, other = sorted(findings_of(run).quantity.title.lower() for run in (old, new))
    if one != other:
        yield f"One judges {one} and the other {other}, so their targets and margins do not compare."


def _tolerances(run: Run, renamed: Mapping[str, str]) -> Iterator[Tolerance]:
    for prefix, case in _cases_by_prefix(run).items():
        for row in case.tolerances:
            term = prefix + renamed.get(row.term, row.term)
            yield row if term == row.term else replace(row, term=term)


def _compared(db: Database, run: Run) -> ComparedRun | None:
    """A validation has the matrix and the errors of the run that it checks. None unless the mean is a plain sum."""
    with reading(db) as connection:
        original = load_run(connection, run.parent_run) if run.parent_run else run
        if original.std is None:
            return None
        matrix = load_matrix(connection, original.inputs["matrix"])
    return ComparedRun(stored=run, matrix=matrix, replayed=replay(db, original))


def _renamed(db: Database, old: Run, new: Run) -> dict[str, str]:
    if not (old.terms and new.terms):
        return {}
    with reading(db) as connection:
        return renamed_between(connection, old.inputs["budget"], new.inputs["budget"])


def _diff_runs(db: Database, old: Run, new: Run) -> Difference:
    renamed = _renamed(db, old, new)
    before = _compared(db, old)
    after = _compared(db, new) if before else None
    return Difference(
        old=old.ref,
        new=new.ref,
        kind="run",
        inputs=changes(_input_refs(old, renamed), _input_refs(new, {})),
        parameters=[*name_changes(renamed), *changes(run_settings(old, renamed), run_settings(new, {}))],
        results=changes(_results(old), _results(new)),
        moved=moved_tolerances(_tolerances(old, renamed), _tolerances(new, {})),
        margins=margin_changes(old, new, renamed),
        attribution=attribute_change(before, after) if before and after else None,
        warnings=list(_warnings(old, new)),
    )


def _first_labels(version: Version) -> str:
    labels = row_labels(version) or ["none"]
    return ", ".join(labels[:_LABELS_SHOWN])


def _setting_changes(old: Version, new: Version) -> list[Change]:
    old_settings = version_settings(old)
    new_settings = version_settings(new)
    if old.kind == "covariance":
        old_settings["unit"] = full_unit(old)
        new_settings["unit"] = full_unit(new)
    if row_labels(old) != row_labels(new):
        old_settings["labels"] = _first_labels(old)
        new_settings["labels"] = f"{_first_labels(new)} (differ)"
    return changes(old_settings, new_settings)


def _arrays(connection: Connection, version: Version, roles: Sequence[str]) -> dict[str, Array]:
    return {role: load_array(connection, version.arrays[role]) for role in roles if role in version.arrays}


def _labelled(version: Version, values: Array) -> LabelledSquare:
    labels = row_labels(version) or [f"{segment}:piston" for segment in range(1, len(values) + 1)]
    return LabelledSquare(values, labels)


def _moved_rows(old: LabelledSquare, new: LabelledSquare, new_version: Version) -> list[MovedRow]:
    if new_version.kind == "matrix":
        return moved_sensitivities(old, new)
    return moved_sigmas(old, new, full_unit(new_version))


def _diff_versions(db: Database, old: Version, new: Version) -> Difference:
    changed_roles = [role for role in old.arrays | new.arrays if old.arrays.get(role) != new.arrays.get(role)]
    with reading(db) as connection:
        old_parents = parents_of(connection, old)
        new_parents = parents_of(connection, new)
        old_arrays = _arrays(connection, old, changed_roles)
        new_arrays = _arrays(connection, new, changed_roles)
    moved = []
    main_role = old.kind  # of a matrix or a covariance; the other kinds have no such array
    if main_role in changed_roles:
        old_square = _labelled(old, old_arrays[main_role])
        new_square = _labelled(new, new_arrays[main_role]).ordered_like(old_square)
        new_arrays[main_role] = new_square.values
        if old.kind == "matrix" or full_unit(old) == full_unit(new):
            moved = _moved_rows(old_square, new_square, new)
    return Difference(
        old=old.ref,
        new=new.ref,
        kind=old.kind,
        inputs=changes(_refs(old_parents), _refs(new_parents)),
        parameters=_setting_changes(old, new),
        results=changes({"throughput": throughput_of(old)}, {"throughput": throughput_of(new)}),
        arrays=[array_change(role, old_arrays.get(role), new_arrays.get(role)) for role in changed_roles],
        moved=moved,
    )


def diff(db: Database, old: str | int, new: str | int) -> Difference:
    """Compare two stored things of one kind, such as two matrices or two runs.

    `old` and `new` are their references in the database `db`. A budget can also stand for its run.

    Returns a `Difference`: what changed, and for runs why the mean contrast moved.
    """
    with reading(db) as connection:
        first = resolve(connection, old)
        second = resolve(connection, new)
        kinds = {kind_of_thing(first), kind_of_thing(second)}
        runs = [as_run(connection, first), as_run(connection, second)] if kinds <= {"run", "budget"} else None
    if runs:
        kind = "run" if "run" in kinds else "budget"
        return replace(_diff_runs(db, *runs), old=first.ref, new=second.ref, kind=kind)
    if isinstance(first, Run) or isinstance(second, Run) or first.kind != second.kind:
        raise BudgetError(
            f"{first.ref} is a {kind_of_thing(first)} and {second.ref} is a {kind_of_thing(second)}.",
            "Compare two of one kind.",
        )
    return _diff_versions(db, first, second)
