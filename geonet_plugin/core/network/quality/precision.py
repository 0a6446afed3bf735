"""The precision of points, and of pairs of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Rows, modulo
from geonet_plugin.core.moves import formerly
from geonet_plugin.core.network.model import NONE, Observations
from geonet_plugin.core.network.solving.adjustment import Adjustment
from geonet_plugin.core.scipy_modules import special


@dataclass(frozen=True)
class Errors:
    """Variances and a covariance, each (n,) in m²; NaN for a coordinate that nothing observes."""

    ee: Floats
    nn: Floats
    en: Floats
    hh: Floats

    def take(self, chosen: Rows) -> Errors:
        return Errors(*(column[chosen] for column in vars(self).values()))

    @property
    def position(self) -> Floats:
        """Helmert's point error, √(σe² + σn²), in metres."""
        return np.sqrt(self.ee + self.nn)

    @property
    def ellipses(self) -> tuple[Floats, Floats, Floats]:
        """The standard ellipse's semi-axes in metres, and the major one's bearing from 0 to π.

        a², b² = (σe² + σn²) / 2 ± √((σn² − σe²)² / 4 + σen²), and tan 2θ = 2 σen / (σn² − σe²).
        """
        mean, spread = (self.ee + self.nn) / 2, np.hypot((self.nn - self.ee) / 2, self.en)
        bearing = modulo(np.arctan2(2 * self.en, self.nn - self.ee) / 2, np.pi)
        return np.sqrt(mean + spread), np.sqrt(np.maximum(mean - spread, 0)), bearing

    def along(self, bearings: Floats | float) -> Floats:
        """The standard deviation in metres along bearings in radians: the pedal curve's radius."""
        sine, cosine = np.sin(bearings), np.cos(bearings)
        variance = self.ee * sine**2 + self.nn * cosine**2 + 2 * self.en * sine * cosine
        return np.sqrt(np.maximum(variance, 0))


def point_errors(adjustment: Adjustment, sigma: float = 1.0) -> Errors:
    """Of every point: the cofactors times sigma²."""
    points = np.arange(len(adjustment.network.points))
    return _errors(_covariances(adjustment, points, points), sigma)


def pair_errors(adjustment: Adjustment, pairs: Indices, sigma: float = 1.0) -> Errors:
    """Of the vector from each first point of the (2, n) pairs to the second: Q₁₁ + Q₂₂ − Q₁₂ − Q₂₁,
    times sigma²."""
    points, (one, other) = np.arange(len(adjustment.network.points)), pairs
    own = _covariances(adjustment, points, points)
    mutual = _covariances(adjustment, one, other) + _covariances(adjustment, other, one)
    return _errors(own[:, one] + own[:, other] - mutual, sigma)


def _covariances(adjustment: Adjustment, one: Indices, other: Indices) -> Floats:
    columns, observed = adjustment.problem.unknowns.coordinates, adjustment.network.observed
    found = np.zeros((4, len(one)))
    for values, (a, b) in zip(found, ((0, 0), (1, 1), (0, 1), (2, 2))):
        first, second = columns[one, a], columns[other, b]
        free = (first != NONE) & (second != NONE)
        values[free] = adjustment.cofactors.at(first[free], second[free])
        values[~(observed[one, a] & observed[other, b])] = np.nan
    return found


def _errors(entries: Floats, sigma: float) -> Errors:
    ee, nn, en, hh = entries * sigma**2
    return Errors(np.maximum(ee, 0), np.maximum(nn, 0), en, np.maximum(hh, 0))


@formerly(it="observations")
def observed_pairs(observations: Observations, more: Indices | None = None) -> Indices:
    """(2, n): each pair of points once, as and where it first occurs."""
    pairs = np.stack([observations.ends[[0, 1]], observations.ends[[0, 2]]], axis=2).reshape(2, -1)
    pairs = pairs if more is None else np.hstack([pairs, more])
    pairs = pairs[:, pairs[0] != pairs[1]]
    keys = pairs.min(axis=0) * (pairs.max(initial=0) + 1) + pairs.max(axis=0)
    return pairs[:, np.sort(np.unique(keys, return_index=True)[1])]


def ellipse_factor(confidence: float, dof: int | None) -> float:
    """From one sigma to the confidence: √χ²(2) for a known sigma, which a `dof` of None means, and
    √(2 F(2, dof)) for an estimated one."""
    if dof is None:
        return float(special.chdtri(2, 1 - confidence)) ** 0.5
    return float(2 * special.fdtri(2, dof, confidence)) ** 0.5
