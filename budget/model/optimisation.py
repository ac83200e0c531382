"""What an optimised apodizer reached."""

from dataclasses import dataclass

_NOTABLY_HIGHER = 1.1


@dataclass(frozen=True, kw_only=True)
class Optimisation:
    """Both floors are measured by propagation through the design's own masks."""

    floor: float  # at the design's wavelengths
    wavelengths: int
    checked_floor: float  # at more wavelengths than it was optimised for, where there is a band
    checked_wavelengths: int
    throughput: float
    symmetry: str

    def band_warnings(self) -> list[str]:
        """A mask can be darker at a few wavelengths than between them."""
        if self.checked_floor <= _NOTABLY_HIGHER * self.floor:
            return []
        return [
            f"The design's {self.wavelengths} wavelengths understate its floor: {self.floor:.3g}, against "
            f"{self.checked_floor:.3g} on {self.checked_wavelengths}, so tolerances come out too loose. Add it again "
            f"with light.samples = {self.checked_wavelengths}."
        ]

    def notes(self) -> list[str]:
        floors = f"floor {self.floor:.3g} at one wavelength"
        if self.wavelengths > 1:
            floors = (
                f"floor {self.floor:.3g} on the design's {self.wavelengths} wavelengths "
                f"and {self.checked_floor:.3g} on {self.checked_wavelengths}"
            )
        return [
            f"Optimised apodizer: {floors}, throughput {self.throughput:.3f}; mirror symmetry: {self.symmetry}.",
            "It is a grey mask for trades, not a flight design.",
        ]
