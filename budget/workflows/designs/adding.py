"""Adding a design."""

from budget.formats.design_files import DesignInputs, load_design
from budget.formats.sources import FilePath, Source
from budget.formats.toml_files import read_toml
from budget.model.corrections import RULES
from budget.model.results import Json
from budget.model.segment_names import JWST_NUMBERING
from budget.model.telescopes import DIAMETERS, first_geometry_fault
from budget.optics.design import Design
from budget.optics.render import render
from budget.specs.units import metres
from budget.store.blobs import blobs
from budget.store.canonical import digest
from budget.store.database import Database
from budget.store.lineage import VARIED_FROM
from budget.store.versions import Draft, Version
from budget.workflows.matrices.building import ENGINE
from budget.workflows.stored import prepare, store


def design_recipe(inputs: DesignInputs) -> str:
    recipe = ["design", ENGINE, inputs.settings, {role: blob.sha256 for role, blob in blobs(inputs.arrays).items()}]
    aperture = inputs.settings["aperture"]
    diameter = metres(aperture["diameter"]) if "diameter" in aperture else DIAMETERS.get(aperture.get("builtin"), 0.0)
    corrected = first_geometry_fault(aperture.get("builtin"), diameter)
    return digest([*recipe, RULES] if corrected else recipe)


def design_draft(inputs: DesignInputs, design: Design, details: Json, varied_from: Version | None = None) -> Draft:
    hole, kind = design.settings["dark_hole"], design.coronagraph["type"]
    summary = (
        f"{design.segment_count} segments, {design.diameter:.4g} m, {design.pixels} px, {kind}, "
        f"{hole['inner']:g} to {hole['outer']:g} λ/D at {design.wavelength * 1e9:.4g} nm"
    )
    facts: Json = {"segments": design.segment_count, "pixels": design.pixels, "throughput": design.throughput}
    facts["dark_hole_pixels"] = int(design.dark_hole.sum())
    if design.segment_names:
        facts["segment_names"] = list(design.segment_names.names)
    details = details | facts | {"sources": inputs.sources | details.get("sources", {})}
    parents = {VARIED_FROM: varied_from} if varied_from else {}
    return Draft("design", summary, design.settings, details, blobs(design.arrays), parents, design_recipe(inputs))


def add_design(db: Database, name: str, file: FilePath, *, message: str = "") -> Version:
    """Store the design in a TOML file, with its rendered masks, so that it needs no outside file again."""
    stamp, source = prepare(db, name, "design", message), Source.of(file)
    with source.blamed():
        inputs = load_design(read_toml(source), source.path.parent)
        design, warnings = render(inputs)
    if design.segment_names and design.segment_names.is_jwst:
        warnings.append(JWST_NUMBERING)
    details = {"sources": {"design": source.provenance()}, "warnings": warnings}
    return store(db, stamp, name, design_draft(inputs, design, details))
