"""Stations anywhere on the globe, with velocities that are known in closed form."""

import numpy as np

from geonet_plugin.core.geodesy import geocentric, local_axes
from geonet_plugin.core.movement.horizontal.vectors import Vectors


def places(longitude, latitude):
    return geocentric(np.radians(np.atleast_1d(longitude)), np.radians(np.atleast_1d(latitude)))


def around(longitude, latitude, offsets):
    """Positions at (n, 2) km east and north of a place, which may be a pole."""
    east, north, up = local_axes(np.radians([longitude]), np.radians([latitude]))[0]
    x, y, z = (6371 * up + np.asarray(offsets, float) @ [east, north]).T
    return geocentric(np.arctan2(y, x), np.arctan2(z, np.hypot(x, y)))


def scattered(count, reach=200, seed=0):
    """(count, 2) km."""
    return np.random.RandomState(seed).uniform(-reach, reach, (count, 2))


def vectors(positions, velocities, sigma=0.1, seed=None):
    """With a `seed`, they have the noise that they state."""
    count = len(positions)
    noise = 0 if seed is None else sigma * np.random.RandomState(seed).randn(count, 2)
    ids = np.char.mod("S%d", np.arange(count))
    sigmas = np.full((count, 2), float(sigma))
    return Vectors(ids, positions, velocities + noise, sigmas, np.zeros(count))
