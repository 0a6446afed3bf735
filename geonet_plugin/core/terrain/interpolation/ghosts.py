"""Extrapolated nodes beyond the data, so that border cells are cells like any other."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.terrain.interpolation.flats import widened

REACH = 3


def with_ghosts(nodes: Floats, flat: Mask, degree: int) -> Floats:
    """Two rings of ghosts around the data, exact on polynomials of `degree` (1 or 2).

    The outermost `REACH` nodes of the array get none.
    """
    known = ~np.isnan(nodes)
    inner = np.zeros_like(known)
    inner[REACH:-REACH, REACH:-REACH] = True
    if known.all():
        return nodes
    nodes = nodes.copy()
    for _ in range(2):
        wide = widened(known)
        ring = np.flatnonzero(wide & ~known & inner)
        # Ghosts that the data alone cannot place well get a second chance from the others.
        for least in (degree, 0):
            nodes.put(ring, _extrapolated(nodes, flat, ring, range(degree, least - 1, -1)))
            ring = ring[np.isnan(nodes.take(ring))]
        known = wide
    return nodes


def _extrapolated(nodes: Floats, flat: Mask, ghosts: Indices, degrees: range) -> Floats:
    """By the highest degree that the neighbours allow, along the axes rather than diagonals."""
    width = nodes.shape[1]
    steps = np.array([[1, -1, width, -width], [width + 1, width - 1, 1 - width, -1 - width]])
    near, middle, far = (nodes.take(ghosts + n * steps[..., None]) for n in (1, 2, 3))
    on_flat = flat.take(ghosts + steps[..., None])
    by_degree = (near, near + (near - middle), far + 3 * (near - middle))
    result = np.full(len(ghosts), np.nan)
    for degree in degrees:
        for estimates in np.where(on_flat, near, by_degree[degree]):
            result = np.where(np.isnan(result), _mean(estimates), result)
    return result


def _mean(estimates: Floats) -> Floats:
    """Of the numbers in each column. Equal numbers give exactly that number."""
    least = np.fmin.reduce(estimates, axis=0)
    count = np.maximum((~np.isnan(estimates)).sum(axis=0), 1)
    return least + np.nansum(estimates - least, axis=0) / count
