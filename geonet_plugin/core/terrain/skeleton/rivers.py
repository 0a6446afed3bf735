"""Rivers: the ways that drain much ground, followed across floors too wide for one section."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, as_rows
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.lines import lookup
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.progress import Progress, reporting
from geonet_plugin.core.terrain.skeleton.branches import Branches
from geonet_plugin.core.terrain.skeleton.drainage import Drainage
from geonet_plugin.core.terrain.skeleton.ground import Ground
from geonet_plugin.core.terrain.skeleton.sections import REACH, Sections
from geonet_plugin.core.terrain.skeleton.selection import valley_nodes

RIVER_AREA = 1200  # nodes drained
SCALES = (1, 2, 4, 8)  # cells to a step of the sections
BREADTH = 400  # nodes that a river must drain to own a valley in full, times its scale squared
TWIN = 2.5  # cells between two rivers that are one; `FLOOR`, if the ground between is lower
BANK = 2  # cells: a valley this near a river is that river
FLOOR = 5  # and so is one this near, if it drains as much as a river

# These trade the rivers found on generated lowlands against combs, and against steadiness under
# noise, on real hillsides. A node in a valley earns 1.
FULL_RELIEF = 0.7  # of the least relief
LEVEL_TOLL = 0.08  # of a node outside any valley, if it drains `TOLL_AREA`; more if less
SLOPE_TOLL = 0.2  # added where it falls by the least relief within `REACH`
TOLL_AREA = 3000
BRANCH_TOLL = 6.0
DEEP = (4.0, 8.0)  # a marked valley's relief over the least; more in a country of even hillsides
LONG = 15  # nodes of it
GENTLE = 7.0  # a fall so much less than the deepest valleys' relief is that of a plain
USUAL_HILLSIDE = 0.22  # the share of a lowland's streams that run down even slopes


@dataclass(frozen=True)
class Rivers:
    """Trees of nodes. All arrays are (nodes,)."""

    nodes: Indices  # of the ground, ascending
    below: Indices  # the row of the next node downstream; a mouth's own
    areas: Floats  # the nodes upstream

    @classmethod
    def of(cls, drainage: Drainage) -> Rivers:
        """All that drain enough, whatever the ground beside them."""
        nodes = np.flatnonzero(drainage.areas >= RIVER_AREA)
        return cls(nodes, np.searchsorted(nodes, drainage.receivers[nodes]), drainage.areas[nodes])

    @classmethod
    def none(cls) -> Rivers:
        return cls(np.zeros(0, int), np.zeros(0, int), np.zeros(0))

    @property
    def mouths(self) -> Indices:
        return self.nodes[self.below == np.arange(len(self.below))]

    def take(self, kept: Mask) -> Rivers:
        """What is `kept` must hold all that is downstream of it."""
        rows = kept.cumsum() - 1
        return Rivers(self.nodes[kept], rows[self.below[kept]], self.areas[kept])

    def areas_at(self, nodes: Indices) -> Floats:
        """0 off the rivers."""
        return np.append(self.areas, 0)[lookup(self.nodes, nodes)]

    def without_twins(self, ground: Ground) -> Rivers:
        """With each that comes beside a greater one joined to it there. On a smooth floor, ways
        from node to node run side by side for long, and never meet."""
        rows = np.arange(len(self.nodes))
        donors = np.flatnonzero(self.below != rows)
        donors = donors[np.argsort(self.areas[donors], kind="stable")]
        main = rows.copy()
        main[self.below[donors]] = donors  # the last assignment holds
        stems, sizes = pieces_of(len(rows), np.array([rows, main])), np.zeros(len(rows))
        np.maximum.at(sizes, stems, self.areas)
        greatness = np.append(sizes.argsort().argsort()[stems], -1)

        places = ground.places(self.nodes)
        distances, near = nearest(as_rows(places), as_rows(places), 20, FLOOR)
        greater = greatness[near] > greatness[:-1, None]
        own, theirs = places[greater.nonzero()[0]], places[near[greater]]
        banks = np.minimum(ground.height(own), ground.height(theirs))
        greater[greater] = (distances[greater] < TWIN) | (ground.height((own + theirs) / 2) < banks)
        twins = np.any(greater, axis=1)
        below = np.where(twins, near[rows, greater.argmax(axis=1)], self.below)
        while (onto_twin := twins & twins[below]).any():
            below[onto_twin] = below[below[onto_twin]]
        areas = self.areas - np.bincount(self.below[donors], self.areas[donors], len(rows))
        for tier in _tiers(below)[::-1]:
            np.add.at(areas, below[tier], areas[tier])
        return Rivers(self.nodes, below, areas).take(~twins | np.isin(rows, below[~twins]))

    def merged(
        self, drainage: Drainage, valleys: Indices, ground: Ground
    ) -> tuple[Indices, Indices]:
        """The receivers of a drainage that runs along the rivers, and the nodes of its lines.
        The `valleys` were found on calmer ground, and would else run beside their own rivers."""
        receivers, reached = drainage.receivers.copy(), np.isnan(ground.heights).ravel()
        receivers[self.nodes], reached[self.nodes] = self.nodes[self.below], True
        rings, inward = [self.nodes], []
        for _ in range(FLOOR):
            near = (rings[-1] + ground.steps[:, None]).ravel()
            fresh = np.flatnonzero(~reached[near])
            ring, firsts = np.unique(near[fresh], return_index=True)
            inward.append(np.tile(rings[-1], 8)[fresh[firsts]])
            rings.append(ring)
            reached[ring] = True
        taken = np.zeros(len(receivers), bool)
        for distance in range(FLOOR, 0, -1):
            outer, inner = rings[distance], inward[distance - 1]
            drawn = taken[outer] | (drainage.areas[outer] >= RIVER_AREA) | (distance <= BANK)
            receivers[outer[drawn]] = inner[drawn]
            taken[outer[drawn]] = taken[inner[drawn]] = True
        return receivers, np.union1d(valleys[~taken[valleys]], self.nodes)


@dataclass(frozen=True)
class Setting:
    """The ground along rivers. Its arrays run over the entries of `branches`."""

    rivers: Rivers
    branches: Branches  # of the rivers' rows
    relief: Floats  # within `REACH`, in the DEM's unit
    enclosure: Floats  # from 0 on even ground to 1 in a valley of any breadth
    steepness: Floats  # from 0 on level ground to 1 on a hillside, by the fall within `REACH`
    depths: Floats  # the `relief` over the least

    @classmethod
    def of(cls, rivers: Rivers, ground: Ground, least: float, progress: Progress) -> Setting:
        branches = Branches.of(Drainage(rivers.below, rivers.areas))
        reliefs = np.array(
            [_relief(rivers, branches, ground, scale) for scale in reporting(SCALES, progress)]
        )
        owned = rivers.areas[branches.nodes] / (BREADTH * np.square(SCALES)[:, None])
        enclosure = np.minimum(reliefs / (FULL_RELIEF * least), 1) * np.minimum(owned, 1)
        z = branches.smoothed(ground.heights.take(rivers.nodes[branches.nodes]), 32, free_ends=True)
        falls = np.abs(branches.directions(z, 0)) / 2 * REACH
        steep = max(least, np.quantile(reliefs[0], 0.95) / GENTLE) if len(falls) else least
        steepness, depths = np.minimum(falls / steep, 1), reliefs[0] / least
        return cls(rivers, branches, reliefs[0], enclosure.max(axis=0), steepness, depths)

    @classmethod
    def none(cls) -> Setting:
        none = Branches(np.zeros(0, int), np.zeros(1, int))
        return cls(Rivers.none(), none, *np.zeros((4, 0)))

    @property
    def wariness(self) -> float:
        """Under 1 in lowlands and among mountains, and 20 or more in a country of even hillsides,
        where water that gathers is seldom a river and noise decides its way."""
        hillside = ((1 - self.enclosure) * self.steepness).sum() / max(len(self.enclosure), 1)
        return float(hillside / USUAL_HILLSIDE) ** 6

    def chosen(self, wariness: float) -> Rivers:
        """The trees, each from its mouth up, that have the most valley for the least even ground.

        A node earns in a valley and pays outside one. So a valley carries its river far across a
        plain and a short way down a hillside, while the runnels of an even slope earn nothing.
        """
        rows = self.branches.nodes
        tolls = (LEVEL_TOLL + SLOPE_TOLL * self.steepness) * (1 + wariness)
        tolls *= np.sqrt(TOLL_AREA / self.rivers.areas[rows])
        gains = np.full(len(self.rivers.nodes), -LEVEL_TOLL)
        gains[rows] = self.enclosure - (1 - self.enclosure) * tolls
        gains[self.branches.ends[1]] -= BRANCH_TOLL
        # A river out of a marked valley is one on any ground, so it goes on to its end.
        owners = self.branches.owners
        deep = self.depths >= np.interp(wariness, (10, 20), DEEP)
        gains[rows[deep & (np.bincount(owners, deep)[owners] >= LONG)]] = len(gains) ** 2
        return self.rivers.take(_gainful(self.rivers.below, gains))

    def relief_at(self, nodes: Indices) -> Floats:
        """0 off the rivers."""
        return np.append(self.relief, 0)[lookup(self.rivers.nodes[self.branches.nodes], nodes)]

    def valleys(self, least: float) -> Indices:
        """The nodes at which a river has a true valley."""
        return self.rivers.nodes[valley_nodes(self.branches, self.relief, least)]


def _relief(rivers: Rivers, branches: Branches, ground: Ground, scale: int) -> Floats:
    """At each entry of `branches`, by sections `scale` times as long as the usual ones."""
    coarse, places = ground.thinned(scale), ground.places(rivers.nodes) / scale
    areas = np.zeros(coarse.heights.size, np.float32)
    np.maximum.at(areas, coarse.nodes_at(places), rivers.areas)
    places = places[branches.nodes].astype(np.complex64)
    directions = branches.directions(places, 16 * scale)
    # Twice its area, or a winding river would end its own section as a larger one does.
    return Sections(coarse, areas).relief(places, directions, 2 * rivers.areas[branches.nodes])


def _gainful(below: Indices, gains: Floats) -> Mask:
    """Of trees, the parts that hang from their roots and have the greatest sum of `gains`."""
    tiers = _tiers(below)
    sums = gains.copy()
    for tier in tiers[::-1]:
        np.add.at(sums, below[tier], np.maximum(sums[tier], 0))
    kept = sums > 0
    for tier in tiers:
        kept[tier] &= kept[below[tier]]
    return kept


def _tiers(below: Indices) -> list[Indices]:
    """The rows of trees that are one step from a root, then those that are two, and so on."""
    roots = below == np.arange(len(below))
    depths, ends = (~roots).astype(int), below
    while not roots[ends].all():
        depths, ends = depths + depths[ends], ends[ends]
    order = np.argsort(depths, kind="stable")
    return [*np.split(order, np.flatnonzero(np.diff(depths[order])) + 1)[1:]]
