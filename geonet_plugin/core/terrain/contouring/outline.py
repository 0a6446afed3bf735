"""The edge of the data, as rings with the data on their left."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Indices, offsets_of, pair_keys, ranges
from geonet_plugin.core.lines import Lines, link, lookup
from geonet_plugin.core.terrain.contouring.lattice import Lattice, Patch

HEADINGS = np.array([(1, 0), (0, 1), (-1, 0), (0, -1)])  # x, y along a sub-cell's sides
CORNERS = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])  # where each side starts


def border_sides(patch: Patch) -> Indices:
    """Rows of column, row, side and starting band, for sub-cell sides that face no data."""
    found = []
    for side, (dx, dy) in enumerate(HEADINGS):
        facing_gap = patch.own & ~np.roll(patch.valid, (dx, -dy), (0, 1))
        rows, columns = np.divmod(np.flatnonzero(facing_gap), facing_gap.shape[1])
        bands = patch.bands[rows + CORNERS[side, 1], columns + CORNERS[side, 0]].astype(np.int64)
        place = (columns + patch.columns.start, rows + patch.rows.start)
        found.append(np.column_stack([*place, np.full(len(rows), side), bands + patch.first_level]))
    return np.concatenate(found)


class Outline:
    """From the `border_sides` of all patches. Coordinates are the grid's."""

    def __init__(self, lattice: Lattice, sides: Indices) -> None:
        nodes, heading = sides[:, :2] + CORNERS[sides[:, 2]], sides[:, 2]

        def key(node: Indices, heading: Indices) -> Indices:
            return 4 * pair_keys(node[:, 1], node[:, 0], len(lattice.x)) + heading % 4

        # Left turns first: pixels that meet only at a corner stay apart.
        left, straight, right = (
            lookup(key(nodes, heading), key(nodes + HEADINGS[heading], heading + turn))
            for turn in (1, 0, -1)
        )
        following = np.where(left >= 0, left, np.where(straight >= 0, straight, right))
        points = np.column_stack([lattice.x[nodes[:, 0]], lattice.y[nodes[:, 1]]])
        # A valid ring may not touch itself, so such a corner is drawn back into its pixel.
        pinched = left[(left >= 0) & (right >= 0)]
        inward = HEADINGS[heading[pinched]] + HEADINGS[(heading[pinched] + 1) % 4]
        points[pinched] += inward * lattice.clearance / 4
        turns = np.empty(len(sides), bool)
        turns[following] = heading[following] != heading

        rings = link(following)
        order = rings.order
        lower = np.minimum(nodes, nodes + HEADINGS[heading])[order]
        edges = lattice.edge_ids(lower[:, 1], lower[:, 0], heading[order] % 2)
        self._by_edge = np.argsort(edges)
        self._edges = edges[self._by_edge]
        self._starts = points[order]
        self._ring_offsets = rings.offsets
        self._corners_before = offsets_of(turns[order])
        self._corners = Lines(self._starts[turns[order]], self._corners_before[rings.offsets])
        bands = sides[order, 3]
        self._lowest = np.minimum.reduceat(bands, rings.offsets[:-1])
        self._highest = np.maximum.reduceat(bands, rings.offsets[:-1])

    def rings_within(self, band: int) -> Lines:
        """The rings that no contour meets and that lie in this band."""
        return self._corners.take((self._lowest == band) & (self._highest == band)).as_rings()

    def close(self, lines: Lines, start_edges: Indices, end_edges: Indices) -> Lines:
        """Rings from lines that end on the outline, by following it from each end to a start."""
        count = len(lines)
        if not count:
            return lines
        # Events 0 to count - 1 are the ends, the others the starts.
        side = self._by_edge[np.searchsorted(self._edges, np.r_[end_edges, start_edges])]
        into_side = np.abs(np.r_[lines.lasts, lines.firsts] - self._starts[side]).sum(axis=1)
        ring = np.searchsorted(self._ring_offsets, side, "right") - 1
        order = np.lexsort([into_side, side])
        last_of_ring = np.diff(ring[order], append=-1) != 0
        after = np.roll(order, -1)
        after[last_of_ring] = order[np.roll(last_of_ring, 1)]
        start, wraps = np.empty_like(order), np.empty_like(last_of_ring)
        start[order], wraps[order] = after, last_of_ring
        start, wraps, ring = start[:count], wraps[:count], ring[:count]

        first = self._corners_before[side[:count] + 1]
        base, size = self._corners.offsets[ring], self._corners.counts[ring]
        counts = self._corners_before[side[start] + 1] - first + wraps * size
        rows = ranges(first - base, counts) % np.repeat(size, counts) + np.repeat(base, counts)
        arcs = Lines(self._corners.points[rows], offsets_of(counts))

        chains = link(start - count)
        parts = Lines.joined([lines, arcs]).take(np.add.outer(chains.order, [0, count]).ravel())
        return Lines(parts.points, parts.offsets[2 * chains.offsets]).as_rings()
