"""A set of placed points that grows, in rounds, by whatever the sights allow."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, Mask, pair_keys
from geonet_plugin.core.network.start import loci
from geonet_plugin.core.network.start.loci import Crossings, Loci
from geonet_plugin.core.network.start.sights import Sights
from geonet_plugin.core.network.start.trees import sums

NOWHERE = complex(np.nan, np.nan)
STRENGTHS = (0.25, 0.02, 1e-3)  # a weak construction waits until no strong one is left


@dataclass
class Frame:
    """Places as n + ie, in the network's grid or in a local one."""

    sights: Sights
    places: Complexes  # NaN until placed
    turns: Complexes  # of each bundle into this frame, as a unit number; NaN until known
    scaled: bool = True  # whether its unit is the metre

    @classmethod
    def empty(cls, sights: Sights, count: int) -> Frame:
        return cls(sights, np.full(count, NOWHERE), np.full(sights.bundle_count, NOWHERE))

    def copy(self) -> Frame:
        return Frame(self.sights, self.places.copy(), self.turns.copy(), self.scaled)

    def mirrored(self) -> Frame:
        """Of a frame that rests on lengths alone."""
        mirror = Frame(self.sights, self.places.conj(), np.full(len(self.turns), NOWHERE))
        mirror._orient()
        return mirror

    @property
    def known(self) -> Mask:
        """(points,): which are placed."""
        return ~np.isnan(self.places)

    def grow(self, pulse: Callable[[], None]) -> None:
        """Places points until the sights give no more without a choice between two places."""
        while True:
            pulse()
            self._orient()
            if not (self._attach_pieces() or self._construct()):
                return

    def misfit(self) -> float:
        """How badly the placed points, and the next ones, agree with the sights, in metres."""
        sights = self.sights
        vectors = self.places[sights.ends[1]] - self.places[sights.ends[0]]
        across = np.abs(vectors - np.abs(vectors) * sights.headings * self.turns[sights.bundles])
        along = np.abs(np.abs(vectors) - sights.lengths) * self.scaled
        return float(np.nansum(across) + np.nansum(along) + self.crossings().misfits.sum())

    def crossings(self) -> Crossings:
        """The points that are not placed yet and have two possible places."""
        return loci.crossings(self.loci(), len(self.places))

    def loci(self) -> Loci:
        """The rays and circles on which the points lie that are not placed yet."""
        return self._rays() + self._circles()

    def _orient(self) -> None:
        sights = self.sights
        rows = self.known[sights.ends].all(axis=0) & np.isnan(self.turns)[sights.bundles]
        vectors = self.places[sights.ends[1, rows]] - self.places[sights.ends[0, rows]]
        self._turn(sights.bundles[rows], vectors * np.abs(vectors) / sights.headings[rows])
        if self.scaled:  # two known points of a piece need no sight between them
            rows = self.known[sights.members] & np.isnan(self.turns)[sights.piece_bundles]
            here, there = self.places[sights.members[rows]], sights.places[rows]
            here, there = (z - self._means(z, rows)[sights.pieces[rows]] for z in (here, there))
            self._turn(sights.piece_bundles[rows], here * there.conj())

    def _turn(self, bundles: Indices, votes: Complexes) -> None:
        total = sums(bundles, votes, len(self.turns))
        found = np.abs(total) > 1e-9
        self.turns[found] = total[found] / np.abs(total[found])

    def _means(self, values: Complexes, rows: Mask) -> Complexes:
        """For each piece, over the flagged members; NaN without any."""
        pieces, count = self.sights.pieces[rows], self.sights.pieces.max(initial=-1) + 1
        number = np.bincount(pieces, minlength=count)
        return np.where(number > 0, sums(pieces, values, count) / np.maximum(number, 1), NOWHERE)

    def _attach_pieces(self) -> bool:
        """Polar points, traverses and free stations."""
        sights = self.sights
        turned = sights.places * self.turns[sights.piece_bundles]
        rows = self.known[sights.members]
        shifts = self._means(self.places[sights.members[rows]] - turned[rows], rows)
        found = turned + shifts[sights.pieces]
        new = ~rows & ~np.isnan(found) & self.scaled
        self.places[sights.members[new]] = found[new]
        return bool(new.any())

    def _construct(self) -> bool:
        """Intersections, resections and arc sections."""
        places, strengths = loci.intersections(self._rays(), len(self.places))
        ways: list[tuple[Indices, Complexes, Floats]] = [
            (np.arange(len(places)), places, strengths)
        ]
        if strengths.max() < STRENGTHS[0]:
            points, fans, targets, headings = self._fans()
            ways.append((points, *loci.resections(fans, targets, headings)))
            arcs = self.crossings()
            ways.append((arcs.points, arcs.places[0], arcs.decided * (arcs.strengths + 2e-3)))
        points, places, strengths = map(np.concatenate, zip(*ways))
        for least in STRENGTHS:
            rows = np.flatnonzero((strengths >= least) & np.isfinite(places))
            if len(rows):
                rows = rows[np.argsort(strengths[rows], kind="stable")]
                self.places[points[rows]] = places[rows]
                return True
        return False

    def _reaching(self, oriented: bool) -> tuple[Indices, Complexes, Complexes, Indices]:
        """Sights from a placed point to another: that one, the origin, the heading, the bundle."""
        sights = self.sights
        first, second = self.known[sights.ends]
        rows = (first != second) & (np.isnan(self.turns)[sights.bundles] != oriented)
        near, far = np.where(first[rows], sights.ends[:, rows], sights.ends[::-1, rows])
        return (
            far,
            self.places[near],
            np.where(first, sights.headings, -sights.headings)[rows],
            sights.bundles[rows],
        )

    def _rays(self) -> Loci:
        points, origins, headings, bundles = self._reaching(True)
        sights = self.sights.offsets
        line = self.places[sights.backsights] - self.places[sights.stations]
        rows = (np.abs(line) > 0) & ~self.known[sights.targets] & self.scaled
        along = line[rows] / np.abs(line[rows])
        beside = self.places[sights.stations[rows]] + 1j * along * sights.values[rows]
        return Loci.rays(points, origins, headings * self.turns[bundles]) + Loci.rays(
            sights.targets[rows], beside, along
        )

    def _fans(self) -> tuple[Indices, Indices, Complexes, Complexes]:
        """Sights of one unoriented bundle between a new point and placed ones: each fan's point,
        then each sight's fan, placed end and heading."""
        points, targets, headings, bundles = self._reaching(False)
        keys, fans, sizes = np.unique(
            pair_keys(bundles, points, len(self.places)), return_inverse=True, return_counts=True
        )
        rows = sizes[fans] > 1
        kept, fans = np.unique(fans[rows], return_inverse=True)
        return keys[kept] % len(self.places), fans, targets[rows], headings[rows]

    def _circles(self) -> Loci:
        """Round the one placed point of a piece, and through the two ends of an angle."""
        sights = self.sights
        rows = self.known[sights.members]
        centres, pivots = (
            self._means(z[rows], rows) for z in (self.places[sights.members], sights.places)
        )
        rows = ~rows & ~np.isnan(centres)[sights.pieces] & self.scaled
        radii = np.abs(sights.places - pivots[sights.pieces])
        swept = Loci.circles(sights.members[rows], centres[sights.pieces[rows]], radii[rows])

        points, fans, targets, headings = self._fans()
        order = np.argsort(fans, kind="stable")
        one, other = order[:-1], order[1:]
        doubled = (headings[other] / headings[one]) ** 2  # the angle at the centre
        good = (fans[one] == fans[other]) & (np.abs(doubled - 1) > 0.02)
        one, other, doubled = one[good], other[good], doubled[good]
        centres = (doubled * targets[one] - targets[other]) / (doubled - 1)
        return swept + Loci.circles(points[fans[one]], centres, np.abs(targets[one] - centres))
