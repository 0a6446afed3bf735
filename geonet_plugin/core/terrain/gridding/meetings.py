"""Where breaklines meet: across each other, or along each other as the top and foot of a wall."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, as_rows, pair_keys
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.scipy_modules import spatial
from geonet_plugin.core.terrain.gridding.segments import cut_up, segments_of

TOGETHER = 1e-4  # cells between two lines of one course
PARTED = 2e-3  # cells between them afterwards


@dataclass(frozen=True)
class Meetings:
    """Pairs of short segments that lie close together."""

    lines: Lines  # with the vertices of those segments
    segments: Floats  # (segments, 2, 3)
    owners: Indices  # (segments,)
    one: Indices  # (pairs,) segments
    other: Indices

    @classmethod
    def of(cls, breaklines: Lines) -> Meetings:
        count = max(len(breaklines.points) - len(breaklines), 1)
        longest = 2 * breaklines.steps().sum() / count or 1.0
        segments, owners = segments_of(lines := cut_up(breaklines, longest))
        tree = spatial.cKDTree(segments[..., :2].mean(axis=1))
        return cls(
            lines, segments, owners, *tree.query_pairs(1.001 * longest, output_type="ndarray").T
        )

    @property
    def keys(self) -> Indices:
        """(pairs,): the same for those of the same two lines."""
        return pair_keys(self.owners[self.one], self.owners[self.other], len(self.lines))

    def crossings(self) -> tuple[Floats, Floats]:
        """(pairs, 3) each: where they cross, on the one and on the other; NaN where they do not."""
        starts, moves = self._in_plan()
        own, others, apart = (
            moves[self.one],
            moves[self.other],
            starts[self.other] - starts[self.one],
        )
        turn = (own.conj() * others).imag
        turn[np.abs(turn) <= 1e-9 * np.abs(own * others)] = np.nan
        shares = np.array([(apart.conj() * move).imag / turn for move in (others, own)])
        shares[:, np.abs(np.nan_to_num(shares) - 0.5).max(axis=0) > 0.5 + 1e-6] = np.nan
        return self._along(self.one, shares[0]), self._along(self.other, shares[1])

    def with_walls_parted(self, known: Floats, spacing: float) -> Lines | None:
        """The lines, with the top of each vertical wall moved by a hair to the side where the
        (n, 3) `known` heights, about `spacing` apart, are higher; None without any such wall."""
        starts, moves = self._in_plan()
        lengths = np.abs(moves) + 1e-300
        ends = np.array([starts[self.other], (starts + moves)[self.other]]) - starts[self.one]
        ends *= (moves.conj() / lengths)[self.one]  # along the one, and across it
        first, last = np.sort(np.clip(ends.real, 0, lengths[self.one]), axis=0)
        shared = np.flatnonzero(
            (np.abs(ends.imag).max(axis=0) < TOGETHER) & (last - first > TOGETHER)
        )
        one, other = self.one[shared], self.other[shared]
        steps = self.segments[one, :, 2].mean(axis=1) - self.segments[other, :, 2].mean(axis=1)
        walls = np.unique(self.keys[shared], return_inverse=True)[1]
        steps = np.bincount(walls, steps)[walls]
        apart = np.delete(self.segments[:, 0], np.append(one, other), axis=0)
        known = np.concatenate([known, apart])
        known = known[~np.isnan(known[:, 2])]
        if not (np.nan_to_num(steps).any() and len(known)):
            return None
        top = np.where(steps > 0, one, other)
        left: Complexes = 1j * moves[top] / lengths[top]
        middles: Complexes = starts[top] + moves[top] / 2
        votes = np.zeros(len(top))
        for side in (1, -1):  # a height on this side speaks for it, by how near the top it is
            found = known[
                nearest(known[:, :2], as_rows(middles + side * spacing * left), 1)[1][:, 0]
            ]
            beside = np.sign(((found[:, 0] + 1j * found[:, 1] - middles) * left.conj()).real)
            votes += beside * (found[:, 2] - self.segments[[one, other], :, 2].mean(axis=(0, 2)))
        shifts: Complexes = np.zeros(len(self.lines.points), complex)
        for end in (0, 1):  # a segment's number falls one behind its start's with each line
            uphill = np.where(np.bincount(walls, votes)[walls] > 0, left, -left)
            np.add.at(shifts, top + self.owners[top] + end, np.where(np.isnan(steps), 0, uphill))
        offsets, closed = self.lines.offsets, self.lines.lasts[:, :2] == self.lines.firsts[:, :2]
        seams = np.array([offsets[:-1], offsets[1:] - 1])[:, closed.all(axis=1)]
        shifts[seams] = shifts[seams].sum(axis=0)
        points = self.lines.points.copy()
        points[:, :2] += PARTED * as_rows(shifts) / np.maximum(np.abs(shifts), 1)[:, None]
        return Lines(points, self.lines.offsets)

    def _in_plan(self) -> tuple[Complexes, Complexes]:
        """Each segment's start, and the move to its end."""
        places = self.segments[..., 0] + 1j * self.segments[..., 1]
        return places[:, 0], places[:, 1] - places[:, 0]

    def _along(self, rows: Indices, shares: Floats) -> Floats:
        start, end = self.segments[rows, 0], self.segments[rows, 1]
        return start + shares[:, None] * (end - start)
