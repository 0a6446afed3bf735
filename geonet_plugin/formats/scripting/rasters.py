"""Values on a grid, as a script gets them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats


@dataclass(frozen=True, eq=False)
class Raster:
    """A north-up grid: the first row is the northernmost, and NaN marks no data.

    values: (rows, columns), at the cells' centres.
    transform: GDAL's six numbers: (west, cell, 0, north, 0, -cell).
    errors: (rows, columns) standard deviations of the values, where the method gives any.
    """

    values: Floats
    transform: tuple[float, ...]
    errors: Floats | None = None

    @property
    def x(self) -> Floats:
        """(columns,): the centres, from west to east."""
        return self.transform[0] + self.transform[1] * (np.arange(self.values.shape[1]) + 0.5)

    @property
    def y(self) -> Floats:
        """(rows,): the centres, from north to south."""
        return self.transform[3] + self.transform[5] * (np.arange(len(self.values)) + 0.5)
