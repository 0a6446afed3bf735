"""Survey layouts, as complex places in metres."""

import numpy as np

AXIS = np.linspace(0, 4000, 4001)
WINDING = (AXIS + 500j * np.sin(AXIS / 285)) * np.exp(0.7j)
DIAGONAL = 1.5 * AXIS * np.exp(0.7j)


def length_of(axis):
    return np.abs(np.diff(axis)).sum()


def beside(axis, shares, offsets):
    """At these shares of the axis's length, and so far to its left."""
    chainage = np.r_[0, np.cumsum(np.abs(np.diff(axis)))]
    on, ahead = (np.interp(shares * chainage[-1], chainage, v) for v in (axis, np.gradient(axis)))
    return np.ravel(on + 1j * offsets * ahead / np.abs(ahead))


def corridor(axis, count, random):
    """100 m wide."""
    return beside(axis, random.rand(count), random.uniform(-50, 50, count))


def sections(axis, count, across):
    """100 m wide."""
    return beside(axis, *np.meshgrid(np.linspace(0, 1, count), np.linspace(-50, 50, across)))


def square(count, side, random):
    return side * (random.rand(count) + 1j * random.rand(count))
