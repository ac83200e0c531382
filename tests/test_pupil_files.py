"""Pupils, centres and maps from files: padded, turned, or short of the segment."""

import hcipy
import numpy as np
import pytest
import tomli_w
from astropy.io import fits

import budget
from budget.optics.grids import centred
from tests.helpers import close, close_in_norm, save, small_design, stored_arrays, write

LYOT = {"type": "lyot", "mask_radius": 4, "mask_pixels": 64, "lyot_inner": 0.1, "lyot_outer": 0.6}


@pytest.fixture
def arrays(db):
    budget.add_design(db, "d", small_design(coronagraph='type = "ideal"'))
    return stored_arrays(db, "d")


def add(db, coronagraph=LYOT, diameter="6 m", dark_hole=(), **aperture):
    files = {key: save(f"{key}.npy", value) for key, value in aperture.items() if isinstance(value, np.ndarray)}
    design = {
        "aperture": {"diameter": diameter, **aperture, **files} | ({"centres_unit": "m"} if "centres" in files else {}),
        "coronagraph": coronagraph,
        "dark_hole": {"inner": 4, "outer": 10, "sampling": 2, **dict(dark_hole)},
        "light": {"wavelength": "500 nm"},
    }
    return budget.add_design(db, "f", write("f.toml", tomli_w.dumps(design)))


@pytest.mark.parametrize(
    "coronagraph",
    [LYOT, {"type": "ideal", "order": 4}, {"type": "vortex", "charge": 4, "lyot_outer": 0.6}],
    ids=lambda c: c["type"],
)
def test_padding_changes_nothing_once_its_width_is_given(db, arrays, coronagraph):
    found = []
    for pad, keys in ((0, {}), (24, {"array_width": "9 m"})):
        masks = {role: np.pad(arrays[role], pad) for role in ("pupil", "segments")}
        assert add(db, coronagraph, dark_hole={"angles": [0, 200]}, **masks, **keys).warnings == []
        built = budget.build_matrix(db, "m", design="f", modes="piston,tip,ripple:1:30")
        found.append((built.content["floor"], stored_arrays(db, "m")))
    (floor, tight), (padded_floor, padded) = found
    close_in_norm(padded["matrix"], tight["matrix"], 0.01 if coronagraph["type"] == "vortex" else 1e-8)
    close_in_norm(padded["centres"], tight["centres"])
    assert abs(padded_floor - floor) <= 0.01 * floor + 1e-25


def test_a_padded_array_supports_a_smaller_dark_hole(db, arrays):
    with pytest.raises(budget.BudgetError, match="supports only 8 "):
        add(db, diameter="1 m", array_width="6 m", pupil=arrays["pupil"], segments=arrays["segments"])


def large_pupil(gap):
    grid = hcipy.make_pupil_grid(200, 6)
    shape = hcipy.make_hexagonal_segmented_aperture(5, 0.54 - gap, gap, 1)
    pupil = hcipy.evaluate_supersampled(shape, grid, 3) * hcipy.make_spider_infinite([0, 0], 20, 0.06)(grid)
    return np.asarray(pupil.shaped), hcipy.make_hexagonal_grid(0.54, 5).points[1:] @ [1, 1j]


def as_xy(points):
    return np.column_stack([points.real, points.imag])


@pytest.mark.parametrize(
    ("factor", "shift", "saying"),
    [
        (np.exp(0.07j), 0, "turned by -4°"),
        (1.04, 0, "scaled by 0.9"),
        (1, 0.1 + 0.05j, "shifted by"),
        (0.93 * np.exp(0.1j), 0.08, "scaled by 1.0"),
    ],
)
def test_centres_are_held_against_the_gaps(db, factor, shift, saying):
    pupil, centres = large_pupil(0.015)
    assert saying in add(db, pupil=pupil, centres=as_xy(centres * factor + shift)).warnings[0]


@pytest.mark.parametrize("gap", [0, 0.003, 0.015, 0.1])
def test_right_centres_raise_no_alarm_however_the_gaps_are_drawn(db, gap):
    pupil, centres = large_pupil(gap)
    assert add(db, pupil=pupil, centres=as_xy(centres)).warnings == []


def test_centres_are_held_against_a_map_or_an_outline_where_no_gap_shows(db, arrays):
    solid, turned = (arrays["segments"] > 0) * 1.0, as_xy(arrays["centres"] @ [1, 1j] * np.exp(0.15j))
    assert add(db, pupil=solid, centres=arrays["centres"]).warnings == []
    assert "centres lie up to" in add(db, pupil=solid, centres=turned, segments=arrays["segments"]).warnings[0]
    assert "centres lie up to" in add(db, pupil=solid, centres=arrays["centres"] * 0.8).warnings[0]
    budget.build_matrix(db, "m", design="d")
    given = {"centres": save("turned.npy", turned), "centres_unit": "m"}
    model = budget.model_covariance(db, "c", matrix="m", model="exponential", sigma="1pm", length="1m", **given)
    imported = budget.import_matrix(db, "i", save("m.npy", np.eye(19) * 1e-8), unit="nm", floor=0, design="d", **given)
    assert ["from the telescope's own" in each.warnings[0] for each in (model, imported)] == [True, True]


def test_a_map_that_is_no_index_is_still_refused(db, arrays):
    with pytest.raises(budget.BudgetError, match="not an index"):
        add(db, pupil=arrays["pupil"], segments=np.random.default_rng(0).uniform(0, 19, (96, 96)))


def test_centres_in_a_header_may_state_their_unit(db, arrays):
    header = fits.Header()
    for number, centre in enumerate(arrays["centres"] * 1000, 1):
        header[f"SEG{number}_X"], header[f"SEG{number}_Y"] = ((value, "[mm] centre") for value in centre)
    fits.writeto("centres.fits", arrays["pupil"], header)
    add(db, pupil="centres.fits", centres="centres.fits")
    close_in_norm(stored_arrays(db, "f")["centres"], arrays["centres"])
    fits.delval("centres.fits", "SEG7_Y")
    with pytest.raises(budget.BudgetError, match="no number for SEG7_Y"):
        add(db, pupil="centres.fits", centres="centres.fits")


@pytest.mark.parametrize("pixels", [15, 16, 17])
def test_a_tiny_vortex_is_refused_or_works(db, pixels):
    masks = {"pupil": np.ones((pixels, pixels)), "segments": np.ones((pixels, pixels))}
    vortex = {"coronagraph": {"type": "vortex", "charge": 2}, "dark_hole": {"outer": 6}}
    if pixels < 16:
        with pytest.raises(budget.BudgetError, match="at least 16 px"):
            add(db, **vortex, **masks)
    else:
        add(db, **vortex, **masks)
        assert budget.build_matrix(db, "m", design="f").content["floor"] > 0


def built_map(db, file, **options):
    made = budget.build_matrix(db, "m", design="d", maps=budget.SegmentMaps(file, "pm", "mK", "soak", **options))
    return made, stored_arrays(db, "m")["map:soak"]


def local_coordinates(arrays):
    x, y = np.meshgrid(*[centred(96) * 6] * 2)
    return (x + 1j * y - (arrays["centres"] @ [1, 1j])[arrays["segments"] - 1]) * (arrays["segments"] > 0)


@pytest.mark.parametrize("form", ["mesh", "cube"])
def test_maps_turn_and_scale_by_one_angle_or_by_a_table(db, arrays, form):
    x, y = np.meshgrid(*[np.linspace(-0.5, 0.5, 21)] * 2)
    if form == "mesh":
        file, keys = (
            write("m.csv", "x,y,soak\n" + "".join(f"{u},{v},{u + 3}\n" for u, v in zip(x.flat, y.flat, strict=True))),
            {"xy_unit": "m"},
        )
    else:
        file, keys = save("m.npy", x + 3), {"width": "1.05 m"}
    local, lit, degrees = local_coordinates(arrays), arrays["segments"] > 0, np.arange(19) * 60
    table = write(
        "a.csv", "segment,angle (rad)\n" + "".join(f"{k},{np.radians(degrees[k - 1])}\n" for k in range(19, 0, -1))
    )
    for angle, turn in (("90 deg", np.full(19, 90)), (table, degrees)):
        made, shape = built_map(db, file, angle=angle, scale=1.8, **keys)
        close_in_norm(shape, ((local * np.exp(-1j * np.radians(turn))[arrays["segments"] - 1]).real / 1.8 + 3) * lit)
        assert made.warnings == []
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


def test_zeros_inside_the_outline_are_data_and_nan_there_is_refused(db, arrays):
    slope = np.tile(np.linspace(-0.75, 0.75, 31), (31, 1))
    close_in_norm(built_map(db, save("m.npy", slope), width="1.55 m")[1], local_coordinates(arrays).real)
    made, poke = built_map(db, save("m.npy", (slope > 0.01) * 1.0), width="1.55 m")
    close(poke[arrays["segments"] > 0].mean(), 0.47, 0.05)
    assert "taken as no motion" in made.warnings[0]
    slope[15, 15] = np.nan
    with pytest.raises(budget.BudgetError, match="NaN at 1 pixel"):
        built_map(db, save("m.npy", slope), width="1.55 m")


def test_a_hole_in_a_mesh_counts_as_outside(db, arrays):
    nodes = np.stack(np.meshgrid(*[np.linspace(-0.75, 0.75, 76)] * 2), -1).reshape(-1, 2)
    file = write("m.csv", "x,y,soak\n" + "".join(f"{u},{v},1\n" for u, v in nodes if np.hypot(u, v) > 0.3))
    assert 0.1 < built_map(db, file, xy_unit="m")[0].details["outside"] < 0.24
