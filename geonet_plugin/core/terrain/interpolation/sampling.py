"""The surface of a whole DEM at scattered places."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, slices
from geonet_plugin.core.parallel import in_parallel
from geonet_plugin.core.progress import Progress, reporting, silent
from geonet_plugin.core.terrain.dem import Dem, Window
from geonet_plugin.core.terrain.interpolation.models import Model
from geonet_plugin.core.terrain.interpolation.surface import ON_EDGE, Surface

TILE_SIDE = 512
CACHE_POINTS = 20_000
HEIGHT = ((0, 0),)
HEIGHT_AND_GRADIENT = ((0, 0), (1, 0), (0, 1))


def sample(
    dem: Dem,
    model: Model,
    x: Floats,
    y: Floats,
    derivatives: Sequence[tuple[int, int]] = HEIGHT,
    progress: Progress = silent,
) -> Floats:
    """(derivatives, places) at (places,) grid coordinates; NaN where there is no data. A derivative
    is its orders in x and in y, and is per cell."""
    results = np.full((len(derivatives), len(x)), np.nan)

    def fill(surface: Surface, chosen: Indices) -> None:
        chosen = chosen[surface.covers(x[chosen], y[chosen])]
        results[:, chosen] = [surface.at(x[chosen], y[chosen], dx, dy) for dx, dy in derivatives]

    visit(dem, model, x, y, fill, progress)
    return results


def visit(
    dem: Dem,
    model: Model,
    x: Floats,
    y: Floats,
    work: Callable[[Surface, Indices], None],
    progress: Progress = silent,
    batch: int = CACHE_POINTS,
) -> None:
    """Calls `work` with the numbers of some places on the raster, and the surface two cells
    around them, until all are done."""
    rows, columns = dem.grid.shape
    slack = 0.5 + ON_EDGE
    inside = np.flatnonzero(
        (x >= -slack) & (y >= -slack) & (x <= columns - 1 + slack) & (y <= rows - 1 + slack)
    )
    down, across = (
        np.clip(np.rint(axis[inside]), 0, count - 1).astype(np.int64) // TILE_SIDE
        for axis, count in ((y, rows), (x, columns))
    )
    tile_numbers = down * -(-columns // TILE_SIDE) + across
    order = np.argsort(tile_numbers, kind="stable")
    numbers, firsts = np.unique(tile_numbers[order], return_index=True)
    tiles = dem.grid.tiles(TILE_SIDE)
    groups = list(zip(numbers, np.split(inside[order], firsts[1:])))

    def run(task: tuple[Window, Indices]) -> None:
        window, chosen = task
        surface = Surface.over(window, model)
        for part in slices(len(chosen), batch):
            work(surface, chosen[part])

    tasks = ((dem.window(tiles[number]), chosen) for number, chosen in reporting(groups, progress))
    list(in_parallel(run, tasks))


def heights_at(dem: Dem, model: Model, east: Floats, north: Floats) -> Floats:
    """The surface at map coordinates, in their shape."""
    x, y = np.broadcast_arrays(*dem.grid.from_map(np.asarray(east), np.asarray(north)))
    return sample(dem, model, x.ravel(), y.ravel())[0].reshape(x.shape)
