"""Measured values at places."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Array, Floats, Indices, Mask, Texts, Tree
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.scipy_modules import spatial


@dataclass(frozen=True)
class Stations:
    """Columns of n rows. Values and sigmas share a unit, which for velocities is mm/yr."""

    ids: Texts
    positions: Floats  # (n, 3) metres: geocentric, or a local grid with zeros last
    values: Floats
    sigmas: Floats  # stated standard deviations; zeros where the source states none at all
    # 0, or 1 for the second source; None gives all 0.
    sources: Indices = None  # type: ignore[assignment]
    shared: Floats | None = None  # (n, n): the stated covariances, with zeros on the diagonal

    def __post_init__(self) -> None:
        if self.sources is None:
            object.__setattr__(self, "sources", np.zeros(len(self.values), int))

    def __len__(self) -> int:
        return len(self.values)

    def take(self, rows: Indices | Mask) -> Stations:
        columns: list[Array] = [self.ids, self.positions, self.values, self.sigmas, self.sources]
        shared = None if self.shared is None else self.shared[np.ix_(rows, rows)]
        return replace(Stations(*(column[rows] for column in columns)), shared=shared)

    def with_covariance(self, matrix: Floats) -> Stations:
        """With the (n, n) covariance of the values in place of the sigmas. It is overwritten."""
        sigmas = np.sqrt(matrix.diagonal().clip(0))
        np.fill_diagonal(matrix, 0)
        return replace(self, sigmas=sigmas, shared=matrix)

    def with_second(self, second: Stations) -> Stations:
        """These followed by those of a second source, whose errors are independent."""
        names = ("ids", "positions", "values", "sigmas")
        columns = {
            name: np.concatenate([getattr(self, name), getattr(second, name)]) for name in names
        }
        shared = None if self.shared is None else np.pad(self.shared, (0, len(second)))
        return Stations(
            **columns, sources=np.repeat([0, 1], [len(self), len(second)]), shared=shared
        )

    @cached_property
    def tree(self) -> Tree:
        return spatial.cKDTree(self.positions)

    @cached_property
    def diameter(self) -> float:
        """Twice the distance from the centre to the farthest station, in metres."""
        centred = self.positions - self.positions.mean(axis=0)
        return 2 * float(np.linalg.norm(centred, axis=1).max())

    @cached_property
    def gaps(self) -> Floats:
        """The distance from each distinct place to the nearest other one, in metres."""
        places = np.unique(self.positions.round(3), axis=0)
        return nearest(places, places, 2)[0][:, 1]

    def distance_from(self, positions: Floats) -> Floats:
        """(n,) metres from each of (n, 3) positions to its nearest station."""
        return np.asarray(self.tree.query(positions)[0])

    def neighbours(self, rows: Indices, count: int) -> Indices:
        """(rows, count): the nearest other stations of each, or as many as there are."""
        ranks = list(range(1, min(count + 2, len(self) + 1)))
        found = np.asarray(self.tree.query(self.positions[rows], ranks)[1])
        # Among stations of one place, the first found need not be the one that asks.
        others = np.argsort(found == rows[:, None], axis=1, kind="stable")[:, :-1]
        return np.take_along_axis(found, others, axis=1)

    @property
    def reach(self) -> float:
        """How many metres from a station a map should go: enough to close the usual holes."""
        return max(1.5 * float(np.percentile(self.gaps, 95)), self.diameter / 15)
