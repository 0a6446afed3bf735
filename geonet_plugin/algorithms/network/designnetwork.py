from __future__ import annotations

from dataclasses import replace

import numpy as np

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.analysis import AdjustmentSettings
from geonet_plugin.core.network.design.layouts import LAYOUTS, with_sights, with_some_datum
from geonet_plugin.core.network.design.planning import preanalyse
from geonet_plugin.core.network.model import Observations
from geonet_plugin.core.network.units import DEGREES
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.columns import POINT_COLUMNS
from geonet_plugin.formats.network.tables import weighted_control
from geonet_plugin.layers.crs import Crs, axes_of, axes_warnings
from geonet_plugin.layers.projection import require_plane
from geonet_plugin.reports.design import design_report
from geonet_plugin.reports.page import write_page
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import planning, reading, writing
from geonet_plugin.steps.network.instrument import instrument_parameters, read_instrument


class DesignNetwork(Algorithm):
    TITLE = tr("Design network")
    TAGS = tr("layout,plan,trilateration,triangles,braced squares,construction grid,sights")
    HELP = tr(
        "Lays out a typical network, or proposes the sights between your own planned points.\n"
        "Rows of triangles have four fixed corners and two held azimuths. The four models are "
        "trilaterations of two and three orders, whose quick formulas the report sets beside the "
        "rigorous errors. The construction grid has distances, and offsets from its lines.\n"
        "Sights are proposed by range alone: delete those that the ground blocks. The two outputs "
        "go straight into 'Pre-analyse network' and 'Choose instrument'."
    )
    IN_VIEW = "LAYOUT ORIGIN SIDE ROWS COLUMNS INPUT MEASURED POINTS OBSERVATIONS REPORT"

    def declare(self) -> list[p.Parameter]:
        counted = tr("Of figures. The four models have their own size.")
        return [
            p.choice(
                "LAYOUT",
                tr("Layout"),
                tr("Unless you give your own points."),
                [layout.label for layout in LAYOUTS],
            ),
            p.point("ORIGIN", tr("Origin"), tr("Where the layout's baseline starts. Empty: 0, 0.")),
            p.crs("CRS", tr("CRS"), tr("A projected one. Empty: the origin's, or a local grid.")),
            p.number(
                "BEARING",
                tr("Bearing (degrees)"),
                tr("Of the baseline, along which the rows run. The layout lies to its left."),
                90.0,
            ),
            p.automatic(
                "SIDE",
                tr("Side (m)"),
                tr("Of the first order. 0: 1 km; 3 or 4 km for the models; 100 m for the grid."),
                most=1e6,
            ),
            p.integer("ROWS", tr("Rows"), counted, 3, 1, 2000),
            p.integer("COLUMNS", tr("Columns"), counted, 10, 1, 2000),
            p.source(
                "INPUT",
                tr("Own planned points"),
                tr("In place of a layout. They may have id, role and order."),
                [p.TABLE],
                optional=True,
            ),
            p.automatic(
                "RANGE",
                tr("Range of a sight (m)"),
                tr("For your own points. 0: the least that joins all and gives each three sights."),
            ),
            planning.programme_parameter(),
            *p.advanced(*instrument_parameters(), p.encoding()),
            *writing.table_outputs(),
            p.report(
                tr("Report of the design"),
                tr("A sketch, and the weakest errors with the advanced parameters' instrument."),
            ),
        ]

    def execute(self, job: Job) -> None:
        layout = None if job.given("INPUT") else LAYOUTS[job.choice("LAYOUT")]
        side = job.number("SIDE") or (layout.side if layout else 0)
        survey = _laid_out(job, side) if layout else _between_own_points(job)
        job.progress(0.3)
        if job.outputs.wanted("REPORT") or not layout:
            settings = AdjustmentSettings(read_instrument(job, DEGREES))
            try:
                analysis = preanalyse(survey.network, settings, progress=job.step(0.3, 0.6))
            except InputError as error:
                job.progress(0.6)  # a cancelled run ends here
                job.warn(str(error))
                analysis = None
            if job.outputs.wanted("REPORT"):
                blocks = design_report(survey.network, analysis, layout, side, job.warnings)
                write_page(job.outputs.file("REPORT"), survey.name, blocks)
        writing.write_tables(job, survey, survey.network.points.coordinates)


def _laid_out(job: Job, side: float) -> reading.Survey:
    layout, crs = LAYOUTS[job.choice("LAYOUT")], job.crs("CRS") or job.point_crs("ORIGIN") or Crs()
    require_plane(crs, tr("The origin"))
    job.warn(*axes_warnings(crs))
    origin = axes_of(crs).to_plane(np.array(job.point("ORIGIN", crs) or (0, 0)))
    size = job.integer("ROWS"), job.integer("COLUMNS")
    network = layout.placed(*size, origin, np.radians(job.number("BEARING")), side)
    title = tr("Design: {name}").format(name=layout.label)
    return reading.Survey(network, crs, DEGREES, len(network.observations), title)


def _between_own_points(job: Job) -> reading.Survey:
    table = planning.numbered(reading.read_table(job, "INPUT", POINT_COLUMNS))
    given, crs = reading.points_of(job, table)
    require_plane(crs, table.cells.source)
    network, reach = with_sights(given.points, job.number("RANGE"), job.choice("MEASURED"))
    count = len(network.observations)
    control = weighted_control(given.points.coordinates, given.sds)
    job.say(tr("Observations within {reach:,.1f} m: {count:,}.").format(reach=reach, count=count))
    network = with_some_datum(
        replace(network, observations=Observations.joined(network.observations, control))
    )
    return reading.Survey(
        network, crs, DEGREES, count, tr("Design: {name}").format(name=table.cells.source)
    )
