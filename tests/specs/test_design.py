"""Faults in a design file."""

from pathlib import Path

import numpy as np
import pytest

from tests.helpers import save, small_design, write


@pytest.mark.parametrize(
    ("old", "new", "saying"),
    [
        ("inner = 4", "inner = 11", "dark hole is empty"),
        ("outer = 10", "outer = 49", "96 px pupil supports only 48"),
        ("lyot_outer = 0.6", 'lyot_stop = "wrong.npy"', "lyot_stop is 50 × 50 px, but the pupil is 96 × 96"),
        ("pixels = 96", "pixels = 5000", "4096"),
        ("mask_radius", "mask_raduis", "Did you mean 'mask_radius'?"),
        ('"500 nm"', "500", "has no unit"),
        ('"hexagonal"', '"luvior-a"', "Did you mean 'luvoir-a'?"),
        ('type = "lyot"', 'type = "vortex"\ncharge = 3', "multiple of 2"),
        ('type = "lyot"', 'type = "ideal"', "takes no 'mask_pixels'"),
        ("[light]", "[light]\nbandwidth = 0.1", "at least two wavelengths"),
        ("[light]", "[light", "not valid TOML"),
    ],
)
def test_bad_designs_are_refused_by_name(cli, old, new, saying):
    save("wrong.npy", np.ones((50, 50)))
    cli.refused(
        "design", "add", "d", write("bad.toml", Path(small_design()).read_text().replace(old, new)), saying=saying
    )
