"""A start value for every coordinate that the observations need."""

from __future__ import annotations

from functools import partial

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import FIXED, Network
from geonet_plugin.core.network.start.mending import mended
from geonet_plugin.core.network.start.stages import completed, constructed
from geonet_plugin.core.progress import Progress, silent
from geonet_plugin.core.text import tr


def start_values(network: Network, progress: Progress = silent, lenient: bool = False) -> Floats:
    """(points, 3) metres. Given coordinates stay, and so do missing ones that no observation needs.
    If `lenient`, what cannot be computed stays NaN too."""
    points, needed = network.points, network.observed
    empty = np.any(needed & np.isnan(points.coordinates) & (points.roles == FIXED), axis=1)
    if empty.any() and not lenient:
        message = tr(
            "{points}: a coordinate that the observations need is fixed, but not given. Give it, "
            "or make its role 'free'."
        )
        raise InputError(message.format(points=points.named(empty)))
    coordinates = _given(network)
    if np.isnan(coordinates[needed]).any():
        network, pulse = network.with_points(coordinates=coordinates), partial(progress, 0)
        coordinates = completed(network, pulse)
        if not np.isnan(coordinates[needed]).any():
            coordinates = mended(network, coordinates, pulse)
    missing = needed & np.isnan(coordinates)
    if missing.any() and not lenient:
        message = tr(
            "The observations do not give one {what} for {points}. A point may hang on a single "
            "observation, lie on an island, or have two mirror places. Look for a mistyped id, "
            "add an observation, or give approximate coordinates."
        )
        in_plan = np.any(missing[:, :2], axis=1)
        what, lost = (tr("position"), in_plan) if in_plan.any() else (tr("height"), missing[:, 2])
        raise InputError(message.format(what=what, points=points.named(lost)))
    return coordinates


def needs_search(network: Network, progress: Progress = silent) -> bool:
    """Whether constructions alone, which are quick, leave a needed coordinate missing."""
    found = constructed(network.with_points(coordinates=_given(network)), partial(progress, 0))
    return bool(np.isnan(found[network.observed]).any())


def _given(network: Network) -> Floats:
    """(points, 3): the coordinates of the points, or else the observed ones."""
    observations, coordinates = network.observations, network.points.coordinates.copy()
    for axis, kind in enumerate(kinds.COORDINATES):
        rows = observations.are(kind) & np.isnan(coordinates[observations.targets, axis])
        coordinates[observations.targets[rows], axis] = observations.values[rows]
    return coordinates
