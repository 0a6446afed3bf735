"""Characteristic lines and points of a DEM."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, Mask, as_rows
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.lines import Lines, lookup
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.parallel import side_by_side
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import Model
from geonet_plugin.core.terrain.interpolation.sampling import sample
from geonet_plugin.core.terrain.metric import Metric
from geonet_plugin.core.terrain.skeleton import network
from geonet_plugin.core.terrain.skeleton.branches import Branches
from geonet_plugin.core.terrain.skeleton.drainage import Drainage
from geonet_plugin.core.terrain.skeleton.ground import Ground
from geonet_plugin.core.terrain.skeleton.placing import RUN_OUT, placed, run_out
from geonet_plugin.core.terrain.skeleton.points import Extremes, Flooder
from geonet_plugin.core.terrain.skeleton.scales import natural_relief, thinning
from geonet_plugin.core.terrain.skeleton.sections import Sections
from geonet_plugin.core.terrain.skeleton.selection import (
    bridged,
    carried_on,
    joined,
    over_saddles,
    valley_nodes,
)
from geonet_plugin.core.text import tr

MOST_CELLS = 40e6
RIPPLE = 0.04  # of the default relief, not the chosen one, so that lines keep their places
PIN_REACH = 3.0  # cells: a line that passes a point this closely is drawn through it


@dataclass(frozen=True)
class RankedLines:
    lines: Lines  # with Z, in map coordinates, each running downhill
    ranks: Indices  # (lines,) Strahler's order, from 1
    reliefs: Floats  # (lines,) the mean relief across them, in the DEM's unit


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
    saddles = np.concatenate([summits.saddle_places, pits.saddle_places])
    saddles = saddles[~np.isnan(saddles)]
    sides = ((ground.turned_over(), -1, summits), (ground, 1, pits))
    tracers = [
        partial(_Tracer(dem, model, side, step, sign).network, least, floors.places, saddles)
        for side, sign, floors in sides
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


@dataclass(frozen=True)
class _Tracer:
    dem: Dem
    model: Model
    ground: Ground
    step: int  # the ground has every so many of the DEM's nodes, and places are in its terms
    sign: int

    def network(
        self, least: float, floors: Complexes, saddles: Complexes, progress: Progress
    ) -> RankedLines:
        floors, saddles = floors / self.step, saddles / self.step
        nodes, edges, areas, relief = self._selected(least, floors, saddles, part(progress, 0, 0.7))
        strokes, joining = network.strokes(edges, areas)
        places, owners = self.ground.places(nodes), np.zeros(len(nodes), int)
        moved = placed(
            strokes,
            places[strokes.nodes],
            self.ground,
            (self.dem, self.step),
            self.sign,
            part(progress, 0.7, 0.95),
        )
        own = strokes.nodes[~joining]
        places[own], owners[own] = moved[~joining], strokes.owners[~joining]
        edges = network.without_twins(edges, places)
        more, ways = run_out(*network.free_ends(edges), places, self.ground)
        on_nodes = np.r_[self.ground.places(nodes), more]
        places, edges = np.r_[places, more], np.hstack([edges, ways])
        owners, relief = (np.pad(values, (0, len(more))) for values in (owners, relief))
        owners[ways[1]] = -1
        areas = np.pad(areas, (0, len(more)))
        for _ in range(RUN_OUT):
            areas[ways[1]] = areas[ways[0]]
        places, stops = _pinned(places, edges, np.r_[floors, saddles])
        places = self.step * _eased(places, edges, stops, owners)

        heights = sample(self.dem, self.model, places.real, places.imag)[0]
        off = np.isnan(heights)  # moved over the edge of the data
        places[off] = self.step * on_nodes[off]
        heights[off] = sample(self.dem, self.model, places[off].real, places[off].imag)[0]
        lines = network.split_at(edges, stops)
        while self.sign > 0 and len(turns := network.turning_points(lines, heights, least / 2)):
            stops[turns] = True
            lines = network.split_at(edges, stops)
        lines = network.downhill(lines, heights)
        points = np.column_stack([*self.dem.grid.to_map(places.real, places.imag), heights])
        drawn = Lines(points[lines.nodes], lines.offsets)
        return RankedLines(
            drawn,
            # By the flow: noise makes stretches of a flat river rise.
            network.ranks(network.downhill(lines, -areas), self.sign > 0),
            drawn.sums(relief[lines.nodes])
            / np.maximum(drawn.sums(1.0 * (relief[lines.nodes] > 0)), 1),
        )

    def _selected(
        self, least: float, floors: Complexes, saddles: Complexes, progress: Progress
    ) -> tuple[Indices, Indices, Floats, Floats]:
        """The nodes of the network, the edges between them, and each node's area and relief."""
        drainage = Drainage.of(self.ground, part(progress, 0, 0.5))
        branches, sections = Branches.of(drainage), Sections(self.ground, drainage.areas)
        relief = sections.along(branches, part(progress, 0.5, 1))
        nodes = valley_nodes(branches, relief, least)
        edges = joined(drainage.receivers, nodes, self.ground.lowest_near(floors))
        edges = network.without_twigs(edges)
        for _ in range(2):  # a long hook hides that its line faces another
            edges = bridged(network.without_hooks(edges), self.ground, sections, least)
        edges = carried_on(network.without_crumbs(edges), self.ground, sections, least)
        edges = over_saddles(edges, saddles, self.ground, sections, least)
        nodes, edges = network.renumbered(edges)
        return (
            nodes,
            edges,
            drainage.areas[nodes],
            np.append(relief, 0)[lookup(branches.nodes, nodes)],
        )


def _pinned(places: Complexes, edges: Indices, pins: Complexes) -> tuple[Complexes, Mask]:
    """Moves the nearest node, a junction by preference, onto each pin; and says which."""
    pinned = np.zeros(len(places), bool)
    if not (len(places) and len(pins)):
        return places, pinned
    degrees = np.bincount(edges.ravel(), minlength=len(places))
    joined_places = np.where(degrees[:, None] > 0, as_rows(places), -1e9)
    distance, near = nearest(joined_places, as_rows(pins), 6, PIN_REACH)
    junction = np.append(degrees > 2, False)
    choice = (distance - 1.5 * junction[near]).argmin(axis=1)
    near = near[np.arange(len(pins)), choice]
    found = np.flatnonzero(near < len(places))[::-1]  # of two pins for one node, the first holds
    places = places.copy()
    places[near[found]], pinned[near[found]] = pins[found], True
    return places, pinned


def _eased(places: Complexes, edges: Indices, pinned: Mask, owners: Indices) -> Complexes:
    """Draws the last nodes of a branch evenly to where it joins another, or meets a pin."""
    count = len(places)
    one, other = edges.ravel(), edges[::-1].ravel()
    degree = np.bincount(one, minlength=count)
    joining = (owners[one] != owners[other]) & (owners[one] >= 0) & (owners[other] >= 0) | pinned[
        other
    ]
    loose = np.bincount(one, joining, count) > 0
    free = (degree == 2) & ~pinned
    loose &= free
    for _ in range(2):
        loose = (loose | (np.bincount(one, loose[other], count) > 0)) & free
    rows = loose[one]
    one, other, places = one[rows], other[rows], places.copy()
    for _ in range(12):
        around = np.bincount(one, places[other].real, count) + 1j * np.bincount(
            one, places[other].imag, count
        )
        places[loose] = (places[loose] + around[loose]) / 3
    return places


Network = RankedLines  # its released name
