"""The thinning test: keep every k-th node, interpolate the others, compare with their heights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.grid import Grid, Tile
from geonet_plugin.core.parallel import in_parallel
from geonet_plugin.core.progress import Progress, reporting, silent
from geonet_plugin.core.scipy_modules import special
from geonet_plugin.core.terrain.dem import Dem, Window
from geonet_plugin.core.terrain.interpolation.models import BILINEAR, MODELS, Model
from geonet_plugin.core.terrain.interpolation.surface import Surface

TILE_SIDE = 512
TIE = 1e-3  # a relative difference in RMSE that does not choose between models
ROUNDING = 1e-12  # of the heights


@dataclass(frozen=True)
class Score:
    """How well one model gives back the `count` nodes that a step leaves out."""

    step: int
    model: Model
    count: int
    rmse: float  # in the DEM's unit
    f: float  # the bilinear model's mean square over this one's

    @property
    def p(self) -> float:
        """The chance of so large an F if the model were no better than the bilinear."""
        return float(special.fdtrc(self.count, self.count, self.f))


def thinned(dem: Dem, step: int) -> Dem:
    """Every so many rows and columns, from the first, in their places on the map."""

    def read(tile: Tile) -> Floats:
        rows, columns = (slice(axis.start * step, (axis.stop - 1) * step + 1) for axis in tile)
        return dem.read((rows, columns))[::step, ::step]

    rows, columns = ((count - 1) // step + 1 for count in dem.grid.shape)
    east, north = dem.grid.to_map(-step / 2, -step / 2)
    (a, b), (c, d) = dem.grid.matrix * step
    return Dem(Grid(rows, columns, (east, a, b, north, c, d)), read, dem.name)


def thinning_test(dem: Dem, step: int, progress: Progress = silent) -> list[Score]:
    """A score for each model, or none if no node lies between kept nodes that have data."""
    coarse = thinned(dem, step)

    def read(tile: Tile) -> tuple[Window, Tile, Floats]:
        rows, columns = (
            slice(axis.start * step, min(axis.stop * step, (count - 1) * step + 1))
            for axis, count in zip(tile, coarse.grid.shape)
        )
        return coarse.window(tile), (rows, columns), dem.read((rows, columns))

    def compare(task: tuple[Window, Tile, Floats]) -> Floats:
        window, fine, truth = task
        y, x = (np.arange(axis.start, axis.stop) / step for axis in fine)
        surfaces = [Surface.over(window, model) for model in MODELS]
        tested = ~np.isnan(truth) & ((y[:, None] % 1 > 0) | (x % 1 > 0))
        for row_edge in (np.floor, np.ceil):
            for column_edge in (np.floor, np.ceil):
                tested &= surfaces[0].covers_lattice(column_edge(x), row_edge(y))
        misses = [(surface.on_lattice(x, y) - truth)[tested] for surface in surfaces]
        return np.array([tested.sum(), *((values**2).sum() for values in (truth[tested], *misses))])

    tiles = reporting(coarse.grid.tiles(max(TILE_SIDE // step, 8)), progress)
    count, heights, *squares = np.sum(list(in_parallel(compare, map(read, tiles))), axis=0)
    if not count:
        return []
    least = max(ROUNDING**2 * heights, 1e-300)
    bilinear = max(squares[MODELS.index(BILINEAR)], least)
    return [
        Score(
            step,
            model,
            int(count),
            float(np.sqrt(square / count)),
            float(bilinear / max(square, least)),
        )
        for model, square in zip(MODELS, squares)
    ]


def best_of(scores: Sequence[Score]) -> Score:
    """At the smallest step, which is nearest to how the DEM will be used."""
    step = min(score.step for score in scores)
    rivals = [score for score in scores if score.step == step]
    return next(
        score for score in rivals if score.f * (1 + TIE) ** 2 >= max(rival.f for rival in rivals)
    )
