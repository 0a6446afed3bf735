"""Targets that only one station sights, without a distance: azimuth marks and lone spires."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Indices, Mask
from geonet_plugin.core.groups import firsts_of, labels_of
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import FIXED, FREE, NONE, Network, Observations
from geonet_plugin.core.text import tr

RANGE = 1000.0  # metres: where a mark is held along its bearing, which changes no result


def with_marks_held(network: Network) -> tuple[Network, Mask, list[str]]:
    """A mark that joins two sets, angles or azimuths stays, at a held distance from its station.
    Any other is left out. Returns also the (points,) flags of those that stay, and a warning."""
    observations, points = network.observations, network.points
    lone, stations = _lone(network)
    if not lone.any():
        return network, lone, []
    _, targets, backsights = observations.ends
    bearings = observations.are(*kinds.BEARINGS) & observations.used
    # What each bearing counts from: its set, north, or the other end of its angle.
    turning = observations.are(kinds.ANGLE)
    origins = np.where(turning, NONE - 1 - backsights, observations.sets)
    ends = np.r_[targets[bearings], backsights[bearings & turning]]
    origins = np.r_[origins[bearings], NONE - 1 - targets[bearings & turning]]
    ties = np.bincount(ends[firsts_of(labels_of(ends, origins))], minlength=len(points))
    marks, loose = lone & (ties > 1), lone & (ties < 2)

    idle = bearings & (loose[targets] | loose[backsights])
    idle |= observations.are(kinds.ZENITH) & lone[targets]
    held = Observations.of(
        kinds.DISTANCE, stations[marks], np.flatnonzero(marks), values=RANGE, sds=0, rows=0
    )
    coordinates, roles = points.coordinates.copy(), points.roles.copy()
    coordinates[marks, :2], roles[marks, :2] = np.nan, FREE
    kept = replace(observations, used=observations.used & ~idle)
    network = replace(network, observations=Observations.joined(kept, held))
    messages = (
        (
            loose,
            tr(
                "Left out, being sighted from one station only and without a distance: {points}. "
                "Look for a mistyped id, or add a distance or a sight from another station."
            ),
        ),
        (marks, tr("These only orient their station, and get no position: {points}.")),
    )
    warnings = [text.format(points=points.named(flags)) for flags, text in messages if flags.any()]
    return network.with_points(coordinates=coordinates, roles=roles), marks, warnings


def _lone(network: Network) -> tuple[Mask, Indices]:
    """(points,) flags, and a station that sights each."""
    observations, count = network.observations, len(network.points)
    rows = observations.used & ~observations.are(
        kinds.DH, kinds.VECTORS[2], kinds.COORDINATES[2], kinds.RATE
    )
    ends, angular = observations.ends[:, rows], observations.trait("angular")[rows]
    tied = (network.points.roles[:, :2] == FIXED).any(axis=1)
    tied[ends[0]] = tied[ends[:, ~angular]] = True
    stations = np.full(count, NONE)
    stations[ends[1:]] = ends[0]
    tied[ends[1:][stations[ends[1:]] != ends[0]]] = True
    # With a known height, a zenith angle gives the distance.
    raised = observations.targets[observations.are(kinds.ZENITH) & observations.used]
    tied[raised[network.points.roles[raised, 2] == FIXED]] = True
    return ~tied & (stations != NONE), stations
