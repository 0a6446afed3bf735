"""A table with one row a sight: station, target, Hz, zenith angle, slope distance, hi, ht."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.units import AngleUnit
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.books.blanks import filled_down
from geonet_plugin.formats.network.columns import KIND_WORDS, USE_WORDS
from geonet_plugin.formats.network.values import read_values
from geonet_plugin.formats.tables.angles import quadrant_bearing, sexagesimal
from geonet_plugin.formats.tables.columns import Cells, Column
from geonet_plugin.formats.tables.numbers import is_number, to_number
from geonet_plugin.formats.tables.units import in_feet
from geonet_plugin.formats.tables.vocabulary import plain_name

_HORIZONTAL = "h(or(iz(ontal)?)?|z)?"
_LEVEL = f"hd|{_HORIZONTAL}dist(ance)?|horizontalstrecke|(горизонтальное)?проложение|прокладення"
_VERTICAL = (
    "v|va|vz|v1|vcr|z|v(ert(ical)?)?(angle|circle)|vertical|vertikalwinkel|kątpionowy"
    "|вертикальн(ый|ий)(круг|угол|кут)"
)


def _column(kind: kinds.Kind, *more: str) -> Column:
    words = "|".join(word for word, code in KIND_WORDS.items() if code == kind.code)
    return Column(kind.name, kind.label, (*more, words))


COLUMNS = (
    _column(
        kinds.DIRECTION,
        f"hz|ha|hcr|гк|{_HORIZONTAL}(circle|dir(ection)?|reading|angle)(reading)?|circle(reading)?"
        "|horizontal(winkel|richtung)?|горизонтальн(ый|ий)(круг|угол|кут)|kątpoziomy",
    ),
    _column(kinds.ANGLE, "angleright"),
    _column(kinds.AZIMUTH),
    _column(kinds.GRID_AZIMUTH),
    _column(
        kinds.ZENITH,
        "zenith?(angle|dist(ance)?)?|za|ze|zd|вк|зенит|зеніт",
        _VERTICAL,
    ),
    _column(kinds.SLOPE, "s(lope?)?dist(ance)?|schr(ä|ae)g(strecke|distanz)"),
    _column(kinds.DISTANCE, _LEVEL, "d|s"),
    _column(kinds.DH),
)
LARGEST_SD = 30  # seconds
KINDS = {kind.name: kind for kind in kinds.KINDS}
LENGTHS = tuple(column.name for column in COLUMNS if not KINDS[column.name].angular)
POINT = Column.of("target", "", "point")
LEVEL, VERTICAL = Column("hd", "", (_LEVEL,)), Column("v", "", (_VERTICAL,))


def is_sight_book(cells: Cells) -> bool:
    return any(column.name in cells.found for column in COLUMNS)


def with_names(cells: Cells) -> Cells | None:
    """With the columns of values found under their kinds' names; None for another layout."""
    if {"kind", "value"} & cells.found.keys():
        return None
    taken = set(cells.found.values())
    headers = ["" if at in taken else header for at, header in enumerate(cells.headers)]
    free = replace(cells, headers=headers)
    found, others = dict(free.with_names(COLUMNS).found), dict(cells.found)
    ranged = {"slope_distance", "distance"} & found.keys()
    upright = "zenith" in found and _are_zeniths(cells, found["zenith"])
    if "zenith" in found and not ranged and _holds_distances(cells, upright):
        found["slope_distance"] = others.pop("sd")
    elif "zenith" in found and not (ranged or upright):
        del found["zenith"]  # v is a residual too, and z a height
    elif "length" in others and not ranged and found.keys() & {"zenith", "azimuth", "grid_azimuth"}:
        found["distance"] = others.pop("length")
    if len(found) < 2 or found.keys() == {"dh", "distance"}:
        return None
    others.pop("sd", None)  # one column cannot serve angles and lengths
    if "target" not in others:
        others |= free.with_names([POINT]).found
    return replace(cells, found={**others, **found})


def _are_zeniths(cells: Cells, column: int) -> bool:
    """Nearer to the horizon than to the zenith, in degrees or gon: most sights are."""
    words = cells.words(cells.headers[column])
    sizes = [to_number(word) if is_number(word) else sexagesimal(word) for word in words]
    level = [size for size in sizes if size and (45 < size < 150 or 225 < size < 345)]
    return 2 * len(level) >= len(sizes)


def _holds_distances(cells: Cells, beside_zeniths: bool) -> bool:
    """Whether SD is a slope distance. A standard deviation is small, and serves many sights."""
    if "sd" not in cells.found or plain_name(cells.headers[cells.found["sd"]]) != "sd":
        return False
    words = cells.words(cells.headers[cells.found["sd"]])
    is_large = any(is_number(word) and to_number(word) > LARGEST_SD for word in words)
    return is_large or (beside_zeniths and (len(words) > 1 or len(cells) < 3))


def restated(
    cells: Cells, unit: AngleUnit, lengths: Mapping[str, float]
) -> tuple[Cells, list[str]]:
    """A station that is written once holds until the next."""
    cells.require("station", "target")
    cells, warnings = _with_meanings(_with_set_ups(cells))
    used = cells.choices("use", USE_WORDS, "1, 0") > 0
    names = [column.name for column in COLUMNS if column.name in cells.found]
    values = {name: _values(cells, name, used, unit, lengths) for name in names}
    # The instrument computes these from the others, so they would count twice.
    for name in {"distance", "dh"} & values.keys() if "slope_distance" in values else ():
        values[name][~np.isnan(values["slope_distance"] + values.get("zenith", np.nan))] = np.nan
    if "angle" in values:  # the row of the backsight itself
        values["angle"][np.array(cells.texts("backsight")) == cells.texts("target")] = np.nan
    for name in {"slope_distance", "distance"} & values.keys():  # as an instrument writes none
        values[name][values[name] == 0] = np.nan
    table = np.column_stack(list(values.values()))
    empty = np.isnan(table).all(axis=1) & used & (np.array(cells.texts("target")) != "")
    if empty.any():
        message = tr("{source}: these rows have no reading, and are left out: {rows}.")
        warnings.append(
            message.format(source=cells.source, rows=listed(np.array(cells.rows)[empty]))
        )
    rows, columns = np.nonzero(~np.isnan(table))
    long = cells.take(rows.tolist()).with_columns(
        kind=[names[column] for column in columns], value=table[rows, columns].tolist()
    )
    return long, warnings


def _with_set_ups(cells: Cells) -> Cells:
    """A book is in the order of the work, so a return to a station is a new set-up; unless its
    rows are scattered, as in a table that was sorted by target."""
    stations = filled_down(cells.texts("station"))
    numbers = np.unique(stations, return_inverse=True)[1]
    runs = np.cumsum(np.diff(numbers, prepend=-1) != 0)
    columns: dict[str, list[Any]] = {"station": stations}
    for name in {"backsight", "epoch"} & cells.found.keys():
        columns[name] = _within(runs, cells.texts(name))
    if "hi" in cells.found:  # it may stand on a row of its own, above the sights
        heights, headings = list(cells.cells("hi")), np.array(cells.texts("target")) == ""
        for row in np.flatnonzero(headings[:-1] & (np.array(cells.texts("hi")[1:]) == "")):
            heights[row + 1] = heights[row]
        cells = replace(
            cells,
            columns=[
                heights if at == cells.found["hi"] else column
                for at, column in enumerate(cells.columns)
            ],
        )
    if not {"set", "setup"} & cells.found.keys():
        scattered = np.isin(numbers, numbers[np.bincount(runs)[runs] == 1])
        columns["setup"] = np.where(scattered, 0, runs).tolist()
    return cells.with_columns(**columns)


def _within(runs: Indices, texts: list[str]) -> list[str]:
    """Filled down as far as the end of its run."""
    bounds = [*np.flatnonzero(np.diff(runs, prepend=-1)), len(runs)]
    return [
        text for start, end in zip(bounds, bounds[1:]) for text in filled_down(texts[start:end])
    ]


def _values(
    cells: Cells, name: str, used: Mask, unit: AngleUnit, lengths: Mapping[str, float]
) -> Floats:
    """In metres, or in the user's unit of angle."""
    angular = np.full(len(cells), KINDS[name].angular)
    from_north = np.full(len(cells), KINDS[name] in kinds.AZIMUTHS)
    values = read_values(cells, name, angular, from_north, used, unit, lengths)
    return unit.numbers(values) if KINDS[name].angular else values


def _with_meanings(cells: Cells) -> tuple[Cells, list[str]]:
    """Settles the headers that mean one thing or another by their neighbours."""
    found, messages = dict(cells.found), []
    header = {name: cells.headers[at] for name, at in found.items()}
    if VERTICAL.matches(header.get("zenith", "")) and not _are_zeniths(cells, found["zenith"]):
        message = tr(
            "{source}: the column '{name}' seems to hold angles above the horizon. Convert them to "
            "zenith angles, or if they are such, call the column 'zenith'."
        )
        raise InputError(message.format(source=cells.source, name=header["zenith"]))
    if "direction" in found and any(map(quadrant_bearing, cells.words(header["direction"]))):
        found["azimuth"] = found.pop("direction")
    plain = "distance" in found and not LEVEL.matches(header["distance"])
    if plain and "zenith" in found and "slope_distance" not in found:
        found["slope_distance"] = found.pop("distance")
        message = tr("{source}: '{name}' is taken as the slope distance. If not, call it 'HD'.")
        messages.append(message.format(source=cells.source, name=header["distance"]))
    if "direction" in found and "angle" not in found and any(cells.texts("backsight")):
        if "angle" in plain_name(header["direction"]):
            found["angle"] = found.pop("direction")
        else:
            message = tr(
                "{source}: '{name}' is taken as the reading of the circle, and the backsight is "
                "not used. If it is the angle from the backsight, call it 'angle'."
            )
            messages.append(message.format(source=cells.source, name=header["direction"]))
    cells = replace(cells, found=found)
    unit = cells.unit("slope_distance") or cells.unit("distance")
    return cells.with_unit(("hi", "ht"), unit if in_feet(unit) else ""), messages
