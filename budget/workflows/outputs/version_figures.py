"""The figures of a design, of a covariance and of a matrix."""

import numpy as np
from matplotlib.figure import Figure

from budget.analysis import shapes
from budget.model.labelled import PM_AND_MAS
from budget.model.labels import is_global_mode
from budget.model.matrix_data import PM_PER_NM
from budget.model.motion import IN_WORDS, RAMP, WALK
from budget.model.types import Array
from budget.optics.design import Design
from budget.report.figures import charts, maps
from budget.report.figures.canvas import Catalogue
from budget.store.contents import matrix_content
from budget.store.covariances import load_covariance
from budget.store.database import Database, reading
from budget.store.designs import load_design
from budget.store.versions import Version
from budget.workflows.outputs.drawn_matrix import DrawnMatrix
from budget.workflows.outputs.galleries import eigenmode_sample, full_gallery, global_mode_shapes

_UNIT = "contrast per nm²"
_SQUARED_PER_TIME = {WALK: "/s", RAMP: "/s²"}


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
