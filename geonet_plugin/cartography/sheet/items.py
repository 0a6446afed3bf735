"""GeoNet's own layout, as empty as a template: the items of a plan, in their places."""

from __future__ import annotations

import base64
from typing import Any

from qgis.PyQt.QtCore import Qt

from geonet_plugin.cartography import symbols
from geonet_plugin.cartography.sheet.design import TITLE_BLOCK
from geonet_plugin.cartography.sheet.lettering import set_font
from geonet_plugin.cartography.sheet.plan import NOTE_SIZE, TITLE_SIZE, Box, Plan
from geonet_plugin.cartography.sheet.template import KINDS
from geonet_plugin.layers.compat import q

TYPE_SIZES = {"Title": TITLE_SIZE, "Sheet name": 11, "Note": NOTE_SIZE, "Scale": 8}  # points
ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="24" height="52" viewBox="0 0 24 52">'
    b'<g stroke="#222" stroke-linejoin="round"><path d="M12 15 5 50 12 43 19 50Z" fill="#fff"/>'
    b'<path d="M12 15V43L19 50Z" fill="#222"/>'
    b'<path d="M8.5 11V2L15.5 11V2" fill="none" stroke-width="1.4"/></g></svg>'
)


def own_layout(project: Any, plan: Plan) -> Any:
    layout = q.QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(q.QgsLayoutSize(*plan.page))
    captions = dict(TITLE_BLOCK.values())
    for name, box in plan.boxes.items():
        if name in captions:
            box = _cell(layout, name, captions[name], box, plan.zoom)
        kind = next(kind for kind, (ids, _) in KINDS.items() if name in ids)
        item = getattr(q, f"QgsLayoutItem{kind}")(layout)
        item.setId(name)
        DRESS[kind](item, plan.zoom)
        _place(layout, item, box)
    return layout


def embed(picture: Any, content: bytes, is_svg: bool) -> None:
    """The project then needs no file of it."""
    formats = q.QgsLayoutItemPicture.Format
    kind = formats.FormatSVG if is_svg else formats.FormatRaster
    picture.setPicturePath("base64:" + base64.b64encode(content).decode(), kind)


def _place(layout: Any, item: Any, box: Box) -> None:
    layout.addLayoutItem(item)
    item.attemptMove(q.QgsLayoutPoint(box.x, box.y))
    item.attemptResize(q.QgsLayoutSize(box.width, box.height))


def _cell(layout: Any, name: str, caption: str, box: Box, zoom: float) -> Box:
    """Of the title block: its frame and caption. Returns the room that is left for its text."""
    label = q.QgsLayoutItemLabel(layout)
    label.setId(f"{name} caption")
    label.setText(caption)
    set_font(label, symbols.font(5 * zoom))
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    label.setMarginX(zoom)
    label.setMarginY(0.4 * zoom)
    _frame(label, zoom)
    _place(layout, label, box)
    return Box(box.x + zoom, box.y + 2.8 * zoom, box.width - 2 * zoom, box.height - 3 * zoom)


def _frame(item: Any, zoom: float) -> None:
    item.setFrameEnabled(True)
    item.setFrameStrokeWidth(q.QgsLayoutMeasurement(0.2 * zoom))


def _label(item: Any, zoom: float) -> None:
    set_font(item, symbols.font(TYPE_SIZES.get(item.id(), 8) * zoom, item.id() == "Title"))
    item.setHAlign(Qt.AlignmentFlag.AlignLeft)
    if item.id() == "Scale":
        item.setVAlign(Qt.AlignmentFlag.AlignBottom)


def _legend(item: Any, zoom: float) -> None:
    styles, sides = q.QgsLegendStyle.Style, q.QgsLegendStyle.Side
    item.setAutoUpdateModel(False)
    item.setResizeToContents(False)
    set_font(item.rstyle(styles.Title), symbols.font(8 * zoom, bold=True))
    set_font(item.rstyle(styles.SymbolLabel), symbols.font(7 * zoom))
    item.setStyleMargin(styles.Title, sides.Bottom, 2 * zoom)
    item.setStyleMargin(styles.Symbol, sides.Top, 0.8 * zoom if item.id() == "Key" else 0)
    item.setStyleMargin(styles.SymbolLabel, sides.Left, 2 * zoom)
    item.setSymbolWidth(7 * zoom)
    item.setSymbolHeight((4.2 if item.id() == "Velocity legend" else 3.4) * zoom)
    item.setBoxSpace(0)
    item.setBackgroundEnabled(False)


def _scale_bar(item: Any, zoom: float) -> None:
    item.setStyle("Single Box")
    item.setHeight(1.4 * zoom)
    item.setLabelBarSpace(1.2 * zoom)
    item.setBoxContentSpace(0)
    item.setLineSymbol(symbols.line(symbols.INK, 0.15 * zoom))
    item.setTextFormat(symbols.text_format(7 * zoom))


def _picture(item: Any, zoom: float) -> None:
    anchors = q.QgsLayoutItem.ReferencePoint
    item.setPictureAnchor(anchors.UpperRight if item.id() == "Logo" else anchors.Middle)
    if item.id() == "North arrow":
        embed(item, ARROW, is_svg=True)


DRESS = {
    "Map": _frame,
    "Label": _label,
    "Legend": _legend,
    "ScaleBar": _scale_bar,
    "Picture": _picture,
}
