"""A network as it was read, and its results, as mappings of columns."""

from __future__ import annotations

import copy
from dataclasses import dataclass, field, replace

import numpy as np

from geonet_plugin.core.arrays import Array
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.repeated.velocities import Velocities
from geonet_plugin.core.network.units import ANGLE_UNITS
from geonet_plugin.formats.network.rows import Columns, tables_of
from geonet_plugin.formats.scripting import arguments
from geonet_plugin.formats.scripting.tables import Reading, read_tables
from geonet_plugin.formats.velocities.covariance import VelocityCovariance

ANGLE_NAMES = dict(zip(("degrees", "gon", "packed"), ANGLE_UNITS))


@dataclass(eq=False)
class NetworkData:
    """A network as it was read, ready for `adjust`, which sees any change made here.

    points, observations, covariances: its tables, with the columns of `read_network`. So
        `network.observations["use"][3] = False` leaves out the fourth observation.
    angle_unit: of the observations' values and sds: 'degrees', 'gon' or 'packed'.
    a_priori, confidence: the precision and the confidence (%) that a Gama file asks for.
    """

    points: Columns = field(repr=False)
    observations: Columns = field(repr=False)
    covariances: Columns = field(repr=False)
    angle_unit: str
    a_priori: bool
    confidence: float
    _read: Reading = field(repr=False)

    @classmethod
    def of(cls, read: Reading, a_priori: bool = False, confidence: float = 95.0) -> NetworkData:
        name = next(name for name, unit in ANGLE_NAMES.items() if unit is read.unit)
        points, observations, covariances = copy.deepcopy(_tables(read))
        return cls(points, observations, covariances, name, a_priori, confidence, read)


def as_it_stands(data: NetworkData) -> Reading:
    """Unchanged tables are not read again, which would round and renumber their rows."""
    own = (data.points, data.observations, data.covariances)
    unit = arguments.option("angle_unit", data.angle_unit, ANGLE_NAMES)
    if unit is data._read.unit and all(map(_same, own, _tables(data._read))):
        return replace(data._read, warnings=[])
    return read_tables(*own, unit, "", {})


def _tables(read: Reading) -> tuple[Columns, Columns, Columns]:
    found = tables_of(read.network, read.unit)
    return found.points, found.observations, found.covariances


def _same(table: object, original: Columns) -> bool:
    def same(column: object, values: Array) -> bool:
        numeric = values.dtype.kind == "f"
        alike = type(column) is np.ndarray and column.dtype == values.dtype
        return alike and np.array_equal(np.asarray(column), values, equal_nan=numeric)

    if not (isinstance(table, dict) and table.keys() == original.keys()):
        return False
    return all(same(table[name], values) for name, values in original.items())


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

    def covariance(self) -> VelocityCovariance:
        """Of the velocities that are determined, for `collocate`; for up to 6,000 benchmarks."""
        return VelocityCovariance.of(self.velocities)
