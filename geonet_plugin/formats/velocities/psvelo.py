"""GMT's psvelo columns: lon lat ve vn se sn corr, and perhaps a name.

Nothing marks the format, so a file passes for it only if no other reading is as likely.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.asides import is_comment
from geonet_plugin.formats.tables.numbers import MISSING, is_number
from geonet_plugin.formats.tables.table import Row, Table, numbered
from geonet_plugin.formats.velocities.columns import role_of
from geonet_plugin.formats.velocities.layouts import MOST_HEADER_LINES, header_names
from geonet_plugin.formats.velocities.recognised import Recognised

ROLES = ("lon", "lat", "ve", "vn", "se", "sn", "corr")
WIDTH = len(ROLES)
TELLING = (*ROLES, "vu", "su", "v_los", "s_los")  # the roles by which a comment is a header
LEAST_SIGMA = 0.01  # where all the correlations are above it, they may be sigmas


def read_psvelo(file: str, lines: Sequence[str]) -> Recognised | None:
    top = enumerate(lines[:MOST_HEADER_LINES])
    start = next((at for at, line in top if _is_numeric(line) and not _is_aside(line)), None)
    if start is None or not _has_numbers(_cells(lines[start])):
        return None
    above = [line for line in lines[:start] if line.strip()]
    if (headers := _headers(above)) is None:
        return None
    rows = [
        (number, _cells(line))
        for number, line in enumerate(lines[start:], start + 1)
        if not _is_aside(line) and line not in above
    ]
    names = [cells[WIDTH:] for _, cells in rows if cells[WIDTH:]]
    if 2 * sum(any(map(_is_quantity, words)) for words in names) > len(names):
        return None
    asides = [(number, line) for number, line in enumerate(lines, 1) if _is_aside(line)]
    struck = tuple(number for number, line in asides if _has_numbers(_cells(line.lstrip("#*%/ "))))
    remarks = "\n".join([*above, *(line for _, line in asides)])
    roles = [*ROLES, "id"] if names else ROLES
    rows = [_with_name(row) if names else row for row in rows]
    table = Table(file, [*headers, str(WIDTH + 1)][: len(roles)], rows, struck, remarks)
    se, sn, corr = map(table.numbers, range(4, WIDTH))
    is_headed = headers != numbered(WIDTH)
    if not is_headed and ((se < 0).any() or (sn < 0).any() or np.mean(np.abs(corr) > 1) > 0.5):
        return None
    order = tr(
        "{file} has no header, so its columns are taken as lon, lat, ve, vn, se, sn and corr. If "
        "that is wrong, name the columns."
    )
    said = [] if is_headed else [order.format(file=file)]
    warnings, notes = ([], said) if (corr <= LEAST_SIGMA).any() else (said, [])
    columns = {role: at for at, role in enumerate(roles)}
    return Recognised("GMT psvelo", table, columns, "", warnings, notes)


def _headers(above: list[str]) -> list[str] | None:
    """Those of the file, or numbers. None if a line speaks of other columns, or heads a table
    that has delimiters of its own."""
    headers = numbered(WIDTH)
    for line in above:
        names = header_names(line.split(), WIDTH + 1)
        names = names[1:] if names and names[0].endswith(":") else names
        roles = tuple(map(role_of, names))
        if roles in (ROLES, (*ROLES, "id")) and (_is_aside(line) or not re.search("[,;\t]", line)):
            headers = names[:WIDTH]
        elif _is_other_header(names, _is_aside(line)):
            return None
    return headers


def _is_other_header(names: list[str], is_aside: bool) -> bool:
    told = [role for role in dict.fromkeys(map(role_of, names)) if role in TELLING]
    signs = [len(names) in (WIDTH, WIDTH + 1), len(told) > 2, not is_aside]
    has_x = bool({"x", "y"} & {*map(str.lower, names[:2])})  # which surveyors and GIS swap
    in_order = told == [role for role in ROLES if role in told]
    return sum(signs) > 1 or has_x or (len(told) > 1 and not in_order)


def _cells(line: str) -> list[str]:
    """Commas part the cells unless they are decimal. A comment may end the line."""
    line = re.sub(r"\s#\s.*", "", line).strip().rstrip(",;")
    is_decimal = ";" in line or sum(map(is_number, line.split())) > 3
    return re.split(r"\s*;\s*|\s+" if is_decimal else r"\s*,\s*|\s+", line)


def _with_name(row: Row) -> Row:
    """A name may have spaces. Without one, the line's number serves."""
    line, cells = row
    name = " ".join(cells[WIDTH:]).strip('"') or str(line)
    return (line, [*cells[:WIDTH], name]) if len(cells) >= WIDTH else row


def _is_aside(line: str) -> bool:
    """GMT parts the segments of a table with >."""
    return not line.strip(" \t,;") or is_comment(line.lstrip()) or line.startswith(">")


def _is_quantity(word: str) -> bool:
    """A whole number may be a name."""
    return (is_number(word) and not word.isalnum()) or word.lower() == "nan"


def _is_numeric(line: str) -> bool:
    return sum(map(is_number, _cells(line))) > 3


def _has_numbers(cells: list[str]) -> bool:
    numbers = [cell for cell in cells[:WIDTH] if is_number(cell) or cell.lower() in MISSING]
    return len(numbers) == WIDTH and is_number(cells[0])
