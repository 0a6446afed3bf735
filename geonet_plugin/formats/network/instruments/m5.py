"""Trimble and Zeiss M5, of DiNi levels and total stations: a text and three blocks a line."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import isnan, nan, tau

from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.instruments import levelbook, records
from geonet_plugin.formats.network.instruments.entries import COMPUTED, KEYED, OCCUPIED
from geonet_plugin.formats.network.instruments.fieldbook import FieldBook
from geonet_plugin.formats.network.instruments.records import cut_short, number, unknown_setting
from geonet_plugin.formats.network.level_lines import Staff

RECORD = re.compile(r"For[ _]M5\|")
ANGLES = {"DMS": records.packed, "deg": records.degrees, "gon": records.gon, "mil": records.mil}
STAFFS = {
    **dict.fromkeys(("Rb", "Lr"), levelbook.BACK),
    **dict.fromkeys(("Rf", "Lv"), levelbook.FORE),
    **dict.fromkeys(("Rz", "Lz"), levelbook.INTERMEDIATE),
}
_SIGHT = re.compile(r".*\|PI[0-9] (?! *S +\S+\|).*")  # any other line bears on those after it
Blocks = dict[str, list[str]]  # a number and its unit, by their name


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    for line in book.records(lines):
        if not RECORD.match(line):
            book.unread(line.split("|")[0])
            continue
        book.refuse_joined(line, RECORD)
        with book.reading(vital=not _SIGHT.match(line)):
            parts = line.split("|")
            if len(parts) != 7 or len(parts[2]) != 31:
                raise cut_short()
            blocks = {block[:2].strip(): block[2:].split() for block in parts[3:6] if block.strip()}
            reader.take(parts[2][:3].strip(), parts[2][4:], blocks)
    reader.end_orienting(nan)


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self._book = book
        self._orienting = False  # from the heading of a station's programme until its first sight
        # The sights of that programme, which come before the station: line, id, ht and readings.
        self._early: list[tuple[int, str, float, tuple[float, float, float, float]]] = []
        self._last = ("", "")  # the last target, by its id in the file and in the book

    def take(self, kind: str, text: str, blocks: Blocks) -> None:
        if "#####" in text:
            self._book.skip(tr("rejected"))
        elif kind == "KD1":
            self._level(text[:8].strip(), blocks)
        elif kind[:2] == "PI":
            self._point(text[-12:].strip(), text[:-12].strip(), blocks)
        elif kind in ("TO", "TI", "KD2"):
            self._note(kind, text, blocks)
        else:
            self._book.unread(kind)

    def _note(self, kind: str, text: str, blocks: Blocks) -> None:
        book = self._book
        book.hi = self._length(blocks, "ih") if "ih" in blocks else book.hi
        book.ht = self._length(blocks, "th") if "th" in blocks else book.ht
        if text.startswith(("Start-Line", "Zugbeginn", "Cont-Line")):
            book.levels.begin(book.file, text[-4:].strip(), resumed=text[0] == "C")
        elif "Om" in blocks:
            self.end_orienting(self._angle(blocks, "Om"))
        elif kind == "TI" and re.search(r"\bSTAT|RESEC", text):
            self.end_orienting(nan)
            self._orienting = True
        elif not {"ih", "th"} & blocks.keys():
            book.skip(kind)
            book.date = records.date_in(text) or book.date

    def _level(self, name: str, blocks: Blocks) -> None:
        book = self._book
        if sides := [side for side in STAFFS if side in blocks]:
            reading = self._length(blocks, sides[0])
            distance = self._length(blocks, "HD" if "HD" in blocks else "E")
            book.levels.read(
                STAFFS[sides[0]], Staff(book.name(name), reading, distance, book.line), book.date
            )
        elif blocks.keys() == {"Z"}:
            height = self._length(blocks, "Z")
            if not book.levels.has_begun and name:
                book.point(name, (nan, nan, height), COMPUTED)
            book.levels.reach(height, book.line)
        elif "Sh" in blocks or "dz" in blocks:
            book.skip("Sh")
        else:
            book.unread("KD1 " + "+".join(blocks))

    def _point(self, name: str, code: str, blocks: Blocks) -> None:
        book = self._book
        if {"V2", "V3", "V4", "h"} & blocks.keys():
            book.unread("+".join(blocks))
        elif "Hz" in blocks:
            hz, zenith = self._angle(blocks, "Hz"), self._angle(blocks, "V1")
            readings = hz, zenith, self._length(blocks, "SD"), self._length(blocks, "HD")
            if self._orienting and re.fullmatch("[A-E]", code):
                self._early.append((book.line, name, book.ht, readings))
                return
            self.end_orienting(nan)
            self._last = name, book.sight(name, *readings, code=code)
        elif {"X", "Y"} <= blocks.keys() or {"E", "N"} <= blocks.keys():
            e, n, h = (self._length(blocks, axis) for axis in ("YXZ" if "X" in blocks else "ENZ"))
            if name == self._last[0] and not self._orienting:
                book.point(self._last[1], (e, n, h), COMPUTED)
            elif code == "S":
                book.set_up(name, turn=0)
                book.point(name, (e, n, h), OCCUPIED)
            else:
                book.point(name, (e, n, h), KEYED, "" if self._orienting else code)
            self._last = ("", "")
        else:
            book.unread("PI " + "+".join(blocks))

    def end_orienting(self, turn: float) -> None:
        """The later sights are oriented already; these need the `turn`, or are a set apart."""
        book, early, now = self._book, self._early, (self._book.line, self._book.ht)
        self._orienting, self._early = False, []
        for book.line, name, book.ht, (hz, zenith, slope, level) in early:
            with book.reading():
                if isnan(slope) and isnan(level) and len(early) == 1 and not isnan(turn):
                    book.orient(name, hz + turn, 0)
                else:
                    book.sight(
                        name, (hz + (0 if isnan(turn) else turn)) % tau, zenith, slope, level
                    )
        book.line, book.ht = now
        if early and isnan(turn) and book.circle:
            book.circle.turn = nan
            book.orient(turn=0)

    def _length(self, blocks: Blocks, name: str) -> float:
        value, unit = self._block(blocks, name, "m")
        if unit not in ("m", "ft"):
            raise unknown_setting(unit)
        return number(value) * (1 if unit == "m" else self._book.choices.foot)

    def _angle(self, blocks: Blocks, name: str) -> float:
        value, unit = self._block(blocks, name, "deg")
        if unit not in ANGLES:
            raise unknown_setting(unit)
        return ANGLES[unit](value)

    def _block(self, blocks: Blocks, name: str, usual: str) -> list[str]:
        block = blocks.get(name, ["", usual])
        if len(block) != 2:
            raise cut_short()
        return block
