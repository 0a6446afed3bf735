"""Land, coasts and borders from the world map that QGIS ships, cut to a sheet."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsGeometry, QgsRectangle, QgsVectorLayer

from geonet_plugin.core.geodesy import wrap_degrees
from geonet_plugin.core.grid import Bounds
from geonet_plugin.core.lines import Lines, Polygons
from geonet_plugin.layers.compat import gdal_failures
from geonet_plugin.layers.crs import Crs, Projector, wgs84
from geonet_plugin.layers.wkb import (
    line_geometries,
    multipolygon,
    parts_of,
    polygon_geometries,
    polygons_of,
)


@dataclass(frozen=True)
class Basemap:
    land: list[QgsGeometry]
    coasts: list[QgsGeometry]
    borders: list[QgsGeometry]


def geographic_bounds(bounds: Bounds, crs: Crs, projector: Projector) -> Bounds:
    """Longitudes may run past ±180."""
    west, south, east, north = bounds
    mesh = np.meshgrid(np.linspace(west, east, 41), np.linspace(south, north, 41))
    points = np.column_stack([axis.ravel() for axis in mesh])
    places = projector.transform(points, crs, wgs84())
    middle = np.nan_to_num(places[len(places) // 2, 0])
    longitude, latitude = middle + wrap_degrees(places[:, 0] - middle), places[:, 1]
    low, high = float(np.nanmin(latitude)), float(np.nanmax(latitude))
    if np.isnan(latitude).any() or np.ptp(longitude) > 300:  # a pole, or the edge of the world
        low, high = (-90 if low < -60 else low), (90 if high > 60 else high)
        return -180, low, 180, high
    return float(longitude.min()), low, float(longitude.max()), high


def world_basemap(
    bounds: Bounds, millimetre: float, crs: Crs, projector: Projector
) -> Basemap | None:
    """For a map on which a `millimetre` is so many units. None where this QGIS has no world map."""
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    with gdal_failures():  # it grumbles about a date in the file
        world = QgsVectorLayer(f"{path}|layername=countries")
    if not world.isValid():
        return None
    west, south, east, north = geographic_bounds(bounds, crs, projector)
    margin = 0.03 * (north - south)
    side = margin * (east - west < 360)
    box = QgsRectangle(west - side, max(south - margin, -90), east + side, min(north + margin, 90))
    frame = QgsGeometry.fromRect(box)

    countries = []
    for turn in (-360, 0, 360):
        window = QgsRectangle(
            box.xMinimum() - turn, box.yMinimum(), box.xMaximum() - turn, box.yMaximum()
        )
        for feature in world.getFeatures(window):
            country = _to_the_edge(feature.geometry())
            country.translate(turn, 0)
            country = country.clipped(box).buffer(0, 1)
            countries += [] if country.isEmpty() else [country]
    if not countries:
        return Basemap([], [], [])
    land = QgsGeometry.unaryUnion(countries)
    shore = _boundary(land)
    borders = QgsGeometry.unaryUnion([_boundary(country) for country in countries]).difference(
        shore
    )
    coasts = shore.difference(_boundary(frame).buffer(2e-4, 1))

    def projected(geometry: QgsGeometry) -> Polygons:
        polygons = polygons_of(geometry.densifyByDistance(margin / 3))
        points = projector.transform(polygons.rings.points, wgs84(), crs)
        rings = Lines(points, polygons.rings.offsets).keep_points(np.isfinite(points[:, 0]))
        return Polygons(rings, polygons.offsets)

    def as_lines(geometry: QgsGeometry) -> list[QgsGeometry]:
        merged = geometry.mergeLines() if geometry.isMultipart() else geometry
        return printable(line_geometries(projected(merged).rings))

    def printable(shapes: Iterable[QgsGeometry]) -> list[QgsGeometry]:
        """Detail finer than the pen would only blacken a coast."""
        sheet, pen = QgsRectangle(*bounds), 0.2 * millimetre
        large = (
            shape
            for shape in shapes
            if shape.length() > (15 * pen if shape.isEmpty() or _is_island(shape) else 0)
        )
        return [shape.simplify(pen / 2) for shape in large if shape.intersects(sheet)]

    return Basemap(
        printable(polygon_geometries(projected(land))), as_lines(coasts), as_lines(borders)
    )


def _to_the_edge(country: QgsGeometry) -> QgsGeometry:
    """The data stops a tenth of a degree short of the 180th meridian and of the pole."""
    polygons = polygons_of(country)
    points, edge = polygons.rings.points, np.array([180, 90])
    points[:] = np.where(np.abs(points) > edge - 0.1001, np.sign(points) * edge, points)
    return multipolygon(polygons)


def _is_island(shape: QgsGeometry) -> bool:
    [[ring, *_], *_] = parts_of(shape)
    return bool((ring[0, :2] == ring[-1, :2]).all())


def _boundary(area: Any) -> QgsGeometry:
    return QgsGeometry(area.constGet().boundary())
