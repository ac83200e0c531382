"""What a run computes with, once it has been loaded."""

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from budget.analysis.covariance_sums import in_matrix_unit
from budget.model.labelled import Covariance, PastisMatrix
from budget.optics.exact import Optics

if TYPE_CHECKING:
    from budget.specs.loop import Loop


@dataclass(frozen=True)
class Inputs:
    """A run's inputs."""

    matrix: PastisMatrix
    covariances: dict[str, Covariance]  # by role
    optics: Optics | None
    loops: "dict[str, Loop]"  # by role
    refs: dict[str, str] = field(default_factory=dict)  # of all of them, by role

    def in_matrix_units(self) -> "Inputs":
        """With any covariance in K, say, converted to the mK that the matrix's rows are in."""
        if not self.matrix.own_units:
            return self
        converted = {id(each): in_matrix_unit(each, self.matrix) for each in self.covariances.values()}
        covariances = {role: converted[id(each)] for role, each in self.covariances.items()}
        loops = {
            role: replace(loop, noise=loop.noise and in_matrix_unit(loop.noise, self.matrix))
            for role, loop in self.loops.items()
        }
        return replace(self, covariances=covariances, loops=loops)

    @property
    def covariance(self) -> Covariance | None:
        """That of an evaluation or an allocation."""
        return self.covariances.get("covariance")
