"""What history knows a term by, whatever it is called now: the name that it first had."""

from collections.abc import Iterable, Mapping

from sqlalchemy import Connection, insert, select

from budget.store.schema import term_ids, versions
from budget.store.versions import Version


def _stored(connection: Connection, budget: Version) -> dict[str, str]:
    """Only those that differ from their names are kept."""
    return {
        row.name: row.term_id for row in connection.execute(select(term_ids).where(term_ids.c.version_id == budget.id))
    }


def ids_of(connection: Connection, budget: Version) -> dict[str, str]:
    """By name."""
    return {name: name for name, _ in budget.content["terms"]} | _stored(connection, budget)


def renamed_between(connection: Connection, old: Version, new: Version) -> dict[str, str]:
    """The names in `new`, by those in `old` that differ. A term that is gone gives way if another has its name now."""
    if old.name != new.name:
        return {}
    new_ids = ids_of(connection, new)
    new_names = {term_id: name for name, term_id in new_ids.items()}
    renamed = {}
    for name, term_id in ids_of(connection, old).items():
        new_name = new_names.get(term_id, f"{name} ({old.ref})" if name in new_ids else name)
        if new_name != name:
            renamed[name] = new_name
    return renamed


def _ever_renamed(connection: Connection, budget: str) -> set[str]:
    query = select(term_ids.c.term_id).join(versions).where(versions.c.name == budget).distinct()
    return set(connection.scalars(query))


def save_term_ids(
    connection: Connection, budget: Version, names: Iterable[str], before: Version, renamed: Mapping[str, str]
) -> None:
    """A new term that takes a name which another has left behind is told apart by the version that adds it."""
    earlier = ids_of(connection, before)
    kept = {name: term_id for name, term_id in earlier.items() if name not in renamed}
    kept |= {new_name: earlier[name] for name, new_name in renamed.items()}
    taken = _ever_renamed(connection, budget.name) | set(kept.values())
    ids = {name: kept.get(name) or (f"{name}@{budget.version}" if name in taken else name) for name in names}
    rows = [{"version_id": budget.id, "name": name, "term_id": each} for name, each in ids.items() if each != name]
    if rows:
        connection.execute(insert(term_ids), rows)
