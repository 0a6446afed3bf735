from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from geonet_plugin.cartography import movement_styles, network_styles, terrain_styles, vector_styles
from geonet_plugin.core import samples
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.axes import Axes
from geonet_plugin.core.lines import Lines, Polygons
from geonet_plugin.core.network.drawing import sight_lines
from geonet_plugin.core.network.model import FIXED, Network
from geonet_plugin.core.network.units import DEGREES, MM
from geonet_plugin.core.terrain.sample import topographic_survey
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.instruments.gsi_writing import write_gsi
from geonet_plugin.formats.network.rows import Columns, tables_of
from geonet_plugin.formats.velocities.sample import sample_columns, write_sample
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.crs import Crs, wgs84
from geonet_plugin.layers.wkb import line_geometries, point_geometries, polygon_geometries
from geonet_plugin.resources import EXAMPLE_TEMPLATE
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network.results import map_lines, write_table

# The control network lies at its origin, where grid and ground agree.
CONTROL_CRS = "EPSG:3763"


class LoadSample(Algorithm):
    TITLE = tr("Load sample data")
    TAGS = tr("example,demo,tutorial,synthetic,test data")
    HELP = tr(
        "Makes synthetic data with which to try the tools and the models. None of it was "
        "measured.\n"
        "Repeated levelling has three campaigns over a dome, a basin and a fault. Spot heights "
        "cover a small mountain range. The control network has directions and distances, and one "
        "blunder to find. The field survey is a Leica GSI file of a traverse with detail "
        "points, and its two control points. The topographic survey has spot heights, contours, a "
        "road's breaklines, a stream and a lake. The GNSS velocities ride on a plate, and cross a "
        "fault and a rift; one station is on a landslide."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            p.choice(
                "SAMPLE",
                tr("Sample"),
                tr("One for each of the models."),
                [label for label, _ in SAMPLES],
            ),
            p.layer_output(
                "POINTS",
                tr("Sample points"),
                tr("Benchmarks, spot heights, network points or stations."),
                p.POINTS,
            ),
            p.layer_output(
                "OBSERVATIONS",
                tr("Sample observations"),
                tr("Of the repeated levelling and the control network."),
                p.LINES,
                wanted=True,
            ),
            p.layer_output(
                "FAULTS", tr("Sample fault"), tr("Of the repeated levelling."), p.LINES, wanted=True
            ),
            p.file_output(
                "FIELD_FILE",
                tr("Sample instrument file"),
                tr("That of the field survey, whichever sample is chosen."),
                tr("Leica GSI files (*.gsi)"),
                wanted=True,
            ),
            p.file_output(
                "VELOCITY_FILE",
                tr("Sample velocity file"),
                tr("That of the GNSS velocities, whichever sample is chosen."),
                tr("CSV files (*.csv)"),
                wanted=True,
            ),
            *(
                p.layer_output(name, label, tr("Of the topographic survey."), kind, wanted=True)
                for name, label, kind in (
                    ("CONTOURS", tr("Sample contours"), p.LINES),
                    ("BREAKLINES", tr("Sample breaklines"), p.LINES),
                    ("STREAMS", tr("Sample stream"), p.LINES),
                    ("LAKES", tr("Sample lake"), p.POLYGONS),
                )
            ),
            *p.advanced(
                p.file_output(
                    "TEMPLATE",
                    tr("Example layout template"),
                    tr("The movement map's own sheet, to edit and give to it as its template."),
                    tr("Layout templates (*.qpt)"),
                    wanted=False,
                )
            ),
        ]

    def execute(self, job: Job) -> None:
        SAMPLES[job.choice("SAMPLE")][1](job)
        if job.outputs.wanted("FIELD_FILE"):
            write_gsi(job.outputs.file("FIELD_FILE"), samples.field_survey())
        if job.outputs.wanted("VELOCITY_FILE"):
            write_sample(job.outputs.file("VELOCITY_FILE"))
        if job.outputs.wanted("TEMPLATE"):
            job.outputs.file("TEMPLATE").write_bytes(EXAMPLE_TEMPLATE.read_bytes())
        job.say(tr("These data are synthetic."))


def _points(
    job: Job, columns: Columns, places: Floats, crs: Crs, style: Callable[[Any], None]
) -> None:
    kind = WkbType.PointZ if places.shape[1] == 3 else WkbType.Point
    write_table(
        job,
        "POINTS",
        columns,
        (kind, crs),
        lambda rows: point_geometries(places[rows]),
        job.step(0, 0.5),
    )
    job.outputs.style("POINTS", style)


def _lines(
    job: Job, name: str, columns: Columns, lines: Lines, crs: Crs, style: Callable[[Any], None]
) -> None:
    if job.outputs.wanted(name):
        geometry = WkbType.LineString, crs
        write_table(
            job,
            name,
            columns,
            geometry,
            lambda rows: map_lines(lines.take(rows), Axes()),
            job.step(0.5, 1),
        )
        job.outputs.style(name, style)


def _network(job: Job, network: Network, crs: Crs, of_points: Columns, of_rows: Columns) -> None:
    """With the columns that are not empty, and some more."""
    tables, places = tables_of(network, DEGREES), network.points.coordinates
    points = {name: tables.points[name] for name in ("id", "role", "h")}
    _points(job, {**points, **of_points}, places[:, :2], crs, network_styles.points)
    rows = {
        name: tables.observations[name] for name in ("kind", "station", "target", "value", "use")
    }
    lines = sight_lines(tables.rows, places)
    _lines(job, "OBSERVATIONS", {**rows, **of_rows}, lines, crs, network_styles.observations)


def _levelling(job: Job) -> None:
    sample, crs = samples.repeated_levelling(), Crs(samples.CRS)
    rates = {"vu": sample.known_rates / MM, "su": 0 * np.abs(sample.known_rates)}
    rows = {"length": sample.network.observations.lengths / 1e3, "epoch": sample.epochs}
    _network(job, sample.network, crs, rates, rows)
    fault = Lines(samples.FAULT, np.array([0, len(samples.FAULT)]))
    _lines(job, "FAULTS", {"id": np.array([1])}, fault, crs, movement_styles.faults)


def _spot_heights(job: Job) -> None:
    places = samples.spot_heights()
    columns = {"id": np.arange(len(places)) + 1, "z": places[:, 2]}
    _points(job, columns, places, Crs(samples.CRS), terrain_styles.profile_points)


def _field_survey(job: Job) -> None:
    network = samples.field_survey()
    control = network.points.roles[:, 0] == FIXED
    places = network.points.coordinates[control]
    columns = {"id": network.points.ids[control], "role": np.full(2, "fixed"), "h": places[:, 2]}
    _points(job, columns, places[:, :2], Crs(CONTROL_CRS), network_styles.points)


def _topographic_survey(job: Job) -> None:
    survey, crs = topographic_survey().moved(lambda plan: plan + samples.ORIGIN), Crs(samples.CRS)
    columns = {"id": np.arange(len(survey.points)) + 1, "z": survey.points[:, 2]}
    _points(job, columns, survey.points, crs, terrain_styles.spot_heights)
    streams, shores = (
        Lines(own.points[:, :2], own.offsets) for own in (survey.streams, survey.shores)
    )
    lakes = polygon_geometries(Polygons(shores, np.arange(len(shores) + 1)))
    for name, kind, shapes, style in (
        (
            "CONTOURS",
            WkbType.LineStringZ,
            line_geometries(survey.contours),
            terrain_styles.given_contours,
        ),
        (
            "BREAKLINES",
            WkbType.LineStringZ,
            line_geometries(survey.breaklines),
            partial(terrain_styles.plain_line, tr("breakline")),
        ),
        ("STREAMS", WkbType.LineString, line_geometries(streams), terrain_styles.streams),
        ("LAKES", WkbType.Polygon, lakes, terrain_styles.lakes),
    ):
        if job.outputs.wanted(name):
            listed = list(shapes)
            job.outputs.layer(name, {"id": int}, kind, crs).add(
                listed, {"id": np.arange(len(listed)) + 1}
            )
            job.outputs.style(name, style)


def _velocities(job: Job) -> None:
    columns = sample_columns()
    places = np.column_stack([columns.pop("lon"), columns.pop("lat")])
    reference = vector_styles.reference_for(np.hypot(columns["ve"], columns["vn"]))
    _points(job, columns, places, wgs84(), partial(vector_styles.arrows, reference))


SAMPLES = (
    (tr("repeated levelling"), _levelling),
    (tr("spot heights"), _spot_heights),
    (
        tr("control network"),
        lambda job: _network(job, samples.control_network(), Crs(CONTROL_CRS), {}, {}),
    ),
    (tr("field survey"), _field_survey),
    (tr("topographic survey"), _topographic_survey),
    (tr("GNSS velocities"), _velocities),
)
