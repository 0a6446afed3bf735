"""What stays the same from one solution of a network to the next, and one linear step's data."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Matrix
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.graphs import graph_of
from geonet_plugin.core.linear.cholesky import Elimination, FactorTooLargeError
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.solving.cofactors import Cofactors
from geonet_plugin.core.network.solving.datum import Datum, Geometry
from geonet_plugin.core.network.solving.equations import Unknowns, check_sights, design_matrix
from geonet_plugin.core.network.solving.rigidity import Rigidity
from geonet_plugin.core.network.weights import blockwise
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.scipy_modules import linalg, sparse
from geonet_plugin.core.text import tr

MOST_HELD = 2000
MOST_HELD_ENTRIES = 3e7  # held observations times unknowns


@dataclass(frozen=True)
class NetworkProblem:
    """The unknowns, their order of elimination and the datum, which no weight changes."""

    unknowns: Unknowns
    plan: Elimination
    datum: Datum
    start: Floats  # the coordinates from which a free network's corrections count
    implied: Mask  # flags of held observations that follow from the control and other held ones

    @classmethod
    def of(
        cls,
        network: Network,
        start: Floats,
        pairs: Indices | None = None,
        progress: Progress = silent,
    ) -> NetworkProblem:
        """`start` is (points, 3). The (2, n) `pairs` of points are those whose joint precision is
        wanted, besides observed ones."""
        check_sights(network, start)
        progress(0)
        unknowns = Unknowns.of(network)
        plan = plan_for(network, unknowns, start, pairs, part(progress, 0, 0.4))
        design = design_matrix(network.observations, start, unknowns)
        progress(0.4)
        datum = Datum((), np.zeros(0, bool))
        if len(unknowns):
            datum = Rigidity(network, start, design, unknowns, plan, part(progress, 0.4, 1)).datum()
        return cls(unknowns, plan, datum, start, _implied(network, design, unknowns))


@dataclass(frozen=True)
class LinearSystem:
    """design · step ≈ gaps, where the unknowns in `pinned` take no step."""

    network: Network
    design: Matrix
    gaps: Floats  # (observations,) observed less computed
    pinned: Indices  # a minimal datum


@dataclass(frozen=True)
class Solution:
    step: Floats  # (unknowns,) metres or radians
    cofactors: Callable[[Progress], Cofactors]  # wanted of the last step only
    conditions: object = None  # of the condition method


Solver = Callable[[NetworkProblem, LinearSystem, Progress], Solution]


def plan_for(
    network: Network,
    unknowns: Unknowns,
    coordinates: Floats,
    pairs: Indices | None,
    progress: Progress,
) -> Elimination:
    """An elimination whose pattern holds the normal matrix and the (2, n) `pairs` of points."""
    count, ends = len(network.points), network.observations.ends
    rows = np.tile(np.arange(ends.shape[1]), 3)
    touches = sparse.csr_matrix((np.ones(ends.size), (rows, ends.ravel())), (ends.shape[1], count))
    graph = touches.T @ (blockwise(network, np.ones_like) @ touches)
    if pairs is not None:
        wanted = graph_of(count, pairs)
        graph = graph + wanted + wanted.T
    nodes, owners = np.unique(unknowns.owners, return_inverse=True)
    # Positions that no observation checks say nothing sure about what is joined to what.
    places = np.where(network.observed[:, :2], coordinates[:, :2], np.nan)[nodes]
    try:
        return Elimination(graph.tocsr()[nodes][:, nodes], places, owners, progress)
    except FactorTooLargeError:
        message = tr(
            "The network is too large or too densely joined to solve in memory. Adjust "
            "it in parts, or leave out sights and correlations between far points."
        )
        raise InputError(message) from None


def _implied(network: Network, design: Matrix, unknowns: Unknowns) -> Mask:
    implied = network.observations.sds == 0
    held = np.flatnonzero(implied)
    if len(held) > (most := min(MOST_HELD, int(MOST_HELD_ENTRIES // max(len(unknowns), 1)))):
        message = tr(
            "{count:,} observations have sd 0, and at most {most:,} can be held exactly here. "
            "Leave sd empty to take it from the instrument, or give a small one."
        )
        raise InputError(message.format(count=len(held), most=most))
    if design[held].nnz:
        rows = Geometry.of(design[held], unknowns).matrix
        dense = rows[:, np.unique(rows.indices)].toarray()
        if dense.size:
            triangle, order = linalg.qr(dense.T, mode="r", pivoting=True)
            implied[held[order[: (np.abs(triangle.diagonal()) > 1e-7).sum()]]] = False
    return implied


Problem = NetworkProblem  # its released name
System = LinearSystem  # its released name
