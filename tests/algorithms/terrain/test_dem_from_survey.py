"""Layers as people have them, through Processing."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from geonet_plugin import api
from geonet_plugin.core.samples import ORIGIN
from geonet_plugin.core.terrain.sample import LAKE_LEVEL, true_heights
from geonet_plugin.layers.crs import Projector
from tests.algorithms.running import TEMPORARY, Log, column, read_raster, run, vector
from tests.core.terrain.gridding.surveys import draped, ring, scattered

UTM, CORNER = "EPSG:32633", np.array([5e5, 52e5, 0])


def cone(x, y):
    return 200 - np.hypot(x - 40, y - 40) / 2


SPOTS = scattered(cone, 60)
CONTOURS = [ring(radius, 200 - radius / 2) for radius in (8, 16, 24, 32)]
RIDGE = draped(cone, [44, 60, 75], 40)


def wkt(kind, vertices, crs=UTM):
    vertices = np.array(vertices, float, ndmin=2)
    vertices += CORNER[: vertices.shape[1]]
    vertices[:, :2] = Projector().transform(
        vertices, *map(QgsCoordinateReferenceSystem, (UTM, crs))
    )
    listed = ", ".join(" ".join(map(repr, vertex)) for vertex in vertices.tolist())
    return f"{kind}{' Z' * (vertices.shape[1] == 3)}" + (
        f"(({listed}))" if kind == "Polygon" else f"({listed})"
    )


def layer(kind, shapes, crs=UTM, **columns):
    solid = "Z" * (np.shape(shapes[0])[-1] == 3)
    return vector(kind + solid, [wkt(kind, shape, crs) for shape in shapes], crs, **columns)


def dem(log=None, **parameters):
    results = run("demfromsurvey", log, **{"CELL_SIZE": 2, "OUTPUT": TEMPORARY, **parameters})
    return *read_raster(results["OUTPUT"]), results


@pytest.fixture(scope="module")
def clean():
    lines = {"CONTOURS": layer("LineString", CONTOURS), "BREAKLINES": layer("LineString", [RIDGE])}
    parameters = {"POINTS": layer("Point", SPOTS), **lines}
    return parameters, dem(**parameters)


def test_it_meets_the_ground_and_the_script_gives_its_numbers(clean):
    heights, x, y, results = clean[1]
    errors = (heights - cone(x - CORNER[0], y - CORNER[1]))[4:-4, 4:-4]
    assert np.sqrt(np.mean(errors**2)) < 0.15
    made = api.dem_from_survey(
        SPOTS + CORNER, [line + CORNER for line in CONTOURS], [RIDGE + CORNER], cell=2
    )
    np.testing.assert_allclose(made.dem.values, heights, atol=1e-9)
    assert made.rmse == pytest.approx(results["RMSE"])


def test_the_rmse_is_that_of_new_points():
    def rough(x, y):
        return 100 + 3 * np.sin(x / 3) * np.cos(y / 4)

    heights, x, y, results = dem(POINTS=layer("Point", scattered(rough, 300)), CELL_SIZE=1)
    true = np.sqrt(np.nanmean((heights - rough(x - CORNER[0], y - CORNER[1])) ** 2))
    assert results["RMSE"] == pytest.approx(true, rel=0.35)


def test_fields_and_other_crss_give_the_same(clean):
    levels = [f"{line[0, 2]:.1f}".replace(".", ",") for line in CONTOURS]
    found, *_ = dem(
        POINTS=layer("Point", SPOTS[:, :2], "EPSG:4326", h=SPOTS[:, 2]),
        VALUE="h",
        CONTOURS=layer("LineString", [line[::-1, :2] for line in CONTOURS], level=levels),
        CONTOUR_VALUE="level",
        BREAKLINES=layer("LineString", [RIDGE], "EPSG:32634"),
    )
    heights, x, y, _ = clean[1]
    assert np.abs(found - heights)[np.hypot(x - 500040, y - 5200040) < 34].max() < 0.01


def test_in_degrees_the_ground_is_not_stretched(clean):
    heights, x, y, _ = dem(**clean[0], CRS="EPSG:4326", CELL_SIZE=2e-5, MAX_DISTANCE=6)
    crss = map(QgsCoordinateReferenceSystem, ("EPSG:4326", UTM))
    x, y = (Projector().transform(np.column_stack([x.ravel(), y.ravel()]), *crss) - CORNER[:2]).T
    radius = np.hypot(x - 40, y - 40)
    assert np.abs(heights.ravel() - cone(x, y))[(radius > 6) & (radius < 37.5)].max() < 0.5


def test_one_drawing_serves_for_all_three(clean, tmp_path):
    drawing = ogr.GetDriverByName("DXF").CreateDataSource(path := str(tmp_path / "план.dxf"))
    entities = drawing.CreateLayer("entities")
    shapes = [wkt("LineString", line) for line in (*CONTOURS, RIDGE)] + [
        wkt("Point", spot) for spot in SPOTS
    ]
    for shape, style in [
        *((shape, "") for shape in shapes),
        (wkt("Point", [9, 9, 0]), 'LABEL(t:"196")'),
    ]:
        feature = ogr.Feature(entities.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        feature.SetStyleString(style)
        entities.CreateFeature(feature)
    del feature, entities, drawing
    for more in ({}, {"BREAKLINES": path}):
        found, *_ = dem(log := Log(), POINTS=path, CONTOURS=path, CRS=UTM, **more)
        np.testing.assert_allclose(found, clean[1][0], atol=1e-3)
        assert "lettering" in log.notes
        assert ("taken as breaklines (1)" in log.warnings) != bool(more)


def test_a_smaller_extent_gives_the_same_heights(clean):
    parameters, (whole, x, y, results) = clean
    part, _, north, own = dem(**parameters, EXTENT="500010,500030,5200040,5200200")
    inside = (x > 500010) & (x < 500030) & (y > 5200040)
    assert part.shape == (80, 10)
    assert (part[north <= y.max()] == whole[inside]).all()
    assert np.isnan(part[north > y.max()]).all()
    assert own["RMSE"] == results["RMSE"]


def test_a_boundary_is_painted_but_for_its_hole_and_an_island_is_dry(clean):
    def holed(outer, inner):
        rings = (wkt("LineString", ring(radius, 0.0)[:, :2])[10:] for radius in (outer, inner))
        return vector("Polygon", [f"Polygon({', '.join(rings)})"], UTM, level=[190.5])

    heights, x, y, _ = dem(
        **clean[0], BOUNDARY=holed(70, 5), LAKES=holed(22, 18), LAKE_VALUE="level"
    )
    radius = np.hypot(x - 500040, y - 5200040)
    assert np.isfinite(heights[(radius > 5.1) & (radius < 69.9)]).all()
    assert np.isnan(heights[(radius < 4.9) | (radius > 70.1)]).all()
    assert (heights[(radius > 18.1) & (radius < 21.9)] == 190.5).all()
    assert (heights[(radius > 5.1) & (radius < 12)] > 193).all()


def test_a_line_drawn_at_zero_has_no_heights(clean):
    flat = draped(lambda x, y: 0 * x, [5, 20], [10, 20])
    found, *_ = dem(
        log := Log(),
        **{**clean[0], "BREAKLINES": layer("LineString", [RIDGE, flat], id=["a", "b"])},
    )
    assert np.abs(found - clean[1][0]).max() < 1
    assert "taken as no height (1): b." in log.warnings


def test_blunders_and_what_is_left_out_are_named(tmp_path):
    spots = np.vstack([SPOTS, [[30, 30, 0], [-5e5, -52e5, 190], [1, 1, 1]]])
    names = [f"p{row}" for row in range(60)] + ["<b>zero", "stray", "blank"]
    lines = [line + np.array([0, 0, 40 * (at == 1)]) for at, line in enumerate(CONTOURS)]
    crossing = draped(cone, 70, [30, 40, 50]) + np.array([0, 0, 1])
    *_, results = dem(
        log := Log(),
        POINTS=layer("Point", spots[:, :2], id=names, h=[*spots[:-1, 2], None]),
        VALUE="h",
        CONTOURS=layer("LineString", lines, id=list("ABCD")),
        BREAKLINES=layer("LineString", [RIDGE, crossing], id=["kerb", "ditch"]),
        RESIDUALS=TEMPORARY,
        REPORT=tmp_path / "report.html",
    )
    for words in (
        "height, left out (1): blank",
        "data, left out (1): stray",
        "(1): <b>zero",
        "wrong (1): B.",
    ):
        assert words in log.warnings
    rows = zip(*(column(results["RESIDUALS"], name) for name in ("blunder", "id", "expected")))
    named = {fault: (set(name.split(" × ")), expected) for fault, name, expected in rows if fault}
    assert named.pop("crossing")[0] == {"kerb", "ditch"}
    assert named == {"zero": ({"<b>zero"}, pytest.approx(193, abs=1)), "level": ({"B"}, 192)}
    page = Path(results["REPORT"]).read_text("utf-8")
    assert "Likely blunders: 3" in page
    assert "&lt;b&gt;zero" in page
    assert "<b>" not in page


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        (lambda: {}, "at least three places"),
        (lambda: {"POINTS": layer("Point", SPOTS, "EPSG:4326")}, "which may be degrees"),
        (lambda: {"BREAKLINES": layer("LineString", [RIDGE[:, :2]])}, "at least three places"),
        (lambda: {"POINTS": layer("Point", SPOTS * [0, 0, 1])}, "at least three places"),
        (lambda: {"POINTS": layer("Point", SPOTS * [1, 1, 0])}, r"height field \(VALUE\)"),
        (lambda: {"CONTOURS": layer("LineString", [RIDGE[:, :2]])}, r"\(CONTOUR_VALUE\)"),
        (lambda: {"POINTS": layer("Point", SPOTS * [1, 1, 1e36])}, "too large to be one"),
        (lambda: {"POINTS": layer("Point", SPOTS), "CELL_SIZE": 1e-4}, "too large to hold"),
        (lambda: {"POINTS": layer("Point", SPOTS), "EXTENT": "0,50,0,50"}, "No cell would get"),
        (
            lambda: {"POINTS": layer("Point", SPOTS), "BOUNDARY": layer("LineString", [RIDGE])},
            "no polygons",
        ),
        (
            lambda: {
                "POINTS": layer("Point", SPOTS),
                "CONTOURS": layer("LineString", [CONTOURS[0] - CORNER]),
            },
            "far apart",
        ),
    ],
)
def test_what_cannot_be_gridded_is_refused_with_a_remedy(parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        dem(**parameters())


def test_the_sample_becomes_a_plan():
    names = "POINTS", "CONTOURS", "BREAKLINES", "STREAMS", "LAKES"
    layers = run("loadsample", SAMPLE=4, **dict.fromkeys(names, TEMPORARY))
    outputs = (
        "demfromsurvey:dem",
        "slopeaspect:hillshade",
        "contours:contours",
        "characteristiclines:lines",
    )
    results = run(
        "surveytoplan", log := Log(), **layers, CELL_SIZE=4, **dict.fromkeys(outputs, TEMPORARY)
    )
    assert not log.warnings
    heights, x, y = read_raster(results[outputs[0]])
    errors = (heights - true_heights(x - ORIGIN[0], y - ORIGIN[1]))[5:-5, 5:-5]
    assert np.sqrt(np.mean(errors**2)) < 0.12
    assert np.count_nonzero(heights == LAKE_LEVEL) > 240
    assert set(column(results[outputs[2]], "is_index")) == {0, 1}
    assert set(column(results[outputs[3]], "kind")) == {"ridge", "valley"}
    peer = gdal.DEMProcessing("", results[outputs[0]], "hillshade", format="MEM").ReadAsArray()
    assert np.abs(read_raster(results[outputs[1]])[0] - (peer - 1) / 254)[2:-2, 2:-2].mean() < 0.003
