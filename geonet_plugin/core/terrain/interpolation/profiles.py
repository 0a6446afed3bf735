"""Lines draped on the surface."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, offsets_of, ranges
from geonet_plugin.core.lines import Lines


def densified(lines: Lines, pieces: Floats | Indices) -> Lines:
    """With the segment from each point cut into so many equal pieces."""
    pieces = np.maximum(pieces, 1).astype(np.int64)
    pieces[lines.offsets[1:] - 1] = 1
    start = np.repeat(np.arange(len(pieces)), pieces)
    share = ranges(np.zeros_like(pieces), pieces) / pieces[start]
    moves = np.roll(lines.points, -1, axis=0) - lines.points
    return Lines(
        lines.points[start] + share[:, None] * moves[start], offsets_of(pieces)[lines.offsets]
    )


def chainages(lines: Lines, steps: Floats) -> Floats:
    """Each point's distance from the start of its line."""
    total = np.cumsum(steps) - steps
    return total - np.repeat(total[lines.offsets[:-1]], lines.counts)


def stretches(lines: Lines, known: Mask) -> tuple[Indices, Indices]:
    """The first point and the point count of each run of two or more known points."""
    joined = known & np.roll(known, -1)
    joined[lines.offsets[1:] - 1] = False
    first, last = np.flatnonzero(np.diff(joined, prepend=False)).reshape(-1, 2).T
    return first, last + 1 - first
