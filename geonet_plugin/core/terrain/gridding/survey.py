"""What was surveyed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Rows, offsets_of, pair_keys, ranges
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.terrain.gridding.blanks import may_be_blank
from geonet_plugin.core.terrain.gridding.segments import spaced_out
from geonet_plugin.core.terrain.interpolation.profiles import stretches

KINDS = POINT, CONTOUR, BREAKLINE = range(3)  # of data with heights
LEVEL = 0.005  # a contour's z varies by no more


def no_lines() -> Lines:
    return Lines(np.empty((0, 3)), np.zeros(1, np.int64))


@dataclass(frozen=True)
class Marks:
    """Places with heights, and where each is from."""

    places: Floats  # (marks, 3)
    kinds: Indices  # (marks,) of the `KINDS`
    rows: Indices  # (marks,): the number of the point or line among its kind

    def __len__(self) -> int:
        return len(self.rows)

    @classmethod
    def joined(cls, parts: Sequence[Marks]) -> Marks:
        return cls(*map(np.concatenate, zip(*(vars(part).values() for part in parts))))

    def among(self, others: Marks) -> Mask:
        """(marks,): whether one of the others is from the same point or line."""
        own, theirs = (pair_keys(marks.rows, marks.kinds, len(KINDS)) for marks in (self, others))
        return np.isin(own, theirs)

    def take(self, chosen: Rows) -> Marks:
        return Marks(self.places[chosen], self.kinds[chosen], self.rows[chosen])


@dataclass(frozen=True)
class Survey:
    """All vertices are x, y and z, in one plane frame. z is NaN where the height is unknown."""

    points: Floats = field(default_factory=lambda: np.empty((0, 3)))
    contours: Lines = field(default_factory=no_lines)
    breaklines: Lines = field(default_factory=no_lines)
    streams: Lines = field(default_factory=no_lines)
    shores: Lines = field(default_factory=no_lines)  # anticlockwise, and clockwise around islands
    lakes: Indices = field(default_factory=lambda: np.zeros(0, int))  # of each shore, from 0

    @property
    def vertices(self) -> Floats:
        """(n, 3): of all kinds."""
        lines = self.contours, self.breaklines, self.streams, self.shores
        return np.concatenate([self.points, *(part.points for part in lines)])

    def moved(self, move: Callable[[Floats], Floats]) -> Survey:
        """`move` gives the new (n, 2) x and y of the old ones."""

        points = moved(Lines(self.points, np.array([0, len(self.points)])), move).points
        parts = self.contours, self.breaklines, self.streams, self.shores
        contours, breaklines, streams, shores = (moved(lines, move) for lines in parts)
        return Survey(points, contours, breaklines, streams, shores, self.lakes)

    def marks(self, spacing: float) -> Marks:
        """The points, and places with heights about so far apart on contours and breaklines."""
        parts: list[tuple[Floats, Indices]] = [(self.points, np.arange(len(self.points)))]
        parts += [spaced_out(lines, spacing) for lines in (self.contours, self.breaklines)]
        places, rows = map(np.concatenate, zip(*parts))
        marks = Marks(places, np.repeat(KINDS, [len(part[1]) for part in parts]), rows)
        return marks.take(~np.isnan(places[:, 2]))

    def without(self, marks: Marks) -> Survey:
        """The points, contours and breaklines of these marks lose their heights, and all keep their
        numbers. Of a breakline with a blank mark, only the blank vertices do."""
        points, contours, breaklines = (marks.take(marks.kinds == kind) for kind in KINDS)
        zeros = np.isin(
            self.breaklines.owners, breaklines.rows[may_be_blank(breaklines.places[:, 2])]
        )
        lost = np.isin(self.breaklines.owners, breaklines.rows)
        lost &= ~zeros | may_be_blank(self.breaklines.points[:, 2])
        on_contours = np.isin(self.contours.owners, contours.rows)
        return replace(
            self,
            points=_flattened(self.points, points.rows),
            contours=Lines(_flattened(self.contours.points, on_contours), self.contours.offsets),
            breaklines=Lines(_flattened(self.breaklines.points, lost), self.breaklines.offsets),
        )

    def within(self, low: Floats, high: Floats) -> Survey:
        """The points, and the stretches of contours and breaklines, between these two corners."""

        def inside(points: Floats) -> Mask:
            return np.all((points[:, :2] >= low) & (points[:, :2] <= high), axis=1)

        def cut(lines: Lines) -> Lines:
            firsts, counts = stretches(lines, inside(lines.points))
            return Lines(lines.points[ranges(firsts, counts)], offsets_of(counts))

        return Survey(self.points[inside(self.points)], cut(self.contours), cut(self.breaklines))


def moved(lines: Lines, move: Callable[[Floats], Floats]) -> Lines:
    """With the (n, 2) x and y that `move` gives for theirs."""
    return Lines(np.column_stack([move(lines.points[:, :2]), lines.points[:, 2]]), lines.offsets)


def _flattened(points: Floats, rows: Rows) -> Floats:
    points = points.copy()
    points[rows, 2] = np.nan
    return points
