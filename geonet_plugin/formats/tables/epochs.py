"""Years and calendar dates."""

from __future__ import annotations

import calendar
import datetime
import re

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.columns import Cells, as_text

AS_THEY_SHOW, DAY_FIRST, MONTH_FIRST = range(3)
_TIME = r"\.?(?:[T ].*)?"
YEAR_FIRST = re.compile(
    r"([12][0-9]{3})(?:[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})|([0-9]{2})([0-9]{2}))" + _TIME
)
YEAR_AND_MONTH = re.compile(r"([12][0-9]{3})-([0-9]{2})")
YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.]) ?([0-9]{1,2})\2 ?([12][0-9]{3})" + _TIME)
YEARS = (1700, 2200)


def read_epochs(cells: Cells, needed: Mask, order: int = AS_THEY_SHOW) -> Floats:
    """As decimal years. With dots the day comes first; otherwise some date must show the order."""
    cells.require("epoch")
    doubtful = [YEAR_LAST.fullmatch(as_text(cell)) for cell in set(cells.cells("epoch"))]
    shown = {DAY_FIRST for date in doubtful if date and (int(date[1]) > 12 or date[2] == ".")}
    shown |= {MONTH_FIRST for date in doubtful if date and int(date[3]) > 12}
    order = order or (shown.pop() if len(shown) == 1 else AS_THEY_SHOW)
    unreadable = tr("is not a year or a date. Write it as 1987.5 or 1987-07-02.")

    def date(row: int, text: str) -> float:
        if not needed[row]:
            return float("nan")
        if match := YEAR_FIRST.fullmatch(text):
            parts = match[1], match[2] or match[4], match[3] or match[5]
        elif (match := YEAR_AND_MONTH.fullmatch(text)) and (int(match[1]) + 1) % 100 != int(
            match[2]
        ):
            parts = match[1], match[2], "15"  # but 2011-12 may be a winter
        elif match := YEAR_LAST.fullmatch(text):
            if not order and match[2] != "." and int(match[1]) != int(match[3]):
                fault = tr("could have the day or the month first. Choose the order of dates.")
                raise cells.error(row, "epoch", fault)
            parts = (
                (match[4], match[1], match[3])
                if order == MONTH_FIRST and match[2] != "."
                else (match[4], match[3], match[1])
            )
        else:
            raise cells.error(row, "epoch", unreadable)
        try:
            day = datetime.date(*map(int, parts))
        except ValueError:
            raise cells.error(row, "epoch", unreadable) from None
        return day.year + (day.timetuple().tm_yday - 0.5) / (365 + calendar.isleap(day.year))

    years = cells.numbers("epoch", date)
    for row in (needed & (years > 1e7) & (years == years.round())).nonzero()[0]:  # 19870702
        years[row] = date(row, as_text(years[row].item()))
    if (wrong := needed & ~((years > YEARS[0]) & (years < YEARS[1]))).any():
        raise cells.error(int(wrong.argmax()), "epoch", unreadable)
    return years
