"""The inputs of a budget that have a newer version, at any remove."""

from collections.abc import Iterator, Mapping, Sequence

from sqlalchemy import Connection

from budget.results.cases import StaleInput
from budget.store.contents import have_same_geometry
from budget.store.lineage import GEOMETRY
from budget.store.origins import is_residual
from budget.store.versions import Version, find_version, parents_of


def _has_same_content(connection: Connection, version: Version, other: Version) -> bool:
    """Whatever their files, messages and authors. A covariance is all in its own numbers, unless it is a residual."""
    if (version.content, version.arrays) != (other.content, other.arrays):
        return False
    if version.kind == "covariance" and not is_residual(version):
        return True
    parents, others = parents_of(connection, version), parents_of(connection, other)
    return parents.keys() == others.keys() and all(
        _has_same_content(connection, parent, others[role]) for role, parent in parents.items()
    )


def _is_stale(role: str, version: Version, newest: Version, descendants: Sequence[Version]) -> bool:
    if role == GEOMETRY:  # only a change of rows or positions matters to a covariance modelled on them
        return not have_same_geometry(newest, version)
    return newest != version and not _has_successor_in_use(version, descendants)


def _has_successor_in_use(version: Version, descendants: Sequence[Version]) -> bool:
    return any(descendant.name == version.name for descendant in descendants)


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
    may_stand_in = newest != version and not _has_successor_in_use(version, descendants)
    if may_stand_in and _has_same_content(connection, version, newest):
        version = newest  # what counts now is whether that one's own inputs are current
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
