"""The nearest among a set of points."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.scipy_modules import spatial


def nearest(
    known: Floats, places: Floats, count: int, within: float = np.inf
) -> tuple[Floats, Indices]:
    """Distances to the `count` nearest known points, and their rows: both (places, count), nearest
    first. Where too few lie `within` reach, the rest have inf and the row len(known)."""
    ranks = list(range(1, count + 1))
    distances, rows = spatial.cKDTree(known).query(places, ranks, distance_upper_bound=within)
    return np.asarray(distances), np.asarray(rows)


def far_from_the_rest(places: Floats) -> Mask:
    """(n,): the few of (n, 2 or 3) places that lie farther from the others than those spread."""
    radius = np.linalg.norm(places - np.median(places, axis=0), axis=1)
    outer = np.sort(radius)[-max(len(places) // 20, 1) - 1 :]
    jumps = np.flatnonzero((outer[1:] > 3 * outer[:-1]) & (outer[:-1] > 0))
    return radius > (outer[jumps[0]] if len(jumps) else np.inf)
