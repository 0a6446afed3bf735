"""Tells how a table of observations is laid out, and gives it the layout that is read."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from geonet_plugin.core.network.units import AngleUnit
from geonet_plugin.formats.network.books import levels, sights
from geonet_plugin.formats.network.books.blanks import with_instrument_heights
from geonet_plugin.formats.network.tables import with_kind_of_header
from geonet_plugin.formats.tables.columns import Cells, Column, known_among
from geonet_plugin.formats.tables.headed import Known

LENGTHS = ("value", "hi", "ht", *sights.LENGTHS, *levels.LENGTHS)  # the columns that hold them


def known_headers(table: str, columns: Sequence[Column], named: Mapping[str, str]) -> Known:
    """`table` is the name of any of a network's tables."""
    more = (*sights.COLUMNS, *levels.COLUMNS) if table == "OBSERVATIONS" else ()
    return known_among((*columns, *more), named)


def with_names(
    table: str, cells: Cells, columns: Sequence[Column], named: Mapping[str, str]
) -> Cells:
    """`Cells.with_names` for any of the layouts."""
    if table != "OBSERVATIONS":
        return cells.with_names(columns, named)
    if "value" not in named and levels.is_level_book(cells):
        return levels.with_names(cells, columns, named)
    cells = cells.with_names(columns, named)
    return sights.with_names(cells) or with_kind_of_header(cells)


def restated(
    cells: Cells, unit: AngleUnit, lengths: Mapping[str, float], marks: Collection[str]
) -> tuple[Cells, list[str]]:
    """With a row for each observation, under the number of the row it came from; and warnings.
    `lengths` are the units in metres, and `marks` the ids of the points' table."""
    if "bs" in cells.found:
        return levels.restated(cells, lengths, marks)
    warnings: list[str] = []
    if sights.is_sight_book(cells):
        cells, warnings = sights.restated(cells, unit, lengths)
    cells, of_heights = with_instrument_heights(cells, lengths)
    return cells, warnings + of_heights
