"""Lines of levelling, from their staff readings to sections between marks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from statistics import fmean

from geonet_plugin.core.text import listed, tr

LONGEST_STAFF = 10.0  # metres
# No name, or that of a turning, change or 'Wechsel' point.
UNNAMED = re.compile(r"((t\.?p|c\.?p|wp|zp|x|х)[ .#_-]*\d*)?", re.IGNORECASE)


@dataclass(frozen=True)
class Staff:
    """One reading."""

    point: str
    reading: float  # metres; negative on an inverted staff
    distance: float  # metres; NaN where unknown
    place: int  # its line or row


@dataclass
class LevelSetUp:
    backs: list[Staff] = field(default_factory=list)
    fores: list[Staff] = field(default_factory=list)
    intermediates: list[Staff] = field(default_factory=list)
    date: str = ""

    def towards(self, staffs: Sequence[Staff]) -> tuple[float, float]:
        """The rise from the backsight, and the length."""
        back, fore = ([(s.reading, s.distance) for s in side] for side in (self.backs, staffs))
        (low, behind), (high, ahead) = (map(fmean, zip(*side)) for side in (back, fore))
        return low - high, behind + ahead


@dataclass
class LevelLine:
    """Each set-up has a backsight, and each but the last a foresight."""

    source: str = ""  # its file
    set_ups: list[LevelSetUp] = field(default_factory=list)

    @property
    def stops(self) -> list[Staff]:
        """Where the staff stood, from the start to the end."""
        return [self.set_ups[0].backs[0], *(s.fores[0] for s in self.set_ups if s.fores)]

    @property
    def intermediates(self) -> list[Staff]:
        return [staff for set_up in self.set_ups for staff in set_up.intermediates]


@dataclass(frozen=True)
class Section:
    station: str
    target: str
    rise: float  # metres, as is the next
    length: float
    line: LevelLine
    date: str
    first: int  # the place of its first backsight; of an intermediate sight, its own
    last: int  # the place of its last reading


def is_counter(name: str) -> bool:
    return name.isascii() and name.isdecimal() and len(name) < 17


class Sections:
    """A mark keeps its name wherever it occurs: it has a letter, begins or ends a line, or is among
    the `marks`. Any other number is one point only, and gets its place added if it occurs twice.
    Turning points, whose numbers count up, are summed away unless `all_points`.

    The `known` ids, as of control, are marks unless several turning points have that number.
    The `taken` ones belong to points that were surveyed in another way.
    """

    def __init__(
        self,
        lines: Sequence[LevelLine],
        marks: Collection[str],
        all_points: bool,
        known: Collection[str] = (),
        taken: Collection[str] = (),
    ) -> None:
        self._lines = [line for line in lines if line.set_ups]
        self._marks, self._all_points, self._known = marks, all_points, known
        stops = [line.stops for line in self._lines]
        self._ends = {own[at].point for own in stops for at in (0, -1)}
        # A line that merely stops at its next number has not reached a mark, unless it is a loop
        # or the next line starts from there.
        self._resumed = {
            id(own[-1])
            for own, after in zip(stops, [*stops[1:], *stops[-1:]])
            if own[-1].point in (own[0].point, after[0].point)
        }
        others = (staff for line in self._lines for staff in line.intermediates)
        self._uses = Counter(staff.point for own in (*stops, others) for staff in own)
        self._taken = taken
        numbered = [staff for own in stops for staff in own[1:] if is_counter(staff.point)]
        self._counting = {id(staff) for staff in numbered if int(staff.point) == 1}
        for one, other in zip(numbered, numbered[1:]):
            if int(other.point) - int(one.point) == 1:
                self._counting |= {id(one), id(other)}
        self._parted: dict[str, None] = {}  # in their order
        self._summed: list[str] = []
        self.found = [section for line in self._lines for section in self._of(line)]

    @property
    def warnings(self) -> list[str]:
        message = tr(
            "These ids of the levelling occur more than once, and are taken as different "
            "points: {points}. If one is a mark, name it among the marks or the points."
        )
        return [message.format(points=listed(self._parted, 20))] if self._parted else []

    @property
    def notes(self) -> list[str]:
        message = tr(
            "Taken as turning points, and summed into their sections: {points}. To keep one, name "
            "it among the marks."
        )
        return (
            [message.format(points=listed(dict.fromkeys(self._summed), 20))] if self._summed else []
        )

    def _of(self, line: LevelLine) -> Iterator[Section]:
        names = self._names(line)
        station, first, rise, length = names[0], line.set_ups[0], 0.0, 0.0
        for at, set_up in enumerate(line.set_ups):
            for staff in set_up.intermediates:
                target = self._name(line, staff)
                (up, away), place = set_up.towards([staff]), staff.place
                yield Section(station, target, up, away, line, set_up.date, place, place)
            if not set_up.fores:
                return
            first = set_up if names[at] else first
            step = set_up.towards(set_up.fores)
            rise, length = rise + step[0], length + step[1]
            if names[at + 1]:
                places = first.date, first.backs[0].place, set_up.fores[0].place
                yield Section(station, names[at + 1], rise, length, line, *places)
                station, rise, length = names[at + 1], 0.0, 0.0

    def _names(self, line: LevelLine) -> list[str]:
        """Of its stops; empty for one that is summed away."""
        stops, last = line.stops, len(line.stops) - 1
        kept = [self._all_points or not self._is_turning(staff) for staff in stops]
        kept[0] = kept[last] = True
        for at, set_up in enumerate(line.set_ups):
            kept[at] |= bool(set_up.intermediates)
        # A loop needs points between its ends, to be more than a row from a mark to itself.
        held = [at for at in range(last + 1) if kept[at]]
        for one, other in zip(held, held[1:]):
            if stops[one].point == stops[other].point:
                kept[(2 * one + other + 1) // 3] = kept[(one + 2 * other + 1) // 3] = True
        summed = [staff.point for staff, stays in zip(stops, kept) if not stays and staff.point]
        self._summed += summed
        self._parted |= dict.fromkeys(
            name for name in summed if name in self._ends or name in self._known
        )

        def name(at: int, staff: Staff) -> str:
            # At the end of a line, CP is a control point.
            reached = id(staff) in self._resumed or staff.point[:2].lower() == "cp"
            is_end = at == 0 or (at == last and (reached or not self._is_turning(staff)))
            if is_end and staff.point:
                return staff.point
            if at == last and staff.point and self._uses[staff.point] > 1:
                self._parted[staff.point] = None
            return self._name(line, staff)

        return [name(at, staff) if kept[at] else "" for at, staff in enumerate(stops)]

    def _is_turning(self, staff: Staff) -> bool:
        name = staff.point
        if name in self._marks or (name in self._known and self._uses[name] == 1):
            return False
        return UNNAMED.fullmatch(name) is not None or id(staff) in self._counting

    def _name(self, line: LevelLine, staff: Staff) -> str:
        name = staff.point
        is_named = name in self._marks or not (is_counter(name) or UNNAMED.fullmatch(name))
        if is_named or (name in self._known and not self._is_turning(staff)):
            return name
        if name and self._uses[name] == 1 and name not in self._taken:
            return name
        if is_counter(name):
            self._parted[name] = None
        return placed_name(name, line.source, staff.place)


def placed_name(name: str, file: str, place: int) -> str:
    """For a point whose own name is taken: 7@day1:213 is the 7 in line 213 of day1.gsi."""
    return f"{name or 'TP'}@" + f"{file.rpartition('.')[0] or file}:{place}".lstrip(":")
