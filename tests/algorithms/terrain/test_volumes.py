import numpy as np
import pytest
from qgis.core import QgsProcessingException

from tests.algorithms.running import (
    TEMPORARY,
    Log,
    column,
    read_raster,
    run,
    shapes,
    vector,
    write_raster,
)

LOCAL = (-75, 10, 0, 75, 0, -10)


def raster_of(function, path, transform=LOCAL, shape=(15, 15), crs=None):
    _, x, y = read_raster(write_raster(path, np.zeros(shape), transform, crs))
    return write_raster(path, function(x, y), transform, crs)


def dome(x, y):
    return 30 - (x - 3) ** 2 / 100 - (y + 2) ** 2 / 100


def volumes(log=None, **parameters):
    return run("volumes", log, OUTPUT=TEMPORARY, **parameters)


def zones(*outlines, crs=""):
    return vector(
        "Polygon", [outline and f"POLYGON({outline})" for outline in outlines], crs, id=list("abcd")
    )


@pytest.mark.parametrize("model", [0, 1, 3])
@pytest.mark.parametrize("height", [2, 25])
def test_paraboloids_cap(tmp_path, model, height):
    made = volumes(
        INPUT=raster_of(dome, tmp_path / "d.tif"),
        MODEL=model,
        LEVEL=30 - height,
        ZERO_LINE=TEMPORARY,
        DIFFERENCE=TEMPORARY,
    )
    assert made["CUT"] == pytest.approx(np.pi * 100 * height**2 / 2, rel=1e-4)
    assert made["MEAN_HEIGHT"] == pytest.approx(30 - (2 * 150**2 / 12 + 13) / 100)
    assert made["NET"] == pytest.approx((made["MEAN_HEIGHT"] - 30 + height) * 150**2)
    assert column(made["OUTPUT"], "cut_area") == pytest.approx([np.pi * 100 * height], rel=2e-3)
    [circle] = shapes(made["ZERO_LINE"])
    assert circle.length() == pytest.approx(2 * np.pi * 10 * height**0.5, rel=1e-3)
    values, x, y = read_raster(made["DIFFERENCE"])
    assert values == pytest.approx(dome(x, y) - 30 + height)


def test_zones_with_holes_gaps_and_no_data(tmp_path):
    dem = raster_of(lambda x, y: np.where(y > 60, np.nan, 10 + 0.1 * x), tmp_path / "d.tif")
    holed = "(-33 -41, -33 7, 21 7, 21 -41, -33 -41), (-3 -9, 9 -9, 9 0, -3 -9)"
    outlines = zones(
        holed, "(40 50, 95 50, 95 70, 40 70, 40 50)", "(200 0, 210 0, 210 9, 200 0)", None
    )
    log = Log()
    made = volumes(log, INPUT=dem, ZONES=outlines, LEVEL=8, ZERO_LINE=TEMPORARY)
    table = made["OUTPUT"]
    assert column(table, "id") == list("abcd")
    assert column(table, "area") == pytest.approx([54 * 48 - 54, 35 * 15, 0, 0])
    assert column(table, "no_data") == pytest.approx([0, 55 * 20 - 35 * 15, 45, 0])
    assert column(table, "cut") == pytest.approx(
        [48 * 41 * 4.1 / 2 - 54 * 2.5, 525 * 7.75, None, None], rel=1e-4
    )
    assert column(table, "fill") == pytest.approx([48 * 13 * 1.3 / 2, 0, None, None], rel=1e-4)
    assert [shape.length() for shape in shapes(made["ZERO_LINE"])] == pytest.approx([48])
    assert "b, c" in log.warnings


@pytest.mark.parametrize(
    ("transform", "shape"),
    [
        (LOCAL, (15, 15)),
        ((-83, 3, 0, 90, 0, -4), (45, 60)),
        ((-140, 16, 12, 20, 12, -16), (10, 10)),
    ],
    ids=["same", "finer", "turned"],
)
def test_reserves_between_roof_and_floor_on_any_grid(tmp_path, transform, shape):
    floor = raster_of(
        lambda x, y: dome(x, y) - 2 - x * x / 1000, tmp_path / "f.tif", transform, shape
    )
    block = zones("(-30 -20, 30 -20, 30 20, -30 20, -30 -20)")
    made = volumes(INPUT=raster_of(dome, tmp_path / "r.tif"), BASE=floor, ZONES=block, DENSITY=1.4)
    assert (made["TONNES"], made["FILL"]) == pytest.approx((2400 * 2.3 * 1.4, 0), rel=1e-5)


def test_base_and_zones_in_other_crss(tmp_path):
    dem = write_raster(tmp_path / "d.tif", np.full((40, 40), 9.0), (499_000, 50, 0, 1000, 0, -50))
    base = write_raster(
        tmp_path / "b.tif", np.full((9, 9), 4.0), (14.9, 0.03, 0, 0.1, 0, -0.03), "EPSG:4326"
    )
    square = zones("(15 0, 15.001 0, 15.001 0.001, 15 0.001, 15 0)", crs="EPSG:4326")
    area = 111.3195 * 110.5743 * 0.9996**2
    assert volumes(INPUT=dem, BASE=base, ZONES=square)["CUT"] == pytest.approx(5 * area, rel=1e-5)


def test_design_planes(tmp_path):
    dem = raster_of(lambda x, y: 50 + 0.02 * x - 0.03 * y + x * x / 1000, tmp_path / "d.tif")
    given = volumes(INPUT=dem, LEVEL=50.2, ORIGIN="10,0", SLOPE_E=2, SLOPE_N=-3)
    assert (given["CUT"], given["FILL"]) == pytest.approx((150**2 * 1.875, 0))

    pads = zones("(0 0, 60 0, 60 30, 0 30, 0 0)", "(-70 -70, -10 -60, -50 -5, -70 -70)")
    fitted, level = (volumes(INPUT=dem, ZONES=pads, DESIGN=design)["OUTPUT"] for design in (2, 1))
    for table in (fitted, level):
        assert column(table, "cut") == pytest.approx(column(table, "fill"), rel=1e-9)
        assert column(table, "level") == pytest.approx(column(table, "mean_h"))
    names = ("level", "slope_e", "slope_n", "origin_e", "origin_n")
    assert [column(fitted, name)[0] for name in names] == pytest.approx([51.35, 8, -3, 30, 15])
    assert column(level, "slope_e") == [0, 0]


def test_overlapping_zones_get_a_warning(tmp_path):
    log, twice = Log(), zones(*["(0 0, 9 0, 9 9, 0 0)"] * 2)
    volumes(log, INPUT=raster_of(dome, tmp_path / "d.tif"), ZONES=twice)
    assert "overlap" in log.warnings


def test_contradictions_and_broken_zones_are_refused(tmp_path):
    dem = raster_of(dome, tmp_path / "d.tif")
    for parameters, message in (
        ({"BASE": dem, "LEVEL": 3}, "excludes"),
        ({"SLOPE_E": 2}, "ORIGIN"),
        ({"DESIGN": 1, "LEVEL": 3}, "finds its own"),
        ({"ZONES": zones("(0 0, 9 9, 9 0, 0 9, 0 0)")}, "sample, a: .*Fix geometries"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            volumes(INPUT=dem, **parameters)
