"""Styles of the terrain layers, after topographic maps."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtGui import QColor, QPainter

from geonet_plugin.cartography import symbols
from geonet_plugin.cartography.symbols import INK, blend, by_rules, line, marker, signed
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import q

BROWN = "#9a5b25"
TINTS = ("#9cc3a0", "#cbdca8", "#f1eab8", "#e6c893", "#cfa079", "#e3d3c8")
STEEPNESS = ("#ffffe5", "#fee391", "#fe9929", "#cc4c02", "#662506")
# Lit from the north-west, and the same at 0 and 360 degrees.
COMPASS = ("#a9c8e8", "#6a86c2", "#7a5a9e", "#d08a6c", "#f0dc9a", "#a9c8e8")
MOST_BAND_RULES = 60


def ramp(colours: tuple[str, ...], low: float, high: float, layer: Any) -> None:
    low, high = (low, high) if low < high else (low, low + 1) if np.isfinite(low) else (0, 1)
    stops = np.linspace(low, high, len(colours)).tolist()
    symbols.shade(
        layer, [(z, QColor(c), signed(float(f"{z:.5g}"))) for z, c in zip(stops, colours)]
    )


def hillshade(layer: Any) -> None:
    """It darkens what lies below it, and leaves level ground nearly as it is."""
    symbols.shade(
        layer, [(0, QColor("#4a4a55"), tr("shade")), (0.78, QColor("white"), tr("light"))]
    )
    layer.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
    resampling = layer.resampleFilter()
    resampling.setZoomedInResampler(q.QgsBilinearRasterResampler())


def filled_cells(layer: Any) -> None:
    items = [
        (0.5, QColor(0, 0, 0, 0), tr("as it was")),
        (1, QColor(178, 24, 43, 130), tr("filled")),
    ]
    symbols.shade(layer, items, discrete=True)


def residuals(rmse: float, layer: Any) -> None:
    """Likely blunders stand out, then errors of over three times the `rmse`."""
    limit = float(f"{3 * np.nan_to_num(rmse):.2g}")
    large = f'coalesce(abs("left_out") > {max(limit, 0.01)!r}, false)'
    text = tr("left-out error over {limit:g}").format(limit=max(limit, 0.01))
    kinds = [
        (
            tr("spot height"),
            f"""\"source\" = 'point' AND "blunder" IS NULL AND NOT {large}""",
            marker("circle", 0.9, INK),
        ),
        (text, f'"blunder" IS NULL AND {large}', marker("circle", 1.8, "#e08214")),
        (
            tr("likely blunder"),
            '"blunder" IS NOT NULL',
            marker("circle", 4, "transparent", "#b2182b", 0.6),
        ),
    ]
    by_rules(layer, kinds)
    text = """format_number("z", 2) || ' → ' || format_number("expected", 2)"""
    settings = symbols.labels(text, symbols.text_format(8, "#b2182b", halo=0.7))
    settings.dist = 2.5
    symbols.label(layer, settings, '"blunder" IS NOT NULL')


def contours(layer: Any) -> None:
    by_rules(
        layer,
        [
            (tr("contour"), 'NOT "is_index"', line(BROWN, 0.13)),
            (tr("index contour"), '"is_index"', line(BROWN, 0.36)),
            (tr("depression"), '"depression"', _ticks()),
        ],
    )
    settings = symbols.level_labels(symbols.text_format(7, BROWN, halo=0.6), 90, 14)
    settings.fieldName = f'if("is_index", {settings.fieldName}, NULL)'
    settings.placement = q.QgsPalLayerSettings.Placement.Curved
    # High ground is on a line's left, so a label that follows the line has its head uphill.
    settings.upsidedownLabels = q.QgsPalLayerSettings.UpsideDownLabels.ShowAll
    symbols.label(layer, settings)


def _ticks() -> Any:
    """On the right of the line, which is downhill."""
    ticks = q.QgsHashedLineSymbolLayer()
    ticks.setInterval(2.2)
    ticks.setHashLength(0.8)
    ticks.setOffset(0.4)
    ticks.setSubSymbol(line(BROWN, 0.15))
    symbol = q.QgsLineSymbol()
    symbol.changeSymbolLayer(0, ticks)
    return symbol


def bands(limits: list[tuple[float, float]], layer: Any) -> None:
    """Where there are very many, neighbours share a tint."""
    groups = np.array_split(np.array(limits), min(len(limits), MOST_BAND_RULES)) if limits else []
    rules = []
    for number, group in enumerate(groups):
        (low, _), (last, high) = group[[0, -1]].tolist()
        text = tr("{low} to {high}").format(low=signed(round(low, 6)), high=signed(round(high, 6)))
        tint = symbols.fill(blend(TINTS, number / max(len(groups) - 1, 1)))
        rules.append(
            (
                text,
                f'"low" + "high" >= {group[0].sum():.17g} - 1e-7 AND "low" <= {last!r} + 1e-7',
                tint,
            )
        )
    by_rules(layer, rules[::-1])


def spot_heights(layer: Any) -> None:
    kinds = [
        (tr("no height"), '"z" IS NULL', marker("cross2", 1.8, INK, "#b2182b", 0.3)),
        (tr("spot height"), '"z" IS NOT NULL', marker("circle", 1.3, INK)),
    ]
    by_rules(layer, kinds)
    settings = symbols.labels('format_number("z", 2)', symbols.text_format(7, halo=0.6))
    symbols.label(layer, settings, symbols.close_enough(layer, layer.featureCount()))


def plain_line(text: str, layer: Any) -> None:
    by_rules(layer, [(text, "", line(INK, 0.45))])


def given_contours(layer: Any) -> None:
    by_rules(layer, [(tr("contour"), "", line(BROWN, 0.13))])


def streams(layer: Any) -> None:
    by_rules(layer, [(tr("stream"), "", line("#1f6fc0", 0.4))])


def lakes(layer: Any) -> None:
    by_rules(layer, [(tr("lake"), "", symbols.fill("#a9cdee"))])


def profile_points(layer: Any) -> None:
    by_rules(layer, [(tr("profile point"), "", marker("circle", 0.9, BROWN))])


def zones(layer: Any) -> None:
    outline = {"style": "no", "outline_color": INK, "outline_width": "0.35"}
    by_rules(layer, [(tr("zone"), "", q.QgsFillSymbol.createSimple(outline))])
    cut, fill, unit = (
        q.QgsExpression.quotedString(word) for word in (tr("cut"), tr("fill"), " " + tr("m³"))
    )
    text = f"""{cut} || ' ' || format_number("cut", 0) || {unit} || '\\n' || """
    text += f"""{fill} || ' ' || format_number("fill", 0) || {unit}"""
    symbols.label(layer, symbols.labels(text, symbols.text_format(8, halo=0.7)))


def characteristic_lines(layer: Any) -> None:
    """A divide is one line over its saddles, and only paler there. A valley all but ends at one."""
    highest = layer.maximumValue(layer.fields().lookupField("rank")) or 1
    valley, ridge = (f'"kind" = \'{kind}\' AND "on_saddle" = ' for kind in ("valley", "ridge"))
    kinds = (
        (tr("valley, rank {rank}"), f'{valley}0 AND "on_plain" = 0', "#1f6fc0", ""),
        (tr("across a plain, rank {rank}"), f'{valley}0 AND "on_plain" = 1', "#1f6fc0", "1.6;0.6"),
        (tr("ridge over a saddle, rank {rank}"), f"{ridge}1", "#cc5c86", ""),
        (tr("ridge, rank {rank}"), f"{ridge}0", "#b3124a", ""),
    )
    rules = [
        (
            text.format(rank=rank),
            f'{condition} AND "rank" = {rank}',
            line(colour, 0.1 + 0.16 * rank, dashes),
        )
        for text, condition, colour, dashes in kinds
        for rank in range(1, highest + 1)
    ]
    passes = (tr("valley over a saddle"), f"{valley}1", line("#1f6fc0", 0.2, "0.3;0.5"))
    by_rules(layer, [passes, *rules])


def characteristic_points(layer: Any) -> None:
    kinds = (
        ("saddle", tr("saddle"), marker("diamond", 1.5, "white", INK, 0.2)),
        ("pit", tr("pit"), marker("circle", 1.6, "#1f6fc0")),
        ("summit", tr("summit"), marker("equilateral_triangle", 2.6, INK)),
    )
    by_rules(layer, [(text, f"\"kind\" = '{kind}'", symbol) for kind, text, symbol in kinds])
    height = "replace(to_string(round(\"z\", if(\"prominence\" < 10, 1, 0))), '-', '−')"
    settings = symbols.labels(
        f"if(\"kind\" = 'summit', {height}, NULL)", symbols.text_format(7.5, halo=0.7)
    )
    settings.placement = q.QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    settings.dist, settings.priority = 1.1, 8
    symbols.label(layer, settings)
