"""Writing a design's masks to a file."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from budget.formats.design_files import Card, Image, encode_masks
from budget.formats.files.output import FilePath, require_suffix, write_whole
from budget.optics.design import Design
from budget.store.contents import names_list
from budget.store.database import Database
from budget.store.versions import Version
from budget.workflows.loading import fetch_design
from budget.workflows.outputs.recording import Written


def _images(design: Design) -> dict[str, Image]:
    images = {
        "PUPIL": Image(design.pupil),
        "APODIZER": Image(design.arrays.get("apodizer", np.ones(design.pupil.shape))),
        "LYOT_STOP": Image(design.lyot_stop),
        "SEGMENTS": Image(design.segments),
    }
    if design.has_static_phase:
        images["STATIC_PHASE"] = Image(design.arrays["static_phase"], "pm")
    if "static_amplitude" in design.arrays:
        images["STATIC_AMPLITUDE"] = Image(design.arrays["static_amplitude"])
    return images


def _cards(version: Version, design: Design) -> Iterator[Card]:
    hole = design.spec.dark_hole
    yield Card("REF", version.ref)
    yield Card("SHA256", version.sha256)
    yield Card("DIAMETER", design.diameter, "[m] D of lambda/D")
    yield Card("WIDTH", design.array_width, "[m] of the array")
    yield Card("WAVELEN", design.wavelength, "[m] central wavelength")
    yield Card("BANDWID", design.spec.light.bandwidth or 0.0, "fraction of the central wavelength")
    yield Card("CORONAGR", design.coronagraph.name)
    yield Card("INNER", hole.inner, "[lambda/D] of the dark hole")
    yield Card("OUTER", hole.outer, "[lambda/D] of the dark hole")
    if focal_disc := design.coronagraph.focal_disc:
        yield Card("MASKRAD", focal_disc.radius, "[lambda/D] radius of the opaque focal mask")
        yield Card("MASKPIX", focal_disc.samples, "samples across it")
    if field_disc := design.coronagraph.field_disc:
        yield Card("FIELDRAD", field_disc.radius, "[lambda/D] radius of the field stop")
        yield Card("FIELDPIX", field_disc.samples, "samples across it")
    for key in ("charge", "order"):
        if (value := getattr(design.coronagraph, key, None)) is not None:
            yield Card(key.upper(), value, "of the coronagraph")
    if design.coronagraph.design_floor is not None:
        yield Card("APODNOTE", "A grey mask for trades, not a flight design")
    for keyword, value, comment in design.unaberrated_field.header_entries():
        yield Card(keyword, value, comment)


def export_design(db: Database, ref: str, file: FilePath, *, force: bool = False) -> Written:
    """Write a design's masks and segment centres as FITS, for another tool.

    `ref` is the design in the database `db`.
    `file` is the .fits file to write, and `force` replaces an existing one.

    Returns a `Written` with the file's path. The extensions are PUPIL, APODIZER, LYOT_STOP, SEGMENTS and CENTRES,
    and STATIC_PHASE (in pm) and STATIC_AMPLITUDE if the design has them.
    """
    path = Path(file)
    require_suffix(path, (".fits",))
    version, design = fetch_design(db, ref)
    cards = list(_cards(version, design))
    write_whole(path, encode_masks(_images(design), cards, design.centres, names_list(design.segment_names)), force)
    return Written(version.ref, path)
