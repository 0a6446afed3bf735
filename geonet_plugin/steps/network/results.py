"""The outputs of an adjustment or a pre-analysis."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from geonet_plugin.cartography import network_styles
from geonet_plugin.core.arrays import slices
from geonet_plugin.core.axes import Axes
from geonet_plugin.core.lines import Lines, Polygons
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.drawing import Ellipses, equal_lines, sight_lines
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.progress import Progress, reporting
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network import results as tables
from geonet_plugin.formats.network.rows import Columns
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.crs import Crs, describe
from geonet_plugin.layers.wkb import line_geometries, point_geometries, polygon_geometries
from geonet_plugin.reports.network import Subject, adjustment_report, verdicts
from geonet_plugin.reports.page import write_page
from geonet_plugin.reports.sketch import MOST_LABELS
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network.reading import Survey
from geonet_plugin.steps.network.reducing import warn_if_unreduced
from geonet_plugin.steps.network.solving import SOLVED

RESULTS = {
    "DOF": (int, tr("Degrees of freedom")),
    "DEFECT": (int, tr("Datum defect")),
    "CHI2": (float, tr("Weighted sum of squared residuals")),
    "SIGMA_RATIO": (float, tr("A posteriori over a priori sigma")),
    "WEAKEST_POINT": (str, tr("The point with the largest error")),
}
BATCH = 20_000


def output_parameters(planned: bool = False) -> list[p.Parameter]:
    return [
        *p.advanced(
            p.source(
                "PAIRS",
                tr("More sides"),
                tr("A table of station and target: unobserved pairs whose precision is wanted."),
                [p.TABLE],
                optional=True,
            ),
            p.switch(
                "RELATIVE",
                tr("Draw relative ellipses"),
                tr("Adds the ellipse of each side, at its middle."),
            ),
            magnification_parameter(),
        ),
        p.layer_output(
            "OUTPUT",
            tr("Planned points") if planned else tr("Adjusted points"),
            tr(
                "Coordinates, and at one sigma in mm: sd_e, sd_n, sd_h, the point error m_p, the "
                "ellipse a, b and az_a (degrees), and the inner circle; cov_en in mm²; the code."
            ),
            p.POINTS,
        ),
        p.layer_output(
            "RESIDUALS",
            tr("Planned observations") if planned else tr("Residuals"),
            tr(
                "A line for each input row: residual (adjusted less observed), redundancy, the "
                "standardized residual w, the minimal detectable error mdb, and the status. "
                "The worst suspect between two points is marked, and origin is the place in an "
                "instrument's file."
            ),
            p.LINES,
            wanted=True,
        ),
        p.layer_output(
            "SIDES",
            tr("Sides"),
            tr(
                "A line for each pair: length, and at one sigma sd_along, sd_across and sd_dh "
                "(mm), sd_azimuth (″) and the relative ellipse."
            ),
            p.LINES,
            wanted=False,
        ),
        p.layer_output(
            "ELLIPSES",
            tr("Error ellipses"),
            tr("Magnified, at the chosen confidence. The fields and the legend state both."),
            p.POLYGONS,
            wanted=True,
        ),
        p.report(
            tr("Report of the pre-analysis") if planned else tr("Report of the adjustment"),
            tr("The verdict, a sketch, the settings, coordinates and residuals."),
        ),
    ]


def magnification_parameter() -> p.Parameter:
    help = tr("How many times the errors are enlarged on the map. 0: to suit the points' spacing.")
    return p.automatic("MAGNIFICATION", tr("Magnification"), help)


def map_lines(lines: Lines, axes: Axes) -> Iterator[Any]:
    """None for a line with an unknown place."""
    unknown = np.bincount(lines.owners, np.isnan(lines.points[:, 0]), len(lines)).tolist()
    drawn = line_geometries(Lines(axes.to_map(lines.points), lines.offsets))
    return (None if lost else line for line, lost in zip(drawn, unknown))


def map_polygons(rings: Lines, axes: Axes) -> Iterator[Any]:
    on_map = Lines(axes.to_map(rings.points), rings.offsets)
    return polygon_geometries(Polygons(on_map, np.arange(len(rings) + 1)))


def write_table(
    job: Job,
    name: str,
    columns: Columns,
    geometry: tuple[Any, Crs],
    shapes: Callable[[slice], Iterator[Any]],
    progress: Progress,
) -> None:
    """`shapes` gives the geometries of some rows."""
    writer = job.outputs.layer(name, tables.schema_of(columns), *geometry)
    for rows in reporting(list(slices(len(next(iter(columns.values()))), BATCH)), progress):
        writer.add(shapes(rows), {key: values[rows] for key, values in columns.items()})


def points_style(network: Network) -> Callable[[Any], None]:
    """Among many detail points, the stations keep their names."""
    named = network.landmarks(MOST_LABELS)
    landmarks = [] if named.all() else network.points.ids[named].tolist()
    return partial(network_styles.points, landmarks=landmarks)


def write_layers(job: Job, survey: Survey, analysis: Analysis) -> Subject:
    """Returns what a report needs."""
    observations = analysis.network.observations
    axes = survey.axes
    coordinates = analysis.coordinates
    ellipses = Ellipses.of(analysis, job.switch("RELATIVE"), job.number("MAGNIFICATION"))
    subject = Subject(
        analysis,
        survey.name,
        describe(survey.crs) if survey.crs.isValid() else "",
        survey.unit,
        axes,
        ellipses,
        survey.crs.isGeographic(),
    )
    legend = partial(network_styles.ellipses, subject.ellipse_note)
    layers: tuple[Any, ...] = (
        (
            "OUTPUT",
            WkbType.Point,
            points_style(analysis.network),
            lambda: tables.points(analysis, axes),
            lambda rows: point_geometries(axes.to_map(coordinates[rows, :2])),
        ),
        (
            "RESIDUALS",
            WkbType.LineString,
            network_styles.residuals,
            lambda: tables.residuals(analysis, survey.unit, survey.rows),
            lambda rows: map_lines(sight_lines(observations.take(rows), coordinates), axes),
        ),
        (
            "SIDES",
            WkbType.LineString,
            network_styles.sides,
            lambda: tables.sides(analysis, survey.crs.isGeographic()),
            lambda rows: map_lines(equal_lines(coordinates[analysis.pairs.T[rows], :2]), axes),
        ),
        (
            "ELLIPSES",
            WkbType.Polygon,
            legend,
            lambda: tables.ellipses(analysis, ellipses),
            lambda rows: map_polygons(ellipses.rings(rows), axes),
        ),
    )
    bounds = (SOLVED, 0.68, 0.86, 0.92, 0.96)
    for (name, kind, style, table, shapes), start, end in zip(layers, bounds, bounds[1:]):
        if job.outputs.wanted(name):
            write_table(job, name, table(), (kind, survey.crs), shapes, job.step(start, end))
            job.outputs.style(name, style)
    return subject


def results_of(analysis: Analysis) -> Results:
    adjustment, weakest = analysis.adjustment, analysis.weakest_point
    measured = not analysis.settings.planned
    return {
        "DOF": adjustment.dof,
        "DEFECT": adjustment.problem.datum.defect,
        "CHI2": adjustment.chi2 if measured else None,
        "SIGMA_RATIO": adjustment.sigma_ratio if measured else None,
        "WEAKEST_POINT": None if weakest is None else analysis.network.points.ids[weakest],
    }


def hand_in(job: Job, survey: Survey, analysis: Analysis) -> Results:
    warn_if_unreduced(job, survey, analysis.network, analysis.coordinates)
    subject, warnings = write_layers(job, survey, analysis), list(job.warnings)
    for verdict in verdicts(subject):
        (job.warn if verdict.caution else job.say)(verdict.text)
    if job.outputs.wanted("REPORT"):
        title = tr("Network adjustment")
        write_page(job.outputs.file("REPORT"), title, adjustment_report(subject, warnings))
    return results_of(analysis)
