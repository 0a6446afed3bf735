"""One window of one level: from a guess to the heights that its data ask for."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.terrain.gridding.bands import Bands
from geonet_plugin.core.terrain.gridding.creases import Creases, near
from geonet_plugin.core.terrain.gridding.grain import PLAIN, bends, grained
from geonet_plugin.core.terrain.gridding.plate import PAIRS, Plate, Ties
from geonet_plugin.core.terrain.gridding.segments import Crossings
from geonet_plugin.core.terrain.gridding.spots import through

# Lengths are in cells of the level. The values were chosen on four real DEMs, from 1 to 90 m a
# cell, and checked on other windows of them and of a fifth.
TENSION = 0.001  # more flattens hilltops and the kinks of lines without heights
MEMORY = 0.004  # the spring to the coarser level, which so decides all forms over some 30 cells
SMEAR = 6  # cells from a breakline, within which the coarser level is no guide
HINGE_BENDING = 0.0005  # what is left of it across a line without heights
NARROW = 0.1  # the width of places in one line, over their length
LEFT = 0.04  # of a pass's imbalance: a quarter of that changes the error by under 1%
LEFT_AT_KINKS = 0.007  # a breakline's imbalance hides that of the ground


@dataclass(frozen=True)
class Data:
    """What a window holds, in its grid coordinates."""

    points: Floats = field(default_factory=lambda: np.empty((0, 3)))
    breaklines: Floats = field(default_factory=lambda: np.empty((0, 2, 3)))  # segments
    contours: Floats = field(default_factory=lambda: np.empty((0, 2, 3)))
    rises: Floats = field(default_factory=lambda: np.empty(0))  # to each contour segment's left
    ends: Floats = field(default_factory=lambda: np.empty((0, 3)))  # of contours
    known: Floats | None = None  # (rows, columns) heights that stay; NaN for the others


def settle(data: Data, guess: Floats, aspect: float, inherited: bool) -> Floats:
    """(rows, columns) heights. `aspect` is a cell's width over its height on the ground, and
    `inherited` says that the guess is the coarser level's result."""
    shape = len(guess), guess.shape[1]
    creases = Creases.of(data.breaklines, shape)
    if data.known is not None:
        creases = Creases.at_walls(data.known)
    crossings = [Crossings.of(data.contours, axis).within(shape, axis) for axis in (0, 1)]
    on_contours = [found.places(axis) for axis, found in enumerate(crossings)]
    places = np.concatenate([data.points, *on_contours])
    ties = Ties.joined([*through(places, creases), *creases.ties])
    free = np.ones(shape, bool) if data.known is None else np.isnan(data.known)
    if free.all() and not len(ties.targets):
        return guess
    bands = None
    if any(map(len, on_contours)):
        others = np.concatenate([data.points, creases.places])
        bands = Bands.of(crossings, data.rises, data.ends, others, shape)
        bands.trust[near(creases.held, 1)] = 0

    whole = creases.whole
    stretch = np.array([1 / aspect, aspect, 1], np.float32)[:, None, None]
    scales = whole * stretch
    factors = np.array([scales[i] * scales[j] for i, j in PAIRS])
    hinges = HINGE_BENDING * PLAIN * (near(creases.cut, 1) & ~near(creases.held, 1))
    tension = TENSION * stretch[:2] * ~creases.held
    memory = inherited * MEMORY * ~near(creases.cut, SMEAR)
    heights = guess if data.known is None else np.where(free, guess, data.known)
    for grain in (False, True):  # the first pass shows the grain
        curvatures = scales * bends(heights)
        stiffness = np.where(whole[2], grained(curvatures), PLAIN) if grain else PLAIN
        springs, rests = memory, guess
        if bands:
            pushes, targets = bands.barrier(heights, curvatures)
            springs = memory + pushes
            rests = guess + (targets - guess) * pushes / (springs + 1e-30)
        plate = Plate(stiffness * factors + hinges, tension, springs, rests, ties)
        left = LEFT_AT_KINKS if grain and creases.cut.any() else LEFT
        heights = plate.settled(heights, free, left)
    return bands.confined(heights) if bands else heights


def tilted(places: Floats, shape: tuple[int, ...]) -> Floats:
    """(rows, columns): the plane that best fits (n, 3) places; level where they do not say."""
    centre = places.mean(axis=0)
    offsets = places - centre
    moments = np.einsum("ni,nj->ij", offsets, offsets)
    spreads, axes = np.linalg.eigh(moments[:2, :2])
    spreads = np.where(spreads > 1e-9 * spreads[1], spreads, np.inf)
    slopes = moments[2, :2] @ axes / spreads
    explained = slopes * (moments[2, :2] @ axes)
    noise = (moments[2, 2] - explained.sum()) / max(len(places) - 3, 1)
    # Across one line of places, the slope is their noise over their wavering.
    if spreads[0] < NARROW**2 * spreads[1] and explained[0] < 50 * noise:
        slopes[0] = 0
    slopes = axes @ slopes
    y, x = np.indices(shape)
    return centre[2] + slopes[0] * (x - centre[0]) + slopes[1] * (y - centre[1])
