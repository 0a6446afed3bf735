"""The unit of a table's rates: from its format, its headers, a column, or the text around it."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.table import Table
from geonet_plugin.formats.tables.units import RATES, lengths_in, rate_named, rates_in
from geonet_plugin.formats.velocities.columns import unit_of


class RateUnits:
    def __init__(self, table: Table, columns: Mapping[str, int], of_format: str) -> None:
        """`columns` has those of the rates, and perhaps 'unit'."""
        self._file, self._of_format, self._remarks = table.file, of_format, table.remarks
        self._of_columns = {
            role: of_format or unit_of(table.headers[column])
            for role, column in columns.items()
            if role != "unit"
        }
        cells = table.texts(columns["unit"]) if "unit" in columns else [""] * len(table.rows)
        self._of_rows = [cell and rate_named(cell.strip("()[]")) for cell in cells]
        self._mentioned = rates_in(table.remarks)
        self._in_table = {*self._of_columns.values(), *self._of_rows} - {""}
        # All that the file says; None stands for what is no unit of ours.
        self.stated = self._in_table or self._mentioned

    def factors(self, rates: Mapping[str, Floats]) -> dict[str, Floats]:
        """To mm/yr, for each role and row. Raises where a colleague would ask."""
        if doubt := self._doubt(np.abs(np.concatenate(list(rates.values())))):
            message = tr("{file}: {doubt}. Choose 'Unit of the velocities' (UNIT).")
            raise InputError(message.format(file=self._file, doubt=doubt))
        usual = next(iter(self.stated), None) or "mm"
        return {
            role: np.array([RATES[unit or of_row or usual] for of_row in self._of_rows])
            for role, unit in self._of_columns.items()
        }

    def _doubt(self, sizes: Floats) -> str:
        columns, rows = set(self._of_columns.values()), set(self._of_rows)
        if self._of_format:
            contrary = self._mentioned - {None} and self._of_format not in self._mentioned
            return tr("its text names another unit than its format has") if contrary else ""
        if len(self.stated) > 1 and columns != {""} and rows != {""}:
            return tr("the headers and the column of units disagree")
        if None in self.stated or (len(self.stated) > 1 and "" in columns and "" in rows):
            return tr("the headers give no clear unit in mm, cm or m a year")
        if self.stated:
            return ""
        if "cm" in lengths_in(self._remarks):
            return tr("its text speaks of centimetres, but not of the rates' unit")
        sizes = sizes[sizes > 0]
        if len(sizes) and np.median(sizes) < 0.03 and np.percentile(sizes, 90) < 0.1:
            return tr("no unit is stated, and the values are small enough to be m/yr")
        return ""
