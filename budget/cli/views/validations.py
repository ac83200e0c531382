"""A validation's tables and verdict."""

from budget.cli.output import say
from budget.cli.tables import table
from budget.cli.views.loops import print_simulations
from budget.model.validations import QUADRATIC, Comparison, PairCheck, Validation, ValidationLine, validation_lines
from budget.store.findings import findings_of
from budget.store.runs import Run
from budget.text import shown


def _print_table(mean: float, std: float, lines: list[ValidationLine]) -> None:
    rows: list[list[object]] = [["analytical", None, f"{mean:.4e}", f"{std:.4e}", None, None]]
    for line in lines:
        verdict = "yes" if line.agrees else "NO"
        rows.append([line.model, line.draws, f"{line.mean:.4e}", shown(line.std, ".4e"), line.departure, verdict])
    table(["Model", "Draws", "Mean", "Std", "Off by", "Agrees"], rows)


def _off_by(comparison: Comparison | None) -> str | None:
    return None if comparison is None else f"{100 * comparison.relative_difference:.2g} %"


def _print_pairs(checks: list[PairCheck], is_stability: bool) -> None:
    say(f"{'Stability' if is_stability else 'Contrast above the floor'}, by pairs of images:")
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
        _print_pairs(validation.pairs, findings_of(run).is_stability)
    if validation.simulations:
        print_simulations(validation.simulations)
    if validation.model == QUADRATIC and not validation.e2e:
        say("These draws check the statistics, not the optics.")
    if validation.checks:
        say("Limits: 4 standard errors (SE); for optics, 5 % of the excess or 0.1 % of the mean.")
    verdict = "agree" if validation.agrees else "DISAGREE"
    say(f"The samples {verdict} with run@{run.parent_run} (seed {run.seed}).")
