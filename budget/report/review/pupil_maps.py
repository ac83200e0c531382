"""A case's maps, with the pupil that they are painted on."""

from collections.abc import Sequence
from dataclasses import dataclass

from budget.report.review.colour_scale import ColourScale
from budget.report.review.outlines import Outlines
from budget.report.review.segment_maps import SegmentMap


@dataclass(frozen=True, kw_only=True)
class PupilMaps:
    """Of one case."""

    case: str | None
    outlines: Outlines
    names: Sequence[str] | None  # of the segments
    maps: list[SegmentMap]
    count: int  # of which `maps` are chosen

    @property
    def caption(self) -> str:
        are_tolerances = self.maps[0].is_of_tolerances
        caption = "Tolerances by segment" if are_tolerances else "Errors by segment"
        if self.case:
            caption += f", where the case {self.case} differs"
        if self.count > len(self.maps):
            caption += f": the {len(self.maps)} {'tightest' if are_tolerances else 'first'} of {self.count:,} maps"
        return caption

    def scale_of(self, chosen: SegmentMap) -> ColourScale:
        """Maps in one measure share it."""
        return ColourScale.of(each for each in self.maps if each.measure == chosen.measure)

    def name_of(self, segment: int) -> str:
        return self.names[segment - 1] if self.names else str(segment)
