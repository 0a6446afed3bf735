"""The kinds of array, and small idioms that numpy lacks."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

# An alias says an array's kind, and a docstring its shape and unit. Only mypy reads the hints: the
# numpy of older QGIS builds lacks them, and scipy is imported on first use.
if TYPE_CHECKING:
    from numpy.typing import ArrayLike as ArrayLike
    from numpy.typing import NDArray
    from scipy.sparse import csr_matrix
    from scipy.spatial import cKDTree
    from typing_extensions import TypeAlias

    Floats: TypeAlias = NDArray[np.floating[Any]]
    Complexes: TypeAlias = NDArray[np.complexfloating[Any, Any]]  # places or vectors in a plane
    Indices: TypeAlias = NDArray[np.integer[Any]]  # also counts and codes
    Keys: TypeAlias = NDArray[np.int64]  # wide enough for a pair of indices
    Mask: TypeAlias = NDArray[np.bool_]
    Texts: TypeAlias = NDArray[Any]  # of str, in either of numpy's two ways
    Array: TypeAlias = NDArray[Any]  # where the kind is the caller's choice
    Matrix: TypeAlias = csr_matrix[Any]
    Tree: TypeAlias = cKDTree[Any, Any]
    Numbers: TypeAlias = Floats | Indices | float  # whatever arithmetic broadcasts
    Rows: TypeAlias = Indices | Mask | slice  # a choice among the rows of a column
else:
    Floats = Complexes = Indices = Keys = Mask = Texts = Array = np.ndarray
    ArrayLike = Matrix = Tree = Numbers = Rows = Any


def slices(count: int, size: int) -> Iterator[slice]:
    """Consecutive slices of at most `size` that cover range(count)."""
    size = max(size, 1)
    return (slice(start, min(start + size, count)) for start in range(0, count, size))


def offsets_of(counts: Indices | Mask | Sequence[int]) -> Indices:
    """Where each run starts, and where the last one ends: (runs + 1,)."""
    return np.concatenate([[0], np.cumsum(counts, dtype=np.int64)])


def ranges(starts: Indices, counts: Indices) -> Indices:
    """range(start, start + count) for every pair, joined."""
    offsets = offsets_of(counts)
    return np.repeat(starts - offsets[:-1], counts) + np.arange(offsets[-1])


def pair_keys(first: Indices, second: Indices, count: int) -> Keys:
    """One number for each pair, whose second is under `count`. Indices are 32 bits wide on
    Windows, where the plain product would wrap from 46,341 on."""
    return np.asarray(first, np.int64) * count + second


def modulo(values: Floats, period: float) -> Floats:
    """As `%`, of which numpy 1.20 warns where a value is NaN."""
    with np.errstate(invalid="ignore"):
        return values % period


def round_step(least: float, mantissas: tuple[float, ...] = (1, 2, 5)) -> float:
    """The smallest round number, such as 0.2 or 500, that is at least `least`."""
    exponent = math.floor(math.log10(least))
    steps = (float(f"{mantissa}e{exponent}") for mantissa in (*mantissas, 10))
    return next(step for step in steps if step >= least * (1 - 1e-9))


def batches(sizes: Indices, most: int) -> list[slice]:
    """Consecutive slices of items, each of a total size under `most` plus that of its last."""
    groups = offsets_of(sizes)[:-1] // most
    bounds = [*np.flatnonzero(np.diff(groups, prepend=-1)).tolist(), len(sizes)]
    return [slice(start, stop) for start, stop in zip(bounds, bounds[1:])]


def as_rows(places: Complexes) -> Floats:
    """(n,) complex numbers as (n, 2) rows of their real and imaginary parts."""
    return np.column_stack([places.real, places.imag])
