"""Whether budgets are within their allocations, and still rest on the newest inputs and rules."""

from dataclasses import dataclass, field
from functools import cached_property

from sqlalchemy import Connection

from budget.model.findings import Findings, validation_of
from budget.model.results import TOTAL, Json
from budget.model.verdicts import Doubt, over_budget, own_doubt, unproven, validated_doubt
from budget.store.database import Database, reading
from budget.store.findings import findings_of
from budget.store.refs import resolve_version
from budget.store.runs import Run, outcome_lists, run_of_budget, validations_of
from budget.store.versions import names_of, parents_of
from budget.workflows.budgets.staleness import StaleInput, stale_inputs
from budget.workflows.integrity.superseding import corrected_inputs, corrected_rules


@dataclass(frozen=True)
class BudgetStatus:
    """`stale` lists each outdated input as `ref`, `newest` and `cure`; `superseded`, why the run itself is outdated."""

    ref: str
    run: Run
    stale: list[StaleInput]
    superseded: list[str] = field(default_factory=list)
    doubt: Doubt = field(default_factory=Doubt)  # from its newest validation against optics, or else from its own check

    @cached_property
    def _findings(self) -> Findings:
        return findings_of(self.run)

    @property
    def over(self) -> list[str]:
        """The terms over their allocation. The total also is if it misses its confidence, or if exact optics say so."""
        return over_budget(self.run, self._findings, self.doubt)

    @property
    def unproven(self) -> list[str]:
        """The terms that could be over, since exact optics give more contrast than the model does, or may."""
        return unproven(self.run, self._findings, self.doubt, self.run.estimated_terms)

    @property
    def ok(self) -> bool:
        return not (self.stale or self.over or self.unproven or self.superseded)

    def as_json(self) -> Json:
        """What `--json` prints."""
        lists = outcome_lists(self.run)
        figures = ("run", "target", "floor", "mean", "std", "probability", "margin", "warnings")
        data = {key: getattr(self, key) for key in ("ref", "ok", "stale", "over", "unproven", "superseded")}
        data |= {key: getattr(self.run, key) for key in figures}
        return data | {TOTAL: lists[TOTAL], "terms": lists["terms"]}


def _doubt(connection: Connection, run: Run) -> Doubt:
    for validation in validations_of(connection, run):
        if doubt := validated_doubt(validation_of(findings_of(validation))):
            return doubt
    has_design = "design" in parents_of(connection, run.inputs["matrix"])
    return own_doubt(findings_of(run).model_check, can_be_validated=has_design)


def _status_of(db: Database, run: Run) -> BudgetStatus:
    with reading(db) as connection:
        stale = stale_inputs(connection, run.inputs)
        doubt = _doubt(connection, run)
    superseded = [*corrected_rules(db, run), *corrected_inputs(db, run)]
    return BudgetStatus(run.inputs["budget"].ref, run, stale, superseded, doubt)


def status(db: Database, name: str | None = None) -> list[BudgetStatus]:
    """The state of one budget, or of the newest version of each."""
    with reading(db) as connection:
        refs = names_of(connection, "budget") if name is None else [name]
        runs = [run_of_budget(connection, resolve_version(connection, ref, "budget")) for ref in refs]
    return [_status_of(db, run) for run in runs]
