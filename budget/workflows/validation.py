"""Monte-Carlo proof of a run."""

from dataclasses import asdict, replace

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.model import sampling
from budget.model.contrast import ContrastModel, Errors
from budget.model.results import Json, Outcome
from budget.model.types import Array, Contrasts
from budget.optics.build import has_tuned_path, piston_contrasts, propagated_contrasts
from budget.optics.modes import LocalModes
from budget.store.database import Database, reading
from budget.store.entries import Stamp
from budget.store.refs import as_run, resolve
from budget.store.runs import Run, load_run
from budget.workflows.computing import Computed, stored_distribution
from budget.workflows.progress import Progress, counter
from budget.workflows.runs import record, replay, run_draft
from budget.workflows.stored import fetch_modes, load_matrix

QUADRATIC, EXACT_PISTON, END_TO_END = "quadratic", "exact non-linear piston", "end-to-end HCIPy"
_BINS = 80


def _histogram(samples: Array) -> Array:
    """Columns: each bin's left edge, right edge and count."""
    counts, edges = np.histogram(samples, _BINS, (samples.min() * (1 - 1e-9), samples.max() * (1 + 1e-9) + 1e-300))
    return np.column_stack([edges[:-1], edges[1:], counts])


def _hockey_stick(
    model: ContrastModel,
    exact: Contrasts | None,
    errors: Errors,
    count: int,
    seed: int,
    segments: int,
    wavelength_pm: float,
) -> Json:
    shapes = np.concatenate(list(sampling.draw(errors, count, seed)))
    if not shapes.any():
        return {"hockey_stick": [], "departure_pm": None}
    curve = sampling.hockey_stick(model.contrast, exact, shapes, segments, wavelength_pm)
    points = [dict(zip(("wavefront_pm", "quadratic", "exact"), row, strict=False)) for row in curve.tolist()]
    return {"hockey_stick": points, "departure_pm": sampling.departure(curve)}


def compute_validation(
    db: Database, checked: Run, parameters: Json, seed: int, progress: Progress | None = None, curve: bool = True
) -> Computed:
    replayed, version = replay(db, checked), checked.inputs["matrix"]
    errors, fixed, e2e = replayed.errors, replayed.fixed_contrast, parameters["e2e"]
    assert errors is not None
    with reading(db) as connection:
        matrix = load_matrix(connection, version)
    modes: LocalModes | None = fetch_modes(db, version)
    if e2e and modes is None:
        raise BudgetError(
            f"{version.ref} was not built from a design here, so there is nothing to propagate through.",
            "Leave out --e2e, or use a matrix from `budget matrix build`.",
        )
    piston = piston_contrasts(modes) if modes and modes.names == ["piston"] else None
    name, contrasts = (
        (EXACT_PISTON, piston) if piston and not parameters["quadratic"] else (QUADRATIC, matrix.model.contrast)
    )
    distribution = stored_distribution(replayed.arrays["distribution"])
    samples = sampling.sample(contrasts, errors, parameters["draws"], seed) + fixed
    verdict = sampling.judge(samples, checked.mean, checked.std, distribution)
    empirical = asdict(verdict) | {"model": name}
    if checked.target is not None:
        empirical["probability"] = float(np.mean(samples <= checked.target))
    details: Json = {"model": name, "empirical": empirical, "agrees": verdict.agrees, "e2e": None}
    # So that its workbook shows the budget's own margin.
    details |= {key: checked.details[key] for key in ("reserve", "confidence_factor") if key in checked.details}
    if e2e and modes:
        propagate = propagated_contrasts(modes, plain=True, advance=counter(progress, "Propagating", e2e))
        full, simple = (sampling.sample(each, errors, e2e, seed) + fixed for each in (propagate, matrix.model.contrast))
        second = sampling.judge(full, checked.mean, checked.std, distribution)
        details["e2e"] = asdict(second) | {
            "model": END_TO_END,
            "largest_departure": float(np.abs(simple / full - 1).max()),
        }
        details["agrees"] &= second.agrees
    if curve:
        # Whole-pupil propagation is slow through HCIPy, so there it waits for --e2e, and uses few shapes.
        exact = piston or (
            propagated_contrasts(modes, False) if modes and (e2e or has_tuned_path(modes.design)) else None
        )
        count, segments = 2 if exact and not piston else 64, len({label.segment for label in matrix.labels})
        details |= _hockey_stick(matrix.model, exact, errors, count, seed, segments, matrix.wavelength_pm)
    same = {
        key: getattr(checked, key) for key in ("floor", "mean", "variance", "std", "quantiles", "target", "probability")
    }
    arrays = {"distribution": replayed.arrays["distribution"], "histogram": _histogram(samples)}
    return Computed(Outcome(**same, details=details), arrays, rounding=replayed.rounding)


def validate(
    db: Database,
    run: int | str,
    *,
    draws: int = 100_000,
    e2e: int = 0,
    seed: int = 0,
    quadratic: bool = False,
    progress: Progress | None = None,
    message: str = "",
) -> Run:
    """Sample a run's errors, and judge its mean and spread against the samples; see `details["agrees"]`.

    A piston matrix that was built from a design is sampled through the exact non-linear contrast, unless `quadratic`.
    `e2e` more draws go through full HCIPy propagation.
    """
    stamp = Stamp(db.author, message)
    if not 2 <= draws <= limits.DRAWS or not (e2e == 0 or 2 <= e2e <= limits.DRAWS) or not 0 <= seed < 2**63:
        raise BudgetError(
            "Draws or seed are out of range.", f"Use 2 to {limits.DRAWS:,} draws, and a seed of 0 or more."
        )
    with reading(db) as connection:
        checked = as_run(connection, resolve(connection, run, "run"))
        if checked.parent_run is not None:
            checked = load_run(connection, checked.parent_run)
    parameters = {"draws": draws, "e2e": e2e, "quadratic": quadratic}
    computed = compute_validation(db, checked, parameters, seed, progress)
    draft = run_draft("validation", checked.inputs, parameters, computed)
    return record(db, stamp, replace(draft, seed=seed, parent_run=checked.run))
