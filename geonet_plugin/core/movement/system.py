"""The factored equations l = A x + s + n, which fitting and prediction share."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, slices
from geonet_plugin.core.linear.generalised import GeneralisedSystem
from geonet_plugin.core.movement.barriers import Barriers, damp
from geonet_plugin.core.movement.covariance import Covariance
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.trend import Trend
from geonet_plugin.core.scipy_modules import blas, spatial

if TYPE_CHECKING:
    from types import EllipsisType

CACHE_CELLS = 12_000  # a block this size and its temporaries stay in the processor's cache


@dataclass(frozen=True)
class CollocationProblem:
    """All of l = A x + s + n that does not depend on the covariance."""

    stations: Stations
    trend: Trend
    extra_noise: Floats  # (stations,) variance added to down-weighted ones
    horizon: Horizon | None = None  # needed for anisotropy
    barriers: Barriers | None = None
    datum: int | None = None  # of two sources, the one that has no offset

    def take(self, rows: Indices) -> CollocationProblem:
        return replace(self, stations=self.stations.take(rows), extra_noise=self.extra_noise[rows])

    @cached_property
    def design(self) -> Floats:
        """A, (stations, terms): the trend's, and last the second source's offset from the first."""
        terms = self.trend.design(self.stations.positions)
        if self.datum is None:
            return terms
        return np.column_stack([terms, self.stations.sources - self.datum])

    def residuals(self, rows: Mask | EllipsisType = ...) -> tuple[Floats, Floats]:
        """Of the unweighted trend alone: of the fit, and with each station left out. Both are
        (rows,); the second is the first over 1 − h, with h the leverage."""
        basis, values = np.linalg.qr(self.design[rows])[0], self.stations.values[rows]
        residuals = values - basis @ (basis.T @ values)
        return residuals, residuals / np.maximum(1 - (basis**2).sum(axis=1), 1e-12)

    def less(self, coefficients: Floats) -> CollocationProblem:
        """With that trend and offset taken from the values, and no offset left to estimate."""
        values = self.stations.values - np.einsum("ij,j->i", self.design, coefficients)
        return replace(self, stations=replace(self.stations, values=values), datum=None)

    def stretched(self, positions: Floats, covariance: Covariance) -> Floats:
        """(n, 3) positions between which the covariance depends on plain distance."""
        if self.horizon is None:
            return positions
        return self.horizon.stretched(positions, covariance.ratio, np.radians(covariance.azimuth))

    def noise(self, covariance: Covariance, factors: Floats) -> Floats:
        """(stations,): their own noise variances, under the factors of `Covariance.scales`. A full
        covariance takes none: scaled on its diagonal alone, it would be no covariance."""
        stations = self.stations
        noise = covariance.noise(stations.sigmas, stations.sources)
        if stations.shared is None:
            return factors * noise
        held = covariance.sigma_scale * stations.sigmas**2 * (1 - stations.sources)
        return noise + (factors - 1) * (noise - held)

    @cached_property
    def angles(self) -> Floats | None:
        """(stations, faults), as `Barriers.angles`; None without barriers."""
        return self.barriers.angles(self.stations.positions) if self.barriers else None

    @cached_property
    def _damping(self) -> Floats:
        damping = np.ones((len(self.stations),) * 2)
        if self.angles is not None:
            damp(damping, self.angles, self.angles)
        return damping

    def pairwise(
        self,
        function: Callable[..., Floats],
        covariance: Covariance,
        amplitudes: Floats | None = None,
    ) -> Floats:
        """(stations, stations): `function` of their distances in metres, and of the `amplitudes` at
        both ends if given. Only the upper triangle is complete."""
        positions = self.stretched(self.stations.positions, covariance)
        count = len(positions)
        lower = np.zeros((count, count))
        for rows in slices(count, 2 * CACHE_CELLS // count):
            distance = spatial.distance.cdist(positions[rows], positions[: rows.stop])
            ends = () if amplitudes is None else (amplitudes[rows, None], amplitudes[: rows.stop])
            lower[rows, : rows.stop] = function(distance, *ends)
        if self.barriers:
            lower *= self._damping
        return lower.T  # column-major, so LAPACK works in place


class CollocationSystem(GeneralisedSystem):
    """Of one value at each station, with C the covariance of signal and noise."""

    def __init__(self, problem: CollocationProblem, covariance: Covariance) -> None:
        self.problem, self.covariance = problem, covariance
        stations = problem.stations
        self.amplitudes, self.noise_factors = covariance.scales(stations.positions)
        self.noise = problem.noise(covariance, self.noise_factors) + problem.extra_noise
        matrix = problem.pairwise(covariance.between, covariance, self.amplitudes)
        if stations.shared is not None:
            for rows in slices(len(matrix), 200):
                matrix.T[rows] += covariance.sigma_scale * stations.shared[rows]
        np.fill_diagonal(matrix, covariance.variances(self.amplitudes) + self.noise)
        super().__init__(matrix, problem.design, stations.values)

    @property
    def signal(self) -> Floats:
        """(stations,): what the trend and the estimated noise leave of each value."""
        stations = self.problem.stations
        noise = self.noise * self.weights
        if stations.shared is not None:
            noise += self.covariance.sigma_scale * blas.dsymv(1.0, stations.shared.T, self.weights)
        return stations.values - self.problem.design @ self.coefficients - noise

    @property
    def offset(self) -> tuple[float, float] | None:
        """The second source less the first, and its standard deviation."""
        if self.problem.datum is None:
            return None
        return float(self.coefficients[-1]), float(1 / abs(self.trend_factor[-1, -1]))

    def trend_at(self, positions: Floats) -> Floats:
        """(n,) at (n, 3) positions, which belong to no source and so have no offset."""
        design = self.problem.trend.design(positions)
        return np.einsum("ij,j->i", design, self.coefficients[: design.shape[1]])


Problem = CollocationProblem  # its released name
System = CollocationSystem  # its released name
