"""The conditions of triangles, central systems and braced quadrilaterals."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geonet_plugin.core.arrays import Complexes, Indices, Mask, offsets_of, pair_keys, ranges
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.lines import Lines, lookup
from geonet_plugin.core.network.closures.derived import Closures, Derived
from geonet_plugin.core.network.closures.measured import Measured, routes_of
from geonet_plugin.core.text import tr

LEAST_SINE = 0.05  # a flatter triangle makes a side condition too far from linear
MOST_CANDIDATES = 2e7


def cliques(pairs: Indices, size: int) -> Indices:
    """(size, n): every set of so many points that the (2, m) pairs all join with each other."""
    count = pairs.max(initial=0) + 1
    # Growing from the points of fewest sides keeps a hub from multiplying the candidates.
    order = np.argsort(np.bincount(pairs.ravel(), minlength=count), kind="stable")
    ranks = np.argsort(order)[pairs]
    keys = np.unique(pair_keys(ranks.min(axis=0), ranks.max(axis=0), count))
    found = edges = np.array(np.divmod(keys, count))
    if not len(keys):
        return np.zeros((size, 0), int)
    starts = np.searchsorted(edges[0], np.arange(count + 1))
    while len(found) < size:
        counts = np.diff(starts)[found[-1]]
        if counts.sum() > MOST_CANDIDATES:
            raise InputError(tr("The network has too many figures to list. Check it in parts."))
        found, new = found.repeat(counts, axis=1), edges[1, ranges(starts[found[-1]], counts)]
        found = np.vstack([found, new])[
            :, (lookup(keys, pair_keys(found, new, count)) >= 0).all(axis=0)
        ]
    return np.sort(order[found], axis=0)


def figure_closures(measured: Measured, places: Complexes) -> Iterator[Closures]:
    """`places` are approximate: (points,) metres, as n + ie."""
    pairs = np.hstack([measured.lengths.ends, measured.angles.sights])
    triangles = cliques(pairs, 3)
    yield from _triangles(measured, triangles)
    poles, rings, braced = _four_points(cliques(pairs, 4), places)
    yield from _round_poles(measured, places, "quadrilateral", poles[braced], rings.take(braced))
    yield from _round_poles(measured, places, "central", poles[~braced], rings.take(~braced))
    yield from _round_poles(measured, places, "central", *_central_systems(triangles, places))


def _triangles(measured: Measured, corners: Indices) -> Iterator[Closures]:
    a, b, c = corners
    turns = [(a, b, c), (b, c, a), (c, a, b)]
    angles = [measured.angles.at(*turn) for turn in turns]
    inward = np.sign(np.sin(angles[0].values) + np.sin(angles[1].values))
    excess = (angles[0] + angles[1] + angles[2] - np.pi).wrapped() * inward
    yield Closures("triangle", excess, routes_of(a, b, c, a))
    for (at, left, right), angle in zip(turns, angles):
        one, other = measured.lengths.between(at, left), measured.lengths.between(at, right)
        opposite = (one * one + other * other - one * other * angle.cos() * 2) ** 0.5
        gap = opposite - measured.lengths.between(left, right)
        yield Closures("triangle_side", gap, routes_of(left, at, right, left))


def _four_points(corners: Indices, places: Complexes) -> tuple[Indices, Lines, Mask]:
    """The pole, the ring of the other three, and whether the four are a braced quadrilateral."""
    if not corners.size:
        return corners[0], routes_of(*corners), corners[0] > 0
    z = places[corners]
    a, b, c = (np.roll(z, -shift, axis=0) for shift in (1, 2, 3))
    opposite = np.abs(((b - a).conj() * (c - a)).imag)  # the largest faces the best pole
    best = opposite.argmax(axis=0)
    braced = 2 * opposite.max(axis=0) < opposite.sum(axis=0) * (1 - 1e-9)
    turned = np.take_along_axis(corners, (best + np.arange(4)[:, None]) % 4, axis=0)
    poles, ring = turned[0], turned[1:]
    inward = z.mean(axis=0) - places[poles]
    order = np.argsort(np.angle((places[ring] - places[poles]) * inward.conj()), axis=0)
    one, two, three = np.take_along_axis(ring, order, axis=0)
    return poles, routes_of(one, two, three, one), braced


def _central_systems(triangles: Indices, places: Complexes) -> tuple[Indices, Lines]:
    """Points that four or more triangles surround, and their rings."""
    count = len(places)
    keys = np.unique(
        [pair_keys(triangles[i], triangles[j], count) for i in range(3) for j in range(3) if i != j]
    )
    poles, around = np.divmod(keys, count)
    order = np.lexsort([np.angle(places[around] - places[poles]), poles])
    poles, around = poles[order], around[order]
    centres, firsts, sizes = np.unique(poles, return_index=True, return_counts=True)
    rings = Lines(np.insert(around, firsts + sizes, around[firsts])[:, None], offsets_of(sizes + 1))
    owners, one, other = legs(rings)
    turns = (places[other] - places[poles]) * (places[one] - places[poles]).conj()
    open_ = (lookup(keys, pair_keys(one, other, count)) < 0) | (turns.imag <= 0)
    closed = (np.bincount(owners, open_, len(sizes)) == 0) & (sizes > 3)
    return centres[closed], rings.take(closed)


def legs(routes: Lines) -> tuple[Indices, Indices, Indices]:
    """The route of each leg, its first point and its second."""
    rows = np.flatnonzero(routes.owners[:-1] == routes.owners[1:])
    return routes.owners[rows], routes.points[rows, 0], routes.points[rows + 1, 0]


def _round_poles(
    measured: Measured, places: Complexes, kind: str, poles: Indices, rings: Lines
) -> Iterator[Closures]:
    """A side carried round the pole by the sine rule returns to itself; and the angles at the
    pole, computed from the sides, close."""
    owners, one, other = legs(rings)
    pole = poles[owners]
    sides = np.array(
        [places[one] - places[pole], places[other] - places[pole], places[other] - places[one]]
    )
    area, lengths = (sides[0].conj() * sides[1]).imag, np.abs(sides)
    sound = np.abs(area) * lengths.min(axis=0) > LEAST_SINE * lengths.prod(axis=0)

    def total(terms: Derived) -> Derived:
        return (terms * np.where(sound, 1, np.nan)).sums(owners, len(rings))

    # A quadrilateral is drawn by its outline, a central system by its ring.
    routes = rings
    if kind == "quadrilateral":
        routes = routes_of(poles, *rings.points.reshape(-1, 4).T[:3], poles)
    near, far = measured.angles.at(one, other, pole), measured.angles.at(other, pole, one)
    yield Closures(kind, total(near.sin().log_size() - far.sin().log_size()), routes)
    a, b, c = (
        measured.lengths.between(*ends) for ends in ((pole, one), (pole, other), (one, other))
    )
    angles = ((a * a + b * b - c * c) * (a * b * 2) ** -1).arccos()
    yield Closures(f"{kind}_sides", total(angles * np.sign(area)).wrapped(), routes)
