"""From screened velocities to a fitted vector field, with the figures that say how good it is."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.fitting.screening import check_count, check_layout, distinct_places
from geonet_plugin.core.movement.horizontal.exact import VectorModel
from geonet_plugin.core.movement.horizontal.field import VectorField
from geonet_plugin.core.movement.horizontal.fitting import first_guess, fit_covariance
from geonet_plugin.core.movement.horizontal.kernel import Sites, VectorCovariance
from geonet_plugin.core.movement.horizontal.outliers import lone_outliers, suspects
from geonet_plugin.core.movement.horizontal.poles import OUTLIER_CHI2, RotationFit, plain_rotation
from geonet_plugin.core.movement.horizontal.roughness import amplitudes_of
from geonet_plugin.core.movement.horizontal.vectors import CHI2_95, Vectors, chi_squares
from geonet_plugin.core.movement.trend import Trend
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.text import rounded, tr

LEAST_PLACES, MOST_STATIONS = 6, 100_000
LONGEST_STRAIN = 2000e3  # metres
LEAST_SPACING = 0.1  # of that of evenly spread stations: clumps of four would else give nearly 0


@dataclass(frozen=True)
class VectorSettings:
    barriers: Barriers | None = None
    strain_length: float | None = None  # metres; None: the stations' spacing
    keep_outliers: bool = False


@dataclass(frozen=True)
class VectorAnalysis:
    """A fitted field and its leave-one-out check, in mm/yr."""

    vectors: Vectors
    field: VectorField
    dropped: Mask  # (stations,): the lone gross outliers, which have no part in the field
    signal: Floats  # (stations, 2): the field there
    residuals: Floats  # (stations, 2): observed less predicted from the others
    scores: Floats  # (stations,): the residuals' χ², of two degrees of freedom

    @property
    def outliers(self) -> Mask:
        return (self.scores > OUTLIER_CHI2) | self.dropped

    @property
    def rmse(self) -> float:
        """Of the residuals' lengths. Like the figures below, it leaves out the dropped stations."""
        return float(np.sqrt(2 * np.mean(self.residuals[~self.dropped] ** 2)))

    @property
    def coverage(self) -> float:
        """The share of stations inside the 95% ellipse of their prediction."""
        return float(np.mean(self.scores[~self.dropped] <= CHI2_95))

    @cached_property
    def rigid_rmse(self) -> float:
        """As `rmse`, for one rotation and no signal."""
        own = self.field.vectors
        fit = plain_rotation(own)
        return fit.rms * 2 * len(own) / fit.dof  # as if each were left out

    @property
    def skill(self) -> float:
        """The share of the mean square around a rigid rotation that the field removes."""
        rigid = self.rigid_rmse
        return 1 - (self.rmse / rigid) ** 2 if rigid > 1e-6 else 0.0


def check_vectors(vectors: Vectors) -> None:
    """Raise unless a field can be made of them. Quick, so it can run first."""
    check_count(vectors.stations, MOST_STATIONS)
    if (count := len(distinct_places(vectors.stations))) < LEAST_PLACES:
        message = tr(
            "Too few stations: {count} distinct places have an east and a north velocity, and a "
            "field needs {least}. Add stations, or check the fields."
        )
        raise InputError(message.format(count=count, least=LEAST_PLACES))
    check_layout(vectors.stations, Trend.through(vectors.positions, 0))


def mean_rotation(vectors: Vectors) -> RotationFit:
    """With equal weights, and without those that may be gross outliers: the frame in which the
    stations move least."""
    return plain_rotation(vectors.take(~suspects(vectors)))


def spacing_of(vectors: Vectors) -> float:
    """The median distance to the third neighbour, in metres."""
    places = distinct_places(vectors.stations)
    even = vectors.stations.diameter / np.sqrt(len(places))
    return max(float(np.median(nearest(places, places, 4)[0][:, 3])), LEAST_SPACING * even)


def analyse_vectors(
    vectors: Vectors, settings: VectorSettings | None = None, progress: Progress = silent
) -> VectorAnalysis:
    """Fit both models, and predict each station from the others."""
    settings = settings or VectorSettings()
    check_vectors(vectors)
    spacing = spacing_of(vectors)
    _check_length(settings.strain_length, vectors, spacing)
    field, dropped = _even_field(vectors, settings, spacing, part(progress, 0, 0.5))
    field = _with_roughness(field, part(progress, 0.5, 0.85))
    signal, residuals = np.empty((2, len(vectors), 2))
    covariances, kept = np.empty((len(vectors), 2, 2)), np.flatnonzero(~dropped)
    for box, rows, own in field.boxes(part(progress, 0.85, 0.97)):
        found = box.at_stations(), *box.leave_one_out()
        signal[kept[rows]], residuals[kept[rows]], covariances[kept[rows]] = (f[own] for f in found)
    lone = vectors.take(dropped)
    there = field.at(lone.positions, part(progress, 0.97, 1))
    signal[dropped], residuals[dropped] = there.velocities, lone.velocities - there.velocities
    covariances[dropped] = there.velocity_covariances + field.model.noise(lone.covariances)
    scores = chi_squares(residuals, covariances)
    return VectorAnalysis(vectors, field, dropped, signal, residuals, scores)


def _check_length(length: float | None, vectors: Vectors, spacing: float) -> None:
    least, most = spacing / 10, min(vectors.stations.diameter / 2, LONGEST_STRAIN)
    if length is not None and not least <= length <= max(most, 10 * least):
        message = tr(
            "These stations give strain across {least} to {most} km, not {length:g} km. Choose a "
            "length between them, or none."
        )
        limits = {"least": rounded(1.05e-3 * least, 2), "most": rounded(0.95e-3 * most, 2)}
        raise InputError(message.format(length=length / 1e3, **limits))


def _even_field(
    vectors: Vectors, settings: VectorSettings, spacing: float, progress: Progress
) -> tuple[VectorField, Mask]:
    """And the stations that it leaves out."""
    dropped = np.zeros(len(vectors), bool)
    arm = (settings.strain_length or spacing) / 2

    def fitted(own: Vectors, start: VectorCovariance | None, step: Progress) -> VectorModel:
        sites = Sites.at(own.positions, settings.barriers)
        even = fit_covariance(own, sites, start or first_guess(own, spacing), spacing, step)
        return VectorModel(spacing, settings.barriers, even)

    if settings.keep_outliers:
        return VectorField(vectors, fitted(vectors, None, progress), arm), dropped
    doubtful = suspects(vectors)
    model = fitted(vectors.take(~doubtful), None, part(progress, 0, 0.5))
    field = VectorField(vectors, model, arm)
    for box, rows, own in field.boxes(part(progress, 0.5, 0.8)):
        dropped[rows] = lone_outliers(box.first)[own]
    if (doubtful != dropped).any():
        model = fitted(vectors.take(~dropped), model.even, part(progress, 0.8, 1))
    if (doubtful | dropped).any():
        field = VectorField(vectors.take(~dropped), model, arm)
    return field, dropped


def _with_roughness(even: VectorField, progress: Progress) -> VectorField:
    vectors, model = even.vectors, even.model
    strains, shapes = np.empty(len(vectors)), np.empty((len(vectors), 3, 3))
    for box, rows, own in even.boxes(part(progress, 0, 0.4)):
        strains[rows], shapes[rows] = (
            box.roughness.strains[own],
            box.roughness.of_stations(1).shapes[own],
        )
    usual = max(float(np.sqrt(np.mean(strains**2))), 1e-100)
    sites = Sites.at(vectors.positions, model.barriers)
    sites = replace(sites, amplitudes=amplitudes_of(strains / usual), shapes=shapes)
    start = replace(model.even, varying=True)
    varying = fit_covariance(vectors, sites, start, model.spacing, part(progress, 0.4, 1))
    return VectorField(vectors, replace(model, varying=varying, usual_strain=usual), even.arm)
