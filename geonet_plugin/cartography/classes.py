"""Classes of values at a round interval, with their colours and legend texts."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.PyQt.QtGui import QColor

from geonet_plugin.cartography.symbols import DIVERGING, SEQUENTIAL, blend, signed
from geonet_plugin.core.arrays import Floats, round_step
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.terrain.contouring.levels import Regular
from geonet_plugin.core.text import tr

MOST_CLASSES = 22  # what the sheet's legend has room for


@dataclass(frozen=True)
class Classes:
    """Class i lies between breaks i - 1 and i. The first and the last are open-ended."""

    breaks: list[float]
    colours: list[QColor]
    interval: float

    @property
    def limits(self) -> list[tuple[float, float]]:
        edges = [-math.inf, *self.breaks, math.inf]
        return list(zip(edges, edges[1:]))

    @property
    def texts(self) -> list[str]:
        inner = [
            tr("{low} to {high}").format(low=signed(low), high=signed(high))
            for low, high in self.limits[1:-1]
        ]
        below = tr("below {value}").format(value=signed(self.breaks[0]))
        return [below, *inner, tr("above {value}").format(value=signed(self.breaks[-1]))]


def diverging(values: Floats, interval: float | None = None) -> Classes:
    """Blue below zero and red above, equally deep at equal rates."""
    low, high = _usual_range(values)
    largest = max(abs(low), abs(high))
    interval = interval or round_step(max((high - low) / 13, largest / 1e4, 1e-12))
    if (high - low) / interval > MOST_CLASSES - 2:
        message = tr(
            "An interval of {interval:g} makes too many bands to print. Use at least {least:g}."
        )
        raise InputError(
            message.format(interval=interval, least=round_step((high - low) / (MOST_CLASSES - 2)))
        )
    breaks = _breaks(low, high, interval)
    middles = np.append(breaks, breaks[-1] + interval) - interval / 2
    # Where all has one sign, the shades are spread over the rates that occur.
    beyond = np.abs(middles) - (np.abs(middles).min() - interval / 2)
    depth = 0.12 + 0.88 * beyond / max(beyond.max(), 2 * interval)
    colours = [blend(DIVERGING, 0.5 + 0.5 * side) for side in np.sign(middles) * depth]
    return Classes(breaks, colours, interval)


def sequential(values: Floats) -> Classes:
    low, high = _usual_range(values)
    interval = round_step(max((high - low) / 6.5, abs(high) / 1e3, 1e-12), (1, 1.5, 2, 3, 5))
    breaks = _breaks(low, high, interval)
    colours = [blend(SEQUENTIAL, position) for position in np.linspace(0, 1, len(breaks) + 1)]
    return Classes(breaks, colours, interval)


def _usual_range(values: Floats) -> tuple[float, float]:
    """One bull's-eye should not take the colours from the rest of the map."""
    known = values[np.isfinite(values)]
    low, high = np.percentile(known, [0.2, 99.8]) if len(known) else (0, 0)
    return float(low), float(high)


def _breaks(low: float, high: float, interval: float) -> list[float]:
    first = math.floor(low / interval) + 1
    numbers = np.arange(first, max(math.ceil(high / interval), first + 1))
    return Regular(interval).heights(numbers).tolist()
