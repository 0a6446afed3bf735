"""Carlson and TDS RW5: records of comma-separated fields that begin with their names."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import isnan, pi, tau

from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.instruments import records
from geonet_plugin.formats.network.instruments.entries import KEYED, OCCUPIED
from geonet_plugin.formats.network.instruments.fieldbook import FieldBook
from geonet_plugin.formats.network.instruments.records import cut_short, iso_date, number
from geonet_plugin.formats.tables.units import FOOT, LENGTHS

RECORD = re.compile(r"--|[A-Z]{2,3},(OP|PN|HI|HR|NM|AD)")
UNITS = {"0": FOOT, "1": 1.0, "2": LENGTHS["US survey foot"]}
ANGLES = {"0": records.packed, "1": records.gon}
FACES = {"SS": 1, "TR": 1, "BD": 1, "FD": 1, "BR": 2, "FR": 2}
READ = {"OP", "FP", "AR", "AL", "ZE", "VA", "SD", "HD"}  # of a sight's fields
_START = re.compile(r"(?<![^,]--)((OC|BK|SS|TR|[BF][DR]),OP|LS,H[IR])")
_DATE = re.compile(r"(?:--|JB,.*,)DT([0-9]{2})-([0-9]{2})-([0-9]{4})")
Fields = dict[str, str]


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    for line in book.records(lines):
        line = line.removeprefix("--") if line.startswith(("--MO,", "--JB,")) else line
        kind = line.partition(",")[0]
        book.refuse_joined(line, _START)
        if date := _DATE.match(line):
            book.date = iso_date(int(date[3]), int(date[1]), int(date[2])) or book.date
        elif line.startswith("--") or kind == "JB":
            book.skip(kind if re.fullmatch("(--)?[A-Z]{2}", kind) else "--")
        elif kind in ("MO", "SP", "OC", "LS", "BK", *FACES):
            with book.reading(vital=kind in ("MO", "OC", "LS", "BK")):
                reader.take(kind, *_fields(line))
        else:
            book.unread(kind)


def _fields(line: str) -> tuple[Fields, str]:
    """And the description."""
    named, mark, description = line.partition(",--")
    parts = [part.lstrip() for part in named.rstrip(",").split(",")[1:]]
    fields = {part[:2].strip(): part[2:].strip() for part in parts}
    if len(fields) < len(parts) or not all(re.fullmatch("[A-Z]{2}|N|E", name) for name in fields):
        raise cut_short()
    # A sight without a distance is whole only if its description follows.
    return {"SD": "", **fields} if mark and "FP" in fields else fields, description


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self._book, self._angle = book, ANGLES["0"]

    def take(self, kind: str, fields: Fields, description: str) -> None:
        book = self._book
        if kind == "MO":
            self._mode(fields)
        elif kind in ("SP", "OC"):
            name = fields.get("PN" if kind == "SP" else "OP", "")
            e, n, h = (self._length(fields, axis) for axis in ("E", "N", "EL"))
            if kind == "OC":
                book.set_up(name)
            book.point(name, (e, n, h), KEYED if kind == "SP" else OCCUPIED, description)
        elif kind == "LS":
            if not fields or not fields.keys() <= {"HI", "HR"}:
                raise cut_short()
            book.hi = self._length(fields, "HI") if fields.get("HI") else book.hi
            book.ht = self._length(fields, "HR") if fields.get("HR") else book.ht
        elif kind == "BK":
            azimuth, reading = (self._angle(fields.get(name, "")) for name in ("BS", "BC"))
            book.at(fields.get("OP", ""))
            book.orient(fields.get("BP", ""), reading, azimuth - reading)
        elif fields.keys() <= READ:
            self._sight(FACES[kind], fields, description)
        else:
            book.unread(f"{kind} {'+'.join(sorted(fields.keys() - READ))}")

    def _mode(self, fields: Fields) -> None:
        unit, angle, north = fields.get("UN", ""), fields.get("AU", "0"), fields.get("AD", "0")
        if unit not in UNITS or angle not in ANGLES or north != "0":
            raise records.unknown_setting(f"UN{unit},AU{angle},AD{north}")
        self._book.metres, self._angle = UNITS[unit], ANGLES[angle]
        if number(fields.get("EO") or "0"):
            self._book.unread("MO EO")  # an offset of the distance meter

    def _sight(self, face: int, fields: Fields, description: str) -> None:
        right, left, zenith, raised = (
            self._angle(fields.get(name, "")) for name in ("AR", "AL", "ZE", "VA")
        )
        hz = -left % tau if isnan(right) else right
        zenith = (pi / 2 - raised) % tau if isnan(zenith) else zenith
        slope, level = self._length(fields, "SD"), self._length(fields, "HD")
        if not {"OP", "FP"} <= fields.keys() or not {"SD", "HD"} & fields.keys():
            raise cut_short()
        if slope == 0 and abs(zenith - pi / 2) < 1e-12:
            if not hz:  # the collector's stand-in for a backsight that was not measured
                self._book.skip(tr("dummy sight"))
                return
            zenith = float("nan")
        self._book.at(fields["OP"])
        target = f"0@{fields['OP']}" if fields["FP"] == "0" else fields["FP"]  # a direction alone
        self._book.sight(target, hz, zenith, slope, level, description, face)

    def _length(self, fields: Fields, name: str) -> float:
        return self._book.length(fields.get(name, ""))
