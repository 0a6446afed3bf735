"""The grid on which a field is mapped in a CRS, with defaults that suit the stations."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Bounds, Grid
from geonet_plugin.core.movement.predicting.grids import (
    grid_around,
    grid_within,
)
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.text import tr
from geonet_plugin.layers.crs import Crs, Projector


def on_map(stations: Stations, crs: Crs, projector: Projector) -> Floats:
    """(stations, 2)."""
    points = projector.from_ground(stations.positions, crs)
    if np.isnan(points).any():
        raise InputError(
            tr(
                "Some stations cannot be shown in the output CRS. Choose another, or leave CRS "
                "empty."
            )
        )
    return points


def grid_for(
    stations: Stations,
    crs: Crs,
    projector: Projector,
    bounds: Bounds | None = None,
    cell: float | None = None,
    reach: float | None = None,
) -> Grid:
    """By default it holds the stations and a margin: `reach` metres, or a twentieth."""
    points = on_map(stations, crs, projector)
    low, high = points.min(axis=0), points.max(axis=0)
    if bounds is None:
        margin = np.full(2, (high - low).max() / 20)
        if reach:
            scales = np.nanpercentile(projector.scales(points, crs), 5, axis=0)
            margin = np.minimum(1.03 * reach / scales, (high - low).max() / 2)
        return grid_around(low - margin, high + margin, cell, crs.isGeographic())
    grid = grid_within(bounds, cell)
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
