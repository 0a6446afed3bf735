"""Heights that are none: 0, or a code such as −9999, among others far from it."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.terrain.summary import USUAL_FILLS

BLANKS = (0, *USUAL_FILLS)
NEIGHBOURS = 16
LEAST_GAP = 0.5  # in the unit of the heights: nearer ground may well have such a height
SPREADS = 1.5  # of the neighbours' heights: ground that varies so much may reach it


def may_be_blank(z: Floats) -> Mask:
    return np.isin(z, BLANKS)


def heights_around(known: Floats, places: Floats) -> Floats:
    """(n, k, 3): those of (m, 3) known heights that are nearest to each of (n, 2 or 3) places."""
    known = known[~np.isnan(known[:, 2]) & ~may_be_blank(known[:, 2])]
    if len(known) < 3 or not len(places):
        return np.full((len(places), 1, 3), np.nan)
    return known[nearest(known[:, :2], places[:, :2], min(NEIGHBOURS, len(known)))[1]]


def far_from(around: Floats, z: Floats, interval: float, spreads: float = SPREADS) -> Mask:
    """(n,): whether each height lies far outside the (n, k, 3) ones around it. Those may be of
    contours with this interval, which say nothing of the ground within it."""
    low, high = around[..., 2].min(axis=1), around[..., 2].max(axis=1)
    gap = np.nan_to_num(np.maximum(low - z, z - high))
    return gap > np.fmax(spreads * (high - low), max(1.01 * interval, LEAST_GAP))


def blank(known: Floats, places: Floats, interval: float = 0.0) -> Mask:
    """(n,): whether the z of each of (n, 3) places stands for no height."""
    found = may_be_blank(places[:, 2])
    found[found] = far_from(heights_around(known, places[found]), places[found, 2], interval)
    return found
