"""A loop with all that it names."""

from dataclasses import dataclass

from budget.model.labelled import Covariance
from budget.specs.loop import LoopSpec


@dataclass(frozen=True)
class Loop:
    ref: str
    spec: LoopSpec
    noise: Covariance | None = None  # of a sensor that is given by it
