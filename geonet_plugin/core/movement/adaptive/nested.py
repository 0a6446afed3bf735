"""A covariance of two parts: a steady one, and a local one whose amplitude varies over the map."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.movement.covariance import JITTER, Covariance, Function
from geonet_plugin.core.movement.predicting.local import shuffled
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.scipy_modules import spatial
from geonet_plugin.core.text import tr

STATIONS_A_BUMP = 6
MOST_BUMPS = 150
MOST_CANDIDATES = 20_000
FINE_TO_A_BROAD = 5  # bumps


def _logarithmic(r: Floats) -> Floats:
    # ln(w) / (w − 1) is as exact as with log1p, and three times as fast.
    w = 1 + np.maximum(1 / (r * r + 1e-30), 1e-15)
    return 1 - np.log(w) / (w - 1)


def _logarithmic_stretch(r: Floats) -> Floats:
    return 2 * (1 / (1 + r * r) - _logarithmic(r))


# As smooth as a thin plate, between the exponential and the second-order Markov function. It is
# positive definite, because t ln(1 + 1/t) is a Bernstein function.
LOGARITHMIC = Function(
    tr("logarithmic"),
    "1 − r² ln(1 + 1/r²)",
    _logarithmic,
    _logarithmic_stretch,
    0.6308348019219585,
    "logarithmic",
)


@dataclass(frozen=True)
class Nested(Covariance):
    """C(p, q) = steady(d) + a(p) a(q) local(d), which is positive definite for any amplitude a.

    The inherited terms are those of the steady part, of the noise and of the anisotropy.
    """

    local: Covariance = None  # type: ignore[assignment]  # required, but it follows defaults
    varying: Callable[[Floats], Floats] | None = None  # gives `scales`; None: nothing varies

    def scales(self, positions: Floats) -> Floats:
        return self.varying(positions) if self.varying else super().scales(positions)

    def between(self, distance: Floats, one: Floats, other: Floats) -> Floats:
        local = self.local.signal(distance)
        if self.varying:
            local *= one
            local *= other
        local += self.signal(distance)
        return local

    def variances(self, amplitudes: Floats) -> Floats:
        return self.variance + (1 + JITTER) * self.local.variance * amplitudes**2

    def with_shorter_local(self) -> Nested:
        """The same covariance, if nothing varies yet, with the shorter part as the local one."""
        if self.local.half_length <= self.half_length:
            return self
        names = ("function", "variance", "half_length")
        long, short = ({name: getattr(one, name) for name in names} for one in (self.local, self))
        return replace(self, **long, local=replace(self.local, **short))


@dataclass(frozen=True)
class Bumps:
    """A logarithm of the amplitude that is a weighted sum of fine and broad Gaussian bumps."""

    levels: tuple[tuple[Floats, float], ...]  # (bumps, 3) centres and their width, in metres
    weights: Floats  # (bumps of all levels,)
    noisy: bool  # whether the noise's standard deviation follows the amplitude

    @classmethod
    def over(cls, stations: Stations, noisy: bool) -> Bumps:
        """Spread evenly over the stations, all of weight 0."""
        fine = int(np.clip(len(stations) // STATIONS_A_BUMP, 1, MOST_BUMPS))
        rows, radii = spread_out(stations, fine)
        counts = len(rows), max(len(rows) // FINE_TO_A_BROAD, 1)
        levels = tuple((stations.positions[rows[:n]], float(radii[n - 1])) for n in counts)
        return cls(levels, np.zeros(sum(counts)), noisy)

    def design(self, positions: Floats) -> Floats:
        """(n, bumps). A row has a length near 1 among the stations, and of 0 far from them."""
        levels = []
        for centres, width in self.levels:
            squares = spatial.distance.cdist(positions, centres, "sqeuclidean")
            bumps = np.exp(np.maximum(squares * (-0.5 / width**2), -60))
            levels.append(bumps / np.sqrt(2 * np.einsum("ij,ij->i", bumps, bumps) + 0.6)[:, None])
        return np.hstack(levels)

    def __call__(self, positions: Floats) -> Floats:
        """As `Covariance.scales`."""
        logs = np.einsum("ij,j->i", self.design(positions), self.weights)
        return np.exp([logs, 2 * self.noisy * logs])


def spread_out(stations: Stations, count: int) -> tuple[Indices, Floats]:
    """At most `count` rows, each the farthest from those before it; and after each, how many metres
    from them the farthest station lies."""
    order = shuffled(stations)[:MOST_CANDIDATES]
    positions = stations.positions[order]

    def away_from(position: Floats) -> Floats:
        return spatial.distance.cdist(position[None], positions)[0]

    rows, radii = [int(away_from(positions.mean(axis=0)).argmin())], []
    away = away_from(positions[rows[0]])
    while len(rows) < count and away.any():
        radii.append(away.max())
        rows.append(int(away.argmax()))
        away = np.minimum(away, away_from(positions[rows[-1]]))
    return order[rows], np.r_[radii, away.max() or radii[-1]]
