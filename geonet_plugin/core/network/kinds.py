"""The kinds of observation. Each states its value and its derivatives, here and nowhere else."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.text import tr

# From the vectors to the target and to the backsight: the value, and its gradients at those two.
# Both vectors are (n, 3) metres, and each gradient (n, the kind's axes).
Model = Callable[[Floats, Floats], tuple[Floats, ...]]
PLANE, HEIGHT, SPACE = (0, 1), (2,), (0, 1, 2)
SIGHT = tr("{kind} {station} → {target}")


@dataclass(frozen=True)
class Kind:
    """`axes` are those of e, n, h on which it depends."""

    name: str
    label: str
    model: Model
    axes: tuple[int, ...]
    angular: bool = False
    oriented: bool = False  # read on a circle whose zero is unknown
    has_backsight: bool = False
    raised: bool = False  # between instrument and target, not between the marks below them
    absolute: bool = False  # a coordinate of the target itself
    wording: str = SIGHT

    @property
    def code(self) -> int:
        """Its position in KINDS."""
        return KINDS.index(self)

    @property
    def axis(self) -> int:
        """Of a kind that has only one."""
        return self.axes[0]


def wrapped(angles: Floats) -> Floats:
    """From −π to π."""
    return angles - 2 * np.pi * np.rint(angles / (2 * np.pi))


def _bearing(sight: Floats, _: Floats | None = None) -> tuple[Floats, ...]:
    """atan2(Δe, Δn), with the gradient (Δn, −Δe) / s²."""
    e, n = sight[:, :2].T
    return np.arctan2(e, n), np.column_stack([n, -e]) / (e * e + n * n)[:, None]


def _angle(sight: Floats, back: Floats) -> tuple[Floats, ...]:
    (ahead, by_target), (behind, by_backsight) = _bearing(sight), _bearing(back)
    return ahead - behind, by_target, -by_backsight


def _length(axes: int, sight: Floats, _: Floats) -> tuple[Floats, ...]:
    length = np.linalg.norm(sight[:, :axes], axis=1)
    return length, sight[:, :axes] / length[:, None]


def _zenith(sight: Floats, _: Floats) -> tuple[Floats, ...]:
    """atan2(s, Δh), with s the level distance."""
    e, n, h = sight.T
    level = np.hypot(e, n)
    gradient = np.column_stack([e * h / level, n * h / level, -level])
    return np.arctan2(level, h), gradient / (level * level + h * h)[:, None]


def _component(axis: int, sight: Floats, _: Floats) -> tuple[Floats, ...]:
    return sight[:, axis], np.ones((len(sight), 1))


def _offset(sight: Floats, back: Floats) -> tuple[Floats, ...]:
    """The target's distance to the right of the line from the station to the backsight."""
    length = np.hypot(back[:, :1], back[:, 1:2])
    right = back[:, [1, 0]] * (1, -1) / length
    along = (sight[:, :2] * back[:, :2]).sum(axis=1, keepdims=True) / length
    return (sight[:, :2] * right).sum(axis=1), right, -right * along / length


def _along(axis: int, name: str, label: str) -> Kind:
    return Kind(name, label, partial(_component, axis), (axis,))


def _coordinate(axis: int, name: str, label: str) -> Kind:
    model = partial(_component, axis)
    return Kind(name, label, model, (axis,), absolute=True, wording=tr("{kind} of {target}"))


DIRECTION = Kind("direction", tr("direction"), _bearing, PLANE, angular=True, oriented=True)
ANGLE = Kind(
    "angle",
    tr("angle"),
    _angle,
    PLANE,
    angular=True,
    has_backsight=True,
    wording=tr("{kind} at {station} from {backsight} to {target}"),
)
AZIMUTH = Kind("azimuth", tr("azimuth"), _bearing, PLANE, angular=True)
GRID_AZIMUTH = Kind("grid_azimuth", tr("grid azimuth"), _bearing, PLANE, angular=True)
AZIMUTHS = (AZIMUTH, GRID_AZIMUTH)  # alike until the network is reduced
BEARINGS = (DIRECTION, ANGLE, *AZIMUTHS)
ZENITH = Kind("zenith", tr("zenith angle"), _zenith, SPACE, angular=True, raised=True)
DISTANCE = Kind("distance", tr("distance"), partial(_length, 2), PLANE)
SLOPE = Kind("slope_distance", tr("slope distance"), partial(_length, 3), SPACE, raised=True)
DH = _along(2, "dh", tr("height difference"))
VECTORS = (
    _along(0, "vector_e", tr("vector east")),
    _along(1, "vector_n", tr("vector north")),
    _along(2, "vector_h", tr("vector up")),
)
OFFSET = Kind(
    "offset",
    tr("offset"),
    _offset,
    PLANE,
    has_backsight=True,
    wording=tr("{kind} of {target} from {station} → {backsight}"),
)
COORDINATES = (
    _coordinate(0, "coordinate_e", tr("easting")),
    _coordinate(1, "coordinate_n", tr("northing")),
    _coordinate(2, "coordinate_h", tr("height")),
)
_FIRST_KINDS = (
    DIRECTION,
    ANGLE,
    AZIMUTH,
    ZENITH,
    DISTANCE,
    SLOPE,
    DH,
    *VECTORS,
    OFFSET,
    *COORDINATES,
)
RATE = _coordinate(0, "rate", tr("known rate"))  # of a benchmark in repeated levelling
KINDS = (*_FIRST_KINDS, RATE, GRID_AZIMUTH)  # scripts hold their positions: add at the end
TABLE_KINDS = tuple(kind for kind in KINDS if kind is not RATE)
