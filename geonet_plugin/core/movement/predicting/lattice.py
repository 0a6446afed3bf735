"""A smooth field on a fine grid, from every few cells of it."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.grid import Tile
from geonet_plugin.core.scipy_modules import ndimage

BORDER = 3  # nodes round a tile: two for the differences, at the nodes round each cell
TOLERANCE = 0.4  # of the error, for a fourth difference; a cubic misses by some 2 to 15% of that


def interpolated(
    tile: Tile, stride: int, of: Callable[[Indices, Indices], Floats]
) -> tuple[Floats, Mask]:
    """(2, rows, columns) values and errors, and (rows, columns) where they cannot be trusted: at a
    cusp, a fault or a gap.

    `of` gives the two at (rows, columns) of columns and rows, or NaN. It is asked for those that
    are multiples of the stride, so that neighbouring tiles agree.
    """
    cells, nodes = _lines(tile, stride)
    known = of(*np.meshgrid(stride * nodes[1], stride * nodes[0]))
    bends = [np.abs(ndimage.convolve1d(known, [1, -4, 6, -4, 1], axis)) for axis in (1, 2)]
    rough = ~np.all(bends[0] + bends[1] <= TOLERANCE * known[1], axis=0)
    for axis, (at, node) in enumerate(zip(cells, nodes)):
        before, t = at // stride - node[0], at % stride / stride
        shape = (-1, 1) if axis == 0 else (-1,)
        terms = [
            weight.reshape(shape) * known.take(before + shift, axis + 1)
            for shift, weight in enumerate(cubic_weights(t), -1)
        ]
        known = np.sum(terms, axis=0)
        rough = rough.take(before, axis) | rough.take(before + 1, axis)
    return known, rough | ~np.all(np.isfinite(known), axis=0)


def cubic_weights(t: Floats) -> Floats:
    """(4, n): Lagrange's, of the nodes −1 to 2, at (n,) places from 0 to 1."""
    return np.array(
        [
            -t * (t - 1) * (t - 2) / 6,
            (t + 1) * (t - 1) * (t - 2) / 2,
            -(t + 1) * t * (t - 2) / 2,
            (t + 1) * t * (t - 1) / 6,
        ]
    )


def nodes_under(tile: Tile, stride: int, wanted: Mask) -> Mask:
    """Which of the nodes that `interpolated` asks for bear on the tile's `wanted` cells."""
    cells, nodes = _lines(tile, stride)
    rows, columns = (
        at[chosen] // stride - node[0] for at, node, chosen in zip(cells, nodes, np.nonzero(wanted))
    )
    before = np.zeros((len(nodes[0]), len(nodes[1])), bool)
    before[rows, columns] = True
    return ndimage.maximum_filter(before, 2 * BORDER + 1)


def _lines(tile: Tile, stride: int) -> tuple[list[Indices], list[Indices]]:
    """The rows and columns of a tile's cells, and those of its nodes, counted in strides."""
    cells: list[Indices] = [np.arange(side.start, side.stop) for side in tile]
    nodes = [np.arange(at[0] // stride - BORDER, at[-1] // stride + BORDER + 2) for at in cells]
    return cells, list(nodes)
