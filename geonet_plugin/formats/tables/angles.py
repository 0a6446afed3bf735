"""Angles as people write them."""

from __future__ import annotations

import re
from collections.abc import Callable

from geonet_plugin.formats.tables.numbers import MINUS_SIGNS, is_number, to_number

_PART = r"[0-9]{1,3}(?:[.,][0-9]*)?"
# 53°07'48", 53-07-48, 53 07 48, 53:07:48, 53d07m48s; the seconds, or both lesser parts, may be
# absent.
SEXAGESIMAL = re.compile(
    rf"""([{MINUS_SIGNS}+]?)\s*({_PART})
    (?:\s*[°º˚d]|(?:\s*[°º˚d:-]\s*|\s+)({_PART})
        (?:\s*['′’´m]|(?:\s*['′’´m:-]\s*|\s+)({_PART})\s*(?:["″”s]|['′’´]{{2}})?)?
    )""",
    re.VERBOSE,
)
# North or south, then east or west: around the angle, or both before it as in 'NE 45°'.
_MERIDIAN, _SIDE = "(N|S|С|Ю|Пн|Пд)", "(E|W|O|В|З|Сх|Зх)"
QUADRANT = re.compile(
    rf"{_MERIDIAN}\s*(?:([0-9].*?)\s*{_SIDE}|{_SIDE}[\s:]*([0-9].*))", re.IGNORECASE
)


def quadrant_bearing(text: str, degrees_of: Callable[[float], float] = float) -> float | None:
    """In degrees from north; None for anything else. `degrees_of` reads a plain number.

    >>> quadrant_bearing("S 45-30-00 E"), quadrant_bearing("NW 10")
    (134.5, 350.0)
    """
    match = QUADRANT.fullmatch(text)
    if not match:
        return None
    angle, side = match[2] or match[5], match[3] or match[4]
    size = degrees_of(to_number(angle)) if is_number(angle) else sexagesimal(angle)
    if size is None or size > 90:
        return None
    size = 180 - size if match[1].upper() in ("S", "Ю", "ПД") else size
    return (360 - size) % 360 if side.upper() in ("W", "З", "ЗХ") else size


def sexagesimal(text: str) -> float | None:
    """In degrees; None for anything else, 61 minutes included. The sign is the whole angle's."""
    match = SEXAGESIMAL.fullmatch(text)
    if not match:
        return None
    parts = [to_number(part) for part in match.groups()[1:] if part is not None]
    # A rounded 60 is found in real field books.
    if any(part > 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        return None
    size = sum(part / 60**place for place, part in enumerate(parts))
    return size if match[1] in ("", "+") else -size


def degrees_towards(text: str, hemispheres: str) -> float | None:
    """A longitude or latitude such as 24°00'52"E. `hemispheres` is 'EW' or 'NS'."""
    bare = text.strip(hemispheres + " ")
    letters = text.replace(bare, "", 1).strip()
    size = to_number(bare) if is_number(bare) else sexagesimal(bare)
    if size is None or len(letters) > 1 or (letters and size < 0):
        return None
    return -size if letters == hemispheres[1] else size
