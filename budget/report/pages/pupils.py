"""The maps of the pupil, ready for SVG."""

from dataclasses import dataclass
from typing import NamedTuple

from budget.report.review.colour_scale import STOPS
from budget.report.review.pupil_maps import PupilMaps
from budget.report.review.segment_maps import Reading, SegmentMap
from budget.report.review.wording import amount_text
from budget.text import shortened

_SIDE = 1000


class Shape(NamedTuple):
    path: str
    x: int
    y: int


class Segment(NamedTuple):
    colour: str
    name: str
    figures: str
    over_mark: str | None  # its colour


@dataclass(frozen=True, kw_only=True)
class DrawnMap:
    name: str
    measure: str
    segments: list[Segment]
    ticks: list[str]


@dataclass(frozen=True, kw_only=True)
class DrawnPupil:
    caption: str
    shapes: list[Shape]
    mark_size: int
    maps: list[DrawnMap]
    stops: str = ", ".join(STOPS)


def _figures(chosen: SegmentMap, reading: Reading | None) -> str:
    if reading is None:
        return "not in this term"
    if not chosen.is_of_tolerances:
        return f"error {amount_text(reading.value)} {chosen.unit}"
    tolerance = "unconstrained" if reading.value is None else f"tolerance {amount_text(reading.value)} {chosen.unit}"
    return (
        f"{tolerance}, no estimate"
        if reading.estimate is None
        else f"{tolerance}, estimate {amount_text(reading.estimate)} {chosen.unit}"
    )


def _drawn_map(pupil: PupilMaps, chosen: SegmentMap) -> DrawnMap:
    scale = pupil.scale_of(chosen)
    segments = []
    for number in range(1, len(pupil.outlines.centres) + 1):
        reading = chosen.readings.get(number)
        value = reading.value if reading else None
        is_over = reading is not None and reading.is_over
        name = f"Segment {shortened(pupil.name_of(number), 24)}{': OVER' if is_over else ''}"
        mark = scale.mark_colour(value) if is_over else None
        segments.append(Segment(scale.colour(value), name, _figures(chosen, reading), mark))
    ticks = [label for _, label in scale.ticks]
    return DrawnMap(name=chosen.name, measure=chosen.measure, segments=segments, ticks=ticks)


def drawn_pupil(pupil: PupilMaps) -> DrawnPupil:
    outlines = pupil.outlines
    shapes = []
    for pieces, centre in zip(outlines.polygons, outlines.centres, strict=True):
        corners = (" ".join(f"{value:.1f}" for value in (piece * _SIDE).ravel().tolist()) for piece in pieces)
        shapes.append(Shape("".join(f"M{each}Z" for each in corners), *(round(each * _SIDE) for each in centre)))
    return DrawnPupil(
        caption=pupil.caption,
        shapes=shapes,
        mark_size=min(round(0.6 * outlines.pitch * _SIDE), 90),
        maps=[_drawn_map(pupil, each) for each in pupil.maps],
    )
