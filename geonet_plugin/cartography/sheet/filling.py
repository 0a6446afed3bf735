"""Puts the maps, legends and words into the items of a layout, be it ours or a template."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from geonet_plugin.cartography.sheet import grids, lettering
from geonet_plugin.cartography.sheet.design import (
    AUTOMATIC,
    GRATICULE,
    NO_GRID,
    USUAL_TITLE,
    Design,
)
from geonet_plugin.cartography.sheet.framing import Framing, showing
from geonet_plugin.cartography.sheet.items import embed
from geonet_plugin.cartography.sheet.lettering import Words, literal
from geonet_plugin.cartography.sheet.template import items_of
from geonet_plugin.cartography.vector_styles import REFERENCE, TO_SCALE
from geonet_plugin.core.arrays import round_step
from geonet_plugin.core.grid import Bounds
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import DistanceUnit, q
from geonet_plugin.layers.crs import Projector, metres_per_unit

MOST_TURN = 15  # degrees by which north may differ across a map that has one arrow for it
TRUE_SCALE = 0.02  # a larger distortion is stated beside the scale


class Filler:
    """Each method fills one item, if the layout has it, or removes it where nothing goes in."""

    def __init__(
        self,
        layout: Any,
        design: Design,
        framing: Framing,
        projector: Projector,
        warn: Callable[[str], None],
    ) -> None:
        self._layout, self._design, self._framing = layout, design, framing
        self._projector, self._warn = projector, warn
        self._items = items_of(layout)
        self._main = self._items["Map"]
        scales = projector.scales(framing.centres, framing.crs)[:, 0]
        # Metres on the ground to a map unit, along the parallel through each sheet's centre.
        self._grounds = np.nan_to_num(scales, nan=metres_per_unit(framing.crs))
        self._ground = float(np.median(self._grounds))
        for name in design.hidden_items:
            self._remove(name)

    def main_map(self, layers: Sequence[Any]) -> None:
        for grid in self._main.grids().asList():  # its interval is in the template's units
            if not grid.crs().isValid() and self._main.presetCrs().isValid():
                grid.setCrs(self._main.presetCrs())
        self.map("Map", layers)
        self._layout.setReferenceMap(self._main)
        self._grid()
        self._scale_bar()
        self._scale()
        self._north_arrow()

    def map(self, name: str, layers: Sequence[Any], bounds: Bounds | None = None) -> None:
        """Without `bounds` it shows what each sheet does."""
        if not layers and name != "Map":
            self._remove(name)
        if item := self._items.get(name):
            size = item.rect().width(), item.rect().height()
            if not bounds and item is not self._main:  # it must show no more than was computed
                shape = np.array(self._framing.size)
                size = tuple(shape * (size / shape).min())
                item.attemptResize(q.QgsLayoutSize(*size))
            item.setDataDefinedProperties(q.QgsPropertyCollection())
            item.setMapRotation(0)
            item.setFollowVisibilityPreset(False)
            item.setKeepLayerStyles(False)
            item.setCrs(self._framing.crs)
            item.setLayers(layers)
            item.setKeepLayerSet(True)
            item.setExtent(q.QgsRectangle(*showing(bounds or self._framing.frames[0], size)))
            item.setAtlasDriven(bool(self._framing.names) and not bounds)
            item.setAtlasScalingMode(q.QgsLayoutItemMap.AtlasScalingMode.Fixed)

    def locator(self, layers: Sequence[Any], bounds: Bounds) -> None:
        self.map("Locator map", layers, bounds)
        if item := self._items.get("Locator map"):
            if not item.overviews().size():
                item.overviews().addOverview(q.QgsLayoutItemMapOverview(tr("This sheet"), item))
                style = {"style": "no", "outline_color": "#222222", "outline_width": "0.5"}
                item.overview().setFrameSymbol(q.QgsFillSymbol.createSimple(style))
            item.overview().setLinkedMap(self._main)

    def legend(self, name: str, title: str, layers: Sequence[Any]) -> None:
        """Its rows shrink until they fit."""
        texts = [row.label() for layer in layers for row in layer.renderer().legendSymbolItems()]
        if not (rows := len(texts)):
            self._remove(name)
        if not (item := self._items.get(name)):
            return
        styles = q.QgsLegendStyle.Style
        item.setAutoUpdateModel(False)
        item.setLegendFilterByMapEnabled(False)
        item.setLegendFilterOutAtlas(False)
        item.setLinkedMap(self._main)
        root = item.model().rootGroup()
        root.removeAllChildren()
        for layer in layers:
            q.QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), styles.Hidden)
        if to_scale := any(layer.customProperty(TO_SCALE) for layer in layers):
            item.setSymbolWidth(REFERENCE)
        width, height = item.rect().width(), item.rect().height()
        font = lettering.font_of(item.rstyle(styles.Title))
        lines = lettering.wrapped(title, width - 2 * item.boxSpace() - 1, font)
        item.setTitle("\n".join(lines).replace("[%", "[\u2060%"))
        room = (
            height - 2 * item.boxSpace() - (len(lines) + 0.6) * font.pointSizeF() * lettering.LINE
        )
        gap = item.rstyle(styles.Symbol).margin(q.QgsLegendStyle.Side.Top)
        shrunk = max(room / -(-rows // item.columnCount()) / (item.symbolHeight() + gap), 0.4)
        font = lettering.font_of(item.rstyle(styles.SymbolLabel))
        size = font.pointSizeF()
        if shrunk < 1:
            item.setSymbolHeight(shrunk * item.symbolHeight())
            item.setStyleMargin(styles.Symbol, q.QgsLegendStyle.Side.Top, shrunk * gap)
            size = min(size, 2.2 * (item.symbolHeight() + shrunk * gap))
        if to_scale:  # that leaves less room for the texts
            beside = width / item.columnCount() - REFERENCE - 4
            widest = max(lettering.text_width(text, font) for text in texts)
            size = min(size, max(font.pointSizeF() * beside / widest, lettering.LEAST_SIZE))
        if size < font.pointSizeF():
            font.setPointSizeF(size)
            lettering.set_font(item.rstyle(styles.SymbolLabel), font)

    def words(self, note: str) -> None:
        """What is not given stays as the template has it, less its id in braces."""
        given = {"Title": self._design.title, "Note": note, **self._design.block}
        texts = {name: Words(literal(words), words) for name, words in given.items() if words}
        if self._framing.names:
            texts |= self._of_series(texts)
        for name, words in texts.items():
            if name not in self._items:
                if words.longest != USUAL_TITLE and (name != "Note" or self._design.note):
                    self._miss(name)
            elif not lettering.write(self._items[name], name, words):
                message = tr(
                    "The text of '{id}' does not fit on the sheet. Shorten it, or give it more "
                    "room in a template."
                )
                self._warn(message.format(id=name))
        for name, item in self._items.items():
            if isinstance(item, q.QgsLayoutItemLabel) and name not in texts:
                item.setText(item.text().replace(f"{{{name}}}", ""))

    def _of_series(self, given: dict[str, Words]) -> dict[str, Words]:
        """A sheet's number joins its name, and that the title, where they have no place."""
        names, counted = self._framing.names, tr("{number} of {count}").format
        name = Words("[% attribute(@atlas_feature, 'name') %]", max(names, key=len))
        numbers = "[% @atlas_featurenumber %]", len(names)
        number = Words(*(counted(number=number, count=len(names)) for number in numbers))
        texts = {}
        if "Sheet number" in self._items:
            texts["Sheet number"] = number.after(given.get("Sheet number"), "{}, {}")
        else:
            name = number.after(name, "{} ({})")
        if "Sheet name" in self._items:
            return {**texts, "Sheet name": name}
        return {**texts, "Title": name.after(given.get("Title"), "{}: {}")}

    def pictures(self) -> None:
        """The logo, and the template's own pictures, go into the project."""
        logo = self._design.logo
        if logo and "Logo" not in self._items:
            self._miss("Logo")
        for item in self._layout.items():
            if isinstance(item, q.QgsLayoutItemPicture):
                own = logo and item is self._items.get("Logo")
                source = str(logo) if own else item.picturePath()
                if not source or source.startswith(("base64:", ":", "http:", "https:")):
                    continue
                if Path(source).is_file():
                    embed(item, Path(source).read_bytes(), source.lower().endswith(".svg"))
                else:
                    message = tr(
                        "The template's picture {file} is missing. Copy it there, or embed it."
                    )
                    self._warn(message.format(file=source))

    def _grid(self) -> None:
        kind, stack = self._design.grid, self._main.grids()
        if kind == AUTOMATIC and stack.size():  # the template's own
            if all(grids.is_legible(grid, self._framing) for grid in stack.asList()):
                return
            self._warn(tr("The template's grid is too fine for this scale, so another is drawn."))
        for grid in stack.asList():
            stack.removeGrid(grid.id())
        zoom = self._framing.plan.zoom if self._framing.plan else 1.0
        if kind == GRATICULE or (kind == AUTOMATIC and self._framing.regional):
            grids.add_graticule(self._main, self._framing, self._projector, self._ground, zoom)
        elif kind != NO_GRID:
            grids.add_projected(self._main, self._framing, zoom)
        self._main.updateBoundingRect()

    def _scale_bar(self) -> None:
        if np.ptp(self._grounds) > 2 * TRUE_SCALE * self._ground and "Scale bar" in self._items:
            self._warn(
                tr(
                    "The projection's scale differs too much between the sheets for one scale bar, "
                    "so there is none. Use a local CRS."
                )
            )
            self._remove("Scale bar")
        if not (item := self._items.get("Scale bar")):
            return
        width = item.rect().width()  # a bar that was saved without a map has shrunk to nothing
        metres = (
            0.72
            * (width if self._framing.plan or width > 12 else 35)
            * self._ground
            * self._framing.millimetre
        )
        segment = round_step(metres / 4, (1, 2, 2.5, 5))
        in_km = segment >= 1000
        item.setLinkedMap(self._main)
        item.setUnits(DistanceUnit.DistanceUnknownUnit)  # map units
        item.setMapUnitsPerScaleBarUnit((1000 if in_km else 1) / self._ground)
        item.setUnitLabel(tr("km") if in_km else tr("m"))
        item.setSegmentSizeMode(q.QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFixed)
        item.setUnitsPerSegment(segment / self._ground)
        long_numbers = segment / (1000 if in_km else 1) >= 250
        item.setNumberOfSegments(min(int(metres / segment), 2 if long_numbers else 4))
        item.setNumberOfSegmentsLeft(0)
        item.resizeToMinimumWidth()

    def _scale(self) -> None:
        """As an expression, so that it stays true when the map is edited."""
        if not (item := self._items.get("Scale")):
            return
        quoted, nominal = q.QgsExpression.quotedString, self._framing.scale
        shown = f"map_get(item_variables({quoted(self._main.id())}), 'map_scale')"
        separator = tr("1,000")[1:-3]  # of thousands, in this language
        groups = ", ".join(map(quoted, (r"(\d)(?=(\d{3})+$)", rf"\1{separator}")))

        def ratio(scale: float) -> Words:
            factor = (
                scale / self._main.scale()
            )  # 1 but for the ground's, and for some kinds of foot
            digits = f"to_string(to_int(round({shown} * {factor:.12g})))"
            return Words(f"[% regexp_replace({digits}, {groups}) %]", f"{scale:,.0f}")

        true = nominal * self._ground / metres_per_unit(self._framing.crs)
        text = tr("Scale 1:{scale}")
        if abs(true / nominal - 1) > TRUE_SCALE:
            text = tr("Scale 1:{scale}; on the ground 1:{true}")
        both = zip(ratio(nominal), ratio(float(f"{true:.3g}")))
        lettering.write(
            item, "Scale", Words(*(text.format(scale=scale, true=on) for scale, on in both))
        )

    def _north_arrow(self) -> None:
        bearings = self._projector.north_bearings(self._framing.corners, self._framing.crs)
        if not (np.ptp(bearings.reshape(-1, 4), axis=1) <= MOST_TURN).all():
            self._remove("North arrow")
        if item := self._items.get("North arrow"):
            item.setLinkedMap(self._main)
            item.setNorthMode(q.QgsLayoutItemPicture.NorthMode.TrueNorth)

    def _remove(self, name: str) -> None:
        if item := self._items.pop(name, None):
            self._layout.removeLayoutItem(item)

    def _miss(self, name: str) -> None:
        if self._design.template and name not in self._design.hidden_items:
            message = tr("{file} has no item with the id '{id}', so that is not on the sheet.")
            self._warn(message.format(file=self._design.template.path.name, id=name))
