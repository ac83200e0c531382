"""Whether budgets are within their allocations, and still rest on the newest inputs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from sqlalchemy import Connection

from budget.model.results import TOTAL, Json
from budget.store.database import Database, reading
from budget.store.lineage import GEOMETRY
from budget.store.refs import resolve_version
from budget.store.runs import Run, outcome_lists, run_of_budget
from budget.store.versions import Version, find_version, names_of, parents_of

_ROUND_OFF = 1e-9


@dataclass(frozen=True)
class BudgetStatus:
    """`stale` lists each superseded input as `ref`, `newest` and `cure`."""

    ref: str
    run: Run
    stale: list[Json]

    @property
    def over(self) -> list[str]:
        """The terms over their allocation. The total also is if it misses the budget's confidence."""
        names = [term.name for term in self.run.terms if term.margin is not None and term.margin < -_ROUND_OFF]
        unsure = (self.run.probability or 0) < (self.run.details["confidence"] or 0) - _ROUND_OFF
        return [TOTAL, *names] if unsure and TOTAL not in names else names

    @property
    def ok(self) -> bool:
        return not self.stale and not self.over

    def as_json(self) -> Json:
        """What `--json` prints."""
        run, lists = self.run, outcome_lists(self.run)
        figures = {key: getattr(run, key) for key in ("run", "target", "floor", "mean", "std", "probability", "margin")}
        state = {"ok": self.ok, "stale": self.stale, "over": self.over}
        return {"ref": self.ref, **state, **figures, TOTAL: lists[TOTAL], "terms": lists["terms"]}


def _geometry(matrix: Version) -> tuple[list[str], str | None]:
    return matrix.content["labels"], matrix.arrays.get("centres")


def _superseded(connection: Connection, role: str, version: Version, above: tuple[Version, ...]) -> Iterator[Json]:
    newest = find_version(connection, version.name)
    assert newest is not None
    if role == GEOMETRY:  # only a change of rows or positions matters to a covariance modelled on them
        changed = _geometry(newest) != _geometry(version)
    else:
        changed = newest != version and all(user.name != version.name for user in above)
    if changed:
        if above:
            cure = f"Make '{above[-1].name}' again from it, then update with --refresh."
        else:
            cure = "Update with --refresh, or with --set where the budget names a fixed version."
        yield {"ref": version.ref, "kind": version.kind, "newest": newest.ref, "cure": cure}
    if role != GEOMETRY:
        for parent_role, parent in parents_of(connection, version).items():
            yield from _superseded(connection, parent_role, parent, (*above, version))


def stale_inputs(connection: Connection, inputs: Mapping[str, Version]) -> list[Json]:
    found: dict[str, Json] = {}
    for role, version in inputs.items():
        if version.kind != "budget":
            for stale in _superseded(connection, role, version, ()):
                found.setdefault(stale["ref"], stale)
    return list(found.values())


def status(db: Database, name: str | None = None) -> list[BudgetStatus]:
    """The state of one budget, or of the newest version of each."""
    with reading(db) as connection:
        refs = names_of(connection, "budget") if name is None else [name]
        runs = [run_of_budget(connection, resolve_version(connection, ref, "budget")) for ref in refs]
        return [BudgetStatus(run.inputs["budget"].ref, run, stale_inputs(connection, run.inputs)) for run in runs]
