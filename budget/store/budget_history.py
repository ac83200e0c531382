"""The versions of one budget, with their tags and margins, and what each term is known by through its renames."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from sqlalchemy import Connection, func, insert, select

from budget.results.verdicts import Verdict
from budget.store.entries import current_tags
from budget.store.saving import stored_verdict
from budget.store.schema import run_inputs, runs, tags, term_ids, terms, versions
from budget.store.versions import Version, linked_versions


class VersionMargins(NamedTuple):
    run: int | None = None
    total: float | None = None  # in the base case
    worst: float | None = None  # of any term, in any case
    is_over: bool = False


def versions_up_to(connection: Connection, last: Version, most: int | None) -> list[Version]:
    """The newest `most`, oldest first."""
    query = select(versions.c.id).where(versions.c.name == last.name, versions.c.version <= last.version)
    ids = connection.scalars(query.order_by(versions.c.version.desc()).limit(most)).all()
    return list(linked_versions(connection, {str(each): each for each in reversed(ids)}).values())


def margins_of(connection: Connection, budget: Version) -> VersionMargins:
    of_version = select(runs.c.id, runs.c.margin).join(run_inputs).where(run_inputs.c.version_id == budget.id)
    cases = connection.execute(of_version.where(runs.c.kind == "budget").order_by(runs.c.id)).all()
    if not cases:
        return VersionMargins()
    least = connection.scalar(select(func.min(terms.c.margin)).where(terms.c.run_id.in_([row.id for row in cases])))
    stored = stored_verdict(connection, budget.id)
    return VersionMargins(cases[0].id, cases[0].margin, least, stored is not None and stored.verdict is Verdict.OVER)


def tags_by_number(connection: Connection, name: str) -> dict[int, list[str]]:
    """By version. A tag on a budget's run counts as its version's."""
    now = current_tags().where(tags.c.name.in_([name, "run"])).subquery()
    marked = select(now.c.id, now.c.label, versions.c.version).select_from(now).where(versions.c.name == name)
    on_versions = marked.join(versions, versions.c.id == now.c.entry_id)
    on_runs = (
        marked.join(runs, (runs.c.entry_id == now.c.entry_id) & (runs.c.kind == "budget"))
        .join(run_inputs, run_inputs.c.run_id == runs.c.id)
        .join(versions, versions.c.id == run_inputs.c.version_id)
    )
    labels: dict[int, list[str]] = {}
    for _, label, number in sorted([*connection.execute(on_versions), *connection.execute(on_runs)]):
        if label not in labels.setdefault(number, []):
            labels[number].append(label)
    return labels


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
