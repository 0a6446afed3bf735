"""The ground that each sheet shows, and at what scale."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry

from geonet_plugin.cartography.sheet.design import Design
from geonet_plugin.cartography.sheet.plan import Plan, plan_sheet
from geonet_plugin.core.arrays import Floats, round_step
from geonet_plugin.core.grid import Bounds
from geonet_plugin.layers.areas import bounds_of, common, rectangle, union
from geonet_plugin.layers.crs import Crs, metres_per_unit

ROUND_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)
CELLS_ACROSS = 500, 2000
LEAST_REGIONAL = 40e3  # metres across: on a smaller sheet the world map is a few wrong lines


@dataclass(frozen=True)
class Framing:
    crs: Crs
    scale: float  # the denominator, for lengths in the projection
    size: tuple[float, float]  # of the map on paper, in mm
    subjects: Sequence[QgsGeometry]  # what each sheet is centred on
    names: Sequence[str]  # of the sheets of a series; none for a single one
    plan: Plan | None  # None with a template

    @property
    def millimetre(self) -> float:
        """Of paper, in map units."""
        return self.scale / 1e3 / metres_per_unit(self.crs)

    @property
    def regional(self) -> bool:
        return max(self.size) * self.scale / 1e3 > LEAST_REGIONAL

    @cached_property
    def frames(self) -> list[Bounds]:
        return [showing(bounds_of(shape), self.size, self.millimetre) for shape in self.subjects]

    @cached_property
    def shown(self) -> QgsGeometry:
        return union(map(rectangle, self.frames))

    @property
    def centres(self) -> Floats:
        """(sheets, 2)."""
        return np.reshape(self.frames, (-1, 2, 2)).mean(axis=1)

    @property
    def corners(self) -> Floats:
        """(4 × sheets, 2)."""
        return np.array(self.frames)[:, [0, 1, 0, 3, 2, 3, 2, 1]].reshape(-1, 2)

    def part_of(self, area: QgsGeometry) -> Bounds:
        """The bounds of what the sheets show of it."""
        return bounds_of(common(self.shown, area))

    def cells_across(self, area: QgsGeometry) -> int:
        """Of a grid on that part, for cells of about a millimetre on paper."""
        west, south, east, north = self.part_of(area)
        return int(np.clip(max(east - west, north - south) / self.millimetre, *CELLS_ACROSS))


def frame(
    design: Design, crs: Crs, subjects: Sequence[QgsGeometry], names: Sequence[str], room: float
) -> Framing:
    """All sheets have one scale. `room` is the share of a subject's size to leave round it."""
    corners = np.reshape([bounds_of(shape) for shape in subjects], (-1, 2, 2))
    sides = (1 + room) * np.ptp(corners, axis=1).max(axis=0) * metres_per_unit(crs)

    def framed(size: tuple[float, float], plan: Plan | None = None) -> Framing:
        least = max(1e3 * float((sides / size).max()), 1)
        return Framing(
            crs, design.scale or round_step(least, ROUND_SCALES), size, subjects, names, plan
        )

    if design.template:
        return framed(design.template.map_size)
    wide = bool(sides[0] > sides[1])
    # As the data lie, unless the other way allows a larger scale.
    ways = (wide, not wide) if design.landscape is None else (design.landscape,)
    plans = (plan_sheet(design, landscape, bool(names)) for landscape in ways)
    return min((framed(plan.map_size, plan) for plan in plans), key=lambda framing: framing.scale)


def showing(bounds: Bounds, size: tuple[float, float], millimetre: float = 0) -> Bounds:
    """The bounds of a map of this `size` around the given ones. By default they just hold them."""
    corners = np.reshape(bounds, (2, 2))
    half = np.multiply(size, (millimetre or (np.ptp(corners, axis=0) / size).max()) / 2)
    (west, south), (east, north) = corners.mean(axis=0) - half, corners.mean(axis=0) + half
    return float(west), float(south), float(east), float(north)
