"""Arrows with their ellipses, and strain crosses: markers of a fixed size on paper or screen."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF

from geonet_plugin.cartography import symbols
from geonet_plugin.cartography.symbols import INK, by_rules, signed
from geonet_plugin.core.arrays import Floats, round_step
from geonet_plugin.core.movement.horizontal.vectors import CHI2_95
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import q

# Lengths are in mm.
REFERENCE = 10.0  # of the arrow or the bar that stands for a round rate
LONG_ARROW, LONG_BAR = 13.0, 9.0  # at most, for nineteen in twenty
HEAD, SHAFT, BAR = 1.7, 0.22, 0.4
EXTENSION, SHORTENING, ELLIPSE = "#1a9850", "#2b3fbf", "#3c3c3c"
DERIVED = "#b2182b"  # of arrows that stand on those of their input
SPEED, SHORT_STRAIN = tr("mm/yr"), tr("nε/yr")
HAS_SCALE = "geonet/has_scale"  # marks a layer whose one row in a legend is worth showing
TO_SCALE = "geonet/to_scale"  # marks a layer whose rows in a legend are REFERENCE long


def reference_for(sizes: Floats, longest: float = LONG_ARROW) -> float:
    """The round rate that is drawn `REFERENCE` long."""
    known = sizes[sizes > 0]
    usual = float(np.percentile(known, 95)) if len(known) else 1.0
    return round_step(max(usual * REFERENCE / longest, 1e-3), (1, 1.5, 2, 3, 4, 5))


def arrow_text(reference: float) -> str:
    return f"{signed(reference)} {SPEED}"


def arrows(reference: float, layer: Any, ellipses: bool = True, ink: str = INK) -> None:
    """Of the fields ve, vn, se, sn and corr. In a legend it is the reference arrow."""
    scale, turn = REFERENCE / reference, _turn(layer, "atan2(ve, vn)")
    length = f"({scale!r} * sqrt(ve ^ 2 + vn ^ 2))"
    angle, head = f"degrees(atan2(ve, vn)) + {turn}", f"min({HEAD}, 0.6 * {length})"
    shaft, tip = _bar(REFERENCE - HEAD, SHAFT, ink), _head(ink)
    shaft.setOffset(_up(-HEAD / 2))
    tip.setOffset(_up((REFERENCE - HEAD) / 2))
    _define(shaft, Size=f"{length} - {head} / 2", Angle=angle)
    _define(shaft, Offset=f"'0,' || (({head} / 2 - {length}) / 2)")
    _define(tip, Height=head, Width=f"0.55 * {head}", Angle=angle)
    _define(tip, Offset=f"'0,' || ({head} / 2 - {length})")
    parts = [_ellipse(scale, length, turn)] if ellipses else []
    known = "ve IS NOT NULL AND vn IS NOT NULL"
    rules = [(arrow_text(reference), known, _marker([*parts, shaft, tip]))]
    if any(True for _ in layer.getFeatures(f"NOT ({known})")):
        cross = symbols.marker("cross2", 1.6, INK, "#777777", 0.25)
        rules.append((tr("no value"), f"NOT ({known})", cross))
    by_rules(layer, rules)
    layer.setCustomProperty(HAS_SCALE, "yes")


def crosses(reference: float, layer: Any) -> None:
    """Of the fields eps1, eps2 and azimuth: a bar for each, as long as its rate."""
    rules = []
    for text, sign, colour in _senses(reference):
        bars = []
        for (width, ink), (field, quarter) in itertools.product(
            ((1.7 * BAR, "white"), (BAR, colour)), (("eps1", 0), ("eps2", 90))
        ):
            bearing = f'"azimuth" + {quarter}'
            angle = f"{bearing} + {_turn(layer, f'radians({bearing})')}"
            size = f"max({sign * REFERENCE / reference!r} * {field}, 0)"
            bars.append(_bar(REFERENCE, width, ink))
            _define(bars[-1], Size=size, Angle=angle, LayerEnabled=f"{size} > 0.2")
        rules.append((text, "", _marker(bars)))
    by_rules(layer, rules)
    for rule in layer.renderer().rootRule().children():  # all the casings go under all the bars
        for number, bar in enumerate(rule.symbol().symbolLayers()):
            bar.setRenderingPass(number // 2)


@dataclass(frozen=True)
class Scales:
    """What a key has to explain; None for what is not drawn."""

    arrow: float | None
    ellipses: bool
    cross: float | None

    def style(self, layer: Any) -> None:
        """Of a layer of lines, which a legend draws as long as it is told to."""
        rules = []
        if self.arrow:
            tip = _head()
            tip.setOffset(_up(-HEAD / 2))
            rules.append((arrow_text(self.arrow), "", _ending(SHAFT, tip, "LastVertex")))
        if self.arrow and self.ellipses:
            rules.append((tr("95% ellipse"), "", _ending(0, _outline(2.0, 3.6), "CentralPoint")))
        for text, _, colour in _senses(self.cross) if self.cross else ():
            rules.append((text, "", symbols.line(colour, BAR)))
        by_rules(layer, rules)
        layer.setCustomProperty(TO_SCALE, "yes")


def _senses(reference: float) -> list[tuple[str, int, str]]:
    rate = f"{signed(reference)} {SHORT_STRAIN}"
    return [
        (tr("extension, {rate}").format(rate=rate), 1, EXTENSION),
        (tr("shortening, {rate}").format(rate=rate), -1, SHORTENING),
    ]


def _turn(layer: Any, bearing: str) -> str:
    """An expression: the degrees from a true `bearing`, in radians, to its way on the map.

    An expression can transform only a CRS that has a code, so a layer in another holds its own
    `turn`. On a map in degrees the bearing stays as it is.
    """
    own = '"turn"' if layer.fields().lookupField("turn") >= 0 else "0"
    code = q.QgsExpression.quotedString(layer.crs().authid())
    place = f"transform($geometry, {code}, 'EPSG:4326')"
    if layer.fields().lookupField("turn") >= 0:
        place = "make_point(lon, lat)"
    elif not layer.crs().authid():
        return own
    east, north = f"1e-4 * sin({bearing}) / cos(radians(y(@here)))", f"1e-4 * cos({bearing})"
    ends = (
        f"transform({end}, 'EPSG:4326', @map_crs)"
        for end in ("@here", f"translate(@here, {east}, {north})")
    )
    way = f"with_variable('here', {place}, degrees(azimuth({', '.join(ends)}) - {bearing}))"
    return f"if(@map_units = 'degrees', 0, if(@map_crs <> '', coalesce(try({way}), {own}), {own}))"


def _ellipse(scale: float, length: str, turn: str) -> Any:
    """At the tip. An offset turns with its marker, so it is given from the major axis."""
    twice = "2 * coalesce(corr, 0) * se * sn"
    mean, spread = "(se ^ 2 + sn ^ 2) / 2", f"sqrt((sn ^ 2 - se ^ 2) ^ 2 + ({twice}) ^ 2) / 2"
    major, size = f"atan2({twice}, sn ^ 2 - se ^ 2) / 2", 2 * scale * CHI2_95**0.5
    apart, ellipse = f"atan2(ve, vn) - {major}", _outline(0, 0)
    _define(
        ellipse,
        Height=f"{size!r} * sqrt({mean} + {spread})",
        Width=f"{size!r} * sqrt(max({mean} - {spread}, 0))",
        Angle=f"degrees({major}) + {turn}",
        Offset=f"({length} * sin({apart})) || ',' || (-{length} * cos({apart}))",
        LayerEnabled="coalesce(se * sn > 0, false)",
    )
    return ellipse


def _outline(width: float, height: float) -> Any:
    return _shape("circle", width, height, "transparent", ELLIPSE, "solid")


def _head(ink: str = INK) -> Any:
    return _shape("triangle", 0.55 * HEAD, HEAD, ink, ink, "no")


def _shape(name: str, width: float, height: float, fill: str, edge: str, style: str) -> Any:
    """Its height lies from west to east."""
    sizes = {"symbol_width": str(width), "symbol_height": str(height), "angle": "90"}
    edges = {"outline_color": edge, "outline_style": style, "outline_width": "0.12"}
    return q.QgsEllipseSymbolLayer.create({"symbol_name": name, "color": fill, **sizes, **edges})


def _bar(length: float, width: float, colour: str) -> Any:
    sizes = {"size": str(length), "outline_width": str(width), "angle": "90"}
    ends = {"cap_style": "flat", "scale_method": "diameter"}
    return q.QgsSimpleMarkerSymbolLayer.create(
        {"name": "line", "outline_color": colour, **sizes, **ends}
    )


def _up(length: float) -> QPointF:
    return QPointF(0, -length)


def _define(part: Any, **expressions: str) -> None:
    for name, expression in expressions.items():
        key = getattr(q.QgsSymbolLayer.Property, f"Property{name}", None)
        key = getattr(q.QgsSymbolLayer.Property, name) if key is None else key
        part.setDataDefinedProperty(key, q.QgsProperty.fromExpression(expression))


def _marker(parts: list[Any]) -> Any:
    symbol = q.QgsMarkerSymbol()
    symbol.deleteSymbolLayer(0)
    for part in parts:
        symbol.appendSymbolLayer(part)
    return symbol


def _ending(width: float, part: Any, place: str) -> Any:
    """A line with a marker on it; without a `width`, the marker alone."""
    symbol = symbols.line(INK if width else "transparent", width)
    markers = q.QgsMarkerLineSymbolLayer.create({"placement": place.lower()})
    markers.setSubSymbol(_marker([part]))
    symbol.appendSymbolLayer(markers)
    return symbol
