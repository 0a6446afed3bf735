"""The empirical covariance, by distance class."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, round_step, slices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.predicting.local import shuffled
from geonet_plugin.core.movement.system import CollocationProblem
from geonet_plugin.core.scipy_modules import spatial
from geonet_plugin.core.text import tr

MAX_CLASSES = 10_000
MOST_STATIONS = 6000  # of more, a sample is taken


@dataclass(frozen=True)
class DistanceClasses:
    """Only classes that hold a pair. The first is each station with itself: signal plus noise."""

    low: Floats  # metres, as are the next two
    high: Floats
    distance: Floats  # the mean over the class's pairs
    pairs: Indices
    covariance: Floats  # in the values' unit squared


def distance_classes(problem: CollocationProblem, width: float | None = None) -> DistanceClasses:
    """Mean products of the residuals from the trend, in classes `width` metres wide, out to half
    the network's diameter."""
    stations, residuals = problem.stations, problem.residuals()[0]
    if len(stations) > MOST_STATIONS:
        sample = shuffled(stations)[:MOST_STATIONS]
        stations, residuals = stations.take(sample), residuals[sample]
    farthest = max(stations.diameter / 2, float(stations.gaps.max()))
    width = width or round_step(farthest / np.clip(math.sqrt(len(stations)) * 2, 8, 40))
    count = math.ceil(farthest / width)
    if count > MAX_CLASSES:
        message = tr("That class width makes {count} distance classes. Use at least {width:g} km.")
        raise InputError(
            message.format(count=count, width=round_step(farthest / MAX_CLASSES) / 1e3)
        )

    sums = np.zeros((3, count))
    for rows in slices(len(stations), 200):
        distance = spatial.distance.cdist(stations.positions[rows], stations.positions[: rows.stop])
        first, second = np.nonzero(np.tril(distance < count * width, rows.start - 1))
        distance = distance[first, second]
        classes = np.minimum((distance / width).astype(int), count - 1)
        products = residuals[rows][first] * residuals[second]
        sums += [np.bincount(classes, weights, count) for weights in (None, distance, products)]

    filled = np.flatnonzero(sums[0])
    pairs, distances, products = sums[:, filled]
    return DistanceClasses(
        low=np.r_[0, filled * width],
        high=np.r_[0, (filled + 1) * width],
        distance=np.r_[0, distances / pairs],
        pairs=np.r_[len(stations), pairs].astype(int),
        covariance=np.r_[np.mean(residuals**2), products / pairs],
    )
