"""Metres on a raster, whatever its units."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from geonet_plugin.core.arrays import Floats, Numbers
from geonet_plugin.core.axes import Axes
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.lines import Lines

LEVEL_GROUND = 1e-12  # of the height: a smaller rise per cell is rounding


@dataclass(frozen=True)
class Metric:
    """The sizes of a grid's map unit and of its heights' unit."""

    grid: Grid
    unit: float = 1.0  # metres per map unit, or radians with an ellipsoid
    height_unit: float = 1.0  # metres
    ellipsoid: tuple[float, float] | None = None  # semi-major axis and squared eccentricity
    axes: Axes = field(default_factory=Axes)  # for where they point

    def scales(self, north: Numbers) -> tuple[Floats | float, Floats | float]:
        """Metres per map unit eastwards and northwards, at these northings. On an ellipsoid they
        come from N cos φ and M, the radii of the parallel and of the meridian."""
        if self.ellipsoid is None:
            return self.unit, self.unit
        axis, eccentricity = self.ellipsoid
        latitude = north * self.unit
        w2 = 1 - eccentricity * np.sin(latitude) ** 2
        normal = self.unit * axis / np.sqrt(w2)
        return normal * np.cos(latitude), normal * (1 - eccentricity) / w2

    def scales_at(self, x: Numbers, y: Numbers) -> tuple[Floats | float, Floats | float]:
        """As `scales`, at grid coordinates."""
        if self.ellipsoid is None:
            return self.unit, self.unit
        return self.scales(self.grid.to_map(x if self.grid.rotated else 0, y)[1])

    @property
    def cell_shape(self) -> Floats:
        """As `Grid.matrix`, in metres at the middle pixel."""
        scales = self.scales_at(self.grid.columns / 2, self.grid.rows / 2 - 0.5)
        return self.grid.matrix * np.array(scales)[:, None]

    @property
    def aspect(self) -> float:
        """The middle pixel's length along a row over that along a column, on the ground."""
        along_row, along_column = np.hypot(*self.cell_shape)
        return float(along_row / along_column)

    def pixel_area(self, x: Floats, y: Floats) -> Floats | float:
        """In m², at grid coordinates."""
        east, north = self.scales_at(x, y)
        return abs(np.linalg.det(self.grid.matrix)) * east * north

    def slope_and_aspect(self, x: Floats, y: Floats, z: Floats, p: Floats, q: Floats) -> Floats:
        """(2, ...) radians, at grid coordinates with the height z and the rises p per column and q
        per row. The aspect runs clockwise from north, and faces downhill. Level ground has none."""
        (a, b), (c, d) = np.linalg.inv(self.grid.matrix) * self.height_unit
        scale_east, scale_north = self.scales_at(x, y)
        east, north = self.axes.east_north(
            (a * p + c * q) / scale_east, (b * p + d * q) / scale_north
        )
        level = np.abs(p) + np.abs(q) <= LEVEL_GROUND * np.abs(z)
        slope = np.where(level, 0, np.arctan(np.sqrt(east * east + north * north)))
        aspect = np.arctan2(east, north) + np.pi
        # Just short of a full turn would be stored as 360 degrees.
        aspect = np.where(aspect > 2 * np.pi - 3e-7, 0, aspect)
        return np.array([slope, np.where(level, np.nan, aspect)])

    def steps(self, lines: Lines) -> Floats:
        """As `Lines.steps` of lines in map coordinates, in metres."""
        if self.ellipsoid is None:
            return lines.steps() * self.unit
        moves = np.roll(lines.points[:, :2], -1, axis=0) - lines.points[:, :2]
        moves[lines.offsets[1:] - 1] = 0
        east, north = self.scales(lines.points[:, 1] + moves[:, 1] / 2)
        return np.hypot(moves[:, 0] * east, moves[:, 1] * north)

    def area(self, rings: Lines) -> float:
        """In m², inside anticlockwise rings in map coordinates, less that inside clockwise ones."""
        if self.ellipsoid is None:
            return float(rings.areas().sum()) * self.unit**2
        # Green's theorem, with Gauss's rule along each side.
        x, y = rings.points.T
        rise = np.roll(y, -1) - y
        rise[rings.offsets[1:] - 1] = 0
        places, weights = np.polynomial.legendre.leggauss(8)
        share = (places[:, None] + 1) / 2
        east, north = self.scales(y + share * rise)
        across = x - x[:1] + share * (np.roll(x, -1) - x)
        return float((weights[:, None] / 2 * across * east * north * rise).sum())


def lit(slope: Floats, aspect: Floats) -> Floats:
    """The cosine between the ground's normal and a sun 45° high in the north-west; 0 in shadow. The
    angles are as `Metric.slope_and_aspect` gives them."""
    facing = np.cos(np.nan_to_num(aspect) + np.pi / 4)
    return np.maximum((np.cos(slope) + np.sin(slope) * facing) / np.sqrt(2), 0)
