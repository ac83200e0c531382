"""Numbers and lengths as people type them."""

import pytest

from budget import BudgetError
from budget.specs import units


def test_exponents_and_percentages_are_numbers():
    assert [units.number(text) for text in ("1E-10", "1.0D-10", " 1e−10 ", "10%", "10 %")] == [
        1e-10,
        1e-10,
        1e-10,
        0.1,
        0.1,
    ]


def test_every_spelling_of_a_length_gives_the_same_picometres():
    assert {
        units.picometres(text, "x", 5e-7)
        for text in ("500 PM", "0.5nm", "5e-4 µm", "5e-4μm", "5 Å", "0.5 nanometres", "1e-3 waves")
    } == {500}


def test_a_doubtful_length_is_refused():
    for text in ("12", "1,5 pm", "pm", "12 parsecs", "nan pm"):
        with pytest.raises(BudgetError):
            units.picometres(text, "x")
