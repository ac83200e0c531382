"""Where a coronagraph's floor comes from, and what must be said wherever it is shown. Free of NumPy."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class FloorSource:
    """A floor is computed from the optics, or assumed: wavefront control is taken to reach it."""

    noun: str  # what to call it in a sentence
    remark: str = ""  # follows its value
    caveats: tuple[str, ...] = ()  # that every result which rests on it must carry
    warning: str = ""  # with a gap for its value

    def warnings(self, floor: float) -> list[str]:
        """What to tell whoever computes with a floor of this contrast."""
        return [self.warning.format(floor=floor)] if self.warning else []


COMPUTED = FloorSource(noun="floor")
ASSUMED = FloorSource(
    noun="assumed floor",
    remark=" (assumed)",
    caveats=("ASSUMED floor",),
    warning=(
        "The floor of {floor:.4g} is assumed, not computed: wavefront control must reach it. Checks against exact "
        "optics cover only the light that the errors add."
    ),
)


def floor_source(is_assumed: bool | None) -> FloorSource:
    """From the flag under which files and the database keep it."""
    return ASSUMED if is_assumed else COMPUTED


def assumed_floor_warning(floor: float) -> str:
    return (
        f"The floor of {floor:.4g} is assumed, not computed: wavefront control must reach it. Checks against exact "
        "optics cover only the light that the errors add."
    )
