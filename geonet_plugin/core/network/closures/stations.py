"""The readings at the stations as a graph, and their means.

A node is a station's sight, one of its sets, or north. An edge is the turn from one to another.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Indices, Matrix, Rows, pair_keys
from geonet_plugin.core.groups import earlier, firsts_of, labels_of
from geonet_plugin.core.lines import lookup
from geonet_plugin.core.network.closures.derived import Derived
from geonet_plugin.core.network.kinds import wrapped
from geonet_plugin.core.network.model import NONE
from geonet_plugin.core.network.start.trees import spanning_forest
from geonet_plugin.core.scipy_modules import sparse


@dataclass(frozen=True)
class Turns:
    """Clockwise, in radians. A source or target is a point, north, or beyond that a set."""

    stations: Indices
    sources: Indices
    targets: Indices
    values: Derived
    size: int  # more than any source or target

    def take(self, chosen: Rows) -> Turns:
        rows = np.arange(len(self.stations))[chosen]
        return Turns(
            self.stations[rows],
            self.sources[rows],
            self.targets[rows],
            self.values[rows],
            self.size,
        )

    def __add__(self, other: Turns) -> Turns:
        return Turns(
            np.r_[self.stations, other.stations],
            np.r_[self.sources, other.sources],
            np.r_[self.targets, other.targets],
            Derived.joined(self.values, other.values),
            self.size,
        )

    def merged(self) -> tuple[Turns, Turns]:
        """The mean of each turn that was read, either way round; and each reading less the one
        before it."""
        ends = np.sort([self.sources, self.targets], axis=0)
        groups = labels_of(self.stations, ends[0], ends[1])
        firsts, before = firsts_of(groups), earlier(groups)
        values = self.values * np.where(self.sources == self.sources[firsts][groups], 1, -1)
        apart = values.values - values.values[firsts][groups]
        values += wrapped(apart) - apart
        means = values.mapped(averaging(groups, len(firsts)))
        later = np.flatnonzero(before >= 0)
        return (
            self.take(firsts).valued(means).take(np.argsort(firsts)),
            self.take(firsts[groups[later]]).valued(values[later] - values[before[later]]),
        )

    def valued(self, values: Derived) -> Turns:
        return Turns(self.stations, self.sources, self.targets, values, self.size)


class Graph:
    """Its paths are angles, and its cycles conditions."""

    def __init__(self, turns: Turns) -> None:
        self.turns = turns
        keys = pair_keys(turns.stations, np.array([turns.sources, turns.targets]), turns.size)
        self._keys, edges = np.unique(keys.ravel(), return_inverse=True)
        self._edges = edges.reshape(2, -1)
        self._pieces, parents, self._by = spanning_forest(len(self._keys), self._edges)
        nodes = np.flatnonzero(self._by)
        steps = (np.sign(self._by[nodes]) * 1.0, (nodes, np.abs(self._by[nodes]) - 1))
        self._paths = sparse.csr_matrix(steps, (len(parents), len(turns.values)))
        while (parents != parents[parents]).any():
            self._paths, parents = self._paths + self._paths[parents], parents[parents]
        self._bearings = turns.values.mapped(self._paths)

    def between(self, stations: Indices, sources: Indices, targets: Indices) -> Derived:
        """NaN where nothing joins the two. An edge comes before a sum of others."""
        one, other = (
            lookup(self._keys, pair_keys(stations, far, self.turns.size))
            for far in (sources, targets)
        )
        pieces = np.append(self._pieces, NONE)
        joined = (one >= 0) & (pieces[one] == pieces[other])
        direct, firsts = self._direct
        forward, backward = (
            self.turns.values[
                np.where(joined, firsts[lookup(direct, pair_keys(a, b, len(self._keys)))], NONE)
            ]
            for a, b in ((one, other), (other, one))
        )
        summed = self._bearings[np.where(joined, other, NONE)] - self._bearings[one]
        return forward.otherwise(backward * -1).otherwise(summed)

    @cached_property
    def _direct(self) -> tuple[Indices, Indices]:
        keys = pair_keys(self._edges[0], self._edges[1], len(self._keys))
        direct, firsts = np.unique(keys, return_index=True)
        return direct, np.append(firsts, NONE)

    def cycles(self) -> tuple[Turns, Matrix]:
        """The misclosure at each edge that closes one, and the (cycles, edges) signs of each."""
        spare = np.setdiff1d(np.arange(len(self.turns.values)), np.abs(self._by) - 1)
        one, other = self._edges[:, spare]
        own = sparse.identity(len(self.turns.values), format="csr")[spare]
        cycles = (own + self._paths[one] - self._paths[other]).tocsr()
        cycles.eliminate_zeros()
        return self.turns.take(spare).valued(self.turns.values.mapped(cycles).wrapped()), cycles

    def mean_sets(self) -> Turns:
        """Of a graph of directions: sets that share a target become one, of the mean directions.

        It is the station adjustment where every set has every target, and its first step otherwise.
        """
        turns, (sets, targets), count = self.turns, self._edges, len(self._keys)
        gaps = (self._bearings[targets] - self._bearings[sets] - turns.values).wrapped()
        shared = np.flatnonzero(np.bincount(targets, minlength=count)[targets] > 1)
        shifts = gaps[shared].mapped(averaging(sets[shared], count))
        by_target = averaging(targets, count)
        of_sets = sparse.identity(count, format="csr")[sets]
        means = self._bearings - gaps.mapped(by_target) + shifts.mapped(by_target @ of_sets)
        leaders = np.zeros(count, int)
        leaders[self._pieces[sets]] = turns.sources
        rows = np.sort(firsts_of(targets))
        return Turns(
            turns.stations[rows],
            leaders[self._pieces[sets[rows]]],
            turns.targets[rows],
            means[targets[rows]],
            turns.size,
        )


def averaging(groups: Indices, count: int) -> Matrix:
    """(count, rows): takes the mean of each group; 0 of an empty one."""
    shares = 1 / np.bincount(groups, minlength=count)[groups]
    return sparse.csr_matrix((shares, (groups, np.arange(len(groups)))), (count, len(groups)))
