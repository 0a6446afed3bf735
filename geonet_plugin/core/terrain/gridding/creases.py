"""Breaklines in a window: the plate is cut along them, and each side is tied to the line itself."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.terrain.gridding.plate import Ties
from geonet_plugin.core.terrain.gridding.segments import Crossings
from geonet_plugin.core.terrain.interpolation.flats import widened
from geonet_plugin.core.terrain.interpolation.walls import bend_limits, wall_share

# Of a tie's tightness: about that of bending, as more only slows the solver.
HELD = 0.12  # a cell from a line with heights; nearer, it grows to the whole
HINGE = 0.2  # at a line without


@dataclass(frozen=True)
class Creases:
    """The masks are (2, rows, columns): of the edge to the next column, and to the next row."""

    cut: Mask  # by any breakline
    held: Mask  # by one with heights
    ties: list[Ties]
    places: Floats  # (n, 3): where lines with heights cross the edges

    @classmethod
    def of(cls, segments: Floats, shape: tuple[int, int]) -> Creases:
        """`segments` are in the window's grid coordinates; z is NaN where a line has no heights."""
        size = shape[0] * shape[1]
        cut, held = np.zeros((2, 2, size), bool)
        ties: list[Ties] = []
        places: list[Floats] = [np.empty((0, 3))]
        for axis, stride in enumerate((1, shape[1]) if len(segments) else ()):
            found = Crossings.of(segments, axis).within(shape, axis)
            nodes, shares = found.edges(shape[1], axis)
            known = ~np.isnan(found.z)
            cut[axis, nodes], held[axis, nodes[known]] = True, True
            ties.append(_held(nodes[known], shares[known], found.z[known], stride, size))
            places.append(found.places(axis)[known])
            alone = ~(held[axis, nodes] | cut[axis, nodes - stride] | cut[axis, nodes + stride])
            ties.append(_hinged(nodes[alone], shares[alone], stride, size))
        return cls(cut.reshape(2, *shape), held.reshape(2, *shape), ties, np.vstack(places))

    @classmethod
    def at_walls(cls, known: Floats) -> Creases:
        """Among (rows, columns) heights with holes. A plate would carry a wall on into them."""
        cut, limits = (
            np.zeros((2, *known.shape), bool),
            bend_limits(np.pad(known, 8, constant_values=np.nan))[8:-8, 8:-8],
        )
        for edges, heights, limit in ((cut[0], known, limits), (cut[1].T, known.T, limits.T)):
            rises = np.diff(heights)
            walls = wall_share(np.diff(rises), limit[:, 1:-1]) == 1
            ahead = np.nan_to_num(np.diff(np.abs(rises))) > 0  # the steeper edge is the wall
            edges[:, 1:-1] |= walls & ahead
            edges[:, :-2] |= walls & ~ahead
        cut &= widened(widened(np.isnan(known)))
        return cls(cut, cut, [], np.empty((0, 3)))

    @property
    def whole(self) -> Mask:
        """(3, rows, columns): whether no line cuts a node's zxx, zyy and zxy."""
        across, down = self.cut
        cells = cells_at(self.cut)
        cells |= np.roll(cells, 1, 0)
        broken = across | np.roll(across, 1, 1), down | np.roll(down, 1, 0)
        return ~np.array([*broken, cells | np.roll(cells, 1, 1)])


def near(edges: Mask, reach: int) -> Mask:
    """(rows, columns): the nodes within about so many cells of these edges."""
    nodes = edges[0] | edges[1]
    for _ in range(reach if nodes.any() else 0):
        nodes = widened(nodes)
    return nodes


def cells_at(edges: Mask) -> Mask:
    """(rows, columns): whether the cell after each node has one of these edges."""
    across, down = edges
    return across | np.roll(across, -1, 0) | down | np.roll(down, -1, 1)


def _held(nodes: Indices, shares: Floats, z: Floats, stride: int, size: int) -> Ties:
    """The ground runs straight from a node's other neighbour, or from a line on that side, through
    the node to the crossing. So a kink or a wall keeps its place inside the cell."""
    order = np.argsort(shares)  # of repeated assignments the last holds
    gaps, heights = np.full((2, 2, size), np.nan)  # to the nearest crossing ahead, and behind
    for way, (rows, ends, gap) in enumerate(
        [(order[::-1], nodes, shares), (order, nodes + stride, 1 - shares)]
    ):
        gaps[way, ends[rows]], heights[way, ends[rows]] = gap[rows], z[rows]
    side, node = np.nonzero(~np.isnan(gaps))
    gap, height = gaps[side, node], heights[side, node]
    other_gap, other_height = gaps[1 - side, node], heights[1 - side, node]
    between = ~np.isnan(other_gap)
    share = gap / (gap + other_gap + 1e-12)
    targets = np.where(between, height + share * (other_height - height), height)
    lever = np.where(between, 0, gap)
    neighbour = node + np.where(side, stride, -stride)
    weights = HELD / np.maximum(lever, HELD)
    factors = weights * np.array([1 + lever, -lever])
    return Ties.of(np.array([node, neighbour]), factors, weights * targets, size)


def _hinged(nodes: Indices, shares: Floats, stride: int, size: int) -> Ties:
    """Both sides, each continued straight, have the same height at the crossing."""
    factors = HINGE * np.array([-shares, 1 + shares, shares - 2, 1 - shares])
    return Ties.of(nodes + stride * np.arange(-1, 3)[:, None], factors, np.zeros(len(nodes)), size)
