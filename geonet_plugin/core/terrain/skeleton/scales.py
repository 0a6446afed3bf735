"""The scales of a DEM's forms: how fine a grid they need, and how much relief is worth a line."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, round_step

LEAST_SIDE = 60  # nodes that thinning must leave
QUADRATIC = 3.4  # at twice the lag, a quadratic departs four times as far; real ground about twice


def _departure(heights: Floats, lag: int, axes: tuple[int, ...], share: float) -> float:
    """A quantile of the second differences, taken along these axes in turn."""
    z, stride = heights, max(1, int(heights.size**0.5) // 700)
    for axis in axes:
        z = np.moveaxis(z, axis, 0)
        z = z[: -2 * lag : stride] + z[2 * lag :: stride] - 2 * z[lag:-lag:stride]
        z = np.moveaxis(z, 0, axis)
    z = np.abs(z[np.isfinite(z)])
    return float(np.quantile(z, share)) if len(z) else 0.0


def thinning(heights: Floats) -> int:
    """Every how many nodes the lines are sought. A DEM far finer than its data, as one made from
    spot heights is, has forms too broad for sections of ten cells."""

    def smooth(lag: int) -> bool:
        near, far = (
            max(_departure(heights, span, (axis,), 0.995) for axis in (0, 1))
            for span in (lag, 2 * lag)
        )
        return far > QUADRATIC * near

    step = 1
    while min(heights.shape) >= 2 * step * LEAST_SIDE and smooth(step) and smooth(2 * step):
        step *= 2
    return step


def natural_relief(heights: Floats) -> float:
    """Well above the noise, and in step with how far the ground departs from a plane nearby."""
    noise = _departure(heights, 1, (0, 1), 0.68) / 6
    lag = int(np.clip(min(heights.shape) // 6, 1, 8))
    span = float(np.nanmax(heights) - np.nanmin(heights))
    usual, sharpest = (_departure(heights, lag, (0,), share) for share in (0.75, 0.98))
    # The third term is for even ground with a few sharp features: ditches, banks, buildings.
    return max(7 * noise, 0.17 * usual, min(span / 200, 0.12 * sharpest), span / 1000, 1e-9)


def default_relief(heights: Floats) -> float:
    """`natural_relief` at the scale at which lines are sought, rounded up."""
    step = thinning(heights)
    return round_step(natural_relief(heights[::step, ::step]), (1, 1.5, 2, 3, 4, 5, 6, 8))
