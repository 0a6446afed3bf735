"""Standard deviations from the instrument, and the matrices of correlated observations."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from geonet_plugin.core.arrays import Floats, Matrix, offsets_of
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.moves import formerly
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Network, Observations
from geonet_plugin.core.network.solving.equations import mounting_variances
from geonet_plugin.core.network.units import ARCSECOND, MM
from geonet_plugin.core.scipy_modules import csgraph, sparse
from geonet_plugin.core.text import tr

LARGEST_BLOCK = 3000


@dataclass(frozen=True)
class Instrument:
    """A priori standard deviations, in metres and radians."""

    distance_a: float = 2 * MM  # a distance S has a + b·S
    distance_b: float = 2e-6
    direction: float = 3 * ARCSECOND  # an angle has √2 times as much
    levelling: float = 1 * MM  # over 1 km; it grows with the root of the length
    offset: float = 1 * MM
    centring: float = 0.0  # of the instrument, in e and in n; added in quadrature
    zenith: float | None = None  # None: as a direction
    target_centring: float | None = None  # None: as the instrument's
    heights: float = 0.0  # of the instrument, and of each target, over the mark
    # Those that take its place for the observations that name them.
    named: Mapping[str, Instrument] = field(default_factory=dict, hash=False)

    @property
    def of_zenith(self) -> float:
        return self.direction if self.zenith is None else self.zenith

    @property
    def of_target(self) -> float:
        """The centring error of each target."""
        return self.centring if self.target_centring is None else self.target_centring

    @formerly(it="observations")
    def sds(self, observations: Observations, coordinates: Floats) -> Floats:
        """(observations,): their own where they have one, else the instrument's at these (points,
        3) coordinates. A levelling line of unknown length counts as 1 km."""
        if not np.isnan(observations.sds).any():
            return observations.sds
        sight = np.nan_to_num(
            coordinates[observations.targets] - coordinates[observations.stations]
        )
        measured = observations.are(kinds.DISTANCE, kinds.SLOPE) & ~np.isnan(observations.values)
        level = np.hypot(sight[:, 0], sight[:, 1])
        length = np.where(observations.are(kinds.DISTANCE), level, np.hypot(level, sight[:, 2]))
        kilometres = np.nan_to_num(levelled_lengths(observations, coordinates) / 1e3, nan=1)
        sds = np.select(
            [
                observations.are(kinds.ANGLE),
                observations.are(kinds.ZENITH),
                observations.trait("angular"),
                observations.are(kinds.DH),
                observations.are(kinds.OFFSET),
            ],
            [
                self.direction * 2**0.5,
                self.of_zenith,
                self.direction,
                self.levelling * kilometres**0.5,
                self.offset,
            ],
            self.distance_a + self.distance_b * np.where(measured, observations.values, length),
        )
        if (mounting := np.array([self.centring, self.of_target, self.heights])).any():
            variances = np.nan_to_num(mounting_variances(observations, coordinates))
            sds = np.sqrt(sds**2 + (mounting[:, None] ** 2 * variances).sum(axis=0))
        for name, other in self.named.items():
            rows = observations.instruments == name
            sds[rows] = other.sds(observations.take(rows), coordinates)
        return np.where(np.isnan(observations.sds), sds, observations.sds)


@formerly(it="observations")
def levelled_lengths(observations: Observations, coordinates: Floats) -> Floats:
    """In metres: as given, or else the straight line; NaN where that is unknown too."""
    straight = np.hypot(
        *(coordinates[observations.targets, :2] - coordinates[observations.stations, :2]).T
    )
    return np.where(
        np.isnan(observations.lengths),
        np.where(straight > 0, straight, np.nan),
        observations.lengths,
    )


def covariance_matrix(network: Network) -> Matrix:
    """Q of the observations, in m², rad² and m·rad."""
    sds = sparse.diags(network.observations.sds)
    return (sds @ correlation_matrix(network) @ sds).tocsr()


def weight_matrix(network: Network) -> Matrix:
    """P = Q⁻¹. Held observations get no weight here: each solver holds them in its own way."""
    sds = network.observations.sds
    inverse = sparse.diags(np.divide(1, sds, out=np.zeros(len(sds)), where=sds > 0))
    return (inverse @ blockwise(network, np.linalg.inv) @ inverse).tocsr()


def correlation_matrix(network: Network) -> Matrix:
    """(observations, observations). A held observation is correlated with none."""
    count = len(network.observations)
    kept = (network.observations.sds[network.pairs] != 0).all(axis=0)
    half = sparse.csr_matrix(
        (network.correlations[kept], tuple(network.pairs[:, kept])), (count, count)
    )
    return half + half.T + sparse.identity(count)


def blockwise(network: Network, function: Callable[[Floats], Floats]) -> Matrix:
    """A function of the correlation matrix, which gets stacks of its equally large blocks."""
    matrix = correlation_matrix(network)
    if not len(network.correlations):
        return matrix
    blocks = csgraph.connected_components(matrix, directed=False)[1]
    order, sizes = np.argsort(blocks, kind="stable"), np.bincount(blocks)
    parts = []
    for size in np.unique(sizes):
        members = order[offsets_of(sizes)[:-1][sizes == size, None] + np.arange(size)]
        if size > LARGEST_BLOCK:
            message = tr(
                "{count:,} observations are correlated with each other, and at most {most:,} "
                "may be. Leave out the slight correlations between groups of them."
            )
            raise InputError(message.format(count=size, most=LARGEST_BLOCK))
        rows, columns = np.repeat(members, size), np.tile(members, size).ravel()
        stack = np.asarray(matrix[rows, columns]).reshape(-1, size, size)
        impossible = np.linalg.eigvalsh(stack)[:, 0] < 1e-12
        if impossible.any():
            message = tr(
                "No errors can have the correlations given for: {observations}. Their matrix is "
                "not positive definite: check its order, signs and rounding."
            )
            raise InputError(message.format(observations=network.named(members[impossible][0])))
        parts.append((function(stack).ravel(), rows, columns))
    values, rows, columns = map(np.concatenate, zip(*parts))
    return sparse.csr_matrix((values, (rows, columns)), matrix.shape)
