from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import ClassVar

import numpy as np

from geonet_plugin.cartography import classes, movement_styles, network_styles
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.network.analysis import AdjustmentSettings
from geonet_plugin.core.network.drawing import sight_lines
from geonet_plugin.core.network.repeated.velocities import Velocities, velocities
from geonet_plugin.core.network.units import DEGREES
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network import results as network_results
from geonet_plugin.formats.network.levelling import COLUMNS, with_kind, with_rates_and_epochs
from geonet_plugin.formats.velocities.covariance import VelocityCovariance
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.wkb import point_geometries
from geonet_plugin.reports import levelling
from geonet_plugin.reports.page import write_page
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import reading, results, solving
from geonet_plugin.steps.network.instrument import instrument_parameters, read_instrument


class LevellingVelocities(Algorithm):
    TITLE = tr("Velocities from levelling")
    TAGS = tr("repeated levelling,relevelling,benchmark,subsidence,uplift,kinematic adjustment")
    HELP = tr(
        "Adjusts heights and velocities together from levelling of any dates, and keeps the "
        "velocities' full covariance for Collocation.\n"
        "The lines may differ between campaigns. Known rates, fixed or weighted, give the datum; "
        "without any, the mean velocity is zero. A benchmark whose velocity cannot be determined "
        "gets NULL. Blunders, and benchmarks that do not move steadily, are flagged."
    )
    RESULTS: ClassVar = {
        **{name: results.RESULTS[name] for name in ("DOF", "CHI2", "SIGMA_RATIO")},
        "UNDETERMINED": (int, tr("The number of benchmarks without a velocity")),
    }

    def declare(self) -> list[p.Parameter]:
        return [
            p.source(
                "POINTS",
                tr("Benchmarks"),
                tr(
                    "With id; h where it is known; and vu with su (mm/yr; 0: fixed) where the rate "
                    "is."
                ),
                [p.TABLE],
            ),
            p.source(
                "OBSERVATIONS",
                tr("Height differences"),
                tr(
                    "Columns: station, target, value (m), epoch (a year or a date), and length "
                    "(km) or sd (mm)."
                ),
                [p.TABLE],
            ),
            *(
                parameter
                for parameter in instrument_parameters()
                if parameter.name() == "LEVELLING_SD"
            ),
            solving.sigma_parameter(),
            solving.blunders_parameter(),
            *p.advanced(
                p.choice(
                    "DATE_ORDER",
                    tr("Order in dates"),
                    tr("For dates such as 03/04/1987. With dots, the day is taken as first."),
                    [tr("as the dates show"), tr("day first"), tr("month first")],
                ),
                p.number(
                    "CAMPAIGN",
                    tr("Length of a campaign (years)"),
                    tr(
                        "Dates this close are one visit. Empty: half a year, or a twentieth of the "
                        "whole span."
                    ),
                    least=0,
                ),
                p.number(
                    "EPOCH",
                    tr("Year of the heights"),
                    tr("Empty: the mean of all epochs."),
                    least=1700,
                    most=2200,
                ),
                solving.significance_parameter(),
            ),
            *reading.column_parameters(COLUMNS),
            p.layer_output(
                "OUTPUT",
                tr("Velocities"),
                tr(
                    "Stations with vu and su (mm/yr), h at h_epoch, and the test of steadiness: "
                    "w_steady, unsteady."
                ),
                p.POINTS,
            ),
            p.file_output(
                "VELOCITY_COVARIANCE",
                tr("Full covariance"),
                tr("For Collocation. Up to 6,000 benchmarks."),
                tr("Covariance files (*.npz)"),
                wanted=True,
            ),
            p.layer_output(
                "RESIDUALS",
                tr("Residuals"),
                tr("A line for each input row, as in 'Adjust network', with its epoch."),
                p.LINES,
                wanted=True,
            ),
            p.report(
                tr("Report of the levelling"),
                tr("The verdict, the datum, the velocities and the residuals."),
            ),
        ]

    def execute(self, job: Job) -> Results:
        survey, epochs = _read(job)
        settings = AdjustmentSettings(
            read_instrument(job, DEGREES),
            a_priori=job.choice("SIGMA") == 1,
            blunders=job.choice("BLUNDERS"),
            significance=solving.read_significance(job),
        )
        years = job.optional_number("CAMPAIGN"), job.optional_number("EPOCH")
        found = velocities(survey.network, epochs, settings, *years, job.step(reading.READ, 0.55))
        if job.outputs.wanted("VELOCITY_COVARIANCE"):
            covariance = VelocityCovariance.of(found, job.step(0.55, 0.7))
            covariance.save(job.outputs.file("VELOCITY_COVARIANCE"))
        _write_layers(job, survey, found)
        job.warn(*found.analysis.warnings)
        warnings = list(job.warnings)
        for verdict in levelling.verdicts(found):
            (job.warn if verdict.caution else job.say)(verdict.text)
        if job.outputs.wanted("REPORT"):
            blocks = levelling.levelling_report(found, survey.crs.isGeographic(), warnings)
            write_page(job.outputs.file("REPORT"), self.TITLE, blocks)
        adjustment = found.analysis.adjustment
        return {
            "DOF": adjustment.dof,
            "CHI2": adjustment.chi2,
            "SIGMA_RATIO": adjustment.sigma_ratio,
            "UNDETERMINED": np.isnan(found.rates).sum(),
        }


def _read(job: Job) -> tuple[reading.Survey, Floats]:
    points, table = reading.read_tables(job, COLUMNS)
    cells = with_kind(table.cells)
    survey = reading.survey_of(job, points, cells)
    network, epochs, warnings = with_rates_and_epochs(
        survey.network, points.cells, cells, job.choice("DATE_ORDER")
    )
    job.warn(*warnings)
    return replace(survey, network=network), epochs


def _write_layers(job: Job, survey: reading.Survey, found: Velocities) -> None:
    places, observations = survey.network.points.coordinates, survey.network.observations
    on_map = survey.axes.to_map(places[:, :2])
    columns = {**network_results.velocities(found), **dict(zip("en", on_map.T))}
    results.write_table(
        job,
        "OUTPUT",
        columns,
        (WkbType.Point, survey.crs),
        lambda rows: point_geometries(on_map[rows]),
        job.step(0.7, 0.78),
    )
    job.outputs.style(
        "OUTPUT", partial(movement_styles.benchmarks, classes.diverging(columns["vu"]))
    )
    if job.outputs.wanted("RESIDUALS"):
        results.write_table(
            job,
            "RESIDUALS",
            {
                **network_results.residuals(found.analysis, DEGREES, survey.rows),
                "epoch": found.epochs[: survey.rows],
            },
            (WkbType.LineString, survey.crs),
            lambda rows: results.map_lines(
                sight_lines(observations.take(rows), places), survey.axes
            ),
            job.step(0.78, 0.95),
        )
        job.outputs.style("RESIDUALS", network_styles.residuals)
