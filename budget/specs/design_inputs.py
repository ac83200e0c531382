"""A design with its files read."""

from dataclasses import dataclass, field
from typing import Generic

from budget.model.provenance import Provenance
from budget.model.segment_names import SegmentNames
from budget.model.types import Array
from budget.specs.design import CoronagraphType, DesignSpec


@dataclass(frozen=True)
class DesignInputs(Generic[CoronagraphType]):
    """Everything needed to render a design, with no reference left to any file."""

    spec: DesignSpec[CoronagraphType]
    arrays: dict[str, Array]  # by role
    segment_names: SegmentNames | None = None  # from the table of centres
    sources: dict[str, Provenance] = field(default_factory=dict)  # by role
    warnings: list[str] = field(default_factory=list)
