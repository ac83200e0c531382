"""Shared type names."""

from collections.abc import Callable
from typing import Any, TypeAlias

from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
# From aberration vectors in pm, of shape (count, rows), to the contrast of each.
Contrasts: TypeAlias = Callable[[Array], Array]
