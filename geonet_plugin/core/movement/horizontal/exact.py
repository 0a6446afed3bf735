"""The field of some stations, solved exactly: the mean of an even model and a varying one."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, slices
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.horizontal.kernel import Sites, VectorCovariance
from geonet_plugin.core.movement.horizontal.poles import rotation_design
from geonet_plugin.core.movement.horizontal.roughness import Roughness
from geonet_plugin.core.movement.horizontal.stars import Stars
from geonet_plugin.core.movement.horizontal.strain import Estimate, mixture
from geonet_plugin.core.movement.horizontal.system import VectorSystem
from geonet_plugin.core.movement.horizontal.vectors import Vectors
from geonet_plugin.core.movement.horizontal.views import NearView, View
from geonet_plugin.core.movement.predicting import patches
from geonet_plugin.core.movement.predicting.local import shuffled
from geonet_plugin.core.progress import Progress, reporting

CHUNK = 1200  # stars at a time: more share more of their sites, and have more stations near
NEAR, FAR = 24, 24  # stations to look through: the nearest of each site, and some from all over
MOST_NEAR = 0.6  # of all stations; with more, looking through all is as quick
GROUP = 16  # stars whose sites' covariances are taken from one product


@dataclass(frozen=True)
class VectorModel:
    """All that is fitted once for a whole set, however many parts solve it."""

    spacing: float  # metres from a station to its third neighbour, as a median
    barriers: Barriers | None
    even: VectorCovariance
    varying: VectorCovariance | None = None
    usual_strain: float = 1.0  # as `Roughness.of` takes it

    @property
    def members(self) -> list[VectorCovariance]:
        return [self.even, self.varying] if self.varying else [self.even]

    def noise(self, stated: Floats) -> Floats:
        """(n, 2, 2): that of new stations which state these covariances."""
        return np.mean([member.noise(stated) for member in self.members], axis=0)


class ExactField:
    def __init__(self, vectors: Vectors, model: VectorModel) -> None:
        self.model = model
        self.first = VectorSystem(vectors, Sites.at(vectors.positions, model.barriers), model.even)
        self.roughness = Roughness(self.first, model.spacing, model.barriers)

    @cached_property
    def systems(self) -> list[VectorSystem]:
        if not self.model.varying:
            return [self.first]
        sites = self.roughness.of_stations(self.model.usual_strain)
        return [self.first, VectorSystem(self.first.vectors, sites, self.model.varying)]

    def at_stations(self) -> Floats:
        """(stations, 2): what the estimated noise leaves of each velocity."""
        noises = [np.einsum("iab,bi->ia", s.noise, s.weights.reshape(2, -1)) for s in self.systems]
        return self.first.vectors.velocities - np.mean(noises, axis=0)

    def leave_one_out(self) -> tuple[Floats, Floats]:
        """As `VectorSystem.leave_one_out`. Each station still has its part in the roughness."""
        return mixture(*zip(*(system.leave_one_out() for system in self.systems)))

    def estimate(self, stars: Stars, progress: Progress, nearby: bool = True) -> Estimate:
        """At their centres; quickest where stars that share sites follow each other. Unless only
        the stations `nearby` are looked through, it is exact."""
        found = Estimate.unknown(len(stars.rows))
        centres = stars.sites.positions[stars.rows[:, 0]]
        for chunk in reporting(patches.split(centres, CHUNK if nearby else CHUNK // 3), progress):
            chunk = np.sort(chunk)
            used, rows = np.unique(stars.rows[chunk], return_inverse=True)
            sites = stars.sites.take(used)
            views = self._views(sites.positions) if nearby else list(map(View, self.systems))
            if self.model.varying:
                sites = self.roughness.of(sites, self.model.usual_strain, views[0])
            own = replace(stars, sites=sites, rows=rows.reshape(-1, 5))
            members = (_posterior(view, own) for view in views)
            found.put(chunk, Estimate(*mixture(*zip(*members))))
        return found

    def _views(self, positions: Floats) -> list[View]:
        stations = self.first.vectors.stations
        near = stations.tree.query(positions[::5], min(NEAR, len(stations)))[1]
        rows = np.union1d(near, self._scattered)
        if len(rows) > MOST_NEAR * len(stations) or len(positions) < len(rows):
            return list(map(View, self.systems))
        return [NearView(system, rows) for system in self.systems]

    @cached_property
    def _scattered(self) -> Indices:
        """Stations from all over, which reach across gaps."""
        return shuffled(self.first.vectors.stations)[:FAR]


def _posterior(view: View, stars: Stars) -> tuple[Floats, Floats]:
    """The means and covariances of an `Estimate`, by the formulas of the vertical `Field`."""
    sites, system, covariance = stars.sites, view.system, view.system.covariance
    functionals = stars.functionals().reshape(-1, 6, 10)
    rows = np.stack([stars.rows, stars.rows + len(sites)], axis=2).reshape(-1, 10)
    cross = view.cross(sites)
    signal = product(cross, view.weights[:, None])[rows, 0]
    whitened, known = view.whiten(cross)

    points = sites.take(stars.rows)
    prior = covariance.between(*covariance.pairs(points, points)).transpose(2, 3, 0, 4, 1)
    left = prior.reshape(-1, 10, 10) - _explained(whitened, known, rows)
    left = np.einsum("sai,sbi->sab", np.einsum("saj,sij->sai", functionals, left), functionals)

    # The trend enters in closed form, so a rigid plate has no strain on the ellipsoid either.
    design = np.zeros((len(rows), 6, 3))
    design[:, :2], design[:, 5] = rotation_design(points.positions[:, 0]), points.axes[:, 0, 2]
    fitted = np.einsum("sai,sik->sak", functionals, product(whitened, view.basis)[rows])
    from_trend = np.einsum("saj,jk->sak", design, np.linalg.inv(system.trend_factor)) - fitted
    means = np.einsum("saj,j->sa", design, system.coefficients)
    return (
        means + np.einsum("sai,si->sa", functionals, signal),
        left + np.einsum("sak,sbk->sab", from_trend, from_trend),
    )


def _explained(one: Floats, other: Floats, rows: Indices) -> Floats:
    """(stars, 10, 10): the products of each star's rows of two arrays."""
    products = np.empty((len(rows), 10, 10))
    for group in slices(len(rows), GROUP):
        used, own = np.unique(rows[group], return_inverse=True)
        own = own.reshape(-1, 10)
        products[group] = product(one[used], other[used].T)[own[:, :, None], own[:, None]]
    return products
