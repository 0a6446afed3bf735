"""The observation equations, and the unknowns in them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Array, Floats, Indices, Matrix
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.moves import formerly
from geonet_plugin.core.network.kinds import ZENITH, Kind, wrapped
from geonet_plugin.core.network.model import FIXED, NONE, Network, Observations
from geonet_plugin.core.scipy_modules import sparse
from geonet_plugin.core.text import tr

SHORTEST_SIGHT = 1e-4  # metres


@dataclass(frozen=True)
class State:
    """The current value of everything that may be unknown."""

    coordinates: Floats  # (points, 3) metres
    orientations: Floats  # (sets,) radians: a direction is the bearing less this

    @classmethod
    def at(cls, coordinates: Floats, observations: Observations) -> State:
        """With each set turned so that its directions agree with the coordinates on average."""
        directions = observations.take(observations.sets != NONE)
        count = observations.sets.max(initial=NONE) + 1
        turns = np.exp(1j * residuals(directions, cls(coordinates, np.zeros(count))))
        turns = np.nan_to_num(turns) * directions.used
        east, north = (
            np.bincount(directions.sets, component, count) for component in (turns.imag, turns.real)
        )
        return cls(coordinates, np.arctan2(east, north))

    def moved(self, unknowns: Unknowns, step: Floats) -> State:
        """By a step of (unknowns,)."""
        padded = np.append(step, 0)
        return State(
            self.coordinates + padded[unknowns.coordinates],
            self.orientations + padded[unknowns.orientations],
        )


@dataclass(frozen=True)
class Unknowns:
    """The column of each coordinate and orientation, or NONE. Coordinates come first."""

    coordinates: Indices  # (points, 3)
    orientations: Indices  # (sets,)
    owners: Indices  # the point of each column; an orientation's is its station

    @classmethod
    def of(cls, network: Network) -> Unknowns:
        """Every coordinate that is observed and not fixed, and every set's orientation."""
        observations = network.observations
        free = network.observed & (network.points.roles != FIXED)
        coordinates = np.where(free, free.cumsum().reshape(-1, 3) - 1, NONE)
        stations = np.full(observations.sets.max(initial=NONE) + 1, NONE)
        stations[observations.sets[observations.sets != NONE]] = observations.stations[
            observations.sets != NONE
        ]
        present = stations != NONE
        orientations = np.where(present, free.sum() + present.cumsum() - 1, NONE)
        return cls(coordinates, orientations, np.r_[free.nonzero()[0], stations[present]])

    def __len__(self) -> int:
        return len(self.owners)

    @cached_property
    def axes(self) -> Indices:
        """Of each column: 0, 1 or 2, and 3 for an orientation."""
        axes = (self.coordinates != NONE).nonzero()[1]
        return np.r_[axes, np.full(len(self) - len(axes), 3)]

    def gathered(self, by_coordinate: Array) -> Array:
        """(unknowns,) from a value for each of the (points, 3) coordinates; 0 for an
        orientation."""
        values = by_coordinate[self.coordinates != NONE]
        return np.pad(values, (0, len(self) - len(values)))


@formerly(it="observations")
def sights(kind: Kind, observations: Observations, coordinates: Floats) -> tuple[Floats, Floats]:
    """The vectors to the targets and to the backsights, of rows of one kind: (rows, 3) metres."""
    origin = 0 if kind.absolute else coordinates[observations.stations]
    sight = coordinates[observations.targets] - origin
    if kind.raised:
        sight[:, 2] += observations.target_heights - observations.instrument_heights
    return sight, coordinates[observations.backsights] - origin if kind.has_backsight else sight


def _evaluated(
    observations: Observations, coordinates: Floats
) -> Iterator[tuple[Kind, Indices, Observations, list[Floats]]]:
    for kind, rows in observations.by_kind():
        alike = observations.take(rows)
        with np.errstate(divide="ignore", invalid="ignore"):  # `check_sights` names the points
            found = kind.model(*sights(kind, alike, coordinates))
        yield kind, rows, alike, [np.einsum("i,i...->i...", faces(alike), part) for part in found]


def faces(observations: Observations) -> Floats:
    """−1 for a zenith angle read in the second face, which falls as the other rises."""
    return np.where(observations.are(ZENITH) & (wrapped(observations.values) < 0), -1.0, 1.0)


def computed(observations: Observations, state: State) -> Floats:
    """What would be observed, in metres or radians; NaN where a coordinate is unknown."""
    values = np.empty(len(observations))
    for _, rows, _, found in _evaluated(observations, state.coordinates):
        values[rows] = found[0]
    known = observations.sets < len(state.orientations)
    turns = np.append(state.orientations, 0)[np.where(known, observations.sets, NONE)]
    return np.where(known, values - turns, np.nan)


def residuals(observations: Observations, state: State, corrections: Floats | float = 0) -> Floats:
    """Computed less observed, in metres or in radians from −π to π. `corrections` take computed
    values from the grid to the ground."""
    differences = computed(observations, state) + corrections - observations.values
    return np.where(observations.trait("angular"), wrapped(differences), differences)


def design_matrix(observations: Observations, coordinates: Floats, unknowns: Unknowns) -> Matrix:
    """A, (observations, unknowns): the derivatives of the computed values. It keeps its zeros, so
    its pattern does not depend on the coordinates."""
    parts = [(np.zeros(0), np.zeros(0, np.int32), np.zeros(0, np.int32))]

    def add(rows: Indices, columns: Indices, values: Floats) -> None:
        free = columns != NONE
        rows = np.broadcast_to(rows[:, None], free.shape)
        parts.append((values[free], rows[free].astype(np.int32), columns[free].astype(np.int32)))

    for kind, rows, alike, (_, *gradients) in _evaluated(observations, coordinates):
        columns = unknowns.coordinates[:, kind.axes]
        for points, gradient in zip((alike.targets, alike.backsights), gradients):
            add(rows, columns[points], gradient)
        if not kind.absolute:
            add(rows, columns[alike.stations], -sum(gradients[1:], gradients[0]))
        if kind.oriented:
            add(rows, unknowns.orientations[alike.sets, None], -np.ones((len(rows), 1)))
    values, rows, columns = map(np.concatenate, zip(*parts))
    return sparse.csr_matrix((values, (rows, columns)), (len(observations), len(unknowns)))


def sensitivities(observations: Observations, coordinates: Floats) -> Floats:
    """The error of each observation where each of its marks is off by 1 m in both e and n."""
    return np.sqrt(mounting_variances(observations, coordinates)[:2].sum(axis=0))


def mounting_variances(observations: Observations, coordinates: Floats) -> Floats:
    """(3, observations): the variance from an error of 1 m in e and n of the instrument, from the
    same of each target, and from 1 m in the height of both."""
    squares = np.zeros((3, len(observations)))
    for kind, rows, _, (_, *gradients) in _evaluated(observations, coordinates):
        level = np.array(kind.axes) < 2
        squares[0, rows] = (sum(gradients[1:], gradients[0])[:, level] ** 2).sum(axis=1)
        squares[1, rows] = sum((gradient[:, level] ** 2).sum(axis=1) for gradient in gradients)
        if kind.raised:
            squares[2, rows] = 2 * gradients[0][:, 2] ** 2
    return squares


def check_sights(network: Network, coordinates: Floats) -> None:
    """An equation has no derivatives where its sight has no length."""
    blind = np.zeros(len(network.observations), bool)
    for kind, rows in network.observations.by_kind():
        if len(kind.axes) > 1:
            sight, back = sights(kind, network.observations.take(rows), coordinates)
            axes = 2 if kind.angular else len(kind.axes)
            vectors = (sight, back) if kind.angular else (back,)
            shortest = np.min(
                [np.linalg.norm(vector[:, :axes], axis=1) for vector in vectors], axis=0
            )
            blind[rows] = shortest < SHORTEST_SIGHT
    if blind.any():
        message = tr(
            "Two points lie at one place, so there is no sight for: {observations}. Correct "
            "their coordinates, or give both the same id if they are one point."
        )
        raise InputError(message.format(observations=network.named(blind)))
