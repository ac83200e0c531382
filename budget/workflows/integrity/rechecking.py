"""A stored run against what today's rules make of its inputs."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from budget.analysis.agreement import Disagreement, disagreements
from budget.analysis.computed import Computed
from budget.analysis.monte_carlo import Validator
from budget.analysis.validation import compute_validation
from budget.errors import BudgetError
from budget.results.assessment import Assessment
from budget.results.cases import Case
from budget.results.corrections import FIRST_RULES, RULES, Correction
from budget.results.findings import validation_of
from budget.results.verdicts import Cause
from budget.specs.requests import ValidationRequest
from budget.store.contents import matrix_content
from budget.store.database import Database, reading
from budget.store.matrices import load_matrix
from budget.store.records import DAMAGED
from budget.store.run_details import findings_of, request_of
from budget.store.runs import Run, load_run, software_versions
from budget.workflows.loading import optics_of
from budget.workflows.runs.replaying import replay


@dataclass(frozen=True)
class Recheck:
    """`reasons` say why the run is superseded. Without any, a difference is unexplained."""

    differences: list[Disagreement] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)


def _is_contradicted_by_optics(run: Run, computed: Computed) -> bool:
    """Whether today's check leaves a term of a budget no room, or warns of another run that gave no warning then."""
    check = computed.findings.model_check
    if not run.terms:
        return check.agrees is False and not run.warnings
    if "matrix" not in run.inputs or not matrix_content(run.inputs["matrix"]).was_built_here:
        return False
    refs = {role: version.ref for role, version in run.inputs.items()}
    assessment = Assessment([Case(outcome=computed.outcome, findings=computed.findings, refs=refs)])
    return any(reason.cause in (Cause.OVER_BY_OPTICS, Cause.NO_ROOM_FOR_OPTICS) for reason in assessment.reasons)


def _new_judgements(run: Run, computed: Computed) -> Iterator[Correction]:
    """Corrections that change no figure, but how far the run can be trusted."""
    if _is_contradicted_by_optics(run, computed):
        yield Correction.MODEL_RANGE
    if computed.findings.objections:
        yield Correction.MAY_BE_LOW
    was_doubted = run.rules > FIRST_RULES and run.kind == "budget" and findings_of(run).model_check.warnings
    if was_doubted and not computed.findings.model_check.warnings:
        yield Correction.REQUIRED_QUANTITY


def recheck_against(run: Run, computed: Computed) -> Recheck:
    """`computed` is from the run's own inputs."""
    differences = disagreements(run, findings_of(run), computed)
    corrections = {each for each in computed.corrections if differences and each.edition > run.rules}
    if run.rules < RULES and (corrections or not differences):
        corrections.update(each for each in _new_judgements(run, computed) if each.edition > run.rules)
    return Recheck(differences, [correction.sentence for correction in Correction if correction in corrections])


def require_reproduced(checked: Run, replayed: Computed) -> list[str]:
    """Warnings about a superseded run; or a refusal, if its replay no longer describes the same telescope."""
    rechecked = recheck_against(checked, replayed)
    if not all(difference.is_judgement for difference in rechecked.differences):
        raise BudgetError(
            f"{checked.ref} no longer computes as it was stored. {' '.join(rechecked.reasons)}".strip(),
            "Compute it again (a budget with `budget update --refresh`), and use the new run.",
        )
    return [f"{checked.ref} is superseded. {reason}" for reason in rechecked.reasons]


def _validate_again(db: Database, run: Run, replayed: Computed) -> Computed:
    """With the run's own seed, and without its end-to-end draws."""
    with reading(db) as connection:
        matrix = load_matrix(connection, run.inputs["matrix"])
        optics = optics_of(db, connection, run.inputs["matrix"])
    request = request_of(run)
    assert isinstance(request, ValidationRequest)
    validator = Validator(matrix, optics, None, replace(request, e2e=0), run.seed or 0)
    return compute_validation(replayed, validator, quick=run.rules > FIRST_RULES)


def _compare_validations(run: Run, computed: Computed) -> Recheck:
    stored = findings_of(run)
    differences = disagreements(run, stored, computed)
    if not all(difference.is_sampled for difference in differences):
        return Recheck(differences)
    reasons = []
    if differences:
        numpy_then = run.software["numpy"]
        numpy_now = software_versions()["numpy"]
        if numpy_then == numpy_now:
            return Recheck(differences)
        reasons.append(f"Its draws came from NumPy {numpy_then}, and NumPy {numpy_now} gives others for that seed.")
    if run.rules == FIRST_RULES and validation_of(stored).empirical.agrees != validation_of(computed.findings).agrees:
        reasons.append(Correction.PAIRED_VERDICT.sentence)
    return Recheck(differences, reasons)


def _recheck_validation(db: Database, run: Run, checked: Run) -> Recheck:
    replayed = replay(db, checked)
    if recheck_against(checked, replayed).reasons:
        return Recheck(reasons=[f"It checks {checked.ref}, which is superseded."])
    if run.rules == FIRST_RULES and not replayed.states[0].errors.moving.any():
        return Recheck(reasons=["Every one of its draws was zero, which proves nothing."])
    return _compare_validations(run, _validate_again(db, run, replayed))


def _recheck(db: Database, run: Run) -> Recheck:
    if not run.parent_run:
        return recheck_against(run, replay(db, run))
    with reading(db) as connection:
        checked = load_run(connection, run.parent_run, check=False)
    return _recheck_validation(db, run, checked)


def recheck(db: Database, run: Run) -> Recheck:
    if run.rules > RULES:
        raise BudgetError(f"{run.ref} was computed by a newer pastis-budget.", "Upgrade pastis-budget to check it.")
    try:
        return _recheck(db, run)
    except BudgetError as error:
        if run.rules == RULES or error.cause == DAMAGED[0]:
            raise
        return Recheck(reasons=[f"It cannot be computed again: {error.cause}"])
