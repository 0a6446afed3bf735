"""Which cells of a DEM get a height."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask, Tree, round_step
from geonet_plugin.core.grid import Tile
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.scipy_modules import spatial
from geonet_plugin.core.terrain.gridding.ladder import loose_ends
from geonet_plugin.core.terrain.gridding.pyramid import shape_of
from geonet_plugin.core.terrain.gridding.segments import cut_up
from geonet_plugin.core.terrain.gridding.survey import Survey
from geonet_plugin.core.terrain.surveyed import Surveyed

LEAST_PLACES = 40_000  # on lines, for their outline
SPAN = 6.0  # the widest gap beside a contour, over the distance to the nearest loose end
TO_SHORE = 0.15  # of the survey's size: a farther shore is not of it
PROBES = 4000
CELLS = (300**2, 3000**2)  # the least and the most that a default cell size paints
BLOCK = 8  # cells on a side that are decided together


@dataclass(frozen=True)
class Coverage:
    """How a survey's heights, and its lakes, lie in a plane with one unit on both axes."""

    surveyed: Surveyed
    tree: Tree  # of close-set places on all of them
    area: float
    spacing: float  # that of evenly spread points which leave such gaps

    @classmethod
    def of(cls, survey: Survey) -> Coverage:
        parts = survey.contours, survey.breaklines
        step = sum(lines.steps().sum() for lines in parts) / max(len(survey.vertices), LEAST_PLACES)
        contours, breaklines = (cut_up(lines, 2 * step or 1.0).points for lines in parts)
        known = breaklines[~np.isnan(breaklines[:, 2])]
        places = np.concatenate([survey.points, contours, known])[:, :2]
        if len(survey.shores):
            size = float(np.ptp(places, axis=0).max())
            shores = cut_up(survey.shores, size / 500).points[:, :2]
            near = np.isfinite(nearest(places, shores, 1, TO_SHORE * size)[0][:, 0])
            places = np.concatenate([places, shores[near]])
        tree = spatial.cKDTree(places, balanced_tree=False)
        ends = loose_ends(survey.contours, step)[:, :2]

        def vouched(some: Floats) -> Floats:
            """The ground between contours is known to lie between them, however wide it is. The
            survey stops where they do."""
            rows = tree.query(some)[1] - len(survey.points)
            from_ends = nearest(ends, some, 1)[0][:, 0] if len(ends) else np.inf
            return np.where((rows >= 0) & (rows < len(contours)), SPAN * from_ends, 0)

        surveyed = Surveyed.of(places, vouched if len(contours) else None)

        triangles = surveyed.mesh.points[surveyed.mesh.simplices[surveyed.kept]] + surveyed.origin
        (ax, ay), (bx, by) = (triangles[:, 1:] - triangles[:, :1]).transpose(1, 2, 0)
        areas, draws = np.abs(ax * by - ay * bx) / 2, np.random.RandomState(0)
        if not areas.sum():
            return cls(surveyed, tree, 0.0, surveyed.margin)
        chosen = triangles[draws.choice(len(areas), PROBES, p=areas / areas.sum())]
        probes = (chosen * draws.dirichlet(np.ones(3), PROBES)[..., None]).sum(axis=1)
        return cls(surveyed, tree, float(areas.sum()), 2 * float(np.median(tree.query(probes)[0])))

    @property
    def cell(self) -> float:
        """A round size that suits the data."""
        area = self.area or self.spacing * float(np.max(self.tree.maxes - self.tree.mins))
        coarsest, finest = (np.sqrt(area / count) for count in CELLS)
        return round_step(max(min(self.spacing / 4, coarsest / 2), finest))

    @property
    def margin(self) -> float:
        """How far beyond its outline the data are carried."""
        return max(self.surveyed.margin, self.spacing / 2)

    def fills_its_box(self) -> bool:
        across = np.meshgrid(*np.linspace(self.tree.mins, self.tree.maxes, 60).T)
        return self.surveyed.fills(np.column_stack([axis.ravel() for axis in across]))

    def from_outline(self, places: Floats) -> Floats:
        """(n,): how far (n, 2) places lie outside the data; negative inside."""
        distances = self.surveyed.rim.query(places - self.surveyed.origin)[0]
        return np.where(self.surveyed.near(places, 0), -distances, distances)

    def from_data(self, places: Floats) -> Floats:
        return np.asarray(self.tree.query(places)[0])


@dataclass(frozen=True)
class Within:
    """The nodes within `reach` of something. All lengths are in rows."""

    distance: Callable[[Floats], Floats]  # (n,), of (n, 2) grid coordinates
    reach: float
    aspect: float  # a column's width in rows

    def may_touch(self, areas: list[Tile]) -> Mask:
        spans = [(rows.start, rows.stop, columns.start, columns.stop) for rows, columns in areas]
        top, bottom, left, right = np.array(spans).T
        slack = np.hypot(bottom - top, self.aspect * (right - left)) / 2
        return (
            self.distance(np.column_stack([left + right, top + bottom]) / 2) <= self.reach + slack
        )

    def nodes(self, area: Tile) -> Mask:
        """(rows, columns). Only those near the limit are looked at one by one."""
        (rows, columns), (height, width) = area, shape_of(area)
        y, x = np.mgrid[rows.start : rows.stop : BLOCK, columns.start : columns.stop : BLOCK]
        beyond = self.distance(np.column_stack([x.ravel(), y.ravel()]) + BLOCK / 2) - self.reach
        beyond = beyond.reshape(x.shape).repeat(BLOCK, 0).repeat(BLOCK, 1)[:height, :width]
        y, x = np.nonzero(np.abs(beyond) <= BLOCK * np.hypot(1, self.aspect))
        if len(x):
            places = np.column_stack([x + columns.start, y + rows.start]).astype(float)
            beyond[y, x] = self.distance(places) - self.reach
        return beyond <= 0
