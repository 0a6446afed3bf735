"""Which rows can be used, and whether a field can be made from them. Quick, so it runs first."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Texts
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.geodesy import geocentric
from geonet_plugin.core.movement.covariance import Fixed
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.trend import TREND_NAMES, Trend, term_count
from geonet_plugin.core.neighbours import far_from_the_rest
from geonet_plugin.core.scipy_modules import spatial
from geonet_plugin.core.text import listed, tr

MAX_STATIONS = 2_000_000
MOST_EXACT = 6000  # stations: a matrix of them takes 288 MB, and a fit holds several
LEAST_FREEDOM = 4  # one for each covariance parameter
SAME_PLACE = 1e-3  # metres
LARGEST_VALUE = 1e15  # past it lie only the fill values that stand for "no data"


@dataclass(frozen=True)
class Screened:
    stations: Stations  # the rows that are used
    status: Texts  # for every input row: used, no position, no value, repeat or stray
    warnings: list[str]

    @property
    def used(self) -> Mask:
        """(input rows,): which of them are among the stations."""
        return self.status == "used"


def screen(rows: Stations, keep_strays: bool = False) -> Screened:
    """Set aside the rows that cannot be used, and say why. NaN marks what is missing."""
    status = np.full(len(rows), "used", dtype=object)
    warnings = []

    def set_aside(chosen: Indices, reason: str, message: str) -> Indices:
        if len(chosen):
            status[chosen] = reason
            warnings.append(message.format(count=len(chosen), ids=listed(rows.ids[chosen])))
        return np.flatnonzero(status == "used")

    used = set_aside(
        np.flatnonzero(~np.isfinite(rows.positions).all(axis=1)),
        "no position",
        tr("Stations without a position, left out ({count}): {ids}."),
    )
    used = set_aside(
        used[np.isnan(rows.values[used])],
        "no value",
        tr("Stations without a value, left out ({count}): {ids}."),
    )
    check_numbers(rows.take(used))
    used = set_aside(
        used[_repeats(rows.take(used))],
        "repeat",
        tr("Rows that repeat another's position, value and sigma, counted once ({count}): {ids}."),
    )
    if not keep_strays:
        used = set_aside(
            used[_strays(rows.take(used))],
            "stray",
            tr(
                "Stray stations far from the rest, left out ({count}): {ids}. Check their "
                "coordinates; if they are right, switch on 'Keep stray stations' (KEEP_STRAYS)."
            ),
        )
    return Screened(_with_sigmas(rows.take(used), warnings), status, warnings)


def check_numbers(stations: Stations) -> None:
    """Raise for a fill value or a negative sigma."""
    huge = (np.abs(stations.values) > LARGEST_VALUE) | (stations.sigmas > LARGEST_VALUE)
    if huge.any():
        message = tr(
            "The value or sigma of {ids} is too large to be a measurement. "
            "If it stands for 'no data', set it to NULL."
        )
        raise InputError(message.format(ids=listed(stations.ids[huge])))
    negative = stations.sigmas < 0
    if negative.any():
        message = tr(
            "The sigma of {ids} is negative, which a standard deviation cannot be. Check the "
            "choice of field; set unknown sigmas to NULL."
        )
        raise InputError(message.format(ids=listed(stations.ids[negative])))


def _repeats(stations: Stations) -> Mask:
    """A copied row is no second measurement: it would pass for proof that there is no noise."""
    places = (stations.positions / SAME_PLACE).round()
    table = np.column_stack(
        [places, stations.values, np.nan_to_num(stations.sigmas, nan=-1), stations.sources]
    )
    repeated = np.ones(len(stations), bool)
    if len(stations):
        repeated[np.unique(table + 0.0, axis=0, return_index=True)[1]] = False
    return repeated


def _strays(stations: Stations) -> Mask:
    """The few stations that lie farther from the network than it is wide, or alone at 0°, 0°."""
    count = len(stations)
    if count <= 2 * LEAST_FREEDOM:
        return np.zeros(count, bool)
    at_zero = np.linalg.norm(stations.positions - geocentric(0.0, 0.0), axis=1) < SAME_PLACE
    strays = far_from_the_rest(stations.positions)
    if 0 < at_zero.sum() < count - 2:
        others = stations.take(~at_zero)
        if others.distance_from(stations.positions[at_zero])[0] > 5 * np.percentile(
            others.gaps, 90
        ):
            strays |= at_zero
    return strays


def _with_sigmas(stations: Stations, warnings: list[str]) -> Stations:
    missing, stated = np.isnan(stations.sigmas), stations.sigmas > 0
    typical = float(np.median(stations.sigmas[stated])) if stated.any() else 0.0
    zero = stations.sigmas == 0
    if typical and missing.any():
        message = tr("Stations without a sigma, given the median of {sigma:.3g} ({count}): {ids}.")
        ids = listed(stations.ids[missing])
        warnings.append(message.format(sigma=typical, count=missing.sum(), ids=ids))
    if typical and zero.any() and stations.shared is None:
        message = tr(
            "Stations with sigma 0, whose only noise is the nugget ({count}): {ids}. "
            "If 0 means 'unknown', set it to NULL."
        )
        warnings.append(message.format(count=zero.sum(), ids=listed(stations.ids[zero])))
    return replace(stations, sigmas=np.where(missing, typical, stations.sigmas))


def is_local(stations: Stations, wish: bool | None) -> bool:
    """Whether the local method is used."""
    local = len(stations) > MOST_EXACT if wish is None else wish
    if len(stations) > MOST_EXACT and not local:
        message = tr(
            "There are {count} stations, and the exact method takes at most {most}. Use the local "
            "one."
        )
        raise InputError(message.format(count=len(stations), most=MOST_EXACT))
    if local and stations.shared is not None:
        message = tr(
            "A full covariance needs the exact method, which takes at most {most} stations. Choose "
            "that method, select fewer, or leave the covariance file out."
        )
        raise InputError(message.format(most=MOST_EXACT))
    return local


def check_network(stations: Stations, degree: int, fixed: Fixed) -> None:
    """Raise unless a field with this trend can be estimated from the stations."""
    check_count(stations, MAX_STATIONS)
    places = len(distinct_places(stations))
    least = term_count(degree) + LEAST_FREEDOM
    if places < least:
        message = tr(
            "Too few stations: {count} distinct places have a value, and the trend '{trend}' needs "
            "{least}. Add stations, check the value field, or choose a simpler trend."
        )
        raise InputError(message.format(count=places, trend=TREND_NAMES[degree], least=least))
    if np.ptp(stations.values) <= 1e-12 * np.abs(stations.values).max():
        message = tr(
            "The field is constant: every station has the value {value:g}, so there is nothing to "
            "map. Check the choice of the value field."
        )
        raise InputError(message.format(value=stations.values[0]))
    check_layout(stations, Trend.through(stations.positions, degree))
    if fixed.nugget == 0:
        _check_exact_pairs(stations.take((stations.sigmas == 0) | (fixed.sigma_scale == 0)))


def check_count(stations: Stations, most: int) -> None:
    if len(stations) > most:
        message = tr(
            "There are {count} stations, and collocation takes at most {most}. "
            "Select a region, or thin the points."
        )
        raise InputError(message.format(count=len(stations), most=most))


def distinct_places(stations: Stations) -> Floats:
    """(places, 3) in metres."""
    return np.unique((stations.positions / SAME_PLACE).round() + 0.0, axis=0) * SAME_PLACE


def check_layout(stations: Stations, trend: Trend) -> None:
    """Raise for stations on one line, or on a curve that leaves the trend open."""
    along, across = trend.coordinates(stations.positions)
    # A line that is straight on a map bends gently on the ground.
    bend = np.vander(along, 3)
    off_line = across - bend @ np.linalg.lstsq(bend, across, rcond=None)[0]
    if off_line.std() < 1e-3 and across.std() < 0.1:
        raise InputError(
            tr(
                "The stations are collinear: they lie along one line, and say nothing of the "
                "field on either side. Add stations off the line, or check their coordinates."
            )
        )
    if np.linalg.cond(trend.design(stations.positions)) > 1e5:
        message = tr(
            "The stations lie on one curve or on two lines, which leaves the trend '{trend}' "
            "undetermined. Choose a simpler trend."
        )
        raise InputError(message.format(trend=TREND_NAMES[trend.degree]))


def _check_exact_pairs(exact: Stations) -> None:
    pairs = spatial.cKDTree(exact.positions).query_pairs(SAME_PLACE, output_type="ndarray")
    differing = pairs[exact.values[pairs[:, 0]] != exact.values[pairs[:, 1]]]
    if len(differing):
        message = tr(
            "Stations {ids} share a position but differ in value, and with a nugget of 0 neither "
            "has any noise. Leave the nugget empty so that it is fitted."
        )
        raise InputError(message.format(ids=listed(exact.ids[differing[0]])))
