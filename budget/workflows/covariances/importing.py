"""Covariances as structural and thermal analysts deliver them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from budget.errors import BudgetError, choose, listing
from budget.formats.cells import is_number
from budget.formats.readers import Labelled, read_shapes, read_square
from budget.formats.series import read_series
from budget.formats.sources import FilePath, Source
from budget.formats.stated_units import StatedUnit, agreed_unit
from budget.formats.vectors import read_vector
from budget.model import covariances
from budget.model.alignment import renumbered
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, NamedShapes, positions
from budget.model.labels import ZERNIKE_NAMES, Label, grid_labels, mode_names, modes_of, stored_labels
from budget.model.provenance import Provenance
from budget.model.segment_names import SegmentNames
from budget.model.symmetric import check_symmetric_psd
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.modes import rigid_body_blocks
from budget.specs import units
from budget.store.contents import matrix_content
from budget.store.covariances import covariance_draft
from budget.store.database import Database, exists, reading
from budget.store.matrices import segment_names_of
from budget.store.origins import FileLayout, FromRigidBody, FromSeries, FromShapes, ImportedCovariance, Repair, Sources
from budget.store.refs import resolve_version
from budget.store.versions import Version, names_of
from budget.text import check_text
from budget.workflows.loading import fetch_design
from budget.workflows.saving import prepare, store

KINDS = ("matrix", "sigmas", "series", "modes")
_MOTIONS = ("z", "rx", "ry")

Variances = FilePath | Sequence[float] | None


@dataclass(frozen=True)
class _Read:
    """Errors in the file's own units. `power` is how the file's values scale with those units."""

    errors: Errors
    file: Labelled
    power: int
    layout: FileLayout | None = None
    shapes: NamedShapes | None = None
    other_sources: Sources = field(default_factory=dict)


def _require_not_negative(values: Array, what: str) -> Array:
    if (values < 0).any():
        raise BudgetError(f"The {what} in place {int(values.argmin()) + 1} is negative.", "Give values of 0 or more.")
    return values


def _matrix(source: Source, modes: list[str] | None, repair: bool) -> _Read:
    file = read_square(source, modes, "covariance (see --kind for other layouts)")
    checked = check_symmetric_psd(file.values, "covariance", repair)
    file.notes += checked.notes
    return _Read(Errors.centred(checked.matrix), file, 2, Repair.of(checked.clipped_eigenvalue))


def _sigmas(
    source: Source, modes: list[str] | None, column: Sequence[str], known_modes: set[str], own_unit: bool
) -> _Read:
    file = read_vector(source, modes, column, known_modes)
    if own_unit and file.unknown_heading:  # piston has no unit of its own, so the heading must be the mode
        file = read_vector(source, [file.unknown_heading], column)
    values = _require_not_negative(file.values, "variance" if file.squared else "sigma")
    mean = np.zeros(len(values)) if file.extra is None else file.extra
    return _Read(Errors(np.diag(values if file.squared else values**2), mean), file, 2 if file.squared else 1)


def _series(
    source: Source, modes: list[str] | None, time_column: bool | None, detrend: bool, columns: Sequence[str]
) -> _Read:
    file = read_series(source, modes, time_column, detrend, columns)
    layout = FromSeries(samples=file.values.shape[1], detrended=detrend)
    return _Read(covariances.from_series(file.values.T, detrend, file.extra), file, 1, layout)


def _shapes(source: Source, modes: list[str] | None, variances: Variances) -> _Read:
    sources: Sources = {}
    stated: list[StatedUnit | None] = []
    if isinstance(variances, str) and all(map(is_number, variances.split(","))):
        variances = [units.number(part, "variance") for part in variances.split(",")]
    if variances is None or (isinstance(variances, Sequence) and not isinstance(variances, str)):
        given = None if variances is None else np.array([units.number(value, "variance") for value in variances])
    else:
        other = Source.of(variances)
        column = read_vector(other, None)
        given = column.values
        stated = column.units[:1]
        sources["variances"] = Provenance(**other.provenance())
        if column.spread:
            given = _require_not_negative(given, "sigma") ** 2
    file = read_shapes(source, modes, None if given is None else len(given))
    if (given is None) == (file.extra is None):
        raise BudgetError(
            "The shapes need exactly one set of variances.",
            "Give --variances FILE or 4,1,0.25, or a row labelled 'variance'. Shapes scaled to 1σ have variance 1.",
        )
    weights = file.extra if given is None else given
    assert weights is not None
    if len(weights) != file.values.shape[1]:
        raise BudgetError(
            f"There are {file.values.shape[1]} shapes and {len(weights)} variances.", "Give one per shape."
        )
    file.units += stated
    errors = covariances.from_shapes(file.values, _require_not_negative(weights, "variance"))
    names = [check_text(name, "shape's name") for name in file.names]
    return _Read(errors, file, 2, FromShapes(weights.tolist()), NamedShapes(names, file.values), sources)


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
        newest = [
            resolve_version(connection, name, kind)
            for kind in ("design", "matrix")
            for name in names_of(connection, kind)
        ]
        return any((known := segment_names_of(connection, each)) and known.number_of(names.of(1)) for each in newest)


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


def _as_local_modes(read: _Read, design: Design, unit: str | None, angle_unit: str | None) -> Covariance:
    """Rigid-body motions as piston, tip and tilt of the wavefront, in pm."""
    labels, full = read.file.labels or [], grid_labels(design.segment_count, _MOTIONS)
    if {label.segment for label in labels} != set(range(1, design.segment_count + 1)):
        raise BudgetError(
            f"The file's {len(labels)} rows do not cover the design's {design.segment_count} segments.",
            "Check --rigid-body and --design.",
        )
    stated, is_z = read.file.units, np.array([label.mode == "z" for label in labels])
    scales = np.zeros(len(labels))
    for rows, flag, given in ((is_z, "--unit", unit), (~is_z, "--angle-unit", angle_unit)):
        if rows.any():
            # Units that are stated row by row tell lengths from angles; otherwise only the kind of unit can.
            own = [stated[row] for row in np.flatnonzero(rows)] if len(stated) == len(labels) else stated
            own = [u for u in own if u and (len(set(stated)) > 1 or units.is_angle(u.name) == (flag != "--unit"))]
            name = agreed_unit(own, given, flag, read.power)
            scales[rows] = units.picometres_per(name) if flag == "--unit" else units.radians_per(name) * 1e12
    motions = read.errors.scaled_rows(scales).placed(positions(labels, full), len(full))
    blocks = rigid_body_blocks(design)
    shapes = None
    if read.shapes:
        columns = np.zeros((len(full), len(read.shapes.names)))
        columns[positions(labels, full)] = read.shapes.columns * scales[:, None]
        shapes = NamedShapes(read.shapes.names, covariances.by_segment(blocks, columns))
    local_labels = grid_labels(design.segment_count, ZERNIKE_NAMES[:3])
    return Covariance(covariances.transformed(motions, blocks), local_labels, shapes=shapes)


def _refuse_unused(kind: str, **options: tuple[str, object]) -> None:
    for option, (owner, value) in options.items():
        if value is not None and owner != kind:
            raise BudgetError(
                f"--{option.replace('_', '-')} does not apply to --kind {kind}.", f"It needs --kind {owner}."
            )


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
    """
    stamp, source, kind = prepare(db, name, "covariance", message), Source.of(file), choose(kind, KINDS, "kind")
    _refuse_unused(
        kind, column=("series" if kind == "series" else "sigmas", column or None),
        variances=("modes", variances), repair=("matrix", repair or None),
        detrend=("series", detrend or None), time_column=("series", time_column),
    )  # fmt: skip
    parent, optics = fetch_design(db, design) if design else (None, None)
    names = None if modes is None else mode_names(modes)
    if rigid_body is not None:
        names = mode_names(rigid_body)
        if optics is None or modes or own_unit or not set(names) <= set(_MOTIONS):
            raise BudgetError(
                f"--rigid-body lists some of {listing(_MOTIONS)}, needs --design, and replaces --modes and --own-unit.",
                "Write, for example, --rigid-body z,rx,ry --unit nm --angle-unit nrad --design NAME.",
            )
    elif angle_unit or (own_unit and (unit or surface)):
        raise BudgetError(
            "These unit options do not go together.", "--angle-unit needs --rigid-body; --own-unit stands alone."
        )
    columns = [column] if isinstance(column, str) else list(column or ())
    known_modes = _stored_modes(db) if kind == "sigmas" else set()
    with source.blamed():
        read = {
            "matrix": lambda: _matrix(source, names, repair),
            "sigmas": lambda: _sigmas(source, names, columns, known_modes, bool(own_unit)),
            "series": lambda: _series(source, names, time_column, detrend, columns),
            "modes": lambda: _shapes(source, names, variances),
        }[kind]()
        if optics:
            _match_to_design(read.file, optics, needed=rigid_body is not None)
        labels: list[Label] | None = read.file.labels
        check_text("".join(sorted({label.mode for label in labels or []})), "mode names")
        if rigid_body is not None and optics is not None:
            covariance, understood = _as_local_modes(read, optics, unit, angle_unit), "rigid-body motions"
        elif own_unit:
            understood = check_text(agreed_unit(read.file.units, own_unit, "--own-unit", read.power), "unit")
            if understood == "pm":
                raise BudgetError("pm is no unit of a mode's own.", "Use --unit pm.")
            covariance = Covariance(read.errors, labels, understood, partial, read.shapes)
        else:
            understood = agreed_unit(read.file.units, unit, "--unit", read.power, surface)
            known = units.metres(wavelength, "wavelength") if wavelength else optics.wavelength if optics else None
            scale = units.picometres_per(understood, known) * (2 if surface else 1)
            shapes = read.shapes and NamedShapes(read.shapes.names, read.shapes.columns * scale)
            heading = read.file.unknown_heading and check_text(read.file.unknown_heading, "heading")
            covariance = Covariance(read.errors.scaled(scale), labels, "pm", partial, shapes, unknown_heading=heading)
    covariance = replace(covariance, segment_names=read.file.segment_names, numbered=read.file.numbered)
    if read.file.segment_names and not read.file.numbered and not _names_are_known(db, read.file.segment_names):
        read.file.warnings.append(
            f"No stored design or matrix names its segments {listing(read.file.segment_names.names, 3)}. On a matrix "
            "without those names, the rows can only be taken in the file's order."
        )
    size = " × ".join(map(str, read.file.values.T.shape if kind == "series" else read.file.values.shape))
    notes = [f"Read {size} values as {kind}, in {understood}{' of surface' if surface else ''}.", *read.file.notes]
    implausible = [] if own_unit else covariances.plausibility_warnings(covariance.errors)
    imported = ImportedCovariance(
        method=kind,
        sources={"covariance": Provenance(**source.provenance()), **read.other_sources},
        source_unit=understood if rigid_body is None else unit,
        surface=surface,
        notes=notes,
        warnings=[*dict.fromkeys(read.file.warnings), *implausible],
    )
    motions = None if rigid_body is None else FromRigidBody(names or [], angle_unit)
    origin = [record for record in (imported, read.layout, motions) if record]
    return store(db, stamp, name, covariance_draft(covariance, origin, {"design": parent} if parent else {}))
