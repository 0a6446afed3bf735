"""What a cartographer would strike out once the lines are placed: hooks, forks and eyes."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, Mask, as_rows, pair_keys, ranges
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.terrain.skeleton.basins import spanning
from geonet_plugin.core.terrain.skeleton.branches import Branches
from geonet_plugin.core.terrain.skeleton.ground import Ground
from geonet_plugin.core.terrain.skeleton.network import split_at

# Lengths are in nodes or cells.
LONGEST_HOOK = 5
SHANK = 5  # before a hook, to give the line's direction
SHARPEST_END = 0.6  # radians
LONGEST_PRONG = 24
NARROW = 0.7  # a prong ends nearer to another line than this share of its length
STUB = 5.0  # or as near as this, whatever lies between
DIVIDE = 0.15  # of the least relief: the ground between two true lines rises by this much
EYE = 3.0  # the widest


def without_curls(edges: Indices, places: Complexes, held: Mask) -> Indices:
    """Without the last nodes of a free end, where they turn sharply off the line's direction."""
    lines, degrees = _lines(edges, held)
    sizes = np.tile(np.diff(lines.offsets), 2)
    tips = np.r_[lines.offsets[:-1], lines.offsets[1:] - 1]
    inward = np.repeat([1, -1], len(tips) // 2)
    free = (degrees[lines.nodes[tips]] == 1) & ~held[lines.nodes[tips]]
    tips, inward, sizes = tips[free], inward[free], sizes[free]

    def place(steps: Indices) -> Complexes:
        return places[lines.nodes[tips + inward * np.minimum(steps, sizes - 1)]]

    cuts = np.arange(LONGEST_HOOK + 1)[:, None]
    last, shank = place(cuts) - place(cuts + 1), place(cuts + 3) - place(cuts + 3 + SHANK)
    straight = np.abs(np.angle(last * shank.conj())) < SHARPEST_END
    counts = (straight & (sizes - cuts > 2 + SHANK)).argmax(axis=0)  # 0 if it is curved all along
    dropped = lines.nodes[ranges(np.where(inward > 0, tips, tips + 1 - counts), counts)]
    return edges[:, ~np.isin(edges, dropped).any(axis=0)]


def without_forks(
    edges: Indices, places: Complexes, held: Mask, ground: Ground, least: float
) -> Indices:
    """Without the short side lines that share one floor with another line."""
    lines, degrees = _lines(edges, np.zeros_like(held))
    free, sizes = degrees[lines.ends] == 1, np.diff(lines.offsets)
    spared = np.bincount(lines.owners, held[lines.nodes] & (degrees[lines.nodes] < 3)) > 0
    prongs = np.flatnonzero((free.sum(axis=0) == 1) & (sizes <= LONGEST_PRONG) & ~spared)
    tips, stems = np.where(free[0], lines.ends, lines.ends[::-1])[:, prongs]
    beside, gaps = _nearest_other(lines, places, places[tips], prongs, 2 * LONGEST_PRONG)
    section = ground.height(places[tips] + np.linspace(0, 1, 7)[:, None] * (beside - places[tips]))
    divided = (section - np.linspace(section[0], section[-1], 7)).max(axis=0) > DIVIDE * least
    spans = np.abs(places[tips] - places[stems])
    idle = np.flatnonzero((gaps < NARROW * spans) & ~divided | (spans < STUB) | (gaps < EYE))
    idle = idle[np.argsort(spans[idle], kind="stable")]
    idle = idle[np.unique(stems[idle], return_index=True)[1]]  # of a fork's two, one is the line
    return _without(edges, lines.take(prongs[idle]), len(places))


def without_eyes(edges: Indices, places: Complexes, pinned: Mask, rivers: Mask) -> Indices:
    """Without the lines that close a loop too narrow to hold anything. Of its sides, a river
    stays, or else one through a `pinned` node, or else the shorter."""
    lines = split_at(edges, np.zeros_like(pinned))
    middles = places[lines.nodes[(lines.offsets[:-1] + lines.offsets[1:]) // 2]]
    every = np.arange(len(middles))
    close = every[_nearest_other(lines, places, middles, every, 12)[1] <= EYE]
    sides = lines.take(close)
    gaps = _nearest_other(lines, places, places[sides.nodes], close[sides.owners], 12)[1]
    sides = sides.take(np.bincount(sides.owners, gaps > EYE) == 0)
    closing = sides.means(rivers) < 1
    order = np.lexsort([np.diff(sides.offsets), sides.means(pinned) == 0, closing])
    closing[order[spanning(sides.ends[:, order], len(places))]] = False
    return _without(edges, sides.take(closing), len(places))


def _lines(edges: Indices, stops: Mask) -> tuple[Branches, Indices]:
    """And each node's number of edges."""
    return split_at(edges, stops), np.bincount(edges.ravel(), minlength=len(stops))


def _nearest_other(
    lines: Branches, places: Complexes, starts: Complexes, owners: Indices, count: int
) -> tuple[Complexes, Floats]:
    """For each start, the nearest place on a line other than its owner, and how far that is. Only
    the `count` nearest nodes are tried; without one, the distance is infinite."""
    points = places[lines.nodes]
    distances, rows = nearest(as_rows(points), as_rows(starts), count)
    distances[np.append(lines.owners, -1)[rows] == owners[:, None]] = np.inf
    best = np.arange(len(starts)), distances.argmin(axis=1)
    return points.take(rows[best], mode="clip"), distances[best]


def _without(edges: Indices, lines: Branches, count: int) -> Indices:
    inner = lines.owners[1:] == lines.owners[:-1]
    dropped = np.sort([lines.nodes[:-1][inner], lines.nodes[1:][inner]], axis=0)
    own, gone = (pair_keys(low, high, count) for low, high in (np.sort(edges, axis=0), dropped))
    return edges[:, ~np.isin(own, gone)]
