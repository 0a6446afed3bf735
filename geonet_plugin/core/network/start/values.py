"""A start value for every coordinate that the observations need."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import FIXED, Network
from geonet_plugin.core.network.start.heights import carried_heights
from geonet_plugin.core.network.start.plane import Builder
from geonet_plugin.core.network.start.sights import Sights
from geonet_plugin.core.progress import Progress, silent
from geonet_plugin.core.text import tr


def start_values(network: Network, progress: Progress = silent, lenient: bool = False) -> Floats:
    """(points, 3) metres. Given coordinates stay, and so do missing ones that no observation needs.
    If `lenient`, what cannot be computed stays NaN too."""
    observations, points, needed = network.observations, network.points, network.observed
    coordinates = points.coordinates.copy()
    empty = np.any(needed & np.isnan(coordinates) & (points.roles == FIXED), axis=1)
    if empty.any() and not lenient:
        message = tr(
            "{points}: a coordinate that the observations need is fixed, but not given. Give it, "
            "or make its role 'free'."
        )
        raise InputError(message.format(points=points.named(empty)))
    for axis, kind in enumerate(kinds.COORDINATES):
        rows = observations.are(kind) & np.isnan(coordinates[observations.targets, axis])
        coordinates[observations.targets[rows], axis] = observations.values[rows]

    def missing() -> Mask:
        return needed & np.isnan(coordinates)

    if missing()[:, :2].any():
        sights = Sights.of(
            observations, carried_heights(observations, coordinates, from_zero=False)
        )
        given = coordinates[:, 1] + 1j * coordinates[:, 0]
        places = Builder(sights, lambda: progress(0)).places(given, np.any(needed[:, :2], axis=1))
        places[np.isnan(places)] = complex(np.nan, np.nan)
        np.copyto(
            coordinates[:, :2], np.column_stack([places.imag, places.real]), where=missing()[:, :2]
        )
    if missing()[:, 2].any():
        np.copyto(
            coordinates[:, 2],
            carried_heights(observations, coordinates, True),
            where=missing()[:, 2],
        )
    if missing().any() and not lenient:
        message = tr(
            "The observations do not give one {what} for {points}. A point may hang on a single "
            "observation, lie on an island, or have two mirror places. Look for a mistyped id, "
            "add an observation, or give approximate coordinates."
        )
        in_plan = np.any(missing()[:, :2], axis=1)
        what, lost = (tr("position"), in_plan) if in_plan.any() else (tr("height"), missing()[:, 2])
        raise InputError(message.format(what=what, points=points.named(lost)))
    return coordinates
