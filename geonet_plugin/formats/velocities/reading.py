"""Station velocity files. Format, columns and units are found; what cannot be known is asked."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np

from geonet_plugin.core.arrays import Floats, Texts
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.geodesy import wrap_degrees
from geonet_plugin.core.progress import Progress, silent
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables import units, vocabulary
from geonet_plugin.formats.tables.angles import degrees_towards
from geonet_plugin.formats.tables.asides import left_out
from geonet_plugin.formats.tables.columns import unread_remarks
from geonet_plugin.formats.tables.lookalikes import twin_warnings
from geonet_plugin.formats.tables.table import Table, numbered, read_table
from geonet_plugin.formats.tables.text import UNDECODED, read_lines
from geonet_plugin.formats.velocities import radar
from geonet_plugin.formats.velocities.bernese import read_bernese
from geonet_plugin.formats.velocities.columns import role_of, roles_in, sign_of
from geonet_plugin.formats.velocities.files import lines_in
from geonet_plugin.formats.velocities.layouts import recognise
from geonet_plugin.formats.velocities.psvelo import read_psvelo
from geonet_plugin.formats.velocities.recognised import Recognised
from geonet_plugin.formats.velocities.sinex import read_sinex
from geonet_plugin.formats.velocities.ssc import read_ssc
from geonet_plugin.formats.velocities.units import RateUnits

RATES = ("vu", "su", "ve", "vn", "se", "sn")
SLANT = ("v_los", "s_los")
PARAMETERS = {  # by which a user names the column of each role
    "id": "ID_COLUMN",
    "x": "EAST_COLUMN",
    "y": "NORTH_COLUMN",
    **{rate: f"{rate.upper()}_COLUMN" for rate in (*RATES, "corr", *SLANT)},
}
UPWARD = r"v?(z|h|u|up|w|d|down)|(vel(ocity)?|rate)[zh]|[zh](vel(ocity)?|rate)|.*(vert|subsid).*"
PAIRS = ({"lon", "lat"}, {"east", "north"})
FILL_VALUES = (999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999)


@dataclass(frozen=True)
class Choices:
    """The user's answers to what a file leaves open."""

    coordinates: Path | None = None
    unit: str = ""  # a key of units.RATES
    columns: Mapping[str, str] = field(default_factory=dict)  # role: header or number
    geographic: bool | None = None  # whether the CRS that the user gave is
    encoding: str = ""
    lines_of: Callable[[Path, str], list[str]] = read_lines  # from a path and an encoding
    is_geographic: Callable[[str], bool | None] = lambda crs: None  # of a CRS that a file names
    progress: Progress = silent

    def read(self, path: Path) -> tuple[str, list[str]]:
        """The file's name and its lines."""
        return lines_in(path, self.encoding, self.lines_of, self.progress, bool(self.columns))


@dataclass(frozen=True)
class StationVelocities:
    """Columns with a row for each station, and NaN for what is unknown.

    x, y: longitude from -180 to 180 and latitude, in degrees; or easting and northing.
    rates: vu, ve, vn (up, east, north) and their standard deviations su, se, sn, in mm/yr.
        Where the file has it, also corr, the correlation of east and north. For radar also v_los
        and s_los along the line of sight, and its unit vector los_e, los_n, los_u.
    notes, warnings: how the file was understood, and what is in doubt.
    crs: where the file names one and the user has not, or where its format has one.
    frame: the reference frame, where the file names it.
    """

    ids: list[str] = field(repr=False)
    x: Floats = field(repr=False)
    y: Floats = field(repr=False)
    rates: dict[str, Floats] = field(repr=False)
    notes: list[str]
    warnings: list[str]
    crs: str = ""
    frame: str = ""


def read_velocities(path: Path, choices: Choices | None = None) -> StationVelocities:
    choices = choices or Choices()
    file, lines = choices.read(path)
    if found := _geocentric(path, file, lines, choices):
        return _Reader(found, replace(choices, coordinates=None)).read()
    found = recognise(file, lines)
    if found and "vu" in choices.columns:
        found = replace(found, warnings=[])
    if not found and choices.columns.keys() <= {"id", "corr"}:
        found = read_psvelo(file, lines)
    return _Reader(found or _any_table(file, lines, choices.columns), choices).read()


def fill_warnings(ids: Texts, columns: list[Floats]) -> list[str]:
    filled = np.any(np.isin(np.abs(columns), FILL_VALUES), axis=0)
    message = tr("{ids}: a value such as 999 may stand for 'no data'. If so, empty it.")
    return [message.format(ids=listed(ids[filled]))] if filled.any() else []


def _geocentric(path: Path, file: str, lines: list[str], choices: Choices) -> Recognised | None:
    found = (
        read_sinex(file, lines, choices.progress)
        or read_ssc(file, lines)
        or read_bernese(path, lines, choices.coordinates, lambda other: choices.read(other)[1])
    )
    if found and choices.columns:
        message = tr("{file} is read as {format}, which has no columns to choose. Clear {names}.")
        names = listed(PARAMETERS[role] for role in choices.columns)
        raise InputError(message.format(file=file, format=found.name, names=names))
    return found


def _any_table(file: str, lines: list[str], names: Mapping[str, str]) -> Recognised:
    table = read_table(file, lines, role_of)
    columns = roles_in(file, table.headers, names)
    if table.headers[-4:] == ["x", "y", "WKT", "crs"]:  # as we write a turned CRS
        columns |= {"x": table.find("x"), "y": table.find("y")}
    named = {role: table.find(name) for role, name in names.items()}
    return radar.with_radar(Recognised(tr("a table"), table, columns), named)


class _Reader:
    def __init__(self, found: Recognised, choices: Choices) -> None:
        self.found, self.choices = found, choices
        self.table, self.unit, self.crs = found.table, found.unit, ""
        read_as = tr("{file} is read as {format}.").format(file=self.table.file, format=found.name)
        self.notes, self.warnings = [read_as, *found.notes], list(found.warnings)
        named = {role: self.table.find(name) for role, name in choices.columns.items()}
        self.columns = {r: c for r, c in found.columns.items() if c not in named.values()} | named
        if not self.unit and "unit" not in self.columns:
            self._find_units_by_cells()
        sigma, rates = self.columns.pop("s", None), self.columns.keys() & {*RATES, *SLANT}
        if sigma is not None and rates in ({"vu"}, {"v_los"}):  # it can be of no other
            self.columns[radar.SIGMAS[rates.pop()]] = sigma
        # Elsewhere these headers mean a coherence, a correction, or the direction of a motion.
        if not {"ve", "vn"} <= self.columns.keys() and "corr" not in named:
            self.columns.pop("corr", None)
        for role in () if "v_los" in self.columns else ("s_los", "incidence", "heading"):
            self.columns.pop(role, None)

    def read(self) -> StationVelocities:
        self.warnings += left_out(self.table.file, self.table.commented_out, self.table.totals)
        if "epoch" in self.columns:
            self._keep_latest()
        ids = self._ids()
        rates = self._rates(ids) | self._correlations() | self._sights()
        if self.found.name == radar.EGMS:
            rates, notes = radar.without_zero_sigmas(rates)
            self.notes += notes
        self.choices.progress(0.8)
        x, y = self._positions(ids)
        self._tell_unread()
        return StationVelocities(
            ids.tolist(), x, y, rates, self.notes, self.warnings, self.crs, self.found.frame
        )

    def _find_units_by_cells(self) -> None:
        """A column that holds only units of rate is that of the units, whatever its header."""
        for at in range(len(self.table.headers)):
            if at not in self.columns.values():
                texts = set(self.table.texts(at)) - {""}
                if texts and all(map(_names_a_rate, texts)):
                    self.columns["unit"] = at

    @property
    def _unread(self) -> list[str]:
        headers = [] if self.unit else self.table.headers
        return [
            name
            for at, name in enumerate(headers)
            if at not in self.columns.values() and name not in ("", "WKT")
        ]

    def _tell_unread(self) -> None:
        warnings, notes = unread_remarks(self.table.file, self._unread, _may_matter)
        self.warnings += warnings
        self.notes += notes

    def _keep_latest(self) -> None:
        """PBO repeats a station's velocity for every span between two breaks in its position."""
        station, epoch = self.columns["id"], self.columns["epoch"]
        by_epoch = sorted(self.table.rows, key=lambda row: row[1][epoch])
        latest = sorted({row[1][station]: row for row in by_epoch}.values())
        message = tr("{rows} rows describe {count} stations; the latest row of each is kept.")
        self.notes.append(message.format(rows=len(by_epoch), count=len(latest)))
        self.table = replace(self.table, rows=latest)

    def _ids(self) -> Texts:
        if "id" not in self.columns:
            self.notes.append(tr("No column of ids was found, so line numbers serve as ids."))
            return np.array(self.table.lines).astype(str)
        ids = self.table.ids(self.columns["id"])
        for line, text in zip(self.table.lines, ids):
            if UNDECODED in text:
                message = tr(
                    "{file}, line {line}: the id '{id}' is not in the expected encoding. Set "
                    "'Encoding' (ENCODING), for example to windows-1250 or windows-1251."
                )
                raise InputError(message.format(file=self.table.file, line=line, id=text))
        return np.array(ids)

    def _rates(self, ids: Texts) -> dict[str, Floats]:
        expected = self._expected()
        stated = {r: self._numbers(r) for r in (*RATES, *SLANT) if r in self.columns}
        self.warnings += fill_warnings(ids, list(stated.values()))
        for role in expected:
            if role not in stated:
                message = tr(
                    "No column for '{role}' was found. If there is one, name it in {name}."
                )
                self.warnings.append(message.format(role=role, name=PARAMETERS[role]))
        factors = self._factors(stated)
        # Rounding removes only the binary noise of the product.
        scaled = {role: (stated[role] * factors[role]).round(10) for role in stated}
        roles = (*RATES, *SLANT) if "v_los" in stated else RATES
        return {role: scaled.get(role, np.full(len(ids), np.nan)) for role in roles}

    def _expected(self) -> tuple[str, ...]:
        """The columns that this kind of file should have. Raises if it is of no kind."""
        roles = self.columns.keys()
        if "vu" in roles:
            return ("su",)
        if "v_los" in roles:
            return ("s_los",)
        if {"ve", "vn"} <= roles:
            upward = any(vocabulary.fits(UPWARD, vocabulary.plain_name(n)) for n in self._unread)
            return ("se", "sn", "vu") if upward or "su" in roles else ("se", "sn")
        if "ve" in roles and self.found.name == radar.EGMS:
            return ("se",)
        raise self._ask(tr("the vertical velocity"), "VU_COLUMN")

    def _numbers(self, role: str) -> Floats:
        self.choices.progress(0.5)
        return self.table.numbers(self.columns[role])

    def _correlations(self) -> dict[str, Floats]:
        if "corr" not in self.columns:
            return {}
        values = self._numbers("corr")
        for row in np.flatnonzero(np.abs(values) > 1)[:1]:
            fault = tr(
                "is no correlation, which lies between -1 and 1. Correct it; or, if the column "
                "holds something else, give it another header."
            )
            raise self.table.error(self.columns["corr"], int(row), fault)
        return {"corr": values}

    def _sights(self) -> dict[str, Floats]:
        if "v_los" not in self.columns:
            return {}
        sights, warnings = radar.sights_in(self.table, self.columns)
        self.warnings += warnings
        if "vu" not in self.columns:
            message = tr(
                "These rates are along the radar's line of sight, so vu is empty. 'Up and east "
                "from radar' makes it from an ascending and a descending track."
            )
            self.notes.append(message)
        return dict(zip(radar.SIGHT, sights.T))

    def _factors(self, stated: dict[str, Floats]) -> Mapping[str, Floats | float]:
        """To mm/yr."""
        columns = {role: self.columns[role] for role in (*stated, "unit") if role in self.columns}
        said, chosen = RateUnits(self.table, columns, self.unit), self.choices.unit
        if chosen:
            if said.stated - {chosen, None}:
                message = tr("The file's own unit is overridden: all rates are taken as {unit}/yr.")
                self.warnings.append(message.format(unit=chosen))
            return dict.fromkeys(stated, units.RATES[chosen])
        factors = said.factors(stated)
        if not said.stated:
            doubtful = units.rates_in(self.table.remarks, amounts=True) - {"mm"}
            message = tr("No unit is stated; the values are taken as mm/yr.")
            (self.warnings if doubtful else self.notes).append(message)
        elif others := sorted(map(str, said.stated - {"mm"})):
            self.notes.append(tr("Converted from {unit}/yr to mm/yr.").format(unit=listed(others)))
        return factors

    def _positions(self, ids: Texts) -> tuple[Floats, Floats]:
        names = ids.tolist()
        if self.choices.coordinates:
            table, columns = self._coordinate_table(self.choices.coordinates)
            x, y = _matched(ids, table, columns, self._coordinates(table, columns))
            placed = table.ids(columns["id"])
            self.warnings += twin_warnings([*names, *placed], set(placed))
        else:
            x, y = self._coordinates(self.table, self.columns)
            # EGMS counts its points with digits and letters of both cases.
            self.warnings += [] if self.found.name == radar.EGMS else twin_warnings(names)
        missing = np.isnan(x) | np.isnan(y)
        if missing.all():
            message = tr("No station of {file} has coordinates. Check the columns and the ids.")
            raise InputError(message.format(file=self.table.file))
        if missing.any():
            message = tr("Stations without coordinates, kept without a position ({count}): {ids}.")
            self.warnings.append(message.format(count=missing.sum(), ids=listed(ids[missing])))
        return x, y

    def _coordinates(self, table: Table, columns: dict[str, int]) -> tuple[Floats, Floats]:
        known = self.choices.geographic
        if (
            known is None
            and "crs" in columns
            and len(named := set(table.texts(columns["crs"]))) == 1
        ):
            known = self.choices.is_geographic(crs := named.pop())
            self.crs = "" if known is None else crs
        if self.found.crs and "east" in columns and (known is False or "lon" not in columns):
            self.crs, known = self.crs or self.found.crs, bool(known)
        geographic = known is not False
        preferred = ("x", "lon", "east") if geographic else ("x", "east")
        pairs = {"x": "y", "lon": "lat", "east": "north"}
        first = next((r for r in preferred if r in columns and pairs[r] in columns), None)
        if first is None and "lon" in columns and "lat" in columns:
            message = tr(
                "{file} has longitudes and latitudes. Clear CRS, or give a geographic one."
            )
            raise InputError(message.format(file=table.file))
        if first is None:
            message = tr(
                "{file} has no columns that are clearly coordinates; x and y are never guessed, "
                "because surveyors and GIS swap them. Give a 'Coordinates file' (COORDINATES), or "
                "name the columns in EAST_COLUMN and NORTH_COLUMN. The columns are: {names}."
            )
            raise InputError(message.format(file=table.file, names=listed(table.headers, 30)))
        if first == "east" and known is None:
            message = tr("{file} has eastings and northings, but no CRS. Choose it in CRS.")
            raise InputError(message.format(file=table.file))
        if not geographic:
            return table.numbers(columns[first]), table.numbers(columns[pairs[first]])
        x = _in_degrees(table, columns[first], "EW")
        y = _in_degrees(table, columns[pairs[first]], "NS")
        wrong = np.flatnonzero((np.abs(x) > 360) | (np.abs(y) > 90))
        if len(wrong):
            message = tr(
                "{file}, line {line}: {x:g}, {y:g} is no longitude and latitude in degrees. Check "
                "whether they are swapped; for projected coordinates, choose their CRS."
            )
            row = wrong[0]
            raise InputError(
                message.format(file=table.file, line=table.lines[row], x=x[row], y=y[row])
            )
        return wrap_degrees(x).round(11), y

    def _coordinate_table(self, path: Path) -> tuple[Table, dict[str, int]]:
        """A table with a header, or MIDAS's companion file: id, latitude, longitude, height."""
        table = read_table(*self.choices.read(path), role_of)
        self.warnings += left_out(table.file, table.commented_out, table.totals)
        if table.headers == numbered(4):
            message = tr(
                "{file} has no header that can be read, so its columns are taken as id, latitude, "
                "longitude and height."
            )
            (self.warnings if table.remarks.strip() else self.notes).append(
                message.format(file=path.name)
            )
            return table, {"id": 0, "lat": 1, "lon": 2}
        columns = roles_in(path.name, table.headers, {})
        if "id" not in columns or not any(pair <= columns.keys() for pair in PAIRS):
            message = tr(
                "{file}: it is not clear which of {names} are the ids and the coordinates. Give it "
                "the header 'id,lon,lat'."
            )
            raise InputError(message.format(file=path.name, names=listed(table.headers, 30)))
        return table, columns

    def _ask(self, what: str, parameter: str) -> InputError:
        message = tr(
            "{file}: it is not clear which column holds {what}. Give its name or number in "
            "{parameter}, or add a header such as 'id,lon,lat,vu,su'. The columns are: {names}."
        )
        names = listed(self.table.headers, 30)
        return InputError(
            message.format(file=self.table.file, what=what, parameter=parameter, names=names)
        )


def _may_matter(header: str) -> bool:
    return (
        (vocabulary.looks_weighty(header) and not _is_of_position(header))
        or role_of(header) in (*RATES, *SLANT, "s", "corr")
        or vocabulary.rank_of(header, "velocity") is not None
    )


def _is_of_position(header: str) -> bool:
    """As 'latitude_error' is, which has no bearing on a rate."""
    words = re.findall(r"[^\W_]{3,}", header)
    return any(
        vocabulary.rank_of(word, axis) is not None
        for word in words
        for axis in ("lon", "lat", "height")
    )


def _names_a_rate(cell: str) -> bool:
    return bool(units.rate_named(cell) or units.rates_in(cell))


def _in_degrees(table: Table, column: int, hemispheres: str) -> Floats:
    """Positive to the east and north."""
    values = table.numbers(column, partial(degrees_towards, hemispheres=hemispheres))
    sign = sign_of(table.headers[column])
    if sign is None or (sign < 0 and (values < 0).any()):
        message = tr(
            "{file}: the column '{name}' may not be in decimal degrees east or north. Convert it; "
            "for projected coordinates, choose their CRS."
        )
        raise InputError(message.format(file=table.file, name=table.headers[column]))
    return sign * values


def _matched(
    ids: Texts, table: Table, columns: dict[str, int], places: tuple[Floats, Floats]
) -> Floats:
    known: dict[str, tuple[float, float]] = {}
    wanted = set(ids.tolist())
    for line, name, *place in zip(table.lines, table.ids(columns["id"]), *places):
        if name in wanted and not np.allclose(
            known.setdefault(name, (place[0], place[1])), place, 0, 1e-4, True
        ):
            message = tr("{file}, line {line}: {id} has a second, different position. Remove one.")
            raise InputError(message.format(file=table.file, line=line, id=name))
    return np.array([known.get(name, (np.nan, np.nan)) for name in ids.tolist()]).T
