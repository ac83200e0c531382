"""Faults in a trade file."""

from pathlib import Path

import pytest

from tests.helpers import write
from tests.support.trades import rings


@pytest.mark.parametrize(
    ("old", "new", "saying"),
    [
        ("aperture.rings", "aperture.ring", "Did you mean 'rings'?"),
        ("targets", "target", "Did you mean 'targets'?"),
        ("small.toml", "smal.toml", "Did you mean 'small.toml'?"),
        ("[1, 2]", "[1, 1]", "more than once"),
        ("[1, 2]", str(list(range(6000))), "limit of 10,000"),
    ],
    ids=range(5),
)
def test_bad_trades_are_refused_before_any_work(cli, old, new, saying):
    cli.refused(
        "trade", "run", "t", write("bad.toml", Path(rings([1, 2])).read_text().replace(old, new)), saying=saying
    )
