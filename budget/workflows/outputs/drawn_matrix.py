"""A stored matrix, with the pupil that its figures are painted on."""

from dataclasses import dataclass, replace
from functools import cached_property

from budget.model.labelled import PastisMatrix
from budget.model.types import Array
from budget.optics.design import Design
from budget.report.figures.maps import Panel, Pupil
from budget.report.review.segment_maps import SegmentMap
from budget.store.database import Database, reading
from budget.store.designs import design_of
from budget.store.matrices import has_centres, load_matrix
from budget.store.versions import Version

MOST_PANELS = 12
_MOST_NAMED_SEGMENTS = 61


@dataclass(frozen=True)
class DrawnMatrix:
    """Each part is loaded on first use."""

    db: Database
    version: Version

    @cached_property
    def matrix(self) -> PastisMatrix:
        with reading(self.db) as connection:
            return load_matrix(connection, self.version)

    @cached_property
    def design(self) -> Design | None:
        with reading(self.db) as connection:
            return design_of(connection, self.version)

    @property
    def has_positions(self) -> bool:
        return has_centres(self.version)

    @cached_property
    def pupil(self) -> Pupil:
        centres = self.matrix.centres
        assert centres is not None
        pupil = Pupil.of_design(self.design) if self.design else Pupil.of_centres(centres)
        if self.matrix.segment_names is None or len(centres) > _MOST_NAMED_SEGMENTS:
            return pupil
        return replace(pupil, names=dict(zip(self.matrix.segment_names.names, centres.tolist(), strict=True)))

    def panel_of(self, segment_map: SegmentMap) -> Panel:
        return Panel(segment_map.name, self.pupil, segment_map.values, segment_map.measure)

    def panels_by_local_mode(self, row_values: Array) -> list[Panel]:
        """Global rows have no value by segment, and are left out."""
        by_mode: dict[str, dict[int, float | None]] = {}
        for label, value in zip(self.matrix.labels, row_values.tolist(), strict=True):
            if not label.is_global:
                by_mode.setdefault(label.mode, {})[label.segment] = value
        return [Panel(mode, self.pupil, by_segment) for mode, by_segment in list(by_mode.items())[:MOST_PANELS]]
