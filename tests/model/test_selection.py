from itertools import permutations

import pytest

from budget import BudgetError
from budget.model.labels import grid_labels
from budget.model.selection import Rows

LABELS = grid_labels(3, ["piston"])
ROWS = Rows([str(label) for label in LABELS], LABELS)


@pytest.mark.parametrize("order", list(permutations([("2", 9), ("1-2", 1), ("2-3", 2)])))
def test_the_most_specific_selector_settles_an_overlap_in_any_order(order):
    assert ROWS.assign(dict(order)) == {0: 1, 1: 9, 2: 2}


def test_equally_specific_selectors_that_disagree_are_refused():
    with pytest.raises(BudgetError, match="Row 2:piston is given both 1 and 2"):
        ROWS.assign({"1-2": 1, "2-3": 2})
