"""Recognises points that were measured at the nodes of a rectangular grid."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.terrain.dem import Dem

OFF_NODE = 2e-3  # of the spacing: rounded coordinates still count as nodes
LEAST_FILL = 0.4


def as_grid(points: Floats, heights: Floats) -> Dem | None:
    """A DEM with the (n, 2) points as its nodes, at any bearing; None if they form no grid."""
    if len(points) < 4:
        return None
    distances, neighbours = nearest(points, points, 2)
    gaps = distances[:, 1]
    if not gaps.all():
        return None
    moves = (points[neighbours[:, 1]] - points) @ [1, 1j]
    usual = gaps < 1.1 * np.median(gaps)
    turn = np.exp(0.25j * np.angle(np.sum((moves[usual] / gaps[usual]) ** 4)))
    local = ((points - points[0]) @ [1, 1j]) / turn
    columns, rows = (_numbered(axis, float(np.median(gaps))) for axis in (local.real, -local.imag))
    shape = (int(rows.max()) + 1, int(columns.max()) + 1)
    if min(shape) < 2 or len(points) < LEAST_FILL * shape[0] * shape[1]:
        return None

    # A grid along the axes is kept so, even if rounding suggests a slight turn.
    design = np.column_stack([np.ones(len(points)), columns + 0.5, rows + 0.5])
    for terms in ([[1, 1, 0], [1, 0, 1]], [[1, 1, 1], [1, 1, 1]]):
        east, north = (
            np.linalg.lstsq(design * used, axis - axis[0], rcond=None)[0] * used + [axis[0], 0, 0]
            for used, axis in zip(terms, points.T)
        )
        grid = Grid(*shape, tuple(float(f"{number:.14g}") for number in (*east, *north)))
        if np.abs(np.subtract(grid.from_map(*points.T), (columns, rows))).max() <= OFF_NODE:
            nodes = np.full(shape, np.nan)
            nodes[rows, columns] = heights
            return Dem(grid, nodes.__getitem__) if np.isfinite(nodes).sum() == len(points) else None
    return None


def _numbered(positions: Floats, gap: float) -> Indices:
    """The grid line of each position, counting the lines that have no point."""
    order = np.argsort(positions)
    steps = np.diff(positions[order], prepend=positions[order[0]])
    steps[steps < gap / 2] = 0
    spacing = np.min(steps, initial=np.inf, where=steps > 0)
    numbers = np.empty(len(positions), int)
    numbers[order] = np.rint(steps / spacing).cumsum()
    return numbers
