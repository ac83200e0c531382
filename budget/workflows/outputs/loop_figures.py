"""The figures of the loops in a run, and of the one behind a residual. Each is computed again when it is drawn."""

from collections.abc import Callable, Sequence
from functools import cache

from matplotlib.figure import Figure

from budget.analysis.computed import Computed
from budget.analysis.loops import dimming
from budget.analysis.loops.closing import WorkingLoop
from budget.analysis.loops.curves import exposure_curve, spectrum_curves
from budget.model.motion import IN_WORDS
from budget.model.records import TOLERANCES
from budget.report.figures import loops
from budget.report.figures.canvas import Catalogue
from budget.specs.requests import AllocationRequest
from budget.store.budgets import budget_spec
from budget.store.database import Database, reading
from budget.store.run_details import findings_of, request_of
from budget.store.runs import Run
from budget.store.versions import Version
from budget.workflows.loading import stored_residual
from budget.workflows.outputs.shapes import replay_unchanged
from budget.workflows.outputs.version_figures import MOST_PANELS


def _panel_name(loop: WorkingLoop) -> str:
    term = f"{loop.term}: " if loop.term else ""
    at = f", at the {loop.at}" if loop.at else ""
    return f"{term}{loop.on_rows.loop.ref} on {IN_WORDS[loop.residual.disturbance.kind]}{at}"


def _part(count: int) -> str:
    return f" (the first {MOST_PANELS} of {count})" if count > MOST_PANELS else ""


def _figures_of(subject: str, working: Callable[[], Sequence[WorkingLoop]]) -> Catalogue:
    def exposure() -> Figure:
        curves = {_panel_name(loop): exposure_curve(loop) for loop in working()[:MOST_PANELS]}
        return loops.against_exposure(f"Contrast against exposure, for {subject}{_part(len(working()))}", curves)

    def spectrum() -> Figure:
        curves = {_panel_name(loop): spectrum_curves(loop) for loop in working()[:MOST_PANELS]}
        return loops.spectra(f"Spectrum of the contrast, for {subject}{_part(len(working()))}", curves)

    return {"exposure": exposure, "spectrum": spectrum}


def residual_figures(db: Database, residual: Version) -> Catalogue:
    @cache
    def working() -> list[WorkingLoop]:
        with reading(db) as connection:
            return [stored_residual(db, connection, residual)]

    return _figures_of(residual.ref, working)


def _solver(run: Run, replayed: Computed) -> dimming.Solver:
    request = request_of(run)
    if isinstance(request, AllocationRequest):
        return dimming.allocation_solver(replayed, request)
    return dimming.budget_solver(replayed, budget_spec(run.inputs["budget"]).case(run.case))


def run_loop_figures(db: Database, run: Run, subject: str) -> Catalogue:
    @cache
    def replayed() -> Computed:
        return replay_unchanged(db, run)

    def magnitude() -> Figure:
        curves = dimming.light_curves(_solver(run, replayed()), replayed().plans)
        title = f"Tolerances against starlight, for {subject}{_part(len(curves))}"
        return loops.against_light(title, curves[:MOST_PANELS])

    findings = findings_of(run)
    figures = _figures_of(
        f"{subject}, over the whole dark hole" if findings.judged else subject, lambda: replayed().loops
    )
    if any(loop.at == TOLERANCES and loop.photons for loop in findings.loops):
        figures["magnitude"] = magnitude
    return figures
