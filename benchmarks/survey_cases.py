"""Surveys with known ground: windows of real DEMs, and a road on a generated site.

A node's x is its column and its y its row.
"""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

from benchmarks.accuracy import heights_of
from geonet_plugin.core.arrays import Floats, Mask

SIDE = 300
BOUNDS = (-0.5, -0.5, SIDE - 0.5, SIDE - 0.5)
# RMSE in metres: the best peer's from points, from contours and in voids; and GDAL's in voids.
PEERS = {
    "bigtujunga_30m": (19.96, 11.26, 29.48, 50.71),
    "jacksboro_3s": (37.31, 8.625, 66.54, 76.52),
    "carrizo_2m": (0.4646, 0.4053, 1.345, 1.843),
    "slovenia_1m": (0.1320, 0.1685, 0.0977, 0.1573),
}
TIN_ON_SITE = 0.041


def window(data: Path, name: str) -> Floats:
    start = 0 if name == "jacksboro_3s" else 100
    return heights_of(data / "dem" / f"{name}.tif")[start : start + SIDE, start : start + SIDE]


def spot_heights(heights: Floats) -> Floats:
    rows, columns = np.divmod(np.random.RandomState(0).choice(SIDE**2, 2000, replace=False), SIDE)
    return np.column_stack([columns, rows, heights[rows, columns]])


def contours(heights: Floats, count: int = 15) -> list[Floats]:
    """GDAL's, at so many levels, each (vertices, 3)."""
    raster = gdal.GetDriverByName("MEM").Create("", *heights.shape[::-1], 1, gdal.GDT_Float64)
    raster.SetGeoTransform((-0.5, 1, 0, -0.5, 0, 1))
    raster.GetRasterBand(1).WriteArray(heights)
    store = ogr.GetDriverByName("Memory").CreateDataSource("")
    layer, step = (
        store.CreateLayer("lines", geom_type=ogr.wkbLineString25D),
        np.ptp(heights) / count,
    )
    gdal.ContourGenerate(
        raster.GetRasterBand(1), step, heights.min() + step / 2, [], 0, 0, layer, -1, -1
    )
    return [np.array(feature.GetGeometryRef().GetPoints()) for feature in layer]


def voids() -> Mask:
    y, x = np.indices((SIDE, SIDE))
    return np.hypot(x % 100 - 50, y % 100 - 50) <= np.array([5, 10, 20])[y // 100]


def site_heights(x: Floats, y: Floats) -> Floats:
    ground = 100 + 0.02 * x + 2 * np.sin(x / 45) * np.cos(y / 35)
    raised = np.clip((14 - np.abs(y - 150 - 30 * np.sin(x / 60))) / 8, 0, 1)
    return ground + raised * (106 + 0.02 * x - ground)


def site() -> tuple[Floats, list[Floats], Floats]:
    """Its spot heights, the road's four edges, and the true nodes."""
    x, spots = np.linspace(0, SIDE - 1, 61), np.random.RandomState(0).rand(2, 600) * (SIDE - 1)
    edges = [(x, 150 + 30 * np.sin(x / 60) + side) for side in (-14, -6, 6, 14)]
    points, *lines = (np.column_stack([*plan, site_heights(*plan)]) for plan in (spots, *edges))
    return points, lines, site_heights(*np.indices((SIDE, SIDE))[::-1])


def rmse(found: Floats, true: Floats) -> float:
    """Ten cells or more from the edge; NaN if one of those has no height."""
    return float(np.sqrt(np.mean((found - true)[10:-10, 10:-10] ** 2)))
