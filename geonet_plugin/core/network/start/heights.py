"""Heights, carried from the known ones by whatever gives a height difference."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, pair_keys
from geonet_plugin.core.moves import formerly
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Observations
from geonet_plugin.core.network.start.trees import potentials


@formerly(it="observations")
def partners(observations: Observations, one: kinds.Kind, other: kinds.Kind, count: int) -> Indices:
    """For each row of one kind, a row of the other on the same sight; else −1."""
    found, theirs = np.full(len(observations), -1), np.flatnonzero(observations.are(other))
    if len(theirs):
        keys = pair_keys(observations.stations, observations.targets, count)
        theirs = theirs[np.argsort(keys[theirs], kind="stable")]
        nearest = theirs[np.searchsorted(keys[theirs], keys).clip(max=len(theirs) - 1)]
        found = np.where(observations.are(one) & (keys[nearest] == keys), nearest, -1)
    return found


@formerly(it="observations")
def carried_heights(observations: Observations, coordinates: Floats, from_zero: bool) -> Floats:
    """(points,) metres, from the heights among the (points, 3) coordinates. With `from_zero`, a
    piece without any known height starts at 0; else it stays NaN."""
    count, heights = len(coordinates), coordinates[:, 2]
    zenith = np.abs(kinds.wrapped(observations.values))
    slope = np.append(observations.values, np.nan)[
        partners(observations, kinds.ZENITH, kinds.SLOPE, count)
    ]
    level = np.hypot(
        *(coordinates[observations.targets, :2] - coordinates[observations.stations, :2]).T
    )
    slope = np.where(np.isnan(slope), level / np.maximum(np.sin(zenith), 1e-9), slope)
    sighted = slope * np.cos(zenith) + observations.instrument_heights - observations.target_heights
    rises = np.select(
        [observations.are(kinds.DH, kinds.VECTORS[2]), observations.are(kinds.ZENITH)],
        [observations.values, sighted],
        np.nan,
    )
    rows, known = ~np.isnan(rises), np.flatnonzero(~np.isnan(heights))
    # Node 0 is the level of zero height.
    edges = np.hstack(
        [[0 * known, known + 1], [observations.stations[rows] + 1, observations.targets[rows] + 1]]
    )
    pieces, values = potentials(count + 1, edges, np.r_[heights[known], rises[rows]])
    reached = (pieces == pieces[0]) | (from_zero & (np.bincount(pieces)[pieces] > 1))
    return np.where(reached, values, np.nan)[1:]
