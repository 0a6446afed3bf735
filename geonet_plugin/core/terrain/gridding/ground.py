"""The surface through a survey: its data, handed to the windows of a pyramid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.grid import Tile, overlap
from geonet_plugin.core.groups import labels_of
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.terrain.gridding.ladder import Ladder, loose_ends
from geonet_plugin.core.terrain.gridding.pyramid import (
    HALO,
    Pyramid,
    Solver,
    grown,
    inside,
    shape_of,
)
from geonet_plugin.core.terrain.gridding.segments import Finder, cut_up, segments_of
from geonet_plugin.core.terrain.gridding.survey import Survey
from geonet_plugin.core.terrain.gridding.window import Data, settle, tilted

LONGEST = 16  # cells in a segment, which is found by its start
BLOCK = 256  # cells on a side, whose places are sampled together


class Ground:
    """The surface through a survey's points, contours and breaklines, all in grid coordinates."""

    def __init__(self, survey: Survey, box: Tile, aspect: float = 1.0) -> None:
        """`box` holds the data and all nodes that will be asked for. `aspect` is a cell's width
        over its height on the ground."""
        self._aspect, self._pyramid = aspect, Pyramid(box, self._prepare)
        levelled = survey.contours.take(~np.isnan(survey.contours.firsts[:, 2]))
        contours, owners = segments_of(cut_up(levelled, LONGEST))
        self._rises = Ladder.of(levelled).rises_to_the_left()[owners]
        breaklines = cut_up(survey.breaklines, LONGEST)
        # These vertices stand for a line that is too short to cross a level's lattice.
        points = np.concatenate([survey.points, breaklines.points, levelled.firsts])
        self._parts = {
            "points": points[~np.isnan(points[:, 2])],
            "breaklines": segments_of(breaklines)[0],
            "contours": contours,
            "ends": loose_ends(levelled, 0.5),
        }
        self._finders = {
            name: Finder(part if part.ndim == 2 else part[:, 0])
            for name, part in self._parts.items()
        }

    def heights(self, areas: Sequence[Tile], progress: Progress) -> Iterator[Floats]:
        """(rows, columns) for each area in turn."""
        return self._pyramid.heights(areas, progress)

    def at(self, places: Floats, progress: Progress) -> Floats:
        """(n,): the heights at (n, 2 or 3) places, bilinear between the nodes; beyond the
        box, those of its edge."""
        rows, columns = self._pyramid.box
        places = np.clip(places[:, :2], [columns.start, rows.start], [columns.stop, rows.stop])
        heights, blocks = np.empty(len(places)), blocks_of(places)
        for (own, area), nodes in zip(blocks, self.heights([area for _, area in blocks], progress)):
            heights[own] = sampled(nodes, area, places[own])
        return heights

    def _prepare(self, level: int, window: Tile) -> Solver:
        def solve(guess: Floats | None) -> Floats:
            data = self._data(level, window)
            lines = (part.reshape(-1, 3) for part in (data.contours, data.breaklines))
            places = np.concatenate([data.points, *lines])
            if guess is None:
                plane = tilted(places[~np.isnan(places[:, 2])], shape_of(window))
                return settle(data, plane, self._aspect, inherited=False)
            # Far from all data, the coarser level has the last word.
            whole = inside(window, window)
            if len(places) and (part := overlap(grown(box_of(places), HALO), whole)):
                if part != whole:
                    data = self._data(level, inside(part, inside(whole, window)))
                guess[part] = settle(data, guess[part], self._aspect, inherited=True)
            return guess

        return solve

    def _data(self, level: int, window: Tile) -> Data:
        (rows, columns), scale = window, np.array([2**level, 2**level, 1])
        low, high = np.array([[columns.start, rows.start, 0], [columns.stop, rows.stop, 0]]) * scale
        found = {}
        for name, part in self._parts.items():
            reach = LONGEST * (part.ndim == 3)
            chosen = self._finders[name].within(low - reach, high + reach)
            found[name] = (part[chosen] - low) / scale
            if name == "contours":
                found["rises"] = self._rises[chosen]
        return Data(**found)


def box_of(places: Floats) -> Tile:
    """The nodes around (n, 2 or 3) places in grid coordinates."""
    (left, top), (right, bottom) = (
        np.floor(end(places[:, :2], axis=0)).astype(np.int64).tolist() for end in (np.min, np.max)
    )
    return slice(top, bottom + 2), slice(left, right + 2)


def blocks_of(places: Floats) -> list[tuple[Indices, Tile]]:
    """The rows of (n, 2 or 3) places that lie together, and the nodes around each such group."""
    blocks = labels_of(places[:, 1] // BLOCK, places[:, 0] // BLOCK)
    groups = np.split(np.argsort(blocks), np.cumsum(np.bincount(blocks)))[:-1]
    return [(rows, box_of(places[rows])) for rows in groups]


def sampled(nodes: Floats, area: Tile, places: Floats) -> Floats:
    """(n,): bilinear among the (rows, columns) nodes of an area, at (n, 2 or 3) places in it."""
    positions = [places[:, 1] - area[0].start, places[:, 0] - area[1].start]
    return ndimage.map_coordinates(nodes, positions, order=1, mode="nearest")
