"""How far from its stations a field is mapped."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry

from geonet_plugin.cartography.sheet.framing import Framing
from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.movement.predicting.footprint import CELLS_ACROSS, footprint, gap_and_rim
from geonet_plugin.core.movement.predicting.grids import default_cell, grid_around
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.text import distance, rounded, tr
from geonet_plugin.formats.velocities.tags import FieldTags
from geonet_plugin.layers.areas import area_above, cells_in
from geonet_plugin.layers.crs import Crs, Projector, metres_per_unit
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.field_grid import on_map
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job

LEAST_CELLS = 3  # of the footprint's grid, across the distance from a station


def reach_parameter() -> p.Parameter:
    help = tr("Empty: the ground among the stations of the collocation, and a narrow rim.")
    return p.advanced(
        p.number("MAX_DISTANCE", tr("Map as far from a station as, km"), help, least=0)
    )[0]


@dataclass(frozen=True)
class Cover:
    outline: QgsGeometry
    gap: float  # in metres, as `gap_and_rim` gives them
    rim: float

    @classmethod
    def around(
        cls, points: Floats, crs: Crs, projector: Projector, gap: float, rim: float
    ) -> Cover:
        """Of (n, 2) map points."""
        scales = projector.scales(points[:: 1 + len(points) // 1000], crs)
        scales = np.nan_to_num(scales, nan=metres_per_unit(crs))
        usual = float(np.median(scales))
        least = LEAST_CELLS * usual * np.ptp(points, axis=0).max() / CELLS_ACROSS
        if gap == rim < least:
            message = tr("MAX_DISTANCE is too short to show on this map. Use at least {least} km.")
            raise InputError(message.format(least=rounded(1.1 * least / 1e3, 2)))
        outline = area_above(*footprint(points, gap / usual, rim / usual), 0.0)
        return cls(outline, gap, rim)

    @classmethod
    def of(cls, job: Job, stations: Stations, crs: Crs) -> Cover:
        reach = 1e3 * job.number("MAX_DISTANCE")
        distances = (reach, reach) if reach else gap_and_rim(stations)
        return cls.around(on_map(stations, crs, job.projector), crs, job.projector, *distances)

    @classmethod
    def of_layers(cls, job: Job, layers: list[Features], tags: FieldTags, crs: Crs) -> Cover | None:
        """None leaves a raster whole: other stations than its own say nothing of its reach."""
        reach, projector = 1e3 * job.number("MAX_DISTANCE"), job.projector
        positions = [
            layer.on_ground(projector) for layer in layers
        ]  # refuses a missing or wrong CRS
        own = tags.gap and layers and layers[0].has("loo_z")
        if own:  # without those that the collocation left out
            positions[0] = positions[0][np.isfinite(layers[0].numbers("loo_z"))]
        points = projector.from_ground(np.concatenate([np.empty((0, 3)), *positions]), crs)
        points = points[np.isfinite(points[:, 0])]
        if reach and not len(points):
            raise InputError(tr("MAX_DISTANCE needs the stations. Give them, or leave it empty."))
        distances = (reach, reach) if reach else (tags.gap, tags.rim)
        return (
            cls.around(points, crs, projector, *distances)
            if len(points) and (reach or own)
            else None
        )

    @property
    def note(self) -> str:
        text = (
            tr("Mapped to about {distance} from the stations.")
            if self.gap == self.rim
            else tr("Mapped among the stations and about {distance} beyond them.")
        )
        return text.format(distance=distance(self.rim, 2))

    def grid_on(self, framing: Framing) -> Grid:
        """On what the sheets show of it."""
        corners = np.reshape(framing.part_of(self.outline), (2, 2))
        cell = default_cell(np.ptp(corners, axis=0), framing.cells_across(self.outline))
        return grid_around(corners[0] - cell, corners[1] + cell, cell, in_degrees=False)

    def cells(self, grid: Grid) -> Mask:
        """(rows, columns): those to compute, so that the field is traced up to the outline."""
        return ndimage.binary_dilation(cells_in(self.outline, grid), iterations=3)
