"""Covariances that are made here: modelled on a matrix's segments, or summed from stored ones."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from sqlalchemy import Connection

from budget.analysis.covariance_models import compute_model, moving_rows, own_unit_for
from budget.analysis.covariance_sums import summed
from budget.errors import BudgetError, listing
from budget.formats.files.cells import is_number
from budget.formats.files.output import FilePath
from budget.formats.files.sources import Source
from budget.formats.tables.centres import Centres, read_centres
from budget.model.alignment import renumbered
from budget.model.geometry import misplaced
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.labels import grid_labels, mode_names
from budget.model.motion import Motion
from budget.model.types import Array
from budget.specs import units
from budget.specs.covariance_models import parse_model
from budget.specs.units import split_rate
from budget.store.covariances import covariance_draft, load_covariance
from budget.store.database import Database, reading
from budget.store.lineage import GEOMETRY
from budget.store.matrices import load_matrix, segment_names_of
from budget.store.origins import ModelledCovariance, ModelParameters, SummedCovariance
from budget.store.refs import resolve_version
from budget.store.versions import Version, parents_of
from budget.workflows.loading import design_of
from budget.workflows.saving import prepare, store


def _in_matrix_order(centres: Centres, matrix: PastisMatrix) -> Array:
    own = grid_labels(len(centres.positions), ["piston"])
    by_name = centres.names and renumbered(own, centres.names, matrix.segment_names, numbered=False)
    return centres.positions[np.argsort([label.segment for label in by_name or own])]


def _motion_and_amplitude(sigma: str, matrix: PastisMatrix) -> tuple[Motion | None, str]:
    """A mode may have been built per a unit such as K/h, and then that is its amplitude."""
    rate, amplitude = split_rate(str(sigma)) or (None, sigma)
    if rate is None or rate.motion is None or rate.text in matrix.own_units.values():
        return None, sigma
    is_drift = rate.amplitude.is_optical or own_unit_for(rate.amplitude, matrix) or not own_unit_for(rate, matrix)
    return (Motion(rate.motion), amplitude) if is_drift else (None, sigma)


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
    """Make a covariance of errors from a statistical model, and store it.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `matrix` is the stored PASTIS matrix whose rows move.
    `model` is "independent", "exponential", "zernike" or "flapping".
    `sigma` is the RMS wavefront, such as "20 pm": of each row, each Zernike over the pupil, or each wing's tip.
    `length`, such as "3 m", is for "exponential": segments a distance d apart correlate as exp(−d / length).
    `zernikes`, such as "4-11", is for "zernike": the Zernikes over the whole pupil that move.
    `hinges`, such as ["3.7m:0"], is for "flapping": each hinge's distance from the axis, and its wing's degrees.
    `together` moves all wings, or all Zernikes, as one shape.
    `modes` keeps to some of the matrix's modes; the default is all that the segments have.
    `surface` says that sigma is mirror surface, so it is doubled.
    `centres` is a table of the segments' x and y, in place of the matrix's; `centres_unit` is for one that states none.

    Returns the covariance's `Version`.
    A `sigma` such as "0.5 pm/sqrt(s)" makes a random walk, and one such as "2 nm/h" a steady ramp.
    Global modes move only where `modes` names them, or for pointing where `sigma` is an angle such as "0.3 mas".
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


@dataclass(frozen=True)
class _Part:
    ref: str
    factor: float

    @classmethod
    def parse(cls, text: str) -> "_Part":
        factor, star, ref = text.partition("*")
        return cls(ref, units.number(factor, "factor")) if star and is_number(factor) else cls(text, 1.0)


def _parts_by_role(parts: Mapping[str, float] | Sequence[str]) -> dict[str, _Part]:
    if isinstance(parts, Mapping):
        parsed = [_Part(ref, units.number(factor, "factor")) for ref, factor in parts.items()]
    else:
        parsed = [_Part.parse(text) for text in parts]
    if not parsed:
        raise BudgetError("There is nothing to add up.", "Name at least one covariance.")
    return {f"part {number}": part for number, part in enumerate(parsed, 1)}


def _with_known_names(connection: Connection, version: Version) -> Covariance:
    """A covariance that was made on a matrix has that matrix's names."""
    covariance = load_covariance(connection, version)
    parents = parents_of(connection, version)
    matrix = parents.get(GEOMETRY) or parents.get("matrix")
    return replace(covariance, segment_names=segment_names_of(connection, matrix)) if matrix else covariance


def sum_covariances(
    db: Database, name: str, parts: Mapping[str, float] | Sequence[str], *, message: str = ""
) -> Version:
    """Add up the covariances of independent errors, and store the sum.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `parts` are stored covariances, as in ["noise", "1.5*thermal"] or {"noise": 1, "thermal": 1.5}.
    A factor is on the amplitude, so 2 gives four times the variance.

    Returns the sum's `Version`.
    """
    stamp = prepare(db, name, "covariance", message)
    by_role = _parts_by_role(parts)
    with reading(db) as connection:
        parents = {role: resolve_version(connection, part.ref, "covariance") for role, part in by_role.items()}
        loaded = [_with_known_names(connection, version) for version in parents.values()]
    factors = {role: part.factor for role, part in by_role.items()}
    total = summed(loaded, list(factors.values()))
    timed = [part.ref for part in loaded if part.motion and not part.motion.is_rate]
    notes = [f"The sum is an ordinary covariance: how {listing(timed)} moved in time is not kept."] if timed else None
    return store(db, stamp, name, covariance_draft(total, [SummedCovariance(factors=factors, notes=notes)], parents))
