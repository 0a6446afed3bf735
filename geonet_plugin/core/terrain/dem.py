"""Heights on a grid, read a window at a time."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.grid import Grid, Tile

MARGIN = 3  # nodes of surface around a tile
HALO = MARGIN + 19  # a node's surface depends on nothing farther off, so tiles agree exactly


@dataclass(frozen=True)
class Window:
    """A tile's heights with `HALO` nodes around them; NaN where there is no data."""

    grid: Grid
    tile: Tile
    nodes: Floats  # (rows + 2 HALO, columns + 2 HALO)


@dataclass(frozen=True)
class Dem:
    """Heights belong to pixel centres, and stay in whatever unit they have."""

    grid: Grid
    read: Callable[[Tile], Floats]  # (rows, columns) heights, NaN where there is no data
    name: str = ""

    @classmethod
    def of(
        cls, heights: Floats | Indices, transform: tuple[float, ...] = (-0.5, 1, 0, -0.5, 0, 1)
    ) -> Dem:
        """From (rows, columns) heights; by default, map coordinates are the column and the row."""
        nodes = np.asarray(heights, dtype=float)
        return cls(Grid(len(nodes), nodes.shape[1], transform), nodes.__getitem__)

    def window(self, tile: Tile) -> Window:
        rows, columns = (slice(axis.start - HALO, axis.stop + HALO) for axis in tile)
        nodes = np.full((rows.stop - rows.start, columns.stop - columns.start), np.nan)
        top, bottom = max(rows.start, 0), min(rows.stop, self.grid.rows)
        left, right = max(columns.start, 0), min(columns.stop, self.grid.columns)
        if top < bottom and left < right:
            inside = np.s_[
                top - rows.start : bottom - rows.start, left - columns.start : right - columns.start
            ]
            nodes[inside] = self.read(np.s_[top:bottom, left:right])
        return Window(self.grid, tile, nodes)
