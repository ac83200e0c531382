"""Whether two outcomes are the same but for round-off."""

import math
from dataclasses import dataclass

from budget.analysis.computed import Computed
from budget.results.findings import Findings
from budget.results.outcomes import SCALARS, Outcome

# Far above round-off on another machine, far below anything that matters to a requirement.
_AGREEMENT = 1e-8
_OF_TERMS = ("allocation", "estimate", "margin", "excess", "tolerance")
_OF_ZONES = ("floor", "mean", "std", "stability", "probability", "margin")
_SAMPLED_AGREEMENT = 1e-6  # draws pass through a matrix square root, which magnifies round-off


@dataclass(frozen=True)
class Disagreement:
    figure: str
    stored: float | None
    computed: float | None

    @property
    def is_sampled(self) -> bool:
        return self.figure.startswith("sampled")

    @property
    def is_judgement(self) -> bool:
        """Whether it only rates the telescope, and does not say how the telescope moves."""
        return self.figure.endswith(("margin", "estimate", "noise")) and not self.figure.startswith("tolerance")

    def __str__(self) -> str:
        return f"Its {self.figure} is {self.stored}, but computes as {self.computed}."


def _figures(outcome: Outcome, findings: Findings) -> dict[str, float | None]:
    figures = {key: getattr(outcome, key) for key in SCALARS}
    figures |= {f"quantile {key}": value for key, value in outcome.quantiles.items()}
    for row in outcome.tolerances:
        figures[f"tolerance {f'{row.term} {row.label}'.strip()}"] = row.sigma if row.drift else row.sigma_pm
    for term in outcome.terms:
        figures |= {f"{term.name} {key}": getattr(term, key) for key in _OF_TERMS}
    if findings.judged:
        figures["stability"] = findings.judged.stability
        figures["flux-ratio noise"] = findings.judged.flux_ratio_noise
    for zone in findings.zones:
        figures |= {f"zone {zone.name} {key}": getattr(zone, key) for key in _OF_ZONES}
    if findings.validation:
        figures["sampled mean"] = findings.validation.empirical.mean
        figures["sampled std"] = findings.validation.empirical.std
    return figures


def disagreements(stored: Outcome, stored_findings: Findings, computed: Computed) -> list[Disagreement]:
    before = _figures(stored, stored_findings)
    after = _figures(computed.outcome, computed.findings)
    tolerance = (_SAMPLED_AGREEMENT if stored_findings.validation else _AGREEMENT) + computed.rounding

    def agrees(key: str) -> bool:
        old = before.get(key)
        new = after.get(key)
        if old is None or new is None:
            return old is new
        if key.startswith("tolerance"):
            scale = 0.0
        elif key.endswith(("probability", "margin")):
            scale = 1.0
        else:  # a spread or an estimate that the coronagraph cannot see is round-off of the mean
            scale = 1e-6 * stored.mean ** (2 if key == "variance" else 1)
        return math.isclose(old, new, rel_tol=tolerance, abs_tol=tolerance * abs(scale))

    return [Disagreement(key, before.get(key), after.get(key)) for key in before | after if not agrees(key)]
