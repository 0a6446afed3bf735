"""The nested covariance that the stations support best, by average-information scoring."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.movement.adaptive.nested import Bumps, Nested
from geonet_plugin.core.movement.covariance import Covariance, Fixed, Function
from geonet_plugin.core.movement.fitting.likelihood import (
    NOISE,
    PARAMETERS,
    Joint,
    Search,
    bounded_step,
)
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.scipy_modules import blas

# A vector holds the logarithms of the steady variance and length and of the local ones, the four
# noise terms, and the weights of any bumps.
SIGNAL, NOISES, WEIGHTS = slice(4), slice(4, 8), slice(8, None)
TRUST = (2.0, 1.0, 2.0, 1.0)  # the longest step of each term of the signal
DAMPING = (0.05, 0.1, 0.05, 0.1)  # holds still a part of the signal that the data do not show
MOST_CHANGE = 1.5  # of a log amplitude, in one step
USUAL_SPREAD, SPREADS = 0.3, (0.05, 3.0)  # the weights' prior standard deviation, and its limits
TOLERANCE = 0.1  # of the log-likelihood
MAX_STEPS = 30
LOCAL_PARTS = 10  # of a large set's width; windows and pools could not follow a longer local part
EVIDENCE = 3.0  # a gain in log evidence, odds of 20 to 1, that sets the classical field aside


def first_guess(
    problem: CollocationProblem, classical: Covariance, steady: Function, local: Function
) -> Nested:
    """The classical fit, with its variance split between a long and a short part."""
    stations, search = problem.stations, Search(problem, Fixed(), steady)
    noise = float(classical.noise(stations.sigmas, stations.sources).mean())
    variance = min(classical.variance, search.spread)
    length = min(math.sqrt(search.shortest * stations.diameter) / 1.5, classical.half_length)
    terms: dict[str, Any] = vars(classical) | {
        "function": steady,
        "variance": max(variance / 2, noise / 5),
        "half_length": stations.diameter / 4,
        "nugget": max(classical.nugget, noise / 50),
    }
    return Nested(**terms, local=Covariance(local, max(variance / 10, noise / 5), length, 0, 0))


def fit_nested(
    problem: CollocationProblem,
    start: Nested,
    progress: Progress,
    blocks: Sequence[CollocationProblem] = (),
    needed: float = -math.inf,
) -> tuple[Nested, float]:
    """The fit, and its log evidence: the restricted likelihood, with the weights of any bumps
    integrated out under a normal prior whose spread is estimated too (MacKay, 1992).

    With `blocks` of the problem's stations, the likelihood is the product of theirs. A fit that
    cannot reach the `needed` likelihood is given up. Raises LinAlgError if `start` has no solution.
    """
    search, spread = _NestedSearch(problem, start), USUAL_SPREAD
    blocks, here = blocks or [problem], search.vector(start)
    joint = Joint(blocks, search.covariance(here))
    for done in range(MAX_STEPS):
        pulse = partial(progress, 1 - 0.85**done)
        gradient, information = joint.scores(partial(scores, pulse=pulse))
        information[SIGNAL, SIGNAL] += np.diag(DAMPING)
        spread = search.likely_spread(here, information, spread) if done else spread
        prior = np.r_[np.zeros(WEIGHTS.start), np.full(len(here[WEIGHTS]), spread**-2)]
        information += np.diag(prior)
        step, gain = search.step(here, gradient - prior * here, information)
        if gain < TOLERANCE * len(blocks) ** 0.5 and (done > 1 or not search.bumps):
            break
        if done and joint.log_likelihood + 4 * gain + 2 < needed:
            break
        for trial in (here + length * step for length in (1, 0.4, 0.1)):
            pulse()
            try:
                tried = Joint(blocks, search.covariance(trial))
            except np.linalg.LinAlgError:
                continue
            if tried.log_likelihood - joint.log_likelihood > prior @ (trial**2 - here**2) / 2:
                here, joint = trial, tried
                break
        else:
            break
    narrowing = np.linalg.slogdet(information[WEIGHTS, WEIGHTS] * spread**2)[1]
    return search.covariance(here), joint.log_likelihood - float(prior @ here**2 + narrowing) / 2


def scores(system: CollocationSystem, pulse: Callable[[], None]) -> tuple[Floats, Floats]:
    """The gradient and the average information of all terms of a vector, as for the classical fit.

    A bump with the values b at the stations changes the local part L by bL + Lb.
    """
    problem, nested, weights = system.problem, system.covariance, system.weights
    if not isinstance(nested, Nested):
        raise TypeError(nested)
    stations, projector = problem.stations, system.projector(pulse)
    diagonal, amplitudes = projector.diagonal(), system.amplitudes

    def of_local(function: Callable[[Floats], Floats]) -> Floats:
        pulse()
        return problem.pairwise(lambda d, one, other: function(d) * one * other, nested, amplitudes)

    # Each gives the trace of P·dC, and dC·P·l.
    def by_length(change: Floats) -> tuple[float, Floats]:
        return 2 * np.einsum("ij,ij->", projector, change), blas.dsymv(1.0, change, weights)

    lengths = [
        by_length(problem.pairwise(nested.signal_stretch, nested)),
        by_length(of_local(nested.local.signal_stretch)),
    ]
    local = of_local(nested.local.signal)
    local_signal = blas.dsymv(1.0, local, weights)
    local_freedom = (
        np.einsum("ij,ij->i", projector, local)
        + np.einsum("ij,ij->j", projector, local)
        - diagonal * local.diagonal()
    )
    steady_freedom = system.freedom - local_freedom.sum() - diagonal @ system.noise
    if stations.shared is not None:
        steady_freedom -= 2 * nested.sigma_scale * np.einsum("ij,ji->", projector, stations.shared)
    stated, second = stations.sigmas**2, stations.sources
    noises = system.noise_factors * [1 - second, stated * (1 - second), second, stated * second]
    traces = [
        [steady_freedom, lengths[0][0], local_freedom.sum(), lengths[1][0]],
        noises @ diagonal,
    ]
    columns = [system.signal - local_signal, lengths[0][1], local_signal, lengths[1][1]]
    columns.append((noises * weights).T)
    if isinstance(bumps := nested.varying, Bumps):
        design, factors = bumps.design(stations.positions), system.noise_factors
        noise = bumps.noisy * (problem.noise(nested, factors) - problem.noise(nested, 0 * factors))
        traces.append(2 * (local_freedom + diagonal * noise) @ design)
        columns.append(
            design * (local_signal + 2 * noise * weights)[:, None]
            + blas.dsymm(1.0, local, design * weights[:, None])
        )
    moved = np.column_stack(columns)
    information = product(moved.T, blas.dsymm(0.5, projector, moved))
    return (weights @ moved - np.concatenate(traces)) / 2, information


class _NestedSearch:
    """The vector of a nested covariance, within the bounds of the classical search."""

    def __init__(self, problem: CollocationProblem, start: Nested) -> None:
        self.start, classical = start, Search(problem, Fixed(), start.function)
        self.bumps = start.varying if isinstance(start.varying, Bumps) else None
        positions = problem.stations.positions
        self.design = self.bumps.design(positions) if self.bumps else positions[:, :0]
        unbounded = np.full(self.design.shape[1], np.inf)
        longest = math.log(problem.stations.diameter / (1 if self.bumps else LOCAL_PARTS))
        longest = max(longest, classical.least[1])
        self.least = np.r_[classical.least[:2], classical.least[:6], -unbounded]
        self.most = np.r_[classical.most[[0, 1, 0]], longest, classical.most[NOISE], unbounded]
        self.free = np.r_[[True] * 4, classical.free[NOISE], unbounded > 0]
        if problem.stations.shared is not None:
            self.free[NOISES.start + 1] = False

    def vector(self, nested: Nested) -> Floats:
        signal = [(part.variance, part.half_length) for part in (nested, nested.local)]
        noises = [getattr(nested, name) for name in PARAMETERS[NOISE]]
        vector = np.r_[np.log(signal).ravel(), noises, self.bumps.weights if self.bumps else []]
        return np.where(self.free, vector.clip(self.least, self.most), vector)

    def covariance(self, vector: Floats) -> Nested:
        variance, length, local_variance, local_length = np.exp(vector[SIGNAL]).tolist()
        start, bumps = self.start, self.bumps
        return replace(
            start,
            variance=variance,
            half_length=length,
            local=replace(start.local, variance=local_variance, half_length=local_length),
            varying=replace(bumps, weights=vector[WEIGHTS]) if bumps else start.varying,
            **dict(zip(PARAMETERS[NOISE], vector[NOISES].clip(0).tolist())),
        )

    def likely_spread(self, here: Floats, information: Floats, spread: float) -> float:
        """The weights' mean square over how many of them the data determine; the usual spread
        counts as one more."""
        weights = here[WEIGHTS]
        prior = np.r_[1e-6 * information.diagonal()[: WEIGHTS.start], 0 * weights + spread**-2]
        posterior = (information + np.diag(prior + 1e-300))[np.ix_(self.free, self.free)]
        variances = np.linalg.inv(posterior).diagonal()[len(posterior) - len(weights) :]
        determined = np.clip(1 - variances / spread**2, 0, 1).sum()
        square = (weights @ weights + USUAL_SPREAD**2) / (determined + 1)
        return float(np.clip(math.sqrt(square), *SPREADS))

    def step(self, here: Floats, gradient: Floats, information: Floats) -> tuple[Floats, float]:
        up = np.r_[TRUST, np.full(len(here) - len(TRUST), np.inf)]
        down = np.r_[TRUST, here[NOISES] * (0.9, 1, 0.9, 1), up[WEIGHTS]]
        low, high = np.maximum(self.least - here, -down), np.minimum(self.most - here, up)
        step, free = np.zeros(len(here)), self.free
        step[free], gain = bounded_step(
            gradient[free], information[np.ix_(free, free)], low[free], high[free]
        )
        change = np.abs(self.design @ step[WEIGHTS]).max()
        return step * MOST_CHANGE / max(change, MOST_CHANGE), gain
