"""The layers of a movement map: bands, isolines, hatching, stations and background."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from geonet_plugin.cartography import movement_styles, symbols
from geonet_plugin.cartography.basemap import world_basemap
from geonet_plugin.cartography.classes import Classes
from geonet_plugin.cartography.folder import FILES, DataFolder
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.grid import Bounds, Grid
from geonet_plugin.core.movement.analysis import Z_95
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.terrain.contouring.contours import Band, Contours, ContourSettings, trace
from geonet_plugin.core.terrain.contouring.levels import Listed
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import GeometryType, WkbType
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.faults import Faults
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.wkb import line_geometries, point_geometries, polygon_geometries

Shapes = list[tuple[QgsGeometry, float]]
FINE_GRID = 100  # cells on a side; a coarser grid cannot spare two for a smooth edge


@dataclass(frozen=True)
class MappedField:
    grid: Grid
    crs: Crs
    velocity: Floats
    error: Floats | None
    method: str
    faults: Faults | None = None

    @property
    def untested(self) -> bool:
        """Whether a part that shows has a velocity but no error."""
        known = ~np.isnan(self.velocity)
        return self.error is not None and np.isnan(self.error[known]).mean() > 0.01

    @property
    def bounds(self) -> Bounds:
        """Of the cells with data."""
        rows, columns = np.nonzero(~np.isnan(self.velocity))
        corners = np.meshgrid(
            [columns.min() - 0.5, columns.max() + 0.5], [rows.min() - 0.5, rows.max() + 0.5]
        )
        x, y = self.grid.to_map(*corners)
        return float(x.min()), float(y.min()), float(x.max()), float(y.max())


class MovementLayers:
    """Each method writes one layer into the folder, and returns it styled."""

    def __init__(self, field: MappedField, folder: DataFolder) -> None:
        self._field, self._folder = field, folder
        self._outline = self._smooth_outline()

    def velocity(self, classes: Classes) -> tuple[Any, Any]:
        """The bands and the isolines."""
        lines, bands = self._traced(self._field.velocity, classes.breaks)
        if self._field.faults:
            cut = self._field.faults.cutter(self._field.grid)
            lines = [(piece, level) for line, level in lines for piece in cut(line)]
        isolines = self._layer("isolines", tr("Isolines"), WkbType.MultiLineString, "level", lines)
        movement_styles.isolines(isolines)
        return self._bands("velocity", tr("Velocity, mm/yr"), bands, classes), isolines

    def error(self, errors: Floats, classes: Classes) -> Any:
        bands = self._traced(errors, classes.breaks)[1]
        return self._bands("error", tr("Error (1σ), mm/yr"), bands, classes)

    def hatching(self, errors: Floats) -> Any:
        field = self._field
        with np.errstate(divide="ignore", invalid="ignore"):
            ratio = np.clip(field.velocity / errors, -20, 20)
        ratio[np.isnan(ratio) & ~np.isnan(field.velocity)] = 0
        doubtful = [shape for shape in self._traced(ratio, [-Z_95, Z_95])[1] if shape[1] == 1]
        layer = self._layer(
            "not_significant", tr("Not significant"), WkbType.MultiPolygon, "class", doubtful
        )
        rule = (tr("not significant (95%)"), "", symbols.hatching("#555555"))
        symbols.by_rules(layer, [rule] if doubtful else [])
        return layer

    def faults(self) -> list[Any]:
        if not self._field.faults:
            return []
        lines = self._field.faults.geometry.asGeometryCollection()
        layer = self._folder.vector("faults", tr("Faults"), WkbType.LineString, lines, {}, {})
        movement_styles.faults(layer)
        return [layer]

    def stations(self, features: Features, second: int = 0) -> Any:
        points = self._folder.projector.transform(features.points(), features.crs, self._field.crs)
        inherited = (features.fields, features.attributes)
        layer = self._folder.vector(
            *(("stations", tr("Stations")), ("second_source", tr("Second source")))[second],
            WkbType.Point,
            point_geometries(points),
            {},
            {},
            inherited,
        )
        movement_styles.stations(
            layer, float(np.clip(22 / np.sqrt(len(points) + 1), 0.6, 1.3)), bool(second)
        )
        return layer

    def grids(self, velocity: Classes, error: Classes | None) -> list[Any]:
        field = self._field
        wanted = [
            (FILES[1], tr("Velocity grid"), field.velocity, velocity),
            (FILES[2], tr("Error grid"), field.error, error),
        ]
        layers = []
        for name, title, values, classes in wanted:
            if classes and values is not None:
                layers.append(self._folder.raster(name, title, field.grid, values))
                movement_styles.classed_raster(classes, layers[-1])
        return layers

    def background(self, own: Sequence[Any], bounds: Bounds) -> tuple[list[Any], list[Any]]:
        """The layers that go over the bands, and those that go under them."""
        if own:
            copies = [
                self._folder.copy(layer, number, bounds) for number, layer in enumerate(own, 1)
            ]
            thin = (GeometryType.PointGeometry, GeometryType.LineGeometry)
            over = [
                layer
                for layer in copies
                if hasattr(layer, "geometryType") and layer.geometryType() in thin
            ]
            return over, [layer for layer in copies if layer not in over]
        world = world_basemap(bounds, self._field.crs, self._folder.projector)
        if world is None:
            return [], []
        coasts, borders, land = (
            self._folder.vector(table, title, kind, geometries, {}, {})
            for table, title, kind, geometries in (
                ("coasts", tr("Coasts"), WkbType.LineString, world.coasts),
                ("borders", tr("Borders"), WkbType.LineString, world.borders),
                ("land", tr("Land"), WkbType.Polygon, world.land),
            )
        )
        symbols.by_rules(
            coasts, [(tr("coast"), "", symbols.line("#4d5a63", 0.16))] if world.coasts else []
        )
        symbols.by_rules(
            borders,
            [(tr("border"), "", symbols.line("#707070", 0.18, "1.2;0.35;0.25;0.35"))]
            if world.borders
            else [],
        )
        symbols.single(land, symbols.fill("#ecebe6"))
        return [coasts, borders], [land]

    def _bands(self, table: str, title: str, bands: Shapes, classes: Classes) -> Any:
        layer = self._layer(table, title, WkbType.MultiPolygon, "class", bands)
        movement_styles.classed_bands(classes, layer)
        return layer

    def _layer(self, table: str, title: str, kind: Any, field: str, shapes: Shapes) -> Any:
        geometries, values = [], []
        for geometry, value in shapes:
            if self._outline is not None:
                dimension, geometry = geometry.type(), geometry.intersection(self._outline)
                geometry.convertGeometryCollectionToSubclass(dimension)
                if geometry.isEmpty() or geometry.type() != dimension:
                    continue
            geometry.convertToMultiType()
            geometries.append(geometry)
            values.append(value)
        schema = {field: int if field == "class" else float}
        return self._folder.vector(table, title, kind, geometries, schema, {field: values})

    def _traced(self, values: Floats, breaks: Sequence[float]) -> tuple[Shapes, Shapes]:
        """Isolines with their levels, and bands with their classes."""
        lines: Shapes = []
        bands: Shapes = []
        subdivisions = 2 if max(values.shape) > FINE_GRID else 8
        settings = ContourSettings(Listed(tuple(breaks)), subdivisions=subdivisions, bands=True)
        for item in trace(Dem.of(values, self._field.grid.transform), settings):
            if isinstance(item, Contours):
                lines += zip(line_geometries(item.lines), item.heights.tolist())
            elif isinstance(item, Band):
                number = int(np.searchsorted(breaks, item.low, "right"))
                bands += [(polygon, number) for polygon in polygon_geometries(item.polygons)]
        return lines, bands

    def _smooth_outline(self) -> QgsGeometry | None:
        """A curve just inside the staircase edge of a masked raster."""
        mapped = ~np.isnan(self._field.velocity)
        if mapped.all() or max(mapped.shape) <= FINE_GRID:
            return None
        blurred = ndimage.gaussian_filter(mapped.astype(float), 2.0, mode="nearest")
        inside = [polygon for polygon, number in self._traced(blurred, [0.7])[1] if number]
        outline = QgsGeometry.collectGeometry(inside)
        # Small patches would be lost with the stairs.
        kept = outline.area() / abs(np.linalg.det(self._field.grid.matrix)) / mapped.sum()
        patches = ndimage.label(mapped)
        every_patch_stays = len(np.unique(patches[0][mapped & (blurred > 0.7)])) == patches[1]
        return outline if kept > 0.8 and every_patch_stays else None
