"""Which figures each stored thing has, and the data behind them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TypeAlias

import numpy as np
from matplotlib.figure import Figure

from budget.analysis import shapes
from budget.analysis.shapes import ShapeTable
from budget.errors import BudgetError
from budget.formats.output import require_free, require_suffix, write_whole
from budget.formats.sources import FilePath
from budget.model.labelled import PastisMatrix, positions
from budget.model.labels import modes_of
from budget.model.matrix_data import PM_PER_NM
from budget.model.results import Json
from budget.model.types import Array
from budget.optics.design import Design
from budget.report.figures import canvas, charts, gallery, maps
from budget.store.blobs import load_arrays
from budget.store.covariances import load_covariance
from budget.store.database import Database, reading
from budget.store.designs import design_of, load_design
from budget.store.matrices import load_matrix
from budget.store.refs import as_run, resolve
from budget.store.run_arrays import load_run_arrays
from budget.store.runs import Run, load_run
from budget.store.versions import Version, parents_of
from budget.workflows.loading import fetch_modes
from budget.workflows.outputs.files import Written, default_stem
from budget.workflows.outputs.shapes import modal_terms, replay_unchanged
from budget.workflows.trades.table import show_trade

# Figures by kind, the default first. Each is drawn only when it is called.
Catalogue: TypeAlias = dict[str, Callable[[], Figure]]
_MOST_PANELS = 12
_MOST_NAMED_SEGMENTS = 61
_TOLERANCE = "Tolerance (pm RMS wavefront)"


@dataclass(frozen=True)
class _Optics:
    """A matrix and its design, loaded on first use."""

    db: Database
    version: Version

    @cached_property
    def matrix(self) -> PastisMatrix:
        with reading(self.db) as connection:
            return load_matrix(connection, self.version)

    @cached_property
    def design(self) -> Design | None:
        with reading(self.db) as connection:
            return design_of(connection, self.version)

    @property
    def has_positions(self) -> bool:
        return "centres" in self.version.arrays

    @cached_property
    def pupil(self) -> maps.Pupil:
        centres = self.matrix.centres
        assert centres is not None
        pupil = maps.Pupil.of_design(self.design) if self.design else maps.Pupil.of_centres(centres)
        if self.matrix.segment_names is None or len(centres) > _MOST_NAMED_SEGMENTS:
            return pupil
        return replace(pupil, names=dict(zip(self.matrix.segment_names.names, centres.tolist(), strict=True)))

    def per_mode(self, values: Array) -> list[maps.Panel]:
        found: dict[str, dict[int, float | None]] = {}
        for label, value in zip(self.matrix.labels, values.tolist(), strict=True):
            found.setdefault(label.mode, {})[label.segment] = value
        return self.panels(found)

    def panels(self, series: dict[str, dict[int, float | None]]) -> list[maps.Panel]:
        return [(name, self.pupil, each) for name, each in list(series.items())[:_MOST_PANELS]]


def _design_figure(ref: str, design: Design) -> Figure:
    from budget.optics.reference import ReferencePropagator

    return maps.design_figure(
        f"Design {ref}",
        design,
        np.mean([ReferencePropagator(design, c).contrast_image() for c in design.wavelength_ratios], axis=0),
    )


def _gallery(optics: _Optics) -> Figure:
    matrix, modes = optics.matrix, fetch_modes(optics.db, optics.version)
    (eigenvalues, vectors), size = matrix.model.eigenmodes, matrix.model.size
    pupil, shown = optics.pupil, []
    first_mode = [label for label in matrix.labels if label.mode == matrix.labels[0].mode]
    for index in sorted(
        {*range(min(4, size)), *range(max(size // 2 - 2, 0), min(size // 2 + 2, size)), *range(max(size - 4, 0), size)}
    ):
        if modes:
            wavefront = np.where(modes.design.arrays["segments"] > 0, modes.wavefront(vectors[:, index]), np.nan)
        else:
            table = np.full(pupil.segments.max() + 1, np.nan)
            table[[label.segment for label in first_mode]] = vectors[positions(first_mode, matrix.labels), index]
            wavefront = table[pupil.segments]
        shown.append((f"Mode {index + 1}\n{eigenvalues[index] * PM_PER_NM**2:.2g} per nm²", wavefront))
    part = "" if modes or len(first_mode) == size else f" ({first_mode[0].mode} part)"
    return maps.mode_gallery(
        f"Most, middle and least sensitive PASTIS modes of {optics.version.ref}{part}", shown, pupil.diameter
    )


def _full_gallery(optics: _Optics, of: str, tables: Mapping[str, ShapeTable]) -> Figure:
    """`tables` are by term."""
    prefixes = {term: f"{term.rpartition('/')[2][:9]} " * (len(tables) > 1) for term in tables}
    names = [prefixes[term] + name for term, table in tables.items() for name in table.column_names]
    side = gallery.tile_pixels(len(names))
    labels = optics.matrix.labels
    part = ""
    if modes := fetch_modes(optics.db, optics.version):
        thumbnails = gallery.thumbnails_of_modes(modes, side)
    else:
        thumbnails = gallery.thumbnails_of_first_mode(optics.pupil, labels, side)
        part = f" ({labels[0].mode} part)" if len(modes_of(labels)) > 1 else ""
    title = f"{next(iter(tables.values())).title} of {', '.join(filter(None, (*tables, of)))}{part}"
    return gallery.gallery(title, names, np.hstack([table.values for table in tables.values()]), thumbnails)


def _toleranced_gallery(optics: _Optics, of: str, run: Run) -> Figure:
    plans = replay_unchanged(optics.db, run).plans
    return _full_gallery(optics, of, {term: shapes.toleranced_modes(plans[term]) for term in modal_terms(run)})


def _matrix_figures(optics: _Optics) -> Catalogue:
    ref, unit = optics.version.ref, "contrast per nm²"

    def eigenvalues() -> Figure:
        values = dict(enumerate((optics.matrix.model.eigenmodes[0] * PM_PER_NM**2).tolist(), 1))
        return charts.by_number(f"Eigenvalues of {ref}", {"": values}, charts.MODE_NUMBER, f"Eigenvalue ({unit})")

    def per_nm2() -> Array:
        return optics.matrix.model.matrix * PM_PER_NM**2

    found: Catalogue = {
        "matrix": lambda: maps.matrix_figure(f"PASTIS matrix {ref}", per_nm2(), f"Element ({unit})"),
        "eigenvalues": eigenvalues,
    }
    if optics.has_positions:
        found["modes"] = lambda: _gallery(optics)
        found["gallery"] = lambda: _full_gallery(optics, ref, {"": shapes.eigenmodes(optics.matrix)})
        found["sensitivity"] = lambda: maps.pupil_maps(
            f"Sensitivity of {ref}", optics.per_mode(np.diag(per_nm2())), f"Sensitivity ({unit})"
        )
    return found


def _tolerance_series(run: Run, by_segment: bool) -> dict[str, dict[int, float | None]]:
    series: dict[str, dict[int, float | None]] = {}
    for row in (row for row in run.tolerances if (row.segment is not None) == by_segment):
        points = series.setdefault(", ".join(filter(None, (row.term, row.mode))), {})
        # A run of the first rules has only the coefficients of its modes.
        points[row.segment or len(points) + 1] = row.sigma_pm if row.pupil_rms_pm is None else row.pupil_rms_pm
    return series


def _tolerance_panels(run: Run, optics: _Optics, arrays: dict[str, Array]) -> list[maps.Panel]:
    """Tolerances by segment, or else the RMS per segment that the run's modes or covariance come to."""
    series = _tolerance_series(run, by_segment=True)
    return optics.panels(series) or optics.per_mode(np.hypot(*arrays["rows"].T[:2]))


def run_figures(db: Database, run: Run) -> Catalogue:
    optics, details, found = _Optics(db, run.inputs["matrix"]), run.details, Catalogue()
    with reading(db) as connection:
        arrays = load_arrays(connection, run.arrays)
        exact = load_run_arrays(connection, run).distribution
    of = f"{run.inputs.get('budget', optics.version).ref}, run {run.run}"
    segments, modes = _tolerance_series(run, True), _tolerance_series(run, False)

    def per_mode(key: str) -> dict[str, dict[int, float | None]]:
        return {"": {mode["mode"]: mode[key] for mode in details["eigenmodes"]}}

    if run.terms:
        found["margins"] = lambda: charts.margins(f"Margins of {of}", run.terms)
    if optics.has_positions and "rows" in arrays:
        what, label = ("Tolerances", _TOLERANCE) if segments else ("Error per segment", "Wavefront error (pm RMS)")
        found["map"] = lambda: maps.pupil_maps(f"{what} of {of}", _tolerance_panels(run, optics, arrays), label)
    if segments:
        found["tolerances"] = lambda: charts.by_number(f"Tolerances of {of}", segments, "Segment (number)", _TOLERANCE)
    found["histogram"] = lambda: charts.distribution(
        f"Contrast distribution of {of}", exact, run, arrays.get("histogram")
    )
    if "eigenmodes" in details:
        axis = "Mode (number, as listed in the tolerances)" if modes else charts.MODE_NUMBER
        title = "Mode tolerances" if modes else "RMS of each PASTIS mode"
        over_pupil = "pupil_rms_pm" in details["eigenmodes"][0]
        sigmas = modes or per_mode("pupil_rms_pm" if over_pupil else "sigma_pm")
        measure = "Wavefront over the pupil (pm RMS)" if over_pupil else "Coefficient of the unit vector (pm)"
        found["mode-tolerances"] = lambda: charts.by_number(f"{title} of {of}", sigmas, axis, measure)
        found["mode-contrast"] = lambda: charts.by_number(
            f"Contrast per mode of {of}", per_mode("contrast"), charts.MODE_NUMBER, "Contribution (contrast)", log=False
        )
        found["cumulative"] = lambda: charts.cumulative(f"Cumulative contrast of {of}", run)
    if modes and optics.has_positions:
        found["gallery"] = lambda: _toleranced_gallery(optics, of, run)
    if details.get("hockey_stick"):
        found["hockey-stick"] = lambda: charts.hockey_stick(
            f"Hockey stick of {of}", details["hockey_stick"], details["departure_pm"]
        )
    return found


def trade_figures(db: Database, version: Version) -> Catalogue:
    trade = show_trade(db, version.ref)
    rows, found = [row for row in trade.rows if row["run"]], Catalogue()

    def named(row: Json, keys: list[str]) -> str:
        return ", ".join(str(row[key]) if key == "design" else f"{key.rpartition('.')[2]} {row[key]}" for key in keys)

    # A screenful: every point if they fit, and otherwise each design at the first target, basis and covariance.
    first = [row for row in rows if all(row[key] == rows[0][key] for key in ("target", "basis", "covariance"))]
    drawn: list[maps.Panel] = []
    for row in (rows if len(rows) <= _MOST_PANELS else first)[:_MOST_PANELS]:
        with reading(db) as connection:
            run = load_run(connection, row["run"])
            arrays = load_arrays(connection, run.arrays)
        if (optics := _Optics(db, run.inputs["matrix"])).has_positions:
            mode, pupil, values = _tolerance_panels(run, optics, arrays)[0]
            drawn.append((f"{named(row, trade.varied)} ({mode}, run {run.run})", pupil, values))
    if drawn:
        part = "" if len(drawn) == len(rows) else f" ({len(drawn)} of {len(rows)} points)"
        found["map"] = lambda: maps.pupil_maps(f"Tolerances in {version.ref}{part}", drawn, _TOLERANCE)
    if rows:
        names = [named(row, [key for key in trade.varied if key != "target"]) for row in rows]
        found["pareto"] = lambda: charts.trade_front(f"Trade {version.ref}", rows, names)
    return found


def catalogue(db: Database, thing: Version | Run) -> Catalogue:
    """A run also offers the figures of its matrix, and a matrix that of its design."""
    if isinstance(thing, Run):
        own = run_figures(db, thing)
        return own | {kind: draw for kind, draw in catalogue(db, thing.inputs["matrix"]).items() if kind not in own}
    with reading(db) as connection:
        if thing.kind == "design":
            design = load_design(connection, thing)
            return {"design": lambda: _design_figure(thing.ref, design)}
        if thing.kind == "covariance":
            loaded = load_covariance(connection, thing)
            return {
                "matrix": lambda: maps.matrix_figure(
                    f"Covariance {thing.ref}", loaded.errors.covariance, f"Element ({loaded.unit}²)"
                )
            }
        parent = parents_of(connection, thing).get("design")
        run = as_run(connection, thing) if thing.kind == "budget" else None
    if run:
        return catalogue(db, run)
    if thing.kind == "trade":
        return trade_figures(db, thing)
    return _matrix_figures(_Optics(db, thing)) | (catalogue(db, parent) if parent else {})


def plot(
    db: Database, ref: str | int, file: FilePath | None = None, *, kind: str | None = None, force: bool = False
) -> Written:
    """Draw a figure of anything stored as .png, .svg or .pdf; by default its main one, under ./reports/."""
    if file is not None:
        require_suffix(Path(file), canvas.SUFFIXES)
        require_free(Path(file), force)
    with reading(db) as connection:
        thing = resolve(connection, ref)
    figures = catalogue(db, thing)
    if not figures:
        raise BudgetError(f"{thing.ref} has no feasible point to draw.", "`budget trade show` gives the reasons.")
    if kind is not None and kind not in figures:
        raise BudgetError(
            f"{thing.ref} has no '{kind}' figure; it has {', '.join(figures)}.",
            "Maps need a matrix with a design or --centres, and the hockey stick a run of `budget validate`.",
        )
    kind = kind or next(iter(figures))
    path = Path(file) if file is not None else Path("reports", f"{default_stem(thing)}-{kind}.png")
    write_whole(path, canvas.encode(figures[kind](), path.suffix.lower()), force)
    return Written(thing.ref, path, [])
