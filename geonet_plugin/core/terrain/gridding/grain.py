"""The grain of the ground: a plate that is stiff along ridges and valleys carries them on."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.linear.multilevel import blurred
from geonet_plugin.core.terrain.gridding.plate import PAIRS

PLAIN = np.array([1, 1, 2, 0, 0, 0], np.float32)[:, None, None]  # zxx² + zyy² + 2 zxy²
LEAST = 0.1  # of the plain stiffness, in any direction
SCALES = (2, 4)  # of `blurred`: a gully's own direction, and that of the forms around it
STRENGTH = 4.0  # more smears the forms, and less breaks ridges into knobs


def bends(heights: Floats) -> Floats:
    """(3, rows, columns): zxx, zyy and zxy, by cell; 0 on the edge."""
    found = np.zeros((3, *heights.shape), np.float32)
    found[0, :, 1:-1] = np.diff(heights, 2, axis=1)
    found[1, 1:-1] = np.diff(heights, 2, axis=0)
    central = heights[:, 2:] - heights[:, :-2]
    found[2, 1:-1, 1:-1] = (central[2:] - central[:-2]) / 4
    return found


def grained(curvatures: Floats) -> Floats:
    """(6, rows, columns): the stiffness for (3, rows, columns) second derivatives.

    With n the direction in which the ground around bends most, t the other, and ρ from 0 to 1 how
    much more, the energy is znn²/k + k·ztt² + 2 znt², where k = exp(`STRENGTH` · ρ).
    """
    xx, yy, xy = (blurred(part, 1) for part in curvatures)
    squares = xx * xx - yy * yy, 2 * xy * (xx + yy), xx * xx + yy * yy + 2 * xy * xy
    cos = sin = np.zeros_like(xx)  # of twice the direction of n, times ρ
    for levels in SCALES:
        along, oblique, whole = (blurred(part, levels) for part in squares)
        whole = len(SCALES) * whole + 1e-20
        cos, sin = cos + along / whole, sin + oblique / whole
    cos += 1e-6
    order = np.sqrt(cos * cos + sin * sin)
    cos, sin, ratio = cos / order, sin / order, np.exp(STRENGTH * order)
    first, second = (1 + cos) / 2, (1 - cos) / 2
    nn, tt, nt = (first, second, sin), (second, first, -sin), (-sin / 2, sin / 2, cos)
    terms = [nn[i] * nn[j] / ratio + tt[i] * tt[j] * ratio + 2 * nt[i] * nt[j] for i, j in PAIRS]
    return np.array(terms) + LEAST * PLAIN
