"""Lakes and streams: their heights, from a first surface, and their cells in the DEM."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.grid import Tile, overlap
from geonet_plugin.core.groups import largest_of, means_of, quantiles_of
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.terrain.gridding.beds import downhill
from geonet_plugin.core.terrain.gridding.ground import Ground, blocks_of, box_of
from geonet_plugin.core.terrain.gridding.pyramid import inside, shape_of
from geonet_plugin.core.terrain.gridding.segments import Finder, cut_up, enclosed, segments_of
from geonet_plugin.core.terrain.gridding.survey import POINT, Marks, Survey

STEP = 0.5  # cells between the vertices of a stream
SHORE_SHARE = 0.25  # of a shore lies under the level that is taken from it: its error, mostly
STILL = 0.1  # spot heights in a lake that agree so well are of its surface


class Lakes:
    """The lakes of a survey in grid coordinates."""

    def __init__(self, survey: Survey) -> None:
        segments, shores = segments_of(survey.shores)
        order, sizes = np.argsort(survey.lakes[shores]), np.bincount(survey.lakes[shores])
        self._sides = np.split(segments[order], np.cumsum(sizes))[:-1]
        self._boxes = [box_of(sides[:, 0]) for sides in self._sides]
        spans = [
            [rows.start, rows.stop, columns.start, columns.stop] for rows, columns in self._boxes
        ]
        self._spans = np.reshape(spans, (-1, 4)).T

    def __len__(self) -> int:
        return len(self._boxes)

    def on(self, area: Tile) -> Indices:
        """(rows, columns): the lake at each node, or −1."""
        (rows, columns), (top, bottom, left, right) = area, self._spans
        near = (
            (top < rows.stop)
            & (bottom > rows.start)
            & (left < columns.stop)
            & (right > columns.start)
        )
        lakes = np.full(shape_of(area), -1)
        for lake in np.flatnonzero(near):
            if part := overlap(area, self._boxes[lake]):
                lakes[inside(part, area)][enclosed(self._sides[lake], part)] = lake
        return lakes

    def at(self, places: Floats) -> Indices:
        """(n,): the lake at the node nearest to each of (n, 2 or 3) places, or −1."""
        lakes = np.full(len(places), -1)
        for rows, area in blocks_of(places) if len(self) else ():
            x, y = np.rint(places[rows, :2]).astype(np.int64).T
            lakes[rows] = self.on(area)[y - area[0].start, x - area[1].start]
        return lakes


@dataclass(frozen=True)
class Water:
    lakes: Lakes
    levels: Floats  # (lakes,)
    estimated: Mask  # (lakes,): whether the level is taken from the ground along the shore
    shores: Lines  # at those levels
    streams: Lines  # with vertices a `STEP` apart, whose heights never rise downstream
    cuts: Floats  # (stream vertices,): how far each was lowered for that
    finder: Finder  # of those vertices

    @classmethod
    def of(cls, survey: Survey, box: Tile, aspect: float, progress: Progress) -> Water:
        """The survey is in grid coordinates; `box` and `aspect` are as for a `Ground`."""
        lakes, shores, streams = (
            Lakes(survey),
            cut_up(survey.shores, 2),
            cut_up(survey.streams, STEP),
        )
        places = np.concatenate([shores.points, streams.points])
        of_points, of_shores = lakes.at(survey.points), survey.lakes[shores.owners]
        levels = means_of(of_shores, shores.points[:, 2], len(lakes))
        levels = np.where(np.isnan(levels), _marked(survey.points, of_points, len(lakes)), levels)
        places[: len(of_shores), 2] = levels[of_shores]
        if (unknown := np.isnan(places[:, 2])).any():
            known = Lines(places[: len(of_shores)].copy(), shores.offsets)
            known = known.take(~np.isnan(levels[survey.lakes]))
            breaklines = Lines.joined([survey.breaklines, survey.streams, known])
            dry = replace(survey, points=survey.points[of_points < 0], breaklines=breaklines)
            places[unknown, 2] = Ground(dry, box, aspect).at(places[unknown], progress)
        on_shores, on_streams = np.split(places, [len(of_shores)])
        estimated = np.isnan(levels)
        levels = quantiles_of(of_shores, on_shores[:, 2], len(lakes), SHORE_SHARE)
        on_shores[:, 2] = levels[of_shores]

        floors = np.append(levels, -np.inf)[lakes.at(on_streams)]
        on_streams[:, 2] = ground = np.where(np.isfinite(floors), floors, on_streams[:, 2])
        streams = Lines(on_streams, streams.offsets)
        if len(streams):
            on_streams[:, 2] = downhill(streams, floors)
        shores, cuts = Lines(on_shores, shores.offsets), ground - on_streams[:, 2]
        return cls(lakes, levels, estimated, shores, streams, cuts, Finder(on_streams))

    def banks(self, survey: Survey) -> Survey:
        """With the water as breaklines, and without the heights of the points under it."""
        breaklines = Lines.joined([survey.breaklines, self.streams, self.shores])
        under = np.flatnonzero(self.lakes.at(survey.points) >= 0)
        drowned = Marks(survey.points[under], np.full(len(under), POINT), under)
        return Survey(survey.points, survey.contours, breaklines).without(drowned)

    def lay(self, heights: Floats, area: Tile) -> None:
        """Sets the water's nodes among an area's. A stream has all four corners of its cells, so
        that it falls however the DEM is sampled."""
        (rows, columns), shape = area, shape_of(area)
        low = np.array([columns.start, rows.start])
        beds = self.streams.points[self.finder.within(low - 2, low + shape[::-1] + 2)]
        if len(beds):
            corners = (
                np.floor(beds[:, None, :2]).astype(np.int64) + np.indices((2, 2)).reshape(2, 4).T
            )
            nodes = corners.reshape(-1, 2) - low
            nodes = nodes[np.all((nodes >= 0) & (nodes < shape[::-1]), axis=1)]
            heights[nodes[:, 1], nodes[:, 0]] = beds[
                nearest(beds[:, :2], nodes + low, 1)[1][:, 0], 2
            ]
        if len(self.lakes):
            lakes = self.lakes.on(area)
            heights[lakes >= 0] = self.levels[lakes[lakes >= 0]]


def _marked(points: Floats, lakes: Indices, count: int) -> Floats:
    """(count,): the level that the spot heights in each lake agree on, or NaN."""
    z, lakes = points[lakes >= 0, 2], lakes[lakes >= 0]
    spread = largest_of(lakes, z, count) + largest_of(lakes, -z, count)
    return np.where(spread <= STILL, means_of(lakes, z, count), np.nan)
