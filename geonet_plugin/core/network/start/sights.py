"""What plane observations say before any coordinate is known.

A position is the complex number n + ie, whose argument is its bearing. Sights whose bearings are
known from each other form a *bundle*. Those of a bundle that also have lengths join into rigid
*pieces*. Bundle 0 is oriented to north.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, Mask, pair_keys
from geonet_plugin.core.moves import formerly
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Observations
from geonet_plugin.core.network.start.heights import partners
from geonet_plugin.core.network.start.trees import bearings_of, potentials


@dataclass(frozen=True)
class Sights:
    """Each pair of points with a bearing or a length between them, once."""

    ends: Indices  # 2 × sights: points
    bundles: Indices
    headings: Complexes  # unit numbers, from the first end to the second, in the bundle's own frame
    lengths: Floats  # NaN where not measured

    # A row for each point of each piece.
    pieces: Indices
    members: Indices
    places: Complexes  # in the frame of the piece's bundle
    piece_bundles: Indices

    offsets: Observations

    @classmethod
    @formerly(it="observations")
    def of(cls, observations: Observations, heights: Floats) -> Sights:
        """`heights`, (points,) or NaN, level the slope distances that have no zenith angle."""
        count = len(heights)
        bearings, lengths = _bearings_and_lengths(observations, heights)
        turning = observations.are(kinds.ANGLE)
        rows = np.flatnonzero(~np.isnan(bearings) | ~np.isnan(lengths))
        observations, offsets = (
            observations.take(rows),
            observations.take(observations.are(kinds.OFFSET)),
        )
        bearings, lengths, turning = bearings[rows], lengths[rows], turning[rows]

        near, far = observations.stations, observations.ends[1:]
        keys, (sight, back) = _numbered(
            pair_keys(np.minimum(near, far), np.maximum(near, far), count)
        )
        ends, total = np.array(np.divmod(keys, count)), len(keys)
        # Nodes: north, the sights, the sets. A sight's bearing is that from its lower point.
        sources = np.select(
            [turning, observations.are(kinds.DIRECTION)],
            [1 + back, 1 + total + observations.sets],
            0,
        )
        turns = bearings + np.pi * ((near > far[0]) + 1 * (turning & (near > far[1])))
        aimed = ~np.isnan(bearings)
        nodes = 2 + total + observations.sets.max(initial=0)
        bundles, angles = bearings_of(nodes, np.array([sources, 1 + sight])[:, aimed], turns[aimed])
        bundles, headings = bundles[1 : 1 + total].astype(int), np.exp(1j * angles[1 : 1 + total])

        measured = np.full(total, np.nan)
        measured[sight[~np.isnan(lengths)]] = lengths[~np.isnan(lengths)]
        rigid = ~np.isnan(measured)
        keys, edges = _numbered(pair_keys(bundles[rigid], ends[:, rigid], count))
        pieces, places = potentials(len(keys), edges, (measured * headings)[rigid])
        return cls(
            ends, bundles, headings, measured, pieces, keys % count, places, keys // count, offsets
        )

    @property
    def bundle_count(self) -> int:
        return int(self.bundles.max(initial=0)) + 1

    def handed_at(self, points: Mask) -> bool:
        """Whether an angle or an offset among the flagged points tells them from their mirror."""
        bundles = self.bundles[points[self.ends].all(axis=0)]
        offsets = points[self.offsets.ends].all(axis=0)
        return bool(len(np.unique(bundles)) < len(bundles) or offsets.any())


def unlevelled(observations: Observations, heights: Floats) -> Mask:
    """The slope distances that neither a zenith angle nor the (points,) heights make level."""
    lone = partners(observations, kinds.SLOPE, kinds.ZENITH, len(heights)) < 0
    rises = heights[observations.targets] - heights[observations.stations]
    return observations.are(kinds.SLOPE) & lone & np.isnan(rises)


def _numbered(keys: Indices) -> tuple[Indices, Indices]:
    distinct, numbers = np.unique(keys.ravel(), return_inverse=True)
    return distinct, numbers.reshape(keys.shape)


def _bearings_and_lengths(observations: Observations, heights: Floats) -> tuple[Floats, Floats]:
    """What each row gives of the two, or NaN."""
    count, values = len(heights), np.append(observations.values, np.nan)
    vectors = values[partners(observations, *kinds.VECTORS[:2], count)] + 1j * observations.values
    zenith = values[partners(observations, kinds.SLOPE, kinds.ZENITH, count)]
    rise = (
        heights[observations.targets]
        + observations.target_heights
        - heights[observations.stations]
        - observations.instrument_heights
    )
    level = np.sqrt(np.maximum(observations.values**2 - np.nan_to_num(rise) ** 2, 0))
    level = np.where(np.isnan(zenith), level, observations.values * np.abs(np.sin(zenith)))
    aimed = observations.are(*kinds.BEARINGS)
    return (
        np.where(aimed, observations.values, np.angle(vectors)),
        np.select(
            [observations.are(kinds.DISTANCE), observations.are(kinds.SLOPE)],
            [observations.values, level],
            abs(vectors),
        ),
    )
