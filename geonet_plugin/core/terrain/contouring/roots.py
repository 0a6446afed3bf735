"""Where a Bézier curve passes a level, between two places that lie on either side of it.

Levels on one stretch get their roots in order, so contours cannot cross.
"""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats

BISECTIONS = 6
MAX_STEPS = 60


def root(controls: list[Floats], low: Floats, high: Floats) -> Floats:
    """The zero of each of n curves, which is negative at t = `low` and not at t = `high`.
    `controls` has degree + 1 arrays of (n,)."""
    with np.errstate(divide="ignore", invalid="ignore"):
        if len(controls) == 2:
            return controls[0] / (controls[0] - controls[1])
        return (_quadratic if len(controls) == 3 else _cubic)(controls, low, high)


def _quadratic(controls: list[Floats], low: Floats, high: Floats) -> Floats:
    c, middle, end = controls
    half_b = middle - c
    a = (end - middle) - half_b
    slope = np.copysign(np.sqrt(np.maximum(half_b * half_b - a * c, 0)), high - low)
    # Of the formula's two forms, the one without cancellation.
    return np.where(half_b * slope > 0, -c / (half_b + slope), (slope - half_b) / a)


def _cubic(controls: list[Floats], low: Floats, high: Floats) -> Floats:
    """Bisection, which picks among three roots in the levels' order; then guarded Newton."""
    p0, p1, p2, p3 = controls
    terms = np.array([p3 - p0 + 3 * (p1 - p2), 3 * (p0 - 2 * p1 + p2), 3 * (p1 - p0), p0])
    roots = t = (low + high) / 2
    active = np.arange(len(t))
    for step in range(MAX_STEPS):
        a, b, c, d = terms
        value = ((a * t + b) * t + c) * t + d
        below = value < 0
        low, high = np.where(below, t, low), np.where(below, high, t)
        if step < BISECTIONS:
            t = (low + high) / 2
            continue
        newton = t - value / ((3 * a * t + 2 * b) * t + c)
        moved = np.where((newton - low) * (newton - high) <= 0, newton, (low + high) / 2)
        roots[active] = moved
        going = np.abs(moved - t) > 1e-11
        if not going.any():
            break
        active, terms = active[going], terms[:, going]
        t, low, high = moved[going], low[going], high[going]
    return roots
