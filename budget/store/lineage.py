"""What a thing came from, and what uses it."""

from collections.abc import Iterable

from sqlalchemy import Connection, select, union

from budget.model.results import Json
from budget.store.runs import Run
from budget.store.schema import entries, exports, run_inputs, runs, trade_points, version_parents
from budget.store.versions import Version, parents_of

GEOMETRY = "geometry"  # the role of a parent that lent only its rows and its segments' positions
VARIED_FROM = "varied from"  # of the design whose settings a trade changed


def ancestry(connection: Connection, roots: Iterable[tuple[str, Version]]) -> list[tuple[int, str, Version]]:
    """Depth, role and version of the roots and of all that they came from, each once, depth first."""
    found, seen, pending = [], set(), [(0, role, version) for role, version in reversed(list(roots))]
    while pending:
        depth, role, version = pending.pop()
        if version.id not in seen:
            seen.add(version.id)
            found.append((depth, role, version))
            pending += [(depth + 1, *parent) for parent in reversed(parents_of(connection, version).items())]
    return found


def users(connection: Connection, thing: Version | Run, limit: int) -> list[Json]:
    """Versions derived from it at any remove, then the newest runs and exports that depend on it."""
    if isinstance(thing, Run):
        own = (
            select(runs.c.entry_id).where(runs.c.parent_run_id == thing.run),
            select(exports.c.id).where(exports.c.run_id == thing.run),
            select(trade_points.c.trade_id).where(trade_points.c.run_id == thing.run),
        )
        ids = sorted(connection.scalars(union(*own)), reverse=True)
    else:
        children = select(version_parents.c.version_id.label("id"))
        family = children.where(version_parents.c.parent_id == thing.id).cte(recursive=True)
        family = family.union(children.join(family, version_parents.c.parent_id == family.c.id))
        ids = sorted(connection.scalars(select(family.c.id)), reverse=True)[: limit or None]
        numbers: set[int] = set()
        for version_id in (thing.id, *ids):  # one index range each, however many runs there are
            using = select(run_inputs.c.run_id).where(run_inputs.c.version_id == version_id)
            numbers.update(connection.scalars(using.order_by(run_inputs.c.run_id.desc()).limit(limit or None)))
        for number in sorted(numbers, reverse=True)[: limit or None]:
            ids += connection.scalars(select(runs.c.entry_id).where(runs.c.id == number))
        ids += connection.scalars(select(exports.c.id).where(exports.c.version_id == thing.id))
    shown = select(entries.c.ref, entries.c.kind, entries.c.summary)
    return [connection.execute(shown.where(entries.c.id == each)).one()._asdict() for each in ids[: limit or None]]
