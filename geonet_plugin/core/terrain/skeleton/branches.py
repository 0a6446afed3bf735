"""The drainage tree as branches: each runs from a head until it meets a larger one."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Array, Complexes, Floats, Indices, Rows, offsets_of, ranges
from geonet_plugin.core.terrain.skeleton.drainage import Drainage

LEAST_AREA = 3
LEAST_NODES = 6


@dataclass(frozen=True)
class Branches:
    """Branch i is nodes[offsets[i]:offsets[i + 1]], going downstream."""

    nodes: Indices
    offsets: Indices

    @classmethod
    def of(cls, drainage: Drainage) -> Branches:
        receivers, main = drainage.receivers, _main_donors(drainage)
        heads = np.flatnonzero((drainage.areas >= LEAST_AREA) & (main < 0))

        # All branches are walked together, a step a round.
        steps, counts = [], np.zeros(len(heads), np.int64)
        nodes, owners = heads.astype(np.int32), np.arange(len(heads), dtype=np.int32)
        while len(nodes):
            steps.append((nodes, owners))
            counts[owners] = len(steps)
            below = receivers[nodes]
            going = main[below] == nodes
            nodes, owners = below[going], owners[going]
        offsets = offsets_of(counts)
        ordered = np.empty(offsets[-1], np.int32)
        for step, (nodes, owners) in enumerate(steps):
            ordered[offsets[owners] + step] = nodes
        return cls(ordered, offsets).take(counts >= LEAST_NODES)

    def take(self, chosen: Rows) -> Branches:
        counts = np.diff(self.offsets)[chosen]
        return Branches(self.nodes[ranges(self.offsets[:-1][chosen], counts)], offsets_of(counts))

    @property
    def ends(self) -> Indices:
        """The first nodes, and the last."""
        return self.nodes[np.array([self.offsets[:-1], self.offsets[1:] - 1])]

    @cached_property
    def owners(self) -> Indices:
        """The branch of each entry of `nodes`."""
        return np.repeat(np.arange(len(self.offsets) - 1), np.diff(self.offsets))

    @property
    def steps_from_ends(self) -> Indices:
        """(2, entries): how far each entry of `nodes` is from its first node, and from its last."""
        rows = np.arange(len(self.nodes))
        return np.array(
            [rows - self.offsets[self.owners], self.offsets[self.owners + 1] - 1 - rows]
        )

    def reversed(self) -> Branches:
        """Each branch backwards."""
        return Branches(
            self.nodes[self.offsets[self.owners] + self.steps_from_ends[1]], self.offsets
        )

    def means(self, values: Array) -> Floats:
        """For each branch, of `values` that are given for every node."""
        return np.bincount(self.owners, values[self.nodes]) / np.diff(self.offsets)

    def smoothed(self, values: Array, rounds: int, free_ends: bool = False) -> Array:
        """By weights of 1, 2, 1, so many times. An end stays, or if free falls into line."""
        first, last = self.offsets[:-1], self.offsets[1:] - 1
        weights = np.full(len(values), 0.25, values.dtype)
        weights[first] = weights[last] = 0
        loose = (last - first > 3) & free_ends
        first, last, values = first[loose], last[loose], values.copy()
        for _ in range(rounds):
            values[1:-1] += np.diff(values, 2) * weights[1:-1]
            for end, inward in ((first, 1), (last, -1)):
                values[end] = 2 * values[end + inward] - values[end + 2 * inward]
        return values

    def faired(self, places: Complexes, rounds: int) -> Complexes:
        """Smoothed without cutting the bends: what was lost is smoothed too, and put back."""
        smooth = self.smoothed(places, rounds, free_ends=True)
        return smooth + self.smoothed(places - smooth, rounds, free_ends=True)

    def directions(self, places: Complexes, rounds: int) -> Complexes:
        """Downstream along the faired line at each of its places, of no particular length."""
        faired = self.faired(places, rounds)
        rows = np.arange(len(places))
        ahead = np.minimum(rows + 1, self.offsets[self.owners + 1] - 1)
        return faired[ahead] - faired[np.maximum(rows - 1, self.offsets[self.owners])]


def _main_donors(drainage: Drainage) -> Indices:
    """Of the nodes that drain into each, the one of the largest area; -1 if all are too small."""
    receivers, areas = drainage.receivers, drainage.areas
    main = np.full(len(areas), -1, np.int32)
    rivals = np.flatnonzero(areas >= LEAST_AREA)
    rivals = rivals[receivers[rivals] != rivals]
    while len(rivals):  # at most eight rounds, one for each neighbour
        below = receivers[rivals]
        main[below] = rivals
        rivals = rivals[areas[rivals] > areas[main[below]]]
    return main
