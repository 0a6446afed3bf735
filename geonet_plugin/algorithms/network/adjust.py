from __future__ import annotations

from dataclasses import replace
from typing import ClassVar

from geonet_plugin.algorithms import parameters as p
from geonet_plugin.algorithms.base import Algorithm, Results
from geonet_plugin.algorithms.job import Job
from geonet_plugin.algorithms.network import reading, results, solving
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.text import tr
from geonet_plugin.reports.network import adjustment_report, verdicts
from geonet_plugin.reports.page import write_page


class Adjust(Algorithm):
    TITLE = tr("Adjust network")
    TAGS = tr("least squares,survey,levelling,traverse,triangulation,gnss,ellipse,blunder")
    HELP = tr(
        "Adjusts a levelling, plane or 3D network by least squares, with its precision and its "
        "reliability.\n"
        "Give control points the role 'fixed', or an sd to weight them. For a free network give "
        "the role 'datum' to the points whose corrections are to be least. Missing coordinates are "
        "computed from the observations.\n"
        "Lengths are in metres; their standard deviations, residuals and ellipses in mm. Angles "
        "run clockwise. An observation without an sd takes it from the instrument below."
    )
    RESULTS: ClassVar = results.RESULTS

    def declare(self) -> list[p.Parameter]:
        return [
            *reading.table_parameters(),
            *reading.instrument_parameters(),
            *solving.reduction_parameters(),
            solving.sigma_parameter(),
            solving.confidence_parameter(),
            *solving.method_parameters(),
            *reading.column_parameters(),
            *results.output_parameters(),
        ]

    def execute(self, job: Job) -> Results:
        survey = reading.read_survey(job)
        settings = replace(
            solving.method_settings(job, survey.network),
            instrument=reading.read_instrument(job, survey.unit),
            a_priori=job.choice("SIGMA") == 1,
            confidence=job.number("CONFIDENCE") / 100,
            corrections=solving.read_corrections(job, survey),
        )
        analysis = solving.solve(job, survey, settings)
        return hand_in(job, survey, analysis)


def hand_in(job: Job, survey: reading.Survey, analysis: Analysis) -> Results:
    solving.warn_if_unreduced(job, survey, analysis.network, analysis.coordinates)
    subject, warnings = results.write_layers(job, survey, analysis), list(job.warnings)
    for verdict in verdicts(subject):
        (job.warn if verdict.caution else job.say)(verdict.text)
    if job.outputs.wanted("REPORT"):
        title = tr("Network adjustment")
        write_page(job.outputs.file("REPORT"), title, adjustment_report(subject, warnings))
    return results.results_of(analysis)
