"""The basins of a grid of heights, and the passes between them.

Grids here have a frame of NaN, so that every node with a height has eight neighbours. A node is
known by its place in the raveled grid.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, pair_keys, slices
from geonet_plugin.core.progress import Progress, reporting
from geonet_plugin.core.scipy_modules import csgraph, sparse
from geonet_plugin.core.terrain.interpolation.flats import widened

STRIP_NODES = 200_000


@dataclass(frozen=True)
class Passes:
    """The lowest way between each two neighbouring basins, lowest first."""

    nodes: Indices  # (2, n): on either side
    basins: Indices  # (2, n)
    heights: Floats

    def take(self, chosen: Indices) -> Passes:
        return Passes(self.nodes[:, chosen], self.basins[:, chosen], self.heights[chosen])


def strips(heights: Floats) -> list[slice]:
    """Runs of raveled nodes that leave out the frame's first and last row."""
    skip = heights.shape[1] + 1
    return [
        slice(strip.start + skip, strip.stop + skip)
        for strip in slices(heights.size - 2 * skip, STRIP_NODES)
    ]


def shifted(nodes: slice, step: int) -> slice:
    return slice(nodes.start + step, nodes.stop + step)


def edge_nodes(heights: Floats) -> Indices:
    """Those with a height that have a neighbour without one."""
    missing = np.isnan(heights)
    return np.flatnonzero(widened(missing) & ~missing)


def basins_of(receivers: Indices, heights: Floats, progress: Progress) -> tuple[Indices, Indices]:
    """Each node's basin (-1 without a height), and the node in which each basin ends."""
    ends = receivers
    while not np.array_equal(further := ends[ends], ends):
        progress(0)
        ends = further
    floors = np.flatnonzero(
        (ends == np.arange(len(ends), dtype=ends.dtype)) & ~np.isnan(heights.ravel())
    )
    numbers = np.full(len(ends), -1, np.int32)
    numbers[floors] = np.arange(len(floors))
    return numbers[ends], floors


def lowest_passes(
    heights: Floats, basins: Indices, middles: Floats | None, progress: Progress
) -> Passes:
    """A diagonal step also climbs over the middle of its cell, where `middles` gives it."""
    width, z = heights.shape[1], heights.ravel()
    found = []
    for strip in reporting(strips(heights), progress):
        steps = []
        for step, cell in ((1, None), (width, None), (width + 1, 0), (width - 1, -1)):
            here, there = basins[strip], basins[shifted(strip, step)]
            node = strip.start + np.flatnonzero((here != there) & (here >= 0) & (there >= 0))
            height = np.maximum(z[node], z[node + step])
            if middles is not None and cell is not None:
                height = np.fmax(height, middles.take(node + cell))
            steps.append((np.array([node, node + step]), height))
        found.append(_lowest(basins, steps))
    nodes, height = _lowest(basins, found)
    return Passes(nodes, basins[nodes], height).take(np.argsort(height, kind="stable"))


def _lowest(basins: Indices, parts: list[tuple[Indices, Floats]]) -> tuple[Indices, Floats]:
    nodes, height = (np.concatenate(column, axis=-1) for column in zip(*parts))
    one, other = basins[nodes].astype(np.int64)
    pair = (np.minimum(one, other) << 32) + np.maximum(one, other)
    order = np.argsort(pair, kind="stable")
    opens = np.diff(pair[order], prepend=-1) != 0
    group, ordered = opens.cumsum() - 1, height[order]
    least = np.flatnonzero(ordered == np.minimum.reduceat(ordered, np.flatnonzero(opens))[group])
    chosen = order[least[np.diff(group[least], prepend=-1) != 0]]
    return nodes[:, chosen], height[chosen]


def spanning(pairs: Indices, count: int) -> Indices:
    """Which of the pairs, taken in their order, join what is not yet joined."""
    low, high = np.sort(pairs, axis=0)
    firsts = np.unique(pair_keys(low, high, count), return_index=True)[1]
    graph = sparse.csr_matrix((firsts + 1.0, (low[firsts], high[firsts])), (count, count))
    return np.sort(csgraph.minimum_spanning_tree(graph).data).astype(np.int64) - 1
