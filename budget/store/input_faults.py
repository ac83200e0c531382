"""Stored inputs with a fault that today's rules no longer make. Nothing here loads an array."""

from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import Connection

from budget.model.telescopes import DIAMETERS, first_geometry_fault
from budget.store.contents import builtin_of, has_repeated_labels, rendered_design
from budget.store.lineage import GEOMETRY, VARIED_FROM
from budget.store.versions import Version, parents_of


@dataclass(frozen=True)
class InputFault:
    version: Version
    reason: str

    def __str__(self) -> str:
        return self.reason


def _fault_of(version: Version) -> str | None:
    if has_repeated_labels(version):
        return f"{version.ref} has each of some rows twice, so tolerances from it are too tight; make it again."
    builtin = builtin_of(version) if version.kind == "design" else None
    if builtin not in DIAMETERS:
        return None
    rendered = rendered_design(version)
    fault = None if rendered.geometry else first_geometry_fault(builtin, rendered.diameter)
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
