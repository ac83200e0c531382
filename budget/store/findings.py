"""A run's findings as the JSON of its `details`, and back."""

from dataclasses import replace

from budget.model.findings import Findings, ModelCheck
from budget.model.metrics import MetricFindings
from budget.model.results import Json, Outcome
from budget.model.validations import Validation
from budget.store.records import from_json, json_value, merged_json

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


def details_json(findings: Findings, kind: str, of_budget: bool = False) -> Json:
    keys = _KEYS_OF_VALIDATED_BUDGET if kind == "validation" and of_budget else _KEYS[kind]
    details = {key: json_value(getattr(findings, key)) for key in keys}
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
