"""A run's results."""

from collections.abc import Iterable

from budget.cli.output import facts, say
from budget.cli.tables import table
from budget.cli.views.compliance import print_compliance
from budget.cli.views.statistics import print_model_check, print_statistics
from budget.cli.views.tolerances import print_tolerances
from budget.cli.views.tree import print_tree
from budget.cli.views.validations import print_validation
from budget.model.findings import Contributions, Eigenmode, Findings
from budget.model.labels import is_global_mode
from budget.specs.requests import confidence_of
from budget.store.findings import findings_of
from budget.store.requests import request_of
from budget.store.runs import Run
from budget.text import percent

_LARGEST = 3


def _print_scale(run: Run, findings: Findings) -> None:
    if findings.basis == "scale":
        reference = "the covariance"
    elif confidence_of(request_of(run)) and not findings.loops:
        reference = "the allocation that meets the target on average"
    else:
        return
    say(f"  Amplitudes are {findings.scale:.4f} times those of {reference}.")


def _print_margin(margin: float, findings: Findings) -> None:
    estimate = f"{findings.estimate:.4g} above the floor"
    if findings.is_stability:
        estimate = f"a stability of {findings.estimate:.4g}"
    if findings.estimate_quantile is not None:
        estimate += f", and {findings.estimate_quantile:.4g} at that confidence"
    where = ", in its worst zone" if findings.zones else ""
    say(f"  The estimate is {estimate}{where}: margin {percent(margin)}.")


def _largest(named_contrasts: Iterable[tuple[str | int, float]]) -> str:
    largest_first = sorted(named_contrasts, key=lambda named: -abs(named[1]))
    return ", ".join(f"{name} ({contrast:.3g})" for name, contrast in largest_first[:_LARGEST])


def _print_contributions(contributions: Contributions, eigenmodes: list[Eigenmode], has_metric: bool) -> None:
    say("Largest contributions to the whole dark hole's mean contrast:" if has_metric else "Largest contributions:")
    has_global_modes = any(is_global_mode(each.mode) for each in contributions.modes)
    facts(
        [
            ("Segments", _largest((each.name or each.segment, each.contrast) for each in contributions.segments)),
            (
                "Modes" if has_global_modes else "Local modes",
                _largest((each.mode, each.contrast) for each in contributions.modes),
            ),
            ("Eigenmodes", _largest((each.mode, each.contrast) for each in eigenmodes)),
        ]
    )


def _print_eigenmodes(eigenmodes: list[Eigenmode]) -> None:
    say()
    table(
        ["PASTIS mode", "Eigenvalue (per pm²)", "Coefficient (pm)", "Pupil RMS (pm)", "Contrast", "Cumulative"],
        [
            [each.mode, each.eigenvalue, each.sigma_pm, each.pupil_rms_pm, each.contrast, each.cumulative]
            for each in eigenmodes
        ],
    )


def print_run(run: Run, list_all: bool = False, with_eigenmodes: bool = False) -> None:
    findings = findings_of(run)
    inputs = dict.fromkeys(version.ref for version in run.inputs.values())
    case = "" if run.case is None else f" of the case '{run.case}'"
    say(f"{run.ref}: {run.kind}{case} on {', '.join(inputs)}")
    if findings.validation:
        print_validation(run, findings.validation)
        return
    if run.terms:
        print_tree(run)
        say("At the current estimates:")
    print_statistics(run, findings, confidence_of(request_of(run)))
    if run.kind == "allocation":
        _print_scale(run, findings)
    if run.margin is not None and not run.terms:
        _print_margin(run.margin, findings)
    print_model_check(findings)
    if findings.contributions:
        _print_contributions(findings.contributions, findings.eigenmodes, findings.judged is not None)
    print_tolerances(run, list_all)
    print_compliance(run, list_all)
    if with_eigenmodes:
        _print_eigenmodes(findings.eigenmodes)
