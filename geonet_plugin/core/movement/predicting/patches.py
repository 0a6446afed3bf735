"""Compact patches of places, over which a smooth function follows from a few of its values."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.scipy_modules import linalg

DEGREE = 11
ANCHORS = (DEGREE + 1) * (DEGREE + 2) // 2


def split(positions: Floats, most: int) -> list[Indices]:
    """Rows of (n, 3) positions in compact groups of at most `most`, by halving the longest side."""
    pending = [np.arange(len(positions))]
    patches: list[Indices] = []
    axes = np.ascontiguousarray(positions.T)  # numpy reduces long rows faster than short ones
    while pending:
        rows = pending.pop()
        if len(rows) > most:
            places = axes.take(rows, axis=1)
            along = places[np.ptp(places, axis=1).argmax()]
            pending += np.array_split(rows[np.argpartition(along, len(rows) // 2)], 2)
        elif len(rows):
            patches.append(rows)
    return patches


def interpolation(positions: Floats) -> tuple[Indices, Floats]:
    """Rows `anchors` and a matrix `mix` with f(positions) ≈ mix @ f(positions[anchors]).

    Row pivoting picks the anchors (discrete Leja points), whatever the patch's shape.
    """
    centred = positions - positions.mean(axis=0)
    flat = centred @ np.linalg.eigh(centred.T @ centred)[1][:, 1:]
    flat /= np.maximum(np.abs(flat).max(axis=0), 1e-9)
    across, along = (np.polynomial.chebyshev.chebvander(axis, DEGREE) for axis in flat.T)
    total, second = np.tril_indices(DEGREE + 1)
    lower = linalg.lu(along[:, total - second] * across[:, second], permute_l=True)[0]
    # A pivot row ends in its unit diagonal entry, with only zeros after it.
    last = ANCHORS - 1 - (lower[:, ::-1] != 0).argmax(axis=1)
    anchors = ((lower == 1) & (last[:, None] == np.arange(ANCHORS))).argmax(axis=0)
    return anchors, product(lower, np.linalg.inv(lower[anchors]))
