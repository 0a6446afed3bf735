"""Positions: grown from the known ones, and where that stalls built apart and fitted to them."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from geonet_plugin.core.arrays import Complexes, Mask
from geonet_plugin.core.network.start.frame import Frame
from geonet_plugin.core.network.start.sights import Sights

MOST_TRIALS = 12  # points whose two places are both followed up, each time that growth stalls
MOST_SEEDS = 60  # local frames that may come to nothing, each time
MOST_WORK = 1e6  # and the sights that they may go through, counted in every round
ROUND = 500  # what a round costs by itself, in sights


class Builder:
    def __init__(self, sights: Sights, pulse: Callable[[], None]) -> None:
        self._sights, self._outer_pulse, self._work = sights, pulse, 0

    def _pulse(self) -> None:
        self._work += len(self._sights.lengths) + ROUND
        self._outer_pulse()

    def places(self, given: Complexes, wanted: Mask) -> Complexes:
        """`given`, (points,) as n + ie, with as many of the wanted NaNs filled as can be."""
        frame = Frame.empty(self._sights, len(given))
        frame.places[:], frame.turns[0] = given, 1
        anywhere = not frame.known[wanted].any()
        if anywhere:  # a network without any position starts at the origin
            frame.places[np.flatnonzero(wanted)[:1]] = 0
        while True:
            frame = self._grown(frame)
            if frame.known[wanted].all():
                return frame.places
            alone = frame.known[wanted].sum() < 2
            larger = None
            for fit in self._with_local_frames(frame, wanted, anywhere and alone):
                if larger is None or fit.known.sum() > larger.known.sum():
                    larger = fit
                # The first frame settles the datum, so it had better be a large one.
                if not alone or 2 * larger.known.sum() > max(wanted.sum(), 4):
                    break
            if larger is None:
                return frame.places
            frame = larger

    def _grown(self, frame: Frame) -> Frame:
        """Where a point has two places, both are followed up, and only a clear winner is taken."""
        frame.grow(self._pulse)
        while True:
            arcs = frame.crossings()
            strongest = np.argsort(-arcs.strengths, kind="stable")
            strongest = strongest[_leading_on(frame)[arcs.points[strongest]]][:MOST_TRIALS]
            trials = (self._both(frame, arcs.points[row], arcs.places[:, row]) for row in strongest)
            winner = next(filter(None, map(_clear_winner, trials)), None)
            if winner is None:
                return frame
            frame = winner

    def _both(self, frame: Frame, point: int, places: Complexes) -> list[Frame]:
        trials = [frame.copy() for _ in places]
        for trial, place in zip(trials, places):
            trial.places[point] = place
            trial.grow(self._pulse)
        return trials

    def _with_local_frames(self, frame: Frame, wanted: Mask, movable: bool) -> Iterator[Frame]:
        """`frame` with one of them added. If `movable`, its only point may give way to another."""
        sights = self._sights
        untried = ~np.all(frame.known[sights.ends], axis=0)
        # Seeds with a length reach farthest; then those in large bundles, or with many ties.
        sizes = np.bincount(sights.bundles)[sights.bundles]
        ties = np.bincount(sights.ends.ravel())[sights.ends].min(axis=0)
        worth = np.where(sizes > 1, sizes, ties / (ties + 1))
        worth += len(untried) * ~np.isnan(sights.lengths)
        limit = self._work + MOST_WORK
        for done in range(MOST_SEEDS):
            if not untried.any() or (self._work > limit and done > 1):
                break
            seed = int(np.argmax(worth * untried))
            locals_, base = self._local_frames(seed, len(wanted)), frame
            if movable and not (locals_[0].known & frame.known).any():
                base = Frame.empty(sights, len(wanted))
                base.places[sights.ends[0, seed]], base.turns[0] = 0, 1
            fitted = [fit for local in locals_ if (fit := _fitted(local, base, wanted))]
            # With one point and no bearing, the whole frame is arbitrary, and so is its mirror.
            arbitrary = frame.known[wanted].sum() < 2 and sights.bundles.all()
            arbitrary = arbitrary and not sights.handed_at(wanted)
            if len(fitted) == 2 and (winner := _clear_winner(fitted)):
                yield winner
            elif len(fitted) == len(locals_) == 1 or (fitted and arbitrary):
                yield fitted[0]
            untried &= ~locals_[0].known[sights.ends].all(axis=0)

    def _local_frames(self, seed: int, count: int) -> list[Frame]:
        """Two, if the first step from the seed could go to either side and either would do."""
        sights = self._sights
        local = Frame.empty(sights, count)
        local.scaled = not np.isnan(sights.lengths[seed])
        length = sights.lengths[seed] if local.scaled else 1000.0
        local.places[sights.ends[:, seed]] = 0, length * sights.headings[seed]
        local = self._grown(local)
        arcs = local.crossings()
        if local.known.sum() > 2:  # three in a line start a frame without choosing a side
            return [local] if sights.handed_at(local.known) else [local, local.mirrored()]
        if not len(arcs.points):
            return [local]
        best = arcs.strengths.argmax()
        return [
            self._grown(trial)
            for trial in self._both(local, arcs.points[best], arcs.places[:, best])
        ]


def _leading_on(frame: Frame) -> Mask:
    """(points,): whose place may help to place another, which alone could tell if it is right."""
    sights = frame.sights
    shared = np.bincount(sights.bundles)[sights.bundles] > 1
    rows = ~frame.known[sights.ends].any(axis=0) | (shared & np.isnan(frame.turns)[sights.bundles])
    points = np.r_[sights.ends[:, rows].ravel(), sights.offsets.ends.ravel()]
    return np.bincount(points, minlength=len(frame.places)) > 0


def _clear_winner(frames: list[Frame]) -> Frame | None:
    """The better of two must fit far better, with at least as many points."""
    (low, best), (high, other) = sorted(
        ((frame.misfit(), frame) for frame in frames), key=lambda pair: pair[0]
    )
    apart = np.nanmax(np.abs(best.places - other.places))
    clear = high > 10 * low + 0.01 * apart and best.known.sum() >= other.known.sum()
    return best if clear else None


def _fitted(local: Frame, frame: Frame, wanted: Mask) -> Frame | None:
    """`frame` with the local points added by a similarity, if that is determined."""
    common, new = local.known & frame.known, local.known & ~frame.known
    if not (common.any() and new.any()):
        return None
    here, there = frame.places[common], local.places[common]
    spread = (np.abs(there - there.mean()) ** 2).sum()
    turns = frame.turns * local.turns.conj()
    turns = turns[~np.isnan(turns)]
    if spread > 1e-6:
        factor = ((here - here.mean()) * (there - there.mean()).conj()).sum() / spread
        if local.scaled:
            factor = np.exp(1j * np.angle(factor))
    else:  # what no observation settles is the datum's affair
        sights, alone = frame.sights, frame.known[wanted].sum() < 2
        sized = local.scaled or (alone and np.isnan(sights.lengths).all())
        if not (sized and (len(turns) or (alone and sights.bundles.all()))):
            return None
        factor = turns[0] if len(turns) else 1
    fitted = frame.copy()
    fitted.places[new] = here.mean() + factor * (local.places[new] - there.mean())
    return fitted
