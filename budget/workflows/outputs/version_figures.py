"""The figures of a design, of a covariance and of a matrix, and the pupil that they are painted on."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from matplotlib.figure import Figure

from budget.analysis import shapes
from budget.analysis.shapes import ShapeTable
from budget.model.labelled import PM_AND_MAS, PM_PER_NM, PastisMatrix, positions
from budget.model.labels import is_global_mode, local_modes_in, modes_of
from budget.model.motion import IN_WORDS, RAMP, WALK
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.global_modes import whole_pupil
from budget.optics.modes import LocalModes
from budget.report.figures import charts, gallery, maps
from budget.report.figures.canvas import Catalogue
from budget.report.figures.maps import Panel, Pupil
from budget.report.review.pupil_maps import SegmentMap
from budget.store.contents import matrix_content
from budget.store.covariances import load_covariance
from budget.store.database import Database, reading
from budget.store.matrices import has_centres, load_matrix
from budget.store.versions import Version
from budget.workflows.loading import design_of, fetch_modes, load_design

MOST_PANELS = 12
_MOST_NAMED_SEGMENTS = 61
_UNIT = "contrast per nm²"
_SQUARED_PER_TIME = {WALK: "/s", RAMP: "/s²"}


@dataclass(frozen=True)
class DrawnMatrix:
    """Each part is loaded on first use."""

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
        return has_centres(self.version)

    @cached_property
    def pupil(self) -> Pupil:
        centres = self.matrix.centres
        assert centres is not None
        pupil = Pupil.of_design(self.design) if self.design else Pupil.of_centres(centres)
        if self.matrix.segment_names is None or len(centres) > _MOST_NAMED_SEGMENTS:
            return pupil
        return replace(pupil, names=dict(zip(self.matrix.segment_names.names, centres.tolist(), strict=True)))

    def panel_of(self, segment_map: SegmentMap) -> Panel:
        return Panel(segment_map.name, self.pupil, segment_map.values, segment_map.measure)

    def panels_by_local_mode(self, row_values: Array) -> list[Panel]:
        """Global rows have no value by segment, and are left out."""
        by_mode: dict[str, dict[int, float | None]] = {}
        for label, value in zip(self.matrix.labels, row_values.tolist(), strict=True):
            if not label.is_global:
                by_mode.setdefault(label.mode, {})[label.segment] = value
        return [Panel(mode, self.pupil, by_segment) for mode, by_segment in list(by_mode.items())[:MOST_PANELS]]


def _painted_part(drawn: DrawnMatrix, local_modes: LocalModes | None) -> str:
    names = modes_of(drawn.matrix.labels)
    return "" if local_modes or len(names) == 1 else f" ({local_modes_in(names)[0]} part)"


def _wavefront(drawn: DrawnMatrix, local_modes: LocalModes | None, shape: Array) -> Array:
    if local_modes:
        return np.where(local_modes.design.segments > 0, local_modes.wavefront(shape), np.nan)
    labels = drawn.matrix.labels
    painted = local_modes_in(modes_of(labels))[0]
    first_mode = [label for label in labels if label.mode == painted]
    by_segment = np.full(drawn.pupil.segments.max() + 1, np.nan)
    by_segment[[label.segment for label in first_mode]] = shape[positions(first_mode, labels)]
    wavefront: Array = by_segment[drawn.pupil.segments]
    return wavefront


def _first_middle_and_last(count: int) -> list[int]:
    """Four indexes of each."""
    first = range(min(4, count))
    middle = range(max(count // 2 - 2, 0), min(count // 2 + 2, count))
    last = range(max(count - 4, 0), count)
    return sorted({*first, *middle, *last})


def eigenmode_sample(drawn: DrawnMatrix) -> Figure:
    model = drawn.matrix.model
    local_modes = fetch_modes(drawn.db, drawn.version)
    eigenvalues, eigenvectors = model.eigenmodes
    named_wavefronts = []
    for index in _first_middle_and_last(model.size):
        name = f"Mode {index + 1}\n{eigenvalues[index] * PM_PER_NM**2:.2g} per nm²"
        named_wavefronts.append((name, _wavefront(drawn, local_modes, eigenvectors[:, index])))
    title = f"Most, middle and least sensitive PASTIS modes of {drawn.version.ref}{_painted_part(drawn, local_modes)}"
    return maps.mode_gallery(title, named_wavefronts, drawn.pupil.diameter)


def global_mode_shapes(drawn: DrawnMatrix) -> Figure:
    local_modes = fetch_modes(drawn.db, drawn.version)
    assert local_modes is not None
    matrix = drawn.matrix
    inside = whole_pupil(local_modes.design)
    sensitivities = np.diag(matrix.model.matrix)[matrix.is_global] * PM_PER_NM**2
    named_wavefronts = [
        (f"{name}\n{sensitivity:.2g} per nm²", np.where(inside, shape, np.nan))
        for name, sensitivity, shape in zip(
            local_modes.global_names, sensitivities, local_modes.global_maps, strict=True
        )
    ]
    return maps.mode_gallery(f"Global modes of {drawn.version.ref}", named_wavefronts, drawn.pupil.diameter)


def _tile_names(tables: Mapping[str, ShapeTable]) -> list[str]:
    names = []
    for term, table in tables.items():
        leaf = term.rpartition("/")[2]
        prefix = f"{leaf[:9]} " if len(tables) > 1 else ""
        names += [prefix + name for name in table.column_names]
    return names


def full_gallery(drawn: DrawnMatrix, subject: str, tables: Mapping[str, ShapeTable]) -> Figure:
    """`tables` are by term."""
    names = _tile_names(tables)
    side = gallery.tile_pixels(len(names))
    local_modes = fetch_modes(drawn.db, drawn.version)
    if local_modes:
        thumbnails = gallery.thumbnails_of_modes(local_modes, side)
    else:
        thumbnails = gallery.thumbnails_of_first_mode(drawn.pupil, drawn.matrix.labels, side)
    first_table = next(iter(tables.values()))
    owners = ", ".join(filter(None, (*tables, subject)))
    title = f"{first_table.title} of {owners}{_painted_part(drawn, local_modes)}"
    return gallery.gallery(title, names, np.hstack([table.values for table in tables.values()]), thumbnails)


def _masks_and_image(ref: str, design: Design) -> Figure:
    from budget.optics.reference import ReferencePropagator  # HCIPy is slow to import

    images = [ReferencePropagator(design, ratio).contrast_image() for ratio in design.wavelength_ratios]
    return maps.design_figure(f"Design {ref}", design, np.mean(images, axis=0))


def design_figures(db: Database, version: Version) -> Catalogue:
    with reading(db) as connection:
        design = load_design(connection, version)
    return {"design": lambda: _masks_and_image(version.ref, design)}


def covariance_figures(db: Database, version: Version) -> Catalogue:
    with reading(db) as connection:
        loaded = load_covariance(connection, version)
    kind = loaded.motion.kind if loaded.motion else ""
    title = f"Covariance {version.ref}" + (f", of {IN_WORDS[kind]}" if kind else "")
    per = _SQUARED_PER_TIME.get(kind, "")
    unit = f"pm²{per}, with mas for pm in pointing" if loaded.unit == PM_AND_MAS else f"{loaded.unit}²{per}"
    return {"matrix": lambda: maps.matrix_figure(title, loaded.errors.covariance, f"Element ({unit})")}


def _per_nm2(drawn: DrawnMatrix) -> Array:
    return drawn.matrix.model.matrix * PM_PER_NM**2


def _elements(drawn: DrawnMatrix) -> Figure:
    return maps.matrix_figure(f"PASTIS matrix {drawn.version.ref}", _per_nm2(drawn), f"Element ({_UNIT})")


def _eigenvalues(drawn: DrawnMatrix) -> Figure:
    eigenvalues, _ = drawn.matrix.model.eigenmodes
    by_mode = dict(enumerate((eigenvalues * PM_PER_NM**2).tolist(), 1))
    title = f"Eigenvalues of {drawn.version.ref}"
    return charts.by_number(title, {"": by_mode}, charts.MODE_NUMBER, f"Eigenvalue ({_UNIT})")


def _sensitivity(drawn: DrawnMatrix) -> Figure:
    panels = drawn.panels_by_local_mode(np.diag(_per_nm2(drawn)))
    part = " (without its global modes)" if drawn.matrix.is_global.any() else ""
    return maps.pupil_maps(f"Sensitivity of {drawn.version.ref}{part}", panels, f"Sensitivity ({_UNIT})")


def matrix_figures(db: Database, version: Version) -> Catalogue:
    drawn = DrawnMatrix(db, version)
    figures: Catalogue = {"matrix": lambda: _elements(drawn), "eigenvalues": lambda: _eigenvalues(drawn)}
    if drawn.has_positions:
        figures["modes"] = lambda: eigenmode_sample(drawn)
        figures["gallery"] = lambda: full_gallery(drawn, version.ref, {"": shapes.eigenmodes(drawn.matrix)})
        figures["sensitivity"] = lambda: _sensitivity(drawn)
    content = matrix_content(version)
    if content.was_built_here and any(map(is_global_mode, content.labels)):
        figures["global-modes"] = lambda: global_mode_shapes(drawn)
    return figures
