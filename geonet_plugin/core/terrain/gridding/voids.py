"""Holes in a DEM: found and filled a tile at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.grid import Tile, overlap
from geonet_plugin.core.progress import Progress, reporting, silent
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.gridding.pyramid import Pyramid, Solver, around, inside, shape_of
from geonet_plugin.core.terrain.gridding.window import Data, settle, tilted
from geonet_plugin.core.terrain.metric import Metric

TILE_SIDE = 512
SURROUNDINGS = 24  # nodes around the holes of a window, whose grain is read
TOP_WIDTH = 8  # of the largest hole on the coarsest level, in nodes


@dataclass(frozen=True)
class Voids:
    """The connected areas without data. Cells that touch only by a corner are not connected."""

    cells: Indices  # (voids,)
    areas: Floats  # (voids,), in m²
    outer: Mask  # (voids,): whether it reaches the raster's edge
    of_pieces: list[Indices]  # for each tile, the void of each of its labelled pieces
    mean: float  # of the valid heights; NaN without any
    single: bool  # whether single precision holds every valid height

    @classmethod
    def of(cls, dem: Dem, metric: Metric, progress: Progress = silent) -> Voids:
        grid, count, total, single = dem.grid, 0, 0.0, True
        above, beside = np.full(grid.columns, -1), np.full(grid.rows, -1)
        joins, sizes, edges, starts = [], [], [], []
        for tile in reporting(grid.tiles(TILE_SIDE), progress):
            heights, (rows, columns) = dem.read(tile), tile
            missing = np.isnan(heights)
            total += float(np.nansum(heights))
            single = single and bool((missing | (heights.astype(np.float32) == heights)).all())
            labels, found = ndimage.label(missing)
            pieces = np.where(missing, labels.astype(np.int64) + count - 1, -1)
            y, x = np.ogrid[tile]
            areas = np.broadcast_to(metric.pixel_area(x + 0.0, y + 0.0), labels.shape)
            sizes.append(
                [np.bincount(labels[missing], w, found + 1)[1:] for w in (None, areas[missing])]
            )
            top, left = pieces[0].copy(), pieces[:, 0].copy()  # a view would keep the tile
            joins += [[above[columns].copy(), top], [beside[rows].copy(), left]]
            above[columns], beside[rows] = pieces[-1], pieces[:, -1]
            edges += [top] * (not rows.start) + [left] * (not columns.start)
            starts.append(count)
            count += found
        pairs, rim = np.hstack(joins), np.concatenate([*edges, above, beside])
        void = pieces_of(count, pairs[:, pairs.min(axis=0) >= 0]) if count else np.zeros(0, int)
        cells, areas = (np.bincount(void, size) for size in np.hstack(sizes))
        outer = np.isin(np.arange(len(cells)), void[rim[rim >= 0]])
        valid = grid.size - cells.sum()
        mean = total / valid if valid else np.nan
        return cls(
            cells.astype(np.int64),
            areas.astype(float),
            outer,
            np.split(void, starts[1:]),
            mean,
            single,
        )

    def chosen(self, most_area: float, edges: bool) -> Mask:
        """(voids,): those of at most so many m², or of any area for 0, and inside the data unless
        `edges`. None where there is no data at all."""
        small = (self.areas <= most_area * (1 + 1e-9)) | (not most_area)
        return small & (edges | ~self.outer) & (not np.isnan(self.mean))


def filled(
    dem: Dem, metric: Metric, voids: Voids, chosen: Mask, progress: Progress = silent
) -> Iterator[tuple[Tile, Floats, Mask]]:
    """Each tile of the DEM, its heights with the `chosen` voids filled, and the filled cells."""
    tiles = list(zip(dem.grid.tiles(TILE_SIDE), voids.of_pieces))

    def read(tile: Tile, of_pieces: Indices) -> tuple[Floats, Mask]:
        heights = np.array(dem.read(tile))
        return heights, np.append(False, chosen[of_pieces])[ndimage.label(np.isnan(heights))[0]]

    areas = [
        around(read(tile, of_pieces)[1], tile)
        for tile, of_pieces in reporting(tiles, lambda _: progress(0))
        if chosen[of_pieces].any()
    ]
    levels = 1 + int(voids.cells[chosen].max(initial=0) ** 0.5 / TOP_WIDTH).bit_length()
    prepare = partial(_prepare, dem, metric, voids.mean, lambda: progress(0))
    patches = zip(areas, Pyramid(dem.grid.whole, prepare, levels).heights(areas, progress))
    for tile, of_pieces in reporting(tiles, lambda _: progress(0)):
        heights, new = read(tile, of_pieces)
        if new.any():
            area, patch = next(patches)
            heights[new] = patch[new[inside(area, tile)]]
        yield tile, heights, new


def _prepare(
    dem: Dem, metric: Metric, mean: float, pulse: Callable[[], None], level: int, window: Tile
) -> Solver:
    known = _every(2**level, dem, window, pulse)
    aspect = metric.aspect

    def solve(guess: Floats | None) -> Floats:
        missing, inherited = np.isnan(known), guess is not None
        if not missing.any():
            return known
        if guess is None:
            y, x = np.nonzero(~missing)
            places = np.column_stack([x, y, known[y, x]]) if len(x) else np.array([[0, 0, mean]])
            guess = tilted(places, known.shape)
        part = around(missing, reach=SURROUNDINGS)
        heights = known.copy()
        heights[part] = settle(Data(known=known[part]), guess[part], aspect, inherited)
        return heights

    return solve


def _every(step: int, dem: Dem, window: Tile, pulse: Callable[[], None]) -> Floats:
    """A window of every so many of the DEM's rows and columns; NaN beyond it."""
    nodes = np.full(shape_of(window), np.nan)
    rows, columns = (slice(0, (count - 1) // step + 1) for count in dem.grid.shape)
    if covered := overlap(window, (rows, columns)):
        rows, columns = covered
        across = slice(columns.start * step, (columns.stop - 1) * step + 1)
        height = max(TILE_SIDE // step**2, 1)  # so that little is held at once
        for top in range(rows.start, rows.stop, height):
            pulse()
            strip = slice(top, min(top + height, rows.stop))
            heights = dem.read((slice(top * step, (strip.stop - 1) * step + 1), across))
            nodes[inside((strip, columns), window)] = heights[::step, ::step]
    return nodes
