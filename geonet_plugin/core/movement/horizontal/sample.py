"""Synthetic horizontal velocities, for trying the tools without data."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.geodesy import geocentric
from geonet_plugin.core.movement.horizon import horizons
from geonet_plugin.core.movement.horizontal.plates import PLATES
from geonet_plugin.core.movement.horizontal.stars import RADIUS
from geonet_plugin.core.movement.horizontal.vectors import Vectors
from geonet_plugin.core.movement.sample import synthetic_stations

# Invented structures, each along a great circle through two places (longitude, latitude). The
# ground on its left moves along it and away from it (mm/yr), and that is spread over a width (km).
STRUCTURES = (
    (((18.0, 45.6), (29.0, 48.4)), 9.0, 0.0, 22),  # a right-lateral fault
    (((25.6, 43.5), (24.2, 50.0)), 0.0, 3.5, 35),  # a rift
)
LANDSLIDE = 6.0, -13.0  # mm/yr, at the seventh station
EURASIA = next(plate for plate in PLATES if plate[:2] == ("ITRF2014", "EURA"))


def true_vectors(positions: Floats) -> Floats:
    """(n, 2) in mm/yr at (n, 3) geocentric positions, in a frame in which Eurasia moves."""
    axes, total = horizons(positions), np.zeros((len(positions), 3))
    for ends, along, away, width in STRUCTURES:
        pole = np.cross(*geocentric(*np.radians(ends).T))
        pole /= np.linalg.norm(pole)
        left = RADIUS * np.einsum("nk,k->n", positions, pole) / np.linalg.norm(positions, axis=1)
        share = 0.5 + np.arctan(left / (1e3 * width)) / np.pi
        total += share[:, None] * (along * np.cross(pole, axes[:, 2]) + away * pole)
    return np.einsum("nak,nk->na", axes[:, :2], total) + EURASIA.rotation().velocities(positions)


def synthetic_vectors(count: int = 260, seed: int = 1) -> Vectors:
    """At the `synthetic_stations`, one of which stands on a landslide."""
    stations, random = synthetic_stations(count, seed), np.random.RandomState(seed + 1)
    sigmas = (stations.sigmas[:, None] * (0.5 + 0.3 * random.rand(count, 2))).round(2)
    correlations = (0.2 * random.randn(count)).clip(-0.6, 0.6).round(2)
    exact = Vectors(
        stations.ids, stations.positions, true_vectors(stations.positions), sigmas, correlations
    )
    noise = np.einsum("nab,nb->na", np.linalg.cholesky(exact.covariances), random.randn(count, 2))
    noise[6:7] += LANDSLIDE
    return replace(exact, velocities=(exact.velocities + noise).round(2))
