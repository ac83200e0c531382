"""Designs as they are stored: the spec with what rendering added, and the masks."""

from collections.abc import Mapping
from dataclasses import replace

from sqlalchemy import Connection

from budget.model.corrections import RULES
from budget.model.results import Json
from budget.model.telescopes import DIAMETERS, first_geometry_fault
from budget.model.types import Array
from budget.optics.coronagraphs import coronagraphs
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.design import Design
from budget.specs.design import DesignSpec
from budget.specs.design_inputs import DesignInputs
from budget.specs.fields import Length
from budget.store.blobs import blobs, load_arrays
from budget.store.canonical import ENGINE, digest
from budget.store.contents import RenderedDesign, names_from, names_list, rendered_design
from budget.store.lineage import VARIED_FROM
from budget.store.origins.designs import DesignFigures, DesignOrigin
from budget.store.records import from_json, to_json
from budget.store.versions import Draft, Version, parents_of


def design_recipe(inputs: DesignInputs[Coronagraph]) -> str:
    """A hash of all that a design is rendered from. That of a corrected built-in differs from its first one."""
    settings = to_json(inputs.spec)
    if inputs.segment_names:
        settings["segment_names"] = names_list(inputs.segment_names)
    recipe = ["design", ENGINE, settings, {role: blob.sha256 for role, blob in blobs(inputs.arrays).items()}]
    aperture = inputs.spec.aperture
    diameter = aperture.diameter or DIAMETERS.get(aperture.builtin or "", 0.0)
    return digest([*recipe, RULES] if first_geometry_fault(aperture.builtin, diameter) else recipe)


def _content(design: Design) -> Json:
    is_corrected = first_geometry_fault(design.spec.aperture.builtin, design.diameter)
    rendered = RenderedDesign(
        diameter=Length(design.diameter),
        segment_names=names_list(design.given_names),
        geometry=RULES if is_corrected else None,
    )
    return to_json(design.spec) | to_json(rendered)


def _summary(design: Design) -> str:
    hole = design.spec.dark_hole
    return (
        f"{design.segment_count} segments, {design.diameter:.4g} m, {design.pixels} px, {design.coronagraph.name}, "
        f"{hole.inner:g} to {hole.outer:g} λ/D at {design.wavelength * 1e9:.4g} nm"
    )


def design_draft(
    inputs: DesignInputs[Coronagraph], design: Design, origin: DesignOrigin, varied_from: Version | None = None
) -> Draft:
    figures = DesignFigures(
        segments=design.segment_count,
        pixels=design.pixels,
        throughput=design.throughput,
        dark_hole_pixels=int(design.dark_hole.sum()),
        segment_names=names_list(design.segment_names),
    )
    origin = replace(origin, sources=inputs.sources | origin.sources)
    return Draft(
        kind="design",
        summary=_summary(design),
        content=_content(design),
        details=to_json(origin) | to_json(figures),
        arrays=blobs(design.arrays),
        parents={VARIED_FROM: varied_from} if varied_from else {},
        recipe=design_recipe(inputs),
    )


def design_from(version: Version, arrays: Mapping[str, Array]) -> Design:
    kind = coronagraphs()[version.content["coronagraph"]["type"]]
    spec: DesignSpec[Coronagraph] = from_json(DesignSpec[kind], version.content)  # type: ignore[valid-type]
    rendered = rendered_design(version)
    return Design(spec, float(rendered.diameter), arrays, names_from(rendered.segment_names))


def editable_design(version: Version) -> Json:
    """A stored design as its TOML file would give it."""
    return {key: value for key, value in version.content.items() if key in DesignSpec.keys()}  # noqa: SIM118


def load_design(connection: Connection, version: Version) -> Design:
    return design_from(version, load_arrays(connection, version.arrays))


def design_of(connection: Connection, matrix: Version) -> Design | None:
    parent = parents_of(connection, matrix).get("design")
    return load_design(connection, parent) if parent else None
