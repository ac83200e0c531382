"""The figures of a run."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from matplotlib.figure import Figure

from budget.analysis import shapes
from budget.report.figures import budgets, charts, maps
from budget.report.figures.canvas import Catalogue
from budget.report.figures.charts import Series
from budget.report.review.pupil_maps import TOLERANCE, tightest, tolerance_maps
from budget.report.review.wording import rate_measure
from budget.results.findings import validation_of
from budget.results.outcomes import Tolerance
from budget.store.database import Database, reading
from budget.store.run_arrays import load_run_arrays
from budget.store.run_details import findings_of
from budget.store.runs import Run
from budget.workflows.integrity.superseding import assessment_of
from budget.workflows.outputs.image_figures import run_image_figures
from budget.workflows.outputs.report_content import segment_maps_of
from budget.workflows.outputs.shapes import modal_terms, replay_unchanged
from budget.workflows.outputs.version_figures import DrawnMatrix, full_gallery


def _segment_series(run: Run) -> dict[str, Series]:
    """The tolerances of segments' rows: by measure, then by term and local mode."""
    by_measure: dict[str, dict[str, dict[int, float | None]]] = {}
    for each in tolerance_maps(run.tolerances):
        by_measure.setdefault(each.measure, {})[each.name] = each.values
    return dict(by_measure)


def _measured(row: Tolerance) -> tuple[str, float | None]:
    """A mode's tolerance as it is drawn, with its axis's label. Under a loop that is the rate, never its residual."""
    if row.drift:
        return rate_measure("Rate of the coefficient", row.unit), row.sigma
    # A run of the first rules has only the coefficients of its modes.
    return TOLERANCE, row.sigma_pm if row.pupil_rms_pm is None else row.pupil_rms_pm


def _mode_series(run: Run) -> dict[str, Series]:
    """The tolerances of whole-pupil modes: by measure, then by term."""
    by_measure: dict[str, dict[str, dict[int, float | None]]] = {}
    for row in run.tolerances:
        if row.is_modal:
            measure, value = _measured(row)
            points = by_measure.setdefault(measure, {}).setdefault(row.term, {})
            points[len(points) + 1] = value
    return dict(by_measure)


def subject_of(run: Run, cases: Sequence[Run] = ()) -> str:
    """For a title. `cases` are the others that the figure shows."""
    ref = (run.inputs.get("budget") or run.inputs["matrix"]).ref
    subject = f"{ref}, run {run.run}" if run.case is None else f"{ref}, case {run.case}, run {run.run}"
    of_runs = ((*each.floor_source.caveats, *findings_of(each).caveats) for each in (run, *cases))
    caveats = ", ".join(dict.fromkeys(chain.from_iterable(of_runs))).lower()
    return f"{subject} ({caveats})" if caveats else subject


class _RunFigures:
    """One method for each kind of figure that needs a matrix."""

    def __init__(self, db: Database, run: Run) -> None:
        self.run = run
        self.findings = findings_of(run)
        with reading(db) as connection:
            self.arrays = load_run_arrays(connection, run)
        self.drawn = DrawnMatrix(db, run.inputs["matrix"])
        self.subject = subject_of(run)
        self.segment_series = _segment_series(run)
        self.mode_series = _mode_series(run)

    def _of_raw_contrast(self, figure: Figure) -> Figure:
        """Says so, where the run judges something else."""
        if self.findings.judged:
            static = ", static errors included" if "static" in self.run.inputs else ""
            judged = self.findings.quantity.name if self.findings.quantity.needs_fields else "each zone"
            caption = f"Raw contrast of the whole dark hole{static}; the run judges {judged}"
            figure.axes[0].set_title(caption, fontsize=10, pad=16)  # clear of the axis's power of ten
        return figure

    @property
    def _raw_target(self) -> float | None:
        """Without a distribution, the sum over the modes is not what a budget holds against its target."""
        return self.run.target if self.arrays.distribution and not self.findings.judged else None

    def pupil_map(self) -> Figure:
        every_map = segment_maps_of(self.run, self.arrays)
        panels = [self.drawn.panel_of(each) for each in tightest(every_map)]
        subject = f"{self.subject} (without global modes)" if self.drawn.matrix.is_global.any() else self.subject
        if not self.segment_series:
            return maps.pupil_maps(f"Error per segment of {subject}", panels, TOLERANCE)
        part = f": the {len(panels)} tightest of {len(every_map):,} maps" if len(panels) < len(every_map) else ""
        return maps.pupil_maps(f"Tolerances of {subject}{part}", panels, TOLERANCE)

    def tolerances(self) -> Figure:
        return charts.by_number_and_measure(f"Tolerances of {self.subject}", self.segment_series, "Segment (number)")

    def histogram(self) -> Figure:
        title = f"Contrast distribution of {self.subject}"
        return self._of_raw_contrast(
            charts.distribution(title, self.arrays, self._raw_target, self.findings.validation)
        )

    def mode_tolerances(self) -> Figure:
        eigenmodes = self.findings.eigenmodes
        over_pupil = eigenmodes[0].pupil_rms_pm is not None
        measure = "Wavefront over the pupil (pm RMS)" if over_pupil else "Coefficient of the unit vector (pm)"
        if self.mode_series:
            axis = "Mode (number, as listed in the tolerances)"
            by_measure = {measure if own == TOLERANCE else own: series for own, series in self.mode_series.items()}
            return charts.by_number_and_measure(f"Mode tolerances of {self.subject}", by_measure, axis)
        by_mode = {each.mode: each.pupil_rms_pm if over_pupil else each.sigma_pm for each in eigenmodes}
        static = ", static errors included" if "static" in self.run.inputs else ""
        looped = ", after the loop" if self.findings.loops else ""
        title = f"RMS of each PASTIS mode of {self.subject}{looped}{static}"
        return charts.by_number(title, {"": by_mode}, charts.MODE_NUMBER, measure)

    def mode_contrast(self) -> Figure:
        by_mode = {each.mode: each.contrast for each in self.findings.eigenmodes}
        title = f"Contrast per mode of {self.subject}"
        figure = charts.by_number(title, {"": by_mode}, charts.MODE_NUMBER, "Contribution (contrast)", log=False)
        return self._of_raw_contrast(figure)

    def cumulative(self) -> Figure:
        title = f"Cumulative contrast of {self.subject}"
        outcome = replace(self.run, target=self._raw_target)
        return self._of_raw_contrast(charts.cumulative(title, outcome, self.findings.eigenmodes))

    def gallery(self) -> Figure:
        plans = replay_unchanged(self.drawn.db, self.run).plans
        tables = {term: shapes.toleranced_modes(plans[term]) for term in modal_terms(self.run)}
        return full_gallery(self.drawn, self.subject, tables)

    def hockey_stick(self) -> Figure:
        return self._of_raw_contrast(
            charts.hockey_stick(f"Hockey stick of {self.subject}", validation_of(self.findings))
        )

    def catalogue(self) -> Catalogue:
        figures: Catalogue = {}
        if self.drawn.has_positions and self.arrays.rows:
            figures["map"] = self.pupil_map
        if self.segment_series:
            figures["tolerances"] = self.tolerances
        if self.arrays.distribution:
            figures["histogram"] = self.histogram
        if self.findings.eigenmodes:
            figures["mode-tolerances"] = self.mode_tolerances
            figures["mode-contrast"] = self.mode_contrast
            figures["cumulative"] = self.cumulative
        if self.mode_series and self.drawn.has_positions:
            figures["gallery"] = self.gallery
        if self.findings.validation and self.findings.validation.hockey_stick:
            figures["hockey-stick"] = self.hockey_stick
        if self.findings.judged:
            figures |= run_image_figures(self.drawn.db, self.run, self.subject)
        if self.findings.loops:
            from budget.workflows.outputs.loop_figures import run_loop_figures  # few runs need all that it loads

            figures |= run_loop_figures(self.drawn.db, self.run, self.subject)
        return figures


def run_figures(db: Database, run: Run) -> Catalogue:
    """Images take a replay, so only runs of stability or zones have them here."""
    figures: Catalogue = {}
    if run.terms:
        figures["margins"] = lambda: budgets.margins(f"Margins of {subject_of(run, run.cases)}", assessment_of(db, run))
        figures["tree"] = lambda: budgets.flow_down(
            f"Flow-down of {subject_of(run, run.cases)}", assessment_of(db, run)
        )
    return figures | _RunFigures(db, run).catalogue() if "matrix" in run.inputs else figures
