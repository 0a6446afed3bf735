"""Random start values that follow the observations as far as these go."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices
from geonet_plugin.core.groups import firsts_of
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.start.frame import Frame
from geonet_plugin.core.network.start.heights import carried_heights
from geonet_plugin.core.network.start.sights import Sights

USUAL_SIGHT = 100.0  # metres, where nothing tells


def guessed(
    network: Network, trials: Indices, random: np.random.RandomState, pulse: Callable[[], None]
) -> Floats:
    """The network's (points, 3) coordinates, with a guess for the missing ones. `trials` numbers
    its separate parts, for each point."""
    observations, coordinates = network.observations, network.points.coordinates.copy()
    sights = Sights.of(observations, carried_heights(observations, coordinates, from_zero=False))
    frame = Frame.empty(sights, len(coordinates))
    frame.places[:], frame.turns[0] = coordinates[:, 1] + 1j * coordinates[:, 0], 1
    sizes = _sizes(frame, trials)
    while True:
        frame.grow(pulse)
        points, places, doubts = _choices(frame, network, sizes, random)
        sound = np.isfinite(places)  # degenerate sights would else be guessed for ever
        points, places, doubts = points[sound], places[sound], doubts[sound]
        if not len(points):
            break
        # One in each trial: the others may then follow from it.
        order = np.argsort(doubts + random.rand(len(points)))
        chosen = order[firsts_of(trials[points[order]])]
        frame.places[points[chosen]] = places[chosen]
    coordinates[:, :2] = np.column_stack([frame.places.imag, frame.places.real])
    coordinates[:, 2] = carried_heights(observations, coordinates, from_zero=False)
    slopes = observations.are(kinds.SLOPE)
    rises = observations.values * np.sin(0.4 * random.randn(len(observations)))
    climbing = replace(
        observations,
        kinds=np.where(slopes, kinds.DH.code, observations.kinds),
        values=np.where(slopes, rises, observations.values),
    )
    coordinates[:, 2] = carried_heights(climbing, coordinates, from_zero=True)
    return coordinates


def _sizes(frame: Frame, trials: Indices) -> Floats:
    """(points,) metres: a likely sight, by the lengths and the placed points of its trial."""
    sights, known = frame.sights, np.flatnonzero(frame.known)
    base = np.zeros(trials.max() + 1, complex)
    base[trials[known]] = frame.places[known]
    lengths = np.r_[sights.lengths, np.abs(frame.places[known] - base[trials[known]])]
    rows = np.nan_to_num(lengths) > 0
    owners = trials[np.r_[sights.ends[0], known]][rows]
    number = np.bincount(owners, minlength=len(base))
    means = np.bincount(owners, np.log(lengths[rows]), len(base)) / np.maximum(number, 1)
    return np.where(number > 0, np.exp(means), USUAL_SIGHT)[trials]


def _choices(
    frame: Frame, network: Network, sizes: Floats, random: np.random.RandomState
) -> tuple[Indices, Complexes, Indices]:
    """Points, a place for each, and its doubt: 0 for one of two crossings, 1 for anywhere on a ray
    or circle, 2 for anywhere near a neighbour."""

    def anywhere(points: Indices) -> Complexes:
        turns = np.exp(2j * np.pi * random.rand(len(points)))
        return turns * sizes[points] * random.lognormal(size=len(points))

    arcs, loci = frame.crossings(), frame.loci()
    crossing = np.where(random.rand(len(arcs.points)) < 0.5, *arcs.places)
    away = anywhere(loci.points)
    on_locus = loci.origins + loci.headings * np.abs(away) + loci.radii * away / np.abs(away)
    ends = network.observations.ends
    near, far = np.hstack([ends[[0, 1]], ends[[1, 0]], ends[[0, 2]], ends[[2, 0]]])
    rows = frame.known[near] & ~frame.known[far] & network.observed[far, 0]
    points = (arcs.points, loci.points, far[rows])
    return (
        np.concatenate(points),
        np.r_[crossing, on_locus, frame.places[near[rows]] + anywhere(far[rows])],
        np.repeat([0, 1, 2], [len(each) for each in points]),
    )
