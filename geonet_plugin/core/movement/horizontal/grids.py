"""The vector field on a grid."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.grid import Grid, Tile
from geonet_plugin.core.movement.horizontal.field import VectorField
from geonet_plugin.core.movement.horizontal.strain import Estimate
from geonet_plugin.core.movement.predicting.grids import TILE_SIDE, Place
from geonet_plugin.core.progress import Progress, part


def estimates_in_tiles(
    field: VectorField,
    grid: Grid,
    place: Place,
    reach: float | None,
    progress: Progress,
    cells: Mask | None = None,
) -> Iterator[tuple[Tile, Mask, Estimate]]:
    """Each tile, which of its cells have a value, and their estimate. The others are off the Earth,
    farther than `reach` metres from every station, or outside the (rows, columns) `cells`."""
    tiles = grid.tiles(TILE_SIDE)
    work = np.cumsum(
        [0, *(grid.part(t).size if cells is None else cells[t].sum() + 1 for t in tiles)]
    )
    for tile, start, end in zip(tiles, work / work[-1], work[1:] / work[-1]):
        progress(start)
        x, y = grid.centres(tile)
        positions = place(x, y).reshape(*x.shape, 3)
        wanted = np.all(np.isfinite(positions), axis=2) & (cells is None or cells[tile])
        if reach:
            wanted[wanted] = field.vectors.stations.distance_from(positions[wanted]) <= reach
        step = part(progress, start, end)
        yield tile, wanted, field.at_cells(positions[wanted], _cell(positions), step)


class Overview:
    """Keeps the estimates of every few cells of a grid: for its colours, arrows and figures."""

    def __init__(self, grid: Grid, stride: int) -> None:
        self._grid, self._stride = grid, max(stride, 1)
        self._cells: list[Indices] = [np.empty((0, 2), int)]
        self._parts = [Estimate.unknown(0)]

    def add(self, tile: Tile, wanted: Mask, found: Estimate) -> None:
        """As `estimates_in_tiles` gives them."""
        cells = np.argwhere(wanted) + np.array([side.start for side in tile])
        kept = self._on(cells, self._stride)
        self._cells.append(cells[kept])
        self._parts.append(found.take(kept))

    def every(self, strides: int = 1) -> tuple[Floats, Estimate]:
        """(n, 2) map points so many strides apart, and their estimates."""
        cells = np.concatenate(self._cells)
        kept = self._on(cells, strides * self._stride)
        points = np.column_stack(self._grid.to_map(cells[kept, 1], cells[kept, 0]))
        return points, Estimate.joined(self._parts).take(kept)

    def _on(self, cells: Indices, stride: int) -> Mask:
        """Those in line with the grid's middle; of a patch that has none, one all the same."""
        kept = np.all((cells - np.array(self._grid.shape) // 2) % stride == 0, axis=1)
        kept[len(kept) // 2 :][:1] |= not kept.any()
        return kept


def _cell(positions: Floats) -> float:
    """The usual side in metres, of a cell among (rows, columns, 3) centres."""
    sides = [np.linalg.norm(np.diff(positions, axis=axis), axis=2) for axis in (0, 1)]
    known = [side[np.isfinite(side)] for side in sides]
    return float(np.sqrt(np.prod([np.median(side) if len(side) else np.inf for side in known])))
