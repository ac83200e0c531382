"""Adding a design from its file, and commented example files to start from."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from budget.errors import BudgetError
from budget.formats.design_files import EXAMPLES, read_design_files
from budget.formats.files.output import FilePath, require_free, write_whole
from budget.formats.files.sources import Source
from budget.formats.spec_files import parse, read_spec_file
from budget.model.records import Json
from budget.model.telescopes import JWST_NUMBERING
from budget.optics.apodizers.requirements import require_optimisable
from budget.optics.coronagraphs import class_for, require_keys_of
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.render import rendering_of
from budget.specs.design import OPTIMISED, DesignInputs, DesignSpec, names_optimised
from budget.specs.fields import missing_key, unknown_key
from budget.store.database import Database, exists, reading
from budget.store.designs import design_draft, with_known_apodizer
from budget.store.origins import DesignOrigin
from budget.store.versions import Version
from budget.workflows.saving import Progress, prepare, store


def parse_design(data: Json) -> DesignSpec[Coronagraph]:
    """The coronagraph's `type` decides which keys its table may have."""
    sections = DesignSpec.keys()
    for key in data:
        if key not in sections:
            raise unknown_key(key, sections)
    table = data.get("coronagraph")
    if table is None:
        raise missing_key("coronagraph")
    if not isinstance(table, Mapping):
        raise BudgetError("'coronagraph' is not a table.", "Write its keys, such as `type`, under [coronagraph].")
    kind = class_for(dict(table))
    own_keys = set(table) & set(kind.keys())
    require_keys_of(kind, own_keys)
    own_table = {key: table[key] for key in own_keys} | {"type": kind.name}
    spec: DesignSpec[Coronagraph] = parse(DesignSpec[kind], data | {"coronagraph": own_table})  # type: ignore[valid-type]
    require_keys_of(kind, set(table))  # a wrong value is reported before a key that is left over from another type
    if names_optimised(spec.coronagraph.apodizer):
        spec = replace(spec, coronagraph=replace(spec.coronagraph, apodizer=OPTIMISED))
    require_optimisable(spec)
    return spec


def read_design(data: Json, folder: Path) -> DesignInputs[Coronagraph]:
    return read_design_files(parse_design(data), folder)


def add_design(
    db: Database, name: str, file: FilePath, *, progress: Progress | None = None, message: str = ""
) -> Version:
    """Store a telescope and its coronagraph, with their masks, so that the design needs no outside file again.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `file` is the design, in TOML or YAML.
    `progress(label, done, total)` is called while an optimised apodizer is designed; one already stored is reused.

    Returns the design's `Version`.
    """
    stamp = prepare(db, name, "design", message)
    source = Source.of(file)
    with source.blamed():
        inputs = read_design(read_spec_file(source), source.path.parent)
    if inputs.is_optimised and exists(db):
        with reading(db) as connection:
            inputs = with_known_apodizer(connection, inputs)
    with source.blamed():
        rendering = rendering_of(inputs, progress)
    design = rendering.design
    warnings = list(rendering.warnings)
    if design.segment_names and design.segment_names.is_jwst:
        warnings.append(JWST_NUMBERING)
    origin = DesignOrigin(
        sources={"design": source.provenance()}, warnings=warnings, optimisation=rendering.optimisation
    )
    return store(db, stamp, name, design_draft(inputs, design, origin))


def write_starters(folder: FilePath = ".", *, force: bool = False) -> list[Path]:
    """Write example files to edit: design.toml, budget.toml, trade.toml, loop.toml, further examples, and a table.

    `folder` is where they go, and `force` replaces existing files.

    Returns the paths of the files.
    """
    examples = [*sorted(EXAMPLES.glob("*.toml")), *EXAMPLES.glob("*.csv")]
    copies = {Path(folder, example.name): example for example in examples}
    for path in copies:
        require_free(path, force)
    for path, example in copies.items():
        write_whole(path, example.read_bytes(), force)
    return list(copies)
