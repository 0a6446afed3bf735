"""What the algorithms that fit a field share: their input, the fit, its results and report."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Array, Floats
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.movement.adaptive.features import Feature
from geonet_plugin.core.movement.analysis import (
    Z_95,
    FieldAnalysis,
    FitSettings,
    checked,
)
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.covariance import FUNCTIONS
from geonet_plugin.core.movement.fields import Fitted, fit_field, is_approximate
from geonet_plugin.core.movement.fitting.empirical import DistanceClasses, distance_classes
from geonet_plugin.core.movement.fitting.screening import Screened, check_network
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import tr
from geonet_plugin.formats.velocities.field import station_columns
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.faults import Faults
from geonet_plugin.layers.features import Features
from geonet_plugin.reports.adaptive import choice
from geonet_plugin.reports.movement import LOCAL_NOTE, doubts, movement_report, offset_note, verdict
from geonet_plugin.reports.page import write_page
from geonet_plugin.steps.base import Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement.settings import read_settings
from geonet_plugin.steps.movement.sources import read_stations

RESULTS: dict[str, tuple[type, str]] = {
    "COVARIANCE": (int, tr("Covariance function, as its number in the list")),
    "COVARIANCE_NAME": (str, tr("Name of the covariance function")),
    "VARIANCE": (float, tr("Signal variance")),
    "HALF_LENGTH": (float, tr("Half-length, km")),
    "NUGGET": (float, tr("Nugget")),
    "SIGMA_SCALE": (float, tr("Factor on the stated variances")),
    "SECOND_NUGGET": (float, tr("Second source: nugget")),
    "SECOND_SCALE": (float, tr("Second source: factor on the stated variances")),
    "OFFSET": (float, tr("The second source less the first, mm/yr")),
    "OFFSET_SD": (float, tr("The standard deviation of that offset")),
    "ANISOTROPY": (float, tr("Anisotropy ratio")),
    "AZIMUTH": (float, tr("Azimuth of the longest correlation, degrees")),
    "LOO_RMSE": (float, tr("Leave-one-out RMSE")),
    "SKILL": (float, tr("Share of the variation explained")),
}
FIELD_RESULTS = {**RESULTS, "ADAPTED": (int, tr("1 if the adaptive field was used, else 0"))}
STATION_SCHEMA = {
    "signal": float,
    "loo_resid": float,
    "loo_z": float,
    "outlier": int,
    "fit_status": str,
}


@dataclass(frozen=True)
class Input:
    layers: list[Features]  # one for each source
    screened: Screened
    settings: FitSettings

    @property
    def features(self) -> Features:
        return self.layers[0]

    @property
    def stations(self) -> Stations:
        return self.screened.stations

    def station_layers(self, analysis: FieldAnalysis) -> list[tuple[Features, dict[str, Array]]]:
        """Each source, with the columns of `STATION_SCHEMA` for all its rows."""
        columns, first = station_columns(self.screened, analysis), len(self.features)
        return [
            (layer, {name: column[rows] for name, column in columns.items()})
            for layer, rows in zip(self.layers, (slice(first), slice(first, None)))
        ]


def read_input(job: Job, adaptive: bool) -> Input:
    """Everything that can be refused is refused here, before the long work."""
    settings = read_settings(job, adaptive)
    layers, screened = read_stations(job)
    job.progress(0)
    check_network(screened.stations, settings.trend, settings.fixed)
    announce_method(job, screened.stations, settings)
    return Input(layers, screened, settings)


def announce_method(job: Job, stations: Stations, settings: FitSettings) -> None:
    """Raises where the method that is asked for cannot serve."""
    if is_approximate(stations, settings):
        job.say(LOCAL_NOTE)


def with_barriers(
    job: Job, given: Input, crs: Crs, grid: Grid | None
) -> tuple[Input, Faults | None]:
    """As `read_barriers`."""
    barriers, faults = read_barriers(job, given.stations.positions, crs, grid)
    return replace(given, settings=replace(given.settings, barriers=barriers)), faults


def read_barriers(
    job: Job, positions: Floats, crs: Crs, grid: Grid | None
) -> tuple[Barriers | None, Faults | None]:
    """For stations at (n, 3) positions. The faults are in `crs`, as is the grid of the map."""
    if not job.given("BARRIERS"):
        return None, None
    faults = Faults.read(job.features("BARRIERS"), crs, job.projector)
    barriers = faults.barriers(positions, crs, job.projector)
    if grid:
        job.warn(*faults.check_areas(job.projector.from_ground(positions, crs), grid))
    return barriers, faults


def fit(job: Job, given: Input, progress: Progress) -> Fitted:
    job.say(tr("Fitting the covariance of {count} stations.").format(count=len(given.stations)))
    return fit_field(given.stations, given.settings, progress)


def check(job: Job, fitted: Fitted, progress: Progress) -> FieldAnalysis:
    """After any map of the field, with which a large set shares most of this work."""
    analysis = checked(fitted, progress)
    job.say(verdict(analysis).text, *offset_note(analysis))
    job.warn(*doubts(analysis))
    return analysis


def results_of(analysis: FieldAnalysis) -> Results:
    covariance, offset = analysis.covariance, analysis.field.system.offset
    return {
        "COVARIANCE": FUNCTIONS.index(covariance.function) + 1,
        "COVARIANCE_NAME": covariance.function.name,
        "VARIANCE": covariance.variance,
        "HALF_LENGTH": covariance.half_length / 1e3,
        "NUGGET": covariance.nugget,
        "SIGMA_SCALE": covariance.sigma_scale,
        "SECOND_NUGGET": offset and covariance.second_nugget,
        "SECOND_SCALE": offset and covariance.second_scale,
        "OFFSET": offset and offset[0],
        "OFFSET_SD": offset and offset[1],
        "ANISOTROPY": covariance.ratio,
        "AZIMUTH": covariance.azimuth,
        "LOO_RMSE": analysis.rmse,
        "SKILL": analysis.skill,
    }


def field_results(job: Job, analysis: FieldAnalysis) -> Results:
    """Those of a mapped field. The log says which field it is."""
    job.say(choice(analysis))
    return {**results_of(analysis), "ADAPTED": int(analysis.adaptive)}


def write_report(
    job: Job,
    title: str,
    analysis: FieldAnalysis,
    classes: DistanceClasses | None = None,
    mapped: Floats | None = None,
    features: list[Feature] | None = None,
) -> None:
    """`mapped` holds the grids of values and errors."""
    if not job.outputs.wanted("REPORT"):
        return
    significant = None
    if mapped is not None:
        values, errors = mapped
        significant = (np.abs(values) > Z_95 * errors).sum() / max(np.isfinite(values).sum(), 1)
    classes = classes or distance_classes(analysis.problem)
    write_page(
        job.outputs.file("REPORT"),
        title,
        movement_report(analysis, classes, job.warnings, significant, features),
    )
