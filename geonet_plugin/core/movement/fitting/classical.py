"""The one covariance of the classical field, with or without down-weighting."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.movement.covariance import Covariance
from geonet_plugin.core.movement.fitting.likelihood import Candidate, fit, refit
from geonet_plugin.core.movement.fitting.outliers import (
    CLIP,
    NEIGHBOURS,
    SUPPRESS,
    extra_noise,
    supported,
)
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.settings import FitSettings
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.progress import Progress, part

GROSS = 2.0  # times the outlier limit
STANDS_ALONE = 3.0  # times the neighbours' largest |z|
LEAST_TO_REFIT = 12  # stations
MAX_REWEIGHTINGS = 8
FIT_SHARES = (0, 0.35, 0.7, 0.85, 1)  # of the progress, for the full fits with down-weighting


def fit_classical(
    problem: CollocationProblem, settings: FitSettings, progress: Progress
) -> tuple[CollocationSystem, list[Candidate]]:
    """The system with the chosen covariance and its weights, and the functions compared."""
    if settings.downweight:
        problem, candidates = _without_blunders(problem, settings, progress)
    else:
        candidates = fit(problem, settings.fixed, progress)
    progress(1)
    system = CollocationSystem(problem, candidates[0].covariance)
    progress(1)
    return system, candidates


def lone(field: Field, least_z: float) -> Mask:
    """(stations,): the down-weighted ones beyond `least_z` that no neighbours support."""
    residuals, variances = field.leave_one_out()
    z = residuals / np.sqrt(variances)
    far = (field.problem.extra_noise > 0) & (np.abs(z) > least_z)
    return far & ~supported(field.problem.stations, residuals, z, far)


def plain_blunders(field: Field, limit: float) -> Floats:
    """(stations,): |z| where it is beyond the limit and the neighbours fit well without that
    station, as they do not round a bowl; else 0."""
    residuals, variances = field.leave_one_out()
    z, found = np.abs(residuals) / np.sqrt(variances), np.zeros(len(residuals))
    if len(rows := np.flatnonzero(z > limit)):
        others = field.problem.stations.neighbours(rows, NEIGHBOURS)
        residuals, variances = field.leave_two_out(rows, others)
        worst = (np.abs(residuals) / np.sqrt(variances)).max(axis=1)
        found[rows] = z[rows] * (z[rows] > STANDS_ALONE * worst)
    return found


def _without_blunders(
    plain: CollocationProblem, settings: FitSettings, progress: Progress
) -> tuple[CollocationProblem, list[Candidate]]:
    """As `_fit_downweighted`, begun anew without the lone gross errors. Held at the limit, they
    would pass for heavy tails, and on a flat likelihood that moves the fit far."""
    problem, candidates = _fit_downweighted(plain, settings, part(progress, 0, 0.6))
    field = Field(CollocationSystem(problem, candidates[0].covariance))
    kept = np.flatnonzero(~lone(field, GROSS * settings.outlier_z))
    sources = plain.stations.sources
    if not LEAST_TO_REFIT <= len(kept) < len(sources) or np.ptp(sources[kept]) < np.ptp(sources):
        return problem, candidates
    candidates = _without_blunders(plain.take(kept), settings, part(progress, 0.6, 1))[1]
    system = CollocationSystem(plain, candidates[0].covariance)
    extra = extra_noise(system, settings.outlier_z, SUPPRESS, part(progress, 1, 1))
    return replace(plain, extra_noise=extra), candidates


def _fit_downweighted(
    plain: CollocationProblem, settings: FitSettings, progress: Progress
) -> tuple[CollocationProblem, list[Candidate]]:
    """Fit and reweight in turn. The weights always follow from the covariance alone, so the
    reported parameters reproduce the field."""

    def reweighted(covariance: Covariance, power: int, pulse: Progress) -> CollocationProblem:
        extra = extra_noise(CollocationSystem(plain, covariance), settings.outlier_z, power, pulse)
        return replace(plain, extra_noise=extra)

    def settled(
        problem: CollocationProblem, covariance: Covariance, pulse: Progress
    ) -> CollocationProblem:
        """`problem` itself, if the covariance finds the outliers that it has already."""
        for done in range(MAX_REWEIGHTINGS):
            found = reweighted(covariance, CLIP, pulse)
            if np.array_equal(problem.extra_noise > 0, found.extra_noise > 0):
                return found if done else problem
            problem = found
            covariance = refit(problem, settings.fixed, covariance, pulse).covariance
        return problem

    problem = plain
    candidates = fit(problem, settings.fixed, part(progress, *FIT_SHARES[:2]))
    # Outliers sway the choice of function, and another function may unmask more of them.
    for start, end in zip(FIT_SHARES[1:], FIT_SHARES[2:]):
        found = settled(problem, candidates[0].covariance, part(progress, start, start))
        if found is problem:
            break
        problem, candidates = found, fit(found, settings.fixed, part(progress, start, end))
    return reweighted(candidates[0].covariance, SUPPRESS, part(progress, 1, 1)), candidates
