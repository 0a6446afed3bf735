import numpy as np
import pytest
from osgeo import gdal

from geonet_plugin import api
from tests.algorithms.running import TEMPORARY, Log, read_raster, run, write_raster
from tests.core.terrain.gridding.surveys import X, Y, hills

SMALL, LARGE, EDGE = np.hypot(X - 20, Y - 20) < 3, np.hypot(X - 50, Y - 50) < 8, X + Y < 9
GRID = (5e5, 10, 0, 52e5, 0, -10)


def fill(
    tmp_path,
    stored,
    transform=GRID,
    crs="EPSG:32633",
    kind=gdal.GDT_Float32,
    band=None,
    **parameters,
):
    holed = np.where(SMALL | LARGE | EDGE, -9999, stored)
    dem = write_raster(
        tmp_path / "dem.tif", holed, transform, crs, kind, NoDataValue=-9999, **band or {}
    )
    results = run(
        "fillvoids", log := Log(), INPUT=dem, OUTPUT=TEMPORARY, FILLED=TEMPORARY, **parameters
    )
    return results, read_raster(results["OUTPUT"])[0], read_raster(results["FILLED"])[0] == 1, log


@pytest.mark.parametrize(
    ("kind", "scale"),
    [(gdal.GDT_Int16, 1), (gdal.GDT_Int32, 1e-5), (gdal.GDT_Float32, 1), (gdal.GDT_Float64, 1)],
)
def test_valid_cells_keep_every_digit_and_the_edge_stays(kind, scale, tmp_path):
    stored = hills(X, Y) / scale
    results, heights, new, log = fill(
        tmp_path, stored, kind=kind, band={"Scale": scale, "UnitType": "ft"}
    )
    before, valid = read_raster(tmp_path / "dem.tif")[0] * scale, ~(SMALL | LARGE | EDGE)
    assert (heights[valid] == before[valid]).all()
    assert (new == SMALL | LARGE).all()
    assert (np.isnan(heights) == EDGE).all()
    assert np.abs(heights - hills(X, Y))[new].max() < 1.5
    assert results["CELLS"] == new.sum()
    assert "FILL_EDGES" in log.notes
    dataset = gdal.Open(results["OUTPUT"])
    assert (dataset.GetGeoTransform(), dataset.GetRasterBand(1).GetUnitType()) == (GRID, "ft")
    np.testing.assert_allclose(
        api.fill_voids(np.where(valid, before, np.nan), GRID).values, heights, atol=1e-4
    )


@pytest.mark.parametrize(
    ("transform", "crs"), [(GRID, "EPSG:32633"), ((15, 1.8e-4, 0, 60, 0, -9e-5), "EPSG:4326")]
)
def test_the_largest_area_is_in_square_metres(transform, crs, tmp_path):
    *_, new, log = fill(tmp_path, hills(X, Y), transform, crs, MAX_AREA=5000, FILL_EDGES=True)
    assert (new == SMALL | EDGE).all()
    assert "MAX_AREA: 1" in log.notes


def test_it_says_when_nothing_is_filled(tmp_path):
    assert "MAX_AREA: 2" in fill(tmp_path, hills(X, Y), MAX_AREA=1)[3].warnings
    whole = write_raster(tmp_path / "whole.tif", np.where(SMALL, -9999, X), GRID)
    run("fillvoids", log := Log(), INPUT=whole, OUTPUT=TEMPORARY)
    assert "has no voids" in log.warnings
