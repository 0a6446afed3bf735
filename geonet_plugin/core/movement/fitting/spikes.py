"""Stations that stand out from the median of their neighbours, which takes no covariance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask, slices
from geonet_plugin.core.movement.fitting.outliers import CLEAR_Z, NEIGHBOURS, supported
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.progress import Progress, reporting

MEDIAN_TO_SD = 1.4826  # of a normal error's size
CHUNK = 100_000  # stations


@dataclass(frozen=True)
class Spikes:
    """Columns for all stations."""

    residuals: Floats  # from that median
    z: Floats  # those over their usual size in the neighbourhood
    agreed: Mask  # where several neighbours stand out alike

    @classmethod
    def of(cls, stations: Stations, progress: Progress) -> Spikes:
        others = np.empty((len(stations), min(2 * NEIGHBOURS, len(stations) - 1)), np.int32)
        for chunk in reporting(list(slices(len(stations), CHUNK)), progress):
            rows = stations.tree.indices[chunk]  # in the tree's order, they are found twice as fast
            others[rows] = stations.neighbours(rows, 2 * NEIGHBOURS)

        def around(column: Floats) -> Floats:
            chunks = reporting(list(slices(len(others), CHUNK)), lambda _: progress(1))
            return np.concatenate([np.median(column[others[rows]], axis=1) for rows in chunks])

        values = _on_one_datum(stations)
        residuals = values - around(values)
        sizes = np.abs(residuals)
        usual = MEDIAN_TO_SD * np.maximum(around(sizes), np.median(sizes) or sizes.mean())
        z = residuals / np.maximum(usual, stations.sigmas).clip(1e-300)
        return cls(residuals, z, supported(stations, residuals, z, np.abs(z) > CLEAR_Z))

    def lone(self, limit: float) -> Mask:
        """The gross errors beyond that |z|."""
        return (np.abs(self.z) > limit) & ~self.agreed

    def features(self, limit: float) -> Mask:
        """The stations beyond that |z| that agree."""
        return (np.abs(self.z) > limit) & self.agreed


def _on_one_datum(stations: Stations) -> Floats:
    """(stations,) values, the smaller source's less its offset from the stations beside it."""
    second = stations.sources == 1
    fewer = second if second.mean() < 0.5 else ~second
    if not fewer.any():
        return stations.values
    positions, values, rows = stations.positions, stations.values, np.flatnonzero(fewer)[:CHUNK]
    beside = nearest(positions[~fewer], positions[rows], 1)[1][:, 0]
    return values - fewer * np.median(values[rows] - values[~fewer][beside])
