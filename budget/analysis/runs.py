"""Which computation a request gets."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from budget.analysis.allocation import compute_allocation
from budget.analysis.computed import Computed
from budget.analysis.evaluation import compute_evaluation
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.specs.requests import AllocationRequest, EvaluationRequest

if TYPE_CHECKING:
    from budget.specs.loop import Loop


@dataclass(frozen=True)
class Subject:
    """What errors are judged on. `static` errors lie under them, where they are a change."""

    matrix: PastisMatrix
    optics: Optics | None = None
    static: Covariance | None = None
    loop: "Loop | None" = None  # under which tolerances are rates

    def evaluate(self, covariance: Covariance, request: EvaluationRequest) -> Computed:
        request.judged.require_fitting(has_static=self.static is not None, has_confidence=False)
        if not request.judged.needs_fields:
            return compute_evaluation(self.matrix, covariance, request, self.optics)
        from budget.analysis.metrics.runs import judge_evaluation  # few runs need all that it loads

        return judge_evaluation(self.matrix, covariance, request, self.optics, self.static)

    def evaluate_aberration(self, aberration_pm: Array, request: EvaluationRequest) -> Computed:
        """Eq. 9 for one vector on the matrix's rows, which is kept with the run."""
        computed = self.evaluate(Covariance(Errors.fixed(aberration_pm), self.matrix.labels), request)
        return replace(computed, arrays=replace(computed.arrays, aberration=aberration_pm))

    def allocate(self, covariance: Covariance | None, request: AllocationRequest) -> Computed:
        request.judged.require_fitting(self.static is not None, has_confidence=request.rules.confidence is not None)
        if not request.judged.needs_fields:
            return compute_allocation(self.matrix, covariance, request, self.optics, self.loop)
        from budget.analysis.metrics.runs import judge_allocation

        return judge_allocation(self.matrix, covariance, request, self.optics, self.static, self.loop)
