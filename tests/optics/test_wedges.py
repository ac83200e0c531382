"""Pupils of wedge-shaped segments, whose centres are not the middles of their light."""

import numpy as np
import pytest

import budget
from tests.helpers import save, write

DESIGN = """
aperture = {pupil = "pupil.npy", segments = "map.npy", centres = "centres.csv", diameter = "10 m"}
coronagraph = {type = "ideal"}
dark_hole = {inner = 3, outer = 6, sampling = 2}
light = {wavelength = "500 nm"}
"""
WEDGE = 2 * np.pi / 8


def warnings(db, map_turn=0.0, centres_turn=0.0):
    axis = (np.arange(200) - 99.5) / 20
    points = axis + 1j * axis[:, None]
    in_ring = (abs(points) > 1.5) & (abs(points) < 5)
    to_gap = abs(points) * abs(np.sin((np.angle(points) + WEDGE / 2) % WEDGE - WEDGE / 2))
    save("pupil.npy", in_ring * (to_gap > 0.04) * 1.0)
    save("map.npy", (((np.angle(points) - map_turn) // WEDGE) % 8 + 1).astype(int) * in_ring)
    centres = 3.25 * np.exp(1j * (WEDGE * (np.arange(8) + 0.5) + centres_turn))
    write("centres.csv", "x (m),y (m),z (m)\n" + "".join(f"{each.real},{each.imag},0.2\n" for each in centres))
    return budget.add_design(db, "wedges", write("design.toml", DESIGN)).warnings


def test_centres_halfway_along_their_wedges_get_no_warning(db):
    assert warnings(db) == []


@pytest.mark.parametrize("turns", [(0.0, 0.25), (0.3, 0.3)])
def test_turned_wedges_get_one(db, turns):
    assert "Check their orientation" in warnings(db, *turns)[0]
