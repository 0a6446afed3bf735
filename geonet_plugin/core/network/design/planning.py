"""The precision of a planned network, from its geometry and its instrument alone."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Array, Floats, Indices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import AdjustmentSettings, Analysis, analyse
from geonet_plugin.core.network.checks import check_network
from geonet_plugin.core.network.drawing import side_vectors
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.simulation import simulated
from geonet_plugin.core.network.solving.equations import check_sights
from geonet_plugin.core.network.start.values import start_values
from geonet_plugin.core.progress import Progress, part, reporting, silent
from geonet_plugin.core.text import tr

# What may be measured along a sight: a label, and each kind with whether it is measured both ways.
PROGRAMMES = (
    (
        tr("directions both ways, and the distance"),
        ((kinds.DIRECTION, True), (kinds.DISTANCE, False)),
    ),
    (tr("the distance"), ((kinds.DISTANCE, False),)),
    (tr("directions both ways"), ((kinds.DIRECTION, True),)),
    (tr("the height difference"), ((kinds.DH, False),)),
    (tr("a vector"), tuple((kind, False) for kind in kinds.VECTORS)),
)


def along_sights(pairs: Array, programme: int) -> tuple[Indices, Indices, Array]:
    """For each observation of the programme: its sight, its kind, and its two ends."""
    codes, backwards = np.transpose(
        [(kind.code, way) for kind, both in PROGRAMMES[programme][1] for way in range(1 + both)]
    )
    sights, count = np.arange(pairs.shape[1]).repeat(len(codes)), pairs.shape[1]
    ends = np.where(np.tile(backwards, count), pairs[::-1, sights], pairs[:, sights])
    return sights, np.tile(codes, count), ends


def as_planned(network: Network) -> Network:
    """With the values that its coordinates give. Measured values serve only to place points."""
    check_network(network, needs_values=False)
    used = network.only(network.observations.used)
    coordinates, needed = network.points.coordinates.copy(), used.observed
    if not np.isnan(used.observations.values).any():
        coordinates = start_values(used)
    sighted = used.only(used.observations.trait("raised")).observed[:, 2]
    coordinates[needed[:, 2] & ~sighted & np.isnan(coordinates[:, 2]), 2] = 0  # these do not matter
    if (missing := np.any(needed & np.isnan(coordinates), axis=1)).any():
        message = tr(
            "A plan needs the position of {points}, and for zenith angles and slope distances the "
            "height too. Give them approximately, and look for a mistyped id."
        )
        raise InputError(message.format(points=network.points.named(missing)))
    check_sights(used, coordinates)
    return simulated(network.with_points(coordinates=coordinates))


def preanalyse(
    network: Network,
    settings: AdjustmentSettings,
    pairs: Indices | None = None,
    progress: Progress = silent,
) -> Analysis:
    """The a priori precision and reliability of a plan. `pairs` are as in `analyse`."""
    return analyse(
        as_planned(network), replace(settings, a_priori=True, planned=True), pairs, progress
    )


@dataclass(frozen=True)
class Weakest:
    """The weakest side is that of the largest relative error. Sides are positions in the pairs."""

    point_error: float  # metres, as is the side's
    side: int | None
    side_error: float
    relative_error: float
    azimuth: int | None
    azimuth_error: float  # radians

    @classmethod
    def of(cls, analysis: Analysis) -> Weakest:
        point, errors = analysis.weakest_point, analysis.point_errors
        sizes = errors.position if np.nansum(errors.position) > 0 else errors.hh**0.5
        point_error = 0.0 if point is None else float(sizes[point])
        vectors = side_vectors(analysis)
        lengths = np.where(np.abs(vectors) > 0, np.abs(vectors), np.nan)
        along, across = (
            np.nan_to_num(analysis.pair_errors.along(np.angle(vectors) + turn) / lengths)
            for turn in (0, np.pi / 2)
        )
        if not (along + across).any():
            return cls(point_error, None, np.nan, np.nan, None, np.nan)
        side, azimuth = int(along.argmax()), int(across.argmax())
        return cls(
            point_error, side, along[side] * lengths[side], along[side], azimuth, across[azimuth]
        )


def shifted_trials(
    network: Network,
    settings: AdjustmentSettings,
    shift: float,
    count: int,
    seed: int,
    progress: Progress,
) -> Floats:
    """(count, 3): the weakest point's, side's and azimuth's errors, with every point moved at
    random by a standard deviation of `shift` metres in e and in n."""
    random, network, found = np.random.RandomState(seed), as_planned(network), []
    for done in reporting(range(count), progress):
        moves = shift * random.randn(len(network.points), 3) * (1, 1, 0)
        moved = network.with_points(coordinates=network.points.coordinates + moves)
        share = part(progress, done / count, (done + 1) / count)
        weakest = Weakest.of(preanalyse(moved, settings, progress=share))
        found.append((weakest.point_error, weakest.side_error, weakest.azimuth_error))
    return np.array(found)
