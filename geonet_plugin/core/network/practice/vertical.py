"""Sights that give a height and no bearing: plumb ones, and trigonometric levelling."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import DATUM, NONE, Network, Observations
from geonet_plugin.core.network.practice.pointings import read_with, values_at
from geonet_plugin.core.network.reduction import EARTH_RADIUS, REFRACTION
from geonet_plugin.core.network.start.heights import partners
from geonet_plugin.core.network.start.values import start_values
from geonet_plugin.core.network.units import ARCSECOND, MM
from geonet_plugin.core.network.weights import Instrument
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import tr

# A sight is plumb within either of these: its bearing is then mostly noise.
PLUMB_ANGLE, PLUMB_OFFSET = 10 * ARCSECOND, 1 * MM


def with_plumb_vectors(network: Network, instrument: Instrument) -> tuple[Network, list[str]]:
    """A plumb sight has no derivatives as angles, so it becomes a vector without east and north."""
    observations = network.observations
    leaning = np.abs(np.sin(observations.values))
    if not (observations.are(kinds.ZENITH) & (leaning < 0.01)).any():
        return network, []
    slopes = _beside(observations, kinds.ZENITH, kinds.SLOPE)
    lengths = values_at(observations, slopes)
    plumb = (leaning < PLUMB_ANGLE) | ((leaning < 0.01) & (leaning * lengths < PLUMB_OFFSET))
    plumb &= observations.are(kinds.ZENITH) & observations.used
    if not plumb.any():
        return network, []
    sds = instrument.sds(observations, np.full((len(network.points), 3), np.nan))
    centring = np.hypot(instrument.centring, instrument.of_target)
    across = np.hypot(np.hypot(sds, leaning) * lengths, centring)
    across = np.where(np.isnan(across), np.hypot(instrument.distance_a, centring), across)

    zeniths = _beside(observations, kinds.SLOPE, kinds.ZENITH)
    upright = np.append(plumb, False)[zeniths]
    rises = observations.values * np.sign(np.cos(values_at(observations, zeniths)))
    aimless = np.append(plumb, False)[_beside(observations, kinds.DIRECTION, kinds.ZENITH)]
    rises_sds = np.hypot(sds, instrument.heights * 2**0.5 * np.isnan(observations.sds))
    changed = _as_kind(observations, upright, kinds.VECTORS[2], rises, rises_sds)
    changed = _as_kind(changed, plumb, kinds.VECTORS[0], 0 * across, across)
    north = replace(changed.take(plumb), kinds=np.full(plumb.sum(), kinds.VECTORS[1].code))
    changed = replace(changed, used=changed.used & ~aimless)
    message = tr("Plumb sights, each taken as a vector straight up or down: {names}.")
    return (
        replace(network, observations=Observations.joined(changed, north)),
        [message.format(names=network.named(plumb))],
    )


def with_levelled_sights(
    network: Network, instrument: Instrument, refraction: float | None, progress: Progress
) -> tuple[Network, list[str]]:
    """Where the points have no position, a zenith angle and its distance become a height
    difference. Without a `refraction` coefficient the Earth is flat."""
    observations = network.observations
    placeless = _only_levelled(network, progress)
    if not placeless.any():
        return network, []
    touching = placeless[observations.ends[:2]].any(axis=0) & observations.used
    slopes, levels = (
        _beside(observations, kinds.ZENITH, kind) for kind in (kinds.SLOPE, kinds.DISTANCE)
    )
    ranges = np.where(slopes != NONE, slopes, levels)
    chosen = touching & (ranges != NONE)
    if not chosen.any():
        return network, []
    sds = instrument.sds(observations, np.full((len(network.points), 3), np.nan))
    cosine, sine = np.cos(observations.values), np.abs(np.sin(observations.values)).clip(1e-9)
    per_range = np.where(slopes != NONE, 1, 1 / sine)
    lengths = values_at(observations, ranges) * per_range
    by_zenith = lengths * np.where(slopes != NONE, sine, 1 / sine) * sds
    errors = np.hypot(by_zenith, cosine * per_range * sds[ranges])
    errors = np.hypot(errors, instrument.heights * 2**0.5 * np.isnan(observations.sds))
    bulges = (lengths * sine) ** 2 / (2 * EARTH_RADIUS)
    rises = lengths * cosine + (0 if refraction is None else (1 - refraction) * bulges)

    changed = _as_kind(observations, chosen, kinds.DH, rises, errors)
    spent = touching & observations.are(kinds.SLOPE, kinds.DISTANCE)
    message = tr(
        "Trigonometric levelling: {points} get heights only. Each zenith angle and its distance "
        "are taken as one height difference."
    )
    warnings = [message.format(points=network.points.named(placeless))]
    missed = np.where(chosen, (1 - REFRACTION) * bulges, 0)
    if refraction is None and (missed > errors).any():
        warnings.append(curvature_warning(network, int(missed.argmax()), missed.max()))
    return replace(network, observations=replace(changed, used=changed.used & ~spent)), warnings


def curvature_warning(network: Network, row: int, metres: float) -> str:
    message = tr(
        "The Earth is taken as flat, which is wrong by {size:,.1f} mm in height for the "
        "{observation}. Unless the values are reduced already, allow for curvature and refraction."
    )
    return message.format(size=metres / MM, observation=network.describe(row))


def _only_levelled(network: Network, progress: Progress) -> Mask:
    """(points,): at the end of a zenith angle and of no bearing, and without a place to be had."""
    observations, points = network.observations, network.points
    ends, sighted = observations.ends, np.zeros(len(points), bool)
    sighted[ends[:, observations.are(kinds.ZENITH) & observations.used]] = True
    placing = (*kinds.BEARINGS, *kinds.VECTORS[:2], *kinds.COORDINATES[:2], kinds.OFFSET)
    sighted[ends[:, observations.are(*placing) & observations.used]] = False
    if not sighted.any():
        return sighted
    used, given = network.only(observations.used), ~np.isnan(points.coordinates[:, 0])
    oriented = used.observations.are(*placing).any()
    if not (oriented or given.sum() > 1 or (points.roles[:, 0] == DATUM).any()):
        return sighted
    # Two lengths leave a point two places, and one leaves it none.
    return sighted & np.isnan(start_values(used, progress, lenient=True)[:, 0])


def _beside(observations: Observations, one: kinds.Kind, other: kinds.Kind) -> Indices:
    """For each used row of one kind, a used one of the other: of its pointing, or of its sight."""
    rows, found = np.flatnonzero(observations.used), np.full(len(observations), NONE)
    used = observations.take(rows)
    own = read_with(used, one, other)
    own = np.where(own != NONE, own, partners(used, one, other, observations.ends.max() + 1))
    found[rows] = np.append(rows, NONE)[own]
    return found


def _as_kind(
    observations: Observations, chosen: Mask, kind: kinds.Kind, values: Floats, sds: Floats
) -> Observations:
    """A rise between instrument and target becomes one between their marks."""
    offsets = (observations.instrument_heights - observations.target_heights) * (kind.axis == 2)
    return replace(
        observations,
        kinds=np.where(chosen, kind.code, observations.kinds),
        values=np.where(chosen, values + offsets, observations.values),
        sds=np.where(chosen, sds, observations.sds),
        instrument_heights=np.where(chosen, 0, observations.instrument_heights),
        target_heights=np.where(chosen, 0, observations.target_heights),
    )
