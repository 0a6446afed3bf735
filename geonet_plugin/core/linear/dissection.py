"""Nested dissection: cuts a graph in halves, and those again, all parts of a level at once."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Matrix, offsets_of
from geonet_plugin.core.graphs import graph_of, pieces_of
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.scipy_modules import csgraph, sparse

LEAF = 48  # nodes; smaller fronts cost more in Python than they save in arithmetic


def dissect(graph: Matrix, places: Floats, progress: Progress) -> Indices:
    """The front of each node, numbered so that a separator follows the halves that it parts.

    Cuts follow the `places` where all are known, and distances along the edges otherwise.
    """
    count = graph.shape[0]
    upper = sparse.triu(graph, 1, "coo")
    edges = np.array([upper.row, upper.col])
    depth = max(0, int(np.ceil(np.log2(max(count, 1) / LEAF))))
    # A node's path is its sides of the cuts so far, as bits; `levels` says where it stopped.
    paths, levels = np.zeros(count, np.int64), np.full(count, depth)
    for level in range(depth):
        progress(level / depth)
        active = levels == depth
        parts = np.where(active, paths, 2**level)
        if np.isfinite(places).all():
            e, n = places.T
            keys = [e, n, e + n, e - n]
        else:
            keys = [_hops(edges, count)]
        sides, separator = _best_cut(keys, parts, edges, 2**level + 1)
        levels[separator] = level
        paths = np.where(levels == depth, 2 * paths + sides, paths)
        edges = edges[:, (levels[edges] == depth).all(axis=0)]
    last_leaf = (paths + 1) << (depth - levels)
    return np.unique(last_leaf * (depth + 1) + depth - levels, return_inverse=True)[1]


def _best_cut(keys: list[Floats], parts: Indices, edges: Indices, size: int) -> tuple[Mask, Mask]:
    """Each node's side, and whether it separates: in each part, by the cut with the fewest."""
    count, sizes = len(parts), np.bincount(parts, minlength=size)
    middles = (offsets_of(sizes)[:-1] + sizes // 2)[parts]
    sides, separator = np.zeros((2, count), bool)
    fewest = np.full(size, np.inf)
    for key in keys:
        ranks = np.empty(count, int)
        ranks[np.lexsort([key, parts])] = np.arange(count)
        side = ranks >= middles
        one, other = edges[:, side[edges[0]] != side[edges[1]]]
        left, right = np.where(side[one], [other, one], [one, other])
        # The end with more cut edges takes a hub, such as a GNSS base, and spares its spokes.
        cut = np.bincount(np.r_[left, right], minlength=count)
        for cover in (
            np.where(cut[right] > 3 * cut[left], right, left),
            np.where(cut[left] > 3 * cut[right], left, right),
        ):
            chosen = np.bincount(cover, minlength=count) > 0
            found = np.bincount(parts, chosen, size)
            better = (found < fewest)[parts]
            sides[better], separator[better] = side[better], chosen[better]
            fewest = np.minimum(fewest, found)
    return sides, separator


def _hops(edges: Indices, count: int) -> Floats:
    """Piece by piece, the number of edges from a far end. Hubs would make every way short."""
    degrees = np.bincount(edges.ravel(), minlength=count)
    edges = edges[:, (degrees[edges] <= 30 + 5 * degrees.mean()).all(axis=0)]
    graph, pieces = graph_of(count, edges), pieces_of(count, edges)
    key, lasts = pieces.astype(float), np.bincount(pieces).cumsum() - 1
    for _ in range(2):
        ends = np.argsort(key, kind="stable")[lasts]
        hops = csgraph.dijkstra(graph, False, ends, unweighted=True, min_only=True)
        key = pieces * float(count) + hops
    return key
