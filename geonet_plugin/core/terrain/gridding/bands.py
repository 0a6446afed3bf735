"""The ground between contours: inside their levels, and without terraces.

A plate through bent contours flattens along them, since a small slope makes their bends cheap. But
rough ground that stayed so close to a level would have crossed it. So each node is pushed off the
levels of its band by a logarithmic barrier, as strongly as the ground around is rough, and no
farther than to an even slope between the contours.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.linear.multilevel import blurred
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.terrain.gridding.segments import Crossings
from geonet_plugin.core.terrain.interpolation.flats import widened

PUSH = 12.0  # more makes steps at the contours, less leaves terraces
SLACK = 0.05  # of the interval: a spot height farther outside its band overrules the contours
CLEARANCE = 1e-4  # of the interval: a node exactly on a level would draw a contour
LEEWAY = 1.5  # cells by which the next contour counts as nearer, as it may be in fact


@dataclass(frozen=True)
class Bands:
    """Each is (rows, columns)."""

    level: Floats  # of the nearest contour
    rise: Floats  # from it to the band's other level
    even: Floats  # the share of that rise on an even slope
    trust: Floats  # from 1, to 0 where the band is unknown or other data contradict it

    @classmethod
    def of(
        cls,
        crossings: list[Crossings],
        rises: Floats,
        ends: Floats,
        others: Floats,
        shape: tuple[int, int],
    ) -> Bands:
        """`crossings` are the contours' with the rows and the columns, `rises` those to the left of
        each segment. The contours' loose `ends` and the `others` heights are (n, 3)."""
        gap, level, rise = _beside(crossings, rises, shape)
        rise[widened(_marked(ends, shape))] = 0
        distance, (rows, columns) = ndimage.distance_transform_edt(
            np.isinf(gap), return_indices=True
        )
        seeds = rows * shape[1] + columns
        distance, level, rise = distance + gap.take(seeds), level.take(seeds), rise.take(seeds)

        halfway = np.zeros(shape, bool)
        halfway[:, 1:] = level[:, 1:] != level[:, :-1]
        halfway[1:] |= level[1:] != level[:-1]
        even = distance / (distance + np.maximum(_distances(halfway) - LEEWAY, 1e-9)) / 2

        nodes = _nodes(others, shape)
        over = others[:, 2] - level.take(nodes) - rise.take(nodes) / 2
        steps = np.abs(rise.take(nodes))
        # Beside a contour, the nearest node may lie across it.
        outside = np.abs(over) > np.where(distance.take(nodes) < 1.5, 1.5, 0.5 + SLACK) * steps
        doubts = _marked(others[outside & (steps > 0)], shape)
        trust = np.clip(_distances(doubts) / (distance + 1) / 2 - 1, 0, 1)
        return cls(level, np.where(rise == 0, 1, rise), even, trust * (rise != 0))

    def barrier(self, heights: Floats, curvatures: Floats) -> tuple[Floats, Floats]:
        """(rows, columns) springs and their rests: one step of Newton's from these heights, whose
        second derivatives are the (3, rows, columns) `curvatures`."""
        xx, yy, xy = (part - blurred(part, 2) for part in curvatures)  # a smooth hill is not rough
        roughness = blurred(xx * xx + yy * yy + 2 * xy * xy, 2)
        slope = blurred(np.hypot(*np.gradient(heights)).astype(np.float32), 2)
        margin = slope / np.abs(self.rise) + CLEARANCE
        share = np.clip((heights - self.level) / self.rise, 0, 1)
        near, far = 1 / (share + margin), 1 / (1 - share + margin)
        firmness = near * near + far * far
        step = (near - far) / firmness
        share += np.clip(self.even - share, np.minimum(step, 0), np.maximum(step, 0))
        springs = PUSH * self.trust * roughness * firmness / self.rise**2
        return np.minimum(springs, 10), self.level + share * self.rise

    def confined(self, heights: Floats) -> Floats:
        share = (heights - self.level) / self.rise
        excess = share - np.clip(share, CLEARANCE, 1 - CLEARANCE)
        return heights - self.trust * excess * self.rise


def _beside(
    crossings: list[Crossings], rises: Floats, shape: tuple[int, int]
) -> tuple[Floats, Floats, Floats]:
    """For the nodes of crossed edges: how far the nearest crossing is (elsewhere infinite), its
    level, and the rise on the node's side."""
    parts = []
    for axis, found in enumerate(crossings):
        nodes, shares = found.edges(shape[1], axis)
        ahead = np.where(found.left_ahead, 1, -1) * rises[found.segment]
        after = nodes + (shape[1] if axis else 1)
        parts += [(nodes, shares, found.z, -ahead), (after, 1 - shares, found.z, ahead)]
    nodes, *columns = (np.concatenate(column) for column in zip(*parts))
    order = np.argsort(-columns[0])  # of repeated assignments the last holds
    gap, level, rise = grids = np.full(shape, np.inf), np.zeros(shape), np.zeros(shape)
    for grid, column in zip(grids, columns):
        grid.put(nodes[order], column[order])
    return gap, level, rise


def _nodes(places: Floats, shape: tuple[int, int]) -> Indices:
    columns, rows = np.rint(places[:, :2]).astype(np.intp).T
    return np.ravel_multi_index((rows, columns), shape, mode="clip")


def _marked(places: Floats, shape: tuple[int, int]) -> Mask:
    marked = np.zeros(shape, bool)
    marked.put(_nodes(places, shape), True)
    return marked


def _distances(marked: Mask) -> Floats:
    """To the nearest marked node; far without any."""
    return ndimage.distance_transform_edt(~marked) if marked.any() else np.full(marked.shape, 1e9)
