"""STAR*NET data: a code, names, values, and then their standard errors."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import isnan, nan, radians, tau

from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.kinds import Kind
from geonet_plugin.core.network.units import DEGREES, GON
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.instruments.entries import CONTROL, KEYED, Row
from geonet_plugin.formats.network.instruments.fieldbook import FieldBook
from geonet_plugin.formats.network.instruments.records import (
    DamagedError,
    cut_short,
    gon,
    number,
    unknown_setting,
)
from geonet_plugin.formats.network.level_lines import placed_name
from geonet_plugin.formats.tables.angles import quadrant_bearing, sexagesimal
from geonet_plugin.formats.tables.units import FOOT, LENGTHS

RECORD = re.compile(r"(?i)#|\.[A-Z23]|(C|E|H|[DABMLVT]|D[BNMV]|BM|SS|T[BE])[ \t]+\S|DE\b")
UNITS = {"METERS": 1.0, "METRES": 1.0, "FEETUS": LENGTHS["US survey foot"], "FEETINT": FOOT}
# What each code measures: angle, bearing, direction, length and vertical.
MEASURES = {
    **{"A": "a", "M": "alv", "SS": "alv", "T": "alv", "B": "b", "BM": "blv"},
    **{"DN": "d", "DM": "dlv", "D": "l", "DV": "lv", "V": "v"},
}
_SEXAGESIMAL = re.compile(r"[0-9]+-[0-9]+-[0-9.]+")


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book, in_space=_is_in_space(lines, book))
    for line in book.records(lines):
        data, _, description = line.partition("#")[0].partition("'")
        if not (words := re.sub(r"([!*&])", r" \1 ", data.replace(",", " ")).split()):
            book.skip("#")
            continue
        code = words[0].upper()
        with book.reading(vital=code[0] == "." or code in ("DB", "TB", "T", "TE")):
            reader.take(code, words[1:], description.strip())
    with book.reading(vital=True, always=True):
        reader.end_traverse()


def _is_in_space(lines: Sequence[str], book: FieldBook) -> bool:
    """Whether a job is in 2D or 3D may stand in its project file alone. A zenith angle shows it;
    one in gon and a height difference look like standard errors, and then heights of points do."""
    rows = [words for line in lines if (words := re.split("[#']", line)[0].upper().split())]
    if any(_has_zenith(*words) for words in rows):
        return True
    raised = any(
        words[0] == "C" and _dimensions(" ".join(words[2:]).replace("!", " ! ").split()) == 3
        for words in rows
    )
    if any("GONS" in words or words[:2] == [".DELTA", "ON"] for words in rows):
        return raised
    codes = {words[0] for words in rows}
    if raised and "D" in codes and not codes & {".2D", ".3D"}:
        book.warn(tr("{file} says neither .2D nor .3D, so its distances are taken as horizontal."))
    return False


def _dimensions(words: Sequence[str]) -> int:
    """Of a point's coordinates, which their errors may follow."""
    plain = len(words) == 2 or (len(words) == 4 and (words[2] in "!*") == (words[3] in "!*"))
    return 2 if plain else 3


def _has_zenith(code: str, *words: str) -> bool:
    angles = sum(bool(_SEXAGESIMAL.fullmatch(word)) for word in words[1:])
    return code in ("V", "DV") or (MEASURES.get(code, "")[-1:] == "v" and angles > 1)


class _Reader:
    def __init__(self, book: FieldBook, in_space: bool) -> None:
        self._book, self._in_space = book, in_space
        self._east_first = book.choices.east_first
        self._unit, self._separator = DEGREES, "-"
        self._at_first, self._rises, self._on = True, False, True
        # Of a traverse: the station before the last, and the last with its words.
        self._behind = ""
        self._leg: tuple[int, list[str], str] | None = None

    def take(self, code: str, words: list[str], description: str) -> None:
        book = self._book
        if code[0] == ".":
            self._option(code[1:], words)
        elif not self._on:
            book.skip(".DATA OFF")
        elif code == "DE":
            book.circle = None
        elif code not in (*MEASURES, "C", "E", "H", "L", "DB", "TB", "TE"):
            book.unread(code)
        elif not words:
            raise cut_short()
        elif code in ("C", "E", "H"):
            self._point(words[0], words[1:], description, in_plan=code == "C")
        elif code == "DB":
            book.set_up(words[0])
        elif code in ("TB", "T", "TE"):
            self._traverse(code, words, description)
        elif code == "L":
            self._levelled(words)
        else:
            self._observed(MEASURES[code], self._names(code, words[0]), words[1:], description)

    def _option(self, name: str, words: list[str]) -> None:
        said = [word.upper() for word in words]
        if name in ("2D", "3D"):
            self._in_space = name == "3D"
        elif name.startswith("UNIT"):
            for word in said:
                units = {**UNITS, "FEET": self._book.choices.foot}
                if word not in (*units, "DMS", "GONS"):
                    raise unknown_setting(word)
                self._book.metres = units.get(word, self._book.metres)
                self._unit = {"DMS": DEGREES, "GONS": GON}.get(word, self._unit)
        elif name.startswith("ORD"):
            for word in said:
                if word in ("NE", "EN", "XY", "YX"):
                    self._east_first = word in ("EN", "XY")
                elif word[:2] in ("AT", "FR"):
                    self._at_first = word[0] == "A"
                else:
                    raise unknown_setting(word)
        elif name.startswith("DEL"):
            self._rises = said != ["OFF"]
        elif name == "DATA":
            self._on = said != ["OFF"]
        elif name.startswith("INST"):
            self._book.instrument = " ".join(words)
        elif name.startswith("SEP") and words:
            self._separator = words[0]
        else:
            self._book.unread(f".{name}")

    def _point(self, name: str, words: list[str], code: str, in_plan: bool) -> None:
        count = _dimensions(words) if in_plan else 1
        if not count <= len(words) <= 2 * count:
            raise cut_short()
        values = [self._book.length(word) for word in words[:count]]
        sds = [nan if word in "*&" else self._sd(word, False) for word in words[count:]]
        if in_plan and self._east_first is None:
            self._east_first = False
            self._book.warn(
                tr(
                    "{file} does not say which coordinate comes first, and is read with north "
                    "first. If that is wrong, choose the order of the coordinates."
                )
            )

        def placed(given: list[float]) -> tuple[float, float, float]:
            one, other, h = [*[nan] * (2 * (not in_plan)), *given, nan, nan, nan][:3]
            return (one, other, h) if self._east_first else (other, one, h)

        trust = KEYED if all(map(isnan, sds)) else CONTROL
        self._book.point(name, placed(values), trust, code, placed(sds))

    def _names(self, code: str, word: str) -> list[str]:
        """The station, the target, and any backsight."""
        names = word.split(self._separator)
        if MEASURES[code][0] == "d":
            if self._book.circle is None:
                raise DamagedError(tr("no set has begun with DB"))
            return [self._book.circle.station, word]
        if len(names) != 2 + (MEASURES[code][0] == "a"):
            raise cut_short()
        if len(names) == 2:
            return names
        return [names[0], names[2], names[1]] if self._at_first else [names[1], names[2], names[0]]

    def _observed(self, measures: str, names: list[str], words: list[str], code: str) -> None:
        book, heights = self._book, (0.0, 0.0)
        if words and (pair := re.fullmatch(r"(-?[0-9.]+)[-/](-?[0-9.]+)", words[-1])):
            hi, ht = pair.groups()
            heights, words = (self._book.length(hi), self._book.length(ht)), words[:-1]
        third = words[2] if len(words) > 2 else ""
        if len(measures) == 3 and not (self._in_space or _SEXAGESIMAL.fullmatch(third)):
            measures = measures[:2]
        if not len(measures) <= len(words) <= 2 * len(measures):
            raise cut_short()
        sloping = (self._in_space or "v" in measures) and not self._rises
        measured = {
            "a": kinds.ANGLE,
            "b": kinds.GRID_AZIMUTH,
            "d": kinds.DIRECTION,
            "l": kinds.SLOPE if sloping else kinds.DISTANCE,
            "v": kinds.DH if self._rises else kinds.ZENITH,
        }
        errors = [*words[len(measures) :], *"&&&"]
        book.rows += [
            self._row(measured[letter], names, word, error, heights)._replace(code=code)
            for letter, word, error in zip(measures, words, errors)
        ]
        book.sights += measures != "b"

    def _row(
        self, kind: Kind, names: list[str], word: str, error: str, heights: tuple[float, float]
    ) -> Row:
        value = self._angle(word) if kind.angular else self._book.length(word)
        value += (heights[0] - heights[1]) * (kind is kinds.DH)
        backsight = names[2] if kind.has_backsight else ""
        row = self._book.observe(kind, names[0], names[1], value, backsight)
        if kind.oriented and self._book.circle:
            row = row._replace(circle=self._book.circle.number)
        if kind.raised:
            row = row._replace(hi=heights[0], ht=heights[1])
        sd = nan if error in "&*" else self._sd(error, kind.angular)
        return row._replace(sd=sd, used=error != "*")

    def _levelled(self, words: list[str]) -> None:
        if not 3 <= len(words) <= 4:
            raise cut_short()
        row = self._row(kinds.DH, self._names("D", words[0]), words[1], [*words, "&"][3], (0, 0))
        if not (length := self._book.length(words[2])) > 0:
            raise DamagedError(tr("a distance is negative or too long"))
        self._book.rows.append(row._replace(length=length))
        self._book.sights += 1

    def _traverse(self, code: str, words: list[str], description: str) -> None:
        """A leg's line has the angle and the distance to the station of the next."""
        book, now = self._book, self._book.line
        if code == "TB":
            self.end_traverse()
        if self._leg:
            book.line, (station, *values), note = self._leg
            self._behind = self._sighted(station, self._behind)
            self._observed("alv", [station, words[0], self._behind], values, note)
            book.line, self._behind = now, station
        self._leg = (now, words, description) if code == "T" else None
        if code == "TB":
            self._behind = words[0]
        elif code == "TE" and len(words) > 2:
            names = [words[0], self._sighted(words[0], words[2]), self._behind]
            self._observed("a", names, [words[1], *words[3:]], "")

    def _sighted(self, station: str, word: str) -> str:
        """A point; or for a bearing from the station, a mark on which it is held."""
        if not _SEXAGESIMAL.search(word):
            return word
        mark = placed_name("BS", self._book.file, self._book.line)
        row = self._book.observe(kinds.GRID_AZIMUTH, station, mark, self._angle(word))
        self._book.rows.append(row._replace(sd=0))
        return mark

    def end_traverse(self) -> None:
        if self._leg:
            raise DamagedError(tr("the traverse before it has no TE line"))

    def _angle(self, word: str) -> float:
        if self._unit is GON:
            return gon(word)
        size = quadrant_bearing(word) if word[0].isalpha() else sexagesimal(word)
        if size is None or abs(size) > 360:
            raise DamagedError(tr("'{text}' is not an angle").format(text=word[:20]))
        return radians(size) % tau

    def _sd(self, word: str, angular: bool) -> float:
        if word == "!":
            return 0.0
        if (
            not (sd := number(word) * self._unit.fine if angular else self._book.length(word))
            > 1e-12
        ):
            raise DamagedError(tr("a standard error is not positive"))
        return sd
