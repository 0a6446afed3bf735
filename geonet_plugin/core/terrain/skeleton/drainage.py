"""The drainage tree, which says how valleys join. It does not say which of them matter."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Array
from geonet_plugin.core.progress import Progress, part, reporting
from geonet_plugin.core.scipy_modules import csgraph, sparse
from geonet_plugin.core.terrain.skeleton.basins import (
    basins_of,
    edge_nodes,
    lowest_passes,
    shifted,
    spanning,
    strips,
)
from geonet_plugin.core.terrain.skeleton.ground import Ground

PULL = 2.5  # of bending contours, against the steepest way down
SLIGHT_BEND = 0.06  # per cell


@dataclass(frozen=True)
class Drainage:
    receivers: Array  # the next node downstream; an outlet's is itself
    areas: Array  # the nodes upstream, and the node itself

    @classmethod
    def of(cls, ground: Ground, progress: Progress) -> Drainage:
        z, edge = ground.routing, edge_nodes(ground.routing)
        receivers = _downhill(ground, part(progress, 0, 0.3))
        receivers[edge] = edge
        basins, floors = basins_of(receivers, z, part(progress, 0.3, 0.3))
        passes = lowest_passes(z, basins, None, part(progress, 0.3, 0.6))

        # Every closed basin spills over the lowest way to the edge, which is one more basin.
        outside, open_basins = len(floors), basins[edge]
        pairs = np.hstack([[open_basins, np.full(len(edge), outside)], passes.basins])
        used = spanning(pairs, outside + 1)
        tree = sparse.csr_matrix((np.ones(len(used)), tuple(pairs[:, used])), (outside + 1,) * 2)
        towards = csgraph.breadth_first_order(tree, outside, directed=False)[1]
        used = used[len(edge) :] - len(edge)
        spills = passes.take(used)
        source, target = np.where(
            towards[spills.basins[0]] == spills.basins[1], spills.nodes, spills.nodes[::-1]
        )
        while len(source):  # turn round the way from each pass down to its floor
            below = receivers[source]
            receivers[source] = target
            source, target = below[below != source], source[below != source]
        return cls(receivers, _areas(receivers, part(progress, 0.6, 1)))


def _downhill(ground: Ground, progress: Progress) -> Array:
    """Of the lower neighbours, the steepest, unless another lies where the contours bend more.

    The steepest alone would run straight along the grid beside an oblique valley.
    """
    width, z, bends = ground.routing.shape[1], ground.routing.ravel(), ground.bends.ravel()
    moves = np.array([-1 - 1j, -1j, 1 - 1j, -1, 1, -1 + 1j, 1j, 1 + 1j])
    steps = (moves.real + width * moves.imag).astype(np.int32)
    lengths = np.abs(ground.on_ground(moves)).astype(np.float32)[:, None]
    receivers = np.arange(len(z), dtype=np.int32)
    for strip in reporting(strips(ground.routing), progress):
        slopes = (z[strip] - np.array([z[shifted(strip, step)] for step in steps])) / lengths
        steepest = np.fmax.reduce(slopes, axis=0)
        theirs = np.array([bends[shifted(strip, step)] for step in steps])
        pull = (theirs - bends[strip]) / (np.ptp(theirs, axis=0) + SLIGHT_BEND) / lengths
        shares = slopes / np.maximum(steepest, 1e-30).clip(np.abs(slopes) * 1e-6)
        allowed = (shares > 0.25) | ((slopes == 0) & (steepest == 0) & (steps < 0)[:, None])
        choice = np.where(allowed, shares + PULL * pull, -np.inf).argmax(axis=0)
        receivers[strip] += steps[choice] * allowed.any(axis=0)
    return receivers


def _areas(receivers: Array, progress: Progress) -> Array:
    """By doubling: after each round a node has counted twice as many steps upstream."""
    count = len(receivers)
    ahead = np.append(receivers, np.int32(count))
    ahead[ahead == np.arange(count + 1, dtype=np.int32)] = count
    areas, done = np.ones(count + 1, np.float32), 0
    while ahead.min() < count:
        progress(1 - 0.85**done)
        areas += np.bincount(ahead, areas, count + 1)
        areas[count] = 0
        ahead, done = ahead[ahead], done + 1
    return areas[:-1]
