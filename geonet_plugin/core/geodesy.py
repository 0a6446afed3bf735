"""Places on the WGS 84 ellipsoid as points in space, where the distance is the chord."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Numbers, modulo

SEMI_MAJOR_AXIS = 6378137.0
ECCENTRICITY_SQUARED = 6.69437999014e-3
Ellipsoid = tuple[float, float]  # those two
WGS84 = SEMI_MAJOR_AXIS, ECCENTRICITY_SQUARED


def geocentric(longitude: Numbers, latitude: Numbers, ellipsoid: Ellipsoid = WGS84) -> Floats:
    """X, Y, Z in metres, (..., 3), of points on the ellipsoid given in radians.

    (N cos φ cos λ, N cos φ sin λ, N (1 − e²) sin φ), with N the prime vertical's radius.
    """
    sine, (axis, flatness) = np.sin(latitude), ellipsoid
    normal = axis / np.sqrt(1 - flatness * sine**2)
    parallel = normal * np.cos(latitude)
    height = normal * (1 - flatness) * sine
    return np.stack([parallel * np.cos(longitude), parallel * np.sin(longitude), height], axis=-1)


def geographic(positions: Floats) -> tuple[Floats, Floats]:
    """Longitude and latitude, in radians, of (..., 3) positions on WGS 84.

    tan φ = Z / ((1 − e²) √(X² + Y²)) is exact on the ellipsoid; a position off it stands for the
    point in its direction.
    """
    x, y, z = np.moveaxis(positions, -1, 0)
    return np.arctan2(y, x), np.arctan2(z, (1 - ECCENTRICITY_SQUARED) * np.hypot(x, y))


def local_axes(longitude: Floats, latitude: Floats) -> Floats:
    """The unit vectors east, north and up at (n,) places in radians: (n, 3, 3), a row each."""
    east = np.column_stack([-np.sin(longitude), np.cos(longitude), 0 * longitude])
    level = np.cos(latitude)
    up = np.column_stack([east[:, 1] * level, -east[:, 0] * level, np.sin(latitude)])
    return np.stack([east, np.cross(up, east), up], axis=1)


def wrap_degrees(longitude: Floats) -> Floats:
    """Longitudes from -180 to 180; those already there keep every digit."""
    return np.where(np.abs(longitude) > 180, modulo(longitude + 180, 360) - 180, longitude)
