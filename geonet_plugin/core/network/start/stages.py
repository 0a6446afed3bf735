"""The ways to a missing coordinate, each tried when the cheaper ones give no more."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Network, Observations
from geonet_plugin.core.network.start import gauge
from geonet_plugin.core.network.start.fitting import loose_network, refitted
from geonet_plugin.core.network.start.heights import carried_heights
from geonet_plugin.core.network.start.patches import largest_patch, open_part
from geonet_plugin.core.network.start.plane import Builder
from geonet_plugin.core.network.start.search import searched
from geonet_plugin.core.network.start.sights import Sights, unlevelled

LEAST_APART = 10  # points for which it pays to build the network without its control
MOST_REFITTED = 50_000  # observations


def completed(network: Network, pulse: Callable[[], None]) -> Floats:
    """Its (points, 3) coordinates, with those that are needed and missing as far as they follow."""
    stages = _Stages(network, pulse)
    stages.exhaust(stages.carry, stages.construct, stages.build_apart, stages.search)
    # Last, because a search would take its rough places for exact ones.
    stages.exhaust(stages.flatten, stages.carry)
    return stages.coordinates


def constructed(network: Network, pulse: Callable[[], None]) -> Floats:
    """As `completed`, but only in the quickest way."""
    stages = _Stages(network, pulse)
    stages.exhaust(stages.carry, stages.construct)
    return stages.coordinates


class _Stages:
    """Each says whether it found anything."""

    def __init__(self, network: Network, pulse: Callable[[], None]) -> None:
        self._observations, self._needed, self._pulse = (
            network.observations,
            network.observed,
            pulse,
        )
        self.coordinates = network.points.coordinates.copy()
        heights = self.coordinates[:, 2]
        heights[gauge.zero_levels(network.observations, heights)] = 0
        self._computed = self.missing
        self._in_plan = np.any(self._needed[:, :2], axis=1)
        self._may_build_apart = bool(self._placed.any())
        self._constructed = (-1, -1)  # the placed points and rough lengths when that last ended

    @property
    def missing(self) -> Mask:
        return self._needed & np.isnan(self.coordinates)

    @property
    def _placed(self) -> Mask:
        return self._in_plan & ~np.any(np.isnan(self.coordinates[:, :2]), axis=1)

    def exhaust(self, *ways: Callable[[], bool]) -> None:
        """Goes back to the first way whenever one has found something."""
        while self.missing.any() and any(way() for way in ways):
            self._pulse()

    def carry(self) -> bool:
        if not self.missing[:, 2].any():
            return False
        heights = carried_heights(self._observations, self.coordinates, from_zero=False)
        return self._take(np.column_stack([self.coordinates[:, :2], heights]))

    def construct(self) -> bool:
        observations = self._observations
        rough = unlevelled(observations, self.coordinates[:, 2])
        if (self._placed.sum(), rough.sum()) == self._constructed or not self.missing[:, :2].any():
            return False
        found = self._build(observations.take(~rough) if rough.any() else observations)
        self._constructed = self._placed.sum(), rough.sum()
        return found

    def build_apart(self) -> bool:
        """Where the control is too scattered to start from: as a free network, laid on it."""
        if not self._may_build_apart:
            return False
        network = self._loose()
        if largest_patch(open_part(network)) < max(LEAST_APART, self._placed.sum()):
            return False
        self._may_build_apart = False
        free = network.with_points(coordinates=np.full_like(self.coordinates, np.nan))
        free = free.only(~self._observations.trait("absolute"))
        return self._take(gauge.laid_on(completed(free, self._pulse), network))

    def search(self) -> bool:
        self._refit()
        observations = gauge.with_bearing(self._observations, self._placed)
        return self._take(searched(observations, self.coordinates, self._pulse))

    def flatten(self) -> bool:
        """Takes slope distances for level ones, which most nearly are."""
        observations, heights = self._observations, self.coordinates[:, 2]
        rough = self.missing[:, :2].any() and unlevelled(observations, heights).any()
        return bool(rough) and self._build(observations)

    def _build(self, observations: Observations) -> bool:
        heights = self.coordinates[:, 2]
        sights = Sights.of(observations, heights)
        given = self.coordinates[:, 1] + 1j * self.coordinates[:, 0]
        sloping = self._observations.are(kinds.SLOPE).any()
        if sloping and self._placed.sum() < 2 and np.isnan(sights.lengths).all():
            places = given  # a frame to any scale would contradict the slope distances
            if not self._placed.any():
                places[self._in_plan.argmax()] = 0
        else:
            places = Builder(sights, self._pulse).places(given, self._in_plan)
        places[np.isnan(places)] = complex(np.nan, np.nan)
        return self._take(np.column_stack([places.imag, places.real, heights]))

    def _take(self, found: Floats) -> bool:
        new = self.missing & ~np.isnan(found)
        self.coordinates[new] = found[new]
        return bool(new.any())

    def _loose(self) -> Network:
        return loose_network(self._observations, self.coordinates, self._computed)

    def _refit(self) -> None:
        """Constructions gather errors, which would pass for a misfit of what is built on them."""
        network = self._loose()
        if len(network.observations) <= MOST_REFITTED and len(open_part(network).observations):
            self.coordinates = refitted(network, self._pulse, 8)
