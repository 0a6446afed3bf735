"""Small array idioms that numpy lacks."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

Array = Any  # a numpy array; QGIS builds ship numpy versions whose type hints disagree
if TYPE_CHECKING:
    from numpy.typing import NDArray
    from typing_extensions import TypeAlias
Matrix = Any
Floats: TypeAlias = "NDArray[np.float64]"
Keys: TypeAlias = "NDArray[np.int64]"


def slices(count: int, size: int) -> Iterator[slice]:
    """Consecutive slices of at most `size` that cover range(count)."""
    size = max(size, 1)
    return (slice(start, min(start + size, count)) for start in range(0, count, size))


def offsets_of(counts: Array) -> Array:
    """Where each run starts, and where the last one ends."""
    return np.concatenate([[0], np.cumsum(counts, dtype=np.int64)])


def ranges(starts: Array, counts: Array) -> Array:
    """range(start, start + count) for every pair, joined."""
    offsets = offsets_of(counts)
    return np.repeat(starts - offsets[:-1], counts) + np.arange(offsets[-1])


def pair_keys(first: Array, second: Array, count: int) -> Keys:
    """One number for each pair, whose second is under `count`. Indices are 32 bits wide on
    Windows, where the plain product would wrap from 46,341 on."""
    return np.asarray(first, np.int64) * count + second


def round_step(least: float, mantissas: tuple[float, ...] = (1, 2, 5)) -> float:
    """The smallest round number, such as 0.2 or 500, that is at least `least`."""
    exponent = math.floor(math.log10(least))
    steps = (float(f"{mantissa}e{exponent}") for mantissa in (*mantissas, 10))
    return next(step for step in steps if step >= least * (1 - 1e-9))


def batches(sizes: Array, most: int) -> list[slice]:
    """Consecutive slices of items, each of a total size under `most` plus that of its last."""
    groups = offsets_of(sizes)[:-1] // most
    bounds = [*np.flatnonzero(np.diff(groups, prepend=-1)).tolist(), len(sizes)]
    return [slice(start, stop) for start, stop in zip(bounds, bounds[1:])]


def as_rows(places: Array) -> Array:
    """Complex numbers as rows of their two parts."""
    return np.column_stack([places.real, places.imag])
