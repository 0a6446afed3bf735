"""A network from tables that are files or mappings of columns."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.units import DEGREES, AngleUnit
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network import tables
from geonet_plugin.formats.network.books import restating
from geonet_plugin.formats.network.columns import LENGTH_UNITS, PREFIXES, TABLES
from geonet_plugin.formats.network.remarks import mixed_epochs, remarks
from geonet_plugin.formats.scripting import arguments
from geonet_plugin.formats.tables.columns import Cells, Column
from geonet_plugin.formats.tables.headed import Known, cells_of_text
from geonet_plugin.formats.tables.text import read_lines


class TableReader:
    """Gathers the warnings of all that it reads. `headers` are keywords such as point_id."""

    def __init__(
        self, wanted: Mapping[str, Sequence[Column]], encoding: str, headers: Mapping[str, object]
    ) -> None:
        self._wanted, self._encoding = wanted, encoding
        self._keywords = {
            PREFIXES[table].lower() + column.name: (table, column.name)
            for table in PREFIXES
            for column in wanted[table]
        }
        self._headers = arguments.headers(headers, self._keywords)
        self.warnings: list[str] = []

    def both(
        self, points: object, observations: object, unit: AngleUnit = DEGREES
    ) -> tuple[Cells, Cells]:
        cells = self.cells("OBSERVATIONS", observations)
        given = self.cells("POINTS", points, tables.named_points(cells))
        cells, warnings = restating.restated(cells, unit, LENGTH_UNITS, set(given.texts("id")))
        self.warnings += warnings
        return given, cells

    def cells(self, table: str, given: object, ids: Collection[str] = ()) -> Cells:
        columns = self._wanted[table]
        named = {
            column: self._headers[keyword]
            for keyword, (own, column) in self._keywords.items()
            if own == table and keyword in self._headers
        }
        known = restating.known_headers(table, columns, named)
        cells = _cells_of(table.lower(), given, known, self._encoding)
        cells = restating.with_names(table, cells, columns, named)
        cells, warnings = cells.with_row_of_units().without_asides(ids)
        self.warnings += warnings
        return cells

    def network(self, points: Cells, observations: Cells, unit: AngleUnit) -> Network:
        given = tables.read_points(points)
        network = tables.read_network(given, observations, unit)
        tables.refuse_x_and_y(points, network)
        self.warnings += remarks(network, given, points, observations)[0]
        return network


@dataclass(frozen=True)
class Reading:
    network: Network
    unit: AngleUnit
    rows: int  # the observations that are rows of the input; weighted control follows them
    warnings: list[str]


def read_tables(
    points: object,
    observations: object,
    covariances: object,
    unit: AngleUnit,
    encoding: str,
    headers: Mapping[str, object],
) -> Reading:
    reader = TableReader(TABLES, encoding, headers)
    point_cells, cells = reader.both(points, observations, unit)
    network = reader.network(point_cells, cells, unit)
    if covariances is not None:
        network = tables.with_correlations(network, cells, reader.cells("COVARIANCES", covariances))
    return Reading(network, unit, len(cells), reader.warnings + mixed_epochs(network, cells))


def _cells_of(name: str, given: Any, known: Known, encoding: str) -> Cells:
    if arguments.is_path(given):
        path = arguments.path(name, given)
        return cells_of_text(path.name, read_lines(path, encoding), known)
    if hasattr(given, "reset_index") and given.index.name not in (None, *given.keys()):
        given = given.reset_index()  # the index of a DataFrame may hold its ids
    try:
        headers = given.dtype.names if isinstance(given, np.ndarray) else list(given.keys())
        columns = [_cells_in(given[header]) for header in headers]
        [count] = {len(column) for column in columns if isinstance(column, list)}
    except (AttributeError, TypeError, ValueError):
        remedy = tr("Give a path, or a mapping of names to columns of one length.")
        raise arguments.refusal(name, given, remedy) from None
    filled = [column if isinstance(column, list) else [column] * count for column in columns]
    return Cells(name, list(map(str, headers)), filled, range(1, count + 1))


def _cells_in(column: Any) -> Any:
    """A list; or one cell, which stands for every row."""
    if isinstance(column, (str, bytes)) or not isinstance(column, Iterable):
        return arguments.plain(column)
    return list(map(arguments.plain, column.values() if isinstance(column, Mapping) else column))
