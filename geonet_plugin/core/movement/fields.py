"""Which kind of field the settings and the number of stations call for, and its fit."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Union

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.movement.adaptive.many import fit_many
from geonet_plugin.core.movement.adaptive.nested import Nested
from geonet_plugin.core.movement.adaptive.scoring import EVIDENCE
from geonet_plugin.core.movement.adaptive.stack import Stack, fit_views
from geonet_plugin.core.movement.fitting.classical import GROSS, fit_classical, lone, plain_blunders
from geonet_plugin.core.movement.fitting.likelihood import Candidate
from geonet_plugin.core.movement.fitting.outliers import SEVERAL, SUPPRESS, extra_noise
from geonet_plugin.core.movement.fitting.screening import check_network, is_local
from geonet_plugin.core.movement.fitting.spikes import Spikes
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.predicting.local import LocalField, fitting_sample
from geonet_plugin.core.movement.predicting.tiles import TiledField
from geonet_plugin.core.movement.settings import FitSettings
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.movement.trend import Trend
from geonet_plugin.core.progress import Progress, part, silent

AnyField = Union[Field, Stack, LocalField, TiledField]

MOST_STACKED = 1500  # stations; more go into tiles, unless the exact method is asked for
GROSSER = 8.0  # times the outlier limit; below it, a lone station may be a feature
MOST_COMPARED = 10_000  # stations whose tiles are also solved with the classical covariance
FAR_BETTER = 0.8  # its share of the RMSE, at which it is kept whatever the likelihood says
LEAST_TILED = 300  # fewer would make one tile, whatever is asked for


@dataclass(frozen=True)
class Fitted:
    """A field that can be mapped, before its stations are checked."""

    settings: FitSettings
    field: AnyField
    candidates: list[Candidate]  # of the classical fit, the chosen one first
    gain: float | None = None  # of the adaptive model's log evidence over the classical, if tried
    least_z: Floats | None = None  # (stations,) of gross errors, which may hide in their roughness


def fit_field(stations: Stations, settings: FitSettings, progress: Progress = silent) -> Fitted:
    """Fit what the settings leave open."""
    progress(0)
    check_network(stations, settings.trend, settings.fixed)
    whole = CollocationProblem(
        stations,
        Trend.through(stations.positions, settings.trend),
        np.zeros(len(stations)),
        Horizon.of(stations.positions),
        settings.barriers,
        settings.datum if stations.sources.any() else None,
    )
    if is_approximate(stations, settings):
        return (_in_tiles if settings.may_adapt else _in_boxes)(whole, settings, progress)
    share = 0.5 if settings.may_adapt else 1
    system, candidates = fit_classical(whole, settings, part(progress, 0, share))
    if settings.may_adapt:
        return _stacked(Field(system), candidates, settings, part(progress, share, 1))
    return Fitted(settings, Field(system), candidates)


def is_approximate(stations: Stations, settings: FitSettings) -> bool:
    """Whether a method for large sets is used. Raises where the one asked for cannot serve."""
    local = is_local(stations, settings.local)
    if not settings.may_adapt or settings.local is False or stations.shared is not None:
        return local
    return len(stations) > (LEAST_TILED if local else MOST_STACKED)


def _in_boxes(whole: CollocationProblem, settings: FitSettings, progress: Progress) -> Fitted:
    def suppress(box: CollocationSystem) -> Floats:
        return extra_noise(box, settings.outlier_z, SUPPRESS, silent)

    sample = whole.take(fitting_sample(whole.stations))
    system, candidates = fit_classical(sample, settings, part(progress, 0, 0.5))
    outliers = suppress if settings.downweight else None
    return Fitted(settings, LocalField(whole, system, outliers, part(progress, 0.5, 1)), candidates)


def _stacked(
    classical: Field, candidates: list[Candidate], settings: FitSettings, progress: Progress
) -> Fitted:
    """The stack, if it gains enough. Its fit sees features at their full weight."""
    problem, limit = classical.problem, settings.outlier_z
    alone = lone(classical, 0)
    spikes = Spikes.of(problem.stations, part(progress, 0, 0))
    agreed = (problem.extra_noise > 0) & (~alone | spikes.agreed)
    alone &= ~agreed
    problem = replace(problem, extra_noise=problem.extra_noise * alone)
    covariances, gain = fit_views(problem, classical.covariance, part(progress, 0, 0.9))
    kept = Fitted(settings, classical, candidates, gain)
    if gain <= EVIDENCE:
        return kept
    misses = np.abs(classical.system.noise * classical.system.weights)
    if (spikes.features(limit) & (misses > np.abs(spikes.residuals) / 2)).sum() >= SEVERAL:
        covariances = covariances[1:]  # it takes a feature for noise, and is sure of that
    # Every member misses a gross error alike, which would even out their shares.
    judges = ~(alone | spikes.lone(GROSSER * limit))
    stack = Stack.of(classical.system, problem, covariances, judges, part(progress, 0.9, 0.95))
    if not isinstance(stack.members[-1].covariance, Nested):
        return kept
    if settings.downweight:
        return replace(kept, field=stack.downweighted(limit, agreed, part(progress, 0.95, 1)))
    return replace(kept, field=stack, least_z=plain_blunders(classical, limit))


def _in_tiles(whole: CollocationProblem, settings: FitSettings, progress: Progress) -> Fitted:
    """Here a lone gross error always counts as noise: with one covariance and no second view, it
    would pass for a sharp and certain feature."""
    limit, share = settings.outlier_z, 0.3 if settings.downweight else 0.9
    spikes = Spikes.of(whole.stations, part(progress, 0, 0.05))
    whole = replace(whole, extra_noise=spikes.lone(GROSS * limit) * (10 * spikes.residuals) ** 2)
    features = spikes.features(GROSS * limit)
    found = fit_many(whole, settings.fixed, features, part(progress, 0.05, share))
    field = TiledField(whole, found.system, found.used, found.hidden)
    rest = part(progress, share, 1)
    if found.used is not found.system.covariance and len(whole.stations) <= MOST_COMPARED:
        classical = TiledField(whole, found.system, found.system.covariance)
        better = _rmse(classical, part(rest, 0, 0)) < FAR_BETTER * _rmse(field, part(rest, 0, 0))
        field = classical if better else field
    if settings.downweight:
        suppress = partial(extra_noise, limit=limit, power=SUPPRESS, progress=silent)
        extra = field.extra_noise(suppress, rest) * ~spikes.agreed
    else:  # a station far from its neighbours may rightly differ from them
        extra = whole.extra_noise.copy()
        rows = np.flatnonzero(extra)
        extra[rows] *= np.abs(field.scores(rows, rest)) > limit
    if not np.array_equal(extra, whole.extra_noise):
        field = TiledField(
            replace(whole, extra_noise=extra), found.system, field.used, field.hidden
        )
    return Fitted(settings, field, found.candidates, found.gain)


def _rmse(field: TiledField, progress: Progress) -> float:
    field.check(progress)
    return float(np.sqrt(np.mean(field.leave_one_out()[0][field.problem.extra_noise == 0] ** 2)))
