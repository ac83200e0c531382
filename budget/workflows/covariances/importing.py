"""Importing a covariance."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from budget.errors import BudgetError, choose, listing
from budget.formats.paths import FilePath
from budget.formats.readers import Labelled
from budget.formats.sources import Source
from budget.model import covariances
from budget.model.alignment import renumbered
from budget.model.labelled import PM_AND_MAS, Covariance
from budget.model.labels import MOTIONS, mode_names, modes_of, stored_labels
from budget.model.segment_names import SegmentNames
from budget.optics.design import Design
from budget.specs import units
from budget.store.contents import matrix_content
from budget.store.covariances import covariance_draft
from budget.store.database import Database, exists, reading
from budget.store.matrices import segment_names_of
from budget.store.origins.covariances import FromRigidBody, ImportedCovariance
from budget.store.refs import resolve_version
from budget.store.versions import Version, names_of
from budget.text import check_text
from budget.workflows.covariances import conversions, layouts
from budget.workflows.covariances.layouts import Variances
from budget.workflows.loading import fetch_design
from budget.workflows.saving import prepare, store

KINDS = ("matrix", "sigmas", "series", "modes")


def _stored_modes(db: Database) -> set[str]:
    """The local modes of the newest version of each matrix."""
    if not exists(db):
        return set()
    with reading(db) as connection:
        matrices = [resolve_version(connection, name, "matrix") for name in names_of(connection, "matrix")]
    return {mode for matrix in matrices for mode in modes_of(stored_labels(matrix_content(matrix).labels))}


def _names_are_known(db: Database, names: SegmentNames) -> bool:
    if not exists(db):
        return False
    with reading(db) as connection:
        for kind in ("design", "matrix"):
            for name in names_of(connection, kind):
                known = segment_names_of(connection, resolve_version(connection, name, kind))
                if known and known.number_of(names.of(1)):
                    return True
    return False


def _warnings(db: Database, file: Labelled) -> list[str]:
    warnings = list(dict.fromkeys(file.warnings))
    if file.segment_names and not file.numbered and not _names_are_known(db, file.segment_names):
        warnings.append(
            f"No stored design or matrix names its segments {listing(file.segment_names.names, 3)}. On a matrix "
            "without those names, the rows can only be taken in the file's order."
        )
    return warnings


def _plausibility_warnings(covariance: Covariance) -> list[str]:
    """Of the rows that are in pm."""
    if covariance.unit == PM_AND_MAS:
        in_pm = np.flatnonzero([not label.is_pointing for label in covariance.labels or []])
        return covariances.plausibility_warnings(covariance.errors.part(in_pm))
    return covariances.plausibility_warnings(covariance.errors) if covariance.unit == "pm" else []


def _match_to_design(file: Labelled, design: Design, needed: bool) -> None:
    """Give named rows the design's numbers. `needed` says that they cannot wait for a matrix to do so."""
    if file.labels is None or file.segment_names is None:
        return
    if by_name := renumbered(file.labels, file.segment_names, design.segment_names, file.numbered):
        file.labels = by_name
        file.segment_names = design.segment_names
        file.numbered = True
    elif needed:
        if not file.numbered:
            file.warnings.append("The design has none of the file's names, so the rows are taken in the file's order.")
        file.segment_names = None
        file.numbered = True


def _require_kind(kind: str, needed_kind: str, flag: str, is_given: bool) -> None:
    if is_given and kind != needed_kind:
        raise BudgetError(f"{flag} does not apply to --kind {kind}.", f"It needs --kind {needed_kind}.")


def _motions(rigid_body: str, fits_other_options: bool) -> list[str]:
    motions = mode_names(rigid_body)
    if not fits_other_options or not set(motions) <= set(MOTIONS):
        raise BudgetError(
            f"--rigid-body lists some of {listing(MOTIONS)}, needs --design, and replaces --modes and --own-unit.",
            "Write, for example, --rigid-body z,rx,ry --unit nm --angle-unit nrad --design NAME.",
        )
    return motions


def _wavelength(given: str | None, design: Design | None) -> float | None:
    if given:
        return units.metres(given, "wavelength")
    return design.wavelength if design else None


def _note(file: Labelled, kind: str, read_as: str, surface: bool) -> str:
    shape = file.values.T.shape if kind == "series" else file.values.shape
    return f"Read {' × '.join(map(str, shape))} values as {kind}, in {read_as}{' of surface' if surface else ''}."


def import_covariance(
    db: Database,
    name: str,
    file: FilePath,
    *,
    unit: str | None = None,
    kind: str = "matrix",
    surface: bool = False,
    modes: str | Sequence[str | int] | None = None,
    own_unit: str | None = None,
    column: str | Sequence[str] | None = None,
    variances: Variances = None,
    detrend: bool = False,
    time_column: bool | None = None,
    rigid_body: str | None = None,
    angle_unit: str | None = None,
    design: str | None = None,
    wavelength: str | None = None,
    partial: bool = False,
    repair: bool = False,
    message: str = "",
) -> Version:
    """Store a covariance from a dense `matrix`, per-row `sigmas`, a time `series`, or `modes` with their variances.

    `modes` names each segment's local modes where the file does not. `rigid_body`, such as "z,rx,ry", says instead
    that the rows are motions of the mirror, in that order, to be converted through `design`. `own_unit` is for modes
    that were built with a unit of their own, such as mK. `column` picks among a table's columns, by heading, by a
    range such as "S1-S6" or by a pattern such as "*tip".

    The rows `global:tip` and `global:tilt` may be angles on the sky: by `unit` if there are no others, by `angle_unit`,
    or by the file's own units.
    """
    stamp = prepare(db, name, "covariance", message)
    source = Source.of(file)
    kind = choose(kind, KINDS, "kind")
    _require_kind(kind, "series" if kind == "series" else "sigmas", "--column", bool(column))
    _require_kind(kind, "modes", "--variances", variances is not None)
    _require_kind(kind, "matrix", "--repair", repair)
    _require_kind(kind, "series", "--detrend", detrend)
    _require_kind(kind, "series", "--time-column", time_column is not None)
    parent, telescope = fetch_design(db, design) if design else (None, None)
    row_modes = None if modes is None else mode_names(modes)
    motions = None
    if rigid_body is not None:
        row_modes = _motions(rigid_body, fits_other_options=bool(telescope and not modes and not own_unit))
        motions = FromRigidBody(row_modes, angle_unit)
    elif own_unit and (unit or surface or angle_unit):
        raise BudgetError("These unit options do not go together.", "--own-unit stands alone.")
    columns = [column] if isinstance(column, str) else list(column or ())
    known_modes = _stored_modes(db) if kind == "sigmas" else set()

    with source.blamed():
        if kind == "matrix":
            read = layouts.read_matrix_file(source, row_modes, repair)
        elif kind == "sigmas":
            read = layouts.read_sigmas_file(source, row_modes, columns, known_modes, bool(own_unit))
        elif kind == "series":
            read = layouts.read_series_file(source, row_modes, time_column, detrend, columns)
        else:
            read = layouts.read_shapes_file(source, row_modes, variances)
        if telescope:
            _match_to_design(read.file, telescope, needed=motions is not None)
        check_text("".join(sorted(modes_of(read.file.labels or []))), "mode names")
        if motions and telescope:
            converted = conversions.from_rigid_body(read, telescope, unit, angle_unit)
        elif own_unit:
            converted = conversions.from_own_unit(read, own_unit)
        elif conversions.gives_pointing_as_angle(read.file, unit, angle_unit):
            converted = conversions.from_pointing(read, unit, angle_unit, surface, _wavelength(wavelength, telescope))
        else:
            converted = conversions.from_wavefront(read, unit, surface, _wavelength(wavelength, telescope))

    covariance = replace(
        converted.covariance,
        partial=partial and not motions,  # motions must cover every segment
        segment_names=read.file.segment_names,
        numbered=read.file.numbered,
    )
    imported = ImportedCovariance(
        method=kind,
        sources={"covariance": source.provenance(), **read.other_sources},
        source_unit=unit if motions else converted.read_as,
        surface=surface,
        notes=[_note(read.file, kind, converted.read_as, surface), *read.file.notes],
        warnings=[*_warnings(db, read.file), *_plausibility_warnings(covariance)],
    )
    origin = [record for record in (imported, read.layout, motions) if record]
    return store(db, stamp, name, covariance_draft(covariance, origin, {"design": parent} if parent else {}))
