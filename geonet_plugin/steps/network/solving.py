"""The settings of an adjustment, and running it with advice on what went wrong."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import AdjustmentSettings, Analysis
from geonet_plugin.core.network.hints import analyse_with_hints
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.solving import condition, parametric
from geonet_plugin.core.network.solving.adjustment import Corrections, flat
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.columns import STATION, TARGET
from geonet_plugin.formats.network.tables import read_pairs
from geonet_plugin.layers.crs import describe
from geonet_plugin.layers.projection import reduction_for
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network.reading import READ, Survey, read_table

SOLVED = 0.65
SOLVERS = (parametric.solve, condition.solve)


def method_parameters() -> list[p.Parameter]:
    return [
        p.choice(
            "METHOD",
            tr("Method"),
            tr("Both give the same result. The condition method takes about 1,300 points at most."),
            [tr("parametric"), tr("condition")],
        ),
        blunders_parameter(),
        *p.advanced(
            significance_parameter(),
            p.switch(
                "VARIANCE_COMPONENTS",
                tr("Re-weight each kind of observation"),
                tr("Scales each kind's standard deviations until they agree with its residuals."),
            ),
        ),
    ]


def blunders_parameter() -> p.Parameter:
    return p.choice(
        "BLUNDERS",
        tr("Blunders"),
        tr(
            "What happens to observations that fail the test of their standardized residual. "
            "The worst is treated first, and the network adjusted again."
        ),
        [tr("flag"), tr("remove one by one"), tr("down-weight")],
    )


def significance_parameter() -> p.Parameter:
    return p.number(
        "SIGNIFICANCE",
        tr("Significance of the blunder test (%)"),
        tr("Of one observation's test. Empty: 0.1%, or 5% over their number if that is less."),
        least=1e-9,
        most=20,
    )


def sigma_parameter() -> p.Parameter:
    return p.choice(
        "SIGMA",
        tr("Precision"),
        tr("A posteriori, it is scaled by the sigma ratio. Without redundancy it is a priori."),
        [tr("a posteriori"), tr("a priori")],
    )


def confidence_parameter() -> p.Parameter:
    help = tr("Of the drawn ellipses and of the global test.")
    return p.number("CONFIDENCE", tr("Confidence (%)"), help, 95.0, least=30, most=99.999)


def reduction_parameters() -> list[p.Parameter]:
    return [
        p.switch(
            "REDUCE",
            tr("Reduce ground measurements to the grid"),
            tr(
                "Applies height, the projection's scale, arc-to-chord, convergence, curvature and "
                "refraction. Leave it off for values that are already reduced."
            ),
        ),
        *p.advanced(
            p.number(
                "MEAN_HEIGHT",
                tr("Height of points without one (m)"),
                tr("For the reduction. Empty: the mean of the given heights."),
            ),
            p.number(
                "GEOID_HEIGHT",
                tr("Height of the geoid (m)"),
                tr("Above the CRS's ellipsoid, for the reduction. 6 m change lengths by 1 mm/km."),
                0.0,
            ),
            p.number(
                "REFRACTION",
                tr("Refraction coefficient"),
                tr("For zenith angles, in the reduction."),
                0.13,
            ),
        ),
    ]


def read_significance(job: Job) -> float | None:
    return job.number("SIGNIFICANCE") / 100 if job.given("SIGNIFICANCE") else None


def method_settings(job: Job, network: Network) -> AdjustmentSettings:
    solver = SOLVERS[job.choice("METHOD")]
    if solver is condition.solve:
        condition.check_size(network)
    return AdjustmentSettings(
        solver=solver,
        blunders=job.choice("BLUNDERS"),
        significance=read_significance(job),
        reweight_kinds=job.switch("VARIANCE_COMPONENTS"),
    )


def read_corrections(job: Job, survey: Survey) -> Corrections:
    if not (job.switch("REDUCE") and survey.network.observed[:, :2].any()):
        return flat
    height, coordinates = job.optional_number("MEAN_HEIGHT"), survey.network.points.coordinates
    if height is None and np.isnan(coordinates[:, 2]).all():
        job.warn(tr("No point has a height, so the reduction takes 0 m. Give the mean height."))
    return reduction_for(
        survey.crs,
        coordinates,
        mean_height=_mean_height(coordinates) if height is None else height,
        geoid_height=job.number("GEOID_HEIGHT"),
        refraction=job.number("REFRACTION"),
    )


def _mean_height(coordinates: Floats) -> float:
    return 0.0 if np.isnan(coordinates[:, 2]).all() else float(np.nanmean(coordinates[:, 2]))


def warn_if_unreduced(job: Job, survey: Survey, network: Network, coordinates: Floats) -> None:
    """Where the reduction would change an observation by half its standard deviation."""
    if (
        (job.asks("REDUCE") and job.switch("REDUCE"))
        or not survey.crs.isValid()
        or not network.observed[:, :2].any()
    ):
        return
    try:
        reduction = reduction_for(survey.crs, coordinates, mean_height=_mean_height(coordinates))
    except InputError as error:
        if survey.crs.toProj().startswith("+proj="):  # not a local engineering CRS
            job.warn(str(error))
        return
    observations = network.observations
    rows = np.flatnonzero(
        observations.are(kinds.DISTANCE, kinds.SLOPE, kinds.AZIMUTH) & observations.used
    )
    changes = np.abs(reduction(observations.take(rows), coordinates))
    shares = np.nan_to_num(changes / np.maximum(observations.sds[rows], 1e-9))
    if shares.max(initial=0) > 0.5:
        message = tr(
            "In {crs}, grid and ground differ by {size:,.1f} {unit} for the {observation}. If "
            "the values were measured on the ground, they need 'Reduce ground measurements'."
        )
        row = rows[shares.argmax()]
        angular = observations.trait("angular")[row]
        job.warn(
            message.format(
                crs=describe(survey.crs),
                size=changes[shares.argmax()] / survey.unit.error_units(angular),
                unit=survey.unit.error_names(angular),
                observation=network.describe(row),
            )
        )


def wanted_pairs(job: Job, network: Network) -> Indices | None:
    if not job.given("PAIRS"):
        return None
    return read_pairs(network.points, read_table(job, "PAIRS", (STATION, TARGET)).cells)


def solve(job: Job, survey: Survey, settings: AdjustmentSettings) -> Analysis:
    pairs = wanted_pairs(job, survey.network)
    analysis, hints = analyse_with_hints(
        survey.network, settings, survey.unit, pairs, job.step(READ, SOLVED)
    )
    job.warn(*hints, *analysis.warnings)
    return analysis
