"""The velocity files of GNSS software, whose columns and units are fixed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from geonet_plugin.core.text import tr
from geonet_plugin.formats.table import Row, Table, numbered
from geonet_plugin.formats.text import is_number, to_number

MOST_HEADER_LINES = 1000


@dataclass(frozen=True)
class Layout:
    name: str
    width: int
    unit: str
    columns: dict[str, int]
    fits: Callable[[list[str]], bool]  # whether a row of the right width is one of this layout


def _is_globk(cells: list[str]) -> bool:
    numeric = all(is_number(cell) and "," not in cell for cell in cells[:12])
    return numeric and not is_number(cells[12]) and abs(to_number(cells[8])) <= 1


LAYOUTS = (
    Layout(
        "GAMIT/GLOBK",
        13,
        "mm",
        {"lon": 0, "lat": 1, "ve": 2, "vn": 3, "se": 6, "sn": 7, "vu": 9, "su": 11, "id": 12},
        _is_globk,
    ),
    Layout(
        "PBO",
        30,
        "m",
        {
            "id": 0,
            "lat": 7,
            "lon": 8,
            "vn": 19,
            "ve": 20,
            "vu": 21,
            "sn": 22,
            "se": 23,
            "su": 24,
            "epoch": 29,
        },
        lambda cells: all(len(cells[i]) == 14 and cells[i].isdigit() for i in (2, 28, 29)),
    ),
    Layout(
        "MIDAS",
        24,
        "m",
        {"id": 0, "ve": 8, "vn": 9, "vu": 10, "se": 11, "sn": 12, "su": 13},
        lambda cells: cells[1].startswith("MIDAS"),
    ),
    Layout(
        tr("MIDAS with coordinates"),
        27,
        "m",
        {"id": 0, "ve": 8, "vn": 9, "vu": 10, "se": 11, "sn": 12, "su": 13, "lat": 24, "lon": 25},
        lambda cells: cells[1].startswith("MIDAS"),
    ),
)


def recognise(
    file: str, lines: Sequence[str], is_header: Callable[[list[str]], bool]
) -> tuple[Layout, Table] | None:
    """The layout of the first row of data, unless a header of the user's own comes before it."""
    rows = [(number, line.split()) for number, line in enumerate(lines, 1) if line.strip()]
    start = None
    for index, (_, cells) in enumerate(rows[:MOST_HEADER_LINES]):
        if cells[0][0] in "*#":
            continue
        if start is None and 2 * sum(map(is_number, cells)) > max(len(cells), 4):
            start = index  # the data begins here, even if this row is damaged
        layout = next((it for it in LAYOUTS if len(cells) == it.width and it.fits(cells)), None)
        if layout:
            return layout, _table(file, layout, rows[index if start is None else start :])
        if is_header(cells):
            break
    return None


def _table(file: str, layout: Layout, rows: list[Row]) -> Table:
    marked = [row for row in rows if row[1][0][0] in "*#"]
    struck = tuple(line for line, cells in marked if sum(map(is_number, cells)) >= 10)
    data = [row for row in rows if row[1][0][0] not in "*#"]
    return Table(file, numbered(layout.width), data, struck)
