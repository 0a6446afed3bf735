"""The orientation and the datum of a survey whose control does not settle them."""

from __future__ import annotations

from collections.abc import Sequence
from math import atan2, cos, isnan, radians, tau

import numpy as np

from geonet_plugin.core.arrays import Indices, Mask
from geonet_plugin.core.groups import best_of_each, firsts_of, labels_of
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import DATUM, FREE, Network
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.instruments.entries import KEYED, OCCUPIED, Circle, Row
from geonet_plugin.formats.network.instruments.stored import StoredPoints

ASKEW = radians(1)


class Anchoring:
    """`network` has the book's rows, and `parts` labels the points that they join."""

    def __init__(self, network: Network, stored: StoredPoints, parts: Indices) -> None:
        self._network, self._stored, self._parts = network, stored, parts
        self.warnings: list[str] = []
        observations, count = network.observations.take(network.observations.used), len(parts)
        self._stations = np.isin(np.arange(count), observations.stations)
        lengths = observations.are(kinds.DISTANCE, kinds.SLOPE)
        self._ranged = np.isin(np.arange(count), observations.ends[:, lengths])
        bearings = observations.take(observations.are(*kinds.BEARINGS))
        sets = bearings.targets[firsts_of(labels_of(bearings.targets, bearings.sets))]
        self._shared = self._stations | (np.bincount(sets, minlength=count) > 1)
        self._held = stored.held[:, 0]
        self._known = self._held | ((stored.trusts >= OCCUPIED) & self._ranged)
        azimuths = observations.stations[observations.are(*kinds.AZIMUTHS)]
        self._oriented = np.isin(parts, parts[azimuths])

    def _count(self, flags: Mask) -> Indices:
        """(points,): how many of its part are flagged."""
        return np.bincount(self._parts, flags).astype(int)[self._parts]

    def azimuths(self, circles: Sequence[Circle]) -> list[Row]:
        """The instrument's own orientation is no observation. It counts only for a set that has no
        tie to the rest, and for the first of a part that nothing else orients."""
        numbers = {name: at for at, name in enumerate(self._network.points.ids)}
        coordinates = self._network.points.coordinates
        settled = self._oriented | (self._count(self._held) > 1)
        tying, done, rows = self._shared | self._known, set(), []
        alone = self._count(tying) < 2  # a station, and nothing that could orient it
        for circle in circles if self._stored.in_grid else ():
            if isnan(circle.turn) or circle.first is None:
                continue
            station, first = numbers[circle.station], circle.first
            is_tied = any(tying[numbers[name]] for name in circle.targets)
            if not is_tied or not (settled[station] or self._parts[station] in done):
                value = (first.value + circle.turn + tau / 2 * (first.face == 2)) % tau
                e, n, _ = coordinates[numbers[first.target]] - coordinates[station]
                if is_tied and cos(atan2(e, n) - value) < cos(ASKEW):
                    continue  # the circle was not on north, and the stored points orient instead
                kind = kinds.GRID_AZIMUTH.code
                rows.append(Row(kind, circle.station, first.target, value, *first[4:7]))
                done |= {self._parts[station]} if is_tied or alone[station] else set()
        self._oriented = self._oriented | np.isin(self._parts, list(done))
        if rows:
            message = tr(
                "Oriented only as the instrument's circle was set, by a grid azimuth that nothing "
                "checks: {stations}. Set its 'use' to 0 if you add control."
            )
            self.warnings.append(message.format(stations=listed({r.station: 0 for r in rows})))
        return rows

    def settle_datum(self) -> None:
        """Gives the role 'datum' to enough points of each part that lacks control."""
        points, parts, held = self._network.points, self._parts, self._stored.held
        observed = self._network.only(self._network.observations.used).observed
        placed = observed[:, 0] & (self._ranged | self._stations)
        plan = self._datum_in_plan(
            placed & (self._count(self._held & observed[:, 0]) < 2 - self._oriented)
        )
        raised = observed[:, 2] & (self._ranged | ~observed[:, 0])
        raised &= self._count(held[:, 2] & raised) == 0
        level, known = np.zeros(len(parts), bool), ~np.isnan(points.coordinates[:, 2])
        level[best_of_each(parts, raised, known, plan, self._stations)] = True
        wanted = np.column_stack([plan, plan, level]) & (points.roles == FREE) & ~held
        points.roles[wanted] = DATUM
        remedy = tr("Give control points, or name stored points to fix.")
        for flags, message in (
            (
                plan,
                tr(
                    "The control does not hold the survey in plan, so it is a free network on "
                    "{points}."
                ),
            ),
            (level, tr("No height is fixed, so heights count from that of {points}, or from 0.")),
        ):
            if flags.any():
                self.warnings.append(f"{message.format(points=points.named(flags))} {remedy}")
        if len(firsts := best_of_each(parts, np.any(observed, axis=1), self._stations)) > 1:
            message = tr(
                "The survey has {count} parts that no observation joins, which begin at {points}. "
                "Each needs control of its own, or aliases or marks that join it."
            )
            self.warnings.append(message.format(count=len(firsts), points=points.named(firsts)))

    def _datum_in_plan(self, loose: Mask) -> Mask:
        """One station where an azimuth orients; else the known points, or the well-tied ones."""
        stored = ~np.isnan(self._network.points.coordinates[:, 0])
        chosen, waiting = np.zeros(len(loose), bool), loose & ~self._oriented
        merits = stored & self._stations, self._stations
        chosen[best_of_each(self._parts, loose & self._oriented, *merits)] = True
        for flags in (self._stored.trusts >= KEYED, self._known, self._shared, loose):
            enough = self._count((flags | self._held) & waiting) > 1
            chosen, waiting = chosen | (flags & waiting & enough), waiting & ~enough
        return chosen & ~self._held
