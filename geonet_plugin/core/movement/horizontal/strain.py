"""The velocity and its gradient at places, and the strain rates that follow from them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, modulo
from geonet_plugin.core.movement.horizontal.vectors import CHI2_95, chi_squares


@dataclass(frozen=True)
class Estimate:
    """ve and vn in mm/yr; εee, εnn and εen in nanostrain/yr, positive in extension; and the
    rotation in nrad/yr, positive anticlockwise. Each rate is a value and its standard deviation.

    >>> found = Estimate(np.array([[0, 0, 12.869, 3.709, -13.394, 0]]), np.zeros((1, 6, 6)))
    >>> np.round([found.greatest[0], found.least[0], np.degrees(found.azimuth[0]) - 90], 2).ravel()
    array([22.44, -5.87, 35.56])
    """

    means: Floats  # (n, 6)
    covariances: Floats  # (n, 6, 6)

    @classmethod
    def unknown(cls, count: int) -> Estimate:
        return cls(np.full((count, 6), np.nan), np.full((count, 6, 6), np.nan))

    @classmethod
    def joined(cls, parts: Sequence[Estimate]) -> Estimate:
        means, covariances = zip(*((part.means, part.covariances) for part in parts))
        return cls(np.concatenate(means), np.concatenate(covariances))

    def put(self, rows: Indices | Mask | slice, part: Estimate) -> None:
        self.means[rows], self.covariances[rows] = part.means, part.covariances

    def take(self, rows: Indices | Mask) -> Estimate:
        return Estimate(self.means[rows], self.covariances[rows])

    def turned(self, angles: Floats) -> Estimate:
        """In axes that are turned anticlockwise by (n,) radians."""
        cos, sin = np.cos(angles), np.sin(angles)
        turn = np.zeros((6, 6, len(angles)))
        turn[:2, :2], turn[5, 5] = [[cos, sin], [-sin, cos]], 1
        turn[2:5, 2:5] = [
            [cos**2, sin**2, 2 * cos * sin],
            [sin**2, cos**2, -2 * cos * sin],
            [-cos * sin, cos * sin, cos**2 - sin**2],
        ]
        half = np.einsum("ijn,jkn->ikn", turn, np.ascontiguousarray(self.covariances.T))
        return Estimate(
            np.einsum("ijn,nj->ni", turn, self.means), np.einsum("ikn,lkn->iln", half, turn).T
        )

    @property
    def velocities(self) -> Floats:
        return self.means[:, :2]

    @property
    def velocity_covariances(self) -> Floats:
        return self.covariances[:, :2, :2]

    @property
    def speed(self) -> tuple[Floats, Floats]:
        bearing = np.arctan2(self.means[:, 0], self.means[:, 1])
        return self._linear(np.sin(bearing), np.cos(bearing))

    def component(self, term: int) -> tuple[Floats, Floats]:
        """One of the six."""
        return self.means[:, term], np.sqrt(np.maximum(self.covariances[:, term, term], 0))

    @property
    def dilatation(self) -> tuple[Floats, Floats]:
        """εee + εnn."""
        return self._linear(1, 1, first=2)

    @property
    def shear(self) -> tuple[Floats, Floats]:
        """The greatest, as a tensor's: γ = √((εee − εnn)²/4 + εen²)."""
        return self._principal(0, 1)

    @property
    def greatest(self) -> tuple[Floats, Floats]:
        """ε1 = dilatation/2 + γ."""
        return self._principal(0.5, 1)

    @property
    def least(self) -> tuple[Floats, Floats]:
        """ε2 = dilatation/2 − γ."""
        return self._principal(0.5, -1)

    @property
    def invariant(self) -> tuple[Floats, Floats]:
        """The second: √(εee² + εnn² + 2εen²), which is √(dilatation²/2 + 2γ²)."""
        share = np.arctan2(self.dilatation[0] / 2, self.shear[0])
        return self._principal(np.sin(share) / np.sqrt(2), np.cos(share) * np.sqrt(2))

    @property
    def azimuth(self) -> tuple[Floats, Floats]:
        """Of ε1, clockwise from north, in radians from 0 to π. Its error is at most that of a
        direction drawn by lot."""
        cos, sin = np.cos(self._twice), np.sin(self._twice)
        across = self._linear(sin / 2, -sin / 2, cos, first=2)[1]
        error = across / np.maximum(2 * self.shear[0], 1e-100)
        return modulo(self._twice / 2, np.pi), np.minimum(error, np.pi / np.sqrt(12))

    @property
    def moving(self) -> Floats:
        """How far the velocity reaches from zero, as a share of its 95% ellipse."""
        return np.sqrt(chi_squares(self.velocities, self.velocity_covariances) / CHI2_95)

    @property
    def shearing(self) -> Floats:
        """The same for the two parts of the shear. γ against its own error would find shear in
        noise, since it cannot be negative."""
        parts = np.array([[0.5, -0.5, 0], [0, 0, 1]])
        spread = np.einsum(
            "ai,nib->nab", parts, np.einsum("nij,bj->nib", self.covariances[:, 2:5, 2:5], parts)
        )
        return np.sqrt(
            chi_squares(np.einsum("ai,ni->na", parts, self.means[:, 2:5]), spread) / CHI2_95
        )

    @property
    def _twice(self) -> Floats:
        """The azimuth of ε1."""
        return np.arctan2(2 * self.means[:, 4], self.means[:, 3] - self.means[:, 2])

    def _principal(self, area: Floats | float, shape: Floats | float) -> tuple[Floats, Floats]:
        """area · dilatation + shape · γ, which is linear while the axes stay as they are."""
        cos, sin = shape * np.cos(self._twice), shape * np.sin(self._twice)
        return self._linear(area - cos / 2, area + cos / 2, sin, first=2)

    def _linear(self, *factors: Floats | float, first: int = 0) -> tuple[Floats, Floats]:
        """The sum of the terms from the `first` on, each times its factor."""
        terms = slice(first, first + len(factors))
        weights = np.column_stack(np.broadcast_arrays(*factors, self.means[:, 0])[:-1])
        spread = np.einsum("nij,nj->ni", self.covariances[:, terms, terms], weights)
        variances = np.einsum("ni,ni->n", spread, weights)
        return np.einsum("ni,ni->n", weights, self.means[:, terms]), np.sqrt(variances.clip(0))


def mixture(means: Sequence[Floats], covariances: Sequence[Floats]) -> tuple[Floats, Floats]:
    """Of equally likely members, each (n, k) and (n, k, k): their disagreement is error too."""
    mean = np.mean(means, axis=0)
    apart = np.array(means) - mean
    between = np.einsum("mni,mnj->nij", apart, apart) / len(apart)
    return mean, np.mean(covariances, axis=0) + between
