"""The covariance of a large set, fitted on blocks of it."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Mask
from geonet_plugin.core.movement.adaptive.nested import LOGARITHMIC, Nested
from geonet_plugin.core.movement.adaptive.scoring import first_guess, fit_nested
from geonet_plugin.core.movement.adaptive.windows import roughness
from geonet_plugin.core.movement.covariance import FUNCTIONS, Covariance, Fixed, Function
from geonet_plugin.core.movement.fitting.blocks import Blocks
from geonet_plugin.core.movement.fitting.likelihood import EQUAL_SUPPORT, Candidate, Search, fit
from geonet_plugin.core.movement.predicting.local import fitting_sample, solved_box
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.progress import Progress, part

LADDER = (FUNCTIONS[0], LOGARITHMIC, FUNCTIONS[1], FUNCTIONS[2])  # from rough to smooth
RUNGS = (0, 1, 2, 1, 2)  # for each classical function, the first of the two that are tried
MORE_BLOCKS = (300, 24)  # their size, and how many of each density
# Gains in log-likelihood. Blocks and windows are not quite independent, so a few mean nothing.
CLEAR = 15.0  # of a second part
VERY_CLEAR = 30.0  # of an anisotropy, and of scales that vary
MOST_MARGIN = 5.0  # of a smoother function
DOUBTED = (2, 4)  # margins, over which a rougher function's say in the error fades


@dataclass(frozen=True)
class LargeFit:
    system: CollocationSystem  # of the classical covariance on a sample: the trend and the offset
    candidates: list[Candidate]  # of the classical fit
    used: Covariance  # the classical one itself, unless the data demand more
    gain: float  # in log-likelihood, of the best richer model
    hidden: float = 0.0  # of the noise variance of `used`, which may as well be signal


def fit_many(
    whole: CollocationProblem, fixed: Fixed, features: Mask, progress: Progress
) -> LargeFit:
    """The classical covariance, and the one with which to predict. That may have an anisotropy, a
    second part, scales that vary, or another function. The blocks see some `features`."""
    blocks = Blocks.of(whole, wanted=features)
    candidates = fit(blocks.sample, fixed, part(progress, 0, 0.2), blocks.problems)
    classical = candidates[0]
    system = solved_box(whole.take(fitting_sample(whole.stations)), classical.covariance).system
    single = _with_anisotropy(blocks, classical, part(progress, 0.2, 0.25))
    rung = RUNGS[FUNCTIONS.index(single.covariance.function)]
    functions = LADDER[rung : rung + 2]
    fits = _two_parts(blocks, single.covariance, functions, part(progress, 0.25, 0.4))
    used, gain = single.covariance, single.log_likelihood - classical.log_likelihood
    if not fits:
        return LargeFit(system, candidates, used, gain)

    nested, likelihood = max(fits, key=lambda found: found[1])
    gain, last = likelihood - classical.log_likelihood, part(progress, 0.7, 1)
    varying, uneven = roughness(whole.less(system.coefficients), nested, part(progress, 0.4, 0.7))
    if uneven > VERY_CLEAR:
        with contextlib.suppress(np.linalg.LinAlgError):
            scaled, found = fit_nested(
                blocks.sample, replace(nested, varying=varying), last, blocks.problems
            )
            # On smooth ground without noise, the classical function may still be far better.
            if found > single.log_likelihood - CLEAR:
                return LargeFit(
                    system, candidates, scaled, max(found - classical.log_likelihood, uneven)
                )
        last = part(progress, 1, 1)
    hidden = 0.0
    if likelihood > single.log_likelihood + CLEAR:
        used = nested
    elif rung and fits[0][1] > single.log_likelihood - CLEAR:
        used, hidden = _roughest_supported(whole, used, last)
    return LargeFit(system, candidates, used, gain, hidden)


def _with_anisotropy(blocks: Blocks, classical: Candidate, progress: Progress) -> Candidate:
    """`classical` itself, unless one is very clear."""
    start, needed = classical.covariance, classical.log_likelihood + VERY_CLEAR
    search = Search(blocks.sample, Fixed(ratio=None), start.function)
    found = search.climb(blocks.problems, start, progress, needed)
    return found if found.log_likelihood > needed else classical


def _two_parts(
    blocks: Blocks, single: Covariance, functions: Sequence[Function], progress: Progress
) -> list[tuple[Nested, float]]:
    """For each function that can be solved, a long part and a short one, and the log-likelihood."""
    fits = []
    for done, function in enumerate(functions):
        start = first_guess(blocks.sample, single, function, function)
        step = part(progress, done / len(functions), (done + 1) / len(functions))
        with contextlib.suppress(np.linalg.LinAlgError):
            nested, likelihood = fit_nested(blocks.sample, start, step, blocks.problems)
            fits.append((nested.with_shorter_local(), likelihood))
    return fits


def _roughest_supported(
    whole: CollocationProblem, smooth: Covariance, progress: Progress
) -> tuple[Covariance, float]:
    """The roughest fit that more blocks support, and how much of its noise variance a still rougher
    one takes for signal; `smooth` itself and 0 if they refute all.

    Noise hides the shortest waves, so two functions may fit nearly alike and yet state very
    different errors, of which the smoother one's are too small. The more points the blocks leave
    out, the farther the fit is carried, and the more it takes to refute.
    """
    blocks, held = Blocks.of(whole, *MORE_BLOCKS), Fixed(ratio=smooth.ratio, azimuth=smooth.azimuth)
    seen = sum(len(block.stations) for block in blocks.problems)
    margin = min(EQUAL_SUPPORT * len(whole.stations) / seen, MOST_MARGIN)
    functions = list(dict.fromkeys([smooth.function, FUNCTIONS[1], LOGARITHMIC]))
    fits = []
    for done, function in enumerate(functions):
        step = part(progress, done / len(functions), (done + 1) / len(functions))
        with contextlib.suppress(np.linalg.LinAlgError):
            fits.append(Search(blocks.sample, held, function).climb(blocks.problems, smooth, step))
    if not fits:
        return smooth, 0.0
    stations, likelihoods = blocks.sample.stations, np.array([one.log_likelihood for one in fits])
    behind = (likelihoods.max() - likelihoods) / margin
    chosen = int(np.flatnonzero(behind <= 1)[-1])
    noises = np.array(
        [one.covariance.noise(stations.sigmas, stations.sources).mean() for one in fits]
    )
    doubts = (noises[chosen] - noises) * np.interp(behind, DOUBTED, (1, 0))
    hidden, found = float(doubts[chosen:].max()), fits[chosen].covariance
    return (found if hidden or found.function is not smooth.function else smooth), hidden
