"""GeoNet for scripts and notebooks. It needs numpy and scipy, and neither QGIS nor GDAL.

Each function does the job of one tool, with its defaults and its numbers. Lengths are in metres,
their errors in mm, and velocities in mm/yr. Input that cannot be used raises `InputError`. What is
doubtful, or is left out, gives an `InputWarning`. No argument is ever changed.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import ArrayLike
from geonet_plugin.core.errors import InputError, InputWarning
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.movement import analysis as movement
from geonet_plugin.core.movement.covariance import FUNCTIONS, Fixed
from geonet_plugin.core.movement.fitting.likelihood import MOST_RATIO
from geonet_plugin.core.movement.fitting.screening import screen
from geonet_plugin.core.movement.horizontal.analysis import VectorSettings, analyse_vectors
from geonet_plugin.core.movement.horizontal.plates import PLATES
from geonet_plugin.core.movement.horizontal.poles import Rotation, fit_rotation
from geonet_plugin.core.movement.horizontal.vectors import screen_vectors
from geonet_plugin.core.network.analysis import AdjustmentSettings
from geonet_plugin.core.network.hints import analyse_with_hints
from geonet_plugin.core.network.repeated.velocities import velocities
from geonet_plugin.core.network.solving import condition, parametric
from geonet_plugin.core.network.units import DEGREES, AngleUnit
from geonet_plugin.core.network.weights import Instrument
from geonet_plugin.core.terrain.contouring import choices
from geonet_plugin.core.terrain.contouring.contours import ContourSettings, trace
from geonet_plugin.core.terrain.contouring.levels import Levels, Listed, Regular
from geonet_plugin.core.terrain.gridding.layout import GridSettings
from geonet_plugin.core.terrain.gridding.voids import Voids, filled
from geonet_plugin.core.terrain.interpolation import resampling
from geonet_plugin.core.terrain.skeleton.extraction import extract
from geonet_plugin.core.terrain.skeleton.scales import default_relief
from geonet_plugin.core.terrain.volumes import Base, DemBase, Plane, Volume, Zone
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network import levelling, results, tables
from geonet_plugin.formats.network.gama.reading import read_gama
from geonet_plugin.formats.network.instrument import instrument_of
from geonet_plugin.formats.network.instruments.assembling import assembled
from geonet_plugin.formats.network.instruments.entries import Choices
from geonet_plugin.formats.network.instruments.reading import read_book
from geonet_plugin.formats.scripting import arguments, horizontal, terrain
from geonet_plugin.formats.scripting.arguments import warn
from geonet_plugin.formats.scripting.horizontal import HorizontalField, PlateRotation
from geonet_plugin.formats.scripting.movement import (
    Ground,
    VelocityField,
    read_in_any_crs,
    stations_of,
)
from geonet_plugin.formats.scripting.network import (
    ANGLE_NAMES,
    AdjustedNetwork,
    BenchmarkVelocities,
    NetworkData,
    as_it_stands,
)
from geonet_plugin.formats.scripting.rasters import Raster
from geonet_plugin.formats.scripting.survey import SurveyDem, rings_of, survey_of
from geonet_plugin.formats.scripting.tables import Reading, TableReader, read_tables
from geonet_plugin.formats.scripting.terrain import ContourLines, TerrainLines
from geonet_plugin.formats.tables.epochs import YEARS
from geonet_plugin.formats.tables.lookalikes import twin_warnings
from geonet_plugin.formats.tables.units import RATES
from geonet_plugin.formats.terrain.voids import void_notes
from geonet_plugin.formats.velocities import horizontal as vector_tables
from geonet_plugin.formats.velocities import reading
from geonet_plugin.formats.velocities.covariance import VelocityCovariance
from geonet_plugin.formats.velocities.field import station_columns
from geonet_plugin.formats.velocities.reading import StationVelocities, fill_warnings
from geonet_plugin.reports import horizontal as horizontal_report
from geonet_plugin.reports import levelling as levelling_report
from geonet_plugin.reports import movement as movement_report
from geonet_plugin.reports import network as network_report
from geonet_plugin.reports import poles as pole_report
from geonet_plugin.reports.page import Verdict

__all__ = [
    "AdjustedNetwork",
    "BenchmarkVelocities",
    "ContourLines",
    "HorizontalField",
    "InputError",
    "InputWarning",
    "NetworkData",
    "PlateRotation",
    "Raster",
    "StationVelocities",
    "SurveyDem",
    "TerrainLines",
    "VelocityCovariance",
    "VelocityField",
    "Volume",
    "adjust",
    "characteristic_lines",
    "collocate",
    "collocate_vectors",
    "contours",
    "dem_from_survey",
    "euler_pole",
    "fill_voids",
    "levelling_velocities",
    "read_network",
    "read_survey",
    "read_velocities",
    "resample",
    "volumes",
]

MOST_CELLS = 500e6  # of a resampled DEM, which is held whole: 4 GB


def resample(
    heights: ArrayLike,
    grid: ArrayLike,
    cell: float | None = None,
    *,
    bounds: ArrayLike | None = None,
    model: str = "differential",
) -> Raster:
    """A DEM at another cell size, on the slope-aware surface. A coarser grid is not averaged.

    heights: (rows, columns), at the cells' centres; NaN or masked where there is no data.
    grid: GDAL's six numbers, (west, cell, 0, north, 0, -cell), or rasterio's transform. A single
        number is the cell size of a grid with its first row north and its corner at 0, 0.
    cell: the new size, in the grid's unit. None: half the DEM's.
    bounds: west, south, east, north. None: the DEM's.
    model: 'differential', 'smooth', 'bilinear' or 'published'.

    >>> import numpy as np
    >>> from geonet_plugin import api
    >>> y, x = np.mgrid[35:0:-10, 5:60:10]
    >>> fine = api.resample(x**2 / 100, 10, cell=2)
    >>> fine.values.shape, float(fine.x[10]), round(float(fine.values[0, 10]), 6)
    ((20, 30), 21.0, 4.41)
    """
    dem, summary = terrain.dem_of(heights, grid)
    cell = arguments.size("cell", cell) or float(dem.grid.cell_sides.min()) / 2
    box = dem.grid.bounds if bounds is None else arguments.extent(bounds)
    target = Grid.covering(box, cell, MOST_CELLS)
    values = np.empty(target.shape)
    for tile, found in resampling.resample(dem, terrain.model_of(model), target):
        values[tile] = found
    if np.isnan(values).all():
        raise InputError(tr("No cell's centre lies on the DEM's data. Check bounds and cell."))
    warn(summary.warnings)
    return Raster(values, target.transform)


def dem_from_survey(
    points: ArrayLike | None = None,
    contours: Iterable[ArrayLike] | None = None,
    breaklines: Iterable[ArrayLike] | None = None,
    *,
    streams: Iterable[ArrayLike] | None = None,
    lakes: Iterable[ArrayLike] | None = None,
    boundary: ArrayLike | None = None,
    cell: float | None = None,
    bounds: ArrayLike | None = None,
    max_distance: float | None = None,
    drop_blunders: bool = False,
) -> SurveyDem:
    """A DEM from any mix of spot heights, contours and breaklines, in one plane grid.

    points: (n, 3) x, y and z.
    contours: lines, each (vertices, 3) with its level as z.
    breaklines: lines, each (vertices, 3); or (vertices, 2), where only the slope may break.
    streams: likewise. They are made to run downhill.
    lakes: rings, each (vertices, 2), or (vertices, 3) with its level. They are made flat.
    boundary: one ring. All inside it is painted, and nothing else.
    cell: in the unit of x and y. None: one that suits the data.
    bounds: west, south, east, north. A part has the same heights as the whole.
    max_distance: how far from the data to paint. None: within their outline. 0: their whole box.
    drop_blunders: whether to leave out the likely blunders. They are warned of either way.

    >>> import numpy as np
    >>> from geonet_plugin import api
    >>> turn = np.linspace(0, 2 * np.pi, 90)
    >>> ring = np.c_[np.cos(turn), np.sin(turn), 0 * turn]
    >>> hill = [ring * (130 - level) + [0, 0, level] for level in (100, 110, 120)]
    >>> made = api.dem_from_survey(contours=hill, cell=1)
    >>> bool(120 < np.nanmax(made.dem.values) < 130)
    True
    """
    settings = GridSettings(
        arguments.size("cell", cell) or 0.0,
        None if bounds is None else arguments.extent(bounds),
        None if boundary is None else rings_of("boundary", [boundary]),
        arguments.optional("max_distance", max_distance, 0),
        drop_blunders=arguments.switch("drop_blunders", drop_blunders),
    )
    made, warnings = SurveyDem.of(survey_of(points, contours, breaklines, streams, lakes), settings)
    warn(warnings)
    return made


def fill_voids(
    heights: ArrayLike,
    grid: ArrayLike = 1.0,
    *,
    max_area: float = 0.0,
    fill_edges: bool = False,
    unit: str | float | None = None,
) -> Raster:
    """A DEM with its holes mended, on its own grid. Every valid cell keeps its value.

    heights, grid: as for `resample`.
    max_area: of the largest void to fill, in m². 0: any.
    fill_edges: whether to fill the voids that reach the edge too.
    unit: as for `volumes`.

    >>> import numpy as np
    >>> from geonet_plugin import api
    >>> plane = np.add.outer(np.arange(9.0), 2 * np.arange(9.0))
    >>> plane[3:6, 3:6] = np.nan
    >>> round(float(api.fill_voids(plane).values[4, 4]), 6)
    12.0
    """
    dem, summary = terrain.dem_of(heights, grid)
    metric, edges = (
        terrain.metric_of(dem.grid, grid, unit, "m"),
        arguments.switch("fill_edges", fill_edges),
    )
    voids = Voids.of(dem, metric)
    chosen = voids.chosen(arguments.number("max_area", max_area, 0), edges)
    values = np.empty(dem.grid.shape)
    for tile, found, _ in filled(dem, metric, voids, chosen):
        values[tile] = found
    warn(summary.warnings, void_notes(dem.name, voids, chosen, edges)[1])
    return Raster(values, dem.grid.transform)


def contours(
    heights: ArrayLike,
    grid: ArrayLike,
    interval: float | None = None,
    *,
    offset: float = 0.0,
    levels: ArrayLike | None = None,
    model: str = "differential",
) -> ContourLines:
    """Contours of the surface. Every vertex lies on its level, and no lines cross.

    heights, grid, model: as in `resample`.
    interval: in the heights' unit. None: a round one that suits the DEM.
    offset: a height that has a contour.
    levels: a list of heights, in place of the interval.

    >>> import numpy as np
    >>> from geonet_plugin import api
    >>> y, x = np.mgrid[-5:6, -5:6]
    >>> bowl = api.contours(x**2 + y**2, 1, levels=[4, 9])
    >>> bowl.levels.tolist(), bowl.depressions.tolist()
    ([4.0, 9.0], [True, True])
    >>> np.ptp(bowl.lines[1], axis=0).round(6).tolist()
    [6.0, 6.0]
    """
    (dem, summary), surface = terrain.dem_of(heights, grid), terrain.model_of(model)
    chosen: Levels
    if levels is None:
        interval = arguments.size("interval", interval) or choices.round_interval(summary)
        chosen = Regular(interval, arguments.number("offset", offset))
    elif interval is not None or offset:
        raise InputError(tr("Levels exclude an interval and an offset. Give one or the other."))
    else:
        listed = np.unique(arguments.floats("levels", levels)).tolist() or [levels]
        chosen = Listed(tuple(arguments.number("levels", level) for level in listed))
    found = ContourLines.of(())
    if summary.low < summary.high:
        subdivisions = choices.subdivisions_for(dem.grid)
        side = choices.tile_side_for(summary, chosen, subdivisions)
        found = ContourLines.of(
            trace(dem, ContourSettings(chosen, surface, subdivisions, False, side))
        )
    none = tr("No level crosses the DEM, whose heights run from {low:g} to {high:g}.")
    warn(summary.warnings, [] if found.lines else [none.format(**vars(summary))])
    return found


def characteristic_lines(
    heights: ArrayLike,
    grid: ArrayLike,
    min_relief: float | None = None,
    *,
    unit: str | None = None,
    model: str = "differential",
) -> TerrainLines:
    """Ridges and valleys as connected, ranked lines, with the summits, pits and saddles.

    Rivers are followed across plains, where their column `on_plain` is 1. The lines whose
    `on_saddle` is 0 form trees that run downhill, without loops.

    heights, grid, model: as in `resample`.
    min_relief: across a line, and of a summit or pit, in the heights' unit. None: from the DEM's
        noise and relief.
    unit: of the grid: 'm', 'ft', 'US survey foot' or another length, or 'degree' on WGS 84.
        None: metres, and a grid that may be in degrees is refused.

    >>> import numpy as np
    >>> from geonet_plugin import api
    >>> y, x = np.mgrid[-20:21, -20:21]
    >>> crater = api.characteristic_lines(10 * np.exp(-((np.hypot(x, y) - 12) ** 2) / 18), 5, 1)
    >>> ridges = crater.columns["kind"] == "ridge"
    >>> round(float(crater.columns["length"][ridges].sum()) / (2 * np.pi))  # the rim's radius
    60
    """
    dem, summary = terrain.dem_of(heights, grid)
    metric = terrain.metric_of(dem.grid, grid, unit, "m")
    if summary.low == summary.high:
        message = tr("{layer} is constant: every height is {height:g}.")
        raise InputError(message.format(layer=dem.name, height=summary.low))
    least = arguments.size("min_relief", min_relief) or default_relief(dem.read(dem.grid.whole))
    found = TerrainLines.of(extract(dem, terrain.model_of(model), metric, least), metric, least)
    none = tr("No ridge or valley has that much relief. Lower it, or use a coarser DEM.")
    warn(summary.warnings, [] if found.lines else [none])
    return found


def volumes(
    heights: ArrayLike,
    grid: ArrayLike,
    base: ArrayLike,
    *,
    zone: ArrayLike | Sequence[ArrayLike] | None = None,
    unit: str | None = None,
    height_unit: str = "m",
    model: str = "differential",
) -> Volume:
    """Cut above a base and fill below it, in m³, with their areas in m².

    heights, grid, model: as in `resample`.
    base: a level, or (rows, columns) heights on the same grid.
    zone: (vertices, 2) x and y of an outline, or a list of it and its holes. None: the whole DEM.
    unit: as in `characteristic_lines`.
    height_unit: of the heights and the base.

    >>> import numpy as np
    >>> from geonet_plugin import api
    >>> y, x = np.mgrid[95:0:-10, 5:100:10]
    >>> ramp = api.volumes(x / 10, 10, base=2, zone=[(0, 0), (60, 0), (60, 50), (0, 50)])
    >>> round(ramp.cut), round(ramp.fill), round(ramp.net), round(ramp.area)
    (4000, 1000, 3000, 3000)
    """
    (dem, summary), surface = terrain.dem_of(heights, grid), terrain.model_of(model)
    metric, doubts = terrain.metric_of(dem.grid, grid, unit, height_unit), summary.warnings
    below: Base
    if (levels := arguments.floats("base", base)).ndim:
        other, summary = terrain.dem_on(dem.grid, levels, "base")
        below, doubts = DemBase(other, surface), doubts + summary.warnings
    else:
        below = Plane(metric, arguments.number("base", levels.item()), (0, 0))
    polygon = None if zone is None else terrain.polygon_of(zone)
    volume = Zone(dem, surface, metric, polygon).volume(below)
    if not volume.area:
        raise InputError(tr("The zone has no data. Check its coordinates against the grid's."))
    lacking = tr("{area:,.6g} m² have no data and are not in the volumes.")
    warn(doubts, [lacking.format(area=volume.no_data)] if volume.no_data else [])
    return volume


def read_network(
    points: Any,
    observations: Any = None,
    covariances: Any = None,
    *,
    angle_unit: str | None = None,
    encoding: str = "",
    **headers: str,
) -> NetworkData:
    """A network from its tables; or, given one path alone, from a file of GNU Gama.

    A table is the path of a text file, or maps names to columns, as a dict or a DataFrame does.
    Coordinates are metres east and north in a plane grid, and angles run clockwise.

    points: id, e, n, h; role (fixed, free or datum); sd_e, sd_n, sd_h (mm) for weighted control.
    observations: kind, station, target, value; where needed backsight, sd (mm, ″ or cc), set,
        hi, ht, length (km), use.
    covariances: first, second, corr.
    angle_unit: of the tables: 'degrees' (the default), 'gon' or 'packed' (DDD.MMSS).
    encoding: of the files, such as 'windows-1250', where it is not found.
    headers: for a column whose name is not found, as in point_e="Y" or obs_station="Od".

    >>> from geonet_plugin import api
    >>> points = {"id": ["A", "B"], "h": [100.0, None], "role": ["fixed", "free"]}
    >>> lines = {"from": ["A", "B"], "to": ["B", "A"], "dh": [1.502, -1.498], "sd": [2, 2]}
    >>> api.read_network(points, lines).observations["kind"].tolist()
    ['dh', 'dh']
    """
    if observations is not None:
        unit = arguments.option("angle_unit", angle_unit or "degrees", ANGLE_NAMES)
        read = read_tables(points, observations, covariances, unit, encoding, headers)
        warn(read.warnings)
        return NetworkData.of(read)
    for_tables = covariances is not None or angle_unit or encoding or headers
    if for_tables or not arguments.is_path(points) or str(points).lower().endswith(".csv"):
        raise InputError(tr("Give a Gama file alone, or both points and observations."))
    file = read_gama(arguments.path("points", points))
    warn(file.warnings, twin_warnings(file.network.points.ids))
    read = Reading(file.network, file.unit, len(file.network.observations), [])
    return NetworkData.of(read, file.a_priori, 100 * file.confidence)


def read_survey(
    *paths: str | os.PathLike[str],
    fixed: Sequence[str] = (),
    aliases: Mapping[str, str] | None = None,
    marks: Sequence[str] = (),
    station: str = "",
    east_first: bool | None = None,
    encoding: str = "",
) -> NetworkData:
    """A network from the files of total stations and digital levels, in degrees and metres.

    paths: in any of the formats of 'Import instrument file'.
    fixed: the ids whose stored coordinates are control. Without enough, the network is free.
    aliases: the id of each other name of a point.
    marks: numbered points of level lines that are no turning points.
    station: its id, for a file that names none.
    east_first: the order of the coordinates, for a file that names none.

    >>> import pathlib, tempfile
    >>> from geonet_plugin import api
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "job.dat")
    ...     _ = path.write_text(".UNITS METERS\\nE A 100 !\\nL A-B 1.5 200\\nL B-A -1.499 200\\n")
    ...     api.adjust(api.read_survey(path)).points["h"].round(4).tolist()
    [100.0, 101.4995]
    """
    files = [arguments.path("paths", path) for path in paths or [None]]
    if aliases is not None and not isinstance(aliases, Mapping):
        raise arguments.refusal("aliases", aliases, tr("Give the id of each alias in a mapping."))
    names = {str(alias): str(name) for alias, name in (aliases or {}).items()}
    book = read_book(
        files, Choices(str(station), aliases=names, east_first=east_first), None, encoding
    )
    held, kept = ([ids] if isinstance(ids, str) else list(map(str, ids)) for ids in (fixed, marks))
    found = assembled(book, None, held, kept)
    warn(found.warnings)
    return NetworkData.of(Reading(found.network, DEGREES, len(found.columns["line"]), []))


def adjust(
    network: NetworkData | str | os.PathLike[str],
    *,
    distance_a: float = 2.0,
    distance_b: float = 2.0,
    direction_sd: float = 3.0,
    levelling_sd: float = 1.0,
    centring_sd: float = 0.0,
    offset_sd: float = 1.0,
    a_priori: bool | None = None,
    confidence: float | None = None,
    blunders: str = "flag",
    significance: float | None = None,
    variance_components: bool = False,
    method: str = "parametric",
    zenith_sd: float | None = None,
    target_centring_sd: float | None = None,
    height_sd: float = 0.0,
) -> AdjustedNetwork:
    """Adjusts a levelling, plane or 3D network by least squares, with precision and reliability.

    The values must be those in the grid: nothing is reduced from the ground.

    network: from `read_network`, or the path of a Gama file.
    distance_a (mm) + distance_b (mm/km), direction_sd (″, or cc with gon), levelling_sd (mm/√km),
        centring_sd (mm), offset_sd (mm): the instrument, for observations without their own sd.
    zenith_sd, target_centring_sd: None for as direction_sd, and as centring_sd.
    height_sd: of hi and of ht (mm).
    a_priori: leaves the precision unscaled by the sigma ratio. None: as a Gama file asks, or no.
    confidence: of the global test, in %. None: as a Gama file asks, or 95.
    blunders: 'flag', 'remove' or 'downweight'.
    significance: of one observation's test, in %. None: 0.1, or 5 over their number if less.
    variance_components: scales each kind's sd until it agrees with its residuals.
    method: 'parametric' or 'condition', which give the same result.

    >>> from geonet_plugin import api
    >>> points = {"id": ["A", "B"], "h": [100.0, None], "role": ["fixed", "free"]}
    >>> lines = {"from": ["A", "B"], "to": ["B", "A"], "dh": [1.502, -1.498], "sd": [2, 2]}
    >>> found = api.adjust(api.read_network(points, lines))
    >>> found.points["h"].round(4).tolist(), found.residuals["residual"].round(1).tolist()
    ([100.0, 101.5], [-2.0, -2.0])
    """
    if not (isinstance(network, NetworkData) or arguments.is_path(network)):
        raise arguments.refusal("network", network, tr("Give what read_network returns."))
    data = network if isinstance(network, NetworkData) else read_network(network)
    given = as_it_stands(data)
    solver = arguments.option(
        "method", method, {"parametric": parametric.solve, "condition": condition.solve}
    )
    if solver is condition.solve:
        condition.check_size(given.network)
    percent = arguments.optional("confidence", confidence, 30, 99.999) or data.confidence
    separate = {"zenith_sd": zenith_sd, "target_centring_sd": target_centring_sd}
    settings = AdjustmentSettings(
        _instrument(
            given.unit,
            distance_a=distance_a,
            distance_b=distance_b,
            direction_sd=direction_sd,
            levelling_sd=levelling_sd,
            offset_sd=offset_sd,
            centring_sd=centring_sd,
            height_sd=height_sd,
            **{name: sd for name, sd in separate.items() if sd is not None},
        ),
        solver,
        arguments.switch("a_priori", data.a_priori if a_priori is None else a_priori),
        confidence=percent / 100,
        reweight_kinds=arguments.switch("variance_components", variance_components),
        **_blunder_test(blunders, significance),
    )
    analysis, hints = analyse_with_hints(given.network, settings, given.unit)
    verdicts, adjustment = network_report.test_verdicts(analysis), analysis.adjustment
    warn(given.warnings, hints, analysis.warnings, _cautions(verdicts))
    return AdjustedNetwork(
        results.points(analysis, tables.PLAIN_AXES),
        results.residuals(analysis, given.unit, given.rows),
        results.sides(analysis),
        adjustment.dof,
        adjustment.problem.datum.defect,
        adjustment.chi2,
        adjustment.sigma_ratio,
        " ".join(verdict.text for verdict in verdicts),
        analysis,
    )


def levelling_velocities(
    points: Any,
    observations: Any,
    *,
    levelling_sd: float = 1.0,
    a_priori: bool = False,
    blunders: str = "flag",
    significance: float | None = None,
    campaign: float | None = None,
    epoch: float | None = None,
    date_order: str | None = None,
    encoding: str = "",
    **headers: str,
) -> BenchmarkVelocities:
    """Adjusts heights and vertical velocities together, from levelling of any dates.

    Tables, encoding and headers are as in `read_network`, and the other keywords as in `adjust`.

    points: id; where known e, n and h (m), and vu with su (mm/yr; 0 holds it). Without any known
        rate, the mean velocity is zero.
    observations: station, target, value (m), epoch (a year or a date), and length (km) or sd (mm).
    campaign: dates within so many years are one visit. None: 0.5, or a twentieth of the span.
    epoch: the year of the heights. None: the mean of all epochs.
    date_order: 'day first' or 'month first', where no date shows it.

    >>> from geonet_plugin import api
    >>> points = {"id": ["A", "B"], "vu": [0, None], "su": [0, None]}
    >>> lines = {"from": ["A"] * 3, "to": ["B"] * 3, "dh": [1.0, 0.979, 0.96], "sd": [1] * 3}
    >>> found = api.levelling_velocities(points, {**lines, "epoch": [2000, 2010, 2020]})
    >>> found.benchmarks["vu"].round(3).tolist()
    [0.0, -2.0]
    """
    settings = AdjustmentSettings(
        _instrument(DEGREES, levelling_sd=levelling_sd),
        a_priori=arguments.switch("a_priori", a_priori),
        **_blunder_test(blunders, significance),
    )
    order = arguments.position("date_order", date_order, None, "day first", "month first")
    years = (
        arguments.optional("campaign", campaign, 0),
        arguments.optional("epoch", epoch, *YEARS),
    )
    reader = TableReader(levelling.COLUMNS, encoding, headers)
    benchmarks, cells = reader.both(points, observations)
    cells = levelling.with_kind(cells)
    network = reader.network(benchmarks, cells, DEGREES)
    network, epochs, held = levelling.with_rates_and_epochs(network, benchmarks, cells, order)
    found = velocities(network, epochs, settings, *years)
    verdicts, adjustment = levelling_report.verdicts(found), found.analysis.adjustment
    warn(reader.warnings, held, found.analysis.warnings, _cautions(verdicts))
    rows = len(cells)
    return BenchmarkVelocities(
        {**results.velocities(found), **dict(zip("en", network.points.coordinates.T))},
        {**results.residuals(found.analysis, DEGREES, rows), "epoch": found.epochs[:rows]},
        adjustment.dof,
        adjustment.chi2,
        adjustment.sigma_ratio,
        " ".join(verdict.text for verdict in verdicts),
        found,
    )


def read_velocities(
    path: str | os.PathLike[str],
    coordinates: str | os.PathLike[str] | None = None,
    *,
    unit: str | None = None,
    crs: str | None = None,
    encoding: str = "",
    **headers: str,
) -> StationVelocities:
    """Station velocities in mm/yr, from a delimited table or a GLOBK, PBO, MIDAS, psvelo, SINEX,
    SSC, Bernese or EGMS file. A line-of-sight rate comes back as v_los, never as vu.

    coordinates: for a file without any: a table of id, lon, lat; for Bernese, the .CRD file.
    unit: 'mm/yr', 'cm/yr' or 'm/yr', in place of what the file says or implies.
    crs: for eastings and northings: the name of their projection. They come back as they are.
    encoding: such as 'windows-1250', where it is not found.
    headers: for a column whose name is not found: id_column, east_column, north_column, vu_column,
        su_column, ve_column, corr_column, v_los_column and so on, each with a header or a number
        from 1.

    >>> import pathlib, tempfile
    >>> from geonet_plugin import api
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "rates.csv")
    ...     _ = path.write_text("id;lon;lat;vu (cm/yr);su (cm/yr)\\nSULP;24,01;49,84;-0,12;0,03")
    ...     read = api.read_velocities(path)
    >>> read.ids, read.x.tolist(), read.rates["vu"].tolist(), read.rates["su"].tolist()
    (['SULP'], [24.01], [-1.2], [0.3])
    """
    roles = {parameter.lower(): role for role, parameter in reading.PARAMETERS.items()}
    answers = reading.Choices(
        coordinates=None if coordinates is None else arguments.path("coordinates", coordinates),
        unit=arguments.option("unit", unit, {None: "", **{f"{name}/yr": name for name in RATES}}),
        columns={roles[key]: header for key, header in arguments.headers(headers, roles).items()},
        encoding=encoding,
    )
    found = read_in_any_crs(arguments.path("path", path), answers, bool(crs))
    warn(found.warnings)
    return found


def collocate(
    x: ArrayLike,
    y: ArrayLike,
    vu: ArrayLike,
    su: ArrayLike | None = None,
    *,
    unit: str = "degree",
    ids: ArrayLike | None = None,
    covariance: VelocityCovariance | ArrayLike | os.PathLike[str] | None = None,
    trend: str = "constant",
    downweight: bool = False,
    fit_anisotropy: bool = False,
    function: str | None = None,
    variance: float | None = None,
    half_length: float | None = None,
    nugget: float | None = None,
    sigma_scale: float | None = None,
    anisotropy: float = 1.0,
    azimuth: float = 0.0,
    outlier_z: float = 3.0,
    keep_strays: bool = False,
    method: str | None = None,
    adaptive: bool = True,
) -> VelocityField:
    """A continuous field with its errors from station velocities, by least-squares collocation.

    x, y: (stations,) longitudes and latitudes in degrees on WGS 84; see `unit`.
    vu: (stations,) mm/yr. A row with NaN here or in its position is left out, with a warning.
    su: their standard deviations; NaN counts as the median. None: all stations weigh the same.
    unit: a length such as 'm' or 'km', where x and y are east and north in a plane.
    ids: name the stations in messages. None: their index, from 0.
    covariance: in place of su: that of `levelling_velocities`, or the path of a stored one, which
        are matched to the rows by `ids`; or a matrix in the rows' order, in (mm/yr)².
    trend: 'constant', 'plane' or 'quadratic'.
    downweight: takes weight from a station that its neighbours contradict by `outlier_z` sigmas.
    function: 'exponential', 'markov2', 'markov3', 'hirvonen' or 'gaussian'.
    variance, nugget ((mm/yr)²), half_length (km), sigma_scale (the factor on su²): the covariance.
        Each of these, and the function, is fitted by restricted likelihood where it is None.
    anisotropy, azimuth: the half-length along the azimuth (degrees) over that across it, unless
        `fit_anisotropy` finds both.
    keep_strays: keeps the few stations that lie far from all the rest.
    method: 'exact' or 'local'. None: exact up to 1,500 stations, or 6,000 for a classical field.
    adaptive: lets the signal and the noise vary over the map where the data demand it. False, or
        with any part of the covariance given: the classical field, of one covariance.

    >>> import numpy as np
    >>> from geonet_plugin import api
    >>> lon, lat = np.random.RandomState(0).uniform((20, 45), (26, 49), (80, 2)).T
    >>> field = api.collocate(lon, lat, vu=np.sin(lon) + lat / 2 - 23, su=0.1)
    >>> grid = field.grid(0.25)
    >>> grid.values.shape == grid.errors.shape == (len(grid.y), len(grid.x))
    True
    >>> value, error = field.at(23, 47)
    >>> round(float(value), 1), bool(error < 0.1)
    (-0.3, True)
    """
    ground = Ground(arguments.metres_in_map_unit(unit))
    east = arguments.floats("x", x, "stations")
    north, values = arguments.floats("y", y, len(east)), arguments.floats("vu", vu, len(east))
    length = arguments.size("half_length", half_length)
    ratio = arguments.number("anisotropy", anisotropy, 1, 5 * MOST_RATIO)
    settings = movement.FitSettings(
        arguments.position("trend", trend, "constant", "plane", "quadratic"),
        Fixed(
            arguments.option(
                "function", function, {None: None, **{one.key: one for one in FUNCTIONS}}
            ),
            arguments.size("variance", variance),
            length and length * 1e3,
            arguments.optional("nugget", nugget, 0),
            arguments.optional("sigma_scale", sigma_scale, 0),
            ratio=None if arguments.switch("fit_anisotropy", fit_anisotropy) else ratio,
            azimuth=arguments.number("azimuth", azimuth),
        ),
        arguments.number("outlier_z", outlier_z, 1.5),
        arguments.switch("downweight", downweight),
        local=arguments.option("method", method, {None: None, "exact": False, "local": True}),
        adaptive=arguments.switch("adaptive", adaptive),
    )
    rows = stations_of(ground.positions(east, north), values, su, ids, covariance)
    screened = screen(rows, arguments.switch("keep_strays", keep_strays))
    warn(ground.doubts(east, north), fill_warnings(rows.ids, [values]), screened.warnings)
    analysis = movement.analyse(screened.stations, settings)
    verdict, fitted = movement_report.verdict(analysis), analysis.covariance
    warn(_cautions([verdict]), movement_report.doubts(analysis))
    return VelocityField(
        fitted.function.key,
        fitted.variance,
        fitted.half_length / 1e3,
        fitted.nugget,
        fitted.sigma_scale,
        fitted.ratio,
        fitted.azimuth,
        analysis.rmse,
        analysis.skill,
        verdict.text,
        {"id": rows.ids, **station_columns(screened, analysis)},
        analysis,
        ground,
        ground.corners(east[screened.used], north[screened.used]),
    )


def euler_pole(
    lon: ArrayLike,
    lat: ArrayLike,
    ve: ArrayLike,
    vn: ArrayLike,
    se: ArrayLike | None = None,
    sn: ArrayLike | None = None,
    corr: ArrayLike | None = None,
    *,
    ids: Sequence[str] | None = None,
    stable: ArrayLike | None = None,
    plate: str | None = None,
    drop_outliers: bool = False,
) -> PlateRotation:
    """The rigid rotation of horizontal velocities, and what it leaves of them.

    lon, lat: (stations,) degrees on WGS 84.
    ve, vn, se, sn, corr: east and north in mm/yr, their standard deviations and their correlation.
    stable: True for each station that gives the rotation, or tests a plate's. None: all.
    plate: such as 'ITRF2014 EURA' or 'ITRF2020 NOAM', without an origin rate. None: estimated.
    drop_outliers: refits without the stations over 3.4 sigmas from it.

    >>> from geonet_plugin import api
    >>> found = api.euler_pole([5, 21, 12], [51, 52, 60], [17.8, 20.6, 16.8], [16.2, 14.2, 15.5])
    >>> round(found.latitude), round(found.longitude), round(found.rate, 2)
    (53, -101, 0.25)
    """
    rows = horizontal.vectors_of(lon, lat, ids, ve=ve, vn=vn, se=se, sn=sn, corr=corr)
    plates: dict[str | None, Rotation | None] = {None: None}
    plates |= {f"{one.model} {one.code}": one.rotation() for one in PLATES}
    given, drop = (
        arguments.option("plate", plate, plates),
        arguments.switch("drop_outliers", drop_outliers),
    )
    usable, screened = screen_vectors(rows, keep_strays=True, weights=True)
    chosen = horizontal.flags("stable", stable, len(rows)) & screened.used
    own = usable.take(chosen[screened.used])
    fit = fit_rotation(own.positions, own.velocities, own.covariances, drop, given)
    verdict = pole_report.verdict(fit)
    warn(screened.warnings, _cautions([verdict]), pole_report.doubts(fit, own))
    warn(pole_report.extrapolation(fit, usable))
    east, north = (rows.velocities - fit.rotation.velocities(rows.positions)).T
    stations = {
        "id": rows.ids,
        "ve": east,
        "vn": north,
        **vector_tables.stable_columns(fit, chosen),
    }
    return PlateRotation(*fit.rotation.pole, verdict.text, stations, fit)


def collocate_vectors(
    lon: ArrayLike,
    lat: ArrayLike,
    ve: ArrayLike,
    vn: ArrayLike,
    se: ArrayLike | None = None,
    sn: ArrayLike | None = None,
    corr: ArrayLike | None = None,
    *,
    ids: Sequence[str] | None = None,
    strain_length: float | None = None,
    keep_outliers: bool = False,
    keep_strays: bool = False,
) -> HorizontalField:
    """A continuous field of horizontal velocities and its strain rate, with their errors.

    lon, lat, ve, vn, se, sn, corr: as for `euler_pole`.
    strain_length: km across which velocities are differenced. None: the stations' spacing.
    keep_outliers: keeps a lone station that its neighbours contradict by some 7 sigmas.
    keep_strays: keeps the few stations that lie far from all the rest.

    >>> import numpy as np
    >>> from geonet_plugin import api
    >>> lon, lat = np.random.RandomState(0).uniform((20, -1), (22, 1), (60, 2)).T
    >>> field = api.collocate_vectors(lon, lat, ve=11.132 * (lon - 21), vn=0 * lat, se=0.1, sn=0.1)
    >>> round(float(field.at(21, 0)["dilatation"]))  # 0.1 mm/yr in each km
    100
    """
    rows = horizontal.vectors_of(lon, lat, ids, ve=ve, vn=vn, se=se, sn=sn, corr=corr)
    length = arguments.size("strain_length", strain_length)
    settings = VectorSettings(
        None, length and 1e3 * length, arguments.switch("keep_outliers", keep_outliers)
    )
    vectors, screened = screen_vectors(rows, arguments.switch("keep_strays", keep_strays))
    warn(fill_warnings(rows.ids, list(rows.velocities.T)), screened.warnings)
    analysis = analyse_vectors(vectors, settings)
    verdict = horizontal_report.verdict(analysis)
    warn(_cautions([verdict]), horizontal_report.doubts(analysis))
    stations = {"id": rows.ids, **vector_tables.station_columns(screened, analysis)}
    return HorizontalField(
        analysis.rmse, analysis.skill, verdict.text, 2e-3 * analysis.field.arm, stations, analysis
    )


def _instrument(unit: AngleUnit, **sds: float) -> Instrument:
    return instrument_of({name: arguments.number(name, sd, 0) for name, sd in sds.items()}, unit)


def _blunder_test(blunders: str, significance: float | None) -> dict[str, Any]:
    percent = arguments.optional("significance", significance, 1e-9, 20)
    return {
        "blunders": arguments.position("blunders", blunders, "flag", "remove", "downweight"),
        "significance": percent and percent / 100,
    }


def _cautions(verdicts: Iterable[Verdict]) -> list[str]:
    return [verdict.text for verdict in verdicts if verdict.caution]
