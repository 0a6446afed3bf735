"""The rim of a crater, as a closed line. Upside down, it is a valley around a summit."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Complexes, Indices, Mask, pair_keys, slices
from geonet_plugin.core.terrain.skeleton.ground import Ground

LONGEST_HALF = 600  # nodes, from the saddle round to where the two ways meet
STRIDES = (2, 4, 7)  # cells: how far from the saddle the two ways may have to begin, to part
# The share of a rim that must be a line already, at depths of so many least reliefs. Noise decides
# where the rim of a shallow pit runs.
DEPTHS, LEAST_DRAWN = (1.5, 3.0), (0.8, 0.4)
LEAST_HOLD = 0.2  # of the rim's mean height over the floor, at its saddle; a dammed gorge has less
BATCH = 500


def with_rims(
    edges: Indices,
    centres: Complexes,
    saddles: Complexes,
    receivers: Indices,
    ground: Ground,
    least: float,
) -> Indices:
    """With the ring around each of the `centres` closed, through its key saddle.

    The drainage tree holds all of a ring but its highest point, so the two ways down from that
    saddle meet on the far side, however faint or notched the ring is between.
    """
    drawn = np.zeros(ground.heights.size, bool)
    drawn[edges] = True
    for stride in STRIDES:
        still_open = np.ones(len(centres), bool)
        for some in slices(len(centres), BATCH):
            ways = _ways_round(centres[some], saddles[some], stride, receivers, ground)
            good = _are_rims(ways, centres[some], drawn, ground, least)
            still_open[some] = ~good
            ways = ways[..., good]
            edges = np.hstack([edges, [ways[:-1].ravel(), ways[1:].ravel()]])
        centres, saddles = centres[still_open], saddles[still_open]
    return edges


def _ways_round(
    centres: Complexes, saddles: Complexes, stride: int, receivers: Indices, ground: Ground
) -> Indices:
    """(steps, 2, rings): the nodes of both ways from each saddle, which halt where they meet."""
    sides = np.array([[1], [-1]]) * ground.valley_headings(saddles)
    walk = [ground.nodes_at(saddles + step * sides) for step in range(stride + 1)]
    for _ in range(LONGEST_HALF):
        walk.append(receivers[walk[-1]])
    ways = np.array(walk)
    keys = pair_keys(np.arange(len(centres)), ways, len(receivers))
    met = np.stack([np.isin(keys[:, side], keys[stride:, 1 - side]) for side in (0, 1)], axis=1)
    met[:stride], met[-1] = False, True
    steps = np.minimum(np.arange(len(ways))[:, None, None], met.argmax(axis=0))
    return np.take_along_axis(ways, steps, 0)


def _are_rims(ways: Indices, centres: Complexes, drawn: Mask, ground: Ground, least: float) -> Mask:
    offsets = ground.places(ways) - centres
    turns = np.angle(offsets[1:] * offsets[:-1].conj()).sum(axis=0)
    around = (ways[-1, 0] == ways[-1, 1]) & (np.abs(turns[0] - turns[1]) > np.pi)
    moving = ways[1:] != ways[:-1]
    counts = np.maximum(moving.sum(axis=(0, 1)), 1)
    depths = ground.height(centres) - ground.heights.take(ways)
    mean_depth = (depths[1:] * moving).sum(axis=(0, 1)) / counts
    share = (drawn[ways[1:]] & moving).sum(axis=(0, 1)) / counts
    needed = np.interp(depths[0, 0] / least, DEPTHS, LEAST_DRAWN)
    return around & (share >= needed) & (depths[0, 0] >= LEAST_HOLD * mean_depth)
