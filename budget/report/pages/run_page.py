"""What the page of any run says: its results, zones, maps, tolerances and provenance."""

import statistics
from collections.abc import Iterator
from functools import cached_property
from itertools import islice

from budget.model.metrics import CONTRAST
from budget.model.tree import BASE_CASE, TOTAL
from budget.report.content import RunContent
from budget.report.pages.plots import DrawnPupil, Plot, PlotAxis, Point, Series, drawn_pupil
from budget.report.pages.tables import Cell, PageTable, fraction, number
from budget.report.review.density import density_curve, drawn_density
from budget.report.review.history import ProvenanceGroup, provenance_groups
from budget.report.review.wording import amount_text
from budget.results.findings import ZoneFigures
from budget.results.outcomes import Tolerance
from budget.results.regions import Region
from budget.results.tolerance_groups import Measure, estimate_of, limit_of, measure_of, unit_of
from budget.results.validations import ValidationLine, validation_lines
from budget.results.verdicts import Verdict
from budget.text import confidence_text, percent, probability_text

_MOST_TOLERANCES = 3000
_OF_MEASURE = {
    Measure.WAVEFRONT: "{}",
    Measure.OVER_PUPIL: "{} over the pupil",
    Measure.COEFFICIENT: "{}, as a coefficient",
    Measure.OWN_UNIT: "{}",
    Measure.RATE: "{}",
}


def _tolerance_row(case: str, row: Tolerance) -> dict[str, Cell]:
    limit = limit_of(row)
    verdict = Cell("over", tone="red") if row.is_exceeded else Cell("within" if row.compared else "")
    return {
        "Case": Cell(case),
        "Term": Cell(row.term),
        "Row": Cell(row.label),
        "Segment": Cell(row.segment_name or ""),
        "Group": Cell(row.group_name or ""),
        "Tolerance": Cell("unconstrained", is_number=True) if limit is None else number(limit),
        "Estimate": number(estimate_of(row)),
        "Unit": Cell(_OF_MEASURE[measure_of(row)].format(unit_of(row))),
        "Held by": Cell(row.held_by or ""),
        "Against tolerance": verdict,
    }


def _zone_row(zone: ZoneFigures, region: Region) -> dict[str, Cell]:
    margin = fraction(zone.margin)
    return {
        "Zone (λ/D)": Cell(f"{zone.name} (binds)" if zone.binds else zone.name),
        "Floor": number(zone.floor, CONTRAST),
        "Mean contrast": number(zone.mean, CONTRAST),
        "Stability": number(zone.stability, CONTRAST),
        "Flux-ratio noise": number(zone.flux_ratio_noise, CONTRAST),
        "Target": number(zone.target, CONTRAST),
        "Met with": Cell("" if zone.probability is None else probability_text(zone.probability), is_number=True),
        "Margin": margin._replace(tone="red") if region.state(TOTAL).fails else margin,
    }


def _agreement(agrees: bool | None) -> Cell:
    if agrees is None:
        return Cell("not checked", tone="amber")
    return Cell("agrees", tone="green") if agrees else Cell("DISAGREES", tone="red")


def _check_row(check: str, at: str | None, agrees: bool | None, line: ValidationLine | None = None) -> dict[str, Cell]:
    return {
        "Check": Cell(check),
        "At the": Cell(at or ""),
        "Draws": number(line.draws if line else None),
        "Mean contrast": number(line.mean if line else None, CONTRAST),
        "Off by": Cell(line.departure if line else ""),
        "Verdict": _agreement(agrees),
    }


def _range(values: list[float], unit: str) -> str:
    extremes = f"{amount_text(values[0])} to {amount_text(values[-1])} {unit}"
    return f"{extremes}; median {amount_text(statistics.median(values))}"


class RunPage:
    def __init__(self, content: RunContent, with_figures: bool) -> None:
        self.content = content
        self.run = content.run
        self.title = content.title
        self.warnings = content.run.all_warnings
        self._with_figures = with_figures

    @property
    def verdict(self) -> Cell | None:
        """Only a bad one, or a validation's, since a run that is not a budget's closes nothing."""
        content = self.content
        if (validation := content.findings.validation) and not content.case.evidence.superseded:
            agreement = _agreement(validation.agrees)
            return agreement._replace(text=f"The check {agreement.text} with run {self.run.parent_run}")
        if content.assessment.verdict is Verdict.OVER and self.run.margin is not None:
            return Cell(f"OVER its target: the margin is {percent(self.run.margin)}", tone="red")
        return Cell(f"This run {content.fault}", tone="amber") if content.fault else None

    def _statistics(self) -> Iterator[tuple[str, str]]:
        run = self.run
        if run.floor or self.content.has_matrix:
            yield "Floor", run.floor_source.marked(amount_text(run.floor, run.unit))
        if run.std is not None:
            yield "Mean contrast", f"{amount_text(run.mean, CONTRAST)} ± {run.std:.3g} (standard deviation)"
            for probability, quantile in run.quantiles.items():
                yield f"Contrast at {confidence_text(float(probability))}", amount_text(quantile, CONTRAST)
        if judged := self.content.findings.judged:
            if judged.stability is not None:
                approximate = " (APPROXIMATE)" if judged.approximate else ""
                yield "Stability of the whole", amount_text(judged.stability, run.unit) + approximate
            if judged.observations:
                yield "Between", judged.observations
            if judged.flux_ratio_noise is not None:
                zone = self.content.findings.leading_zone
                where = f" in the zone {zone.name} λ/D" if zone else ""
                yield "Flux-ratio noise", amount_text(judged.flux_ratio_noise, run.unit) + where

    def _aims(self) -> Iterator[tuple[str, str]]:
        run = self.run
        content = self.content
        if run.target is not None and not content.zone:
            yield f"Target ({content.measure})", amount_text(run.target, content.measure)
        if content.findings.reserve:
            yield "Reserve", percent(content.findings.reserve, sign="")
        if content.case.confidence:
            yield "Confidence asked for", confidence_text(content.case.confidence)
        if run.probability is not None:
            yield "Probability of meeting the target", probability_text(run.probability)
        if run.margin is not None:
            yield "Margin of the total", percent(run.margin)

    def _tolerance_ranges(self) -> Iterator[tuple[str, str]]:
        by_kind: dict[tuple[str, str], list[float]] = {}
        for row in self.run.tolerances:
            kind = "modes" if row.is_modal else "global modes" if row.is_global else "segments"
            if (limit := limit_of(row)) is not None:
                by_kind.setdefault((kind, _OF_MEASURE[measure_of(row)].format(unit_of(row))), []).append(limit)
        for (kind, unit), limits in by_kind.items():
            yield f"Tolerances of {kind}", _range(sorted(limits), unit)

    @property
    def facts(self) -> list[tuple[str, str]]:
        findings = self.content.findings
        loops = [(f"Loop at the {loop.at}", f"{loop.term or ''} {loop.sentence}".strip()) for loop in findings.loops]
        notes = [("Note", note) for note in findings.notes]
        return [*self._aims(), *self._statistics(), *self._tolerance_ranges(), *loops, *notes]

    @property
    def zones(self) -> PageTable:
        return PageTable.of(map(_zone_row, self.content.findings.zones, self.content.assessment.regions))

    @property
    def checks(self) -> PageTable:
        validation = self.content.findings.validation
        if validation is None:
            return PageTable.of([])
        rows = [_check_row(line.model, line.at, line.agrees, line) for line in validation_lines(validation)]
        rows += (_check_row("pairs of images", each.at, each.agrees) for each in validation.pairs or ())
        rows += (_check_row(f"{each.term} loop in time", each.at, each.agrees) for each in validation.simulations or ())
        return PageTable.of(rows)

    @cached_property
    def distribution(self) -> Plot | None:
        arrays = self.content.arrays
        if not self._with_figures or arrays.distribution is None or not arrays.distribution.std:
            return None
        curve = density_curve(arrays.distribution)
        peak = max(density for _, density in curve)
        curves = {"Exact density": curve, "Draws": drawn_density(arrays.histogram) if arrays.histogram else []}
        if self.run.target and not self.content.findings.judged:
            curves["Target"] = [(self.run.target, 0.0), (self.run.target, peak)]
        series = [Series(name, [Point(x, y / peak) for x, y in points], True, False) for name, points in curves.items()]
        axes = (PlotAxis("Mean raw contrast of the dark hole"), PlotAxis("Density, over its peak", includes_zero=True))
        return Plot.of("The distribution of contrast", *axes, series)

    @property
    def pupils(self) -> list[DrawnPupil]:
        return [drawn_pupil(pupil) for pupil in self.content.pupils]

    @property
    def tolerances(self) -> PageTable:
        runs = (self.run, *self.run.cases)
        rows = ((run.case or BASE_CASE if self.run.cases else "", row) for run in runs for row in run.tolerances)
        return PageTable.of(_tolerance_row(case, row) for case, row in islice(rows, _MOST_TOLERANCES))

    @property
    def tolerance_count(self) -> int:
        return sum(len(run.tolerances) for run in (self.run, *self.run.cases))

    @property
    def tolerances_caption(self) -> str:
        if self.tolerance_count > _MOST_TOLERANCES:
            return f"The first {_MOST_TOLERANCES:,} of {self.tolerance_count:,} tolerances; the workbook has all"
        return f"All {self.tolerance_count:,} tolerances"

    @property
    def provenance(self) -> list[ProvenanceGroup]:
        return provenance_groups(self.run, self.content.origin)
