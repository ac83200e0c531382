"""The time of a matrix build's own matrix products and FFTs, with nothing in between.

One build is run with `np.matmul` and SciPy's FFTs watched, and their shapes are kept. Each is then timed alone, on
operands that are already in memory. The sum is the limit for that algorithm on this machine; set-up is not in it.
"""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any
from unittest import mock

import numpy as np
from scipy import fft

from benchmarks.measure import best
from budget.model.types import Array


@dataclass(frozen=True)
class _Product:
    left: tuple[int, ...]
    right: tuple[int, ...]
    dtype: np.dtype[Any]
    is_symmetric: bool  # a matrix with its own transpose, which takes half the work

    def task(self) -> Callable[[], object]:
        left = np.ones(self.left, self.dtype)
        right = left.T if self.is_symmetric else np.ones(self.right, self.dtype)
        return partial(np.matmul, left, right, out=left @ right)


@dataclass(frozen=True)
class _Transform:
    shape: tuple[int, ...]
    axis: int

    def task(self) -> Callable[[], object]:
        return partial(fft.fft, np.zeros(self.shape, complex), axis=self.axis, overwrite_x=True)


def _calls_of(build: Callable[[], object]) -> Counter[_Product | _Transform]:
    calls: Counter[_Product | _Transform] = Counter()
    matmul = np.matmul

    def watched_product(left: Array, right: Array, **options: Any) -> Any:
        calls[_Product(left.shape, right.shape, np.result_type(left, right), np.may_share_memory(left, right))] += 1
        return matmul(left, right, **options)

    def watched_transform(transform: Callable[..., Array], *arguments: Any, axis: int, **options: Any) -> Array:
        result = transform(*arguments, axis=axis, **options)
        calls[_Transform(result.shape, axis)] += 1
        return result

    forward = partial(watched_transform, fft.fft)
    backward = partial(watched_transform, fft.ifft)
    with mock.patch.object(np, "matmul", watched_product), mock.patch.multiple(fft, fft=forward, ifft=backward):
        build()
    assert calls, "the build made no product through np.matmul"
    return calls


def products_alone(build: Callable[[], object]) -> float:
    """In seconds."""
    return sum(count * best(call.task(), repeats=7)[0] for call, count in _calls_of(build).items())
