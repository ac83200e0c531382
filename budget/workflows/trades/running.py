"""Running a trade. Each variant is stored as it finishes, so an interrupted trade loses nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from budget.errors import BudgetError
from budget.formats.files.output import FilePath
from budget.formats.files.sources import Source
from budget.formats.spec_files import parse, read_spec_file
from budget.specs.design import DesignInputs
from budget.specs.requests import AllocationRequest
from budget.specs.rules import Rules
from budget.specs.trade import TradeSpec
from budget.store.contents import TradeContent, TradePoint
from budget.store.database import Database, reading, writing
from budget.store.designs import apodizer_recipe
from budget.store.refs import resolve_version
from budget.store.trades import save_trade
from budget.store.versions import Version
from budget.workflows.saving import Progress, counter, prepare
from budget.workflows.trades.jobs import Job, completed
from budget.workflows.trades.loops import LoopVariant, loop_variants_of, store_loops
from budget.workflows.trades.runner import PointRequest, TradeRunner, VariantState
from budget.workflows.trades.table import Trade, show_trade
from budget.workflows.trades.variants import variants_of


def _require_workers(jobs: int, scheduler: str | None) -> None:
    if not 1 <= jobs <= 1024 or (jobs > 1 and scheduler):
        raise BudgetError(
            "--jobs is out of range, or is given with --scheduler.", "Give 1 to 1024 jobs, or a scheduler."
        )


def _covariances(db: Database, refs: Sequence[str]) -> list[Version]:
    if not refs:  # a trade of design files may be the first thing in its database
        return []
    with reading(db) as connection:
        return [resolve_version(connection, ref, "covariance") for ref in refs]


def _requests(
    spec: TradeSpec, covariances: Sequence[Version], static: Version | None, loops: Sequence[LoopVariant]
) -> list[PointRequest]:
    estimates: Sequence[Version | None] = covariances or [None]
    controls: Sequence[LoopVariant | None] = loops or [None]
    requests = []
    for loop, target, basis, covariance in product(controls, spec.targets, spec.bases, estimates):
        rules = Rules(basis=basis, confidence=spec.confidence, drift=spec.drift)
        allocation = AllocationRequest(rules=rules, target=target, judged=spec.judged)
        requests.append(PointRequest(allocation, covariance, static, loop))
    return requests


def _content(spec: TradeSpec, static: Version | None, points: list[TradePoint]) -> TradeContent:
    return TradeContent(
        description=spec.description,
        confidence=spec.confidence,
        points=points,
        metric=spec.judged.metric,
        zones=spec.zones,
        static=static.ref if static else None,
        flux_ratio_factor=spec.flux_ratio_factor,
        post_processing=spec.post_processing,
        drift=spec.drift,
        observations=str(spec.observations) if spec.observations else None,
    )


def _apodizer_to_optimise(job: Job) -> str | None:
    """Its recipe, if the job has one to optimise."""
    if isinstance(job.start, DesignInputs) and job.start.known_apodizer is None:
        return apodizer_recipe(job.start)
    return None


def _complete_variants(
    runner: TradeRunner, states: Sequence[VariantState], jobs: int, scheduler: str | None, progress: Progress | None
) -> None:
    points_per_variant = len(runner.requests)
    advance = counter(progress, "Trading", len(states) * points_per_variant)
    job_progress = progress if jobs == 1 and scheduler is None else None
    begun: set[str | None] = set()  # the recipes of apodizers that some variant optimises in this round
    postponed: list[VariantState] = []  # until another variant has optimised their apodizer

    def missing_work(waiting: Sequence[VariantState]) -> Iterator[tuple[VariantState, Job]]:
        for state in waiting:
            job = runner.job_for(state)
            if job is None:
                advance(points_per_variant)
                continue
            recipe = _apodizer_to_optimise(job)
            if recipe is None or recipe not in begun:
                begun.add(recipe)
                yield state, replace(job, progress=job_progress)
            else:
                state.inputs = None
                postponed.append(state)

    advance(0)
    waiting = list(states)
    while waiting:
        for state, result in completed(missing_work(waiting), jobs, scheduler):
            runner.record(state, result)
            advance(points_per_variant)
        waiting = postponed.copy()
        postponed.clear()
        begun.clear()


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
    """Find tolerances for every combination in a trade, and store it. Stored designs, matrices and runs are reused.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `file` is the trade, in TOML or YAML.
    `jobs` is the number of local processes. With more than one, guard a script with `if __name__ == "__main__"`.
    `scheduler` is the address of a Dask cluster to work on instead.
    `progress(label, done, total)` is called as the work advances.

    Returns a `Trade` with one row for each combination. One whose target cannot be met is kept, with its reason.
    """
    stamp = prepare(db, name, "trade", message)
    source = Source.of(file)
    _require_workers(jobs, scheduler)
    with source.blamed():
        spec = parse(TradeSpec, read_spec_file(source))
    states = [VariantState(variant) for variant in variants_of(db, spec, source.path.parent)]
    covariances = _covariances(db, spec.covariances)
    static = None if spec.static is None else _covariances(db, [spec.static])[0]
    loops = store_loops(db, stamp, name, loop_variants_of(db, spec, source.path.parent))

    runner = TradeRunner(db, stamp, name, spec.modes or ["piston"], _requests(spec, covariances, static, loops))
    _complete_variants(runner, states, jobs, scheduler, progress)

    points = [point for state in states for point in runner.points(state)]
    matrices = [state.matrix for state in states]
    inputs = [version for version in (*matrices, *covariances, static, *(loop.version for loop in loops)) if version]
    sources = {"trade": source.provenance()}
    with writing(db) as connection:
        version = save_trade(connection, stamp, name, _content(spec, static, points), inputs, sources)
    return replace(show_trade(db, version.ref), version=version, built=runner.built, computed=runner.computed)
