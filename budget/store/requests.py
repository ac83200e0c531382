"""A run's request as the JSON of its `parameters`, and back."""

from typing import TYPE_CHECKING

from budget.model.results import Json
from budget.specs.metrics import MetricSpec
from budget.specs.requests import AllocationRequest, BudgetRequest, EvaluationRequest, Request, ValidationRequest
from budget.specs.rules import Rules
from budget.store.records import from_json, to_json

if TYPE_CHECKING:
    from budget.store.runs import Run

_KINDS: dict[type[Request], str] = {
    EvaluationRequest: "evaluation",
    AllocationRequest: "allocation",
    BudgetRequest: "budget",
    ValidationRequest: "validation",
}


def kind_of(request: Request) -> str:
    return _KINDS[type(request)]


def parameters_json(request: Request) -> Json:
    """An allocation's rules, and the keys of the metric, stand beside the target, not in tables of their own."""
    parameters = to_json(request)
    rules: Json = parameters.pop("rules", {})
    judged: Json = parameters.pop("judged", {})
    return rules | judged | parameters


def request_of(run: "Run") -> Request:
    parameters = run.parameters | {"judged": from_json(MetricSpec, run.parameters)}
    if run.kind == "allocation":
        return from_json(AllocationRequest, parameters | {"rules": from_json(Rules, run.parameters)})
    kind = next(kind for kind, name in _KINDS.items() if name == run.kind)
    return from_json(kind, parameters)
