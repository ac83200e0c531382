"""A validation's check of each loop behind a run, by a simulation in time."""

import math
from collections.abc import Sequence
from dataclasses import replace

from budget.analysis.computed import Computed
from budget.analysis.loops.closing import WorkingLoop
from budget.model.loops.simulation import Simulation
from budget.model.records import ESTIMATES
from budget.model.sampling import STANDARD_ERRORS
from budget.results.findings import validation_of
from budget.results.validations import LoopCheck

_LEAST_ERROR = 1e-3  # of the contrast, for what has not settled


def _check(loop: WorkingLoop, draws: int, seed: int) -> LoopCheck:
    closed = loop.on_rows.closed
    simulation = Simulation(loop.residual, closed.matrix)
    expected = closed.contrast_of(loop.residual.errors)
    count = simulation.realisations(draws)
    check = LoopCheck(
        term=loop.term or loop.on_rows.loop.ref,
        at=loop.at or ESTIMATES,
        closed_form=expected,
        frames=simulation.frames,
        realisations=count,
        simulated=None,
        score=None,
        agrees=None,
    )
    if not count:
        return check
    contrasts = simulation.contrasts(count, seed)
    error = max(contrasts.std(ddof=1) / math.sqrt(count), _LEAST_ERROR * expected) or 1.0
    score = float((contrasts.mean() - expected) / error)
    return replace(check, simulated=float(contrasts.mean()), score=score, agrees=abs(score) <= STANDARD_ERRORS)


def with_simulations(validated: Computed, loops: Sequence[WorkingLoop], draws: int, seed: int) -> Computed:
    checks = [_check(loop, draws, seed) for loop in loops]
    validation = validation_of(validated.findings)
    agrees = validation.agrees and all(check.agrees is not False for check in checks)
    findings = replace(validated.findings, validation=replace(validation, simulations=checks, agrees=agrees))
    warnings = [
        f"{check.term}, at the {check.at}: The loop takes {check.frames:,} frames to settle, too many to simulate, "
        "so its residual was NOT checked. Use longer frames or a higher gain."
        for check in checks
        if check.agrees is None
    ]
    return replace(validated, findings=findings).with_warnings_first(warnings)
