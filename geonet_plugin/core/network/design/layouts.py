"""Typical networks. They are laid out with sides of 1 along the x axis, as x + iy, and then placed.

The multi-order models and their quick formulas are those of V. A. Vilensky and S. N. Khodorov.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, Tree, as_rows
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.design.planning import along_sights
from geonet_plugin.core.network.model import DATUM, FIXED, FREE, Network, Observations, Points
from geonet_plugin.core.scipy_modules import spatial
from geonet_plugin.core.text import tr

HEIGHT = 3**0.5 / 2  # of an equilateral triangle
MOST_POINTS = 200_000
MOST_SIGHTS = 1_000_000
# The nested triangles, in sixths of the first side along it and thirds of its height across.
NESTED_TRIANGLES = (
    (0, 6, 3 + 3j),
    (3 + 1j, 6 + 2j, 2j, 3 - 1j),
    (1 + 1j, 2, 5 + 1j, 4, 4 + 2j, 2 + 2j, -1 + 1j, 1 - 1j, 7 + 1j, 5 - 1j, 5 + 3j, 1 + 3j),
)


def _tree(places: Complexes) -> Tree:
    return spatial.cKDTree(as_rows(places))


def _within(places: Complexes, reach: float) -> Indices:
    pairs = _tree(places).query_pairs(reach * (1 + 1e-9), output_type="ndarray").T
    return pairs[:, np.lexsort(pairs[::-1])]


def _distances(places: Complexes, reach: float, order: int = 1) -> Observations:
    return Observations.of(kinds.DISTANCE, *_within(places, reach), orders=order)


def _network(
    places: Complexes, fixed: Indices, *parts: Observations, orders: Indices | int = 1
) -> Network:
    numbers = np.arange(len(places))
    roles = np.where(np.isin(numbers, fixed), FIXED, FREE)
    coordinates = as_rows(places)
    points = Points.of([str(number + 1) for number in numbers], coordinates, roles, orders)
    observations = Observations.joined(*parts)
    return Network(points, observations).with_observations(rows=np.arange(len(observations)) + 1)


def _triangle_rows(rows: int, columns: int) -> Network:
    line, step = np.indices((rows + 1, columns + 2)).reshape(2, -1)
    spare = np.where(line % 2, columns + 1, 0)  # the outer lines are one point shorter
    kept = ~(np.isin(line, (0, rows)) & (step == spare))
    places = (step + line % 2 / 2 + 1j * HEIGHT * (rows - line))[kept]
    last = len(places) - 1
    corners = np.array([0, columns, last - columns, last])
    held = np.array([[columns, last - columns], [2 * columns + 2, last - 2 * columns - 2]])
    azimuths = Observations.of(kinds.AZIMUTH, *held[:, : 2 * (rows > 1)], sds=0)
    return _network(places, corners, _distances(places, 1), azimuths)


def _grid(rows: int, columns: int) -> tuple[Complexes, Indices]:
    """The places, and their numbers as they lie."""
    y, x = np.indices((rows + 1, columns + 1))
    return (x + 1j * y).ravel(), y * (columns + 1) + x


def _braced_squares(rows: int, columns: int) -> Network:
    places, numbers = _grid(rows, columns)
    return _network(places, numbers[0, [0, -1]], _distances(places, 2**0.5))


def _construction_grid(rows: int, columns: int) -> Network:
    places, numbers = _grid(rows, columns)
    offsets = []
    for lines in (numbers, numbers.T):
        inner = lines[:, 1:-1]
        starts, ends = (lines[:, at].repeat(inner.shape[1]) for at in (0, -1))
        offsets.append(Observations.of(kinds.OFFSET, starts, inner.ravel(), backsights=ends))
    return _network(places, numbers[::rows, ::columns], _distances(places, 1), *offsets)


def _nested(stages: list[Complexes], reaches: Floats) -> Network:
    places, sizes = np.concatenate(stages), [len(stage) for stage in stages]
    parts = [
        _distances(places[:end], reach, order + 1)
        for order, (end, reach) in enumerate(zip(np.cumsum(sizes), reaches))
    ]
    return _network(
        places, np.arange(2), *parts, orders=np.repeat(np.arange(len(sizes)) + 1, sizes)
    )


def _nested_triangles(orders: int, *_: int) -> Network:
    stages = [
        np.real(stage) / 6 + 1j * np.imag(stage) * HEIGHT / 3 for stage in NESTED_TRIANGLES[:orders]
    ]
    return _nested(stages, 3 ** (-np.arange(orders) / 2))


def _nested_squares(orders: int, *_: int) -> Network:
    stages = [np.array([0, 1, 1 + 1j, 1j])]
    for parts in (2**order for order in range(1, orders)):
        stages.append(np.setdiff1d(_grid(parts, parts)[0] / parts, np.concatenate(stages)))
    return _nested(stages, 2 ** (0.5 - np.arange(orders)))


@dataclass(frozen=True)
class Layout:
    label: str
    build: Callable[[int, int], Network]  # from the numbers of rows and columns
    side: float  # its usual one, in metres
    # The factors of a and of b·S for the weakest point, side and azimuth.
    formulas: tuple[tuple[float, float], ...] = ()

    def placed(
        self, rows: int, columns: int, origin: Floats, bearing: float, side: float
    ) -> Network:
        """With its x axis along the bearing (radians) from the origin's e and n, and its y axis to
        the left."""
        if (rows + 1) * (columns + 1) > MOST_POINTS:
            message = tr("A layout has at most {most:,} points. Give fewer rows or columns.")
            raise InputError(message.format(most=MOST_POINTS))
        network, sine, cosine = self.build(rows, columns), np.sin(bearing), np.cos(bearing)
        coordinates = network.points.coordinates.copy()
        turned = coordinates[:, :2] @ np.array([[sine, cosine], [-cosine, sine]]).round(15)
        coordinates[:, :2] = side * turned + origin
        return network.with_points(coordinates=coordinates)

    def quick_errors(self, a: float, b: float, side: float) -> Floats:
        """Of the point and the side in metres, and of the azimuth in arcseconds. The azimuth's
        formula holds at the usual side only."""
        return np.array(self.formulas) @ (a, b * side) * (1, 1, 100)


LAYOUTS = (
    Layout(tr("rows of equilateral triangles"), _triangle_rows, 1000),
    Layout(tr("braced squares"), _braced_squares, 1000),
    Layout(
        tr("model 1: triangles, two orders"),
        partial(_nested_triangles, 2),
        3000,
        ((1.31, 0.94), (0.9, 0.53), (1.37, 0.87)),
    ),
    Layout(
        tr("model 2: braced squares, two orders"),
        partial(_nested_squares, 2),
        4000,
        ((1.43, 0.97), (0.83, 0.44), (1, 0.65)),
    ),
    Layout(
        tr("model 3: triangles, three orders"),
        partial(_nested_triangles, 3),
        3000,
        ((1.67, 0.67), (0.88, 0.3), (2.24, 0.87)),
    ),
    Layout(
        tr("model 4: braced squares, three orders"),
        partial(_nested_squares, 3),
        4000,
        ((1.51, 0.56), (0.82, 0.22), (1.8, 0.58)),
    ),
    Layout(tr("construction grid with offsets"), _construction_grid, 100),
)


def with_sights(points: Points, reach: float, programme: int) -> tuple[Network, float]:
    """Every sight within reach, and that reach. With 0, it is the least that joins all points
    and gives each three sights. Points without any control become a free network."""
    places = points.coordinates[:, 0] + 1j * points.coordinates[:, 1]
    if np.isnan(places).any() or len(places) < 2:
        message = tr("Sights need two or more points, each with a position. Missing: {points}.")
        raise InputError(message.format(points=points.named(np.isnan(places)) or "–"))
    tree, chosen = _tree(places), bool(reach)
    reach = reach or max(float(np.max(tree.query(tree.data, min(4, len(places)))[0])), 1e-3)
    while True:
        if (count := (tree.count_neighbors(tree, reach) - len(places)) // 2) > MOST_SIGHTS:
            message = tr("A range of {reach:g} m gives {count:,} sights. Give a shorter one.")
            raise InputError(message.format(reach=reach, count=count))
        pairs = _within(places, reach)
        if chosen or not pieces_of(len(places), pairs).any():
            break
        reach *= 1.1
    if not pairs.size:
        raise InputError(
            tr("No two points are within {reach:g} m. Give a longer range.").format(reach=reach)
        )
    _, codes, ends = along_sights(pairs, programme)
    network = Network(points, Observations.of(codes, *ends, orders=points.orders[ends].max(axis=0)))
    return network, reach


def with_some_datum(network: Network) -> Network:
    """A free network, if no point is control."""
    if (network.points.roles != FREE).any() or network.observations.trait("absolute").any():
        return network
    return network.with_points(roles=np.full_like(network.points.roles, DATUM))
