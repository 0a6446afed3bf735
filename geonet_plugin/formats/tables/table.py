"""Delimited text: finds the delimiter and the header, and keeps every cell as text."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.asides import is_comment, is_total
from geonet_plugin.formats.tables.numbers import Notation, is_number, unescaped
from geonet_plugin.formats.tables.units import rate_named

# An angle, or a number with its error or its unit: data, whether or not it can be read.
_MEASURE = re.compile(r"[-+−NSEW]?(\d+[.,]\d+ ?[^\d\s.,-]\S* ?[\d.,]*|\d+°.*)")
Row = tuple[int, list[str]]  # the number of its first line, and its cells


@dataclass(frozen=True)
class Table:
    file: str
    headers: list[str]  # column numbers, where the file has no header
    rows: list[Row]
    commented_out: tuple[int, ...] = ()  # lines that would be data but for a comment mark
    remarks: str = ""  # all the text above the data, and the comments in it
    totals: tuple[int, ...] = ()  # lines of totals or means

    def __post_init__(self) -> None:
        width = len(self.headers)
        for line, cells in self.rows:
            if len(cells) < width or any(cells[width:]):
                raise wrong_width(self.file, line, len(cells), width)

    @property
    def lines(self) -> list[int]:
        return [line for line, _ in self.rows]

    def texts(self, column: int) -> list[str]:
        return [cells[column] for _, cells in self.rows]

    def ids(self, column: int) -> list[str]:
        return list(map(unescaped, self.texts(column)))

    @cached_property
    def _notation(self) -> Notation:
        return Notation(lambda: (cell for _, cells in self.rows for cell in cells))

    def numbers(self, column: int, other: Callable[[str], float | None] | None = None) -> Floats:
        """NaN where a cell says that it has no value. `other` may read what is no number."""

        def read_other(row: int, text: str) -> float:
            if other and (value := other(text)) is not None:
                return value
            raise self.error(
                column, row, tr("is not a number. Correct it, or leave the cell empty.")
            )

        return self._notation.numbers(self.texts(column), partial(self.error, column), read_other)

    def error(self, column: int, row: int, fault: str) -> InputError:
        line, cells = self.rows[row]
        message = tr("{file}, line {line}: '{cell}' in column '{column}' {fault}")
        where = {"file": self.file, "line": line, "column": self.headers[column]}
        return InputError(message.format(cell=cells[column][:40], fault=fault, **where))

    def find(self, name: str) -> int:
        """The column that a user names by its header or by its number."""
        headers = [header.casefold() for header in self.headers]
        for same in (str.__eq__, lambda header, wanted: header.startswith(wanted + " (")):
            matches = [i for i, header in enumerate(headers) if same(header, name.casefold())]
            if len(matches) == 1:
                return matches[0]
        if name.isdecimal() and 1 <= int(name) <= len(headers):
            return int(name) - 1
        message = tr("{file} has no single column '{name}'. Give a number or one of: {names}.")
        raise InputError(message.format(file=self.file, name=name, names=listed(self.headers, 30)))


def wrong_width(file: str, line: int, count: int, width: int) -> InputError:
    message = tr(
        "{file}, line {line} has {count} columns where {width} are expected. Look for a missing "
        "value, a stray separator or a line that was cut short."
    )
    return InputError(message.format(file=file, line=line, count=count, width=width))


def read_table(file: str, lines: Sequence[str], known: Callable[[str], object]) -> Table:
    """Of the lines above the data, the header is the one with the most `known` names."""
    rows = split_rows(file, lines)
    start = next((i for i, (_, cells) in enumerate(rows) if _is_data(cells, known)), None)
    if start is None:
        message = tr("{file} has no rows of numbers. Check that it is the right file.")
        raise InputError(message.format(file=file))
    width = len(rows[start][1])
    above = [(line, with_units(_uncommented(cells), width)) for line, cells in rows[:start]]
    scores = [(sum(bool(known(c)) for c in cells), sum(map(bool, cells))) for _, cells in above]
    best = max(reversed(range(start)), key=scores.__getitem__, default=None)
    is_prose = best is not None and _is_comment(rows[best][1]) and scores[best][1] > width + 1
    if best is None or is_prose or (scores[best][0] < 2 and len(above[best][1]) != width):
        headers, first = numbered(width), start
    else:
        headers, first = above[best][1], best + 1
        while not headers[-1] and len(headers) > width:
            headers = headers[:-1]
        if first < start and _is_units(above[first][1], headers):
            units = (cell.strip("()[]") for cell in above[first][1])
            headers = [f"{name} ({unit})" if unit else name for name, unit in zip(headers, units)]
            first += 1
    data = [row for row in rows[first:] if not _is_comment(row[1]) and row[1] != headers]
    totals: list[int] = []
    comments = [" ".join(cells) for _, cells in rows[start:] if _is_comment(cells)]
    while len(data) > 1 and (is_total(data[-1][1]) or _is_footnote(data[-1][1], width)):
        line, cells = data.pop()
        if is_total(cells):
            totals.insert(0, line)
        else:
            comments.append(" ".join(cells))
    struck = [
        line
        for line, cells in rows
        if _is_comment(cells)
        and _is_data(_uncommented(cells), known)
        and len(_uncommented(cells)) == width
    ]
    remarks = "\n".join([*lines[: rows[start][0] - 1], *comments])
    return Table(file, headers, data, tuple(struck), remarks, tuple(totals))


def with_units(cells: list[str], width: int) -> list[str]:
    """Of a header that is too wide because spaces have parted its units from their names,
    or because a label such as 'Columns:' comes first."""
    cells = cells[1:] if len(cells) > width and cells[0].endswith(":") else cells
    joined = re.split(r"\t(?![(\[])", "\t".join(cells))
    is_parted = len(cells) > width == len(joined)
    return [cell.replace("\t", " ") for cell in joined] if is_parted else cells


def numbered(width: int) -> list[str]:
    return [str(number) for number in range(1, width + 1)]


def split_rows(file: str, lines: Sequence[str], delimiter: str = "") -> list[Row]:
    """The rows that hold anything."""
    sample = [line for line in lines if line.strip() and not is_comment(line.lstrip())]
    sample = sample[-200:]
    delimiter = delimiter or next((mark for mark in "\t;|," if _separates(mark, sample)), " ")
    # A lone quotation mark in a comment would swallow the rows below.
    lines = [
        line.replace('"', "") if line.count('"') % 2 and is_comment(line.lstrip()) else line
        for line in lines
    ]
    if delimiter == " ":
        lines = [line.replace("\t", " ").strip() for line in lines]
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    rows, first = [], 1
    try:
        for cells in reader:
            rows.append((first, [cell.strip() for cell in cells]))
            first = reader.line_num + 1  # a quoted note may run over several lines
    except csv.Error as error:
        message = tr("{file}, at or above line {line}: a quotation mark is misplaced. Mend it.")
        raise InputError(message.format(file=file, line=reader.line_num)) from error
    return [row for row in rows if any(row[1])]


def _separates(mark: str, sample: list[str]) -> bool:
    holding = [line for line in sample if mark in line]
    if mark == ",":  # decimal commas between spaces separate nothing
        holding = [
            line for line in holding if sum(map(is_number, line.split())) < 3 or ", " in line
        ]
    return bool(holding) and 2 * len(holding) >= len(sample)


def _is_data(cells: list[str], known: Callable[[str], object]) -> bool:
    numbers = sum(is_number(cell) or bool(_MEASURE.fullmatch(cell)) for cell in cells)
    named = sum(bool(known(cell)) for cell in cells)
    return numbers >= min(3, len(cells) - 1) > 0 and named < 2 and not _is_comment(cells)


def _is_footnote(cells: list[str], width: int) -> bool:
    """A sentence, which a row that was cut short is not."""
    is_row = any(map(is_number, cells)) or (len(cells) == width and all(cells[1:3]))
    return not is_row and len(" ".join(cells).split()) > 2


def _is_comment(cells: list[str]) -> bool:
    return is_comment(cells[0])


def _is_units(cells: list[str], headers: list[str]) -> bool:
    named = any("/" in cell or rate_named(cell.strip("()[]")) for cell in cells) or set(cells) <= {
        "",
        "-",
    }
    return len(cells) == len(headers) and named


def _uncommented(cells: list[str]) -> list[str]:
    first = cells[0].lstrip("#*%/ ")
    return [first, *cells[1:]] if first or not cells[0] else cells[1:] or [""]
