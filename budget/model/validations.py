"""A stored validation as the lines of a table, whichever rules made it."""

from collections.abc import Iterator
from dataclasses import dataclass

from budget.model.results import Json, Outcome


@dataclass(frozen=True)
class ValidationLine:
    """One set of draws. It is judged by its scores, or where it has a `difference`, by that."""

    draws: int
    mean: float
    std: float | None
    mean_score: float | None
    std_score: float | None
    agrees: bool
    model: str
    probability: float | None = None
    largest_departure: float | None = None
    at: str | None = None
    difference: float | None = None  # from the quadratic model, over the contrast above the floor

    @property
    def departure(self) -> str:
        if self.difference is None:
            return f"{self.mean_score:+.1f}, {self.std_score:+.1f} SE"
        return f"{100 * self.difference:.2g} %" if self.difference < 0.1 else f"{100 * self.difference:,.0f} %"


def _sampled(samples: Json, at: str | None = None, difference: float | None = None) -> ValidationLine:
    figures = {key: samples.get(key) for key in ("std", "mean_score", "std_score", "probability", "largest_departure")}
    model = samples.get("model", "quadratic")
    return ValidationLine(
        samples["draws"],
        samples["mean"],
        **figures,
        agrees=samples["agrees"],
        model=model,
        at=at,
        difference=difference,
    )


def _relative(*comparisons: Json) -> float:
    """The largest difference, over the excess; over the exact one where the model has next to none."""
    scales = [max(abs(each["model_excess"]), 1e-3 * abs(each["exact_excess"])) or 1.0 for each in comparisons]
    return float(
        max(
            max(abs(each["difference"]), each["scatter"]) / scale
            for each, scale in zip(comparisons, scales, strict=True)
        )
    )


def validation_lines(outcome: Outcome) -> Iterator[ValidationLine]:
    details = outcome.details
    if "checks" not in details:
        yield from (_sampled(samples) for samples in (details["empirical"], details["e2e"]) if samples)
    for check in details.get("checks", []):
        at = check["at"]
        yield _sampled(check["statistics"] | {"probability": check["empirical"].get("probability")}, at)
        if optics := check["optics"]:
            exact_mean = check["mean"] + optics["mean"]["difference"]
            yield _sampled(optics | {"mean": exact_mean}, at, _relative(optics["draw_by_draw"], optics["mean"]))
        if e2e := check["e2e"]:
            yield _sampled(e2e, at, _relative(e2e["draw_by_draw"]))
