from __future__ import annotations

import math
from typing import ClassVar

import numpy as np

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.design.instruments import Design
from geonet_plugin.core.network.units import MM
from geonet_plugin.core.progress import reporting
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.columns import LENGTH_UNITS
from geonet_plugin.formats.network.results import schema_of
from geonet_plugin.formats.network.rows import Columns
from geonet_plugin.formats.tables.columns import Column
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.crs import Crs
from geonet_plugin.reports.design import candidate_columns, instrument_report, instrument_verdicts
from geonet_plugin.reports.page import write_page
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import planning, reading

COLUMNS = (
    Column("name", "", ("id|instrument|model",)),
    Column("a", "", ("amm|distancea",)),
    Column("b", "", ("bppm|ppm|distanceb",)),
)
PER_KM = {"mm/km": 1e-6, "ppm": 1e-6, "cm/km": 1e-5, "мм/км": 1e-6}


class ChooseInstrument(Algorithm):
    TITLE = tr("Choose instrument")
    TAGS = tr("distance meter,edm,total station,design,tolerance,required precision")
    HELP = tr(
        "Finds which distance meters, of standard deviation a + b·S, give a planned network the "
        "precision that you require.\n"
        "Each candidate is tried by a rigorous pre-analysis, in which it measures every distance "
        "that is not held; other observations keep their own errors. The result is a region of a "
        "and b, since one part can make up for the other. Errors are at one sigma."
    )
    RESULTS: ClassVar = {
        "MAX_A": (float, tr("The largest admissible a, with b = 0 (mm)")),
        "MAX_B": (float, tr("The largest admissible b, with a = 0 (mm/km)")),
    }
    IN_VIEW = (
        "POINTS OBSERVATIONS POINT_ERROR SIDE_ERROR INSTRUMENTS ANGLE_UNIT "
        "MEASURED DIRECTION_SD OUTPUT REPORT"
    )

    def declare(self) -> list[p.Parameter]:
        plan = [
            parameter
            for parameter in planning.plan_parameters()
            if not parameter.name().startswith("DISTANCE_")
        ]
        return [
            *plan[:2],
            p.number(
                "POINT_ERROR",
                tr("Required point error (mm)"),
                tr("The largest m_p of any point. Give this, the side error, or both."),
                least=0.001,
            ),
            p.number(
                "SIDE_ERROR",
                tr("Required side error (mm)"),
                tr("The largest error along any side of the last order."),
                least=0.001,
            ),
            p.source(
                "INSTRUMENTS",
                tr("Instruments"),
                tr("A table of name, a (mm) and b (mm/km), to be judged."),
                [p.TABLE],
                optional=True,
            ),
            *plan[2:],
            p.layer_output(
                "OUTPUT",
                tr("Admissible instruments"),
                tr("The edge of the region: a, b, the errors m_p and m_s, and which is the limit."),
                p.TABLE,
            ),
            p.layer_output(
                "JUDGED",
                tr("Judged instruments"),
                tr("Those of your list, with their errors and whether they are admissible."),
                p.TABLE,
                wanted=False,
            ),
            p.report(
                tr("Report of the choice of instrument"),
                tr("The region as a plot and a table, and the instruments that qualify."),
            ),
        ]

    def execute(self, job: Job) -> Results:
        required = [
            (job.optional_number(name) or math.inf) * MM for name in ("POINT_ERROR", "SIDE_ERROR")
        ]
        if min(required) == math.inf:
            raise InputError(
                tr("No precision is required. Give the point error or the side error.")
            )
        survey, settings = planning.read_plan(job)
        design = Design(survey.network, settings, required, job.progress)
        offered = _judged(job, design) if job.given("INSTRUMENTS") else None
        boundary = candidate_columns(design, design.boundary(job.step(0.3, 0.95)))
        for name, columns in (("OUTPUT", boundary), ("JUDGED", offered)):
            if columns and job.outputs.wanted(name):
                job.outputs.layer(name, schema_of(columns), WkbType.NoGeometry, Crs()).add(
                    None, columns
                )
        job.say(*(verdict.text for verdict in instrument_verdicts(design, boundary, offered)))
        if job.outputs.wanted("REPORT"):
            blocks = instrument_report(design, boundary, offered)
            write_page(job.outputs.file("REPORT"), tr("Choice of a distance meter"), blocks)
        return {"MAX_A": boundary["a"][-1], "MAX_B": boundary["b"][0]}


def _judged(job: Job, design: Design) -> Columns:
    cells = reading.read_table(job, "INSTRUMENTS", COLUMNS).cells
    cells.require("a", "b")
    a, b = cells.measures("a", "mm", LENGTH_UNITS), cells.measures("b", "mm/km", PER_KM)
    for name, wrong in (("b", ~(b >= 0)), ("a", ~(a >= 0) | (a + b == 0))):
        if wrong.any():
            raise cells.error(int(wrong.argmax()), name, tr("is no error. Give a positive one."))
    tried = [
        design.tried(*meter) for meter in reporting(list(zip(a, b)), job.step(reading.READ, 0.3))
    ]
    names = [name or str(row) for name, row in zip(cells.texts("name"), cells.rows)]
    return {"name": np.array(names, object), **candidate_columns(design, tried)}
