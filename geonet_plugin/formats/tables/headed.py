"""Finds the header of a table, below any title, by the names that a reader wants."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any

from geonet_plugin.formats.tables.asides import COMMENT_MARKS, is_comment, is_total
from geonet_plugin.formats.tables.columns import Cells, as_text
from geonet_plugin.formats.tables.numbers import is_number
from geonet_plugin.formats.tables.table import split_rows, wrong_width
from geonet_plugin.formats.tables.vocabulary import is_known

SEARCHED_ROWS = 40
DELIMITERS = "\t;,| "
Known = Callable[[str], bool]


def header_row(rows: Sequence[Sequence[Any]], known: Known) -> tuple[int, int]:
    """The first with the most known names, and how many it has."""
    scores = [sum(map(known, {as_text(cell) for cell in row})) for row in rows[:SEARCHED_ROWS]]
    return scores.index(max(scores)), max(scores)


def _loosely_split(line: str, delimiter: str) -> list[str]:
    """Between spaces, a unit stays with its name."""
    cells = re.split(r"\s+(?![(\[\s])", line.strip()) if delimiter == " " else line.split(delimiter)
    return [cell.strip().strip('"') for cell in cells]


def cells_of_text(
    file: str, lines: Sequence[str], known: Known, names: Sequence[str] = ()
) -> Cells:
    """The delimiter is the one that makes the best header. A file without one needs `names`."""
    if names:
        at, delimiter, headers = 0, "", list(names)
        body = split_rows(file, lines)
    else:
        at, delimiter = _header_line(lines, known)
        body = split_rows(file, [*[""] * at, *lines[at:]], delimiter)
        headers = _loosely_split(lines[at], " ") if delimiter == " " or not body else body[0][1]
        if delimiter == " " and headers[0] in COMMENT_MARKS:
            headers = headers[1:]
        # QGIS takes the first row for the header even where it is data, and so does the user.
        is_data = sum(map(is_number, headers)) > sum(map(is_known, headers))
        body = body if is_data else [row for row in body[1:] if row[1] != headers]
    rows, width = [], len(headers)
    for line, cells in body:
        if is_comment(cells[0]) and len(cells) != width:  # `Cells` tells whether it is data
            cells = ["#", *cells[1:width]]
        # Between spaces there is no telling which cell is the missing one.
        elif any(cells[width:]) or (
            delimiter == " " and len(cells) < width and not is_total(cells)
        ):
            raise wrong_width(file, line, len(cells), width)
        rows.append((line, *cells[:width], *[""] * (width - len(cells))))
    numbers, *columns = zip(*rows) if rows else [()] * (1 + width)
    title = "\n".join(lines[:at])
    return Cells(file, headers, columns, range(1, len(rows) + 1), lines=numbers, title=title)


def _header_line(lines: Sequence[str], known: Known) -> tuple[int, str]:
    """Its index, and the delimiter."""
    tries = {
        mark: [_loosely_split(line, mark) for line in lines[:SEARCHED_ROWS]] for mark in DELIMITERS
    }
    found = {mark: header_row(rows, known) for mark, rows in tries.items()}
    # Between spaces, 'slope distance' would count as two known names.
    if any(at == found[" "][0] and score > 1 for at, score in list(found.values())[:-1]):
        del found[" "]
    delimiter = max(found, key=lambda mark: found[mark][1])
    at, score = found[delimiter]
    if not score:  # the reader will say which columns it misses
        at = next(number for number, line in enumerate(lines) if line.strip())
        delimiter = next(mark for mark in DELIMITERS if mark in lines[at] or mark == " ")
    return at, delimiter
