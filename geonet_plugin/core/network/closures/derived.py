"""Quantities computed from the observations, which carry their derivatives along."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Array, Floats, Indices, Matrix, Numbers
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.network.kinds import wrapped
from geonet_plugin.core.scipy_modules import sparse


@dataclass(frozen=True)
class Derived:
    """A value is NaN where something that it needs was not measured."""

    values: Floats
    gradients: Matrix  # a row for each value, a column for each observation

    @classmethod
    def joined(cls, *parts: Derived) -> Derived:
        values = np.concatenate([part.values for part in parts])
        return cls(values, sparse.vstack([part.gradients for part in parts], "csr"))

    def __len__(self) -> int:
        return len(self.values)

    def constant(self, values: Floats) -> Derived:
        """Values that depend on none of the same observations."""
        return Derived(values, sparse.csr_matrix((len(values), self.gradients.shape[1])))

    def __getitem__(self, rows: Array) -> Derived:
        """Row −1 is missing."""
        padded = Derived.joined(self, self.constant(np.array([np.nan])))
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        return Derived(padded.values[rows], padded.gradients[rows])

    def __add__(self, other: Derived | Numbers) -> Derived:
        if isinstance(other, Derived):
            return Derived(self.values + other.values, self.gradients + other.gradients)
        return Derived(self.values + other, self.gradients)

    def __sub__(self, other: Derived | Numbers) -> Derived:
        return self + other * -1

    def __mul__(self, other: Derived | Numbers) -> Derived:
        if isinstance(other, Derived):
            values = self.values * other.values
            return self._chained(values, other.values) + other._chained(0 * values, self.values)
        return self._chained(self.values * other, other)

    def __pow__(self, power: float) -> Derived:
        base = np.where(self.values > 0, self.values, np.nan)
        return self._chained(base**power, power * base ** (power - 1))

    def sin(self) -> Derived:
        return self._chained(np.sin(self.values), np.cos(self.values))

    def cos(self) -> Derived:
        return (self + np.pi / 2).sin()

    def arccos(self) -> Derived:
        cosine = self.values.clip(-1 + 1e-6, 1 - 1e-6)  # a blunder may spoil a triangle
        return self._chained(np.arccos(cosine), -((1 - cosine**2) ** -0.5))

    def log_size(self) -> Derived:
        """log|value|."""
        values = np.where(self.values != 0, self.values, np.nan)
        return self._chained(np.log(np.abs(values)), 1 / values)

    def wrapped(self) -> Derived:
        """Angles from −π to π."""
        return Derived(wrapped(self.values), self.gradients)

    def mapped(self, matrix: Matrix) -> Derived:
        """matrix · values."""
        return Derived(matrix @ self.values, (matrix @ self.gradients).tocsr())

    def sums(self, groups: Indices, count: int) -> Derived:
        """The sum of each of `count` groups, given the group of each value."""
        rows = np.arange(len(self))
        return self.mapped(
            sparse.csr_matrix((np.ones(len(rows)), (groups, rows)), (count, len(rows)))
        )

    def otherwise(self, other: Derived) -> Derived:
        """With the other's values where these are missing."""
        return Derived.joined(self, other)[np.arange(len(self)) + len(self) * np.isnan(self.values)]

    def _chained(self, values: Floats, slopes: Numbers) -> Derived:
        gradients = self.gradients.copy()
        gradients.data *= np.broadcast_to(slopes, len(self)).repeat(np.diff(gradients.indptr))
        return Derived(values, gradients)


def bearing_of(east: Derived, north: Derived) -> Derived:
    """In radians, clockwise from north."""
    squares = east.values**2 + north.values**2
    turning = east * (north.values / squares) - north * (east.values / squares)
    return Derived(np.arctan2(east.values, north.values), turning.gradients)


@dataclass(frozen=True)
class Closures:
    """Conditions of one kind."""

    kind: str
    misclosures: Derived  # in radians, metres, or as a ratio
    routes: Lines  # their one column is a point's number
    traverses: Floats | None = None  # (conditions, 4), as in `Misclosures`
