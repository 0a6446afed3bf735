"""Rotations of the Earth's surface: v = ω × X, with ω in nrad/yr and v in mm/yr."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.geodesy import local_axes
from geonet_plugin.core.movement.horizon import horizons
from geonet_plugin.core.movement.horizontal.vectors import Vectors, chi_squares
from geonet_plugin.core.text import tr

NANO = 1e6  # nanoradians, or nanostrain, in a millimetre per metre
MAS = math.radians(1 / 3.6e6) * 1e9  # nrad in a milliarcsecond
DEGREE_PER_MYR = math.radians(1) * 1e3  # in nrad/yr
OUTLIER_CHI2 = 11.829  # of two degrees of freedom: as rare as 3σ
SUSPECT = 3.5  # times the median distance from a robust fit
REWEIGHTINGS = 15
LEAST_APART = 1.0  # metres between two stations that are to give a rotation


def rotation_design(positions: Floats) -> Floats:
    """(n, 2, 3): times ω, the east and north velocities at (n, 3) positions."""
    return np.cross(positions[:, None], horizons(positions)[:, :2]) / NANO


@dataclass(frozen=True)
class Rotation:
    """Anticlockwise about its pole, seen from above."""

    vector: Floats  # (3,) ω, geocentric
    covariance: Floats | None = None  # (3, 3), of one that was estimated
    drift: Floats | None = None  # (3,) mm/yr: a translation that goes with it

    @classmethod
    def about(cls, latitude: float, longitude: float, rate: float) -> Rotation:
        """From degrees, and degrees in a million years."""
        return cls(rate * DEGREE_PER_MYR * _axes(longitude, latitude)[2])

    def velocities(self, positions: Floats) -> Floats:
        """(n, 2): east and north, at (n, 3) positions."""
        turned = np.einsum("nij,j->ni", rotation_design(positions), self.vector)
        if self.drift is None:
            return turned
        return turned + np.einsum("nij,j->ni", horizons(positions)[:, :2], self.drift)

    def covariances(self, positions: Floats) -> Floats:
        """(n, 2, 2): those of `velocities`."""
        design = rotation_design(positions)
        own = np.zeros((3, 3)) if self.covariance is None else self.covariance
        return np.einsum("nai,ij,nbj->nab", design, own, design)

    @property
    def pole(self) -> tuple[float, float, float]:
        """As `about` takes them. The latitude is that of the axis, not of a normal."""
        x, y, z = self.vector.tolist()
        latitude, longitude = math.atan2(z, math.hypot(x, y)), math.atan2(y, x)
        return math.degrees(latitude), math.degrees(longitude), math.hypot(x, y, z) / DEGREE_PER_MYR

    @property
    def pole_covariance(self) -> Floats:
        """(3, 3): of the pole's place to the east and the north, in degrees of arc, and of its rate
        in °/Myr. It is linearised, and so means little once the first two pass some 20°."""
        latitude, longitude, rate = self.pole
        arc = math.degrees(1) / max(rate * DEGREE_PER_MYR, 1e-100)
        change = _axes(longitude, latitude) * [[arc], [arc], [1 / DEGREE_PER_MYR]]
        return (
            change @ (np.zeros((3, 3)) if self.covariance is None else self.covariance) @ change.T
        )


def _axes(longitude: float, latitude: float) -> Floats:
    return local_axes(np.radians([longitude]), np.radians([latitude]))[0]


@dataclass(frozen=True)
class RotationFit:
    """A rotation against n stations. Their errors, and an estimate's, are widened by `scale`."""

    rotation: Rotation
    residuals: Floats  # (n, 2) mm/yr
    scores: Floats  # (n,) χ² of each, against a rotation from the others and the errors they show
    used: Mask  # (n,)
    chi2: float  # of those used, with the errors as given
    dof: int
    scale: float
    weighted: bool  # whether errors were given

    @property
    def outliers(self) -> Mask:
        return self.scores > OUTLIER_CHI2

    @property
    def rms(self) -> float:
        """Of the lengths of the residuals that were used, in mm/yr."""
        return float(np.sqrt(2 * np.mean(self.residuals[self.used] ** 2)))


def fit_rotation(
    positions: Floats,
    velocities: Floats,
    covariances: Floats | None,
    drop_outliers: bool = False,
    given: Rotation | None = None,
) -> RotationFit:
    """By least squares, from (n, 3) positions, (n, 2) velocities and their (n, 2, 2) covariances;
    None or zeros weigh all alike. A `given` rotation is only tested.

    >>> from geonet_plugin.core.geodesy import geocentric
    >>> positions = geocentric(np.radians([0.0, 20, 10]), np.radians([45.0, 50, 60]))
    >>> velocities = Rotation.about(55, -99, 0.26).velocities(positions)
    >>> np.round(fit_rotation(positions, velocities, None).rotation.pole, 6).tolist()
    [55.0, -99.0, 0.26]
    """
    covariances = covariances if covariances is not None and covariances.any() else None
    everything = np.ones(len(positions), bool)
    fit = _fit(positions, velocities, covariances, everything, given)
    usual = _usual(positions, velocities, covariances, given)
    if not usual.all() and _determine(positions[usual], 3):
        fit = replace(fit, scores=_fit(positions, velocities, covariances, usual, given).scores)
    if drop_outliers and fit.outliers.any() and _determine(positions[~fit.outliers], 3):
        fit = replace(
            _fit(positions, velocities, covariances, ~fit.outliers, given), scores=fit.scores
        )
    return fit


def plain_rotation(vectors: Vectors) -> RotationFit:
    """With equal weights, and without the robust search that `fit_rotation` makes for outliers."""
    return _fit(vectors.positions, vectors.velocities, None, np.ones(len(vectors), bool), None)


def _usual(
    positions: Floats, velocities: Floats, stated: Floats | None, given: Rotation | None
) -> Mask:
    """Those near the rotation with the least sum of distances. Against that of least squares,
    several outliers would hide each other."""
    covariances = np.broadcast_to(np.eye(2), (len(positions), 2, 2)) if stated is None else stated
    distances = np.ones(len(positions))
    for _ in range(1 if given else REWEIGHTINGS):
        widened = covariances * (distances + 0.1 * np.median(distances))[:, None, None]
        rotation = given or _estimate(positions, velocities, widened)
        residuals = velocities - rotation.velocities(positions)
        distances = np.sqrt(chi_squares(residuals, covariances)) + 1e-9
    # That fit passes through some stations, which with few of them makes the median too small.
    usual = np.median(distances) * (1 + 10 / len(positions))
    return distances <= SUSPECT * max(usual, 0 if stated is None else 1)


def _determine(positions: Floats, least: int = 2) -> bool:
    """Whether there are enough of them, and not all on one axis through the Earth."""
    if len(positions) < least:
        return False
    off_axis = np.cross(positions, positions[0] / np.linalg.norm(positions[0]))
    return bool(np.linalg.norm(off_axis, axis=1).max() > LEAST_APART)


def _fit(
    positions: Floats, velocities: Floats, stated: Floats | None, used: Mask, given: Rotation | None
) -> RotationFit:
    covariances = np.broadcast_to(np.eye(2), (len(used), 2, 2)) if stated is None else stated
    if not (used.any() if given else _determine(positions[used])):
        message = tr(
            "A rotation needs at least two stations at different places, and there are {count}. "
            "Add stations, or check their coordinates."
        )
        raise InputError(message.format(count=used.sum()))
    rotation = given or _estimate(positions[used], velocities[used], covariances[used])
    residuals = velocities - rotation.velocities(positions)
    chi2 = float(chi_squares(residuals[used], covariances[used]).sum())
    dof = 2 * int(used.sum()) - (0 if given else 3)
    least = 1e-12 if stated is None else 1.0  # stated errors are never scaled down
    # A station that is in the fit has drawn it towards itself.
    pull = np.where(used, -1, 1)[:, None, None] * rotation.covariances(positions)
    own = chi_squares(residuals, (1 + 1e-9) * covariances + pull)
    # Against the others' scatter it has an F distribution; this is the χ² that is as rare.
    spare = np.maximum(dof - 2 * used, 0)
    scores = spare * np.log1p(own / np.maximum(chi2 - own * used, 1e-12))
    scores = scores if stated is None else np.minimum(scores, own)
    scale = max(chi2 / dof, least)
    if rotation.covariance is not None:
        rotation = Rotation(rotation.vector, scale * rotation.covariance)
    return RotationFit(rotation, residuals, scores, used, chi2, dof, scale, stated is not None)


def _estimate(positions: Floats, velocities: Floats, covariances: Floats) -> Rotation:
    both = np.concatenate([rotation_design(positions), velocities[:, :, None]], axis=2)
    whitened = np.linalg.solve(np.linalg.cholesky(covariances), both).reshape(-1, 4)
    # Normal equations would square the condition, which is poor for a small block.
    root = np.linalg.qr(whitened)[1]
    inverse = np.linalg.inv(root[:3, :3])
    return Rotation(inverse @ root[:3, 3], inverse @ inverse.T)
