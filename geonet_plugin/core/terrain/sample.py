"""A generated topographic survey. None of it was measured."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, offsets_of
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.terrain.contouring.contours import Contours, ContourSettings, trace
from geonet_plugin.core.terrain.contouring.levels import Regular
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.gridding.survey import Survey

WIDTH, HEIGHT = 600, 420  # metres
INTERVAL = 2.0
VERGE, TOE = 5.0, 14.0  # from the road's axis
LAKE = (430.0, 150.0, 46.0, 27.0)  # its centre and half axes
LAKE_LEVEL = 110.6


def _stream(x: Floats) -> Floats:
    return 150 + 26 * np.sin((x - 430) / 62) * np.tanh(np.abs(x - 430) / 70)


def _road(x: Floats) -> Floats:
    return 62 + 16 * np.sin(x / 95)


def true_heights(x: Floats, y: Floats) -> Floats:
    """A valley with a lake under two hills, and a road on its other side."""
    beside = y - _stream(x)
    spurs = 1 + 0.3 * np.sin(x / 24 + np.sin(y / 60)) * np.exp(-(((y - 235) / 70) ** 2))
    from_crest = np.hypot(y - 332 - 12 * np.cos(x / 110), 12)
    hills = 29 * np.exp(-((x - 170) ** 2) / 19000 - from_crest / 60)
    hills += 22 * np.exp(-((x - 450) ** 2) / 12000 - from_crest / 60)
    banks = 13 * np.tanh(np.abs(beside) / 110) * spurs + hills * np.tanh(np.abs(beside) / 60)
    from_lake = np.hypot((x - LAKE[0]) / LAKE[2], (y - LAKE[1]) / LAKE[3]) - 1
    ground = LAKE_LEVEL + (banks - 0.022 * (x - LAKE[0])) * np.tanh(np.maximum(from_lake, 0))
    share = np.clip((TOE - np.abs(y - _road(x))) / (TOE - VERGE), 0, 1)
    return ground + share * (131.5 - 0.02 * x - ground)


def topographic_survey(seed: int = 3) -> Survey:
    """In metres from its south-west corner: contours off an old map, but for the strip of a newer
    road, whose edges and spot heights were surveyed; a stream and a lake without heights."""
    y, x = np.mgrid[: HEIGHT + 1 : 3, : WIDTH + 1 : 3].astype(float)
    nodes = np.where(y - _road(x) > TOE + 8, true_heights(x, y), np.nan)
    traced = trace(Dem.of(nodes, (-1.5, 3, 0, -1.5, 0, 3)), ContourSettings(Regular(INTERVAL, 0)))
    contours = [
        Lines(
            np.column_stack([part.lines.points, part.heights[part.lines.owners]]),
            part.lines.offsets,
        )
        for part in traced
        if isinstance(part, Contours)
    ]
    along, turn = np.linspace(0, WIDTH, 61), np.linspace(0, 2 * np.pi, 41) % (2 * np.pi)
    edges = [_draped(along, _road(along) + side) for side in (-TOE, -VERGE, VERGE, TOE)]
    stream = np.column_stack([along, _stream(along), np.full(61, np.nan)])
    shore = np.column_stack(
        [LAKE[0] + LAKE[2] * np.cos(turn), LAKE[1] + LAKE[3] * np.sin(turn), np.full(41, np.nan)]
    )
    east, north = np.random.RandomState(seed).rand(2, 260) * [[WIDTH], [110]]
    near_road = north - _road(east) < TOE + 8
    spots = _draped(
        np.append(east[near_road], [170, 450, LAKE[0]]),
        np.append(north[near_road], [333, 326, LAKE[1]]),
    )
    return Survey(
        spots.round(2),
        Lines.joined(contours),
        _lines(edges),
        _lines([stream]),
        _lines([shore]),
        np.zeros(1, int),
    )


def _draped(x: Floats, y: Floats) -> Floats:
    return np.column_stack([x, y, true_heights(x, y)])


def _lines(parts: list[Floats]) -> Lines:
    return Lines(np.concatenate(parts), offsets_of([len(part) for part in parts]))
