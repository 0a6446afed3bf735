"""How deep each pit is: the water rises until it spills towards a lower one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.terrain.skeleton.basins import shifted, strips


@dataclass(frozen=True)
class Flood:
    """For each basin; -1 where it never spills."""

    spill: Indices  # the pass over which it does
    into: Indices  # the lowest basin beyond that pass
    shore: Floats  # the level at which its lake meets the raster's edge, as far as is known by then


def lowest_neighbours(heights: Floats) -> Indices:
    """Along the axes. On level ground the way leads to earlier nodes, so a flat has few ends."""
    width, z = heights.shape[1], heights.ravel()
    receivers = np.arange(heights.size, dtype=np.int32)
    for strip in strips(heights):
        lowest, best = z[strip].copy(), np.zeros(strip.stop - strip.start, np.int32)
        for step in (-width, -1, 1, width):
            theirs = z[shifted(strip, step)]
            better = theirs <= lowest if step < 0 else theirs < lowest
            np.copyto(lowest, theirs, where=better)
            np.copyto(best, step, where=better)
        receivers[strip] += best
    return receivers


def flood(
    floors: Floats, shores: Floats, pairs: Indices, levels: Floats, progress: Progress
) -> Flood:
    """`pairs` are the basins of each pass, lowest pass first, and close no loop.

    Where two lakes meet, the one with the higher floor has spilled. Each meeting depends on those
    before it, so this is a loop; it runs over basins, which are far fewer than cells.
    """
    lake = list(range(len(floors)))  # towards the basin that holds the lake's lowest floor
    floor, shore = floors.tolist(), shores.tolist()
    spill, into = [-1] * len(floors), [-1] * len(floors)

    def lowest(basin: int) -> int:
        while lake[basin] != basin:
            lake[basin] = lake[lake[basin]]
            basin = lake[basin]
        return basin

    for number, (one, other, level) in enumerate(zip(*pairs.tolist(), levels.tolist())):
        if not number % 100_000:
            progress(number / pairs.shape[1])
        deep, shallow = lowest(one), lowest(other)
        if (floor[shallow], shallow) < (floor[deep], deep):
            deep, shallow = shallow, deep
        lake[shallow] = into[shallow] = deep
        spill[shallow] = number
        shore[deep] = min(shore[deep], max(shore[shallow], level))
    return Flood(np.array(spill, int), np.array(into, int), np.array(shore))
