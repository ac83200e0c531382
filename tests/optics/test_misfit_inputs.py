"""Pupils, centres and maps that do not fit each other must not pass silently, and those that do must."""

import numpy as np
import pytest
import tomli_w

import budget
from tests.helpers import close, save, write

PITCH = 1.02
WIDTH = 5.2
SUPERSAMPLING = 4


def lattice(rings=2):
    """Centres as x + iy. With two rings, segment 10 is on the axis."""
    steps = range(-rings, rings + 1)
    return PITCH * np.array([q * np.exp(1j * np.pi / 6) + s * 1j for q in steps for s in steps if abs(q + s) <= rings])


CENTRES = lattice()
LOPSIDED = np.delete(CENTRES, [0, 1, 5])


def apothem(points):
    """Of the hexagon about the origin that passes through each point."""
    return np.max([np.abs((points * np.exp(-1j * np.radians(angle))).real) for angle in (30, 90, 150)], axis=0)


def grid(pixels):
    axis = (np.arange(pixels) - (pixels - 1) / 2) * WIDTH / pixels
    return axis + 1j * axis[:, None]


def nearest(points, centres):
    return np.abs(points[..., None] - centres).argmin(axis=-1)


def draw_pupil(centres=CENTRES, pixels=128, gap=0.02, struts=(), obscuration=0):
    points = grid(pixels * SUPERSAMPLING)
    is_open = apothem(points - centres[nearest(points, centres)]) <= (PITCH - gap) / 2
    is_open &= np.abs(points) >= obscuration
    for degrees in struts:
        along_strut = points * np.exp(-1j * np.radians(degrees))
        is_open &= (along_strut.real < 0) | (np.abs(along_strut.imag) > 0.04)
    return is_open.reshape(pixels, SUPERSAMPLING, pixels, SUPERSAMPLING).mean(axis=(1, 3))


def draw_map(pupil, centres=CENTRES):
    return (nearest(grid(len(pupil)), centres) + 1) * (pupil > 0)


def design_warnings(db, pupil, centres=None, segments=None, array_width=WIDTH):
    aperture = {"diameter": f"{WIDTH} m", "array_width": f"{array_width} m", "pupil": save("pupil.npy", pupil)}
    if centres is not None:
        aperture["centres"] = save("centres.npy", np.column_stack([centres.real, centres.imag]))
        aperture["centres_unit"] = "m"
    if segments is not None:
        aperture["segments"] = save("segments.npy", segments)
    design = {
        "aperture": aperture,
        "coronagraph": {"type": "ideal"},
        "dark_hole": {"inner": 3, "outer": 8, "sampling": 2},
        "light": {"wavelength": "500 nm"},
    }
    return budget.add_design(db, "d", write("d.toml", tomli_w.dumps(design))).warnings


def padded_warnings(db, padding):
    pupil = draw_pupil(pixels=96)
    segments = draw_map(pupil)
    return design_warnings(db, np.pad(pupil, padding), segments=np.pad(segments, padding), array_width=1.5 * WIDTH)


@pytest.mark.parametrize(
    ("padding", "offset"),
    [(((0, 48), (0, 48)), "(-1.300, -1.300) m, or (-24.0, -24.0) px"), (((24, 24), (27, 21)), "(3.0, 0.0) px")],
)
def test_a_pupil_off_the_axis_warns_with_its_offset(db, padding, offset):
    (warning,) = padded_warnings(db, padding)
    assert "off the axis" in warning
    assert offset in warning


def test_a_pupil_within_a_pixel_of_the_axis_passes(db):
    assert padded_warnings(db, ((24, 24), (25, 23))) == []


@pytest.mark.parametrize("with_map", [False, True])
@pytest.mark.parametrize("gap", [0, 0.004, 0.02, 0.1])
@pytest.mark.parametrize(
    ("centres", "shadows"),
    [
        (LOPSIDED, {}),
        (CENTRES[CENTRES.real > -1], {}),
        (CENTRES, {"struts": (0, 60, 120, 180, 240, 300)}),
        (np.delete(CENTRES, 9), {"struts": (20, 140, 260), "obscuration": 0.8}),
    ],
    ids=["lopsided", "one side missing", "struts", "obscured"],
)
def test_honest_pupils_raise_no_alarm(db, centres, shadows, gap, with_map):
    pupil = draw_pupil(centres, pixels=96, gap=gap, **shadows)
    assert design_warnings(db, pupil, centres, draw_map(pupil, centres) if with_map else None) == []


def with_one_displaced(index, shift):
    centres = CENTRES.copy()
    centres[index] += shift
    return centres


WRONG_CENTRES = {
    "no outer ring": lattice(1),
    "no middle": np.delete(CENTRES, 9),
    "no corner": CENTRES[:-1],
    "shrunk": CENTRES * 0.96,
    "enlarged": CENTRES * 1.05,
    "stretched": CENTRES.real * 1.08 + 1j * CENTRES.imag,
    "turned": CENTRES * np.exp(1j * np.radians(3)),
    "shifted": CENTRES + 0.08,
    "one displaced": with_one_displaced(8, 0.3),
}


@pytest.mark.parametrize("pixels", [96, 128, 256])
def test_wrong_centres_warn_without_a_map(db, pixels):
    pupil = draw_pupil(pixels=pixels)
    assert design_warnings(db, pupil, CENTRES) == []
    assert [fault for fault, centres in WRONG_CENTRES.items() if not design_warnings(db, pupil, centres)] == []


def test_mirrored_centres_warn_on_a_lopsided_pupil(db):
    assert "do not fit" in design_warnings(db, draw_pupil(LOPSIDED), LOPSIDED.conj())[0]


def test_a_centre_without_a_mirror_is_named(db):
    pupil = draw_pupil(np.delete(CENTRES, 4), gap=0.004)
    assert "no mirror for segment 5." in design_warnings(db, pupil, CENTRES)[0]


@pytest.mark.parametrize("gap", [0, 0.004])
def test_a_missing_centre_is_found_where_the_gaps_are_faint(db, gap):
    assert "do not fit" in design_warnings(db, draw_pupil(gap=gap), np.delete(CENTRES, 9))[0]


@pytest.mark.parametrize("struts", [(), (270,)], ids=["whole", "under a strut"])
def test_one_displaced_centre_is_named_against_a_map(db, struts):
    pupil = draw_pupil(struts=struts)
    (warning,) = design_warnings(db, pupil, with_one_displaced(8, 0.3), draw_map(pupil))
    assert "segment 9 lies up to 0.3 m" in warning


@pytest.mark.parametrize("centres", [None, CENTRES], ids=["alone", "with centres"])
def test_a_rounded_grey_map_is_named_as_the_cause(db, centres):
    pupil = draw_pupil()
    grey_map = draw_map(pupil) * pupil
    assert design_warnings(db, pupil, centres, grey_map) == []
    (warning,) = design_warnings(db, pupil, centres, grey_map.round())
    assert "rounded to integers" in warning


@pytest.fixture
def from_centre(db):
    """Stores the design `d`. Returns each pixel's place about its segment's centre."""
    pupil = draw_pupil()
    design_warnings(db, pupil, CENTRES, draw_map(pupil))
    return grid(128) - CENTRES[nearest(grid(128), CENTRES)]


def build(db, file):
    return budget.build_matrix(db, "m", design="d", maps=budget.SegmentMaps(file, "pm", "mK", "soak"))


def table(nodes, values):
    rows = np.column_stack([nodes.real, nodes.imag, values])
    np.savetxt("mesh.csv", rows, delimiter=",", header="x (m),y (m),soak", comments="")
    return "mesh.csv"


def hexagonal_mesh():
    """Triangles that fill a segment exactly."""
    steps = np.arange(-12, 13) / 12 / np.sqrt(3)
    nodes = (steps + steps[:, None] * np.exp(1j * np.pi / 3)).ravel()
    return nodes[apothem(nodes) < 0.5001]


def hexagon_share_beyond(x):
    """Of a hexagon 1 m across flats, for x up to half a side."""
    return 0.5 - x / (np.sqrt(3) / 2)


def share_of_segment_10(warning):
    return float(warning.partition("% of segment 10)")[0].rpartition("(")[2]) / 100


@pytest.mark.usefixtures("from_centre")
def test_a_mesh_that_lacks_part_of_one_segment_names_it(db):
    mesh = hexagonal_mesh()
    others = (np.delete(CENTRES, 9)[:, None] + mesh).ravel()
    whole = np.concatenate([others, mesh])
    assert build(db, table(whole, np.ones(len(whole)))).warnings == []
    edge = 5 / 12 / np.sqrt(3)
    cut = np.concatenate([others, mesh[mesh.real < edge + 1e-6], [edge + 0.5j, edge - 0.5j]])
    (warning,) = build(db, table(cut, np.ones(len(cut)))).warnings
    close(share_of_segment_10(warning), hexagon_share_beyond(edge), 0.05)


@pytest.mark.parametrize("fill", [0, np.nan])
def test_a_cube_that_lacks_part_of_one_segment_names_it(db, from_centre, fill):
    edge = 6 * WIDTH / 128
    is_cut = (nearest(grid(128), CENTRES) == 9) & (from_centre.real > edge)
    (warning,) = build(db, save("cube.npy", np.where(is_cut, fill, 1.0))).warnings
    close(share_of_segment_10(warning), hexagon_share_beyond(edge), 0.06)


def test_a_cube_that_lacks_half_of_one_segment_is_refused(db, from_centre):
    is_cut = (nearest(grid(128), CENTRES) == 9) & (from_centre.real > 0)
    with pytest.raises(budget.BudgetError, match=r"cover only 5.% of segment 10"):
        build(db, save("cube.npy", np.where(is_cut, np.nan, 1.0)))


def test_zeros_that_a_cube_of_the_pupil_keeps_warn(db, from_centre):
    (warning,) = build(db, save("cube.npy", 1.0 * (apothem(from_centre) < 0.42))).warnings
    assert "taken as no motion" in warning
    (warning,) = build(db, save("cube.npy", 1.0 * (nearest(grid(128), CENTRES) != 9))).warnings
    assert "zero over much of segment 10," in warning


@pytest.mark.usefixtures("from_centre")
def test_zeros_around_a_table_warn_only_if_they_reach_the_segment(db):
    axis = np.linspace(-0.7, 0.7, 57)
    nodes = (axis + 1j * axis[:, None]).ravel()
    (warning,) = build(db, table(nodes, apothem(nodes) < 0.49)).warnings
    assert "delete those rows" in warning
    assert build(db, table(nodes, apothem(nodes) < 0.56)).warnings == []


@pytest.mark.usefixtures("from_centre")
def test_a_clamped_edge_and_a_nodal_line_are_no_padding(db):
    mesh = hexagonal_mesh()
    assert build(db, table(mesh, (0.5 - apothem(mesh)).round(6))).warnings == []
    assert build(db, table(mesh, mesh.imag)).warnings == []


@pytest.mark.usefixtures("from_centre")
@pytest.mark.parametrize("twin", ["1.0:30:20", "1:390:20", "1:30:200", "1:210:-20"])
def test_the_same_ripple_twice_is_refused(db, twin):
    with pytest.raises(budget.BudgetError, match="are the same ripple"):
        budget.build_matrix(db, "m", design="d", modes=f"ripple:1:30:20,ripple:{twin}")


@pytest.mark.usefixtures("from_centre")
def test_ripples_that_differ_are_kept(db):
    modes = "ripple:1:30:20,ripple:1:30:110,ripple:1:210:20,ripple:2:30:20"
    assert budget.build_matrix(db, "m", design="d", modes=modes).content["size"] == 4 * 19
