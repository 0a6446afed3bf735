"""Filled bands, built from the very vertices of the contours that bound them."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Indices, Mask, batches, offsets_of, ranges
from geonet_plugin.core.lines import Lines, Polygons
from geonet_plugin.core.terrain.contouring.marching import Pieces
from geonet_plugin.core.terrain.contouring.outline import Outline

MOST_PAIRS = 2_000_000


def band_between(lower: Pieces, upper: Pieces, band: int, outline: Outline) -> Polygons:
    """The polygons between the whole contours of two neighbouring levels."""
    lines = Lines.joined([lower.lines, upper.lines.reversed()])  # the band on their left
    starts = np.concatenate([lower.start_edges, upper.end_edges])
    ends = np.concatenate([lower.end_edges, upper.start_edges])
    cut = starts != ends
    closed = outline.close(lines.take(cut), starts[cut], ends[cut])
    rings = Lines.joined([lines.take(~cut), closed, outline.rings_within(band)])

    is_hole = rings.areas() < 0
    shells = _shells(rings, is_hole)
    order = np.lexsort([is_hole, shells])
    return Polygons(rings.take(order), offsets_of(np.bincount(shells)[np.flatnonzero(~is_hole)]))


def _shells(rings: Lines, is_hole: Mask) -> Indices:
    """The shell of each ring.

    Looking towards lower x from a hole's leftmost point, the first ring met is either its shell
    or another hole of that shell.
    """
    shells = np.arange(len(rings))
    if not is_hole.any():
        return shells
    x, y = rings.points.T
    owners = rings.owners
    leftmost = np.empty(len(rings), int)
    least = np.flatnonzero(x == np.minimum.reduceat(x, rings.offsets[:-1])[owners])
    leftmost[owners[least]] = least
    eyes = leftmost[is_hole]
    eyes = eyes[np.argsort(y[eyes])]

    # Only a segment that runs towards lower y has the band on its side of higher x.
    segments = np.flatnonzero((y[1:] < y[:-1]) & (owners[1:] == owners[:-1]))
    first = np.searchsorted(y[eyes], y[segments + 1])
    counts = np.searchsorted(y[eyes], y[segments]) - first
    nearest = np.full(len(rings), -np.inf)
    for part in batches(counts, MOST_PAIRS):
        segment = np.repeat(segments[part], counts[part])
        eye = eyes[ranges(first[part], counts[part])]
        share = (y[eye] - y[segment + 1]) / (y[segment] - y[segment + 1])
        met = x[segment + 1] + share * (x[segment] - x[segment + 1])
        hole, ring = owners[eye], owners[segment]
        seen = np.flatnonzero((met < x[eye]) & (met > nearest[hole]) & (ring != hole))
        seen = seen[np.argsort(met[seen])]  # of repeated assignments the last holds
        nearest[hole[seen]], shells[hole[seen]] = met[seen], ring[seen]
    for _ in range(len(rings).bit_length()):
        shells = shells[shells]
    return shells
