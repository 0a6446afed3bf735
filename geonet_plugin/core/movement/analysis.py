"""From screened stations to a fitted field, with the figures that say how good it is."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.covariance import Covariance, Fixed
from geonet_plugin.core.movement.fitting.likelihood import Candidate, fit, refit
from geonet_plugin.core.movement.fitting.outliers import CLIP, SUPPRESS, extra_noise
from geonet_plugin.core.movement.fitting.screening import check_network, is_local
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.predicting.local import LocalField, fitting_sample
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.movement.trend import Trend
from geonet_plugin.core.progress import Progress, part, silent

Z_95 = 1.959964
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


@dataclass(frozen=True)
class FieldAnalysis:
    """A fitted field and its leave-one-out check. Values are in the stations' unit, as mm/yr."""

    settings: FitSettings
    field: Field | LocalField
    candidates: list[Candidate]  # the functions that were compared, the chosen one first
    residuals: Floats  # (stations,) leave-one-out: observed less predicted
    z: Floats  # (stations,) residuals over their standard deviations

    @property
    def problem(self) -> CollocationProblem:
        return self.field.problem

    @property
    def covariance(self) -> Covariance:
        return self.field.covariance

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
    local = is_local(stations, settings.local)
    problem = whole.take(fitting_sample(stations)) if local else whole
    fitting = part(progress, 0, 0.5) if local else progress
    if settings.downweight:
        problem, candidates = _fit_downweighted(problem, settings, fitting)
    else:
        candidates = fit(problem, settings.fixed, fitting)
    fitting(1)
    system = CollocationSystem(problem, candidates[0].covariance)
    fitting(1)

    def suppress(box: CollocationSystem) -> Floats:
        return extra_noise(box, settings.outlier_z, SUPPRESS, silent)

    solved = (
        LocalField(whole, system, suppress if settings.downweight else None, part(progress, 0.5, 1))
        if local
        else Field(system)
    )
    progress(1)
    residuals, variances = solved.leave_one_out()
    return FieldAnalysis(settings, solved, candidates, residuals, residuals / np.sqrt(variances))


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
