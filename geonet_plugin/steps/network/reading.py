"""The inputs that the network algorithms share: three tables and an instrument."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.axes import Axes
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.units import ANGLE_UNITS, MM, AngleUnit
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network import tables as network_tables
from geonet_plugin.formats.network.books import restating
from geonet_plugin.formats.network.columns import (
    COVARIANCE_COLUMNS,
    LENGTH_UNITS,
    PREFIXES,
    TABLES,
    length_units,
)
from geonet_plugin.formats.network.remarks import mixed_epochs, remarks
from geonet_plugin.formats.tables.columns import Cells, Column
from geonet_plugin.formats.tables.units import unit_named
from geonet_plugin.layers.crs import Crs, axes_of, axes_warnings
from geonet_plugin.layers.projection import MOST_DISTORTION, require_plane
from geonet_plugin.layers.tables import LayerTable
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job

READ = 0.15  # the share of a run that reading takes
LENGTH_CHOICES = (("", tr("metres")), ("ft", tr("feet")), ("US ft", tr("US survey feet")))


@dataclass(frozen=True)
class Survey:
    network: Network
    crs: Crs
    unit: AngleUnit
    rows: int  # the observations that are rows of the input; weighted control follows them
    name: str

    @property
    def axes(self) -> Axes:
        return axes_of(self.crs)


def table_parameters() -> list[p.Parameter]:
    return [
        p.source(
            "POINTS",
            tr("Points"),
            tr(
                "A point layer, or a table with e and n. Columns: id; h; role and role_h (fixed, "
                "free or datum); sd_e, sd_n, sd_h in mm for weighted control; order. A point "
                "that only the observations name is free."
            ),
            [p.TABLE],
        ),
        p.source(
            "OBSERVATIONS",
            tr("Observations"),
            tr(
                "Columns: kind (direction, angle, azimuth, grid_azimuth, zenith, distance, "
                "slope_distance, dh, vector_e, vector_n, vector_h, offset), station, target, "
                "value; where needed backsight, sd, set, face, hi, ht, length (km), order, use. An "
                "sd of 0 holds a value. Or a row for each sight: station, target, hz, zenith, "
                "slope_distance, hi, ht. Or a level book: point, bs, is, fs."
            ),
            [p.TABLE],
        ),
        p.source(
            "COVARIANCES",
            tr("Correlations"),
            tr(
                "Columns: first, second, corr. An observation goes by its column id, or else by "
                "its position from 1; a weighted coordinate of the point A by e:A, n:A or h:A."
            ),
            [p.TABLE],
            optional=True,
        ),
        angle_unit_parameter(),
    ]


def angle_unit_parameter() -> p.Parameter:
    return p.choice(
        "ANGLE_UNIT",
        tr("Angle unit"),
        tr(
            "Degrees may be decimal, or text such as 53-07-48. Angular standard deviations and "
            "residuals are in arcseconds, or in cc with gon."
        ),
        [unit.label for unit in ANGLE_UNITS],
    )


def crs_parameter() -> p.Parameter:
    help = tr("For points that have no CRS of their own. Empty: a local grid in metres.")
    return p.crs("CRS", tr("CRS of the coordinates"), help)


def column_parameters(wanted: Mapping[str, Sequence[Column]] = TABLES) -> list[p.Parameter]:
    label, help = tr("Column: {name}"), tr("Where it is not called '{name}' or the like.")
    return p.advanced(
        crs_parameter(),
        p.choice(
            "LENGTH_UNIT",
            tr("Unit of length"),
            tr(
                "Of distances, readings and heights whose header gives none, and of coordinates "
                "without a CRS. Results are in metres."
            ),
            [label for _, label in LENGTH_CHOICES],
            optional=True,
        ),
        p.encoding(),
        *(
            p.field(
                PREFIXES[table] + column.name.upper(),
                label.format(name=column.label),
                help.format(name=column.name),
                parent=table,
            )
            for table in PREFIXES
            for column in wanted[table]
        ),
    )


def read_table(
    job: Job, name: str, columns: Sequence[Column], ids: Collection[str] = ()
) -> LayerTable:
    """A row that begins with one of the `ids` is data, whatever it looks like."""
    chosen = {column.name: PREFIXES.get(name, name) + column.name.upper() for column in columns}
    named = {
        column: job.text(parameter) for column, parameter in chosen.items() if job.given(parameter)
    }
    table = job.table(name, restating.known_headers(name, columns, named))
    job.progress(0.02)
    cells = restating.with_names(name, table.cells, columns, named)
    table, warnings = replace(table, cells=cells).only_data(ids)
    job.warn(*warnings)
    return table


def read_tables(
    job: Job, columns: Mapping[str, Sequence[Column]] = TABLES
) -> tuple[LayerTable, LayerTable]:
    """The points, and the observations with a row for each."""
    observations = read_table(job, "OBSERVATIONS", columns["OBSERVATIONS"])
    ids = network_tables.named_points(observations.cells)
    points = read_table(job, "POINTS", columns["POINTS"], ids)
    crs, length = crs_of(job, points), _length_unit(job)
    cells, warnings = restating.restated(
        observations.cells.with_unit(restating.LENGTHS, length),
        _angle_unit(job),
        length_units(axes_of(crs).metres),
        set(points.cells.texts("id")),
    )
    job.warn(*warnings)
    shapes = observations.shapes if cells.rows == observations.cells.rows else []
    return in_unit(points, crs, length), replace(observations, cells=cells, shapes=shapes)


def in_unit(points: LayerTable, crs: Crs, length: str) -> LayerTable:
    """With the unit of `length` for the heights, and without a CRS for the positions too."""
    if not length:
        return points
    size = LENGTH_UNITS[unit_named(length) or "m"]
    scales = np.array([1, 1, size] if crs.isValid() else [size] * 3)
    shapes = [[[ring * scales for ring in part] for part in parts] for parts in points.shapes]
    cells = points.cells.with_unit("h" if crs.isValid() else "enh", length)
    return replace(points, cells=cells, shapes=shapes)


def _angle_unit(job: Job) -> AngleUnit:
    return ANGLE_UNITS[job.choice("ANGLE_UNIT") if job.asks("ANGLE_UNIT") else 0]


def _length_unit(job: Job) -> str:
    """As a header would state it; empty for metres."""
    return LENGTH_CHOICES[job.choice("LENGTH_UNIT") if job.asks("LENGTH_UNIT") else 0][0]


def crs_of(job: Job, table: LayerTable) -> Crs:
    return table.crs if table.shapes and table.crs.isValid() else job.crs("CRS") or table.crs


def points_of(job: Job, table: LayerTable) -> tuple[network_tables.PointTable, Crs]:
    cells, places = table.cells, table.places
    if several := [row for row, parts in zip(cells.rows, table.shapes) if _vertices(parts) > 1]:
        message = tr("{source}, row {rows}: the geometry is not one point. Give each its own row.")
        raise InputError(message.format(source=cells.source, rows=listed(several)))
    crs = crs_of(job, table)
    job.warn(*axes_warnings(crs))
    points = network_tables.read_points(cells, places, axes_of(crs))
    if places is not None and {"e", "n"} <= cells.found.keys():
        written = network_tables.read_points(cells, None, axes_of(crs)).points
        if (moved := np.abs(written.coordinates - points.points.coordinates)[:, :2] > MM).any():
            message = tr("The geometry of {points} is used, and differs from their e and n.")
            job.warn(message.format(points=written.named(np.any(moved, axis=1))))
    if (
        axes_of(crs).metres != 1
        and not cells.unit("h")
        and not np.isnan(points.points.coordinates[:, 2]).all()
    ):
        message = tr("The CRS of {source} is not in metres, but its heights are taken as metres.")
        job.warn(message.format(source=cells.source))
    return points, crs


def _vertices(parts: list[list[Floats]]) -> int:
    return sum(len(ring) for part in parts for ring in part)


def read_survey(job: Job) -> Survey:
    """Of one campaign."""
    points, observations = read_tables(job)
    survey = survey_of(job, points, observations.cells)
    job.warn(*mixed_epochs(survey.network, observations.cells))
    return survey


def survey_of(job: Job, table: LayerTable, cells: Cells) -> Survey:
    points, crs = points_of(job, table)
    unit = _angle_unit(job)
    job.progress(0.1)
    network = network_tables.read_network(points, cells, unit, axes_of(crs).metres)
    network_tables.refuse_x_and_y(table.cells, network)
    if network.only(network.observations.used).observed[:, :2].any():
        require_plane(crs, table.cells.source)
    elif crs.isGeographic() or _is_distorted(job, network, crs):  # heights alone need no grid
        network = _with_ground_lengths(job, network, crs)
    warnings, notes = remarks(network, points, table.cells, cells, crs.isGeographic())
    job.warn(*warnings)
    job.say(*notes)
    if job.given("COVARIANCES"):
        correlations = read_table(job, "COVARIANCES", COVARIANCE_COLUMNS).cells
        network = network_tables.with_correlations(network, cells, correlations)
    job.progress(READ)
    files = listed(filter(None, dict.fromkeys(cells.texts("file"))))
    return Survey(network, crs, unit, len(cells), files or cells.source)


def _is_distorted(job: Job, network: Network, crs: Crs) -> bool:
    places = network.points.coordinates[~np.isnan(network.points.coordinates[:, 0])][:1, :2]
    if not (len(places) and crs.toProj().startswith("+proj=")):
        return False
    return job.projector.distortion(axes_of(crs).to_map(places), crs) > MOST_DISTORTION


def _with_ground_lengths(job: Job, network: Network, crs: Crs) -> Network:
    observations = network.observations
    ground = job.projector.to_ground(axes_of(crs).to_map(network.points.coordinates), crs)
    chords = np.linalg.norm(ground[observations.targets] - ground[observations.stations], axis=1)
    return network.with_observations(
        lengths=np.where(
            np.isnan(observations.lengths) & (chords > 0), chords, observations.lengths
        )
    )
