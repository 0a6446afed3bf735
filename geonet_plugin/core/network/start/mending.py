"""Start values that a blunder or a weak construction has led far astray."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.network.model import FIXED, Network
from geonet_plugin.core.network.start.fitting import loose_network, misfits, refitted
from geonet_plugin.core.network.start.stages import constructed

GROSS = 1000  # in the sds of a `loose_network`: about a degree, or 3 m and 2%
MOST_SUSPECTS = 12
MOST_ROWS = 200_000  # of all networks that are built again


def mended(network: Network, start: Floats, pulse: Callable[[], None]) -> Floats:
    """`start`, the (points, 3) coordinates completed from the network's. If they misfit grossly,
    they are fitted, or built again without the one observation that is to blame."""
    observations = network.observations
    computed = np.isnan(network.points.coordinates) & ~np.isnan(start)
    if len(observations) > MOST_ROWS:
        return start
    loose = loose_network(observations, start, computed)
    # A large network drifts further, which the adjustment itself takes out more cheaply.
    limit = GROSS * max(len(observations) / 8000, 1)
    if _misfits(loose, start).max() < limit:
        return start
    start = refitted(loose, pulse, 25)
    left = _misfits(loose, start)
    if left.max() < GROSS / 10:
        return start
    suspects = np.argsort(-left, kind="stable")
    for row in suspects[: min(MOST_SUSPECTS, MOST_ROWS // len(observations))]:
        others = np.arange(len(observations)) != row
        again = constructed(network.only(others), pulse)
        if (
            not np.isnan(again[computed]).any()
            and _misfits(loose.only(others), again).max() < limit / 3
        ):
            return again
    return start


def _misfits(loose: Network, coordinates: Floats) -> Floats:
    """(observations,) in sds; 0 where that involves no computed coordinate, or a missing one."""
    observations = loose.observations
    computed = (loose.points.roles != FIXED).any(axis=1)[observations.ends].any(axis=0)
    return misfits(observations, coordinates) * computed
