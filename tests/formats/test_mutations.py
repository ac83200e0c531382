"""Whatever is done to a spec or a table, the answer is a result or a refusal in the program's own words."""

import json
import random
import re
import tomllib
from copy import deepcopy

import pytest
import tomli_w

import budget
from budget.formats.spec_files import parse
from budget.specs.trade import TradeSpec
from tests.helpers import write

BUDGET = """
unit = "nm"
target = 50
combine = "rss"
reserve = 0.1
terms.a = {share = 0.5, combine = "sum", count = 2}
terms."a/x" = {allocation = 9, estimate = 3, muf = 2, contingency = 0.2, owner = "Optics"}
terms.b = {share = 0.2, sensitivity = 2, per = "mK", value = 1, power = 2, locked = true}
cases.hot = {target = 60, terms.b.value = 2}
"""
TRADE = 'matrices = "m"\ntargets = [1e-10]\nbases = ["segment"]\nconfidence = 0.9\nzones = [3, 6]'
TABLE = [
    ["Level", "Term", "Qty", "Allocation (nm)", "Estimate (nm)", "Contingency (%)", "Parent"],
    ["1", "optics", "", "50", "40", "", ""],
    ["2", "figure", "4", "30", "12", "25", "optics"],
    ["2", "alignment", "1", "40", "32 (TBR)", "0", "optics"],
    ["2", "Subtotal", "", "50", "40", "", "optics"],
    ["1", "jitter", "1", "5", "TBD", "", ""],
]
VALUES = [
    [],
    [{}],
    {},
    {"a": {}},
    [[]],
    [1, 2],
    "",
    "a/b",
    "TBD",
    "1e999",
    "1 nm",
    True,
    0,
    -1,
    1e-320,
    1e-200,
    1e-90,
    1e90,
    1e308,
]
TEXTS = [
    "", "-", "Total", "0", "1e-320", "1e999", "1e59", "a/b", "/", "(1e-320)", "Estimate (1e-320)",
    "(1e-320 m)", "%", "nm",
    "#", '"', "figure", "1.1", " x", "TBD", "5 kg", "=1", "Term", "()", "1e-99999",
]  # fmt: skip
LIBRARYS_WORDS = re.compile(r"Input should|should have|function-|constrained-|\.float\b|something else")


def mutated(text, chance):
    data = tomllib.loads(text)
    for _ in range(chance.choice([1, 1, 2])):
        table = data
        while isinstance(inner := table[key := chance.choice(list(table))], dict) and inner and chance.random() < 0.8:
            table = inner
        table[key] = deepcopy(chance.choice(VALUES))
    return data


def refusal_of(action):
    try:
        result = action()
    except budget.BudgetError as error:
        assert error.cure and not LIBRARYS_WORDS.search(error.cause)
        return error.cause
    if isinstance(result, budget.BudgetUpdate):
        json.dumps(result.as_json(), default=str, allow_nan=False)
    return None


def test_mutated_budgets(db):
    chance = random.Random(0)

    def create():
        return budget.create_budget(db, "b", write("b.toml", tomli_w.dumps(mutated(BUDGET, chance))), dry_run=True)

    refusals = [refusal_of(create) for _ in range(600)]
    assert 30 < refusals.count(None) < 300


def test_mutated_trades():
    chance = random.Random(0)
    refusals = [refusal_of(lambda: parse(TradeSpec, mutated(TRADE, chance))) for _ in range(300)]
    assert 0 < refusals.count(None) < 150


def mutated_table(rows, chance):
    rows = deepcopy(rows)
    for _ in range(chance.randint(1, 3)):
        row = chance.choice(rows)
        row[chance.randrange(len(row))] = chance.choice(TEXTS)
    if chance.random() < 0.2:
        rows.insert(chance.randrange(len(rows)), rows.pop())
    rows = [row[1:] for row in rows] if chance.random() < 0.4 else rows
    rows = zip(*rows, strict=True) if chance.random() < 0.15 else rows
    return write("t.csv", "\n".join(map(chance.choice([",", ",", ";", "  "]).join, rows)))


def test_mutated_tables_of_terms(db):
    chance = random.Random(0)

    def create():
        return budget.create_budget(db, "b", mutated_table(TABLE, chance), combine="rss", target=99, dry_run=True)

    refusals = [refusal_of(create) for _ in range(500)]
    assert 30 < refusals.count(None) < 450


@pytest.mark.parametrize(
    ("first", "options"),
    [("time (s)", {"kind": "series", "unit": "pm"}), ("segment", {"kind": "sigmas", "unit": "pm", "column": "S1"}),
     ("f (Hz)", {"kind": "spectrum", "unit": "pm^2/Hz", "sided": "one", "bins": True})],
)  # fmt: skip
def test_mutated_tables_of_numbers(db, first, options):
    chance = random.Random(0)
    rows = [["note", first, "S1", "S2"], *(["ok", str(row), str(row % 3), "2.5"] for row in range(1, 6))]
    refusals = [
        refusal_of(lambda: budget.import_covariance(db, "c", mutated_table(rows, chance), **options))
        for _ in range(200)
    ]
    assert 0 < refusals.count(None) < 150


def test_a_key_with_thousands_of_dots_is_refused(db):
    with pytest.raises(budget.BudgetError, match="over 100 dots"):
        budget.create_budget(db, "b", write("b.toml", "a" + '."a"' * 30_000 + " = 1"))


def test_a_term_whose_name_starts_with_an_equals_sign_can_be_queried(db):
    budget.create_budget(db, "b", write("b.toml", 'unit = "nm"\ntarget = 2\nterms."=a".estimate = 1'))
    assert [row["estimate"] for row in budget.query(db, budget="b", term="=a").rows] == [1]
