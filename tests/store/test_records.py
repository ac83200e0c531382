"""Typed records against the JSON that is stored, of every release."""

import shutil

import pytest

import budget
from budget.store.budgets import budget_content, budget_spec
from budget.store.contents import covariance_content, matrix_content, trade_content
from budget.store.records import to_json
from budget.store.run_details import details_json, findings_of, parameters_json, request_of
from budget.workflows.loading import design_from
from tests.helpers import ROOT

FROZEN = sorted((ROOT / "tests" / "frozen").rglob("*.sqlite"))
NEWEST = max(path for path in FROZEN if path.parent.name == "frozen")
CONTENT_AGAIN = {
    "design": lambda version: version.content | to_json(design_from(version, {}).spec),
    "matrix": lambda version: to_json(matrix_content(version)),
    "covariance": lambda version: to_json(covariance_content(version)),
    "budget": lambda version: budget_content(budget_spec(version)),
    "trade": lambda version: to_json(trade_content(version)),
}


def everything_in(path):
    db = budget.Database(shutil.copy(path, "copy.db"))
    budget.upgrade(db)
    kinds = {*CONTENT_AGAIN, "run"}
    return [budget.show(db, entry.ref).thing for entry in budget.log(db, limit=0) if entry.kind in kinds]


@pytest.mark.parametrize("path", FROZEN, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_content_and_parameters_come_back_from_their_records_unchanged(path):
    things = everything_in(path)
    assert {"matrix", "covariance", "budget"} <= {thing.kind for thing in things}
    for thing in things:
        if isinstance(thing, budget.Run):
            assert parameters_json(request_of(thing)) == thing.parameters, thing.ref
        else:
            assert CONTENT_AGAIN[thing.kind](thing) == thing.content, thing.ref


def test_the_newest_frozen_database_holds_every_kind_of_thing():
    assert {*CONTENT_AGAIN, "allocation"} <= {thing.kind for thing in everything_in(NEWEST)}


def test_the_details_of_every_kind_of_run_come_back_from_its_findings_unchanged():
    runs = [thing for thing in everything_in(NEWEST) if isinstance(thing, budget.Run)]
    assert {run.kind for run in runs} == {"evaluation", "allocation", "budget", "validation"}
    for run in runs:
        assert details_json(findings_of(run), run.kind, "budget" in run.inputs) == run.details, run.ref


def test_a_record_with_a_value_of_the_wrong_type_is_called_damaged():
    matrix = next(thing for thing in everything_in(FROZEN[0]) if thing.kind == "matrix")
    matrix.content["floor"] = "4e-11"
    with pytest.raises(budget.BudgetError, match="A stored record is damaged"):
        matrix_content(matrix)
