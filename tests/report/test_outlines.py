"""The segments' polygons, against the pixels that they stand for."""

import numpy as np
import pytest
from matplotlib.path import Path

from budget.report.review.outlines import Outlines
from budget.report.review.pupil_maps import ColourScale

PIXELS = 200
WIDTH = 10.0
X, Y = np.meshgrid(*[(np.arange(PIXELS) - (PIXELS - 1) / 2) * WIDTH / PIXELS] * 2)


def keystones():
    """Five of them, so that no mirror image fits; and none is convex."""
    sector = np.arctan2(Y, X) % (2 * np.pi) // (2 * np.pi / 5) + 1
    return (sector * (np.hypot(X, Y) > 2) * (np.hypot(X, Y) < 4.8)).astype(int)


def on_a_lattice(is_round):
    turns = 0.2 + np.arange(4) * np.pi / 3
    centres = np.append(0, 3 * np.exp(1j * turns))
    offsets = (X + 1j * Y)[..., None] - centres
    reach = np.abs((offsets[..., None] * np.exp(-1j * turns[:3])).real).max(axis=-1)
    inside = (np.abs(offsets) if is_round else reach) < 1.49
    return (inside.argmax(axis=-1) + 1) * inside.any(axis=-1)


@pytest.mark.parametrize("segments", [keystones(), on_a_lattice(True), on_a_lattice(False)])
def test_each_polygon_covers_its_segment_the_right_way_up(segments):
    centres = np.array([[X[segments == n].mean(), Y[segments == n].mean()] for n in range(1, 6)])
    outlines = Outlines.of_segment_map(segments, WIDTH, centres)
    on_picture = (np.column_stack([X.ravel(), Y.ravel()]) - centres[0]) * (1, -1) / outlines.width_m + outlines.centres[
        0
    ]
    for number, (polygon,) in enumerate(outlines.polygons, 1):
        covered = Path(polygon).contains_points(on_picture)
        own = segments.ravel() == number
        assert (covered & own).sum() > 0.92 * (covered | own).sum()


def test_only_hexagons_become_hexagons():
    def corners(segments):
        centres = np.array([[X[segments == n].mean(), Y[segments == n].mean()] for n in range(1, 6)])
        return len(Outlines.of_segment_map(segments, WIDTH, centres).polygons[0][0])

    assert corners(on_a_lattice(False)) == 6 < corners(on_a_lattice(True))


@pytest.mark.parametrize("scale", [ColourScale(2, 5), ColourScale(0.1, 300)])
def test_colours_get_lighter_with_the_value(scale):
    colours = [bytes.fromhex(scale.colour(float(label))[1:]) for _, label in scale.ticks]
    assert (np.diff(np.array([list(colour) for colour in colours]) @ [0.2126, 0.7152, 0.0722]) > 20).all()
