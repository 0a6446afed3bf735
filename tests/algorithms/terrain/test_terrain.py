"""Resampling, slopes, samples and contours, on rasters as they really come."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
)
from scipy import ndimage, stats

from tests.algorithms.running import (
    TEMPORARY,
    Log,
    column,
    points,
    read_raster,
    run,
    shapes,
    vector,
    write_raster,
)
from tests.core.terrain.grids import hills

WEST, NORTH = 500_000, 5_200_000
UTM = (WEST, 10, 0, NORTH, 0, -10)
FOOT = 1200 / 3937
every_model = pytest.mark.parametrize("model", range(4))


def plane(east, north):
    """Metres from the middle of a square of 240 m."""
    return 100 + 0.3 * east - 0.4 * north


def stored(way, folder):
    """The parameters for one plane over one square, stored in the given way."""
    shape, transform, crs, scales, options = (24, 24), UTM, "EPSG:32633", (1, 1), {}
    if way == "south-up":
        transform = (WEST, 10, 0, NORTH, 0, 10)
    elif way == "rotated":
        transform = (WEST, 8, 6, NORTH, 6, -8)
    elif way == "non-square":
        shape, transform = (40, 12), (WEST, 20, 0, NORTH, 0, -6)
    elif way == "degrees":  # metres in a degree at 60 degrees north, from geodetic tables
        crs, scales = "EPSG:4326", (55_800.0, 111_412.3)
        transform = (15, 10 / scales[0], 0, 60 + 120 / scales[1], 0, -10 / scales[1])
    elif "feet" in way:
        crs, scales, transform = (
            "EPSG:2229",
            (FOOT, FOOT),
            (65e5, 10 / FOOT, 0, 18e5, 0, -10 / FOOT),
        )
    elif way == "no CRS":
        crs = None
    row, col = np.indices(shape) + 0.5 - np.reshape(shape, (2, 1, 1)) / 2
    _, a, b, _, c, d = transform
    heights, more = plane((a * col + b * row) * scales[0], (c * col + d * row) * scales[1]), {}
    if way == "scaled integers":
        heights, options = (
            np.rint((heights - 50) * 10),
            {"kind": gdal.GDT_Int16, "Scale": 0.1, "Offset": 50},
        )
    elif way == "feet by factor":
        heights, more = heights / FOOT, {"Z_FACTOR": FOOT}
    elif way == "declared feet":
        heights, options = heights / FOOT, {"UnitType": "US survey foot"}
    elif way in ("nodata", "NaN", "user nodata"):
        fill = np.nan if way == "NaN" else -3.4e38
        heights = np.pad(heights, 3, constant_values=fill)
        options = {"kind": gdal.GDT_Float32, **({"NoDataValue": fill} if way == "nodata" else {})}
    layer = QgsRasterLayer(
        write_raster(folder / "plane.tif", heights, transform, crs, **options), "plane"
    )
    if way == "user nodata":
        layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-3.4e38, -3.4e38)])
    elif way == "not GDAL":
        extent = f"{WEST},{NORTH - 240},{WEST + 240},{NORTH}"
        uri = f"?crs={crs}&extent={extent}&width=24&height=24"
        uri += f"&formula=%22p@1%22&p:uri={layer.source()}&p:provider=gdal"
        layer = QgsRasterLayer(uri, "virtual", "virtualraster")
    return {"INPUT": layer, **more}


WAYS = (
    "plain",
    "nodata",
    "NaN",
    "user nodata",
    "scaled integers",
    "south-up",
    "rotated",
    "non-square",
    "degrees",
    "feet by factor",
    "declared feet",
    "no CRS",
    "not GDAL",
)


@every_model
@pytest.mark.parametrize("way", WAYS)
def test_one_plane_stored_in_every_way(tmp_path, way, model):
    dem = {**stored(way, tmp_path), "MODEL": model}
    tolerance = 1e-4 if way == "degrees" else 1e-6
    made = run("slopeaspect", **dem, SLOPE=TEMPORARY, ASPECT=TEMPORARY)
    for name, expected in (("SLOPE", np.arctan(0.5)), ("ASPECT", 2 * np.pi - np.arctan2(3, 4))):
        values = read_raster(made[name])[0]
        assert np.isfinite(values).sum() == (480 if way == "non-square" else 576)
        assert values[np.isfinite(values)] == pytest.approx(np.degrees(expected), rel=tolerance)
    volume = run("volumes", **dem, LEVEL=0, OUTPUT=TEMPORARY)
    assert (volume["CUT"], volume["AREA"]) == pytest.approx((100 * 240**2, 240**2), rel=tolerance)

    finer = run("resampledem", **dem, OUTPUT=TEMPORARY)["OUTPUT"]
    slope = read_raster(run("slopeaspect", INPUT=finer, SLOPE=TEMPORARY)["SLOPE"])[0]
    assert np.nanmedian(slope) == pytest.approx(np.degrees(np.arctan(0.5)), rel=1e-4)
    level = 100 / FOOT if way == "declared feet" else 100
    lines = run("contours", **dem, LEVELS=str(level), OUTPUT=TEMPORARY)["OUTPUT"]
    [line] = [shape.asPolyline() for shape in shapes(lines)]
    assert line[0].x() > line[-1].x() or line[0].y() > line[-1].y()  # high ground on the left


def test_a_scratch_output_of_a_local_grid_has_no_crs(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", np.eye(5), (0, 1, 0, 5, 0, -1), crs="")
    assert not run("contours", INPUT=dem, OUTPUT=TEMPORARY)["OUTPUT"].crs().isValid()


def test_units_in_doubt_get_a_warning(tmp_path):
    for crs, words in (("EPSG:2229", "set Z_FACTOR to 0.3048"), ("EPSG:3857", "Reproject")):
        log = Log()
        run(
            "slopeaspect",
            log,
            INPUT=write_raster(tmp_path / "d.tif", np.eye(5), UTM, crs),
            SLOPE=TEMPORARY,
        )
        assert words in log.warnings


@pytest.mark.parametrize(
    ("cell", "extent"),
    [(4, None), (37, None), (3, f"{WEST - 60},{WEST + 90},{NORTH - 90},{NORTH}")],
)
def test_resampling_is_exact_on_a_quadratic_across_tiles(tmp_path, cell, extent):
    def quadratic(x, y):
        return 1e-4 * ((x - WEST) ** 2 - (x - WEST) * (y - NORTH)) + 0.1 * (y - NORTH)

    path = write_raster(tmp_path / "d.tif", np.zeros((30, 300)), UTM)
    write_raster(path, quadratic(*read_raster(path)[1:]), UTM)
    heights, x, y = read_raster(
        run("resampledem", INPUT=path, CELL_SIZE=cell, EXTENT=extent, OUTPUT=TEMPORARY)["OUTPUT"]
    )
    inside = (x > WEST) & (x < WEST + 3000) & (y > NORTH - 300)
    assert np.array_equal(np.isfinite(heights), inside)
    assert heights[inside] == pytest.approx(quadratic(x, y)[inside], abs=1e-7)


@every_model
def test_heights_slopes_and_contours_agree(tmp_path, model):
    dem = {"INPUT": write_raster(tmp_path / "d.tif", hills((30, 40)).round(), UTM), "MODEL": model}
    rasters = run("slopeaspect", **dem, SLOPE=TEMPORARY, ASPECT=TEMPORARY)
    _, x, y = read_raster(dem["INPUT"])
    sampled = run(
        "sampleheights", **dem, FEATURES=points(x.flat, y.flat, "EPSG:32633"), OUTPUT=TEMPORARY
    )["OUTPUT"]
    for name in ("slope", "aspect"):
        expected = read_raster(rasters[name.upper()])[0].ravel()
        assert np.allclose(
            np.array(column(sampled, name), float), expected, atol=1e-4, equal_nan=True
        )

    lines = run("contours", **dem, INTERVAL=20, ADD_Z=True, OUTPUT=TEMPORARY)["OUTPUT"]
    draped = run("sampleheights", **dem, FEATURES=lines, OUTPUT=TEMPORARY)["OUTPUT"]
    for name in ("z_min", "z_max"):
        assert column(draped, name) == pytest.approx(column(lines, "level"), abs=1e-5)
    assert [shape.vertexAt(1).z() for shape in shapes(lines)] == column(lines, "level")


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_points_in_another_crs_and_off_the_data(tmp_path, suffix):
    log, dem = Log(), stored("plain", tmp_path)
    transform = QgsCoordinateTransform(
        QgsCoordinateReferenceSystem("EPSG:4326"), dem["INPUT"].crs(), QgsProject()
    )
    east, north = transform.transform(15.0005, 46.9525)
    features = points([15.0005, 16, np.nan], [46.9525, 47, 0], id=["in", "out", "none"])
    made = run("sampleheights", log, **dem, FEATURES=features, OUTPUT=tmp_path / f"z.{suffix}")[
        "OUTPUT"
    ]
    assert column(made, "z") == pytest.approx(
        [plane(east - WEST - 120, north - NORTH + 120), None, None]
    )
    assert shapes(made)[0].vertexAt(0).z() == pytest.approx(column(made, "z")[0])
    assert "(2): out, none" in log.warnings


def test_a_profile_is_cut_at_gaps_and_keeps_its_chainage(tmp_path):
    heights = np.tile(np.arange(30.0), (5, 1))
    heights[:, 10:14] = np.nan
    dem = write_raster(tmp_path / "d.tif", heights, UTM)
    tracks = [
        "LINESTRING(0 0, 9 9)",
        f"LINESTRING({WEST + 5} {NORTH - 22}, {WEST + 295} {NORTH - 22})",
        None,
    ]
    lines = vector("LineString", tracks, "EPSG:32633", id=["far", "road", "none"])
    made = run("sampleheights", INPUT=dem, FEATURES=lines, OUTPUT=TEMPORARY, PROFILE=TEMPORARY)
    assert column(made["OUTPUT"], "id") == ["far", "road", "road", "none"]
    assert column(made["OUTPUT"], "from_m") == pytest.approx([None, 0, 135, None])
    assert column(made["OUTPUT"], "z_max") == pytest.approx([None, 9.5, 29, None])
    assert column(made["PROFILE"], "distance")[-3:] == pytest.approx([280, 285, 290])
    assert column(made["PROFILE"], "z")[-3:] == pytest.approx([28, 28.5, 29])


def test_contour_fields_and_options(tmp_path):
    bowl = write_raster(tmp_path / "d.tif", np.hypot(*np.mgrid[-20:21, -20:21]), UTM)
    log = Log()
    made = run(
        "contours",
        log,
        INPUT=bowl,
        INTERVAL=4,
        OFFSET=1,
        INDEX_EVERY=2,
        MIN_LENGTH=200,
        OUTPUT=TEMPORARY,
        BANDS=TEMPORARY,
    )
    rows = list(
        zip(*(column(made["OUTPUT"], name) for name in ("level", "is_index", "depression")))
    )
    assert rows == [(5, 0, 1), (9, 1, 1), (13, 0, 1), (17, 1, 1)] + [(21, 0, 0)] * 4
    assert "left out: 5" in log.notes
    assert sum(shape.area() for shape in shapes(made["BANDS"])) == pytest.approx(410**2)
    assert column(made["BANDS"], "low")[:3] == [-3, 1, 5]
    for text in ("7.5, 3", "3;7,5", "[3 7.5 3]"):
        assert column(
            run("contours", INPUT=bowl, LEVELS=text, OUTPUT=TEMPORARY)["OUTPUT"], "level"
        ) == [3, 7.5]


@pytest.mark.parametrize(("fill", "words"), [(7.0, "constant"), (np.nan, "no data")])
def test_a_constant_or_empty_grid_gives_an_empty_result_and_a_warning(tmp_path, fill, words):
    dem = write_raster(tmp_path / "d.tif", np.full((9, 9), fill), UTM)
    made = {}
    for name, outputs in {
        "contours": ("OUTPUT", "BANDS"),
        "characteristiclines": ("LINES", "POINTS"),
        "modelaccuracy": ("OUTPUT", "REPORT"),
        "slopeaspect": ("SLOPE", "ASPECT"),
        "resampledem": ("OUTPUT",),
        "volumes": ("OUTPUT", "DIFFERENCE", "ZERO_LINE"),
    }.items():
        log = Log()
        made[name] = run(name, log, INPUT=dem, **dict.fromkeys(outputs, TEMPORARY))
        assert words in log.warnings
    layers = (
        *made["contours"].values(),
        made["characteristiclines"]["LINES"],
        made["modelaccuracy"]["OUTPUT"],
        made["volumes"]["ZERO_LINE"],
    )
    assert not any(layer.featureCount() for layer in layers)
    assert np.isnan(read_raster(made["slopeaspect"]["ASPECT"])[0]).all()
    assert column(made["volumes"]["OUTPUT"], "cut") == pytest.approx(
        [7 * 8100 if fill == 7 else None]
    )


@pytest.mark.parametrize(
    ("cell", "algorithm", "parameters", "message"),
    [
        (-3.4e38, "contours", {}, "-3.4e.38 in row 3, column 5.*no-data"),
        (np.inf, "volumes", {}, "row 3, column 5"),
        (5, "contours", {"INTERVAL": 1e-6}, "5,000,000 levels.*larger interval"),
        (5, "contours", {"LEVELS": "1, two"}, "'two' is not a number"),
        (5, "resampledem", {"CELL_SIZE": 1e-4}, "too large"),
        (5, "modelaccuracy", {"STEPS": "1.5"}, "whole numbers"),
        (5, "contours", {"BAND": 2}, "no band 2"),
    ],
)
def test_bad_input_is_refused_with_its_cause(tmp_path, cell, algorithm, parameters, message):
    heights = np.zeros((6, 6))
    heights[2, 4] = cell
    with pytest.raises(QgsProcessingException, match=message):
        run(
            algorithm,
            INPUT=write_raster(tmp_path / "d.tif", heights, UTM),
            OUTPUT=TEMPORARY,
            **parameters,
        )


def test_a_truncated_file_is_an_error_not_a_gap(tmp_path):
    path = Path(write_raster(tmp_path / "d.tif", hills((200, 200)), UTM))
    path.write_bytes(path.read_bytes()[:150_000])
    with pytest.raises(QgsProcessingException, match="cut short"):
        run("contours", INPUT=path, OUTPUT=TEMPORARY)


def test_thinning_test_equals_a_direct_computation(tmp_path):
    heights = hills((41, 602), width=3)
    made = run(
        "modelaccuracy",
        INPUT=write_raster(tmp_path / "d.tif", heights, UTM),
        STEPS="4, 2, 50",
        OUTPUT=TEMPORARY,
        REPORT=TEMPORARY,
    )
    rows = np.indices((41, 601))
    misses = (ndimage.map_coordinates(heights[::2, ::2], rows / 2, order=1) - heights[:, :601])[
        (rows % 2).any(axis=0)
    ]
    table = {
        name: column(made["OUTPUT"], name) for name in ("step", "model", "n", "rmse", "f", "p")
    }
    assert table["model"][:4] == ["differential", "smooth", "bilinear", "published"]
    assert (table["n"][2], table["rmse"][2]) == pytest.approx(
        (len(misses), np.sqrt(np.mean(misses**2)))
    )
    assert table["f"][0] == pytest.approx((table["rmse"][2] / table["rmse"][0]) ** 2)
    assert table["p"] == pytest.approx(stats.f.sf(table["f"], table["n"], table["n"]))
    assert made["BEST_MODEL"] == 1
    assert "Use the smooth model" in Path(made["REPORT"]).read_text()
