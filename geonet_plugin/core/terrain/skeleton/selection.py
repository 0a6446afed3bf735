"""Which stretches of the branches are valleys, and the ways that join them into a network."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, as_rows, ranges
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.scipy_modules import spatial
from geonet_plugin.core.terrain.skeleton.branches import Branches
from geonet_plugin.core.terrain.skeleton.ground import Ground
from geonet_plugin.core.terrain.skeleton.network import free_ends, renumbered
from geonet_plugin.core.terrain.skeleton.sections import Sections

FADING = 0.35  # of the least relief: a valley goes on for as long as it has this much
LEAST_STRONG = 4  # nodes that must have the whole relief
LEAST_NODES = 8
WIDEST_TURN = 1.25  # radians
LONGEST_GAP = 10
LONGEST_BRIDGE = 26
REACH_AHEAD = 7.0
LONGEST_WAY = 20  # from the end of a valley to the one that it joins


def valley_nodes(branches: Branches, relief: Floats, least: float) -> Indices:
    """Whole stretches stand or fall together, so that a weak spot does not shred a line."""
    rows = np.flatnonzero(relief >= FADING * least)
    opens = (np.diff(rows, prepend=-np.inf) > LONGEST_GAP) | (
        np.diff(branches.owners[rows], prepend=-1) > 0
    )
    stretch = opens.cumsum() - 1
    first, last = rows[opens], rows[np.roll(opens, -1)]
    strong, weak = np.bincount(stretch, relief[rows] >= least), np.bincount(stretch)
    kept = (strong >= LEAST_STRONG) & (weak >= LEAST_NODES)
    return branches.nodes[ranges(first[kept], (last + 1 - first)[kept])]


def to_shores(receivers: Indices, nodes: Indices, shores: Indices, ground: Ground) -> Indices:
    """The nodes of the valleys, and of the short ways from their ends down to the `shores`."""
    ashore = np.zeros(len(receivers), bool)
    ashore[shores] = True
    walk = [np.setdiff1d(receivers[nodes], nodes)]
    for _ in range(LONGEST_WAY):
        walk.append(np.where(ashore[walk[-1]], walk[-1], receivers[walk[-1]]))
    falling = ground.heights.take(walk[-1]) <= ground.heights.take(walk[0])
    return np.union1d(nodes, np.array(walk)[:, ashore[walk[-1]] & falling])


def joined(receivers: Indices, nodes: Indices, pits: Indices) -> Indices:
    """The edges of the valleys, and of the short ways down from their ends to another."""
    kept = np.zeros(len(receivers), bool)
    kept[nodes] = True

    def ways_down(starts: Indices) -> Indices:
        ways = [starts]
        for _ in range(LONGEST_WAY):
            ways.append(np.where(kept[ways[-1]], ways[-1], receivers[ways[-1]]))
        return np.array(ways)[:, kept[ways[-1]]]

    kept[ways_down(pits)] = kept[pits] = True  # around a pit is a bowl, and valleys stop short
    kept[ways_down(receivers[nodes[~kept[receivers[nodes]]]])] = True
    nodes = np.flatnonzero(kept)
    below = receivers[nodes]
    return np.array([nodes, below])[:, kept[below] & (below != nodes)]


def bridged(edges: Indices, ground: Ground, sections: Sections, least: float) -> Indices:
    """With ends that face each other joined, where a valley lies between them. This carries lines
    over passes, which no drainage tree does, and so closes rings."""
    nodes, numbered = renumbered(edges)
    tips, behind = (nodes[numbers] for numbers in free_ends(numbered))
    if len(tips) < 2:
        return edges
    places = ground.places(tips)
    headings = places - ground.places(behind)
    one, other = (
        spatial.cKDTree(as_rows(places)).query_pairs(LONGEST_BRIDGE, output_type="ndarray").T
    )
    spans = places[other] - places[one]
    turns = np.angle([spans / headings[one], -spans / headings[other]])
    facing = np.flatnonzero(np.abs(turns).max(axis=0) < WIDEST_TURN)
    bridges = _Bridges(places[one], spans, turns[1] - turns[0])
    good = facing[bridges.relief(facing, sections) >= FADING * least]

    # An end takes only its shortest bridge.
    good = good[np.argsort(-np.abs(spans[good]), kind="stable")]
    shortest = np.full(len(tips), -1)
    shortest[np.column_stack([one[good], other[good]])] = good[:, None]  # the last assignment holds
    good = good[(shortest[one[good]] == good) & (shortest[other[good]] == good)]
    return _with_ways(edges, bridges.ways(good, ground, nodes))


def carried_on(edges: Indices, ground: Ground, sections: Sections, least: float) -> Indices:
    """With ends joined to the side of a line just ahead, where a full valley leads there."""
    nodes, numbered = renumbered(edges)
    if not len(nodes):
        return edges
    places = ground.places(nodes)
    tips, behind = (places[numbers] for numbers in free_ends(numbered))
    ahead = tips + REACH_AHEAD * np.exp(1j * np.angle(tips - behind))
    near = nearest(as_rows(places), as_rows(ahead), 24, REACH_AHEAD - 0.5)[1]
    spans = np.append(places, 1e9)[near] - tips[:, None]
    turns = np.angle(spans / (ahead - tips)[:, None])
    lengths = np.where(
        (near < len(nodes)) & (np.abs(turns) < WIDEST_TURN / 2), np.abs(spans), np.inf
    )
    shortest = np.arange(len(tips)), lengths.argmin(axis=1)
    bridges = _Bridges(tips, spans[shortest], -2 * turns[shortest])
    facing = np.flatnonzero(np.isfinite(lengths[shortest]))
    good = facing[bridges.relief(facing, sections, np.min) >= least]
    return _with_ways(edges, bridges.ways(good, ground, nodes))


@dataclass(frozen=True)
class _Bridges:
    starts: Complexes
    spans: Complexes
    bends: Floats  # radians, from start to end

    def relief(
        self, chosen: Indices, sections: Sections, of: Callable[..., Floats] = np.median
    ) -> Floats:
        probes = self._along(chosen, np.array([[0.25], [0.5], [0.75]])).ravel()
        relief = sections.relief(
            probes, np.tile(self.spans[chosen], 3), np.full(len(probes), np.inf)
        )
        return of(relief.reshape(3, -1), axis=0)

    def ways(self, chosen: Indices, ground: Ground, taken: Indices) -> Indices:
        """The edges of those that cross neither a gap in the data nor a node that is taken."""
        spans = self.spans[chosen]
        counts = np.maximum(np.abs(spans.real), np.abs(spans.imag)).astype(int)
        bridge, step = np.repeat(chosen, counts), ranges(np.zeros_like(counts), counts)
        shares = (step + np.array([[0], [1]])) / np.repeat(counts, counts)
        ways = ground.nodes_at(self._along(bridge, shares))
        blocked = np.isnan(ground.heights.take(ways[1])) | (
            np.isin(ways[1], taken) & (shares[1] < 1)
        )
        return ways[:, ~np.isin(bridge, bridge[blocked])]

    def _along(self, chosen: Indices, shares: Floats) -> Complexes:
        bend = 0.5j * self.bends[chosen] * shares * (1 - shares)
        return self.starts[chosen] + self.spans[chosen] * (shares + bend)


def over_saddles(
    edges: Indices, saddles: Complexes, ground: Ground, sections: Sections, least: float
) -> Indices:
    """With the valley through each saddle that has none yet, if it leads to one on both sides."""
    if not edges.size:
        return edges
    kept = np.zeros(ground.heights.size, bool)
    kept[edges] = True
    width = ground.heights.shape[1]
    around, nearby = (
        np.add.outer(width * steps, steps).reshape(-1, 1) for steps in (np.r_[-1:2], np.r_[-2:3])
    )
    headings = ground.valley_headings(saddles)
    # A line that turns away just short of the saddle does not count.
    trials = saddles + np.array([[0], [1.5], [-1.5]]) * headings
    bare = ~kept.take(ground.nodes_at(trials) + nearby[:, None], mode="clip").any(axis=0)
    saddles = trials[bare.argmax(axis=0), np.arange(len(saddles))][bare.any(axis=0)]
    headings = headings[bare.any(axis=0)]
    deep = sections.relief(saddles, headings, np.full(len(saddles), np.inf)) >= FADING * least

    # The two ways down are walked side by side: straight at first, and then by the lowest node.
    starts, headings = np.tile(saddles[deep], 2), np.r_[headings[deep], -headings[deep]]
    rays = ground.nodes_at(starts + np.arange(3, 8)[:, None] * headings)
    straight = 3 + kept.take(rays + around[:, None], mode="clip").any(axis=0).argmax(axis=0)
    walk, columns = [ground.nodes_at(starts)], np.arange(len(starts))
    for step in range(1, LONGEST_WAY):
        near = walk[-1] + around
        z = np.nan_to_num(ground.routing.take(near, mode="clip"), nan=np.inf)
        lowest = near[np.where(kept.take(near, mode="clip"), -np.inf, z).argmin(axis=0), columns]
        onward = np.where(step > straight, lowest, ground.nodes_at(starts + step * headings))
        walk.append(np.where(kept[walk[-1]], walk[-1], onward.clip(0, len(kept) - 1)))
    ends, on_data = walk[-1].reshape(2, -1), ~np.isnan(ground.heights.take(walk)).any(axis=0)
    good = (kept[ends] & on_data.reshape(2, -1)).all(axis=0) & (ends[0] != ends[1])
    ways = np.array(walk)[:, np.tile(good, 2)]
    return _with_ways(edges, np.array([ways[:-1].ravel(), ways[1:].ravel()]))


def _with_ways(edges: Indices, ways: Indices) -> Indices:
    ways = np.unique(np.sort(ways[:, ways[0] != ways[1]], axis=0), axis=1) if ways.size else ways
    return np.hstack([edges, ways])
