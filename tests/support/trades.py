"""A small trade over the number of rings."""

from tests.helpers import small_design, write

RINGS = 'designs = ["small.toml"]\ntargets = [1e-10, 1e-3]\n[vary]\n"aperture.rings" = {}\n'


def rings(values):
    small_design("small.toml")
    return write("trade.toml", RINGS.format(values))
