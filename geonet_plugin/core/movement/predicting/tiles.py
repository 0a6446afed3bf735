"""Collocation of very many points: each tile takes its own exactly, and all others in pools."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.movement.covariance import Covariance
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.predicting.local import solved_box
from geonet_plugin.core.movement.predicting.pools import Pools
from geonet_plugin.core.movement.predicting.tiling import Detail, Share, Tiling
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.progress import Progress, reporting, silent

FINE, QUICK = Detail(260, 1.25, 0.18), Detail(200, 1.08, 0.12)
MOST_FINE = 50_000  # stations
KEPT = 36_000_000  # numbers in the factors of solved tiles


class TiledField:
    """As `Field`, blended from tiles. `system` and `covariance` are those of the classical field on
    a sample, and `used` is the covariance of the tiles. The `hidden` part of its noise variance may
    be waves too short to follow, and counts as the field's error.

    A tile is solved when it is first asked for, and then checks its own stations. So it costs
    least to map the field first, and to ask about the stations afterwards.
    """

    def __init__(
        self,
        problem: CollocationProblem,
        system: CollocationSystem,
        used: Covariance,
        hidden: float = 0.0,
    ) -> None:
        self.problem, self.system, self.covariance = problem, system, system.covariance
        self.used, self.hidden, stations = used, hidden, problem.stations
        self._horizon = problem.horizon or Horizon.of(stations.positions)
        places = self._horizon.places(stations.positions)
        self._detail = FINE if len(stations) <= MOST_FINE else QUICK
        self._tiling = Tiling(places, self._detail)
        self._pools = Pools(problem.less(system.coefficients), used, places)
        self._homes = self._tiling.shares(places, False)
        self._unchecked = {share.centre: share for share in self._homes}
        self._found = np.empty((3, len(stations)))
        self._kept: dict[complex, Field] = {}
        self._held = 0
        # A tile takes the offset as known, and so misses its error where the other source rules.
        apart = 0.0 if problem.datum is None else np.mean(stations.sources != problem.datum)
        self._datum_variance = float(apart * (system.offset or (0, 0))[1]) ** 2

    def predict(self, positions: Floats, progress: Progress = silent) -> tuple[Floats, Floats]:
        """As `Field.predict`."""
        values, errors = self._blended(positions, Field.predict, 2, progress)
        errors = np.sqrt(errors**2 + self._datum_variance + self.hidden)
        return values + self.system.trend_at(positions), errors

    def values(self, positions: Floats, progress: Progress = silent) -> Floats:
        """As `Field.values`."""
        rest = self._blended(positions, Field.values, 1, progress)[0]
        return rest + self.system.trend_at(positions)

    def noise(self, positions: Floats, sigmas: Floats) -> Floats:
        """As `Field.noise`."""
        return (self.used.scales(positions)[1] * self.used.noise(sigmas) - self.hidden).clip(0)

    def at_stations(self) -> Floats:
        """As `Field.at_stations`, each from its own tile."""
        self.check(silent)
        return self._found[0] + self.system.trend_at(self.problem.stations.positions)

    def leave_one_out(self) -> tuple[Floats, Floats]:
        """As `Field.leave_one_out`, each from its own tile."""
        self.check(silent)
        return self._found[1], self._found[2]

    def check(self, progress: Progress) -> None:
        """Solves the tiles whose stations are not checked yet."""
        for share in reporting(list(self._unchecked.values()), progress):
            self._tile(share)

    def scores(self, rows: Indices, progress: Progress) -> Floats:
        """(rows,): their leave-one-out z. Only their own tiles are solved."""
        places = self._horizon.places(self.problem.stations.positions[rows])
        for share in reporting(self._tiling.shares(places, False), progress):
            self._tile(share)
        return self._found[1, rows] / np.sqrt(self._found[2, rows])

    def extra_noise(self, of: Callable[[CollocationSystem], Floats], progress: Progress) -> Floats:
        """(stations,): what `of` finds for each in its own tile, where none has any extra noise but
        the pools."""
        extra = np.zeros(len(self.problem.stations))
        for share in reporting(self._homes, progress):
            rows, tile = self._problem(share)
            tile.extra_noise[: len(rows)] = 0
            found = of(solved_box(tile, self.used).system)
            extra[share.rows] = found[np.searchsorted(rows, share.rows)]
        return extra

    def _problem(self, share: Share) -> tuple[Indices, CollocationProblem]:
        """The rows of a tile's stations, and its problem, in which they come first."""
        # In a gap the field rests on many stations round it, and not on the nearest few.
        usual = self._detail.stations
        gap = self._tiling.count(share.centre, share.reach / 2) < usual / 20
        rows, table = self._pools.around(share.centre, share.reach, (1 + gap) * usual, 1 + 2 * gap)
        return rows, self._pools.problem(rows, table)

    def _tile(self, share: Share) -> Field:
        """The latest are kept."""
        field = self._kept.pop(share.centre, None)
        if field is None:
            rows, problem = self._problem(share)
            field = solved_box(problem, self.used)
            self._held += field.system.factor.size
            if own := self._unchecked.pop(share.centre, None):
                at = np.searchsorted(rows, own.rows)
                self._found[:, own.rows] = field.at_stations()[at], *field.leave_one_out(at)
        self._kept[share.centre] = field
        while self._held > KEPT:
            self._held -= self._kept.pop(next(iter(self._kept))).system.factor.size
        return field

    def _blended(
        self,
        positions: Floats,
        of: Callable[[Field, Floats], object],
        count: int,
        progress: Progress,
    ) -> Floats:
        sums, total = np.zeros((count, len(positions))), np.zeros(len(positions))
        shares = self._tiling.shares(self._horizon.places(positions), True)
        for share in reporting(shares, progress):
            found = of(self._tile(share), positions[share.rows])
            sums[:, share.rows] += share.weights * np.array(found)
            total[share.rows] += share.weights
        return sums / total
