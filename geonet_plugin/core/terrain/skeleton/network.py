"""From edges between nodes to ranked lines that run downhill."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import (
    ArrayLike,
    Complexes,
    Floats,
    Indices,
    Mask,
    as_rows,
    pair_keys,
)
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.lines import link
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.terrain.skeleton.basins import spanning
from geonet_plugin.core.terrain.skeleton.branches import Branches

# In nodes.
TWIG = 7
HOOK = 2
CRUMB = 10
TWIN = 2.0
STRETCH = 5

HAIRPIN = 0.3  # radians between the two sides of a fold


def split_at(edges: Indices, stops: Mask) -> Branches:
    """The lines between junctions, ends and `stops`, which has a flag for every node."""
    count = edges.shape[1]
    tails, heads = edges.ravel(), edges[::-1].ravel()  # every edge in both directions
    stops = stops | (np.bincount(tails, minlength=len(stops)) != 2)
    ring = pieces_of(len(stops), edges)
    anchored = np.bincount(ring, stops)[ring] > 0
    stops[np.flatnonzero(~anchored)[np.unique(ring[~anchored], return_index=True)[1]]] = True

    # From a node of two edges, the way on is the one that is not the way back.
    arcs = np.arange(2 * count)
    leaving = np.bincount(tails, arcs, len(stops)).astype(int)
    chains = link(np.where(stops[heads], -1, leaving[heads] - (arcs + count) % max(2 * count, 1)))
    once = chains.heads < (chains.tails + count) % max(2 * count, 1)
    nodes = np.insert(tails[chains.order], chains.offsets[1:], heads[chains.tails])
    return Branches(nodes, chains.offsets + np.arange(len(chains.offsets))).take(once)


def renumbered(edges: Indices) -> tuple[Indices, Indices]:
    """The nodes that occur, and the edges in terms of that list."""
    nodes, numbers = np.unique(edges.ravel(), return_inverse=True)
    return nodes, numbers.reshape(2, -1)


def distinct(edges: Indices) -> Indices:
    """Each edge once, and none from a node to itself."""
    low, high = np.sort(edges, axis=0)
    firsts = np.unique(pair_keys(low, high, int(high.max(initial=0)) + 1), return_index=True)[1]
    return edges[:, firsts[low[firsts] != high[firsts]]]


def free_ends(edges: Indices) -> tuple[Indices, Indices]:
    """The nodes of a single edge, and for each a node a few steps along its line."""
    degree = np.bincount(edges.ravel())
    lines = split_at(edges, np.zeros(len(degree), bool))
    inward = np.minimum(np.diff(lines.offsets) - 1, 5)
    behind = lines.nodes[np.array([lines.offsets[:-1] + inward, lines.offsets[1:] - 1 - inward])]
    free = degree[lines.ends] == 1
    return lines.ends[free], behind[free]


def without_twigs(edges: Indices, mouths: ArrayLike = ()) -> Indices:
    """Without the side lines of at most `TWIG` nodes, unless they end in one of the `mouths`."""
    nodes, edges = renumbered(edges)
    count = len(nodes)
    for _ in range(2):
        lines = split_at(edges, np.zeros(count, bool))
        sizes, ends = np.diff(lines.offsets), lines.ends
        free = np.bincount(edges.ravel(), minlength=count)[ends] == 1
        free &= ~np.isin(nodes[ends], mouths)
        twigs = np.flatnonzero((free.sum(axis=0) == 1) & (sizes <= TWIG))
        twigs = twigs[np.argsort(sizes[twigs], kind="stable")]
        stems = np.where(free[0], ends[1], ends[0])[twigs]
        shortest = np.unique(stems, return_index=True)[1]  # of a fork's two, one is the line
        dropped = np.setdiff1d(lines.take(twigs[shortest]).nodes, stems)
        edges = edges[:, ~np.isin(edges, dropped).any(axis=0)]
    return nodes[edges]


def without_hooks(edges: Indices, mouths: ArrayLike = ()) -> Indices:
    """A free end turns up the side of its valley, so its last nodes go. The `mouths` stay."""
    nodes, edges = renumbered(edges)
    held = np.isin(nodes, mouths)
    for _ in range(HOOK):
        edges = edges[:, ((np.bincount(edges.ravel())[edges] > 1) | held[edges]).all(axis=0)]
    return nodes[edges]


def without_twins(edges: Indices, places: Complexes, held: Mask | None = None) -> Indices:
    """Without the lines with a free end that have come to lie along another, once both are placed.
    A `held` end is not free."""
    lines = split_at(edges, _hairpins(edges, places))
    if not len(lines.nodes):
        return edges
    points, sizes = as_rows(places)[lines.nodes], np.diff(lines.offsets)
    near = nearest(points, points, 10, TWIN)[1]
    others, free = np.append(lines.owners, -1)[near], np.bincount(edges.ravel())[lines.ends] == 1
    if held is not None:
        free &= ~held[lines.ends]
    # Of two that both end freely, the longer stays, or else the later.
    lengths = sizes + np.arange(len(sizes)) / len(sizes)
    ranks = np.append(np.where(free.any(axis=0), lengths, np.inf), 0)
    beside = (ranks[others] > ranks[lines.owners, None]).any(axis=1)
    twins = free.any(axis=0) & (np.bincount(lines.owners, beside) >= 0.9 * sizes)
    dropped = np.setdiff1d(lines.take(twins).nodes, lines.ends[~free])
    return edges[:, ~np.isin(edges, dropped).any(axis=0)]


def _hairpins(edges: Indices, places: Complexes) -> Mask:
    """The nodes at which a line folds back onto itself."""
    hairpins = np.zeros(len(places), bool)
    lines = split_at(edges, hairpins)
    rows = np.flatnonzero(lines.steps_from_ends.min(axis=0) >= STRETCH)
    before, here, after = places[lines.nodes[rows + np.array([[-STRETCH], [0], [STRETCH]])]]
    rows = rows[np.abs(after - before) < HAIRPIN * np.abs(here - before)]
    hairpins[lines.nodes[rows]] = True
    return hairpins


def without_crumbs(edges: Indices) -> Indices:
    """Without the connected pieces of fewer than `CRUMB` edges."""
    nodes, numbered = renumbered(edges)
    piece = pieces_of(len(nodes), numbered)[numbered[0]]
    return edges[:, np.bincount(piece)[piece] >= CRUMB]


def strokes(edges: Indices, areas: Floats) -> tuple[Branches, Mask]:
    """Lines that run on through a junction along its two largest edges; and for each of their
    nodes, whether it is a junction at which the stroke ends on another."""
    ends, sizes = edges.ravel().copy(), np.tile(areas[edges].min(axis=0), 2)
    order = np.lexsort([-sizes, ends])
    lesser = order[2:][ends[order[2:]] == ends[order[:-2]]]
    originals = np.r_[np.arange(len(areas)), ends[lesser]]
    ends[lesser] = len(areas) + np.arange(len(lesser))
    lines = split_at(ends.reshape(2, -1), np.zeros(len(originals), bool))
    return Branches(originals[lines.nodes], lines.offsets), lines.nodes >= len(areas)


def changes(lines: Branches, flags: Mask) -> Indices:
    """The nodes at which a flag changes along a line, `STRETCH` or more from its ends."""
    flags = flags[lines.nodes]
    return lines.nodes[
        (flags != np.roll(flags, 1)) & (lines.steps_from_ends.min(axis=0) >= STRETCH)
    ]


def turning_points(lines: Branches, heights: Floats, tolerance: float) -> Indices:
    """Nodes where a line is higher or lower than both its ends, by more than the tolerance."""
    if not len(lines.nodes):
        return lines.nodes
    found = []
    for z in (heights[lines.nodes], -heights[lines.nodes]):
        ends = np.maximum(z[lines.offsets[:-1]], z[lines.offsets[1:] - 1])[lines.owners]
        top = np.flatnonzero(
            (z == np.maximum.reduceat(z, lines.offsets[:-1])[lines.owners]) & (z > ends + tolerance)
        )
        found.append(top[np.unique(lines.owners[top], return_index=True)[1]])
    return lines.nodes[np.concatenate(found)]


def downhill(lines: Branches, heights: Floats) -> Branches:
    """Each line turned so that it starts at its higher end."""
    first, last = lines.offsets[:-1], lines.offsets[1:] - 1
    rising = (heights[lines.nodes[first]] < heights[lines.nodes[last]])[lines.owners]
    rows = np.arange(len(lines.nodes))
    return Branches(
        lines.nodes[np.where(rising, (first + last)[lines.owners] - rows, rows)], lines.offsets
    )


def divides(lines: Branches, heights: Floats) -> Mask:
    """All lines but the lowest of each loop. A spur across a gorge would else rank as a divide."""
    order = np.argsort(-heights[lines.ends].min(axis=0), kind="stable")
    return np.isin(np.arange(len(order)), order[spanning(lines.ends[:, order], len(heights))])


def ranks(lines: Branches, flowing: bool) -> Indices:
    """Strahler's order: the round in which a line goes, as the outermost ones are taken away.

    Valleys (`flowing`) are taken from their heads only; ridges from any free end, so that the
    divide from which the spurs branch ranks highest.
    """
    ends = lines.ends
    ends = np.unique(ends.ravel(), return_inverse=True)[1].reshape(2, -1)
    nodes, rank = ends.max(initial=0) + 1, np.zeros(ends.shape[1], int)
    while len(left := np.flatnonzero(rank == 0)):
        here, order = ends[:, left], rank.max() + 1
        arriving = np.bincount(here[1] if flowing else here.ravel(), minlength=nodes)[here]
        passing, free = (
            (arriving == 1, arriving[0] == 0)
            if flowing
            else (arriving == 2, (arriving == 1).any(axis=0))
        )
        sides, rows = np.nonzero(passing)
        stem = pieces_of(len(left) + nodes, np.array([rows, len(left) + here[sides, rows]]))[
            : len(left)
        ]
        outermost = np.isin(stem, stem[free])
        rank[left[outermost] if outermost.any() else left] = order  # else only rings are left
    return rank
