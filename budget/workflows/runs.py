"""Evaluating and allocating: load, compute, record."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sqlalchemy import Connection

from budget.errors import BudgetError, choose
from budget.formats import units
from budget.formats.budget_spec import BudgetSpec, Rules, editable, inline_tables
from budget.formats.readers import read_vector
from budget.formats.sources import FilePath, Source
from budget.formats.stated_units import agreed_unit
from budget.formats.toml_files import validate
from budget.model.bases import BASES
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, align
from budget.model.labels import mode_names
from budget.model.results import Json
from budget.store.blobs import blobs, load_array
from budget.store.database import Database, reading, writing
from budget.store.entries import Stamp
from budget.store.refs import resolve_version
from budget.store.runs import Run, RunDraft, load_run, save_run
from budget.store.versions import Version, save_version
from budget.workflows.computing import Computed, compute_allocation, compute_evaluation
from budget.workflows.covariance_imports import plausibility
from budget.workflows.rollup import compute_budget
from budget.workflows.stored import covariance_draft, load_inputs, prepare

Bound = str | Mapping[str, str] | None


def run_draft(kind: str, inputs: Mapping[str, Version], parameters: Json, computed: Computed) -> RunDraft:
    return RunDraft(kind, inputs, parameters, computed.outcome, blobs(computed.arrays))


def record(db: Database, stamp: Stamp, draft: RunDraft) -> Run:
    with writing(db) as connection:
        return load_run(connection, save_run(connection, stamp, draft))


def _resolve(connection: Connection, matrix: str, cov: str | None) -> dict[str, Version]:
    inputs = {"matrix": resolve_version(connection, matrix, "matrix")}
    return inputs | ({} if cov is None else {"covariance": resolve_version(connection, cov, "covariance")})


def _goals(target: float | str | None, quantiles: Sequence[float | str]) -> Json:
    goals: Json = {} if target is None else {"target": units.contrast(target, "target")}
    return goals | ({"quantiles": [units.probability(each, "quantile") for each in quantiles]} if quantiles else {})


def evaluate(
    db: Database,
    *,
    matrix: str,
    cov: str,
    target: float | str | None = None,
    quantiles: Sequence[float | str] = (),
    message: str = "",
) -> Run:
    """The contrast's mean, variance and exact quantiles for a covariance, and what contributes to it."""
    stamp, parameters = Stamp(db.author, message), _goals(target, quantiles)
    with reading(db) as connection:
        inputs = _resolve(connection, matrix, cov)
        pastis, covariances = load_inputs(connection, inputs)
    computed = compute_evaluation(pastis, covariances["covariance"], parameters)
    return record(db, stamp, run_draft("evaluation", inputs, parameters, computed))


def evaluate_aberration(
    db: Database,
    *,
    matrix: str,
    file: FilePath,
    unit: str | None = None,
    surface: bool = False,
    modes: str | Sequence[str | int] | None = None,
    target: float | str | None = None,
    message: str = "",
) -> Run:
    """The contrast, as `mean`, of the one aberration vector in a file. The vector is kept with the run."""
    stamp, source = Stamp(db.author, message), Source.of(file)
    with reading(db) as connection:
        inputs = _resolve(connection, matrix, None)
        pastis, _ = load_inputs(connection, inputs)
    with source.blamed():
        read = read_vector(source, None if modes is None else mode_names(modes))
        scale = units.picometres_per(agreed_unit(read.units, unit, "--unit", surface=surface), pastis.wavelength)
        errors = align(Covariance(Errors.fixed(read.values * scale * (2 if surface else 1)), read.labels), pastis)
    parameters = _goals(target, ()) | {"aberration": source.provenance()}
    computed = compute_evaluation(pastis, Covariance(errors, pastis.labels), parameters)
    outcome = replace(computed.outcome, warnings=plausibility(errors) if errors.mean.any() else [])
    computed = replace(computed, outcome=outcome, arrays=computed.arrays | {"aberration": errors.mean})
    return record(db, stamp, run_draft("evaluation", inputs, parameters, computed))


def _doubled(table: Mapping[str, str]) -> dict[str, str]:
    quantities = {key: units.split_quantity(text, "tolerance") for key, text in table.items()}
    return {key: f"{float(2 * amount)!r} {unit}" for key, (amount, unit) in quantities.items()}


def allocation_parameters(target: float | str, rules: Json, quantiles: Sequence[float | str] = ()) -> Json:
    return validate(Rules, rules).model_dump(mode="json", exclude_none=True) | _goals(target, quantiles)


def allocate(
    db: Database,
    *,
    matrix: str,
    target: float | str,
    basis: str = "segment",
    cov: str | None = None,
    confidence: float | str | None = None,
    modes: str | Sequence[str | int] | None = None,
    segments: str | Sequence[str | int] | None = None,
    weights: Mapping[str, float | str] | FilePath | None = None,
    group: Mapping[str, str] | FilePath | None = None,
    pins: Mapping[str, str] | None = None,
    minimum: Bound = None,
    maximum: Bound = None,
    surface: bool = False,
    quantiles: Sequence[float | str] = (),
    save_as: str | None = None,
    message: str = "",
) -> Run:
    """Tolerances that meet `target` on average, or with probability `confidence`.

    Tables are keyed by a label ("12:tip"), a segment ("12"), a range ("1-6"), "ring 2", a mode, or "all". `group` is
    "ring", "mode", "segment", a table or a file. `surface` marks pins and bounds as mirror surface. `save_as` also
    stores the allocation as a covariance of that name.
    """
    stamp = prepare(db, save_as, "covariance", message) if save_as is not None else Stamp(db.author, message)
    rules = {"basis": choose(basis, BASES, "basis"), "confidence": confidence, "modes": modes, "segments": segments}
    given = rules | {"weights": weights, "group": group, "pins": pins, "min": minimum, "max": maximum}
    kept = {key: value for key, value in given.items() if value is not None and value != {}}
    parameters = allocation_parameters(target, inline_tables(kept, None), quantiles)
    if surface:
        parameters |= {key: _doubled(parameters[key]) for key in ("pins", "min", "max") if key in parameters}
    with reading(db) as connection:
        inputs = _resolve(connection, matrix, cov)
        pastis, covariances = load_inputs(connection, inputs)
    computed = compute_allocation(pastis, covariances.get("covariance"), parameters)
    draft = run_draft("allocation", inputs, parameters, computed)
    if save_as is None or computed.errors is None:
        return record(db, stamp, draft)
    saved = covariance_draft(Covariance(computed.errors, pastis.labels), {"method": "allocation"}, inputs)
    with writing(db) as connection:
        number = save_run(connection, stamp, draft)
        save_version(connection, stamp, save_as, replace(saved, details=saved.details | {"run": number}))
        return load_run(connection, number)


def replay(db: Database, run: Run) -> Computed:
    """Compute an evaluation, an allocation or a budget again from its stored inputs."""
    if run.kind == "validation":
        raise BudgetError(f"{run.ref} is a validation.", f"Use the run that it checks, run@{run.parent_run}.")
    with reading(db) as connection:
        matrix, covariances = load_inputs(connection, run.inputs)
        if "aberration" in run.arrays:
            aberration = load_array(connection, run.arrays["aberration"])
            covariances["covariance"] = Covariance(Errors.fixed(aberration), matrix.labels)
    if run.kind == "budget":
        return compute_budget(validate(BudgetSpec, editable(run.inputs["budget"].content)), matrix, covariances)
    if run.kind == "allocation":
        return compute_allocation(matrix, covariances.get("covariance"), run.parameters)
    return compute_evaluation(matrix, covariances["covariance"], run.parameters)
