"""What was measured between points: lengths, rises, and the angles at each station."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Indices, pair_keys
from geonet_plugin.core.lines import Lines, lookup
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.closures.derived import Closures, Derived, bearing_of
from geonet_plugin.core.network.model import FIXED, NONE, Network
from geonet_plugin.core.network.start.heights import partners
from geonet_plugin.core.network.start.trees import spanning_forest
from geonet_plugin.core.scipy_modules import sparse


def routes_of(*points: Indices) -> Lines:
    """A route through each row of the arrays."""
    return Lines(
        np.column_stack(points).reshape(-1, 1), len(points) * np.arange(len(points[0]) + 1)
    )


@dataclass(frozen=True)
class Edges:
    """The mean of what was measured between each pair, from its lower point to its higher."""

    count: int  # of points
    keys: Indices
    means: Derived
    sign: int  # −1 for a quantity that changes its sign with the direction

    @classmethod
    def of(cls, count: int, ends: Indices, values: Derived, sign: int) -> Edges:
        """From a value, or NaN, for each of the (2, n) ends."""
        known = ~np.isnan(values.values)
        ends, values = ends[:, known], values[known]
        keys, groups, sizes = np.unique(
            pair_keys(ends.min(axis=0), ends.max(axis=0), count),
            return_inverse=True,
            return_counts=True,
        )
        shares = np.where(ends[0] < ends[1], 1, sign) / sizes[groups]
        return cls(count, keys, (values * shares).sums(groups, len(keys)), sign)

    @property
    def ends(self) -> Indices:
        """(2, pairs): the lower point, and the higher."""
        return np.array(np.divmod(self.keys, self.count))

    def between(self, one: Indices, other: Indices) -> Derived:
        """From each of `one` to its `other`; NaN where that was not measured."""
        rows = lookup(
            self.keys, pair_keys(np.minimum(one, other), np.maximum(one, other), self.count)
        )
        return self.means[rows] * np.where(one < other, 1, self.sign)


class Measured:
    """A network's level lengths, rises, vectors and angles, and its control, as `Derived`."""

    def __init__(self, network: Network) -> None:
        self.network, observations, count = network, network.observations, len(network.points)
        self.values = Derived(observations.values, sparse.identity(len(observations), format="csr"))
        self.control = [self._control(axis) for axis in range(3)]
        self.known = ~np.isnan(self.control[0].values + self.control[1].values)

        zenith = self.values[partners(observations, kinds.SLOPE, kinds.ZENITH, count)]
        sine = zenith.sin()
        level = self._of(kinds.DISTANCE).otherwise(self.values * sine * np.sign(sine.values))
        rise = self.values * zenith.cos() + (
            observations.instrument_heights - observations.target_heights
        )
        self.lengths = Edges.of(count, observations.ends[:2], level, 1)
        self.rises = Edges.of(count, observations.ends[:2], self._of(kinds.DH).otherwise(rise), -1)
        self.vectors = [
            Edges.of(count, observations.ends[:2], self._of(kind), -1) for kind in kinds.VECTORS
        ]
        self.angles = Angles(self)

    def _of(self, kind: kinds.Kind) -> Derived:
        observations = self.network.observations
        return self.values[np.where(observations.are(kind), np.arange(len(observations)), NONE)]

    def _control(self, axis: int) -> Derived:
        """Fixed or weighted coordinates."""
        points, observations = self.network.points, self.network.observations
        fixed = np.where(points.roles[:, axis] == FIXED, points.coordinates[:, axis], np.nan)
        rows = np.full(len(points), NONE)
        observed = np.flatnonzero(observations.are(kinds.COORDINATES[axis]))
        rows[observations.targets[observed]] = observed
        return self.values.constant(fixed).otherwise(self.values[rows])

    def control_vectors(self, one: Indices, other: Indices) -> tuple[Derived, Derived]:
        """East and north from each of `one` to its `other`; NaN unless both are control."""
        east, north = (axis[other] - axis[one] for axis in self.control[:2])
        return east, north


class Angles:
    """At each station, a graph of its sights, its sets and north, whose edges are directions,
    angles, azimuths and the control's bearings. Its paths are angles, and its cycles conditions."""

    def __init__(self, measured: Measured) -> None:
        observations, self.north = measured.network.observations, len(measured.known)
        rows = np.flatnonzero(observations.are(*kinds.BEARINGS))
        observations, values = observations.take(rows), measured.values[rows]
        self._size = self.north + 2 + observations.sets.max(initial=0)
        sources = np.select(
            [observations.are(kinds.ANGLE), observations.are(*kinds.AZIMUTHS)],
            [observations.backsights, self.north],
            self.north + 1 + observations.sets,
        )
        self.sights = np.array(
            np.divmod(
                np.unique(pair_keys(observations.stations, observations.ends[1:], self._size)),
                self._size,
            )
        )
        near, far = self.sights[:, measured.known[self.sights].all(axis=0)]
        self._values = Derived.joined(values, bearing_of(*measured.control_vectors(near, far)))
        self._observed, stations = len(observations), np.r_[observations.stations, near]
        ends = np.array(
            [np.r_[sources, np.full(len(near), self.north)], np.r_[observations.targets, far]]
        )
        self._keys, edges = np.unique(
            pair_keys(stations, ends, self._size).ravel(), return_inverse=True
        )
        self._edges = edges.reshape(2, -1)

        self._pieces, parents, self._by = spanning_forest(len(self._keys), self._edges)
        nodes = np.flatnonzero(self._by)
        steps = (np.sign(self._by[nodes]) * 1.0, (nodes, np.abs(self._by[nodes]) - 1))
        self._paths = sparse.csr_matrix(steps, (len(parents), len(self._values)))
        while (parents != parents[parents]).any():
            self._paths, parents = self._paths + self._paths[parents], parents[parents]
        self._bearings = self._values.mapped(self._paths)
        self._direct, firsts = np.unique(
            pair_keys(self._edges[0], self._edges[1], len(self._keys)), return_index=True
        )
        self._firsts = np.append(firsts, NONE)

    def at(self, stations: Indices, backsights: Indices, targets: Indices) -> Derived:
        """Clockwise; a backsight may be `north`. A measured angle comes before a sum of others."""
        one, other = (
            lookup(self._keys, pair_keys(stations, far, self._size))
            for far in (backsights, targets)
        )
        pieces = np.append(self._pieces, NONE)
        joined = (one >= 0) & (pieces[one] == pieces[other])
        forward, backward = (
            self._values[
                np.where(
                    joined,
                    self._firsts[lookup(self._direct, pair_keys(a, b, len(self._keys)))],
                    NONE,
                )
            ]
            for a, b in ((one, other), (other, one))
        )
        summed = self._bearings[np.where(joined, other, NONE)] - self._bearings[one]
        return forward.otherwise(backward * -1).otherwise(summed)

    def closures(self) -> list[Closures]:
        """One for each cycle: a repeated angle, a horizon, or an angle between control points."""
        spare = np.setdiff1d(np.arange(len(self._values)), np.abs(self._by) - 1)
        one, other = self._edges[:, spare]
        own = sparse.identity(len(self._values), format="csr")[spare]
        cycles = (own + self._paths[one] - self._paths[other]).tocsr()
        cycles.eliminate_zeros()
        stations = self._keys[one] // self._size
        sources, targets = self._keys[np.array([one, other])] % self._size
        repeated = (cycles.getnnz(axis=1) == 2) | (sources > self.north) | (targets > self.north)
        labels = np.where(repeated, "repeated_angle", "horizon")
        labels = np.where(cycles[:, self._observed :].getnnz(axis=1) > 0, "control_angle", labels)
        routes = routes_of(np.where(sources < self.north, sources, stations), stations, targets)
        misclosures = self._values.mapped(cycles).wrapped()
        return [
            Closures(str(label), misclosures[labels == label], routes.take(labels == label))
            for label in np.unique(labels)
        ]
