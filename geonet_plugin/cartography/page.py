"""Items of a print layout, placed in millimetres, and the layout's export."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from geonet_plugin.cartography import symbols
from geonet_plugin.core.arrays import round_step
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Bounds
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import DistanceUnit, gdal_failures, q
from geonet_plugin.layers.crs import Crs, wgs84

FORMATS = (".pdf", ".png", ".svg")
GRATICULE_STEPS = (
    *(minutes / 60 for minutes in (1 / 12, 0.25, 0.5, 1, 2, 5, 10, 15, 30)),
    1,
    2,
    5,
    10,
    15,
    30,
)


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    def showing(self, bounds: Bounds) -> Bounds:
        """The least bounds of this box's shape that hold the given ones."""
        west, south, east, north = bounds
        scale = max((east - west) / self.width, (north - south) / self.height) / 2
        x, y = (west + east) / 2, (south + north) / 2
        return (
            x - scale * self.width,
            y - scale * self.height,
            x + scale * self.width,
            y + scale * self.height,
        )


class Page:
    def __init__(self, project: Any, name: str, width: float, height: float) -> None:
        self.layout = q.QgsPrintLayout(project)
        self.layout.initializeDefaults()
        self.layout.setName(name)
        self.layout.pageCollection().page(0).setPageSize(q.QgsLayoutSize(width, height))
        project.layoutManager().addLayout(self.layout)

    def text(self, name: str, words: str, box: Box, size: float, bold: bool = False) -> Any:
        """Shrinks the type until the words fit."""
        while size > 4 and text_height(words, box.width, size, bold) > box.height:
            size -= 0.25
        item = q.QgsLayoutItemLabel(self.layout)
        # A label would evaluate both of these.
        item.setText(
            words.replace("[%", "[% '[' %]%").replace("$CURRENT_DATE", "$\u2060CURRENT_DATE")
        )
        if hasattr(item, "setTextFormat"):
            item.setTextFormat(symbols.text_format(size, bold=bold))
        else:
            item.setFont(symbols.font(size, bold))
            item.setFontColor(QColor(symbols.INK))
        item.setHAlign(Qt.AlignmentFlag.AlignLeft)
        return self._placed(item, name, box)

    def map(self, name: str, box: Box, layers: Sequence[Any], crs: Crs, bounds: Bounds) -> Any:
        item = self._placed(q.QgsLayoutItemMap(self.layout), name, box)
        item.setCrs(crs)
        item.setLayers(layers)
        item.setKeepLayerSet(True)
        item.setExtent(q.QgsRectangle(*box.showing(bounds)))
        item.setFrameEnabled(True)
        item.setFrameStrokeWidth(q.QgsLayoutMeasurement(0.2))
        return item

    def graticule(
        self, map_item: Any, metres_per_unit: float, latitude: float, numbered: bool
    ) -> None:
        """Spaced so that the numbers of the meridians stay apart at `latitude`."""
        kinds = q.QgsLayoutItemMapGrid
        grid = kinds(tr("Graticule"), map_item)
        map_item.grids().addGrid(grid)
        degree = 111e3 / metres_per_unit * map_item.rect().width() / map_item.extent().width()
        steps = [
            next((step for step in GRATICULE_STEPS if step * length >= 20), 30)
            for length in (1.5 * degree * math.cos(math.radians(latitude)), degree)
        ]
        grid.setCrs(wgs84())
        grid.setIntervalX(steps[0])
        grid.setIntervalY(steps[1])
        grid.setLineSymbol(symbols.line("#59000000", 0.07))
        grid.setAnnotationEnabled(numbered)
        formats = kinds.AnnotationFormat
        finest = min(steps)
        grid.setAnnotationFormat(
            formats.DecimalWithSuffix
            if finest >= 1
            else formats.DegreeMinutePadded
            if finest >= 1 / 60
            else formats.DegreeMinuteSecondPadded
        )
        grid.setAnnotationPrecision(0)
        grid.setAnnotationTextFormat(symbols.text_format(7))
        grid.setAnnotationFrameDistance(1.2)
        sides, shown = kinds.BorderSide, kinds.DisplayMode
        for side in (sides.Left, sides.Right):
            grid.setAnnotationDisplay(shown.LatitudeOnly, side)
            grid.setAnnotationDirection(kinds.AnnotationDirection.Vertical, side)
        for side in (sides.Top, sides.Bottom):
            grid.setAnnotationDisplay(shown.LongitudeOnly, side)
        map_item.updateBoundingRect()

    def legend(
        self, name: str, title: str, layers: Sequence[Any], box: Box, row: float, gap: float = 0
    ) -> Any:
        item = q.QgsLayoutItemLegend(self.layout)
        item.setAutoUpdateModel(False)
        root = item.model().rootGroup()
        root.removeAllChildren()
        styles = q.QgsLegendStyle.Style
        for layer in layers:
            q.QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), styles.Hidden)
        item.setTitle(title)
        for style, size, bold in (
            (styles.Title, 8, True),
            (styles.SymbolLabel, min(7, row * 2.2), False),
        ):
            if hasattr(item.rstyle(style), "setTextFormat"):
                item.rstyle(style).setTextFormat(symbols.text_format(size, bold=bold))
            else:
                item.setStyleFont(style, symbols.font(size, bold))
        sides = q.QgsLegendStyle.Side
        item.setStyleMargin(styles.Title, sides.Bottom, 2)
        item.setStyleMargin(styles.Symbol, sides.Top, gap)
        item.setSymbolWidth(7)
        item.setSymbolHeight(row)
        item.setBoxSpace(0)
        item.setBackgroundEnabled(False)
        return self._placed(item, name, box)

    def scale_bar(self, map_item: Any, box: Box, metres_per_unit: float) -> None:
        """True where one map unit is `metres_per_unit` on the ground."""
        metres_per_mm = metres_per_unit * map_item.extent().width() / map_item.rect().width()
        item = q.QgsLayoutItemScaleBar(self.layout)
        item.setLinkedMap(map_item)
        item.setStyle("Single Box")
        segment = round_step(metres_per_mm * box.width / 4.2, (1, 2, 2.5, 5))
        in_km = segment >= 1000
        item.setUnits(DistanceUnit.DistanceUnknownUnit)  # map units
        item.setMapUnitsPerScaleBarUnit((1000 if in_km else 1) / metres_per_unit)
        item.setUnitLabel(tr("km") if in_km else tr("m"))
        item.setUnitsPerSegment(segment / metres_per_unit)
        item.setNumberOfSegments(max(int((box.width - 6) * metres_per_mm / segment), 1))
        item.setNumberOfSegmentsLeft(0)
        item.setHeight(1.4)
        item.setLabelBarSpace(1.2)
        item.setBoxContentSpace(0)
        item.setLineSymbol(symbols.line(symbols.INK, 0.15))
        item.setTextFormat(symbols.text_format(7))
        self._placed(item, tr("Scale bar"), box).resizeToMinimumWidth()

    def export(self, path: Path, dpi: int) -> None:
        exporters = q.QgsLayoutExporter
        exporter = exporters(self.layout)
        settings, write = {
            ".pdf": (exporters.PdfExportSettings(), exporter.exportToPdf),
            ".png": (exporters.ImageExportSettings(), exporter.exportToImage),
            ".svg": (exporters.SvgExportSettings(), exporter.exportToSvg),
        }[path.suffix.lower()]
        settings.dpi, settings.forceVectorOutput = dpi, True
        with gdal_failures():  # GDAL objects, harmlessly, to georeferencing a PNG
            outcome = write(str(path), settings)
        if outcome != exporters.ExportResult.Success:
            message = tr("{file} cannot be written. Check the free space, or lower the resolution.")
            raise InputError(message.format(file=path.name))

    def _placed(self, item: Any, name: str, box: Box) -> Any:
        item.setId(name)
        self.layout.addLayoutItem(item)
        item.attemptMove(q.QgsLayoutPoint(box.x, box.y))
        item.attemptResize(q.QgsLayoutSize(box.width, box.height))
        return item


def text_height(words: str, width: float, size: float, bold: bool = False) -> float:
    """Of wrapped text, with a little to spare."""
    font, lines = symbols.font(size, bold), 0
    for paragraph in words.split("\n"):
        lines, line = lines + 1, ""
        for word in paragraph.split():
            if line and q.QgsLayoutUtils.textWidthMM(font, f"{line} {word}") > 0.98 * width:
                lines, line = lines + 1, ""
            line = f"{line} {word}".strip()
    return lines * size * 0.43
