"""One step of the condition method: adjustment by correlates, with dense matrices.

The necessary observations alone give the coordinates; each other one then gives a condition.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Matrix
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.linear import dense
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.solving.cofactors import Cofactors
from geonet_plugin.core.network.solving.datum import Geometry
from geonet_plugin.core.network.solving.equations import Unknowns
from geonet_plugin.core.network.solving.problem import LinearSystem, NetworkProblem, Solution
from geonet_plugin.core.network.weights import blockwise, covariance_matrix
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.scipy_modules import linalg, sparse
from geonet_plugin.core.text import tr

MOST_OBSERVATIONS = 16_000
MOST_UNKNOWNS = 5_000


def fits(used: Network) -> bool:
    """Whether the network is small enough for this method."""
    return len(used.observations) <= MOST_OBSERVATIONS and len(Unknowns.of(used)) <= MOST_UNKNOWNS


def check_size(network: Network) -> None:
    """Raises InputError unless it `fits`."""
    if not fits(used := network.only(network.observations.used)):
        count, unknowns = len(used.observations), len(Unknowns.of(used))
        message = tr(
            "The network has {count:,} observations and {unknowns:,} unknowns, and the condition "
            "method takes at most {most:,} and {most_unknowns:,}. Use the parametric method, "
            "which gives the same result."
        )
        limits = {"most": MOST_OBSERVATIONS, "most_unknowns": MOST_UNKNOWNS}
        raise InputError(message.format(count=count, unknowns=unknowns, **limits))


@dataclass(frozen=True)
class Conditions:
    """coefficients · v[necessary] − v[redundant] + misclosures = 0."""

    necessary: Indices
    redundant: Indices
    coefficients: Floats  # (redundant, necessary)
    misclosures: Floats  # (redundant,) metres or radians
    sds: Floats  # of the misclosures
    correlates: Floats


@dataclass(frozen=True)
class Split:
    """The rows of A as A₁, just enough for the unknowns, and the rest A₂."""

    necessary: Indices
    redundant: Indices
    inverse: Floats  # A₁⁻¹: (unknowns, necessary); zero for the pinned unknowns
    coefficients: Floats  # A₂ A₁⁻¹, so that B = [A₂ A₁⁻¹, −I]

    @classmethod
    def of(cls, design: Matrix, unknowns: Unknowns, pinned: Indices, progress: Progress) -> Split:
        """Gauss's pivots choose the necessary rows, so that they determine the points well."""
        free = np.setdiff1d(np.arange(len(unknowns)), pinned)
        order: Indices = np.arange(design.shape[0])
        inverse = np.zeros((len(unknowns), len(free)))
        if len(free):
            geometry = Geometry.of(design, unknowns).matrix[:, free]
            order = dense.pivot_order(geometry.toarray(), part(progress, 0, 0.7))
        progress(0.7)
        necessary, redundant = np.sort(order[: len(free)]), np.sort(order[len(free) :])
        if len(free):
            inverse[free] = linalg.inv(design[necessary][:, free].toarray())
        progress(1)
        return cls(necessary, redundant, inverse, design[redundant] @ inverse)

    def normal_matrix(self, network: Network, progress: Progress) -> Floats:
        """The lower triangle of B Q Bᵀ."""
        covariances = covariance_matrix(network)
        necessary = network.only(np.isin(np.arange(covariances.shape[0]), self.necessary))
        normal = covariances[self.redundant][:, self.redundant].toarray("F")
        if (mixed := covariances[self.redundant][:, self.necessary]).nnz:
            cross = mixed @ self.coefficients.T
            normal -= cross + cross.T
        if not self.coefficients.size:
            return normal
        root = sparse.diags(necessary.observations.sds) @ blockwise(necessary, np.linalg.cholesky)
        spread = (root.T @ self.coefficients.T).T
        return dense.add_gram(normal, spread, 1.0, progress)


def solve(problem: NetworkProblem, system: LinearSystem, progress: Progress) -> Solution:
    """With the misclosures w: the correlates k = −(B Q Bᵀ)⁻¹ w, and v = Q Bᵀ k."""
    split = Split.of(system.design, problem.unknowns, system.pinned, part(progress, 0, 0.3))
    necessary, redundant, inverse = split.necessary, split.redundant, split.inverse
    covariances = covariance_matrix(system.network)
    own = covariances[necessary][:, necessary]
    misclosures = split.coefficients @ system.gaps[necessary] - system.gaps[redundant]
    factor = split.normal_matrix(system.network, part(progress, 0.3, 0.65))
    sds, correlates = np.sqrt(factor.diagonal()), misclosures
    if len(redundant):
        factor = dense.cholesky(factor, part(progress, 0.65, 0.95))
        correlates = -linalg.cho_solve((factor, True), misclosures, check_finite=False)
    progress(0.95)
    # The rows of Q Bᵀ for the necessary observations.
    links = own @ split.coefficients.T - covariances[necessary][:, redundant].toarray()
    step = inverse @ (system.gaps[necessary] + links @ correlates)

    def cofactors(progress: Progress) -> Cofactors:
        adjusted = own.toarray()
        if links.size:
            whitened = dense.solved(factor, links.T, part(progress, 0, 0.55))
            lower = np.tril(dense.add_gram(adjusted.T, whitened.T, -1.0, part(progress, 0.55, 0.8)))
            adjusted = lower + np.tril(lower, -1).T
        progress(0.8)
        half = product(inverse, adjusted)
        progress(0.9)
        whole, none = product(half, inverse.T), inverse[:, :0]
        return Cofactors(
            lambda i, j: whole[i, j], lambda matrix: product(whole, matrix), none, none
        )

    conditions = Conditions(necessary, redundant, split.coefficients, misclosures, sds, correlates)
    return Solution(step, cofactors, conditions)
