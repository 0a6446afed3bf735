"""Pits with their depths and spill points, found by flooding a lattice of the surface."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Array, Complexes, Floats, Indices, Mask
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.parallel import in_parallel
from geonet_plugin.core.progress import Progress, part, reporting
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.terrain.contouring.lattice import Lattice
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import BILINEAR, Model
from geonet_plugin.core.terrain.interpolation.resampling import lattice_heights
from geonet_plugin.core.terrain.interpolation.sampling import sample, visit
from geonet_plugin.core.terrain.interpolation.surface import Surface
from geonet_plugin.core.terrain.skeleton import refining
from geonet_plugin.core.terrain.skeleton.basins import (
    basins_of,
    edge_nodes,
    lowest_passes,
    shifted,
    spanning,
    strips,
)
from geonet_plugin.core.terrain.skeleton.flooding import Flood, flood, lowest_neighbours

LATTICE_NODES = 1_000_000  # a smaller DEM is subdivided up to about this
SLACK = 0.6  # a pit this share of the wanted depth on the lattice may reach it on the surface


@dataclass(frozen=True)
class Extremes:
    """Summits or pits. Places are complex grid coordinates, x + iy."""

    places: Complexes
    heights: Floats  # in the DEM's unit, as are the prominences
    prominences: Floats
    cut_short: Mask  # by the edge of the data
    saddle_places: Complexes  # NaN where there is none on the raster
    saddle_heights: Floats


class Flooder:
    def __init__(self, dem: Dem, model: Model, progress: Progress) -> None:
        self._dem, self._model = dem, model
        self._per_cell = 2 ** int(np.clip(math.log2(LATTICE_NODES / dem.grid.size) / 2, 0, 4))
        lattice = Lattice(dem.grid, self._per_cell)
        self._x, self._y = lattice.x, lattice.y  # the outermost lines are off the raster
        self._nodes = self._heights(self._x, self._y, part(progress, 0, 0.5))
        x, y = (np.append((lines[:-1] + lines[1:]) / 2, lines[-1]) for lines in (self._x, self._y))
        self._middles = self._heights(x, y, part(progress, 0.5, 1))
        self._edge = edge_nodes(self._nodes)

    def extremes(self, sign: int, least: float, progress: Progress) -> Extremes:
        """Pits (`sign` 1) or summits (-1) of at least this depth or prominence."""
        for grid in (self._nodes, self._middles):  # in place, for they are large
            grid *= sign
        try:
            return self._pits(sign, least, progress)
        finally:
            for grid in (self._nodes, self._middles):
                grid *= sign

    def _pits(self, sign: int, least: float, progress: Progress) -> Extremes:
        z = self._nodes
        basins, floors = basins_of(lowest_neighbours(z), z, part(progress, 0, 0))
        passes = lowest_passes(z, basins, self._middles, part(progress, 0, 0.4))
        passes = passes.take(spanning(passes.basins, len(floors)))
        shores = np.full(len(floors), np.inf)
        np.minimum.at(shores, basins[self._edge], z.take(self._edge))
        # Water that reaches a floor on the edge is gone, whereas a summit there is one like any.
        drains = np.isin(floors, self._edge) & (sign > 0)
        depths = np.where(drains, -np.inf, z.take(floors))
        rough = flood(depths, shores, passes.basins, passes.heights, part(progress, 0.4, 0.6))
        kept = np.flatnonzero(
            np.append(passes.heights, np.inf)[rough.spill] - depths >= SLACK * least
        )

        # The surface's own heights may change which of two pits is the lower, so flood again.
        nodes, flat = _centred(z, floors[kept])
        places, heights = self._refined(
            sign,
            self._places(nodes),
            refining.lowest_near,
            part(progress, 0.6, 0.7),
            flat | drains[kept],
        )
        heights[drains[kept]] = -np.inf
        spilling = np.flatnonzero((rough.spill[kept] >= 0) & ~drains[kept])
        over = passes.take(rough.spill[kept[spilling]])
        saddles, levels = self._saddles(sign, over.nodes, over.heights, part(progress, 0.7, 1))
        order = np.argsort(levels, kind="stable")
        pairs = np.array([spilling, np.searchsorted(kept, rough.into[kept[spilling]])])[:, order]
        own_shores = self._own_shores(rough, kept, shores, passes.heights)
        final = flood(heights, own_shores, pairs, levels[order], part(progress, 1, 1))

        level = np.append(levels[order], np.nanmax(z))[final.spill]
        saddles = np.append(saddles[order], np.nan)[final.spill]
        saddles[self._on_edge(saddles)] = np.nan
        cut_short = (final.shore < level) | np.isnan(saddles)
        if sign > 0:
            saddles[cut_short], level = np.nan, np.minimum(level, final.shore)
        chosen = ~drains[kept] & ~self._on_edge(places) & (level - heights >= least)
        columns: list[Array]
        columns = [places, sign * heights, level - heights, cut_short, saddles, sign * level]
        return Extremes(*(column[chosen] for column in columns))

    @staticmethod
    def _own_shores(rough: Flood, kept: Indices, shores: Floats, levels: Floats) -> Floats:
        """The level at which each kept pit's lake meets the edge, by way of dropped pits only."""
        owner, level = rough.into.copy(), np.append(levels, -np.inf)[rough.spill]
        owner[kept], level[kept] = kept, -np.inf
        while not np.array_equal(owner[owner], owner):
            owner, level = owner[owner], np.maximum(level, level[owner])
        own = np.full(len(shores), np.inf)
        np.minimum.at(own, owner, np.maximum(shores, level))
        return own[kept]

    def _saddles(
        self, sign: int, sides: Indices, levels: Floats, progress: Progress
    ) -> tuple[Complexes, Floats]:
        ends, heights = self._places(sides), self._nodes.take(sides)
        starts = np.where(
            levels > heights.max(axis=0),
            ends.mean(axis=0),
            np.where(heights[0] > heights[1], *ends),
        )
        found, refined = self._refined(sign, starts, refining.saddle_near, progress)
        return np.where(np.isnan(refined), starts, found), np.where(
            np.isnan(refined), levels, refined
        )

    def _refined(
        self,
        sign: int,
        starts: Complexes,
        search: Callable[[refining.Height, Complexes, float], Complexes],
        progress: Progress,
        held: Mask | None = None,
    ) -> tuple[Complexes, Floats]:
        """The places that the search finds, and their heights; NaN where it finds none."""
        found, heights = starts.copy(), np.full(len(starts), np.nan)

        def work(surface: Surface, chosen: Indices) -> None:
            height = refining.height_on(surface, sign)
            sought = chosen if held is None else chosen[~held[chosen]]
            found[sought] = search(height, starts[sought], min(1.5 / self._per_cell, 0.7))
            chosen = chosen[~np.isnan(found[chosen])]
            heights[chosen] = height(found[chosen])

        visit(self._dem, self._model, starts.real, starts.imag, work, progress, batch=2000)
        return found, heights

    def _on_edge(self, places: Complexes) -> Mask:
        around = places + 1e-3 * np.array([[1 + 1j], [1 - 1j], [-1 + 1j], [-1 - 1j]])
        heights = sample(self._dem, BILINEAR, around.real.ravel(), around.imag.ravel())
        return np.any(np.isnan(heights).reshape(4, -1), axis=0)

    def _places(self, nodes: Indices) -> Complexes:
        rows, columns = np.divmod(nodes, len(self._x))
        return self._x[columns] + 1j * self._y[rows]

    def _heights(self, x: Floats, y: Floats, progress: Progress) -> Floats:
        heights = np.empty((len(y), len(x)))
        tiles = Grid(len(y), len(x), ()).tiles(512)
        tasks = (
            lattice_heights(self._dem, self._model, x[tile[1]], y[tile[0]])
            for tile in reporting(tiles, progress)
        )
        for tile, values in zip(tiles, in_parallel(lambda later: later(), tasks)):
            heights[tile] = values
        return heights


def _centred(z: Floats, floors: Indices) -> tuple[Indices, Mask]:
    """For a floor that is level, its node nearest the middle; and which floors are."""
    width, depths = z.shape[1], np.sort(z.take(floors))
    if not len(floors):
        return floors, np.zeros(0, bool)
    # Level: a cell whose corners are equal, but for rounding, at the height of some floor.
    noise = 1e-13 * np.abs(depths).max()
    level = np.zeros(z.shape, bool)
    for strip in strips(z):
        here = z.ravel()[strip]
        same = np.abs(z.ravel()[shifted(strip, width + 1)] - here) <= noise
        cells = strip.start + np.flatnonzero(same)
        corners = cells + np.array([[0], [1], [width], [width + 1]])
        nearest = depths[
            np.minimum(np.searchsorted(depths, z.take(cells) - noise), len(depths) - 1)
        ]
        level.put(corners[:, (np.abs(z.take(corners) - nearest) <= noise).all(axis=0)], True)
    labels = ndimage.label(level, np.ones((3, 3)))[0].ravel()
    nodes = np.flatnonzero(labels)
    own, places = labels[nodes], np.divmod(nodes, width)
    sizes = np.maximum(np.bincount(own, minlength=1), 1)
    distance = np.hypot(*(axis - (np.bincount(own, axis, 1) / sizes)[own] for axis in places))
    order = np.argsort(-distance, kind="stable")
    middle = np.zeros(len(sizes), int)
    middle[own[order]] = nodes[order]  # of repeated assignments the last holds
    centred = np.where(labels[floors] > 0, middle[labels[floors]], floors)
    return centred, sizes[labels[floors]] > 4  # four equal corners may surround a true summit
