"""The versions of one name, with their tags and margins. No query reads more than the versions that it returns."""

from typing import NamedTuple

from sqlalchemy import Connection, case, func, or_, select

from budget.model.results import ROUND_OFF
from budget.store.entries import current_tags
from budget.store.schema import run_inputs, runs, tags, terms, versions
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
    exceeds_zero = (terms.c.allocation == 0) & (terms.c.estimate > 0)
    fails = case((or_(terms.c.margin < -ROUND_OFF, terms.c.excess > 0, exceeds_zero), 1), else_=0)
    query = select(func.min(terms.c.margin), func.max(fails)).where(terms.c.run_id.in_([row.id for row in cases]))
    worst, any_fails = connection.execute(query).one()
    return VersionMargins(cases[0].id, cases[0].margin, worst, bool(any_fails))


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
