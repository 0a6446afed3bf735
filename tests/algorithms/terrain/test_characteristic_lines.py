import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from benchmarks.landscapes import plain
from geonet_plugin.cartography import terrain_styles
from tests.algorithms.running import TEMPORARY, column, read_raster, run, shapes, write_raster


def table(layer):
    names = layer.fields().names()
    return [dict(zip(names, row)) for row in zip(*(column(layer, name) for name in names))]


@pytest.mark.parametrize("model", range(4))
@pytest.mark.parametrize(
    ("transform", "crs", "metres"),
    [
        ((-400, 10, 0, 400, 0, -10), "EPSG:32633", (1, 1)),
        ((-400, 10, 0, -400, 0, 10), None, (1, 1)),
        ((-560, 8, 6, 80, 6, -8), "EPSG:32633", (1, 1)),
        ((-320, 8, 0, 560, 0, -14), "EPSG:32633", (1, 1)),
        ((-0.004, 1e-4, 0, 0.004, 0, -1e-4), "EPSG:4326", (111_319.5, 110_574.3)),
    ],
    ids=["north-up", "south-up", "rotated", "non-square", "degrees"],
)
def test_a_crater_in_every_raster_form(tmp_path, transform, crs, metres, model):
    _, x, y = read_raster(write_raster(tmp_path / "d.tif", np.zeros((80, 80)), transform, crs))
    east, north = x * metres[0], y * metres[1]
    radius = np.hypot(east, north)
    heights = (40 + 5 * east / np.maximum(radius, 1)) * np.exp(
        -(((radius - 180) / 70) ** 2)
    ) - 10 * np.exp(-((radius / 60) ** 2))
    heights[:3, :9] = np.nan
    dem = write_raster(tmp_path / "d.tif", heights, transform, crs)
    made = run(
        "characteristiclines",
        INPUT=dem,
        MODEL=model,
        MIN_RELIEF=6,
        LINES=TEMPORARY,
        POINTS=TEMPORARY,
    )
    ridges = [
        (row, shape)
        for row, shape in zip(table(made["LINES"]), shapes(made["LINES"]))
        if row["kind"] == "ridge"
    ]
    assert sum(row["length"] for row, _ in ridges) == pytest.approx(2 * np.pi * 180, rel=0.02)
    assert all(25 < row["relief"] < 45 for row, _ in ridges)
    vertices = np.array([(v.x(), v.y()) for _, shape in ridges for v in shape.vertices()]) * metres
    assert np.abs(np.hypot(*vertices.T) - 180).mean() < 1

    summit, pit, saddle = table(made["POINTS"])
    assert [point["kind"] for point in (summit, pit, saddle)] == ["summit", "pit", "saddle"]
    assert (summit["z"], saddle["z"], pit["prominence"]) == pytest.approx((45, 35, 45), abs=0.6)
    assert (summit["cut_short"], pit["cut_short"], pit["saddle"]) == (1, 0, saddle["id"])


def test_valleys_join_and_rank_as_streams_do(tmp_path):
    y, x = np.mgrid[:120, :120] - 60.3
    fork = np.abs(np.abs(x) - 0.6 * np.maximum(y, 0))
    dem = write_raster(
        tmp_path / "d.tif", 0.2 * y - 10 * np.exp(-(fork**2) / 18), (0, 1, 0, 0, 0, 1)
    )
    lines = run("characteristiclines", INPUT=dem, MIN_RELIEF=2, LINES=TEMPORARY)["LINES"]
    valleys = sorted(
        (
            (row["rank"], shape.asPolyline())
            for row, shape in zip(table(lines), shapes(lines))
            if row["kind"] == "valley"
        ),
        key=lambda row: row[0],
    )
    assert [rank for rank, _ in valleys] == [1, 1, 2]
    assert len({tuple(valleys[0][1][-1]), tuple(valleys[1][1][-1]), tuple(valleys[2][1][0])}) == 1


def test_plains_and_saddles_are_marked_and_each_line_is_drawn_once(tmp_path):
    dem = write_raster(tmp_path / "d.tif", plain(200, 1), (0, 30, 0, 0, 0, -30))
    lines = run("characteristiclines", INPUT=dem, LINES=TEMPORARY)["LINES"]
    kinds = {(row["kind"], row["on_plain"], row["on_saddle"]) for row in table(lines)}
    assert kinds - {("valley", 1, 1)} == {
        ("valley", 0, 0),
        ("valley", 1, 0),
        ("valley", 0, 1),
        ("ridge", 0, 0),
        ("ridge", 0, 1),
    }
    terrain_styles.characteristic_lines(lines)
    rules = lines.renderer().rootRule().children()
    drawn = [line.id() for rule in rules for line in lines.getFeatures(rule.filterExpression())]
    assert sorted(drawn) == sorted(line.id() for line in lines.getFeatures())


def test_too_large_a_dem_is_refused_unread(tmp_path):
    path = tmp_path / "large.tif"
    gdal.GetDriverByName("GTiff").Create(str(path), 60_000, 60_000, options=["SPARSE_OK=TRUE"])
    with pytest.raises(QgsProcessingException, match=r"3,600,000,000 cells.*Resample DEM"):
        run("characteristiclines", INPUT=path, LINES=TEMPORARY)
