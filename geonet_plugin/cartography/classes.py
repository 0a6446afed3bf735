"""Classes of values between round breaks, with their colours and legend texts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.PyQt.QtGui import QColor

from geonet_plugin.cartography.symbols import DIVERGING, SEQUENTIAL, blend, signed
from geonet_plugin.core.arrays import Floats, round_step
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.terrain.contouring.levels import Regular
from geonet_plugin.core.text import tr

MOST_CLASSES = 22  # what the sheet's legend has room for
USUAL_CLASSES = 13
RISING = (1, 1.5, 2, 3, 5, 7)
QUIET_CLASSES = 5  # across the quiet ground of a map whose steps grow


@dataclass(frozen=True)
class Classes:
    """Class i lies between breaks i - 1 and i. The first and the last are open-ended."""

    breaks: list[float]
    colours: list[QColor]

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

    @property
    def least_step(self) -> float:
        return float(np.diff(self.breaks).min(initial=math.inf))

    @property
    def interval(self) -> float | None:
        """None unless all the steps are alike."""
        steps = np.diff(self.breaks)
        return self.least_step if len(steps) and np.allclose(steps, steps[0], 1e-6, 0) else None


def diverging(values: Floats, errors: Floats | None = None) -> Classes:
    """Blue below zero and red above."""
    return coloured(breaks_for(values, typical(errors)))


def sequential(values: Floats) -> Classes:
    low, high = _usual_range(values)
    interval = round_step(max((high - low) / 6.5, abs(high) / 50, 1e-12), (1, 2, 2.5, 5))
    breaks, usual = _multiples(low, high, interval), typical(values)
    if high > 5 * usual > 0:  # equal steps would leave most of the map in the lowest class
        step = round_step(max(usual, high / 100))
        breaks = [step, *_growing(step, high, step, high)[:-1]]
    colours = [blend(SEQUENTIAL, position) for position in np.linspace(0, 1, len(breaks) + 1)]
    return Classes(breaks, colours)


def typical(errors: Floats | None) -> float:
    """The median of those that are known, or 0."""
    known = np.empty(0) if errors is None else errors[np.isfinite(errors)]
    return float(np.median(known)) if len(known) else 0.0


def breaks_for(values: Floats, error: float) -> list[float]:
    """Round ones, no closer than the typical `error`. Where a bowl or a dome would leave all the
    quiet ground in one or two classes, the steps are fine there and grow outwards."""
    known = values[np.isfinite(values)]
    if not len(known):
        return [0.0]
    low, high = _usual_range(known)
    least = max(error, max(abs(low), abs(high)) / 1e4, 1e-12)
    interval = round_step(max((high - low) / USUAL_CLASSES, least))
    lowest, quiet_low, quiet_high, highest = np.percentile(known, [0, 15, 85, 100]).tolist()
    span = highest - lowest
    fine = round_step(max((quiet_high - quiet_low) / QUIET_CLASSES, span / 120, least))
    if span < 1.5 * USUAL_CLASSES * fine:
        return _multiples(low, high, interval)
    inner = _multiples(quiet_low - fine, quiet_high + fine, fine)
    below = [0.0 - level for level in _growing(-inner[0], -lowest, fine, span / 5)]
    breaks = [*below[::-1], *inner, *_growing(inner[-1], highest, fine, span / 5)]
    return [level for level in breaks if lowest < level < highest]


def rising_breaks(values: Floats, error: float) -> list[float]:
    """For what is never negative and peaks in narrow zones, as shear does: each break is about
    half as much again as the last, from the typical `error` up."""
    low, high = np.percentile(values[np.isfinite(values)], [10, 99.8]).tolist()
    low = max(low, 0.8 * error, high / 50, 1e-12)
    if high < 5 * low:
        return breaks_for(values, error / 2)
    breaks = [round_step(low, RISING)]
    while (level := round_step(1.01 * breaks[-1], RISING)) < high:
        breaks.append(level)
    return breaks


def regular_breaks(values: Floats, interval: float) -> list[float]:
    low, high = _usual_range(values)
    if (high - low) / interval > MOST_CLASSES - 2:
        message = tr(
            "An interval of {interval:g} makes too many bands to print. Use at least {least:g}."
        )
        raise InputError(
            message.format(interval=interval, least=round_step((high - low) / (MOST_CLASSES - 2)))
        )
    return _multiples(low, high, interval)


def coloured(breaks: Sequence[float], ramp: Sequence[str] = DIVERGING) -> Classes:
    """The colours follow from the breaks alone, so that maps with the same breaks compare.

    A ramp that is palest or darkest in its middle has that at zero, and is equally deep at equal
    rates of either sign. Any other is spread evenly.
    """
    lows, highs = np.array([-math.inf, *breaks]), np.array([*breaks, math.inf])
    first, middle, last = (blend(ramp, position).lightnessF() for position in (0, 0.5, 1))
    if ramp is not DIVERGING and (
        len(ramp) == len(lows) or (middle - first) * (middle - last) <= 0
    ):
        positions = np.linspace(0, 1, len(lows))
    else:
        sides = np.where(lows >= 0, 1, np.where(highs <= 0, -1, 0))
        from_zero = np.where(sides == 0, -1, np.minimum(np.abs(lows), np.abs(highs)))
        ranks, deepest = np.unique(from_zero, return_inverse=True)[1] + 0.5 * sides.all(), 3
        if breaks[0] * breaks[-1] > 0:  # all of one sign: its shades are spread over them
            sides, deepest = np.full_like(sides, np.sign(breaks[0])), 1
        positions = 0.5 + 0.5 * sides * (0.13 + 0.87 * ranks / max(ranks.max(), deepest))
    return Classes(list(breaks), [blend(ramp, position) for position in positions])


def _usual_range(values: Floats) -> tuple[float, float]:
    """One bull's-eye should not take the colours from the rest of the map."""
    known = values[np.isfinite(values)]
    low, high = np.percentile(known, [0.2, 99.8]) if len(known) else (0, 0)
    return float(low), float(high)


def _multiples(low: float, high: float, interval: float) -> list[float]:
    """Those between the two, or else the next above."""
    first = math.floor(low / interval) + 1
    numbers = np.arange(first, max(math.ceil(high / interval), first + 1))
    return Regular(interval).heights(numbers).tolist()


def _growing(level: float, end: float, step: float, enough: float) -> list[float]:
    """Round levels from `level` up to `end`, in steps that grow until they are wide `enough`."""
    levels: list[float] = []
    while level < end:
        least, step = level + 0.999 * step, round_step(1.01 * step) if step < enough else step
        rounder = round_step(least) if least > 0 else math.inf  # 5 rather than 4
        level = rounder if rounder <= level + 1.5 * step else _multiples(least, least, step)[0]
        levels.append(level)
    return levels
