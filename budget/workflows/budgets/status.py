"""Whether budgets close, and still rest on the newest inputs and rules."""

from dataclasses import dataclass, field
from functools import cached_property

from budget.model.records import Json
from budget.model.tree import TOTAL
from budget.results.assessment import NOT_ASSESSED, Assessment, WorstCase
from budget.results.cases import StaleInput
from budget.results.validations import Doubt
from budget.results.verdicts import Cause, Reason, Verdict
from budget.store.database import Database, reading
from budget.store.refs import resolve_version
from budget.store.runs import Run, metric_json, run_of_budget
from budget.store.versions import names_of
from budget.workflows.integrity.superseding import assessment_of

_FIGURES = ("run", "unit", "target", "floor", "floor_assumed", "mean", "std", "probability", "margin")
_IN_THE_DATABASE = (Cause.STALE, Cause.SUPERSEDED)  # which have lists of their own


@dataclass(frozen=True)
class BudgetStatus:
    """How one version of a budget stands today, over all its cases and zones. `verdict` and `reasons` sum it up.

    `ref` is the version, and `run` has the figures of its base case.
    `stale` lists each input that has a newer version, as `ref`, `newest` and `cure`.
    `superseded` says why the run itself is outdated, if a later release corrected its calculation.
    `doubt` is the contrast that exact optics add to the base case's estimates.
    `cases` has each other case by itself.
    """

    ref: str
    run: Run
    stale: list[StaleInput]
    superseded: list[str] = field(default_factory=list)
    doubt: Doubt = field(default_factory=Doubt)
    cases: list["BudgetStatus"] = field(default_factory=list)
    assessment: Assessment = field(default=NOT_ASSESSED, kw_only=True, repr=False, compare=False)

    @property
    def verdict(self) -> Verdict:
        """One of the strings "within", "incomplete", "not proven" and "over"."""
        return self.assessment.verdict

    @property
    def reasons(self) -> list[Reason]:
        """Worst first. Each has `text`, and its `term`, `case` and `zone` where it has them."""
        return self.assessment.reasons

    @property
    def ok(self) -> bool:
        """Whether it passes `status --check`: it is within, or incomplete."""
        return self.verdict.passes()

    def _terms(self, verdict: Verdict) -> list[str]:
        """Those that are reasons for this verdict. A reason that touches a whole case names its total."""
        own = self.assessment.regions_of(self.assessment.cases[0])
        reasons = [*own[0].case.reasons, *(reason for region in own for reason in region.reasons)]
        named = {
            each.term or TOTAL for each in reasons if each.verdict is verdict and each.cause not in _IN_THE_DATABASE
        }
        return [name for name in self.assessment.names if name in named]

    @property
    def over(self) -> list[str]:
        """The terms that are over, with those of another case than the base as `CASE: TERM`."""
        of_cases = [f"{case.run.case}: {name}" for case in self.cases for name in case.over]
        return self._terms(Verdict.OVER) + of_cases

    @property
    def unproven(self) -> list[str]:
        """The other terms that could be over, named likewise."""
        over = set(self._terms(Verdict.OVER))
        of_cases = [f"{case.run.case}: {name}" for case in self.cases for name in case.unproven]
        return [name for name in self._terms(Verdict.NOT_PROVEN) if name not in over] + of_cases

    @cached_property
    def worst(self) -> dict[str, WorstCase]:
        """By term, the `case` in which it does worst, and the `term` as it is there."""
        return {name: worst for name in self.assessment.names if (worst := self.assessment.worst_case(name))}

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
        return {"ref": self.ref} | self.assessment.as_json() | data | {"cases": cases}


def _status(run: Run, assessment: Assessment) -> BudgetStatus:
    evidence = [case.evidence for case in assessment.cases]
    others = zip(run.cases, assessment.cases[1:], strict=True)
    return BudgetStatus(
        ref=run.inputs["budget"].ref,
        run=run,
        stale=list({stale["ref"]: stale for each in evidence for stale in each.stale}.values()),
        superseded=list(dict.fromkeys(reason for each in evidence for reason in each.superseded)),
        doubt=assessment.cases[0].doubt,
        cases=[_status(case_run, Assessment([case])) for case_run, case in others],
        assessment=assessment,
    )


def status(db: Database, name: str | None = None) -> list[BudgetStatus]:
    """Say whether budgets meet their targets, and still rest on the newest inputs.

    `name` is one budget in the database `db`; the default is the newest version of each.

    Returns a list with one `BudgetStatus` for each budget.
    """
    with reading(db) as connection:
        refs = names_of(connection, "budget") if name is None else [name]
        runs = [run_of_budget(connection, resolve_version(connection, ref, "budget")) for ref in refs]
    return [_status(run, assessment_of(db, run)) for run in runs]
