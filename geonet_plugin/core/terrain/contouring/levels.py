"""Contour levels, each known by a whole number. Band n lies between levels n - 1 and n."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Union

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices


@dataclass(frozen=True)
class Regular:
    """Level n is offset + n · interval, without end: the surface may pass its highest node."""

    interval: float
    offset: float = 0.0

    def around(self, low: float, high: float) -> Indices:
        """Consecutive numbers that include those of all levels from `low` to `high`."""
        first, last = (math.floor((z - self.offset) / self.interval) for z in (low, high))
        return np.arange(first - 1, last + 2)

    def heights(self, numbers: Indices) -> Floats:
        """Of the levels with these numbers."""
        decimals = 9 - math.floor(math.log10(self.interval))  # 3 × 0.1 is written 0.3
        return np.round(self.offset + numbers * self.interval, decimals) + 0.0


@dataclass(frozen=True)
class Listed:
    """Level n is values[n]."""

    values: tuple[float, ...]  # ascending

    def around(self, low: float, high: float) -> Indices:
        """As `Regular.around`: here the numbers of all levels."""
        return np.arange(len(self.values))

    def heights(self, numbers: Indices) -> Floats:
        """Infinite for the numbers just beyond the list."""
        return np.array([-np.inf, *self.values, np.inf])[numbers + 1]


Levels = Union[Regular, Listed]
