"""Regenerates the broadband example apodizers: `python scripts/make_apodizers.py [narrow medium wide]`."""

import gzip
import io
import sys

import numpy as np
from astropy.io import fits

from budget.formats.design_files import EXAMPLE, EXAMPLES
from budget.formats.files.sources import Source
from budget.formats.spec_files import read_spec_file
from budget.optics.render import rendering_of
from budget.workflows.designs.adding import read_design

DESIGN_FLOOR = 3e-11
LEVELS = 2**15 - 1


def make(name: str) -> None:
    settings = read_spec_file(Source(EXAMPLES / f"{name}-broadband.toml"))
    target = EXAMPLES / f"{settings['coronagraph']['apodizer'].removeprefix(EXAMPLE)}.fits.gz"
    settings["coronagraph"] |= {"apodizer": "optimised", "design_floor": DESIGN_FLOOR}
    rendering = rendering_of(read_design(settings, EXAMPLES))

    image = fits.PrimaryHDU(np.round(rendering.design.arrays["apodizer"] * LEVELS).astype(np.int16))
    image.header["BSCALE"] = 1 / LEVELS
    image.header["OBJECT"] = "pastis-budget example apodizer"
    file = io.BytesIO()
    image.writeto(file)
    target.write_bytes(gzip.compress(file.getvalue(), mtime=0))
    print(target.name, rendering.optimisation, *rendering.warnings, flush=True)


if __name__ == "__main__":
    for each in sys.argv[1:] or ("narrow", "medium", "wide"):
        make(each)
