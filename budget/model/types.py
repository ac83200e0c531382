"""Shared type names."""

from collections.abc import Callable
from typing import Any, TypeAlias

from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
# From aberration vectors in pm, one per row, to their contrasts.
Contrasts: TypeAlias = Callable[[Array], Array]
