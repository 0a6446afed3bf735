"""Nikon RAW, which Ruide and Spectra write too: records of comma-separated fields."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from math import cos, isnan, nan, pi, tau
from typing import TypeVar

from geonet_plugin.core.network import kinds
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.instruments import records
from geonet_plugin.formats.network.instruments.entries import COMPUTED, KEYED
from geonet_plugin.formats.network.instruments.fieldbook import FieldBook
from geonet_plugin.formats.network.instruments.records import cut_short, date_in
from geonet_plugin.formats.tables.units import LENGTHS

Meaning = TypeVar("Meaning")
RECORD = re.compile(r"CO,|\*?(ST|UP|MP|MC|CC|F1|F2|SS|CP|SO),(?!OP)")
_START = re.compile(r"(ST|SS|F[12]),[^,]*,[-0-9.]*,[^,]*,[^,]*,[-0-9.]*,")
POINTS = {"UP": KEYED, "MP": KEYED, "MC": KEYED, "CC": COMPUTED}
SIGHTS = {"F1": 2, "F2": 2, "SS": 2, "CP": 3, "SO": 3}  # the field of ht, which the readings follow
ANGLES = {"dddmmss": records.packed, "gon": records.gon, "mil": records.mil, "dec": records.degrees}


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    for line in book.records(lines):
        fields = [field.strip() for field in line.split(",")]
        if len(fields) > (7 if fields[0] == "CO" else 12):  # or a station might be called POST
            book.refuse_joined(line, _START)
        with book.reading(vital=fields[0] in ("CO", "ST")):
            if line[0] == "*":
                book.skip(tr("replaced"))
            elif fields[0] == "CO":
                reader.comment(line[3:])
            elif fields[0] == "ST":
                reader.station(fields)
            elif fields[0] in POINTS:
                reader.point(fields)
            elif fields[0] in SIGHTS:
                reader.sight(fields)
            else:
                book.unread(fields[0])


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self._book = book
        self._angle: records.AngleReader | None = None
        self._east_first = bool(book.choices.east_first)
        self._from_horizon, self._azimuths = False, True
        self._settled = 0  # rows of the book
        self._backsight, self._reading, self._shift = "", nan, nan

    def comment(self, text: str) -> None:
        name, _, value = (part.strip().lower() for part in text.partition(":"))
        if name == "dist units":
            foot = LENGTHS["US survey foot"] if "us" in value else self._book.choices.foot
            self._book.metres = _setting(value, {"met": 1.0, "feet": foot, "ft": foot})
        elif name == "angle units":
            self._angle = _setting(value, ANGLES)
        elif name in ("zero va", "va"):
            self._from_horizon = _setting(
                value, {"zenith": False, "horizon": True, "compass": True}
            )
        elif name == "coord order":
            self._east_first = _setting(value, {"enz": True, "nez": False})
        elif name == "zero azimuth":
            _setting(value, {"north": True})
        elif name == "ha raw data":
            self._azimuths = "azimuth" in value
        else:
            self._book.skip("CO")
            if "Download" not in text:
                self._book.date = date_in(text) or self._book.date

    def point(self, fields: Sequence[str]) -> None:
        if len(fields) < 6:
            raise cut_short()
        one, other, h = (self._book.length(field) for field in fields[3:6])
        place = (one, other, h) if self._east_first else (other, one, h)
        self._book.point(fields[1], place, POINTS[fields[0]], ",".join(fields[6:]))

    def station(self, fields: Sequence[str]) -> None:
        if len(fields) < 8 or any(fields[8:]):
            raise cut_short()
        book, (azimuth, reading) = self._book, map(self._radians, fields[6:8])
        book.set_up(fields[1])
        book.hi = self._book.length(fields[5])
        self._backsight, self._shift = fields[3], nan
        self._reading = azimuth if self._azimuths else reading
        book.orient(fields[3], self._reading, 0 if self._azimuths else azimuth - reading)

    def sight(self, fields: Sequence[str]) -> None:
        at, book = SIGHTS[fields[0]], self._book
        if len(fields) < at + 5 or not re.fullmatch(r"[0-9:]*", fields[at + 4]):
            raise cut_short()
        ht, slope = (self._book.length(field) for field in fields[at : at + 2])
        hz, zenith = map(self._radians, fields[at + 2 : at + 4])
        zenith = (pi / 2 - zenith) % tau if self._from_horizon else zenith
        face = 2 if fields[0] == "F2" or zenith > pi else 1
        zenith = tau - zenith if self._from_horizon and face == 2 and zenith < pi else zenith
        if fields[0][0] == "F" and self._azimuths and fields[1] == self._backsight != "":
            hz = self._as_set(hz, self._reading + pi * (face - 1))
        book.ht = ht
        if fields[1] or fields[0][0] != "F":
            book.sight(fields[1], hz, zenith, slope, code=",".join(fields[at + 5 :]), face=face)
        else:
            book.skip(tr("backsight without an id"))

    def _as_set(self, hz: float, azimuth: float) -> float:
        """The backsight's own records hold the circle as it was before it was set. If a later one
        still does, so do the sights in between."""
        rows = self._book.rows
        if isnan(self._shift):
            self._shift = azimuth - hz
        elif cos(hz + self._shift - azimuth) <= cos(hz - azimuth):
            return hz
        else:
            for at in range(self._settled, len(rows)):
                if rows[at].kind == kinds.DIRECTION.code and rows[at].target != self._backsight:
                    rows[at] = rows[at]._replace(value=(rows[at].value + self._shift) % tau)
        self._settled = len(rows)
        return (hz + self._shift) % tau

    def _radians(self, field: str) -> float:
        if self._angle is None:
            self._angle = records.packed
            self._book.warn(tr("{file} names no unit of angle, and is read as DDD.MMSS."))
        return self._angle(field)


def _setting(value: str, meanings: Mapping[str, Meaning]) -> Meaning:
    for word, meaning in meanings.items():
        if word in value:
            return meaning
    raise records.unknown_setting(value)
