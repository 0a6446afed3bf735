"""From screened stations to a fitted field, with the figures that say how good it is."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Union

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.movement.adaptive.many import fit_many
from geonet_plugin.core.movement.adaptive.scoring import EVIDENCE
from geonet_plugin.core.movement.adaptive.stack import Stack, fit_views, stacked
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.covariance import Covariance, Fixed
from geonet_plugin.core.movement.fitting.likelihood import Candidate, fit, refit
from geonet_plugin.core.movement.fitting.outliers import (
    CLIP,
    SUPPRESS,
    extra_noise,
    spikes,
    supported,
)
from geonet_plugin.core.movement.fitting.screening import check_network, is_local
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.predicting.local import LocalField, fitting_sample
from geonet_plugin.core.movement.predicting.tiles import TiledField
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.movement.trend import Trend
from geonet_plugin.core.progress import Progress, part, silent

AnyField = Union[Field, Stack, LocalField, TiledField]

Z_95 = 1.959964
MOST_STACKED = 1500  # stations; more go into tiles, unless the exact method is asked for
GROSS = 2.0  # times the outlier limit
LEAST_TO_REFIT = 12  # stations
MAX_REWEIGHTINGS = 8
FIT_SHARES = (0, 0.35, 0.7, 0.85, 1)  # of the progress, for the full fits with down-weighting


@dataclass(frozen=True)
class FitSettings:
    """The model of a collocation, and which of its parameters are fitted."""

    trend: int = 0  # the degree: 0, 1 or 2
    fixed: Fixed = field(default_factory=Fixed)
    outlier_z: float = 3.0  # the limit of |z|
    downweight: bool = False
    barriers: Barriers | None = None
    datum: int = 0  # the source whose datum the field has
    local: bool | None = None  # None: where there are too many stations for the exact method
    adaptive: bool = True  # False, as with any part of the covariance given: the classical field

    @property
    def may_adapt(self) -> bool:
        fixed = self.fixed
        return self.adaptive and fixed == Fixed(ratio=fixed.ratio and 1.0, azimuth=fixed.azimuth)


@dataclass(frozen=True)
class FieldAnalysis:
    """A fitted field and its leave-one-out check. Values are in the stations' unit, as mm/yr."""

    settings: FitSettings
    field: AnyField
    candidates: list[Candidate]  # the functions that were compared, the chosen one first
    residuals: Floats  # (stations,) leave-one-out: observed less predicted
    z: Floats  # (stations,) residuals over their standard deviations
    gain: float | None = None  # of the adaptive model's log evidence over the classical, if tried

    @property
    def adaptive(self) -> bool:
        """Whether the field is the adaptive one. `covariance` is the classical field's anyway."""
        return isinstance(self.field, Stack) or self.used is not self.covariance

    @property
    def used(self) -> Covariance:
        """That of a large set's tiles; else the classical one."""
        return self.field.used if isinstance(self.field, TiledField) else self.covariance

    @property
    def problem(self) -> CollocationProblem:
        return self.field.problem

    @property
    def covariance(self) -> Covariance:
        return self.field.covariance

    @property
    def flattened(self) -> Mask:
        """(stations,): those of a classical field that lost weight although they agree."""
        lost = (self.problem.extra_noise > 0) & (self.gain is None)
        return (
            supported(self.problem.stations, self.residuals, self.z, lost) if lost.any() else lost
        )

    @property
    def outliers(self) -> Mask:
        """(stations,): where |z| is over the limit."""
        return np.abs(self.z) > self.settings.outlier_z

    @property
    def scored(self) -> Mask:
        """The stations that the figures below count: all that are neither down-weighted nor
        beyond prediction."""
        return (self.problem.extra_noise == 0) & ~np.isnan(self.residuals)

    @property
    def rmse(self) -> float:
        """Of the leave-one-out residuals."""
        return float(np.sqrt(np.mean(self.residuals[self.scored] ** 2)))

    @property
    def length_resolved(self) -> bool:
        """Beyond the network's size only the ratio of variance to length shows in the data."""
        given = self.settings.fixed.half_length is not None
        return given or self.covariance.half_length < 2 * self.problem.stations.diameter

    @property
    def trend_rmse(self) -> float:
        """As `rmse`, for an unweighted trend without any signal."""
        left_out = self.problem.residuals(self.scored)[1]
        return float(np.sqrt(np.mean(left_out**2)))

    @property
    def skill(self) -> float:
        """The share of the trend's leave-one-out mean square that the signal removes."""
        explained_by_trend = self.trend_rmse <= 1e-6 * self.problem.stations.values.std()
        return 0.0 if explained_by_trend else 1 - (self.rmse / self.trend_rmse) ** 2

    @property
    def coverage(self) -> float:
        """The share of stations inside the 95% interval of their leave-one-out prediction."""
        return float(np.mean(np.abs(self.z[self.scored]) <= Z_95))


def analyse(
    stations: Stations, settings: FitSettings, progress: Progress = silent
) -> FieldAnalysis:
    """Fit what the settings leave open, and solve the collocation.

    >>> from geonet_plugin.core.movement.sample import synthetic_stations
    >>> stations = synthetic_stations()
    >>> analysis = analyse(stations, FitSettings())
    >>> values, errors = analysis.field.predict(stations.positions[:3])
    >>> analysis.skill > 0.5, bool((errors < 1).all())
    (True, True)
    """
    progress(0)
    check_network(stations, settings.trend, settings.fixed)
    whole = CollocationProblem(
        stations,
        Trend.through(stations.positions, settings.trend),
        np.zeros(len(stations)),
        Horizon.of(stations.positions),
        settings.barriers,
        settings.datum if stations.sources.any() else None,
    )
    solved: AnyField
    gain = None
    if in_tiles(stations, settings):
        solved, candidates, gain = _in_tiles(whole, settings, progress)
    elif is_local(stations, settings.local):
        solved, candidates = _in_boxes(whole, settings, progress)
    else:
        share = 0.5 if settings.may_adapt else 1
        system, candidates = _classical(whole, settings, part(progress, 0, share))
        solved = Field(system)
        if settings.may_adapt:
            solved, gain = _adapted(solved, settings, part(progress, share, 1))
    progress(1)
    residuals, variances = solved.leave_one_out()
    z = residuals / np.sqrt(variances)
    return FieldAnalysis(settings, solved, candidates, residuals, z, gain)


def in_tiles(stations: Stations, settings: FitSettings) -> bool:
    """Whether the adaptive method of large sets is used."""
    many = len(stations) > MOST_STACKED if settings.local is None else settings.local
    return many and settings.may_adapt and stations.shared is None


def _classical(
    problem: CollocationProblem, settings: FitSettings, progress: Progress
) -> tuple[CollocationSystem, list[Candidate]]:
    if settings.downweight:
        problem, candidates = _without_blunders(problem, settings, progress)
    else:
        candidates = fit(problem, settings.fixed, progress)
    progress(1)
    system = CollocationSystem(problem, candidates[0].covariance)
    progress(1)
    return system, candidates


def _in_boxes(
    whole: CollocationProblem, settings: FitSettings, progress: Progress
) -> tuple[LocalField, list[Candidate]]:
    def suppress(box: CollocationSystem) -> Floats:
        return extra_noise(box, settings.outlier_z, SUPPRESS, silent)

    sample = whole.take(fitting_sample(whole.stations))
    system, candidates = _classical(sample, settings, part(progress, 0, 0.5))
    outliers = suppress if settings.downweight else None
    return LocalField(whole, system, outliers, part(progress, 0.5, 1)), candidates


def _in_tiles(
    whole: CollocationProblem, settings: FitSettings, progress: Progress
) -> tuple[TiledField, list[Candidate], float]:
    suppress = None
    if settings.downweight:
        extra, features = spikes(whole, GROSS * settings.outlier_z, part(progress, 0, 0))
        whole = replace(whole, extra_noise=extra)

        def suppress(tile: CollocationSystem, rows: Indices) -> Floats:
            return (
                extra_noise(tile, settings.outlier_z, SUPPRESS, silent)[: len(rows)]
                * ~features[rows]
            )

    found = fit_many(whole, settings.fixed, part(progress, 0, 0.6))
    field = TiledField(whole, found.system, found.used, suppress, part(progress, 0.6, 1))
    return field, found.candidates, found.gain


def _adapted(
    classical: Field, settings: FitSettings, progress: Progress
) -> tuple[Field | Stack, float]:
    """The stack if it gains enough, and that gain. Its fit sees features at their full weight."""
    problem = classical.problem
    problem = replace(problem, extra_noise=problem.extra_noise * _lone(classical, 0))
    covariances, gain = fit_views(problem, classical.covariance, part(progress, 0, 0.9))
    if gain <= EVIDENCE:
        return classical, gain
    limit = settings.outlier_z if settings.downweight else None
    return stacked(classical.system, problem, covariances, limit, part(progress, 0.9, 1)), gain


def _lone(field: Field, least_z: float) -> Mask:
    """(stations,): the down-weighted ones beyond `least_z` that no neighbours support."""
    residuals, variances = field.leave_one_out()
    z = residuals / np.sqrt(variances)
    far = (field.problem.extra_noise > 0) & (np.abs(z) > least_z)
    return far & ~supported(field.problem.stations, residuals, z, far)


def _without_blunders(
    plain: CollocationProblem, settings: FitSettings, progress: Progress
) -> tuple[CollocationProblem, list[Candidate]]:
    """As `_fit_downweighted`, begun anew without the lone gross errors. Held at the limit, they
    would pass for heavy tails, and on a flat likelihood that moves the fit far."""
    problem, candidates = _fit_downweighted(plain, settings, part(progress, 0, 0.6))
    field = Field(CollocationSystem(problem, candidates[0].covariance))
    kept = np.flatnonzero(~_lone(field, GROSS * settings.outlier_z))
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


Settings = FitSettings  # its released name
Analysis = FieldAnalysis  # its released name
