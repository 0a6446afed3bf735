"""A raster's values on another grid, in another CRS."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.geodesy import wrap_degrees
from geonet_plugin.core.grid import Bounds, Grid
from geonet_plugin.core.movement.predicting.grids import grid_around
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.terrain.interpolation.models import DIFFERENTIAL, Model
from geonet_plugin.core.terrain.interpolation.sampling import heights_at
from geonet_plugin.core.terrain.summary import summarise
from geonet_plugin.core.text import tr
from geonet_plugin.layers.crs import Crs, Projector, axes_of
from geonet_plugin.layers.raster_input import RasterSource

PRINTED_CELLS = 1200  # on a side: finer than any sheet shows


def into_raster(points: Floats, crs: Crs, raster: RasterSource, projector: Projector) -> Floats:
    """The points in the raster's CRS, with longitudes on its side of the 180th meridian."""
    points = projector.transform(points, crs, raster.crs)
    if raster.crs.isGeographic():
        west, _, east, _ = raster.dem.grid.bounds
        far = np.abs(points[:, 0] - (west + east) / 2) > 180
        points[far, 0] = (west + east) / 2 + wrap_degrees(points[far, 0] - (west + east) / 2)
    return points


def heights_of(
    raster: RasterSource, model: Model, x: Floats, y: Floats, crs: Crs, projector: Projector
) -> Floats:
    points = into_raster(np.column_stack([x.ravel(), y.ravel()]), crs, raster, projector)
    return heights_at(raster.dem, model, *points.T).reshape(x.shape)


def printable_grid(
    raster: RasterSource, projector: Projector, choose: Callable[[Floats, Crs], Crs]
) -> tuple[Grid, Crs]:
    """The raster's own grid, unless it is in degrees, turned or needlessly fine. `choose` has the
    last word on the CRS, given geocentric positions in the raster and a CRS that suits them."""
    grid = raster.dem.grid
    mesh = np.meshgrid(
        np.linspace(-0.5, grid.columns - 0.5, 41), np.linspace(-0.5, grid.rows - 0.5, 41)
    )
    positions = projector.to_ground(
        np.column_stack(grid.to_map(*(axis.ravel() for axis in mesh))), _crs_of(raster)
    )
    positions = positions[np.isfinite(positions).all(axis=1)]
    if not len(positions):
        message = tr("{layer} does not lie on the Earth in its CRS. Check the CRS.")
        raise InputError(message.format(layer=raster.dem.name))
    # A projection was the user's choice, and stays if north is up in it.
    stays = not (raster.crs.isGeographic() or axes_of(raster.crs).turned)
    crs = choose(positions, raster.crs if stays else projector.north_up_crs(positions, raster.crs))
    if crs == raster.crs and max(grid.shape) <= PRINTED_CELLS:
        return grid, crs
    points = projector.from_ground(positions, crs)
    if np.isnan(points).all():
        message = tr("{layer} cannot be shown in the map's CRS. Check its own.")
        raise InputError(message.format(layer=raster.dem.name))
    (west, south), (east, north) = np.nanmin(points, axis=0), np.nanmax(points, axis=0)
    cell = max(east - west, north - south) / np.clip(max(grid.shape), 500, PRINTED_CELLS)
    return Grid.covering((west, south, east, north), float(cell), np.inf), crs


def finer_grid(raster: RasterSource, grid: Grid, bounds: Bounds, across: int) -> Grid | None:
    """For a close view of the `bounds`, or a large page, with so many cells `across` at most. None
    where the `printable_grid` will do."""
    own, (west, south, east, north) = raster.dem.grid, bounds
    finest = grid.cell_sides.min() * min(max(grid.shape) / max(own.shape), 1)
    cell = max(max(east - west, north - south) / across, finest)
    if grid == own or cell > 0.7 * grid.cell_sides.min():
        return None
    return grid_around(
        np.array(bounds[:2]) - 2 * cell, np.array(bounds[2:]) + 2 * cell, cell, False
    )


def values_on(
    raster: RasterSource, grid: Grid, crs: Crs, projector: Projector, progress: Progress
) -> Floats:
    """Raises unless some of them are known."""
    summarise(raster.dem, progress)
    if _crs_of(raster) == crs and raster.dem.grid == grid:
        values = raster.dem.read(grid.whole)
    else:
        x, y = grid.centres(grid.whole)
        values = heights_of(raster, DIFFERENTIAL, x, y, crs, projector)
        values[np.isnan(projector.cells_on_ground(x, y, crs)[:, 0]).reshape(x.shape)] = np.nan
    if np.isnan(values).all():
        message = tr("{layer} has no data in the area of the map. Choose another raster.")
        raise InputError(message.format(layer=raster.dem.name))
    return values


def _crs_of(raster: RasterSource) -> Crs:
    if not raster.crs.isValid():
        message = tr(
            "{layer} has no CRS, so it cannot be placed on a map. Set its CRS, for example with "
            "'Assign projection'."
        )
        raise InputError(message.format(layer=raster.dem.name))
    return raster.crs
