"""The designs and matrices that a trade compares."""

import os
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from budget import limits
from budget.errors import BudgetError
from budget.formats.design_files import EXAMPLE, FILE_KEYS, read_design_files
from budget.formats.sources import Source
from budget.formats.toml_files import read_toml
from budget.model.labels import require_unique
from budget.model.results import Json
from budget.optics.coronagraphs.base import Coronagraph
from budget.specs.design import DesignSpec
from budget.specs.design_inputs import DesignInputs
from budget.specs.trade import TradeSpec
from budget.store.canonical import digest
from budget.store.database import Database, reading
from budget.store.designs import editable_design, load_design
from budget.store.refs import resolve_version
from budget.store.versions import Version
from budget.workflows.designs.parsing import parse_design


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
            held = load_design(connection, self.stored)
        return read_design_files(self.spec, Path(), held.arrays, held.given_names)

    def name(self, trade: str) -> str:
        """The name under which a design made for this variant is stored."""
        name = "/".join([trade, self.label, *(f"{key}={value}" for key, value in self.varied.items())]).replace(
            "@", "-v"
        )
        room = limits.NAME_CHARACTERS - 20
        return name if len(name) <= room else f"{name[:room]}-{digest(name)[:8]}"


def _with_values(settings: Json, varied: Json, folder: Path) -> DesignSpec[Coronagraph]:
    result = deepcopy(settings)
    for key, value in varied.items():
        section, _, inner = key.partition(".")
        if not inner or not isinstance(result.get(section, {}), dict):
            raise BudgetError(f"'{key}' is not a design key that can be varied.", 'Write it like "dark_hole.outer".')
        if key in map(str, FILE_KEYS) and isinstance(value, str) and not value.startswith(EXAMPLE):
            source = Source.of(value, folder)
            value = str(Source(Path(os.path.abspath(source.path)), source.part))
        result.setdefault(section, {})[inner] = value
    return parse_design(result)


def _variants(db: Database, spec: TradeSpec, folder: Path) -> Iterator[Variant]:
    combinations = [dict(zip(spec.vary, values, strict=True)) for values in product(*spec.vary.values())]
    for entry, kind in [*((each, "design") for each in spec.designs), *((each, "matrix") for each in spec.matrices)]:
        if kind == "design" and entry.lower().endswith(".toml"):
            file = Source.of(entry, folder)
            stem, base = file.path.stem, read_toml(file)
            label = file.path.absolute().parent.name if stem == "design" else stem
            with file.blamed():
                variants = [Variant(label, each, None, file, _with_values(base, each, folder)) for each in combinations]
            variants[0].inputs(db)  # a missing mask is a mistake in the file, not an infeasible point
            yield from variants
            continue
        with reading(db) as connection:
            stored = resolve_version(connection, entry, kind)
        base = editable_design(stored)
        yield from (
            Variant(entry, each, stored, None, _with_values(base, each, folder) if each else None)
            for each in combinations
        )


def variants_of(db: Database, spec: TradeSpec, folder: Path) -> list[Variant]:
    """Every combination, each validated before any is computed."""
    variants = list(_variants(db, spec, folder))
    require_unique([variant.name("") for variant in variants], "design")
    return variants
