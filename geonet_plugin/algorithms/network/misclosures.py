from __future__ import annotations

from typing import ClassVar

import numpy as np

from geonet_plugin.cartography import network_styles
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import weighted
from geonet_plugin.core.network.closures.checking import misclosures
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.practice.preparing import prepared
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.reports.misclosures import Check
from geonet_plugin.reports.page import write_page
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import reading, reducing, results
from geonet_plugin.steps.network.instrument import (
    instrument_parameters,
    instruments_parameter,
    read_instruments,
)


class Misclosures(Algorithm):
    TITLE = tr("Check misclosures")
    TAGS = tr("loop,closure,triangle,traverse,levelling,blunder,field check,tolerance")
    HELP = tr(
        "Tests the observations against each other before any adjustment, and names those that "
        "explain the failures.\n"
        "It finds repeated measurements, triangles, central systems, braced quadrilaterals, "
        "traverses, and small loops of levelling and of vectors. Each misclosure is held against a "
        "multiple of its own standard deviation. No datum is needed; where there is control, "
        "routes between control points are checked too."
    )
    RESULTS: ClassVar = {
        "COUNT": (int, tr("The number of conditions")),
        "EXCEEDED": (int, tr("The number of conditions that fail")),
        "SUSPECTS": (str, tr("The observations that explain the failures")),
    }
    IN_VIEW = (
        "POINTS OBSERVATIONS ANGLE_UNIT DISTANCE_A DISTANCE_B DIRECTION_SD "
        "LEVELLING_SD REDUCE OUTPUT REPORT"
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *reading.table_parameters(),
            p.number(
                "TOLERANCE",
                tr("Tolerance, in standard deviations"),
                tr("At 3, one sound condition in 370 fails by chance; at 2, one in 22."),
                3.0,
                least=0.1,
            ),
            *instrument_parameters(),
            instruments_parameter(),
            *reducing.reduction_parameters(),
            *reading.column_parameters(),
            p.layer_output(
                "OUTPUT",
                tr("Misclosures"),
                tr(
                    "A line for each condition: kind, route, misclosure, tolerance, unit, "
                    "exceeded, and its suspects. A traverse also has its length (m) and the N of "
                    "its closure 1:N, as ratio."
                ),
                p.LINES,
            ),
            p.report(
                tr("Report of the misclosures"),
                tr(
                    "The verdict, the suspect observations, a sketch, the traverses, the set-ups "
                    "and the conditions."
                ),
            ),
        ]

    def execute(self, job: Job) -> Results:
        survey = reading.read_survey(job)
        network, start = _as_on_grid(job, survey)
        found = misclosures(network, start, job.number("TOLERANCE"), job.step(0.25, 0.7))

        shapes = Lines(start[found.routes.points[:, 0], :2], found.routes.offsets)
        check = Check(network, found, found.suspects(), survey.unit)
        results.write_table(
            job,
            "OUTPUT",
            check.columns,
            (WkbType.LineString, survey.crs),
            lambda rows: results.map_lines(shapes.take(rows), survey.axes),
            job.step(0.7, 0.95),
        )
        job.outputs.style("OUTPUT", network_styles.misclosures)
        warnings = list(job.warnings)
        for verdict in check.verdicts():
            (job.warn if verdict.caution else job.say)(verdict.text)
        if job.outputs.wanted("REPORT"):
            drawn = None if survey.crs.isGeographic() else start
            write_page(job.outputs.file("REPORT"), tr("Misclosures"), check.report(drawn, warnings))
        return {
            "COUNT": len(found.values),
            "EXCEEDED": found.exceeded.sum(),
            "SUSPECTS": "; ".join(network.named(suspect.rows) for suspect in check.suspects),
        }


def _as_on_grid(job: Job, survey: reading.Survey) -> tuple[Network, Floats]:
    """The used observations, weighted and reduced, and (points, 3) rough coordinates."""
    instrument, corrections = read_instruments(job, survey), reducing.read_corrections(job, survey)
    ready = prepared(survey.network, instrument, corrections, job.step(reading.READ, 0.17))
    job.warn(*ready.warnings)
    network, start = weighted(ready.network, instrument, job.step(0.17, 0.25), lenient=True)
    reducing.warn_if_unreduced(job, survey, network, start)
    network = network.only(network.observations.used)
    if (lost := np.any(network.observed & np.isnan(start), axis=1)).any():
        message = tr("The observations do not place {points}. Look for a mistyped id.")
        job.warn(message.format(points=network.points.named(lost)))
    observations = network.observations
    network = network.with_observations(
        values=observations.values - corrections(observations, start)
    )
    start[ready.marks] = np.nan
    ranges = observations.are(kinds.DISTANCE) & ready.marks[observations.targets]
    return network.only(~ranges), start
