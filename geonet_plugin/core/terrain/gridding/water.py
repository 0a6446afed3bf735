"""Lakes and streams: their heights, from a first surface, and their cells in the DEM."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, offsets_of, ranges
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
from geonet_plugin.core.terrain.interpolation.profiles import stretches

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
class Site:
    """Where a survey's DEM is made."""

    box: Tile  # and `aspect`, as for a `Ground`
    aspect: float
    spacing: float  # of the data, in cells
    paints: Callable[[Lakes, Floats], Mask]  # whether (n, 3) places get a height


@dataclass(frozen=True)
class Water:
    lakes: Lakes
    levels: Floats  # (lakes,)
    estimated: Mask  # (lakes,): whether the level is taken from the ground along the shore
    shores: Lines  # at those levels
    streams: Lines  # their painted stretches, with vertices a `STEP` apart that never rise
    sources: Indices  # (stretches,): the survey's stream that each is of
    cuts: Floats  # (stream vertices,): how far each was lowered
    finder: Finder  # of those vertices

    @classmethod
    def of(cls, survey: Survey, site: Site, progress: Progress) -> Water:
        """The survey is in grid coordinates."""
        lakes, shores = Lakes(survey), cut_up(survey.shores, 2)
        streams, sources = _painted_stretches(survey.streams, partial(site.paints, lakes))
        of_points, of_shores = lakes.at(survey.points), survey.lakes[shores.owners]
        levels = means_of(of_shores, shores.points[:, 2], len(lakes))
        levels = np.where(np.isnan(levels), _marked(survey.points, of_points, len(lakes)), levels)
        estimated = np.isnan(levels)

        def level_shores() -> Lines:
            return Lines(np.column_stack([shores.points[:, :2], levels[of_shores]]), shores.offsets)

        dry = replace(survey, points=survey.points[of_points < 0])
        probes = _surveyed_shores(dry, shores, of_shores, site.spacing) & estimated[of_shores]
        unknown = np.isnan(streams.points[:, 2])
        if probes.any() or unknown.any():
            known = level_shores().take(~estimated[survey.lakes])
            dry = replace(dry, breaklines=Lines.joined([survey.breaklines, streams, known]))
            places = np.concatenate([shores.points[probes], streams.points[unknown]])
            found = Ground(dry, site.box, site.aspect).at(places, progress)
            on_shores, streams.points[unknown, 2] = np.split(found, [probes.sum()])
            guessed = quantiles_of(of_shores[probes], on_shores, len(lakes), SHORE_SHARE)
            levels = np.where(estimated, guessed, levels)

        floors = np.append(levels, -np.inf)[lakes.at(streams.points)]
        streams.points[:, 2] = ground = np.where(np.isfinite(floors), floors, streams.points[:, 2])
        if len(streams):
            streams.points[:, 2] = downhill(streams, floors)
        cuts, finder = ground - streams.points[:, 2], Finder(streams.points)
        return cls(lakes, levels, estimated, level_shores(), streams, sources, cuts, finder)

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


def _painted_stretches(streams: Lines, paints: Callable[[Floats], Mask]) -> tuple[Lines, Indices]:
    """And the stream of each. Beyond the data a bed is a guess, which must not cut the rest."""
    streams = cut_up(streams, STEP)
    firsts, counts = stretches(streams, paints(streams.points))
    return Lines(streams.points[ranges(firsts, counts)], offsets_of(counts)), streams.owners[firsts]


def _surveyed_shores(survey: Survey, shores: Lines, lakes: Indices, spacing: float) -> Mask:
    """(vertices,): those of each lake that are about as near to the data as any."""
    if not len(shores):
        return np.zeros(0, bool)
    distances = nearest(survey.marks(spacing).places[:, :2], shores.points[:, :2], 1)[0][:, 0]
    return distances <= spacing - largest_of(lakes, -distances, lakes.max() + 1)[lakes]


def _marked(points: Floats, lakes: Indices, count: int) -> Floats:
    """(count,): the level that the spot heights in each lake agree on, or NaN."""
    z, lakes = points[lakes >= 0, 2], lakes[lakes >= 0]
    spread = largest_of(lakes, z, count) + largest_of(lakes, -z, count)
    return np.where(spread <= STILL, means_of(lakes, z, count), np.nan)
