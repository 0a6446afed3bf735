"""Areas as geometries: from a layer, from a grid, and back onto a grid."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Bounds, Grid
from geonet_plugin.core.lines import Lines, Polygons
from geonet_plugin.core.terrain.contouring.contours import Band, ContourSettings, trace
from geonet_plugin.core.terrain.contouring.levels import Listed
from geonet_plugin.core.terrain.coverage import coverage
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import GeometryType
from geonet_plugin.layers.crs import Crs, Projector
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.wkb import (
    as_polygons,
    multipolygon,
    point_geometries,
    polygon_geometries,
    polygons_of,
)


def read_areas(features: Features, crs: Crs, projector: Projector) -> list[QgsGeometry]:
    """A valid polygon in `crs` for each row."""
    if not len(features):
        raise InputError(tr("{layer} has no polygons. Choose another.").format(layer=features.name))
    if not features.crs.isValid():
        raise InputError(tr("{layer} has no CRS. Set it.").format(layer=features.name))
    areas = []
    for name, parts in zip(features.ids(), features.shapes):
        area = multipolygon(as_polygons(parts))
        # More vertices keep a long side's course in another CRS.
        polygons = polygons_of(area.densifyByDistance(area.length() / 200))
        points = projector.transform(polygons.rings.points, features.crs, crs)
        if np.isnan(points).any():
            message = tr("{layer}, {id}: it cannot be shown in the map's CRS. Check its own.")
            raise InputError(message.format(layer=features.name, id=name))
        moved = Polygons(Lines(points, polygons.rings.offsets), polygons.offsets)
        areas.append(union(polygon.makeValid() for polygon in polygon_geometries(moved)))
        if features.kind != GeometryType.PolygonGeometry or not areas[-1].area() > 0:
            message = tr("{layer}, {id}: it has no area. Draw its polygon, or delete the row.")
            raise InputError(message.format(layer=features.name, id=name))
    return areas


def union(areas: Iterable[QgsGeometry]) -> QgsGeometry:
    return of_kind(QgsGeometry.unaryUnion(list(areas)), GeometryType.PolygonGeometry)


def common(shape: QgsGeometry, area: QgsGeometry | None) -> QgsGeometry:
    """The part of a line or polygon that lies in the `area`; None is everywhere."""
    return shape if area is None else of_kind(shape.intersection(area), shape.type())


def of_kind(shape: QgsGeometry, kind: Any) -> QgsGeometry:
    """Without the stray points and lines that an overlay leaves where two shapes touch."""
    if shape.type() != kind:
        shape.convertGeometryCollectionToSubclass(kind)
    return shape if shape.type() == kind else QgsGeometry()


def rectangle(bounds: Bounds) -> QgsGeometry:
    return QgsGeometry.fromRect(QgsRectangle(*bounds))


def bounds_of(shape: QgsGeometry) -> Bounds:
    box = shape.boundingBox()
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def area_above(grid: Grid, values: Floats, level: float) -> QgsGeometry:
    settings = ContourSettings(Listed((level,)), subdivisions=2, bands=True)
    traced = trace(Dem.of(values, grid.transform), settings)
    bands = (band for band in traced if isinstance(band, Band) and band.low >= level)
    return union(polygon for band in bands for polygon in polygon_geometries(band.polygons))


def cells_in(area: QgsGeometry, grid: Grid) -> Mask:
    """(rows, columns): those that it touches."""
    rings = polygons_of(area).oriented().rings
    rings = rings.reversed() if grid.mirrored else rings
    corners = np.column_stack(grid.from_map(*rings.points.T)) + 0.5
    return coverage(Lines(corners, rings.offsets), grid.shape) > 1e-6


def points_in(area: QgsGeometry, points: Floats) -> Mask:
    """(n,) for (n, 2) points; one on the edge is in."""
    engine: Any = QgsGeometry.createGeometryEngine(area.constGet())
    engine.prepareGeometry()
    shapes = point_geometries(points)
    inside = (shape is not None and engine.intersects(shape.constGet()) for shape in shapes)
    return np.fromiter(inside, np.bool_, len(points))
