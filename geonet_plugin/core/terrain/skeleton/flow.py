"""Which way each line runs, and which stretches must go to leave trees that run downhill."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Keys, Mask, pair_keys
from geonet_plugin.core.terrain.skeleton.branches import Branches
from geonet_plugin.core.terrain.skeleton.network import downhill, split_at, turning_points

SILL = 2.0  # least reliefs: a river that climbs less does so by the DEM's errors
LEAST_REST = 4  # nodes: less than this below a saddle's stretch is no line of its own


@dataclass(frozen=True)
class Flow:
    lines: Branches  # each from its higher end
    passes: Mask  # (lines,) those over saddles. Without them, no node has two ways on
    heights: Floats  # (nodes,)

    @classmethod
    def of(
        cls,
        edges: Indices,
        stops: Mask,
        heights: Floats,
        areas: Floats,
        rivers: Mask,
        least: float,
        reach: int,
    ) -> Flow:
        """Lines end at junctions, at `stops` and where they turn uphill. `areas` are what the nodes
        drain, and grow strictly along the `rivers`. A pass ends `least` below its saddle, or
        `reach` nodes from it."""
        stops, flows = stops.copy(), areas * rivers
        lines = split_at(edges, stops)
        while len(turns := _turns(lines, heights, rivers, least)):
            stops[turns] = True
            lines = split_at(edges, stops)
        heights = _evened(lines.take(_along(lines, rivers)), heights, flows, SILL * least)
        # An order without ties closes no loop. Of two equals, that downstream is the lower.
        levels = np.argsort(np.lexsort([-flows, heights])).astype(float)
        lines = downhill(lines, levels)
        flowing = _along(lines, rivers) & np.less_equal(*flows[lines.ends])
        over = lines.take(_overflows(lines, lines.means(areas), flowing))
        stops[_feet(over, heights, least, reach)] = True
        lines = downhill(split_at(edges, stops), levels)
        passes = np.isin(_first_steps(lines, len(stops)), _first_steps(over, len(stops)))
        return cls(lines, passes, heights)


def _along(lines: Branches, rivers: Mask) -> Mask:
    return lines.means(rivers) == 1


def _turns(lines: Branches, heights: Floats, rivers: Mask, least: float) -> Indices:
    along = _along(lines, rivers)
    return np.r_[
        turning_points(lines.take(along), heights, SILL * least),
        turning_points(lines.take(~along), heights, least / 2),
    ]


def _evened(rivers: Branches, heights: Floats, flows: Floats, sill: float) -> Floats:
    """With the end of each river's line lowered to its start, if by less than `sill`. Noise and
    narrow gorges make a DEM's rivers rise here and there, and would turn such a line round."""
    above, below = downhill(rivers, -flows).ends
    even = heights.copy()
    while (rising := (even[below] > even[above]) & (heights[below] < even[above] + sill)).any():
        np.minimum.at(even, below[rising], even[above[rising]])
    return even


def _overflows(lines: Branches, sizes: Floats, flowing: Mask) -> Mask:
    """From a saddle, all lines. Where one arrives and forks, all but the greatest. But never a
    river that is `flowing` the way in which it is drawn."""
    first, last = lines.ends
    order = np.lexsort([sizes, flowing, first])
    best = np.zeros(len(first), bool)
    best[order[np.diff(first[order], append=-1) != 0]] = True
    alone = np.bincount(first)[first] == 1
    return ~(alone | best & (flowing | np.isin(first, last))) | (first == last)


def _feet(lines: Branches, heights: Floats, drop: float, reach: int) -> Indices:
    """The node at which each line has left its saddle, if a downhill line remains from there."""
    (top, bottom), z = heights[lines.ends[:, lines.owners]], heights[lines.nodes]
    done, left = lines.steps_from_ends
    away = (z <= top - drop) | (z < top) & (done >= reach)
    rows = np.flatnonzero(away & (z > bottom) & (left >= LEAST_REST))
    return lines.nodes[rows[np.unique(lines.owners[rows], return_index=True)[1]]]


def _first_steps(lines: Branches, count: int) -> Keys:
    return pair_keys(lines.ends[0], lines.nodes[lines.offsets[:-1] + 1], count)
