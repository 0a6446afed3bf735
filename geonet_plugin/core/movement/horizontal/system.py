"""The factored equations of both components together, whose trend is a rotation of the Earth."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, slices
from geonet_plugin.core.linear.generalised import GeneralisedSystem
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.movement.horizontal.kernel import Pairs, Sites, VectorCovariance
from geonet_plugin.core.movement.horizontal.poles import rotation_design
from geonet_plugin.core.movement.horizontal.vectors import Vectors
from geonet_plugin.core.scipy_modules import lapack

CACHE_PAIRS = 8000  # so many, with their temporaries, stay in the processor's cache


class VectorSystem(GeneralisedSystem):
    """Its rows are the east velocities of all stations, and then the north ones."""

    def __init__(
        self,
        vectors: Vectors,
        sites: Sites,
        covariance: VectorCovariance,
        pairs: tuple[Pairs, Pairs] | None = None,
    ) -> None:
        """A fit, which solves the same sites again and again, keeps their `pairs`."""
        self.vectors, self.sites, self.covariance = vectors, sites, covariance
        count, own = len(sites), np.arange(len(sites))
        if pairs:
            matrix = np.ascontiguousarray(covariance.between(*pairs).transpose(0, 2, 1, 3))
        else:
            matrix = cross(covariance, sites, sites)
        self.noise = covariance.noise(vectors.covariances)
        matrix[:, own, :, own] += self.noise
        design = rotation_design(sites.positions).transpose(1, 0, 2).reshape(-1, 3)
        super().__init__(matrix.reshape(2 * count, -1).T, design, vectors.velocities.T.ravel())

    @cached_property
    def inverse(self) -> Floats:
        """C⁻¹."""
        return _whole(lapack.dlauum(self.inverse_factor)[0])

    @cached_property
    def gathered(self) -> Floats:
        """(2 · stations, 4): P l, and C⁻¹ A R⁻¹ with R the trend's factor."""
        return np.column_stack([self.weights, product(self.inverse_factor, self.basis)])

    @cached_property
    def spread(self) -> Floats:
        """C times `gathered`."""
        return product(self.factor.T, product(self.factor, self.gathered))

    def whole_projector(self, pulse: Callable[[], None] = lambda: None) -> Floats:
        """(2, stations, 2, stations): P."""
        return _whole(self.projector(pulse)).reshape(2, len(self.sites), 2, -1)

    def leave_one_out(self) -> tuple[Floats, Floats]:
        """Each velocity less its prediction from the other stations, (stations, 2), and that
        residual's covariance, (stations, 2, 2): Pᵢᵢ⁻¹ (P l)ᵢ and Pᵢᵢ⁻¹."""
        inverse, count = self.inverse_factor, len(self.sites)
        trend = product(inverse, self.basis).reshape(2, count, -1)
        rows = inverse.reshape(2, count, -1)
        precisions = np.einsum("aik,bik->iab", rows, rows) - np.einsum("aik,bik->iab", trend, trend)
        covariances = np.linalg.inv(precisions)
        return np.einsum("iab,bi->ia", covariances, self.weights.reshape(2, -1)), covariances


def cross(covariance: VectorCovariance, one: Sites, other: Sites) -> Floats:
    """(2, n, 2, m): the signal's covariances between two sets of sites."""
    matrix = np.empty((2, len(one), 2, len(other)))
    for rows in slices(len(one), CACHE_PAIRS // len(other)):
        pairs = covariance.pairs(one.take(rows), other)
        matrix[:, rows] = covariance.between(*pairs).transpose(0, 2, 1, 3)
    return matrix


def _whole(upper: Floats) -> Floats:
    """A symmetric matrix from its upper triangle, with zeros below."""
    whole = upper + upper.T
    np.fill_diagonal(whole, upper.diagonal())
    return whole
