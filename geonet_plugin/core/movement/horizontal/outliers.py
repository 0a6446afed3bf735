"""Stations that move on their own, as on a landslide, and would spoil the field around them."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.movement.horizontal.poles import plain_rotation
from geonet_plugin.core.movement.horizontal.system import VectorSystem
from geonet_plugin.core.movement.horizontal.vectors import Vectors, chi_squares

GROSS_CHI2 = 50.0  # of two degrees of freedom, so about 7σ
SUSPECT = 5.0  # times the usual difference between next neighbours
NEIGHBOURS = 8
ALIKE = 0.5  # of a residual: a neighbour whose velocity is this near supports the station
MOST_SHARE = 0.1  # of the stations


def suspects(vectors: Vectors) -> Mask:
    """(stations,): the few that are so unlike all their neighbours that a covariance which is
    fitted with them would make room for them."""
    differences = _differences(vectors)
    unlike = differences.min(axis=1)
    limit = max(SUSPECT * np.median(differences[:, 0]), np.quantile(unlike, 1 - MOST_SHARE))
    return unlike > limit


def lone_outliers(system: VectorSystem) -> Mask:
    """(stations,): those that all the others contradict grossly, and that no neighbour supports.
    One beside a creeping fault is contradicted too, but moves like those on its own side."""
    projector, weights = system.whole_projector(), system.weights.reshape(2, -1).copy()
    unlike = _differences(system.vectors).min(axis=1)
    gone = np.zeros(len(unlike), bool)
    while gone.sum() < MOST_SHARE * len(gone):
        precisions = np.einsum("aibi->iab", projector) + gone[:, None, None] * np.eye(2)
        covariances = np.linalg.inv(precisions)
        residuals: Floats = np.einsum("iab,bi->ia", covariances, weights)
        lone = ~gone & (unlike > ALIKE * np.hypot(*residuals.T))
        scores = chi_squares(residuals, covariances) * lone
        worst = int(scores.argmax())
        if scores[worst] < GROSS_CHI2:
            break
        # It makes its neighbours look wrong too, so it goes before they are judged.
        columns = projector[:, :, :, worst].reshape(-1, 2).copy()
        weights -= (columns @ residuals[worst]).reshape(2, -1)
        projector -= product(columns @ covariances[worst], columns.T).reshape(projector.shape)
        gone[worst] = True
    return gone


def _differences(vectors: Vectors) -> Floats:
    """(stations, neighbours) in mm/yr, the nearest first, without the rotation of them all."""
    relative = plain_rotation(vectors).residuals
    neighbours = vectors.stations.neighbours(np.arange(len(vectors)), NEIGHBOURS)
    return np.linalg.norm(relative[neighbours] - relative[:, None], axis=2)
