"""Many polylines as one array of points, and the linking of loose parts into lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Array, Floats, Indices, Mask, Rows, offsets_of, ranges
from geonet_plugin.core.scipy_modules import csgraph, sparse


@dataclass(frozen=True)
class Lines:
    """Line i is points[offsets[i]:offsets[i + 1]]. A ring repeats its first point."""

    points: Array  # (points, 2 or 3): x, y and perhaps z
    offsets: Indices  # (lines + 1,)

    @classmethod
    def empty(cls) -> Lines:
        return cls(np.empty((0, 2)), np.zeros(1, np.int64))

    @classmethod
    def joined(cls, parts: Sequence[Lines]) -> Lines:
        counts = np.concatenate([part.counts for part in parts])
        return cls(np.concatenate([part.points for part in parts]), offsets_of(counts))

    def __len__(self) -> int:
        return len(self.offsets) - 1

    @property
    def counts(self) -> Indices:
        """The number of points in each line."""
        return np.diff(self.offsets)

    @property
    def owners(self) -> Indices:
        """The line of each point."""
        return np.repeat(np.arange(len(self)), self.counts)

    @property
    def firsts(self) -> Array:
        """Each line's first point."""
        return self.points[self.offsets[:-1]]

    @property
    def lasts(self) -> Array:
        """Each line's last point."""
        return self.points[self.offsets[1:] - 1]

    @property
    def closed(self) -> Mask:
        return (self.firsts == self.lasts).all(axis=1)

    def take(self, chosen: Rows) -> Lines:
        counts = self.counts[chosen]
        rows = ranges(self.offsets[:-1][chosen], counts)
        return Lines(self.points.take(rows, axis=0), offsets_of(counts))

    def keep_points(self, kept: Mask) -> Lines:
        """With the flagged points only. Every line stays."""
        dropped = np.flatnonzero(~kept)
        offsets = self.offsets - np.searchsorted(dropped, self.offsets)
        return Lines(self.points.compress(kept, axis=0), offsets)

    def reversed(self) -> Lines:
        """Each line backwards, in the same order of lines."""
        mirror = np.repeat(self.offsets[:-1] + self.offsets[1:] - 1, self.counts)
        return Lines(self.points.take(mirror - np.arange(len(mirror)), axis=0), self.offsets)

    def as_rings(self) -> Lines:
        """With each line's first point repeated at its end."""
        points = np.insert(self.points, self.offsets[1:], self.firsts, axis=0)
        return Lines(points, self.offsets + np.arange(len(self.offsets)))

    def steps(self) -> Floats:
        """The plan distance from each point to the next of its line; 0 for the last."""
        steps = np.zeros(len(self.points))
        x, y = np.diff(self.points[:, 0]), np.diff(self.points[:, 1])
        steps[:-1] = np.sqrt(x * x + y * y)
        steps[self.offsets[1:] - 1] = 0
        return steps

    def sums(self, values: Floats) -> Floats:
        """Each line's sum of a value per point."""
        return np.add.reduceat(values, self.offsets[:-1]) if len(self) else np.zeros(0)

    def lengths(self) -> Floats:
        """In plan, in the unit of the points."""
        return self.sums(self.steps())

    def areas(self) -> Floats:
        """Of rings, by the shoelace formula: positive where anticlockwise."""
        x, y = (self.points[:, i] - np.repeat(self.firsts[:, i], self.counts) for i in (0, 1))
        return self.sums(x * np.roll(y, -1) - np.roll(x, -1) * y) / 2


@dataclass(frozen=True)
class Polygons:
    """Polygon i is rings offsets[i] to offsets[i + 1]: its shell, then its holes."""

    rings: Lines
    offsets: Indices

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def oriented(self) -> Polygons:
        """With shells anticlockwise and holes clockwise."""
        rings, is_shell = self.rings, np.zeros(len(self.rings), bool)
        is_shell[self.offsets[:-1]] = True
        wrong = ((rings.areas() > 0) != is_shell)[rings.owners, None]
        return Polygons(
            Lines(np.where(wrong, rings.reversed().points, rings.points), rings.offsets),
            self.offsets,
        )


@dataclass(frozen=True)
class Chains:
    """Chain i is order[offsets[i]:offsets[i + 1]]."""

    order: Indices
    offsets: Indices
    closed: Mask

    @property
    def heads(self) -> Indices:
        """Each chain's first item."""
        return self.order[self.offsets[:-1]]

    @property
    def tails(self) -> Indices:
        """Each chain's last item."""
        return self.order[self.offsets[1:] - 1]

    def through(self, points: Floats) -> Lines:
        """The lines through one point per item."""
        order = np.insert(self.order, self.offsets[1:][self.closed], self.heads[self.closed])
        return Lines(points.take(order, axis=0), self.offsets + offsets_of(self.closed))


def link(following: Indices, sort_key: Indices | None = None) -> Chains:
    """Order items that each name their successor, or -1. Chains are sorted by their head's key."""
    count = len(following)
    if not count:
        return Chains(np.zeros(0, int), np.zeros(1, int), np.zeros(0, bool))
    followed = np.zeros(count + 1, bool)
    followed[following] = True
    items = np.arange(count, dtype=np.int32)
    last = following < 0
    successors = np.where(last, items, following).astype(np.int32)
    graph = sparse.csr_matrix(
        (np.ones(count), successors, np.arange(count + 1, dtype=np.int32)), (count, count)
    )
    total, labels = csgraph.connected_components(graph, directed=False)

    heads = np.empty(total, np.int32)
    heads[labels] = items  # a ring may start anywhere
    starts = np.flatnonzero(~followed[:count])
    heads[labels[starts]] = starts
    sequence = np.arange(total) if sort_key is None else np.argsort(sort_key[heads], kind="stable")

    # With each tail tied to the next chain's head, one search walks them all.
    next_head = np.empty_like(heads)
    next_head[sequence] = np.roll(heads[sequence], -1)
    tails = np.flatnonzero(last | (successors == heads[labels]))
    graph.indices[tails] = next_head[labels[tails]]
    order = csgraph.breadth_first_order(graph, heads[sequence[0]], return_predecessors=False)
    return Chains(order, offsets_of(np.bincount(labels)[sequence]), followed[heads[sequence]])


def lookup(keys: Indices, wanted: Indices) -> Indices:
    """The row of `keys` that holds each wanted key, or -1."""
    if not len(keys):
        return np.full(len(wanted), -1)
    order = np.argsort(keys)
    rows = order[np.minimum(np.searchsorted(keys[order], wanted), len(keys) - 1)]
    return np.where(keys[rows] == wanted, rows, -1)


def stitch(pieces: Lines, chains: Chains) -> Lines:
    """Join chained pieces, each of which starts on the point where the one before it ends."""
    repeated = np.ones(len(pieces), np.int64)
    repeated[chains.offsets[:-1]] = 0
    counts = pieces.counts[chains.order] - repeated
    rows = ranges(pieces.offsets[chains.order] + repeated, counts)
    return Lines(pieces.points.take(rows, axis=0), offsets_of(counts)[chains.offsets])
