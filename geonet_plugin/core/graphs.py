"""Graphs given as two rows: the first node of each edge, and the second."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Indices, Matrix
from geonet_plugin.core.scipy_modules import csgraph, sparse


def graph_of(count: int, edges: Indices) -> Matrix:
    """The (count, count) matrix with a 1 for each of the (2, n) edges, in its direction only."""
    return sparse.csr_matrix((np.ones(edges.shape[1]), tuple(edges)), (count, count))


def pieces_of(count: int, edges: Indices) -> Indices:
    """The connected piece of each node, (count,), numbered in the order of their lowest nodes."""
    return csgraph.connected_components(graph_of(count, edges), directed=False)[1]
