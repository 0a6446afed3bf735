"""The error of left-out data: the surface is made again without a tenth of it, several times."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.parallel import in_parallel
from geonet_plugin.core.progress import Progress, reporting, silent
from geonet_plugin.core.terrain.gridding.ground import Ground, box_of
from geonet_plugin.core.terrain.gridding.survey import BREAKLINE, CONTOUR, POINT, Marks, Survey

FOLDS = 10
SIDE = 300  # cells of a trial's area; a larger survey is tried in `PATCHES` such areas
PATCHES = 5
RIM = 20  # cells of data around a patch
SPACING = 5.0  # cells between the data: finer ones cost time and leave the error as it is
PLENTY = 1000  # marks, of which every other fold is enough
LEAST_REST = 3  # marks


def left_out(
    survey: Survey, marks: Marks, spacing: float, aspect: float, progress: Progress
) -> Floats:
    """(marks,): each height less that of a surface made without it; NaN where it was not tried.

    A fold is every tenth spot height, at random, and the contours of every tenth level. Breaklines
    stay, since nothing else tells of them, unless they are all there is. The survey is in grid
    coordinates, and its data are about `spacing` apart.
    """
    scale = min(1, SPACING / spacing)
    places, folds = marks.places * [scale, scale, 1], _folds(marks)
    tried = np.flatnonzero(folds >= 0)
    if np.prod(np.ptp(places[:, :2], axis=0) + RIM) <= 1.5 * (SIDE + RIM) ** 2:
        corners = np.array([[-np.inf] * 2, [np.inf] * 2])
        trials = [(corners, fold) for fold in range(0, FOLDS, 1 if len(tried) < PLENTY else 2)]
    else:
        order = tried[np.argsort(places[tried, np.argmax(np.ptp(places[:, :2], axis=0))])]
        centres = places[order[((np.arange(PATCHES) + 0.5) / PATCHES * len(order)).astype(int)], :2]
        corners = centres[:, None] + np.array([[-SIDE / 2], [SIDE / 2]])
        trials = [(corners[fold % PATCHES], fold) for fold in range(FOLDS)]
    whole = survey.moved(lambda plan: plan * scale)

    def run(trial: tuple[Floats, int]) -> tuple[Indices, Floats]:
        (low, high), fold = trial
        inside = np.all((places[:, :2] >= low) & (places[:, :2] <= high), axis=1)
        rows = np.flatnonzero(inside & (folds == fold))
        if not len(rows) or np.count_nonzero(inside) - len(rows) < LEAST_REST:
            return rows[:0], np.empty(0)
        rest = whole.without(marks.take(folds == fold)).within(low - RIM, high + RIM)
        ground = Ground(rest, box_of(places[inside]), aspect)
        return rows, places[rows, 2] - ground.at(places[rows], silent)

    errors = np.full(len(marks), np.nan)
    for rows, found in in_parallel(run, reporting(trials, progress)):
        errors[rows] = found
    return errors


def _folds(marks: Marks) -> Indices:
    """(marks,): −1 for those that stay."""
    folds = np.full(len(marks), -1)
    spots, contours = (marks.kinds == kind for kind in (POINT, CONTOUR))
    folds[spots] = np.random.RandomState(0).permutation(int(spots.sum())) % FOLDS
    folds[contours] = np.unique(marks.places[contours, 2], return_inverse=True)[1] % FOLDS
    return marks.rows % FOLDS if (marks.kinds == BREAKLINE).all() else folds
