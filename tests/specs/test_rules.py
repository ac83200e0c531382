import pytest

from budget import BudgetError
from budget.formats.budgets.amounts import parse_rules


@pytest.mark.parametrize("modes", [4, "4", [4], ("z4",), "defocus"])
def test_one_mode_may_be_written_in_any_form(modes):
    assert parse_rules({"modes": modes}).modes == ["defocus"]


@pytest.mark.parametrize("modes", [2.5, True, 0])
def test_modes_that_name_none_are_refused_by_their_key(modes):
    with pytest.raises(BudgetError, match="modes: "):
        parse_rules({"modes": modes})


def test_surface_doubles_lengths_and_leaves_own_units():
    rules = parse_rules({"pins": {"1": "3pm", "2": "4 mK"}, "max": "1 nm"}).surface_as_wavefront()
    assert (rules.pins, rules.min, rules.max) == ({"1": "6.0 pm", "2": "4.0 mK"}, None, {"all": "2.0 nm"})
