"""The control loops that a trade compares."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass, field, replace
from pathlib import Path

from sqlalchemy import Connection

from budget.errors import BudgetError
from budget.formats.files.sources import Source
from budget.formats.spec_files import SPEC_SUFFIXES, parse, read_spec_file
from budget.model.labels import require_unique
from budget.model.loops.controllers import INTEGRATOR
from budget.model.records import Json
from budget.specs import units
from budget.specs.loop import BEST, NOISE, ZERNIKE, LoopSpec
from budget.specs.trade import TradeSpec
from budget.store.database import Database, reading, writing
from budget.store.entries import Stamp
from budget.store.lineage import VARIED_FROM
from budget.store.loops import NOISE_ROLE, loop_draft
from budget.store.records import digest
from budget.store.refs import resolve_version
from budget.store.saving import save_version
from budget.store.versions import Draft, Version, find_by_recipe, parents_of
from budget.workflows.loops.adding import sensor_noise
from budget.workflows.trades.variants import combinations_of, variant_name

_OF_DETECTOR = ("sensor.binning", "sensor.read_noise", "sensor.dark_current")
_OF_MAGNITUDE = ("star.magnitude", "star.band", "star.throughput")


@dataclass(frozen=True)
class LoopVariant:
    """One stored loop or loop file, with one value of each varied key. An unstable one has only its `reason`."""

    label: str
    varied: Json = field(default_factory=dict)  # None for a key that its type does not take
    version: Version | None = None
    draft: Draft | None = None  # until it is stored
    reason: str | None = None

    def name(self, trade: str) -> str:
        taken = {key: value for key, value in self.varied.items() if value is not None}
        return variant_name(f"{trade}/loops", self.label, taken)


def _keys_not_taken(varied: Json) -> Iterator[str]:
    """By the types that are tried, or beside the way in which the light is given."""
    if "sensor.type" in varied:
        sensor = str(varied["sensor.type"]).strip().casefold()
        if sensor != ZERNIKE:
            yield from _OF_DETECTOR
        yield from ("star.photons", *_OF_MAGNITUDE) if sensor == NOISE else ("sensor.covariance",)
    if "control.type" in varied and str(varied["control.type"]).strip().casefold() != INTEGRATOR:
        yield "control.gain"
    if "star.photons" in varied:
        yield from (key for key in _OF_MAGNITUDE if key not in varied)
    elif "star.magnitude" in varied:
        yield "star.photons"


def _with_values(settings: Json, varied: Json) -> Json:
    result = deepcopy(settings)
    for key, value in (varied | dict.fromkeys(_keys_not_taken(varied))).items():
        section, _, inner = key.partition(".")
        table = result.setdefault(section, {})
        if not inner or not isinstance(table, dict):
            raise BudgetError(f"'{key}' is not a loop key that can be varied.", 'Write it like "star.magnitude".')
        if value is None:
            table.pop(inner, None)
        else:
            table[inner] = value
    return {section: table for section, table in result.items() if table}


def _has_only_its_gain_wrong(settings: Json) -> bool:
    """Whether a loop that was refused is merely unstable, and has no mistake in it."""
    control = settings.get("control")
    if not isinstance(control, dict) or "gain" not in control:
        return False
    try:
        units.number(control["gain"], "gain")
        parse(LoopSpec, settings | {"control": control | {"gain": BEST}})
    except BudgetError:
        return False
    return True


@dataclass(frozen=True)
class _Entry:
    """One of a trade's `loops`."""

    db: Database
    label: str
    settings: Json
    stored: Version | None = None
    file: Source | None = None

    def _noise(self, spec: LoopSpec, varied: Json) -> Version | None:
        """A stored loop keeps the version that it was made with."""
        if spec.sensor.covariance is None:
            return None
        with reading(self.db) as connection:
            if self.stored and "sensor.covariance" not in varied:
                return parents_of(connection, self.stored)[NOISE_ROLE]
            return sensor_noise(connection, spec.sensor.covariance)

    def _draft(self, spec: LoopSpec, varied: Json) -> Draft:
        noise = self._noise(spec, varied)
        draft = loop_draft(spec, noise, {"loop": self.file.provenance()} if self.file else {})
        return replace(
            draft,
            details={**draft.details, "varied": varied},
            parents={**draft.parents, VARIED_FROM: self.stored} if self.stored else draft.parents,
            recipe=digest(["loop", draft.content, [noise.ref, noise.sha256] if noise else None]),
        )

    def _variant(self, varied: Json) -> LoopVariant:
        if self.stored and not varied:
            return LoopVariant(self.label, version=self.stored)
        settings = _with_values(self.settings, varied)
        try:
            spec = parse(LoopSpec, settings)
        except BudgetError as error:
            if not _has_only_its_gain_wrong(settings):
                raise
            return LoopVariant(self.label, varied, reason=str(error))
        return LoopVariant(self.label, varied, draft=self._draft(spec, varied))

    def variants(self, combinations: Sequence[Json]) -> list[LoopVariant]:
        try:
            return [self._variant(varied) for varied in combinations]
        except BudgetError as error:
            raise error.within(f"The loop '{self.label}'") from None


def _entry(db: Database, entry: str, folder: Path) -> _Entry:
    if entry.lower().endswith(SPEC_SUFFIXES):
        file = Source.of(entry, folder)
        return _Entry(db, file.path.stem, read_spec_file(file), file=file)
    with reading(db) as connection:
        stored = resolve_version(connection, entry, "loop")
    return _Entry(db, entry, stored.content, stored=stored)


def _distinct_combinations(spec: TradeSpec) -> list[Json]:
    """A type is tried once for all the values of a key that it does not take."""
    distinct = {}
    for varied in combinations_of(spec.loop_variations):
        taken = varied | {key: None for key in _keys_not_taken(varied) if key in varied}
        distinct[str(taken)] = taken
    return list(distinct.values())


def loop_variants_of(db: Database, spec: TradeSpec, folder: Path) -> list[LoopVariant]:
    """Every combination, each validated before any is stored."""
    combinations = _distinct_combinations(spec)
    variants = [variant for entry in spec.loops for variant in _entry(db, entry, folder).variants(combinations)]
    require_unique([variant.name("") for variant in variants], "loop")
    return variants


def _stored(connection: Connection, stamp: Stamp, trade: str, variant: LoopVariant) -> LoopVariant:
    draft = variant.draft
    if draft is None:
        return variant
    assert draft.recipe is not None
    version = find_by_recipe(connection, draft.recipe) or save_version(connection, stamp, variant.name(trade), draft)
    return replace(variant, version=version, draft=None)


def store_loops(db: Database, stamp: Stamp, trade: str, variants: list[LoopVariant]) -> list[LoopVariant]:
    """A loop that some trade has made already is used again, and so are its runs."""
    if not any(variant.draft for variant in variants):
        return variants
    with writing(db) as connection:
        return [_stored(connection, stamp, trade, variant) for variant in variants]
