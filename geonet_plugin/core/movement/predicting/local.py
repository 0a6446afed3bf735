"""Collocation of many points: a small exact one for each box of a tree, blended without seams."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Tree
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.covariance import Covariance
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.movement.trend import Trend
from geonet_plugin.core.progress import Progress, reporting, silent
from geonet_plugin.core.scipy_modules import spatial
from geonet_plugin.core.text import tr

BOX_POINTS = 250  # at most
NEIGHBOURS = 700  # of a box's middle: more come nearer the exact field, at the cube of the cost
AT_CORNERS = 20
FAR_NEIGHBOURS = 40  # from each thinned copy of the points: they reach across gaps
THINNING = 8
OVERLAP = 0.25  # of a box's side
SAMPLE = 1400  # points from which the covariance is fitted, and half as many neighbours


def shuffled(stations: Stations) -> Indices:
    """A random order that depends neither on that of the rows nor on the CRS."""
    order = np.lexsort([stations.positions[:, 0].round(-1), stations.sigmas, stations.values])
    return order[np.random.RandomState(0).permutation(len(order))]


def fitting_sample(stations: Stations) -> Indices:
    """Rows from all over, for the signal, and their nearest neighbours, for the noise. A small
    second source is in it whole."""
    order = shuffled(stations)
    groups = sorted((order[stations.sources[order] == source] for source in (0, 1)), key=len)
    fewer = groups[0][: SAMPLE // 2]
    rows = np.r_[fewer, groups[1][: SAMPLE - len(fewer)]]
    nearest = np.ravel(stations.tree.query(stations.positions[rows[: SAMPLE // 2]], [2])[1])
    return np.union1d(rows, nearest)


@dataclass(frozen=True)
class Box:
    """A leaf of the tree, in metres along the network's own axes."""

    rows: Indices  # the points in it
    bounds: Floats  # (2, 3): low and high; infinite on the outside, so that the boxes fill space
    margins: Floats  # (3,): how far the blend reaches to either side of a face

    def weights(self, places: Floats) -> Floats:
        """(n,) at (n, 3) places: 1 well inside, and falling smoothly to 0 across the margins."""
        inside = np.minimum(places - self.bounds[0], self.bounds[1] - places) / self.margins
        share = np.clip((inside + 1) / 2, 0, 1)
        return (share * share * (3 - 2 * share)).prod(axis=1)


def _boxes(places: Floats, most: int) -> Iterator[Box]:
    limits = np.array([places.min(axis=0), places.max(axis=0)])
    pending = [(np.arange(len(places)), np.array([[-np.inf] * 3, [np.inf] * 3]))]
    while pending:
        rows, bounds = pending.pop()
        if len(rows) <= most:
            sides = np.ptp(bounds.clip(*limits), axis=0)
            yield Box(rows, bounds, OVERLAP * np.maximum(sides, 0.1 * sides.max()) + 1e-6)
            continue
        axis = np.ptp(places[rows], axis=0).argmax()
        halves = np.array_split(rows[np.argsort(places[rows, axis], kind="stable")], 2)
        cut = (places[halves[0][-1], axis] + places[halves[1][0], axis]) / 2
        for half, side in zip(halves, (1, 0)):
            pending.append((half, bounds.copy()))
            pending[-1][1][side, axis] = cut


class Patchwork:
    """Boxes that fill space, each with the rows of the `neighbours` from which it is solved."""

    def __init__(
        self, stations: Stations, trend: Trend, most: int = BOX_POINTS, near: int = NEIGHBOURS
    ) -> None:
        """A box holds at `most` so many stations, and sees the `near` ones and some far off."""
        along = trend.axes / np.linalg.norm(trend.axes, axis=0)
        self._origin, self._axes = trend.origin, np.column_stack([along, np.cross(*along.T)])
        places, order = self._places(stations.positions), shuffled(stations)
        self.boxes = list(_boxes(places, most))
        levels = int(np.log(len(order) / FAR_NEIGHBOURS) / np.log(THINNING)) + 1
        copies = [order[: len(order) // THINNING**level] for level in range(max(levels, 1))]
        trees = [(rows, spatial.cKDTree(places[rows])) for rows in copies]
        self.neighbours = [_neighbours(box, places, trees, near) for box in self.boxes]

    def shares(self, positions: Floats) -> Iterator[tuple[int, Indices, Floats]]:
        """Each box that reaches any of (n, 3) positions: its number, their rows and its weights."""
        places = self._places(positions)
        order = np.argsort(places[:, 0], kind="stable")
        places = places[order]
        first = np.ascontiguousarray(places[:, 0])
        for number, box in enumerate(self.boxes):
            low, high = box.bounds + np.outer((-1, 1), box.margins)
            start, stop = np.searchsorted(first, (low[0], high[0]))
            near = start + np.flatnonzero(
                ((places[start:stop] > low) & (places[start:stop] < high)).all(axis=1)
            )
            if len(near):
                yield number, order[near], box.weights(places[near])

    def _places(self, positions: Floats) -> Floats:
        return np.einsum("ij,jk->ik", positions - self._origin, self._axes)


def solved_box(part: CollocationProblem, covariance: Covariance) -> Field:
    """The exact field of some points of a large set."""
    try:
        return Field(CollocationSystem(part, covariance))
    except np.linalg.LinAlgError:
        message = tr("The points near {id} are too alike to solve. Give a larger nugget.")
        raise InputError(message.format(id=part.stations.ids[0])) from None


class LocalField:
    """As `Field`. The covariance, the trend and the offset are those of a sample's system; each
    box then fits a constant of its own to what they leave."""

    def __init__(
        self,
        problem: CollocationProblem,
        sample: CollocationSystem,
        extra_noise: Callable[[CollocationSystem], Floats] | None,
        progress: Progress = silent,
    ) -> None:
        """`extra_noise` down-weights the outliers of a box."""
        self.system, self.covariance, stations = sample, sample.covariance, problem.stations
        rest = problem.less(sample.coefficients)
        self._rest = replace(rest, trend=replace(problem.trend, degree=0))
        self._patchwork = boxes = Patchwork(stations, problem.trend)

        self._found, extra = np.empty((3, len(stations))), np.zeros(len(stations))
        for box, rows in reporting(list(zip(boxes.boxes, boxes.neighbours)), progress):
            own, part = np.searchsorted(rows, box.rows), self._rest.take(rows)
            if extra_noise:
                part = replace(part, extra_noise=extra_noise(self._solved(part).system))
                extra[box.rows] = part.extra_noise[own]
            field = self._solved(part)
            self._found[:, box.rows] = np.array([field.at_stations(), *field.leave_one_out()])[
                :, own
            ]
        self._rest, self.problem = (
            replace(whole, extra_noise=extra) for whole in (self._rest, problem)
        )

    def _solved(self, part: CollocationProblem) -> Field:
        return solved_box(part, self.covariance)

    def predict(self, positions: Floats, progress: Progress = silent) -> tuple[Floats, Floats]:
        """As `Field.predict`."""
        values, errors = self._blended(positions, Field.predict, 2, progress)
        return values + self.system.trend_at(positions), errors

    def values(self, positions: Floats, progress: Progress = silent) -> Floats:
        """As `Field.values`."""
        return self._blended(positions, Field.values, 1, progress)[0] + self.system.trend_at(
            positions
        )

    def noise(self, positions: Floats, sigmas: Floats) -> Floats:
        """As `Field.noise`."""
        return self.covariance.noise(sigmas)

    def _blended(
        self,
        positions: Floats,
        of: Callable[[Field, Floats], object],
        count: int,
        progress: Progress,
    ) -> Floats:
        sums, total = np.zeros((count, len(positions))), np.zeros(len(positions))
        neighbours = self._patchwork.neighbours
        for number, near, weights in self._patchwork.shares(positions):
            progress(number / len(neighbours))
            field = self._solved(self._rest.take(neighbours[number]))
            sums[:, near] += weights * np.array(of(field, positions[near]))
            total[near] += weights
        return sums / total

    def at_stations(self) -> Floats:
        """As `Field.at_stations`."""
        return self._found[0] + self.system.trend_at(self.problem.stations.positions)

    def leave_one_out(self) -> tuple[Floats, Floats]:
        """As `Field.leave_one_out`, each from the neighbours of its box."""
        return self._found[1], self._found[2]


def _neighbours(box: Box, places: Floats, trees: list[tuple[Indices, Tree]], near: int) -> Indices:
    everything, tree = trees[0]
    low, high = box.bounds.clip(tree.mins, tree.maxes)
    middle = places[box.rows].mean(axis=0)
    shares = np.array([(x, y) for x in (0, 0.5, 1) for y in (0, 0.5, 1)])
    corners = np.column_stack([low[:2] + shares * (high - low)[:2], np.full(9, middle[2])])
    asked: list[tuple[Indices, Tree, Floats, int]]
    asked = [(everything, tree, middle, near), (everything, tree, corners, AT_CORNERS)]
    asked += [(*thinned, middle, FAR_NEIGHBOURS) for thinned in trees[1:]]
    found = [
        rows[searched.query(at, min(count, len(rows)))[1]].ravel()
        for rows, searched, at, count in asked
    ]
    return np.unique(np.concatenate([box.rows, *found]))
