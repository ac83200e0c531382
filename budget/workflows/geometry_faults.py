"""Stored designs whose built-in geometry has been corrected since. Nothing here loads an array."""

from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import Connection

from budget.formats.units import metres
from budget.model.telescopes import first_geometry_fault
from budget.store.lineage import GEOMETRY, VARIED_FROM
from budget.store.versions import Version, parents_of


@dataclass(frozen=True)
class GeometryFault:
    design: Version
    fault: str

    def __str__(self) -> str:
        builtin = self.design.content["aperture"]["builtin"]
        return f"The built-in {builtin} of {self.design.ref} {self.fault}; adding the design again corrects that."


def _fault_of(version: Version) -> str | None:
    if version.kind != "design" or "geometry" in version.content:
        return None
    return first_geometry_fault(version.content["aperture"].get("builtin"), metres(version.content["diameter"]))


def geometry_faults(connection: Connection, versions: Iterable[Version]) -> list[GeometryFault]:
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
            faults.append(GeometryFault(version, fault))
        # A varied design was rendered afresh, and a covariance that borrowed positions goes stale when they change.
        parents = parents_of(connection, version)
        pending += [parent for role, parent in parents.items() if role not in (GEOMETRY, VARIED_FROM)]
    return faults
