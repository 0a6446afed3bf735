from __future__ import annotations

from dataclasses import replace
from typing import ClassVar

from geonet_plugin.core.text import tr
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import reading, reducing, results, solving
from geonet_plugin.steps.network.instrument import (
    instrument_parameters,
    instruments_parameter,
    read_instruments,
)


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
    IN_VIEW = (
        "POINTS OBSERVATIONS ANGLE_UNIT DISTANCE_A DISTANCE_B DIRECTION_SD "
        "LEVELLING_SD REDUCE OUTPUT REPORT"
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *reading.table_parameters(),
            *instrument_parameters(),
            instruments_parameter(),
            *reducing.reduction_parameters(),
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
            instrument=read_instruments(job, survey),
            a_priori=job.choice("SIGMA") == 1,
            confidence=job.number("CONFIDENCE") / 100,
            corrections=reducing.read_corrections(job, survey),
        )
        analysis = solving.solve(job, survey, settings)
        return results.hand_in(job, survey, analysis)
