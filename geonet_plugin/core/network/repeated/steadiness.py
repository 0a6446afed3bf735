"""The test of steady movement: did a benchmark stand off its straight line at one visit?"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Matrix
from geonet_plugin.core.moves import formerly
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Observations
from geonet_plugin.core.network.quality.reliability import UNCHECKED, Reliability
from geonet_plugin.core.network.solving.adjustment import Adjustment
from geonet_plugin.core.network.weights import weight_matrix
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.scipy_modules import sparse

MOST_SECTIONS = 24  # of a visit that is tested
MOST_ROUNDS = 300  # after these, every visit that still fails is flagged


@dataclass(frozen=True)
class Visits:
    """Those that can be tested: of benchmarks with three or more."""

    points: Indices  # (visits,) the benchmark of each
    effects: Matrix  # (visits, observations): of a shift of the benchmark at that visit

    @classmethod
    @formerly(it="observations")
    def of(cls, observations: Observations, epochs: Floats, campaign: float) -> Visits:
        """Dates at a benchmark are one visit until there is a gap of a campaign's length."""
        rows = np.tile(np.flatnonzero(observations.are(kinds.DH)), 2)
        points = observations.ends[:2, observations.are(kinds.DH)].ravel()
        signs = np.repeat([-1.0, 1.0], len(rows) // 2)
        order = np.lexsort([epochs[rows], points])
        rows, points, signs = rows[order], points[order], signs[order]
        opens = (np.diff(points, prepend=-1) > 0) | (np.diff(epochs[rows], prepend=0) > campaign)
        effects = sparse.csr_matrix(
            (signs, (opens.cumsum() - 1, rows)), (opens.sum(), len(observations))
        )
        # Two visits always lie on a line.
        tested = (np.bincount(points[opens])[points[opens]] > 2) & (
            effects.getnnz(axis=1) <= MOST_SECTIONS
        )
        return cls(points[opens][tested], effects[tested])

    @formerly(it="observations")
    def pairs(self, observations: Observations, count: int) -> Indices:
        """The points whose joint precision the tests need."""
        rows = np.tile(np.arange(len(observations)), 2)
        ends = sparse.csr_matrix(
            (np.ones(len(rows)), (rows, observations.ends[:2].ravel())), (len(observations), count)
        )
        touched = abs(self.effects) @ ends
        return np.array((touched.T @ touched).nonzero())

    def test(
        self, adjustment: Adjustment, reliability: Reliability, critical: float, progress: Progress
    ) -> tuple[Floats, Mask]:
        """For each point: the largest |w| of a visit, and whether it is unsteady.

        A shift or a blunder raises the tests all round it. So the worst of both kinds is taken out
        of the residuals, and the rest are tested again.
        """
        weights, design = weight_matrix(adjustment.network), adjustment.design
        weighted = (self.effects @ weights).tocsr()
        own = np.asarray(weighted.multiply(self.effects).sum(axis=1))[:, 0]
        spread = (weighted @ design).tocsr()
        left = own - adjustment.cofactors.between(spread, spread, progress)
        sds = np.r_[np.where(left > UNCHECKED * own, left, np.nan) ** -0.5, reliability.error_sds]
        errors = sparse.vstack([self.effects, sparse.identity(design.shape[0])], "csr")

        residuals, visits = adjustment.residuals, len(self.points)
        largest, failed = np.full(len(adjustment.network.points), np.nan), np.zeros(len(sds), bool)
        np.fmax.at(largest, self.points, np.abs(weighted @ residuals) * sds[:visits])
        for _ in range(MOST_ROUNDS if (largest > critical).any() else 0):
            progress(1)
            tests = np.nan_to_num(errors @ (weights @ residuals) * sds)
            worst = (np.abs(tests) > np.abs(tests).max() * (1 - 1e-6)).argmax()  # a visit, in a tie
            if abs(tests[worst]) <= critical:
                break
            failed[worst], error = True, errors[worst].T.toarray() * tests[worst] * sds[worst]
            absorbed = design @ adjustment.cofactors.times(design.T @ (weights @ error))
            residuals = residuals - (error - absorbed)[:, 0]
        failed |= np.abs(errors @ (weights @ residuals) * sds) > critical
        return largest, np.isin(np.arange(len(largest)), self.points[failed[:visits]])
