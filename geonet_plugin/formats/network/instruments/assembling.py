"""From a field book to a network, with what each row says of its origin."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from math import tau

import numpy as np

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import FIXED, FREE, NONE, Network, Observations
from geonet_plugin.core.network.practice.faces import in_first_face
from geonet_plugin.core.network.practice.screening import parts_of
from geonet_plugin.core.network.practice.sets import with_one_circle_a_set
from geonet_plugin.core.progress import Progress, silent
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.instruments.anchoring import Anchoring
from geonet_plugin.formats.network.instruments.entries import Row
from geonet_plugin.formats.network.instruments.fieldbook import FieldBook
from geonet_plugin.formats.network.instruments.stored import EVERY, StoredPoints
from geonet_plugin.formats.network.level_lines import Sections
from geonet_plugin.formats.network.rows import Columns, unless
from geonet_plugin.formats.network.tables import PointTable, weighted_control
from geonet_plugin.formats.tables.lookalikes import twin_warnings
from geonet_plugin.formats.tables.text import UNDECODED


@dataclass(frozen=True)
class Imported:
    network: Network  # with each reading as it was made, and then the weighted control
    columns: Columns  # of the readings: what the network does not hold
    set_ups: int
    sights: int
    warnings: list[str]
    notes: list[str]


def assembled(
    book: FieldBook,
    control: PointTable | None = None,
    fixed: Collection[str] = (),
    marks: Collection[str] = (),
    progress: Progress = silent,
) -> Imported:
    """`fixed` names stored points to hold, and `marks` numbered points of level lines to keep."""
    fixed, marks = ({book.name(name) for name in names} for names in (fixed, marks))
    known = {*fixed, *([] if control is None else control.points.ids)}
    taken = {name for row in book.rows for name in (row.station, row.target)}
    named_marks = {*marks, *book.choices.aliases.values()}
    sections = Sections(book.levels.lines, named_marks, EVERY in marks, known, taken)
    rows = _with_backsights(book) + _levelled(book, sections)
    if not rows:
        message = tr("{file} holds no readings of a total station or a level. Choose another file.")
        raise InputError(" ".join([message.format(file=book.file), *book.warnings[:3]]))
    named = (name for row in rows for name in (row.station, row.backsight, row.target) if name)
    names = dict.fromkeys([*named, *(point.name for point in book.stored)])
    numbers = {name: at for at, name in enumerate(names)}
    stored, columns = StoredPoints.of(numbers, book.stored), _columns(rows)
    coded = np.flatnonzero(columns["code"] != "")[::-1]
    progress(0.3)

    network = Network(stored.points, _observations(columns, numbers))
    own = stored.points.codes.copy()
    stored.points.codes[network.observations.targets[coded]] = columns["code"][coded]
    np.copyto(stored.points.codes, own, where=own != "")
    network, of_sets = with_one_circle_a_set(network)
    parts = parts_of(network)
    stored.screen(in_first_face(network)[0], fixed)
    progress(0.6)
    stored.fix(fixed, parts)
    if control is not None:
        stored.take_control(control, parts)
    anchoring = Anchoring(network, stored, parts)
    azimuths = _columns(anchoring.azimuths(book.circles))
    anchoring.settle_datum()

    observations = Observations.joined(
        network.observations, _observations(azimuths, numbers), _control(stored)
    )
    columns = {name: np.r_[columns[name], azimuths[name]] for name in columns}
    level_set_ups = sum(len(line.set_ups) for line in book.levels.lines)
    return Imported(
        Network(stored.points, observations),
        _origins(columns),
        book.set_ups + level_set_ups,
        book.sights + book.levels.readings,
        [
            *book.warnings,
            *sections.warnings,
            *of_sets,
            *_doubts(book, network, {*marks} - {*numbers, EVERY}),
            *stored.warnings,
            *anchoring.warnings,
        ],
        book.notes + sections.notes,
    )


def _with_backsights(book: FieldBook) -> list[Row]:
    """A backsight that was aimed at, but not recorded as a sight, follows the sights of its set."""
    rows, start = [], 0
    for circle in sorted(book.circles, key=lambda circle: circle.end):
        if circle.targets and circle.backsight and circle.backsight.target not in circle.targets:
            rows += [*book.rows[start : circle.end], circle.backsight]
            circle.targets.add(circle.backsight.target)
            start, circle.first = circle.end, circle.backsight
    return rows + book.rows[start:]


def _levelled(book: FieldBook, sections: Sections) -> list[Row]:
    rows = []
    for section in sections.found:
        station, target = book.name(section.station), book.name(section.target)
        place = section.line.source, section.first, section.date
        length = section.length if section.length > 0 else np.nan
        rows.append(Row(kinds.DH.code, station, target, section.rise, *place, length=length))
        if station == target:
            message = tr("{file}, line {line}: a section from {point} to itself is not used.")
            book.warnings.append(message.format(file=place[0], line=section.first, point=station))
            rows[-1] = rows[-1]._replace(used=False)
    return rows


def _columns(rows: Sequence[Row]) -> Columns:
    blank = Row(0, "", "", 0.0, "", 0)
    columns = zip(*rows) if rows else [()] * len(blank)
    return {
        name: np.array(column, object if isinstance(sample, str) else type(sample))
        for name, sample, column in zip(Row._fields, blank, columns)
    }


def _observations(columns: Columns, numbers: dict[str, int]) -> Observations:
    stations, targets, backsights = (
        [numbers.get(name, NONE) for name in columns[end]]
        for end in ("station", "target", "backsight")
    )
    return Observations.of(
        columns["kind"],
        stations,
        targets,
        backsights=backsights,
        values=columns["value"],
        sds=columns["sd"],
        sets=columns["circle"] - 1,
        instrument_heights=np.nan_to_num(columns["hi"]),
        target_heights=np.nan_to_num(columns["ht"]),
        lengths=columns["length"],
        used=columns["used"],
        faces=columns["face"] * (columns["kind"] == kinds.DIRECTION.code),
        setups=columns["set_up"],
    )


def _control(stored: StoredPoints) -> Observations:
    """A table's role serves e and n alike, so one that is fixed alone becomes a held row."""
    roles, coordinates = stored.points.roles, stored.points.coordinates
    alone = (roles == FIXED) & ((roles[:, 0] == FIXED) != (roles[:, 1] == FIXED))[:, None]
    alone[:, 2] = False
    roles[alone] = FREE
    held = weighted_control(coordinates, 1.0 * alone)
    return Observations.joined(
        replace(held, sds=0 * held.sds), weighted_control(coordinates, stored.sds)
    )


def _origins(columns: Columns) -> Columns:
    return {
        "hi": columns["hi"],
        "ht": columns["ht"],
        "setup": unless(0, columns["set_up"]),
        "face": unless(0, columns["face"]),
        "instrument": unless("", columns["instrument"]),
        "code": unless("", columns["code"]),
        "epoch": unless("", columns["date"]),
        "file": columns["file"],
        "line": columns["line"],
    }


def _doubts(book: FieldBook, network: Network, unseen: Collection[str]) -> list[str]:
    observations, points = network.observations, network.points
    found = twin_warnings(points.ids)
    if idle := [*unseen, *(name for name in book.choices.aliases if name not in book.renamed)]:
        found.append(
            tr("These aliases or marks occur in no file: {names}.").format(names=listed(idle))
        )
    sines = np.abs(np.sin(observations.values[observations.are(kinds.ZENITH)]))
    if len(sines) > 2 and np.median(sines) < 0.5:
        found.append(
            tr(
                "Most zenith angles are nearly plumb. If the instrument counted them from the "
                "horizon, distances and heights will be wrong: set it to zenith angles."
            )
        )
    if any(UNDECODED in code for code in set(points.codes)):
        found.append(tr("Some codes have letters in an unknown encoding. Set the encoding."))
    return found


def turn_half(book: FieldBook) -> None:
    """For a grid whose coordinates grow to the west and the south, and whose bearings count from
    the south."""
    book.stored = [
        point._replace(
            coordinates=(-point.coordinates[0], -point.coordinates[1], point.coordinates[2])
        )
        for point in book.stored
    ]
    book.rows = [
        row._replace(value=(row.value + tau / 2) % tau)
        if row.kind == kinds.GRID_AZIMUTH.code
        else row
        for row in book.rows
    ]
    for circle in book.circles:
        circle.turn += tau / 2
