"""The layers of a movement map: bands, isolines, hatching, stations and background."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from geonet_plugin.cartography import movement_styles, symbols
from geonet_plugin.cartography.classes import Classes
from geonet_plugin.cartography.covering import BACKDROP, OPAQUE
from geonet_plugin.cartography.sheet.basemap import Basemap
from geonet_plugin.cartography.sheet.dots import Dots
from geonet_plugin.cartography.sheet.field import MappedField
from geonet_plugin.cartography.sheet.folder import FILES, DataFolder
from geonet_plugin.cartography.sheet.framing import Framing
from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.grid import Bounds
from geonet_plugin.core.movement.analysis import Z_95
from geonet_plugin.core.terrain.contouring.contours import Band, Contours, ContourSettings, trace
from geonet_plugin.core.terrain.contouring.levels import Listed
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.text import tr
from geonet_plugin.layers.areas import common
from geonet_plugin.layers.compat import GeometryType, WkbType
from geonet_plugin.layers.wkb import line_geometries, point_geometries, polygon_geometries

Shapes = list[tuple[QgsGeometry, float]]
UNDER_ARROWS = 0.85  # mm: a larger dot would hide a short arrow
LEAST_ISOLINE = 4  # mm on paper: a shorter one prints as a blot


class MovementLayers:
    """Each method writes one layer into the folder, and returns it styled."""

    def __init__(
        self, field: MappedField, area: QgsGeometry | None, framing: Framing, folder: DataFolder
    ) -> None:
        """What is traced is cut to the `area`."""
        self._field, self._area, self._framing, self._folder = field, area, framing, folder

    def velocity(self, quantity: str, classes: Classes, opacity: float) -> tuple[Any, Any]:
        """The bands and the isolines."""
        lines, bands = self._traced(self._field.velocity, classes.breaks)
        least = LEAST_ISOLINE * self._framing.millimetre
        lines = [(line, level) for line, level in lines if line.length() > least]
        if self._field.faults:
            cut = self._field.faults.cutter(self._field.grid)
            lines = [(piece, level) for line, level in lines for piece in cut(line)]
        isolines = self._layer("isolines", tr("Isolines"), WkbType.MultiLineString, "level", lines)
        movement_styles.isolines(isolines)
        layer = self._bands(
            "velocity", self._field.theme.with_unit(quantity), bands, classes, opacity
        )
        layer.setCustomProperty(OPAQUE, "yes")
        return layer, isolines

    def error(self, caption: str, errors: Floats, classes: Classes) -> Any:
        bands = self._traced(errors, classes.breaks)[1]
        return self._bands("error", caption, bands, classes)

    def hatching(self, errors: Floats) -> Any:
        field = self._field
        with np.errstate(divide="ignore", invalid="ignore"):
            ratio = np.clip(
                field.velocity / errors if field.scores is None else field.scores, -20, 20
            )
        ratio[np.isnan(ratio) & ~np.isnan(field.velocity)] = 0
        doubtful = [shape for shape in self._traced(ratio, [-Z_95, Z_95])[1] if shape[1] == 1]
        layer = self._layer(
            "not_significant", tr("Not significant"), WkbType.MultiPolygon, "class", doubtful
        )
        # Noise in strain may reach the deepest colours, on which an opaque grey would not show.
        ink = "#8c000000" if field.overlay else "#666666"
        rule = (tr("not significant (95%)"), "", symbols.hatching(ink))
        symbols.by_rules(layer, [rule] if doubtful else [])
        return layer

    def faults(self) -> list[Any]:
        if not self._field.faults:
            return []
        lines = self._field.faults.geometry.asGeometryCollection()
        layer = self._folder.vector("faults", tr("Faults"), WkbType.LineString, lines, {}, {})
        movement_styles.faults(layer)
        return [layer]

    def stations(self, dots: Dots, second: bool, labels: str) -> Any:
        """`labels` is a field, or empty."""
        layer = self._folder.vector(
            *(("second_source", tr("Second source")) if second else ("stations", tr("Stations"))),
            WkbType.Point,
            point_geometries(dots.points),
            {movement_styles.DRAWN: int} if dots.thinned else {},
            {movement_styles.DRAWN: dots.drawn},
            (dots.features.fields, dots.features.attributes),
        )
        value = "" if self._field.overlay else self._field.tags.value or "vu"
        size = dots.size if value else min(dots.size, UNDER_ARROWS)
        movement_styles.stations(layer, size, second, rated=bool(value))
        movement_styles.label_stations(layer, value, labels)
        return layer

    def grids(
        self, kept: Mask, captions: tuple[str, str], velocity: Classes, error: Classes | None
    ) -> list[Any]:
        """With the cells that are `kept`, and the `captions` of the values and the errors."""
        field, own = self._field, self._field.own_theme
        title = tr("{quantity}: grid").format(quantity=own.name) if own else tr("Velocity grid")
        wanted = [
            (FILES[1], title, field.theme.with_unit(captions[0]), field.velocity, velocity),
            (FILES[2], tr("Error grid"), captions[1], field.error, error),
        ]
        layers = []
        for name, title, caption, values, classes in wanted:
            if classes and values is not None:
                masked = np.where(kept, values, np.nan)
                layers.append(self._folder.raster(name, title, caption, field.grid, masked))
                movement_styles.classed_raster(classes, layers[-1])
        return layers

    def sheets(self) -> tuple[Any, Any]:
        """The polygons of a series: for the atlas and its map, and for the locator."""
        names = self._framing.names
        shapes = [QgsGeometry(shape) for shape in self._framing.subjects]
        for shape in shapes:
            shape.convertToMultiType()
        schema, columns = (
            {"number": int, "name": str},
            {"number": range(1, len(names) + 1), "name": names},
        )
        outlines = self._folder.vector(
            "sheets", tr("Sheets"), WkbType.MultiPolygon, shapes, schema, columns
        )
        index = self._folder.opened("sheets", tr("Index of the sheets"))
        movement_styles.sheet_outlines(outlines)
        movement_styles.sheet_index(index)
        return outlines, index

    def own_background(self, own: Sequence[Any], bounds: Bounds) -> tuple[list[Any], list[Any]]:
        """The layers that go over the bands, and those that go under them."""
        copies = [self._folder.copy(layer, number, bounds) for number, layer in enumerate(own, 1)]
        thin = (GeometryType.PointGeometry, GeometryType.LineGeometry)
        over = [
            layer
            for layer in copies
            if hasattr(layer, "geometryType") and layer.geometryType() in thin
        ]
        return over, [layer for layer in copies if layer not in over]

    def world(self, world: Basemap) -> tuple[list[Any], list[Any]]:
        """As `own_background`."""
        lines = (
            ("coasts", tr("Coasts"), tr("coast"), world.coasts, symbols.line("#4d5a63", 0.16)),
            (
                "borders",
                tr("Borders"),
                tr("border"),
                world.borders,
                symbols.line("#707070", 0.18, "1.2;0.35;0.25;0.35"),
            ),
        )
        over = []
        for table, title, text, shapes, symbol in lines:
            if shapes:
                over.append(self._folder.vector(table, title, WkbType.LineString, shapes, {}, {}))
                symbols.by_rules(over[-1], [(text, "", symbol)])
        land = self._folder.vector("land", tr("Land"), WkbType.Polygon, world.land, {}, {})
        symbols.single(land, symbols.fill("#e6e5e1"))
        land.setCustomProperty(BACKDROP, "yes")
        return over, [land]

    def _bands(
        self, table: str, title: str, bands: Shapes, classes: Classes, opacity: float = 1
    ) -> Any:
        layer = self._layer(table, title, WkbType.MultiPolygon, "class", bands)
        movement_styles.classed_bands(classes, layer, opacity)
        return layer

    def _layer(self, table: str, title: str, kind: Any, field: str, shapes: Shapes) -> Any:
        geometries, values = [], []
        for geometry, value in shapes:
            geometry = common(geometry, self._area)
            if not geometry.isEmpty():
                geometry.convertToMultiType()
                geometries.append(geometry)
                values.append(value)
        schema = {field: int if field == "class" else float}
        return self._folder.vector(table, title, kind, geometries, schema, {field: values})

    def _traced(self, values: Floats, breaks: Sequence[float]) -> tuple[Shapes, Shapes]:
        """Isolines with their levels, and bands with their classes."""
        lines: Shapes = []
        bands: Shapes = []
        subdivisions = 8 if self._field.coarse else 2
        settings = ContourSettings(Listed(tuple(breaks)), subdivisions=subdivisions, bands=True)
        for item in trace(Dem.of(values, self._field.grid.transform), settings):
            if isinstance(item, Contours):
                lines += zip(line_geometries(item.lines), item.heights.tolist())
            elif isinstance(item, Band):
                number = int(np.searchsorted(breaks, item.low, "right"))
                bands += [(polygon, number) for polygon in polygon_geometries(item.polygons)]
        return lines, bands
