from __future__ import annotations

from functools import partial
from typing import ClassVar

import numpy as np

from geonet_plugin.cartography import network_styles
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.design.planning import preanalyse
from geonet_plugin.core.network.drawing import equal_lines
from geonet_plugin.core.network.quality import figures, spectra
from geonet_plugin.core.network.quality.formed_angles import formed_angles
from geonet_plugin.core.network.units import MM
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.reports.conditioning import conditioning_report, verdicts
from geonet_plugin.reports.page import write_page
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import planning, reading, results


class Conditioning(Algorithm):
    TITLE = tr("Analyse conditioning")
    TAGS = tr("eigenvalue,spectrum,condition number,normal equations,weak mode,rounding")
    HELP = tr(
        "Shows how well the normal equations of both methods are conditioned, and how the network "
        "deforms most easily.\n"
        "Each condition number is split into a part due to geometry and one due to weights. Angles "
        "are scaled to the shift across their sight, so that all is in one unit. The arrows are "
        "the "
        "largest principal component of the coordinates' errors; a change of height points north. "
        "The network may be measured or only planned."
    )
    RESULTS: ClassVar = {
        "COND_PARAMETRIC": (float, tr("The condition number of the parametric method")),
        "COND_CONDITION": (float, tr("The condition number of the condition method")),
    }
    IN_VIEW = (
        "POINTS OBSERVATIONS ANGLE_UNIT MEASURED DISTANCE_A DISTANCE_B "
        "DIRECTION_SD LEVELLING_SD OUTPUT REPORT"
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *planning.plan_parameters(),
            *p.advanced(results.magnification_parameter()),
            p.layer_output(
                "OUTPUT",
                tr("Weakest deformation"),
                tr("An arrow at each point that moves, with de, dn, dh and shift in mm."),
                p.LINES,
            ),
            p.report(
                tr("Report of the conditioning"),
                tr("Spectra, condition numbers, the digits at risk, and the safer method."),
            ),
        ]

    def execute(self, job: Job) -> Results:
        survey, settings = planning.read_plan(job)
        analysis = preanalyse(survey.network, settings, progress=job.step(reading.READ, 0.3))
        job.warn(*analysis.warnings)
        found = spectra.Conditioning.of(analysis.adjustment, job.step(0.3, 0.8))
        shifts, share = spectra.weakest_deformation(analysis.adjustment, lambda: job.progress(0.8))
        _write_arrows(job, survey, analysis, shifts)
        job.say(*(verdict.text for verdict in verdicts(found)))
        if job.outputs.wanted("REPORT"):
            angles = formed_angles(analysis.adjustment, job.step(0.9, 0.95))
            blocks = conditioning_report(analysis, found, angles, shifts, share)
            write_page(job.outputs.file("REPORT"), tr("Conditioning of a network"), blocks)
        return {
            "COND_PARAMETRIC": found.parametric.actual.condition,
            "COND_CONDITION": found.condition and found.condition.actual.condition,
        }


def _write_arrows(job: Job, survey: reading.Survey, analysis: Analysis, shifts: Floats) -> None:
    sizes = np.linalg.norm(shifts, axis=1)
    rows = np.flatnonzero(sizes > 0)
    places, shifts, sizes = analysis.coordinates[rows, :2], shifts[rows], sizes[rows]
    upright = np.abs(shifts[:, 2]).max(initial=0) > np.abs(shifts[:, :2]).max(initial=0)
    drawn = shifts[:, 2:] * (0, 1) if upright else shifts[:, :2]
    spacing = figures.spacing(analysis.coordinates[:, :2])
    times = job.number("MAGNIFICATION") or figures.magnification(sizes / 2, spacing)
    columns = {
        "id": analysis.network.points.ids[rows],
        **dict(zip(("de", "dn", "dh"), shifts.T / MM)),
        "shift": sizes / MM,
        "magnify": np.full(len(rows), times),
    }
    arrows = np.stack([places, places + times * drawn], axis=1)
    results.write_table(
        job,
        "OUTPUT",
        columns,
        (WkbType.LineString, survey.crs),
        lambda part: results.map_lines(equal_lines(arrows[part]), survey.axes),
        job.step(0.85, 0.9),
    )
    legend = (
        tr("change of height, enlarged {times:,.0f} times")
        if upright
        else tr("shift, enlarged {times:,.0f} times")
    )
    job.outputs.style("OUTPUT", partial(network_styles.arrows, legend.format(times=times)))
