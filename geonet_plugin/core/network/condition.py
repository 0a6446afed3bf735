"""One step of the condition method: adjustment by correlates, with dense matrices.

The necessary observations alone give the coordinates; each other one then gives a condition.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Array
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.cofactors import Cofactors
from geonet_plugin.core.network.datum import Geometry
from geonet_plugin.core.network.equations import Matrix, Unknowns
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.problem import Problem, Solution, System
from geonet_plugin.core.network.weights import blockwise, covariance_matrix
from geonet_plugin.core.products import product
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.scipy_modules import blas, lapack, linalg, sparse
from geonet_plugin.core.text import tr

MOST_OBSERVATIONS = 16_000
MOST_UNKNOWNS = 5_000


def fits(used: Network) -> bool:
    return len(used.observations) <= MOST_OBSERVATIONS and len(Unknowns.of(used)) <= MOST_UNKNOWNS


def check_size(network: Network) -> None:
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

    necessary: Array
    redundant: Array
    coefficients: Array
    misclosures: Array
    sds: Array  # of the misclosures
    correlates: Array


@dataclass(frozen=True)
class Split:
    necessary: Array
    redundant: Array
    inverse: Array  # of the necessary rows; zero for the pinned unknowns
    coefficients: Array

    @classmethod
    def of(cls, design: Matrix, unknowns: Unknowns, pinned: Array, progress: Progress) -> Split:
        """Gauss's pivots choose the necessary rows, so that they determine the points well."""
        free = np.setdiff1d(np.arange(len(unknowns)), pinned)
        order, inverse = np.arange(design.shape[0]), np.zeros((len(unknowns), len(free)))
        if len(free):
            geometry = Geometry.of(design, unknowns).matrix[:, free].toarray("F")
            swaps = lapack.dgetrf(geometry, overwrite_a=True)[1]
            order = lapack.dlaswp(order[:, None].astype(float), swaps)[:, 0].astype(int)
            del geometry
        progress(0.2)
        necessary, redundant = np.sort(order[: len(free)]), np.sort(order[len(free) :])
        if len(free):
            inverse[free] = linalg.inv(design[necessary][:, free].toarray())
        return cls(necessary, redundant, inverse, design[redundant] @ inverse)

    def normal_matrix(self, network: Network) -> Array:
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
        return blas.dsyrk(1.0, spread, 1.0, normal, lower=1, overwrite_c=1)


def solve(problem: Problem, system: System, progress: Progress) -> Solution:
    split = Split.of(system.design, problem.unknowns, system.pinned, progress)
    necessary, redundant, inverse = split.necessary, split.redundant, split.inverse
    covariances = covariance_matrix(system.network)
    own = covariances[necessary][:, necessary]
    misclosures = split.coefficients @ system.gaps[necessary] - system.gaps[redundant]
    progress(0.35)
    factor = split.normal_matrix(system.network)
    sds, correlates = np.sqrt(factor.diagonal()), misclosures
    progress(0.7)
    if len(redundant):
        factor = linalg.cholesky(factor, lower=True, overwrite_a=True, check_finite=False)
        correlates = -linalg.cho_solve((factor, True), misclosures, check_finite=False)
    # The rows of Q Bᵀ for the necessary observations.
    links = own @ split.coefficients.T - covariances[necessary][:, redundant].toarray()
    step = inverse @ (system.gaps[necessary] + links @ correlates)

    def cofactors(progress: Progress) -> Cofactors:
        adjusted = own.toarray()
        if links.size:
            whitened = blas.dtrsm(1.0, factor, links.T, lower=1)
            progress(0.5)
            adjusted -= product(whitened.T, whitened)
        progress(0.8)
        dense, none = product(product(inverse, adjusted), inverse.T), inverse[:, :0]
        return Cofactors(lambda i, j: dense[i, j], lambda it: product(dense, it), none, none)

    conditions = Conditions(necessary, redundant, split.coefficients, misclosures, sds, correlates)
    return Solution(step, cofactors, conditions)
