"""Extrapolated nodes beyond the data, so that border cells are cells like any other."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.terrain.interpolation.flats import widened
from geonet_plugin.core.terrain.interpolation.walls import ground_rise, wall_share

REACH = 4


def with_ghosts(
    nodes: Floats, flat: Mask, degree: int, bend_limits: Floats | None = None
) -> Floats:
    """Two rings of ghosts around the data, exact on polynomials of `degree` (1 or 2). With
    `bend_limits`, they carry on the ground beside a wall, and not the wall's rise.

    The outermost `REACH` nodes of the array get none.
    """
    known = ~np.isnan(nodes)
    inner = np.zeros_like(known)
    inner[REACH:-REACH, REACH:-REACH] = True
    if known.all():
        return nodes
    ground = _Ground(nodes, nodes.copy(), flat, bend_limits)
    for _ in range(2):
        wide = widened(known)
        ring = np.flatnonzero(wide & ~known & inner)
        # Ghosts that the data alone cannot place well get a second chance from the others.
        for least in (degree, 0):
            ground.nodes.put(ring, _extrapolated(ground, ring, range(degree, least - 1, -1)))
            ring = ring[np.isnan(ground.nodes.take(ring))]
        known = wide
    return ground.nodes


class _Ground(NamedTuple):
    measured: Floats
    nodes: Floats  # with the ghosts so far
    flat: Mask
    limits: Floats | None


def _extrapolated(ground: _Ground, ghosts: Indices, degrees: range) -> Floats:
    """By the highest degree that the neighbours allow, along the axes rather than diagonals."""
    measured, nodes, flat, limits = ground
    width = nodes.shape[1]
    steps = np.array([[1, -1, width, -width], [width + 1, width - 1, 1 - width, -1 - width]])
    steps = steps[..., None]
    near, middle, far = (nodes.take(ghosts + n * steps) for n in (1, 2, 3))
    by_degree = [near, near + (near - middle), far + 3 * (near - middle)]
    if limits is not None:
        # A wall may cross the line from the ghost, or run along it through the nearest node.
        line = np.array([near, middle, far, measured.take(ghosts + REACH * steps)])
        across = np.roll(steps, 2, axis=1)
        left, right = (
            [nodes.take(ghosts + n * steps + side) for n in (1, 2)] for side in (across, -across)
        )
        bends = np.abs([*np.diff(line, 2, axis=0), left[0] - 2 * near + right[0]])
        share = wall_share(np.fmax.reduce(bends), limits.take(ghosts + 2 * steps))
        at = np.nonzero(share)
        pairs = (line[:2], line[1:3], line[2:], left, right)
        beside = near[at] + ground_rise(*(nearer[at] - farther[at] for nearer, farther in pairs))
        for plain in by_degree[1:]:
            plain[at] += share[at] * (beside - plain[at])
    on_flat = flat.take(ghosts + steps)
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
