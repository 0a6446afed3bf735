"""Contours and resampling beside GDAL's programs, on a mirrored real DEM."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

from benchmarks.measuring import DATA, Cost, compare, geonet, in_turns, measure

INTERVAL = 20


def mirrored(folder: Path, side: int, name: str = "bigtujunga_30m") -> Path:
    source = gdal.Open(str(DATA / "dem" / f"{name}.tif"))
    heights = source.ReadAsArray()[:side, :side]
    heights = np.pad(heights, [(0, side - count) for count in heights.shape], mode="reflect")
    path = folder / f"{name}_{side}.tif"
    made = gdal.GetDriverByName("GTiff").Create(str(path), side, side, 1, gdal.GDT_Float32)
    made.SetGeoTransform(source.GetGeoTransform())
    made.SetProjection(source.GetProjection())
    made.GetRasterBand(1).WriteArray(heights)
    return path


def gdal_contour(dem: Path) -> Cost:
    script = 'rm -f "$2"; gdal_contour -q -a level -i "$0" "$1" "$2"'
    return measure("sh", "-c", script, INTERVAL, dem, dem.with_name("peer.gpkg"))


def vertices(path: Path) -> int:
    dataset = ogr.Open(str(path))
    return sum(feature.GetGeometryRef().GetPointCount() for feature in dataset.GetLayer())


def main(folder: Path) -> None:
    if not DATA.is_dir():
        print("The terrain benchmarks need", DATA)
        return
    dem, lines, fine = mirrored(folder, 3600), folder / "lines.gpkg", folder / "fine.tif"
    warp = partial(measure, "gdalwarp", "-q", "-overwrite", "-r", "cubic", "-tr", 15, 15, dem, fine)
    contours = partial(geonet, "contours", INPUT=dem, INTERVAL=INTERVAL, OUTPUT=lines)
    for subdivisions, name, peer in (
        (1, "gdal_contour", partial(gdal_contour, dem)),
        (2, "gdalwarp and gdal_contour", lambda: warp() + gdal_contour(fine)),
    ):
        costs = in_turns(partial(contours, SUBDIVISIONS=subdivisions), peer)
        compare(
            f"contours, {subdivisions} subdivisions, {vertices(lines):,} vertices", name, *costs
        )

    doubling = partial(geonet, "resampledem", OUTPUT=fine)
    start_up, whole, warped = in_turns(
        partial(doubling, INPUT=mirrored(folder, 8)), partial(doubling, INPUT=dem), warp
    )
    print("start-up:", start_up)
    compare("doubling, start-up aside", "gdalwarp", whole.less(start_up), warped)

    large = mirrored(folder, 12_000)
    for algorithm, parameters in {
        "contours": {"INTERVAL": INTERVAL, "SUBDIVISIONS": 1, "OUTPUT": lines},
        "resampledem": {"OUTPUT": fine},
        "slopeaspect": {"SLOPE": fine, "ASPECT": folder / "aspect.tif"},
        "volumes": {"LEVEL": 1200, "OUTPUT": lines},
    }.items():
        small, big = in_turns(
            *(partial(geonet, algorithm, INPUT=raster, **parameters) for raster in (dem, large))
        )
        growth = big.less(start_up).seconds / small.less(start_up).seconds
        print(
            f"{algorithm}: 3,600²: {small}; 12,000²: {big}; growth {growth:.1f} for 11.1",
            flush=True,
        )
