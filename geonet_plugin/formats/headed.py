"""Finds the header of a table, below any title, by the names that a reader wants."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any

from geonet_plugin.formats.columns import Cells, as_text
from geonet_plugin.formats.table import split_rows, wrong_width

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


def cells_of_text(file: str, lines: Sequence[str], known: Known) -> Cells:
    """The delimiter is the one that makes the best header."""
    tries = {
        mark: [_loosely_split(it, mark) for it in lines[:SEARCHED_ROWS]] for mark in DELIMITERS
    }
    delimiter = max(tries, key=lambda mark: header_row(tries[mark], known)[1])
    at, score = header_row(tries[delimiter], known)
    if not score:  # the reader will say which columns it misses
        at = next(number for number, line in enumerate(lines) if line.strip())
        delimiter = next(mark for mark in DELIMITERS if mark in lines[at] or mark == " ")
    body = split_rows(file, [*[""] * at, *lines[at:]], delimiter)
    headers = _loosely_split(lines[at], " ") if delimiter == " " or not body else body[0][1]
    rows = []
    for line, cells in body[1:]:
        if cells == headers or (cells[0].startswith("#") and len(cells) != len(headers)):
            continue
        # Between spaces there is no telling which cell is the missing one.
        if any(cells[len(headers) :]) or (delimiter == " " and len(cells) < len(headers)):
            raise wrong_width(file, line, len(cells), len(headers))
        rows.append((line, *cells[: len(headers)], *[""] * (len(headers) - len(cells))))
    numbers, *columns = zip(*rows) if rows else [()] * (1 + len(headers))
    return Cells(file, headers, columns, range(1, len(rows) + 1), lines=numbers)
