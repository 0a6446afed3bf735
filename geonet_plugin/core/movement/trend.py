"""A polynomial trend over the plane that best fits the stations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.text import tr

TREND_NAMES = (tr("constant"), tr("plane"), tr("quadratic"))  # by degree


def term_count(degree: int) -> int:
    """Of a full polynomial in two variables."""
    return (degree + 1) * (degree + 2) // 2


@dataclass(frozen=True)
class Trend:
    """The frame of the polynomial's terms. Its coefficients are estimated with the signal."""

    degree: int
    origin: Floats  # (3,) metres
    axes: Floats  # (3, 2): along and across the network, scaled so that terms are near 1

    @classmethod
    def through(cls, positions: Floats, degree: int) -> Trend:
        """On the two principal axes of (n, 3) positions."""
        origin = positions.mean(axis=0)
        _, spread, directions = np.linalg.svd(positions - origin, full_matrices=False)
        return cls(degree, origin, directions[:2].T * np.sqrt(len(positions)) / spread[0])

    def coordinates(self, positions: Floats) -> tuple[Floats, Floats]:
        """u and v of (n, 3) positions: both (n,), in the stations' RMS spread along u."""
        along, across = ((positions - self.origin) @ self.axes).T
        return along, across

    def design(self, positions: Floats) -> Floats:
        """(n, terms): 1, u, v, u², uv, v², as far as the degree goes."""
        u, v = self.coordinates(positions)
        terms = [np.ones_like(u), u, v, u * u, u * v, v * v]
        return np.column_stack(terms[: term_count(self.degree)])
