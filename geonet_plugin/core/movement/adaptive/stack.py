"""The adaptive field of an exact collocation: a weighted mean of three views of the stations."""

from __future__ import annotations

import contextlib
import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.movement.adaptive.nested import Bumps
from geonet_plugin.core.movement.adaptive.scoring import EVIDENCE, first_guess, fit_nested
from geonet_plugin.core.movement.covariance import FUNCTIONS, Covariance
from geonet_plugin.core.movement.fitting.outliers import SUPPRESS, agreed_noise, mixed
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.progress import Progress, part, reporting, silent
from geonet_plugin.core.scipy_modules import optimize

# The steady function, the local one, and whether the noise follows the local amplitude. The first
# view is of rough ground, whose stations scatter; the second of bowls, which its stations trace.
VIEWS = ((FUNCTIONS[2], FUNCTIONS[0], True), (FUNCTIONS[0], FUNCTIONS[1], False))
EVENNESS = 0.25  # the pull towards equal weights, which leave-one-out alone would overfit
LEAST_SHARE = 1e-3  # a lesser member is not worth its time
WITNESSES = 8  # neighbours that show how rough the ground is at a station
QUIET = 0.4  # their mean z², below which the station itself must have raised the amplitude


class Stack:
    """As `Field`. Its variance is the members' mean plus their spread, so that it is large where
    they read the stations differently. `system` and `covariance` are the classical field's."""

    def __init__(self, system: CollocationSystem, members: Sequence[Field], shares: Floats) -> None:
        self.system, self.covariance = system, system.covariance
        self.members, self.shares, self.problem = members, shares, members[0].problem

    @classmethod
    def of(
        cls,
        system: CollocationSystem,
        problem: CollocationProblem,
        covariances: Sequence[Covariance],
        judges: Mask,
        progress: Progress,
    ) -> Stack:
        """Of covariances that were fitted to `problem`, by how well they predict the `judges`."""
        members = [Field(solved) for solved in _solved(problem, covariances, progress)]
        residuals = np.array([member.leave_one_out()[0] for member in members])
        shares = _shares(residuals[:, judges & np.isfinite(residuals).all(axis=0)])
        kept = shares > LEAST_SHARE
        return cls(
            system, list(itertools.compress(members, kept)), shares[kept] / shares[kept].sum()
        )

    def downweighted(self, limit: float, spared: Mask, progress: Progress) -> Stack:
        """With new weights for the stations, by this stack's own |z|."""
        covariances = [member.covariance for member in self.members]
        plain = replace(self.problem, extra_noise=np.zeros(len(spared)))
        pulse = part(progress, 0, 0)
        systems = _solved(plain, covariances, pulse)
        extra = agreed_noise(systems, self.shares, limit, SUPPRESS, pulse) * ~spared
        systems = _solved(replace(plain, extra_noise=extra), covariances, progress)
        return Stack(self.system, list(map(Field, systems)), self.shares)

    def predict(self, positions: Floats, progress: Progress = silent) -> tuple[Floats, Floats]:
        """As `Field.predict`."""
        found = self._of_each(lambda member, step: member.predict(positions, step), progress)
        values, variances = mixed(self.shares, found[:, 0], found[:, 1] ** 2)
        return values, np.sqrt(variances)

    def values(self, positions: Floats, progress: Progress = silent) -> Floats:
        """As `Field.values`."""
        return self.shares @ self._of_each(lambda one, step: one.values(positions, step), progress)

    def noise(self, positions: Floats, sigmas: Floats) -> Floats:
        """As `Field.noise`."""
        return self.shares @ [member.noise(positions, sigmas) for member in self.members]

    def at_stations(self) -> Floats:
        """As `Field.at_stations`."""
        return self.shares @ [member.at_stations() for member in self.members]

    def leave_one_out(self) -> tuple[Floats, Floats]:
        """As `Field.leave_one_out`. A lone outlier raises the amplitude round itself, and would
        hide under it; so where its neighbours are quiet without it, they set its variance."""
        found = np.array([member.leave_one_out() for member in self.members])
        residuals, variances = mixed(self.shares, found[:, 0], found[:, 1])
        stations, rows = self.problem.stations, np.flatnonzero(residuals**2 > variances)
        if len(stations) > 2 * WITNESSES and len(rows) and not self.problem.extra_noise.any():
            others = stations.neighbours(rows, WITNESSES)
            found = np.array([member.leave_two_out(rows, others) for member in self.members])
            theirs, allowed = mixed(self.shares, found[:, 0], found[:, 1])
            variances[rows] *= np.clip((theirs**2 / allowed).mean(axis=1) / QUIET, 1e-12, 1)
        return residuals, variances

    def _of_each(self, of: Callable[[Field, Progress], object], progress: Progress) -> Floats:
        count = len(self.members)
        steps = (part(progress, done / count, (done + 1) / count) for done in range(count))
        return np.array([of(member, step) for member, step in zip(self.members, steps)])


def fit_views(
    problem: CollocationProblem, classical: Covariance, progress: Progress
) -> tuple[list[Covariance], float]:
    """The covariances of a stack, the classical one first; and how much log evidence the best of
    the others gains over it."""
    covariances, best = [classical], -math.inf
    known = CollocationSystem(problem, classical).log_likelihood
    for done, (steady, local, noisy) in enumerate(VIEWS):
        start = first_guess(problem, classical, steady, local)
        start = replace(start, varying=Bumps.over(problem.stations, noisy))
        needed = known + EVIDENCE if best <= known + EVIDENCE else -math.inf
        step = part(progress, done / len(VIEWS), (done + 1) / len(VIEWS))
        with contextlib.suppress(np.linalg.LinAlgError):  # the other views may still be solved
            nested, evidence = fit_nested(problem, start, step, needed=needed)
            covariances, best = [*covariances, nested], max(best, evidence)
    return covariances, best - known


def _solved(
    problem: CollocationProblem, covariances: Sequence[Covariance], progress: Progress
) -> list[CollocationSystem]:
    return [CollocationSystem(problem, one) for one in reporting(covariances, progress)]


def _shares(residuals: Floats) -> Floats:
    """(members,) of sum 1, none negative, that make (members, stations) residuals least."""
    count, firmly = len(residuals), 1e3
    scaled = residuals / np.linalg.norm(residuals, axis=1).min()
    pull = math.sqrt(EVENNESS) * np.eye(count)
    rows = np.vstack([scaled.T, pull, np.full(count, firmly)])
    shares = optimize.nnls(rows, np.r_[0 * scaled[0], pull.mean(axis=1), firmly])[0]
    return shares / shares.sum()
