"""The grid of a DEM from scattered points, and which of its cells get a height."""

from __future__ import annotations

from functools import partial

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask, round_step
from geonet_plugin.core.grid import Bounds, Grid
from geonet_plugin.core.movement.predicting.grids import MOST_CELLS, Place
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.terrain.surveyed import Surveyed, cells_within
from geonet_plugin.core.text import tr
from geonet_plugin.layers.crs import Crs, metres_per_unit
from geonet_plugin.steps.job import Job

MOST_IN_BOX = 500e6  # cells, painted or not; at most `MOST_CELLS` are painted
USUAL_IN_BOX = 25e6  # by default no more, for the tools that read the whole box
LONGEST = 1.5  # a side over the root of the surveyed area, past which that area sets the cell
PROBES = 200  # along each side of the box, to tell how much of it is painted


def painted(
    job: Job, stations: Stations, points: Floats, crs: Crs, place: Place
) -> tuple[Grid, Mask | None]:
    """The grid over the stations' (n, 2) map `points`, and its cells to paint; None: all."""
    metres, sides = job.optional_number("MAX_DISTANCE"), np.ptp(points, axis=0)
    if metres == 0:
        return _grid(job, points, sides.max(), 1), None
    lines = np.linspace(points.min(axis=0), points.max(axis=0), PROBES).T
    probes = np.reshape(np.meshgrid(*lines), (2, -1)).T
    squared = np.array([np.cos(np.radians(points[:, 1].mean())) if crs.isGeographic() else 1, 1])
    surveyed = Surveyed.of(points * squared)
    whole = surveyed.fills(probes * squared)
    share = 1 if whole else _share(surveyed.covers(probes * squared))
    side = min(sides.max(), LONGEST * np.sqrt(share * sides.prod()))
    if metres:
        unit = metres_per_unit(crs)
        near = partial(_near_stations, stations, place, unit)
        grid = _grid(job, points, side, _share(near(probes, metres / unit)))
        cells = cells_within(grid, near, metres / unit, job.step(0, 0.03))
        message = tr(
            "{share:.0f}% of the points' bounding box is farther from them than MAX_DISTANCE, and "
            "has no data."
        )
    else:
        grid = _grid(job, points, side, share)
        if whole:
            return grid, None
        reach = max(surveyed.margin, grid.cell_sides.max())  # so that each point has its cell
        cells = cells_within(
            grid, lambda at, within: surveyed.near(at * squared, within), reach, job.step(0, 0.03)
        )
        message = tr(
            "{share:.0f}% of the points' bounding box was not surveyed, and has no data. To paint "
            "up to some distance from the points, give MAX_DISTANCE; 0 paints the whole box."
        )
    job.say(message.format(share=100 - 100 * np.count_nonzero(cells) / grid.size))
    return grid, cells


def covering(bounds: Bounds, cell: float, share: float) -> Grid:
    """A grid of which this share will be painted."""
    return Grid.covering(bounds, cell, min(MOST_CELLS / share, MOST_IN_BOX))


def _share(probes: Mask) -> float:
    return max(int(np.count_nonzero(probes)), 1) / len(probes)


def _grid(job: Job, points: Floats, side: float, share: float) -> Grid:
    """By default, with the cell that suits the points on a square of this side."""
    low, high = points.min(axis=0), points.max(axis=0)
    finest = np.sqrt((high - low).prod() / USUAL_IN_BOX)
    cell = job.number("CELL_SIZE") or round_step(
        max(side / np.clip(10 * len(points) ** 0.5, 200, 700), finest)
    )
    (west, south), (east, north) = np.floor(low / cell) * cell, (np.floor(high / cell) + 1) * cell
    return covering((west, south, east, north), cell, share)


def _near_stations(
    stations: Stations, place: Place, unit: float, places: Floats, reach: float
) -> Mask:
    """(n,): whether (n, 2) map places lie within `reach` map units of a station. Those off the
    Earth pass, since cells around them may."""
    positions = place(places[:, 0], places[:, 1])
    near = ~np.all(np.isfinite(positions), axis=1)
    distances = stations.tree.query(positions[~near], distance_upper_bound=2 * reach * unit)[0]
    near[~near] = distances <= reach * unit
    return near
