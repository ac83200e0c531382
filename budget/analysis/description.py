"""What every run says about the contrast: its statistics, its PASTIS modes, and whether the model holds."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from budget.analysis.computed import Computed
from budget.analysis.model_check import State, check_model
from budget.analysis.pupil import global_piston, pupil_rms
from budget.model.departures import matters
from budget.model.distribution import ContrastDistribution
from budget.model.labelled import PastisMatrix
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.results.arrays import RowErrors, RunArrays
from budget.results.findings import Eigenmode, Findings, ModelCheck
from budget.results.outcomes import Outcome

QUANTILES = (0.5, 0.9, 0.99, 0.999, 0.9999)


def quantiles_of(distribution: ContrastDistribution, extra: Iterable[float | None]) -> dict[str, float]:
    probabilities = sorted({*QUANTILES, *filter(None, extra)})
    return {repr(probability): distribution.quantile(probability) for probability in probabilities}


def _modal_view(
    matrix: PastisMatrix, optics: Optics | None, state: State, eigenvalues: Array, modes: Array
) -> list[Eigenmode]:
    """The errors in the eigenbasis of M (Eq. 18), where the contrast is a plain sum over the modes."""
    view = matrix.model.modal_view(state.errors, eigenvalues, modes)
    over_pupil = view.sigmas * pupil_rms(matrix, optics, modes)
    cumulative = matrix.model.floor + state.fixed_contrast + np.cumsum(view.contrasts)
    return [
        Eigenmode(
            mode=index + 1,
            eigenvalue=float(eigenvalues[index]),
            sigma_pm=float(view.sigmas[index]),
            pupil_rms_pm=float(over_pupil[index]),
            contrast=float(view.contrasts[index]),
            cumulative=float(cumulative[index]),
        )
        for index in range(len(eigenvalues))
    ]


def _common_piston_warnings(matrix: PastisMatrix, optics: Optics | None, states: list[State]) -> Iterator[str]:
    """Under an assumed floor, M charges global piston with the light of the undug dark hole."""
    piston = global_piston(matrix, optics, np.arange(matrix.model.size)) if matrix.floor_assumed else None
    if piston is None:
        return
    blind = matrix.model.blind_to(piston)
    for state in states:
        excess = matrix.model.excess(state.errors)
        without = blind.excess(state.errors)
        if matters(excess - without, excess, matrix.model.floor + excess):
            yield (
                f"At the {state.at}, M gives {excess:.3g} above the floor, but {max(without, 0):.3g} without the "
                "piston that all segments share. That piston changes no image; M charges it with the undug dark "
                "hole's light. Take it out of the errors, or use the mode basis."
            )


def describe(
    matrix: PastisMatrix,
    optics: Optics | None,
    states: list[State],
    target: float | None,
    extra_quantiles: Iterable[float | None] = (),
    distribution: ContrastDistribution | None = None,
    eigenmodes: tuple[Array, Array] | None = None,
    check: ModelCheck | None = None,
) -> Computed:
    """The first state's mean (Eq. 31), variance (Eq. 32) and quantiles, and the model's check at every state.

    `distribution`, `eigenmodes` and `check` are for a caller that has them already.
    """
    state = states[0]
    model = matrix.model.raised(state.fixed_contrast)
    distribution = distribution or model.distribution(state.errors)
    contributions = model.contributions(state.errors)
    check = check or check_model(matrix, optics, states)
    outcome = Outcome(
        floor=matrix.model.floor,
        mean=model.floor + float(contributions.sum()),
        variance=distribution.std**2,
        std=distribution.std,
        quantiles=quantiles_of(distribution, extra_quantiles),
        target=target,
        probability=None if target is None else distribution.probability(target),
        warnings=[*check.warnings, *matrix.floor_warnings, *_common_piston_warnings(matrix, optics, states)],
        floor_assumed=matrix.floor_assumed,
    )
    eigenvalues, modes = eigenmodes or matrix.model.eigenmodes
    findings = Findings(
        eigenmodes=_modal_view(matrix, optics, state, eigenvalues, modes),
        model_check=replace(check, tail=state.tail),
    )
    rows = RowErrors(state.errors.sigmas, state.errors.mean, contributions)
    return Computed(outcome, findings, RunArrays(distribution=distribution, rows=rows), states)
