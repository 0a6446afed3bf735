"""Positions: grown from the known ones, and where that stalls built apart and fitted to them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geonet_plugin.core.arrays import Complexes, Mask
from geonet_plugin.core.network.start.frame import Frame
from geonet_plugin.core.network.start.sights import Sights

MOST_TRIALS = 12  # points whose two places are both followed up, each time that growth stalls
MOST_SEEDS = 60  # local frames that may come to nothing, each time


class Builder:
    def __init__(self, sights: Sights, pulse: Callable[[], None]) -> None:
        self._sights, self._pulse = sights, pulse

    def places(self, given: Complexes, wanted: Mask) -> Complexes:
        """`given`, (points,) as n + ie, with as many of the wanted NaNs filled as can be."""
        frame = Frame.empty(self._sights, len(given))
        frame.places[:], frame.turns[0] = given, 1
        if not frame.known[wanted].any():  # a network without any position starts at the origin
            frame.places[np.flatnonzero(wanted)[:1]] = 0
        while True:
            frame = self._grown(frame)
            larger = None if frame.known[wanted].all() else self._with_local_frame(frame, wanted)
            if larger is None:
                return frame.places
            frame = larger

    def _grown(self, frame: Frame) -> Frame:
        """Where a point has two places, both are followed up, and only a clear winner is taken."""
        frame.grow(self._pulse)
        while True:
            arcs = frame.crossings()
            strongest = np.argsort(-arcs.strengths, kind="stable")[:MOST_TRIALS]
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

    def _with_local_frame(self, frame: Frame, wanted: Mask) -> Frame | None:
        sights = self._sights
        untried = ~np.all(frame.known[sights.ends], axis=0)
        # Seeds in large bundles, and with a length, reach farthest.
        worth = np.bincount(sights.bundles)[sights.bundles] + len(untried) * ~np.isnan(
            sights.lengths
        )
        for _ in range(MOST_SEEDS):
            if not untried.any():
                break
            locals_ = self._local_frames(int(np.argmax(worth * untried)), len(wanted))
            fitted = [fit for local in locals_ if (fit := _fitted(local, frame, wanted))]
            # With one point and no azimuth, the whole frame is arbitrary, and so is its mirror.
            arbitrary = frame.known[wanted].sum() < 2 and sights.bundles.all()
            if len(fitted) == 2 and (winner := _clear_winner(fitted)):
                return winner
            if len(fitted) == len(locals_) == 1 or (fitted and arbitrary):
                return fitted[0]
            untried &= ~locals_[0].known[sights.ends].all(axis=0)
        return None

    def _local_frames(self, seed: int, count: int) -> list[Frame]:
        """Two, if the first step from the seed could go to either side and either would do."""
        sights = self._sights
        local = Frame.empty(sights, count)
        local.scaled = not np.isnan(sights.lengths[seed])
        length = sights.lengths[seed] if local.scaled else 1000.0
        local.places[sights.ends[:, seed]] = 0, length * sights.headings[seed]
        local = self._grown(local)
        arcs = local.crossings()
        if local.known.sum() > 2 or not len(arcs.points):
            return [local]
        best = arcs.strengths.argmax()
        return [
            self._grown(trial)
            for trial in self._both(local, arcs.points[best], arcs.places[:, best])
        ]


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
    elif frame.known[wanted].sum() < 2 or (local.scaled and len(turns)):
        factor = turns[0] if len(turns) else 1  # what is left free is the datum's affair
    else:
        return None
    fitted = frame.copy()
    fitted.places[new] = here.mean() + factor * (local.places[new] - there.mean())
    return fitted
