"""Which kind of field the settings and the number of stations call for, and its fit."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Union

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.movement.adaptive.many import fit_many
from geonet_plugin.core.movement.adaptive.scoring import EVIDENCE
from geonet_plugin.core.movement.adaptive.stack import Stack, fit_views, stacked
from geonet_plugin.core.movement.fitting.classical import GROSS, fit_classical, lone
from geonet_plugin.core.movement.fitting.likelihood import Candidate
from geonet_plugin.core.movement.fitting.outliers import (
    SUPPRESS,
    extra_noise,
    spikes,
)
from geonet_plugin.core.movement.fitting.screening import check_network, is_local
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
LEAST_TILED = 300  # fewer would make one tile, whatever is asked for


@dataclass(frozen=True)
class Fitted:
    """A field that can be mapped, before its stations are checked."""

    settings: FitSettings
    field: AnyField
    candidates: list[Candidate]  # of the classical fit, the chosen one first
    gain: float | None = None  # of the adaptive model's log evidence over the classical, if tried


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
    if not settings.may_adapt:
        return Fitted(settings, Field(system), candidates)
    field, gain = _adapted(Field(system), settings, part(progress, share, 1))
    return Fitted(settings, field, candidates, gain)


def is_approximate(stations: Stations, settings: FitSettings) -> bool:
    """Whether a method for large sets is used. Raises where the one asked for cannot serve."""
    local = is_local(stations, settings.local)
    if not settings.may_adapt or settings.local is False or stations.shared is not None:
        return local
    return len(stations) > (LEAST_TILED if local else MOST_STACKED)


def _adapted(
    classical: Field, settings: FitSettings, progress: Progress
) -> tuple[Field | Stack, float]:
    """The stack if it gains enough, and that gain. Its fit sees features at their full weight."""
    problem = classical.problem
    problem = replace(problem, extra_noise=problem.extra_noise * lone(classical, 0))
    covariances, gain = fit_views(problem, classical.covariance, part(progress, 0, 0.9))
    if gain <= EVIDENCE:
        return classical, gain
    limit = settings.outlier_z if settings.downweight else None
    return stacked(classical.system, problem, covariances, limit, part(progress, 0.9, 1)), gain


def _in_boxes(whole: CollocationProblem, settings: FitSettings, progress: Progress) -> Fitted:
    def suppress(box: CollocationSystem) -> Floats:
        return extra_noise(box, settings.outlier_z, SUPPRESS, silent)

    sample = whole.take(fitting_sample(whole.stations))
    system, candidates = fit_classical(sample, settings, part(progress, 0, 0.5))
    outliers = suppress if settings.downweight else None
    return Fitted(settings, LocalField(whole, system, outliers, part(progress, 0.5, 1)), candidates)


def _in_tiles(whole: CollocationProblem, settings: FitSettings, progress: Progress) -> Fitted:
    limit, share = settings.outlier_z, 0.3 if settings.downweight else 1
    if settings.downweight:
        extra, features = spikes(whole, GROSS * limit, part(progress, 0, 0))
        whole = replace(whole, extra_noise=extra)
    found = fit_many(whole, settings.fixed, part(progress, 0, share))
    field = TiledField(whole, found.system, found.used)
    if settings.downweight:
        suppress = partial(extra_noise, limit=limit, power=SUPPRESS, progress=silent)
        extra = field.extra_noise(suppress, part(progress, share, 1))
        field = TiledField(replace(whole, extra_noise=extra * ~features), found.system, found.used)
    return Fitted(settings, field, found.candidates, found.gain)
