"""Symbols, colours and labels, in millimetres and points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.PyQt.QtGui import QColor, QFont

from geonet_plugin.cartography.covering import LABELLED, UNCOVERED
from geonet_plugin.layers.compat import opened, q
from geonet_plugin.layers.crs import metres_per_unit

# ColorBrewer's RdBu and Purples (Cynthia Brewer), both safe for colour-blind readers.
DIVERGING = (
    "#2166ac",
    "#4393c3",
    "#92c5de",
    "#d1e5f0",
    "#f7f7f7",
    "#fddbc7",
    "#f4a582",
    "#d6604d",
    "#b2182b",
)
SEQUENTIAL = ("#f2f0f7", "#cbc9e2", "#9e9ac8", "#756bb1", "#54278f")
# Light enough throughout for black arrows and hatching to show on it.
WARM = ("#ffffe5", "#fff0ae", "#fed976", "#feb24c", "#fd8d3c", "#f8663c", "#e8403a")
INK = "#222222"
MOST_LABELS = 70  # of points in one view


def blend(colours: Sequence[str], position: float) -> QColor:
    """The colour at a position from 0 to 1 along evenly spaced colours."""
    channels = np.array([QColor(colour).getRgb()[:3] for colour in colours]).T
    stops = np.linspace(0, 1, len(colours))
    return QColor(*(round(float(np.interp(position, stops, channel))) for channel in channels))


def signed(number: float) -> str:
    return f"{number + 0.0:.10g}".replace("-", "−")


def line(colour: str, width: float, dashes: str = "") -> Any:
    properties = {"color": colour, "width": str(width), "joinstyle": "round", "capstyle": "flat"}
    if dashes:
        properties.update(customdash=dashes, use_custom_dash="1")
    return q.QgsLineSymbol.createSimple(properties)


def fill(colour: QColor | str) -> Any:
    """Outlined in its own colour, or the paper would show between neighbours."""
    name = QColor(colour).name()
    properties = {"color": name, "outline_color": name, "outline_width": "0.05"}
    return q.QgsFillSymbol.createSimple(properties)


def hatching(colour: str) -> Any:
    pattern = q.QgsLinePatternFillSymbolLayer()
    pattern.setLineAngle(45)
    pattern.setDistance(1.5)
    pattern.setSubSymbol(line(colour, 0.1))
    symbol = q.QgsFillSymbol()
    symbol.changeSymbolLayer(0, pattern)  # the constructor would not take ownership
    return symbol


def marker(
    shape: str, size: float, colour: str, outline: str = "white", width: float = 0.12
) -> Any:
    properties = {"name": shape, "size": str(size), "color": colour, "outline_color": outline}
    return q.QgsMarkerSymbol.createSimple({**properties, "outline_width": str(width)})


def single(layer: Any, symbol: Any) -> None:
    layer.setRenderer(q.QgsSingleSymbolRenderer(symbol))


def by_rules(layer: Any, rules: Sequence[tuple[str, str, Any]]) -> None:
    """Rules of a legend text, a filter and a symbol. Later rules are drawn on top."""
    root = q.QgsRuleBasedRenderer.Rule(None)
    for order, (text, condition, symbol) in enumerate(rules):
        for part in symbol.symbolLayers():
            part.setRenderingPass(order)
        root.appendChild(q.QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, text))
    layer.setRenderer(q.QgsRuleBasedRenderer(root))


def font(size: float, bold: bool = False) -> QFont:
    made = QFont("DejaVu Sans")
    made.setStyleHint(QFont.StyleHint.SansSerif)
    made.setPointSizeF(size)
    made.setBold(bold)
    return made


def text_format(size: float, colour: str = INK, bold: bool = False, halo: float = 0) -> Any:
    text = q.QgsTextFormat()
    text.setFont(font(size, bold))
    text.setSize(size)
    text.setColor(QColor(colour))
    if halo:
        buffer = text.buffer()
        buffer.setEnabled(True)
        buffer.setSize(halo)
        buffer.setColor(QColor("white"))
    return text


def labels(expression: str, text: Any) -> Any:
    settings = q.QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    return settings


def level_labels(text: Any, repeat: float, least_length: float) -> Any:
    """The field `level`, written on its line."""
    settings = labels("replace(to_string(\"level\"), '-', '−')", text)
    settings.placement = q.QgsPalLayerSettings.Placement.Line
    settings.lineSettings().setPlacementFlags(q.QgsLabeling.LinePlacementFlag.OnLine)
    settings.repeatDistance = repeat
    settings.thinningSettings().setMinimumFeatureSize(least_length)
    settings.obstacleSettings().setIsObstacle(False)
    return settings


def label(layer: Any, settings: Any, where: str = "true") -> None:
    """`where` is an expression."""
    shown = q.QgsProperty.fromExpression(f"({where}) AND coalesce({UNCOVERED}, true)")
    settings.dataDefinedProperties().setProperty(q.QgsPalLayerSettings.Property.Show, shown)
    layer.setLabeling(q.QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
    layer.setCustomProperty(LABELLED, "yes")


def close_enough(layer: Any, count: int) -> str:
    """An expression: whether a view is so close that it holds few of its `count` points."""
    box = layer.extent()
    if count <= MOST_LABELS or not box.width() + box.height() > 0:
        return "true"
    metres = metres_per_unit(layer.crs())
    side = max(box.width(), box.height()) * metres * (MOST_LABELS / count) ** 0.5
    return f"@map_scale < {side / 0.2:.3g}"  # of a view that is 20 cm across


def name_points(layer: Any, always: str) -> None:
    """By their field `id`: all in a close view, and else where the expression `always` holds."""
    settings = labels('"id"', text_format(8, halo=0.7))
    settings.placement = q.QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    settings.dist = 1.8
    close = close_enough(layer, layer.featureCount())
    label(layer, settings, f"coalesce({close} OR {always}, false)")


def caption_legend(node: Any) -> None:
    """QGIS heads the colours of a raster in the layer panel with 'Band 1 (Gray)'. This puts the
    band's description there, or nothing, and the highest class first."""
    layer = node.layer()
    if not isinstance(layer, q.QgsRasterLayer):
        return
    rows = layer.legend().createLayerTreeModelLegendNodes(node)
    if rows and isinstance(rows[0], q.QgsSimpleLegendNode):
        with opened(layer.source(), gdal.OF_RASTER) as dataset:
            caption = dataset.GetRasterBand(1).GetDescription() if dataset else ""
        if caption:
            q.QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, caption)
        order = [0] * bool(caption) + list(range(len(rows) - 1, 0, -1))
        q.QgsMapLayerLegendUtils.setLegendNodeOrder(node, order)
        layer.legendChanged.emit()


def shade(layer: Any, items: Sequence[tuple[float, QColor, str]], discrete: bool = False) -> None:
    """Colour a raster by items of a value (the upper end, if discrete), a colour and a text."""
    finite = [value for value, _, _ in items if np.isfinite(value)] or [0.0]
    ramp = q.QgsColorRampShader(min(finite), max(finite))
    kinds = q.QgsColorRampShader.Type
    ramp.setColorRampType(kinds.Discrete if discrete else kinds.Interpolated)
    ramp.setColorRampItemList([q.QgsColorRampShader.ColorRampItem(*item) for item in items])
    ramp.setSourceColorRamp(ramp.createColorRamp())
    shader = q.QgsRasterShader(min(finite), max(finite))
    shader.setRasterShaderFunction(ramp)
    renderer = q.QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(min(finite))
    renderer.setClassificationMax(max(finite))
    layer.setRenderer(renderer)
