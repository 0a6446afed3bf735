"""The grid on which a field is mapped: defaults that suit the stations, and its values."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geonet_plugin.core.arrays import Floats, round_step
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Bounds, Grid
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.predicting.local import LocalField
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.text import tr
from geonet_plugin.layers.crs import Crs, Projector

Place = Callable[[Floats, Floats], Floats]  # map coordinates to rows of positions

MOST_CELLS = 50e6
CELLS_ACROSS = 500  # at most, by default: under half a millimetre on an A4 sheet
TILE_SIDE = 512
PINHOLE = 0.003  # of the grid


def grid_for(
    stations: Stations,
    crs: Crs,
    projector: Projector,
    bounds: Bounds | None = None,
    cell: float | None = None,
    reach: float | None = None,
) -> Grid:
    """By default it holds the stations and a margin: `reach` metres, or a twentieth."""
    points = projector.from_ground(stations.positions, crs)
    if np.isnan(points).any():
        raise InputError(
            tr(
                "Some stations cannot be shown in the output CRS. Choose another, or leave CRS "
                "empty."
            )
        )
    low, high = points.min(axis=0), points.max(axis=0)
    if bounds is None:
        margin = np.full(2, (high - low).max() / 20)
        if reach:
            scales = np.nanpercentile(projector.scales(points, crs), 5, axis=0)
            margin = np.minimum(1.03 * reach / scales, (high - low).max() / 2)
        low, high = low - margin, high + margin
        cell = cell or _default_cell(high - low)
        (west, south), (east, north) = np.floor(low / cell) * cell, np.ceil(high / cell) * cell
        if crs.isGeographic():
            south, north, east = max(south, -90), min(north, 90), min(east, west + 360)
        return Grid.covering(
            (float(west), float(south), float(east), float(north)), cell, MOST_CELLS
        )

    grid = Grid.covering(
        bounds, cell or _default_cell(np.subtract(bounds[2:], bounds[:2])), MOST_CELLS
    )
    mesh = np.meshgrid(np.linspace(bounds[0], bounds[2], 30), np.linspace(bounds[1], bounds[3], 30))
    probes = projector.to_ground(np.column_stack([axis.ravel() for axis in mesh]), crs)
    probes = probes[np.isfinite(probes).all(axis=1)]
    holds_one = ((points >= bounds[:2]) & (points <= bounds[2:])).all(axis=1).any()
    if not holds_one and not (stations.distance_from(probes) < (reach or stations.diameter)).any():
        raise InputError(
            tr(
                "The extent lies far from every station. Check its CRS: an extent without one "
                "is read in the output CRS. Or leave it empty."
            )
        )
    return grid


def _default_cell(sides: Floats) -> float:
    return round_step(sides.max() / CELLS_ACROSS, (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8))


def field_on_grid(
    field: Field | LocalField,
    grid: Grid,
    place: Place,
    reach: float | None,
    progress: Progress,
    of: Callable[[Floats, Progress], tuple[Floats, Floats]] | None = None,
) -> Floats:
    """Values and errors, or the two that `of` gives; NaN off the Earth, and farther than `reach`
    from every station."""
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
