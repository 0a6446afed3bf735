"""Stored coordinates that the sights contradict: dummies, and those left from another job."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Indices, Mask
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.groups import best_of_each, labels_of
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import NONE, Network
from geonet_plugin.core.network.start.heights import carried_heights, partners
from geonet_plugin.core.network.start.sights import Sights

# Rough coordinates may be wrong by this, and by this share of a length, and still serve as a start.
TOLERANCE, SHARE = 2.0, 0.1
HEIGHT_TOLERANCE = 1.0
COMPARED = 3  # with so many others, so that one dummy does not condemn its neighbours


def parts_of(network: Network) -> Indices:
    """(points,): labels of those that observations join."""
    ends = network.observations.ends[:, network.observations.used]
    return pieces_of(len(network.points), np.hstack([ends[:2], ends[::2]]))


def misplaced(network: Network, trusts: Indices) -> Mask:
    """(points,): their distance from every point that they are compared with is wrong. Where all
    of a part are, the one of the highest trust stays. Directions must be in the first face."""
    coordinates, count = network.points.coordinates, len(network.points)
    sights = Sights.of(network.observations.take(network.observations.used), np.full(count, np.nan))
    stored = coordinates[:, 1] + 1j * coordinates[:, 0]
    rows = np.flatnonzero(~np.isnan(stored[sights.members]))
    rows = rows[np.argsort(sights.pieces[rows], kind="stable")]
    compared, confirmed = np.zeros((2, count), bool)
    for step in range(1, COMPARED + 1):
        pairs = np.array([rows[:-step], rows[step:]])
        pairs = pairs[:, sights.pieces[pairs[0]] == sights.pieces[pairs[1]]]
        measured, given = (
            np.abs(ends[0] - ends[1])
            for ends in (sights.places[pairs], stored[sights.members[pairs]])
        )
        agree = (np.abs(measured - given) < TOLERANCE + SHARE * measured) & (given > 0)
        compared[sights.members[pairs]] = confirmed[sights.members[pairs[:, agree]]] = True
    wrong, parts = compared & ~confirmed, parts_of(network)
    bare = np.bincount(parts, confirmed)[parts] == 0
    wrong[best_of_each(parts, wrong & bare, trusts)] = False
    return wrong


def misraised(network: Network, held: Mask) -> Mask:
    """(points,): their height disagrees with a `held` one, or else with most of the others."""
    observations, count = network.observations, len(network.points)
    ranged = partners(observations, kinds.ZENITH, kinds.SLOPE, count) != NONE
    rises = observations.take(
        (ranged | observations.are(kinds.DH, kinds.SLOPE)) & observations.used
    )
    heights = network.points.coordinates[:, 2]
    shifts = heights - np.nan_to_num(carried_heights(rises, np.full((count, 3), np.nan), True))
    pieces, known = pieces_of(count, rises.ends[:2, ~rises.are(kinds.SLOPE)]), ~np.isnan(heights)
    alike = labels_of(pieces, np.nan_to_num(shifts / HEIGHT_TOLERANCE).round())
    leaders = best_of_each(pieces, known, held, np.bincount(alike, known)[alike], heights != 0)
    usual = np.zeros(count)
    usual[pieces[leaders]] = shifts[leaders]
    return (np.abs(shifts - usual[pieces]) > HEIGHT_TOLERANCE) & ~held
