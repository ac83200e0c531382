"""Fields from another simulator, as they are kept with their matrix."""

from dataclasses import dataclass

from budget.model.types import Array


@dataclass(frozen=True)
class KeptFields:
    """At one wavelength, and over the root of the peak."""

    parts: Array  # (1 + rows, pixels, 2): the real and imaginary parts of the unaberrated field, then of each per pm
    places: Array | None  # (2, pixels): x and y in λ/D, where the image's scale is known
    extent: Array | None  # the least and the largest radius that a zone may have
