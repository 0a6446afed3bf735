"""The lattice of sub-cells over which contours march, and the band of each of its nodes."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.grid import Grid, Tile
from geonet_plugin.core.terrain.contouring.levels import Levels
from geonet_plugin.core.terrain.interpolation.surface import Surface

TIE = 1e-13  # relative: a height this near a level is on it


@dataclass(frozen=True)
class Lattice:
    """Lines at every 1/k of a cell and on the raster's edge, and one more beyond each edge.

    Pixel edges are lattice lines only if k is even, so a raster with gaps needs an even k.
    """

    grid: Grid
    subdivisions: int

    @cached_property
    def x(self) -> Floats:
        """The grid coordinates of the lines across the rows."""
        return self._lines(self.grid.columns)

    @cached_property
    def y(self) -> Floats:
        """The grid coordinates of the lines across the columns."""
        return self._lines(self.grid.rows)

    @cached_property
    def clearance(self) -> float:
        """How far, in cells, a vertex keeps from a lattice node: far below any survey's
        precision, and enough for map coordinates to tell the lines on either side apart."""
        resolution = np.spacing(np.abs(self.grid.bounds).max()) / self.grid.cell_sides.min()
        return float(np.clip(64 * resolution, 1e-9, 0.01 / self.subdivisions))

    def part(self, tile: Tile) -> Tile:
        """A tile's lines, with one more on each side."""
        rows, columns = (
            slice(first - 1, last + 2)
            for lines, axis in zip((self.y, self.x), tile)
            for first, last in [np.searchsorted(lines, [axis.start - 0.5, axis.stop - 0.5])]
        )
        return rows, columns

    def edge_ids(self, rows: Indices, columns: Indices, upright: Indices | Mask) -> Indices:
        """One number for the edge from a node towards higher x, or towards higher y."""
        return 2 * (rows.astype(np.int64) * len(self.x) + columns) + upright.astype(int)

    def _lines(self, pixels: int) -> Floats:
        k = self.subdivisions
        inner = np.arange(-((k - 1) // 2), k * (pixels - 1) + (k - 1) // 2 + 1) / k
        return np.concatenate([[-1, -0.5], inner, [pixels - 0.5, pixels]])


class Patch:
    """The surface on one tile's part of the lattice. A sub-cell goes by its first node."""

    def __init__(self, surface: Surface, lattice: Lattice, tile: Tile, levels: Levels) -> None:
        self.surface, self.lattice = surface, lattice
        self.rows, self.columns = lattice.part(tile)
        self.x, self.y = lattice.x[self.columns], lattice.y[self.rows]
        self.row_curves = surface.sections(self.y, 0)
        self.heights = surface.sections(self.x, 1, self.row_curves)

        row_pixels, column_pixels = (
            np.floor((lines[:-1] + lines[1:]) / 2 + 0.5).astype(int) - origin
            for lines, origin in zip((self.y, self.x), surface.origin)
        )
        self.valid = np.zeros(self.heights.shape, bool)
        self.valid[:-1, :-1] = surface.valid[row_pixels][:, column_pixels]
        self.own = np.zeros_like(self.valid)
        self.own[1:-2, 1:-2] = self.valid[1:-2, 1:-2]

        corners = self.own.copy()
        corners[1:] |= self.own[:-1]
        corners[:, 1:] |= corners[:, :-1].copy()
        inside = self.heights[corners]
        self.extremes = (inside.min(), inside.max()) if len(inside) else (np.inf, -np.inf)
        numbers = levels.around(*self.extremes) if len(inside) else np.zeros(1, int)
        self.first_level, self.levels = int(numbers[0]), levels.heights(numbers)
        self.bands, self.tied = self._classify()

    def _classify(self) -> tuple[Indices, Mask]:
        """Each node's band, counted from `first_level`, and whether it lies on a level.

        A node on a level counts as above it, unless the ground that high has no area there:
        a summit or a crest that only touches a level draws no dot and no doubled line.
        """
        slack = TIE * (np.abs(self.levels) + 1e-3)
        bands: Indices = np.searchsorted(self.levels - slack, self.heights, "right").astype(
            np.int32
        )
        tied = self.heights <= np.concatenate([[-np.inf], self.levels + slack]).take(bands)

        inner = np.zeros_like(tied)
        inner[1:-1, 1:-1] = tied[1:-1, 1:-1]
        nodes, width = np.flatnonzero(inner), bands.shape[1]
        band = bands.take(nodes)
        high, higher = {}, {}
        for step in (1, -1, width, -width):
            theirs = bands.take(nodes + step)
            high[step] = theirs >= band
            higher[step] = theirs - tied.take(nodes + step) >= band
        has_area = np.zeros(len(nodes), bool)
        for right, up in ((1, width), (-1, width), (1, -width), (-1, -width)):
            opposite = bands.take(nodes + right + up) >= band
            triangle = high[right].astype(np.int8) + high[up] + opposite >= 2
            cell = self.valid.take(nodes + min(right, 0) + min(up, 0))
            has_area |= cell & (triangle | higher[right] | higher[up])
        bands.put(nodes, band - ~has_area)
        return bands, tied
