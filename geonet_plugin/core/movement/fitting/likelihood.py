"""The covariance that maximises the restricted likelihood, by average-information scoring."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.covariance import FUNCTIONS, Covariance, Fixed, Function
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.scipy_modules import blas, optimize
from geonet_plugin.core.text import tr

PARAMETERS = (
    "variance",
    "half_length",
    "nugget",
    "sigma_scale",
    "second_nugget",
    "second_scale",
    "ratio",
    "azimuth",
)
NOISE, SHAPE = slice(2, 6), slice(6, 8)
MOST_RATIO = 20.0
LEAST_FOR_NOISE = 3  # stations of a source
FEW = 30  # below this, stated sigmas are not scaled down
STEP = 1e-4  # of a numerical derivative
SAMPLE_SIZE = 300  # stations in the search for start values
TOLERANCE = 0.02  # a gain in log-likelihood that no data could tell from none
EQUAL_SUPPORT = 2.0  # a difference in log-likelihood that does not decide between two functions
MAX_STEPS = 40
DIGITS = 4  # the fit is rounded to what a report shows, so that it can be typed back in


@dataclass(frozen=True)
class Candidate:
    """The best fit of one function, with its restricted log-likelihood less a constant."""

    covariance: Covariance
    log_likelihood: float
    abandoned: bool = False  # short of its peak, which could not have reached the best


class Joint:
    """The systems of blocks of stations that count as independent, under one covariance."""

    def __init__(self, blocks: Sequence[CollocationProblem], covariance: Covariance) -> None:
        self.covariance = covariance
        self.systems = [CollocationSystem(block, covariance) for block in blocks]
        self.log_likelihood = sum(system.log_likelihood for system in self.systems)

    def scores(
        self, of: Callable[[CollocationSystem], tuple[Floats, Floats]]
    ) -> tuple[Floats, Floats]:
        """The sums of each system's gradient and information."""
        gradients, informations = zip(*map(of, self.systems))
        return np.sum(gradients, axis=0), np.sum(informations, axis=0)


def fit(
    problem: CollocationProblem,
    fixed: Fixed,
    progress: Progress = silent,
    blocks: Sequence[CollocationProblem] = (),
) -> list[Candidate]:
    """One fit for each admitted function, the chosen one first.

    Of the functions that the data support equally, the roughest is chosen: assuming too smooth
    a field costs much more accuracy than assuming too rough a one. With `blocks` of the problem's
    stations, the likelihood is the product of theirs.
    """
    functions = [fixed.function] if fixed.function else FUNCTIONS
    candidates: list[Candidate] = []
    for done, function in enumerate(functions):
        step = part(progress, done / len(functions), (done + 1) / len(functions))
        search = Search(problem, fixed, function)
        try:
            start, rival = search.start(step), -math.inf
            if candidates:  # noise and shape hardly depend on the function
                best = max(candidates, key=lambda candidate: candidate.log_likelihood)
                noise = {name: getattr(best.covariance, name) for name in PARAMETERS[2:]}
                start, rival = replace(start, **noise), best.log_likelihood
            candidates.append(search.climb(blocks or [problem], start, step, rival))
        except np.linalg.LinAlgError:
            continue  # the other functions may still suit the fixed parameters
    if not candidates:
        raise InputError(
            tr(
                "With the fixed parameters the stations' covariance matrix cannot be solved. "
                "Raise the nugget, or leave it empty so that it is fitted."
            )
        )
    supported = max(candidate.log_likelihood for candidate in candidates) - EQUAL_SUPPORT
    return sorted(candidates, key=lambda candidate: -min(candidate.log_likelihood, supported))


def refit(
    problem: CollocationProblem, fixed: Fixed, start: Covariance, progress: Progress
) -> Candidate:
    """The fit nearest to `start`, after a small change of the problem."""
    return Search(problem, fixed, start.function).climb([problem], start, progress)


def _as_vector(covariance: Covariance) -> Floats:
    """Variance and length move on a log scale; the noise terms must be able to reach zero. The
    anisotropy is the point log(ratio) at twice its azimuth, which passes smoothly through none."""
    vector = np.array([getattr(covariance, name) for name in PARAMETERS], dtype=float)
    vector[:2] = np.log(vector[:2])
    point = math.log(covariance.ratio) * np.exp(2j * math.radians(covariance.azimuth))
    vector[SHAPE] = point.real, point.imag
    return vector


def _from_vector(vector: Floats) -> dict[str, Any]:
    point = complex(*vector[SHAPE])
    shape = math.exp(abs(point)), math.degrees(np.angle(point)) / 2 % 180
    return dict(zip(PARAMETERS, [*np.exp(vector[:2]), *vector[NOISE], *shape]))


def _scores(
    system: CollocationSystem, free: Mask, pulse: Callable[[], None] = lambda: None
) -> tuple[Floats, Floats]:
    """The likelihood's gradient and average information, for the free terms of `_as_vector`.

    With Cᵢ the derivative of C by term i: (lᵀ P Cᵢ P l − tr(P Cᵢ)) / 2, and lᵀ P Cᵢ P Cⱼ P l / 2
    (Gilmour, Thompson and Cullis, 1995).
    """
    problem, covariance, weights = system.problem, system.covariance, system.weights
    stations, projector = problem.stations, system.projector(pulse)
    pulse()
    diagonal, stated, second = projector.diagonal(), stations.sigmas**2, stations.sources

    # Each gives the trace of P·dC, and dC·P·l.
    def on_diagonal(change: Floats) -> tuple[float, Floats]:
        return float(diagonal @ change), change * weights

    def off_diagonal(change: Floats) -> tuple[float, Floats]:
        return 2 * np.einsum("ij,ij->", projector, change), blas.dsymv(1.0, change, weights)

    def by_shape(term: int) -> tuple[float, Floats]:
        steps = _as_vector(covariance) + np.outer([STEP, -STEP], np.eye(len(free))[term])
        one, other = (replace(covariance, **_from_vector(vector)) for vector in steps)
        change = problem.pairwise(one.signal, one)
        change -= problem.pairwise(other.signal, other)
        trace, moved = off_diagonal(change)
        return trace / (2 * STEP), moved / (2 * STEP)

    def by_first_scale() -> tuple[float, Floats]:
        trace, moved = on_diagonal(stated * (1 - second))
        return trace + shared[0], moved + shared[1]

    shared = (0.0, 0 * weights) if stations.shared is None else off_diagonal(stations.shared.T)
    of_noise = diagonal @ system.noise + covariance.sigma_scale * shared[0]
    terms: list[Callable[[], Sequence]] = [
        lambda: (system.freedom - of_noise, system.signal),  # trace(P·C) is the degrees of freedom
        lambda: off_diagonal(problem.pairwise(covariance.signal_stretch, covariance)),
        lambda: on_diagonal(1.0 - second),
        by_first_scale,
        lambda: on_diagonal(1.0 * second),
        lambda: on_diagonal(stated * second),
        lambda: by_shape(SHAPE.start),
        lambda: by_shape(SHAPE.start + 1),
    ]
    traces, columns = zip(*(term() for term in itertools.compress(terms, free)))
    moved = np.column_stack(columns)
    return (weights @ moved - traces) / 2, moved.T @ blas.dsymm(0.5, projector, moved)


def bounded_step(
    gradient: Floats, information: Floats, low: Floats, high: Floats
) -> tuple[Floats, float]:
    """The step between `low` and `high` that gains most in the quadratic model, and that gain."""
    unit = np.sqrt(np.maximum(information.diagonal(), 1e-300))
    root = np.linalg.cholesky(information / np.outer(unit, unit) + 1e-6 * np.eye(len(unit)))
    bounds = (low * unit, np.maximum(high * unit, np.nextafter(low * unit, np.inf)))
    target = np.linalg.solve(root, gradient / unit)
    step = optimize.lsq_linear(root.T, target, bounds, method="bvls").x / unit
    return step, float(gradient @ step - step @ information @ step / 2)


class Search:
    """The free parameters of one function, within the bounds that the stations can resolve."""

    def __init__(self, problem: CollocationProblem, fixed: Fixed, function: Function) -> None:
        self.problem, self.function = problem, function
        stations = problem.stations
        self.held = {n: getattr(fixed, n) for n in PARAMETERS if getattr(fixed, n) is not None}
        if fixed.ratio is None:
            del self.held["azimuth"]
        counts = np.bincount(stations.sources, minlength=2)
        for source, name in enumerate(("sigma_scale", "second_scale")):
            if (
                counts[source] < LEAST_FOR_NOISE
                or not stations.sigmas[stations.sources == source].any()
            ):
                self.held.setdefault(name, 1.0)
        if counts[1] < LEAST_FOR_NOISE:
            self.held.setdefault("second_nugget", 0.0)
        self.free = np.array([name not in self.held for name in PARAMETERS])

        residuals = problem.residuals(problem.extra_noise == 0)[0]
        self.spread = max(float(residuals.var()), 1e-12 * float(stations.values.var()))
        # A signal shorter than the spacing is noise; fitted as signal it would spike at stations.
        shortest = max(float(np.median(stations.gaps)) / 2, 1e-5 * stations.diameter)
        self.shortest, shape = shortest, [math.log(MOST_RATIO)] * 2
        self.least = np.r_[
            np.log([1e-6 * self.spread, shortest]), [1e-8 * self.spread, 0] * 2, np.negative(shape)
        ]
        if stations.shared is not None:
            # Correlated noise looks like signal, so a fit could wish it away. The adjustment that
            # gave it has measured it already.
            self.least[PARAMETERS.index("sigma_scale")] = 1
        if counts[1]:  # the few stations that give a datum may agree by chance
            self.least[NOISE][1::2][counts < FEW] = 1
        self.most = np.r_[np.log([1e6 * self.spread, 10 * stations.diameter]), [np.inf] * 4, shape]

    def start(self, progress: Progress) -> Covariance:
        """The best of a coarse scan on a sample: the likelihood may have several peaks."""
        sample = self.problem
        count = len(sample.stations)
        if not self.free.any():
            return Covariance(self.function, **self.held)
        if count > SAMPLE_SIZE:
            # Ordered by value, so that neither the rows' order nor the CRS changes the sample.
            order = np.lexsort([sample.stations.sigmas, sample.stations.values])
            rows = order[np.linspace(0, count - 1, SAMPLE_SIZE).astype(int)]
            # The offset needs a station of each source.
            each = order[np.unique(sample.stations.sources[order], return_index=True)[1]]
            sample = sample.take(np.r_[rows, np.setdiff1d(each, rows)])
        lengths = np.geomspace(2 * self.shortest, sample.stations.diameter, 6)
        trials = []
        for length, noise_share in itertools.product(lengths, (0.02, 0.5)):
            progress(0.0)
            try:
                trials.append(self._trial(sample, length, noise_share))
            except np.linalg.LinAlgError:
                continue
        if not trials:
            raise np.linalg.LinAlgError
        return max(trials, key=lambda trial: trial.log_likelihood).covariance

    def _trial(self, sample: CollocationProblem, length: float, noise_share: float) -> Candidate:
        noise = noise_share * self.spread
        stated = float(np.mean(self.problem.stations.sigmas**2)) or 1.0
        guess = Covariance(self.function, self.spread, length, *[noise / 2, noise / 2 / stated] * 2)
        system = CollocationSystem(sample, replace(guess, **self.held))
        if self.held.keys() & {"variance", "nugget"} or not system.misfit:
            return Candidate(system.covariance, system.log_likelihood)
        factor = system.misfit / system.freedom  # the common scale has a closed form
        scaled = replace(
            guess,
            **{name: getattr(guess, name) * factor for name in ("variance", *PARAMETERS[NOISE])},
        )
        profile = -(system.log_determinant + system.freedom * (1 + math.log(factor))) / 2
        return Candidate(replace(scaled, **self.held), profile)

    def climb(
        self,
        blocks: Sequence[CollocationProblem],
        start: Covariance,
        progress: Progress,
        rival: float = -math.inf,
    ) -> Candidate:
        system = Joint(blocks, self._covariance(_as_vector(start)))
        for done in range(MAX_STEPS if self.free.any() else 0):
            fraction = 1 - 0.75**done
            progress(fraction)
            step, gain = self._step(system, partial(progress, fraction))
            if gain < TOLERANCE:
                break
            if system.log_likelihood + 10 * gain + 5 * EQUAL_SUPPORT < rival:
                return Candidate(system.covariance, system.log_likelihood, abandoned=True)
            here = _as_vector(system.covariance)
            for length in (1, 0.4, 0.1, 0.01):
                progress(fraction)
                try:
                    trial = Joint(blocks, self._covariance(here + length * step))
                except np.linalg.LinAlgError:
                    continue
                if trial.log_likelihood > system.log_likelihood:
                    system = trial
                    break
            else:
                break
        return Candidate(system.covariance, system.log_likelihood)

    def _step(self, system: Joint, pulse: Callable[[], None]) -> tuple[Floats, float]:
        """The best step of the quadratic model within bounds, and the gain it promises."""
        gradient, information = system.scores(partial(_scores, free=self.free, pulse=pulse))
        here = _as_vector(system.covariance)
        trust = np.array([2.0, 1.0, *[np.inf] * 4, 0.7, 0.7])
        shrink = np.array([2.0, 1.0, *here[NOISE] * (0.99, 1, 0.99, 1), 0.7, 0.7])
        low = np.maximum(self.least - here, -shrink)[self.free]
        high = np.minimum(self.most - here, trust)[self.free]
        step = np.zeros(len(PARAMETERS))
        step[self.free], gain = bounded_step(gradient, information, low, high)
        return step, gain

    def _covariance(self, vector: Floats) -> Covariance:
        values = _from_vector(np.clip(vector, self.least, self.most))
        rounded = {name: float(f"{v:.{DIGITS}g}") for name, v in values.items()}
        return Covariance(self.function, **{**rounded, **self.held})
