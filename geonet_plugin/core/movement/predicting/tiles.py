"""Collocation of very many points: each tile takes its own exactly, and all others in pools."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.movement.covariance import Covariance
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.predicting.local import solved_box
from geonet_plugin.core.movement.predicting.pools import Pools
from geonet_plugin.core.movement.predicting.tiling import Detail, Tiling
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.progress import Progress, reporting, silent

FINE, QUICK = Detail(260, 1.25, 0.18), Detail(200, 1.08, 0.12)
MOST_FINE = 50_000  # stations
KEPT = 40_000_000  # numbers in the factors of solved tiles


class TiledField:
    """As `Field`, blended from tiles. `system` and `covariance` are those of the classical field on
    a sample, and `used` is the covariance of the tiles."""

    def __init__(
        self,
        problem: CollocationProblem,
        system: CollocationSystem,
        used: Covariance,
        extra_noise: Callable[[CollocationSystem, Indices], Floats] | None = None,
        progress: Progress = silent,
    ) -> None:
        """`extra_noise` down-weights the outliers of a tile anew: from its system and its rows, it
        gives theirs."""
        self.system, self.covariance, self.used = system, system.covariance, used
        stations = problem.stations
        self._horizon = problem.horizon or Horizon.of(stations.positions)
        plain = problem.less(system.coefficients)
        places = self._horizon.places(stations.positions)
        self._detail = FINE if len(stations) <= MOST_FINE else QUICK
        self._tiling, self._pools = Tiling(places, self._detail), Pools(plain, used, places)
        self._kept: dict[complex, tuple[Indices, Field]] = {}
        # A tile takes the offset as known, and so misses its error where the other source rules.
        apart = 0.0 if problem.datum is None else np.mean(stations.sources != problem.datum)
        self._datum_variance = float(apart * (system.offset or (0, 0))[1]) ** 2

        self._found, extra = np.empty((3, len(stations))), problem.extra_noise.copy()
        for centre, reach, own, _ in reporting(self._tiling.shares(places, False), progress):
            rows, field = self._tile(centre, reach)
            at = np.searchsorted(rows, own)
            if extra_noise:
                added = field.problem.extra_noise.copy()
                added[: len(rows)] = 0
                unweighted = solved_box(replace(field.problem, extra_noise=added), used)
                added[: len(rows)] = extra_noise(unweighted.system, rows)
                field = solved_box(replace(field.problem, extra_noise=added), used)
                extra[own] = added[at]
            self._found[:, own] = field.at_stations()[at], *field.leave_one_out(at)
        self.problem = replace(problem, extra_noise=extra)
        if extra_noise:
            self._kept.clear()
            self._pools = Pools(replace(plain, extra_noise=extra), used, places)

    def predict(self, positions: Floats, progress: Progress = silent) -> tuple[Floats, Floats]:
        """As `Field.predict`."""
        values, errors = self._blended(positions, Field.predict, 2, progress)
        return values + self.system.trend_at(positions), np.sqrt(errors**2 + self._datum_variance)

    def values(self, positions: Floats, progress: Progress = silent) -> Floats:
        """As `Field.values`."""
        return self._blended(positions, Field.values, 1, progress)[0] + self.system.trend_at(
            positions
        )

    def noise(self, positions: Floats, sigmas: Floats) -> Floats:
        """As `Field.noise`."""
        return self.used.scales(positions)[1] * self.used.noise(sigmas)

    def at_stations(self) -> Floats:
        """As `Field.at_stations`."""
        return self._found[0] + self.system.trend_at(self.problem.stations.positions)

    def leave_one_out(self) -> tuple[Floats, Floats]:
        """As `Field.leave_one_out`, each from its own tile."""
        return self._found[1], self._found[2]

    def _tile(self, centre: complex, reach: float) -> tuple[Indices, Field]:
        """The rows of a tile's stations, and its field. The latest are kept."""
        found = self._kept.pop(centre, None)
        if found is None:
            # In a gap the field rests on many stations round it, and not on the nearest few.
            usual = self._detail.stations
            more = 1 + (self._tiling.count(centre, reach / 2) < usual / 20)
            rows, table = self._pools.around(centre, reach, more * usual, 2 * more - 1)
            found = rows, solved_box(self._pools.problem(rows, table), self.used)
        self._kept[centre] = found
        while len(self._kept) > max(KEPT // found[1].system.factor.size, 1):
            del self._kept[next(iter(self._kept))]
        return found

    def _blended(
        self,
        positions: Floats,
        of: Callable[[Field, Floats], object],
        count: int,
        progress: Progress,
    ) -> Floats:
        sums, total = np.zeros((count, len(positions))), np.zeros(len(positions))
        tiles = self._tiling.shares(self._horizon.places(positions), True)
        for centre, reach, rows, weights in reporting(tiles, progress):
            sums[:, rows] += weights * np.array(of(self._tile(centre, reach)[1], positions[rows]))
            total[rows] += weights
        return sums / total
