"""Gradients of velocity, from the differences across a star of four arms."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.geodesy import geocentric
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.horizon import horizons
from geonet_plugin.core.movement.horizontal.kernel import Sites
from geonet_plugin.core.movement.horizontal.poles import NANO

RADIUS = 6371e3
JUMP = 0.1  # radians of a fault's angle; a whole jump is π/2
# From the gradient's entries ∂ve/∂e, ∂ve/∂n, ∂vn/∂e and ∂vn/∂n to εee, εnn, εen and the rotation.
STRAIN = np.array([[1, 0, 0, 0], [0, 0, 0, 1], [0, 0.5, 0.5, 0], [0, -0.5, 0.5, 0]])


def under_normals(normals: Floats) -> Floats:
    """The (..., 3) positions on the ellipsoid at which these directions are up."""
    x, y, z = np.moveaxis(normals, -1, 0)
    return geocentric(np.arctan2(y, x), np.arctan2(z, np.hypot(x, y)))


def moved(positions: Floats, offsets: Floats) -> Floats:
    """(..., n, 3): (n, 3) positions after (..., n, 2) metres east and north, on great circles."""
    axes = horizons(positions)
    return under_normals(axes[:, 2] + np.einsum("...na,nak->...nk", offsets / RADIUS, axes[:, :2]))


@dataclass(frozen=True)
class Stars:
    """Each has a centre, and two pairs of opposite ends. Stars may share their sites."""

    sites: Sites
    rows: Indices  # (stars, 5) of the sites: the centre, east, west, north and south

    @classmethod
    def around(cls, positions: Floats, arm: float, barriers: Barriers | None) -> Stars:
        """With arms of so many metres to the east and the north of (n, 3) positions."""
        offsets = arm * np.array([[1, 0], [-1, 0], [0, 1], [0, -1]])[:, None] + 0 * positions[:, :2]
        points = np.concatenate([positions, *moved(positions, offsets)])
        return cls.of(points, np.arange(len(points)).reshape(5, -1).T, barriers)

    @classmethod
    def of(cls, points: Floats, rows: Indices, barriers: Barriers | None) -> Stars:
        """An end beyond a fault gets a site of its own, on which the field of the centre's side
        goes on: slip on the fault is no strain of the ground."""
        sites = Sites.at(points, barriers)
        centres = sites.angles[rows[:, :1]]
        changes = sites.angles[rows[:, 1:]] - centres
        mirrored = -changes[:, [1, 0, 3, 2]]
        jumps = np.abs(changes) > np.abs(mirrored) + JUMP
        stars, ends = np.nonzero(jumps.any(axis=2))
        if not len(stars):
            return cls(sites, rows)
        own = (centres + np.where(jumps, mirrored, changes))[stars, ends]
        copied = sites.take(np.r_[np.arange(len(sites)), rows[stars, 1 + ends]])
        rows = rows.copy()
        rows[stars, 1 + ends] = len(sites) + np.arange(len(stars))
        return cls(replace(copied, angles=np.concatenate([sites.angles, own])), rows)

    def gradients(self) -> Floats:
        """(stars, 2, 2, 4, 2): from east and north in mm/yr at the four ends to ∂v/∂x in 10⁻⁹/yr.

        The ends' velocities are differenced in space, so the turning of east and north from one
        to the other needs no term of its own.
        """
        axes, ends = self.sites.axes[self.rows][:, :, :2], self.sites.positions[self.rows[:, 1:]]
        spans = np.einsum("spk,sxk->sxp", ends[:, ::2] - ends[:, 1::2], axes[:, 0])
        slopes = NANO * np.linalg.inv(spans).repeat(2, axis=1) * np.array([1, -1, 1, -1])[:, None]
        return np.einsum("svk,seck,sex->svxec", axes[:, 0], axes[:, 1:], slopes)

    def functionals(self) -> Floats:
        """(stars, 6, 5, 2): from the velocities at all five to the six terms of an `Estimate`."""
        functionals = np.zeros((len(self.rows), 6, 5, 2))
        functionals[:, :2, 0] = np.eye(2)
        gradients = self.gradients().reshape(-1, 4, 4, 2)
        functionals[:, 2:, 1:] = np.einsum("tg,sgec->stec", STRAIN, gradients)
        return functionals
