"""Sums of differences along a spanning forest: heights, bearings, or complex positions."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Array, Complexes, Indices
from geonet_plugin.core.graphs import graph_of, pieces_of
from geonet_plugin.core.scipy_modules import csgraph


def spanning_forest(count: int, edges: Indices) -> tuple[Indices, Indices, Indices]:
    """Breadth first from the lowest node of each piece. For each node: its piece, its parent (a
    root's is itself), and the number from 1 of the edge to it, negative if that runs backwards."""
    pieces = pieces_of(count, edges)
    roots = np.unique(pieces, return_index=True)[1]
    joined = np.hstack([edges, [np.full(len(roots), count), roots]])
    graph = graph_of(count + 1, joined)
    parents = csgraph.breadth_first_order(graph, count, directed=False)[1][:count].astype(int)
    parents[roots] = roots
    numbers, by = np.arange(edges.shape[1]) + 1, np.zeros(count, int)
    for (start, end), sign in ((edges, 1), (edges[::-1], -1)):
        leads = (parents[end] == start) & (start != end)
        by[end[leads][::-1]] = sign * numbers[leads][::-1]  # of several edges, the first holds
    return pieces, parents, by


def potentials(count: int, edges: Indices, differences: Array) -> tuple[Indices, Array]:
    """Each node's piece, and its value where the lowest node of that piece has 0. `differences`
    are those of each edge's second node less its first."""
    pieces, parents, by = spanning_forest(count, edges)
    values = np.sign(by) * np.r_[0, differences][np.abs(by)]
    while (parents != parents[parents]).any():
        values, parents = values + values[parents], parents[parents]
    return pieces, values


def sums(groups: Indices, values: Complexes, count: int) -> Complexes:
    """`bincount` for complex numbers."""
    return np.bincount(groups, values.real, count) + 1j * np.bincount(groups, values.imag, count)
