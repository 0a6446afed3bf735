"""The four surface models. Each turns nodes into the Bézier control net of all their cells.

Neighbouring cells share the controls of their edge, so every model is continuous.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask, pair_keys
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.terrain.interpolation.flats import height_over_flats, widened
from geonet_plugin.core.terrain.interpolation.walls import Walls, sag
from geonet_plugin.core.text import tr

TAPS = 8  # nodes on each side in a spline's slope: the weights beyond are under 1e-5
RIM = TAPS + 2  # nodes on each side that only lend their heights to the others
INNER = np.s_[RIM:-RIM, RIM:-RIM]


@dataclass(frozen=True)
class Nodes:
    """(rows, columns) of a window, `RIM` included."""

    measured: Floats
    heights: Floats  # with ghosts
    flat: Mask
    north_up: bool
    bend_limits: Floats | None = None  # sharper bends are walls; None: nothing is

    def walls(self) -> tuple[Walls, Walls]:
        """In the rows of the heights, and in those of their transpose."""
        limits = self.bend_limits
        return (
            Walls.in_rows(self.heights, self.measured, limits),
            Walls.in_rows(self.heights.T, self.measured.T, None if limits is None else limits.T),
        )


@dataclass(frozen=True)
class Model:
    """`net` gives (degree · (rows − 1) + 1, degree · (columns − 1) + 1) controls for the inner
    nodes."""

    key: str  # in output tables
    name: str
    degree: int
    net: Callable[[Nodes], Floats]
    heeds_walls: bool = False  # whether its nodes come with `bend_limits`


def _bilinear(nodes: Nodes) -> Floats:
    return np.ascontiguousarray(nodes.heights[INNER])


def _bulges(heights: Floats, shore: Mask | None, walls: Walls) -> Floats:
    """The change of slope along each edge in x, from 3 × 3 differences with weights 1, 2, 1."""
    z = heights[RIM - 1 : 1 - RIM, RIM - 1 : 1 - RIM]
    rise = z[:, 1:] - z[:, :-1]
    change = rise[:, 2:] - rise[:, :-2]
    bulges = (change[:-2] + change[2:] + 2 * change[1:-1]) / 8
    if len(walls.rows):
        _straighten(bulges, rise[1:-1], walls)
    if shore is not None:
        # No more than the edge's rise: then no control of the cell passes its lowest or highest
        # corner, so flats stay flat and their banks do not dip past them.
        edges = np.nonzero(shore[:-1] | shore[1:])
        limit = np.abs(rise[1:-1, 1:-1][edges])
        bulges[edges] = np.clip(bulges[edges], -limit, limit)
    return bulges


def _straighten(bulges: Floats, rises: Floats, walls: Walls) -> None:
    """Takes the walls' bends out of the bulges. `rises` has one more edge at either end."""
    # A node's bend is in the two edges that meet there, and in the four beside them.
    rows = np.add.outer([-1, -1, 0, 0, 1, 1], walls.rows - RIM)
    columns = np.add.outer([-1, 0, -1, 0, -1, 0], walls.columns - RIM)
    parts = np.outer([1, 1, 2, 2, 1, 1], walls.bends / 8)
    height, width = bulges.shape
    inside = (rows >= 0) & (rows < height) & (columns >= 0) & (columns < width)
    edges, owners = np.unique(pair_keys(rows, columns, width)[inside], return_inverse=True)
    excess = np.bincount(owners, parts[inside]).astype(float)
    rows, columns = np.divmod(edges, width)
    bulges[rows, columns] += sag(excess, *(rises[rows, columns + n] for n in range(3))) - excess


def _shore_cells(flat: Mask) -> Mask:
    """Cells with a corner on a flat, and one more row and column of them on each side."""
    corners = flat[RIM - 1 : 1 - RIM, RIM - 1 : 1 - RIM]
    rows = corners[:-1] | corners[1:]
    return rows[:, :-1] | rows[:, 1:]


def _differential(nodes: Nodes, as_published: bool = False) -> Floats:
    shore = _shore_cells(nodes.flat)
    any_flat = shore.any()
    in_x, in_y = nodes.walls()
    along_x = _bulges(nodes.heights, shore[:, 1:-1] if any_flat else None, in_x)
    along_y = _bulges(nodes.heights.T, shore[1:-1].T if any_flat else None, in_y).T
    z = nodes.heights[INNER]
    net = np.empty((2 * len(z) - 1, 2 * z.shape[1] - 1))
    net[::2, ::2] = z
    net[::2, 1::2] = in_rows = (z[:, :-1] + z[:, 1:]) / 2 - along_x / 4
    net[1::2, ::2] = (z[:-1] + z[1:]) / 2 - along_y / 4
    centres = (in_rows[:-1] + in_rows[1:]) / 2 - (along_y[:, :-1] + along_y[:, 1:]) / 8
    if as_published:  # a4·y² for a4·y
        a4 = np.diff(along_x, axis=0) * (-1 if nodes.north_up else 1)
        centres += np.where(shore[1:-1, 1:-1], 0, a4 / 8)
    net[1::2, 1::2] = centres
    return net


def _spline_kernel(taps: int) -> Floats:
    """An interpolating cubic spline's slope, cut short and kept exact on quadratics."""
    distance = np.arange(1, taps + 1)
    side = (math.sqrt(3) - 2) ** distance
    side /= 2 * side @ distance
    return np.concatenate([-side[::-1], [0], side])


# Beside missing data, the widest that fits.
SLOPE_KERNELS = (_spline_kernel(TAPS), _spline_kernel(4), np.array([1, -8, 0, 8, -1]) / 12)


def _on_bends(kernel: Floats) -> Floats:
    """What a slope kernel adds to the central difference, as weights of the bends."""
    side = np.cumsum(np.cumsum(kernel[: len(kernel) // 2 - 1]))
    return np.concatenate([side, [0], -side[::-1]])


BEND_KERNELS = tuple(map(_on_bends, SLOPE_KERNELS))


def _spline_slopes(heights: Floats, missing: Mask, walls: Walls) -> Floats:
    """Along the rows, of a spline that breaks at the walls. Only measured nodes lend it their
    bends, so beside missing data it comes to plain central differences."""
    rises = np.diff(heights)
    slopes, bends = np.zeros_like(heights), np.zeros_like(heights)
    slopes[:, 1:-1], bends[:, 1:-1] = (rises[:, :-1] + rises[:, 1:]) / 2, np.diff(rises)
    at = walls.rows, walls.columns
    slopes[at] = walls.slopes(rises[walls.rows, walls.columns - 1], rises[at])
    bends[at] *= 1 - walls.shares
    bends[:, 1:-1][missing[:, :-2] | missing[:, 1:-1] | missing[:, 2:]] = np.nan
    added = ndimage.correlate1d(bends, BEND_KERNELS[0], 1, np.empty_like(bends))
    for kernel in BEND_KERNELS[1:]:
        if (unknown := np.isnan(added)).any():
            np.copyto(added, ndimage.correlate1d(bends, kernel, 1), where=unknown)
    return np.add(slopes, added, out=slopes, where=~np.isnan(added))


def _smooth(nodes: Nodes) -> Floats:
    missing, (in_x, in_y) = np.isnan(nodes.measured), nodes.walls()
    p = _spline_slopes(nodes.heights, missing, in_x)
    q = _spline_slopes(nodes.heights.T, missing.T, in_y).T
    r = _spline_slopes(p.T, widened(missing).T, in_y).T  # beside a gap, p rests on ghosts
    p, q, r = p / 3, q / 3, r / 9

    # Beside a flat, a node's controls stay on its own side of the flat's level.
    shore, room = height_over_flats(nodes.heights, nodes.flat)
    spread = sum(np.abs(term.take(shore)) for term in (p, q, r))
    scale = np.minimum(1, 0.9 * room / np.maximum(spread, 1e-300))
    for term in (p, q, r):
        term.put(shore, term.take(shore) * scale)

    z, p, q, r = (term[INNER] for term in (nodes.heights, p, q, r))
    net = np.empty((3 * len(z), 3 * z.shape[1]))
    for row, (height, slope) in enumerate([(z - q, p - r), (z, p), (z + q, p + r)]):
        net[row::3, 0::3] = height - slope
        net[row::3, 1::3] = height
        net[row::3, 2::3] = height + slope
    return np.ascontiguousarray(net[1:-1, 1:-1])


DIFFERENTIAL = Model("differential", tr("differential"), 2, _differential, heeds_walls=True)
SMOOTH = Model("smooth", tr("smooth"), 3, _smooth, heeds_walls=True)
BILINEAR = Model("bilinear", tr("bilinear"), 1, _bilinear)
PUBLISHED = Model(
    "published", tr("differential as published"), 2, lambda nodes: _differential(nodes, True)
)
MODELS = (DIFFERENTIAL, SMOOTH, BILINEAR, PUBLISHED)  # in the order of the MODEL parameter
