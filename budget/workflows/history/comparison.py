"""What changed between two stored things, and why the contrast moved."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from budget.analysis.changes import changes, margin_changes
from budget.errors import BudgetError
from budget.model.contrast import ContrastModel, Errors
from budget.model.labelled import PastisMatrix, positions
from budget.model.labels import Label
from budget.model.results import Change, Json, MarginChange
from budget.model.types import Array
from budget.store.blobs import load_array
from budget.store.budgets import budget_settings
from budget.store.database import Database, reading
from budget.store.matrices import load_matrix
from budget.store.refs import as_run, resolve
from budget.store.runs import Run, load_run
from budget.store.versions import Version, parents_of
from budget.workflows.runs.replaying import replay

_MOST_MOVED = 10
_RESULTS = ("floor", "mean", "std", "target", "probability", "margin")


@dataclass(frozen=True)
class Difference:
    """Changes are objects with `key`, `old` and `new`. `attribution` splits the change in mean contrast."""

    old: str
    new: str
    kind: str
    inputs: list[Change] = field(default_factory=list)
    parameters: list[Change] = field(default_factory=list)
    results: list[Change] = field(default_factory=list)
    arrays: list[Json] = field(default_factory=list)
    moved: list[Json] = field(default_factory=list)
    margins: list[MarginChange] = field(default_factory=list)
    attribution: dict[str, float] | None = None

    @property
    def identical(self) -> bool:
        return not any((self.inputs, self.parameters, self.results, self.arrays, self.moved, self.margins))


def _moved(old: dict[str, float | None], new: dict[str, float | None], quantity: str) -> list[Json]:
    """The shared rows that changed most, relatively. A row that gained or lost its number comes first."""
    rows: list[Json] = []
    for label in (label for label in old if label in new and old[label] != new[label]):
        before, after = old[label], new[label]
        change = after / before - 1 if before and after is not None else None
        if change is None or abs(change) > 1e-12:
            rows.append({"label": label, "quantity": quantity, "old": before, "new": after, "change": change})
    return sorted(rows, key=lambda row: -abs(np.inf if row["change"] is None else row["change"]))[:_MOST_MOVED]


def _on_rows(matrix: PastisMatrix, errors: Errors, labels: Sequence[Label]) -> tuple[ContrastModel, Errors]:
    rows = positions(matrix.labels, labels)
    spread = Errors(matrix.model.matrix, matrix.model.linear).placed(rows, len(labels))
    return ContrastModel(spread.covariance, 0.0, spread.mean), errors.placed(rows, len(labels))


def _attribution(db: Database, old: Run, new: Run) -> dict[str, float]:
    """Matrix and covariance each get the mean of their effect before and after the other changes, so parts add up."""
    with reading(db) as connection:
        bases = [load_run(connection, run.parent_run) if run.parent_run else run for run in (old, new)]
        matrices = [load_matrix(connection, run.inputs["matrix"]) for run in bases]
    replayed = [replay(db, run) for run in bases]
    labels = list(dict.fromkeys([*matrices[0].labels, *matrices[1].labels]))
    states = [each.states[0] for each in replayed]
    sides = [_on_rows(matrix, state.errors, labels) for matrix, state in zip(matrices, states, strict=True)]
    (both_old, new_errors), (new_matrix, both_new) = ([model.excess(e) for _, e in sides] for model, _ in sides)
    parts = {
        "floor": new.floor - old.floor,
        "matrix": (new_matrix - both_old + both_new - new_errors) / 2,
        # A term that is given as a plain contrast is an estimate of errors too.
        "covariance": (new_errors - both_old + both_new - new_matrix) / 2
        + states[1].fixed_contrast
        - states[0].fixed_contrast,
    }
    # Those parts are by today's rules, which a stored run may not follow.
    corrected = (replayed[0].outcome.mean - old.mean) - (replayed[1].outcome.mean - new.mean)
    return parts | ({"rules": corrected} if abs(corrected) > 1e-8 * max(old.mean, new.mean) else {})


def _settings(run: Run) -> Json:
    if run.kind == "budget":
        return budget_settings(run.inputs["budget"].content, {}) | {"rules": run.rules}
    return {"kind": run.kind, "seed": run.seed, "rules": run.rules, **run.parameters}


def _diff_runs(db: Database, old: Run, new: Run, refs: tuple[str, str], kind: str) -> Difference:
    def tolerances(run: Run) -> dict[str, float | None]:
        return {f"{row.term} {row.label}".strip(): row.sigma_pm for row in run.tolerances}

    return Difference(
        *refs,
        kind,
        inputs=changes(*({role: version.ref for role, version in run.inputs.items()} for run in (old, new))),
        parameters=changes(_settings(old), _settings(new)),
        results=changes(*({key: getattr(run, key) for key in _RESULTS} for run in (old, new))),
        moved=_moved(tolerances(old), tolerances(new), "sigma_pm"),
        margins=margin_changes(old.terms, new.terms),
        attribution=_attribution(db, old, new),
    )


def _array_change(role: str, old: Array | None, new: Array | None) -> Json:
    shapes = [None if array is None else list(array.shape) for array in (old, new)]
    relative = None
    if old is not None and new is not None and old.shape == new.shape and old.any():
        relative = float(np.linalg.norm(new.astype(float) - old) / np.linalg.norm(old))
    return {"key": role, "old": shapes[0], "new": shapes[1], "relative_change": relative}


def _diff_versions(db: Database, old: Version, new: Version) -> Difference:
    roles = [role for role in old.arrays | new.arrays if old.arrays.get(role) != new.arrays.get(role)]
    with reading(db) as connection:
        parents = [{role: each.ref for role, each in parents_of(connection, v).items()} for v in (old, new)]
        arrays = [
            {role: load_array(connection, v.arrays[role]) for role in roles if role in v.arrays} for v in (old, new)
        ]
    settings = [{key: value for key, value in v.content.items() if key not in ("labels", "points")} for v in (old, new)]
    if old.content.get("labels") != new.content.get("labels"):
        settings[0]["labels"], settings[1]["labels"] = (
            ", ".join((v.content["labels"] or ["none"])[:4]) for v in (old, new)
        )
        settings[1]["labels"] += " (differ)"
    moved = []
    if old.kind in roles:  # a matrix or a covariance, whose main array has its kind's name
        labels = [
            v.content["labels"] or [f"{row}:piston" for row in range(1, v.content["size"] + 1)] for v in (old, new)
        ]
        if set(labels[0]) == set(labels[1]):
            place = {label: row for row, label in enumerate(labels[1])}
            order = [place[label] for label in labels[0]]
            arrays[1][old.kind], labels[1] = arrays[1][old.kind][np.ix_(order, order)], labels[0]
        power, quantity = (1, "sensitivity_per_nm2") if old.kind == "matrix" else (0.5, f"sigma_{new.content['unit']}")
        diagonals = [(np.diag(side[old.kind]).clip(0) ** power).tolist() for side in arrays]
        first, second = (dict(zip(names, values, strict=True)) for names, values in zip(labels, diagonals, strict=True))
        moved = _moved(first, second, quantity)
    changed = [_array_change(role, arrays[0].get(role), arrays[1].get(role)) for role in roles]
    results = changes(*({"throughput": v.details.get("throughput")} for v in (old, new)))
    return Difference(old.ref, new.ref, old.kind, changes(*parents), changes(*settings), results, changed, moved)


def diff(db: Database, old: str | int, new: str | int) -> Difference:
    """Compare two designs, matrices, covariances, budgets or runs. A budget can also stand for its run."""
    with reading(db) as connection:
        first, second = resolve(connection, old), resolve(connection, new)
        kinds = ["run" if isinstance(each, Run) else each.kind for each in (first, second)]
        runs = [as_run(connection, each) for each in (first, second)] if set(kinds) <= {"run", "budget"} else None
    if runs:
        return _diff_runs(db, runs[0], runs[1], (first.ref, second.ref), "run" if "run" in kinds else "budget")
    if isinstance(first, Run) or isinstance(second, Run) or first.kind != second.kind:
        raise BudgetError(f"{first.ref} is a {kinds[0]} and {second.ref} is a {kinds[1]}.", "Compare two of one kind.")
    return _diff_versions(db, first, second)
