"""A synthetic station network, for trying the tools without data."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.geodesy import geocentric
from geonet_plugin.core.movement.stations import Stations

# Invented domes and basins: longitude and latitude (degrees), peak rate (mm/yr), radius (km).
FEATURES = (
    (25.2, 46.9, 3.2, 150),
    (22.4, 49.1, 2.0, 130),
    (20.2, 46.3, -2.6, 140),
    (23.2, 44.6, 1.5, 100),
    (27.4, 44.9, -1.8, 120),
)


def true_velocity(positions: Floats) -> Floats:
    """(n,) in mm/yr at (n, 3) geocentric positions."""
    longitude, latitude, rate, radius = np.transpose(FEATURES)
    centres = geocentric(np.radians(longitude), np.radians(latitude))
    distance = np.linalg.norm(positions[:, None] - centres, axis=2)
    return np.exp(-((distance / (radius * 1e3)) ** 2)) @ rate


def synthetic_stations(count: int = 260, seed: int = 1) -> Stations:
    """Stations of unequal precision, scattered over the Carpathian region."""
    random = np.random.RandomState(seed)  # its stream is the same in every numpy
    radius, bearing = np.sqrt(random.rand(count)), 2 * np.pi * random.rand(count)
    longitude = 23.4 + 5.6 * radius * np.sin(bearing)
    latitude = 46.9 + 3.2 * radius * np.cos(bearing)
    positions = geocentric(np.radians(longitude), np.radians(latitude))
    sigmas = (0.1 + 0.4 * random.rand(count)).round(2)
    noise = np.hypot(sigmas, 0.15) * random.randn(count)
    ids = np.char.mod("SYN%03d", np.arange(1, count + 1))
    return Stations(ids, positions, (true_velocity(positions) + noise).round(2), sigmas)
