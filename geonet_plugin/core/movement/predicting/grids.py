"""The field on a grid."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geonet_plugin.core.arrays import Floats, round_step
from geonet_plugin.core.grid import Bounds, Grid
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.predicting.local import LocalField
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.scipy_modules import ndimage

Place = Callable[[Floats, Floats], Floats]  # map coordinates to rows of positions
MOST_CELLS = 50e6
CELLS_ACROSS = 500  # at most, by default: under half a millimetre on an A4 sheet
TILE_SIDE = 512
PINHOLE = 0.003  # of the grid


def default_cell(sides: Floats) -> float:
    return round_step(sides.max() / CELLS_ACROSS, (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8))


def grid_around(low: Floats, high: Floats, cell: float | None, in_degrees: bool) -> Grid:
    """The least that holds both corners and has its lines on multiples of the cell."""
    cell = cell or default_cell(high - low)
    (west, south), (east, north) = np.floor(low / cell) * cell, np.ceil(high / cell) * cell
    if in_degrees:
        south, north, east = max(south, -90), min(north, 90), min(east, west + 360)
    return Grid.covering((float(west), float(south), float(east), float(north)), cell, MOST_CELLS)


def grid_within(bounds: Bounds, cell: float | None) -> Grid:
    cell = cell or default_cell(np.subtract(bounds[2:], bounds[:2]))
    return Grid.covering(bounds, cell, MOST_CELLS)


def field_on_grid(
    field: Field | LocalField,
    grid: Grid,
    place: Place,
    reach: float | None,
    progress: Progress,
    of: Callable[[Floats, Progress], tuple[Floats, Floats]] | None = None,
) -> Floats:
    """(2, rows, columns): values and errors, or the two that `of` gives. NaN off the Earth, and
    farther than `reach` metres from every station."""
    stations = field.problem.stations
    results = np.full((2, *grid.shape), np.nan)
    tiles = grid.tiles(TILE_SIDE)
    for done, tile in enumerate(tiles):
        x, y = grid.centres(tile)
        positions = place(x, y)
        wanted = np.flatnonzero(np.isfinite(positions).all(axis=1))
        if reach:
            wanted = wanted[stations.distance_from(positions[wanted]) <= reach]
        values = np.full((2, len(positions)), np.nan)
        values[:, wanted] = (of or field.predict)(
            positions[wanted], part(progress, done / len(tiles), (done + 1) / len(tiles))
        )
        results[(slice(None), *tile)] = values.reshape(2, *x.shape)
    return results


def fill_pinholes(mapped: Floats, field: Field | LocalField, grid: Grid, place: Place) -> None:
    """A small gap in the mask, among stations, would look like a fault of the print."""
    gaps, _ = ndimage.label(np.pad(np.isnan(mapped[0]), 1, constant_values=True))
    small = np.bincount(gaps.ravel()) < PINHOLE * grid.size
    small[[0, gaps[0, 0]]] = False
    rows, columns = np.nonzero(small[gaps[1:-1, 1:-1]])
    mapped[:, rows, columns] = field.predict(place(*grid.to_map(columns, rows)))
