"""The numbers, angles and dates in an instrument's records."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Callable

from geonet_plugin.core.text import tr

AngleReader = Callable[[str], float]  # from a field to radians; NaN for an empty one
_NUMBER = re.compile(r"[-+]?([0-9]{1,16}\.?[0-9]*|\.[0-9]+)([eE]-?[0-9]{1,2})?")
_MONTHS = (
    "jan feb mar apr may jun jul aug sep oct nov dec",
    "янв фев мар апр май июн июл авг сен окт ноя дек",
)
_MONTH = {name: at + 1 for names in _MONTHS for at, name in enumerate(names.split())}
_DAY_FIRST = re.compile(r"([0-9]{2})-([^\W\d]{3})-([0-9]{4}|[0-9]{2})(?![0-9])")
_YEAR_FIRST = re.compile(r"(?<![0-9])((?:19|20)[0-9]{2})([-._]?)([0-9]{2})\2([0-9]{2})(?![0-9])")


class DamagedError(Exception):
    """What is wrong with a record. The field book adds its line."""


def number(text: str) -> float:
    """NaN for an empty field."""
    if not (text := text.strip()):
        return math.nan
    if not _NUMBER.fullmatch(text):
        raise DamagedError(tr("'{text}' is not a number").format(text=text[:20]))
    return float(text)


def turns_of(circle: float) -> AngleReader:
    """For a unit of which so many make a circle."""
    return lambda text: number(text) * math.tau / circle


degrees, gon, mil = turns_of(360), turns_of(400), turns_of(6400)


def packed(text: str) -> float:
    """DDD.MMSS, with any further digits as parts of a second."""
    whole = number(text)
    if math.isnan(whole):
        return whole
    rest, seconds = divmod(round(abs(whole) * 1e4, 5), 100)
    if max(rest % 100, seconds) > 60:
        raise DamagedError(tr("'{text}' has over 60 minutes or seconds").format(text=text.strip()))
    return math.copysign(math.radians(rest // 100 + rest % 100 / 60 + seconds / 3600), whole)


def unknown_setting(text: str) -> DamagedError:
    return DamagedError(tr("the setting '{text}' is not known").format(text=text.strip()[:40]))


def cut_short() -> DamagedError:
    return DamagedError(tr("its fields are cut short or shifted"))


def iso_date(year: int, month: int, day: int) -> str:
    """Empty if there is no such day."""
    try:
        century = 0 if year > 99 else 1900 if year > 79 else 2000
        return datetime.date(year + century, month, day).isoformat()
    except (ValueError, OverflowError):
        return ""


def date_in(text: str) -> str:
    """The first that is written as 06-Feb-21, 2021-02-06 or 20210206; else empty."""
    if found := _DAY_FIRST.search(text):
        return iso_date(int(found[3]), _MONTH.get(found[2].lower(), 0), int(found[1]))
    found = _YEAR_FIRST.search(text)
    return iso_date(int(found[1]), int(found[3]), int(found[4])) if found else ""
