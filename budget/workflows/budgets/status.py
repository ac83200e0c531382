"""Whether budgets are within their allocations, and still rest on the newest inputs and rules."""

from dataclasses import dataclass, field
from functools import cached_property

from sqlalchemy import Connection

from budget.model.findings import Findings, validation_of
from budget.model.results import TOTAL, Json
from budget.model.verdicts import Doubt, WorstCase, over_budget, own_doubt, unproven, validated_doubt, worst_cases
from budget.specs.amounts import converted
from budget.store.database import Database, reading
from budget.store.findings import findings_of
from budget.store.refs import resolve_version
from budget.store.runs import Run, metric_json, run_of_budget, validations_of
from budget.store.versions import names_of, parents_of
from budget.workflows.budgets.staleness import StaleInput, stale_inputs
from budget.workflows.integrity.superseding import corrected_inputs, corrected_rules

_FIGURES = ("run", "unit", "target", "floor", "floor_assumed", "mean", "std", "probability", "margin")


@dataclass(frozen=True)
class BudgetStatus:
    """`stale` lists each outdated input as `ref`, `newest` and `cure`; `superseded`, why the run itself is outdated.

    Every verdict covers all cases, and names a term of another case than the base as `CASE: TERM`.
    """

    ref: str
    run: Run
    stale: list[StaleInput]
    superseded: list[str] = field(default_factory=list)
    doubt: Doubt = field(default_factory=Doubt)  # from its newest validation against optics, or else from its own check
    cases: list["BudgetStatus"] = field(default_factory=list)

    @cached_property
    def _findings(self) -> Findings:
        return findings_of(self.run)

    @property
    def over(self) -> list[str]:
        """The terms whose estimate, or whose children's allocations, are over their allocation.

        The total also is if it misses its confidence, or if exact optics say so.
        """
        of_cases = [f"{case.run.case}: {name}" for case in self.cases for name in case.over]
        return over_budget(self.run, self._findings, self.doubt) + of_cases

    @property
    def unproven(self) -> list[str]:
        """The terms that could be over: by exact optics, by a stated estimate, or by adding their contrasts."""
        of_cases = [f"{case.run.case}: {name}" for case in self.cases for name in case.unproven]
        return unproven(self.run, self._findings, self.doubt, self.run.estimated_terms) + of_cases

    @property
    def ok(self) -> bool:
        return not (self.stale or self.over or self.unproven or self.superseded)

    @cached_property
    def worst(self) -> dict[str, WorstCase]:
        """By term, the case in which it does worst."""
        return worst_cases(self.run, converted)

    def _own_json(self) -> Json:
        data = {key: getattr(self, key) for key in ("ok", "stale", "over", "unproven", "superseded")}
        data |= {key: getattr(self.run, key) for key in _FIGURES}
        data |= metric_json(self.run)
        total, *terms = (dict(vars(term)) for term in self.run.terms)
        return data | {"warnings": self.run.all_warnings, TOTAL: total, "terms": terms}

    def as_json(self) -> Json:
        """What `--json` prints."""
        data = self._own_json()
        for term in (data[TOTAL], *data["terms"]):
            worst = self.worst.get(term["name"])
            term["worst_case"] = worst.case if worst else None
            term["worst_margin"] = worst.term.margin if worst else None
        cases = [{"name": case.run.case} | case._own_json() for case in self.cases]
        return {"ref": self.ref} | data | {"cases": cases}


def _doubt(connection: Connection, run: Run) -> Doubt:
    if "matrix" not in run.inputs:
        return Doubt()
    for validation in validations_of(connection, run):
        if doubt := validated_doubt(validation_of(findings_of(validation))):
            return doubt
    has_design = "design" in parents_of(connection, run.inputs["matrix"])
    return own_doubt(findings_of(run).model_check, can_be_validated=has_design)


def disputing_validation(connection: Connection, run: Run) -> int | None:
    """The number of the run's newest validation, if that disagrees with it."""
    newest = next(validations_of(connection, run), None)
    return newest.run if newest and not validation_of(findings_of(newest)).agrees else None


def status_of_run(db: Database, run: Run) -> BudgetStatus:
    cases = [status_of_run(db, case) for case in run.cases]
    with reading(db) as connection:
        stale = stale_inputs(connection, run.inputs)
        doubt = _doubt(connection, run)
    superseded = [*corrected_rules(db, run), *corrected_inputs(db, run)]
    for case in cases:
        stale += [each for each in case.stale if each not in stale]
        superseded += [reason for reason in case.superseded if reason not in superseded]
    return BudgetStatus(run.inputs["budget"].ref, run, stale, superseded, doubt, cases)


def status(db: Database, name: str | None = None) -> list[BudgetStatus]:
    """The state of one budget, or of the newest version of each."""
    with reading(db) as connection:
        refs = names_of(connection, "budget") if name is None else [name]
        runs = [run_of_budget(connection, resolve_version(connection, ref, "budget")) for ref in refs]
    return [status_of_run(db, run) for run in runs]
