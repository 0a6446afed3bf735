"""The points of a field book: which stored coordinates count, and which are held."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.groups import best_of_each
from geonet_plugin.core.network.model import FIXED, FREE, NONE, Network, Points
from geonet_plugin.core.network.practice import screening
from geonet_plugin.core.network.units import MM
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.instruments.entries import (
    COMPUTED,
    CONTROL,
    KEYED,
    OCCUPIED,
    Stored,
)
from geonet_plugin.formats.network.tables import PointTable

EVERY = "*"
MOVED = 0.2  # metres: more than a station that is determined again would differ


@dataclass
class StoredPoints:
    """Each method changes the arrays in place, and adds to the warnings."""

    points: Points
    sds: Floats  # (points, 3) of weighted control, else NaN
    trusts: Indices  # of each position; NONE without one
    versions: Mask  # whether the file keyed it in more than once, differently
    warnings: list[str]
    in_grid: bool = True  # whether the instrument worked in the grid of the control

    @classmethod
    def of(cls, numbers: dict[str, int], stored: Sequence[Stored]) -> StoredPoints:
        """The most trusted record holds. Of those typed in it is the last, as in the instrument;
        of those computed the first."""
        count = len(numbers)
        own = cls(
            Points.of(list(numbers), np.full((count, 3), np.nan)),
            np.full((count, 3), np.nan),
            np.full(count, NONE),
            np.zeros(count, bool),
            [],
        )
        owners = np.array([numbers[point.name] for point in stored], int)
        given = np.array([(*point.coordinates, *point.sds) for point in stored]).reshape(-1, 6)
        trusts, codes = np.array([point.trust for point in stored], int), own.points.codes
        lateness = np.arange(len(stored)) * np.where(trusts == COMPUTED, -1, 1)
        plan = best_of_each(owners, ~np.isnan(given[:, 0]), trusts, lateness)
        level = best_of_each(owners, ~np.isnan(given[:, 2]), trusts, lateness)
        for rows, axes in ((plan, slice(0, 2)), (level, slice(2, 3))):
            own.points.coordinates[owners[rows], axes] = given[rows, :3][:, axes]
            own.sds[owners[rows], axes] = given[rows, 3:][:, axes]
        own.trusts[owners[plan]] = trusts[plan]
        apart = np.abs(given[:, :2] - own.points.coordinates[owners, :2]).max(axis=1, initial=0)
        own.versions[owners[(apart > MM) & (trusts == own.trusts[owners])]] = True
        moved = owners[(apart > MOVED) & (trusts == OCCUPIED)]
        own._warn(
            np.isin(np.arange(count), moved),
            tr(
                "The instrument stood at another position than the one kept for {points}. If one "
                "id serves different stations, rename them: they are taken as one point."
            ),
        )
        for point in reversed(stored):
            codes[numbers[point.name]] = point.code or codes[numbers[point.name]]
        own.points.roles[own.sds == 0] = FIXED
        return own

    @property
    def held(self) -> Mask:
        """(points, 3): fixed or weighted."""
        return (self.points.roles == FIXED) | (self.sds > 0)

    def screen(self, network: Network, named: Collection[str]) -> None:
        """Clears what cannot be a start value. Of the `named` points, only a height of 0."""
        coordinates, held = self.points.coordinates, self.held
        network = replace(network, points=self.points)
        spared = held[:, 0] | np.isin(self.points.ids, list(named))
        wrong = screening.misplaced(network, self.trusts + CONTROL * spared) & ~spared
        coordinates[wrong], self.trusts[wrong] = np.where(held, coordinates, np.nan)[wrong], NONE
        zeros = np.flatnonzero((coordinates[:, 2] == 0) & ~held[:, 2] & (self.trusts >= KEYED))
        coordinates[zeros[1:], 2] = np.nan
        low = screening.misraised(network, held[:, 2] | (spared & (coordinates[:, 2] != 0)))
        coordinates[low, 2], low[zeros[1:]] = np.nan, True
        self._warn(
            wrong, tr("The sights contradict the stored position of {points}, so it is left out.")
        )
        self._warn(low, tr("The stored height of {points} looks like a dummy, so it is left out."))

    def fix(self, named: Collection[str], parts: Indices) -> None:
        """`EVERY` stands for all that were keyed in; in a part without any, its first station."""
        points, stored = self.points, ~np.isnan(self.points.coordinates)
        if missing := sorted({*named} - {*points.ids[stored.any(axis=1)], EVERY}):
            message = tr(
                "No coordinates are stored for {points}, or only dummies, so it cannot be fixed. "
                "Check the id, or give it in the table of control points."
            )
            raise InputError(message.format(points=listed(missing)))
        chosen = np.isin(points.ids, list(named))
        if EVERY in named:
            chosen |= self.trusts == KEYED
            bare = np.bincount(parts, chosen | self.held[:, 0])[parts] == 0
            chosen[best_of_each(parts, bare & (self.trusts == OCCUPIED), self.trusts)] = True
        points.roles[chosen[:, None] & stored & ~(self.sds > 0)] = FIXED
        self._warn(
            chosen & self.versions,
            tr("The file has several positions for {points}, and the last is fixed. Check it."),
        )
        self._warn(
            chosen & (self.trusts == COMPUTED),
            tr("The position of {points} is fixed, but was computed from a sight. Check it."),
        )

    def take_control(self, control: PointTable, parts: Indices) -> None:
        """Its points replace the stored ones. Unless those agreed with it, the instrument worked
        in another grid, and no stored position of that part is a start value."""
        numbers = {name: at for at, name in enumerate(self.points.ids)}
        owners = np.array([numbers.get(name, NONE) for name in control.points.ids], int)
        if (owners == NONE).all():
            message = tr("The survey names none of the control points: {points}. Check their ids.")
            raise InputError(message.format(points=listed(control.points.ids)))
        if (owners == NONE).any():
            message = tr("The survey does not name these control points: {points}.")
            self.warnings.append(message.format(points=control.points.named(owners == NONE)))
        rows, owners = np.flatnonzero(owners != NONE), owners[owners != NONE]
        given, coordinates = control.points.coordinates[rows], self.points.coordinates
        strange = ~(np.abs(given - coordinates[owners]) < screening.TOLERANCE) & ~np.isnan(given)
        apart = np.any(np.abs(given - coordinates[owners])[:, :2] > screening.TOLERANCE, axis=1)
        self.in_grid = not apart.any()
        message = tr(
            "The file has other coordinates for the control points {points}, so none of its own is "
            "used. If it should agree with them, check their unit and their order."
        )
        self._warn(np.isin(np.arange(len(numbers)), owners[apart]), message)
        for axes in (slice(0, 2), slice(2, 3)):
            foreign = np.isin(parts, parts[owners[strange[:, axes].any(axis=1)]])
            coordinates[foreign & ~self.held[:, axes].any(axis=1), axes] = np.nan
        for own, new in ((self.sds, control.sds), (self.points.roles, control.points.roles)):
            own[owners] = np.where(np.isnan(given), own[owners], new[rows])
        coordinates[owners] = np.where(np.isnan(given), coordinates[owners], given)
        self.trusts[np.isnan(coordinates[:, 0])] = NONE
        self.trusts[owners[~np.isnan(given[:, 0])]] = CONTROL
        self.points.roles[np.isnan(coordinates)] = FREE

    def _warn(self, flags: Mask, message: str) -> None:
        if flags.any():
            self.warnings.append(message.format(points=self.points.named(flags)))
