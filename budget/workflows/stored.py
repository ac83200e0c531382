"""Designs, matrices and covariances: between their stored form and the form that is computed with."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from sqlalchemy import Connection

from budget.errors import BudgetError
from budget.model.contrast import ContrastModel, Errors
from budget.model.labelled import Covariance, NamedShapes, PastisMatrix
from budget.model.labels import Label, grid_labels, modes_of, require_unique, stored_labels
from budget.model.results import Json
from budget.model.segment_names import SegmentNames
from budget.model.types import Array
from budget.optics.design import Design, names_in
from budget.optics.exact import Optics
from budget.optics.modes import LocalModes
from budget.store.blobs import LazyArrays, blobs, load_arrays
from budget.store.database import Database, exists, reading, writing
from budget.store.entries import Stamp
from budget.store.refs import resolve_version
from budget.store.versions import Draft, Version, parents_of, require_name_free, save_version
from budget.text import check_name
from budget.workflows.integrity.input_faults import has_repeated_labels

BUILT_METHODS = ("field", "pairwise")
MAP_PREFIX = "map:"
PM_PER_NM = 1000.0


def prepare(db: Database, name: str, kind: str, message: str) -> Stamp:
    """Refuse a bad name, message or database before any long computation."""
    check_name(name)
    if exists(db):
        with reading(db) as connection:
            require_name_free(connection, name, kind)
    return Stamp(db.author, message)


def store(db: Database, stamp: Stamp, name: str, draft: Draft) -> Version:
    with writing(db) as connection:
        return save_version(connection, stamp, name, draft)


def load_design(connection: Connection, version: Version) -> Design:
    return Design(version.content, load_arrays(connection, version.arrays))


def fetch_design(db: Database, ref: str) -> tuple[Version, Design]:
    with reading(db) as connection:
        version = resolve_version(connection, ref, "design")
        return version, load_design(connection, version)


def design_of(connection: Connection, matrix: Version) -> Design | None:
    parent = parents_of(connection, matrix).get("design")
    return load_design(connection, parent) if parent else None


@dataclass(frozen=True)
class MatrixData:
    """A matrix as it is stored: per nm², the unit that the field exchanges, so that files survive bit for bit."""

    content: Json
    arrays: dict[str, Array]
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    segment_names: SegmentNames | None = None  # its own, or else those of its design

    @classmethod
    def of(
        cls,
        per_nm2: Array,
        floor: float,
        labels: Sequence[Label] | None,
        method: str,
        wavelength: float | None,
        arrays: Mapping[str, Array],
        own_units: Mapping[str, str] | None = None,
        notes: Sequence[str] = (),
    ) -> "MatrixData":
        rows = labels or grid_labels(len(per_nm2), ["piston"])
        require_unique(rows, "row")
        content = {"size": len(rows), "floor": floor, "labels": [str(label) for label in rows], "method": method}
        content |= {"labels_assumed": labels is None, "wavelength": wavelength, "own_units": dict(own_units or {})}
        kept = {role: array for role, array in arrays.items() if role != "linear" or array.any()}
        return cls(content, {"matrix": per_nm2, **kept}, list(notes))

    def pastis(self) -> PastisMatrix:
        content, arrays = self.content, self.arrays
        linear = arrays["linear"] / PM_PER_NM if "linear" in arrays else np.zeros(content["size"])
        return PastisMatrix(
            ContrastModel(arrays["matrix"] / PM_PER_NM**2, content["floor"], linear),
            stored_labels(content["labels"]),
            content["labels_assumed"],
            content["wavelength"],
            arrays.get("centres"),
            content["own_units"],
            arrays.get("pm_per_unit"),
            self.segment_names,
        )

    def draft(self, details: Json, design: Version | None, recipe: str | None = None) -> Draft:
        size, floor, diagonal = self.content["size"], self.content["floor"], np.diag(self.arrays["matrix"])
        modes = ", ".join(modes_of(stored_labels(self.content["labels"])))
        summary = (
            f"{size} rows ({modes}), floor {floor:.4g}, diagonal {diagonal.min():.3g} to {diagonal.max():.3g} per nm²"
        )
        details = {
            "has_linear_term": "linear" in self.arrays,
            "notes": self.notes,
            "warnings": self.warnings,
            **details,
        }
        parents = {"design": design} if design else {}
        return Draft("matrix", summary, self.content, details, blobs(self.arrays), parents, recipe)


def segment_names_of(connection: Connection, version: Version) -> SegmentNames | None:
    """Those of a design, or of a matrix or its design."""
    if version.kind == "design":
        return names_in(version.content)
    if "segment_names" in version.content:
        return SegmentNames(tuple(version.content["segment_names"]))
    design = parents_of(connection, version).get("design")
    return names_in(design.content) if design else None


def load_matrix_data(connection: Connection, version: Version) -> MatrixData:
    wanted = {role: sha256 for role, sha256 in version.arrays.items() if not role.startswith(MAP_PREFIX)}
    names = segment_names_of(connection, version)
    return MatrixData(version.content, load_arrays(connection, wanted), segment_names=names)


def load_matrix(connection: Connection, version: Version) -> PastisMatrix:
    return load_matrix_data(connection, version).pastis()


def optics_of(db: Database, connection: Connection, matrix: Version, built_only: bool = True) -> Optics | None:
    """The optics that a matrix was built from; or with `built_only` off, those of any design that it names."""
    design = parents_of(connection, matrix).get("design")
    if design is None or (built_only and matrix.content["method"] not in BUILT_METHODS):
        return None
    if has_repeated_labels(matrix):  # its rows are not one per mode
        return None
    maps = {role.removeprefix(MAP_PREFIX): sha for role, sha in matrix.arrays.items() if role.startswith(MAP_PREFIX)}
    mode_names = modes_of(stored_labels(matrix.content["labels"]))
    return Optics(Design(design.content, LazyArrays(db, design.arrays)), mode_names, LazyArrays(db, maps))


def fetch_modes(db: Database, matrix: Version) -> LocalModes | None:
    with reading(db) as connection:
        optics = optics_of(db, connection, matrix)
    return optics.modes if optics else None


def _span(values: Array) -> str:
    return " to ".join(dict.fromkeys(f"{end:.4g}" for end in (values.min(), values.max())))


def covariance_draft(covariance: Covariance, details: Json, parents: Mapping[str, Version]) -> Draft:
    errors, unit = covariance.errors, covariance.unit
    if not np.abs(errors.covariance).max() < 1e60:
        raise BudgetError(
            "The covariance is far too large to be a wavefront error.", "Check the values and their unit."
        )
    require_unique(covariance.labels or [], "row")
    labels = [str(label) for label in covariance.labels] if covariance.labels else None
    content: Json = {"size": len(errors.mean), "labels": labels, "unit": unit, "partial": covariance.partial}
    summary = f"{len(errors.mean)} rows, σ {_span(errors.sigmas)} {unit}"
    arrays = {"covariance": errors.covariance}
    if errors.mean.any():
        arrays["mean"] = errors.mean
        summary += f", mean {_span(errors.mean)} {unit}"
    if covariance.shapes:
        content["shape_names"] = covariance.shapes.names
        arrays["shapes"] = covariance.shapes.columns
    if covariance.unknown_heading:
        content["unknown_heading"] = covariance.unknown_heading
    if covariance.segment_names:
        content |= {"segment_names": list(covariance.segment_names.names), "numbered": covariance.numbered}
    return Draft("covariance", summary, content, details, blobs(arrays), parents)


def load_covariance(connection: Connection, version: Version) -> Covariance:
    content = version.content
    arrays = load_arrays(connection, version.arrays)
    return Covariance(
        Errors(arrays["covariance"], arrays.get("mean", np.zeros(content["size"]))),
        labels=content["labels"] and stored_labels(content["labels"]),
        unit=content["unit"],
        partial=content["partial"],
        shapes=NamedShapes(content["shape_names"], arrays["shapes"]) if "shapes" in arrays else None,
        ref=version.ref,
        unknown_heading=content.get("unknown_heading"),
        segment_names=SegmentNames(tuple(content["segment_names"])) if "segment_names" in content else None,
        numbered=content.get("numbered", True),
        from_file="covariance" in version.details.get("sources", {}),
        ignored_labels=any("names no segments" in note for note in version.details.get("notes", [])),
    )


@dataclass(frozen=True)
class Inputs:
    """A run's inputs, ready to compute with."""

    matrix: PastisMatrix
    covariances: dict[str, Covariance]  # by role
    optics: Optics | None


def load_inputs(db: Database, connection: Connection, versions: Mapping[str, Version]) -> Inputs:
    distinct = {version.id: version for version in versions.values() if version.kind == "covariance"}
    loaded = {key: load_covariance(connection, version) for key, version in distinct.items()}
    covariances = {role: loaded[version.id] for role, version in versions.items() if version.id in loaded}
    matrix = versions["matrix"]
    return Inputs(load_matrix(connection, matrix), covariances, optics_of(db, connection, matrix))
