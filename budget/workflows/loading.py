"""Stored things, ready to compute with."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from sqlalchemy import Connection

from budget.analysis.inputs import Inputs
from budget.model.labels import modes_of, stored_labels
from budget.model.types import Array
from budget.optics.coronagraphs import coronagraphs
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.design import Design
from budget.optics.exact import Optics
from budget.optics.modes import LocalModes
from budget.specs.design import DesignSpec
from budget.store.blobs import LazyArrays, load_arrays
from budget.store.contents import (
    has_repeated_labels,
    matrix_content,
    names_from,
    rendered_design,
)
from budget.store.covariances import load_covariance
from budget.store.database import Database, reading
from budget.store.matrices import load_matrix, map_hashes
from budget.store.records import from_json
from budget.store.refs import resolve_version
from budget.store.versions import Version, parents_of

if TYPE_CHECKING:
    from budget.specs.loop import Loop


def fetch_design(db: Database, ref: str) -> tuple[Version, Design]:
    with reading(db) as connection:
        version = resolve_version(connection, ref, "design")
        return version, load_design(connection, version)


def fetch_modes(db: Database, matrix: Version) -> LocalModes | None:
    with reading(db) as connection:
        optics = optics_of(db, connection, matrix)
    return optics.modes if optics else None


def _loops(connection: Connection, versions: Mapping[str, Version]) -> "dict[str, Loop]":
    roles = [role for role, version in versions.items() if version.kind == "loop"]
    if not roles:
        return {}
    from budget.store.loops import load_loop  # few runs have one

    return {role: load_loop(connection, versions[role]) for role in roles}


def load_inputs(
    db: Database, connection: Connection, versions: Mapping[str, Version], with_fields: bool = False
) -> Inputs:
    loops = _loops(connection, versions)
    distinct = {version.id: version for version in versions.values() if version.kind == "covariance"}
    loaded = {key: load_covariance(connection, version, for_loop=bool(loops)) for key, version in distinct.items()}
    covariances = {role: loaded[version.id] for role, version in versions.items() if version.id in loaded}
    matrix = versions["matrix"]
    return Inputs(
        matrix=load_matrix(connection, matrix, with_fields),
        covariances=covariances,
        optics=optics_of(db, connection, matrix),
        loops=loops,
        refs={role: version.ref for role, version in versions.items()},
    ).in_matrix_units()


def resolve_run_inputs(connection: Connection, matrix: str, cov: str | None, static: str | None) -> dict[str, Version]:
    """By role."""
    inputs = {"matrix": resolve_version(connection, matrix, "matrix")}
    for role, ref in (("covariance", cov), ("static", static)):
        if ref is not None:
            inputs[role] = resolve_version(connection, ref, "covariance")
    return inputs


def design_from(version: Version, arrays: Mapping[str, Array]) -> Design:
    kind = coronagraphs()[version.content["coronagraph"]["type"]]
    spec: DesignSpec[Coronagraph] = from_json(DesignSpec[kind], version.content)  # type: ignore[valid-type]
    rendered = rendered_design(version)
    return Design(spec, float(rendered.diameter), arrays, names_from(rendered.segment_names))


def load_design(connection: Connection, version: Version) -> Design:
    return design_from(version, load_arrays(connection, version.arrays))


def design_of(connection: Connection, matrix: Version) -> Design | None:
    parent = parents_of(connection, matrix).get("design")
    return load_design(connection, parent) if parent else None


def optics_of(db: Database, connection: Connection, matrix: Version, built_only: bool = True) -> Optics | None:
    """The optics that a matrix was built from; or with `built_only` off, those of any design that it names."""
    content = matrix_content(matrix)
    design = parents_of(connection, matrix).get("design")
    if design is None or (built_only and not content.was_built_here):
        return None
    if has_repeated_labels(matrix):  # its rows are not one per mode
        return None
    mode_names = modes_of(stored_labels(content.labels))
    return Optics(design_from(design, LazyArrays(db, design.arrays)), mode_names, LazyArrays(db, map_hashes(matrix)))
