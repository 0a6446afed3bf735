"""The curves that picture a point's error. Offsets are complex numbers, n + ie."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Array, round_step

TURN = np.exp(2j * np.pi * (np.arange(73) % 72) / 72)  # a closed ring of unit offsets
STEPS = (1, 2, 5)


def ellipses(a: Array, b: Array, bearings: Array) -> Array:
    """A row of offsets for each."""
    return (np.outer(a, TURN.real) + 1j * np.outer(b, TURN.imag)) * np.exp(1j * bearings)[:, None]


def pedal_curves(a: Array, b: Array, bearings: Array) -> Array:
    """Their radius along a bearing is the standard deviation along it."""
    radii = np.hypot(np.outer(a, TURN.real), np.outer(b, TURN.imag))
    return radii * TURN * np.exp(1j * bearings)[:, None]


def circles(a: Array, b: Array, bearings: Array, inner: bool) -> tuple[Array, Array]:
    """Centres and radii. The sd along a bearing θ is |centre + radius · exp(2iθ)|."""
    radii, eccentricities = ((a + b) / 2, (a - b) / 2)[:: 1 if inner else -1]
    return eccentricities * np.exp(2j * bearings), radii


def placed(centres: Array, offsets: Array) -> Array:
    """Rows of e, n for each centre's offsets."""
    return centres[:, None, :2] + np.stack([offsets.imag, offsets.real], axis=-1)


def magnification(sizes: Array, spacing: float) -> float:
    """A round factor at which figures of these radii are easy to see and seldom overlap."""
    sizes = sizes[sizes > 0]
    if not (len(sizes) and spacing > 0):
        return 1.0
    most = min(0.3 * spacing / np.quantile(sizes, 0.75), 0.8 * spacing / sizes.max())
    return max(round_step(float(most) / 2, STEPS), 1.0)
