"""A DEM from a survey in map coordinates: its grid, its heights, and how far to trust them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Tile
from geonet_plugin.core.groups import earlier, labels_of
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.terrain.gridding.blunders import CROSSING, Blunders
from geonet_plugin.core.terrain.gridding.conflicts import Conflicts
from geonet_plugin.core.terrain.gridding.ground import Ground, sampled
from geonet_plugin.core.terrain.gridding.ladder import Ladder
from geonet_plugin.core.terrain.gridding.layout import GridSettings, Layout
from geonet_plugin.core.terrain.gridding.meetings import Meetings
from geonet_plugin.core.terrain.gridding.pyramid import around, grown, inside
from geonet_plugin.core.terrain.gridding.segments import Finder
from geonet_plugin.core.terrain.gridding.survey import POINT, Marks, Survey
from geonet_plugin.core.terrain.gridding.trials import left_out
from geonet_plugin.core.terrain.gridding.water import Site, Water
from geonet_plugin.core.text import tr

MOST_LINE_MARKS = 20_000


class Gridding:
    """Making it finds the `layout`, the `blunders`, the `conflicts` and the `water`. The `marks`
    are the spot heights and a sample of the lines. All places are on the layout's lattice."""

    def __init__(self, survey: Survey, settings: GridSettings, progress: Progress = silent) -> None:
        _require_heights(survey)
        self.layout = layout = Layout(survey, settings)
        self.aspect, self._box = settings.aspect, grown(layout.lattice.whole, 1)
        progress(0.1)
        self.survey = survey = _prepared(survey.moved(layout.in_cells), layout.spacing)
        progress(0.15)
        ladder = Ladder.of(survey.contours)
        self.blunders = Blunders.of(survey, ladder, layout.spacing, part(progress, 0.2, 0.5))
        doubted = self.blunders.marks.take(self.blunders.faults != CROSSING)
        self._sound = survey.without(doubted)
        self.conflicts = Conflicts.of(self._sound, layout.spacing, ladder.interval)
        site = Site(self._box, self.aspect, layout.spacing, layout.paints)
        self.water = Water.of(self.conflicts.cleared, site, part(progress, 0.5, 1))
        self._used = self._sound if settings.drop_blunders else survey

        length = survey.contours.steps().sum() + survey.breaklines.steps().sum()
        self.marks = marks = survey.marks(max(2 * layout.spacing, length / MOST_LINE_MARKS))
        self.doubted: Mask = marks.among(doubted)
        self.drowned: Mask = (marks.kinds == POINT) & (self.water.lakes.at(marks.places) >= 0)
        self.fitted = np.full(len(marks), np.nan)  # the DEM at each mark, once its tile is made

    def tiles(self, progress: Progress = silent) -> Iterator[tuple[Tile, Floats]]:
        """The grid's tiles that have any painted cell, and their heights, NaN in the others."""
        painted = self.layout.painted(self.water.lakes, part(progress, 0, 0.05))
        if not painted:
            message = tr(
                "No cell would get a height. Check that EXTENT and BOUNDARY lie on the survey, and "
                "that CELL_SIZE, which is in the units of the CRS, is smaller than they are."
            )
            raise InputError(message)
        areas = [grown(around(cells, tile), 1) for tile, cells in painted]  # to sample the marks
        ground = Ground(self.water.banks(self._used), self._box, self.aspect)
        finder, solved = Finder(self.marks.places), ground.heights(areas, part(progress, 0.05, 1))
        for (tile, cells), area, nodes in zip(painted, areas, solved):
            self.water.lay(nodes, area)
            rows, columns = core = grown(area, -1)
            corners = np.array([[columns.start, rows.start], [columns.stop, rows.stop]]) - 0.5
            own = finder.within(*corners)
            self.fitted[own] = sampled(nodes, area, self.marks.places[own])
            heights = np.zeros(cells.shape)
            heights[inside(core, tile)] = nodes[1:-1, 1:-1]
            yield inside(tile, self.layout.window), np.where(cells, heights, np.nan)

    def left_out(self, progress: Progress = silent) -> Floats:
        """(marks,): each height less that of a DEM made without it; NaN where it was not tried.
        Likely blunders take no part."""
        tried, errors = ~(self.doubted | self.drowned), np.full(len(self.marks), np.nan)
        if tried.any():
            survey, marks = self.water.banks(self._sound), self.marks.take(tried)
            errors[tried] = left_out(survey, marks, self.layout.spacing, self.aspect, progress)
        return errors


def _prepared(survey: Survey, spacing: float) -> Survey:
    """With each wall's two lines apart, and a point that is given twice counted once: its twin
    would vouch for it."""
    repeats = np.flatnonzero(earlier(labels_of(*survey.points.T)) >= 0)
    survey = survey.without(Marks(survey.points[repeats], np.full(len(repeats), POINT), repeats))
    known = np.concatenate([survey.points, survey.contours.points])
    parted = Meetings.of(survey.breaklines).with_walls_parted(known, spacing)
    return survey if parted is None else replace(survey, breaklines=parted)


def _require_heights(survey: Survey) -> None:
    places = np.concatenate([survey.points, survey.contours.points, survey.breaklines.points])
    places = places[~np.isnan(places[:, 2]), :2]
    if len(places) < 3 or not np.ptp(places, axis=0).any():
        raise InputError(
            tr(
                "A DEM needs heights in at least three places. Give spot heights (POINTS), "
                "contours (CONTOURS) or breaklines with Z (BREAKLINES)."
            )
        )
