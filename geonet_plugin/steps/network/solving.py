"""The settings of an adjustment, and running it with advice on what went wrong."""

from __future__ import annotations

from geonet_plugin.core.arrays import Indices
from geonet_plugin.core.network.analysis import AdjustmentSettings, Analysis
from geonet_plugin.core.network.hints import analyse_with_hints
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.solving import condition, parametric
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.columns import STATION, TARGET
from geonet_plugin.formats.network.tables import read_pairs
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
