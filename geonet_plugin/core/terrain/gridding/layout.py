"""Where a DEM's cells lie, and which of them are painted."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import compress

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Bounds, Grid, Tile, overlap
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.progress import Progress, reporting
from geonet_plugin.core.terrain.gridding.ground import blocks_of
from geonet_plugin.core.terrain.gridding.painting import Coverage, Within
from geonet_plugin.core.terrain.gridding.pyramid import inside, shape_of
from geonet_plugin.core.terrain.gridding.segments import enclosed, segments_of
from geonet_plugin.core.terrain.gridding.survey import Survey, moved
from geonet_plugin.core.terrain.gridding.water import Lakes
from geonet_plugin.core.text import tr

TILE_SIDE = 256
MOST_CELLS = 4e9  # of the raster, of which only the painted ones cost
MOST_AROUND = 1e12  # cells of the whole survey, where an extent takes a part


@dataclass(frozen=True)
class GridSettings:
    """Lengths are in the map's unit, along y where the two differ."""

    cell: float = 0.0  # 0: one that suits the data
    extent: Bounds | None = None
    boundary: Lines | None = None  # rings, wound as a lake's
    reach: float | None = None  # from the data; None: their outline, 0: their bounding box
    aspect: float = 1.0  # a unit of x over one of y, on the ground
    drop_blunders: bool = False


class Layout:
    """The `lattice` holds all the survey's heights, and the result's `grid` is its `window`. An
    extent gives the cells' edges and nothing else, so a part has the heights of the whole."""

    def __init__(self, survey: Survey, settings: GridSettings) -> None:
        boundary, stretch = settings.boundary, np.array([settings.aspect, 1])
        coverage = Coverage.of(survey.moved(lambda plan: plan * stretch))
        cell = settings.cell or coverage.cell
        self.spacing = coverage.spacing / cell  # of the data, in cells
        reach = settings.reach or max(coverage.margin, cell)
        boxed = coverage.fills_its_box() if settings.reach is None else not settings.reach
        size = float(np.max(coverage.tree.maxes - coverage.tree.mins))
        if cell > size:
            message = tr(
                "A cell size of {cell:g} is more than the whole survey, which is {size:.3g} "
                "across. It is in the units of the output CRS, which may be degrees."
            )
            raise InputError(message.format(cell=cell, size=size))
        beyond = 0 if boxed else min(reach, size)
        corners = np.array([coverage.tree.mins - beyond, coverage.tree.maxes + beyond]) / stretch
        wanted = corners if boundary is None else boundary.points[:, :2]
        everything = np.concatenate([corners, wanted])

        phase = np.round(np.array(settings.extent or np.zeros(4))[[0, 3]] / cell % 1, 6) % 1
        self.grid = Grid.covering(
            settings.extent or _snapped(wanted, cell, phase), cell, MOST_CELLS
        )
        self.lattice = Grid.covering(_snapped(everything, cell, phase), cell, MOST_AROUND)
        self.window = self._part(self.grid)
        self._limits = self._part(Grid.covering(_snapped(wanted, cell, phase), cell, MOST_AROUND))
        self._boundary = (
            None if boundary is None else segments_of(moved(boundary, self.in_cells))[0]
        )
        measure = coverage.from_data if settings.reach else coverage.from_outline

        def distance(nodes: Floats) -> Floats:
            return measure(self.on_map(nodes) * stretch) / cell

        limited = settings.reach or not (boxed or boundary is not None)
        self._near = Within(distance, reach / cell, settings.aspect) if limited else None

    def in_cells(self, plan: Floats) -> Floats:
        """(n, 2) coordinates on the lattice, from the map's."""
        return np.round(np.column_stack(self.lattice.from_map(plan[:, 0], plan[:, 1])), 7)

    def on_map(self, places: Floats) -> Floats:
        """The reverse of `in_cells`. A third column stays as it is."""
        return np.column_stack([*self.lattice.to_map(places[:, 0], places[:, 1]), places[:, 2:]])

    def painted(self, lakes: Lakes, progress: Progress) -> list[tuple[Tile, Mask]]:
        """The grid's tiles that have any painted cell, as parts of the lattice; and those cells."""
        outward = inside(self.lattice.whole, self.window)
        tiles = [inside(tile, outward) for tile in self.grid.tiles(TILE_SIDE)]
        if self._near and not len(lakes):
            tiles = list(compress(tiles, self._near.may_touch(tiles)))
        found = ((tile, self._cells(tile, lakes)) for tile in reporting(tiles, progress))
        return [(tile, cells) for tile, cells in found if cells.any()]

    def paints(self, lakes: Lakes, places: Floats) -> Mask:
        """(n,): whether the cell of each of (n, 2 or 3) places has a node that is painted, in the
        window or outside it."""
        found = np.zeros(len(places), bool)
        for rows, area in blocks_of(places):
            x, y = np.floor(places[rows, :2]).astype(np.int64).T - [
                [area[1].start],
                [area[0].start],
            ]
            cells = self._cells(area, lakes)
            found[rows] = cells[y, x] | cells[y + 1, x] | cells[y, x + 1] | cells[y + 1, x + 1]
        return found

    def _cells(self, tile: Tile, lakes: Lakes) -> Mask:
        cells = np.zeros(shape_of(tile), bool)
        if own := overlap(tile, self._limits):
            cells[inside(own, tile)] = (
                True if self._boundary is None else enclosed(self._boundary, own)
            )
        if self._near and cells.any():
            near = self._near.may_touch([tile])[0] and self._near.nodes(tile)
            cells &= near | (lakes.on(tile) >= 0)
        return cells

    def _part(self, grid: Grid) -> Tile:
        left, top = np.rint(self.lattice.from_map(*grid.to_map(0, 0))).astype(np.int64).tolist()
        return slice(top, top + grid.rows), slice(left, left + grid.columns)


def _snapped(places: Floats, cell: float, phase: Floats) -> Bounds:
    """The least bounds around (n, 2) places whose edges are `phase` cells off the multiples."""
    low = np.floor(places.min(axis=0) / cell - phase + 1e-6)
    high = np.maximum(np.ceil(places.max(axis=0) / cell - phase - 1e-6), low + 1)
    west, south, east, north = (np.concatenate([low + phase, high + phase]) * cell).tolist()
    return west, south, east, north
