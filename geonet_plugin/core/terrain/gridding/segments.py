"""Lines as loose straight segments, (segments, 2, 3): x, y and z of each start and end."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, ranges
from geonet_plugin.core.grid import Tile
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.terrain.interpolation.profiles import densified

NUDGE = np.array([1.31e-7, 0.73e-7, 0])  # so that no line passes exactly through a node


def segments_of(lines: Lines) -> tuple[Floats, Indices]:
    """The segments, and the line of each."""
    starts = np.delete(np.arange(len(lines.points)), lines.offsets[1:] - 1)
    return lines.points[starts[:, None] + np.arange(2)], lines.owners[starts]


def cut_up(lines: Lines, longest: float) -> Lines:
    """With more vertices, so that no segment is longer."""
    pieces = np.maximum(np.ceil(lines.steps() / longest), 1).astype(np.int64)
    cut = densified(lines, pieces)
    # A vertex keeps its own height, though the next has none.
    cut.points[np.cumsum(pieces) - pieces] = lines.points
    return cut


def spaced_out(lines: Lines, spacing: float) -> tuple[Floats, Indices]:
    """(n, 3) places about so far apart along the lines, at least one a line; and their lines."""
    steps, lengths = lines.steps(), lines.lengths()
    counts = np.maximum(np.rint(lengths / spacing), 1).astype(np.int64)
    owners = np.repeat(np.arange(len(lines)), counts)
    shares = (ranges(np.zeros_like(counts), counts) + 0.5) / counts[owners]
    steps[lines.offsets[1:] - 1] = spacing  # keeps a line's end apart from the next one's start
    run = np.cumsum(steps) - steps
    wanted = run[lines.offsets[:-1]][owners] + shares * lengths[owners]
    if not len(lines):
        return np.empty((0, 3)), owners
    return np.column_stack([np.interp(wanted, run, axis) for axis in lines.points.T]), owners


@dataclass(frozen=True)
class Crossings:
    """Where segments cross the rows of a lattice, or its columns. Each is (crossings,)."""

    segment: Indices
    line: Indices  # the number of the row or column
    along: Floats  # the other coordinate
    z: Floats
    left_ahead: Mask  # whether the segment's left is where `along` is greater

    @classmethod
    def of(cls, segments: Floats, axis: int) -> Crossings:
        """With the lines that run along `axis`: 0 for rows, 1 for columns."""
        start, end = np.floor(segments[:, :, 1 - axis] + NUDGE[1 - axis]).astype(np.int64).T
        counts = np.abs(end - start)
        segment = np.repeat(np.arange(len(segments)), counts)
        line = ranges(np.minimum(start, end) + 1, counts)
        first, last = np.moveaxis(segments[segment] + NUDGE, 1, 0)
        move = last - first
        share = (line - first[:, 1 - axis]) / move[:, 1 - axis]
        along, z = (first[:, i] + share * move[:, i] for i in (axis, 2))
        return cls(segment, line, along, z, (move[:, 1 - axis] > 0) == bool(axis))

    def within(self, shape: tuple[int, ...], axis: int) -> Crossings:
        """Those on the edges of a window's nodes, less its two outer rings."""
        across, along = shape[axis], shape[1 - axis]
        inside = (self.line >= 2) & (self.line < across - 2)
        kept = np.flatnonzero(inside & (self.along >= 2) & (self.along < along - 3))
        return Crossings(*(column[kept] for column in vars(self).values()))

    def edges(self, width: int, axis: int) -> tuple[Indices, Floats]:
        """The raveled node before each crossing, and the share of the edge from it."""
        before = np.floor(self.along).astype(np.int64)
        row, column = (before, self.line) if axis else (self.line, before)
        return row * width + column, self.along - before

    def places(self, axis: int) -> Floats:
        """(crossings, 3): x, y and z."""
        x, y = (self.line, self.along) if axis else (self.along, self.line)
        return np.column_stack([x, y, self.z])


class Finder:
    """Finds the rows whose places lie in a box."""

    def __init__(self, places: Floats) -> None:
        self._order = np.argsort(places[:, 1], kind="stable")
        self._x, self._y = places[self._order, 0], places[self._order, 1]

    def within(self, low: Floats, high: Floats) -> Indices:
        """`low` and `high` are the box's corners."""
        strip = slice(*np.searchsorted(self._y, [low[1], high[1]]))
        return self._order[strip][(self._x[strip] >= low[0]) & (self._x[strip] < high[0])]


def enclosed(segments: Floats, area: Tile) -> Mask:
    """(rows, columns): the nodes that the segments of some rings wind around."""
    (rows, columns), y = area, segments[:, :, 1]
    passing = (y.max(axis=1) >= rows.start - 1) & (y.min(axis=1) <= rows.stop)
    found = Crossings.of(segments[passing], 0)
    height, width = rows.stop - rows.start, columns.stop - columns.start + 1
    row = found.line - rows.start
    column = np.clip(np.ceil(found.along) - columns.start, 0, width - 1).astype(np.int64)
    kept = (row >= 0) & (row < height)
    turns = np.bincount((row * width + column)[kept], found.left_ahead[kept] - 0.5, height * width)
    return turns.reshape(height, width).cumsum(axis=1)[:, :-1] != 0
