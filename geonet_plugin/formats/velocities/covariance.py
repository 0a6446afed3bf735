"""The file of the velocities' full covariance: a numpy .npz archive, read without pickle.

It holds `format`, `version`, the stations' `ids` and `vu`, and `covariance` in (mm/yr)².
"""

from __future__ import annotations

import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path
from tokenize import TokenError

import numpy as np

from geonet_plugin.core.arrays import Floats, Texts
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.repeated.velocities import Velocities
from geonet_plugin.core.network.units import MM
from geonet_plugin.core.progress import Progress, silent
from geonet_plugin.core.scipy_modules import lapack
from geonet_plugin.core.text import listed, tr

FORMAT, VERSION = "GeoNet velocity covariance", 1
MOST_STATIONS = 6000
LARGEST_FILE = 9 * MOST_STATIONS**2  # bytes, unpacked
ROUNDING = 0.006  # mm/yr: a table may hold its numbers to two decimals
DAMAGE = (
    ValueError,
    KeyError,
    TypeError,
    EOFError,
    SyntaxError,
    TokenError,
    RuntimeError,
    MemoryError,
)


@dataclass(frozen=True)
class VelocityCovariance:
    """The (n,) `ids` and `values` (mm/yr) of stations, and their (n, n) `matrix` in (mm/yr)²."""

    ids: Texts
    values: Floats
    matrix: Floats

    @classmethod
    def of(cls, found: Velocities, progress: Progress = silent) -> VelocityCovariance:
        """Of the benchmarks that have a velocity."""
        known = ~np.isnan(found.rates)
        if known.sum() > MOST_STATIONS:
            message = tr(
                "{count:,} benchmarks have a velocity, and the full covariance is written for at "
                "most {most:,}. Skip that output."
            )
            raise InputError(message.format(count=known.sum(), most=MOST_STATIONS))
        matrix = found.covariance(progress)
        matrix /= MM**2
        return cls(found.analysis.network.points.ids[known], found.rates[known] / MM, matrix)

    def save(self, path: str | Path) -> None:
        """As the file that Collocation takes."""
        with Path(path).open("wb") as file:
            ids, vu = np.array(self.ids, str), self.values
            np.savez(file, format=FORMAT, version=VERSION, ids=ids, vu=vu, covariance=self.matrix)

    @classmethod
    def load(cls, path: Path) -> VelocityCovariance:
        with path.open("rb") as file:
            try:
                if (
                    sum(member.file_size for member in zipfile.ZipFile(file).infolist())
                    > LARGEST_FILE
                ):
                    raise ValueError
                file.seek(0)
                archive = np.load(file, allow_pickle=False)
                if str(archive["format"]) != FORMAT:
                    raise ValueError
                if (version := int(archive["version"])) > VERSION:
                    message = tr(
                        "{file} has the format version {version}, of a newer GeoNet. Update the "
                        "plugin."
                    )
                    raise InputError(message.format(file=path.name, version=version))
                found = cls(
                    archive["ids"].astype(str),
                    *(archive[name].astype(float) for name in ("vu", "covariance")),
                )
                found._check()
            except (*DAMAGE, OSError, zipfile.BadZipFile, zlib.error):
                message = tr(
                    "{file} is damaged, or is no velocity covariance. Make it again with "
                    "'Velocities from levelling'."
                )
                raise InputError(message.format(file=path.name)) from None
        return found

    def _check(self) -> None:
        count, matrix = len(self.ids), self.matrix
        shaped = (
            self.ids.shape == self.values.shape == (len(set(self.ids)),)
            and matrix.shape == (count,) * 2
        )
        if not (shaped and is_covariance(matrix)):
            raise ValueError

    def of_stations(self, ids: Texts, values: Floats, file: str) -> Floats:
        """In their order. Those without a value need not be in it."""
        numbers = {name: row for row, name in enumerate(self.ids.tolist())}
        rows, needed = np.array([numbers.get(name, -1) for name in ids], int), ~np.isnan(values)
        counts = np.bincount(rows[needed] + 1, minlength=len(numbers) + 1)
        for wrong, fault in (
            (rows < 0, tr("it lacks {ids}")),
            (counts[rows + 1] > 1, tr("the layer has {ids} more than once")),
            (
                np.abs(self.values[rows] - values) > ROUNDING,
                tr("it has other velocities for {ids}"),
            ),
        ):
            if (wrong & needed).any():
                message = tr(
                    "{file} belongs to other stations: {fault}. Use the file and the layer of one "
                    "run of 'Velocities from levelling'."
                )
                raise InputError(
                    message.format(file=file, fault=fault.format(ids=listed(ids[wrong & needed])))
                )
        return self.matrix[np.ix_(rows, rows)]


def is_covariance(matrix: Floats) -> bool:
    """Whether a square matrix is symmetric and positive semidefinite, but for rounding."""
    if not (matrix.size and np.isfinite(matrix).all()):
        return False
    slack = 1e-7 * np.abs(matrix.diagonal()).max() + 1e-300
    if np.abs(matrix - matrix.T).max() > slack:
        return False
    raised = matrix.copy()
    raised[np.diag_indices(len(matrix))] += 10 * slack
    return not lapack.dpotrf(raised.T, overwrite_a=True)[1]
