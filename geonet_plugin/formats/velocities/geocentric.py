"""Solutions in X, Y and Z, turned into east, north and up."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.geodesy import geocentric, geographic, local_axes
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.table import Table
from geonet_plugin.formats.velocities.recognised import Recognised

ROLES = ("id", "lon", "lat", "ve", "vn", "vu", "se", "sn", "su", "corr")
RADII = 6.34e6, 6.40e6  # metres from the Earth's centre, between which a station lies
DECIMAL = r"[-+]?\d*\.\d+(?:[eEdD][-+]?\d\d?)?"
EPOCH = re.compile(r"\b(\d\d|\d{4}):(\d{3}):(\d{5})\b")
UNKNOWN = (math.nan,) * 3


@dataclass(frozen=True)
class Solution:
    """Of one station over one span of time, in metres and years."""

    line: int
    code: str
    mark: str  # what tells the monuments of one code apart
    position: Sequence[float]
    velocity: Sequence[float]
    sigmas: Sequence[float] = UNKNOWN  # of the velocity
    number: int = 0
    start: tuple[int, ...] | None = None  # as `epoch_in` gives it


def decimals(count: int) -> str:
    """A pattern of so many numbers, as one group. In fixed columns a sign may be all that parts
    two of them."""
    return rf"((?:(?:\s+|(?=-)){DECIMAL}){{{count}}})(?!\S)"


def numbers_in(text: str) -> list[float]:
    return list(map(fortran_number, re.findall(DECIMAL, text)))


def fortran_number(text: str) -> float:
    """Raises ValueError, also for what is not finite."""
    if math.isfinite(number := float(text.upper().replace("D", "E"))):
        return number
    raise ValueError(text)


def epoch_in(text: str) -> tuple[int, ...] | None:
    """The year, day and second of the first YY:DDD:SSSSS. Day 0 is before all others."""
    if not (found := EPOCH.search(text)):
        return None
    year, day, second = map(int, found.groups())
    century = 0 if year > 99 or not day else 1900 if year > 50 else 2000
    return century + year, day, second


def damaged(file: str, line: int, format: str) -> InputError:
    message = tr(
        "{file}, line {line} is not as {format} has it. Look for a missing value, or a line that "
        "was cut short."
    )
    return InputError(message.format(file=file, line=line, format=format))


def without_velocity(file: str, placed: Sequence[str], moving: Sequence[Solution]) -> list[str]:
    """A warning of the codes that have a position only. Raises if all have."""
    if not moving:
        message = tr(
            "{file} holds no velocities. A daily or weekly solution has positions only: use a "
            "cumulative one, over several years."
        )
        raise InputError(message.format(file=file))
    codes = {solution.code for solution in moving}
    still = [code for code in dict.fromkeys(placed) if code not in codes]
    message = tr("{file}: stations without a velocity, left out ({count}): {ids}.")
    return [message.format(file=file, count=len(still), ids=listed(still))] if still else []


def last_of_each(solutions: Sequence[Solution]) -> tuple[list[Solution], list[str]]:
    """By date where all of a station's have one, else by number; and a note."""
    stations = defaultdict(list)
    for solution in solutions:
        stations[solution.code, solution.mark].append(solution)

    def last(spans: list[Solution]) -> Solution:
        dated = all(span.start for span in spans)
        return max(spans, key=lambda span: (dated and span.start, span.number, span.line))

    message = tr("{rows} solutions describe {count} stations; the last of each is kept.")
    note = message.format(rows=len(solutions), count=len(stations))
    return list(map(last, stations.values())), [note] * (len(stations) < len(solutions))


def in_local_axes(
    file: str, format: str, solutions: Sequence[Solution], correlations: Floats | None = None
) -> Recognised:
    """`correlations` are those of the velocities in X, Y and Z: (solutions, 3, 3)."""
    positions, velocities, sigmas = (
        np.array([getattr(solution, name) for solution in solutions])
        for name in ("position", "velocity", "sigmas")
    )
    radii = np.linalg.norm(positions, axis=1)
    for row in np.flatnonzero((radii < RADII[0]) | (radii > RADII[1]))[:1]:
        message = tr(
            "{file}, line {line}: the position of {id} is not on the Earth. Check that X, Y and Z "
            "are geocentric, and in metres."
        )
        wrong = solutions[row]
        raise InputError(message.format(file=file, line=wrong.line, id=wrong.code))
    longitude, latitude = _places(positions)
    axes = local_axes(longitude, latitude)
    scaled = axes * sigmas[:, None, :]
    covariances = (
        scaled @ (np.eye(3) if correlations is None else correlations) @ scaled.swapaxes(1, 2)
    )
    errors = np.sqrt(covariances.diagonal(0, 1, 2).clip(0))
    level = errors[:, 0] * errors[:, 1]
    corr = (covariances[:, 0, 1] / np.where(level > 0, level, np.nan)).round(10)
    rates = np.einsum("nij,nj->ni", axes, velocities)
    numbers = np.column_stack([*np.degrees([longitude, latitude]), rates, errors, corr])
    rows = [
        (solution.line, [name, *(f"{number:.15f}" for number in row)])
        for solution, name, row in zip(solutions, _ids(solutions), numbers.tolist())
    ]
    columns = {role: at for at, role in enumerate(ROLES)}
    found = Recognised(format, Table(file, list(ROLES), rows), columns, "m")
    message = tr(
        "{file} gives no correlations between X, Y and Z, so se, sn, su and corr come from their "
        "sigmas alone. That usually makes su too small, and se and sn too large."
    )
    is_diagonal = correlations is None and not np.isnan(sigmas).all()
    return replace(found, warnings=[message.format(file=file)] * is_diagonal)


def _places(positions: Floats) -> tuple[Floats, Floats]:
    """Longitude and latitude. `geographic` is exact only once the height is taken off."""
    rough = geographic(positions)
    up = local_axes(*rough)[:, 2]
    heights = np.einsum("ni,ni->n", positions - geocentric(*rough), up)
    return geographic(positions - heights[:, None] * up)


def _ids(solutions: Sequence[Solution]) -> list[str]:
    uses = Counter(solution.code for solution in solutions)
    return [f"{s.code}_{s.mark}" if uses[s.code] > 1 and s.mark else s.code for s in solutions]
