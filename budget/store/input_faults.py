"""Stored inputs with a fault that today's rules no longer make. Nothing here loads an array."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from sqlalchemy import Connection

from budget.model.floors import floor_source
from budget.model.motion import WALK
from budget.model.telescopes import DIAMETERS, first_geometry_fault
from budget.store.contents import (
    MatrixContent,
    builtin_of,
    covariance_content,
    has_repeated_labels,
    matrix_content,
    rendered_design,
)
from budget.store.lineage import GEOMETRY, VARIED_FROM
from budget.store.origins import DISTURBANCE, remarks_of
from budget.store.versions import Version, parents_of


@dataclass(frozen=True)
class InputFault:
    version: Version
    reason: str

    def __str__(self) -> str:
        return self.reason


def _lacks_motion_within_frames(version: Version, parents: Mapping[str, Version]) -> bool:
    """The residual of a random walk always had it."""
    if DISTURBANCE not in parents or remarks_of(version).rules:
        return False
    return covariance_content(parents[DISTURBANCE]).motion != WALK


def _fault_of(version: Version, parents: Mapping[str, Version]) -> str | None:
    if _lacks_motion_within_frames(version, parents):
        return f"The residual {version.ref} leaves out the motion within each frame, so it is too low; make it again."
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
        parents = parents_of(connection, version)
        if fault := _fault_of(version, parents):
            faults.append(InputFault(version, fault))
        # A varied design was rendered afresh, and a covariance that borrowed positions goes stale when they change.
        pending += [parent for role, parent in parents.items() if role not in (GEOMETRY, VARIED_FROM)]
    return faults


def band_warnings_of(matrix: MatrixContent, design: Version | None) -> list[str]:
    """Where a matrix's floor is lower than its design's whole band gives."""
    optimisation = remarks_of(design).optimisation if design else None
    if optimisation is None or not matrix.was_built_here:
        return []
    return optimisation.band_warnings(floor_source(matrix.floor_assumed))


def band_warnings(connection: Connection, inputs: Mapping[str, Version]) -> list[str]:
    """Those of a run's matrix, if it has one."""
    matrix = inputs.get("matrix")
    return band_warnings_of(matrix_content(matrix), parents_of(connection, matrix).get("design")) if matrix else []
