"""How strong the rough part is at each place, and along which way it is drawn out.

Both are read from a first field whose roughness is even: the ground is rough where that strains,
and varies least along the line across which its gradient changes most, as along a fault. The
constants were chosen on GNSS velocities of California, Anatolia and Italy.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, slices
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.horizontal.kernel import Sites
from geonet_plugin.core.movement.horizontal.stars import Stars
from geonet_plugin.core.movement.horizontal.system import CACHE_PAIRS, VectorSystem
from geonet_plugin.core.movement.horizontal.views import View
from geonet_plugin.core.scipy_modules import spatial

FLOOR, POWER = 0.1, 0.75  # s = (FLOOR + strain / its RMS at the stations) ** POWER
BROAD, NEAR = 4, 2  # in spacings: the mean that is taken off the gradient, and that of the rest
STRETCH = 1.5  # the log of Σ's eigenvalues, where the gradient changes in one direction alone


class Roughness:
    def __init__(self, first: VectorSystem, spacing: float, barriers: Barriers | None) -> None:
        self._first, self._spacing, self._barriers = first, spacing, barriers

    @cached_property
    def _at_stations(self) -> tuple[Floats, Floats]:
        """The strains, (stations,), and HᵀH, (stations, 9), of each gradient's excess H."""
        sites = self._first.sites
        gradients, plane = self._gradients(sites.positions, View(self._first)), sites.axes[:, :2]
        in_space = np.einsum("nai,nab,nbj->nij", plane, gradients, plane)
        broad = self._mean(in_space.reshape(-1, 9), sites.positions, BROAD)
        excess = in_space - broad.reshape(-1, 3, 3)
        return _strain(gradients), np.einsum("nki,nkj->nij", excess, excess).reshape(-1, 9)

    @property
    def strains(self) -> Floats:
        """(stations,): the size of the first field's strain, in nanostrain/yr."""
        return self._at_stations[0]

    def of_stations(self, usual: float) -> Sites:
        """As `of`."""
        return self._with(self._first.sites, self.strains / usual)

    def of(self, sites: Sites, usual: float, view: View) -> Sites:
        """With their amplitudes and shapes. `usual` is the RMS of all stations' `strains`, and the
        `view` is one of the first field."""
        return self._with(sites, _strain(self._gradients(sites.positions, view)) / usual)

    def _with(self, sites: Sites, strains: Floats) -> Sites:
        plane, up = sites.axes[:, :2], sites.axes[:, 2]
        structure = self._mean(self._at_stations[1], sites.positions, NEAR).reshape(-1, 3, 3)
        flat = np.einsum("naj,nbj->nab", np.einsum("nai,nij->naj", plane, structure), plane)
        # exp(−STRETCH · D) in closed form, for D without a trace and with the eigenvalues ±ρ.
        total = np.einsum("naa->n", flat)[:, None, None] + 1e-100
        deviator = (2 * flat - total * np.eye(2)) / total * (total > 1e-99)
        rho = np.hypot(deviator[:, :1, :1], deviator[:, :1, 1:]) + 1e-12
        shapes = np.cosh(STRETCH * rho) * np.eye(2) - np.sinh(STRETCH * rho) / rho * deviator
        shapes = np.einsum("nib,nbj->nij", np.einsum("nai,nab->nib", plane, shapes), plane)
        return replace(
            sites, amplitudes=amplitudes_of(strains), shapes=shapes + up[:, :, None] * up[:, None]
        )

    def _gradients(self, positions: Floats, view: View) -> Floats:
        """(n, 2, 2), without the field's rotation as a whole."""
        stars = Stars.around(positions, self._spacing, self._barriers)
        ends = view.even_signal(stars.sites.take(stars.rows[:, 1:].ravel()))
        return np.einsum("svxec,sec->svx", stars.gradients(), ends.reshape(-1, 4, 2))

    def _mean(self, values: Floats, positions: Floats, width: float) -> Floats:
        """(n, k): of (stations, k) values, with weights that never end, so that it has no seams."""
        known, means = self._first.sites.positions, np.empty((len(positions), values.shape[1]))
        for rows in slices(len(positions), 4 * CACHE_PAIRS // len(known)):
            squares = spatial.distance.cdist(positions[rows], known, "sqeuclidean")
            weights = 1 / (squares * (1 / (6 * (width * self._spacing) ** 2)) + 1)
            weights = np.square(np.square(weights))
            means[rows] = product(weights, values) / weights.sum(axis=1)[:, None]
        return means


def amplitudes_of(strains: Floats) -> Floats:
    """s, from strains over their RMS at the stations."""
    return (FLOOR + strains) ** POWER


def _strain(gradients: Floats) -> Floats:
    """The norm of their symmetric parts."""
    return np.linalg.norm(gradients + gradients.transpose(0, 2, 1), axis=(1, 2)) / 2
