"""Importing a covariance."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from budget.errors import BudgetError, choose, listing
from budget.formats.files.output import FilePath
from budget.formats.files.sources import Source
from budget.formats.tables.readers import Labelled
from budget.formats.tables.series import read_by_frequency
from budget.model import covariances
from budget.model.alignment import renumbered
from budget.model.labelled import PM_AND_MAS, Covariance
from budget.model.labels import MOTIONS, mode_names, modes_of, stored_labels
from budget.model.motion import LINES, SERIES, SPECTRUM, Motion
from budget.model.telescopes import SegmentNames
from budget.optics.design import Design
from budget.specs import units
from budget.specs.units import Unit
from budget.store.contents import matrix_content
from budget.store.covariances import covariance_draft, load_covariance
from budget.store.database import Database, exists, reading
from budget.store.matrices import segment_names_of
from budget.store.origins import FromRigidBody, ImportedCovariance
from budget.store.refs import resolve_version
from budget.store.versions import Version, names_of
from budget.text import check_text
from budget.workflows.covariances import conversions, layouts, timing
from budget.workflows.covariances.conversions import Converted
from budget.workflows.covariances.layouts import CovarianceFile, Variances
from budget.workflows.covariances.timing import GivenUnits
from budget.workflows.loading import fetch_design
from budget.workflows.saving import prepare, store

KINDS = ("matrix", "sigmas", "series", "modes", SPECTRUM, LINES)
_BY_ROW = (SERIES, SPECTRUM, LINES)  # whose files have a column for each row
MOST_SAMPLES = 20_000_000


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
        return covariances.plausibility_warnings(covariance.errors.part(in_pm), covariance.motion)
    return covariances.plausibility_warnings(covariance.errors, covariance.motion) if covariance.unit == "pm" else []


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


def _require_kind(kind: str, flag: str, is_given: bool, *needed_kinds: str) -> None:
    if is_given and kind not in needed_kinds:
        raise BudgetError(f"{flag} does not apply to --kind {kind}.", f"It needs --kind {' or '.join(needed_kinds)}.")


def _fetch_pattern(db: Database, shape: str, other_flags: dict[str, object]) -> tuple[Version, Covariance]:
    for flag, value in other_flags.items():
        if value:
            raise BudgetError(f"{flag} does not go with --shape, which says what moves and how.", "Leave one out.")
    with reading(db) as connection:
        version = resolve_version(connection, shape, "covariance")
        pattern = load_covariance(connection, version)
    timing.require_pattern(pattern)
    return version, pattern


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
    shape = file.values.T.shape if kind in _BY_ROW else file.values.shape
    return f"Read {' × '.join(map(str, shape))} values as {kind}, in {read_as}{' of surface' if surface else ''}."


def _with_time(read_as: str, per: Unit | None, power: int) -> str:
    if per is None:
        return read_as
    shown_power = power if per.motion == SPECTRUM else 1
    return " and ".join(per.spelled_for(unit, shown_power) for unit in read_as.split(" and "))


def _in_stored_units(read: CovarianceFile, given: GivenUnits, surface: bool, wavelength: float | None) -> Converted:
    if given.own_unit:
        return conversions.from_own_unit(read, given.own_unit)
    if conversions.gives_pointing_as_angle(read.file, given.unit, given.angle_unit):
        return conversions.from_pointing(read, given.unit, given.angle_unit, surface, wavelength)
    return conversions.from_wavefront(read, given.unit, surface, wavelength)


def _kept_motion(read: CovarianceFile, converted: Converted) -> Motion | None:
    if read.motion is None:
        return None
    if read.motion.kind == SERIES and read.file.values.shape[1] * len(converted.covariance.errors.mean) > MOST_SAMPLES:
        read.file.notes.append(
            f"The samples were not kept, since they are over {MOST_SAMPLES:,} values. For a loop, import a shorter "
            "stretch or a spectrum."
        )
        return None
    return converted.stored_motion(read.motion)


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
    time_unit: str | None = None,
    sided: str | None = None,
    amplitude: str | None = None,
    coherent: bool = False,
    shape: str | None = None,
    rigid_body: str | None = None,
    angle_unit: str | None = None,
    design: str | None = None,
    wavelength: str | None = None,
    partial: bool = False,
    repair: bool = False,
    headings: str | Sequence[str] = (),
    bins: bool = False,
    message: str = "",
) -> Version:
    """Read errors from a file, and store their covariance.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `file` holds the `kind` of data: "matrix", "sigmas", "series" (in time), "modes" (shapes), "spectrum" or "lines".
    `unit` is that of the wavefront, where the file states none: "pm" means pm² for a matrix or variances.
    `surface` says that the values are mirror surface, so their amplitudes are doubled.
    `modes` names each segment's modes, such as "piston,tip,tilt", where the file does not.
    `headings` names the first columns of a file that has none, such as "frequency (Hz)"; the rest are numbered.
    `partial` says that segments which the file leaves out hold still.
    `design` is a stored design, which gives the segments' names and geometry, and the wavelength.
    `wavelength`, such as "500 nm", converts waves and radians; the default is the design's.

    For some kinds only:
    `repair` sets a matrix's negative eigenvalues to zero, where they would be refused.
    `column` picks columns by heading, by a range such as "S1-S6" or a pattern such as "*tip"; not of a matrix or modes.
    `variances` has one for each shape of "modes", in the unit squared, as numbers or a file.
    `detrend` removes a series' mean and linear drift.
    `time_column` says whether a series' first column is time; by default that is recognised.
    `time_unit` is that column's unit, such as "ms", or a counter's step, such as "0.5 s".
    `sided` is needed for a spectrum: "one", or "two", which doubles its power.
    `bins` says that a spectrum is a periodogram: each point stands for the band around it.
    `amplitude` is needed for lines: their values are "rms" or "peak".
    `coherent` says that the rows of lines are signed, and move in step.
    `shape` is a stored covariance, in whose pattern a single column of a spectrum or of lines moves.

    For rows that are not wavefront:
    `rigid_body`, such as "z,rx,ry", says that they are each mirror's motions, in that order. It needs the design.
    `angle_unit` is the unit of rx and ry, or of `global:tip` and `global:tilt` as angles on the sky, such as "mas".
    `own_unit`, in place of the unit, is for modes that were built per a unit of their own, such as "mK".

    Returns the covariance's `Version`.
    A unit such as "pm/sqrt(s)" makes a random walk, and one such as "nm/h" a steady ramp.
    A file that has only pointing may give its angles' unit by `unit` too.
    """
    stamp = prepare(db, name, "covariance", message)
    given_headings = headings.split(",") if isinstance(headings, str) else headings
    source = replace(Source.of(file), headings=tuple(given_headings))
    kind = choose(kind, KINDS, "kind")
    _require_kind(kind, "--column", bool(column), "sigmas", *_BY_ROW)
    _require_kind(kind, "--variances", variances is not None, "modes")
    _require_kind(kind, "--repair", repair, "matrix")
    _require_kind(kind, "--detrend", detrend, SERIES)
    _require_kind(kind, "--time-column", time_column is not None, SERIES)
    _require_kind(kind, "--time-unit", time_unit is not None, SERIES)
    _require_kind(kind, "--sided", sided is not None, SPECTRUM)
    _require_kind(kind, "--bins", bins, SPECTRUM)
    _require_kind(kind, "--amplitude", amplitude is not None, LINES)
    _require_kind(kind, "--coherent", coherent, LINES)
    _require_kind(kind, "--shape", shape is not None, SPECTRUM, LINES)
    conventions = timing.Conventions.checked(kind, sided, amplitude, coherent)
    not_with_shape: dict[str, object] = {"--coherent": coherent, "--modes": modes, "--rigid-body": rigid_body}
    shape_version, pattern = _fetch_pattern(db, shape, not_with_shape) if shape else (None, None)
    if rigid_body is not None and kind in (SPECTRUM, LINES) and not coherent:
        raise BudgetError(
            "--rigid-body mixes a mirror's rows, which in a spectrum or in lines are independent.",
            "Import the pattern with --rigid-body and name it with --shape, or give --coherent lines or a series.",
        )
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
    given = GivenUnits(unit, angle_unit, own_unit)

    with source.blamed():
        if kind == "matrix":
            read = layouts.read_matrix_file(source, row_modes, repair)
        elif kind == "sigmas":
            read = layouts.read_sigmas_file(source, row_modes, columns, known_modes, bool(own_unit), given.has_time)
        elif kind == "series":
            read = layouts.read_series_file(source, row_modes, time_column, detrend, columns, time_unit)
        elif kind == "modes":
            read = layouts.read_shapes_file(source, row_modes, variances)
        elif kind == SPECTRUM:
            table = read_by_frequency(source, row_modes, columns, shaped=bool(pattern))
            read = timing.as_spectrum(table, timing.density_power(table, given), conventions, bins)
        else:
            read = timing.as_lines(read_by_frequency(source, row_modes, columns, shaped=bool(pattern)), conventions)
        if pattern:
            timing.label_like(read.file, pattern)
        if per := timing.agreed_time(read.file, given, kind):
            read = timing.per_second(read, given, per)
            given = given.without_time()
        if telescope:
            _match_to_design(read.file, telescope, needed=motions is not None)
        check_text("".join(sorted(modes_of(read.file.labels or []))), "mode names")
        if motions and telescope:
            converted = conversions.from_rigid_body(read, telescope, given.unit, given.angle_unit, partial)
        else:
            converted = _in_stored_units(read, given, surface, _wavelength(wavelength, telescope))

    covariance = replace(
        converted.covariance,
        segment_names=read.file.segment_names,
        numbered=read.file.numbered,
        motion=_kept_motion(read, converted),
    )
    if pattern:
        covariance = timing.in_pattern(covariance, pattern)
        read.file.notes.append(f"It moves in the pattern of {pattern.ref}, without any mean that this has.")
    if partial and not motions:  # motions have been given to every segment, as zeros where the file has none
        covariance = replace(covariance, partial=True)
    read_as = _with_time(converted.read_as, per, read.power)
    # A file in the role of the covariance tells runs that the rows' numbering is the user's.
    role = kind if pattern and not pattern.from_file else "covariance"
    imported = ImportedCovariance(
        method=kind,
        sources={role: source.provenance(), **read.other_sources},
        source_unit=unit if motions else read_as,
        surface=surface,
        notes=[_note(read.file, kind, read_as, surface), *read.file.notes],
        warnings=[*_warnings(db, read.file), *_plausibility_warnings(covariance)],
    )
    origin = [record for record in (imported, read.layout, motions) if record]
    parents = {role: version for role, version in (("design", parent), ("shape", shape_version)) if version}
    return store(db, stamp, name, covariance_draft(covariance, origin, parents))
