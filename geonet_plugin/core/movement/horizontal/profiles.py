"""Velocities along a line: how far along it each place lies, and their parts along and across."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.movement.horizon import horizons
from geonet_plugin.core.neighbours import nearest


@dataclass(frozen=True)
class Swath:
    """Places beside a track, in their order along it."""

    rows: Indices
    distances: Floats  # (n,) metres from the track's start
    offsets: Floats  # (n,) metres to its left
    directions: Floats  # (n, 2): the track's there, as a unit vector of east and north

    def split(self, velocities: Floats, covariances: Floats) -> tuple[Floats, Floats]:
        """(n, 2) parts along the track and to its left, and their standard deviations, from (n, 2)
        east and north and their (n, 2, 2) covariances."""
        east, north = self.directions.T
        turn = np.array([[east, north], [-north, east]])
        variances = np.einsum("ain,nij,ajn->na", turn, covariances, turn)
        return np.einsum("ain,ni->na", turn, velocities), np.sqrt(variances.clip(0))


@dataclass(frozen=True)
class Track:
    positions: Floats  # (vertices, 3) metres, so close that each step is straight; none repeats

    @cached_property
    def distances(self) -> Floats:
        """(vertices,) metres from the start."""
        return np.r_[0, np.linalg.norm(np.diff(self.positions, axis=0), axis=1).cumsum()]

    @property
    def length(self) -> float:
        return float(self.distances[-1])

    @property
    def whole(self) -> Swath:
        """Of its own vertices."""
        rows = np.arange(len(self.positions))
        return Swath(rows, self.distances, 0.0 * rows, self._directions(self.positions, rows))

    def swath(self, positions: Floats, width: float) -> Swath:
        """Those of (n, 3) positions within half the `width` of it, and not beyond its ends."""
        vertices = nearest(self.positions, positions, 1)[1][:, 0]
        chords = positions - self.positions[vertices]
        along = np.einsum("nk,nk->n", chords, self._tangents[vertices])
        left = np.cross(horizons(self.positions)[:, 2], self._tangents)[vertices]
        aside = np.sqrt(np.maximum((chords**2).sum(axis=1) - along**2, 0))
        offsets, distances = (
            np.copysign(aside, (chords * left).sum(axis=1)),
            self.distances[vertices] + along,
        )
        slack = 1e-6 * self.length  # a line is often snapped to stations
        within = (np.abs(distances - self.length / 2) <= self.length / 2 + slack) & (
            np.linalg.norm(chords, axis=1) <= np.hypot(width / 2, np.diff(self.distances).max() / 2)
        )
        rows = np.flatnonzero(within & (aside <= width / 2))
        rows = rows[np.argsort(distances[rows], kind="stable")]
        directions = self._directions(positions[rows], vertices[rows])
        return Swath(rows, distances[rows].clip(0, self.length), offsets[rows], directions)

    @cached_property
    def _tangents(self) -> Floats:
        """(vertices, 3): of the step from each, and for the last of the step to it."""
        steps = np.diff(self.positions, axis=0) / np.diff(self.distances)[:, None]
        return np.concatenate([steps, steps[-1:]])

    def _directions(self, positions: Floats, vertices: Indices) -> Floats:
        flat = np.einsum("nak,nk->na", horizons(positions)[:, :2], self._tangents[vertices])
        return flat / np.hypot(*flat.T)[:, None]
