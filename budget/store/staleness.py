"""The inputs of a budget that have a newer version, at any remove."""

from collections.abc import Iterator, Mapping, Sequence

from sqlalchemy import Connection

from budget.results.cases import StaleInput
from budget.store.contents import have_same_geometry
from budget.store.lineage import GEOMETRY
from budget.store.versions import Version, find_version, parents_of


def _is_stale(role: str, version: Version, newest: Version, descendants: Sequence[Version]) -> bool:
    if role == GEOMETRY:  # only a change of rows or positions matters to a covariance modelled on them
        return not have_same_geometry(newest, version)
    has_successor_in_use = any(descendant.name == version.name for descendant in descendants)
    return newest != version and not has_successor_in_use


def _cure(descendants: Sequence[Version]) -> str:
    if descendants:
        return f"Make '{descendants[-1].name}' again from it, then update with --refresh."
    return "Update with --refresh, or with --set where the budget names a fixed version."


def _stale_in_lineage(
    connection: Connection, role: str, version: Version, descendants: Sequence[Version]
) -> Iterator[StaleInput]:
    """`descendants` lead from the budget's own input to the version that was made from this one."""
    newest = find_version(connection, version.name)
    assert newest is not None
    if _is_stale(role, version, newest, descendants):
        yield StaleInput(ref=version.ref, kind=version.kind, newest=newest.ref, cure=_cure(descendants))
    if role != GEOMETRY:
        for parent_role, parent in parents_of(connection, version).items():
            yield from _stale_in_lineage(connection, parent_role, parent, [*descendants, version])


def stale_inputs(connection: Connection, inputs: Mapping[str, Version]) -> list[StaleInput]:
    by_ref: dict[str, StaleInput] = {}
    for version in {version.id: version for version in inputs.values()}.values():
        if version.kind != "budget":
            for stale in _stale_in_lineage(connection, "", version, []):
                by_ref.setdefault(stale["ref"], stale)
    return list(by_ref.values())
