"""A run's request and findings as the JSON of its `parameters` and `details`, and back."""

from dataclasses import replace
from typing import TYPE_CHECKING

from budget.model.records import Json
from budget.results.findings import Findings, MetricFindings, ModelCheck
from budget.results.outcomes import Outcome
from budget.results.validations import Validation
from budget.specs.metrics import MetricSpec
from budget.specs.requests import AllocationRequest, BudgetRequest, EvaluationRequest, Request, ValidationRequest
from budget.specs.rules import Rules
from budget.store.records import from_json, json_value, merged_json, to_json

if TYPE_CHECKING:
    from budget.store.runs import Run

_DESCRIPTION = ("eigenmodes", "model_check")
_ROOT_OF_BUDGET = ("reserve", "confidence", "confidence_factor")
_KEYS = {
    "evaluation": (*_DESCRIPTION, "estimate", "contributions"),
    "allocation": (*_DESCRIPTION, "basis", "scale", "estimate", "estimate_quantile", "notes"),
    "budget": (*_DESCRIPTION, *_ROOT_OF_BUDGET, "cross_term", "raw_estimates", "notes"),
    "validation": (),
}
# So that a validation's workbook shows the budget's own margin.
_KEYS_OF_VALIDATED_BUDGET = (*_ROOT_OF_BUDGET, "estimate_quantile")
_KINDS: dict[type[Request], str] = {
    EvaluationRequest: "evaluation",
    AllocationRequest: "allocation",
    BudgetRequest: "budget",
    ValidationRequest: "validation",
}


def details_json(findings: Findings, kind: str, of_budget: bool = False) -> Json:
    keys = _KEYS_OF_VALIDATED_BUDGET if kind == "validation" and of_budget else _KEYS[kind]
    details = {key: json_value(getattr(findings, key)) for key in keys}
    if findings.ties_allocations:
        details["ties_allocations"] = True
    if findings.objections:
        details["objections"] = json_value(findings.objections)
    if findings.loops:
        details["loops"] = json_value(findings.loops)
    if findings.loops and kind == "allocation":
        details |= {"exposure_s": findings.loops[0].exposure_s, "gain": findings.loops[0].gain}
    return details | merged_json(part for part in (findings.validation, findings.judged) if part)


def model_check_in(details: Json) -> ModelCheck:
    """Alone, for a reader of many runs."""
    return from_json(ModelCheck, details.get("model_check", {}))


def findings_of(outcome: Outcome) -> Findings:
    """Those of a stored run, or of a dry run's outcome."""
    details = outcome.details
    findings = from_json(Findings, details)
    if "metric" in details:
        findings = replace(findings, judged=from_json(MetricFindings, details))
    return replace(findings, validation=from_json(Validation, details)) if "empirical" in details else findings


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
