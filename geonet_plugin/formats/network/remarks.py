"""What a user should know of a network's tables: warnings, and notes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import compress

import numpy as np

from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.units import ARCSECOND
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.books.sights import LARGEST_SD
from geonet_plugin.formats.network.columns import (
    KIND_WORDS,
    OBSERVATION_COLUMNS,
    POINT_COLUMNS,
    ROLE_WORDS,
)
from geonet_plugin.formats.network.tables import PointTable
from geonet_plugin.formats.tables.columns import Cells, Column, unread_remarks
from geonet_plugin.formats.tables.lookalikes import twin_warnings
from geonet_plugin.formats.tables.numbers import is_number
from geonet_plugin.formats.tables.units import in_feet, lengths_in, unit_named
from geonet_plugin.formats.tables.vocabulary import looks_weighty, plain_name

DEGREE = 111e3  # metres, at most
LONG_LINE = 15e3  # metres: few sections are longer, and few are shorter than 15 m
CAMPAIGN = np.timedelta64(60, "D")  # dates within it are days of one survey


def remarks(
    network: Network,
    given: PointTable,
    points: Cells,
    observations: Cells,
    in_degrees: bool = False,
) -> tuple[list[str], list[str]]:
    """Of ids that look alike, of unread columns, of doubtful units, and of weighted control."""
    lacks_heights = not {"hi", "ht"} <= {*observations.found}
    may_be_heights = lacks_heights and bool(network.observations.trait("raised").any())
    warnings, notes = twin_warnings(network.points.ids, set(given.points.ids)), []
    for cautions, others in (
        _unread(points, POINT_COLUMNS, False),
        _unread(observations, OBSERVATION_COLUMNS, may_be_heights),
    ):
        warnings += cautions
        notes += others
    warnings += _lengths_in_metres(network, observations, DEGREE if in_degrees else 1)
    warnings += _distances_as_sds(network, observations)
    warnings += _heights_beside_feet(points, observations)
    if len(weighted := np.flatnonzero(~np.isnan(given.sds).all(axis=1))):
        message = tr("Weighted control, because they have an sd: {points}.")
        notes.append(message.format(points=given.points.named(weighted)))
    return warnings, notes


def mixed_epochs(network: Network, observations: Cells) -> list[str]:
    """A warning, where one campaign is expected."""
    used = network.observations.used[: len(observations)]
    if len(epochs := sorted({*compress(observations.texts("epoch"), used)} - {""})) < 2:
        return []
    if all(re.fullmatch(r"\d{4}-\d\d-\d\d", epoch) for epoch in epochs):
        with suppress(ValueError):
            if np.datetime64(epochs[-1]) - np.datetime64(epochs[0]) <= CAMPAIGN:
                return []
    message = tr(
        "The observations of {count} epochs ({epochs}) are taken together, as if no point had "
        "moved between them. If one may have, select one epoch, or use 'Velocities from "
        "levelling'."
    )
    return [message.format(count=len(epochs), epochs=listed(epochs, 4))]


def _lengths_in_metres(network: Network, cells: Cells, metres: float) -> list[str]:
    """Typed in metres and read as km, they make any blunder pass. Positions, in units of so many
    `metres`, can confirm a long line."""
    observations, places = network.observations, network.points.coordinates[:, :2] * metres
    straight = np.hypot(*(places[observations.targets] - places[observations.stations]).T)
    limits = np.where(straight > 0, np.maximum(100 * straight, 2e3), LONG_LINE)
    long = (observations.lengths > limits) & observations.used & np.isnan(observations.sds)
    if cells.unit("length") or not (long := long & observations.are(kinds.DH)).any():
        return []
    message = tr(
        "Levelling lengths are in km, which makes lines of {length:,.0f} km: {names}. If they are "
        "metres, their sds are 32 times too large and blunders pass. Call the column 'length (m)', "
        "or 'length (km)' if it is right."
    )
    return [
        message.format(
            length=np.median(observations.lengths[long]) / 1e3, names=network.named(long)
        )
    ]


def _distances_as_sds(network: Network, cells: Cells) -> list[str]:
    observations = network.observations
    sds = observations.sds[observations.are(kinds.DIRECTION) & (observations.sds > 0)]
    if not observations.trait("angular")[: len(cells)].all() or not len(sds):
        return []
    message = tr(
        "{source}: '{name}' is taken as the standard deviation. If it is the slope distance, "
        "call it so."
    )
    header = cells.headers[cells.found["sd"]]
    doubtful = plain_name(header) == "sd" and np.median(sds) > LARGEST_SD * ARCSECOND
    return [message.format(source=cells.source, name=header)] * bool(doubtful)


def _heights_beside_feet(points: Cells, observations: Cells) -> list[str]:
    stated = (observations.unit(name) for name in observations.found)
    if not any(in_feet(word) for unit in stated for word in (unit, *re.split(r"\W", unit))):
        return []
    bare = [
        cells.headers[cells.found[name]]
        for cells, name in ((observations, "hi"), (observations, "ht"), (points, "h"))
        if not cells.unit(name) and np.nan_to_num(cells.numbers(name)).any()
    ]
    message = tr(
        "The observations are in feet, but these columns have no unit and are taken as metres: "
        "{names}. Give the unit in their headers, or choose the unit of length."
    )
    return [message.format(names=listed(bare))] if bare else []


def _unread(
    cells: Cells, columns: Sequence[Column], any_may_matter: bool
) -> tuple[list[str], list[str]]:
    """A column may matter by its name or its cells, or as a rival of one that is read."""
    rivals = [column for column in columns if column.name in cells.found and column.name != "id"]
    lacks_sd = "station" in cells.found and "sd" not in cells.found

    def may_matter(header: str) -> bool:
        return (
            any_may_matter
            or looks_weighty(header)
            or plain_name(header) in KIND_WORDS
            or any(column.matches(header) for column in rivals)
            or _holds_settings(cells.words(header), lacks_sd)
        )

    warnings, notes = unread_remarks(cells.source, cells.unread, may_matter)
    if units := sorted(lengths_in(cells.title) - {"m", "mm", "km", *map(cells.unit, cells.found)}):
        message = tr(
            "The title of {source} speaks of {units}, but only a header gives a unit, as in "
            "'value (ft)'. Without one, lengths are in m and their sd in mm."
        )
        warnings.append(message.format(source=cells.source, units=listed(units)))
    return warnings, notes


def _holds_settings(words: set[str], numbers_too: bool) -> bool:
    """Roles or units; or fractions, which may be errors under a name that we do not know."""
    named = all(plain_name(word) in ROLE_WORDS or unit_named(word) for word in words)
    fractions = all(map(is_number, words)) and not all(map(str.isdecimal, words))
    return bool(words) and (named or (numbers_too and fractions))
