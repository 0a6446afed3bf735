"""The small loops of a graph, and the conditions of levelling, vectors and traverses along them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geonet_plugin.core.arrays import (
    Floats,
    Indices,
    Mask,
    Matrix,
    offsets_of,
    pair_keys,
    ranges,
)
from geonet_plugin.core.lines import Lines, lookup
from geonet_plugin.core.network.closures.derived import Closures, Derived
from geonet_plugin.core.network.closures.figures import cliques, legs
from geonet_plugin.core.network.closures.measured import Edges, Measured, routes_of
from geonet_plugin.core.network.start.trees import sums
from geonet_plugin.core.progress import Progress, reporting
from geonet_plugin.core.scipy_modules import csgraph, sparse


def small_loops(
    ends: Indices, lengths: Floats, known: Mask, progress: Progress, skipped: Mask | None = None
) -> tuple[Lines, Lines]:
    """Independent loops, and the routes that join each known point to another.

    `ends` is (2, edges) and `known` (points,). Edges are added to a tree of shortest ways, the
    nearest first, and each closes the shortest loop that it can. The edges flagged as `skipped` are
    in from the start.
    """
    count, both = len(known), np.hstack([ends, ends[::-1]])
    graph = sparse.csr_matrix((np.arange(both.shape[1]) + 1.0, tuple(both)), (count, count))
    slots = np.argsort(graph.data).reshape(2, -1)
    graph.data[slots] = lengths
    pieces = csgraph.connected_components(graph, directed=False)[1]
    roots = np.unique(pieces, return_index=True)[1]
    reach, parents, _ = csgraph.dijkstra(graph, True, roots, True, min_only=True)
    spare = (parents[ends] != ends[::-1]).all(axis=0)
    spare = np.flatnonzero(spare if skipped is None else spare & ~skipped)
    around = reach[ends[:, spare]].sum(axis=0) + lengths[spare]
    graph.data[slots[:, spare]] = np.inf

    loops: list[list[int]] = []
    for edge in reporting(spare[np.argsort(around, kind="stable")].tolist(), progress):
        (start, end), limit = ends[:, edge], 4 * lengths[edge]
        while (back := csgraph.dijkstra(graph, True, start, True, limit=limit)[1])[end] < 0:
            limit *= 4
        loops.append([start, *_way(back, end)])
        graph.data[slots[:, edge]] = lengths[edge]
    return _as_routes(loops), _as_routes(_ties(graph, ends, lengths, known))


def _ties(graph: Matrix, ends: Indices, lengths: Floats, known: Mask) -> list[list[int]]:
    """The shortest tree among the known points, by the edges between their nearest surroundings."""
    if known.sum() < 2:
        return []
    reach, back, nearest = csgraph.dijkstra(graph, True, np.flatnonzero(known), True, min_only=True)
    border = np.flatnonzero(nearest[ends[0]] != nearest[ends[1]])
    border = border[np.argsort(reach[ends[:, border]].sum(axis=0) + lengths[border], kind="stable")]
    pairs = np.sort(nearest[ends[:, border]], axis=0).astype(int)
    firsts = np.unique(pair_keys(pairs[0], pairs[1], len(known)), return_index=True)[1]
    ranked = sparse.csr_matrix((firsts + 1.0, tuple(pairs[:, firsts])), graph.shape)
    chosen = border[np.sort(csgraph.minimum_spanning_tree(ranked).data).astype(int) - 1]
    return [_way(back, one)[::-1] + _way(back, other) for one, other in ends[:, chosen].T]


def _way(back: Indices, start: int) -> list[int]:
    way = [start]
    while back[way[-1]] >= 0:
        way.append(back[way[-1]])
    return way


def _as_routes(ways: list[list[int]]) -> Lines:
    points = np.concatenate([np.zeros(0, int), *ways])[:, None]
    return Lines(points, offsets_of([len(way) for way in ways]))


def sum_closures(
    kind: str, edges: Edges, control: Derived, variances: Floats, progress: Progress
) -> Iterator[Closures]:
    """Of a quantity that adds up along a route. A loop is small if its variance is."""
    if not len(edges.keys):
        return
    lengths = edges.means.gradients.power(2) @ variances + 1e-14
    routes = Lines.joined(small_loops(edges.ends, lengths, ~np.isnan(control.values), progress))
    owners, one, other = legs(routes)
    stated = control[routes.lasts[:, 0]] - control[routes.firsts[:, 0]]
    stated = stated.otherwise(control.constant(np.zeros(len(routes))))  # a loop off the control
    yield Closures(kind, edges.between(one, other).sums(owners, len(routes)) - stated, routes)


def traverse_closures(measured: Measured, progress: Progress) -> Iterator[Closures]:
    """Of lengths between control points, and of closed and tied traverses."""
    edges, known = measured.lengths, measured.known
    if not len(edges.keys):
        return
    one, other = edges.ends[:, known[edges.ends].all(axis=0)]
    east, north = measured.control_vectors(one, other)
    stated = (east * east + north * north) ** 0.5
    yield Closures("control_length", edges.between(one, other) - stated, routes_of(one, other))

    # The sides of triangles are checked as such. One that stands alone is a traverse as well.
    a, b, c = cliques(edges.ends, 3)
    sides = lookup(edges.keys, pair_keys(np.array([a, a, b]), np.array([b, c, c]), edges.count))
    counts: Indices = np.bincount(sides.ravel(), minlength=len(edges.keys))
    counts[sides[:, (counts[sides] == 1).all(axis=0)]] = 0
    loops, ties = small_loops(edges.ends, edges.means.values, known, progress, counts > 0)
    yield from _traverses(measured, _from_their_starts(measured, loops), closed=True)
    yield from _traverses(measured, ties.take(ties.counts > 2), closed=False)


def _from_their_starts(measured: Measured, loops: Lines) -> Lines:
    """Each begins where it has no angle, or else at a control point, an oriented one first."""
    (owners, one, other), counts = legs(loops), loops.counts - 1
    firsts = offsets_of(counts)[:-1]
    behind = np.roll(one, 1)
    behind[firsts] = one[firsts + counts - 1]
    open_, adrift = (
        np.isnan(measured.angles.at(one, backsights, other).values)
        for backsights in (behind, np.full(len(one), measured.angles.north))
    )
    best = np.lexsort([one, adrift, ~measured.known[one], ~open_, owners])[firsts]
    steps = ranges(best - firsts, loops.counts) % counts[loops.owners]
    return Lines(one[firsts[loops.owners] + steps][:, None], loops.offsets)


def _traverses(measured: Measured, routes: Lines, closed: bool) -> Iterator[Closures]:
    """With the angles as measured: the tolerances allow for their errors."""
    angles, count, (owners, one, other) = measured.angles, len(routes), legs(routes)
    firsts, lasts = offsets_of(routes.counts - 1)[:-1], offsets_of(routes.counts - 1)[1:] - 1
    start, end, rows = one[firsts], other[lasts], np.arange(len(one))
    turns = angles.at(one, np.roll(one, 1), other) - np.pi
    # Each leg's bearing from the first leg's is the sum of the turns so far.
    before = rows - firsts[owners]
    summed = (np.ones(before.sum()), ranges(firsts[owners] + 1, before), offsets_of(before))
    bearings = turns.mapped(sparse.csr_matrix(summed, (len(rows),) * 2))

    level, north = turns.constant(np.zeros(count)), np.full(count, angles.north)
    opening = angles.at(start, north, other[firsts])
    if closed:  # the turn of the whole loop adds no error to its misclosure
        opening = level.constant(np.nan_to_num(opening.values))
        closing = opening - angles.at(start, one[lasts], other[firsts]) + np.pi
    else:
        closing = angles.at(end, north, one[lasts]) + np.pi
    angular = (opening + bearings[lasts] - closing).wrapped()
    polygon = (routes.counts > 4) | (not closed)  # a triangle has its own condition
    yield Closures("traverse_angle", angular[polygon], routes.take(polygon))

    turned = opening.otherwise(closing - bearings[lasts])
    oriented, lengths = ~np.isnan(turned.values), measured.lengths.between(one, other)
    bearings += turned.otherwise(level)[owners]
    reached = [(lengths * share).sums(owners, count) for share in (bearings.sin(), bearings.cos())]
    stated = (level, level) if closed else measured.control_vectors(start, end)

    def gaps(headings: Floats) -> Floats:
        found = sums(owners, lengths.values * np.exp(1j * headings), count)
        given = stated[1].values + 1j * stated[0].values
        return np.where(oriented, np.abs(found - given), np.abs(np.abs(found) - np.abs(given)))

    shares = (before + (not closed)) / (routes.counts - closed)[owners]
    balanced = gaps(bearings.values - angular.values[owners] * shares)
    total = np.bincount(owners, lengths.values, count)
    figures = np.column_stack([total, angular.values, gaps(bearings.values), balanced])
    for axis, found, given in zip("en", reached, stated):
        gap = (found - given)[oriented]
        yield Closures(f"traverse_{axis}", gap, routes.take(oriented), figures[oriented])
    found, given = ((e * e + n * n) ** 0.5 for e, n in (reached, stated))
    gap = (found - given)[~oriented]
    yield Closures("traverse_length", gap, routes.take(~oriented), figures[~oriented])
