"""Designs with a pupil from files."""

import numpy as np
import tomli_w

import budget
from tests.helpers import save, write

LYOT = {"type": "lyot", "mask_radius": 4, "mask_pixels": 64, "lyot_inner": 0.1, "lyot_outer": 0.6}


def add_from_files(db, coronagraph=LYOT, diameter="6 m", dark_hole=(), **aperture):
    files = {key: save(f"{key}.npy", value) for key, value in aperture.items() if isinstance(value, np.ndarray)}
    design = {
        "aperture": {"diameter": diameter, **aperture, **files} | ({"centres_unit": "m"} if "centres" in files else {}),
        "coronagraph": coronagraph,
        "dark_hole": {"inner": 4, "outer": 10, "sampling": 2, **dict(dark_hole)},
        "light": {"wavelength": "500 nm"},
    }
    return budget.add_design(db, "f", write("f.toml", tomli_w.dumps(design)))
