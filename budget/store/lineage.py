"""What a thing came from, and what uses it."""

from collections.abc import Iterable
from typing import NamedTuple, TypedDict

from sqlalchemy import Connection, select, union

from budget.model.records import Json
from budget.store.runs import Run
from budget.store.schema import entries, exports, run_inputs, runs, trade_points, version_parents
from budget.store.versions import Version, version_by_id

GEOMETRY = "geometry"  # the role of a parent that lent only its rows and its segments' positions
VARIED_FROM = "varied from"  # of the design whose settings a trade changed


class Ancestor(NamedTuple):
    depth: int  # 0 for a root
    role: str
    version: Version


class AncestorJson(TypedDict):
    depth: int
    role: str
    ref: str
    kind: str
    sha256: str
    sources: Json  # the `file` and `sha256` of each of the user's files, by role


class UserJson(TypedDict):
    ref: str
    kind: str
    summary: str


def _parents(connection: Connection, version: Version, loaded: dict[int, Version]) -> list[tuple[str, Version]]:
    """By role. Each is read only once, since many covariances may share one matrix."""
    links = select(version_parents.c.role, version_parents.c.parent_id)
    parents = []
    for role, parent_id in sorted(connection.execute(links.where(version_parents.c.version_id == version.id))):
        if parent_id not in loaded:
            loaded[parent_id] = version_by_id(connection, parent_id)
        parents.append((role, loaded[parent_id]))
    return parents


def ancestry(connection: Connection, roots: Iterable[tuple[str, Version]]) -> list[Ancestor]:
    """The roots, given with their roles, and all that they came from: each once, depth first."""
    ancestors: dict[int, Ancestor] = {}
    loaded: dict[int, Version] = {}
    pending = [Ancestor(0, role, version) for role, version in reversed(list(roots))]
    while pending:
        ancestor = pending.pop()
        if ancestor.version.id not in ancestors:
            ancestors[ancestor.version.id] = ancestor
            parents = _parents(connection, ancestor.version, loaded)
            pending += [Ancestor(ancestor.depth + 1, role, parent) for role, parent in reversed(parents)]
    return list(ancestors.values())


def ancestor_json(ancestor: Ancestor) -> AncestorJson:
    version = ancestor.version
    return AncestorJson(
        depth=ancestor.depth,
        role=ancestor.role,
        ref=version.ref,
        kind=version.kind,
        sha256=version.sha256,
        sources=version.details.get("sources", {}),
    )


def _entries_using_run(connection: Connection, run: Run) -> list[int]:
    validations = select(runs.c.entry_id).where(runs.c.parent_run_id == run.run)
    exported = select(exports.c.id).where(exports.c.run_id == run.run)
    trades = select(trade_points.c.trade_id).where(trade_points.c.run_id == run.run)
    return sorted(connection.scalars(union(validations, exported, trades)), reverse=True)


def _descendants(connection: Connection, version: Version) -> list[int]:
    """Newest first."""
    children = select(version_parents.c.version_id.label("id"))
    family = children.where(version_parents.c.parent_id == version.id).cte(recursive=True)
    family = family.union(children.join(family, version_parents.c.parent_id == family.c.id))
    return sorted(connection.scalars(select(family.c.id)), reverse=True)


def _newest_runs_on(connection: Connection, version_ids: Iterable[int], limit: int | None) -> list[int]:
    numbers: set[int] = set()
    for version_id in version_ids:  # one index range each, however many runs there are
        query = select(run_inputs.c.run_id).where(run_inputs.c.version_id == version_id)
        numbers.update(connection.scalars(query.order_by(run_inputs.c.run_id.desc()).limit(limit)))
    return sorted(numbers, reverse=True)[:limit]


def _entries_using_version(connection: Connection, version: Version, limit: int | None) -> list[int]:
    entry_ids = _descendants(connection, version)[:limit]
    for number in _newest_runs_on(connection, [version.id, *entry_ids], limit):
        entry_ids += connection.scalars(select(runs.c.entry_id).where(runs.c.id == number))
    entry_ids += connection.scalars(select(exports.c.id).where(exports.c.version_id == version.id))
    return entry_ids


def _user(connection: Connection, entry_id: int) -> UserJson:
    row = connection.execute(select(entries).where(entries.c.id == entry_id)).one()
    return UserJson(ref=row.ref, kind=row.kind, summary=row.summary)


def users(connection: Connection, thing: Version | Run, limit: int | None) -> list[UserJson]:
    """Versions derived from it at any remove, then the newest runs and exports that depend on it."""
    if isinstance(thing, Run):
        entry_ids = _entries_using_run(connection, thing)
    else:
        entry_ids = _entries_using_version(connection, thing, limit)
    return [_user(connection, entry_id) for entry_id in entry_ids[:limit]]
