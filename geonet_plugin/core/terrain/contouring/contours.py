"""Contours and filled bands of a whole DEM, in map coordinates."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, pair_keys
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.lines import Lines, Polygons, link, lookup, stitch
from geonet_plugin.core.parallel import in_parallel
from geonet_plugin.core.progress import Progress, part, reporting, silent
from geonet_plugin.core.terrain.contouring.bands import band_between
from geonet_plugin.core.terrain.contouring.lattice import Lattice, Patch
from geonet_plugin.core.terrain.contouring.levels import Levels
from geonet_plugin.core.terrain.contouring.marching import Pieces, march
from geonet_plugin.core.terrain.contouring.outline import Outline, border_sides
from geonet_plugin.core.terrain.contouring.spool import Spool
from geonet_plugin.core.terrain.dem import Dem, Window
from geonet_plugin.core.terrain.interpolation.models import DIFFERENTIAL, Model
from geonet_plugin.core.terrain.interpolation.surface import Surface

SPECK = 1e-4  # in cells: a shorter line comes from rounding, not from the ground


@dataclass(frozen=True)
class ContourSettings:
    levels: Levels
    model: Model = DIFFERENTIAL
    subdivisions: int = 2  # of a cell's side; even, unless every pixel has data
    bands: bool = False
    tile_side: int = 256  # in cells: a larger tile takes more memory, and changes no line


@dataclass(frozen=True)
class Contours:
    """Whole lines, with high ground on their left."""

    lines: Lines
    numbers: Indices  # (lines,) of their levels
    heights: Floats  # (lines,) in the DEM's unit
    depressions: Mask  # rings around lower ground


@dataclass(frozen=True)
class Band:
    """The ground from the height `low` up to `high`, in map coordinates."""

    polygons: Polygons
    low: float
    high: float


def trace(
    dem: Dem, settings: ContourSettings, progress: Progress = silent
) -> Iterator[Contours | Band]:
    """Batches of contours, and the bands if they are wanted, from the lowest level up.

    >>> from geonet_plugin.core.terrain.contouring.levels import Listed
    >>> y, x = np.mgrid[-5:6, -5:6]
    >>> [bowl] = trace(Dem.of(x**2 + y**2), ContourSettings(Listed((9.0,)), subdivisions=8))
    >>> bowl.lines.lengths().round(1).tolist(), bowl.depressions.tolist()
    ([18.8], [True])
    """
    lattice = Lattice(dem.grid, settings.subdivisions)

    def trace_tile(window: Window) -> tuple[Pieces, Indices | None, tuple[float, float]]:
        patch = Patch(Surface.over(window, settings.model), lattice, window.tile, settings.levels)
        return march(patch), border_sides(patch) if settings.bands else None, patch.extremes

    with tempfile.TemporaryFile() as file:
        spool, lowest, highest = Spool(file), np.inf, -np.inf
        sides: list[Indices] = []
        tiles = reporting(dem.grid.tiles(settings.tile_side), part(progress, 0, 0.5))
        for pieces, border, (low, high) in in_parallel(trace_tile, map(dem.window, tiles)):
            spool.add(pieces)
            sides += [] if border is None else [border]
            lowest, highest = min(lowest, low), max(highest, high)

        def finish(pieces: Pieces) -> tuple[Pieces, Contours]:
            whole = _whole_lines(pieces, lattice.clearance)
            return whole, _as_contours(whole, dem.grid, settings.levels)

        filler = None
        if settings.bands and lowest <= highest:
            outline = Outline(lattice, np.concatenate(sides))
            filler = _Filler(outline, dem.grid, settings.levels, lowest, highest)
        done = 0
        for whole, contours in in_parallel(finish, spool.by_level()):
            progress(0.5 + 0.5 * done / spool.point_count)
            done += len(whole.lines.points)
            yield contours
            if filler:
                yield from filler.below(whole)
        if filler:
            yield from filler.rest()


def _whole_lines(pieces: Pieces, clearance: float) -> Pieces:
    level = pieces.levels - pieces.levels.min()
    span = level.max() + 1
    following = lookup(
        pair_keys(pieces.start_edges, level, span), pair_keys(pieces.end_edges, level, span)
    )
    chains = link(following, level)
    lines = _without_doubles(stitch(pieces.lines, chains), 3 * clearance)
    heads = chains.heads
    whole = Pieces(
        lines, pieces.levels[heads], pieces.start_edges[heads], pieces.end_edges[chains.tails]
    )
    specks = chains.closed & ((lines.lengths() < SPECK) | (lines.counts < 4))
    return whole.take(~specks) if specks.any() else whole


def _without_doubles(lines: Lines, near: float) -> Lines:
    """A line that passes through a lattice node crosses several edges there; keep one vertex."""
    kept = np.roll(lines.steps() > near, 1)
    firsts, lasts = lines.offsets[:-1], lines.offsets[1:] - 1
    kept[firsts] = True
    doubled = ~kept[lasts]
    if doubled.any():  # an end stays, for it lies on the border or closes a ring
        rows = np.flatnonzero(kept)
        kept[rows[np.searchsorted(rows, lasts[doubled]) - 1]] = False
        kept[firsts] = kept[lasts] = True
    return lines.keep_points(kept)


def _on_map(lines: Lines, grid: Grid) -> Lines:
    lines = lines.reversed() if grid.mirrored else lines
    return replace(lines, points=np.column_stack(grid.to_map(*lines.points.T)))


def _as_contours(whole: Pieces, grid: Grid, levels: Levels) -> Contours:
    # Only a line of two vertices can still be a speck: one that cuts off a corner of the data.
    lines = whole.lines
    specks = (lines.counts == 2) & (np.hypot(*(lines.lasts - lines.firsts).T) < SPECK)
    whole = whole.take(~specks) if specks.any() else whole
    depressions = whole.start_edges == whole.end_edges
    depressions[depressions] = whole.lines.take(depressions).areas() < 0
    heights = levels.heights(whole.levels)
    return Contours(_on_map(whole.lines, grid), whole.levels, heights, depressions)


class _Filler:
    """Makes each band as soon as the contours of its upper level are known."""

    def __init__(
        self, outline: Outline, grid: Grid, levels: Levels, lowest: float, highest: float
    ) -> None:
        self._outline, self._grid, self._levels = outline, grid, levels
        self._extremes = (lowest, highest)
        numbers = levels.around(lowest, highest)
        self._band, self._last = int(numbers[0]), int(numbers[-1]) + 1
        self._lower = self._none = Pieces(Lines.empty(), *np.zeros((3, 0), np.int64))

    def below(self, whole: Pieces) -> Iterator[Band]:
        while len(whole.levels) and self._band <= whole.levels[-1]:
            yield from self._next(whole.take(whole.levels == self._band))

    def rest(self) -> Iterator[Band]:
        while self._band <= self._last:
            yield from self._next(self._none)

    def _next(self, upper: Pieces) -> Iterator[Band]:
        polygons = band_between(self._lower, upper, self._band, self._outline)
        limits = self._levels.heights(np.array([self._band - 1, self._band]))
        self._lower, self._band = upper, self._band + 1
        if len(polygons):
            low, high = np.where(np.isinf(limits), self._extremes, limits).tolist()
            yield Band(replace(polygons, rings=_on_map(polygons.rings, self._grid)), low, high)


Settings = ContourSettings  # its released name
