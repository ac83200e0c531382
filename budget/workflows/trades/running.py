"""Running a trade. Each variant is stored as it finishes, so an interrupted trade loses nothing."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import product

from sqlalchemy import Connection, insert

from budget.errors import BudgetError
from budget.formats.parsing import parse
from budget.formats.sources import FilePath, Source
from budget.formats.toml_files import read_toml
from budget.model.matrix_data import MatrixData
from budget.model.provenance import Provenance
from budget.model.results import Json
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.design import Design
from budget.specs.design_inputs import DesignInputs
from budget.specs.requests import AllocationRequest
from budget.specs.rules import Rules
from budget.specs.trade import TradeSpec
from budget.store.covariances import load_covariance
from budget.store.database import Database, exists, reading, writing
from budget.store.designs import design_draft, design_recipe, load_design
from budget.store.entries import Stamp
from budget.store.matrices import built_matrix_draft, load_matrix_data, matrix_recipe, optics_of
from budget.store.origins import DesignOrigin
from budget.store.refs import resolve_version
from budget.store.run_drafts import run_recipe
from budget.store.runs import run_by_recipe
from budget.store.schema import trade_points
from budget.store.versions import Draft, Version, find_by_recipe, save_version
from budget.workflows.progress import Progress, counter
from budget.workflows.runs.recording import run_draft, store_run
from budget.workflows.saving import prepare
from budget.workflows.trades.executors import completed
from budget.workflows.trades.jobs import Job, JobResult
from budget.workflows.trades.table import Trade, show_trade
from budget.workflows.trades.variants import Variant, variants_of


@dataclass(frozen=True)
class _Request:
    allocation: AllocationRequest
    covariance: Version | None

    def inputs(self, matrix: Version) -> dict[str, Version]:
        return {"matrix": matrix} | ({"covariance": self.covariance} if self.covariance else {})


@dataclass
class _State:
    """How far one variant has got. `points` holds each request's run, or the reason why it has none."""

    variant: Variant
    inputs: DesignInputs[Coronagraph] | None = None
    design: Version | None = None
    matrix: Version | None = None
    points: dict[int, int | str] = field(default_factory=dict)


@dataclass
class _Runner:
    db: Database
    stamp: Stamp
    name: str
    modes: list[str]
    requests: list[_Request]
    built: int = 0
    computed: int = 0

    def _find_stored(self, connection: Connection, state: _State) -> None:
        if state.inputs:
            state.design = find_by_recipe(connection, design_recipe(state.inputs))
        if state.design:
            state.matrix = find_by_recipe(connection, matrix_recipe(state.design.sha256, self.modes))
        for key, request in enumerate(self.requests if state.matrix else []):
            assert state.matrix is not None
            if run := run_by_recipe(connection, run_recipe(request.allocation, request.inputs(state.matrix))):
                state.points[key] = run

    def job_for(self, state: _State) -> Job | None:
        """What is still missing for a variant; None if nothing is."""
        stored = state.variant.stored
        if state.variant.spec is not None:
            state.inputs = state.variant.inputs(self.db)
        elif stored and stored.kind == "design":
            state.design = stored
        else:
            state.matrix = stored
        if state.inputs and not exists(self.db):
            return Job(
                state.inputs, self.modes, {key: (each.allocation, None) for key, each in enumerate(self.requests)}
            )
        start: DesignInputs[Coronagraph] | Design | MatrixData | None
        optics = None
        with reading(self.db) as connection:
            self._find_stored(connection, state)
            missing = {key: each for key, each in enumerate(self.requests) if key not in state.points}
            if not missing:
                state.inputs = None
                return None
            used = {each.covariance.id: each.covariance for each in missing.values() if each.covariance}
            loaded = {key: load_covariance(connection, version) for key, version in used.items()}
            requests = {
                key: (r.allocation, loaded[r.covariance.id] if r.covariance else None) for key, r in missing.items()
            }
            if state.matrix:
                start = load_matrix_data(connection, state.matrix)
                optics = optics_of(self.db, connection, state.matrix)
            else:
                start = load_design(connection, state.design) if state.design else state.inputs
        assert start is not None
        return Job(start, self.modes, requests, optics and optics.loaded())

    def record(self, state: _State, result: JobResult) -> None:
        variant, name = state.variant, state.variant.name(self.name)
        with writing(self.db) as connection:
            if result.design and state.inputs:
                sources = {"design": Provenance(**variant.file.provenance())} if variant.file else {}
                origin = DesignOrigin(sources=sources, warnings=result.design_warnings, varied=variant.varied)
                draft = design_draft(state.inputs, result.design, origin, variant.stored)
                state.design = save_version(connection, self.stamp, name, draft)
            if result.matrix and state.design:
                draft = built_matrix_draft(result.matrix, state.design)
                state.matrix = save_version(connection, self.stamp, f"{name}/matrix", draft)
                self.built += 1
            for key, point in result.points.items():
                if isinstance(point, str):
                    state.points[key] = point
                elif state.matrix:
                    request = self.requests[key]
                    run = run_draft(request.allocation, request.inputs(state.matrix), point)
                    state.points[key] = store_run(connection, self.stamp, run)
                    self.computed += 1
        state.inputs = None

    def points(self, state: _State) -> Iterator[Json]:
        for key, request in enumerate(self.requests):
            point = state.points[key]
            yield {
                "design": state.variant.label,
                "varied": list(state.variant.varied.items()),
                "target": request.allocation.target,
                "basis": request.allocation.rules.basis,
                "covariance": request.covariance and request.covariance.ref,
                "matrix": state.matrix and state.matrix.ref,
                "run": None if isinstance(point, str) else point,
                "reason": point if isinstance(point, str) else None,
            }


def run_trade(
    db: Database,
    name: str,
    file: FilePath,
    *,
    jobs: int = 1,
    scheduler: str | None = None,
    progress: Progress | None = None,
    message: str = "",
) -> Trade:
    """Run every combination in a trade file, reusing the designs, matrices and runs that are already stored.

    `jobs` local processes do the work (guard a script with `if __name__ == "__main__"`), or the Dask cluster at
    `scheduler`. A point that cannot be met is recorded with its reason.
    """
    stamp, source = prepare(db, name, "trade", message), Source.of(file)
    if not 1 <= jobs <= 1024 or (jobs > 1 and scheduler):
        raise BudgetError(
            "--jobs is out of range, or is given with --scheduler.", "Give 1 to 1024 jobs, or a scheduler."
        )
    with source.blamed():
        spec = parse(TradeSpec, read_toml(source))
    states, covariances = [_State(variant) for variant in variants_of(db, spec, source.path.parent)], []
    for ref in spec.covariances:
        with reading(db) as connection:
            covariances.append(resolve_version(connection, ref, "covariance"))
    estimates: list[Version | None] = [*covariances] or [None]
    requests = [
        _Request(AllocationRequest(rules=Rules(basis=basis, confidence=spec.confidence), target=target), covariance)
        for target, basis, covariance in product(spec.targets, spec.bases, estimates)
    ]
    runner = _Runner(db, stamp, name, spec.modes or ["piston"], requests)
    advance = counter(progress, "Trading", len(states) * len(requests))

    def missing_work() -> Iterator[tuple[_State, Job]]:
        for state in states:
            if job := runner.job_for(state):
                yield state, job
            else:
                advance(len(requests))

    advance(0)
    for state, result in completed(missing_work(), jobs, scheduler):
        runner.record(state, result)
        advance(len(requests))

    points = [point for state in states for point in runner.points(state)]
    used = {version.id: version for version in (*(state.matrix for state in states), *covariances) if version}
    parents = {f"{version.kind} {number}": version for number, version in enumerate(used.values(), 1)}
    content = {"description": spec.description, "confidence": spec.confidence, "points": points}
    summary = f"{len(points)} points, {sum(point['run'] is None for point in points)} infeasible"
    draft = Draft("trade", summary, content, {"sources": {"trade": source.provenance()}}, parents=parents)
    with writing(db) as connection:
        version = save_version(connection, stamp, name, draft)
        if version.created:
            rows = [
                {"position": i, "run_id": point["run"], "reason": point["reason"]} for i, point in enumerate(points, 1)
            ]
            connection.execute(insert(trade_points).values(trade_id=version.id), rows)
    return replace(show_trade(db, version.ref), version=version, built=runner.built, computed=runner.computed)
