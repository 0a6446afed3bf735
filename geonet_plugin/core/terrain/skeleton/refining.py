"""From a lattice node to the surface's own pit or saddle beside it.

Searches by comparing heights, because all models but the smooth one may have such a point on a
kink, where Newton's method has nothing to go by.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats
from geonet_plugin.core.terrain.interpolation.surface import Surface

PROBES = np.array([0, -1, 1, -2, 2]) / 2  # the middle first, so that it wins a tie
THIRDS = np.array([0, -1, 1, -2, 2, -3, 3]) / 3
Height = Callable[[Complexes], Floats]  # of places as complex numbers x + iy


def height_on(surface: Surface, sign: int) -> Height:
    """The surface times `sign`; NaN where there is no data."""

    def height(places: Complexes) -> Floats:
        x, y = places.real.ravel(), places.imag.ravel()
        return np.where(surface.covers(x, y), sign * surface.at(x, y), np.nan).reshape(places.shape)

    return height


def lowest_near(height: Height, places: Complexes, reach: float) -> Complexes:
    """Within twice `reach`. The probes lie along the axes, as the kinks do."""
    pattern = np.add.outer(PROBES, 1j * PROBES).reshape(-1, 1)
    for _ in range(13):
        places = _best(places + reach * pattern, height)
        reach /= 2
    return places


def lowest_along(height: Height, places: Complexes, reach: Complexes) -> Complexes:
    """Within 1.5 times `reach`, which also gives the direction."""
    for _ in range(6):
        places = _best(np.array([places + third * reach for third in THIRDS]), height)
        reach = reach / 3
    return places


def saddle_near(height: Height, places: Complexes, reach: float) -> Complexes:
    """The highest, along the way over the pass, of the lowest points across it."""
    turns = np.exp(2j * np.pi * np.arange(16) / 16)[:, None]
    around = np.nan_to_num(height(places + reach * turns) - height(places))
    across = reach * np.exp(0.5j * np.angle((around * turns**2).sum(axis=0)))

    def lowest_across(starts: Complexes) -> Complexes:
        return lowest_along(height, starts, across / 1.5)

    top = lowest_along(lambda starts: -height(lowest_across(starts)), places, 1j * across / 1.5)
    found = lowest_across(top)
    # A search that ran to its limit has found a slope, not a saddle.
    settled = (np.abs(top - places) < 0.99 * reach) & (np.abs(found - top) < 0.99 * reach)
    return np.where(settled, found, np.nan)


def _best(trials: Complexes, height: Height) -> Complexes:
    choice = np.nan_to_num(height(trials), nan=np.inf).argmin(axis=0)
    return np.take_along_axis(trials, choice[None], 0)[0]
