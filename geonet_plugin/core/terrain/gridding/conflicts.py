"""Layers of one survey that cannot both be right, as with another datum or unit of height."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Indices
from geonet_plugin.core.groups import means_of
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.terrain.gridding.blanks import blank, far_from, heights_around
from geonet_plugin.core.terrain.gridding.survey import BREAKLINE, CONTOUR, POINT, Survey

MOST_TRIED = 2000  # marks of a kind
LEAST_TRIED = 5


@dataclass(frozen=True)
class Conflicts:
    cleared: Survey  # whose streams and lakes have no blank heights
    blank_streams: Indices
    blank_lakes: Indices
    odd_streams: Indices  # most of whose heights are far from the ground's
    odd_lakes: Indices
    offsets: dict[int, float]  # for a kind that is mostly far from the others: its usual excess

    @classmethod
    def of(cls, survey: Survey, spacing: float, interval: float) -> Conflicts:
        """The data are about `spacing` apart, and the contours have this `interval`."""
        marks, offsets = survey.marks(spacing), {}
        for kind in (POINT, BREAKLINE):
            own = marks.places[marks.kinds == kind]
            own = own[:: len(own) // MOST_TRIED + 1]
            others = (marks.kinds == CONTOUR) | ((marks.kinds == POINT) & (kind != POINT))
            around = heights_around(marks.places[others], own)
            if len(own) >= LEAST_TRIED and far_from(around, own[:, 2], interval).mean() > 0.7:
                offsets[kind] = float(np.median(own[:, 2] - around[:, 0, 2]))

        def cleared(lines: Lines, groups: Indices, whole: bool) -> tuple[Lines, Indices, Indices]:
            """And the groups of vertices that had blanks, and those that are odd."""
            points, blanks = lines.points.copy(), blank(marks.places, lines.points, interval)
            blanks = (means_of(groups, 1.0 * blanks) > 0.5)[groups] if whole else blanks
            points[blanks, 2] = np.nan
            given = np.flatnonzero(~np.isnan(points[:, 2]))
            far = far_from(heights_around(marks.places, points[given]), points[given, 2], interval)
            odd = np.flatnonzero(np.nan_to_num(means_of(groups[given], 1.0 * far)) > 0.7)
            return Lines(points, lines.offsets), np.unique(groups[blanks]), odd

        streams, blank_streams, odd_streams = cleared(survey.streams, survey.streams.owners, False)
        shores, blank_lakes, odd_lakes = cleared(
            survey.shores, survey.lakes[survey.shores.owners], True
        )
        survey = replace(survey, streams=streams, shores=shores)
        return cls(survey, blank_streams, blank_lakes, odd_streams, odd_lakes, offsets)
