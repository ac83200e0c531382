"""The user's own maps: turned, scaled, or short of the segment."""

import hcipy
import numpy as np
import pytest

import budget
from budget.optics.grids import centred
from tests.helpers import close, close_in_norm, save, stored_arrays, write


def built_map(db, file, **options):
    made = budget.build_matrix(db, "m", design="d", maps=budget.SegmentMaps(file, "pm", "mK", "soak", **options))
    return made, stored_arrays(db, "m")["map:soak"]


def local_coordinates(arrays):
    x, y = np.meshgrid(*[centred(96) * 6] * 2)
    return (x + 1j * y - (arrays["centres"] @ [1, 1j])[arrays["segments"] - 1]) * (arrays["segments"] > 0)


@pytest.fixture(params=["mesh", "cube"])
def ramp(request):
    """A map of x + 3: its file, and the options that it needs."""
    x, y = np.meshgrid(*[np.linspace(-0.5, 0.5, 21)] * 2)
    if request.param == "cube":
        return save("m.npy", x + 3), {"width": "1.05 m"}
    rows = "".join(f"{u},{v},{u + 3}\n" for u, v in zip(x.flat, y.flat, strict=True))
    return write("m.csv", "x,y,soak\n" + rows), {"xy_unit": "m"}


def test_maps_turn_and_scale_by_one_angle_or_by_a_table(db, arrays, ramp):
    file, keys = ramp
    local = local_coordinates(arrays)
    lit = arrays["segments"] > 0
    degrees = np.arange(19) * 60
    table = write(
        "a.csv", "segment,angle (rad)\n" + "".join(f"{k},{np.radians(degrees[k - 1])}\n" for k in range(19, 0, -1))
    )
    for angle, turn in (("90 deg", np.full(19, 90)), (table, degrees)):
        made, shape = built_map(db, file, angle=angle, scale=1.8, **keys)
        close_in_norm(shape, ((local * np.exp(-1j * np.radians(turn))[arrays["segments"] - 1]).real / 1.8 + 3) * lit)
        assert made.warnings == []


def test_a_table_of_angles_that_leaves_out_segments_is_refused(db, arrays, ramp):
    file, keys = ramp
    with pytest.raises(budget.BudgetError, match="not those of the design's 19 segments"):
        built_map(db, file, angle=write("a.csv", "segment,angle\n1,0\n2,60"), **keys)


@pytest.mark.parametrize("fill", [0, np.nan])
@pytest.mark.parametrize("form", ["segment", "pupil"])
def test_nan_or_zero_outside_the_outline_of_a_cube_is_no_data(db, arrays, fill, form):
    if form == "segment":
        inside = (
            hcipy.make_hexagonal_aperture(1.175 * 2 / np.sqrt(3), np.pi / 2)(hcipy.make_pupil_grid(31, 1.5)).shaped > 0
        )
    else:
        inside = arrays["pupil"] > 0.5
    keys = {"width": "1.5 m"} if form == "segment" else {}
    made, shape = built_map(db, save("m.npy", np.where(inside, 3.0, fill)), **keys)
    close_in_norm(shape, 3.0 * (arrays["segments"] > 0))
    assert made.warnings == []


def test_zeros_inside_the_outline_are_data(db, arrays):
    slope = np.tile(np.linspace(-0.75, 0.75, 31), (31, 1))
    close_in_norm(built_map(db, save("m.npy", slope), width="1.55 m")[1], local_coordinates(arrays).real)


def test_a_map_that_is_half_zeros_warns_that_they_are_no_motion(db, arrays):
    slope = np.tile(np.linspace(-0.75, 0.75, 31), (31, 1))
    made, poke = built_map(db, save("m.npy", (slope > 0.01) * 1.0), width="1.55 m")
    close(poke[arrays["segments"] > 0].mean(), 0.47, 0.05)
    assert "taken as no motion" in made.warnings[0]


def test_nan_inside_the_outline_is_refused(db, arrays):
    slope = np.tile(np.linspace(-0.75, 0.75, 31), (31, 1))
    slope[15, 15] = np.nan
    with pytest.raises(budget.BudgetError, match="NaN at 1 pixel"):
        built_map(db, save("m.npy", slope), width="1.55 m")


def test_a_hole_in_a_mesh_counts_as_outside(db, arrays):
    nodes = np.stack(np.meshgrid(*[np.linspace(-0.75, 0.75, 76)] * 2), -1).reshape(-1, 2)
    file = write("m.csv", "x,y,soak\n" + "".join(f"{u},{v},1\n" for u, v in nodes if np.hypot(u, v) > 0.3))
    assert 0.1 < built_map(db, file, xy_unit="m")[0].details["outside"] < 0.24
