"""Velocities along a line: how far along it each place lies, and their parts along and across."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.movement.horizon import horizons
from geonet_plugin.core.neighbours import nearest

SLACK = 1e-5  # of the length, beyond each end: a line is often snapped to stations
BEND = np.radians(3)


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
        vertices, last = nearest(self.positions, positions, 1)[1][:, 0], len(self.positions) - 2
        # The foot lies on one of the two steps at the nearest vertex.
        steps = np.array([vertices - 1, vertices]).clip(0, last)
        chords, tangents = positions - self.positions[steps], self._tangents[steps]
        along = (chords * tangents).sum(axis=2)
        within = along.clip(0, np.diff(self.distances)[steps])
        aside = chords - within[..., None] * tangents
        nearer = np.linalg.norm(aside, axis=2).argmin(axis=0), np.arange(len(positions))
        steps, along, within, aside = steps[nearer], along[nearer], within[nearer], aside[nearer]
        left = np.cross(self.positions[steps], self._tangents[steps])
        offsets = np.copysign(np.linalg.norm(aside, axis=1), (aside * left).sum(axis=1))
        distances = self.distances[steps] + within
        beyond = np.where(steps == 0, within - along, 0), np.where(steps == last, along - within, 0)
        inside = np.maximum(*beyond) <= SLACK * self.length
        rows = np.flatnonzero(inside & (np.abs(offsets) <= width / 2))
        rows = rows[np.argsort(distances[rows], kind="stable")]
        directions = self._directions(positions[rows], steps[rows])
        return Swath(rows, distances[rows], offsets[rows], directions)

    @property
    def bends(self) -> Floats:
        """The distances at which it turns sharply, and the parts of a velocity jump."""
        turns = np.linalg.norm(np.diff(self._tangents, axis=0), axis=1)
        return self.distances[1:][turns > BEND]

    @cached_property
    def _tangents(self) -> Floats:
        """(vertices, 3): of the step from each, and for the last of the step to it."""
        steps = np.diff(self.positions, axis=0) / np.diff(self.distances)[:, None]
        return np.concatenate([steps, steps[-1:]])

    def _directions(self, positions: Floats, vertices: Indices) -> Floats:
        flat = np.einsum("nak,nk->na", horizons(positions)[:, :2], self._tangents[vertices])
        return flat / np.hypot(*flat.T)[:, None]
