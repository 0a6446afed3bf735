"""Large dense factors, a panel at a time: one call to LAPACK could not be cancelled for seconds."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, slices
from geonet_plugin.core.progress import Progress, reporting
from geonet_plugin.core.scipy_modules import blas, lapack

PANEL = 768  # columns: fewer are slower, more make a cancellation wait


def panels(count: int, progress: Progress) -> Iterator[slice]:
    """The slices of `count` columns, with the share done reported before each."""
    return reporting(list(slices(count, PANEL)), progress)


def pivot_order(matrix: Floats, progress: Progress) -> Indices:
    """The rows of a tall matrix in the order in which Gauss's elimination takes them."""
    order, rest = np.arange(len(matrix)), matrix
    for panel in panels(matrix.shape[1], progress):
        size = panel.stop - panel.start
        factor, swaps, _ = lapack.dgetrf(rest[:, :size])
        moved = lapack.dlaswp(np.arange(len(rest), dtype=float)[:, None], swaps)[:, 0].astype(int)
        order[panel.start :] = order[panel.start :][moved]
        if panel.stop < matrix.shape[1]:
            upper = blas.dtrsm(1.0, factor[:size], rest[moved[:size], size:], lower=1, diag=1)
            below = rest[moved[size:], size:].T
            rest = blas.dgemm(-1.0, upper, factor[size:], 1.0, below, 1, 1, overwrite_c=1).T
    return order


def add_gram(lower: Floats, rows: Floats, sign: float, progress: Progress) -> Floats:
    """The lower triangle of `lower` + sign · rows · rowsᵀ, in the place of a column-major one."""
    for panel in panels(rows.shape[1], progress):
        lower = blas.dsyrk(sign, rows[:, panel], 1.0, lower, lower=1, overwrite_c=1)
    return lower


def cholesky(lower: Floats, progress: Progress) -> Floats:
    """In the place of a column-major lower triangle. Raises LinAlgError like numpy's."""
    for panel in panels(len(lower), progress):
        size, column = panel.stop - panel.start, np.array(lower[panel.start :, panel], order="F")
        for earlier in slices(panel.start, PANEL):
            done = np.asfortranarray(lower[panel.start :, earlier])
            column = blas.dgemm(-1.0, done, done[:size], 1.0, column, trans_b=1, overwrite_c=1)
        corner, failed = lapack.dpotrf(column[:size], lower=1, clean=1)
        if failed:
            raise np.linalg.LinAlgError
        lower[: panel.start, panel], lower[panel, panel] = 0, corner
        if len(column) > size:
            lower[panel.stop :, panel] = blas.dtrsm(
                1.0, corner, column[size:], side=1, lower=1, trans_a=1
            )
    return lower


def solved(lower: Floats, right: Floats, progress: Progress) -> Floats:
    """lower⁻¹ · right."""
    found = np.empty(right.shape, order="F")
    for panel in reporting(list(slices(right.shape[1], PANEL // 2)), progress):
        found[:, panel] = blas.dtrsm(1.0, lower, right[:, panel], lower=1)
    return found
