"""What the algorithms that write a field's rasters share: the grid, and the targets."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.text import listed, tr
from geonet_plugin.layers.crs import Crs, describe
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.field_grid import grid_for
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job


def grid_parameters() -> list[p.Parameter]:
    return [
        p.crs(
            "CRS",
            tr("Output CRS"),
            tr(
                "Empty: the input's projection if it is true to scale, else UTM or an "
                "equal-area projection."
            ),
        ),
        p.extent(
            "EXTENT",
            tr("Extent"),
            tr(
                "Without a CRS of its own it is in the output CRS, or if that is empty in the "
                "input's. Empty: the stations and a margin."
            ),
        ),
        p.number(
            "CELL_SIZE",
            tr("Cell size"),
            tr("In the units of the output CRS. Empty: about 450 cells across."),
            least=0,
        ),
        p.number(
            "MAX_DISTANCE",
            tr("Mask cells farther from a station than, km"),
            tr("Empty: no mask."),
            least=0,
        ),
        p.source(
            "TARGETS", tr("Points to predict at"), tr("In any CRS."), [p.POINTS], optional=True
        ),
    ]


def read_grid(job: Job, stations: Stations, own: Crs) -> tuple[Crs, Grid, float]:
    """With the mask's reach in metres, or 0. `own` is the stations' CRS."""
    crs = job.crs("CRS") or job.projector.suitable_crs(stations.positions, own)
    bounds, reach = (
        job.extent("EXTENT", crs, job.crs("CRS") or own),
        1e3 * job.number("MAX_DISTANCE"),
    )
    grid = grid_for(stations, crs, job.projector, bounds, job.number("CELL_SIZE"), reach)
    message = tr("The grid has {columns} × {rows} cells of {cell:g} in {crs}.")
    job.say(
        message.format(
            columns=grid.columns, rows=grid.rows, cell=grid.transform[1], crs=describe(crs)
        )
    )
    return crs, grid, reach


def require_values(values: Floats) -> None:
    if np.isnan(values).all():
        raise InputError(
            tr(
                "No cell has a value. Check the output CRS, the cell size, which is in its "
                "units, and the mask's distance, which is in km."
            )
        )


def predicts(job: Job) -> bool:
    asked = job.given("TARGETS"), job.outputs.wanted("PREDICTIONS")
    if any(asked) and not all(asked):
        job.say(tr("No predictions are made: they need both TARGETS and the output PREDICTIONS."))
    return all(asked)


def placed(job: Job, targets: Features, positions: Floats) -> Mask:
    """(targets,): those with a position. It warns of the others."""
    known = np.all(np.isfinite(positions), axis=1)
    if not known.all():
        message = tr("Targets without a position get NULL: {ids}.")
        job.warn(message.format(ids=listed(targets.ids()[~known])))
    return known
