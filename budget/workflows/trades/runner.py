"""What is missing for each variant of a trade, and storing it as it arrives."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from sqlalchemy import Connection

from budget.analysis.computed import Computed
from budget.model.labelled import MatrixData
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.design import Design
from budget.optics.render import Rendering
from budget.specs.design import DesignInputs
from budget.specs.requests import AllocationRequest
from budget.store.contents import TradePoint
from budget.store.covariances import load_covariance
from budget.store.database import Database, exists, reading, writing
from budget.store.designs import design_draft, design_recipe, with_known_apodizer
from budget.store.entries import Stamp
from budget.store.loops import load_loop
from budget.store.matrices import built_matrix_draft, load_matrix_data, matrix_recipe
from budget.store.origins import DesignOrigin
from budget.store.run_drafts import run_recipe
from budget.store.runs import run_by_recipe
from budget.store.saving import save_version
from budget.store.versions import Version, find_by_recipe
from budget.workflows.loading import load_design, load_estimate, optics_of
from budget.workflows.runs.recording import run_draft, store_run
from budget.workflows.trades.jobs import Job, JobResult, PointInputs
from budget.workflows.trades.loops import LoopVariant
from budget.workflows.trades.variants import Variant


@dataclass(frozen=True)
class PointRequest:
    """One of the allocations that are asked of every variant."""

    allocation: AllocationRequest
    covariance: Version | None
    static: Version | None
    loop: LoopVariant | None = None

    @property
    def loop_version(self) -> Version | None:
        return self.loop.version if self.loop else None

    @property
    def reason(self) -> str | None:
        """Why no variant can meet it."""
        return self.loop.reason if self.loop else None

    @property
    def covariances(self) -> dict[str, Version]:
        """By role."""
        by_role = {"covariance": self.covariance, "static": self.static}
        return {role: version for role, version in by_role.items() if version}

    def inputs(self, matrix: Version) -> dict[str, Version]:
        of_loop = {"loop": self.loop_version} if self.loop_version else {}
        return {"matrix": matrix} | self.covariances | of_loop


@dataclass
class VariantState:
    """How far one variant has got. Each request, by its index, ends with a run or with the reason why it has none."""

    variant: Variant
    inputs: DesignInputs[Coronagraph] | None = None  # held only while it is worked on, since masks are large
    design: Version | None = None
    matrix: Version | None = None
    runs: dict[int, int] = field(default_factory=dict)
    reasons: dict[int, str] = field(default_factory=dict)


def _load_points(db: Database, connection: Connection, requests: Mapping[int, PointRequest]) -> dict[int, PointInputs]:
    loop_versions = {version.id: version for request in requests.values() if (version := request.loop_version)}
    loops = {key: load_loop(connection, version) for key, version in loop_versions.items()}
    estimates = {
        each.covariance.id: (each.covariance, each.allocation.judged) for each in requests.values() if each.covariance
    }
    covariances = {key: load_estimate(db, connection, *estimate, bool(loops)) for key, estimate in estimates.items()}
    statics = {version.id: version for request in requests.values() if (version := request.static)}
    static = {key: load_covariance(connection, version) for key, version in statics.items()}
    return {
        index: PointInputs(
            request.allocation,
            covariances[request.covariance.id] if request.covariance else None,
            static[request.static.id] if request.static else None,
            loops[request.loop_version.id] if request.loop_version else None,
        )
        for index, request in requests.items()
    }


def _load_start(
    connection: Connection, state: VariantState, with_fields: bool
) -> DesignInputs[Coronagraph] | Design | MatrixData:
    if state.matrix:
        return load_matrix_data(connection, state.matrix, with_fields)
    if state.design:
        return load_design(connection, state.design)
    assert state.inputs is not None
    return with_known_apodizer(connection, state.inputs)


@dataclass
class TradeRunner:
    """`built` and `computed` count the matrices and runs that had to be made."""

    db: Database
    stamp: Stamp
    name: str
    modes: list[str]
    requests: list[PointRequest]
    built: int = 0
    computed: int = 0

    @property
    def _possible(self) -> dict[int, PointRequest]:
        """By index."""
        return {index: request for index, request in enumerate(self.requests) if request.reason is None}

    def _begin(self, state: VariantState) -> None:
        variant = state.variant
        if variant.spec is not None:
            state.inputs = variant.inputs(self.db)
        elif variant.stored and variant.stored.kind == "design":
            state.design = variant.stored
        else:
            state.matrix = variant.stored

    def _find_stored(self, connection: Connection, state: VariantState) -> None:
        if state.inputs:
            state.design = find_by_recipe(connection, design_recipe(state.inputs))
        if state.design:
            state.matrix = find_by_recipe(connection, matrix_recipe(state.design.sha256, self.modes))
        if state.matrix:
            for index, request in self._possible.items():
                recipe = run_recipe(request.allocation, request.inputs(state.matrix))
                if run := run_by_recipe(connection, recipe):
                    state.runs[index] = run

    def job_for(self, state: VariantState) -> Job | None:
        """What is still missing for a variant; None if nothing is."""
        self._begin(state)
        if state.inputs and not exists(self.db):
            points = {index: PointInputs(request.allocation) for index, request in self._possible.items()}
            return Job(state.inputs, self.modes, points)
        with reading(self.db) as connection:
            self._find_stored(connection, state)
            missing = {index: request for index, request in self._possible.items() if index not in state.runs}
            if not missing:
                state.inputs = None
                return None
            points = _load_points(self.db, connection, missing)
            with_fields = any(request.allocation.judged.needs_fields for request in missing.values())
            start = _load_start(connection, state, with_fields)
            optics = optics_of(self.db, connection, state.matrix) if state.matrix else None
        return Job(start, self.modes, points, optics.loaded() if optics else None)

    def _save_design(self, connection: Connection, state: VariantState, rendering: Rendering) -> Version:
        assert state.inputs is not None
        variant = state.variant
        sources = {"design": variant.file.provenance()} if variant.file else {}
        origin = DesignOrigin(
            sources=sources, warnings=rendering.warnings, varied=variant.varied, optimisation=rendering.optimisation
        )
        draft = design_draft(state.inputs, rendering.design, origin, variant.stored)
        return save_version(connection, self.stamp, variant.name(self.name), draft)

    def _save_matrix(self, connection: Connection, state: VariantState, matrix: MatrixData) -> Version:
        assert state.design is not None
        name = f"{state.variant.name(self.name)}/matrix"
        return save_version(connection, self.stamp, name, built_matrix_draft(matrix, state.design))

    def _save_run(self, connection: Connection, state: VariantState, request: PointRequest, computed: Computed) -> int:
        assert state.matrix is not None
        draft = run_draft(request.allocation, request.inputs(state.matrix), computed)
        return store_run(connection, self.stamp, draft).run

    def record(self, state: VariantState, result: JobResult) -> None:
        with writing(self.db) as connection:
            if result.rendering:
                state.design = self._save_design(connection, state, result.rendering)
            if result.matrix:
                state.matrix = self._save_matrix(connection, state, result.matrix)
                self.built += 1
            for index, computed in result.allocations.items():
                state.runs[index] = self._save_run(connection, state, self.requests[index], computed)
                self.computed += 1
        state.reasons = result.reasons
        state.inputs = None

    def points(self, state: VariantState) -> Iterator[TradePoint]:
        for index, request in enumerate(self.requests):
            allocation = request.allocation
            assert allocation.rules.basis is not None
            varied = state.variant.varied | (request.loop.varied if request.loop else {})
            yield TradePoint(
                design=state.variant.label,
                varied=list(varied.items()),
                target=allocation.target,
                basis=allocation.rules.basis,
                covariance=request.covariance.ref if request.covariance else None,
                matrix=state.matrix.ref if state.matrix else None,
                run=state.runs.get(index),
                reason=None if index in state.runs else request.reason or state.reasons[index],
                loop=request.loop.label if request.loop else None,
                loop_version=request.loop_version.ref if request.loop_version else None,
            )
