"""Storing the next version of a name, and the verdicts of budgets, which the views cannot work out for themselves."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from sqlalchemy import Connection, Row, exists, insert, select

from budget.results.verdicts import Cause, Verdict
from budget.store.entries import Stamp, add_entry
from budget.store.records import dumps
from budget.store.schema import names, verdicts, version_parents, versions
from budget.store.staleness import stale_inputs
from budget.store.versions import (
    Draft,
    Version,
    content_hash,
    find_version,
    parents_of,
    queried_columns,
    require_name_free,
    version_by_id,
)


class StoredVerdict(NamedTuple):
    position: int  # among those of its budget's version, from 1
    verdict: Verdict
    if_current: Verdict  # what it would be if no input were stale


def stored_verdict(connection: Connection, budget_id: int) -> StoredVerdict | None:
    """None for a version that an upgrade has not assessed yet."""
    query = select(verdicts).where(verdicts.c.version_id == budget_id).order_by(verdicts.c.position.desc())
    row = connection.execute(query.limit(1)).first()
    return None if row is None else StoredVerdict(row.position, Verdict(row.verdict), Verdict(row.if_current))


def save_verdict(connection: Connection, budget_id: int, verdict: Verdict, if_current: Verdict) -> None:
    """Nothing is written if it is unchanged."""
    last = stored_verdict(connection, budget_id)
    if last is None or (last.verdict, last.if_current) != (verdict, if_current):
        row = {"verdict": verdict.value, "if_current": if_current.value}
        connection.execute(
            insert(verdicts), {"version_id": budget_id, "position": last.position + 1 if last else 1, **row}
        )


def _passing_budgets_on(connection: Connection, name: str) -> Sequence[Row[Any]]:
    """The last verdicts of the budgets that rest on any version of `name`, and that only staleness could fail."""
    children = select(version_parents.c.version_id.label("id"))
    named = select(versions.c.id).where(versions.c.name == name)
    family = children.where(version_parents.c.parent_id.in_(named)).cte(recursive=True)
    family = family.union(children.join(family, version_parents.c.parent_id == family.c.id))
    later = verdicts.alias()
    is_last = ~exists().where(later.c.version_id == verdicts.c.version_id, later.c.position > verdicts.c.position)
    passing = [verdict.value for verdict in Verdict if verdict.passes()]
    query = select(verdicts).where(verdicts.c.version_id.in_(select(family.c.id)), verdicts.c.if_current.in_(passing))
    return connection.execute(query.where(is_last).order_by(verdicts.c.version_id)).all()


def _follow_new_version(connection: Connection, version: Version) -> None:
    """Write down the verdicts that a new version of an input changes."""
    if version.version == 1 or version.kind in ("budget", "trade"):
        return

    @cache
    def is_stale(input_id: int) -> bool:
        return bool(stale_inputs(connection, {"": version_by_id(connection, input_id)}))

    for last in _passing_budgets_on(connection, version.name):
        inputs = select(version_parents.c.parent_id).where(version_parents.c.version_id == last.version_id)
        if_current = Verdict(last.if_current)
        verdict = Cause.STALE.state.verdict if any(map(is_stale, connection.scalars(inputs).all())) else if_current
        if verdict != last.verdict:
            save_verdict(connection, last.version_id, verdict, if_current)


def _insert_version(connection: Connection, stamp: Stamp, name: str, number: int, draft: Draft, sha256: str) -> int:
    from budget.store.blobs import attach  # NumPy stays out of commands that only list

    version_id = add_entry(connection, stamp, draft.kind, f"{name}@{number}", draft.summary, name)
    row = {
        "id": version_id,
        "name": name,
        "version": number,
        "sha256": sha256,
        "recipe": draft.recipe,
        "content": dumps(draft.content),
        "details": dumps(draft.details),
        **queried_columns(draft.content),
    }
    connection.execute(insert(versions), row)
    attach(connection, version_id, draft.arrays)
    links = [{"version_id": version_id, "role": role, "parent_id": parent.id} for role, parent in draft.parents.items()]
    if links:
        connection.execute(insert(version_parents), links)
    return version_id


def save_version(connection: Connection, stamp: Stamp, name: str, draft: Draft, always: bool = False) -> Version:
    """The next version of `name`, or unless `always` its newest one if that has the same content and parents."""
    require_name_free(connection, name, draft.kind)
    hashes = {role: blob.sha256 for role, blob in draft.arrays.items()}
    sha256 = content_hash(draft.kind, draft.content, hashes, draft.parents)
    newest = find_version(connection, name)
    if newest is None:
        connection.execute(insert(names), {"name": name, "kind": draft.kind})
    elif not always and newest.sha256 == sha256 and parents_of(connection, newest) == draft.parents:
        return newest
    number = newest.version + 1 if newest else 1
    version_id = _insert_version(connection, stamp, name, number, draft, sha256)
    version = replace(version_by_id(connection, version_id), created=True)
    _follow_new_version(connection, version)
    return version
