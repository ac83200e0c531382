"""Matrices as they are stored."""

from collections.abc import Sequence

import numpy as np
from sqlalchemy import Connection

from budget.model.labelled import KeptFields, MatrixData, PastisMatrix
from budget.model.labels import global_modes_in, local_modes_in, modes_of, stored_labels
from budget.model.telescopes import SegmentNames
from budget.model.types import Array
from budget.store.blobs import blobs, load_array, load_arrays
from budget.store.contents import (
    MatrixContent,
    design_segment_names,
    matrix_content,
    names_from,
    names_list,
)
from budget.store.input_faults import band_warnings_of
from budget.store.origins import BuiltMatrix, MatrixOrigin
from budget.store.records import ENGINE, digest, merged_json, to_json
from budget.store.versions import Draft, Version, parents_of

_MAP_PREFIX = "map:"
_FIELD_ROLES = ("fields", "field_places", "field_extent")


def matrix_recipe(design_sha256: str, modes: Sequence[str], amplitude_pm: float | None = None) -> str:
    in_order_of_rows = [*local_modes_in(modes), *global_modes_in(modes)]
    return digest(["matrix", ENGINE, design_sha256, in_order_of_rows, amplitude_pm])


def _arrays(data: MatrixData) -> dict[str, Array]:
    by_role = {
        "matrix": data.per_nm2,
        "linear": data.linear_per_nm if data.has_linear_term else None,
        "centres": data.centres,
        "pm_per_unit": data.pm_per_unit,
    }
    if kept := data.kept_fields:
        by_role |= dict(zip(_FIELD_ROLES, (kept.parts, kept.places, kept.extent), strict=True))
    maps = {_MAP_PREFIX + mode: shape for mode, shape in data.maps.items()}
    return {role: array for role, array in by_role.items() if array is not None} | maps


def _summary(data: MatrixData) -> str:
    diagonal = np.diag(data.per_nm2)
    floor = data.unaberrated_field.floor_source.noun
    return (
        f"{len(data.labels)} rows ({', '.join(modes_of(data.labels))}), {floor} {data.floor:.4g}, "
        f"diagonal {diagonal.min():.3g} to {diagonal.max():.3g} per nm²"
    )


def matrix_draft(
    data: MatrixData, origin: Sequence[MatrixOrigin], design: Version | None, recipe: str | None = None
) -> Draft:
    content = MatrixContent(
        size=len(data.labels),
        floor=data.floor,
        floor_assumed=data.floor_assumed or None,
        labels=[str(label) for label in data.labels],
        labels_assumed=data.labels_assumed,
        method=data.method,
        wavelength=data.wavelength,
        own_units=data.own_units,
        segment_names=names_list(data.segment_names) if data.names_are_own else None,
    )
    warnings = [*data.warnings, *band_warnings_of(content, design)]
    remarks = {"has_linear_term": data.has_linear_term, "notes": data.notes, "warnings": warnings}
    return Draft(
        kind="matrix",
        summary=_summary(data),
        content=to_json(content),
        details=remarks | merged_json(origin),
        arrays=blobs(_arrays(data)),
        parents={"design": design} if design else {},
        recipe=recipe,
    )


def built_matrix_draft(data: MatrixData, design: Version, amplitude_pm: float | None = None) -> Draft:
    """For a matrix that follows from its design, its modes and its pokes alone, and so can be reused."""
    recipe = matrix_recipe(design.sha256, modes_of(data.labels), amplitude_pm)
    return matrix_draft(data, [BuiltMatrix(recipe=recipe, amplitude_pm=amplitude_pm)], design, recipe)


def segment_names_of(connection: Connection, version: Version) -> SegmentNames | None:
    """Those of a design, or of a matrix or its design."""
    if version.kind == "design":
        return design_segment_names(version)
    if matrix_names := names_from(matrix_content(version).segment_names):
        return matrix_names
    design = parents_of(connection, version).get("design")
    return design_segment_names(design) if design else None


def map_hashes(matrix: Version) -> dict[str, str]:
    """The user's own local modes, by name."""
    roles = (role for role in matrix.arrays if role.startswith(_MAP_PREFIX))
    return {role.removeprefix(_MAP_PREFIX): matrix.arrays[role] for role in roles}


def has_centres(matrix: Version) -> bool:
    return "centres" in matrix.arrays


def has_linear_term(matrix: Version) -> bool:
    return "linear" in matrix.arrays


def load_centres(connection: Connection, matrix: Version) -> Array | None:
    return load_array(connection, matrix.arrays["centres"]) if has_centres(matrix) else None


def has_kept_fields(matrix: Version) -> bool:
    return "fields" in matrix.arrays


def load_matrix_data(connection: Connection, version: Version, with_fields: bool = False) -> MatrixData:
    """Without its maps, which only `optics_of` needs. Kept fields are large, so they come only when asked for."""
    content = matrix_content(version)
    roles = [role for role in version.arrays if with_fields or role not in _FIELD_ROLES]
    arrays = load_arrays(connection, {role: version.arrays[role] for role in roles if not role.startswith(_MAP_PREFIX)})
    parts, places, extent = map(arrays.get, _FIELD_ROLES)
    return MatrixData(
        per_nm2=arrays["matrix"],
        floor=content.floor,
        floor_assumed=bool(content.floor_assumed),
        labels=stored_labels(content.labels),
        labels_assumed=content.labels_assumed,
        method=content.method,
        wavelength=content.wavelength,
        linear_per_nm=arrays.get("linear"),
        centres=arrays.get("centres"),
        own_units=content.own_units,
        pm_per_unit=arrays.get("pm_per_unit"),
        kept_fields=None if parts is None else KeptFields(parts, places, extent),
        segment_names=segment_names_of(connection, version),
        names_are_own=content.segment_names is not None,
    )


def load_matrix(connection: Connection, version: Version, with_fields: bool = False) -> PastisMatrix:
    return load_matrix_data(connection, version, with_fields).pastis()
