"""A design with its files read."""

from dataclasses import dataclass, field
from typing import Generic

from budget.model.provenance import Provenance
from budget.model.segment_names import SegmentNames
from budget.model.types import Array
from budget.specs.design import CoronagraphType, DesignSpec, plain_word

OPTIMISED = "optimised"  # in place of an apodizer's file


def names_optimised(apodizer: object) -> bool:
    """Whether a user's value for `coronagraph.apodizer` asks for an optimised one."""
    return plain_word(apodizer) in (OPTIMISED, "optimized")


@dataclass(frozen=True)
class DesignInputs(Generic[CoronagraphType]):
    """Everything needed to render a design, with no reference left to any file."""

    spec: DesignSpec[CoronagraphType]
    arrays: dict[str, Array]  # by role
    segment_names: SegmentNames | None = None  # from the table of centres
    sources: dict[str, Provenance] = field(default_factory=dict)  # by role
    warnings: list[str] = field(default_factory=list)
    known_apodizer: Array | None = None  # optimised before, for the same masks, dark hole, band and floor

    @property
    def is_optimised(self) -> bool:
        return self.spec.coronagraph.apodizer == OPTIMISED
