"""The surface on whole grids, tile by tile: heights on another grid, slopes on its own."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.grid import Grid, Tile
from geonet_plugin.core.parallel import in_parallel
from geonet_plugin.core.progress import Progress, reporting, silent
from geonet_plugin.core.terrain.dem import Dem, Window
from geonet_plugin.core.terrain.interpolation.models import Model
from geonet_plugin.core.terrain.interpolation.sampling import HEIGHT_AND_GRADIENT, heights_at
from geonet_plugin.core.terrain.interpolation.surface import ON_EDGE, Surface
from geonet_plugin.core.terrain.metric import Metric

TILE_SIDE = 256
Later = Callable[[], Floats]  # the reading is done; the computing may go to another thread


def lattice_heights(dem: Dem, model: Model, x: Floats, y: Floats) -> Later:
    """The surface at every pair of an x and a y in grid coordinates, as (len(y), len(x)); NaN where
    there is no data."""
    rows, columns = (
        np.flatnonzero(np.abs(axis - (count - 1) / 2) <= count / 2 + ON_EDGE)
        for axis, count in zip((y, x), dem.grid.shape)
    )
    if not (len(rows) and len(columns)):
        return lambda: np.full((len(y), len(x)), np.nan)
    down, across = (
        slice(round(axis.min()), round(axis.max()) + 1) for axis in (y[rows], x[columns])
    )
    window = dem.window((down, across))

    def compute() -> Floats:
        surface = Surface.over(window, model)
        inside = surface.on_lattice(x[columns], y[rows])
        if not surface.valid.all():
            inside[~surface.covers_lattice(x[columns], y[rows])] = np.nan
        if inside.shape == (len(y), len(x)):
            return inside
        heights = np.full((len(y), len(x)), np.nan)
        heights[np.ix_(rows, columns)] = inside
        return heights

    return compute


def map_heights(dem: Dem, model: Model, east: Floats, north: Floats) -> Later:
    """As `lattice_heights`, in map coordinates."""
    if dem.grid.rotated:
        heights = heights_at(dem, model, east, north[:, None])
        return lambda: heights
    return lattice_heights(
        dem, model, dem.grid.from_map(east, 0)[0], dem.grid.from_map(0, north)[1]
    )


def resample(
    dem: Dem, model: Model, grid: Grid, progress: Progress = silent
) -> Iterator[tuple[Tile, Floats]]:
    """Each tile of a grid that is not rotated, with the heights at its pixel centres."""
    finer = dem.grid.cell_sides.min() / grid.cell_sides.max()
    side = int(TILE_SIDE * finer) + 1 if finer < 1 else 2 * TILE_SIDE
    tiles = grid.tiles(side)

    def read(tile: Tile) -> Later:
        y, x = (np.arange(axis.start, axis.stop) for axis in tile)
        return map_heights(dem, model, grid.to_map(x, 0)[0], grid.to_map(0, y)[1])

    return zip(tiles, in_parallel(lambda later: later(), map(read, reporting(tiles, progress))))


def slopes(
    dem: Dem, model: Model, metric: Metric, progress: Progress = silent
) -> Iterator[tuple[Tile, Floats]]:
    """Each tile, with slope and aspect at its pixel centres: (2, rows, columns) radians."""

    def compute(window: Window) -> tuple[Tile, Floats]:
        surface = Surface.over(window, model)
        y, x = (np.arange(axis.start, axis.stop, dtype=float) for axis in window.tile)
        z, p, q = (surface.on_lattice(x, y, dx, dy) for dx, dy in HEIGHT_AND_GRADIENT)
        angles = metric.slope_and_aspect(x, y[:, None], z, p, q)
        angles[:, ~surface.covers_lattice(x, y)] = np.nan
        return window.tile, angles

    return in_parallel(compute, map(dem.window, reporting(dem.grid.tiles(TILE_SIDE), progress)))
