"""A network from tables that are files or mappings of columns, and its results as such mappings."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.repeated.velocities import Velocities
from geonet_plugin.core.network.units import MM, AngleUnit
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network import tables
from geonet_plugin.formats.network.columns import PREFIXES
from geonet_plugin.formats.network.remarks import remarks
from geonet_plugin.formats.network.rows import Columns, tables_of
from geonet_plugin.formats.scripting import arguments
from geonet_plugin.formats.tables.columns import Cells, Column
from geonet_plugin.formats.tables.headed import Known, cells_of_text
from geonet_plugin.formats.tables.text import read_lines
from geonet_plugin.formats.velocities.covariance import MOST_STATIONS

MISSING = ("<NA>", "NaT", "--")  # as pandas and masked arrays print it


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

    def both(self, points: object, observations: object) -> tuple[Cells, Cells]:
        cells = tables.with_kind_of_header(self.cells("OBSERVATIONS", observations))
        return self.cells("POINTS", points, tables.named_points(cells)), cells

    def cells(self, table: str, given: object, ids: Collection[str] = ()) -> Cells:
        columns = self._wanted[table]
        named = {
            column: self._headers[keyword]
            for keyword, (own, column) in self._keywords.items()
            if own == table and keyword in self._headers
        }

        def known(cell: str) -> bool:
            return cell in named.values() or any(column.matches(cell) for column in columns)

        cells = _cells_of(table.lower(), given, known, self._encoding).with_names(columns, named)
        cells, warnings = cells.with_row_of_units().without_asides(ids)
        self.warnings += warnings
        return cells

    def network(self, points: Cells, observations: Cells, unit: AngleUnit) -> Network:
        given = tables.read_points(points)
        network = tables.read_network(given, observations, unit)
        tables.refuse_x_and_y(points, network)
        self.warnings += remarks(network, given, points, observations)[0]
        return network


def _cells_of(name: str, given: Any, known: Known, encoding: str) -> Cells:
    if arguments.is_path(given):
        path = arguments.path(name, given)
        return cells_of_text(path.name, read_lines(path, encoding), known)
    try:
        headers = given.dtype.names if isinstance(given, np.ndarray) else list(given.keys())
        if any(isinstance(given[header], str) for header in headers):
            raise TypeError
        columns = [list(map(_plain, given[header])) for header in headers]
        [count] = set(map(len, columns))
    except (AttributeError, TypeError, ValueError):
        remedy = tr("Give a path, or a mapping of names to columns of one length.")
        raise arguments.refusal(name, given, remedy) from None
    return Cells(name, list(map(str, headers)), columns, range(1, count + 1))


def _plain(cell: Any) -> Any:
    if isinstance(cell, (np.number, np.bool_, np.bytes_)):
        cell = cell.item()
    if cell is None or isinstance(cell, (str, float, int)):
        return cell
    text = cell.decode(errors="replace") if isinstance(cell, bytes) else str(cell)
    return None if text in MISSING else text


@dataclass(frozen=True, eq=False)
class NetworkData:
    """A network as it was read, ready for `adjust`.

    points, observations, correlations: its tables, which `read_network` takes back. To change the
        network, change a table and read them again.
    a_priori, confidence: the precision and the confidence (%) that a Gama file asks for.
    """

    network: Network = field(repr=False)
    unit: AngleUnit = field(repr=False)
    rows: int  # the observations that are rows of the input; weighted control follows them
    a_priori: bool = False
    confidence: float = 95.0

    @property
    def points(self) -> Columns:
        return _copied(tables_of(self.network, self.unit).points)

    @property
    def observations(self) -> Columns:
        return _copied(tables_of(self.network, self.unit).observations)

    @property
    def correlations(self) -> Columns:
        return _copied(tables_of(self.network, self.unit).covariances)


def _copied(columns: Columns) -> Columns:
    return {name: column.copy() for name, column in columns.items()}


@dataclass(frozen=True, eq=False)
class AdjustedNetwork:
    """The tables of 'Adjust network', under the same column names.

    points: id; e, n, h (m); sd_e, sd_n, sd_h, the point error m_p and the standard ellipse a, b
        (mm) with az_a (degrees); and more.
    residuals: a row for each input row: value, adjusted, residual and sd (in its `unit`),
        redundancy, Baarda's w, the detectable error mdb, and status.
    sides: the relative precision of each observed pair of points.
    dof, defect, chi2: the degrees of freedom, the datum defect, and vᵀPv.
    sigma_ratio: a posteriori over a priori; None without redundancy.
    verdict: the tests in words.
    analysis: the core's result, in metres and radians.
    """

    points: Columns = field(repr=False)
    residuals: Columns = field(repr=False)
    sides: Columns = field(repr=False)
    dof: int
    defect: int
    chi2: float
    sigma_ratio: float | None
    verdict: str
    analysis: Analysis = field(repr=False)


@dataclass(frozen=True, eq=False)
class BenchmarkVelocities:
    """The tables of 'Velocities from levelling', under the same column names.

    benchmarks: id; vu and su (mm/yr; NaN where undetermined); h (m) at h_epoch; the test of
        steadiness, w_steady and unsteady; and e and n as given.
    residuals: as in `AdjustedNetwork`, with each row's epoch.
    dof, chi2, sigma_ratio, verdict: as in `AdjustedNetwork`.
    velocities: the core's result, in metres and years.
    """

    benchmarks: Columns = field(repr=False)
    residuals: Columns = field(repr=False)
    dof: int
    chi2: float
    sigma_ratio: float | None
    verdict: str
    velocities: Velocities = field(repr=False)

    def covariance(self) -> Floats:
        """(benchmarks, benchmarks) in (mm/yr)², for `collocate`; NaN where vu is."""
        known = ~np.isnan(self.velocities.rates)
        if len(known) > MOST_STATIONS:
            message = tr("A full covariance takes at most {most:,} benchmarks. Use su instead.")
            raise InputError(message.format(most=MOST_STATIONS))
        matrix = np.full((len(known),) * 2, np.nan)
        matrix[np.ix_(known, known)] = self.velocities.covariance() / MM**2
        return matrix
