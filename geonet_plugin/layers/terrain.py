"""A DEM with all that terrain tools need: its surface model, its units and its CRS."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import osr

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import Model
from geonet_plugin.core.terrain.interpolation.resampling import Later, map_heights
from geonet_plugin.core.terrain.metric import Metric
from geonet_plugin.core.terrain.summary import Summary
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import FULL_WKT
from geonet_plugin.layers.crs import Crs, Projector, axes_of
from geonet_plugin.layers.raster_input import RasterSource
from geonet_plugin.layers.regridding import heights_of


@dataclass(frozen=True)
class Terrain:
    raster: RasterSource
    model: Model
    metric: Metric
    summary: Summary

    @property
    def dem(self) -> Dem:
        return self.raster.dem

    @property
    def grid(self) -> Grid:
        return self.raster.dem.grid

    @property
    def crs(self) -> Crs:
        return self.raster.crs

    @property
    def has_relief(self) -> bool:
        return self.summary.low < self.summary.high


def metric_of(raster: RasterSource, height_unit: float) -> Metric:
    grid = raster.dem.grid
    if not raster.crs.isGeographic():
        axes = axes_of(raster.crs)
        return Metric(grid, axes.metres, height_unit, axes=axes)
    reference = osr.SpatialReference(raster.crs.toWkt(FULL_WKT))
    major = reference.GetSemiMajor()
    minor = reference.GetSemiMinor()
    unit = reference.GetAngularUnits()
    if np.abs(grid.bounds[1::2]).max() - grid.cell_sides.max() > np.pi / 2 / unit:
        message = tr(
            "{layer} reaches beyond a pole, so its CRS cannot be right. Assign the true CRS."
        )
        raise InputError(message.format(layer=raster.dem.name))
    return Metric(grid, unit, height_unit, (major, 1 - (minor / major) ** 2))


@dataclass(frozen=True)
class RasterBase:
    """Another raster's surface as the base of a volume, on any grid and in any CRS."""

    terrain: Terrain
    raster: RasterSource
    projector: Projector

    @property
    def detail(self) -> float:
        grid, own = self.terrain.grid, self.raster.dem.grid
        x, y = np.array([0, 1, 0]) + grid.columns // 2, np.array([0, 0, 1]) + grid.rows // 2
        points = self.projector.transform(
            np.column_stack(grid.to_map(x, y)), self.terrain.crs, self.raster.crs
        )
        steps = np.array(own.from_map(*points.T))
        return float(np.nan_to_num(np.hypot(*(steps[:, 1:] - steps[:, :1])).max(), nan=1))

    def heights(self, x: Floats, y: Floats) -> Later:
        grid, model, crs = self.terrain.grid, self.terrain.model, self.terrain.crs
        if crs == self.raster.crs and not grid.rotated and not crs.isGeographic():
            return map_heights(self.raster.dem, model, grid.to_map(x, 0)[0], grid.to_map(0, y)[1])
        heights = heights_of(self.raster, model, *grid.to_map(x, y[:, None]), crs, self.projector)
        return lambda: heights
