"""Points that no construction reaches: fitted from many guesses, and taken if the best agree."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.network.model import Observations
from geonet_plugin.core.network.start.fitting import copies, fitted, loose_network
from geonet_plugin.core.network.start.guesses import guessed
from geonet_plugin.core.network.start.patches import Patches, cut, open_part

# The most points of a patch, and the guesses for it. The next is tried where one gives nothing.
ATTEMPTS = ((4, 32), (10, 48), (25, 64), (12, 128), (2000, 32), (40, 96))
MOST_ROWS = 30_000  # of all guesses of an attempt
LEAST_HITS = 10  # so many guesses hardly all miss the second of two mirror places
COINCIDENT = 1e-4  # of the longest sight at its ends, under which a sight has no length
POOR = 100  # sds, on average
AGREEMENT = 0.005  # of a point's shortest sight


def searched(observations: Observations, coordinates: Floats, pulse: Callable[[], None]) -> Floats:
    """The (points, 3) coordinates, with some more if the observations leave them one solution."""
    whole = open_part(loose_network(observations, coordinates, np.isnan(coordinates)))
    random, found = np.random.RandomState(0), coordinates.copy()
    for size, guesses in ATTEMPTS if len(whole.observations) else ():
        part = cut(whole, size, random)
        if not len(part.observations):
            continue
        patches = Patches.of(part, MOST_ROWS // guesses, random)
        outcomes = _Outcomes.of(patches, guesses, random, pulse)
        more = min(outcomes.guesses_wanted(), MOST_ROWS // len(patches.network.observations))
        if more >= guesses and not outcomes.agreed().any():
            outcomes += _Outcomes.of(patches, more, random, pulse)
        points, axes = np.nonzero(outcomes.agreed())
        found[patches.sources[points], axes] = outcomes.best[points, axes]
        if len(points) or (part is whole and outcomes.trusted.all()):
            break
    return found


@dataclass(frozen=True)
class _Outcomes:
    """Where the guesses came to rest."""

    patches: Patches
    places: Floats  # (guesses, points, 3)
    costs: Floats  # (guesses, points): the χ² of the point's patch

    @classmethod
    def of(
        cls,
        patches: Patches,
        guesses: int,
        random: np.random.RandomState,
        pulse: Callable[[], None],
    ) -> _Outcomes:
        numbers, many = patches.numbers, copies(patches.network, guesses)
        trials = (np.arange(guesses)[:, None] * (numbers.max() + 1) + numbers).ravel()
        many = many.with_points(coordinates=guessed(many, trials, random, pulse))
        places, costs = fitted(many, trials, pulse)
        # A point that has run into another meets any bearing to it, and so proves nothing.
        costs[trials[_sight_lengths(many.observations, places)[1]]] = np.inf
        costs[np.isnan(costs)] = np.inf
        return cls(patches, places.reshape(guesses, -1, 3), costs[trials].reshape(guesses, -1))

    def __add__(self, other: _Outcomes) -> _Outcomes:
        places, costs = np.vstack([self.places, other.places]), np.vstack([self.costs, other.costs])
        return _Outcomes(self.patches, places, costs)

    @cached_property
    def best(self) -> Floats:
        """(points, 3)."""
        return self.places[self.costs.argmin(axis=0), np.arange(self.costs.shape[1])]

    @cached_property
    def hits(self) -> Mask:
        """(guesses, points). Placed points have errors too, so only a far worse fit is a miss."""
        return self.costs < 10 * self.costs.min(axis=0) + 25

    @cached_property
    def poor(self) -> Mask:
        """(points,): whether even the best guess misfits."""
        numbers = self.patches.numbers
        rows = np.bincount(numbers[self.patches.network.observations.targets])[numbers]
        return self.costs.min(axis=0) > POOR**2 * rows

    @property
    def trusted(self) -> Mask:
        """(points,). A poor fit is a false minimum, or a blunder if most guesses end there."""
        return self.hits.sum(axis=0) >= np.where(self.poor, len(self.costs) / 2, LEAST_HITS)

    def guesses_wanted(self) -> int:
        """For enough hits in a patch that has had too few."""
        hits = self.hits.sum(axis=0)[~self.poor & ~self.trusted]
        return 2 * LEAST_HITS * len(self.costs) // int(hits.max()) if len(hits) else 0

    def agreed(self) -> Mask:
        """(points, 3): the missing coordinates that are the same in all hits."""
        network = self.patches.network
        gaps = np.where(self.hits[..., None], np.abs(self.places - self.best), 0).max(axis=0)
        same = gaps < AGREEMENT * _sight_lengths(network.observations, self.best)[0][:, None]
        missing = np.isnan(network.points.coordinates) & network.observed
        # All of a point or nothing: its plan, once taken, would choose between two heights.
        settled = np.all(same | ~missing, axis=1) & self.trusted
        return missing & settled[:, None]


def _sight_lengths(observations: Observations, coordinates: Floats) -> tuple[Floats, Mask]:
    """For each point: its shortest sight in metres, and whether a bearing has next to no length."""
    near, *far = observations.ends
    ends = np.array([np.tile(near, 2), np.concatenate(far)])
    vectors = np.nan_to_num(coordinates[ends[0]] - coordinates[ends[1]])
    lengths = np.linalg.norm(vectors, axis=1)
    shortest, longest = np.full(len(coordinates), np.inf), np.zeros(len(coordinates))
    np.minimum.at(shortest, ends.ravel(), np.tile(np.where(lengths > 0, lengths, np.inf), 2))
    np.maximum.at(longest, ends.ravel(), np.tile(lengths, 2))
    short = lengths <= COINCIDENT * longest[ends].max(axis=0)
    short &= np.tile(observations.trait("angular"), 2)
    return shortest, np.bincount(ends[0, short], minlength=len(coordinates)) > 0
