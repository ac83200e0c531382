"""What a run computes with, once it has been loaded."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from budget.model.labelled import Covariance, PastisMatrix
from budget.optics.exact import Optics

if TYPE_CHECKING:
    from budget.analysis.runs import Subject
    from budget.specs.loop import Loop


@dataclass(frozen=True)
class Inputs:
    """A run's inputs."""

    matrix: PastisMatrix
    covariances: dict[str, Covariance]  # by role
    optics: Optics | None
    loops: "dict[str, Loop]"  # by role

    @property
    def covariance(self) -> Covariance | None:
        """That of an evaluation or an allocation."""
        return self.covariances.get("covariance")

    @property
    def subject(self) -> "Subject":
        from budget.analysis.runs import Subject  # a matrix build loads none of SciPy

        return Subject(self.matrix, self.optics, self.covariances.get("static"), self.loops.get("loop"))
