"""A design's masks as one FITS file."""

import io
import json
from collections.abc import Mapping
from dataclasses import dataclass

from budget.model.types import Array


@dataclass(frozen=True)
class Card:
    keyword: str
    value: float | str
    comment: str = ""


@dataclass(frozen=True)
class Image:
    values: Array
    unit: str | None = None


def encode_masks(images: Mapping[str, Image], cards: list[Card], centres: Array, names: list[str] | None) -> bytes:
    """One extension per image, each with the same cards, and a table of the segments' centres in metres."""
    from astropy.io import fits

    header = fits.Header()
    for card in cards:
        is_text = isinstance(card.value, str)
        header[card.keyword] = (json.dumps(card.value)[1:-1] if is_text else card.value, card.comment)  # FITS is ASCII
    parts = [fits.PrimaryHDU(header=header)]
    for name, image in images.items():
        parts.append(fits.ImageHDU(image.values, header, name))
        if image.unit:
            parts[-1].header["BUNIT"] = image.unit
    columns = [fits.Column(axis, "D", "m", array=values) for axis, values in zip("XY", centres.T, strict=True)]
    if names:
        escaped = [json.dumps(name)[1:-1] for name in names]
        columns.insert(0, fits.Column("NAME", f"{max(map(len, escaped))}A", array=escaped))
    parts.append(fits.BinTableHDU.from_columns(columns, name="CENTRES"))
    file = io.BytesIO()
    fits.HDUList(parts).writeto(file)
    return file.getvalue()
