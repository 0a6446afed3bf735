"""What the algorithms that fit a field share: their parameters, input, results and report."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.algorithms import parameters as p
from geonet_plugin.algorithms.base import Results
from geonet_plugin.algorithms.job import Job
from geonet_plugin.core.arrays import Array
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.analysis import Z_95, Analysis, Settings, analyse
from geonet_plugin.core.movement.covariance import FUNCTIONS, Fixed
from geonet_plugin.core.movement.empirical import DistanceClasses, distance_classes
from geonet_plugin.core.movement.screening import Screened, check_network, screen
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.trend import TREND_NAMES
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import tr
from geonet_plugin.layers.features import Features
from geonet_plugin.reports.movement import movement_report, verdict
from geonet_plugin.reports.page import write_page

RESULTS: dict[str, tuple[type, str]] = {
    "COVARIANCE": (int, tr("Covariance function, as its number in the list")),
    "COVARIANCE_NAME": (str, tr("Name of the covariance function")),
    "VARIANCE": (float, tr("Signal variance")),
    "HALF_LENGTH": (float, tr("Half-length, km")),
    "NUGGET": (float, tr("Nugget")),
    "SIGMA_SCALE": (float, tr("Factor on the stated variances")),
    "LOO_RMSE": (float, tr("Leave-one-out RMSE")),
    "SKILL": (float, tr("Share of the variation explained")),
}
STATION_SCHEMA = {
    "signal": float,
    "loo_resid": float,
    "loo_z": float,
    "outlier": int,
    "fit_status": str,
}


def station_parameters() -> list[p.Parameter]:
    return [
        p.source("INPUT", tr("Stations"), tr("Points with a velocity, in any CRS."), [p.POINTS]),
        p.field(
            "VALUE",
            tr("Velocity field"),
            tr("In mm/yr. Stations where it is NULL are left out and counted."),
            "vu",
        ),
        p.field(
            "SIGMA",
            tr("Standard deviation field"),
            tr(
                "In mm/yr. NULL counts as the median. Without a field, all stations weigh the same."
            ),
            "su",
        ),
    ]


def model_parameters() -> list[p.Parameter]:
    fitted = " " + tr("Empty: fitted.")
    return [
        p.choice(
            "TREND",
            tr("Trend"),
            tr(
                "Estimated together with the signal. Far from the stations the field returns to it."
            ),
            TREND_NAMES,
        ),
        p.switch(
            "DOWNWEIGHT",
            tr("Down-weight outliers"),
            tr(
                "A station that its neighbours contradict loses weight, so that one sinking "
                "benchmark makes no bull's-eye. The errors then describe well-behaved ground only."
            ),
        ),
        *p.advanced(
            p.choice(
                "COVARIANCE",
                tr("Covariance function"),
                tr("From rough to smooth. Automatic: by restricted likelihood."),
                [tr("automatic"), *(f"{it.name}: {it.formula}" for it in FUNCTIONS)],
            ),
            p.number(
                "VARIANCE",
                tr("Signal variance, (mm/yr)²"),
                tr("The covariance at distance zero, without noise.") + fitted,
                least=0,
            ),
            p.number(
                "HALF_LENGTH",
                tr("Half-length, km"),
                tr("The distance at which the correlation is one half.") + fitted,
                least=0,
            ),
            p.number(
                "NUGGET",
                tr("Nugget, (mm/yr)²"),
                tr("Noise variance that every station has: local movement.") + fitted,
                least=0,
            ),
            p.number(
                "SIGMA_SCALE",
                tr("Factor on the stated variances"),
                tr("Multiplies the square of each stated sigma.") + fitted,
                least=0,
            ),
            p.number(
                "OUTLIER_Z",
                tr("Outlier limit"),
                tr("In standard deviations of the leave-one-out residual."),
                3.0,
                least=1.5,
            ),
            p.switch(
                "KEEP_STRAYS",
                tr("Keep stray stations"),
                tr(
                    "By default, a few stations far from all the rest are left out with a warning, "
                    "as probable errors of position."
                ),
            ),
            p.field(
                "ID",
                tr("Station name field"),
                tr("Names the stations in messages and the report. Empty: id, if there is one."),
            ),
        ),
    ]


@dataclass(frozen=True)
class Input:
    features: Features
    screened: Screened
    settings: Settings

    @property
    def stations(self) -> Stations:
        return self.screened.stations

    def station_columns(self, analysis: Analysis) -> dict[str, Array]:
        """By `STATION_SCHEMA`, for every input row."""
        columns = np.full((4, len(self.features)), np.nan)
        columns[:, self.screened.used] = [
            analysis.field.at_stations(),
            analysis.residuals,
            analysis.z,
            analysis.outliers,
        ]
        return dict(zip(STATION_SCHEMA, [*columns, self.screened.status]))


def read_input(job: Job) -> Input:
    """Everything that can be refused is refused here, before the long work."""
    settings = _settings(job)
    features = job.features("INPUT").single_parts()
    positions = features.on_ground(job.projector)
    value = job.text("VALUE") or "vu"
    values = features.numbers(value)
    sigma = job.text("SIGMA") if job.given("SIGMA") else ""
    # The default sigma belongs to the default value only.
    if not job.mentions("SIGMA") and value.lower() == "vu" and features.has("su"):
        sigma = "su"
    if sigma.lower() == "su" and value.lower() in ("ve", "vn"):
        job.warn(
            tr("The sigma 'su' belongs to 'vu', not to '{field}'. Check the choice.").format(
                field=value
            )
        )
    if not sigma:
        job.say(tr("No standard deviations are used, so all stations weigh the same."))
    sigmas = features.numbers(sigma) if sigma else np.zeros(len(features))
    screened = screen(
        Stations(features.ids(job.text("ID")), positions, values, sigmas), job.switch("KEEP_STRAYS")
    )
    job.warn(*screened.warnings)
    check_network(screened.stations, settings.trend, settings.fixed)
    return Input(features, screened, settings)


def _settings(job: Job) -> Settings:
    names = ("VARIANCE", "HALF_LENGTH", "NUGGET", "SIGMA_SCALE")
    variance, length, nugget, scale = map(job.optional_number, names)
    for name, value in zip(names, (variance, length)):
        if value == 0:
            raise InputError(
                tr("{name} must be above 0. Leave it empty to have it fitted.").format(name=name)
            )
    function = [None, *FUNCTIONS][job.choice("COVARIANCE")]
    fixed = Fixed(function, variance, length and length * 1e3, nugget, scale)
    return Settings(job.choice("TREND"), fixed, job.number("OUTLIER_Z"), job.switch("DOWNWEIGHT"))


def fit(job: Job, given: Input, progress: Progress) -> Analysis:
    job.say(tr("Fitting the covariance of {count} stations.").format(count=len(given.stations)))
    analysis = analyse(given.stations, given.settings, progress)
    job.say(verdict(analysis).text)
    if not analysis.length_resolved:
        job.warn(
            tr(
                "The half-length is far beyond the network's size, so it and the variance are not "
                "determined separately. The field is not affected; a plane trend may describe it "
                "better."
            )
        )
    return analysis


def results_of(analysis: Analysis) -> Results:
    covariance = analysis.covariance
    return {
        "COVARIANCE": FUNCTIONS.index(covariance.function) + 1,
        "COVARIANCE_NAME": covariance.function.name,
        "VARIANCE": covariance.variance,
        "HALF_LENGTH": covariance.half_length / 1e3,
        "NUGGET": covariance.nugget,
        "SIGMA_SCALE": covariance.sigma_scale,
        "LOO_RMSE": analysis.rmse,
        "SKILL": analysis.skill,
    }


def write_report(
    job: Job,
    title: str,
    analysis: Analysis,
    classes: DistanceClasses | None = None,
    mapped: Array | None = None,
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
        movement_report(analysis, classes, job.warnings, significant),
    )
