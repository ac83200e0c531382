"""The Requirements sheet, against closed forms."""

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import budget
from budget.results.sentences import limit_text
from tests.helpers import FLOOR, budget_file, close, save, write
from tests.support.reviews import RINGED, requirements, saved, shown_rows
from tests.support.workbooks import assert_formulas_agree, export, typed

AVAILABLE = 1e-10 - FLOOR


def lines_of(db, file, name="t"):
    budget.create_budget(db, name, file)
    return requirements(saved(export(db, name, f"{name}.xlsx")))


@pytest.fixture
def lines(db, toy):
    return lines_of(db, write("t.toml", RINGED))


def test_there_is_a_line_for_each_id_and_group_in_natural_order(lines):
    assert [(line["ID"], line["Term"], line["Group"], line["Owner"], line["Run"]) for line in lines] == [
        ("R-9", "structure", None, None, 1),
        ("R-10", "phasing", None, "Controls", 1),
        ("R-10", "phasing", "ring 0", "Controls", 1),
        ("R-10", "phasing", "ring 1", "Controls", 1),
        ("R-11", "pointing", None, None, 1),
        (None, "structure/thermal", None, None, 1),
        (None, "structure/thermal", "modes", None, 1),
    ]


def test_a_ring_has_its_tolerance_as_wavefront_and_as_surface(toy, lines):
    sigma = np.sqrt(0.5 * AVAILABLE * 6 / 7 / np.diag(toy)[1:].sum())
    ring = lines[3]
    close([ring["Limit"], ring["Wavefront"], ring["Surface"], ring["Estimate"]], [sigma, sigma, sigma / 2, 12])
    wavefront = np.floor(sigma * 100) / 100
    surface = np.floor(sigma * 500) / 1000
    assert ring["Requirement"] == (
        f"The error in piston due to phasing shall not exceed {wavefront:g} pm RMS wavefront "
        f"({surface:g} pm RMS surface) on each of segments 2 to 7, assuming no correlation."
    )
    assert ring["Complies"] == ("yes" if sigma > 12 else "6 of 6 above tolerance")


def test_a_sensitivitys_line_is_in_its_own_unit_with_its_factor(lines):
    line = lines[4]
    close([line["Limit"], line["Estimate"]], [np.sqrt(0.2 * AVAILABLE / 1e-12), 4.5])
    assert line["Requirement"] == "The value of pointing shall not exceed 3.464 mas."
    assert (line["Unit"], line["Wavefront"], line["Complies"]) == ("mas", None, "no")


def test_unequal_tolerances_share_a_line_and_a_pin_has_its_own(db, toy):
    _, free, pinned = lines_of(db, budget_file({"a": {"share": 1, "estimate": "noise", "pins": {"3": "5 pm"}}}))
    sigmas = np.sqrt((AVAILABLE - 25 * toy[2, 2]) / 6 / np.delete(np.diag(toy), 2))
    close(free["Limit"], sigmas.min())
    assert (
        "its listed tolerance on each of segments 1, 2 and 4 to 7, assuming no correlation; the tightest is"
        in free["Requirement"]
    )
    assert pinned["Requirement"].endswith(
        "5 pm RMS wavefront (2.5 pm RMS surface) on segment 3, assuming no correlation."
    )
    assert pinned["Complies"] == "1 of 1 above tolerance"


def test_rows_within_their_tolerances_do_not_hide_a_term_that_is_over(db, toy):
    """The errors lie along the most sensitive mode, so together they cost more than apart."""
    mode = np.sign(np.linalg.eigh(toy)[1][:, -1])
    shape = 0.99 * mode * np.sqrt(AVAILABLE / 7 / np.diag(toy))
    budget.import_covariance(db, "c", save("c.npy", np.outer(shape, shape)), unit="pm")
    assert shape @ toy @ shape > AVAILABLE
    term, rows = lines_of(db, budget_file({"a": {"share": 1, "estimate": "c"}}))
    assert (term["Complies"], rows["Complies"]) == ("no", "yes, but the term is over")
    assert term["Requirement"] == "The mean contrast due to a shall not exceed 6e-11."


def test_cases_share_a_line_unless_their_limits_differ(db):
    text = """
        unit = "nm"
        target = 100
        terms = { a = { allocation = 30, estimate = 20 }, b = { allocation = 40, estimate = 10 } }
        cases.hot.terms.a.estimate = 35
        cases.cold.terms.b.allocation = 5
    """
    assert [
        (line["Requirement"], line["Estimate"], line["Complies"], line["Run"])
        for line in lines_of(db, write("t.toml", text))
    ] == [
        ("The error due to a shall not exceed 30 nm.", 35, "no", "1 to 3"),
        ("In the cases base, hot, the error due to b shall not exceed 40 nm.", 10, "yes", "1, 2"),
        ("In the case cold, the error due to b shall not exceed 5 nm.", 10, "no", 3),
    ]


def test_a_hundred_cases_give_no_formula_too_long_for_a_spreadsheet(db, toy):
    cases = {f"case with a long name {index}": {"terms": {"b": {"estimate": index * 1e-14}}} for index in range(100)}
    terms = {"a": {"share": 0.5, "estimate": "noise"}, "b": {"share": 0.1, "sensitivity": 1e-12, "value": 1}}
    budget.create_budget(db, "t", budget_file(terms, cases=cases))
    book = openpyxl.load_workbook(export(db, "t"), read_only=True)
    assert max(len(str(value)) for sheet in book for row in sheet.values for value in row) < 8192


@given(st.floats(1e-30, 1e30))
def test_a_limit_in_words_is_never_looser_and_hardly_tighter(limit):
    assert limit * 0.999 <= float(limit_text(limit)) <= limit * (1 + 2e-9)


def test_libreoffice_words_every_size_of_limit_alike_and_follows_a_pin(db, toy, libreoffice):
    sizes = [0, 0.3, 1e-3, 9.9999e-4, 0.0012345, 1, 999999.9, 1e6, 12345.6, 7e-15, 1e-11, 2.5e20]
    terms = "".join(f"t{index}.allocation = {size!r}\n" for index, size in enumerate(sizes))
    worded = lines_of(db, write("sizes.toml", f'unit = "K"\ntarget = 1e30\n[terms]\n{terms}'), "sizes")
    assert [line["Requirement"].split()[-2] for line in worded] == [
        "0", "0.3", "0.001", "9.999e-4", "0.001234", "1", "999900", "1e6", "12340", "7e-15", "1e-11", "2.5e20",
    ]  # fmt: skip
    budget.create_budget(db, "t", write("t.toml", RINGED))
    typed(str(budget.export(db, "t", "t.xlsx").path), "pinned.xlsx", {("Tolerances", 4, "Pin to"): 2})
    for name in ("sizes", "t"):
        typed(f"{name}.xlsx", f"bare-{name}.xlsx", {})
    of_sizes, unedited, pinned = libreoffice("bare-sizes.xlsx", "bare-t.xlsx", "pinned.xlsx")
    assert_formulas_agree(of_sizes, "sizes.xlsx")
    assert_formulas_agree(unedited, "t.xlsx")
    assert budget.trace(db, unedited).changes == []
    ring = requirements(saved(pinned))[3]
    assert ring["Requirement"].endswith(
        "2 to 7, assuming no correlation; the tightest is 2 pm RMS wavefront (1 pm RMS surface)."
    )
    assert ring["Complies"].endswith("of 6 above tolerance")


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ({"basis": "scale"}, "on each of segments 1 to 7, assuming the correlations of thermal@1"),
        ({"basis": "kl"}, "each of 7 Karhunen-Loève modes of thermal@1 due to a shall not exceed its listed RMS over"),
        ({"basis": "kl"}, "assuming no correlation and no error in any other shape"),
        ({"basis": "mode", "segments": "1-3"}, "each of 3 PASTIS modes of m@1 (segments 1-3) due to a"),
        ({"basis": "uniform", "segments": "1,3,5"}, "on each of segments 1, 3 and 5, assuming no correlation."),
    ],
)
def test_a_sentence_names_its_modes_and_the_correlation_that_it_rests_on(db, toy, rules, words):
    _, line = lines_of(db, budget_file({"a": {"share": 1, "estimate": "thermal", **rules}}))
    assert words in line["Requirement"]


def test_the_sheets_that_are_handed_out_say_how_the_whole_budget_stands(db, cli, toy):
    terms = {"a": {"allocation": 5e-11, "estimate": "thermal"}, "b": {"allocation": 5e-11, "estimate": 1e-12}}
    budget.create_budget(db, "t", budget_file(terms))
    cli("cov", "model", "thermal", "--matrix", "m", "--model", "independent", "--sigma", "300pm")
    book = saved(export(db, "t"))
    for title in ("Requirements", "Flow-down"):
        assert ["The budget as a whole: OVER BUDGET"] in shown_rows(book[title])
        assert any("thermal@1 is superseded by thermal@2" in str(row[0]) for row in shown_rows(book[title]))
