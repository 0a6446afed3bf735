"""A level book: a row for each point of the staff, or for each set-up with its from and to."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.network import kinds
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.books.blanks import filled_down
from geonet_plugin.formats.network.columns import KIND_WORDS, OBSERVATION_COLUMNS
from geonet_plugin.formats.network.level_lines import (
    LONGEST_STAFF,
    LevelLine,
    LevelSetUp,
    Sections,
    Staff,
)
from geonet_plugin.formats.tables.columns import Cells, Column
from geonet_plugin.formats.tables.numbers import is_number
from geonet_plugin.formats.tables.units import in_feet
from geonet_plugin.formats.tables.vocabulary import WORDS, plain_name

_BACK = "(bs|back(sight)?|rb|r(ü|ue)ck(blick)?|wstecz|задн(яя|я|ий|ій)|з)"
_FORE = "(fs|fore(sight)?|rf|vor(blick)?|(w|na)?przód|передн(яя|я|ий|ій)|п)"
_READING = "(reading|отсч[её]т|відлік)?"
_DISTANCE = "(d|hd|dist(ance)?|entfernung|strecke|zielweite|odległość|расстояние|відстань|плечо)"
BACK = Column("bs", "", (f"{_READING}{_BACK}{_READING}",))
FORE = Column("fs", "", (f"{_READING}{_FORE}{_READING}",))
COLUMNS = (
    BACK,
    FORE,
    Column(
        "is",
        "",
        (
            "int|ifs|ss|sideshot|inter(mediate)?(sight)?|zwischen(blick)?|pośredni|промежуточн\\w+|проміжн\\w+",
        ),
    ),
    Column("bs_dist", "", (f"{_BACK}{_DISTANCE}|{_DISTANCE}{_BACK}",)),
    Column("fs_dist", "", (f"{_FORE}{_DISTANCE}|{_DISTANCE}{_FORE}",)),
    Column("run", "", (_DISTANCE,)),
)
LENGTHS = tuple(column.name for column in COLUMNS)
READINGS = ("bs", "fs", "is")
POINT = Column(
    "station", "", (*WORDS["station"], *WORDS["point"], "sta|staff(station|point)?", "remarks?")
)
OF_SIGHTS = ("backsight", "hi", "ht", "id", "sd", "set", "setup")  # 'HI' is the line of sight here


def is_level_book(cells: Cells) -> bool:
    """A table of angles may have a backsight and a foresight too, but they are ids."""
    own = [column for column in OBSERVATION_COLUMNS if column.name in ("kind", "value")]
    for header in cells.headers:
        is_level = KIND_WORDS.get(plain_name(header), kinds.DH.code) in (
            kinds.DH.code,
            kinds.DISTANCE.code,
        )
        if not is_level or any(column.matches(header) for column in own):
            return False
    sides = [[h for h in cells.headers if column.matches(h)] for column in (BACK, FORE)]
    return all(any(any(map(is_number, cells.words(header))) for header in side) for side in sides)


def with_names(cells: Cells, columns: Sequence[Column], named: Mapping[str, str]) -> Cells:
    # The signs say that a backsight is added, and a foresight taken away.
    cells = replace(cells, headers=[re.sub(r" *[(\[][-+−][)\]]", "", h) for h in cells.headers])
    found = cells.with_names(COLUMNS).found
    headers = ["" if at in found.values() else name for at, name in enumerate(cells.headers)]
    free = replace(cells, headers=headers)
    others = free.with_names([c for c in columns if c.name not in OF_SIGHTS], named).found
    if "target" not in others:
        others = {**others, **free.with_names([POINT], named).found}
    return replace(cells, found={**others, **found})


def restated(
    cells: Cells, lengths: Mapping[str, float], marks: Collection[str]
) -> tuple[Cells, list[str]]:
    """A height difference for each foresight and each intermediate sight."""
    cells.require("station")
    unit = cells.unit("bs") or cells.unit("fs")
    cells = cells.with_unit(LENGTHS if in_feet(unit) else READINGS, unit)
    readings, of_readings = _readings(cells, lengths)
    distances, of_distances = _distances(cells, lengths)
    sections = Sections(_lines(cells, readings, distances), marks, all_points=True)
    positions = {row: at for at, row in enumerate(cells.rows)}
    rows = [positions[section.last] for section in sections.found]
    if "epoch" in cells.found:
        cells = cells.with_columns(epoch=filled_down(cells.texts("epoch")))
    long = cells.take(rows).with_columns(
        kind=[kinds.DH.name] * len(rows),
        station=[section.station for section in sections.found],
        target=[section.target for section in sections.found],
        value=[section.rise for section in sections.found],
    )
    if not np.isnan(distances).all():
        long = long.with_columns(length=[section.length / 1e3 for section in sections.found])
        long = long.with_unit(["length"], "km")
    return long, of_readings + of_distances + sections.warnings


def _readings(cells: Cells, lengths: Mapping[str, float]) -> tuple[Floats, list[str]]:
    """(3, rows) metres: backsights, foresights and intermediate sights."""
    readings = np.array([cells.measures(name, "m", lengths) for name in READINGS])
    if (long := np.abs(readings) > LONGEST_STAFF).any():
        column, row = np.argwhere(long)[0]
        fault = tr("is longer than a staff. Correct it, or give the unit in the header: 'bs (mm)'.")
        raise cells.error(row, READINGS[column], fault)
    if (readings[0] < 0).any() or (readings[1] > 0).any() or (readings[1] < 0).sum() < 2:
        return readings, []
    message = tr(
        "{source}: every foresight has a minus, which is taken as 'to be subtracted', and not as "
        "an inverted staff. Check a height."
    )
    signs = np.array([1, -1, 1 if (readings[2] > 0).any() else -1])
    return readings * signs[:, None], [message.format(source=cells.source)]


def _distances(cells: Cells, lengths: Mapping[str, float]) -> tuple[Floats, list[str]]:
    """(2, rows) metres: to the backsight, and to the foresight. One column serves the foresight
    where the row has one, and so may hold the whole set-up."""
    if "run" not in cells.found or {"bs_dist", "fs_dist"} <= cells.found.keys():
        return np.array([cells.measures(name, "m", lengths) for name in ("bs_dist", "fs_dist")]), []
    run = cells.measures("run", "m", lengths)
    ahead = ~np.isnan(np.fmax(cells.numbers("fs"), cells.numbers("is")))
    given = run[~np.isnan(run)]
    message = tr(
        "{source}: the distances rise from row to row. Each is taken as that of its own set-up: "
        "if they count from the start, give their differences."
    )
    warnings = [message.format(source=cells.source)] * bool(
        len(given) > 3 and (np.diff(given) > 0).all()
    )
    return np.array([np.where(ahead, 0, np.nan_to_num(run)), run]), warnings


def _lines(cells: Cells, readings: Floats, distances: Floats) -> list[LevelLine]:
    (backs, fores, middles), (behind, ahead) = readings.tolist(), distances.tolist()
    by_set_ups, points = "target" in cells.found, cells.texts("station")
    far = cells.texts("target") if by_set_ups else points
    lines: list[LevelLine] = []
    current: LevelSetUp | None = None

    def set_up(row: int) -> LevelSetUp:
        if current is not None and not current.intermediates:
            raise cells.error(row, "bs", tr("follows another backsight. Add the foresight."))
        last = lines[-1].set_ups[-1].fores if lines else []
        if not last or points[row] not in ("", last[0].point):
            lines.append(LevelLine())
        new = LevelSetUp([Staff(points[row], backs[row], behind[row], cells.rows[row])])
        lines[-1].set_ups.append(new)
        return new

    for row in range(len(cells)):
        has_back = not np.isnan(backs[row])
        if has_back and by_set_ups:
            current = set_up(row)
        for name, reading in (("is", middles[row]), ("fs", fores[row])):
            if np.isnan(reading):
                continue
            if current is None:
                raise cells.error(row, name, tr("has no backsight before it. Add that."))
            staff = Staff(far[row], reading, ahead[row], cells.rows[row])
            (current.fores if name == "fs" else current.intermediates).append(staff)
            current = None if name == "fs" else current
        if has_back and not by_set_ups:
            current = set_up(row)
    if current is not None and not current.intermediates:
        row = list(cells.rows).index(current.backs[0].place)
        raise cells.error(row, "bs", tr("has no foresight after it. Add that, or remove the row."))
    return lines
