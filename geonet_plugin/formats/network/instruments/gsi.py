"""Leica GSI-8 and GSI-16, of total stations and digital levels: lines of fixed-width words."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from math import dist, isnan, nan, sin

from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.instruments import levelbook, records
from geonet_plugin.formats.network.instruments.entries import COMPUTED, KEYED, OCCUPIED
from geonet_plugin.formats.network.instruments.fieldbook import FieldBook
from geonet_plugin.formats.network.instruments.records import cut_short, iso_date, number
from geonet_plugin.formats.network.level_lines import Staff, placed_name

RECORD = re.compile(r"\*?[0-9]{2}[0-9.]{4}[-+].{8}")
Words = dict[str, str]  # by their index
METRES = {".": 1e3, "0": 1e3, "6": 1e4, "8": 1e5}  # by the sixth character: steps in one
FEET = {"1": 1e3, "7": 1e4}
ANGLES = {
    "2": (records.gon, 1e5),
    "3": (records.degrees, 1e5),
    "4": (records.packed, 1e5),
    "5": (records.mil, 1e4),
}
STAFFS = {
    **dict.fromkeys(("331", "335"), levelbook.BACK),
    **dict.fromkeys(("332", "336"), levelbook.FORE),
    **dict.fromkeys(("333", "334"), levelbook.INTERMEDIATE),
}
RESECTION_TOLERANCE = 0.5  # metres
READINGS, STATION, TARGET = {"21", "22", "31"}, ("84", "85", "86"), ("81", "82", "83")
_VITAL = re.compile(r"^\*?41| (8[4-6]\.|33[1-6])")  # stations, and the links of a level line
_PLAIN = re.compile(r" (21|81)\.")  # a sight or a point; what is cut before that may be anything
_START = re.compile(r"[ *](11|41)[0-9]{4}[-+]")
_SUMMARY = re.compile(r"\*?5[01][0-9]\.")  # of a level's line; its text may have any width
_WORD = re.compile(r"[0-9]{2}[0-9.]{4}[-+]")


def read(lines: Sequence[str], book: FieldBook) -> None:
    parsed: list[tuple[int, bool, Words]] = []
    for line in book.records(lines):
        if _SUMMARY.match(line):
            book.skip(line.lstrip("*")[:3])
            continue
        if not re.search(
            r"[0-9.]{4}[-+]|^\*?[0-9]{2}", line
        ):  # a title, or a note that was typed in
            book.unread(line)
            continue
        book.refuse_joined(line, _START)
        with book.reading(vital := bool(_VITAL.search(line) or not _PLAIN.search(line))):
            parsed.append((book.line, vital, _words(line)))
    reader = _Reader(book)
    early = _resections([words for *_, words in parsed], reader.fits)
    resected = set(early.values())
    for at, (book.line, vital, words) in enumerate(parsed):
        if not at % 2000:
            book.progress(1)
        if at in early:
            with book.reading(vital=True):
                reader.station(parsed[early[at]][2])
        with book.reading(vital):
            reader.take(words, resected=at in resected)


def _words(line: str) -> Words:
    width = 24 if line[0] == "*" else 16
    line = line.removeprefix("*") + " "
    words = [line[at : at + width] for at in range(0, len(line), width)]
    if not all(_WORD.match(word) and word[width - 1 :] == " " for word in words):
        raise cut_short()
    # A line's first word has its number where the others have a third digit of the index.
    return {w[:2] if w[:2] in ("11", "41") else w[:3].rstrip("."): w[:-1] for w in words}


def _is_sight(words: Words) -> bool:
    return not READINGS.isdisjoint(words)


def _resections(
    lines: Sequence[Words], fits: Callable[[Words, Words, Words], bool]
) -> dict[int, int]:
    """A free station's sights come before its own line: for the first of them, that line.

    The instrument marks such coordinates as computed. It gives none to those sights, having no
    station yet; where it gives none to any, they are the last sights to points that it knew.
    """
    early, start = {}, 0
    known: dict[str, Words] = {}
    for at, words in enumerate(lines):
        if "84" in words and not _is_sight(words):
            sights = [row for row in range(start, at) if _is_sight(lines[row])]
            located = any("81" in lines[row] for row in sights)
            while words["84"][4] == "4" and sights:
                last = lines[row := sights.pop()]
                target = known.get(_text(last, "11"))
                if "81" in last or not (
                    fits(last, words, target) if target else located or not start
                ):
                    break
                early[at] = row
            start = at + 1
        if "84" in words or ("81" in words and not _is_sight(words)):
            known[_text(words, "11")] = words
    return {row: at for at, row in early.items()}


def _text(words: Words, index: str) -> str:
    value = words.get(index, "")[7:].strip()
    return value.lstrip("0").strip() or value[-1:]


def _steps(word: str) -> float:
    return nan if not word[7:].strip("0").strip("-") and "-" in word[7:] else number(word[6:])


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self._book, self._place = book, ("", "")

    def take(self, words: Words, resected: bool) -> None:
        book, name = self._book, _text(words, "11")
        self._note_date(words)
        if "41" in words:
            self._code(words)
        elif staffs := [index for index in STAFFS if index in words]:
            reading, distance = self._length(words, staffs[0]), self._length(words, "32")
            staff = Staff(book.name(name), reading, distance, book.line)
            book.levels.read(STAFFS[staffs[0]], staff, book.date)
        elif _is_sight(words):
            self._sight(words)
        elif "84" in words or "85" in words:
            if resected and book.circle:  # the circle was turned to north only now
                book.circle.turn = self._angle(words, "25")
                book.orient(turn=0)
            else:
                self.station(words)
        elif "81" in words or "82" in words:
            book.point(name, self._coordinates(words, TARGET), KEYED, self._code_of(words))
        elif "83" in words:
            if not book.levels.has_begun:
                book.point(name, self._coordinates(words, TARGET), COMPUTED)
            book.levels.reach(self._length(words, "83"), book.line)
        elif "87" in words or "88" in words:
            self._note_heights(words)
        else:
            book.unread("+".join(words))

    def station(self, words: Words, name: str = "") -> None:
        name = name or _text(words, "11")
        self._book.set_up(name, turn=0)
        self._book.point(name, self._coordinates(words, STATION), OCCUPIED)
        self._note_heights(words)

    def fits(self, sight: Words, station: Words, target: Words) -> bool:
        """Whether the sight's length is not that of another line than from the station."""
        try:
            here = self._coordinates(station, STATION)
            there = self._coordinates(target, STATION if "84" in target else TARGET)
            level = self._length(sight, "31") * abs(sin(self._angle(sight, "22"))) or nan
        except records.DamagedError:  # it is named when its turn comes
            return True
        return not abs(dist(here[:2], there[:2]) - level) > RESECTION_TOLERANCE

    def _code(self, words: Words) -> None:
        book, code = self._book, _text(words, "41")
        if code.startswith("?"):
            book.levels.begin(book.file)
        elif code == book.choices.station_code.lstrip("0"):
            book.set_up(_text(words, "42"))
            book.hi = self._length(words, "43")
        else:  # its user may have marked a station so
            book.unread(tr("code {code}").format(code=code))

    def _sight(self, words: Words) -> None:
        book = self._book
        # Some masks repeat the station's coordinates in every sight, and never its id.
        if "84" in words and (place := (words["84"], words.get("85", ""))) != self._place:
            plan = self._coordinates(words, STATION)[:2]
            names = (point.name for point in book.stored if point.coordinates[:2] == plan)
            first = "" if book.circle else book.choices.station
            if not (book.circle and not book.circle.targets):
                self.station(words, next(names, first or placed_name("ST", book.file, book.line)))
            self._place = place
        self._note_heights(words)
        hz, zenith = (self._angle(words, index) for index in ("21", "22"))
        slope, level = (self._length(words, index) for index in ("31", "32"))
        coordinates = self._coordinates(words, TARGET)
        if "33" in words and isnan(zenith):  # with or without hi and ht, by the instrument
            book.unread("33")
        name = book.sight(_text(words, "11"), hz, zenith, slope, level, self._code_of(words))
        if book.circle and not isnan(coordinates[0] + coordinates[1]) and (slope or level):
            book.point(name, coordinates, COMPUTED)
            book.circle.turn = 0  # it has computed them from this very reading

    def _note_heights(self, words: Words) -> None:
        book = self._book
        book.ht = self._length(words, "87") if "87" in words else book.ht
        book.hi = self._length(words, "88") if "88" in words else book.hi

    def _note_date(self, words: Words) -> None:
        """DDMMYYYY in word 17; or the year in 18, and month and day in 19."""
        whole, year, day = (words.get(index, "")[-8:] for index in ("17", "18", "19"))
        parts = (whole[4:], whole[2:4], whole[:2]) if whole else (year[:2], day[:2], day[2:4])
        if all(part.isascii() and part.isdecimal() for part in parts):
            self._book.date = iso_date(*map(int, parts)) or self._book.date

    def _code_of(self, words: Words) -> str:
        return "" if (code := _text(words, "71")).strip("-") in ("", "0") else code

    def _coordinates(self, words: Words, indices: Sequence[str]) -> tuple[float, float, float]:
        e, n, h = (self._length(words, index) for index in indices)
        return e, n, h

    def _length(self, words: Words, index: str) -> float:
        if not (word := words.get(index)):
            return nan
        if word[5] in FEET:
            return _steps(word) / FEET[word[5]] * self._book.choices.foot
        if word[5] not in METRES:
            raise records.unknown_setting(word[:6])
        return _steps(word) / METRES[word[5]]

    def _angle(self, words: Words, index: str) -> float:
        if not (word := words.get(index)) or isnan(steps := _steps(word)):
            return nan
        if word[5] not in ANGLES:
            raise records.unknown_setting(word[:6])
        radians, size = ANGLES[word[5]]
        return radians(f"{steps / size:.5f}")
