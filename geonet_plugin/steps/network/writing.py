"""A network as the layers that the network algorithms read."""

from __future__ import annotations

import numpy as np

from geonet_plugin.cartography import network_styles
from geonet_plugin.core.arrays import Floats, slices
from geonet_plugin.core.network.drawing import sight_lines
from geonet_plugin.core.network.kinds import COORDINATES
from geonet_plugin.core.progress import reporting
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network import rows as network_rows
from geonet_plugin.formats.network.rows import Columns
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.wkb import point_geometries
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network.reading import Survey
from geonet_plugin.steps.network.results import BATCH, map_lines, points_style


def table_outputs() -> list[p.Parameter]:
    return [
        p.layer_output("POINTS", tr("Points"), tr("With their roles and weights."), p.POINTS),
        p.layer_output(
            "OBSERVATIONS",
            tr("Observations"),
            tr("A row for each, drawn as its sight."),
            p.LINES,
            wanted=True,
        ),
    ]


def write_tables(job: Job, survey: Survey, drawn: Floats, origins: Columns | None = None) -> None:
    """Sights are drawn between the coordinates `drawn`; points only where they were given.
    `origins` are the columns of an instrument's readings, which are the first rows."""
    tables = network_rows.tables_of(survey.network, survey.unit)
    outputs = job.outputs
    crs = survey.crs
    on_map = survey.axes.to_map(survey.network.points.coordinates[:, :2])
    points = {**tables.points, **dict(zip("en", on_map.T))}
    tables.observations["value"][tables.rows.are(*COORDINATES[:2])] /= survey.axes.metres
    of_points, of_rows = network_rows.POINT_SCHEMA, network_rows.OBSERVATION_SCHEMA
    if origins:
        of_points, of_rows = {**of_points, "code": str}, {**of_rows, **network_rows.ORIGIN_SCHEMA}
        points["code"] = network_rows.unless("", survey.network.points.codes)
        rest = np.full(len(tables.rows) - survey.rows, None)
        for name, values in origins.items():
            tables.observations[name] = np.r_[values, rest] if len(rest) else values
    if outputs.wanted("POINTS"):
        outputs.layer("POINTS", of_points, WkbType.Point, crs).add(point_geometries(on_map), points)
        outputs.style("POINTS", points_style(survey.network))
    if outputs.wanted("OBSERVATIONS"):
        writer = outputs.layer("OBSERVATIONS", of_rows, WkbType.LineString, crs)
        outputs.style("OBSERVATIONS", network_styles.observations)
        for rows in reporting(list(slices(len(tables.rows), BATCH)), job.step(0.6, 0.95)):
            lines = map_lines(sight_lines(tables.rows.take(rows), drawn), survey.axes)
            writer.add(lines, {name: values[rows] for name, values in tables.observations.items()})
    if outputs.wanted("COVARIANCES"):
        writer = outputs.layer(
            "COVARIANCES", network_rows.COVARIANCE_SCHEMA, WkbType.NoGeometry, crs
        )
        writer.add(None, tables.covariances)
    elif len(survey.network.correlations):
        job.warn(tr("The network has correlations, which the adjustment needs. Save them too."))
