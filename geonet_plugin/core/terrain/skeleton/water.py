"""The ground as water finds it: unsmoothed, falling across every flat, and ending at the sea."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.terrain.interpolation.flats import widened
from geonet_plugin.core.terrain.skeleton.basins import edge_nodes
from geonet_plugin.core.terrain.skeleton.ground import MOVES, Ground, blurred

CALM_SHARE = 0.0005  # of the calmed ground: enough to choose between equal heights
BLUR = 0.7  # cells
STEEP = 3  # ripples per cell
FLAT_FALL = 0.02  # ripples per cell
LEAST_SEA = 300  # nodes
OPENNESS = 2.0  # a sea's length along the data's edge, squared, over its area; 2.5 for a half disc


def wetted(ground: Ground, heights: Floats, calmness: float, progress: Progress) -> Ground:
    """With the DEM's own `heights` (rows, columns) for routing, and none at sea.

    Smoothing dams a gorge, and sends its river over some other pass; yet it steadies the way down
    an even slope. So the `calmness`, from 0 to 1, says how much of a slight one there is.
    """
    mean = np.nanmean(heights)
    z = np.pad((heights - mean).astype(np.float32), 1, constant_values=np.nan)
    drop = z - ndimage.minimum_filter(np.nan_to_num(z, nan=np.inf), 3)
    level, steep = drop == 0, drop > STEEP * ground.ripple
    del drop
    z[_sea(z, level, float(np.float32(-mean)))] = np.nan
    level &= ~widened(np.isnan(z))
    fall = FLAT_FALL * ground.ripple * _distances_to_outlets(z, level, ground, progress)
    z += fall + CALM_SHARE * (ground.routing - z)
    z += calmness * (blurred(z, BLUR) - z)
    # Without the pull of bending contours, a steep river would run beside its valley.
    pull = np.where(steep, np.float32(1), np.float32(calmness) * ~level)
    return replace(ground, routing=z, bends=pull * ground.bends)


def _sea(z: Floats, level: Mask, zero: float) -> Mask:
    """Level ground that lies open to the edge of the data, unlike a river. It is at the height of
    `zero`, or has hardly any ground below it, unlike a step of rounded heights."""
    labels, count = ndimage.label(level, np.ones((3, 3)))
    opening = np.bincount(labels.take(edge_nodes(z)), minlength=count + 1).astype(float)
    areas = np.bincount(labels[level], minlength=count + 1)
    heights = np.zeros(count + 1, z.dtype)
    heights[labels[level]] = z[level]
    lower = 16 * np.searchsorted(np.sort(z[::4, ::4], axis=None), heights)
    low = (heights == zero) | (lower < 0.1 * areas)
    return ((areas >= LEAST_SEA) & (opening**2 >= OPENNESS * areas) & low)[labels]


def _distances_to_outlets(z: Floats, level: Mask, ground: Ground, progress: Progress) -> Floats:
    """In cells, from each `level` node over its flat to where the ground falls; else 0."""
    steps, lengths = ground.steps, np.abs(ground.on_ground(MOVES))
    distances, waiting = np.zeros(z.shape, np.float32), level.copy()
    front = np.flatnonzero(widened(level) & ~level & ~np.isnan(z))
    while len(front):
        progress(0)
        reached = []
        for move in np.argsort(lengths):
            near = front + steps[move]
            onto = waiting.take(near) & (z.take(near) == z.take(front))
            distances.put(near[onto], distances.take(front[onto]) + lengths[move])
            waiting.put(near[onto], False)
            reached.append(near[onto])
        front = np.concatenate(reached)
    return distances
