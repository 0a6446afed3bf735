"""Likely blunders in a survey, found from the data around each, without any surface."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Matrix, Tree, slices
from geonet_plugin.core.groups import best_of_each
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.parallel import in_parallel
from geonet_plugin.core.progress import Progress, reporting
from geonet_plugin.core.scipy_modules import sparse, spatial
from geonet_plugin.core.terrain.gridding.blanks import (
    NEIGHBOURS,
    far_from,
    heights_around,
    may_be_blank,
)
from geonet_plugin.core.terrain.gridding.ladder import Ladder
from geonet_plugin.core.terrain.gridding.meetings import Meetings
from geonet_plugin.core.terrain.gridding.survey import (
    BREAKLINE,
    CONTOUR,
    KINDS,
    POINT,
    Marks,
    Survey,
)

FAULTS = ZERO, SPIKE, LEVEL, CROSSING = range(4)
SPIKE_SIGMAS = 9.0  # terrain has heavy tails
ZERO_SPREADS = 0.4  # of the heights around: exactly 0 is itself a sign
LEAST_FAULT = 0.1  # in the unit of the heights: less is no blunder in a survey of the ground
BENDING = 0.03  # of a quadratic's bend: what smooth ground may differ from it, unseen
BATCH = 20_000


@dataclass(frozen=True)
class Blunders:
    marks: Marks
    faults: Indices  # (blunders,) of the `FAULTS`
    expected: Floats  # (blunders,): the height that the data around suggest
    others: Indices  # (blunders,): the breakline that is crossed, or −1

    def __len__(self) -> int:
        return len(self.faults)

    @classmethod
    def of(cls, survey: Survey, ladder: Ladder, spacing: float, progress: Progress) -> Blunders:
        """`ladder` is of the survey's contours, and `spacing` about that of its data."""
        levels = _wrong_levels(survey.contours, ladder)
        progress(0)
        around = survey.marks(spacing)
        around = around.take(~around.among(levels.marks))
        zeros = _zeros(survey, around, ladder.interval, levels.marks)
        spikes = _spikes(around.take(~around.among(zeros.marks)), ladder.interval, progress)
        parts = zeros, spikes, levels, _crossings(survey.breaklines)
        columns = zip(*((part.faults, part.expected, part.others) for part in parts))
        return cls(Marks.joined([part.marks for part in parts]), *map(np.concatenate, columns))


def _found(marks: Marks, fault: int, expected: Floats) -> Blunders:
    return Blunders(marks, np.full(len(marks), fault), expected, np.full(len(marks), -1))


def _zeros(survey: Survey, around: Marks, interval: float, named: Marks) -> Blunders:
    """Heights of exactly 0, or of a no-data code, among others far from it: what is left where none
    was entered. Contours that are `named` already are passed over."""
    contours, lines = survey.contours, survey.breaklines
    middles = contours.points[contours.offsets[:-1] + contours.counts // 2]
    every = Marks(
        np.concatenate([survey.points, middles, lines.points]),
        np.repeat(KINDS, [len(survey.points), len(contours), len(lines.points)]),
        np.concatenate([np.arange(len(survey.points)), np.arange(len(contours)), lines.owners]),
    )
    zeros = every.take(may_be_blank(every.places[:, 2]))
    zeros = zeros.take(~zeros.among(named))
    others = lines.points[np.isin(lines.owners, zeros.rows[zeros.kinds == BREAKLINE])]
    known = np.concatenate([around.places[~around.among(zeros)], others])
    near = heights_around(known, zeros.places)
    far = far_from(near, zeros.places[:, 2], interval, ZERO_SPREADS)
    z = near[far, :, 2]
    expected = np.clip(_fitted(near[far], zeros.places[far])[0], z.min(axis=1), z.max(axis=1))
    return _found(zeros.take(far), ZERO, expected)


def _spikes(around: Marks, interval: float, progress: Progress) -> Blunders:
    """Spot heights far off a quadratic through their neighbours, for how well those fit it."""
    spots = around.take((around.kinds == POINT) & (len(around) > NEIGHBOURS))
    tree: Tree = spatial.cKDTree(around.places[:, :2], balanced_tree=False)
    order = tree.indices[tree.indices < len(spots)]  # neighbours together, for the cache

    def fit(part: slice) -> Floats:
        own = order[part]
        rows = np.asarray(tree.query(spots.places[own, :2], NEIGHBOURS + 1)[1])
        # Of points in one place, any may come first.
        rows = np.where(rows[:, 1:] == own[:, None], rows[:, :1], rows[:, 1:])
        # No quadratic follows a kink, however well it fits the lines on one side of it.
        kink = np.ptp(around.places[rows, 2], axis=1) * np.any(
            around.kinds[rows] == BREAKLINE, axis=1
        )
        return np.array([*_fitted(around.places[rows], spots.places[own]), kink / 2])

    expected, error, kink = fits = np.zeros((3, len(spots)))
    if len(spots):
        fits[:, order] = np.hstack(
            list(in_parallel(fit, reporting(list(slices(len(spots), BATCH)), progress)))
        )
        error = np.maximum(error, np.median(error) / 2)
    far = np.abs(spots.places[:, 2] - expected) > SPIKE_SIGMAS * error + kink + max(
        interval, LEAST_FAULT
    )
    found = _found(spots.take(far), SPIKE, expected[far])
    return replace(found, faults=np.where(may_be_blank(found.marks.places[:, 2]), ZERO, SPIKE))


def _fitted(neighbours: Floats, places: Floats) -> tuple[Floats, Floats]:
    """At (n, 2 or 3) places, the (n,) heights of the quadratics through their (n, k, 3) neighbours,
    and the standard deviations of a new height there."""
    x, y = (neighbours[..., axis] - places[:, axis, None] for axis in (0, 1))
    reach = np.hypot(x[:, -1:], y[:, -1:]) + 1e-12
    x, y, base = x / reach, y / reach, neighbours[:, 0, 2]
    terms = np.stack(
        [np.ones_like(x), x, y, x * x, x * y, y * y, neighbours[..., 2] - base[:, None]], 1
    )
    moments = terms @ terms.transpose(0, 2, 1)
    right = np.stack([moments[:, :6, 6], np.broadcast_to(np.eye(6)[0], (len(x), 6))], axis=2)
    found = np.linalg.solve(moments[:, :6, :6] + 1e-6 * np.diag([0, 1, 1, 1, 1, 1]), right)
    squares = moments[:, 6, 6] - (found[..., 0] * right[..., 0]).sum(axis=1)
    bent = BENDING * np.abs(found[:, 3:, 0]).sum(axis=1)
    variance = np.maximum(squares, 0) / max(x.shape[1] - 6, 1) + bent**2
    return base + found[:, 0, 0], np.sqrt(variance * (1 + np.abs(found[:, 0, 1])))


def _wrong_levels(contours: Lines, ladder: Ladder) -> Blunders:
    """Contours that lie more than a step from their neighbours, where another level would not."""
    count, interval, levels = len(contours), ladder.interval, ladder.levels.copy()
    meetings = sparse.csr_matrix((ladder.weights, (ladder.line, ladder.other)), (count, count))
    nearest_line, least, next_least = _least_steps(meetings, levels, interval)
    jumps = ladder.close & (np.abs(ladder.rises) > 1.01 * interval)
    jumping = np.bincount(ladder.line, jumps * ladder.weights, count)
    doubtful = np.flatnonzero(jumping > 0.2 * np.bincount(ladder.line, ladder.weights, count))
    sides = np.bincount(ladder.line, ladder.side, count), np.bincount(ladder.line, minlength=count)
    outermost, wrong = np.abs(sides[0]) == sides[1], []
    for line in doubtful[np.argsort(-jumping[doubtful])].tolist():  # the worst explains the others
        own = slice(*meetings.indptr[line : line + 2])
        others, weights = meetings.indices[own], meetings.data[own] / meetings.data[own].sum()
        trials = np.append(
            levels[line], np.add.outer(np.unique(levels[others]), [-interval, 0, interval])
        )
        steps = np.abs(trials[:, None] - levels[others])
        # Where the interval is wider than usual, the neighbour's other steps are too.
        allowed = np.where(nearest_line[others] == line, next_least[others], least[others])
        allowed = np.maximum(allowed, ladder.intervals[1] * outermost[line])
        broken = ((steps > 1.01 * allowed) * weights).sum(axis=1)
        # Of levels that fit, the likeliest goes on with the slope: it is new among those nearby.
        repeated = ((steps < interval / 2) * weights).sum(axis=1)
        if outermost[line]:
            beyond = levels[meetings[others].indices]
            repeated += np.abs(trials[:, None] - beyond).min(axis=1) < interval / 2
        best = np.argmin(broken + 0.01 * repeated)
        if broken[0] > 0.2 and broken[best] < 0.15 * broken[0]:
            levels[line] = trials[best]
            wrong.append(line)
    rows = np.sort(np.array(wrong, int))
    middles = contours.points[contours.offsets[rows] + contours.counts[rows] // 2]
    return _found(Marks(middles, np.full(len(rows), CONTOUR), rows), LEVEL, levels[rows])


def _least_steps(
    meetings: Matrix, levels: Floats, interval: float
) -> tuple[Indices, Floats, Floats]:
    """For each contour: the neighbour that is nearest in level, the step to it, and the least step
    to any other. None is under the interval."""
    pairs = meetings.tocoo()
    line, other, count = pairs.row, pairs.col, len(levels)
    steps = np.abs(levels[other] - levels[line])
    counted = (steps > interval / 2) & (pairs.data > 0.05 * np.bincount(line, pairs.data)[line])
    partner, least = np.full(count, -1), np.full((2, count), interval)
    for row in least:
        best = best_of_each(line, counted & (other != partner[line]), -steps)
        row[line[best]] = np.maximum(steps[best], interval)
        partner[line[best]] = np.where(partner[line[best]] < 0, other[best], partner[line[best]])
    return partner, least[0], least[1]


def _crossings(breaklines: Lines) -> Blunders:
    """Where two breaklines, or two parts of one, meet at different heights: each pair's worst."""
    meetings = Meetings.of(breaklines)
    here, there = meetings.crossings()
    steps = np.nan_to_num(np.abs(here[:, 2] - there[:, 2]))
    worst = best_of_each(meetings.keys, steps > LEAST_FAULT, steps)
    one, other = (meetings.owners[rows[worst]] for rows in (meetings.one, meetings.other))
    marks = Marks(here[worst], np.full(len(worst), BREAKLINE), one)
    return Blunders(marks, np.full(len(worst), CROSSING), there[worst, 2], other)
