"""Where a coronagraph's floor comes from, and what must be said wherever it is shown. Free of NumPy."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class FloorSource:
    """A floor is computed from the optics, or assumed: wavefront control is taken to reach it."""

    noun: str  # what to call it in a sentence
    origin: str
    mark: str = ""  # the one word that every result which rests on it must carry
    condition: str = ""  # on which such a result holds
    warning: str = ""  # with a gap for its value
    is_set_by_masks: bool = True

    @property
    def caveats(self) -> list[str]:
        """The mark as a phrase, or nothing."""
        return [f"{self.mark} floor"] if self.mark else []

    def marked(self, text: str) -> str:
        """The `text` of a floor's value or heading, followed by the mark if there is one."""
        return f"{text} ({self.mark})" if self.mark else text

    def warnings(self, floor: float) -> list[str]:
        """What to tell whoever computes with a `floor` of this contrast."""
        return [self.warning.format(floor=floor)] if self.warning else []


COMPUTED = FloorSource(noun="floor", origin="From the matrix")
ASSUMED = FloorSource(
    noun="assumed floor",
    origin="ASSUMED, not computed",
    mark="ASSUMED",
    is_set_by_masks=False,
    condition="Wavefront control must reach it",
    warning=(
        "The floor of {floor:.4g} is assumed, not computed: wavefront control must reach it. Checks against exact "
        "optics cover only the light that the errors add."
    ),
)


def floor_source(is_assumed: bool | None) -> FloorSource:
    """The source of a floor, from the flag `is_assumed` under which files and the database keep it."""
    return ASSUMED if is_assumed else COMPUTED
