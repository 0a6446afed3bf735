"""The exact share of each square of a lattice that polygons cover."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, ranges
from geonet_plugin.core.lines import Lines


def coverage(rings: Lines, shape: tuple[int, int]) -> Floats:
    """Shares from 0 to 1, in `shape`. Square (row, column) spans y from row to row + 1, and x
    likewise.

    Shells run anticlockwise and holes clockwise. Each side adds or removes all that lies to its
    right, so only the squares that it passes through need a formula.
    """
    height, width = shape
    start, end = (
        np.delete(rings.points, unused, axis=0)
        for unused in (rings.offsets[1:] - 1, rings.offsets[:-1])
    )
    low, high = np.clip(np.sort([start[:, 1], end[:, 1]], axis=0), 0, height)
    sides = np.flatnonzero((low < high) & (np.minimum(start[:, 0], end[:, 0]) < width))

    # A piece is the part of a side in one row.
    first = np.floor(low[sides]).astype(int)
    counts = np.ceil(high[sides]).astype(int) - first
    side, row = np.repeat(sides, counts), ranges(first, counts)
    y = np.array([np.maximum(low[side], row), np.minimum(high[side], row + 1)])
    run, rise = (end - start)[side].T
    left, right = np.sort(start[side, 0] + (y - start[side, 1]) / rise * run, axis=0)
    weight = (y[0] - y[1]) * np.sign(rise)

    first, beyond = (
        np.clip(edge, 0, width).astype(int) for edge in (np.floor(left), np.floor(right) + 1)
    )
    whole = np.bincount(row * (width + 1) + beyond, weight, height * (width + 1))
    piece, column = np.repeat(np.arange(len(row)), beyond - first), ranges(first, beyond - first)
    shares = _share_to_the_right(left[piece] - column, right[piece] - column)
    cut = np.bincount(row[piece] * width + column, weight[piece] * shares, height * width)
    covered = whole.reshape(height, -1).cumsum(axis=1)[:, :-1] + cut.reshape(shape)
    return np.where(covered < 1e-12, 0, np.minimum(covered, 1))


def _share_to_the_right(left: Floats, right: Floats) -> Floats:
    """Of the unit square, for a side that runs evenly from x = `left` to x = `right`."""
    enters, leaves = np.clip(left, 0, 1), np.clip(right, 0, 1)
    within = 1 - (enters + leaves) / 2
    span = right - left
    slanted = (np.maximum(-left, 0) + (leaves - enters) * within) / np.where(span > 0, span, 1)
    return np.where(span > 0, slanted, within)
