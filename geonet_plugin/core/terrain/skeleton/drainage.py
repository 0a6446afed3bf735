"""The drainage tree, which says how valleys join. It does not say which of them matter."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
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
    """Both arrays run over the raveled nodes. Every way ends at the edge of the data, or a sink."""

    receivers: Indices  # the next node downstream; an outlet's is itself
    areas: Floats  # the nodes upstream, and the node itself

    @classmethod
    def of(cls, ground: Ground, progress: Progress, sinks: Indices | None = None) -> Drainage:
        z, edge = ground.routing, edge_nodes(ground.routing)
        if sinks is not None:
            edge = np.union1d(edge, sinks[~np.isnan(z.take(sinks))])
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


def _downhill(ground: Ground, progress: Progress) -> Indices:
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


def _areas(receivers: Indices, progress: Progress) -> Floats:
    """From the heads down: a node passes its area on once it has had those of all its donors."""
    count = len(receivers)
    waiting = np.bincount(receivers, minlength=count).astype(np.int8)  # an outlet, for itself too
    areas, turn = np.ones(count, np.int32), np.zeros(count, np.int32)
    ready, done = np.flatnonzero(waiting == 0), 0
    while len(ready):
        progress(done / count)
        below = receivers[ready]
        # Of the donors of one node, one goes now and the others in later rounds.
        turn[below] = ready
        now = turn[below] == ready
        below = below[now]
        areas[below] += areas[ready[now]]
        waiting[below] -= 1
        ready, done = np.concatenate([ready[~now], below[waiting[below] == 0]]), done + len(below)
    return areas.astype(np.float32)
