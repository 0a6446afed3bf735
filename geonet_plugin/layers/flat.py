"""Geometry as columns, for CSV files and spreadsheets."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from osgeo import ogr
from qgis.core import QgsGeometry, QgsWkbTypes

from geonet_plugin.formats.tables.columns import as_text
from geonet_plugin.layers.compat import FULL_WKT, WkbType, is_null
from geonet_plugin.layers.crs import Crs, axes_of

COLUMNS = SHAPE, CRS = "WKT", "crs"  # GDAL takes a CSV column called WKT for the geometry


class FlatGeometry:
    """Points also get plain coordinates, unless the fields `taken` have some."""

    def __init__(self, kind: Any, crs: Crs, taken: Sequence[str]) -> None:
        axes = axis_names(crs)
        names = {name.lower() for name in taken}
        self._is_point = QgsWkbTypes.flatType(kind) == WkbType.Point
        self._axes = axes if self._is_point and not names & {*axes, "e", "n"} else ()
        self.schema: dict[str, type] = {**dict.fromkeys(self._axes, float), SHAPE: str, CRS: str}
        self._crs = crs_text(crs)

    def cells(self, shape: QgsGeometry | None) -> list[float | str | None]:
        if shape is None or shape.isEmpty():
            return [*(None for _ in self._axes), None, self._crs]
        if not self._is_point:  # QGIS's own text has noise in its last digits
            return [ogr.CreateGeometryFromWkb(bytes(shape.asWkb())).ExportToIsoWkt(), self._crs]
        point = shape.vertexAt(0)
        x, y = point.x(), point.y()
        text = f"POINT Z ({x!r} {y!r} {point.z()!r})" if point.is3D() else f"POINT ({x!r} {y!r})"
        return [x, y, text, self._crs] if self._axes else [text, self._crs]


def axis_names(crs: Crs) -> tuple[str, str]:
    if axes_of(crs).turned:
        return "x", "y"
    return ("lon", "lat") if crs.isGeographic() else ("east", "north")


def crs_text(crs: Crs) -> str:
    """Its code, where other computers know it; empty for none."""
    public = crs.authid() and not crs.authid().startswith("USER")
    return crs.authid() if public else crs.toWkt(FULL_WKT)


def shape_of(cell: Any) -> QgsGeometry:
    return QgsGeometry() if is_null(cell) else QgsGeometry.fromWkt(str(cell))


def crs_of(cells: Sequence[Any]) -> Crs:
    """None is stated where the rows disagree."""
    texts = {as_text(cell) for cell in cells if not is_null(cell)} - {""}
    return Crs(texts.pop()) if len(texts) == 1 else Crs()
