"""Numbers as people and spreadsheets write them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr

MINUS_SIGNS = "-−–—‐‑‒﹣－"
MISSING = {"", *MINUS_SIGNS, "na", "n/a", "#n/a", "nan", "null", "none"}
_SIGN = f"[{MINUS_SIGNS}+]?"
_SPACE = "[ \xa0\u2009\u202f'’]"
_PLAIN = re.compile(rf"{_SIGN}([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE]{_SIGN}0?[0-9]{{1,2}})?")
_LEAD = f"{_SIGN}[1-9][0-9]{{0,2}}"
_GROUPED = {  # by the mark between the thousands, where it can be nothing else
    " ": re.compile(rf"{_LEAD}({_SPACE}[0-9]{{3}})+([.,][0-9]*)?"),
    ",": re.compile(rf"{_LEAD}(?:(?:,[0-9]{{3}})+\.[0-9]*|(?:,[0-9]{{3}}){{2,}})"),
    ".": re.compile(rf"{_LEAD}(?:(?:\.[0-9]{{3}})+,[0-9]*|(?:\.[0-9]{{3}}){{2,}})"),
}
_EITHER = re.compile(rf"{_LEAD}([.,])[0-9]{{3}}")  # 1,234 is a thousand or one
_ASCII = str.maketrans({",": ".", **dict.fromkeys(MINUS_SIGNS, "-")})


def is_number(cell: str) -> bool:
    return _PLAIN.fullmatch(cell) is not None or (len(cell) > 4 and bool(_grouping(cell)))


def to_number(cell: str) -> float:
    """On its own, 1,234 has a decimal comma. `Notation` looks at the rest of the table."""
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        mark = _grouping(cell)
        cell = re.sub(_SPACE, "", cell) if mark == " " else cell.replace(mark, "")
        return float(cell.translate(_ASCII))


def _grouping(cell: str) -> str:
    return next((mark for mark, form in _GROUPED.items() if form.fullmatch(cell)), "")


class Notation:
    """How one table writes its numbers."""

    def __init__(self, cells: Callable[[], Iterable[Any]]) -> None:
        self._cells = cells

    @cached_property
    def _thousands(self) -> set[str]:
        """Which of the comma and the point some cell clearly has between its thousands."""
        doubly_marked = re.findall(
            r"(?m)^[^\n.,]{1,5}[.,][0-9]{3}[.,][0-9.,]*$",
            "\n".join([cell for cell in self._cells() if cell and isinstance(cell, str)]),
        )
        return set(map(_grouping, doubly_marked)) - {""}

    def numbers(
        self,
        column: Sequence[Any],
        error: Callable[[int, str], InputError],
        other: Callable[[int, str], float],
        text_of: Callable[[Any], str] = str,
    ) -> Floats:
        """NaN where a cell has no value. `error` places a fault in a row. `other` reads a row's
        text that is not a number, or raises."""
        if (row := self.doubtful(column)) is not None:
            fault = tr(
                "may have a mark between its thousands, or another decimal mark than the rest of "
                "the column. Write them all alike."
            )
            raise error(row, fault)
        numbers = np.full(len(column), np.nan)
        read = {"": np.nan}  # most columns repeat a few texts
        for row, cell in enumerate(column):
            if isinstance(cell, (int, float)):
                numbers[row] = cell
            elif (text := text_of(cell)) in read:
                numbers[row] = read[text]
            elif is_number(text):
                numbers[row] = read[text] = self.value(text)
            elif text.lower() not in MISSING:
                numbers[row] = other(row, text)
        return numbers

    def value(self, cell: str) -> float:
        either = len(self._thousands) == 1 and _EITHER.fullmatch(cell)
        is_grouped = either and either[1] in self._thousands
        return to_number(cell.replace(either[1], "") if either and is_grouped else cell)

    def doubtful(self, column: Sequence[Any]) -> int | None:
        """The row of a number such as 1,234, if those around it have the other decimal mark."""
        texts = [cell if isinstance(cell, str) else "" for cell in column]
        joined = "".join(texts)
        if "," not in joined or "." not in joined or self._thousands:
            return None
        clear = "".join(t for t in texts if _PLAIN.fullmatch(t) and not re.search(r"[.,]\d{3}$", t))
        marks = {mark for mark in ".," if mark in clear}
        eithers = ((row, _EITHER.fullmatch(text)) for row, text in enumerate(texts))
        return next(
            (row for row, either in eithers if either and marks and either[1] not in marks), None
        )


def is_formula(cell: str) -> bool:
    """Whether a spreadsheet would compute it."""
    cell = cell.lstrip()
    return cell.startswith(("=", "+", "-", "@")) and len(cell) > 1 and not is_number(cell)


def escaped(cell: Any) -> Any:
    """For a CSV file: an apostrophe keeps a formula text."""
    return f"'{cell}" if isinstance(cell, str) and is_formula(cell) else cell


def unescaped(cell: Any) -> Any:
    return cell[1:] if isinstance(cell, str) and cell[:1] == "'" and is_formula(cell[1:]) else cell


def parse_list(text: str, name: str) -> list[float]:
    """Distinct numbers in rising order. A comma is decimal only where semicolons separate."""
    cells = re.split(r"[;\s]+" if ";" in text else r"[,\s]+", text.strip("[]() "))
    for cell in filter(None, cells):
        if not is_number(cell):
            message = tr("{name}: '{cell}' is not a number. Give a list such as 100, 102.5, 110.")
            raise InputError(message.format(name=name, cell=cell[:40]))
    return sorted({to_number(cell) for cell in cells if cell})
