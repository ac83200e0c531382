"""Validating a run."""

from dataclasses import replace
from typing import TYPE_CHECKING

from budget import limits
from budget.analysis.monte_carlo import Validator
from budget.analysis.validation import compute_validation, moving_states
from budget.errors import BudgetError, listing
from budget.optics.exact import Optics
from budget.specs.requests import ValidationRequest
from budget.store.assessments import load_assessment, record_verdict
from budget.store.database import Database, reading, writing
from budget.store.entries import Stamp
from budget.store.lineage import ancestry
from budget.store.matrices import load_matrix
from budget.store.origins import is_residual
from budget.store.refs import as_run, resolve
from budget.store.run_drafts import RunDraft
from budget.store.runs import Run, load_run, matrix_of
from budget.store.versions import Version
from budget.workflows.integrity.rechecking import require_reproduced
from budget.workflows.integrity.superseding import corrections_of, with_all_cases
from budget.workflows.loading import optics_of, stored_residual
from budget.workflows.runs.recording import record, run_draft, store_run
from budget.workflows.runs.replaying import replay
from budget.workflows.saving import Progress, counter

if TYPE_CHECKING:
    from budget.analysis.loops.closing import WorkingLoop


def _require_propagable(matrix: Version, optics: Optics | None) -> None:
    if optics is None:
        raise BudgetError(
            f"{matrix.ref} was not built from a design and names none, so there is nothing to propagate through.",
            "Leave out --e2e, or import the matrix with --design.",
        )
    try:
        _ = optics.modes
    except BudgetError as error:
        raise BudgetError(
            f"The modes of {matrix.ref} cannot be put on its design: {error.cause}",
            "Leave out --e2e, or build the matrix here with --maps.",
        ) from None


def _loops_behind_inputs(db: Database, run: Run) -> "list[WorkingLoop]":
    """Those of the residuals that its covariances are, or were made from."""
    with reading(db) as connection:
        ancestors = [ancestor.version for ancestor in ancestry(connection, run.inputs.items())]
        residuals = {version.id: version for version in ancestors if is_residual(version)}
        return [replace(stored_residual(db, connection, each), term=each.ref) for each in residuals.values()]


def _record(db: Database, stamp: Stamp, draft: RunDraft, checked: Run) -> Run:
    """Together with what it makes of a budget's verdict."""
    if checked.kind != "budget":
        return record(db, stamp, draft)
    with reading(db) as connection:
        whole = with_all_cases(connection, checked)
    corrections = corrections_of(db, whole)
    with writing(db) as connection:
        validation = store_run(connection, stamp, draft)
        record_verdict(connection, whole.inputs["budget"], load_assessment(connection, whole, corrections))
    return validation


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
    """Check a run's statistics and its optical model by Monte Carlo, and store the check as a new run.

    `run` is the run or the budget in the database `db`.
    `draws` is the number of random telescopes, and `seed` makes them repeatable.
    `e2e` is the number of further draws to propagate in full with HCIPy, for a matrix that has a design.
    `quadratic` skips the comparison of draws with exact optics, which a matrix from `build_matrix` otherwise gets.
    `progress(label, done, total)` is called as the work advances.
    `message` is a note for the history.

    Returns the new `Run`, whose `details["agrees"]` says whether the check passed.
    Each control loop behind the run is also simulated in time.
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
        version = matrix_of(checked, "there is nothing to sample")
        matrix = load_matrix(connection, version)
        optics = optics_of(db, connection, version)
        end_to_end = optics or optics_of(db, connection, version, built_only=False)
    if e2e:
        _require_propagable(version, end_to_end)
    replayed = replay(db, checked)
    warnings = require_reproduced(checked, replayed)
    if others := [f"{case.case} ({case.ref})" for case in checked.cases if "matrix" in case.inputs]:
        warnings.append(f"This checks the base case. Validate the others by their runs: {listing(others)}.")

    request = ValidationRequest(draws=draws, e2e=e2e, quadratic=quadratic)
    validator = Validator(matrix, optics, end_to_end, request, seed)
    propagations = (validator.paired_draws + e2e) * len(moving_states(replayed.states))
    validator = replace(validator, advance=counter(progress, "Propagating", propagations))
    computed = compute_validation(replayed, validator).with_warnings_first(warnings)
    if loops := [*replayed.loops, *_loops_behind_inputs(db, checked)]:
        from budget.analysis.loops.validation import with_simulations

        computed = with_simulations(computed, loops, draws, seed)
    draft = run_draft(request, checked.inputs, computed)
    return _record(db, stamp, replace(draft, seed=seed, parent_run=checked.run), checked)
