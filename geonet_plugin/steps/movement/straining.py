"""What the algorithms that fit a field of vectors share: its settings, fit, results and report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.analysis import FieldAnalysis, FitSettings, analyse
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.covariance import Fixed
from geonet_plugin.core.movement.fitting.screening import check_network, screen
from geonet_plugin.core.movement.horizontal.analysis import (
    VectorAnalysis,
    VectorSettings,
    analyse_vectors,
)
from geonet_plugin.core.movement.horizontal.strain import Estimate
from geonet_plugin.core.movement.horizontal.vectors import Vectors
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import tr
from geonet_plugin.reports import horizontal as report
from geonet_plugin.reports import movement
from geonet_plugin.reports.page import write_page
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement.settings import strays_parameter
from geonet_plugin.steps.movement.vectors import VectorLayer

RESULTS: dict[str, tuple[type, str]] = {
    "LOO_RMSE": (float, tr("Leave-one-out RMSE")),
    "SKILL": (float, tr("Share of the variation explained")),
    "STRAIN_LENGTH": (float, tr("Length over which strain is taken, km")),
    "DROPPED": (int, tr("Gross outliers left out")),
}


def barriers_parameter() -> p.Parameter:
    help = tr(
        "Lines across which the velocity may jump, as at a creeping fault. Their slip does not "
        "count as strain. A locked fault needs no line."
    )
    return p.source("BARRIERS", tr("Faults"), help, [p.LINES], optional=True)


def model_parameters(strain: bool = True) -> list[p.Parameter]:
    length = p.number(
        "STRAIN_LENGTH",
        tr("Length over which strain is taken, km"),
        tr(
            "Velocities are differenced across this length. A longer one gives a smoother map with "
            "smaller errors. Empty: the usual distance from a station to its third neighbour."
        ),
        least=0,
    )
    return p.advanced(
        *[length] * strain,
        p.switch(
            "KEEP_OUTLIERS",
            tr("Keep gross outliers"),
            tr(
                "Off: a lone station that its neighbours contradict by some 7σ is left out and "
                "named."
            ),
        ),
        strays_parameter(),
    )


def fit(
    job: Job, vectors: Vectors, barriers: Barriers | None, progress: Progress
) -> VectorAnalysis:
    length = 1e3 * job.number("STRAIN_LENGTH") if job.asks("STRAIN_LENGTH") else 0
    job.say(tr("Fitting the covariance of {count} stations.").format(count=len(vectors)))
    settings = VectorSettings(barriers, length or None, job.switch("KEEP_OUTLIERS"))
    analysis = analyse_vectors(vectors, settings, progress)
    job.say(report.verdict(analysis).text)
    job.warn(*report.doubts(analysis))
    return analysis


def vertical_stations(job: Job, layer: VectorLayer) -> Stations:
    """Those from which a vertical field can be made."""
    if np.isnan(layer.ups.values).all():
        message = tr(
            "{layer} has no vertical velocities in 'vu'. Colour the map by another quantity."
        )
        raise InputError(message.format(layer=layer.features.name))
    screened = screen(layer.ups, job.switch("KEEP_STRAYS"))
    job.warn(*(tr("Vertical: {note}").format(note=note) for note in screened.warnings))
    check_network(screened.stations, 0, Fixed())
    return screened.stations


def fit_vertical(
    job: Job, stations: Stations, barriers: Barriers | None, progress: Progress
) -> FieldAnalysis:
    """As Collocation does by default."""
    analysis = analyse(stations, FitSettings(barriers=barriers), progress)
    job.say(tr("Vertical: {note}").format(note=movement.verdict(analysis).text))
    job.warn(*(tr("Vertical: {note}").format(note=note) for note in movement.doubts(analysis)))
    return analysis


def finish(
    job: Job, title: str, analysis: VectorAnalysis, mapped: Estimate, notes: Sequence[str] = ()
) -> Results:
    """Writes the report. `mapped` is a sample of the map's cells."""
    if job.outputs.wanted("REPORT"):
        blocks = report.horizontal_report(analysis, mapped, notes, job.warnings)
        write_page(job.outputs.file("REPORT"), title, blocks)
    return {
        "LOO_RMSE": analysis.rmse,
        "SKILL": analysis.skill,
        "STRAIN_LENGTH": 2e-3 * analysis.field.arm,
        "DROPPED": analysis.dropped.sum(),
    }
