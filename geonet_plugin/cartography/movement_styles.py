"""Styles of the movement layers, in the toolbox and on the sheet."""

from __future__ import annotations

from typing import Any

import numpy as np

from geonet_plugin.cartography import symbols
from geonet_plugin.cartography.classes import Classes
from geonet_plugin.cartography.symbols import INK, by_rules, line, marker
from geonet_plugin.core.text import tr


def classed_raster(classes: Classes, layer: Any) -> None:
    tops = [high for _, high in classes.limits]
    symbols.shade(layer, list(zip(tops, classes.colours, classes.texts)), discrete=True)


def classed_points(classes: Classes, field: str, layer: Any) -> None:
    by_rules(layer, _point_rules(classes, field))


def benchmarks(classes: Classes, layer: Any) -> None:
    ring = marker("circle", 4.4, "transparent", "#d7191c", 0.4)
    by_rules(layer, [*_point_rules(classes, "vu"), (tr("unsteady"), '"unsteady"', ring)])


def faults(layer: Any) -> None:
    by_rules(layer, [(tr("fault"), "", line("#006d2c", 0.9))])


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


def classed_bands(classes: Classes, layer: Any) -> None:
    present = layer.uniqueValues(layer.fields().lookupField("class"))
    entries = enumerate(zip(classes.texts, classes.colours))
    rules = [
        (text, f'"class" = {i}', symbols.fill(colour))
        for i, (text, colour) in entries
        if i in present
    ]
    by_rules(layer, rules[::-1])


def stations(layer: Any, size: float = 1.6, second: bool = False) -> None:
    """The legend names only the kinds that occur."""
    symbols.keep_labels_off(layer)
    index = layer.fields().lookupField("outlier")
    dot = (
        marker("square", 1.2 * size, "white", INK, 0.25) if second else marker("circle", size, INK)
    )
    name = tr("station of the second source") if second else tr("station")
    if index < 0:
        by_rules(layer, [(name, "", dot)])
        return
    kinds = [
        (
            tr("station left out"),
            '"outlier" IS NULL',
            marker("cross2", 1.2 * size, INK, "#555555", 0.2),
        ),
        (name, '"outlier" = 0', dot),
        (
            tr("outlying station"),
            '"outlier" = 1',
            marker("triangle", 1.2 * size + 0.6, "#ffd92f", INK, 0.15),
        ),
    ]
    by_rules(layer, [kind for kind in kinds if _occurs(layer, kind[1])])


def isolines(layer: Any) -> None:
    kinds = [
        (tr("isoline above zero"), '"level" > 0', line("#5c1a1a", 0.16)),
        (tr("zero line"), '"level" = 0', line(INK, 0.5)),
        (tr("isoline below zero"), '"level" < 0', line("#14345c", 0.18, "1.3;0.6")),
    ]
    by_rules(layer, [kind for kind in kinds if _occurs(layer, kind[1])])
    symbols.label(layer, symbols.level_labels(symbols.text_format(6.5, halo=0.6), 110, 16))


def _occurs(layer: Any, condition: str) -> bool:
    return any(True for _ in layer.getFeatures(condition))
