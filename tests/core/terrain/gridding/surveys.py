"""Small surveys with known ground. A node's x is its column, and its y its row."""

import numpy as np
from scipy import ndimage

from geonet_plugin.core.progress import silent
from geonet_plugin.core.terrain.gridding.ground import Ground
from geonet_plugin.core.terrain.gridding.layout import GridSettings
from geonet_plugin.core.terrain.gridding.making import Gridding
from geonet_plugin.formats.scripting.survey import survey_of

SIDE = 80
Y, X = np.indices((SIDE, SIDE)).astype(float)


def survey(points=None, contours=None, breaklines=None, streams=None, lakes=None):
    return survey_of(points, contours, breaklines, streams, lakes)


def nodes(side=SIDE, **parts):
    box = np.s_[0:side, 0:side]
    return next(Ground(survey(**parts), box).heights([box], silent))


def made(side=SIDE, drop=False, **parts):
    """The whole making but for the trials, and the nodes."""
    settings = GridSettings(1, (-0.5, -0.5, side - 0.5, side - 0.5), reach=20, drop_blunders=drop)
    gridding, heights = Gridding(survey(**parts), settings), np.full((side, side), np.nan)
    for tile, found in gridding.tiles():
        heights[tile] = found
    return gridding, heights[::-1]


def draped(ground, x, y):
    x, y = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
    return np.column_stack([x, y, ground(x, y)])


def scattered(ground, count, seed=0, side=SIDE):
    return draped(ground, *np.random.RandomState(seed).rand(2, count) * (side - 1))


def ring(radius, level, centre=(40, 40), turn=(0, 360)):
    angles = np.radians(np.linspace(*turn, 91) % 360)
    return draped(
        lambda x, y: level + 0 * x,
        centre[0] + radius * np.cos(angles),
        centre[1] + radius * np.sin(angles),
    )


def sample(heights, places, order=1):
    return ndimage.map_coordinates(heights, places[:, 1::-1].T, order=order, mode="nearest")


def hills(x, y):
    return 300 + 0.1 * x + 6 * np.sin(x / 11) * np.cos(y / 9) + 3 * np.sin((x + y) / 7)
