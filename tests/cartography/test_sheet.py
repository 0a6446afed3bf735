import shutil
import subprocess

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsDistanceArea,
    QgsLayoutExporter,
    QgsPointXY,
    QgsProcessingException,
    QgsRasterLayer,
)

from tests.algorithms.running import (
    TEMPORARY,
    column,
    points,
    run,
    sample,
    shapes,
    vector,
    write_raster,
)
from tests.cartography.sheets import PLACE, layer_of, project_at, ramp

TITLE = "Žiar <b> [% 1+1 %] & co"


def test_project_opens_whole_after_its_folder_is_moved(tmp_path):
    old, new = tmp_path / "a b é", tmp_path / "moved"
    roads = vector("LineString", ["LINESTRING(20 45, 26 48)"], name=["road"])
    relief = write_raster(tmp_path / "relief.tif", np.eye(9), (15, 2, 0, 55, 0, -2), "EPSG:4326")
    files = {"OUTPUT": old / "map.pdf", "PROJECT": old / "map.qgz", "REPORT": old / "map.html"}
    run(
        "movementmap",
        INPUT=points(**sample()),
        TITLE=TITLE,
        BACKGROUND=[roads, QgsRasterLayer(relief, "relief")],
        **files,
    )
    assert sorted(path.name for path in old.iterdir()) == [
        "map.html",
        "map.pdf",
        "map.qgz",
        "map_data",
    ]
    assert "842 x 595" in subprocess.check_output(["pdfinfo", old / "map.pdf"], text=True)
    shutil.move(old, new)

    project, layout = project_at(new / "map.qgz")
    assert all(
        layer.isValid() and str(new) in layer.source() for layer in project.mapLayers().values()
    )
    assert column(layer_of(project, "sample"), "name") == ["road"]
    assert layer_of(project, "relief") in layout.itemById("Map").layers()
    assert len(column(layer_of(project, "Stations"), "loo_z")) == 60
    assert layout.itemById("Title").currentText() == TITLE
    assert "collocation of 60 stations" in layout.itemById("Note").text()
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=30)
    colours = [image.pixelColor(x, y) for x in range(20, 230, 3) for y in range(40, 200, 3)]
    assert sum(colour.red() > colour.blue() + 40 for colour in colours) > 200
    assert sum(colour.blue() > colour.red() + 40 for colour in colours) > 100


def test_isolines_bands_and_hatching_lie_where_the_field_says(tmp_path):
    run("maplayout", **ramp(tmp_path), OUTPUT=tmp_path / "m.svg", PROJECT=tmp_path / "m.qgz")
    assert "<svg" in (tmp_path / "m.svg").read_text()
    project, _ = project_at(tmp_path / "m.qgz")
    isolines = layer_of(project, "Isolines")
    assert column(isolines, "level") == [-3, -2, -1, 0, 1, 2, 3]
    eastings = [shape.centroid().asPoint().x() for shape in shapes(isolines)]
    assert eastings == pytest.approx(525_000 + 31_250 * np.arange(-3, 4))
    [hatched] = shapes(layer_of(project, "Not significant"))
    assert hatched.boundingBox().width() == pytest.approx(2 * 0.98 * 31_250, rel=1e-3)
    renderer = layer_of(project, "Velocity, mm/yr").renderer()
    colours = [rule.symbol().color() for rule in renderer.rootRule().children()]
    assert [colour.red() > colour.blue() for colour in colours] == [True] * 4 + [False] * 4
    assert layer_of(project, "Borders").featureCount() > 0


@pytest.mark.parametrize("crs", ["EPSG:32633", "EPSG:3857"])
def test_scale_bar_is_true_at_the_centre(tmp_path, crs):
    run("maplayout", **ramp(tmp_path, crs=crs), OUTPUT=TEMPORARY, PROJECT=tmp_path / "m.qgz")
    project, layout = project_at(tmp_path / "m.qgz")
    bar, centre = layout.itemById("Scale bar"), layout.itemById("Map").extent().center()
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(project.crs(), project.transformContext())
    ruler.setEllipsoid("WGS84")
    metres = ruler.measureLine(centre, QgsPointXY(centre.x() + bar.unitsPerSegment(), centre.y()))
    assert metres == pytest.approx(
        1e3 * bar.unitsPerSegment() / bar.mapUnitsPerScaleBarUnit(), rel=1e-3
    )


@pytest.mark.parametrize(
    ("shape", "crs", "transform", "landscape"),
    [
        ((50, 30), "EPSG:32633", PLACE, False),
        ((20, 60), "EPSG:4326", (170, 0.3, 0, -36, 0, -0.3), True),
        ((45, 90), "EPSG:4326", (-180, 4, 0, 90, 0, -4), True),
        ((41, 40), "EPSG:3031", (-2e6, 1e5, 0, 2e6, 0, -1e5), False),
    ],
    ids=["tall", "across 180", "world", "pole"],
)
def test_page_follows_the_data_anywhere_on_earth(tmp_path, shape, crs, transform, landscape):
    rasters = ramp(tmp_path, shape, crs, transform)
    run("maplayout", **rasters, OUTPUT=tmp_path / "m.png", PROJECT=tmp_path / "m.qgz", DPI=90)
    picture = gdal.Open(str(tmp_path / "m.png"))
    assert (picture.RasterXSize > picture.RasterYSize) == landscape
    project, layout = project_at(tmp_path / "m.qgz")
    frame = layout.itemById("Map").extent()
    levels = column(layer_of(project, "Isolines"), "level")
    assert levels == sorted(set(levels))  # no second copy beyond the edge of the world
    assert any(shape.intersects(frame) for shape in shapes(layer_of(project, "Land")))


def test_a_second_run_onto_relative_names_gives_a_whole_project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    site = ramp(tmp_path, transform=(400_000, 50, 0, 5_200_000, 0, -50))
    for _ in range(2):
        run("maplayout", **site, OUTPUT="m.pdf", PROJECT="m.qgz")
    project, _ = project_at(tmp_path / "m.qgz")
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert not project.mapLayersByName("Coasts")  # far too coarse for a site


def test_ground_without_an_error_is_hatched_and_one_sign_keeps_its_shades(tmp_path):
    velocity = write_raster(tmp_path / "v.tif", np.tile(np.linspace(10, 12, 50), (30, 1)), PLACE)
    error = write_raster(tmp_path / "e.tif", np.ones((30, 20)), PLACE)
    run("maplayout", VELOCITY=velocity, ERROR=error, OUTPUT=TEMPORARY, PROJECT=tmp_path / "m.qgz")
    project, layout = project_at(tmp_path / "m.qgz")
    [hatched] = shapes(layer_of(project, "Not significant"))
    assert hatched.boundingBox().width() == pytest.approx(150e3, abs=5e3)
    assert "error is unknown" in layout.itemById("Note").text()
    rules = layer_of(project, "Velocity, mm/yr").renderer().rootRule().children()
    assert np.ptp([rule.symbol().color().lightness() for rule in rules]) > 100


def test_bad_input_is_named_and_leaves_nothing(tmp_path):
    rasters, folder = ramp(tmp_path), tmp_path / "out"
    bare = write_raster(tmp_path / "bare.tif", np.eye(5), PLACE, crs=None)
    empty = write_raster(tmp_path / "empty.tif", np.full((5, 5), np.nan), PLACE)
    negative = write_raster(tmp_path / "below.tif", np.full((30, 50), -0.5), PLACE)
    for change, message in (
        ({"VELOCITY": bare}, "no CRS"),
        ({"VELOCITY": empty}, "no data"),
        ({"ERROR": negative}, "negative"),
        ({"INTERVAL": 1e-3}, "too many bands"),
        ({"OUTPUT": folder / "m.docx"}, r"\.pdf, \.png, \.svg"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run(
                "maplayout",
                **{**rasters, "OUTPUT": folder / "m.pdf", "PROJECT": folder / "m.qgz", **change},
            )
        assert not list(folder.iterdir())


def test_the_velocity_is_refused_as_its_own_error(tmp_path):
    uplift = write_raster(tmp_path / "v.tif", 1 + np.eye(20), PLACE)
    with pytest.raises(QgsProcessingException, match="both the velocity and its error"):
        run("maplayout", VELOCITY=uplift, ERROR=uplift, OUTPUT=tmp_path / "m.png")


@pytest.mark.parametrize(("crs", "credited"), [("EPSG:32633", True), ("EPSG:32642", False)])
def test_the_world_map_is_credited_where_its_lines_show(tmp_path, crs, credited):
    files = {"OUTPUT": tmp_path / "m.png", "PROJECT": tmp_path / "m.qgz"}
    run("maplayout", **ramp(tmp_path, crs=crs), DPI=50, **files)
    _project, layout = project_at(files["PROJECT"])
    assert ("Natural Earth" in layout.itemById("Note").text()) == credited
