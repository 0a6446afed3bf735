from __future__ import annotations

from dataclasses import replace
from typing import ClassVar

import numpy as np

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.design.orders import Orders, each_order
from geonet_plugin.core.network.design.planning import Weakest, preanalyse, shifted_trials
from geonet_plugin.core.network.units import ARCSECOND, MM
from geonet_plugin.core.text import tr
from geonet_plugin.reports.page import write_page
from geonet_plugin.reports.preanalysis import Trial, plan_report, side_name, weakest_parts
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import planning, reading, results, solving


class PreAnalysis(Algorithm):
    TITLE = tr("Pre-analyse network")
    TAGS = tr("design,plan,simulation,precision,reliability,survey,ellipse,a priori")
    HELP = tr(
        "Gives the precision and reliability that a planned network will have, from its geometry "
        "and the instrument alone.\n"
        "The tables are those of 'Adjust network', without values. The plan may also be simply "
        "drawn: points need no ids, and each leg of a line between them is a sight. If the points "
        "have no roles, the network is taken as free.\n"
        "With a column 'order', the joint result is set beside each order alone and the formulas "
        "that combine them."
    )
    RESULTS: ClassVar = {
        **results.RESULTS,
        "WEAKEST_SIDE": (str, tr("The side with the largest relative error")),
        "WEAKEST_AZIMUTH": (str, tr("The side with the largest azimuth error")),
        "POINT_ERROR": (float, tr("The error of the weakest point (mm)")),
        "SIDE_ERROR": (float, tr("The error of the weakest side (mm)")),
        "AZIMUTH_ERROR": (float, tr("The error of the weakest azimuth (″)")),
        "CUSTOMARY_ERROR": (float, tr("The point error by the orders' sum of squares (mm)")),
        "CORRECTED_ERROR": (float, tr("The point error by the corrected formula (mm)")),
        "TRIAL_CHANGE": (float, tr("The largest change of the point error in the trial (%)")),
    }
    IN_VIEW = (
        "POINTS OBSERVATIONS ANGLE_UNIT MEASURED DISTANCE_A DISTANCE_B "
        "DIRECTION_SD LEVELLING_SD OUTPUT REPORT"
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *planning.plan_parameters(),
            solving.confidence_parameter(),
            p.number(
                "SHIFT",
                tr("Trial: shift of the points (m)"),
                tr("The sd, in e and in n, by which real sites may miss the plan. 0: no trial."),
                0.0,
                least=0,
            ),
            *p.advanced(
                p.integer("TRIALS", tr("Trial: runs"), tr("How many layouts to try."), 20, 1, 1000),
                p.integer(
                    "SEED", tr("Trial: seed"), tr("The same seed repeats a trial."), 1, 0, 10**9
                ),
                solving.significance_parameter(),
            ),
            *results.output_parameters(planned=True),
        ]

    def execute(self, job: Job) -> Results:
        survey, settings = planning.read_plan(job)
        settings = replace(
            settings,
            confidence=job.number("CONFIDENCE") / 100,
            significance=solving.read_significance(job),
        )
        pairs = solving.wanted_pairs(job, survey.network)
        analysis = preanalyse(survey.network, settings, pairs, job.step(reading.READ, 0.4))
        job.warn(*analysis.warnings)
        weakest, orders, trial = Weakest.of(analysis), _orders(job, analysis), None
        if shift := job.number("SHIFT"):
            runs = job.integer("TRIALS"), job.integer("SEED"), job.step(0.5, solving.SOLVED)
            trial = Trial(shift, weakest, shifted_trials(survey.network, settings, shift, *runs))
        subject = results.write_layers(job, survey, analysis)
        job.say(*weakest_parts(analysis, weakest))
        if job.outputs.wanted("REPORT"):
            blocks = plan_report(subject, weakest, orders, trial, job.warnings)
            write_page(job.outputs.file("REPORT"), tr("Pre-analysis of a network"), blocks)
        return {
            **results.results_of(analysis),
            "WEAKEST_SIDE": side_name(analysis, weakest.side),
            "WEAKEST_AZIMUTH": side_name(analysis, weakest.azimuth),
            "POINT_ERROR": weakest.point_error / MM,
            "SIDE_ERROR": weakest.side_error / MM,
            "AZIMUTH_ERROR": weakest.azimuth_error / ARCSECOND,
            "CUSTOMARY_ERROR": orders and orders.customary / MM,
            "CORRECTED_ERROR": orders and orders.corrected / MM,
            "TRIAL_CHANGE": trial and 100 * np.abs(trial.changes[:, 0]).max(),
        }


def _orders(job: Job, analysis: Analysis) -> Orders | None:
    try:
        return each_order(analysis, job.step(0.4, 0.5))
    except InputError as error:
        job.progress(0.5)  # a cancelled run ends here
        job.warn(str(error))
        return None
