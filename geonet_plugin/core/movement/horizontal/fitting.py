"""The covariance of vectors that maximises the restricted likelihood, by average information."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.movement.fitting.blocks import levels_of
from geonet_plugin.core.movement.fitting.likelihood import FEW, bounded_step
from geonet_plugin.core.movement.horizontal.kernel import (
    QUARTER_TURN,
    Pairs,
    Part,
    Sites,
    VectorCovariance,
)
from geonet_plugin.core.movement.horizontal.poles import plain_rotation
from geonet_plugin.core.movement.horizontal.system import VectorSystem
from geonet_plugin.core.movement.horizontal.vectors import Vectors
from geonet_plugin.core.progress import Progress

MOST_WHOLE = 600  # stations in one likelihood; a step costs their cube
BLOCK, MOST_BLOCKS = 250, 8  # stations in a block of a larger set, and blocks of each density
# The search moves in the logarithms of both parts' terms, of the nugget and of the scale.
TRUST = np.array([2, 2, 1, 2, 2, 1, 2, 2.0])  # the longest step of each
DAMPING = 0.1  # holds still a term that the data do not show
TOLERANCE = 0.1  # of the log-likelihood
MAX_STEPS = 30
LEAST_NOISE = 1e-6  # (mm/yr)²: no velocity is known to a micrometre a year


def first_guess(vectors: Vectors, spacing: float) -> VectorCovariance:
    """`spacing` is the stations', in metres."""
    spread, stated = _spread(vectors), float(np.median(vectors.sigmas**2))
    smooth = Part(spread / 4, spread / 4, 15 * spacing)
    rough = Part(spread / 20, spread / 20, 5 * spacing)
    return VectorCovariance(smooth, rough, min(stated or np.inf, spread / 50), 1.0)


def fit_covariance(
    vectors: Vectors, sites: Sites, start: VectorCovariance, spacing: float, progress: Progress
) -> VectorCovariance:
    """The fit nearest to `start`."""
    blocks = [
        (vectors.take(rows), own, start.pairs(own, own))
        for rows in _blocks(vectors)
        for own in [sites.take(rows)]
    ]
    least, most = _limits(vectors, spacing)

    def solved(logs: Floats, pulse: Callable[[], None]) -> tuple[list[VectorSystem], float]:
        *signal, nugget, scale = np.exp(logs).tolist()
        smooth, rough, systems = Part(*signal[:3]), Part(*signal[3:]), []
        covariance = VectorCovariance(smooth, rough, nugget, scale, start.varying)
        for own, places, pairs in blocks:
            pulse()
            systems.append(VectorSystem(own, places, covariance, pairs))
        return systems, sum(system.log_likelihood for system in systems)

    here = np.log([*start.smooth, *start.rough, start.nugget, start.sigma_scale]).clip(least, most)
    systems, likelihood = solved(here, partial(progress, 0))
    for done in range(MAX_STEPS):
        pulse = partial(progress, 1 - 0.8**done)
        scores = [_scores(system, block[2], pulse) for system, block in zip(systems, blocks)]
        gradient, information = (np.sum(each, axis=0) for each in zip(*scores))
        low, high = np.maximum(least - here, -TRUST), np.minimum(most - here, TRUST)
        step, gain = bounded_step(gradient, information + DAMPING * np.eye(8), low, high)
        if gain < TOLERANCE * len(blocks) ** 0.5:
            break
        for trial in (here + length * step for length in (1, 0.4, 0.1)):
            try:
                tried, reached = solved(trial, pulse)
            except np.linalg.LinAlgError:
                continue
            if reached > likelihood:
                here, systems, likelihood = trial, tried, reached
                break
        else:
            break
    return systems[0].covariance


def _spread(vectors: Vectors) -> float:
    """The variance of a component around the stations' own rotation."""
    return max(float(np.mean(plain_rotation(vectors).residuals ** 2)), LEAST_NOISE)


def _blocks(vectors: Vectors) -> list[Indices]:
    if len(vectors) <= MOST_WHOLE:
        return [np.arange(len(vectors))]
    levels, widest = levels_of(vectors.stations, BLOCK, MOST_BLOCKS)
    return [*(rows for level in levels for rows in level), widest]


def _limits(vectors: Vectors, spacing: float) -> tuple[Floats, Floats]:
    """A signal shorter than the spacing is noise, and a few stations may agree by chance."""
    spread, longest = _spread(vectors), 10 * vectors.stations.diameter
    scales = (1.0 if len(vectors) < FEW else 1e-3, 1e6) if vectors.sigmas.any() else (1.0, 1.0)
    least = [1e-7 * spread, 1e-7 * spread, spacing] * 2
    most = [1e4 * spread, 1e4 * spread, longest] * 2
    return np.log([*least, LEAST_NOISE, scales[0]]), np.log([*most, 10 * spread, scales[1]])


def _scores(
    system: VectorSystem, pairs: tuple[Pairs, Pairs], pulse: Callable[[], None]
) -> tuple[Floats, Floats]:
    """The gradient and the average information, as in the fit of one component."""
    covariance, projector = system.covariance, system.whole_projector(pulse)
    weights, count = system.weights.reshape(2, -1), len(system.sites)
    entries = np.ascontiguousarray(projector.transpose(0, 2, 1, 3)).reshape(4, -1)

    def changes(block: Floats, mixes: Sequence[Floats]) -> list[tuple[float, Floats]]:
        """The trace of P·dC, and dC·P·l, for each dC that is a mix of the entries of a block."""
        pulse()
        traces = product(entries, block.reshape(4, -1).T)
        moved = product(block.reshape(-1, count), weights.T).reshape(4, count, 2)
        return [
            ((mix * traces).sum(), np.einsum("abk,kib->ai", mix.reshape(2, 2, 4), moved))
            for mix in mixes
        ]

    terms = []
    for part, own, smooth in zip((covariance.smooth, covariance.rough), pairs, (True, False)):
        variances = [part.curl_free * np.eye(4), part.divergence_free * QUARTER_TURN]
        terms += changes(own.block(part.length, smooth), variances)
        terms += changes(own.block_stretch(part.length, smooth), [part.mix])
    diagonal, stated = np.einsum("aibi->iab", projector), system.vectors.covariances
    for noise in (0 * stated + covariance.nugget * np.eye(2), covariance.sigma_scale * stated):
        terms.append(((diagonal * noise).sum(), np.einsum("iab,bi->ai", noise, weights)))
    traces, columns = zip(*terms)
    moved = np.reshape(columns, (len(terms), -1))
    information = product(moved, product(projector.reshape(2 * count, -1), moved.T)) / 2
    return (moved @ system.weights - traces) / 2, information
