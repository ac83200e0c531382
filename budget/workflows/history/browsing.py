"""One stored thing, with what it came from and what uses it."""

from dataclasses import dataclass, field

from sqlalchemy import Connection

from budget.model.results import Json
from budget.store.database import Database, reading
from budget.store.entries import tags_by_entry
from budget.store.lineage import AncestorJson, UserJson, ancestor_json, ancestry, users
from budget.store.refs import resolve
from budget.store.runs import Run, run_of_budget
from budget.store.versions import Version, parents_of
from budget.workflows.history.filters import require_limit, rows_to_fetch
from budget.workflows.integrity.superseding import supersession_warnings


@dataclass(frozen=True)
class Shown:
    """A version or a run, with its lineage both ways. For a budget, `run` is the run stored with it."""

    thing: Version | Run
    run: Run | None
    tags: list[str]
    came_from: list[AncestorJson]
    used_by: list[UserJson]
    more_users: bool
    superseded: list[str] = field(default_factory=list)  # warnings that today's rules would change the run

    def as_json(self) -> Json:
        """What `--json` prints."""
        data = self.thing.as_json()
        if self.run and self.run is not self.thing:
            of_run = self.run.as_json()
            as_computed = {key: of_run[key] for key in ("terms", "cases", "unit")}
            data = of_run | data | as_computed
        data.pop("created", None)
        return data | {
            "tags": self.tags,
            "came_from": self.came_from,
            "used_by": self.used_by,
            "more_users": self.more_users,
            "superseded": self.superseded,
        }


def _run_of(connection: Connection, thing: Version | Run) -> Run | None:
    if isinstance(thing, Run):
        return thing
    return run_of_budget(connection, thing) if thing.kind == "budget" else None


def _came_from(connection: Connection, thing: Version | Run) -> list[AncestorJson]:
    inputs = thing.inputs if isinstance(thing, Run) else parents_of(connection, thing)
    # The budget goes last, or the other inputs would be listed as its parents and not as the run's.
    roles = sorted(inputs, key=lambda role: role == "budget")
    return [ancestor_json(ancestor) for ancestor in ancestry(connection, [(role, inputs[role]) for role in roles])]


def show(db: Database, ref: str | int, *, limit: int = 20) -> Shown:
    """Anything stored, what it came from, and up to `limit` things that use it."""
    require_limit(limit)
    with reading(db) as connection:
        thing = resolve(connection, ref)
        run = _run_of(connection, thing)
        came_from = _came_from(connection, thing)
        used_by = users(connection, thing, rows_to_fetch(limit))
        tags = tags_by_entry(connection).get(thing.id, [])
    return Shown(
        thing=thing,
        run=run,
        tags=tags,
        came_from=came_from,
        used_by=used_by[: limit or None],
        more_users=0 < limit < len(used_by),
        superseded=supersession_warnings(db, run) if run else [],
    )
