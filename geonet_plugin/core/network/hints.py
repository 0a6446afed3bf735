"""Likely slips behind a network that fails or fits badly. Each is tried before it is suggested."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Indices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.analysis import AdjustmentSettings, Analysis, analyse
from geonet_plugin.core.network.model import FREE, Network
from geonet_plugin.core.network.rounds import FLAG
from geonet_plugin.core.network.solving import parametric
from geonet_plugin.core.network.units import ANGLE_UNITS, AngleUnit
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.text import tr

BAD_FIT = 5.0  # a sigma ratio
MOST_OBSERVATIONS = 30_000


def analyse_with_hints(
    network: Network,
    settings: AdjustmentSettings,
    unit: AngleUnit,
    pairs: Indices | None = None,
    progress: Progress = silent,
) -> tuple[Analysis, list[str]]:
    """`analyse`, with the likely slip. After a failure, that is added to the error's message."""
    advice = part(progress, 0.9, 1)
    try:
        analysis = analyse(network, settings, pairs, part(progress, 0, 0.9))
    except InputError as error:
        hints = likely_slips(network, settings, unit, np.inf, advice)
        raise InputError(" ".join([str(error), *hints])) from None
    return analysis, likely_slips(network, settings, unit, analysis.first_ratio, advice)


def likely_slips(
    network: Network,
    settings: AdjustmentSettings,
    unit: AngleUnit,
    ratio: float,
    progress: Progress,
) -> list[str]:
    """The one that fits best, if far better than the sigma `ratio`; that is inf after a failure."""
    if ratio < BAD_FIT or len(network.observations) > MOST_OBSERVATIONS:
        return []
    plain = replace(settings, solver=parametric.solve, blunders=FLAG, reweight_kinds=False)
    found, variants = [], list(_variants(network, unit))
    for done, (hint, variant) in enumerate(variants):
        progress(done / len(variants))
        try:
            share = part(progress, done / len(variants), (done + 1) / len(variants))
            better = analyse(variant, plain, progress=share).adjustment.sigma_ratio
        except InputError:
            continue
        if better is not None and better < min(ratio / BAD_FIT, 3 * BAD_FIT):
            found.append((better, hint))
    return [hint.format(ratio=better) for better, hint in sorted(found)[:1]]


def _variants(network: Network, unit: AngleUnit) -> Iterator[tuple[str, Network]]:
    observations, points = network.observations, network.points
    angular = observations.trait("angular")
    for other in ANGLE_UNITS if angular.any() else ():
        if other is not unit:
            hint = tr(
                "The angles look like {unit}: read so, they fit with a sigma ratio of "
                "{{ratio:.2f}}. Check the angle unit."
            )
            values = np.where(
                angular, other.radians(unit.numbers(observations.values)), observations.values
            )
            yield hint.format(unit=other.label), network.with_observations(values=values)

    absolute = observations.trait("absolute")
    control = points.roles[:, 0] != FREE
    control[observations.targets[absolute]] = True
    if not network.observed[:, :2].any():
        return
    hint = tr(
        "East and north look swapped: with the two exchanged for {points}, the sigma ratio is "
        "{{ratio:.2f}}. Check the order of the coordinates."
    )
    singles = np.flatnonzero(control).tolist() if 1 < control.sum() <= 8 else []
    groups = [np.ones(len(points), bool), *([control] if not control.all() else [])]
    for chosen in (*groups, *(np.arange(len(points)) == one for one in singles)):
        coordinates = points.coordinates.copy()
        coordinates[chosen, :2] = coordinates[chosen, 1::-1]
        rows = absolute & chosen[observations.targets]
        values = np.where(
            rows, coordinates[observations.targets, observations.trait("axis")], observations.values
        )
        variant = network.with_points(coordinates=coordinates).with_observations(values=values)
        named = points.named(chosen & ~np.isnan(coordinates[:, 0]))
        yield hint.format(points=named.replace("{", "{{").replace("}", "}}")), variant
    if (~control & ~np.isnan(points.coordinates[:, 0])).any():
        hint = tr(
            "The approximate coordinates mislead: without them the sigma ratio is {ratio:.2f}. "
            "Correct those of the free points, or leave them empty."
        )
        coordinates = points.coordinates.copy()
        coordinates[~control, :2] = np.nan
        yield hint, network.with_points(coordinates=coordinates)
