"""The vector field on a grid."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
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


def _cell(positions: Floats) -> float:
    """The usual side in metres, of a cell among (rows, columns, 3) centres."""
    sides = [np.linalg.norm(np.diff(positions, axis=axis), axis=2) for axis in (0, 1)]
    known = [side[np.isfinite(side)] for side in sides]
    return float(np.sqrt(np.prod([np.median(side) if len(side) else np.inf for side in known])))
