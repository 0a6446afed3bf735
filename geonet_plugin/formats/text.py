"""Text files as people save them, and the numbers in them."""

from __future__ import annotations

import codecs
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from geonet_plugin.core.arrays import Array
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr

UNDECODED = "\ufffd"
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
CODE_PAGES = ("cp1250", "cp1251", "cp1252")
MISSING = {"", "-", "na", "n/a", "#n/a", "nan", "null", "none"}
NUMBER = re.compile(r"[-+−]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]{1,2})?")


def read_lines(path: Path, encoding: str = "") -> list[str]:
    """Bytes that do not decode become `UNDECODED`: they matter only if they are used."""
    try:
        data = path.read_bytes()
        named = _evident_encoding(data) or encoding
        text = data.decode(named, "replace") if named else _of_unknown_encoding(data)
    except OSError as error:
        message = tr("{file} cannot be read: {cause}. Check the path.")
        raise InputError(message.format(file=path, cause=error.strerror)) from error
    except (LookupError, UnicodeError) as error:
        message = tr("'{encoding}' is not a text encoding. Use a name such as windows-1250.")
        raise InputError(message.format(encoding=encoding)) from error
    text = text.rstrip("\x1a")  # the end mark of DOS editors
    if "\0" in text:
        message = tr("{file} is not a text file. Save it as CSV.")
        raise InputError(message.format(file=path.name))
    if not text.strip():
        raise InputError(tr("{file} is empty. Choose another file.").format(file=path.name))
    return re.split(r"\r*\n|\r", text)


def _of_unknown_encoding(data: bytes) -> str:
    """UTF-8; or else with the signs, such as °, on which the Windows code pages agree."""
    text = data.decode("utf-8", "surrogateescape")
    readings = zip(*(bytes(range(128, 256)).decode(page, "replace") for page in CODE_PAGES))
    agreed = (signs[0] if len(set(signs)) == 1 else UNDECODED for signs in readings)
    return text.translate(dict(enumerate(agreed, 0xDC80))) if not text.isascii() else text


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in MARKS:
        if data.startswith(mark):
            return encoding
    # Unmarked UTF-16 of mostly Latin text has a zero in every other byte.
    even, odd = data[:400:2], data[1:400:2]
    if 2 * odd.count(0) > len(odd) and not even.count(0):
        return "utf-16-le"
    return "utf-16-be" if 2 * even.count(0) > len(even) and not odd.count(0) else None


def is_number(cell: str) -> bool:
    return NUMBER.fullmatch(cell) is not None


def is_formula(cell: str) -> bool:
    """Whether a spreadsheet would compute it. In a CSV file such text gets an apostrophe first."""
    return cell.startswith(("=", "+", "-", "@")) and len(cell) > 1 and not is_number(cell)


def to_number(cell: str) -> float:
    return float(cell.replace(",", ".").replace("−", "-"))


def parse_numbers(cells: Sequence[str], lines: Sequence[int], file: str, column: str) -> Array:
    """With a decimal point or comma; NaN where a cell says that it has no value."""
    numbers = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        if is_number(cell):
            numbers[row] = to_number(cell)
        elif cell.lower() not in MISSING:
            message = tr(
                "{file}, line {line}: '{cell}' in column '{column}' is not a number. "
                "Correct it, or leave the cell empty."
            )
            raise InputError(
                message.format(file=file, line=lines[row], cell=cell[:40], column=column)
            )
    return numbers


def parse_list(text: str, name: str) -> list[float]:
    """Distinct numbers in rising order. A comma is decimal only where semicolons separate."""
    cells = re.split(r"[;\s]+" if ";" in text else r"[,\s]+", text.strip("[]() "))
    for cell in filter(None, cells):
        if not is_number(cell):
            message = tr("{name}: '{cell}' is not a number. Give a list such as 100, 102.5, 110.")
            raise InputError(message.format(name=name, cell=cell[:40]))
    return sorted({to_number(cell) for cell in cells if cell})
