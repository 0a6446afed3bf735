"""Contour pieces of one tile: marching squares over all levels at once, with exact roots.

Pieces run with high ground on their left, x being to the right and y up.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, offsets_of
from geonet_plugin.core.lines import Lines, link
from geonet_plugin.core.terrain.contouring.lattice import Patch
from geonet_plugin.core.terrain.contouring.roots import root


@dataclass(frozen=True)
class Pieces:
    """Sorted by level."""

    lines: Lines
    levels: Indices  # their numbers
    start_edges: Indices  # lattice edges; a ring's two are equal
    end_edges: Indices

    def take(self, chosen: Mask) -> Pieces:
        return Pieces(
            self.lines.take(chosen),
            self.levels[chosen],
            self.start_edges[chosen],
            self.end_edges[chosen],
        )


def march(patch: Patch) -> Pieces:
    """The pieces in the patch's own sub-cells, in grid coordinates."""
    # Crossing i passes level[i] on the edge from node[i] towards higher x, or y if upright[i].
    size, width = patch.bands.size, patch.bands.shape[1]
    numbering = np.empty(2 * size, np.int32)  # a crossing's number less its level, by edge
    flat = _crossings(patch, 1, width, numbering[:size], 0)
    standing = _crossings(patch, width, 1, numbering[size:], len(flat[0]))
    points = np.concatenate([_points(patch, *flat, 1), _points(patch, *standing, 0)])
    node, level = (np.concatenate(pair) for pair in zip(flat[:2], standing[:2]))
    upright = np.arange(len(node)) >= len(flat[0])

    # A sub-cell's sides are numbered anticlockwise from the one at its lowest y.
    side = np.concatenate([2 * flat[2], 1 + 2 * standing[2]])
    cell = node - np.array([0, 1, width, 0]).take(side)
    exit_edge = cell + np.tile([0, size + 1, width, size], 2).take(_exits(patch, cell, side, level))
    following = np.where(patch.own.take(cell), numbering.take(exit_edge) + level, -1)

    chains = link(following, level)
    ends = (chains.heads, np.where(chains.closed, chains.heads, chains.tails))
    start_edges, end_edges = (
        patch.lattice.edge_ids(
            node[end] // width + patch.rows.start,
            node[end] % width + patch.columns.start,
            upright[end],
        )
        for end in ends
    )
    levels = level[chains.heads].astype(np.int64) + patch.first_level
    return Pieces(chains.through(points), levels, start_edges, end_edges)


def _crossings(
    patch: Patch, step: int, sideways: int, numbering: Indices, first: int
) -> tuple[Indices, Indices, Mask]:
    """Node, level and sense of each crossing on the edges from a node to node + `step`."""
    bands, own = patch.bands.ravel(), patch.own.ravel()
    wanted = own.copy()
    wanted[sideways:] |= own[:-sideways]
    edges = np.flatnonzero((bands[:-step] != bands[step:]) & wanted[:-step])
    here, there = bands.take(edges), bands.take(edges + step)
    counts = np.abs(there - here)
    offsets = offsets_of(counts)
    shift = offsets[:-1] - np.minimum(here, there)
    numbering[edges] = shift + first
    edge = np.repeat(np.arange(len(edges)), counts)
    return edges.take(edge), np.arange(offsets[-1]) - shift.take(edge), (there > here).take(edge)


def _points(patch: Patch, node: Indices, level: Indices, rising: Mask, axis: int) -> Floats:
    """The crossings of edges that run along `axis`, in grid coordinates."""
    surface, width = patch.surface, patch.bands.shape[1]
    row = node // width
    column = node - row * width
    lines, along = (patch.x, column) if axis else (patch.y, row)
    first, start = surface.locate(lines[:-1], axis)
    cell = np.floor(lines[:-1])
    if axis:
        curves, stride = patch.row_curves, 1
        index = row * curves.shape[1] + first.take(along)
    else:
        curves, stride = surface.sections(patch.x, 1), width
        index = first.take(along) * width + column
    height = patch.levels.take(level)
    controls = [curves.take(index + i * stride) - height for i in range(surface.degree + 1)]

    start, end = start.take(along), (lines[1:] - cell).take(along)
    high = np.where(rising, end, start)
    t = root(controls, np.where(rising, start, end), high)
    # Between two nodes on the level itself, the line keeps to the one that counts as high.
    step = 1 if axis else width
    tied = np.flatnonzero(patch.tied.take(node) & patch.tied.take(node + step))
    rise = patch.heights.take(node[tied] + step) - patch.heights.take(node[tied])
    on_level = tied[np.abs(rise) <= 1e-12 * (np.abs(height[tied]) + 1e-3)]
    t[on_level] = high[on_level]
    clearance = patch.lattice.clearance
    t = np.fmin(np.fmax(t, start + clearance), end - clearance)

    points = np.empty((len(node), 2))
    points[:, 1 - axis] = cell.take(along) + t
    points[:, axis] = patch.y.take(row) if axis else patch.x.take(column)
    return points


def _exits(patch: Patch, cell: Indices, side: Indices, level: Indices) -> Indices:
    """The side, from 1 to 6, by which a line that enters by `side` leaves its sub-cell."""
    width = patch.bands.shape[1]
    corners = np.tile([0, 1, width + 1, width], 2)
    ahead_right = patch.bands.take(cell + corners[2:].take(side)) > level
    ahead_left = patch.bands.take(cell + corners[3:].take(side)) > level
    exits = side + np.where(ahead_left, 2 - ahead_right, 3)

    # At a saddle, the two high corners are joined if the middle is above the level.
    saddles = np.flatnonzero(ahead_right & ~ahead_left)
    around = cell[saddles] + corners[side[saddles] + np.arange(4)[:, None]]
    over = patch.heights.take(around) - patch.levels[level[saddles]]
    exits[saddles] -= 2 * (over[0] * over[2] > over[1] * over[3])
    return exits
