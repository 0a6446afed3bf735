"""The parameters of a fit's model, and the settings that they give."""

from __future__ import annotations

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.analysis import FitSettings
from geonet_plugin.core.movement.covariance import FUNCTIONS, Fixed
from geonet_plugin.core.movement.fitting.likelihood import MOST_RATIO
from geonet_plugin.core.movement.trend import TREND_NAMES
from geonet_plugin.core.text import tr
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job


def adaptive_parameter() -> p.Parameter:
    return p.choice(
        "ADAPTIVE",
        tr("Adapt to local roughness"),
        tr(
            "Automatic: the signal and the noise vary over the map as far as the data demand. Off, "
            "or with any part of the covariance given: one covariance for the whole map."
        ),
        [tr("automatic"), tr("off")],
        optional=True,
    )


def strays_parameter() -> p.Parameter:
    help = tr(
        "By default, a few stations far from all the rest are left out with a warning, "
        "as probable errors of position."
    )
    return p.switch("KEEP_STRAYS", tr("Keep stray stations"), help)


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
                "benchmark makes no bull's-eye. Several neighbours that agree keep theirs in the "
                "adaptive field. The errors then describe well-behaved ground only."
            ),
        ),
        p.source(
            "BARRIERS",
            tr("Faults"),
            tr("Lines across which the field may jump. It stays continuous round their tips."),
            [p.LINES],
            optional=True,
        ),
        p.switch(
            "FIT_ANISOTROPY",
            tr("Fit an anisotropy"),
            tr(
                "For movement that is drawn out along a structure. It fits the ratio and the "
                "azimuth."
            ),
        ),
        *p.advanced(
            p.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Automatic: exact up to 1,500 stations for the adaptive field and 6,000 for "
                    "the classical one, and local beyond."
                ),
                [tr("automatic"), tr("exact"), tr("local")],
            ),
            p.choice(
                "COVARIANCE",
                tr("Covariance function"),
                tr("From rough to smooth. Automatic: by restricted likelihood."),
                [
                    tr("automatic"),
                    *(f"{function.name}: {function.formula}" for function in FUNCTIONS),
                ],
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
                "SECOND_NUGGET",
                tr("Second source: nugget"),
                tr("As that of the first.") + fitted,
                least=0,
            ),
            p.number(
                "SECOND_SCALE",
                tr("Second source: factor on the stated variances"),
                tr("As that of the first.") + fitted,
                least=0,
            ),
            p.number(
                "ANISOTROPY",
                tr("Anisotropy ratio"),
                tr(
                    "The half-length along the azimuth over that across it. Their geometric mean "
                    "stays."
                ),
                1.0,
                least=1,
                most=5 * MOST_RATIO,
            ),
            p.number(
                "AZIMUTH",
                tr("Azimuth of the longest correlation, degrees"),
                tr("From true north, in the middle of the stations."),
                0.0,
            ),
            p.number(
                "OUTLIER_Z",
                tr("Outlier limit"),
                tr("In standard deviations of the leave-one-out residual."),
                3.0,
                least=1.5,
            ),
            strays_parameter(),
            p.field(
                "ID",
                tr("Station name field"),
                tr("Names the stations in messages and the report. Empty: id, if there is one."),
            ),
        ),
    ]


def read_settings(job: Job, adaptive: bool) -> FitSettings:
    names = ("VARIANCE", "HALF_LENGTH", "NUGGET", "SIGMA_SCALE", "SECOND_NUGGET", "SECOND_SCALE")
    variance, length, nugget, scale, second_nugget, second_scale = map(job.optional_number, names)
    for name, value in zip(names, (variance, length)):
        if value == 0:
            raise InputError(
                tr("{name} must be above 0. Leave it empty to have it fitted.").format(name=name)
            )
    fixed = Fixed(
        [None, *FUNCTIONS][job.choice("COVARIANCE")],
        variance,
        length and length * 1e3,
        nugget,
        scale,
        second_nugget,
        second_scale,
        ratio=None if job.switch("FIT_ANISOTROPY") else job.number("ANISOTROPY"),
        azimuth=job.number("AZIMUTH"),
    )
    return FitSettings(
        job.choice("TREND"),
        fixed,
        job.number("OUTLIER_Z"),
        job.switch("DOWNWEIGHT"),
        datum=job.choice("DATUM"),
        local=(None, False, True)[job.choice("METHOD")],
        adaptive=adaptive,
    )
