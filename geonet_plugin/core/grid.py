"""Where a raster's cells lie, and its tiles."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import overload

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Numbers, slices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.lines import Lines, Polygons
from geonet_plugin.core.text import tr

Bounds = tuple[float, float, float, float]  # west, south, east, north
Tile = tuple[slice, slice]  # rows, columns


@dataclass(frozen=True)
class Grid:
    """In grid coordinates x is the column and y the row, whole numbers at pixel centres."""

    rows: int
    columns: int
    transform: tuple[float, ...]  # GDAL's six coefficients, from the first pixel's outer corner

    @classmethod
    def covering(cls, bounds: Bounds, cell: float, most_cells: float) -> Grid:
        """A north-up grid from the north-west corner of `bounds`."""
        west, south, east, north = bounds
        rows, columns = (north - south) / cell, (east - west) / cell
        if not max(rows, 1) * max(columns, 1) <= most_cells:
            least = max(math.sqrt(rows * columns / most_cells), max(rows, columns) / most_cells)
            message = tr(
                "A cell size of {cell:g} makes a grid of {columns:,.0f} × {rows:,.0f} cells, too "
                "large to hold: the limit is {most:,.0f} cells. Use a cell size of at least "
                "{least:.3g}, in the units of the output CRS, or a smaller extent."
            )
            sizes = {"cell": cell, "rows": rows, "columns": columns, "least": 1.01 * least * cell}
            raise InputError(message.format(most=most_cells, **sizes))
        rows, columns = (max(math.ceil(count - 1e-6), 1) for count in (rows, columns))
        return cls(rows, columns, (west, cell, 0.0, north, 0.0, -cell))

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def size(self) -> int:
        return self.rows * self.columns

    @property
    def matrix(self) -> Floats:
        """(2, 2): its columns are the map steps of one column and of one row."""
        return np.reshape(self.transform, (2, 3))[:, 1:]

    @cached_property
    def _inverse(self) -> Floats:
        return np.linalg.inv(self.matrix)

    @property
    def cell_sides(self) -> Floats:
        """The length of a step along a row and along a column, in map units."""
        return np.hypot(*self.matrix)

    @property
    def mirrored(self) -> bool:
        """Whether left and right swap between grid and map, as in a north-up raster."""
        return bool(np.linalg.det(self.matrix) < 0)

    @property
    def rotated(self) -> bool:
        return bool(self.transform[2] or self.transform[4])

    @property
    def bounds(self) -> Bounds:
        """Of the pixels' outer edges, in map units."""
        x, y = self.to_map(*np.meshgrid([-0.5, self.columns - 0.5], [-0.5, self.rows - 0.5]))
        return float(x.min()), float(y.min()), float(x.max()), float(y.max())

    @overload
    def to_map(self, x: Floats | Indices, y: Numbers) -> tuple[Floats, Floats]: ...
    @overload
    def to_map(self, x: float, y: Floats | Indices) -> tuple[Floats, Floats]: ...
    @overload
    def to_map(self, x: float, y: float) -> tuple[float, float]: ...
    def to_map(self, x: Numbers, y: Numbers) -> tuple[Numbers, Numbers]:
        """Map coordinates from grid coordinates. The two are broadcast against each other."""
        east, a, b, north, c, d = self.transform
        x, y = x + 0.5, y + 0.5
        return east + (a * x + b * y), north + (c * x + d * y)

    def from_map(self, east: Numbers, north: Numbers) -> tuple[Floats, Floats]:
        """The reverse of `to_map`."""
        (a, b), (c, d) = self._inverse
        east, north = east - self.transform[0], north - self.transform[3]
        return a * east + b * north - 0.5, c * east + d * north - 0.5

    def centres(self, tile: Tile) -> tuple[Floats, Floats]:
        """The map coordinates of a tile's pixel centres: both (rows, columns)."""
        y, x = np.ogrid[tile]
        return self.to_map(x, y)

    @property
    def whole(self) -> Tile:
        return slice(0, self.rows), slice(0, self.columns)

    @property
    def footprint(self) -> Polygons:
        """The outer edge of the pixels, in map coordinates."""
        x, y = np.array([[0, 1, 1, 0, 0], [0, 0, 1, 1, 0]]) * [[self.columns], [self.rows]] - 0.5
        ring = Lines(np.column_stack(self.to_map(x, y)), np.array([0, 5]))
        return Polygons(ring, np.array([0, 1]))

    def part(self, tile: Tile) -> Grid:
        """The grid of a tile alone, in the same place on the map."""
        rows, columns = tile
        east, north = self.to_map(columns.start - 0.5, rows.start - 0.5)
        _, a, b, _, c, d = self.transform
        return Grid(rows.stop - rows.start, columns.stop - columns.start, (east, a, b, north, c, d))

    def tiles(self, side: int) -> list[Tile]:
        """Row by row, each of at most `side` × `side` pixels."""
        across = list(slices(self.columns, side))
        return [(rows, columns) for rows in slices(self.rows, side) for columns in across]


def overlap(one: Tile, other: Tile) -> Tile | None:
    """The pixels that are in both; None without any."""
    rows, columns = (slice(max(a.start, b.start), min(a.stop, b.stop)) for a, b in zip(one, other))
    return (rows, columns) if rows.start < rows.stop and columns.start < columns.stop else None
