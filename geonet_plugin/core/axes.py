"""How the two coordinates of a CRS lie on the compass, and their unit."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats


@dataclass(frozen=True)
class Axes:
    """Map coordinates are x and y as a layer has them; plane ones are metres east and north.

    >>> krovak = Axes(pointing="sw")
    >>> krovak.to_plane(np.array([[3.0, 4.0, 9.0]])).tolist()
    [[-4.0, -3.0, 9.0]]
    """

    metres: float = 1.0  # in a unit
    pointing: str = "en"  # where x grows, and where y does

    @property
    def turned(self) -> bool:
        """Whether x and y point anywhere but east and north."""
        return self.pointing != "en"

    @property
    def mirrored(self) -> bool:
        """Whether clockwise on the ground is anticlockwise in x and y."""
        return self.pointing not in ("en", "nw", "ws", "se")

    def east_north(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """The components of a vector, in the unit that it has."""
        x, y = self._signed(x, y)
        return (x, y) if self.pointing[0] in "ew" else (y, x)

    def x_y(self, east: Floats, north: Floats) -> tuple[Floats, Floats]:
        """The reverse of `east_north`."""
        return self._signed(*((east, north) if self.pointing[0] in "ew" else (north, east)))

    def to_plane(self, points: Floats) -> Floats:
        """Of (..., 2) or (..., 3) points. A height stays as it is."""
        plane = np.array(points, float)
        turned = self.east_north(plane[..., 0], plane[..., 1])
        plane[..., :2] = np.stack(turned, axis=-1) * self.metres
        return plane

    def to_map(self, points: Floats) -> Floats:
        """The reverse of `to_plane`."""
        on_map = np.array(points, float)
        on_map[..., :2] = np.stack(self.x_y(on_map[..., 0], on_map[..., 1]), axis=-1) / self.metres
        return on_map

    def _signed(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return (0 - x if self.pointing[0] in "ws" else x), (
            0 - y if self.pointing[1] in "ws" else y
        )
