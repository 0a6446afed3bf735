"""The velocity field: predictions with their errors, and leave-one-out residuals."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Array, slices
from geonet_plugin.core.movement import patches
from geonet_plugin.core.movement.system import CACHE_CELLS, System
from geonet_plugin.core.products import product
from geonet_plugin.core.progress import Progress, silent
from geonet_plugin.core.scipy_modules import blas, lapack, spatial

PATCH_PLACES = 1300
NEAR = 2.0  # in patch radii; a station farther off has a smooth covariance over the patch
PROBES = 8
PATCH_TOLERANCE = 1e-4  # of the standard deviation


class Field:
    def __init__(self, system: System) -> None:
        self.system = system
        # Multiplying by the inverse factor is about twice as fast as solving with the factor.
        self._inverse = lapack.dtrtri(system.factor)[0]

    def predict(self, positions: Array, progress: Progress = silent) -> tuple[Array, Array]:
        """Trend plus signal at each position, and its standard deviation."""
        results = np.empty((2, len(positions)))
        groups = patches.split(positions, PATCH_PLACES)
        for done, rows in enumerate(groups):
            progress(done / len(groups))
            quick = self._from_anchors(positions[rows])
            results[:, rows] = self._directly(positions[rows]) if quick is None else quick
        return results[0], results[1]

    def _directly(self, positions: Array) -> Array:
        cross = self._cross(positions)
        signal = cross @ self.system.weights
        whitened = self._whiten(cross)
        explained = np.einsum("ij,ij->j", whitened, whitened)
        return self._with_trend(positions, signal, explained, self.system.basis.T @ whitened)

    def _from_anchors(self, positions: Array) -> Array | None:
        """As `_directly`, many times faster; None where that does not pay or does not hold.

        Covariances to far stations are interpolated from a few places of the patch, those to
        near stations are exact, and probes check the result against the direct formulas.
        """
        system, known = self.system, self.system.problem.stations.positions
        centre = positions.mean(axis=0)
        radii = np.linalg.norm(positions - centre, axis=1)
        near = np.flatnonzero(np.linalg.norm(known - centre, axis=1) < NEAR * radii.max())
        if 3 * (patches.ANCHORS + len(near)) > min(len(known), 2 * len(positions)):
            return None
        anchors, mix = patches.interpolation(positions)
        anchored = self._cross(positions[anchors])
        exact = system.covariance.signal(spatial.distance.cdist(positions, known[near]))
        factors = np.hstack([mix, exact - product(mix, anchored[:, near])])
        signal = factors @ np.r_[anchored @ system.weights, system.weights[near]]
        whitened = np.hstack([self._whiten(anchored), self._inverse[near].T])
        explained = np.einsum("ij,ij->i", product(factors, product(whitened.T, whitened)), factors)
        result = self._with_trend(
            positions, signal, explained, system.basis.T @ whitened @ factors.T
        )

        # Interpolation is weakest where it amplifies most.
        probes = np.argpartition(-np.abs(mix).sum(axis=1), PROBES)[:PROBES]
        truth = self._directly(positions[probes])
        return (
            result if (abs(result[:, probes] - truth) <= PATCH_TOLERANCE * truth[1]).all() else None
        )

    def _cross(self, positions: Array) -> Array:
        known = self.system.problem.stations.positions
        cross = np.empty((len(positions), len(known)))
        for rows in slices(len(positions), CACHE_CELLS // len(known)):
            distance = spatial.distance.cdist(positions[rows], known)
            cross[rows] = self.system.covariance.signal(distance)
        return cross

    def _whiten(self, cross: Array) -> Array:
        """U⁻ᵀ c for each row c, as columns. Overwrites `cross`."""
        return blas.dtrmm(1.0, self._inverse, cross.T, trans_a=True, overwrite_b=True)

    def _with_trend(
        self, positions: Array, signal: Array, explained: Array, fitted: Array
    ) -> Array:
        system = self.system
        design = system.problem.trend.design(positions)
        from_trend = np.linalg.inv(system.trend_factor).T @ design.T - fitted
        variances = system.covariance.variance - explained + (from_trend**2).sum(axis=0)
        return np.array([design @ system.coefficients + signal, np.sqrt(np.maximum(variances, 0))])

    def at_stations(self) -> Array:
        """Trend plus signal at the stations: each value less its estimated noise."""
        return self.system.problem.stations.values - self.system.noise * self.system.weights

    def leave_one_out(self) -> tuple[Array, Array]:
        """Each value less its prediction from the others, and that residual's variance.

        The variance leaves out a station's own down-weighting, which would hide the outlier.
        """
        inverse, system = self._inverse, self.system
        from_trend = (product(inverse, system.basis) ** 2).sum(axis=1)
        precision = np.maximum(np.einsum("ij,ij->i", inverse, inverse) - from_trend, 1e-300)
        own_noise = system.covariance.noise(system.problem.stations.sigmas)
        variances = np.maximum(1 / precision - system.problem.extra_noise, own_noise)
        return system.weights / precision, variances
