"""Sums of differences along a spanning forest: heights, bearings, or complex positions."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Array, Complexes, Floats, Indices
from geonet_plugin.core.graphs import graph_of, pieces_of
from geonet_plugin.core.network.kinds import wrapped
from geonet_plugin.core.scipy_modules import csgraph

OPEN_LOOP = 0.02  # radians: a misclosure that no errors of measurement add up to
MOST_BLUNDERS = 10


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


def bearings_of(count: int, edges: Indices, turns: Floats) -> tuple[Indices, Floats]:
    """`potentials` of angles in radians. An edge of the forest that several loops contradict, and
    none confirms, is a blunder: it is left out, lest it turn everything beyond it."""
    pieces, angles = potentials(count, edges, turns)
    gaps = wrapped(angles[edges[1]] - angles[edges[0]] - turns)
    for _ in range(MOST_BLUNDERS):
        failing = np.abs(gaps) > OPEN_LOOP
        if failing.sum() < 2:
            break
        _, parents, by = spanning_forest(count, edges)
        closing = ~failing & ~np.isin(np.arange(len(turns)) + 1, np.abs(by))
        marks = closing * np.random.RandomState(0).randint(1, 2**20, len(turns))  # so none cancel
        confirmed = _flows(parents, edges, marks) != 0
        blame = np.abs(_flows(parents, edges, gaps * failing)) * ~confirmed
        if blame.max() < OPEN_LOOP:
            break
        kept = np.arange(len(turns)) + 1 != np.abs(by[blame.argmax()])
        edges, turns = edges[:, kept], turns[kept]
        others = potentials(count, edges, turns)[1]
        gaps = wrapped(others[edges[1]] - others[edges[0]] - turns)
        if (np.abs(gaps) > OPEN_LOOP).sum() + 1 >= failing.sum():
            break
        angles = others
    return pieces, angles


def _flows(parents: Indices, edges: Indices, amounts: Array) -> Floats:
    """For each node, what the edges carry into it and all nodes below it, less what they take."""
    count = len(parents)
    flows = np.bincount(edges[1], amounts, count + 1) - np.bincount(edges[0], amounts, count + 1)
    above = np.append(np.where(parents == np.arange(count), count, parents), count)
    while (above < count).any():
        flows, above = flows + np.bincount(above, flows, count + 1), above[above]
        flows[count] = 0
    return flows[:count].astype(float)


def sums(groups: Indices, values: Complexes, count: int) -> Complexes:
    """`bincount` for complex numbers."""
    return np.bincount(groups, values.real, count) + 1j * np.bincount(groups, values.imag, count)
