"""How contours stand to each other: which is next to which, and which side is the higher."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.groups import quantiles_of
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.terrain.gridding.segments import Crossings, segments_of

LEAST_CROSSINGS = 50_000
AGREEMENT = 0.6  # of a line's neighbours, net, on which side is the higher
SAME = 1e-4  # of the range of the levels: what storing them may lose


@dataclass(frozen=True)
class Ladder:
    """Pairs of contours that follow each other on scan lines in x and y. Each pair stands twice,
    once from either line, and each array is (pairs,)."""

    levels: Floats  # (lines,)
    line: Indices
    side: Indices  # where the other lies: 1 on the left, −1 on the right
    other: Indices
    other_side: Indices
    weights: Floats  # less for a far pair, whose scan line may have left the data in between
    close: Mask  # whether they are nearer than half the line's length, if it is open

    @classmethod
    def of(cls, contours: Lines) -> Ladder:
        segments, owners = segments_of(contours)
        spacing = contours.steps().sum() / max(len(segments), LEAST_CROSSINGS) or 1.0
        lines, sides, gaps = [], [], []
        for axis in (0, 1):
            found = Crossings.of(segments / [spacing, spacing, 1], axis)
            order = np.lexsort([found.along, found.line])
            pairs = np.array([order[:-1], order[1:]])[:, np.diff(found.line[order]) == 0]
            pairs = pairs[:, np.not_equal(*owners[found.segment[pairs]])]
            gaps.append(np.diff(found.along[pairs], axis=0)[0])
            lines.append(owners[found.segment[pairs]])
            sides.append(np.where(found.left_ahead[pairs], 1, -1) * [[1], [-1]])
        line, side = np.hstack(lines), np.hstack(sides)
        both_ways = line.ravel(), side.ravel(), line[::-1].ravel(), side[::-1].ravel()
        gap = np.concatenate(gaps + gaps)
        weights = 1 / (1 + gap / (3 * np.median(gap) + 1e-9)) ** 2 if len(gap) else gap
        reaches = np.where(contours.closed, np.inf, contours.lengths() / spacing / 2)
        return cls(contours.firsts[:, 2], *both_ways, weights, gap < reaches[both_ways[0]])

    @cached_property
    def rises(self) -> Floats:
        """(pairs,): from the line to the other."""
        rises = self.levels[self.other] - self.levels[self.line]
        return (
            np.where(np.abs(rises) > SAME * np.ptp(self.levels), rises, 0) if len(rises) else rises
        )

    @cached_property
    def intervals(self) -> tuple[float, float]:
        """The usual step between neighbours, which a wrong level only widens, and a wider one that
        is still common; 0 without any."""
        steps = np.sort(np.abs(self.rises[self.rises != 0]))
        usual, wider = steps[[len(steps) // 3, 2 * len(steps) // 3]] if len(steps) else (0, 0)
        return float(usual), float(wider)

    @property
    def interval(self) -> float:
        return self.intervals[0]

    def steps(self) -> Floats:
        """(lines,): each line's wider steps to its neighbours, or else the interval."""
        rises = self.rises
        found = quantiles_of(
            self.line[rises != 0], np.abs(rises[rises != 0]), len(self.levels), 0.75
        )
        return np.where(np.isnan(found), self.interval, found)

    def rises_to_the_left(self) -> Floats:
        """(lines,): the step to the next level on each line's left; 0 where that is in doubt."""
        count, rises = len(self.levels), self.rises
        higher = np.sign(rises)  # the ground between the two, over the line
        uphill = np.zeros(count)
        for _ in range(3):
            votes = np.bincount(self.line, higher * self.side * self.weights, count)
            sure = np.abs(votes) > AGREEMENT * np.bincount(
                self.line, np.abs(higher) * self.weights, count
            )
            uphill = np.where(uphill == 0, sure * np.sign(votes), uphill)
            # Between lines of one level, as in a crater, the ground is on one side of both.
            higher = np.where(rises == 0, uphill[self.other] * self.other_side, higher)
        return uphill * self.steps()


def loose_ends(contours: Lines, within: float) -> Floats:
    """(n, 3): the ends that no contour of the same level goes on from."""
    open_lines = contours.take(~contours.closed)
    ends = np.concatenate([open_lines.firsts, open_lines.lasts])
    if not len(ends):
        return ends
    apart = np.column_stack(
        [ends[:, :2], 2 * within * np.unique(ends[:, 2], return_inverse=True)[1]]
    )
    return ends[nearest(apart, apart, 2)[0][:, 1] > within]
