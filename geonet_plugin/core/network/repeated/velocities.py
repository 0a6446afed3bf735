"""Repeated levelling from its observations to everything that is reported of it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, slices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import AdjustmentSettings, Analysis
from geonet_plugin.core.network.checks import check_network, observation_cautions
from geonet_plugin.core.network.model import FIXED, Network, Observations
from geonet_plugin.core.network.quality.reliability import critical_value, default_significance
from geonet_plugin.core.network.repeated.levelling import (
    HEIGHT,
    RATE,
    STILL,
    Levelling,
    joined_dates,
    spans,
)
from geonet_plugin.core.network.repeated.steadiness import Visits
from geonet_plugin.core.network.rounds import FLAG, Rounds
from geonet_plugin.core.network.solving.adjustment import Adjustment
from geonet_plugin.core.progress import Progress, part, reporting, silent
from geonet_plugin.core.text import tr

LONGEST_CAMPAIGN = 0.5  # years, by default


@dataclass(frozen=True)
class Velocities:
    """Arrays are (points,), in metres and years; NaN for what is not determined."""

    analysis: Analysis  # for the statistics: its coordinates are not the heights
    levelling: Levelling
    epochs: Floats  # (observations,)
    rates: Floats  # m/yr, as are their sds
    sds: Floats
    heights: Floats
    height_epochs: Floats
    steadiness: Floats  # the largest |w| of a visit
    unsteady: Mask

    @property
    def known(self) -> Observations:
        """The rates that were given as the datum."""
        observations = self.analysis.network.observations
        return observations.take(observations.are(kinds.RATE))

    def covariance(self, progress: Progress = silent) -> Floats:
        """(n, n) in (m/yr)², of the n velocities that are determined."""
        points = np.flatnonzero(~np.isnan(self.rates))
        unknowns, cofactors = self.levelling.problem.unknowns, self.analysis.adjustment.cofactors
        columns, matrix = unknowns.coordinates[points, RATE], np.empty((len(points), len(points)))
        for some in reporting(list(slices(len(points), 4_000_000 // len(unknowns))), progress):
            units = np.zeros((len(unknowns), len(columns[some])))
            units[columns[some], np.arange(units.shape[1])] = 1
            matrix[some] = cofactors.times(units)[columns].T
        factors = self.analysis.sigma / self.levelling.scales[points] * (self.sds[points] > 0)
        matrix *= factors
        matrix *= factors[:, None]
        return matrix


def known_rates(points: Indices, rates: Floats, sds: Floats) -> Observations:
    """The given velocities of these benchmarks as observations, in m/yr. An sd of 0 holds one."""
    return Observations.of(kinds.RATE, points, points, values=rates, sds=sds, rows=0)


def velocities(
    network: Network,
    epochs: Floats,
    settings: AdjustmentSettings | None = None,
    campaign: float | None = None,
    reference: float | None = None,
    progress: Progress = silent,
) -> Velocities:
    """`network` has height differences and known rates, and `epochs` the year of each. Dates within
    a `campaign` are one visit; heights are for the `reference` year."""
    settings, stated = settings or AdjustmentSettings(), network
    check_network(network)
    observations, count = network.observations, len(network.points)
    levelled, epochs = observations.are(kinds.DH) & observations.used, epochs.copy()
    span = float(np.ptp(epochs[levelled])) if levelled.any() else 0
    campaign = min(LONGEST_CAMPAIGN, span / 20) if campaign is None else campaign
    dated = (
        joined_dates(observations.ends[:2, levelled], epochs[levelled], count, campaign)
        if span
        else 0
    )
    warnings = observation_cautions(
        network.only(~observations.are(kinds.RATE)), network.points.coordinates
    )
    if span and (moved := np.abs(dated - epochs[levelled])).any():
        message = tr(
            "Sections through benchmarks that were visited once have their run's mean date: "
            "{count:,}, changed by at most {days:.0f} days."
        )
        warnings.append(message.format(count=(moved > 0).sum(), days=365.25 * moved.max()))
        epochs[levelled] = dated
    first, last = spans(
        observations.ends[:2, levelled].ravel(), np.tile(epochs[levelled], 2), count
    )
    if not (last - first > campaign).any():
        raise InputError(
            tr(
                "There is one campaign only: no benchmark was levelled at two different times. Add "
                "the repeated levelling, and check the column 'epoch'."
            )
        )

    network = network.with_observations(
        sds=settings.instrument.sds(observations, network.points.coordinates)
    )
    used = network.only(observations.used)
    visits = Visits.of(used.observations, epochs[observations.used], campaign)
    pairs = visits.pairs(used.observations, count)
    levelling = Levelling.of(used, epochs[observations.used], pairs, part(progress, 0, 0.3))
    rated = observations.are(kinds.RATE)
    determined = levelling.determined(bool(rated.any()))
    _check_determined(network, determined, observations.targets[rated])

    critical = critical_value(
        settings.significance or default_significance(observations.used.sum())
    )
    rounds = Rounds(
        network,
        observations.used,
        lambda now, active, _, step: levelling.adjust(
            now.only(observations.used), active[observations.used], step
        ),
        settings.blunders != FLAG,
        part(progress, 0.3, 0.9),
    )
    steadiness = visits.test(rounds.adjustment, rounds.reliability, critical, lambda _: progress(0))
    rounds.treat_blunders(settings.blunders, critical)
    adjustment = (
        rounds.adjustment
        if rated.any()
        else levelling.with_mean_zero(rounds.adjustment, determined)
    )

    if not settings.a_priori and adjustment.dof:
        adjustment = _with_rates_as_stated(adjustment)

    unknowns = levelling.problem.unknowns
    residuals = np.full(len(observations), np.nan)
    residuals[observations.used] = (
        levelling.design @ unknowns.gathered(adjustment.state.coordinates)
        - observations.values[observations.used]
    )
    analysis = Analysis(
        rounds.network,
        settings,
        adjustment,
        rounds.reliability,
        residuals,
        rounds.active,
        np.array(rounds.blunders, int),
        {},
        np.zeros((2, 0), int),
        critical,
        rounds.first_ratio,
        bool(np.isnan(stated.observations.sds).any()),
        warnings + rounds.warnings,
    )
    sds, columns = np.full(count, np.nan), unknowns.coordinates[determined, RATE]
    sds[determined] = np.sqrt(adjustment.cofactors.at(columns, columns).clip(0)) * analysis.sigma
    sds[observations.targets[rated & (observations.sds == 0)]] = 0
    rates = np.where(determined, analysis.coordinates[:, RATE] / levelling.scales, np.nan)
    when = np.where(determined, epochs[levelled].mean() if reference is None else reference, first)
    heights = _heights(analysis, levelling, when, determined)
    found = rates, sds / levelling.scales, heights, np.where(np.isnan(heights), np.nan, when)
    return Velocities(analysis, levelling, epochs, *found, *steadiness)


def _with_rates_as_stated(adjustment: Adjustment) -> Adjustment:
    """The sigma ratio is the levelling's. So that it leaves the errors of the known rates as they
    are, their share of the cofactors is divided by it beforehand."""
    observations, cofactors = adjustment.network.observations, adjustment.cofactors
    rows = np.flatnonzero(observations.are(kinds.RATE) & (observations.sds > 0))
    shares = cofactors.times(adjustment.design[rows].T.toarray() / observations.sds[rows])
    factor = max(adjustment.sigma_ratio or 0, 1e-100) ** -2 - 1
    left, right = np.hstack([cofactors.left, factor * shares]), np.hstack([cofactors.right, shares])
    return replace(adjustment, cofactors=replace(cofactors, left=left, right=right))


def _check_determined(network: Network, determined: Mask, rated: Indices) -> None:
    if determined.sum() > len(rated):
        return
    if not len(rated):
        message = tr(
            "No velocity can be determined: no two benchmarks are joined by levelling at two "
            "different times. Check that the campaigns use the same ids."
        )
    elif determined[network.observed[:, HEIGHT]].all():
        return
    else:
        message = tr(
            "The known rates of {points} reach no other benchmark, because none is joined to them "
            "at two different times. Give a rate for one that is, or none at all."
        )
    raise InputError(message.format(points=network.points.named(rated)))


def _heights(analysis: Analysis, levelling: Levelling, when: Floats, determined: Mask) -> Floats:
    """At the years `when`. In each piece they agree on average with the fixed heights, or else with
    all that are given; without any, its first benchmark has 0."""
    network, points = analysis.adjustment.network, analysis.network.points

    def at_their_years(by_point: Floats) -> Floats:
        return (
            by_point[:, HEIGHT]
            + np.nan_to_num(by_point[:, RATE]) * (when - levelling.middles) / levelling.scales
        )

    heights = at_their_years(analysis.coordinates)
    motion = levelling.by_point(levelling.free_motion)
    drift = np.nanmedian(
        (motion[:, RATE] / levelling.scales)[determined]
    )  # the velocity datum's own
    motion = at_their_years(motion) - drift * (when - np.nanmean(levelling.middles))
    pieces = pieces_of(len(points), network.observations.ends[:2])
    order = np.lexsort([~determined, pieces])
    leaders = order[np.searchsorted(pieces[order], pieces)]
    heights[~(np.abs(motion - motion[leaders]) < 100 * STILL)] = np.nan
    given = points.coordinates[:, HEIGHT]
    shifts = -heights[leaders]
    for chosen in (True, points.roles[:, HEIGHT] == FIXED):
        chosen = chosen & ~np.isnan(given - heights)
        number = np.bincount(pieces, chosen)[pieces]
        total = np.bincount(pieces, np.where(chosen, given - heights, 0))[pieces]
        shifts = np.where(number > 0, total / np.maximum(number, 1), shifts)
    return heights + shifts
