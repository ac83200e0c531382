"""`budget design export`."""

from pathlib import Path

import numpy as np
from astropy.io import fits

from tests.helpers import LYOT, close, save, small_design, stored_arrays, write

FROM_EXPORT = """
[aperture]
diameter = "{DIAMETER} m"
pupil = "masks.fits[PUPIL]"
segments = "masks.fits[SEGMENTS]"
centres = "masks.fits[CENTRES]"
[coronagraph]
type = "{CORONAGR}"
apodizer = "masks.fits[APODIZER]"
lyot_stop = "masks.fits[LYOT_STOP]"
mask_radius = {MASKRAD}
mask_pixels = {MASKPIX}
[static]
phase = "masks.fits[STATIC_PHASE]"
[dark_hole]
inner = {INNER}
outer = {OUTER}
sampling = 2
[light]
wavelength = "{WAVELEN} m"
"""


def test_exported_masks_make_the_same_matrix(cli, db):
    random = np.random.default_rng(0)
    save("apodizer.npy", random.uniform(0.5, 1, (96, 96)))
    save("phase.npy", random.normal(size=(96, 96)))
    static = '[static]\nphase = "phase.npy"\nphase_unit = "nm"'
    cli("design", "add", "Größe", small_design(coronagraph=f'{LYOT}\napodizer = "apodizer.npy"', light=static))
    assert cli("design", "export", "Größe", "masks.fits")["ref"] == "Größe@1"
    cli("design", "add", "again", write("again.toml", FROM_EXPORT.format(**fits.getheader("masks.fits"))))
    for name in ("Größe", "again"):
        cli("matrix", "build", f"{name}-m", "--design", name, "--modes", "piston,tip")
    for role in ("matrix", "linear", "centres"):
        close(stored_arrays(db, "again-m")[role], stored_arrays(db, "Größe-m")[role])


def test_masks_that_a_design_lacks_are_open(cli):
    design = Path(small_design(coronagraph='type = "vortex"\ncharge = 6', dark_hole="assumed_floor = 1e-11"))
    _, rest = design.read_text().split("pixels")
    cli("design", "add", "d", write("d.toml", f'[aperture]\nbuiltin = "jwst"\npixels{rest}'))
    cli("design", "export", "d", "masks.fits")
    with fits.open("masks.fits") as parts:
        assert [part.name for part in parts[1:]] == ["PUPIL", "APODIZER", "LYOT_STOP", "SEGMENTS", "CENTRES"]
        assert (parts["APODIZER"].data == 1).all()
        assert (parts["LYOT_STOP"].data == 1).all()
        assert parts["SEGMENTS"].data.max() == 18
        assert parts["CENTRES"].data["NAME"][0] == "A1"
        assert (parts[0].header["CHARGE"], parts[0].header["ASSUMED"]) == (6, 1e-11)


def test_refusals(cli, built):
    cli.refused("design", "export", "d", "masks.png", saying=".fits")
    cli.refused("design", "export", "built", "masks.fits", saying="not a design")
    cli.refused("design", "export", "d", write("masks.fits", "mine"), saying="--force")
    assert Path("masks.fits").read_text() == "mine"
    cli("design", "export", "d", "masks.fits", "--force")
    assert fits.getdata("masks.fits", "PUPIL").shape == (96, 96)
