"""The velocity files of GNSS software, whose columns and units are fixed."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.numbers import is_number, to_number
from geonet_plugin.formats.tables.table import Row, Table, numbered, with_units
from geonet_plugin.formats.tables.vocabulary import plain_name, rank_of
from geonet_plugin.formats.velocities.columns import role_of
from geonet_plugin.formats.velocities.recognised import Recognised, frame_in

MOST_HEADER_LINES = 1000
NORTH_FIRST = re.compile(r"Lat\.? N ?(& ?E )?Rate", re.IGNORECASE)
GLOBK_HEADER = re.compile(r"\W*Long\.?\s+Lat\.?\s+E\s*&\s*N\s+Rate", re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    name: str
    width: int
    unit: str
    columns: dict[str, int]
    fits: Callable[[list[str]], bool]  # whether a row of the right width is one of this layout

    def holding(self, table: Table, warnings: list[str]) -> Recognised:
        frame = frame_in([table.remarks]) if self.name == "PBO" else ""
        return Recognised(self.name, table, self.columns, self.unit, warnings, frame=frame)


def _is_globk(cells: list[str]) -> bool:
    numeric = all(is_number(cell) and "," not in cell for cell in cells[:12])
    return numeric and not is_number(cells[12]) and abs(to_number(cells[8])) <= 1


GLOBK = Layout(
    "GAMIT/GLOBK",
    13,
    "mm",
    {
        "lon": 0,
        "lat": 1,
        "ve": 2,
        "vn": 3,
        "se": 6,
        "sn": 7,
        "corr": 8,
        "vu": 9,
        "su": 11,
        "id": 12,
    },
    _is_globk,
)
LAYOUTS = (
    GLOBK,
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
            "corr": 25,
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


def recognise(file: str, lines: Sequence[str]) -> Recognised | None:
    """The layout of the first row of data, unless a header of the user's own comes before it."""
    rows = [(number, line.split()) for number, line in enumerate(lines, 1) if line.strip()]
    if blocks := _globk_blocks(lines, rows):
        message = tr("{file} holds {count} velocity solutions. Only the last is read.")
        warnings = [message.format(file=file, count=len(blocks))] * (len(blocks) > 1)
        return GLOBK.holding(_table(file, GLOBK, [], blocks[-1]), warnings)
    start = None
    for index, (_, cells) in enumerate(rows[:MOST_HEADER_LINES]):
        if _is_marked(cells):
            continue
        if start is None and _is_numeric(cells):
            start = index  # the data begins here, even if this row is damaged
        layout = next(
            (layout for layout in LAYOUTS if len(cells) == layout.width and layout.fits(cells)),
            None,
        )
        if layout:
            start = index if start is None else start
            above = [header_names(cells, layout.width) for _, cells in rows[:start]]
            if layout is GLOBK and any(map(_contradicts_globk, above)):
                break
            table = _table(file, layout, rows[:start], rows[start:])
            warnings = _unless_confirmed(file, layout, above)
            if layout is GLOBK and NORTH_FIRST.search(table.remarks):
                layout = replace(
                    GLOBK, columns=GLOBK.columns | {"vn": 2, "ve": 3, "sn": 6, "se": 7}
                )
            return layout.holding(table, warnings)
        if len(set(map(role_of, cells)) - {"corr"}) > 3 and not GLOBK_HEADER.match(" ".join(cells)):
            break
    return None


def _globk_blocks(lines: Sequence[str], rows: list[Row]) -> list[list[Row]]:
    """The velocities in a .org file, among its other listings. Each block ends in statistics."""
    blocks: list[list[Row]] = []
    block: list[Row] | None = None
    for number, cells in rows:
        if "&" in lines[number - 1] and GLOBK_HEADER.match(lines[number - 1]):
            block = []
        elif block is not None and cells[0] == "VEL":
            blocks, block = [*blocks, block], None
        elif block is not None and (block or _is_numeric(cells)):
            block.append((number, cells))
    return blocks if block is None or not blocks else [*blocks, block]


def _is_marked(cells: list[str]) -> bool:
    return cells[0][0] in "*#%"


def _is_numeric(cells: list[str]) -> bool:
    return 2 * sum(map(is_number, cells)) > max(len(cells), 4)


def header_names(cells: list[str], width: int) -> list[str]:
    """Of a line that may be a header."""
    return with_units(re.findall(r"(?:\([^)]*\)|[^\s,;])+", " ".join(cells).lstrip("*#% ")), width)


def _contradicts_globk(names: list[str]) -> bool:
    roles = [(at, role) for at, role in enumerate(map(role_of, names)) if role in GLOBK.columns]
    if len(roles) < 3 or GLOBK_HEADER.match(" ".join(names)):
        return False
    if len(names) != GLOBK.width:  # only the order can be compared
        order = [GLOBK.columns[role] for role in dict.fromkeys(role for _, role in roles)]
        return len(order) > 4 and order != sorted(order)
    heights = [
        at
        for at, name in enumerate(names)
        if plain_name(name) != "h" and rank_of(name, "height") is not None
    ]
    misplaced = any(role_of(names[GLOBK.columns[role]]) != role for _, role in roles)
    return misplaced or bool({*heights} & {*GLOBK.columns.values()})


def _unless_confirmed(file: str, layout: Layout, above: list[list[str]]) -> list[str]:
    """Any thirteen columns may pass for GLOBK's, so a header that we cannot read is a doubt."""
    headers = [names for names in above if len(names) == layout.width and not _is_numeric(names)]
    if layout is not GLOBK or not headers or any(role_of(names[2]) == "ve" for names in headers):
        return []
    message = tr(
        "{file} is read as GAMIT/GLOBK, with the vertical velocity in column 10, which its header "
        "calls '{name}'. If that is wrong, name the columns."
    )
    own = any(GLOBK_HEADER.match(" ".join(names)) for names in above)
    return [] if own else [message.format(file=file, name=headers[-1][9])]


def _table(file: str, layout: Layout, above: list[Row], rows: list[Row]) -> Table:
    marked = [row for row in above + rows if _is_marked(row[1])]
    struck = tuple(line for line, cells in marked if sum(map(is_number, cells)) >= 10)
    # Files are joined end to end, headers and all.
    repeated = [cells for _, cells in above]
    data = [row for row in rows if not _is_marked(row[1]) and row[1] not in repeated]
    if layout is GLOBK:  # it marks the sites that define the frame
        data = [(line, [*cells[:-1], cells[-1].rstrip("*")]) for line, cells in data]
    remarks = "\n".join(" ".join(cells) for _, cells in above)
    return Table(file, numbered(layout.width), data, struck, remarks)
