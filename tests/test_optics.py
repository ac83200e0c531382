"""Built matrices against HCIPy, used here directly and in physical units."""

import subprocess
import sys
import tomllib
from pathlib import Path

import hcipy
import numpy as np
import pytest
from astropy.io import fits

import budget
from budget.model.geometry import pitch, ring_numbers
from budget.model.labels import mode_names
from budget.model.telescopes import DIAMETERS
from budget.optics.build import field_model
from budget.optics.condensed import Condensed
from budget.optics.exact import PistonForm
from budget.optics.gram import gram
from budget.optics.modes import LocalModes
from budget.optics.render import render
from budget.optics.tuned import TunedPropagator
from budget.workflows.designs.parsing import read_design
from budget.workflows.loading import fetch_design
from tests.helpers import LYOT, close, close_in_norm, command, save, small_design, stored_arrays, write

CORONAGRAPHS = {
    "lyot": LYOT,
    "apodized": LYOT + '\napodizer = "taper.npy"',
    "vortex": 'type = "vortex"\ncharge = 4\nlyot_outer = 0.7',
    "ideal-2": 'type = "ideal"',
    "ideal-4": 'type = "ideal"\norder = 4',
    "shaped": 'type = "shaped_pupil"\napodizer = "taper.npy"',
}
STATIC = '[static]\nphase = "phase.npy"\nphase_unit = "nm"\namplitude = "amplitude.npy"'


def hcipy_contrast(arrays, kind, angles, band):
    """The contrast of a wavefront in pm, for the small design."""
    grid, angle = hcipy.make_pupil_grid(96, 6.0), 500e-9 / 6.0
    image = hcipy.make_uniform_grid([41, 41], [41 * angle / 2] * 2)
    radius, theta = np.hypot(image.x, image.y) / angle, np.degrees(np.arctan2(image.y, image.x))
    hole = (radius > 4 + 1e-9) & (radius <= 10 + 1e-9)
    if angles:
        hole &= np.cos(np.radians(theta - np.mean(angles))) >= np.cos(np.radians(np.ptp(angles) / 2)) - 1e-9

    def field(role, default=1.0):
        return hcipy.Field(np.broadcast_to(arrays.get(role, default), (96, 96)).ravel(), grid)

    plane = hcipy.make_pupil_grid(64, 8 * angle)
    mask = 1 - hcipy.evaluate_supersampled(hcipy.make_circular_aperture(8 * angle), plane, 8)
    coronagraph = {
        "lyot": lambda: hcipy.LyotCoronagraph(grid, mask),
        "apodized": lambda: hcipy.LyotCoronagraph(grid, mask),
        "vortex": lambda: hcipy.VortexCoronagraph(grid, 4),
        "ideal-2": lambda: hcipy.PerfectCoronagraph(field("pupil"), 2),
        "ideal-4": lambda: hcipy.PerfectCoronagraph(field("pupil"), 4),
        "shaped": lambda: hcipy.Apodizer(field("none")),
    }[kind]()
    stop, camera = hcipy.Apodizer(field("lyot_stop")), hcipy.FraunhoferPropagator(grid, image)

    def contrast(wavefront):
        values = []
        for wavelength in band:
            lit = field("pupil") * field("apodizer") * field("static_amplitude")
            lit = lit * np.exp(2j * np.pi * field("static_phase", 0.0) * 1e-12 / wavelength)
            peak = camera(stop(hcipy.Wavefront(lit, wavelength))).intensity.max()
            aberrated = hcipy.Wavefront(lit * np.exp(2j * np.pi * wavefront.ravel() * 1e-12 / wavelength), wavelength)
            values.append(camera(stop(coronagraph(aberrated))).intensity[hole].mean() / peak)
        return float(np.mean(values))

    return contrast


@pytest.mark.parametrize(
    ("kind", "angles", "broad", "static"),
    [
        *((kind, None, False, False) for kind in CORONAGRAPHS),
        ("lyot", [-90, 90], False, False),
        ("apodized", [150, 215], True, False),
        ("lyot", None, True, True),
        ("shaped", [20, 70], False, True),
        ("ideal-2", [0, 180], True, True),
        ("vortex", [-30, 45], False, False),
    ],
)
def test_model_predicts_full_propagation(db, kind, angles, broad, static):
    rng, x = np.random.default_rng(1), np.linspace(-1, 1, 96)
    save("taper.npy", np.exp(-3 * (x**2 + 1.3 * x[:, None] ** 2)))
    save("phase.npy", 2 * np.sin(17 * x + 9 * x[:, None]) + rng.normal(size=(96, 96)))
    save("amplitude.npy", 1 + 0.02 * np.cos(14 * x - 11 * x[:, None]))
    light = "bandwidth = '20%'\nsamples = 3\n" * broad + STATIC * static
    budget.add_design(
        db, "d", small_design("d.toml", CORONAGRAPHS[kind], f"angles = {angles}" if angles else "", light)
    )
    floor = budget.build_matrix(db, "m", design="d", modes="piston,tilt").content["floor"]
    design, stored = fetch_design(db, "d")[1], stored_arrays(db, "m")
    modes, matrix, linear = (
        LocalModes(design, ["piston", "tilt"]),
        stored["matrix"] * 1e-6,
        stored.get("linear", np.zeros(38)) * 1e-3,
    )
    truth = hcipy_contrast(design.arrays, kind, angles, [450e-9, 500e-9, 550e-9] if broad else [500e-9])
    if static or "ideal" not in kind:
        close(floor, truth(np.zeros((96, 96))), 1e-8)
    else:
        assert floor < 1e-25
    assert linear.any() == bool(angles or static or kind == "vortex")
    for a in rng.normal(size=(2, 38)) * 5:
        wavefront = modes.wavefront(a)
        plus, minus = truth(wavefront), truth(-wavefront)
        if linear.any():
            close((plus - minus) / 2, linear @ a, 1e-5)
        # The model leaves out the floor's interference with −φ²/2, which is large on these shallow floors. That
        # term does not change sign with the amplitude's phase, so an amplitude ripple of the same size cancels it.
        ripple = (truth(1j * wavefront) + truth(-1j * wavefront)) / 2 - floor
        close(((plus + minus) / 2 - floor + ripple) / 2, a @ matrix @ a, 1e-5)
    pistons = LocalModes(design, ["piston"])
    large = rng.normal(size=(1, 19)) * 40_000
    close(PistonForm(pistons).contrasts(large), truth(pistons.wavefront(large[0])), 1e-8)
    if kind in ("lyot", "apodized", "shaped"):
        plain = field_model(modes, plain=True)
        close_in_norm(matrix, plain.matrix)
        close(floor, plain.floor)


@pytest.mark.parametrize(("pixels", "mask_pixels", "sampling"), [(97, 25, 2.5), (41, 64, 1), (160, 151, 3)])
def test_tuned_path_equals_hcipy_on_odd_and_coarse_grids(pixels, mask_pixels, sampling):
    settings = tomllib.loads(Path(small_design(dark_hole="angles = [10, 200]")).read_text())
    settings["aperture"]["pixels"], settings["dark_hole"]["sampling"] = pixels, sampling
    settings["coronagraph"]["mask_pixels"] = mask_pixels
    modes = LocalModes(render(read_design(settings, Path()))[0], ["piston", "defocus"])
    tuned, plain = field_model(modes), field_model(modes, plain=True)
    close(tuned.floor, plain.floor)
    close_in_norm(tuned.matrix, plain.matrix)
    close_in_norm(tuned.linear, plain.linear)


def test_the_condensed_path_for_many_modes_equals_hcipy():
    x = np.linspace(-1, 1, 96)
    save("stop.npy", np.hypot(x - 0.1, 1.2 * x[:, None] + 0.2) < 0.7)  # with no symmetry to hide a slip
    coronagraph = LYOT.replace("lyot_outer = 0.6", 'lyot_stop = "stop.npy"')
    settings = tomllib.loads(Path(small_design(coronagraph=coronagraph)).read_text())
    settings["dark_hole"] |= {"outer": 7, "sampling": 6}
    modes = LocalModes(render(read_design(settings, Path()))[0], mode_names("1-21"))
    assert Condensed.if_cheaper(TunedPropagator(modes.design, 1.0), len(modes.labels))
    tuned, plain = field_model(modes), field_model(modes, plain=True)
    close([tuned.floor, *np.diag(tuned.matrix)], [plain.floor, *np.diag(plain.matrix)], 1e-7)
    close_in_norm(tuned.matrix, plain.matrix)


@pytest.mark.parametrize(("name", "segments"), [("design", 120), ("medium", 120), ("wide", 120), ("off-axis", 19)])
def test_example_coronagraphs_are_dark(cli, name, segments):
    cli("init")
    assert cli("design", "add", "d", f"{name}.toml")["throughput"] > 0.239
    built = cli("matrix", "build", "m", "--design", "d")
    assert built["size"] == segments
    assert built["floor"] < 5e-11
    assert not built["warnings"]
    run = cli("validate", cli("allocate", "--matrix", "m", "--target", "1e-10")["run"], "--e2e", 3, "--draws", 2000)
    assert run["e2e"]["largest_departure"] < 2e-3


def builtin(name, **aperture):
    settings = {
        "aperture": {"builtin": name, "pixels": 200, "supersampling": 1, **aperture},
        "coronagraph": {"type": "ideal"},
        "dark_hole": {"inner": 2, "outer": 8},
        "light": {"wavelength": "1um"},
    }
    design, warnings = render(read_design(settings, Path()))
    assert not warnings
    return design


@pytest.mark.parametrize(
    ("name", "rings"),
    {
        "luvoir-a": [0, 6, 12, 18, 24, 30, 30], "luvoir-b": [1, 6, 12, 18, 18], "jwst": [0, 6, 12],
        "keck": [0, 6, 12, 18], "hicat": [0, 6, 12, 18], "gmt": [1, 6], "eac": [1, 6],
        "tmt": [0, 0, 12, 18, 24, 30, 36, 42, 48, 54, 60, 66, 66, 36],
        "elt": [0, 0, 0, 0, 0, 30, 36, 42, 48, 54, 60, 66, 72, 78, 84, 90, 78, 60],
    }.items(),
)  # fmt: skip
def test_builtin_apertures(name, rings):
    design = builtin(name)
    assert np.bincount(ring_numbers(design.arrays["centres"])).tolist() == rings
    assert design.arrays["segments"].max() == sum(rings)


def from_files(db, aperture='segments = "segments.npy"', extra=""):
    arrays = stored_arrays(db, "d")
    fits.HDUList([fits.PrimaryHDU(), fits.ImageHDU(arrays["pupil"], name="THE PUPIL")]).writeto(
        "masks.fits", overwrite=True
    )
    text = Path(small_design("files.toml")).read_text().partition("[coronagraph]")[2]
    return write(
        "files.toml",
        f'[aperture]\ndiameter = "6m"\npupil = "masks.fits[THE PUPIL]"\n{aperture}\n[coronagraph]\n{extra}{text}',
    )


def test_pupil_with_a_segment_map_or_with_centres(db):
    budget.add_design(db, "d", small_design())
    arrays = stored_arrays(db, "d")
    save("segments.npy", arrays["segments"])
    save("centres.npy", arrays["centres"] * 1000)
    built = budget.build_matrix(db, "m", design="d")
    for aperture in ('segments = "segments.npy"', 'centres = "centres.npy"\ncentres_unit = "mm"'):
        budget.add_design(db, "f", from_files(db, aperture))
        assert budget.build_matrix(db, "n", design="f").arrays["matrix"] == built.arrays["matrix"]
        close_in_norm(stored_arrays(db, "f")["centres"], arrays["centres"], 3e-3)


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


@pytest.mark.parametrize("name", DIAMETERS)
def test_builtin_centres_are_where_the_pixels_are(name):
    """Struts and obscurations cut into some segments, so the fullest half of them are held to their centroids."""
    design = builtin(name, pixels=700 if name in ("elt", "tmt") else 350)
    numbers, light = design.arrays["segments"].ravel(), design.arrays["pupil"].ravel()
    areas = np.bincount(numbers, light)[1:]
    sums = [np.bincount(numbers, light * place.ravel())[1:] for place in np.meshgrid(design.axis, design.axis)]
    misses = np.hypot(*(np.column_stack(sums) / areas[:, None] - design.arrays["centres"]).T) / pitch(
        design.arrays["centres"]
    )
    assert misses.max() < 0.12
    assert np.median(misses[areas >= np.quantile(areas, 0.75)]) < 0.005


def test_eac2_petals_are_centred_on_their_centroids():
    close(np.hypot(*builtin("eac2").arrays["centres"][1:].T), 2.243, 1e-3)


def test_a_diameter_scales_a_named_telescope():
    own, doubled, small = builtin("jwst"), builtin("jwst", diameter="13.206928 m"), builtin("jwst", diameter="1 m")
    assert np.array_equal(own.arrays["pupil"], doubled.arrays["pupil"])
    close_in_norm(doubled.arrays["centres"], 2 * own.arrays["centres"])
    close_in_norm(small.arrays["centres"] * 6.603464, own.arrays["centres"])


def test_keck_has_its_true_gaps():
    grid = hcipy.make_pupil_grid(200, 10.95)
    true, padded = (np.sum(hcipy.make_keck_aperture(gap_padding=padding)(grid)) for padding in (1, 10))
    assert builtin("keck").arrays["pupil"].sum() == true > 1.02 * padded


def test_fields_beyond_memory_give_the_same_product():
    rng = np.random.default_rng(0)
    fields = rng.normal(size=(10, 101)) + 1j * rng.normal(size=(10, 101))
    close_in_norm(gram(np.array_split(fields, 4), 10, memory_bytes=2500), (fields @ fields.conj().T).real, 1e-14)


def test_building_from_a_stored_lyot_design_loads_no_heavy_library(db, url):
    budget.add_design(db, "d", small_design())
    words = command(url, "matrix", "build", "m", "--design", "d")
    log = subprocess.run(
        [sys.executable, "-X", "importtime", *words[1:]], capture_output=True, text=True, check=True
    ).stderr
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "numpy" in loaded
    assert not loaded & {"hcipy", "scipy", "astropy", "matplotlib", "pandas", "alembic"}
