"""Places on the WGS 84 ellipsoid as points in space, where the distance is the chord."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Array

SEMI_MAJOR_AXIS = 6378137.0
ECCENTRICITY_SQUARED = 6.69437999014e-3


def geocentric(longitude: Array, latitude: Array) -> Array:
    """Rows of X, Y, Z for points on the ellipsoid."""
    sine = np.sin(latitude)
    normal = SEMI_MAJOR_AXIS / np.sqrt(1 - ECCENTRICITY_SQUARED * sine**2)
    parallel = normal * np.cos(latitude)
    height = normal * (1 - ECCENTRICITY_SQUARED) * sine
    return np.stack([parallel * np.cos(longitude), parallel * np.sin(longitude), height], axis=-1)


def geographic(positions: Array) -> tuple[Array, Array]:
    """Longitude and latitude of the ellipsoid's point in the direction of each position."""
    x, y, z = np.moveaxis(positions, -1, 0)
    return np.arctan2(y, x), np.arctan2(z, (1 - ECCENTRICITY_SQUARED) * np.hypot(x, y))


def wrap_degrees(longitude: Array) -> Array:
    """Longitudes from -180 to 180; those already there keep every digit."""
    return np.where(np.abs(longitude) > 180, (longitude + 180) % 360 - 180, longitude)
