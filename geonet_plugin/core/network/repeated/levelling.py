"""Heights and velocities from levelling of many dates: dh(t) = ΔH + Δv · (t − t₀).

A benchmark's unknowns are its height at the middle of its own dates, and how far it moves over
their span. That takes the place of the easting, so that the network's solver serves as it is.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Matrix
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.linear.cholesky import Elimination, Factor
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import NONE, Network
from geonet_plugin.core.network.solving import parametric
from geonet_plugin.core.network.solving.adjustment import Adjustment
from geonet_plugin.core.network.solving.datum import Datum
from geonet_plugin.core.network.solving.equations import State, Unknowns
from geonet_plugin.core.network.solving.problem import LinearSystem, NetworkProblem, plan_for
from geonet_plugin.core.network.start.heights import carried_heights
from geonet_plugin.core.network.weights import weight_matrix
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.scipy_modules import sparse
from geonet_plugin.core.text import tr

RATE, HEIGHT = 0, 2  # the axes that stand for them
STILL = 1e-7  # of a free motion: what moves less is determined


def spans(groups: Indices, values: Floats, count: int) -> tuple[Floats, Floats]:
    """The least and the greatest in each group; NaN for an empty one."""
    first, last = np.full((2, count), np.nan)
    np.fmin.at(first, groups, values)
    np.fmax.at(last, groups, values)
    return first, last


def joined_dates(ends: Indices, epochs: Floats, count: int, campaign: float) -> Floats:
    """Sections through benchmarks that were visited once get their mean date, if all lie within one
    campaign. Days apart, each such benchmark would have a free velocity that cuts its line."""
    first, last = spans(ends.ravel(), np.tile(epochs, 2), count)
    side, row = np.nonzero((last - first <= campaign)[ends])
    runs = pieces_of(len(epochs) + count, np.array([row, len(epochs) + ends[side, row]]))[
        : len(epochs)
    ]
    first, last = spans(runs, epochs, runs.max() + 1)
    means = np.bincount(runs, epochs) / np.maximum(np.bincount(runs), 1)
    return np.where(((last > first) & (last - first <= campaign))[runs], means[runs], epochs)


@dataclass(frozen=True)
class Levelling:
    """The equations. Rates are observations in m/yr, held where their sd is 0."""

    problem: NetworkProblem
    design: Matrix  # of all observations
    middles: Floats  # (points,) years: of each benchmark's dates
    scales: Floats  # the years over which its unknown movement counts
    pins: Indices  # the unknowns that are held to take away the defect
    free_motion: Floats  # a random mixture of all that the observations do not notice

    @classmethod
    def of(cls, network: Network, epochs: Floats, pairs: Indices, progress: Progress) -> Levelling:
        """`epochs` are (observations,) years; the (2, n) `pairs` of points get their cofactors."""
        observations, count = network.observations, len(network.points)
        levelled = observations.are(kinds.DH)
        ends = observations.ends[:2, levelled]
        first, last = spans(ends.ravel(), np.tile(epochs[levelled], 2), count)
        middles, scales = (first + last) / 2, np.where(last > first, last - first, 1)
        free = np.zeros((count, 3), bool)
        free[:, RATE], free[:, HEIGHT] = last > first, ~np.isnan(first)
        free[observations.targets[~levelled], RATE] = True
        columns = np.where(free, free.cumsum().reshape(-1, 3) - 1, NONE)
        unknowns = Unknowns(columns, np.zeros(0, int), free.nonzero()[0])

        rows, signs = np.flatnonzero(levelled) + 0 * ends, np.array([[-1.0], [1.0]]) + 0 * ends
        known = observations.targets[~levelled]
        entries = [
            (signs, rows, columns[ends, HEIGHT]),
            (signs * (epochs[levelled] - middles[ends]) / scales[ends], rows, columns[ends, RATE]),
            (1 / scales[known], np.flatnonzero(~levelled), columns[known, RATE]),
        ]
        values, rows, at = (np.concatenate([each.ravel() for each in one]) for one in zip(*entries))
        design = sparse.csr_matrix(
            (values[at >= 0], (rows[at >= 0], at[at >= 0])), (len(observations), len(unknowns))
        )

        nowhere = np.full((count, 3), np.nan)
        plan = plan_for(network, unknowns, nowhere, pairs, part(progress, 0, 0.5))
        pins, motion = _rank(plan, design, part(progress, 0.5, 1))
        start = np.column_stack(
            [nowhere[:, :2], carried_heights(observations, nowhere, from_zero=True)]
        )
        datum = Datum(((np.any(free, axis=1), len(pins)),), np.zeros(0, bool))
        problem = NetworkProblem(unknowns, plan, datum, start, np.zeros(len(observations), bool))
        return cls(problem, design, middles, scales, pins, motion)

    def adjust(self, network: Network, active: Mask, progress: Progress) -> Adjustment:
        """The state's first axis is the unknown movement."""
        network, design, unknowns = network.only(active), self.design[active], self.problem.unknowns
        start = State(np.nan_to_num(self.problem.start), np.zeros(0))
        gaps = network.observations.values - design @ unknowns.gathered(start.coordinates)
        system = LinearSystem(network, design, gaps, self.pins)
        solution = parametric.solve(self.problem, system, part(progress, 0, 0.5))
        residuals = design @ solution.step - gaps
        chi2 = float(residuals @ (weight_matrix(network) @ residuals))
        cofactors = solution.cofactors(part(progress, 0.5, 1))
        state = start.moved(unknowns, solution.step)
        return Adjustment(network, self.problem, state, design, residuals, cofactors, chi2, 1, None)

    def determined(self, has_rates: bool) -> Mask:
        """Flags of the benchmarks with a velocity. Without known rates they are the largest group
        whose velocities are known from each other."""
        rates = self.by_point(self.free_motion)[:, RATE] / self.scales
        if not has_rates:
            ordered = np.sort(rates[~np.isnan(rates)])
            sizes = np.searchsorted(ordered, ordered + STILL / self.scales.max()) - np.arange(
                len(ordered)
            )
            rates = rates - (ordered[sizes.argmax()] if sizes.max(initial=0) > 1 else np.nan)
        return np.abs(rates) < 2 * STILL / self.scales.max()

    def by_point(self, values: Floats) -> Floats:
        """(points, 3) from a value for each unknown; NaN where there is none."""
        return np.append(values, np.nan)[self.problem.unknowns.coordinates]

    def with_mean_zero(self, adjustment: Adjustment, members: Mask) -> Adjustment:
        """S-transformed into the datum in which the flagged benchmarks' mean velocity is 0."""
        unknowns = self.problem.unknowns
        motion = unknowns.gathered(
            np.column_stack([self.scales, self.scales, self.middles - np.nanmean(self.middles)])
        )
        anchor = unknowns.gathered(np.outer(members / self.scales / members.sum(), np.eye(3)[RATE]))
        mean = anchor @ unknowns.gathered(adjustment.state.coordinates)
        return replace(
            adjustment,
            state=adjustment.state.moved(unknowns, -mean * motion),
            cofactors=adjustment.cofactors.in_datum(motion[:, None], anchor[:, None]),
        )


def _rank(plan: Elimination, design: Matrix, progress: Progress) -> tuple[Indices, Floats]:
    """The unknowns to pin, from the geometry alone; and the motion that pulling at them gives."""
    if not design.nnz:
        raise InputError(
            tr("There is no observation to use. Check the table and its 'use' column.")
        )
    lengths = np.sqrt(np.asarray(design.power(2).sum(axis=1)))[:, 0]
    geometry = sparse.diags(1 / lengths) @ design
    factor = Factor(plan, (geometry.T @ geometry).tocsr(), progress, pinning=True)
    pulls = np.zeros(design.shape[1])
    pulls[factor.pins] = np.random.RandomState(0).uniform(1, 2, len(factor.pins))
    return np.array(factor.pins, int), factor.solve(pulls)
