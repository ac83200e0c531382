"""A trade over the six USORT masks."""

import numpy as np
import pytest

from tests.helpers import close, write
from tests.support.published import check_allocation
from tests.support.snapshots import prepared

pytestmark = pytest.mark.both_databases


@prepared
def first(cli, reference):
    files = sorted(map(str, (reference / "usort").glob("*.toml")))
    return cli("trade", "run", "usort", write("trade.toml", f"designs = {files}\ntargets = [1e-10, 1e-9, 1e-8]"))


def test_each_design_is_built_once(first):
    assert (len(first["rows"]), first["built"], first["computed"]) == (18, 6, 18)


def test_running_it_again_computes_and_stores_nothing(cli, first):
    trade = "trade.toml"
    before = cli.entries()
    assert cli("trade", "run", "usort", trade) == first | {"built": 0, "computed": 0, "created": False}
    assert cli.entries() == before


def test_every_point_matches(cli, first, expected):
    for row in cli("trade", "show", "usort")["rows"]:
        answers = expected[f"usort/{row['design']}"]["piston"]
        scale = np.sqrt((row["target"] - answers["floor"]) / (1e-10 - answers["floor"]))
        close([row["floor"], row["tightest_pm"]], [answers["floor"], answers["tolerance_min_pm"] * scale], 1e-6)
        if row["target"] == 1e-10:
            check_allocation(cli, row["matrix"], answers)
