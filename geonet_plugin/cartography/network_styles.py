"""Styles of the network layers, which together read as a network plan."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from geonet_plugin.cartography import symbols
from geonet_plugin.cartography.symbols import INK, by_rules, line, marker
from geonet_plugin.core.axes import Axes
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import GeometryType, q

BLUE, RED, ORANGE, GREEN, GREY = "#2166ac", "#d7191c", "#e08214", "#1b7837", "#8c8c8c"
ANGULAR = "\"kind\" IN ('direction', 'angle', 'azimuth', 'grid_azimuth', 'zenith')"
LEVELLED = "\"kind\" = 'dh'"


def points(layer: Any, landmarks: Sequence[str] = ()) -> None:
    """The ids among the `landmarks` are written at any scale, as are those of fixed points."""
    known = layer.fields().names()
    stated = 'coalesce("sd_e", "sd_h", 0) > 0' if "sd_e" in known else "FALSE"
    weighted = '"weighted"' if "weighted" in known else stated
    own = 'if("m_p" IS NULL, "role_h", "role")' if "m_p" in known else '"role"'
    role = f"NOT ({{}}) AND {own} = '{{}}'".format
    by_rules(
        layer,
        [
            (tr("new point"), role(weighted, "free"), marker("circle", 1.9, "white", INK, 0.3)),
            (tr("datum point"), role(weighted, "datum"), marker("square", 2.0, "white", INK, 0.3)),
            (
                tr("weighted control"),
                weighted,
                marker("equilateral_triangle", 4, "white", INK, 0.3),
            ),
            (tr("fixed point"), role(weighted, "fixed"), marker("equilateral_triangle", 4, INK)),
        ],
    )
    named = ", ".join(map(q.QgsExpression.quotedString, landmarks))
    symbols.name_points(layer, f"{own} = 'fixed'" + f' OR "id" IN ({named})' * bool(named))


def _by_kind(usable: str) -> list[tuple[str, str, Any]]:
    return [
        (tr("angular"), f"{usable} AND {ANGULAR}", line(GREY, 0.18)),
        (tr("levelled"), f"{usable} AND {LEVELLED}", line(GREEN, 0.3)),
        (
            tr("measured length"),
            f"{usable} AND NOT ({ANGULAR} OR {LEVELLED})",
            line("#4d4d4d", 0.32),
        ),
    ]


def observations(layer: Any) -> None:
    by_rules(layer, [(tr("unused"), 'NOT "use"', line(GREY, 0.2, "0.4;0.8")), *_by_kind('"use"')])


def residuals(layer: Any) -> None:
    status = "\"status\" = '{}'".format
    by_rules(
        layer,
        [
            (tr("unused"), status("unused"), line(GREY, 0.2, "0.4;0.8")),
            *_by_kind(status("ok")),
            (tr("removed"), status("removed"), line(ORANGE, 0.9, "2.5;1.2")),
            (tr("suspect"), status("suspect"), line(RED, 0.9)),
        ],
    )
    size = "replace(format_number(\"residual\", 1), '-', '−') || ' ' || \"unit\""
    _label_lines(layer, f'if("worst", {size}, NULL)', RED)


def sides(layer: Any) -> None:
    by_rules(layer, [(tr("side, with its sd in mm"), "", line(GREY, 0.15))])
    _label_lines(
        layer, '\'±\' || format_number(nullif(coalesce("sd_along", "sd_dh"), 0), 1)', "#4d4d4d"
    )


def _label_lines(layer: Any, expression: str, colour: str) -> None:
    settings = symbols.labels(expression, symbols.text_format(7.5, colour, halo=0.7))
    settings.placement, settings.dist = q.QgsPalLayerSettings.Placement.Line, 0.8
    symbols.label(layer, settings)


def outlined(colour: str, opacity: int, width: float = 0.3) -> Any:
    properties = {"color": f"#{opacity:02x}{colour[1:]}", "outline_color": colour}
    return q.QgsFillSymbol.createSimple({**properties, "outline_width": str(width)})


def ellipses(note: str, layer: Any) -> None:
    """`note` states the confidence and the magnification."""
    kinds = (("relative", tr("relative, {note}"), ORANGE), ("absolute", "{note}", BLUE))
    present = layer.uniqueValues(layer.fields().lookupField("kind")) | {"absolute"}
    rules = [
        (text.format(note=note), f"\"kind\" = '{kind}'", outlined(colour, 40))
        for kind, text, colour in kinds
        if kind in present
    ]
    by_rules(layer, rules)


def misclosures(layer: Any) -> None:
    by_rules(
        layer,
        [
            (tr("closes"), 'NOT "exceeded"', line(GREEN, 0.25)),
            (tr("exceeds its tolerance"), '"exceeded"', line(RED, 0.8)),
        ],
    )
    text = "replace(format_number(\"misclosure\", 1), '-', '−') || ' ' || \"unit\""
    settings = symbols.labels(
        f'if("exceeded", {text}, NULL)', symbols.text_format(8, RED, halo=0.7)
    )
    # In the middle of a loop, where it cannot be taken for the neighbour's.
    settings.geometryGenerator, settings.geometryGeneratorEnabled = "centroid($geometry)", True
    settings.geometryGeneratorType = GeometryType.PointGeometry
    symbols.label(layer, settings)


def _generated(expression: str, symbol: Any) -> Any:
    generator = q.QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression})
    generator.setSymbolType(symbol.type())
    generator.setSubSymbol(symbol)
    return generator


def error_figures(legend: str, circle: bool, metres: float, axes: Axes, layer: Any) -> None:
    """With the pole and the axis. 1 mm of error is drawn so many `metres` long."""
    scale, north = metres / axes.metres, np.degrees(np.arctan2(*axes.to_map(np.array([0.0, 1.0]))))
    pole, symbol = 'make_point("pole_e", "pole_n")', outlined(BLUE, 25)

    def along(start: str, length: str, degrees: str) -> str:
        bearing = f"{north:g} {'-' if axes.mirrored else '+'} ({degrees})"
        return f"project({start}, ({length}) * {scale!r}, radians({bearing}))"

    if circle:
        centre = along(pole, '"circle_e"', '2 * "az_a"')
        near = along(centre, '-max("circle_r", "circle_e")', '2 * "az_a"')
        axis = near, along(centre, '"circle_r"', '2 * "az_a"')
        top, bottom = (along(centre, '"circle_r"', angle) for angle in ("0", "180"))
        legs = f"make_line({top}, {pole}, {bottom}, {top})"
        symbol.appendSymbolLayer(_generated(legs, line(ORANGE, 0.2)))
    else:
        axis = along(pole, '-"a"', '"az_a"'), along(pole, '"a"', '"az_a"')
    symbol.appendSymbolLayer(
        _generated("make_line({}, {})".format(*axis), line(BLUE, 0.2, "1.2;0.7"))
    )
    symbol.appendSymbolLayer(_generated(pole, marker("circle", 1.3, INK)))
    by_rules(layer, [(legend, "", symbol)])


def arrows(legend: str, layer: Any) -> None:
    symbol = line(RED, 0.45)
    symbol.appendSymbolLayer(_generated("start_point($geometry)", marker("circle", 1.2, INK)))
    head = q.QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"})
    head.setSubSymbol(marker("filled_arrowhead", 3, RED, RED))
    symbol.appendSymbolLayer(head)
    by_rules(layer, [(legend, "", symbol)])
