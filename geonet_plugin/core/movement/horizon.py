"""East and north in the middle of the stations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats
from geonet_plugin.core.geodesy import geographic, local_axes


@dataclass(frozen=True)
class Horizon:
    """The plane that touches the Earth in the middle of the stations, or a local grid's own."""

    origin: Floats  # (3,) metres
    axes: Floats  # (3, 3): rows of east, north and up
    curvature: float  # 1/m; 0 for a local grid

    @classmethod
    def of(cls, positions: Floats) -> Horizon:
        """From (n, 3) positions in metres. They are a local grid if the last column is 0."""
        origin = positions.mean(axis=0)
        if not positions[:, 2].any():
            return cls(origin, np.eye(3), 0.0)
        radius = float(np.linalg.norm(positions, axis=1).mean())
        origin = origin * radius / np.linalg.norm(origin)
        return cls(origin, horizons(origin[None])[0], 1 / radius)

    def places(self, positions: Floats) -> Complexes:
        """(n, 3) positions in the stereographic plane: (n,) metres, as east + i north."""
        east, north, up = np.einsum("ij,kj->ik", self.axes, positions - self.origin)
        return (east + 1j * north) / np.maximum(1 + up * self.curvature / 2, 1e-6)

    def positions(self, places: Complexes) -> Floats:
        """The reverse of `places`, on the sphere that has the horizon's curvature."""
        shrink = 1 / (1 + np.abs(places * self.curvature / 2) ** 2)
        up = -(np.abs(places) ** 2) * self.curvature / 2
        return self.origin + (shrink * [places.real, places.imag, up]).T @ self.axes

    def stretched(self, positions: Floats, ratio: float, azimuth: float) -> Floats:
        """(n, 3) positions, moved so that plain distances are those of a correlation that reaches
        `ratio` times as far along the azimuth (radians) as across it."""
        if ratio == 1:
            return positions
        sine, cosine = np.sin(azimuth), np.cos(azimuth)
        turn = np.array([[sine, cosine, 0], [cosine, -sine, 0], [0, 0, 1]])
        scales = np.array([[ratio**-0.5], [ratio**0.5], [1]])
        return np.einsum("ij,kj->ki", scales * turn @ self.axes, positions - self.origin)


def horizons(positions: Floats) -> Floats:
    """(n, 3, 3): the rows of east, north and up at (n, 3) geocentric positions."""
    return local_axes(*geographic(positions))
