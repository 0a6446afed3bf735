"""Rows among the data that are not data: those behind a comment mark, and totals."""

from __future__ import annotations

from collections.abc import Container, Sequence

from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.numbers import is_number
from geonet_plugin.formats.tables.vocabulary import TOTALS, fits, split_header

COMMENT_MARKS = ("#", "*", "%", "//")


def is_comment(cell: str) -> bool:
    return cell.startswith(COMMENT_MARKS)


def is_total(cells: Sequence[str], ids: Container[str] = ()) -> bool:
    """Whether the row's only word is one like 'mean', and no point is known by that name."""
    words = [cell for cell in cells if any(map(str.isalpha, cell)) and not is_number(cell)]
    if len(words) != 1 or words[0] in ids:
        return False
    is_site_code = len(words[0]) == 4 and words[0].isupper() and all(cells)
    return not is_site_code and fits(TOTALS, split_header(words[0])[0])


def left_out(source: str, comments: Sequence[int], totals: Sequence[int]) -> list[str]:
    """Warnings, from the numbers of the lines."""
    messages = (
        (comments, tr("{source}: rows behind a comment mark are left out: lines {lines}.")),
        (totals, tr("{source}: rows of totals or means are left out: lines {lines}.")),
    )
    return [text.format(source=source, lines=listed(lines)) for lines, text in messages if lines]
