"""The designs and matrices that a trade compares."""

import os
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from budget import limits
from budget.errors import BudgetError
from budget.formats.design_files import NAMES, DesignInputs, load_design
from budget.formats.sources import Source
from budget.formats.toml_files import read_toml, validate
from budget.model.labels import require_unique
from budget.model.results import Json
from budget.optics.render import RENDERED_KEYS
from budget.specs.design import FILE_KEYS, DesignSpec
from budget.specs.trade import TradeSpec
from budget.store.blobs import load_arrays
from budget.store.canonical import digest
from budget.store.database import Database, reading
from budget.store.refs import resolve_version
from budget.store.versions import Version


@dataclass(frozen=True)
class Variant:
    """One stored matrix or design, or one design file, with one value of each varied key."""

    label: str
    varied: Json
    stored: Version | None = None
    file: Source | None = None
    settings: Json | None = None  # None where `stored` is used as it is

    def inputs(self, db: Database) -> DesignInputs:
        assert self.settings is not None
        if self.file:
            with self.file.blamed():
                return load_design(self.settings, self.file.path.parent)
        assert self.stored is not None
        with reading(db) as connection:
            held = load_arrays(connection, self.stored.arrays)
        return load_design(self.settings, Path(), held)

    def name(self, trade: str) -> str:
        """The name under which a design made for this variant is stored."""
        name = "/".join([trade, self.label, *(f"{key}={value}" for key, value in self.varied.items())]).replace(
            "@", "-v"
        )
        room = limits.NAME_CHARACTERS - 20
        return name if len(name) <= room else f"{name[:room]}-{digest(name)[:8]}"


def _with_values(settings: Json, varied: Json, folder: Path) -> Json:
    result = deepcopy(settings)
    for key, value in varied.items():
        section, _, inner = key.partition(".")
        if not inner or not isinstance(result.get(section, {}), dict):
            raise BudgetError(f"'{key}' is not a design key that can be varied.", 'Write it like "dark_hole.outer".')
        if (section, inner) in FILE_KEYS and isinstance(value, str) and not value.startswith("example:"):
            source = Source.of(value, folder)
            value = str(Source(Path(os.path.abspath(source.path)), source.part))
        result.setdefault(section, {})[inner] = value
    validate(DesignSpec, {key: value for key, value in result.items() if key != NAMES})
    return result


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
        base = {key: value for key, value in stored.content.items() if key not in RENDERED_KEYS}
        yield from (
            Variant(entry, each, stored, None, _with_values(base, each, folder) if each else None)
            for each in combinations
        )


def variants_of(db: Database, spec: TradeSpec, folder: Path) -> list[Variant]:
    """Every combination, each validated before any is computed."""
    variants = list(_variants(db, spec, folder))
    require_unique([variant.name("") for variant in variants], "design")
    return variants
