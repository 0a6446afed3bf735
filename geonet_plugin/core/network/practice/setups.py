"""What repeated readings say of each set-up: the instrument's errors, and the spread of rounds."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.groups import (
    firsts_of,
    labels_of,
    largest_of,
    means_of,
    medians_of,
    ranks_in,
)
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Observations
from geonet_plugin.core.network.practice.pointings import read_with, values_at
from geonet_plugin.core.network.solving.equations import faces
from geonet_plugin.core.network.start.trees import potentials


@dataclass(frozen=True)
class SetUps:
    """A row for each set-up with repeated readings, in radians or metres; NaN where unknown.

    A spread is the largest difference between two rounds to one target, each the mean of its faces.
    """

    firsts: Indices  # the first observation of each
    rounds: Floats
    collimations: Floats  # half of face 1 less face 2, on a level sight
    indices: Floats  # half the excess of both zenith angles over a circle
    direction_spreads: Floats
    zenith_spreads: Floats
    distance_spreads: Floats

    @classmethod
    def of(cls, observations: Observations) -> SetUps:
        """Of observations whose directions are in the first face."""
        sighted = observations.are(kinds.DIRECTION, kinds.ZENITH, kinds.SLOPE, kinds.DISTANCE)
        rows = np.flatnonzero(sighted & observations.used & (observations.rows > 0))
        readings = observations.take(rows)
        setups = labels_of(readings.stations, readings.setups)
        firsts = firsts_of(setups)
        rounds, *figures = _figures(readings, setups, len(firsts))
        kept = np.flatnonzero(~np.isnan(figures).all(axis=0))
        kept = kept[np.argsort(firsts[kept])]
        return cls(rows[firsts[kept]], *(column[kept] for column in (rounds, *figures)))

    def __len__(self) -> int:
        return len(self.firsts)


def index_errors(observations: Observations, least: int) -> Floats:
    """(rows,) radians: for a zenith angle, that of its set-up if `least` targets show it, or else
    that of the survey if so many do; otherwise 0."""
    rows, errors = np.flatnonzero(observations.are(kinds.ZENITH)), np.zeros(len(observations))
    zeniths = observations.take(rows)
    setups = labels_of(zeniths.stations, zeniths.setups)
    targets = _targets(zeniths, setups)
    halves = _half_differences(targets, np.abs(kinds.wrapped(zeniths.values)), faces(zeniths) < 0)
    owners, halves = setups[firsts_of(targets)][~np.isnan(halves)], halves[~np.isnan(halves)]
    if len(halves) >= least:
        count = setups.max() + 1
        enough = np.bincount(owners, minlength=count) >= least
        errors[rows] = np.where(enough, medians_of(owners, halves, count), np.median(halves))[
            setups
        ]
    return errors


def _figures(readings: Observations, setups: Indices, count: int) -> tuple[Floats, ...]:
    rows = readings.are(kinds.DIRECTION)
    directions, owners = readings.take(rows), setups[rows]
    zeniths = values_at(readings, read_with(readings, kinds.DIRECTION, kinds.ZENITH)[rows])
    sines = np.nan_to_num(np.abs(np.sin(zeniths)), nan=1).clip(1e-3)
    second = np.abs(directions.faces) == 2
    in_set = labels_of(directions.sets, directions.targets)
    leaders = firsts_of(in_set)
    offsets = kinds.wrapped(directions.values - directions.values[leaders][in_set])
    halves = _half_differences(in_set, offsets, second) * sines[leaders]
    collimations = means_of(owners[leaders], halves, count)
    values = directions.values - np.nan_to_num(collimations)[owners] * (1 - 2 * second) / sines
    targets = labels_of(owners, directions.targets)
    turns = labels_of(in_set, ranks_in(labels_of(in_set, second)))
    by_direction, rounds = _spreads(
        _oriented(labels_of(directions.sets), targets, values), turns, targets, owners, count
    )

    rows = readings.are(kinds.ZENITH)
    angles, owners = readings.take(rows), setups[rows]
    targets, second = _targets(angles, owners), faces(angles) < 0
    values = np.abs(kinds.wrapped(angles.values))
    halves = _half_differences(targets, values, second)
    indices = means_of(owners[firsts_of(targets)], halves, count)
    values = values - np.nan_to_num(indices)[owners] * faces(angles)
    turns = labels_of(targets, ranks_in(labels_of(targets, second)))
    by_zenith, zenith_rounds = _spreads(values, turns, targets, owners, count)

    rows = readings.are(kinds.SLOPE, kinds.DISTANCE)
    targets = _targets(readings.take(rows), setups[rows])
    each = np.arange(rows.sum())
    by_distance = _spreads(readings.values[rows], each, targets, setups[rows], count)[0]
    rounds = np.fmax(rounds, zenith_rounds)
    return rounds, collimations, indices, by_direction, by_zenith, by_distance


def _targets(readings: Observations, setups: Indices) -> Indices:
    rises = (readings.target_heights - readings.instrument_heights).round(6)
    return labels_of(setups, readings.targets, readings.kinds, rises)


def _half_differences(groups: Indices, values: Floats, second: Mask) -> Floats:
    """(groups,): of the mean in the first face less that in the second."""
    one, other = (means_of(groups, np.where(face, values, np.nan)) for face in (~second, second))
    return (one - other) / 2


def _oriented(sets: Indices, targets: Indices, values: Floats) -> Floats:
    """Small differences from each target's direction, with the sets turned to agree."""
    count = sets.max(initial=-1) + 1
    nodes = count + targets.max(initial=0) + 1
    bearings = potentials(nodes, np.array([sets, count + targets]), values)[1]
    rest = kinds.wrapped(values - bearings[count + targets] + bearings[sets])
    shared = np.bincount(targets[firsts_of(labels_of(sets, targets))])[targets] > 1
    for _ in range(5):  # exact at once where every set has every target
        rest = rest - means_of(targets, rest)[targets]
        rest = rest - np.nan_to_num(means_of(sets, np.where(shared, rest, np.nan)))[sets]
    return rest


def _spreads(
    values: Floats, turns: Indices, targets: Indices, setups: Indices, count: int
) -> tuple[Floats, Floats]:
    """(count,) twice: the spread, and the most rounds to a target. `turns` labels the readings of
    one target in one round."""
    means, targets_of = means_of(turns, values), targets[firsts_of(turns)]
    rounds, owners = np.bincount(targets_of), setups[firsts_of(targets)]
    ranges = sum(largest_of(targets_of, sign * means, len(rounds)) for sign in (1, -1))
    spreads = largest_of(owners, np.where(rounds > 1, ranges, np.nan), count)
    return spreads, largest_of(owners, 1.0 * rounds, count)
