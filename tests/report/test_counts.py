"""Counts and contingencies, in the library and live in the workbook."""

import math

import openpyxl
import pytest

import budget
from tests.helpers import BUDGET, close, write
from tests.support.workbooks import assert_formulas_agree, edit, export

COUNTED = """
unit = "nm"
target = 200
combine = "rss"
terms.mirror = {allocation = 40, estimate = 12, count = 4, contingency = "25%"}
terms.bench = {allocation = 150, combine = "sum", count = 9}
terms."bench/bolt" = {allocation = 60, estimate = "2 (TBR)", count = 5}
terms."bench/heater" = {allocation = 72, sensitivity = 2, power = 2, per = "K", value = 1, count = 3}
terms.spare = {estimate = 1}
cases.open = {terms.spare.estimate = "TBD"}
"""


@pytest.fixture
def counted(db):
    return budget.create_budget(db, "b", write("b.toml", COUNTED))


def test_they_multiply_the_estimate_by_the_parents_rule_and_not_the_allocation(counted):
    total, mirror, bench, bolt, heater, _ = counted.outcome.terms
    close([mirror.estimate, bolt.estimate, heater.estimate, bench.estimate], [12 * 2 * 1.25, 2 * 5 * 3, 2 * 3 * 3, 48])
    close(total.estimate, math.hypot(30, 48, 1))
    assert (mirror.allocation, bench.allocation) == (40, 150)
    close(2 * heater.tolerance**2 * 3 * 3, 72)


def test_they_are_live_in_the_workbook_and_come_back_from_it(db, counted, libreoffice):
    file = export(db, "b")
    sheet = openpyxl.load_workbook(file)["Budget"]
    letters = {cell.value: cell.column_letter for cell in sheet[1]}
    edits = {f"Budget_{letters['Count']}4": 4, f"Budget_{letters['Contingency']}3": 0.5}
    bare, edited = libreoffice(edit(file, "bare.xlsx"), edit(file, "edited.xlsx", **edits))
    assert_formulas_agree(bare, file)
    update = budget.update_budget(db, "b", workbook=edited)
    close(update.outcome.terms[0].estimate, math.hypot(36, 32, 1))
    assert update.verdict == "incomplete"
    skipped = ("Matches", "status", "ABS(N(")
    assert_formulas_agree(edited, export(db, "b", "new.xlsx"), skip=skipped, is_of_next_version=True)


def test_beside_a_matrix_they_apply_to_numbers_and_are_refused_on_covariances(db, cli, toy):
    before = cli("create", "b", write("b.toml", BUDGET))
    after = cli("update", "b", "--set", "jitter.count=3")
    close(after["mean"] - before["mean"], 6e-12)
    cli.refused("update", "b", "--set", "structure.contingency=0.2", saying="Use 'muf'")


def test_a_stated_estimate_that_stands_alone_takes_none(db):
    file = write("b.toml", 'unit = "nm"\ntarget = 9\nterms.a = {estimate = 2, count = 2}\nterms."a/x" = {}')
    with pytest.raises(budget.BudgetError, match="only a stated estimate"):
        budget.create_budget(db, "b", file)


def test_they_are_live_in_every_zone_of_a_stability_budget(db, imaged, libreoffice):
    text = """
    matrix = "m"
    metric = "stability"
    target = 5e-11
    zones = [2, 4, 6]
    terms.drift = {share = 0.5, estimate = "drift"}
    terms.pumps = {share = 0.4, estimate = 1e-12, count = 4, contingency = 0.5}
    terms.spare = {estimate = "TBD"}
    """
    created = budget.create_budget(db, "b", write("b.toml", text))
    close(created.outcome.terms[2].estimate, 3e-12)
    assert "spare" in [reason.term for reason in created.reasons]
    file = export(db, "b")
    assert_formulas_agree(libreoffice(edit(file, "bare.xlsx"))[0], file)
