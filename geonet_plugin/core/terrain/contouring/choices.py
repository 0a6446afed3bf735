"""Contour settings that suit a DEM, and the refusal of those that could never finish."""

from __future__ import annotations

import math

from geonet_plugin.core.arrays import round_step
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.terrain.contouring.levels import Levels, Regular
from geonet_plugin.core.terrain.summary import Summary
from geonet_plugin.core.text import tr

MOST_LEVELS = 20_000
MOST_VERTICES = 1e9
TILE_NODES = 512  # on a side of the lattice
TILE_VERTICES = 400_000


def round_interval(summary: Summary) -> float:
    """At most some forty levels, and lines that stay apart on rough ground."""
    relief = summary.high - summary.low
    return round_step(max(relief / 40, min(summary.rise, relief / 10), 1e-9))


def subdivisions_for(grid: Grid) -> int:
    """Powers of two, so that the vertices of a finer choice include those of a coarser one."""
    return next(
        k for k, side in ((16, 50), (8, 250), (4, 1000), (2, math.inf)) if grid.size <= side**2
    )


def tile_side_for(summary: Summary, levels: Levels, subdivisions: int) -> int:
    """Raises where the levels are too many."""
    relief = summary.high - summary.low
    if isinstance(levels, Regular):
        count = relief / levels.interval
    else:
        count = sum(summary.low <= level <= summary.high for level in levels.values)
    per_cell = summary.rise * count / relief * subdivisions
    if count > MOST_LEVELS or per_cell * summary.count > MOST_VERTICES:
        message = tr(
            "The heights run from {low:g} to {high:g}, which means {count:,.0f} levels and about "
            "{vertices:.1g} vertices; the limits are {most:,} and {most_vertices:.0g}. Use a "
            "larger interval or fewer subdivisions, and check that range for an undeclared no-data "
            "value."
        )
        sizes = {"count": count, "vertices": per_cell * summary.count}
        limits = {"most": MOST_LEVELS, "most_vertices": MOST_VERTICES}
        raise InputError(message.format(low=summary.low, high=summary.high, **sizes, **limits))
    return max(
        int(min(TILE_NODES / subdivisions, math.sqrt(TILE_VERTICES / max(per_cell, 1e-9)))), 8
    )
