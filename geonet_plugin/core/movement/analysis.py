"""From screened stations to a fitted field, with the figures that say how good it is."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.movement.adaptive.stack import Stack
from geonet_plugin.core.movement.covariance import Covariance
from geonet_plugin.core.movement.fields import AnyField, Fitted, fit_field
from geonet_plugin.core.movement.fitting import classical
from geonet_plugin.core.movement.fitting.likelihood import Candidate
from geonet_plugin.core.movement.fitting.outliers import supported
from geonet_plugin.core.movement.predicting.tiles import TiledField
from geonet_plugin.core.movement.settings import FitSettings
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationProblem
from geonet_plugin.core.progress import Progress, part, silent

Z_95 = 1.959964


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
    return checked(fit_field(stations, settings, part(progress, 0, 0.7)), part(progress, 0.7, 1))


def checked(fitted: Fitted, progress: Progress) -> FieldAnalysis:
    """Predict each station from the others. For a large set it is quickest after the map."""
    if isinstance(fitted.field, TiledField):
        fitted.field.check(progress)
    progress(1)
    residuals, variances = fitted.field.leave_one_out()
    z = residuals / np.sqrt(variances)
    if fitted.least_z is not None:
        hidden = (fitted.least_z > 0) & (np.abs(z) <= fitted.settings.outlier_z)
        z = np.where(hidden, np.copysign(fitted.least_z, z), z)
    return FieldAnalysis(
        fitted.settings, fitted.field, fitted.candidates, residuals, z, fitted.gain
    )


MAX_REWEIGHTINGS, FIT_SHARES = classical.MAX_REWEIGHTINGS, classical.FIT_SHARES  # as released
Settings = FitSettings  # its released name
Analysis = FieldAnalysis  # its released name
