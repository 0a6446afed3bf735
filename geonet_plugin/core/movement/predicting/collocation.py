"""The velocity field: predictions with their errors, and leave-one-out residuals."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, slices
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.movement.barriers import damp
from geonet_plugin.core.movement.predicting import patches
from geonet_plugin.core.movement.system import CACHE_CELLS, CollocationSystem
from geonet_plugin.core.progress import Progress, reporting, silent
from geonet_plugin.core.scipy_modules import spatial

PATCH_PLACES = 1300  # more share the anchors' cost, but bring more stations near
NEAR = 2.0  # in patch radii; a station farther off has a smooth covariance over the patch
PROBES = 8
PATCH_TOLERANCE = 1e-4  # of the standard deviation


class Field:
    """Exact collocation with a trend (Moritz, Advanced Physical Geodesy, 1980).

    At a place with the trend's terms a and the covariances c to the stations, the value is aᵀx + cᵀ
    P l. Its variance is C(0) − cᵀC⁻¹c + uᵀ (AᵀC⁻¹A)⁻¹ u, with u = a − AᵀC⁻¹c.
    """

    def __init__(self, system: CollocationSystem) -> None:
        self.system, self.problem, self.covariance = system, system.problem, system.covariance
        self._known = self._stretched(self.problem.stations.positions)

    def predict(self, positions: Floats, progress: Progress = silent) -> tuple[Floats, Floats]:
        """Trend plus signal at (n, 3) positions in metres, and its standard deviation: both (n,),
        in the stations' unit. That is the error of the field, without a station's noise."""
        results = np.empty((2, len(positions)))
        groups = patches.split(positions, PATCH_PLACES)
        for done, rows in enumerate(groups):
            progress(done / len(groups))
            quick = self._from_anchors(positions[rows])
            results[:, rows] = self._directly(positions[rows]) if quick is None else quick
        return results[0], results[1]

    def values(self, positions: Floats, progress: Progress = silent) -> Floats:
        """As `predict`, without the errors and at a fraction of the cost."""
        values = self._design(positions) @ self.system.coefficients
        for rows in reporting(list(slices(len(positions), PATCH_PLACES)), progress):
            cross = self._cross(positions[rows], self.covariance.scales(positions[rows])[0])
            values[rows] += np.einsum("ij,j->i", cross, self.system.weights)
        return values

    def noise(self, positions: Floats, sigmas: Floats) -> Floats:
        """(n,): the noise variance of new stations of the first source, which state `sigmas`."""
        return self.covariance.scales(positions)[1] * self.covariance.noise(sigmas)

    def _stretched(self, positions: Floats) -> Floats:
        return self.problem.stretched(positions, self.covariance)

    def _design(self, positions: Floats) -> Floats:
        """A place belongs to no source, and so has no offset."""
        terms = self.problem.trend.design(positions)
        offsets = np.zeros((len(terms), len(self.system.coefficients) - terms.shape[1]))
        return np.hstack([terms, offsets])

    def _directly(self, positions: Floats) -> Floats:
        amplitudes = self.covariance.scales(positions)[0]
        cross = self._cross(positions, amplitudes)
        signal = cross @ self.system.weights
        whitened = self.system.whiten(cross)
        left = self.covariance.variances(amplitudes) - np.einsum("ij,ij->j", whitened, whitened)
        return self._with_trend(positions, signal, left, self.system.basis.T @ whitened)

    def _from_anchors(self, positions: Floats) -> Floats | None:
        """As `_directly`, many times faster; None where that does not pay or does not hold.

        Covariances to far stations are interpolated from a few places of the patch, those to
        near stations are exact, and probes check the result against the direct formulas.
        """
        if self.problem.barriers:
            return None
        system, known, stretched = self.system, self._known, self._stretched(positions)
        centre = stretched.mean(axis=0)
        radii = np.linalg.norm(stretched - centre, axis=1)
        near = np.flatnonzero(np.linalg.norm(known - centre, axis=1) < NEAR * radii.max())
        if 3 * (patches.ANCHORS + len(near)) > min(len(known), 2 * len(positions)):
            return None
        anchors, mix = patches.interpolation(positions)
        amplitudes = self.covariance.scales(positions)[0]
        anchored = self._cross(positions[anchors], amplitudes[anchors])
        exact = self.covariance.between(
            spatial.distance.cdist(stretched, known[near]),
            amplitudes[:, None],
            system.amplitudes[near],
        )
        factors = np.hstack([mix, exact - product(mix, anchored[:, near])])
        signal = factors @ np.r_[anchored @ system.weights, system.weights[near]]
        whitened = np.hstack([self.system.whiten(anchored), self.system.inverse_factor[near].T])
        explained = np.einsum("ij,ij->i", product(factors, product(whitened.T, whitened)), factors)
        left = self.covariance.variances(amplitudes) - explained
        result = self._with_trend(positions, signal, left, system.basis.T @ whitened @ factors.T)

        # Interpolation is weakest where it amplifies most.
        probes = np.argpartition(-np.abs(mix).sum(axis=1), PROBES)[:PROBES]
        truth = self._directly(positions[probes])
        return (
            result if (abs(result[:, probes] - truth) <= PATCH_TOLERANCE * truth[1]).all() else None
        )

    def _cross(self, positions: Floats, amplitudes: Floats) -> Floats:
        known, stretched = self._known, self._stretched(positions)
        cross = np.empty((len(positions), len(known)))
        for rows in slices(len(positions), CACHE_CELLS // len(known)):
            distance = spatial.distance.cdist(stretched[rows], known)
            cross[rows] = self.covariance.between(
                distance, amplitudes[rows, None], self.system.amplitudes
            )
        if self.problem.barriers and self.problem.angles is not None:
            damp(cross, self.problem.barriers.angles(positions), self.problem.angles)
        return cross

    def _with_trend(
        self, positions: Floats, signal: Floats, left: Floats, fitted: Floats
    ) -> Floats:
        """`left` is the variance of the signal that the stations do not explain."""
        system = self.system
        design = self._design(positions)
        from_trend = np.linalg.inv(system.trend_factor).T @ design.T - fitted
        variances = left + (from_trend**2).sum(axis=0)
        return np.array([design @ system.coefficients + signal, np.sqrt(np.maximum(variances, 0))])

    def at_stations(self) -> Floats:
        """(stations,): trend plus signal there."""
        return (
            self._design(self.problem.stations.positions) @ self.system.coefficients
            + self.system.signal
        )

    def leave_one_out(self, rows: Indices | slice = slice(None)) -> tuple[Floats, Floats]:
        """Each value less its prediction from the others, and that residual's variance.

        Both are (rows,), and need no refit: (P l)ᵢ / Pᵢᵢ and 1 / Pᵢᵢ (Dubrule, 1983). The
        variance leaves out a station's own down-weighting, which would hide the outlier. Both are
        NaN for a station that alone gives a term of the trend, such as the offset.
        """
        system = self.system
        inverse = (
            self.system.inverse_factor[rows]
            if isinstance(rows, slice)
            else self._rows_of_inverse(rows)
        )
        extra = system.problem.extra_noise[rows]
        from_trend = (product(inverse, system.basis) ** 2).sum(axis=1)
        whole = np.einsum("ij,ij->i", inverse, inverse)
        precision = np.where(from_trend < (1 - 1e-10) * whole, whole - from_trend, np.nan)
        own_noise = system.noise[rows] - extra
        if self.problem.stations.shared is not None:  # the others foretell much of it
            own_noise = 1e-9 * own_noise
        variances = np.maximum(1 / precision - extra, own_noise)
        return system.weights[rows] / precision, variances

    def _rows_of_inverse(self, rows: Indices) -> Floats:
        units = np.zeros((len(rows), len(self._known)))
        units[np.arange(len(rows)), rows] = 1
        return self.system.whiten(units).T

    def leave_two_out(self, rows: Indices, others: Indices) -> tuple[Floats, Floats]:
        """As `leave_one_out`, for the (rows, k) `others`, each with its row's station gone too."""
        inverse, weights = self.system.inverse_factor, self.system.weights
        from_trend = product(inverse, self.system.basis)
        own = np.einsum("ij,ij->i", inverse, inverse) - (from_trend**2).sum(axis=1)
        shared = np.column_stack(
            [
                np.einsum("ij,ij->i", inverse[rows], inverse[column])
                - np.einsum("ij,ij->i", from_trend[rows], from_trend[column])
                for column in others.T
            ]
        )
        share = shared / own[rows, None]
        precision = np.maximum(own[others] - share * shared, 1e-12 * own[rows, None])
        return (weights[others] - share * weights[rows, None]) / precision, 1 / precision
