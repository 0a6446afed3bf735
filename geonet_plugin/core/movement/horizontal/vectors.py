"""Horizontal velocities at places, and which of them can be used."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Texts
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.fitting.screening import Screened, check_numbers, screen
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.text import listed, tr

CHI2_95 = 5.991465  # of two degrees of freedom: a 95% ellipse is 2.448 standard ones
MOST_CORRELATION = 0.999  # files round one near 1 to 1, which no weight could follow


@dataclass(frozen=True)
class Vectors:
    """Columns of n rows, in mm/yr. NaN marks what is missing, until they are screened."""

    ids: Texts
    positions: Floats  # (n, 3) geocentric metres, on the ellipsoid
    velocities: Floats  # (n, 2): east and north
    sigmas: Floats  # (n, 2) stated standard deviations; zeros where the source states none at all
    correlations: Floats  # (n,) of east and north

    def __len__(self) -> int:
        return len(self.ids)

    def take(self, rows: Indices | Mask) -> Vectors:
        own = self.ids, self.positions, self.velocities, self.sigmas, self.correlations
        return Vectors(*(column[rows] for column in own))

    @property
    def covariances(self) -> Floats:
        """(n, 2, 2)."""
        return covariances_of(self.sigmas, self.correlations)

    @cached_property
    def stations(self) -> Stations:
        """With their speeds, for all that asks only where they lie."""
        sigmas = np.hypot(*self.sigmas.T) / np.sqrt(2)
        return Stations(self.ids, self.positions, np.hypot(*self.velocities.T), sigmas)


def covariances_of(sigmas: Floats, correlations: Floats) -> Floats:
    """(n, 2, 2) from (n, 2) standard deviations and (n,) correlations."""
    shares = np.where(np.eye(2), 1, correlations[:, None, None])
    return sigmas[:, :, None] * shares * sigmas[:, None]


def sigmas_of(covariances: Floats) -> tuple[Floats, Floats]:
    """The reverse of `covariances_of`."""
    sigmas = np.sqrt(np.maximum(np.einsum("nii->ni", covariances), 0))
    return sigmas, (covariances[:, 0, 1] / np.maximum(sigmas.prod(axis=1), 1e-300)).clip(-1, 1)


def chi_squares(residuals: Floats, covariances: Floats) -> Floats:
    """(n,): rᵀ C⁻¹ r of (n, 2) residuals and their (n, 2, 2) covariances."""
    (east, north), ((ee, en), (_, nn)) = residuals.T, covariances.transpose(1, 2, 0)
    determinants = np.maximum(ee * nn - en**2, 1e-300)
    return np.abs(nn * east**2 - 2 * en * east * north + ee * north**2) / determinants


def screen_vectors(
    rows: Vectors, keep_strays: bool = False, weights: bool = False
) -> tuple[Vectors, Screened]:
    """Those that can be used, and what became of every row. Where the sigmas alone give the
    `weights`, one of 0 can only mean that it is unknown."""
    if weights:
        rows = replace(rows, sigmas=np.where(rows.sigmas == 0, np.nan, rows.sigmas))
    known = rows.take(np.all(~np.isnan(rows.velocities), axis=1))
    check_errors(known)
    if np.ptp((known.sigmas > 0).any(axis=0).astype(int)):
        raise InputError(
            tr("Only one of east and north has standard deviations. Give both, or neither.")
        )
    screened = screen(rows.stations, keep_strays)
    return with_usual_errors(rows.take(screened.used)), screened


def check_errors(vectors: Vectors) -> None:
    """Raise for a fill value, a negative sigma or a correlation that is none."""
    for values, sigmas in zip(vectors.velocities.T, vectors.sigmas.T):
        check_numbers(Stations(vectors.ids, vectors.positions, values, sigmas))
    if (wrong := np.abs(vectors.correlations) > 1).any():
        message = tr(
            "The correlation of {ids} is not between −1 and 1. Check the choice of field; a "
            "covariance must be divided by both sigmas."
        )
        raise InputError(message.format(ids=listed(vectors.ids[wrong])))


def with_usual_errors(vectors: Vectors, like: Vectors | None = None) -> Vectors:
    """A missing sigma becomes the median of its own or of those `like` it; a correlation, 0."""
    stated = (vectors if like is None else like).sigmas.T
    usual = [np.median(own[own > 0]) if (own > 0).any() else 0.0 for own in stated]
    return replace(
        vectors,
        sigmas=np.where(np.isnan(vectors.sigmas), usual, vectors.sigmas),
        correlations=np.nan_to_num(vectors.correlations).clip(-MOST_CORRELATION, MOST_CORRELATION),
    )
