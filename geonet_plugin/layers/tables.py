"""Any layer as a table of cells, with the places of its features."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime

from geonet_plugin.core.arrays import Array
from geonet_plugin.formats.columns import Cells
from geonet_plugin.layers.compat import is_null
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.features import Features


@dataclass(frozen=True)
class LayerTable:
    cells: Cells
    crs: Crs
    shapes: list[list[list[Array]]]  # as in `Features`; empty without any geometry

    @classmethod
    def of(cls, features: Features) -> LayerTable:
        """Rows are numbered from 1, in the order of the attribute table."""
        headers = features.fields.names()
        columns = [list(map(_plain, it)) for it in zip(*features.attributes)] or [
            [] for _ in headers
        ]
        cells = Cells(features.name, headers, columns, range(1, len(features) + 1))
        return cls(cells, features.crs, features.shapes if any(features.shapes) else [])

    @property
    def places(self) -> Array:
        """Rows of x, y, z: each row's first vertex, or NaN; None without any geometry."""
        nowhere = np.full(3, np.nan)
        firsts = [parts[0][0][0] if parts else nowhere for parts in self.shapes]
        return np.array(firsts) if firsts else None


def _plain(value: Any) -> Any:
    if isinstance(value, (str, float, int)):
        return value
    if isinstance(value, (QDate, QDateTime)):
        return value.toString("yyyy-MM-dd")
    return None if is_null(value) else str(value)
