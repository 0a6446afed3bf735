"""The ground that a set of stations covers, and so the part of a field that is worth a map."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.scipy_modules import ndimage

CELLS_ACROSS = 700  # so that the narrowest rim is some ten cells wide
PINHOLE = 0.003  # of the grid


def gap_and_rim(stations: Stations) -> tuple[float, float]:
    """In metres: the radius of the widest hole in the network that is mapped, and how far the map
    goes beyond the outermost stations."""
    gap = max(stations.reach, stations.diameter / 10)
    rim = max(float(np.median(stations.gaps)), stations.diameter / 50)
    return gap, min(rim, 0.7 * gap)


def footprint(points: Floats, gap: float, rim: float) -> tuple[Grid, Floats]:
    """A grid around (n, 2) map `points`, and the (rows, columns) depth of each cell in their
    footprint: negative outside, in map units like `gap` and `rim`.

    The footprint is what a disc of radius `gap` cannot sweep while it keeps off the points, widened
    by `rim`: a morphological closing.
    """
    low, high = points.min(axis=0) - 1.1 * gap, points.max(axis=0) + 1.1 * gap
    cell = float((high - low).max()) / CELLS_ACROSS
    grid = Grid.covering((low[0], low[1], high[0], high[1]), cell, np.inf)
    columns, rows = np.rint(grid.from_map(points[:, 0], points[:, 1])).astype(np.intp)
    empty = np.ones(grid.shape, bool)
    empty[rows, columns] = False
    near = np.asarray(ndimage.distance_transform_edt(empty, cell)) <= gap
    if rim == gap:  # a pinhole among the stations would look like a fault of the print
        holes, _ = ndimage.label(~near)
        near |= (np.bincount(holes.ravel()) < PINHOLE * grid.size)[holes] & (holes != holes[0, 0])
    inwards, outwards = (ndimage.distance_transform_edt(side, cell) for side in (near, ~near))
    depth = np.subtract(inwards, outwards) - (gap - rim)
    return grid, ndimage.gaussian_filter(depth, 1.5)
