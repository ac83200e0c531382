"""Facts about the built-in telescopes that are needed without rendering them."""

# The diameters by which HCIPy normalises these apertures, in metres.
DIAMETERS = {
    "luvoir-a": 15.0, "luvoir-b": 8.0, "jwst": 6.603464, "keck": 10.95, "hicat": 0.019725,
    "elt": 39.14634, "tmt": 30.0, "gmt": 25.448, "eac2": 6.0,
}  # fmt: skip

_FIRST_FAULTS = {
    "eac2": "has its petals' centres on their inner edge",
    "keck": "has gaps ten times too wide",
    "hicat": "has its centres 1.8 % too close together",
}


def first_geometry_fault(builtin: str | None, diameter: float) -> str | None:
    """What the first edition of the rules got wrong about an aperture, if anything."""
    if builtin in _FIRST_FAULTS:
        return _FIRST_FAULTS[builtin]
    if builtin in DIAMETERS and diameter != DIAMETERS[builtin]:
        return "is padded to its diameter instead of scaled to it"
    return None
