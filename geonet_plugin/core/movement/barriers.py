"""Faults across which the signal is uncorrelated.

Each place gets an angle for each fault: a quarter of the angle under which it sees that fault. The
angle jumps by 90° across the fault and is continuous elsewhere. The cosine of a difference of such
angles is a positive definite kernel, and so is its product with any covariance function.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, Mask, slices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.text import tr

MOST_FAULTS = 100
MOST_VERTICES = 3000
TAPER = 0.15  # of a fault's length: the jump dies away over this much at a free tip
CHUNK = 30_000  # values at a time, so that the temporaries stay in the processor's cache


@dataclass(frozen=True)
class Barriers:
    """The faults as segments in the horizon's plane, in metres."""

    horizon: Horizon
    starts: Complexes  # (segments,) east + i north
    ends: Complexes
    strengths: Floats  # (2, segments): the share of the jump at the start and at the end
    firsts: Indices  # the first segment of each fault

    @classmethod
    def of(cls, faults: Lines, free_tips: Mask, horizon: Horizon) -> Barriers:
        """`faults` hold (vertices, 3) positions. `free_tips`, (faults, 2), says of each first and
        last vertex whether the fault ends there and not on another."""
        if len(faults) > MOST_FAULTS or len(faults.points) > MOST_VERTICES:
            message = tr(
                "The barriers have {count:,} lines and {vertices:,} vertices, and at most {most} "
                "and {most_vertices:,} are taken. Keep the main faults, and simplify them."
            )
            limits = {"most": MOST_FAULTS, "most_vertices": MOST_VERTICES}
            raise InputError(
                message.format(count=len(faults), vertices=len(faults.points), **limits)
            )
        places, owners = horizon.places(faults.points), faults.owners
        steps = np.abs(np.diff(places, prepend=places[0])) * (np.diff(owners, prepend=-1) == 0)
        along = steps.cumsum() - steps.cumsum()[faults.offsets[:-1]][owners]
        share = along / along[faults.offsets[1:] - 1][owners]
        strengths = np.where(free_tips[owners], np.column_stack([share, 1 - share]) / TAPER, 1)
        strengths = strengths.min(axis=1).clip(max=1)
        rows = np.flatnonzero(steps > 0)
        firsts = np.searchsorted(owners[rows], np.arange(len(faults)))
        return cls(
            horizon, places[rows - 1], places[rows], strengths[np.array([rows - 1, rows])], firsts
        )

    def angles(self, positions: Floats) -> Floats:
        """(n, faults) in radians, at (n, 3) positions."""
        places = self.horizon.places(positions)
        angles = np.empty((len(positions), len(self.firsts)))
        (first, last), spans = self.strengths, self.ends - self.starts
        for rows in slices(len(places), CHUNK // len(spans)):
            # The integral of a strength that is linear along the segment, by the angle.
            along = (places[rows, None] - self.starts) / spans + 1e-12j
            ratio, strength = 1 - 1 / along, first + (last - first) * along
            seen = strength.real * np.angle(ratio) + strength.imag * np.log(np.abs(ratio))
            angles[rows] = np.add.reduceat(seen, self.firsts, axis=1) / 4
        return angles


def damp(matrix: Floats, one: Floats, other: Floats) -> None:
    """Multiplies (n, m) covariances in place by Π cos(one − other) over the faults, given the
    angles of their rows, (n, faults), and of their columns, (m, faults)."""
    for first, second in zip(one.T, other.T):
        turns = [np.column_stack([np.cos(angles), np.sin(angles)]) for angles in (first, second)]
        for rows in slices(len(matrix), 10 * CHUNK // matrix.shape[1]):
            matrix[rows] *= product(turns[0][rows], turns[1].T)
