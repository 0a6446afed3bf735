"""Characteristic lines and points of a DEM."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.parallel import side_by_side
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import Model
from geonet_plugin.core.terrain.metric import Metric
from geonet_plugin.core.terrain.skeleton import tracing
from geonet_plugin.core.terrain.skeleton.ground import Ground
from geonet_plugin.core.terrain.skeleton.points import Extremes, Flooder
from geonet_plugin.core.terrain.skeleton.scales import natural_relief, thinning
from geonet_plugin.core.terrain.skeleton.tracing import RankedLines, Tracer
from geonet_plugin.core.text import tr

MOST_CELLS = 40e6
RIPPLE = 0.04  # of the default relief, not the chosen one, so that lines keep their places


@dataclass(frozen=True)
class Skeleton:
    ridges: RankedLines
    valleys: RankedLines
    summits: Extremes
    pits: Extremes


def check_size(grid: Grid) -> None:
    """Raises InputError for a DEM that would not fit in memory."""
    if grid.size > MOST_CELLS:
        message = tr(
            "The DEM has {count:,} cells, and characteristic lines take at most {most:,.0f}. "
            "Clip it, or use Resample DEM with a cell size of at least {cell:.3g}."
        )
        cell = 1.01 * (grid.size / MOST_CELLS * grid.cell_sides.prod()) ** 0.5
        raise InputError(message.format(count=grid.size, most=MOST_CELLS, cell=cell))


def extract(
    dem: Dem, model: Model, metric: Metric, least: float, progress: Progress = silent
) -> Skeleton:
    """All that has at least `least` of relief, prominence or depth, in the DEM's unit.

    >>> from geonet_plugin.core.terrain.interpolation.models import DIFFERENTIAL
    >>> y, x = np.mgrid[-20:21, -20:21]
    >>> dem = Dem.of(10 * np.exp(-((np.hypot(x, y) - 12) ** 2) / 18))
    >>> crater = extract(dem, DIFFERENTIAL, Metric(dem.grid), least=1)
    >>> round(float(crater.ridges.lines.lengths().sum()) / (2 * np.pi)), len(crater.pits.places)
    (12, 1)
    """
    check_size(dem.grid)
    dem = Dem.of(dem.read(dem.grid.whole), dem.grid.transform)  # threads cannot share a file
    first_steps: list[Callable[[Progress], Any]]
    first_steps = [partial(_extremes, dem, model, least), partial(_ground, dem, metric, least)]
    (summits, pits), (ground, step) = side_by_side(first_steps, part(progress, 0, 0.3))
    tracers = [
        Tracer(dem, model, ground.turned_over(), step, -1, least, summits, pits).network,
        Tracer(dem, model, ground, step, 1, least, pits, summits).network,
    ]
    ridges, valleys = side_by_side(tracers, part(progress, 0.3, 1))
    return Skeleton(ridges, valleys, summits, pits)


def _extremes(
    dem: Dem, model: Model, least: float, progress: Progress
) -> tuple[Extremes, Extremes]:
    flooder = Flooder(dem, model, part(progress, 0, 0.1))
    summits = flooder.extremes(-1, least, part(progress, 0.1, 0.55))
    return summits, flooder.extremes(1, least, part(progress, 0.55, 1))


def _ground(dem: Dem, metric: Metric, least: float, progress: Progress) -> tuple[Ground, int]:
    """And every how many of the DEM's nodes it has."""
    heights, shape = dem.read(dem.grid.whole), metric.cell_shape
    step = thinning(heights)
    heights = heights[::step, ::step]
    ripple = RIPPLE * min(natural_relief(heights), 4 * least)
    ground = Ground.of(heights, shape / np.sqrt(abs(np.linalg.det(shape))), ripple)
    progress(1)
    return ground, step


# Released under these names.
Network = RankedLines
PIN_REACH = tracing.PIN_REACH
