"""What a free network leaves open is chosen here: its origin, its turn and its level."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Mask, as_rows
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.groups import firsts_of
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Network, Observations
from geonet_plugin.core.network.start.fitting import misfits

RISING = (kinds.DH, kinds.VECTORS[2], kinds.ZENITH)


def zero_levels(observations: Observations, heights: Floats) -> Mask:
    """(points,): the first of each part that nothing ties to one of the known heights."""
    count, ends = len(heights), observations.ends[:2]
    pieces = pieces_of(count, ends[:, observations.are(*RISING, kinds.SLOPE)])
    points = np.unique(ends[:, observations.are(*RISING)])
    points = points[~np.isin(pieces[points], pieces[~np.isnan(heights)])]
    return np.isin(np.arange(count), points[firsts_of(pieces[points])])


def with_bearing(observations: Observations, placed: Mask) -> Observations:
    """With a made-up azimuth from the only placed point, if the network can turn round that."""
    if placed.sum() != 1 or observations.are(*kinds.AZIMUTHS, *kinds.VECTORS[:2]).any():
        return observations
    ends = observations.take(~observations.are(kinds.DH, *kinds.COORDINATES)).ends
    neighbours = ends[:, placed[ends].any(axis=0)]
    neighbours = neighbours[~placed[neighbours]]
    if not len(neighbours):
        return observations
    station, target = [int(placed.argmax())], [int(np.bincount(neighbours).argmax())]
    bearing = Observations.of(kinds.AZIMUTH, station, target, values=0.0)
    return Observations.joined(observations, bearing)


def laid_on(free: Floats, network: Network) -> Floats:
    """The network's (points, 3) coordinates, with the plan of its `free` solution moved onto them,
    or that of its mirror image. Nothing is added where they leave a choice."""
    known, observations = network.points.coordinates, network.observations
    there, here = (each[:, 0] + 1j * each[:, 1] for each in (free, known))
    common = ~np.isnan(here + there)
    if not common.any():
        return known
    centre = here[common].mean()
    there, here = there - there[common].mean(), here - centre
    spread = np.vdot(there[common], there[common]).real

    def merged(places: Complexes) -> Floats:
        plan = np.where(np.isnan(known[:, :2]), as_rows(centre + places), known[:, :2])
        return np.column_stack([plan, known[:, 2]])

    if not spread:  # if that is the only known point, the rest of the datum is free
        alone = (network.observed[:, 0] & ~np.isnan(here)).sum() == 1
        return merged(there) if alone else known
    images = [
        merged(side * np.vdot(side[common], here[common]) / spread)
        for side in (there, there.conj())
    ]
    costs = [np.sum(misfits(observations, image) ** 2) for image in images]
    return images[np.argmin(costs)] if max(costs) > 100 * min(costs) + 25 else known
