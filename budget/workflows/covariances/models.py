"""Covariances from the segments' geometry."""

from collections.abc import Sequence

import numpy as np

from budget.errors import BudgetError, choose, listing
from budget.formats.centres import Centres, read_centres
from budget.formats.sources import FilePath, Source
from budget.model import covariances
from budget.model.alignment import renumbered
from budget.model.contrast import Errors
from budget.model.geometry import misplaced
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.labels import Label, grid_labels, mode_names, modes_of, noll_index
from budget.model.provenance import Provenance
from budget.model.types import Array
from budget.optics.global_shapes import Projected, project_shapes
from budget.specs import units
from budget.store.covariances import covariance_draft
from budget.store.database import Database, reading
from budget.store.designs import design_of
from budget.store.lineage import GEOMETRY
from budget.store.matrices import load_matrix
from budget.store.origins import ModelledCovariance, ModelParameters
from budget.store.refs import resolve_version
from budget.store.versions import Version
from budget.workflows.saving import prepare, store

_NEEDS = {"independent": None, "exponential": "length", "zernike": "zernikes", "flapping": "hinge"}
_NEGLIGIBLE_LOSS = 5e-4


def _chosen_rows(matrix: PastisMatrix, modes: str | Sequence[str | int] | None) -> list[Label]:
    wanted = modes_of(matrix.labels) if modes is None else mode_names(modes)
    matrix.require_modes(wanted)
    return [label for label in matrix.labels if label.mode in wanted]


def _hinge(text: str) -> tuple[float, float]:
    offset, _, angle = text.partition(":")
    return units.metres(offset, "hinge's distance"), units.number(angle.removesuffix("deg") or "0", "hinge's direction")


def _in_matrix_order(centres: Centres, matrix: PastisMatrix) -> Array:
    own = grid_labels(len(centres.positions), ["piston"])
    by_name = centres.names and renumbered(own, centres.names, matrix.segment_names, numbered=False)
    return centres.positions[np.argsort([label.segment for label in by_name or own])]


def _loss_warning(projected: Projected) -> str:
    return (
        f"The rows ({listing(modes_of(projected.labels))}) cannot hold {projected.lost:.1%} of the shape's RMS. What "
        "they do hold has steps at the segments' edges, so its contrast can be several times that of the smooth "
        "shape. Unless the segments really move so, use a matrix built with more local modes, such as z1-z6."
    )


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
    """
    stamp, model = prepare(db, name, "covariance", message), choose(model, _NEEDS, "model")
    for option, value in (("length", length), ("zernikes", zernikes), ("hinge", hinges or None)):
        if (value is None) == (option == _NEEDS[model]):
            verb = "needs" if value is None else "takes no"
            raise BudgetError(f"The {model} model {verb} --{option}.", "`budget cov model --help` has examples.")
    with reading(db) as connection:
        parent = resolve_version(connection, matrix, "matrix")
        pastis, design = load_matrix(connection, parent), design_of(connection, parent)
    labels = _chosen_rows(pastis, modes)
    places = pastis.centres
    sources = None
    lost = None
    amount, unit = units.split_quantity(sigma, "sigma")
    if unit in pastis.own_units.values():
        labels, rms = [label for label in labels if pastis.own_units.get(label.mode) == unit], float(amount)
        if not labels or surface or _NEEDS[model] in ("zernikes", "hinge"):
            raise BudgetError(
                f"A sigma in {unit} does not fit these options.", "Use it on its own modes, or give a length."
            )
    else:
        unit, rms = "pm", units.picometres(sigma, "sigma", pastis.wavelength) * (2 if surface else 1)
    units.positive(rms, "sigma")
    warnings = []
    if centres is not None:
        source = Source.of(centres)
        given_centres = read_centres(source, centres_unit, "--centres-unit")
        places = _in_matrix_order(given_centres, pastis)
        sources = {"centres": Provenance(**source.provenance())}
        warnings += misplaced(places, pastis.centres)

    segments = np.array([label.segment - 1 for label in labels])
    if model == "independent":
        errors = Errors.centred(np.eye(len(labels)) * rms**2)
    elif places is None or len(places) != segments.max() + 1:
        raise BudgetError(
            f"The {model} model needs the position of each of the {segments.max() + 1} segments.",
            "Give --centres, or use a matrix that has a design.",
        )
    elif model == "exponential":
        between = covariances.exponential(places, rms, units.positive(units.metres(length, "length"), "length"))
        kinds = np.unique([label.mode for label in labels], return_inverse=True)[1]
        errors = Errors.centred(between[np.ix_(segments, segments)] * (kinds[:, None] == kinds))
    else:
        nolls = [noll_index(mode) or 0 for mode in mode_names(zernikes)] if zernikes else []
        if 0 in nolls:
            raise BudgetError("--zernikes names a mode that is no Zernike.", "Use names or Noll indices, such as 4-11.")
        lines = [_hinge(text) for text in hinges]

        def shapes_at(x: Array, y: Array) -> Array:
            shapes = covariances.global_zernikes(x, y, nolls) if nolls else covariances.flapping(x, y, lines)
            return shapes.sum(axis=0, keepdims=True) if together else shapes

        projected = project_shapes(shapes_at, labels, design, places)
        labels = projected.labels
        errors = covariances.from_shapes(projected.shapes, np.full(projected.shapes.shape[1], rms**2))
        lost = projected.lost
        if projected.lost > _NEGLIGIBLE_LOSS:
            warnings.append(_loss_warning(projected))
    if unit == "pm":
        warnings += covariances.plausibility_warnings(errors)
    parameters = ModelParameters(
        sigma=sigma,
        length=length or None,
        zernikes=zernikes or None,
        hinges=list(hinges) or None,
        together=together or None,
    )
    origin = ModelledCovariance(
        method=model, parameters=parameters, surface=surface, warnings=warnings, sources=sources, lost=lost
    )
    return store(db, stamp, name, covariance_draft(Covariance(errors, labels, unit), [origin], {GEOMETRY: parent}))
