"""From the grid of a projection to the ground: what an instrument would read between two marks.

Each sight is formed in space and seen from its station's horizon, so that height, scale,
arc-to-chord, convergence and curvature all follow from one construction.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.geodesy import Ellipsoid, geocentric, local_axes
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Observations
from geonet_plugin.core.network.solving.equations import faces, sights

EARTH_RADIUS = 6.371e6
REFRACTION = 0.13


@dataclass(frozen=True)
class Reduction:
    """The `Corrections` of one projection. Heights are in metres."""

    # Longitudes and latitudes in radians, of (n, 2) e and n.
    geographic: Callable[[Floats], tuple[Floats, Floats]]
    ellipsoid: Ellipsoid
    mean_height: float = 0.0  # for points without one
    geoid_height: float = 0.0  # over the ellipsoid
    refraction: float = REFRACTION  # k: a zenith angle is read k·s / 2R too small

    def __call__(self, observations: Observations, coordinates: Floats) -> Floats:
        """Ground less grid, (observations,) in metres or radians, at (points, 3) coordinates.
        Height differences, vectors, coordinates and grid azimuths need nothing."""
        longitude, latitude = self.geographic(coordinates[:, :2])
        feet = geocentric(longitude, latitude, self.ellipsoid)
        horizons = local_axes(longitude, latitude)
        up = horizons[:, 2]
        heights = np.nan_to_num(coordinates[:, 2], nan=self.mean_height) + self.geoid_height

        def seen(kind: kinds.Kind, alike: Observations, far: Indices) -> Floats:
            low, high = heights[alike.stations], heights[far]
            if kind.raised:
                low, high = low + alike.instrument_heights, high + alike.target_heights
            else:
                low = high = (low + high) / 2
            sight = feet[far] - feet[alike.stations]
            sight += up[far] * high[:, None] - up[alike.stations] * low[:, None]
            return np.einsum("ijk,ik->ij", horizons[alike.stations], sight)

        corrections = np.zeros(len(observations))
        for kind, rows in observations.by_kind():
            of_grid = kind is kinds.GRID_AZIMUTH or (
                kind is kinds.AZIMUTH and isinstance(self, LocalSphere)
            )
            if len(kind.axes) == 1 or of_grid:
                continue
            alike = observations.take(rows)
            sight = seen(kind, alike, alike.targets)
            back = seen(kind, alike, alike.backsights) if kind.has_backsight else sight
            with np.errstate(divide="ignore", invalid="ignore"):
                ground = kind.model(sight, back)[0]
                grid = kind.model(*sights(kind, alike, coordinates))[0]
            if kind is kinds.DISTANCE:  # from its image in the horizon to the arc
                ground = ground + ground**3 / (6 * EARTH_RADIUS**2)
            if kind is kinds.ZENITH:
                ground = ground - self.refraction * np.hypot(*sight.T[:2]) / (2 * EARTH_RADIUS)
            change = kinds.wrapped(ground - grid) if kind.angular else ground - grid
            corrections[rows] = faces(alike) * change
        return corrections


class LocalSphere(Reduction):
    """Of a local grid, which has no north but its own."""

    @classmethod
    def under(cls, coordinates: Floats, **settings: float) -> LocalSphere:
        """It touches the sphere amid the known of the (points, 3) coordinates. The
        projection is stereographic, and true to 1 mm/km within 12 km."""
        known = coordinates[~np.isnan(coordinates[:, 0]), :2]
        centre = np.median(known, axis=0) if len(known) else np.zeros(2)

        def geographic(places: Floats) -> tuple[Floats, Floats]:
            east, north = (places - centre).T / (2 * EARTH_RADIUS)
            squares = east**2 + north**2
            return np.arctan2(2 * east, 1 - squares), np.arcsin(2 * north / (1 + squares))

        return cls(geographic, (EARTH_RADIUS, 0.0), **settings)
