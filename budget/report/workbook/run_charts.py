"""The charts of figures that are fixed as of the run."""

import math
from collections.abc import Iterator

from budget.report.content import CaseContent
from budget.report.review.density import density_curve, drawn_density
from budget.report.review.tones import GREY, RED
from budget.report.workbook.chart_data import ChartData
from budget.report.workbook.charts import BLUE, ORANGE, Axis, Curve, xy_chart
from budget.report.workbook.figures_sheet import Exhibit
from budget.text import probability_text

_CONTRAST = "Mean dark-hole contrast"


def _of_raw_contrast(content: CaseContent, subject: str) -> str:
    raw = " (raw contrast of the whole dark hole)" if content.findings.judged else ""
    return f"{subject}{raw}, as of run {content.run.run}"


def distribution_chart(data: ChartData, content: CaseContent) -> Iterator[Exhibit]:
    exact = content.arrays.distribution
    if exact is None or not exact.std:
        return
    run = content.run
    points = density_curve(exact)
    peak = max(density for _, density in points)

    def curve(name: str, values: list[tuple[float, float]], colour: str) -> Curve:
        x, y = data.add([(contrast, density / peak) for contrast, density in values])
        return Curve(name, x, y, colour)

    def upright(name: str, contrast: float, colour: str) -> Curve:
        return curve(name, [(contrast, 0.0), (contrast, peak)], colour)._replace(drawn_as="dashes")

    curves = [curve("Exact density", points, BLUE), upright(f"Mean: {exact.mean:.3g}", exact.mean, GREY.bar)]
    if content.arrays.histogram:
        curves.append(curve("Draws", drawn_density(content.arrays.histogram), ORANGE)._replace(drawn_as="diamond"))
    if run.target and run.probability is not None and not content.findings.judged:
        curves.append(upright(f"Target: met by {probability_text(run.probability)}", run.target, RED.bar))
    decimals = min(max(math.ceil(math.log10(abs(exact.mean) / exact.std + 1)) + 1, 1), 8)  # to tell its ticks apart
    number_format = f"0.{'0' * decimals}E+00"
    chart = xy_chart(curves, Axis(_CONTRAST, number_format), Axis("Probability density, over its peak"))
    yield Exhibit(_of_raw_contrast(content, "Distribution"), chart)


def eigenmodes_chart(data: ChartData, content: CaseContent) -> Iterator[Exhibit]:
    """Only where the run has no tolerances of modes, which a chart of their own shows."""
    eigenmodes = content.findings.eigenmodes
    if not eigenmodes or any(row.is_modal for row in content.run.tolerances):
        return
    over_pupil = eigenmodes[0].pupil_rms_pm is not None
    amounts = [(each.mode, (each.pupil_rms_pm if over_pupil else each.sigma_pm) or 0.0) for each in eigenmodes]
    largest = max(amount for _, amount in amounts)
    if not largest:
        return
    x, y = data.add([point for point in amounts if point[1] > 1e-12 * largest])  # the rest is round-off
    measure = "Wavefront over the pupil (pm RMS)" if over_pupil else "Coefficient of the unit vector (pm)"
    axes = (Axis("PASTIS mode, most sensitive first"), Axis(measure, is_logarithmic=True))
    subject = "RMS of each PASTIS mode, after the loop" if content.findings.loops else "RMS of each PASTIS mode"
    yield Exhibit(f"{subject}, as of run {content.run.run}", xy_chart([Curve("RMS", x, y, BLUE, "circle")], *axes))


def hockey_stick_chart(data: ChartData, content: CaseContent) -> Iterator[Exhibit]:
    validation = content.findings.validation
    if not validation or not validation.hockey_stick:
        return
    points = validation.hockey_stick
    x, quadratic, exact = data.add([(point.wavefront_pm, point.quadratic, point.exact) for point in points])
    curves = [Curve("Quadratic (PASTIS) model", x, quadratic, BLUE)]
    if points[0].exact is not None:
        curves.append(Curve("Non-linear propagation", x, exact, RED.bar, "dashes"))
    axes = (Axis("Wavefront error (pm RMS)", is_logarithmic=True), Axis(_CONTRAST, "0E+00", is_logarithmic=True))
    yield Exhibit(_of_raw_contrast(content, "Hockey stick"), xy_chart(curves, *axes))
