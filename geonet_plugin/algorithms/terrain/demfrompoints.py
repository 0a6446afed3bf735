from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from geonet_plugin.cartography import classes, movement_styles, terrain_styles
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid, Tile
from geonet_plugin.core.movement.analysis import FieldAnalysis, FitSettings, checked
from geonet_plugin.core.movement.covariance import Fixed
from geonet_plugin.core.movement.fields import fit_field
from geonet_plugin.core.movement.fitting.screening import check_network, screen
from geonet_plugin.core.movement.predicting.grids import Place, field_in_tiles
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.progress import reporting
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import DIFFERENTIAL
from geonet_plugin.core.terrain.interpolation.sampling import heights_at
from geonet_plugin.core.terrain.levelling_grid import as_grid
from geonet_plugin.core.text import listed, tr
from geonet_plugin.layers.crs import Crs, metres_per_unit
from geonet_plugin.layers.features import Features
from geonet_plugin.reports.adaptive import choice, varies
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement.fitting import announce_method
from geonet_plugin.steps.movement.settings import adaptive_parameter
from geonet_plugin.steps.terrain.painting import USUAL_IN_BOX, covering, painted

LEAST_FOR_PLANE = 12  # points; fewer get a constant trend
BLUNDER_Z = 5.0  # terrain has heavier tails than velocities

Tiles = Iterator[tuple[Tile, Floats]]  # (2, rows, columns) heights and errors, where there are any


class DemFromPoints(Algorithm):
    TITLE = tr("DEM from points")
    TAGS = tr("interpolate,spot heights,levelling grid,kriging,collocation,elevation")
    HELP = tr(
        "Makes a DEM from spot heights, in their CRS.\n"
        "Points that form a rectangular levelling grid, at any bearing, become its nodes exactly; "
        "missing nodes have no data. With a cell size, that grid is resampled on the differential "
        "surface.\n"
        "Scattered points are interpolated by collocation, which also gives the error. It "
        "adapts to flat and to rough ground, and solves large sets in tiles, without seams. Only "
        "the surveyed ground is painted, so a corridor stays a corridor.\n"
        "For contours or breaklines, with or without points, use 'DEM from survey' "
        "(geonet:demfromsurvey)."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            p.source(
                "INPUT",
                tr("Spot heights"),
                tr("Without a CRS they are in a local grid in metres."),
                [p.POINTS],
            ),
            p.field("VALUE", tr("Height field"), tr("Empty: the points' Z.")),
            p.number(
                "CELL_SIZE",
                tr("Cell size"),
                tr(
                    "In the units of the CRS. Empty: a levelling grid's spacing, or one that suits "
                    "the points."
                ),
                least=0,
            ),
            *p.advanced(
                p.switch(
                    "SCATTERED",
                    tr("Treat a grid as scattered points"),
                    tr("Fills missing nodes and gives an error everywhere."),
                ),
                adaptive_parameter(),
                p.number(
                    "NOISE",
                    tr("Standard deviation of the heights"),
                    tr(
                        "For scattered points. 0 makes the surface pass through each. Empty: "
                        "fitted."
                    ),
                    least=0,
                ),
                p.number(
                    "MAX_DISTANCE",
                    tr("Mask cells farther from a point than, m"),
                    tr(
                        "For scattered points. Empty: mask the ground that was not surveyed. 0: "
                        "no mask, so the points' whole bounding box is painted."
                    ),
                    least=0,
                ),
                p.switch(
                    "KEEP_STRAYS",
                    tr("Keep stray stations"),
                    tr(
                        "By default, a few stations far from all the rest are left out with a "
                        "warning, as probable errors of position."
                    ),
                ),
            ),
            p.raster_output("OUTPUT", tr("DEM"), tr("The heights.")),
            p.raster_output(
                "ERROR",
                tr("Error"),
                tr(
                    "The standard deviation of the interpolation. For a levelling grid: 0 at its "
                    "nodes, and no data between them."
                ),
                wanted=True,
            ),
        ]

    def execute(self, job: Job) -> None:
        features = job.features("INPUT").single_parts()
        _require_points(features)
        points, place = features.points()[:, :2], _placing(job, features.crs)
        positions = (
            features.on_ground(job.projector) if features.crs.isGeographic() else place(*points.T)
        )
        rows = Stations(features.ids(), positions, _heights(job, features), np.zeros(len(features)))
        screened = screen(rows, job.switch("KEEP_STRAYS"))
        job.warn(*screened.warnings)
        stations, points = screened.stations, points[screened.used]
        nodes = None if job.switch("SCATTERED") else as_grid(points, stations.values)
        grid, tiles = (
            _from_nodes(job, nodes)
            if nodes
            else _from_scatter(job, stations, points, features.crs, place)
        )

        _write(job, grid, features.crs, tiles)
        limits = stations.values.min(), stations.values.max()
        job.outputs.style("OUTPUT", partial(terrain_styles.ramp, terrain_styles.TINTS, *limits))


def _require_points(features: Features) -> None:
    if any(len(parts[0][0]) > 1 for parts in features.shapes if parts):
        message = tr(
            "{layer} has lines or polygons, and this tool takes only points. For contours and "
            "breaklines, use 'DEM from survey' (geonet:demfromsurvey)."
        )
        raise InputError(message.format(layer=features.name))


def _write(job: Job, grid: Grid, crs: Crs, tiles: Tiles) -> None:
    raster = partial(job.outputs.raster, grid=grid, crs=crs, sparse=grid.size > USUAL_IN_BOX)
    dem = raster("OUTPUT", double=True)
    error = raster("ERROR") if job.outputs.wanted("ERROR") else None
    known = [np.empty(0)]
    for tile, (heights, errors) in tiles:
        dem.write(tile, heights)
        if error:
            error.write(tile, errors)
            known.append(errors[np.isfinite(errors)])
    if error:
        breaks = classes.sequential(np.concatenate(known))
        job.outputs.style("ERROR", partial(movement_styles.classed_raster, breaks))


def _heights(job: Job, features: Features) -> Floats:
    if job.text("VALUE"):
        return features.numbers(job.text("VALUE"))
    heights = features.points()[:, 2]
    if not np.nan_to_num(heights).any():
        message = tr(
            "The points of {layer} have no Z, or it is 0 throughout. Choose the height field "
            "(VALUE)."
        )
        raise InputError(message.format(layer=features.name))
    return heights


def _placing(job: Job, crs: Crs) -> Place:
    if crs.isGeographic():
        return partial(job.projector.cells_on_ground, crs=crs)
    return lambda x, y: (
        np.column_stack([x.ravel(), y.ravel(), np.zeros(x.size)]) * metres_per_unit(crs)
    )


def _from_nodes(job: Job, nodes: Dem) -> tuple[Grid, Tiles]:
    own, cell = nodes.grid, job.number("CELL_SIZE")
    message = tr(
        "The points form a grid of {columns} × {rows} nodes, {across:.6g} by {down:.6g} apart."
    )
    job.say(
        message.format(
            columns=own.columns, rows=own.rows, across=own.cell_sides[0], down=own.cell_sides[1]
        )
    )
    if not cell or np.allclose(own.cell_sides, cell, rtol=1e-4, atol=0):
        heights = nodes.read(own.whole)
        return own, iter([(own.whole, np.array([heights, 0 * np.abs(heights)]))])
    # From the first node's centre, so that a cell that divides the spacing keeps every node.
    x, y = own.to_map(*np.meshgrid([0, own.columns - 1], [0, own.rows - 1]))
    bounds = x.min() - cell / 2, y.min() - cell / 2, x.max() + cell / 2, y.max() + cell / 2
    share = own.size * own.cell_sides.prod() / (np.ptp(x) * np.ptp(y))
    grid = covering(bounds, cell, min(share, 1))
    return grid, _resampled(job, nodes, grid)


def _resampled(job: Job, nodes: Dem, grid: Grid) -> Tiles:
    own = nodes.grid
    for tile in reporting(grid.tiles(512), job.progress):
        column, row = own.from_map(*grid.part(tile).footprint.rings.points.T)
        limits = [column.max(), row.max(), own.columns - column.min(), own.rows - row.min()]
        if min(limits) < -1:  # beside a long grid that lies askew
            continue
        centres = grid.centres(tile)
        heights = heights_at(nodes, DIFFERENTIAL, *centres)
        column, row = own.from_map(*centres)
        on_node = np.hypot(column - np.rint(column), row - np.rint(row)) < 1e-6
        yield tile, np.array([heights, np.where(on_node, 0 * np.abs(heights), np.nan)])


def _from_scatter(
    job: Job, stations: Stations, points: Floats, crs: Crs, place: Place
) -> tuple[Grid, Tiles]:
    noise = job.optional_number("NOISE")
    fixed = Fixed(nugget=None if noise is None else noise**2)
    settings = FitSettings(
        int(len(stations) >= LEAST_FOR_PLANE), fixed, BLUNDER_Z, adaptive=not job.choice("ADAPTIVE")
    )
    check_network(stations, settings.trend, fixed)
    points = job.projector.from_ground(stations.positions, crs) if crs.isGeographic() else points
    grid, cells = painted(job, stations, points, crs, place)

    def tiles() -> Tiles:
        announce_method(job, stations, settings)
        fitted = fit_field(stations, settings, job.step(0.03, 0.4))
        spread = None if cells is None else int(np.count_nonzero(cells))
        yield from field_in_tiles(
            fitted.field, grid, place, None, job.step(0.4, 0.9), cells=cells, spread=spread
        )
        _describe(job, checked(fitted, job.step(0.9, 0.95)))

    return grid, tiles()


def _describe(job: Job, analysis: FieldAnalysis) -> None:
    stations = analysis.problem.stations
    steady = tr(
        "Collocation of {count} points: {function} covariance, noise {noise:.2g}, leave-one-out "
        "RMSE {rmse:.3g}."
    )
    varying = tr("Adaptive collocation of {count} points: leave-one-out RMSE {rmse:.3g}.")
    message, fitted = varying if varies(analysis) else steady, analysis.used
    job.say(
        message.format(
            count=len(stations),
            function=fitted.function.name,
            noise=fitted.nugget**0.5,
            rmse=analysis.rmse,
        )
    )
    job.say(choice(analysis))
    if analysis.outliers.any():
        message = tr("These heights disagree with their neighbours; check them: {ids}.")
        job.warn(message.format(ids=listed(stations.ids[analysis.outliers])))
    if (ignored := analysis.problem.extra_noise > 0).any():
        message = tr("The DEM ignores these lone gross errors: {ids}. ADAPTIVE off keeps them.")
        job.warn(message.format(ids=listed(stations.ids[ignored])))
