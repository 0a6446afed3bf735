"""Lakes and graded pads: at least 3 × 3 equal nodes. Four equal corners may be a summit."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask

INLET = 3  # how many nodes a flat reaches into a narrower arm at its own height


def widened(mask: Mask) -> Mask:
    """The mask and its eight neighbours."""
    rows = mask.copy()
    rows[1:] |= mask[:-1]
    rows[:-1] |= mask[1:]
    wide = rows.copy()
    wide[:, 1:] |= rows[:, :-1]
    wide[:, :-1] |= rows[:, 1:]
    return wide


def flat_nodes(nodes: Floats) -> Mask:
    """Those in any 3 × 3 block of equal heights."""
    level = nodes[:, :-1] == nodes[:, 1:]
    triple = level[:, :-1] & level[:, 1:]
    upright = nodes[:-1, 1:-1] == nodes[1:, 1:-1]
    centres = np.zeros(nodes.shape, bool)
    centres[1:-1, 1:-1] = triple[:-2] & triple[1:-1] & triple[2:] & upright[:-1] & upright[1:]
    return widened(centres)


def with_inlets(flat: Mask, nodes: Floats) -> Mask:
    """A ragged shore has nodes at the flat's height that no 3 × 3 block holds."""
    if not flat.any():
        return flat
    whole, before, after = slice(None), slice(None, -1), slice(1, None)
    pairs = [
        ((whole, before), (whole, after)),
        ((before, whole), (after, whole)),
        ((before, before), (after, after)),
        ((before, after), (after, before)),
    ]
    equal = [nodes[one] == nodes[other] for one, other in pairs]
    for _ in range(INLET):
        grown = flat.copy()
        for (one, other), same in zip(pairs, equal):
            grown[one] |= flat[other] & same
            grown[other] |= flat[one] & same
        flat = grown
    return flat


def height_over_flats(nodes: Floats, flat: Mask) -> tuple[Indices, Floats]:
    """The inner nodes on or beside a flat, raveled, and their least height difference to it."""
    near = widened(flat)
    near[[0, -1]] = near[:, [0, -1]] = False
    shore = np.flatnonzero(near)
    around = shore + (np.arange(-1, 2)[:, None] * nodes.shape[1] + np.arange(-1, 2)).reshape(9, 1)
    differences = np.abs(nodes.take(around) - nodes.take(shore))
    return shore, np.where(flat.take(around), differences, np.inf).min(axis=0)
