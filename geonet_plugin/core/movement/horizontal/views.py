"""A solved system as some places see it: through all its stations, or only through those nearby.

Where the field itself is known at the stations nearby, those beyond add next to nothing. So the
covariances c to all stations are taken as c_near K⁻¹ K_(near, all), with K that of the signal
(Nyström's method). The far stations still count in full, in what is known of the field at the near
ones. Dropping them instead would overstate the errors of a noisy network.
"""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, slices
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.movement.horizontal.kernel import Sites, even_signal
from geonet_plugin.core.movement.horizontal.system import CACHE_PAIRS, VectorSystem, cross
from geonet_plugin.core.scipy_modules import blas, lapack, linalg

KEPT_NOISE = 1e-3  # the share that stays in K, which stations at one place would make singular


class View:
    """Through all the stations."""

    def __init__(self, system: VectorSystem) -> None:
        self.system, self.sites = system, system.sites
        self.weights, self.basis = system.weights, system.basis

    def cross(self, sites: Sites) -> Floats:
        """(2n, 2m): the covariances c of east and then north at these sites with the stations."""
        return cross(self.system.covariance, sites, self.sites).reshape(2 * len(sites), -1)

    def whiten(self, cross: Floats) -> tuple[Floats, Floats]:
        """Two arrays of rows, whose products are cᵀC⁻¹c. The first times `basis` is the part of c
        that the trend takes. Overwrites `cross`."""
        whitened = self.system.whiten(cross).T
        return whitened, whitened

    def even_signal(self, sites: Sites) -> Floats:
        """(n, 2) in mm/yr: the velocities less the rotation, where the roughness does not vary."""
        signal, weights = np.empty((len(sites), 2)), self.weights.reshape(2, -1)
        for rows in slices(len(sites), 3 * CACHE_PAIRS // len(self.sites)):
            signal[rows] = even_signal(
                self.system.covariance, sites.take(rows), self.sites, weights
            )
        return signal


class NearView(View):
    """Through the stations of some `rows`. With D the rest of the noise, K = C − D, so all that is
    needed of the whole system is C⁻¹ among them."""

    def __init__(self, system: VectorSystem, rows: Indices) -> None:
        self.system, self.sites = system, system.sites.take(rows)
        count, own = len(rows), np.arange(len(rows))
        both, blocks = np.r_[rows, rows + len(system.sites)], np.zeros((2, count, 2, count))
        blocks[:, own, :, own] = system.noise[rows]
        noise = blocks.reshape(2 * count, -1)
        root = linalg.cholesky(self.cross(self.sites) + KEPT_NOISE * noise, lower=True)
        self._whitening = lapack.dtrtri(root, lower=1)[0]
        rest = (1 - KEPT_NOISE) * noise
        scaled = product(self._whitening, rest)
        inverse = system.inverse[np.ix_(both, both)]
        # K C⁻¹ K = K − D + D C⁻¹ D, here between two whitenings.
        unknown = product(self._whitening - product(scaled, inverse), scaled.T)
        self._known = np.eye(2 * count) - unknown
        # K times P l, and times C⁻¹A R⁻¹, as C times them is known.
        solved = product(self._whitening, system.spread[both]) - product(
            scaled, system.gathered[both]
        )
        self.weights, self.basis = product(self._whitening.T, solved[:, :1])[:, 0], solved[:, 1:]

    def whiten(self, cross: Floats) -> tuple[Floats, Floats]:
        whitened = blas.dtrmm(1.0, self._whitening, cross.T, lower=1, overwrite_b=True).T
        return whitened, product(whitened, self._known)
