"""Likely slips behind a network that fails or fits badly. Each is tried before it is suggested."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, Mask, as_rows
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.groups import earlier, firsts_of
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import AdjustmentSettings, Analysis, analyse
from geonet_plugin.core.network.checks import check_network
from geonet_plugin.core.network.model import FIXED, FREE, NONE, Network
from geonet_plugin.core.network.rounds import FLAG
from geonet_plugin.core.network.solving import parametric
from geonet_plugin.core.network.solving.adjustment import in_metres
from geonet_plugin.core.network.solving.equations import State, residuals
from geonet_plugin.core.network.start.values import needs_search
from geonet_plugin.core.network.units import ANGLE_UNITS, FOOT, AngleUnit
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.text import tr

BAD_FIT = 5.0  # a sigma ratio
MOST_OBSERVATIONS = 30_000
MOST_SEARCHED = 150  # observations; with more, a search for every variant's start values is slow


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
    found: list[str] = []
    limit, variants = min(ratio / BAD_FIT, 3 * BAD_FIT), list(_variants(network, unit))
    for done, (hint, variant, swapped) in enumerate(variants):
        share = part(progress, done / len(variants), (done + 1) / len(variants))
        better, solution = _fit(variant, plain, part(share, 0, 0.5))
        if better >= limit:
            continue
        if swapped and not _is_real_swap(network, variant, solution, better, plain, share):
            continue
        found, limit = [hint.format(ratio=better)], 0.99 * better  # of equals, the first holds
    return found


def _fit(
    network: Network, settings: AdjustmentSettings, progress: Progress
) -> tuple[float, Floats]:
    """The sigma ratio, inf if there is none, and the (points, 3) coordinates."""
    progress(0)
    used = network.only(network.observations.used)
    try:
        check_network(network)
        if len(used.observations) > MOST_SEARCHED and needs_search(used, part(progress, 0, 0)):
            return np.inf, network.points.coordinates
        analysis = analyse(network, settings, progress=progress)
    except InputError:
        return np.inf, network.points.coordinates
    ratio = analysis.adjustment.sigma_ratio
    return np.inf if ratio is None else ratio, analysis.coordinates


def _is_real_swap(
    network: Network,
    variant: Network,
    solution: Floats,
    ratio: float,
    settings: AdjustmentSettings,
    progress: Progress,
) -> bool:
    """A variant may fit only because it found better start values. So it must bring the given
    coordinates into line with the observations, or fit far better than the network itself does
    from the variant's `solution`: as it is, turned, or mirrored."""
    if BAD_FIT * _misclosure(variant) < _misclosure(network):
        return True
    points = network.points
    given, solved = (each[:, :2] @ np.array([1, 1j]) for each in (points.coordinates, solution))
    control = _control(network) & ~np.isnan(given + solved)
    starts = [solved, *(_laid_on(places, given, control) for places in (solved, solved.conj()))]
    for done, places in enumerate(starts):
        start = np.column_stack([as_rows(places), solution[:, 2]])
        start = np.where(points.roles == FIXED, points.coordinates, start)
        share = part(progress, 0.5 + done / 6, 0.5 + (done + 1) / 6)
        if _fit(network.with_points(coordinates=start), settings, share)[0] < BAD_FIT * max(
            ratio, 1
        ):
            return False
    return True


def _misclosure(network: Network) -> float:
    """Of the observations between points with given coordinates, in metres, all together."""
    observations = network.observations.take(network.observations.used)
    state = State.at(network.points.coordinates, observations)
    misfits = in_metres(observations, state, residuals(observations, state))
    # A centimetre more, so that rounding decides nothing.
    return float(np.nansum(np.abs(misfits) + 0.01))


def _laid_on(places: Complexes, given: Complexes, control: Mask) -> Complexes:
    """`places`, shifted, turned and scaled so that the flagged ones lie nearest to the given."""
    if not control.any():
        return places
    places, centre = places - places[control].mean(), given[control].mean()
    spread = np.vdot(places[control], places[control]).real
    factor = np.vdot(places[control], given[control] - centre) / spread if spread else 1
    return centre + factor * places


def _control(network: Network) -> Mask:
    """(points,): the fixed, datum and weighted ones."""
    control = network.points.roles[:, 0] != FREE
    control[network.observations.targets[network.observations.trait("absolute")]] = True
    return control


def _set_up_again(network: Network) -> Iterator[tuple[str, Network, bool]]:
    """With a new set wherever one is taken up again after the directions of another."""
    observations = network.observations
    rows = np.flatnonzero(observations.trait("oriented"))
    runs = np.cumsum(np.diff(observations.sets[rows], prepend=NONE) != 0) - 1
    firsts = rows[firsts_of(runs)]
    if len(again := firsts[earlier(observations.sets[firsts]) >= 0]):
        hint = tr(
            "A station looks set up twice: with a new set at each return to {points}, the sigma "
            "ratio is {{ratio:.2f}}. Give each set-up its own number in the column 'set'."
        )
        sets = observations.sets.copy()
        sets[rows] = runs
        named = _literal(network.points.named(np.unique(observations.stations[again])))
        if np.bincount(runs).min() > 1:  # a set of one direction fits whatever it reads
            yield hint.format(points=named), network.with_observations(sets=sets), False


def _literal(text: str) -> str:
    """For a hint that is formatted once more."""
    return text.replace("{", "{{").replace("}", "}}")


def _variants(network: Network, unit: AngleUnit) -> Iterator[tuple[str, Network, bool]]:
    """Each hint, the network without its slip, and whether that is a swap."""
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
            yield hint.format(unit=other.label), network.with_observations(values=values), False

    yield from _set_up_again(network)
    lengths = observations.are(kinds.DISTANCE, kinds.SLOPE)
    if lengths.any():
        hint = tr(
            "The lengths look like feet: read so, they fit with a sigma ratio of {ratio:.2f}. "
            "Choose the unit of length."
        )
        names = ("values", "instrument_heights", "target_heights")
        shorter = {name: getattr(observations, name) * FOOT for name in names}
        shorter["values"] = np.where(lengths, shorter["values"], observations.values)
        yield hint, network.with_observations(**shorter), False

    absolute, control = observations.trait("absolute"), _control(network)
    if not network.observed[:, :2].any():
        return
    hint = tr(
        "East and north look swapped: with the two exchanged for {points}, the sigma ratio is "
        "{{ratio:.2f}}. Check the order of the coordinates."
    )
    # Without a length, any two places of control fit alike.
    singles = np.flatnonzero(control).tolist() if 2 - lengths.any() < control.sum() <= 8 else []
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
        yield hint.format(points=_literal(named)), variant, True
    if (~control & ~np.isnan(points.coordinates[:, 0])).any():
        hint = tr(
            "The approximate coordinates mislead: without them the sigma ratio is {ratio:.2f}. "
            "Correct those of the free points, or leave them empty."
        )
        coordinates = points.coordinates.copy()
        coordinates[~control, :2] = np.nan
        yield hint, network.with_points(coordinates=coordinates), False
