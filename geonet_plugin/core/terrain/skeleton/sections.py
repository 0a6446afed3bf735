"""The relief across a line: how far the ground rises on its lower side."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Array, Complexes, Floats, Indices, Mask, batches
from geonet_plugin.core.progress import Progress, reporting
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.terrain.skeleton.branches import Branches
from geonet_plugin.core.terrain.skeleton.ground import Ground

DISTANCES = (1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32)  # in cells
REACH = 10  # relief farther off would admit lines so broad that noise decides where they run
NEAR = 2  # a line of nodes may miss the lowest point by this much
ASKEW = 0.1  # radians
EVENING = 16  # rounds of smoothing of the relief along a branch
BATCH = 100_000
SIDES = np.array([[1], [-1]], np.float32)


class Sections:
    """Cross sections of the ground. `areas` are the drainage's, for each raveled node."""

    def __init__(self, ground: Ground, areas: Floats) -> None:
        self._ground = ground
        self._areas = areas
        self._areas_around = ndimage.maximum_filter(areas.reshape(ground.heights.shape), 3)

    def along(self, branches: Branches, progress: Progress) -> Floats:
        """The relief at every node, evened out along its branch."""
        parts = reporting(batches(np.diff(branches.offsets), BATCH), progress)
        return np.concatenate([np.zeros(0), *(self._along(branches.take(some)) for some in parts)])

    def _along(self, branches: Branches) -> Floats:
        places = self._ground.places(branches.nodes).astype(np.complex64)
        directions, areas = branches.directions(places, 16), self._areas.take(branches.nodes)
        relief = self.relief(branches.smoothed(places, 2), directions, areas)
        return np.where(relief > 0, branches.smoothed(relief, EVENING), 0)

    def relief(self, places: Complexes, directions: Complexes, areas: Floats) -> Floats:
        """Walks out on both sides. A side ends where it falls below the line or meets a larger
        one, which keeps combs off slopes and twins off wide floors."""
        relief, rows = np.zeros(len(places)), np.arange(len(places))
        along, across = self._ground.units(directions), self._ground.units(directions, 1j)
        floor = self._ground.height(places)
        highest, going = np.zeros((2, len(places)), np.float32), np.ones((2, len(places)), bool)
        bowl = _Roundness(len(places))
        for distance in DISTANCES:
            sides = places + distance * SIDES * across
            rise = self._ground.height(sides) - floor
            axis = self._ground.height(places + distance * SIDES * along) - floor
            # On a steep line, a section a little askew would have one side falling.
            slack = ASKEW * np.nan_to_num(np.abs(axis[0] - axis[1])) / 2
            rise -= SIDES * np.clip(np.nan_to_num(rise[0] - rise[1]) / 2, -slack, slack)
            if distance > REACH:
                going[:] = False
            elif distance > NEAR:
                going &= (rise > 0) & (self._at(self._areas_around, sides) <= areas)
            else:
                going &= self._at(self._areas, sides) <= 2 * areas + 10
            highest = np.where(going, np.fmax(highest, rise), highest)
            counted = bowl.ruled_out(rows, distance, rise, axis)
            relief[rows[counted]] = highest.min(axis=0)[counted]

            # Only the lower side can still add to the relief.
            waiting = relief[rows] + self._ground.ripple < highest.min(axis=0)
            alive = (going & (highest <= highest[::-1])).any(axis=0) | waiting
            alive = np.flatnonzero(alive)
            if not len(alive):
                break
            state: list[Array] = [rows, places, along, across, floor, areas, highest, going]
            rows, places, along, across, floor, areas, highest, going = (
                column.take(alive, axis=-1) for column in state
            )
        return relief

    def _at(self, grid: Floats, places: Complexes) -> Floats:
        return grid.take(self._ground.nodes_at(places))


class _Roundness:
    """Every line down a bowl is the lowest in its section too, and is no valley.

    Follow the contour from a point of the section to the line's own axis. In a bowl it is a
    circle: it meets the axis less far upstream than the point is from the line, and at twice the
    distance about four times as far. In a valley one or the other fails.
    """

    def __init__(self, count: int) -> None:
        self._steps = np.array([0, *DISTANCES], np.float32)
        self._climb = np.zeros((len(self._steps), count), np.float32)  # the axis's highest so far
        self._upstream = np.full_like(self._climb, np.nan)

    def ruled_out(self, rows: Indices, distance: int, sides: Floats, axis: Floats) -> Mask:
        """`sides` and `axis` are the rises at `distance`, across and along; call in order."""
        now = DISTANCES.index(distance) + 1
        depth = np.where(np.isnan(sides), sides[::-1], sides).mean(axis=0)
        ahead = np.where(np.isnan(axis), np.abs(axis[::-1]), axis).max(axis=0)
        self._climb[now][rows] = top = np.fmax(self._climb[now - 1][rows], ahead)
        climb = self._climb[: now + 1].take(rows, axis=1)
        above = np.clip((climb < depth).sum(axis=0, dtype=np.int8), 1, now).astype(np.intp)
        at = above * len(rows) + np.arange(len(rows))
        low, high = climb.take(at - len(rows)), climb.take(at)
        share = (depth - low) / np.where(high > low, high - low, np.nan)
        self._upstream[now][rows] = upstream = (
            self._steps[above - 1] + share * np.diff(self._steps)[above - 1]
        )

        half = np.searchsorted(self._steps, distance / 2)
        growth = 1.15 * distance / self._steps[half] * (distance > 1)
        climbing = climb[half] < 0.75 * top
        not_circular = climbing & (upstream < growth * self._upstream[half][rows]) & (depth > 0)
        hollow_along = axis.mean(axis=0) > 0.6 * depth
        return ((depth > 1.05 * top) | not_circular) & ~hollow_along
