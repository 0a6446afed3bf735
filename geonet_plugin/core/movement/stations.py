"""Measured values at places."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Array
from geonet_plugin.core.scipy_modules import spatial


@dataclass(frozen=True)
class Stations:
    ids: Array
    positions: Array  # (n, 3) metres: geocentric, or a local grid with zeros last
    values: Array
    sigmas: Array  # stated standard deviations; zeros where the source states none at all

    def __len__(self) -> int:
        return len(self.values)

    def take(self, rows: Array) -> Stations:
        return Stations(self.ids[rows], self.positions[rows], self.values[rows], self.sigmas[rows])

    @cached_property
    def diameter(self) -> float:
        """Twice the distance from the centre to the farthest station."""
        centred = self.positions - self.positions.mean(axis=0)
        return 2 * float(np.linalg.norm(centred, axis=1).max())

    @cached_property
    def gaps(self) -> Array:
        """The distance from each distinct place to the nearest other one."""
        places = np.unique(self.positions.round(3), axis=0)
        return spatial.cKDTree(places).query(places, k=2)[0][:, 1]

    def distance_from(self, positions: Array) -> Array:
        """The distance from each position to its nearest station."""
        return spatial.cKDTree(self.positions).query(positions)[0]

    @property
    def reach(self) -> float:
        """How far from a station a map should go: enough to close the network's usual holes."""
        return max(1.5 * float(np.percentile(self.gaps, 95)), self.diameter / 15)
