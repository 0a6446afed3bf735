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
            if not len(ring):
                break
        known = wide
    return ground.nodes


class _Ground(NamedTuple):
    measured: Floats
    nodes: Floats  # with the ghosts so far
    flat: Mask
    limits: Floats | None


def _extrapolated(ground: _Ground, ghosts: Indices, degrees: range) -> Floats:
    """By the highest degree that the neighbours allow, along the axes rather than diagonals."""
    _, nodes, flat, limits = ground
    width = nodes.shape[1]
    steps = np.array([[1, -1, width, -width], [width + 1, width - 1, 1 - width, -1 - width]])
    steps = steps[..., None]
    near, middle, far = (nodes.take(ghosts + n * steps) for n in (1, 2, 3))
    by_degree = [near, near + (near - middle), far + 3 * (near - middle)]
    if limits is not None:
        kinds, ways, numbers = at = np.nonzero(~np.isnan(by_degree[1]))
        ahead, across = steps[kinds, ways, 0], steps[kinds, (ways + 2) % 4, 0]
        share, beside = _beside_walls(ground, limits, ghosts[numbers], ahead, across)
        for plain in by_degree[1:]:
            plain[at] += share * (beside - plain[at])
    on_flat = flat.take(ghosts + steps)
    result = np.full(len(ghosts), np.nan)
    for degree in degrees:
        for estimates in np.where(on_flat, near, by_degree[degree]):
            result = np.where(np.isnan(result), _mean(estimates), result)
    return result


def _beside_walls(
    ground: _Ground, limits: Floats, ghosts: Indices, ahead: Indices, across: Indices
) -> tuple[Floats, Floats]:
    """Both (ghosts,): a wall's share in the bends ahead of each, and the height that the ground
    alone would give it. The wall may cross that line, or run along it through the nearest node."""
    places = ghosts + np.outer(np.arange(1, REACH + 1), ahead)
    # The farthest is never a ghost, which keeps the halo small.
    line = np.vstack([ground.nodes.take(places[:-1]), ground.measured.take(places[-1])])
    left, right = (ground.nodes.take(places[:2] + side) for side in (across, -across))
    bends = np.abs([*np.diff(line, 2, axis=0), left[0] - 2 * line[0] + right[0]])
    rise = ground_rise(*-np.diff(line, axis=0), left[0] - left[1], right[0] - right[1])
    return wall_share(np.fmax.reduce(bends), limits.take(places[1])), line[0] + rise


def _mean(estimates: Floats) -> Floats:
    """Of the numbers in each column. Equal numbers give exactly that number."""
    least = np.fmin.reduce(estimates, axis=0)
    count = np.maximum((~np.isnan(estimates)).sum(axis=0), 1)
    return least + np.nansum(estimates - least, axis=0) / count
