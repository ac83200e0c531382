"""Built matrices against HCIPy, used here directly and in physical units."""

import hcipy
import numpy as np
import pytest

import budget
from budget.optics.build import field_model
from budget.optics.exact import PistonForm
from budget.optics.modes import LocalModes
from budget.workflows.loading import fetch_design
from tests.helpers import LYOT, close, close_in_norm, save, small_design, stored_arrays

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
    grid = hcipy.make_pupil_grid(96, 6.0)
    angle = 500e-9 / 6.0
    image = hcipy.make_uniform_grid([41, 41], [41 * angle / 2] * 2)
    radius = np.hypot(image.x, image.y) / angle
    theta = np.degrees(np.arctan2(image.y, image.x))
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
    stop = hcipy.Apodizer(field("lyot_stop"))
    camera = hcipy.FraunhoferPropagator(grid, image)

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
    rng = np.random.default_rng(1)
    x = np.linspace(-1, 1, 96)
    save("taper.npy", np.exp(-3 * (x**2 + 1.3 * x[:, None] ** 2)))
    save("phase.npy", 2 * np.sin(17 * x + 9 * x[:, None]) + rng.normal(size=(96, 96)))
    save("amplitude.npy", 1 + 0.02 * np.cos(14 * x - 11 * x[:, None]))
    light = "bandwidth = '20%'\nsamples = 3\n" * broad + STATIC * static
    budget.add_design(
        db, "d", small_design("d.toml", CORONAGRAPHS[kind], f"angles = {angles}" if angles else "", light)
    )
    floor = budget.build_matrix(db, "m", design="d", modes="piston,tilt").content["floor"]
    design = fetch_design(db, "d")[1]
    stored = stored_arrays(db, "m")
    modes = LocalModes(design, ["piston", "tilt"])
    matrix = stored["matrix"] * 1e-6
    linear = stored.get("linear", np.zeros(38)) * 1e-3
    truth = hcipy_contrast(design.arrays, kind, angles, [450e-9, 500e-9, 550e-9] if broad else [500e-9])
    if static or "ideal" not in kind:
        close(floor, truth(np.zeros((96, 96))), 1e-8)
    else:
        assert floor < 1e-25
    assert linear.any() == bool(angles or static or kind == "vortex")
    for a in rng.normal(size=(2, 38)) * 5:
        wavefront = modes.wavefront(a)
        plus = truth(wavefront)
        minus = truth(-wavefront)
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
