"""A network from its observations to everything that is reported of it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Texts
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.checks import cautions, check_network
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.practice.preparing import Prepared, prepared
from geonet_plugin.core.network.quality.precision import (
    Errors,
    ellipse_factor,
    observed_pairs,
    pair_errors,
    point_errors,
)
from geonet_plugin.core.network.quality.reliability import (
    Reliability,
    critical_value,
    default_significance,
    global_limits,
)
from geonet_plugin.core.network.rounds import FLAG, Rounds
from geonet_plugin.core.network.solving import parametric
from geonet_plugin.core.network.solving.adjustment import (
    Adjustment,
    Corrections,
    adjust,
    check_implied,
    flat,
)
from geonet_plugin.core.network.solving.equations import check_sights, residuals
from geonet_plugin.core.network.solving.problem import NetworkProblem, Solver
from geonet_plugin.core.network.start.values import start_values
from geonet_plugin.core.network.weights import Instrument
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.text import tr


@dataclass(frozen=True)
class AdjustmentSettings:
    """How a network is weighted, solved and tested."""

    instrument: Instrument = field(default_factory=Instrument)
    solver: Solver = parametric.solve
    a_priori: bool = False  # whether precision is left unscaled by the sigma ratio
    blunders: int = FLAG  # FLAG, REMOVE or DOWN_WEIGHT
    confidence: float = 0.95  # of the ellipses and the global test
    significance: float | None = None  # of the test of one observation
    reweight_kinds: bool = False  # by variance components
    corrections: Corrections = flat
    planned: bool = False  # the values are computed, so residuals mean nothing


@dataclass(frozen=True)
class Analysis:
    """Arrays run over all observations, used or not. Precision is as the settings ask."""

    network: Network  # with the standard deviations that were used in the end
    settings: AdjustmentSettings
    adjustment: Adjustment
    reliability: Reliability  # of the observations that are `active`
    residuals: Floats  # (observations,) adjusted less observed, in metres or radians
    active: Mask  # (observations,) which took part in the last solution
    blunders: Indices  # the observations that were removed or down-weighted, in turn
    kind_factors: dict[int, float]  # by which variance components scaled the stated sd
    pairs: Indices  # (2, n) points: the observed sides, and those asked for
    critical: float  # the limit of |w|
    first_ratio: float  # the sigma ratio before any observation was treated
    from_instrument: bool  # whether any sd came from there
    warnings: list[str]
    marks: Indices = field(default_factory=lambda: np.zeros(0, int))  # points that only orient

    @cached_property
    def coordinates(self) -> Floats:
        """(points, 3): the adjusted e, n, h in metres."""
        coordinates = self.adjustment.state.coordinates.copy()
        coordinates[self.marks, :2] = self.network.points.coordinates[self.marks, :2]
        return coordinates

    @property
    def a_posteriori(self) -> bool:
        """Whether precision is scaled by the sigma ratio, which needs redundancy."""
        return bool(self.adjustment.dof and not self.settings.a_priori)

    @property
    def sigma(self) -> float:
        """The factor on every a priori standard deviation."""
        return (self.adjustment.sigma_ratio or 0.0) if self.a_posteriori else 1.0

    @property
    def ellipse_factor(self) -> float:
        """From a standard ellipse to one of the chosen confidence."""
        dof = self.adjustment.dof if self.a_posteriori else None
        return ellipse_factor(self.settings.confidence, dof)

    @property
    def limits(self) -> tuple[float, float]:
        """Of the sigma ratio in the global test."""
        return global_limits(self.adjustment.dof, self.settings.confidence)

    @cached_property
    def point_errors(self) -> Errors:
        errors = point_errors(self.adjustment, self.sigma)
        for plan in (errors.ee, errors.nn, errors.en):
            plan[self.marks] = np.nan
        return errors

    @cached_property
    def pair_errors(self) -> Errors:
        """Of the vector from each first point of `pairs` to the second."""
        return pair_errors(self.adjustment, self.pairs, self.sigma)

    def spread(self, values: Floats) -> Floats:
        """Values of the active observations as a column of all, with NaN for the others."""
        spread = np.full(len(self.active), np.nan)
        spread[self.active] = values
        return spread

    @cached_property
    def statuses(self) -> Texts:
        """(observations,): unused, removed, suspect (fails its test, or down-weighted) or ok."""
        treated = np.isin(np.arange(len(self.active)), self.blunders)
        failing = np.abs(self.spread(self.reliability.standardized)) > self.critical
        return np.select(
            [~self.network.observations.used, treated & ~self.active, treated | failing],
            ["unused", "removed", "suspect"],
            "ok",
        )

    @property
    def weakest_point(self) -> int | None:
        """In position; in a levelling network, in height."""
        for errors in (self.point_errors.position, self.point_errors.hh):
            if np.nansum(errors) > 0:
                return int(np.nanargmax(errors))
        return None


def weighted(
    network: Network, instrument: Instrument, progress: Progress = silent, lenient: bool = False
) -> tuple[Network, Floats]:
    """The checked network with every standard deviation, and its (points, 3) start values."""
    progress(0)
    check_network(network)
    used = network.only(network.observations.used)
    start = start_values(used, progress, lenient)
    progress(1)
    check_sights(used, start)
    observations, sds = network.observations, instrument.sds(network.observations, start)
    if (exact := observations.used & np.isnan(observations.sds) & (sds == 0)).any():
        message = tr("The instrument gives sd 0 for {observations}. Give it a positive error.")
        raise InputError(message.format(observations=network.named(exact)))
    return network.with_observations(sds=sds), start


def analyse(
    network: Network,
    settings: AdjustmentSettings | None = None,
    pairs: Indices | None = None,
    progress: Progress = silent,
) -> Analysis:
    """Adjusts and tests. `pairs` of points, (2, n), get their relative precision, as do all
    observed ones.

    >>> from geonet_plugin.core.network.kinds import DH
    >>> from geonet_plugin.core.network.model import FIXED, FREE, Observations, Points
    >>> points = Points.of("ABC", [[np.nan, np.nan, 10]] * 3, [FIXED, FREE, FREE])
    >>> loop = Observations.of(DH, [0, 1, 2], [1, 2, 0], values=[1.001, 1.001, -1.999], sds=0.001)
    >>> analyse(Network(points, loop)).coordinates[:, 2].round(4).tolist()
    [10.0, 11.0, 12.0]
    """
    settings = settings or AdjustmentSettings()
    stated = network
    ready = Prepared(network, np.zeros(len(network.points), bool), [])
    if not settings.planned:
        ready = prepared(
            network, settings.instrument, settings.corrections, part(progress, 0, 0.01)
        )
    network, start = weighted(ready.network, settings.instrument, part(progress, 0.01, 0.05))
    used = network.observations.used
    problem = NetworkProblem.of(network.only(used), start, pairs, part(progress, 0.05, 0.25))
    implied = np.zeros(len(used), bool)
    implied[used] = problem.implied
    critical = critical_value(settings.significance or default_significance(used.sum()))

    def solve(now: Network, active: Mask, start: Floats | None, share: Progress) -> Adjustment:
        return adjust(
            now.only(active), problem, settings.solver, settings.corrections, start, share
        )

    more = settings.blunders != FLAG or settings.reweight_kinds
    rounds = Rounds(network, used & ~implied, solve, more, part(progress, 0.25, 1))
    rounds.treat_blunders(settings.blunders, critical)
    if settings.reweight_kinds:
        rounds.reweight_kinds()
    observations, state = network.observations, rounds.adjustment.state
    check_implied(network.only(implied), state, settings.corrections)
    misfits = residuals(observations, state, settings.corrections(observations, state.coordinates))
    misfits[
        observations.trait("oriented")
        & ~np.isin(observations.sets, observations.sets[rounds.active])
    ] = np.nan
    sides = observed_pairs(observations.take(used), pairs)
    return Analysis(
        rounds.network.with_points(coordinates=stated.points.coordinates),
        settings,
        rounds.adjustment,
        rounds.reliability,
        misfits,
        rounds.active,
        np.array(rounds.blunders, int),
        rounds.factors,
        sides[:, ~np.any(ready.marks[sides], axis=0)],
        critical,
        rounds.first_ratio,
        bool(np.isnan(stated.observations.sds).any()),
        ready.warnings + cautions(stated, rounds.adjustment) + rounds.warnings,
        np.flatnonzero(ready.marks),
    )


Settings = AdjustmentSettings  # its released name
