"""What a run judges, and where: raw contrast or its stability, over the dark hole or by zone. Free of NumPy."""

from dataclasses import dataclass

CONTRAST = "contrast"  # the unit, unless a budget names another
STABILITY = "stability"
METRICS = (CONTRAST, STABILITY)
APPROXIMATE = (
    "The stability is APPROXIMATE: this matrix has no fields, so it is √(2 (c0 + tr MA) tr MC + 2 (tr MC)²), which "
    "can be low by a factor of two or more. For the exact one, build the matrix from a design or import its fields."
)


@dataclass(frozen=True)
class Zone:
    """The annulus inner < r ≤ outer of the dark hole, in λ/D."""

    inner: float
    outer: float

    @property
    def name(self) -> str:
        return f"{self.inner:g}-{self.outer:g}"
