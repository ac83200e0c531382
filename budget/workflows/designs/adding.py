"""Adding a design."""

from budget.formats.paths import FilePath
from budget.formats.sources import Source
from budget.formats.spec_files import read_spec_file
from budget.model.segment_names import JWST_NUMBERING
from budget.optics.render import rendering_of
from budget.store.database import Database, exists, reading
from budget.store.designs import design_draft, with_known_apodizer
from budget.store.origins.designs import DesignOrigin
from budget.store.versions import Version
from budget.workflows.designs.parsing import read_design
from budget.workflows.progress import Progress
from budget.workflows.saving import prepare, store


def add_design(
    db: Database, name: str, file: FilePath, *, progress: Progress | None = None, message: str = ""
) -> Version:
    """Store the design in a TOML or YAML file, with its rendered masks, so that it needs no outside file again.

    An optimised apodizer is designed now, and `progress` hears of it, unless the database already holds that one.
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
