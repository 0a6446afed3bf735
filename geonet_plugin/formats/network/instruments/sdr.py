"""Sokkia SDR33 and SDR2x: a type, an origin, and fields of fixed width."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import isnan

from geonet_plugin.core.network import kinds
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.instruments import records
from geonet_plugin.formats.network.instruments.entries import COMPUTED, KEYED, OCCUPIED
from geonet_plugin.formats.network.instruments.fieldbook import FieldBook
from geonet_plugin.formats.network.instruments.records import date_in, number, unknown_setting
from geonet_plugin.formats.tables.units import LENGTHS

RECORD = re.compile(r"[0-9]{2}[A-Z][A-Z12]")
ANGLES = {"1": records.degrees, "2": records.gon, "3": records.mil, "4": records.degrees}
# A record's fields: ids, numbers, and a code.
FIELDS = {"02": "innnn", "03": "n", "07": "iinn", "08": "innnc", "09": "iinnnc", "11": "iinn"}
FACES = {"F1": 1, "F2": 2, "MD": 0}  # the origins of a raw sight
_START = re.compile(r"(0[2378](NM|TP|KI)|09F[12])[ 0-9]")
IDLE = ("01", "04", "05", "06", "12")  # instrument, collimation, weather, scale, count of a set


@dataclass
class _Header:
    widths: dict[str, int]
    angle: records.AngleReader
    metres: float
    east_first: bool

    @classmethod
    def of(cls, line: str, foot: float) -> _Header:
        angle, length, _, _, order, sense = tuple(line[40:46].ljust(6))
        units = {"1": 1.0, "2": foot, "3": LENGTHS["US survey foot"]}
        if angle not in ANGLES or length not in units or order not in "12" or sense == "2":
            raise unknown_setting(line[40:46])
        widths = {"i": 4, "n": 10} if "SDR2" in line[:20] else {"i": 16, "n": 16}
        return cls({**widths, "c": 16}, ANGLES[angle], units[length], order == "2")

    @property
    def sight_width(self) -> int:
        """Without its code."""
        return 4 + 2 * self.widths["i"] + 3 * self.widths["n"]

    def fields(self, line: str) -> list[str]:
        bounds = list(accumulate((self.widths[field] for field in FIELDS[line[:2]]), initial=4))
        return [line[start:end] for start, end in zip(bounds, bounds[1:])]

    def length(self, field: str) -> float:
        # A number is written from the left, so one that starts later has been shifted.
        if field[:2] == "  " and field.strip() and not field[-1].strip():
            raise records.cut_short()
        return number(field) * self.metres

    def coordinates(self, fields: Sequence[str]) -> tuple[float, float, float]:
        one, other, h = map(self.length, fields)
        return (one, other, h) if self.east_first else (other, one, h)


def read(lines: Sequence[str], book: FieldBook) -> None:
    header = None
    # A cut within the last number shows only where the other sights keep their trailing blanks.
    widths = sorted(len(line) for line in lines if line.startswith("09"))
    usual = widths[len(widths) // 4] if widths and any(line.endswith(" ") for line in lines) else 0
    for line in book.records(lines):
        kind = line[:2]
        book.refuse_joined(line, _START)
        with book.reading(vital=kind in ("00", "02", "03", "07") or not header):
            if kind == "00":
                header = _Header.of(line, book.choices.foot)
                book.date = date_in(line[24:40]) or book.date
            elif kind in FIELDS:
                if header is None:
                    raise records.DamagedError(tr("the header, which gives the units, is missing"))
                if kind == "09" and len(lines[book.line - 1]) < min(usual, header.sight_width):
                    raise records.cut_short()
                _take(line, header, book)
            elif kind in ("10", "13", *IDLE) or line[0] == "\x03":
                _note(line, book)
            else:
                book.unread(line[:4])


def _note(line: str, book: FieldBook) -> None:
    book.skip(line[:4] if line[0] != "\x03" else "ETX")
    if line[:2] == "13" and "Download" not in line:
        book.date = date_in(line[4:]) or book.date
    if re.search(r"Atmos crn: *Y", line):
        book.warn(
            tr(
                "{file}, line {line}: the job leaves the atmospheric correction to the software, "
                "and it is not applied. Correct the distances if it matters."
            )
        )


def _take(line: str, header: _Header, book: FieldBook) -> None:
    kind, origin, fields = line[:2], line[2:4], header.fields(line)
    if kind == "02":
        book.set_up(fields[0])
        book.point(fields[0], header.coordinates(fields[1:4]), OCCUPIED)
        book.hi = header.length(fields[4])
    elif kind == "03":
        book.ht = header.length(fields[0])
    elif kind == "07":
        azimuth, reading = map(header.angle, fields[2:])
        book.at(fields[0])
        book.orient(fields[1], reading, azimuth - reading)
    elif kind == "08":
        trust = KEYED if origin == "KI" else COMPUTED
        book.point(fields[0], header.coordinates(fields[1:4]), trust, fields[4])
    elif kind == "09" and origin in FACES:
        slope, zenith, hz = header.length(fields[2]), *map(header.angle, fields[3:5])
        if isnan(hz) or not fields[0].strip():
            raise records.cut_short()
        book.at(fields[0])
        book.sight(fields[1], hz, zenith, slope, code=fields[5], face=FACES[origin])
    elif line[:4] == "11KI" and not fields[3].strip():
        azimuth = header.angle(fields[2])
        book.rows.append(book.observe(kinds.GRID_AZIMUTH, fields[0], fields[1], azimuth))
    else:  # reduced by the instrument
        book.unread(line[:4])
