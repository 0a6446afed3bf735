"""What a reader calls to put an instrument's records into the book."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from math import isnan, nan

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.progress import Progress, silent
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.instruments.entries import COMPUTED, Choices, Circle, Row, Stored
from geonet_plugin.formats.network.instruments.levelbook import LevelBook
from geonet_plugin.formats.network.instruments.records import DamagedError, number
from geonet_plugin.formats.network.level_lines import placed_name
from geonet_plugin.formats.tables.text import UNDECODED

LARGEST = 1e8  # metres
MOST_NAMED = 30  # damaged records
CODES = {kind.name: kind.code for kind in kinds.KINDS}


class FieldBook:
    """A reader goes through its `records`, and sets `hi`, `ht`, `date`, `metres` and `instrument`
    as they change. The book may hold several files."""

    def __init__(self, choices: Choices) -> None:
        self.choices = choices
        self.rows: list[Row] = []
        self.stored: list[Stored] = []
        self.circles: list[Circle] = []
        self.levels = LevelBook()
        self.set_ups = self.sights = 0
        self.renamed: set[str] = set()  # the aliases that occurred
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self.open("")

    def __len__(self) -> int:
        """How many entries it has, of any sort."""
        return len(self.rows) + len(self.stored) + self.levels.readings

    def open(self, file: str, date: str = "", progress: Progress = silent) -> None:
        self.file, self.line, self.date, self.progress = file, 0, date, progress
        self.hi = self.ht = nan
        self.instrument = ""
        self.metres: float | None = None  # in the file's unit of length, once it is known
        self.levels.begin(file)
        self.circle: Circle | None = None
        self._idle: Counter[str] = Counter()
        self._unread: defaultdict[str, list[int]] = defaultdict(list)
        self._last = 0  # the last line that holds anything
        self._nameless: list[str] = []
        self._damaged: list[tuple[int, str]] = []

    def close(self) -> None:
        """Tells what was not used of the file."""
        with self.reading(vital=True, always=True):
            self.levels.end_set_up()
        for remark, lines in self.levels.remarks():
            self.warn(remark, lines=listed(lines))
        if self._nameless:
            message = tr(
                "{file}: targets without an id, or with that of their station, are named after "
                "their line: {names}."
            )
            self.warn(message, names=listed(self._nameless))
        if self._idle:
            counts = listed((f"{kind} ({count})" for kind, count in self._idle.most_common()), 40)
            message = tr("{file}: records that hold no reading, by type: {counts}.")
            self.notes.append(message.format(file=self.file, counts=counts))
        if self._unread:
            entry = tr("{type} ({count}; line {lines})")
            counts = listed(
                entry.format(type=kind, count=len(lines), lines=listed(lines, 3))
                for kind, lines in self._unread.items()
            )
            message = tr("{file}: records that may matter, but are not read: {counts}.")
            self.warnings.append(message.format(file=self.file, counts=counts))
        message = tr("{file}, line {line} is left out: {fault}. Mend it, and import again.")
        for line, fault in self._damaged[:MOST_NAMED]:
            self.warnings.append(message.format(file=self.file, line=line, fault=fault))
        if more := [line for line, _ in self._damaged[MOST_NAMED:]]:
            message = tr("{file}: more damaged lines are left out: {lines}.")
            self.warnings.append(message.format(file=self.file, lines=listed(more, 100)))

    def records(self, lines: Sequence[str]) -> Iterator[str]:
        """The lines that hold anything, without the marks of a serial transfer."""
        self._last = next((at for at in range(len(lines), 0, -1) if lines[at - 1].strip()), 0)
        for at, line in enumerate(lines):
            if not at % 2000:
                self.progress(at / len(lines))
            self.line = at + 1
            if line := line.replace("\xa0", " ").lstrip("\x02\x1a\ufeff \t").rstrip():
                yield line

    @contextmanager
    def reading(self, vital: bool = False, always: bool = False) -> Iterator[None]:
        """A damaged record is left out; unless it is `vital`, and those after it depend on it.
        None come after the last, unless the fault is `always` one of more than its own line."""
        try:
            yield
        except DamagedError as damage:
            if not vital or (self.line == self._last and not always):
                self._damaged.append((self.line, str(damage)))
                return
            message = tr("{file}, line {line}: {fault}. Later records depend on this one: mend it.")
            raise InputError(message.format(file=self.file, line=self.line, fault=damage)) from None

    def refuse_joined(self, line: str, start: re.Pattern[str]) -> None:
        """`start` is how a record begins. One that is swallowed may have been a station's."""
        if start.search(line, 4):
            with self.reading(vital=True, always=True):
                raise DamagedError(tr("it holds two records, so a line end is missing"))

    def skip(self, kind: str) -> None:
        """A record that is known to add nothing."""
        self._idle[kind] += 1

    def unread(self, kind: str) -> None:
        """A record that may hold a reading, or change the meaning of others."""
        self._unread[kind[:24]].append(self.line)

    def warn(self, message: str, **fields: object) -> None:
        if (text := message.format(file=self.file, line=self.line, **fields)) not in self.warnings:
            self.warnings.append(text)

    def length(self, text: str) -> float:
        """A field in metres. Where the file has named no unit, it is the user's."""
        if self.metres is None and self.choices.unit is None:
            self.warn(
                tr(
                    "{file} names no unit of length, and is read in metres. If that is wrong, "
                    "choose one."
                )
            )
        self.metres = self.metres or self.choices.unit or 1.0
        return number(text) * self.metres

    def name(self, text: str) -> str:
        """The id of a point, by any of its names."""
        name = " ".join(text.split())
        if UNDECODED in name:
            message = tr(
                "{file}, line {line}: an id has letters in an unknown encoding. Set the encoding, "
                "or save as UTF-8."
            )
            raise InputError(message.format(file=self.file, line=self.line))
        if name in self.choices.aliases:
            self.renamed.add(name)
        return self.choices.aliases.get(name, name)

    def point(
        self,
        name: str,
        coordinates: tuple[float, float, float],
        trust: int,
        code: str = "",
        sds: tuple[float, float, float] = (nan, nan, nan),
    ) -> None:
        e, n, h = coordinates
        if not name.strip() or isnan(e) != isnan(n) or any(abs(v) > LARGEST for v in (e, n, h)):
            raise DamagedError(tr("its id or a coordinate is missing or impossible"))
        own = self.name(name)
        trust = trust if own == " ".join(name.split()) else COMPUTED  # a closing sight's position
        self.stored.append(Stored(own, coordinates, trust, code.strip(), sds))

    def set_up(self, station: str, turn: float = nan) -> Circle:
        """`turn` takes a reading of the circle to the azimuth, where the file tells it."""
        if not station.strip():
            raise DamagedError(tr("the station has no id"))
        self.set_ups += 1
        self.circle = Circle(len(self.circles) + 1, self.name(station), self.set_ups, turn)
        self.circles.append(self.circle)
        return self.circle

    def at(self, station: str) -> None:
        """For a record that names its station: a set-up whose own record is missing begins."""
        if self.circle is None or self.circle.station != self.name(station):
            self.hi = nan if self.circle else self.hi
            self.set_up(station)

    def orient(self, backsight: str = "", reading: float = nan, turn: float = nan) -> Circle:
        """Begins a set at the current station, with the circle's `reading` on the backsight."""
        circle = self._current()
        if circle.targets:
            circle = self.circle = self.new_circle(circle)
        circle.turn, circle.backsight, name = turn, None, self.name(backsight)
        # Where only an azimuth was keyed in, the backsight is called 0 at every station.
        if name not in ("", "0", circle.station) and not isnan(reading):
            circle.backsight = self._row(circle, name, 1, "")._replace(value=reading % math.tau)
        return circle

    def new_circle(self, earlier: Circle) -> Circle:
        """Of the same set-up."""
        self.circles.append(Circle(len(self.circles) + 1, earlier.station, earlier.set_up))
        return self.circles[-1]

    def sight(
        self,
        target: str,
        hz: float,
        zenith: float = nan,
        slope: float = nan,
        level: float = nan,
        code: str = "",
        face: int = 0,
    ) -> str:
        """One pointing from the current station. A distance of 0 is none, and a `level` one counts
        only where `slope` and `zenith` do not give it. Returns the target's id in the book."""
        slope, level = slope or nan, level or nan
        if zenith < 0 or zenith > math.tau or abs(hz) > 1.0001 * math.tau:
            raise DamagedError(tr("an angle is outside the circle"))
        if slope < 0 or level < 0 or slope > LARGEST or level > LARGEST:
            raise DamagedError(tr("a distance is negative or too long"))
        readings = (
            (kinds.DIRECTION, hz),
            (kinds.ZENITH, zenith),
            (kinds.SLOPE, slope),
            (kinds.DISTANCE, level if isnan(slope + zenith) else nan),
        )
        if all(isnan(value) for _, value in readings):
            raise DamagedError(tr("it has no reading"))
        circle, name = self._current(), self.name(target)
        if name in ("", circle.station):
            name = placed_name(name or "?", self.file, self.line)
            self._nameless.append(name)
        face = face if isnan(zenith) else 1 + (zenith > math.pi)
        row = self._row(circle, name, face, code.strip())
        found = [
            row._replace(kind=CODES[kind.name], value=v) for kind, v in readings if not isnan(v)
        ]
        self.rows += found
        self.sights, circle.end = self.sights + 1, len(self.rows)
        if not isnan(hz):
            circle.targets.add(name)
            is_level = not abs(math.sin(zenith)) < 0.01
            circle.first = circle.first or (found[0] if is_level else None)
        return name

    def observe(
        self, kind: kinds.Kind, station: str, target: str, value: float, backsight: str = ""
    ) -> Row:
        """A row that is no part of a pointing. It is not in the book until it joins the `rows`."""
        ends = [self.name(name) for name in (station, target, backsight)][: 2 + kind.has_backsight]
        if len({*ends} - {""}) < len(ends):
            raise DamagedError(tr("a point is missing or named twice"))
        if not abs(value) < LARGEST or (kind in (kinds.DISTANCE, kinds.SLOPE) and value <= 0):
            raise DamagedError(tr("it has no reading"))
        place = (self.file, self.line, self.date, self.name(backsight))
        return Row(CODES[kind.name], ends[0], ends[1], value, *place, instrument=self.instrument)

    def _current(self) -> Circle:
        if self.circle is None and not self.choices.station:
            message = tr(
                "{file}, line {line}: a sight comes before any station. Give the id of the station."
            )
            raise InputError(message.format(file=self.file, line=self.line))
        return self.circle or self.set_up(self.choices.station)

    def _row(self, circle: Circle, target: str, face: int, code: str) -> Row:
        return Row(
            CODES["direction"],
            circle.station,
            target,
            nan,
            self.file,
            self.line,
            self.date,
            hi=self.hi,
            ht=self.ht,
            face=face,
            set_up=circle.set_up,
            circle=circle.number,
            instrument=self.instrument,
            code=code,
        )
