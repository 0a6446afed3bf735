"""A network from its observations to everything that is reported of it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Array
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import parametric
from geonet_plugin.core.network.adjustment import (
    Adjustment,
    Corrections,
    adjust,
    check_implied,
    flat,
)
from geonet_plugin.core.network.checks import cautions, check_network
from geonet_plugin.core.network.equations import check_sights, residuals
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.precision import (
    Errors,
    ellipse_factor,
    observed_pairs,
    pair_errors,
    point_errors,
)
from geonet_plugin.core.network.problem import Problem, Solver
from geonet_plugin.core.network.reliability import (
    Reliability,
    critical_value,
    default_significance,
    global_limits,
    variance_components,
)
from geonet_plugin.core.network.start.values import start_values
from geonet_plugin.core.network.weights import Instrument
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.text import tr

FLAG, REMOVE, DOWN_WEIGHT = range(3)
MOST_BLUNDERS = 100
MOST_REWEIGHTINGS = 30
LEAST_REDUNDANCY = 3  # of a kind whose standard deviations are estimated


@dataclass(frozen=True)
class Settings:
    instrument: Instrument = field(default_factory=Instrument)
    solver: Solver = parametric.solve
    a_priori: bool = False
    blunders: int = FLAG
    confidence: float = 0.95
    significance: float | None = None  # of the test of one observation
    reweight_kinds: bool = False
    corrections: Corrections = flat
    planned: bool = False  # the values are computed, so residuals mean nothing


@dataclass(frozen=True)
class Analysis:
    """Arrays run over all observations, used or not. Precision is as the settings ask."""

    network: Network  # with the standard deviations that were used in the end
    settings: Settings
    adjustment: Adjustment
    reliability: Reliability  # of the observations that are `active`
    active: Array
    blunders: Array  # the observations that were removed or down-weighted, in turn
    kind_factors: dict[int, float]  # by which variance components scaled the stated sd
    pairs: Array  # of points: the observed sides, and those asked for
    critical: float
    first_ratio: float  # the sigma ratio before any observation was treated
    from_instrument: bool  # whether any sd came from there
    warnings: list[str]

    @property
    def coordinates(self) -> Array:
        return self.adjustment.state.coordinates

    @property
    def a_posteriori(self) -> bool:
        return bool(self.adjustment.dof and not self.settings.a_priori)

    @property
    def sigma(self) -> float:
        return (self.adjustment.sigma_ratio or 0.0) if self.a_posteriori else 1.0

    @property
    def ellipse_factor(self) -> float:
        dof = self.adjustment.dof if self.a_posteriori else None
        return ellipse_factor(self.settings.confidence, dof)

    @property
    def limits(self) -> tuple[float, float]:
        """Of the sigma ratio in the global test."""
        return global_limits(self.adjustment.dof, self.settings.confidence)

    @cached_property
    def point_errors(self) -> Errors:
        return point_errors(self.adjustment, self.sigma)

    @cached_property
    def pair_errors(self) -> Errors:
        return pair_errors(self.adjustment, self.pairs, self.sigma)

    @cached_property
    def residuals(self) -> Array:
        it, state = self.network.observations, self.adjustment.state
        found = residuals(it, state, self.settings.corrections(it, state.coordinates))
        unoriented = it.trait("oriented") & ~np.isin(it.sets, it.sets[self.active])
        return np.where(unoriented, np.nan, found)

    def spread(self, values: Array) -> Array:
        """From the active observations to all."""
        spread = np.full(len(self.active), np.nan)
        spread[self.active] = values
        return spread

    @cached_property
    def statuses(self) -> Array:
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
    network: Network, instrument: Instrument, progress: Progress = silent
) -> tuple[Network, Array]:
    """The checked network with every standard deviation, and its start values."""
    check_network(network)
    used = network.only(network.observations.used)
    start = start_values(used, progress)
    check_sights(used, start)
    it, sds = network.observations, instrument.sds(network.observations, start)
    if (exact := it.used & np.isnan(it.sds) & (sds == 0)).any():
        message = tr("The instrument gives sd 0 for {observations}. Give it a positive error.")
        raise InputError(message.format(observations=network.named(exact)))
    return network.with_observations(sds=sds), start


def analyse(
    network: Network,
    settings: Settings | None = None,
    pairs: Array = None,
    progress: Progress = silent,
) -> Analysis:
    """`pairs` of points get their relative precision, as do all observed ones.

    >>> from geonet_plugin.core.network.kinds import DH
    >>> from geonet_plugin.core.network.model import FIXED, FREE, Observations, Points
    >>> points = Points.of("ABC", [[np.nan, np.nan, 10]] * 3, [FIXED, FREE, FREE])
    >>> loop = Observations.of(DH, [0, 1, 2], [1, 2, 0], values=[1.001, 1.001, -1.999], sds=0.001)
    >>> analyse(Network(points, loop)).coordinates[:, 2].round(4).tolist()
    [10.0, 11.0, 12.0]
    """
    settings = settings or Settings()
    stated = network
    network, start = weighted(network, settings.instrument, part(progress, 0, 0.05))
    used = network.observations.used
    problem = Problem.of(network.only(used), start, pairs, part(progress, 0.05, 0.25))
    implied = np.zeros(len(used), bool)
    implied[used] = problem.implied
    critical = critical_value(settings.significance or default_significance(used.sum()))

    rounds = _Rounds(network, used & ~implied, problem, settings, part(progress, 0.25, 1))
    first_ratio = rounds.adjustment.sigma_ratio or 0.0
    if settings.blunders != FLAG:
        rounds.treat_blunders(critical)
    if settings.reweight_kinds:
        rounds.reweight_kinds()
    check_implied(network.only(implied), rounds.adjustment.state, settings.corrections)
    return Analysis(
        rounds.network,
        settings,
        rounds.adjustment,
        rounds.reliability,
        rounds.active,
        np.array(rounds.blunders, int),
        rounds.factors,
        observed_pairs(network.observations.take(used), pairs),
        critical,
        first_ratio,
        bool(np.isnan(stated.observations.sds).any()),
        cautions(stated, rounds.adjustment) + rounds.warnings,
    )


class _Rounds:
    """Adjusts again and again, as blunders and variance components change the weights."""

    def __init__(
        self,
        network: Network,
        active: Array,
        problem: Problem,
        settings: Settings,
        progress: Progress,
    ) -> None:
        self.network, self.active = network, active.copy()
        self._problem, self._settings, self._progress = problem, settings, progress
        self._start, self._done = problem.start, 0
        self.blunders: list[int] = []
        self.factors: dict[int, float] = {}
        self.warnings: list[str] = []
        self._adjust()

    def _adjust(self) -> None:
        settings = self._settings
        left = 0.8 if settings.blunders or settings.reweight_kinds else 0.0
        progress = part(self._progress, 1 - left**self._done, 1 - left ** (self._done + 1))
        self.adjustment = adjust(
            self.network.only(self.active),
            self._problem,
            settings.solver,
            settings.corrections,
            self._start,
            part(progress, 0, 0.8),
        )
        self.reliability = Reliability.of(self.adjustment, part(progress, 0.8, 1))
        self._start, self._done = self.adjustment.state.coordinates, self._done + 1

    def treat_blunders(self, critical: float) -> None:
        """The worst one at a time: a blunder raises the residuals of its neighbours too."""
        while (sizes := np.nan_to_num(np.abs(self.reliability.standardized))).max() > critical:
            if len(self.blunders) == MOST_BLUNDERS:
                message = tr(
                    "The search stopped after {count} blunders, and more observations fail the "
                    "test. The standard deviations are probably too small: check them."
                )
                self.warnings.append(message.format(count=MOST_BLUNDERS))
                return
            alike = np.flatnonzero(sizes > sizes.max() * (1 - 1e-4))
            worst = alike[self.adjustment.network.observations.sds[alike].argmax()]
            row = int(np.flatnonzero(self.active)[worst])
            if len(alike) > 1:
                message = tr(
                    "{chosen} was taken for the blunder, but the network cannot tell it from: "
                    "{others}. Measure them again; the coordinates near them may be wrong."
                )
                others = self.adjustment.network.named(alike[alike != worst])
                self.warnings.append(
                    message.format(chosen=self.network.describe(row), others=others)
                )
            self.blunders.append(row)
            if self._settings.blunders == REMOVE:
                self.active[row] = False
            else:  # its sd becomes as large as its error
                sds = self.network.observations.sds.copy()
                sds[row] = np.hypot(sds[row], sizes[worst] * self.reliability.error_sds[worst])
                self.network = self.network.with_observations(sds=sds)
            self._adjust()

    def reweight_kinds(self) -> None:
        for _ in range(MOST_REWEIGHTINGS):
            ratios = {
                it.kind: it.ratio
                for it in variance_components(self.adjustment, self.reliability)
                if it.redundancy >= LEAST_REDUNDANCY and it.ratio > 1e-3
            }
            if all(abs(ratio - 1) < 1e-3 for ratio in ratios.values()):
                return
            it = self.network.observations
            sds = it.sds.copy()
            for kind, ratio in ratios.items():
                sds[it.kinds == kind] *= ratio
                self.factors[kind] = self.factors.get(kind, 1.0) * ratio
            self.network = self.network.with_observations(sds=sds)
            self._adjust()
        self.warnings.append(
            tr("The variance components did not settle. There is too little redundancy for them.")
        )
