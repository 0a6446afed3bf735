"""Volumes between the surface and a base, inside a zone.

Gauss's two-point rule on squares that divide the half cell is exact for every model's polynomial.
Only squares that the zero line or the zone's edge cuts are approximate, and a small zone gets
smaller squares.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from geonet_plugin.core.arrays import Floats, slices
from geonet_plugin.core.grid import Tile
from geonet_plugin.core.lines import Lines, Polygons
from geonet_plugin.core.parallel import in_parallel
from geonet_plugin.core.progress import Progress, reporting, silent
from geonet_plugin.core.terrain.coverage import coverage
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import Model
from geonet_plugin.core.terrain.interpolation.resampling import Later, lattice_heights
from geonet_plugin.core.terrain.metric import Metric

GAUSS = 0.5 + np.array([-0.5, 0.5]) / math.sqrt(3)
LEAST_SQUARES = 300  # across a zone
TILE_SQUARES = 256
ROUNDING = 1e-12  # of the heights: a smaller difference is none


class Base(Protocol):
    """What a volume is measured from."""

    @property
    def detail(self) -> float:
        """How many of its own cells lie along one of the DEM's."""

    def heights(self, x: Floats, y: Floats) -> Later:
        """(len(y), len(x)) at every pair of an x and a y in the DEM's grid coordinates, or one
        height for all."""


@dataclass(frozen=True)
class Plane:
    """Through `height` at `origin` (map coordinates), rising so many metres per metre."""

    metric: Metric
    height: float
    origin: tuple[float, float]
    east: float = 0.0
    north: float = 0.0
    detail: float = 1.0

    def heights(self, x: Floats, y: Floats) -> Later:
        """See `Base.heights`."""

        def compute() -> Floats:
            east, north = self.offsets(x, y)
            return self.height + (self.east * east + self.north * north) / self.metric.height_unit

        return compute if self.east or self.north else lambda: np.asarray(self.height)

    def offsets(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Metres east and north of the origin."""
        east, north = self.metric.grid.to_map(x, y[:, None])
        scale_east, scale_north = self.metric.scales(self.origin[1])
        return self.metric.axes.east_north(
            (east - self.origin[0]) * scale_east, (north - self.origin[1]) * scale_north
        )


@dataclass(frozen=True)
class DemBase:
    """The surface of another DEM on the same grid."""

    dem: Dem
    model: Model
    detail: float = 1.0

    def heights(self, x: Floats, y: Floats) -> Later:
        """See `Base.heights`."""
        return lattice_heights(self.dem, self.model, x, y)


@dataclass(frozen=True)
class Volume:
    """`cut` lies above the base and `fill` below it, in m³. `area` has data and `no_data` has none,
    in m². `mean_height` is in the DEM's unit, and NaN without data."""

    cut: float
    fill: float
    area: float
    cut_area: float
    fill_area: float
    no_data: float
    mean_height: float

    @property
    def net(self) -> float:
        """Cut less fill."""
        return self.cut - self.fill


class Zone:
    """Polygons on a DEM. Without any, the whole raster."""

    def __init__(
        self, dem: Dem, model: Model, metric: Metric, polygons: Polygons | None = None
    ) -> None:
        self.dem, self.model, self.metric = dem, model, metric
        self.polygons = dem.grid.footprint if polygons is None else polygons
        rings = self.polygons.oriented().rings
        self.area = metric.area(rings)
        rings = rings.reversed() if dem.grid.mirrored else rings
        # Here pixel edges are whole numbers.
        self._rings = Lines(
            np.column_stack(dem.grid.from_map(*rings.points.T)) + 0.5, rings.offsets
        )
        size = np.array(dem.grid.shape[::-1])
        self._low = np.clip(self._rings.points.min(axis=0, initial=np.inf), 0, size)
        self._high = np.clip(self._rings.points.max(axis=0, initial=-np.inf), self._low, size)

    @property
    def pixels(self) -> Tile:
        """Those of the zone's bounding box."""
        return self._squares(1)

    def covered(self, tile: Tile, per_pixel: int = 1) -> Floats:
        """The share of each of a tile's squares that lies in the zone, with so many squares along a
        pixel's side."""
        rows, columns = tile
        points = self._rings.points * per_pixel - (columns.start, rows.start)
        return coverage(
            Lines(points, self._rings.offsets),
            (rows.stop - rows.start, columns.stop - columns.start),
        )

    def volume(self, base: Base, progress: Progress = silent) -> Volume:
        """Cut and fill against the base.

        >>> from geonet_plugin.core.terrain.interpolation.models import DIFFERENTIAL
        >>> y, x = np.mgrid[-7:8, -7:8]
        >>> dem = Dem.of(25 - x**2 - y**2)
        >>> metric = Metric(dem.grid)
        >>> cap = Zone(dem, DIFFERENTIAL, metric).volume(Plane(metric, 0, (0, 0)))
        >>> round(cap.cut / math.pi, 2)
        312.5
        """

        def sums(x: Floats, y: Floats, weights: Floats, z: Floats, over: Floats) -> Floats:
            cut, fill = weights * (over > 0), weights * (over < 0)
            products = (
                np.einsum("ij,ij", a, b) for a, b in ((cut, over), (fill, over), (weights, z))
            )
            return np.array([*products, weights.sum(), cut.sum(), fill.sum()])

        cut, fill, heights, area, cut_area, fill_area = sum(
            self._tiles(base, sums, progress), np.zeros(6)
        ).tolist()
        unit = self.metric.height_unit
        no_data = self.area - area if self.area - area > 1e-8 * self.area else 0.0
        mean = heights / area if area else math.nan
        return Volume(cut * unit, abs(fill) * unit, area, cut_area, fill_area, no_data, mean)

    def balanced(
        self, gradient: tuple[float, float] | None, progress: Progress = silent
    ) -> Plane | None:
        """The plane on which cut equals fill: through the mean height at the centroid, with the
        given gradient or else the least-squares one. None without data."""
        middle = self.metric.grid.to_map(*((self._low + self._high) / 2 - 0.5))
        frame = Plane(self.metric, 0.0, middle)

        def moments(x: Floats, y: Floats, weights: Floats, z: Floats, over: Floats) -> Floats:
            terms = np.array([np.ones_like(z), *frame.offsets(x, y), z]).reshape(4, -1)
            return np.einsum("ik,jk->ij", terms * weights.ravel(), terms)

        sums = sum(self._tiles(frame, moments, progress), np.zeros((4, 4)))
        if not sums[0, 0]:
            return None
        means = sums[0, 1:] / sums[0, 0]
        if gradient is None:
            spread = sums[1:, 1:] / sums[0, 0] - np.outer(means, means)
            gradient = (
                np.linalg.lstsq(spread[:2, :2], spread[:2, 2], rcond=None)[0]
                * self.metric.height_unit
            )
        shift = np.array(self.metric.axes.x_y(*means[:2]))
        east, north = (middle + shift / np.array(self.metric.scales(middle[1]))).tolist()
        plane = replace(frame, height=float(means[2]), origin=(east, north))
        return replace(plane, east=float(gradient[0]), north=float(gradient[1]))

    def _squares(self, per_pixel: int) -> Tile:
        low, high = np.floor(self._low * per_pixel + 1e-6), np.ceil(self._high * per_pixel - 1e-6)
        return slice(int(low[1]), int(high[1])), slice(int(low[0]), int(high[0]))

    def _tiles(
        self, base: Base, summed: Callable[..., Floats], progress: Progress
    ) -> Iterator[Floats]:
        """`summed` of each tile's points: x, y, their areas, heights, and heights over the base."""
        span = max(
            math.sqrt((self._high - self._low).prod()), (self._high - self._low).max() / 20, 1e-3
        )
        per_pixel = 2 * math.ceil(max(LEAST_SQUARES / 2 / span, base.detail - 1e-6, 1))
        down, across = (
            [
                slice(axis.start + piece.start, axis.start + piece.stop)
                for piece in slices(axis.stop - axis.start, TILE_SQUARES)
            ]
            for axis in self._squares(per_pixel)
        )

        def read() -> Iterator[tuple[Floats, Floats, Floats, Later, Later]]:
            for tile in reporting(
                [(rows, columns) for rows in down for columns in across], progress
            ):
                covered = self.covered(tile, per_pixel)
                if covered.any():
                    y, x = (
                        np.add.outer(np.r_[axis], GAUSS).ravel() / per_pixel - 0.5 for axis in tile
                    )
                    yield (
                        x,
                        y,
                        covered,
                        lattice_heights(self.dem, self.model, x, y),
                        base.heights(x, y),
                    )

        def compute(task: tuple[Floats, Floats, Floats, Later, Later]) -> Floats:
            x, y, covered, heights, base_heights = task
            z = heights()
            over = difference(z, base_heights())
            weights = covered.repeat(2, 0).repeat(2, 1) * (
                self.metric.pixel_area(x, y[:, None]) / (2 * per_pixel) ** 2
            )
            missing = np.isnan(over)
            weights[missing] = z[missing] = over[missing] = 0
            return summed(x, y, weights, z, over)

        return in_parallel(compute, read())


def difference(heights: Floats, base: Floats) -> Floats:
    """Heights over the base, with what is only rounding set to 0."""
    over = heights - base
    over[np.abs(over) <= ROUNDING * np.abs(heights)] = 0
    return over


def difference_dem(dem: Dem, base: Base, pixels: Tile) -> Dem:
    """The DEM less the base, at the given pixels."""

    def read(tile: Tile) -> Floats:
        rows, columns = (
            slice(whole.start + part.start, whole.start + part.stop)
            for whole, part in zip(pixels, tile)
        )
        y, x = (np.r_[axis].astype(float) for axis in (rows, columns))
        return difference(dem.read((rows, columns)), base.heights(x, y)())

    return Dem(dem.grid.part(pixels), read, dem.name)
