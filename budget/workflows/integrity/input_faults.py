"""Stored inputs with a fault that today's rules no longer make. Nothing here loads an array."""

from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import Connection

from budget.model.telescopes import first_geometry_fault
from budget.specs.units import metres
from budget.store.lineage import GEOMETRY, VARIED_FROM
from budget.store.versions import Version, parents_of


@dataclass(frozen=True)
class InputFault:
    version: Version
    reason: str

    def __str__(self) -> str:
        return self.reason


def has_repeated_labels(version: Version) -> bool:
    labels = version.content.get("labels") or []
    return len(set(labels)) < len(labels)


def _fault_of(version: Version) -> str | None:
    if has_repeated_labels(version):
        return f"{version.ref} has each of some rows twice, so tolerances from it are too tight; make it again."
    if version.kind != "design" or "geometry" in version.content:
        return None
    builtin = version.content["aperture"].get("builtin")
    fault = first_geometry_fault(builtin, metres(version.content["diameter"]))
    return fault and f"The built-in {builtin} of {version.ref} {fault}; adding the design again corrects that."


def input_faults(connection: Connection, versions: Iterable[Version]) -> list[InputFault]:
    """Among these versions and all that their numbers came from."""
    faults = []
    pending = list(versions)
    seen = set()
    while pending:
        version = pending.pop()
        if version.id in seen or version.kind == "trade":
            continue
        seen.add(version.id)
        if fault := _fault_of(version):
            faults.append(InputFault(version, fault))
        # A varied design was rendered afresh, and a covariance that borrowed positions goes stale when they change.
        parents = parents_of(connection, version)
        pending += [parent for role, parent in parents.items() if role not in (GEOMETRY, VARIED_FROM)]
    return faults
