"""The designs and matrices that a trade compares."""

import os
from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from budget import limits
from budget.errors import BudgetError
from budget.formats.design_files import APODIZER, EXAMPLE, FILE_KEYS, read_design_files
from budget.formats.files.sources import Source
from budget.formats.spec_files import SPEC_SUFFIXES, read_spec_file
from budget.model.labels import require_unique
from budget.model.records import Json
from budget.optics.coronagraphs.base import Coronagraph
from budget.specs.design import DesignInputs, DesignSpec, names_optimised
from budget.specs.trade import TradeSpec
from budget.store.database import Database, reading
from budget.store.designs import editable_design
from budget.store.records import digest
from budget.store.refs import resolve_version
from budget.store.versions import Version
from budget.workflows.designs.adding import parse_design
from budget.workflows.loading import load_design


def variant_name(trade: str, label: str, varied: Json) -> str:
    settings = [f"{key}={value}" for key, value in varied.items()]
    name = "/".join([trade, label, *settings]).replace("@", "-v")
    room = limits.NAME_CHARACTERS - 20
    return name if len(name) <= room else f"{name[:room]}-{digest(name)[:8]}"


@dataclass(frozen=True)
class Variant:
    """One stored matrix or design, or one design file, with one value of each varied key."""

    label: str
    varied: Json
    stored: Version | None = None
    file: Source | None = None
    spec: DesignSpec[Coronagraph] | None = None  # None where `stored` is used as it is

    def inputs(self, db: Database) -> DesignInputs[Coronagraph]:
        assert self.spec is not None
        if self.file:
            with self.file.blamed():
                return read_design_files(self.spec, self.file.path.parent)
        assert self.stored is not None
        with reading(db) as connection:
            design = load_design(connection, self.stored)
        return read_design_files(self.spec, Path(), design.arrays, design.given_names)

    def name(self, trade: str) -> str:
        """The name under which a design made for this variant is stored."""
        return variant_name(trade, self.label, self.varied)


def _names_file(key: str, value: object) -> bool:
    if key == str(APODIZER) and names_optimised(value):
        return False
    return key in map(str, FILE_KEYS) and isinstance(value, str) and not value.startswith(EXAMPLE)


def _with_values(settings: Json, varied: Json, folder: Path) -> DesignSpec[Coronagraph]:
    result = deepcopy(settings)
    for key, value in varied.items():
        section, _, inner = key.partition(".")
        if not inner or not isinstance(result.get(section, {}), dict):
            raise BudgetError(f"'{key}' is not a design key that can be varied.", 'Write it like "dark_hole.outer".')
        if _names_file(key, value):
            source = Source.of(value, folder)
            value = str(Source(Path(os.path.abspath(source.path)), source.part))
        result.setdefault(section, {})[inner] = value
    if str(APODIZER) in varied and not names_optimised(varied[str(APODIZER)]):
        result["coronagraph"].pop("design_floor", None)  # so that given masks can be traded against an optimised one
    return parse_design(result)


def combinations_of(variations: Mapping[str, Sequence[object]]) -> list[Json]:
    """Each holds one value of every varied key. Where nothing varies, there is one, and it is empty."""
    return [dict(zip(variations, values, strict=True)) for values in product(*variations.values())]


def _file_variants(db: Database, entry: str, combinations: list[Json], folder: Path) -> list[Variant]:
    file = Source.of(entry, folder)
    settings = read_spec_file(file)
    label = file.path.absolute().parent.name if file.path.stem == "design" else file.path.stem
    with file.blamed():
        variants = [
            Variant(label, varied, file=file, spec=_with_values(settings, varied, folder)) for varied in combinations
        ]
    variants[0].inputs(db)  # a missing mask is a mistake in the file, not an infeasible point
    return variants


def _stored_variants(db: Database, ref: str, kind: str, combinations: list[Json], folder: Path) -> list[Variant]:
    with reading(db) as connection:
        stored = resolve_version(connection, ref, kind)
    settings = editable_design(stored)
    return [
        Variant(ref, varied, stored=stored, spec=_with_values(settings, varied, folder) if varied else None)
        for varied in combinations
    ]


def variants_of(db: Database, spec: TradeSpec, folder: Path) -> list[Variant]:
    """Every combination, each validated before any is computed."""
    combinations = combinations_of(spec.design_variations)
    variants = []
    for entry in spec.designs:
        if entry.lower().endswith(SPEC_SUFFIXES):
            variants += _file_variants(db, entry, combinations, folder)
        else:
            variants += _stored_variants(db, entry, "design", combinations, folder)
    for entry in spec.matrices:
        variants += _stored_variants(db, entry, "matrix", combinations, folder)
    require_unique([variant.name("") for variant in variants], "design")
    return variants
