"""Stations pooled in fours, sixteens and so on, so that a small system can see them all."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Array, Complexes, Floats, Indices, ranges
from geonet_plugin.core.movement.covariance import POOLED, Covariance
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationProblem

OPENED = (18, 10, 6, 4)  # the nearest pools of each size, from sixteens up, are given in parts
MOST_SCATTER = 3.0  # of what the covariance expects in a pool; the excess counts as its noise


def halving_order(places: Complexes, depth: int) -> Indices:
    """The rows in an order in which each run of `runs(n, d)` is compact, for d up to `depth`."""
    order = np.arange(len(places))
    for level in range(depth):
        offsets = runs(len(places), level)
        starts, owners = offsets[:-1], np.repeat(np.arange(2**level), np.diff(offsets))
        axes = np.array([places.real, places.imag])
        low = np.minimum.reduceat(axes, starts, axis=1)
        sides = np.maximum.reduceat(axes, starts, axis=1) - low
        upright = sides[1] > sides[0]
        along = np.where(upright[owners], axes[1], axes[0]) - np.choose(upright, low)[owners]
        moved = np.argsort(owners + along / (2 * sides.max(axis=0) + 1e-9)[owners])
        order, places = order[moved], places[moved]
    return order


def runs(count: int, depth: int) -> Indices:
    """(2**depth + 1,): the offsets of equal runs that cover range(count)."""
    return np.arange(2**depth + 1, dtype=np.int64) * count >> depth


@dataclass(frozen=True)
class _Level:
    """Pools of one size. Those of the next larger size hold four consecutive ones each."""

    places: Complexes
    reaches: Floats  # metres from the place to the farthest station of the pool
    table: Floats  # (pools, 5): position, value and noise variance


class Pools:
    """A pool stands at its stations' weighted centre with their weighted mean. To its noise comes
    how far that mean may lie from the field there: 2γ(ρ) − γ(√2 ρ), for an RMS radius ρ."""

    def __init__(
        self, problem: CollocationProblem, covariance: Covariance, places: Complexes
    ) -> None:
        """`places` are the stations' in a plane, in metres."""
        self._problem, stations = problem, problem.stations
        depth = max(round(np.log2(len(stations) / 4)), 0)
        self._order, self._offsets = halving_order(places, depth), runs(len(stations), depth)
        amplitudes, factors = covariance.scales(stations.positions)
        noise = problem.noise(covariance, factors) + problem.extra_noise
        columns: list[Array] = [places, stations.positions, stations.values, noise, amplitudes]
        ordered = [column[self._order] for column in columns]
        self._levels = [
            _pooled(covariance, runs(len(stations), level), *ordered)
            for level in range(depth, -1, -2)
        ]

    def around(
        self, centre: complex, radius: float, count: int, more: int = 1
    ) -> tuple[Indices, Floats]:
        """The rows of about `count` stations, among them all within `radius` metres of the centre;
        and the (pools, 5) table of all the others, in `more` times the usual detail."""
        wanted = [count * len(self._levels[0].places) // len(self._order)]
        wanted += [more * pools for pools in OPENED]
        wanted += wanted[-1:] * len(self._levels)
        nodes, tables = np.arange(len(self._levels[-1].places)), []
        for size, level in reversed(list(enumerate(self._levels))):
            away = np.abs(level.places[nodes] - centre)
            opened = away - level.reaches[nodes] <= radius
            # Those that look widest from here: the near ones, and those that hold a far island.
            widths = np.where(
                opened, np.inf, level.reaches[nodes] / np.maximum(away - radius / 2, 1e-9)
            )
            opened[np.argsort(-widths)[: wanted[size]]] = True
            tables.append(level.table[nodes[~opened]])
            nodes = (4 * nodes[opened, None] + np.arange(4)).ravel() if size else nodes[opened]
        starts = self._offsets[nodes]
        rows = self._order[ranges(starts, self._offsets[nodes + 1] - starts)]
        return np.sort(rows), np.vstack(tables)

    def problem(self, rows: Indices, table: Floats) -> CollocationProblem:
        """Those stations, followed by the pools of the table as stations of a third kind."""
        whole, none = self._problem.stations, np.zeros(len(table), int)
        stations = Stations(
            whole.ids[rows],  # they only name a tile that fails
            np.concatenate([whole.positions[rows], table[:, :3]]),
            np.concatenate([whole.values[rows], table[:, 3]]),
            np.concatenate([whole.sigmas[rows], none]),
            np.concatenate([whole.sources[rows], none + POOLED]),
        )
        extra = np.concatenate([self._problem.extra_noise[rows], table[:, 4]])
        return replace(self._problem, stations=stations, extra_noise=extra)


def _pooled(
    covariance: Covariance,
    offsets: Indices,
    places: Complexes,
    positions: Floats,
    values: Floats,
    noise: Floats,
    amplitudes: Floats,
) -> _Level:
    starts, counts = offsets[:-1], np.diff(offsets)
    total = np.add.reduceat(1 / noise, starts)
    weights = 1 / (noise * total.repeat(counts))

    def mean(column: Floats) -> Floats:
        return np.add.reduceat(weights * column, starts, axis=-1)

    def scatter(column: Floats, means: Floats) -> Floats:
        return mean((column - means.repeat(counts, axis=-1)) ** 2)

    centres, means, amplitude = mean(positions.T), mean(values), np.sqrt(mean(amplitudes**2))
    radii = np.sqrt(scatter(positions.T, centres).sum(axis=0))
    to_centre, to_others = (
        covariance.variances(amplitude) - covariance.between(distance, amplitude, amplitude)
        for distance in (radii, np.sqrt(2) * radii)
    )
    # A pool across a fault or round a blunder scatters more than the covariance knows.
    excess = scatter(values, means) - MOST_SCATTER * (to_others + (counts - 1) / total)
    misplaced = np.maximum(2 * to_centre - to_others, to_centre / 4)
    middles: Array = np.add.reduceat(places, starts) / counts
    return _Level(
        middles,
        np.maximum.reduceat(np.abs(places - middles.repeat(counts)), starts),
        np.column_stack([centres.T, means, 1 / total + misplaced + excess.clip(0)]),
    )
