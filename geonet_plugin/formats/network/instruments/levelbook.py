"""A digital level's readings, gathered into set-ups and lines in whatever order they were made."""

from __future__ import annotations

from math import isnan, nan

from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.instruments.records import DamagedError
from geonet_plugin.formats.network.level_lines import LONGEST_STAFF, LevelLine, LevelSetUp, Staff

BACK, FORE, INTERMEDIATE = range(3)
ROUNDING = 0.002  # metres: of four readings and two heights that are stored to the mm


class LevelBook:
    def __init__(self) -> None:
        self.lines: list[LevelLine] = []
        self.readings = 0
        # Lines of the current file, for `remarks`.
        self.edited: list[int] = []
        self.broken: list[int] = []
        self.unfinished: list[int] = []
        self._named: dict[tuple[str, str], LevelLine] = {}
        self._line, self._set_up, self._height = LevelLine(), LevelSetUp(), nan

    @property
    def has_begun(self) -> bool:
        """Whether the current line has a reading."""
        return bool(self._line.set_ups or self._set_up.backs or self._set_up.fores)

    def begin(self, file: str, name: str = "", resumed: bool = False) -> None:
        """A line; or if `resumed`, more of the one of that name."""
        self.end_set_up()
        self._line = self._named.get((file, name), LevelLine(file)) if resumed else LevelLine(file)
        self._named[file, name], self._height = self._line, nan

    def read(self, side: int, staff: Staff, date: str) -> None:
        if not abs(staff.reading) < LONGEST_STAFF or staff.distance < 0:
            raise DamagedError(tr("the staff reading or its distance is missing or impossible"))
        own = self._set_up
        moved = any(other.point != staff.point for other in (own.backs, own.fores, [])[side])
        if moved or (side == BACK and own.intermediates and not own.fores):
            self.end_set_up()
        # An intermediate sight may follow the foresight, from the same set-up.
        if side == INTERMEDIATE and not self._set_up.backs and self._line.set_ups:
            self._line.set_ups[-1].intermediates.append(staff)
        else:
            own = self._set_up
            (own.backs, own.fores, own.intermediates)[side].append(staff)
            own.date = date
        self.readings += 1

    def reach(self, height: float, line: int) -> None:
        """The height that the instrument gave the last foresight, or the start."""
        own = self._set_up
        if own.backs and own.fores:
            if abs(height - self._height - own.towards(own.fores)[0]) > ROUNDING:
                self.edited.append(line)
            self.end_set_up()
        self._height = self._height if isnan(height) else height

    def end_set_up(self) -> None:
        own, self._set_up = self._set_up, LevelSetUp()
        if not own.backs and (own.fores or own.intermediates):
            raise DamagedError(tr("the set-up before it has no backsight"))
        if not (own.fores or own.intermediates):
            self.unfinished += [staff.place for staff in own.backs]
            return
        last = self._line.set_ups[-1].fores if self._line.set_ups else own.backs
        if not last or last[0].point != own.backs[0].point:
            self.broken += [own.backs[0].place] * bool(last)
            self._line = LevelLine(self._line.source)
        if not self._line.set_ups:
            self.lines.append(self._line)
        self._line.set_ups.append(own)

    def remarks(self) -> list[tuple[str, list[int]]]:
        """Warnings of the file that was just read, each with the lines that it names."""
        found = [
            (
                tr(
                    "{file}, line {lines}: the stored height does not follow from the readings, so "
                    "records were changed or are missing. The readings are used."
                ),
                self.edited,
            ),
            (
                tr(
                    "{file}, line {lines}: the backsight is not on the last foresight's point, so "
                    "a new line begins. Check the ids."
                ),
                self.broken,
            ),
            (
                tr("{file}, line {lines}: a backsight without a foresight is left out."),
                self.unfinished,
            ),
        ]
        self.edited, self.broken, self.unfinished = [], [], []
        return [(message, lines) for message, lines in found if lines]
