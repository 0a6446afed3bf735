"""The curves that picture a point's error. Offsets are complex numbers, n + ie."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, round_step
from geonet_plugin.core.neighbours import nearest

TURN = np.exp(2j * np.pi * (np.arange(73) % 72) / 72)  # a closed ring of unit offsets
ELLIPSE, PEDAL, INNER, OUTER = range(4)


def ellipses(a: Floats, b: Floats, bearings: Floats) -> Complexes:
    """(n, 73) offsets, from (n,) semi-axes and the major one's bearings in radians."""
    return (np.outer(a, TURN.real) + 1j * np.outer(b, TURN.imag)) * np.exp(1j * bearings)[:, None]


def pedal_curves(a: Floats, b: Floats, bearings: Floats) -> Complexes:
    """Their radius along a bearing is the standard deviation along it."""
    radii = np.hypot(np.outer(a, TURN.real), np.outer(b, TURN.imag))
    return radii * TURN * np.exp(1j * bearings)[:, None]


def circles(a: Floats, b: Floats, bearings: Floats, inner: bool) -> tuple[Complexes, Floats]:
    """Centres and radii. The sd along a bearing θ is |centre + radius · exp(2iθ)|."""
    radii, eccentricities = ((a + b) / 2, (a - b) / 2)[:: 1 if inner else -1]
    return eccentricities * np.exp(2j * bearings), radii


def outlines(figure: int, a: Floats, b: Floats, bearings: Floats) -> Complexes:
    """As `ellipses`, for any figure: ELLIPSE, PEDAL, INNER or OUTER."""
    if figure in (ELLIPSE, PEDAL):
        return (ellipses if figure == ELLIPSE else pedal_curves)(a, b, bearings)
    centres, radii = circles(a, b, bearings, inner=figure == INNER)
    return centres[:, None] + np.outer(radii, TURN)


def spacing(places: Floats) -> float:
    """The usual distance to the nearest other place; 0 where there is none."""
    places = np.unique(places[~np.isnan(places[:, 0])], axis=0)
    return float(np.median(nearest(places, places, 2)[0][:, 1])) if len(places) > 1 else 0


def placed(centres: Floats, offsets: Complexes) -> Floats:
    """(n, k, 2) rows of e and n, from n centres and their (n, k) offsets."""
    return centres[:, None, :2] + np.stack([offsets.imag, offsets.real], axis=-1)


def magnification(sizes: Floats, spacing: float) -> float:
    """A round factor at which figures of these radii are easy to see and seldom overlap."""
    sizes = sizes[sizes > 0]
    if not len(sizes):
        return 1.0
    spacing = spacing or 300.0  # a single point is seen at the scale of a site
    most = min(0.3 * spacing / np.quantile(sizes, 0.75), 0.8 * spacing / sizes.max())
    return round_step(float(most) / 2)
