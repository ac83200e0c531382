"""Allocating a target."""

from collections.abc import Mapping, Sequence

from budget.analysis.runs import Subject
from budget.errors import choose
from budget.formats.budgets.amounts import parse_rules
from budget.formats.files.output import FilePath
from budget.specs.metrics import Numbers, parse_metric, parse_observations, parse_targets
from budget.specs.requests import AllocationRequest, parse_quantiles
from budget.specs.rules import BASES
from budget.store.covariances import covariance_draft
from budget.store.database import Database, reading, writing
from budget.store.entries import Stamp
from budget.store.refs import resolve_version
from budget.store.runs import Run
from budget.store.saving import save_version
from budget.workflows.loading import load_inputs, resolve_run_inputs
from budget.workflows.runs.recording import run_draft, store_run
from budget.workflows.saving import prepare

Bound = str | Mapping[str, str] | None


def allocate(
    db: Database,
    *,
    matrix: str,
    target: Numbers,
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
    loop: str | None = None,
    drift: str | None = None,
    metric: str | None = None,
    zones: Numbers | None = None,
    static: str | None = None,
    flux_ratio_factor: float | str | None = None,
    post_processing: float | str | None = None,
    length: str | None = None,
    apart: str | None = None,
    message: str = "",
) -> Run:
    """Find tolerances that meet a target contrast or stability, and store them as a run.

    `matrix` is the PASTIS matrix in the database `db`.
    `target` is the contrast to meet, floor included, or the stability; with zones it may be one for each.
    `confidence` is the probability of meeting a contrast, such as 0.99; by default the mean meets it.
    `basis` says what gets a tolerance: "segment" (each row), "uniform", "mode", "kl", "shapes" or "scale".
    `cov` is the stored covariance that the last three need. With any basis, its margin is given.
    `modes` and `segments`, such as "piston" and "1-6", keep to those rows.
    `weights` are the rows' relative parts of the contrast, 1 by default, as a table or a file.
    `group` gives rows one tolerance in common: by "ring", "mode" or "segment", or by a table or a file of names.
    `pins` is a table of fixed tolerances as RMS wavefront, such as {"12": "8 pm"}.
    `minimum` and `maximum` bound the tolerances, as one length such as "50 pm" or as a table.
    `surface` says that pins and bounds are mirror surface, so they are doubled.
    `quantiles` are further probabilities at which to report the contrast.
    `save_as` also stores the tolerances as a covariance of that name.
    `loop` is a stored control loop. Tolerances, pins and bounds are then rates.
    `drift` is their kind: "walk", the default, in pm/√s, or "ramp", in pm/s. Between two observations it needs no loop.
    `metric`, `zones`, `static`, `flux_ratio_factor`, `post_processing`, `length` and `apart` are as for `evaluate`.
    `message` is a note for the history.

    Tables are keyed by a label ("12:tip"), a segment ("12"), a range ("1-6"), "ring 2", a mode, or "all".

    Returns the `Run`, whose `tolerances` are in pm of RMS wavefront.
    """
    stamp = prepare(db, save_as, "covariance", message) if save_as is not None else Stamp(db.author, message)
    given = {
        "basis": choose(basis, BASES, "basis"),
        "confidence": confidence,
        "modes": modes,
        "segments": segments,
        "weights": weights,
        "group": group,
        "pins": pins,
        "min": minimum,
        "max": maximum,
        "drift": drift,
    }
    rules = parse_rules({key: value for key, value in given.items() if value is not None and value != {}})
    request = AllocationRequest(
        rules=rules.surface_as_wavefront() if surface else rules,
        target=parse_targets(target),
        judged=parse_metric(metric, zones, flux_ratio_factor, post_processing, parse_observations(length, apart)),
        quantiles=parse_quantiles(quantiles),
    )
    with reading(db) as connection:
        inputs = resolve_run_inputs(connection, matrix, cov, static)
        if loop is not None:
            inputs["loop"] = resolve_version(connection, loop, "loop")
        loaded = load_inputs(db, connection, inputs, request.judged)
    computed = Subject.of(loaded).allocate(loaded.covariance, request)
    draft = run_draft(request, inputs, computed)
    with writing(db) as connection:
        run = store_run(connection, stamp, draft)
        if save_as is not None:
            from budget.store.origins import AllocatedCovariance  # few runs are saved

            assert computed.allocated is not None
            origin = AllocatedCovariance(run=run.run)
            save_version(connection, stamp, save_as, covariance_draft(computed.allocated, [origin], inputs))
        return run
