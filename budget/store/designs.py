"""Designs as they are stored: the spec with what rendering added, and the masks."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Protocol

from sqlalchemy import Connection, select

from budget.model.records import Json
from budget.model.telescopes import DIAMETERS, SegmentNames, first_geometry_fault
from budget.model.types import Array
from budget.model.unaberrated import UnaberratedField
from budget.specs.design import CoronagraphSpec, CoronagraphType, DesignInputs, DesignSpec
from budget.specs.fields import Length
from budget.store.blobs import blobs, load_arrays
from budget.store.contents import RenderedDesign, names_list
from budget.store.lineage import VARIED_FROM
from budget.store.origins import DesignFigures, DesignOrigin
from budget.store.records import ENGINE, digest, from_json, to_json
from budget.store.schema import entries, versions
from budget.store.versions import Draft, Version, version_by_id

# What an optimised apodizer does not depend on. Any other key, also a future one, is taken to bear on it.
_KEYS_BESIDE_APODIZER = (
    ("aperture", "segments"),
    ("aperture", "centres"),
    ("dark_hole", "assumed_floor"),
    ("light", "wavelength"),  # angles are in λ/D
)
_ARRAYS_BESIDE_APODIZER = ("segments", "centres")


class StorableDesign(Protocol):
    """What is kept of a rendered design: its spec, its masks by role, its diameter in metres, and a few figures."""

    @property
    def spec(self) -> DesignSpec[CoronagraphSpec]: ...
    @property
    def arrays(self) -> Mapping[str, Array]: ...
    @property
    def diameter(self) -> float: ...
    @property
    def given_names(self) -> SegmentNames | None: ...
    @property
    def segment_names(self) -> SegmentNames | None: ...
    @property
    def segment_count(self) -> int: ...
    @property
    def pixels(self) -> int: ...
    @property
    def dark_hole_pixels(self) -> int: ...
    @property
    def throughput(self) -> float: ...
    @property
    def coronagraph_name(self) -> str: ...
    @property
    def unaberrated_field(self) -> UnaberratedField: ...


_GEOMETRY_EDITION = 2  # of the built-in telescopes that have been corrected


def design_recipe(inputs: DesignInputs[CoronagraphSpec]) -> str:
    """A hash of all that a design is rendered from. That of a corrected built-in differs from its first one."""
    settings = to_json(inputs.spec)
    if inputs.segment_names:
        settings["segment_names"] = names_list(inputs.segment_names)
    recipe = ["design", ENGINE, settings, {role: blob.sha256 for role, blob in blobs(inputs.arrays).items()}]
    aperture = inputs.spec.aperture
    diameter = aperture.diameter or DIAMETERS.get(aperture.builtin or "", 0.0)
    return digest([*recipe, _GEOMETRY_EDITION] if first_geometry_fault(aperture.builtin, diameter) else recipe)


def apodizer_recipe(inputs: DesignInputs[CoronagraphSpec]) -> str | None:
    """A hash of all that bears on an optimised apodizer; None for any other design."""
    if not inputs.is_optimised:
        return None
    settings = to_json(replace(inputs.spec, description=""))
    for section, key in _KEYS_BESIDE_APODIZER:
        settings[section].pop(key, None)
    aperture = inputs.spec.aperture
    if not aperture.is_hexagonal and aperture.array_width is None:  # the diameter then only scales the telescope
        settings["aperture"].pop("diameter", None)
    masks = {role: array for role, array in inputs.arrays.items() if role not in _ARRAYS_BESIDE_APODIZER}
    return digest(["apodizer", ENGINE, settings, {role: blob.sha256 for role, blob in blobs(masks).items()}])


def with_known_apodizer(connection: Connection, inputs: DesignInputs[CoronagraphType]) -> DesignInputs[CoronagraphType]:
    """The inputs, with the optimised apodizer of any stored design that posed the same problem."""
    recipe = apodizer_recipe(inputs)
    if recipe is None:
        return inputs
    designs = select(versions.c.id).join(entries, entries.c.id == versions.c.id).where(entries.c.kind == "design")
    mentions = designs.where(versions.c.details.contains(recipe)).order_by(versions.c.id.desc())
    for version_id in connection.scalars(mentions).all():
        version = version_by_id(connection, version_id)
        if from_json(DesignFigures, version.details).apodizer_recipe == recipe:
            arrays = load_arrays(connection, {"apodizer": version.arrays["apodizer"]})
            return replace(inputs, known_apodizer=arrays["apodizer"])
    return inputs


def _content(design: StorableDesign) -> Json:
    is_corrected = first_geometry_fault(design.spec.aperture.builtin, design.diameter)
    rendered = RenderedDesign(
        diameter=Length(design.diameter),
        segment_names=names_list(design.given_names),
        geometry=_GEOMETRY_EDITION if is_corrected else None,
    )
    return to_json(design.spec) | to_json(rendered)


def _summary(design: StorableDesign) -> str:
    hole = design.spec.dark_hole
    optics = (
        f"{design.segment_count} segments, {design.diameter:.4g} m, {design.pixels} px, {design.coronagraph_name}, "
        f"{hole.inner:g} to {hole.outer:g} λ/D at {design.spec.light.wavelength * 1e9:.4g} nm"
    )
    return ", ".join([optics, *design.unaberrated_field.summary()])


def design_draft(
    inputs: DesignInputs[CoronagraphSpec],
    design: StorableDesign,
    origin: DesignOrigin,
    varied_from: Version | None = None,
) -> Draft:
    figures = DesignFigures(
        segments=design.segment_count,
        pixels=design.pixels,
        throughput=design.throughput,
        dark_hole_pixels=design.dark_hole_pixels,
        segment_names=names_list(design.segment_names),
        notes=origin.optimisation.notes() if origin.optimisation else None,
        apodizer_recipe=apodizer_recipe(inputs),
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


def editable_design(version: Version) -> Json:
    """A stored design as its TOML file would give it."""
    return {key: value for key, value in version.content.items() if key in DesignSpec.keys()}  # noqa: SIM118
