"""Storing a covariance that is modelled on a matrix's segments."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from budget.analysis.covariance_models import compute_model, moving_rows
from budget.formats.centres import Centres, read_centres
from budget.formats.paths import FilePath
from budget.formats.sources import Source
from budget.model.alignment import renumbered
from budget.model.geometry import misplaced
from budget.model.labelled import PastisMatrix
from budget.model.labels import grid_labels, mode_names
from budget.model.motion import Motion
from budget.model.types import Array
from budget.specs.covariance_models import parse_model
from budget.specs.rates import split_rate
from budget.store.covariances import covariance_draft
from budget.store.database import Database, reading
from budget.store.designs import design_of
from budget.store.lineage import GEOMETRY
from budget.store.matrices import load_matrix
from budget.store.origins.covariances import ModelledCovariance, ModelParameters
from budget.store.refs import resolve_version
from budget.store.versions import Version
from budget.workflows.saving import prepare, store


def _in_matrix_order(centres: Centres, matrix: PastisMatrix) -> Array:
    own = grid_labels(len(centres.positions), ["piston"])
    by_name = centres.names and renumbered(own, centres.names, matrix.segment_names, numbered=False)
    return centres.positions[np.argsort([label.segment for label in by_name or own])]


def _motion_and_amplitude(sigma: str, matrix: PastisMatrix) -> tuple[Motion | None, str]:
    """A mode may have been built per a unit such as K/h, and then that is its amplitude."""
    rate = split_rate(str(sigma))
    if rate is None or str(sigma).strip().lstrip("0123456789.eE+- ") in matrix.own_units.values():
        return None, sigma
    kind, amplitude = rate
    return Motion(kind), amplitude


def model_covariance(
    db: Database,
    name: str,
    *,
    matrix: str,
    model: str,
    sigma: str,
    length: str | None = None,
    zernikes: str | Sequence[str | int] | None = None,
    hinges: Sequence[str] = (),
    together: bool = False,
    modes: str | Sequence[str | int] | None = None,
    surface: bool = False,
    centres: FilePath | None = None,
    centres_unit: str | None = None,
    message: str = "",
) -> Version:
    """Store a covariance for the rows of `matrix`, or for those of its local `modes`.

    `independent` and `exponential` give every row an RMS of `sigma`, the latter correlated as exp(−d / length).
    `zernike` gives each global Zernike an RMS of `sigma` over the pupil. `flapping` tilts the wing beyond each hinge
    ("DISTANCE:DEGREES") so that its tip has an RMS of `sigma`; `together` moves all wings as one.

    Global modes move only where `modes` names them, or for pointing where `sigma` is an angle such as "0.3 mas".
    A `sigma` such as "0.5 pm/sqrt(s)" makes a random walk, and one such as "2 nm/h" a steady ramp.
    """
    stamp = prepare(db, name, "covariance", message)
    spec = parse_model(model, length, zernikes, hinges, together)
    with reading(db) as connection:
        parent = resolve_version(connection, matrix, "matrix")
        pastis = load_matrix(connection, parent)
        design = design_of(connection, parent)
    motion, amplitude = _motion_and_amplitude(sigma, pastis)
    rows = moving_rows(pastis, spec, None if modes is None else mode_names(modes), amplitude, surface)
    positions = pastis.centres
    sources = None
    warnings = []
    if centres is not None:
        source = Source.of(centres)
        positions = _in_matrix_order(read_centres(source, centres_unit, "--centres-unit"), pastis)
        sources = {"centres": source.provenance()}
        warnings += misplaced(positions, pastis.centres)
    modelled = compute_model(spec, rows, positions, design)
    modelled = replace(modelled, covariance=replace(modelled.covariance, motion=motion))
    parameters = ModelParameters(
        sigma=sigma,
        length=length or None,
        zernikes=zernikes or None,
        hinges=list(hinges) or None,
        together=together or None,
    )
    origin = ModelledCovariance(
        method=spec.name,
        parameters=parameters,
        surface=surface,
        warnings=[*warnings, *modelled.warnings],
        sources=sources,
        lost=modelled.lost,
    )
    return store(db, stamp, name, covariance_draft(modelled.covariance, [origin], {GEOMETRY: parent}))
