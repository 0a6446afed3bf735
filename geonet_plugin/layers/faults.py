"""Fault lines: as barriers of a collocation, and as what cuts isolines."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.text import tr
from geonet_plugin.layers.crs import Crs, Projector
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.wkb import as_polygons, line_geometries, polygons_of

FAULTS_TAG = "GEONET_BARRIERS"  # raster metadata: their WKT, in the raster's CRS
CLEARANCE = 1.6  # cells: a surface spreads a jump about this far
FRINGE = 3.0  # and what lies wholly within this is its overshoot
SLIVER = 0.02  # of the map


@dataclass(frozen=True)
class Faults:
    geometry: QgsGeometry
    name: str = ""

    @classmethod
    def read(cls, features: Features, crs: Crs, projector: Projector) -> Faults:
        """In `crs`, with the pieces of a fault joined."""
        if crs.isValid() and not features.crs.isValid():
            raise InputError(tr("{layer} has no CRS. Set it.").format(layer=features.name))
        rings = as_polygons([part for parts in features.shapes for part in parts]).rings
        rings = rings.take(rings.lengths() > 0)
        if not len(rings):
            raise InputError(
                tr("{layer} has no lines. Choose another.").format(layer=features.name)
            )
        # More vertices keep a long line's course in another CRS, and let its jump die away.
        dense = [ring.densifyByDistance(ring.length() / 12) for ring in line_geometries(rings)]
        rings = polygons_of(QgsGeometry.collectGeometry(dense)).rings
        points = projector.transform(rings.points, features.crs, crs)
        if np.isnan(points).any():
            raise InputError(
                tr("{layer} cannot be shown in the map's CRS. Check its own.").format(
                    layer=features.name
                )
            )
        lines = QgsGeometry.collectGeometry(list(line_geometries(Lines(points, rings.offsets))))
        return cls(lines.mergeLines(), features.name)

    @classmethod
    def from_metadata(
        cls, metadata: dict[str, str], source: Crs, crs: Crs, projector: Projector
    ) -> Faults | None:
        rings = polygons_of(QgsGeometry.fromWkt(metadata.get(FAULTS_TAG, ""))).rings
        lines = Lines(projector.transform(rings.points, source, crs), rings.offsets)
        return (
            cls(QgsGeometry.collectGeometry(list(line_geometries(lines)))) if len(rings) else None
        )

    def barriers(self, stations: Floats, crs: Crs, projector: Projector) -> Barriers:
        parts, lines = self.geometry.asGeometryCollection(), polygons_of(self.geometry).rings
        faults = Lines(projector.to_ground(lines.points, crs), lines.offsets)
        if np.isnan(faults.points).any():
            raise InputError(
                tr("{layer} is not on the Earth. Check its CRS.").format(layer=self.name)
            )
        reach, free = 1e-4 * self.geometry.length(), np.zeros((len(parts), 2), bool)
        for side, tips in enumerate((lines.firsts, lines.lasts)):
            for row, tip in enumerate(
                QgsGeometry.fromPointXY(QgsPointXY(*tip)) for tip in tips.tolist()
            ):
                free[row, side] = sum(part.distance(tip) < reach for part in parts) < 2
        return Barriers.of(faults, free & ~lines.closed[:, None], Horizon.of(stations))

    def check_areas(self, stations: Floats, grid: Grid) -> list[str]:
        """Refuses an area that they cut off from all `stations`; for a sliver at the map's edge, or
        faults that are all elsewhere, it gives a warning."""
        corners = np.column_stack(
            grid.to_map(np.array([-0.5, grid.columns - 0.5]), np.array([-0.5, grid.rows - 0.5]))
        )
        shown = QgsGeometry.fromRect(QgsRectangle(*corners.min(axis=0), *corners.max(axis=0)))
        everything = np.vstack([corners, stations])
        frame = QgsGeometry.fromRect(QgsRectangle(*everything.min(axis=0), *everything.max(axis=0)))
        if not frame.intersects(self.geometry):
            message = tr(
                "{layer}: no fault reaches the stations or the map. Check the layer and its CRS."
            )
            return [message.format(layer=self.name)]
        outline = QgsGeometry.fromPolylineXY(frame.asPolygon()[0])
        areas = QgsGeometry.polygonize([QgsGeometry.unaryUnion([outline, self.geometry])])
        points = QgsGeometry.fromMultiPointXY(
            [QgsPointXY(*station) for station in stations.tolist()]
        )
        warnings = []
        for area in areas.asGeometryCollection():
            share = area.intersection(shown).area() / shown.area()
            if share * grid.size > 1 and not area.intersects(points):
                inside = area.pointOnSurface().asPoint()
                message = tr(
                    "{layer}: a barrier cuts off an area without stations, around {x:.7g}, "
                    "{y:.7g}. "
                    "Nothing but the trend is known there. Add stations, shorten the barrier, or "
                    "choose a smaller extent."
                ).format(layer=self.name, x=inside.x(), y=inside.y())
                if share > SLIVER or not area.intersects(outline):
                    raise InputError(message)
                warnings.append(message)
        return warnings

    def cutter(self, grid: Grid) -> Callable[[QgsGeometry], list[QgsGeometry]]:
        """Gives the pieces of an isoline that are clear of the faults."""
        cell = float(grid.cell_sides.max())
        clearance, fringe = (self.geometry.buffer(cells * cell, 3) for cells in (CLEARANCE, FRINGE))

        def cut(line: QgsGeometry) -> list[QgsGeometry]:
            if not line.intersects(fringe):
                return [line]
            pieces = line.difference(clearance).asGeometryCollection()
            return [piece for piece in pieces if piece.length() > 0 and not fringe.contains(piece)]

        return cut
