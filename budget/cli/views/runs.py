"""A run's results, and any stored thing with what it came from."""

from collections.abc import Iterable

import budget
from budget.cli.output import facts, say, table
from budget.cli.views.loops import print_simulations
from budget.cli.views.statistics import print_model_check, print_statistics
from budget.cli.views.tolerances import print_compliance, print_tolerances
from budget.cli.views.tree import print_tree, print_verdict
from budget.model.labels import is_global_mode
from budget.model.metrics import Metric
from budget.model.records import Comparison
from budget.results.assessment import Assessment
from budget.results.findings import Contributions, Eigenmode, Findings
from budget.results.validations import QUADRATIC, PairCheck, Validation, ValidationLine, validation_lines
from budget.specs.requests import confidence_of
from budget.store.contents import description_of
from budget.store.origins import remarks_of
from budget.store.run_details import findings_of, request_of
from budget.store.runs import Run
from budget.store.versions import Version
from budget.text import percent, shown

_LARGEST = 3


def _print_table(mean: float, std: float, lines: list[ValidationLine]) -> None:
    rows: list[list[object]] = [["analytical", None, f"{mean:.4e}", f"{std:.4e}", None, None]]
    for line in lines:
        verdict = "yes" if line.agrees else "NO"
        rows.append([line.model, line.draws, f"{line.mean:.4e}", shown(line.std, ".4e"), line.departure, verdict])
    table(["Model", "Draws", "Mean", "Std", "Off by", "Agrees"], rows)


def _off_by(comparison: Comparison | None) -> str | None:
    return None if comparison is None else f"{100 * comparison.relative_difference:.2g} %"


def _print_pairs(checks: list[PairCheck], quantity: Metric) -> None:
    say(f"{quantity.amount.capitalize()}, by pairs of images:")
    columns: dict[str, list[object]] = {
        "At the": [check.at for check in checks],
        "Zone": [check.zone for check in checks],
        "Closed form": [f"{check.closed_form:.4e}" for check in checks],
        f"{checks[0].draws:,} draws": [f"{check.score:+.1f} SE" for check in checks],
        "Exact optics": [_off_by(check.optics) for check in checks],
        "HCIPy": [_off_by(check.e2e) for check in checks],
        "Agrees": ["yes" if check.agrees else "NO" for check in checks],
    }
    filled = {header: values for header, values in columns.items() if any(values)}
    table(list(filled), list(zip(*filled.values(), strict=True)))


def print_validation(run: Run, validation: Validation) -> None:
    lines = list(validation_lines(validation))
    if not validation.checks:
        _print_table(run.mean, run.std or 0.0, lines)
    for check in validation.checks:
        if check.at:
            say(f"At the {check.at}:")
        _print_table(check.mean, check.std, [line for line in lines if line.at == check.at])
    if validation.departure_pm:
        say(f"With errors of this shape, the quadratic model is 1 % off at {validation.departure_pm:,.0f} pm RMS.")
    if validation.pairs:
        _print_pairs(validation.pairs, findings_of(run).quantity)
    if validation.simulations:
        print_simulations(validation.simulations)
    if validation.model == QUADRATIC and not validation.e2e:
        say("These draws check the statistics, not the optics.")
    if validation.checks:
        say("Limits: 4 standard errors (SE); for optics, 5 % of the excess or 0.1 % of the mean.")
    verdict = "agree" if validation.agrees else "DISAGREE"
    say(f"The samples {verdict} with run@{run.parent_run} (seed {run.seed}).")


def _print_scale(run: Run, findings: Findings) -> None:
    if findings.basis == "scale":
        reference = "the covariance"
    elif confidence_of(request_of(run)) and not findings.loops:
        reference = "the allocation that meets the target on average"
    else:
        return
    say(f"  Amplitudes are {findings.scale:.4f} times those of {reference}.")


def _print_margin(margin: float, findings: Findings) -> None:
    estimate = f"a {findings.quantity.amount} of {findings.estimate:.4g}"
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


def print_run(
    run: Run, list_all: bool = False, with_eigenmodes: bool = False, assessment: Assessment | None = None
) -> None:
    """A budget's run comes with its `assessment`."""
    findings = findings_of(run)
    inputs = dict.fromkeys(version.ref for version in run.inputs.values())
    case = "" if run.case is None else f" of the case '{run.case}'"
    say(f"{run.ref}: {run.kind}{case} on {', '.join(inputs)}")
    if findings.validation:
        print_validation(run, findings.validation)
        return
    if assessment:
        print_tree(run, assessment)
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
    if assessment:
        print_verdict(assessment)
    if with_eigenmodes:
        _print_eigenmodes(findings.eigenmodes)


def _stamp_facts(shown: "budget.Shown") -> list[tuple[str, object]]:
    thing = shown.thing
    return [
        ("By", f"{thing.author}, {thing.time}"),
        ("Message", thing.message),
        ("Tags", ", ".join(shown.tags)),
        ("SHA-256", thing.sha256),
    ]


def _version_facts(version: Version) -> list[tuple[str, object]]:
    remarks = remarks_of(version)
    return [
        ("Description", description_of(version)),
        ("Made by", version.making),
        ("Throughput", remarks.throughput),
        ("Notes", "\n".join(remarks.notes)),
        ("Files", "\n".join(f"{source.file} ({source.sha256[:12]})" for source in remarks.sources.values())),
    ]


def _software_text(run: Run) -> str:
    return ", ".join(f"{name} {version}" for name, version in run.software.items())


def _print_lineage(shown: "budget.Shown") -> None:
    if shown.came_from:
        say("\nCame from:")
    for ancestor in shown.came_from:
        indent = "  " * ancestor["depth"]
        say(f"  {indent}{ancestor['ref']} ({ancestor['role']}, {ancestor['sha256'][:12]})", indent="      ")
    if shown.used_by:
        say("\nUsed by:")
    for user in shown.used_by:
        say(f"  {user['ref']} ({user['kind']}): {user['summary']}", indent="      ")
    if shown.more_users:
        say("  and more; --all lists them")


def print_shown(shown: "budget.Shown", list_all: bool) -> None:
    thing = shown.thing
    if isinstance(thing, Version):
        say(f"{thing.ref}: {thing.kind}, {thing.summary}")
        facts([*_stamp_facts(shown), *_version_facts(thing)])
    else:
        print_run(thing, list_all, assessment=shown.assessment)
        say()
        facts([*_stamp_facts(shown), ("Software", _software_text(thing))])
    if shown.run and shown.run is not thing:
        say()
        print_run(shown.run, list_all, assessment=shown.assessment)
    _print_lineage(shown)
