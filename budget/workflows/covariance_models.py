"""Covariances from the segments' geometry, and sums of stored ones."""

from collections.abc import Mapping, Sequence

import numpy as np

from budget.errors import BudgetError, choose, listing
from budget.formats import units
from budget.formats.cells import is_number
from budget.formats.readers import read_centres
from budget.formats.sources import FilePath, Source
from budget.model import covariances
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, PastisMatrix, positions
from budget.model.labels import Label, grid_labels, mode_names, modes_of, noll_index
from budget.model.results import Json
from budget.model.types import Array
from budget.optics.global_shapes import Projected, project_shapes
from budget.store.database import Database, reading
from budget.store.lineage import GEOMETRY
from budget.store.refs import resolve_version
from budget.store.versions import Version
from budget.workflows.covariance_imports import plausibility
from budget.workflows.stored import covariance_draft, design_of, load_covariance, load_matrix, prepare, store

_NEEDS = {"independent": None, "exponential": "length", "zernike": "zernikes", "flapping": "hinge"}
_NEGLIGIBLE_LOSS = 5e-4


def _chosen_rows(matrix: PastisMatrix, modes: str | Sequence[str | int] | None) -> list[Label]:
    wanted = modes_of(matrix.labels) if modes is None else mode_names(modes)
    matrix.require_modes(wanted)
    return [label for label in matrix.labels if label.mode in wanted]


def _hinge(text: str) -> tuple[float, float]:
    offset, _, angle = text.partition(":")
    return units.metres(offset, "hinge's distance"), units.number(angle.removesuffix("deg") or "0", "hinge's direction")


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
    labels, places, details = _chosen_rows(pastis, modes), pastis.centres, Json()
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
    if centres is not None:
        source = Source.of(centres)
        places, details["sources"] = (
            read_centres(source, centres_unit, "--centres-unit"),
            {"centres": source.provenance()},
        )

    segments = np.array([label.segment - 1 for label in labels])
    warnings = []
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
        details["lost"] = projected.lost
        if projected.lost > _NEGLIGIBLE_LOSS:
            warnings.append(_loss_warning(projected))
    given = {"sigma": sigma, "length": length, "zernikes": zernikes, "hinges": list(hinges), "together": together}
    details |= {
        "method": model,
        "surface": surface,
        "parameters": {key: value for key, value in given.items() if value},
    }
    details["warnings"] = [*warnings, *(plausibility(errors) if unit == "pm" else [])]
    return store(db, stamp, name, covariance_draft(Covariance(errors, labels, unit), details, {GEOMETRY: parent}))


def sum_covariances(
    db: Database, name: str, parts: Mapping[str, float] | Sequence[str], *, message: str = ""
) -> Version:
    """Store the sum of independent errors. Each part is a reference with a factor on its amplitude, or "1.5*REF"."""
    stamp, scaled = prepare(db, name, "covariance", message), []
    if isinstance(parts, Mapping):
        scaled = [(ref, units.number(factor, "factor")) for ref, factor in parts.items()]
    else:
        for part in parts:
            factor, star, ref = part.partition("*")
            scaled.append((ref, units.number(factor, "factor")) if star and is_number(factor) else (part, 1.0))
    if not scaled:
        raise BudgetError("There is nothing to add up.", "Name at least one covariance.")
    with reading(db) as connection:
        parents = {f"part {i}": resolve_version(connection, ref, "covariance") for i, (ref, _) in enumerate(scaled, 1)}
        loaded = [load_covariance(connection, version) for version in parents.values()]
    if len({each.unit for each in loaded}) > 1:
        raise BudgetError("The covariances are in different units.", "Keep them as separate terms of a budget.")
    sizes, labels = {len(each.errors.mean) for each in loaded}, None
    if all(each.labels for each in loaded):
        labels = list(dict.fromkeys(label for each in loaded for label in each.labels or []))
        segments = {label.segment for label in labels}
        if any({label.segment for label in each.labels or []} != segments and not each.partial for each in loaded):
            raise BudgetError(
                "The covariances cover different segments.", "If that is meant, import them with --partial."
            )
        placed = [each.errors.placed(positions(each.labels or [], labels), len(labels)) for each in loaded]
    elif len(sizes) == 1 and all(each.labels in (None, grid_labels(min(sizes), ["piston"])) for each in loaded):
        labels, placed = next((each.labels for each in loaded if each.labels), None), [each.errors for each in loaded]
    else:
        raise BudgetError(
            "Some covariances have no labels, so their rows cannot be matched.", "Import those with --modes."
        )
    first, *rest = (errors.scaled(factor) for errors, (_, factor) in zip(placed, scaled, strict=True))
    total = Covariance(sum(rest, first), labels, loaded[0].unit, all(each.partial for each in loaded))
    details = {"method": "sum", "factors": {role: factor for role, (_, factor) in zip(parents, scaled, strict=True)}}
    return store(db, stamp, name, covariance_draft(total, details, parents))
