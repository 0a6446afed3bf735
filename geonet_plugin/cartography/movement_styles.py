"""Styles of the movement layers, in the toolbox and on the sheet."""

from __future__ import annotations

from typing import Any

import numpy as np

from geonet_plugin.cartography import symbols
from geonet_plugin.cartography.classes import Classes
from geonet_plugin.cartography.symbols import INK, by_rules, line, marker
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import q

DRAWN = "on_sheet"  # the field that says which of too many stations are drawn


def classed_raster(classes: Classes, layer: Any) -> None:
    tops = [high for _, high in classes.limits]
    symbols.shade(layer, list(zip(tops, classes.colours, classes.texts)), discrete=True)


def classed_points(classes: Classes, field: str, layer: Any) -> None:
    by_rules(layer, _point_rules(classes, field))


def benchmarks(classes: Classes, layer: Any) -> None:
    ring = marker("circle", 4.4, "transparent", "#d7191c", 0.4)
    by_rules(layer, [*_point_rules(classes, "vu"), (tr("unsteady"), '"unsteady"', ring)])
    symbols.name_points(layer, '"su" = 0 OR "unsteady"')


def faults(layer: Any) -> None:
    by_rules(layer, [(tr("fault"), "", line("#5e1a6b", 0.8))])


def _point_rules(classes: Classes, field: str) -> list[tuple[str, str, Any]]:
    rules = [(tr("no value"), f'"{field}" IS NULL', marker("cross2", 1.6, INK, "#777777", 0.25))]
    for (low, high), colour, text in zip(classes.limits, classes.colours, classes.texts):
        tests = [
            f'"{field}" {sign} {end!r}'
            for sign, end in ((">=", low), ("<", high))
            if np.isfinite(end)
        ]
        rules.append((text, " AND ".join(tests), marker("circle", 2.4, colour.name(), INK)))
    return rules[:1] + rules[:0:-1]


def classed_bands(classes: Classes, layer: Any, opacity: float = 1) -> None:
    entries = enumerate(zip(classes.texts, classes.colours))
    rules = [(text, f'"class" = {i}', symbols.fill(colour)) for i, (text, colour) in entries]
    for _, _, symbol in rules:
        symbol.setOpacity(opacity)
    by_rules(layer, rules[::-1])


def residual_stations(value: str, layer: Any) -> None:
    """Those of a collocation of the field `value`, or of vectors without one, on the canvas."""
    stations(
        layer, float(np.clip(30 / np.sqrt(layer.featureCount() + 1), 0.35, 1.6)), rated=bool(value)
    )
    outliers = sum(1 for _ in layer.getFeatures('"outlier" = 1'))
    label_stations(layer, value, "", symbols.close_enough(layer, outliers))


def stations(layer: Any, size: float, second: bool = False, rated: bool = True) -> None:
    """The legend names only the kinds that occur. An outlier that is `rated` gets a label."""
    fields, fine = layer.fields().names(), size < 0.8
    dot = marker("circle", size, "#a6222222" if fine else INK, "transparent" if fine else "white")
    name = tr("station")
    if second:
        dot, name = (
            marker("square", 1.2 * size, "white", INK, 0.2 * size),
            tr("station of the second source"),
        )
    if DRAWN in fields:
        name = tr("{stations} (thinned)").format(stations=name)
    cross = marker("cross2", 1.2 * size, INK, "#555555", 0.2)
    triangle = marker("triangle", max(1.2 * size + 0.6, 1.8), "#ffd92f", INK, 0.15)
    kinds = [(name, "true", dot)]
    if "outlier" in fields:
        kinds = [
            (tr("station left out"), '"outlier" IS NULL', cross),
            (name, '"outlier" = 0', dot),
            (tr("outlier, with its rate") if rated else tr("outlier"), '"outlier" = 1', triangle),
        ]
    drawn = f' AND "{DRAWN}" = 1' if DRAWN in fields else ""
    _by_those_that_occur(layer, [(text, test + drawn, symbol) for text, test, symbol in kinds])


def label_stations(layer: Any, value: str, names: str, where: str = "true") -> None:
    """With the field `names`, if there is one, and an outlier with its own rate in `value`."""
    fields, column = layer.fields(), q.QgsExpression.quotedColumnRef
    parts = [f"to_string({column(names)})"] if fields.lookupField(names) >= 0 else []
    settings = symbols.labels("''", symbols.text_format(6, "#4a3b00", bold=not parts, halo=0.5))
    if min(fields.lookupField(value), fields.lookupField("outlier")) >= 0:
        rate = f"try(to_real(replace(to_string({column(value)}), ',', '.')))"
        digits = f"format_number(abs({rate}), if(abs({rate}) < 1, 2, 1))"
        parts.append(f"if(\"outlier\" = 1, if({rate} < 0, ' −', ' +') || {digits}, NULL)")
        first = q.QgsProperty.fromExpression('if("outlier" = 1, 9, 4)')
        settings.dataDefinedProperties().setProperty(q.QgsPalLayerSettings.Property.Priority, first)
    settings.fieldName, settings.drawLabels = (
        f"trim(concat({', '.join([*parts, 'NULL'])}))",
        bool(parts),
    )
    settings.placement = q.QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    settings.dist = 1.0
    # Other labels keep off the dots, unless those are everywhere.
    settings.obstacleSettings().setIsObstacle(layer.featureCount() < 1000)
    symbols.label(layer, settings, where)


def sheet_outlines(layer: Any) -> None:
    """On a page of the atlas only its own."""
    own = "coalesce($id = @atlas_featureid OR @atlas_featureid <= 0, true)"
    by_rules(layer, [(tr("sheet"), own, _outline(0.3))])


def sheet_index(layer: Any) -> None:
    by_rules(layer, [(tr("sheet"), "", _outline(0.12, "#40d6604d"))])
    settings = symbols.labels('"number"', symbols.text_format(6, halo=0.5))
    settings.placement = q.QgsPalLayerSettings.Placement.Horizontal
    symbols.label(layer, settings)


def _outline(width: float, fill: str = "transparent") -> Any:
    properties = {"color": fill, "outline_color": "#555555", "outline_width": str(width)}
    return q.QgsFillSymbol.createSimple(properties)


def isolines(layer: Any) -> None:
    kinds = [
        (tr("isoline above zero"), '"level" > 0', line("#5c1a1a", 0.16)),
        (tr("zero line"), '"level" = 0', line(INK, 0.35)),
        (tr("isoline below zero"), '"level" < 0', line("#14345c", 0.18, "1.3;0.6")),
    ]
    _by_those_that_occur(layer, kinds)
    symbols.label(layer, symbols.level_labels(symbols.text_format(6.5, halo=0.6), 110, 16))


def _by_those_that_occur(layer: Any, rules: list[tuple[str, str, Any]]) -> None:
    by_rules(layer, [rule for rule in rules if any(True for _ in layer.getFeatures(rule[1]))])
