"""The field on a grid."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, round_step
from geonet_plugin.core.grid import Bounds, Grid, Tile
from geonet_plugin.core.movement.fields import AnyField
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.predicting.lattice import interpolated, nodes_under
from geonet_plugin.core.movement.predicting.local import LocalField
from geonet_plugin.core.progress import Progress, part

Place = Callable[[Floats, Floats], Floats]  # map coordinates to rows of positions
MOST_CELLS = 50e6
CELLS_ACROSS = 500  # at most, by default: under half a millimetre on an A4 sheet
TILE_SIDE = 512
LEAST_WORK = 1e8  # stations times cells, below which every cell is computed
MOST_STRIDE = 4
STATIONS_A_TILE = 23_000
MOST_ROUGH = 0.6  # of a tile's cells; with more, the lattice does not pay


def default_cell(sides: Floats, across: int = CELLS_ACROSS) -> float:
    return round_step(sides.max() / across, (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8))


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
    field: AnyField,
    grid: Grid,
    place: Place,
    reach: float | None,
    progress: Progress,
    of: Callable[[Floats, Progress], tuple[Floats, Floats]] | None = None,
    cells: Mask | None = None,
) -> Floats:
    """(2, rows, columns): values and errors, or the two that `of` gives. NaN off the Earth,
    farther than `reach` metres from every station, and outside the (rows, columns) `cells`."""
    results = np.full((2, *grid.shape), np.nan)
    for (rows, columns), found in field_in_tiles(field, grid, place, reach, progress, of, cells):
        results[:, rows, columns] = found
    return results


def field_in_tiles(
    field: AnyField,
    grid: Grid,
    place: Place,
    reach: float | None,
    progress: Progress,
    of: Callable[[Floats, Progress], tuple[Floats, Floats]] | None = None,
    cells: Mask | None = None,
    spread: int | None = None,
) -> Iterator[tuple[Tile, Floats]]:
    """As `field_on_grid`, for each tile that has any of the `cells`. The stations are `spread`
    over so many cells; by default, over all."""
    stations, spread = field.problem.stations, spread or grid.size
    stride = 1 if of else _stride(field, spread)

    def at(positions: Floats, wanted: Mask, step: Progress) -> Floats:
        found = np.full((2, len(positions)), np.nan)
        found[:, wanted] = (of or field.predict)(positions[wanted], step)
        return found

    def within(positions: Floats, metres: float | None) -> Mask:
        wanted = np.all(np.isfinite(positions), axis=1)
        if metres:
            wanted[wanted] = stations.distance_from(positions[wanted]) <= metres
        return wanted

    def at_nodes(columns: Indices, rows: Indices, needed: Mask, step: Progress) -> Floats:
        positions = place(*grid.to_map(columns, rows))
        wanted = within(positions, reach and 1.5 * reach) & needed.ravel()
        return at(positions, wanted, step).reshape(2, *rows.shape)

    # So that the cells which the lattice leaves find the tiles of a large set still solved.
    side = min(round(math.sqrt(STATIONS_A_TILE * spread / len(stations))), 2 * TILE_SIDE)
    tiles = grid.tiles(side if stride > 1 else TILE_SIDE)
    tiles = [tile for tile in tiles if cells is None or cells[tile].any()]
    for done, tile in enumerate(tiles):
        step = part(progress, done / len(tiles), (done + 1) / len(tiles))
        x, y = grid.centres(tile)
        here = np.full((2, *x.shape), np.nan)
        wanted = within(place(x, y), reach).reshape(x.shape) if reach else np.ones(x.shape, bool)
        rough = wanted = wanted if cells is None else wanted & cells[tile]
        if stride > 1 and wanted.any():
            needed = nodes_under(tile, stride, wanted)
            known = partial(at_nodes, needed=needed, step=part(step, 0, 0.7))
            found, rough = interpolated(tile, stride, known)
            here[:, wanted], rough, step = found[:, wanted], rough & wanted, part(step, 0.7, 1)
            stride = stride if rough.sum() < MOST_ROUGH * wanted.sum() else 1
        if rough.any():
            positions = place(x[rough], y[rough])
            here[:, rough] = at(positions, within(positions, None), step)
        yield tile, here


def _stride(field: AnyField, cells: int) -> int:
    """Of a lattice with a few nodes to a station. The classical field takes none."""
    count = len(field.problem.stations)
    if isinstance(field, (Field, LocalField)) or count * cells < LEAST_WORK:
        return 1
    return min(round((cells / count) ** (1 / 3)), MOST_STRIDE)
