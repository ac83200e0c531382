"""How a residual was made."""

from dataclasses import dataclass

from budget.model.loops.records import Band

# The roles of its parents.
DISTURBANCE = "disturbance"
LOOP = "loop"


@dataclass(frozen=True, kw_only=True)
class ResidualOrigin:
    """The contrasts are means over the dark hole, above the floor."""

    method: str = "residual"
    modes: list[str] | None = None  # that the loop controls, where it is not all
    excess: float
    bands: list[Band]
    notes: list[str]
    warnings: list[str]
