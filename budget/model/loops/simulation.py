"""A loop in time, frame by frame, in many realisations at once."""

import math
from collections import deque
from dataclasses import dataclass

import numpy as np

from budget.model.contrast import quadratic_forms
from budget.model.loops.closed import Residual
from budget.model.types import Array

_SETTLING = 8  # time constants, after which 0.07 % of a ramp's contrast is still to come
_UNSETTLED_PART = 1e-3  # of the contrast, which may lie in modes that are slower still
_MOST_REALISATIONS = 4000
_LEAST_REALISATIONS = 200
_MOST_VALUES = 2e8  # frames × realisations × modes


@dataclass(frozen=True)
class Simulation:
    """A check in time of a loop's `residual`, whose contrast is judged by the PASTIS `matrix` per pm²."""

    residual: Residual
    matrix: Array  # over the rows

    @property
    def frames(self) -> int:
        """The number of frames to simulate: enough for the modes that carry 99.9 % of the contrast to settle."""
        loop_filter = self.residual.sampling.filter
        synthesis = self.residual.modes.synthesis
        analysis = self.residual.modes.analysis
        errors = self.residual.errors
        squares = np.einsum("ij,ij->i", analysis @ errors.covariance, analysis) + (analysis @ errors.mean) ** 2
        contrasts = quadratic_forms(self.matrix, synthesis) * squares
        memories = np.broadcast_to(np.where(loop_filter.gains > 0, loop_filter.memories, 0), contrasts.shape)
        slowest_first = np.argsort(-memories)
        matter = np.cumsum(contrasts[slowest_first]) > _UNSETTLED_PART * contrasts.sum()
        memory = memories[slowest_first][matter].max(initial=0.0)
        return math.ceil(min(_SETTLING * memory, 1e15)) + loop_filter.delay + 2

    def realisations(self, wanted: int) -> int:
        """How many realisations to simulate: those `wanted`, kept from 200 to 4000 and to what is affordable.

        Returns 0 if the loop settles so slowly that not even 200 are.
        """
        affordable = int(_MOST_VALUES / self.frames / max(len(self.residual.modes.analysis), 1))
        if affordable < _LEAST_REALISATIONS:
            return 0
        return min(max(wanted, _LEAST_REALISATIONS), _MOST_REALISATIONS, affordable)

    def contrasts(self, count: int, seed: int) -> Array:
        """The contrast aᵀMa of the last frame's residual in `count` realisations from this `seed`, started at rest."""
        sampling = self.residual.sampling
        loop_filter = sampling.filter
        matrix = self.residual.modes.modal_matrix(self.matrix)
        random = np.random.default_rng(seed)
        sources = [
            part.frames(sampling, matrix, count, random) for part in self.residual.disturbance.parts(sampling.exposure)
        ]
        state = np.zeros((count, len(matrix)))
        on_their_way = deque([state] * (loop_filter.delay + 1))
        residual = state
        for number in range(self.frames):
            command = on_their_way.popleft()
            parts = [source(number) for source in sources]
            residual = sum(part.instant for part in parts) - command
            noise = random.standard_normal(state.shape) * math.sqrt(self.residual.noise_share / sampling.exposure)
            measured = sum(part.averaged for part in parts) - command + noise
            innovation = measured if loop_filter.integrates else measured + command - state
            state = state + loop_filter.gains * innovation
            on_their_way.append(state)
        return np.asarray(np.einsum("ij,ij->i", residual @ matrix, residual))
