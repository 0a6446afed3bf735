"""The factored equations l = A x + s + n, which fitting and prediction share."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Array, slices
from geonet_plugin.core.movement.covariance import Covariance
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.trend import Trend
from geonet_plugin.core.scipy_modules import blas, lapack, linalg, spatial

CACHE_CELLS = 12_000  # a block this size and its temporaries stay in the processor's cache


@dataclass(frozen=True)
class Problem:
    stations: Stations
    trend: Trend
    extra_noise: Array  # variance added to down-weighted stations

    def take(self, rows: Array) -> Problem:
        return Problem(self.stations.take(rows), self.trend, self.extra_noise[rows])

    @cached_property
    def design(self) -> Array:
        return self.trend.design(self.stations.positions)

    def pairwise(self, function: Callable[[Array], Array]) -> Array:
        """`function` of the distances between stations; only the upper triangle is complete."""
        positions = self.stations.positions
        count = len(positions)
        lower = np.zeros((count, count))
        for rows in slices(count, 2 * CACHE_CELLS // count):
            distance = spatial.distance.cdist(positions[rows], positions[: rows.stop])
            lower[rows, : rows.stop] = function(distance)
        return lower.T  # column-major, so LAPACK works in place


class System:
    """C = UᵀU, with the trend estimated. Raises LinAlgError unless C is positive definite.

    P = C⁻¹ − C⁻¹A (AᵀC⁻¹A)⁻¹ AᵀC⁻¹ is the inverse with the trend projected out.
    """

    def __init__(self, problem: Problem, covariance: Covariance) -> None:
        self.problem, self.covariance = problem, covariance
        self.noise = covariance.noise(problem.stations.sigmas) + problem.extra_noise
        matrix = problem.pairwise(covariance.signal)
        np.fill_diagonal(matrix, covariance.variance + self.noise)
        self.factor, failed = lapack.dpotrf(matrix, overwrite_a=True)
        if failed:
            raise np.linalg.LinAlgError

        self.basis, self.trend_factor = np.linalg.qr(self._solve(problem.design, "T"))
        whitened = self._solve(problem.stations.values, "T")
        explained = self.basis.T @ whitened
        residuals = whitened - self.basis @ explained
        self.coefficients = linalg.solve_triangular(self.trend_factor, explained)
        self.weights = self._solve(residuals)  # P l
        self.misfit = float(residuals @ residuals)  # lᵀ P l
        self.freedom = len(residuals) - len(explained)
        pivots = np.concatenate([self.factor.diagonal(), self.trend_factor.diagonal()])
        self.log_determinant = 2 * float(np.log(np.abs(pivots)).sum())

    @property
    def log_likelihood(self) -> float:
        """The restricted likelihood, less a constant."""
        return -(self.log_determinant + self.misfit) / 2

    def projector(self) -> Array:
        """The upper triangle of P, zeros below it, column-major."""
        inverse = lapack.dpotri(self.factor)[0]
        return blas.dsyrk(-1.0, self._solve(self.basis), beta=1.0, c=inverse, overwrite_c=True)

    def _solve(self, right: Array, transposed: str = "N") -> Array:
        return linalg.solve_triangular(self.factor, right, transposed, check_finite=False)
