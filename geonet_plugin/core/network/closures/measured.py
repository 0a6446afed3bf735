"""What was measured between points: lengths, rises, and the angles at each station."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Indices, pair_keys
from geonet_plugin.core.groups import firsts_of, labels_of
from geonet_plugin.core.lines import Lines, lookup
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.closures.derived import Closures, Derived, bearing_of
from geonet_plugin.core.network.closures.stations import Graph, Turns, averaging
from geonet_plugin.core.network.model import FIXED, NONE, Network
from geonet_plugin.core.network.solving.equations import faces
from geonet_plugin.core.network.start.heights import partners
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

        zenith = self._zeniths_of_slopes()
        level = self._of(kinds.DISTANCE).otherwise(self.values * zenith.sin())
        rise = self.values * zenith.cos() + (
            observations.instrument_heights - observations.target_heights
        )
        self.lengths = Edges.of(count, observations.ends[:2], level, 1)
        self.rises = Edges.of(count, observations.ends[:2], self._of(kinds.DH).otherwise(rise), -1)
        self.vectors = [
            Edges.of(count, observations.ends[:2], self._of(kind), -1) for kind in kinds.VECTORS
        ]
        self.angles = Angles(self)

    def _zeniths_of_slopes(self) -> Derived:
        """(observations,): the mean over both faces, at the slope distance's own heights of
        instrument and target; NaN for other rows."""
        observations = self.network.observations
        rises = (observations.target_heights - observations.instrument_heights).round(6)
        sights = labels_of(observations.stations, observations.targets, rises)
        count, rows = sights.max(initial=-1) + 1, np.flatnonzero(observations.are(kinds.ZENITH))
        upright = (self.values * faces(observations)).wrapped()
        in_face = labels_of(sights[rows], faces(observations)[rows])
        owners = sights[rows][firsts_of(in_face)]
        means = upright[rows].mapped(averaging(owners, count) @ averaging(in_face, len(owners)))
        own = observations.are(kinds.SLOPE) & np.isin(sights, owners)
        others = partners(observations, kinds.SLOPE, kinds.ZENITH, len(self.network.points))
        return means[np.where(own, sights, NONE)].otherwise(upright[others])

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
    """The mean angles at each station, from its directions, angles and azimuths, and from the
    control's bearings."""

    def __init__(self, measured: Measured) -> None:
        observations, self.north = measured.network.observations, len(measured.known)
        rows = np.flatnonzero(observations.are(*kinds.BEARINGS))
        observations, values = observations.take(rows), measured.values[rows]
        # Each face is a set of its own, so that a collimation error fails no condition.
        sets = labels_of(observations.sets, np.abs(observations.faces) == 2)
        size = self.north + 2 + sets.max(initial=0)
        sources = np.select(
            [observations.are(kinds.ANGLE), observations.are(*kinds.AZIMUTHS)],
            [observations.backsights, self.north],
            self.north + 1 + sets,
        )
        keys = np.unique(pair_keys(observations.stations, observations.ends[1:], size))
        self.sights = np.array(np.divmod(keys, size))
        read = Turns(observations.stations, sources, observations.targets, values, size)
        means, repeats = read.merged()
        directions = Graph(means.take(means.sources > self.north))
        self._repeats = repeats + directions.cycles()[0]

        near, far = self.sights[:, measured.known[self.sights].all(axis=0)]
        bearings = bearing_of(*measured.control_vectors(near, far))
        control = Turns(near, np.full(len(near), self.north), far, bearings, size)
        observed = means.take(means.sources <= self.north) + directions.mean_sets()
        observed += self._back_bearings(means.take(means.sources == self.north))
        self._observed, self._graph = len(observed.stations), Graph(observed + control)

    @staticmethod
    def _back_bearings(azimuths: Turns) -> Turns:
        """An azimuth that was read from one end only holds at the other too."""
        stations, targets, size = azimuths.stations, azimuths.targets, azimuths.size
        read = np.isin(pair_keys(targets, stations, size), pair_keys(stations, targets, size))
        return Turns(targets, azimuths.sources, stations, azimuths.values + np.pi, size).take(~read)

    def at(self, stations: Indices, backsights: Indices, targets: Indices) -> Derived:
        """Clockwise; a backsight may be `north`. A measured angle comes before a sum of others."""
        return self._graph.between(stations, backsights, targets)

    def closures(self) -> list[Closures]:
        """One for each cycle: a repeated angle, a horizon, or an angle between control points."""
        closing, cycles = self._graph.cycles()
        labels = np.where(closing.sources > self.north, "repeated_angle", "horizon")
        labels = np.where(cycles[:, self._observed :].getnnz(axis=1) > 0, "control_angle", labels)
        labels = np.r_[np.full(len(self._repeats.stations), "repeated_angle"), labels]
        every = self._repeats + closing
        backsights = np.where(every.sources < self.north, every.sources, every.stations)
        routes = routes_of(backsights, every.stations, every.targets)
        return [
            Closures(str(label), every.values[labels == label], routes.take(labels == label))
            for label in np.unique(labels)
        ]
