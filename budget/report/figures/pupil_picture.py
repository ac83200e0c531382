"""A workbook's maps of the pupil as one PNG. Pillow draws them in a tenth of the time that Matplotlib takes."""

import io
import math
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from budget.report.review.pupil_maps import ColourScale, PupilMaps, SegmentMap, colour_at
from budget.text import shortened

# In pixels.
_WIDTH = 1560
_LARGEST_PANEL = 1000
_TITLE = 56
_BAR = 130
_PADDING = 28
_TYPE = 26
_MOST_NAMED_SEGMENTS = 61


@cache
def _font(size: int) -> ImageFont.FreeTypeFont:
    """Matplotlib's, found without importing it. Pillow's own has no Greek."""
    package = find_spec("matplotlib")
    assert package is not None and package.origin is not None
    return ImageFont.truetype(str(Path(package.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf"), size)


def _write(draw: ImageDraw.ImageDraw, x: float, y: float, text: str, size: int = _TYPE, colour: str = "black") -> None:
    draw.text((x, y), text, fill=colour, font=_font(size), anchor="mm")


def _draw_map(draw: ImageDraw.ImageDraw, pupil: PupilMaps, chosen: SegmentMap, left: int, top: int, side: int) -> None:
    scale = pupil.scale_of(chosen)
    outlines = pupil.outlines
    segment_pixels = outlines.pitch * side
    is_named = pupil.names is not None and len(outlines.centres) <= _MOST_NAMED_SEGMENTS
    for segment, (pieces, centre) in enumerate(zip(outlines.polygons, outlines.centres, strict=True), 1):
        reading = chosen.readings.get(segment)
        value = reading.value if reading else None
        for piece in pieces:
            draw.polygon((piece * side + (left, top)).ravel().tolist(), fill=scale.colour(value))
        label = shortened(pupil.name_of(segment), 6) if is_named else ""
        if reading and reading.is_over:
            label += "×"
        if label:
            x, y = centre * side + (left, top)
            size = segment_pixels * (0.22 if is_named else 0.6)
            _write(draw, x, y, label, max(8, min(round(size), 60)), scale.mark_colour(value))


def _draw_bar(draw: ImageDraw.ImageDraw, measure: str, scale: ColourScale, top: int) -> None:
    left = _WIDTH // 4
    length = _WIDTH // 2
    for step in range(length):
        draw.line((left + step, top + 10, left + step, top + 36), fill=colour_at(step / length))
    for fraction, label in scale.ticks:
        draw.line((left + fraction * length, top + 36, left + fraction * length, top + 44), fill="black", width=2)
        _write(draw, left + fraction * length, top + 62, label)
    _write(draw, _WIDTH / 2, top + 100, shortened(measure, 80))


def pupil_picture(pupil: PupilMaps) -> bytes:
    """Maps in one measure stand together, over their colour bar."""
    by_measure: dict[str, list[SegmentMap]] = {}
    for each in pupil.maps:
        by_measure.setdefault(each.measure, []).append(each)
    most = max(map(len, by_measure.values()))
    columns = 2 if most == 4 else min(most, 3)
    panel = min(_WIDTH // columns, _LARGEST_PANEL // min(len(by_measure), 2))
    row_height = _TITLE + panel - _PADDING
    heights = [math.ceil(len(alike) / columns) * row_height + _BAR for alike in by_measure.values()]
    image = Image.new("RGB", (_WIDTH, sum(heights)), "white")
    draw = ImageDraw.Draw(image)
    top = 0
    for (measure, alike), height in zip(by_measure.items(), heights, strict=True):
        for index, each in enumerate(alike):
            row, column = divmod(index, columns)
            left = (_WIDTH - columns * panel) // 2 + column * panel
            _write(draw, left + panel / 2, top + row * row_height + _TITLE / 2, shortened(each.name, panel // 16))
            _draw_map(draw, pupil, each, left + _PADDING, top + row * row_height + _TITLE, panel - 2 * _PADDING)
        top += height
        _draw_bar(draw, measure, pupil.scale_of(alike[0]), top - _BAR)
    file = io.BytesIO()
    image.save(file, "PNG", compress_level=2)
    return file.getvalue()
