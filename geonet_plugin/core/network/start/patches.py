"""Small groups of points that have no place yet, and that their observations might hold."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Indices, pair_keys
from geonet_plugin.core.graphs import graph_of, pieces_of
from geonet_plugin.core.groups import ranks_in
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import NONE, Network, Points
from geonet_plugin.core.network.solving.equations import State
from geonet_plugin.core.network.start.fitting import open_ends
from geonet_plugin.core.scipy_modules import csgraph

MOST_PEELS = 50  # a longer loose end stays, and only wastes trials


def open_part(network: Network) -> Network:
    """The observations that can place points. Directions of a set that placed points orient
    become azimuths, so that its targets do not depend on each other."""
    observations, coordinates = network.observations, network.points.coordinates
    closed = ~np.any(open_ends(network), axis=0)
    orienting = observations.take(closed & (observations.sets != NONE))
    turns = np.full(observations.sets.max(initial=NONE) + 2, np.nan)
    turns[orienting.sets] = State.at(coordinates, orienting).orientations[orienting.sets]
    oriented = ~np.isnan(turns[observations.sets])
    network = network.with_observations(
        kinds=np.where(oriented, kinds.AZIMUTH.code, observations.kinds),
        values=observations.values + np.nan_to_num(turns[observations.sets]),
        sets=np.where(oriented, NONE, observations.sets),
    )
    return _peeled(network.only(~closed))


def _peeled(network: Network) -> Network:
    """Without the points that have fewer different observations than missing coordinates."""
    count, missing = len(network.points), np.isnan(network.points.coordinates)
    for _ in range(MOST_PEELS):
        observations, lacking = network.observations, open_ends(network)
        ends, sets = observations.ends, observations.sets
        sorts = np.where(observations.are(*kinds.BEARINGS), kinds.ANGLE.code, observations.kinds)
        sights = pair_keys(np.minimum(ends[0], ends[1:]), np.maximum(ends[0], ends[1:]), count)
        sights = np.unique(pair_keys(sights, sorts, len(kinds.KINDS))) // len(kinds.KINDS)
        held = np.bincount(np.concatenate(np.divmod(sights, count)), minlength=count)
        held += np.bincount(ends[1, observations.are(kinds.OFFSET)], minlength=count)
        loose = held < (missing & network.observed).sum(axis=1)
        lone = (sets != NONE) & (np.bincount(sets + 1)[sets + 1] == 1)
        useless = (lacking & loose[ends]).any(axis=0) | lone
        if not useless.any():
            break
        network = network.only(~useless)
    return network


@dataclass(frozen=True)
class Patches:
    """A network in which each patch has its own copy of the placed points round it."""

    network: Network
    sources: Indices  # (points,): the number of each in the whole network
    numbers: Indices  # (points,): the patch of each

    @classmethod
    def of(cls, network: Network, most_rows: int, random: np.random.RandomState) -> Patches:
        """The separate parts of an `open_part`; of many, a random choice with about `most_rows`."""
        observations, count = network.observations, len(network.points)
        pieces = pieces_of(*_links(network))[count : count + len(observations)]
        pieces = np.unique(pieces, return_inverse=True)[1]
        pieces = random.permutation(pieces.max() + 1)[pieces]
        sizes = np.bincount(pieces)
        kept = (sizes.cumsum() - sizes < most_rows)[pieces]
        observations, pieces = observations.take(kept), pieces[kept]
        keys, ends = np.unique(
            pair_keys(pieces, observations.ends, count).ravel(), return_inverse=True
        )
        (numbers, sources), ends = np.divmod(keys, count), ends.reshape(3, -1)
        sets = np.unique(observations.sets, return_inverse=True)[1]
        observations = replace(
            observations,
            stations=ends[0],
            targets=ends[1],
            backsights=np.where(observations.backsights == NONE, NONE, ends[2]),
            sets=np.where(observations.sets == NONE, NONE, sets),
        )
        points = Points(*(column[sources] for column in vars(network.points).values()))
        return cls(Network(points, observations), sources, numbers)


def _links(network: Network) -> tuple[int, Indices]:
    """A graph of points, then rows, then sets. Each row is joined to what it leaves unknown."""
    observations, count = network.observations, len(network.points)
    sides, rows = np.nonzero(open_ends(network))
    turning, first_set = np.flatnonzero(observations.sets != NONE), count + len(observations)
    unknown = np.r_[observations.ends[sides, rows], first_set + observations.sets[turning]]
    nodes = first_set + observations.sets.max(initial=NONE) + 1
    return nodes, np.array([count + np.r_[rows, turning], unknown])


def largest_patch(network: Network) -> int:
    """The most open points of an `open_part` that depend on each other."""
    points = np.unique(network.observations.ends[open_ends(network)])
    return int(np.bincount(pieces_of(*_links(network))[points]).max(initial=0))


def cut(network: Network, size: int, random: np.random.RandomState) -> Network:
    """An `open_part` in parts of at most `size` open points, round random ones at its edge."""
    if largest_patch(network) <= size:
        return network
    observations, count = network.observations, len(network.points)
    lacking, ends = open_ends(network), observations.ends
    nodes, links = _links(network)
    pieces, points = pieces_of(nodes, links), np.unique(ends[lacking])
    edge = random.permutation(np.unique(ends[lacking & ~lacking.all(axis=0)]))
    if not len(edge):
        return network.only(np.zeros(len(observations), bool))
    graph = graph_of(nodes, links)
    centres = edge[ranks_in(pieces[edge]) * size < np.bincount(pieces[edge])[pieces[edge]]]
    steps, _, seeds = csgraph.dijkstra(
        graph, False, centres, return_predecessors=True, min_only=True
    )
    steps += csgraph.dijkstra(graph, False, edge, min_only=True)  # placed points hold those near
    points = points[np.argsort(steps[points] + random.rand(len(points)))]
    parts = np.full(count, NONE)
    parts[points] = np.where(ranks_in(seeds[points]) < size, seeds[points], NONE)
    lowest = np.where(lacking, parts[ends], count).min(axis=0)
    inside = (lowest >= 0) & (lowest == np.where(lacking, parts[ends], NONE).max(axis=0))
    # A set at a placed station may reach into several parts, and is then one set for each.
    sets = np.unique(pair_keys(observations.sets, lowest.clip(0), count), return_inverse=True)[1]
    network = network.with_observations(sets=np.where(observations.sets == NONE, NONE, sets))
    return _peeled(network.only(inside))
