"""From the ground to its valleys: chosen among the nodes, then placed, then drawn as lines."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, Mask, as_rows
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.lines import Lines, lookup
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.parallel import side_by_side
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.flats import widened
from geonet_plugin.core.terrain.interpolation.models import Model
from geonet_plugin.core.terrain.interpolation.sampling import sample
from geonet_plugin.core.terrain.skeleton import network, selection, tidying
from geonet_plugin.core.terrain.skeleton.basins import edge_nodes
from geonet_plugin.core.terrain.skeleton.branches import Branches
from geonet_plugin.core.terrain.skeleton.drainage import Drainage
from geonet_plugin.core.terrain.skeleton.flow import Flow
from geonet_plugin.core.terrain.skeleton.ground import Ground
from geonet_plugin.core.terrain.skeleton.placing import RUN_OUT, placed, run_out
from geonet_plugin.core.terrain.skeleton.points import Extremes
from geonet_plugin.core.terrain.skeleton.rims import with_rims
from geonet_plugin.core.terrain.skeleton.rivers import RIVER_AREA, Rivers, Setting
from geonet_plugin.core.terrain.skeleton.scales import natural_relief
from geonet_plugin.core.terrain.skeleton.sections import Sections
from geonet_plugin.core.terrain.skeleton.water import wetted

PIN_REACH = 3.0  # cells: a line that passes a point this closely is drawn through it
SINK = 6  # default reliefs, whatever is chosen, so that rivers stay: none leaves a deeper pit
TETHERS = (1.0, 2.2)  # cells that a river may be moved from its course: on a plain, in a valley
LEAST_PLAIN = 10  # nodes: a shorter stretch without relief is a weak spot of a valley
WARY = (3, 10)  # between these warinesses, rivers are routed on ever calmer ground
# Nodes on either side of a saddle. A valley ends well below it, while a divide should stay whole.
PASS_REACH = {1: 8, -1: 3}


@dataclass(frozen=True)
class RankedLines:
    """All arrays are (lines,). Without the `passes`, the lines are trees: valleys only join on
    their way down, and ridges only part."""

    lines: Lines  # with Z, in map coordinates, each running downhill
    ranks: Indices  # Strahler's order, from 1
    reliefs: Floats  # the mean relief across them, in the DEM's unit
    plains: Mask = field(default_factory=lambda: np.zeros(0, bool))  # with no valley of their own
    passes: Mask = field(default_factory=lambda: np.zeros(0, bool))  # over saddles


@dataclass(frozen=True)
class _Graph:
    """A network while it is worked on. All but `edges` are (nodes,)."""

    edges: Indices  # (2, n)
    nodes: Indices  # of the ground
    places: Complexes
    areas: Floats  # drained, in nodes
    relief: Floats
    on_river: Mask
    on_plain: Mask
    fixed: Mask  # mouths, and once they are placed, pits and saddles


@dataclass(frozen=True)
class Tracer:
    dem: Dem
    model: Model
    ground: Ground
    step: int  # the ground has every so many of the DEM's nodes, and places are in its terms
    sign: int  # -1 if the ground is upside down
    least: float
    floors: Extremes  # the pits of this ground
    tops: Extremes

    def network(self, progress: Progress) -> RankedLines:
        graph = self._selected(part(progress, 0, 0.7))
        return self._drawn(self._placed(graph, part(progress, 0.7, 0.95)))

    @property
    def _saddles(self) -> Complexes:
        """In one order for ridges and valleys, so that both choose the same of two close ones."""
        pits, summits = (self.floors, self.tops)[:: self.sign]
        saddles = np.concatenate([summits.saddle_places, pits.saddle_places])
        return saddles[~np.isnan(saddles)] / self.step

    def _selected(self, progress: Progress) -> _Graph:
        ground, least = self.ground, self.least
        drainage = Drainage.of(ground, part(progress, 0, 0.3))
        branches, sections = Branches.of(drainage), Sections(ground, drainage.areas)
        searches: list[Callable[[Progress], Any]]
        searches = [partial(sections.along, branches), partial(self._rivers, drainage)]
        relief, (setting, rivers, shores) = side_by_side(searches, part(progress, 0.3, 1))
        valleys = selection.valley_nodes(branches, relief, least)
        receivers, nodes = rivers.merged(drainage, valleys, ground)
        receivers[shores] = shores
        pits = ground.lowest_near(self.floors.places / self.step)
        nodes = selection.to_shores(receivers, nodes, shores, ground)
        edges = selection.joined(receivers, nodes, pits)
        if self.sign > 0:
            plains = self._plains(edges, np.r_[valleys, setting.valleys(least)])
        else:
            plains, keyed = nodes[:0], ~np.isnan(self.tops.saddle_places)
            craters = np.array([self.tops.places, self.tops.saddle_places])[:, keyed] / self.step
            edges = with_rims(edges, craters[0], craters[1], receivers, ground, least)
        mouths = np.r_[rivers.mouths, np.setdiff1d(shores, edge_nodes(ground.routing))]
        nodes, edges = network.renumbered(self._linked(edges, mouths, sections))

        flows, areas = rivers.areas_at(nodes), drainage.areas[nodes]
        if self.sign > 0:
            areas = np.where(flows > 0, flows, np.minimum(areas, RIVER_AREA))
        relief = np.append(relief, 0)[lookup(branches.nodes, nodes)]
        relief = np.where(flows > 0, setting.relief_at(nodes), relief)
        flags = flows > 0, np.isin(nodes, plains), np.isin(nodes, mouths)
        return _Graph(edges, nodes, ground.places(nodes), areas, relief, *flags)

    def _rivers(self, calm: Drainage, progress: Progress) -> tuple[Setting, Rivers, Indices]:
        """The setting of all that might be rivers, those that are, and the nodes at which water
        leaves the land. Ridges have none of these."""
        ground, least = self.ground, self.least
        if self.sign < 0:
            return Setting.none(), Rivers.none(), np.zeros(0, int)
        wariness = Setting.of(Rivers.of(calm), ground, least, part(progress, 0, 0.1)).wariness
        heights = self.dem.read(self.dem.grid.whole)[:: self.step, :: self.step]
        wet = wetted(
            ground, heights, float(np.interp(wariness, WARY, (0, 1))), part(progress, 0.1, 0.1)
        )
        deep = self.floors.places[self.floors.prominences > SINK * natural_relief(heights)]
        del heights
        sinks = wet.lowest_near(deep / self.step)
        rivers = Rivers.of(Drainage.of(wet, part(progress, 0.1, 0.9), sinks))
        setting = Setting.of(rivers, ground, least, part(progress, 0.9, 1))
        chosen = setting.chosen(wariness)
        return setting, chosen.without_twins(ground), edge_nodes(wet.routing)

    def _plains(self, edges: Indices, valleys: Indices) -> Indices:
        """The nodes of the longer stretches that have none of the `valleys` within two cells."""
        nodes, edges = network.renumbered(edges)
        in_valley = np.zeros(self.ground.heights.shape, bool)
        in_valley.put(valleys, True)
        bare = ~widened(widened(in_valley)).take(nodes)
        pieces = pieces_of(len(nodes), edges[:, bare[edges].all(axis=0)])
        return nodes[np.bincount(pieces)[pieces] >= LEAST_PLAIN]

    def _linked(self, edges: Indices, mouths: Indices, sections: Sections) -> Indices:
        """Pruned, and then joined across gaps and saddles."""
        ground, least = self.ground, self.least
        edges = network.without_twigs(network.distinct(edges), mouths)
        for _ in range(2):  # a long hook hides that its line faces another
            edges = selection.bridged(network.without_hooks(edges, mouths), ground, sections, least)
        edges = selection.carried_on(network.without_crumbs(edges), ground, sections, least)
        return network.distinct(
            selection.over_saddles(edges, self._saddles, ground, sections, least)
        )

    def _placed(self, graph: _Graph, progress: Progress) -> _Graph:
        ground, whole = self.ground, (self.dem, self.step)
        strokes, joining = network.strokes(graph.edges, graph.areas)
        places, owners = graph.places.copy(), np.zeros(len(graph.nodes), int)
        rows = strokes.nodes
        tethers = np.where(graph.on_river, np.where(graph.on_plain, *TETHERS), np.inf)
        moved = placed(strokes, places[rows], ground, whole, self.sign, progress, tethers[rows])
        own = rows[~joining]
        places[own], owners[own] = moved[~joining], strokes.owners[~joining]
        edges = network.without_twins(graph.edges, places, graph.fixed)
        pins = np.r_[self.floors.places / self.step, self._saddles]
        places, pinned = _pinned(places, edges, pins)
        places = _eased(places, edges, pinned, owners)

        held = pinned | graph.fixed
        edges = tidying.without_eyes(edges, places, pinned, graph.on_river)
        for _ in range(2):
            edges = tidying.without_forks(edges, places, held, ground, self.least)
        edges = tidying.without_curls(edges, places, held)

        more, ways = run_out(*network.free_ends(edges), places, ground)
        rows = np.arange(len(places) + len(more))  # a new node is like the end that it prolongs
        for _ in range(RUN_OUT):
            rows[ways[1]] = rows[ways[0]]
        return _Graph(
            np.hstack([edges, ways]),
            np.r_[graph.nodes, ground.nodes_at(more)],
            np.r_[places, more],
            graph.areas[rows],
            graph.relief[rows],
            graph.on_river[rows],
            graph.on_plain[rows],
            np.pad(pinned, (0, len(more))),
        )

    def _drawn(self, graph: _Graph) -> RankedLines:
        places = self.step * graph.places
        heights = sample(self.dem, self.model, places.real, places.imag)[0]
        off = np.isnan(heights)  # moved over the edge of the data
        places[off] = self.step * self.ground.places(graph.nodes[off])
        heights[off] = sample(self.dem, self.model, places[off].real, places[off].imag)[0]

        stops = graph.fixed.copy()
        stops[network.changes(network.split_at(graph.edges, stops), graph.on_plain)] = True
        flow = Flow.of(
            graph.edges,
            stops,
            self.sign * heights,
            graph.areas,
            graph.on_river,
            self.least,
            PASS_REACH[self.sign],
        )
        lines = flow.lines if self.sign > 0 else flow.lines.reversed()
        heights = self.sign * flow.heights
        ranked = ~flow.passes if self.sign > 0 else network.divides(lines, heights)
        ranks = np.ones(len(ranked), int)
        ranks[ranked] = network.ranks(lines.take(ranked), self.sign > 0)
        points = np.column_stack([*self.dem.grid.to_map(places.real, places.imag), heights])
        return RankedLines(
            Lines(points[lines.nodes], lines.offsets),
            ranks,
            self._reliefs(graph, lines, flow.passes),
            lines.means(graph.on_plain) > 0.5,
            flow.passes,
        )

    def _reliefs(self, graph: _Graph, lines: Branches, passes: Mask) -> Floats:
        """Each line's mean, where it has any. Passes lie on no branch, and are measured here."""
        over, relief = lines.take(passes), graph.relief.copy()
        places = graph.places[over.nodes]
        sections = Sections(self.ground, np.zeros(self.ground.heights.size, np.float32))
        relief[over.nodes] = sections.relief(
            places, over.directions(places, 2), np.ones(len(places))
        )
        return lines.means(relief) / np.maximum(lines.means(relief > 0), 1e-9)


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
