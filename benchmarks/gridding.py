"""DEMs from surveys and the filling of voids: errors on real DEMs, and times beside GMT's."""

from __future__ import annotations

import shutil
from collections.abc import Iterable
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from scipy import ndimage

from benchmarks import survey_cases as cases
from benchmarks.accuracy import heights_of
from benchmarks.measuring import DATA, compare, geonet, in_turns, measure
from benchmarks.terrain import mirrored
from geonet_plugin import api
from geonet_plugin.core.arrays import Floats


def errors() -> None:
    def dem(**survey: object) -> Floats:
        return api.dem_from_survey(**survey, cell=1, bounds=cases.BOUNDS).dem.values[::-1]

    for name, peers in cases.PEERS.items():
        true, holes = cases.window(DATA, name), cases.voids()
        mended = api.fill_voids(np.where(holes, np.nan, true)).values
        found = [
            cases.rmse(dem(points=cases.spot_heights(true)), true),
            cases.rmse(dem(contours=cases.contours(true)), true),
            *[np.sqrt(np.mean((mended - true)[holes] ** 2))] * 2,
        ]
        print(name, "points, contours, voids, voids over GDAL:", np.divide(found, peers).round(3))
    points, lines, true = cases.site()
    print(f"site: {cases.rmse(dem(points=points, breaklines=lines), true):.4f} m", flush=True)


def write_shapes(path: Path, shapes: Iterable[Floats], kind: int) -> Path:
    """Points or lines with Z, each (vertices, 3)."""
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(32633)
    store = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = store.CreateLayer("survey", reference, kind, ["SPATIAL_INDEX=NO"])
    layer.StartTransaction()
    for vertices in shapes:
        shape, feature = ogr.Geometry(kind), ogr.Feature(layer.GetLayerDefn())
        for vertex in vertices.tolist():
            shape.AddPoint(*vertex)
        feature.SetGeometry(shape)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def surveys(folder: Path, side: int) -> dict[str, tuple[Path, Floats]]:
    """Points, and contours, with a vertex to nine cells: the layer, and its vertices."""
    count, heights = side**2 // 9, heights_of(mirrored(folder, side))
    plan = np.random.RandomState(0).rand(2, count) * (side - 1)
    points = np.column_stack([*plan, ndimage.map_coordinates(heights, plan[::-1], order=1)])
    gentle = ndimage.zoom(heights[: side // 4, : side // 4], 4)
    lines = cases.contours(gentle, 46)
    spots = write_shapes(folder / f"points{side}.gpkg", points[:, None], ogr.wkbPoint25D)
    traced = write_shapes(folder / f"contours{side}.gpkg", lines, ogr.wkbLineString25D)
    return {"POINTS": (spots, points), "CONTOURS": (traced, np.concatenate(lines))}


def corridor(folder: Path, bearing: float) -> Path:
    """6 km by 60 m, with a point to 20 m²."""
    along, across = np.random.RandomState(0).rand(2, 18_000) * [[6000], [60]]
    plan = (along + 1j * across) * np.exp(1j * np.radians(bearing))
    points = np.column_stack([plan.real, plan.imag, 200 + 9 * np.sin(along / 170) + across / 20])
    return write_shapes(folder / f"corridor{bearing}.gpkg", points[:, None], ogr.wkbPoint25D)


def main(folder: Path) -> None:
    if not DATA.is_dir():
        print("The gridding benchmarks need", DATA)
        return
    errors()
    dem, raw = folder / "dem.tif", folder / "vertices.bin"
    ours = partial(geonet, "demfromsurvey", CELL_SIZE=1, OUTPUT=dem)
    for name, (layer, vertices) in surveys(folder, 3000).items():
        task, run = f"3,000² from {len(vertices):,} of {name}", partial(ours, **{name: layer})
        if shutil.which("gmt"):
            vertices.tofile(raw)
            options = (
                "-bi3d",
                "-R0/3000/0/3000",
                "-I1",
                f"-G{folder / 'peer.nc'}",
                "--GMT_HISTORY=false",
            )
            compare(
                task,
                "gmt surface",
                *in_turns(run, partial(measure, "gmt", "surface", raw, *options)),
            )
        else:
            print(f"{task}: {run()}; install gmt to compare")
    for name, (layer, vertices) in surveys(folder, 6000).items():
        print(f"6,000² from {len(vertices):,} of {name}: {ours(**{name: layer})}", flush=True)
    for bearing in (0, 45):
        print(f"corridor at {bearing}°: {ours(POINTS=corridor(folder, bearing), CELL_SIZE=0.5)}")

    for side in (3000, 12_000):
        holed = gdal.Open(str(path := mirrored(folder, side)), gdal.GA_Update)
        band, y = holed.GetRasterBand(1), np.arange(side) % 300 - 150
        band.SetNoDataValue(-9999)
        band.WriteArray(np.where(np.hypot(y, y[:, None]) < 25, -9999, band.ReadAsArray()))
        del band, holed
        peer = partial(measure, "gdal_fillnodata.py", "-q", path, folder / "peer.tif")
        costs = geonet("fillvoids", INPUT=path, OUTPUT=dem), peer()
        compare(f"voids of 50 cells across in {side:,}²", "gdal_fillnodata", *costs)
