"""Stored things, ready to compute with."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from sqlalchemy import Connection

from budget.analysis.inputs import Inputs
from budget.analysis.observing import Observer
from budget.model.labelled import Covariance
from budget.model.labels import modes_of, stored_labels
from budget.model.metrics import STABILITY
from budget.model.types import Array
from budget.optics.coronagraphs import coronagraphs
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.design import Design
from budget.optics.exact import Optics
from budget.optics.modes import LocalModes
from budget.specs.design import DesignSpec
from budget.specs.metrics import MetricSpec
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
from budget.store.origins import DISTURBANCE, LOOP, ResidualOrigin, is_residual
from budget.store.records import from_json
from budget.store.refs import resolve_version
from budget.store.versions import Version, parents_of

if TYPE_CHECKING:
    from budget.analysis.loops.closing import WorkingLoop
    from budget.specs.loop import Loop

BY_PIXEL = MetricSpec(metric=STABILITY)  # for whatever needs the fields
_MEAN_CONTRAST = MetricSpec()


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


def stored_residual(db: Database, connection: Connection, version: Version) -> "WorkingLoop":
    """The loop behind a covariance that is a residual, computed again."""
    from budget.analysis.loops.closing import working_on  # few runs need all that it loads

    loaded = load_inputs(db, connection, parents_of(connection, version))
    modes = from_json(ResidualOrigin, version.details).modes
    return working_on(loaded.covariances[DISTURBANCE], loaded.loops[LOOP], loaded.matrix, loaded.optics, modes)


def load_estimate(
    db: Database, connection: Connection, version: Version, judged: MetricSpec, for_loop: bool
) -> Covariance:
    """A covariance with what the metric needs of its motion. In stability, a residual comes as its change."""
    observer = Observer.of(judged)
    covariance = load_covariance(connection, version, in_time=for_loop or observer.observations is not None)
    if not (observer.compares_images and is_residual(version)):
        return covariance
    uncorrected, noise = observer.left_by(stored_residual(db, connection, version))
    return replace(covariance, errors=uncorrected + noise)


def load_inputs(
    db: Database, connection: Connection, versions: Mapping[str, Version], judged: MetricSpec = _MEAN_CONTRAST
) -> Inputs:
    """`versions` are by role, and `judged` says what is to be computed from them."""
    loops = _loops(connection, versions)
    estimates = {role: each for role, each in versions.items() if each.kind == "covariance" and role != "static"}
    distinct = {version.id: version for version in estimates.values()}
    loaded = {key: load_estimate(db, connection, version, judged, bool(loops)) for key, version in distinct.items()}
    covariances = {role: loaded[version.id] for role, version in estimates.items()}
    if "static" in versions:
        covariances["static"] = load_covariance(connection, versions["static"])
    matrix = versions["matrix"]
    return Inputs(
        matrix=load_matrix(connection, matrix, judged.needs_fields),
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
