"""Adding a design."""

from budget.formats.paths import FilePath
from budget.formats.sources import Source
from budget.formats.spec_files import read_spec_file
from budget.model.segment_names import JWST_NUMBERING
from budget.optics.render import render
from budget.store.database import Database
from budget.store.designs import design_draft
from budget.store.origins.designs import DesignOrigin
from budget.store.versions import Version
from budget.workflows.designs.parsing import read_design
from budget.workflows.saving import prepare, store


def add_design(db: Database, name: str, file: FilePath, *, message: str = "") -> Version:
    """Store the design in a TOML or YAML file, with its rendered masks, so that it needs no outside file again."""
    stamp = prepare(db, name, "design", message)
    source = Source.of(file)
    with source.blamed():
        inputs = read_design(read_spec_file(source), source.path.parent)
        design, warnings = render(inputs)
    if design.segment_names and design.segment_names.is_jwst:
        warnings.append(JWST_NUMBERING)
    origin = DesignOrigin(sources={"design": source.provenance()}, warnings=warnings)
    return store(db, stamp, name, design_draft(inputs, design, origin))
