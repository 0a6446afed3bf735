"""The nearest among a set of points."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.scipy_modules import spatial


def nearest(
    known: Floats, places: Floats, count: int, within: float = np.inf
) -> tuple[Floats, Indices]:
    """Distances to the `count` nearest known points, and their rows: both (places, count), nearest
    first. Where too few lie `within` reach, the rest have inf and the row len(known)."""
    ranks = list(range(1, count + 1))
    distances, rows = spatial.cKDTree(known).query(places, ranks, distance_upper_bound=within)
    return np.asarray(distances), np.asarray(rows)
