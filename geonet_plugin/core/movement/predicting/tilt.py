"""The gradient of a field."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, modulo
from geonet_plugin.core.movement.fields import AnyField
from geonet_plugin.core.movement.horizon import horizons
from geonet_plugin.core.progress import Progress, silent

STEP = 1e-5  # of the network's diameter


def tilt(field: AnyField, positions: Floats, progress: Progress = silent) -> tuple[Floats, Floats]:
    """At (n, 3) geocentric positions: its size in the values' unit per km, and the azimuth of the
    steepest rise in degrees from true north. Both are (n,), from forward differences."""
    step, barriers = STEP * field.problem.stations.diameter, field.problem.barriers
    moves = step * horizons(positions).transpose(1, 0, 2)[:2]
    around = np.concatenate([positions, *(positions + moves)])
    here, east, north = field.values(around, progress).reshape(3, -1)
    gradient = (north - here + 1j * (east - here)) / step * 1e3
    if barriers:  # a step over a fault is a jump, not a tilt
        angles = barriers.angles(around).reshape(3, len(positions), len(barriers.firsts))
        gradient[np.ptp(angles, axis=0).max(axis=1) > 0.01] = np.nan
    return np.abs(gradient), modulo(np.degrees(np.angle(gradient)), 360)
