"""Walls, and the toes and tops of banks: bends far sharper than any of the ground beside them.

A rise is the difference along an edge, and a bend the difference of the two rises at a node. A
model that takes a wall's bends for curvature swings past the ground on both sides, so it leaves
them out. The tests are ratios, so they hold in any unit and for walls of any height.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.terrain.interpolation.flats import widened

# How many times sharper than the ground's bends, or than its gentler rises, a wall bends. Lower
# ratios cure lower walls, and flatten more of rough ground: these cost up to 0.2% in the thinning
# test of five real DEMs. A quadratic needs no more than 4 and 8.
OVER_BENDS = 10.0
OVER_RISES = 20.0
OVER_TILT = 8.0  # a rise so much smaller than the next is the tilt of the ground beside a wall
OVER_FLANKS = 3.0  # a crest bends by the sum of its flanks' rises, which may differ
ROUNDING = 2.0  # the bend that heights in whole numbers may have on a plane


@dataclass(frozen=True)
class Walls:
    """The n nodes at which the rows of an array bend at a wall."""

    rows: Indices
    columns: Indices
    shares: Floats  # how much of each bend is the wall's
    bends: Floats  # that part of it

    @classmethod
    def in_rows(cls, heights: Floats, measured: Floats, limits: Floats | None) -> Walls:
        """Of (rows, columns) heights, with ghosts and without, and their `bend_limits`; but for
        three columns a side. Without limits there are none."""
        if limits is None:
            return cls(np.empty(0, np.intp), np.empty(0, np.intp), np.empty(0), np.empty(0))
        bends = np.diff(np.diff(heights[:, 2:-2]).astype(np.float32))  # enough to find them
        with np.errstate(invalid="ignore"):
            sharp = np.abs(bends, out=bends) > limits[:, 3:-3]
        rows, columns = np.divmod(np.flatnonzero(sharp), sharp.shape[1])
        columns += 3
        bends = np.diff(heights[rows, np.add.outer([-1, 0, 1], columns)], 2, axis=0)[0]
        crests = _crest_limits(measured, rows, columns, np.sign(bends))
        shares = wall_share(bends, np.fmax(limits[rows, columns], crests))
        return cls(rows, columns, shares, shares * bends)

    def slopes(self, before: Floats, after: Floats) -> Floats:
        """(n,) between the nodes' two rises: their mean, or at a wall that of the ground alone."""
        ground = ground_rise(before, after)
        return ground + (1 - self.shares) * ((before + after) / 2 - ground)


def _crest_limits(nodes: Floats, rows: Indices, columns: Indices, signs: Floats) -> Floats:
    """(n,): a sharp crest or gully is no wall, if its flanks go on for three edges either way."""
    outwards = nodes[rows, np.add.outer([[-1, 1], [-2, 2], [-3, 3]], columns)]
    limits = OVER_FLANKS * np.fmin.reduce(np.diff(outwards, axis=0) * signs).min(axis=0)
    # A row that grazes a round wall has such flanks too, but the ground is far steeper across it.
    beside = nodes[np.add.outer([-1, 1], rows).clip(0, len(nodes) - 1), columns]
    with np.errstate(invalid="ignore"):
        return np.where(np.fmax(*np.abs(beside - nodes[rows, columns])) > limits, 0, limits)


def bend_limits(nodes: Floats) -> Floats:
    """(rows, columns): the sharpest bend that passes for ground at each node, in gaps too; NaN
    where too few nodes tell. The calmest cell nearby sets it.

    It depends on nodes up to seven away, and means nothing that near the array's edge.
    """
    # Raveled and in single precision, for speed: a neighbour is 1 or `width` further on.
    heights, width = nodes.ravel(), nodes.shape[1]
    in_x, in_y = (_ahead(np.subtract, heights, step).astype(np.float32) for step in (1, width))
    corners = np.maximum(
        _own_limits(in_x, 1)[2 * width : -2 * width], _own_limits(in_y, width)[2:-2]
    )
    own = heights[2 * width + 2 : -2 * width - 2]
    np.maximum(corners, (own == np.rint(own)) * np.float32(ROUNDING / OVER_BENDS), out=corners)
    twists = np.abs(_ahead(np.subtract, in_x, width))[2 * width + 2 : -2 * width - 2]
    cells = np.maximum(_ahead(np.maximum, corners, 1, width), twists)
    # Cells up to two away, and one more along an axis: a narrow roof has no calm cell of its own.
    near = _ahead(np.fmin, cells, 1, 2, width, 2 * width)
    calm = np.fmin(_ahead(np.fmin, near[width:-width], 2), _ahead(np.fmin, near[1:-1], 2 * width))
    limits = _centred(calm, nodes)
    if (missing := np.isnan(nodes)).any():  # beside a gap, cells on one side only can tell
        farther = _centred(_ahead(np.fmin, calm, 1, 1, 2, width, width, 2 * width), nodes)
        np.copyto(limits, farther, where=widened(missing))
    return OVER_BENDS * limits


def _own_limits(rises: Floats, step: int) -> Floats:
    """In `OVER_BENDS`, along one axis; two nodes short at either end."""
    bends = np.abs(_ahead(np.subtract, rises[step:-step], step))
    # Among close walls every node bends, but two of its four nearest edges are nearly level.
    sizes = np.abs(rises)
    less, more = _ahead(np.fmin, sizes, step), _ahead(np.maximum, sizes, step)
    second = np.fmin(_ahead(np.maximum, less, 2 * step), _ahead(np.fmin, more, 2 * step))
    return np.minimum(bends, OVER_RISES / OVER_BENDS * second)


def _ahead(combine: np.ufunc, values: Floats, *steps: int) -> Floats:
    """Each value combined with the one a step before it, for each step in turn."""
    for step in steps:
        values = combine(values[step:], values[:-step])
    return values


def _centred(values: Floats, nodes: Floats) -> Floats:
    """In the shape of the nodes, of which they lack equally many at either end."""
    whole = np.full(nodes.size, np.nan, values.dtype)
    lacking = (nodes.size - len(values)) // 2
    whole[lacking:-lacking] = values
    return whole.reshape(nodes.shape)


def wall_share(bends: Floats, limits: Floats) -> Floats:
    """How much of each bend is a wall's: none up to its limit, and all from twice that."""
    with np.errstate(invalid="ignore", divide="ignore"):
        return np.nan_to_num(np.clip(np.abs(bends / limits) - 1, 0, 1))


def sag(bulges: Floats, before: Floats, own: Floats, after: Floats) -> Floats:
    """What edges keep of the bulges that walls give them, from their rises and their neighbours'.

    An edge whose ends bend the same way holds a toe or a top itself, and may sag without passing
    its ends. One between two walls is a narrow roof or lane, and stays straight.
    """
    narrow = OVER_TILT * np.abs(own) < np.minimum(np.abs(before), np.abs(after))
    room = np.where(narrow, 0, np.abs(own))
    return np.clip(gentlest(bulges, 2 * (own - before), 2 * (after - own)), -room, room)


def gentlest(*rises: Floats) -> Floats:
    """The one nearest to 0, or 0 among opposite ones (minmod), NaN aside: it overshoots none."""
    return np.clip(0, np.fmin.reduce(rises), np.fmax.reduce(rises))


def ground_rise(*rises: Floats) -> Floats:
    """Among rises at a wall: as `gentlest`, but ground may also tilt against a far higher wall."""
    sizes = np.abs(rises)
    least, most = np.fmin.reduce(sizes), np.fmax.reduce(sizes)
    with np.errstate(invalid="ignore"):
        return gentlest(*np.where((sizes == least) | (OVER_TILT * least >= most), rises, np.nan))
