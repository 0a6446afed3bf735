"""Ties from the plate to single heights."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.terrain.gridding.creases import Creases, cells_at
from geonet_plugin.core.terrain.gridding.plate import Ties


def through(places: Floats, creases: Creases) -> list[Ties]:
    """For (n, 3) places in a window. A breakline with heights rules the cells that it cuts."""
    places = _merged(places, creases.cut.shape[1:])
    column, row = places[:, :2].astype(np.int64).T
    cut, held = (cells_at(edges)[row, column] for edges in (creases.cut, creases.held))
    return [_bilinear(places[~cut], creases.cut), _one_sided(places[cut & ~held], creases.cut)]


def _merged(places: Floats, shape: tuple[int, ...]) -> Floats:
    """The mean of those in each quarter of an inner cell, so that a crowd weighs as one."""
    across, down = np.floor(2 * places[:, :2]).astype(np.int64).T
    inner = (
        (np.minimum(across, down) >= 2) & (across < 2 * shape[1] - 4) & (down < 2 * shape[0] - 4)
    )
    quarters = (down * 2 * shape[1] + across)[inner]
    counts = np.bincount(quarters)
    used = np.flatnonzero(counts)
    return np.column_stack(
        [np.bincount(quarters, axis)[used] / counts[used] for axis in places[inner].T]
    )


def _bilinear(places: Floats, cut: Mask) -> Ties:
    column, row = places[:, :2].astype(np.int64).T
    s, t, width = places[:, 0] - column, places[:, 1] - row, cut.shape[2]
    nodes = row * width + column + np.array([[0], [1], [width], [width + 1]])
    factors = np.array([(1 - s) * (1 - t), s * (1 - t), (1 - s) * t, s * t])
    return Ties.of(nodes, factors, places[:, 2], cut[0].size)


def _one_sided(places: Floats, cut: Mask) -> Ties:
    """From the nearest node, by the slopes on its own side of the kink."""
    nearest = np.rint(places[:, :2]).astype(np.int64)
    node = nearest[:, 1] * cut.shape[2] + nearest[:, 0]
    neighbours, factors = [], []
    for axis, stride in enumerate((1, cut.shape[2])):
        offset = places[:, axis] - nearest[:, axis]
        ahead, behind = cut[axis].take(node), cut[axis].take(node - stride)
        sense = np.where(ahead == behind, np.where(offset < 0, -1, 1), np.where(ahead, -1, 1))
        neighbours.append(node + sense * stride)
        factors.append(sense * offset)
    terms = np.array([node, *neighbours]), np.array([1 - factors[0] - factors[1], *factors])
    return Ties.of(*terms, places[:, 2], cut[0].size)
