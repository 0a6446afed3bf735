"""Whatever is written, in any format that is offered, is read back whole."""

import csv
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTextCodec

from benchmarks.network import jittered_grid
from geonet_plugin.formats.network.gama.writing import write_gama
from geonet_plugin.layers.crs import alike
from geonet_plugin.layers.file_formats import RASTER_FORMATS, TABLE_FORMATS, VECTOR_FORMATS
from geonet_plugin.layers.raster_input import read_raster as read_dem
from geonet_plugin.layers.sinks import Writer
from tests.algorithms.everything import NAMES, algorithm_of, files_for
from tests.algorithms.running import (
    TEMPORARY,
    Log,
    column,
    points,
    run,
    shapes,
    vector,
    write_raster,
)

RATES = (
    "id,east,north,vu,su\n007,{0},{1},1.52,0.21\nЛьвів,{1},{0},-1.123456789,\n=1+1,{0},{0},3,1\n"
)
OWN_CRS = "PROJ:+proj=tmerc +lon_0=21.3 +ellps=GRS80"


def stations_of(layer):
    places = [shape.asPoint() for shape in shapes(layer)]
    numbers = [column(layer, name) for name in ("vu", "su")]
    return np.array([*numbers, [p.x() for p in places], [p.y() for p in places]], float)


def test_the_dialog_offers_these_formats(provider):
    assert provider.supportedOutputVectorLayerExtensions() == [
        suffix[1:] for suffix in VECTOR_FORMATS
    ]
    assert provider.supportedOutputRasterLayerExtensions() == [
        suffix[1:] for suffix in RASTER_FORMATS
    ]
    table = algorithm_of("covariance").parameterDefinition("OUTPUT")
    assert table.supportedOutputVectorLayerExtensions() == [suffix[1:] for suffix in TABLE_FORMATS]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32635", "EPSG:2048"])
@pytest.mark.parametrize("suffix", VECTOR_FORMATS)
def test_stations_come_back(suffix, crs, tmp_path):
    if crs != "EPSG:4326" and suffix in (".kml", ".kmz"):
        pytest.skip("KML is always in degrees")
    (tmp_path / "in.txt").write_text(RATES.format(24.0145, 49.8356), "utf-8")
    given = {"INPUT": tmp_path / "in.txt", "CRS": crs}
    clean, log = run("importvelocities", **given, OUTPUT=TEMPORARY)["OUTPUT"], Log()
    written = run("importvelocities", **given, OUTPUT=tmp_path / f"s{suffix}")["OUTPUT"]
    back = run("importvelocities", log, INPUT=written, OUTPUT=TEMPORARY)["OUTPUT"]
    assert column(back, "id") == ["007", "Львів", "=1+1"]
    assert alike(back.crs(), clean.crs())
    np.testing.assert_allclose(stations_of(back), stations_of(clean), atol=1e-9)
    assert not log.warnings


@pytest.mark.parametrize("suffix", VECTOR_FORMATS)
def test_written_stations_and_lines_feed_the_next_tool(suffix, inputs, tmp_path):
    def variance(path):
        stations = run("importvelocities", **inputs["importvelocities"], OUTPUT=path)["OUTPUT"]
        return run("covariance", INPUT=stations, OUTPUT=TEMPORARY)["VARIANCE"]

    assert variance(tmp_path / f"s{suffix}") == pytest.approx(variance(TEMPORARY), rel=1e-4)
    lines = run("contours", **inputs["contours"], INTERVAL=5, OUTPUT=tmp_path / f"c{suffix}")
    draped = run("sampleheights", **inputs["contours"], FEATURES=lines["OUTPUT"], OUTPUT=TEMPORARY)
    heights = [vertex.z() for shape in shapes(draped["OUTPUT"]) for vertex in shape.vertices()]
    assert set(np.round(np.array(heights) / 2.5)) == {-2, 0, 2}


@pytest.mark.parametrize("crs", [None, "EPSG:2263", OWN_CRS])
@pytest.mark.parametrize("suffix", TABLE_FORMATS)
def test_a_network_comes_back(suffix, crs, tmp_path):
    network = replace(jittered_grid(3), pairs=np.array([[0], [1]]), correlations=np.array([0.3]))
    write_gama(tmp_path / "n.gkf", network)
    given, log = {"INPUT": tmp_path / "n.gkf", "CRS": crs}, Log()
    files = {key: tmp_path / f"{key}{suffix}" for key in ("POINTS", "OBSERVATIONS", "COVARIANCES")}
    run("importnetwork", log, **given, **files)
    clean, back = (
        run("adjustfile", **given, OUTPUT=TEMPORARY),
        run("adjust", **files, OUTPUT=TEMPORARY),
    )
    assert back["CHI2"] == pytest.approx(clean["CHI2"], rel=1e-5)
    assert column(back["OUTPUT"], "e") == pytest.approx(column(clean["OUTPUT"], "e"), abs=1e-6)
    kept = alike(back["OUTPUT"].crs(), clean["OUTPUT"].crs())
    assert kept != ("cannot hold the CRS" in log.warnings)
    assert kept or suffix == ".gml"


@pytest.mark.parametrize("suffix", VECTOR_FORMATS)
def test_a_row_without_a_place_is_kept_or_refused(suffix, tmp_path):
    (tmp_path / "in.txt").write_text("id,lon,lat,vu\nA,24,49,1\nB,,,2\nC,25,48,3\n")
    given = {"INPUT": tmp_path / "in.txt", "OUTPUT": tmp_path / f"s{suffix}"}
    if suffix not in TABLE_FORMATS:
        with pytest.raises(QgsProcessingException, match="row 2 has no geometry"):
            run("importvelocities", **given)
        return
    back = run(
        "importvelocities", INPUT=run("importvelocities", **given)["OUTPUT"], OUTPUT=TEMPORARY
    )
    assert [shape.isEmpty() for shape in shapes(back["OUTPUT"])] == [False, True, False]


@pytest.mark.parametrize("kind", [gdal.GDT_Float32, gdal.GDT_Float64])
@pytest.mark.parametrize("suffix", RASTER_FORMATS)
def test_a_dem_comes_back(suffix, kind, tmp_path):
    heights = np.arange(30.0).reshape(5, 6) * 1.37
    heights[-2:, :2] = np.nan
    transform = (1000, 10, 0, 2000, 0, -10)
    dem = write_raster(tmp_path / "in.tif", heights, transform, "EPSG:2136", kind, UnitType="cm")
    log = Log()
    made = run("resampledem", log, INPUT=dem, CELL_SIZE=10, OUTPUT=tmp_path / f"out{suffix}")[
        "OUTPUT"
    ]
    layer = QgsRasterLayer(made)
    back = read_dem(layer)
    np.testing.assert_allclose(back.dem.read(back.dem.grid.whole), heights, rtol=1e-6)
    assert back.dem.grid.transform == pytest.approx(transform)
    assert back.unit == 0.01
    assert (back.crs.authid() == "EPSG:2136") != ("cannot hold the CRS" in log.warnings)


@pytest.mark.parametrize("suffix", RASTER_FORMATS)
def test_a_grid_in_degrees_stays_in_place(suffix, tmp_path):
    transform = (-84.41375, 1 / 2400, 0, 36.73291666666667, 0, -1 / 2400)
    dem = write_raster(tmp_path / "in.tif", np.eye(200), transform, "EPSG:4326")
    made = run("slopeaspect", INPUT=dem, SLOPE=tmp_path / f"out{suffix}")["SLOPE"]
    assert gdal.Open(made).GetGeoTransform() == pytest.approx(transform, rel=0, abs=4e-10)


@pytest.mark.parametrize("suffix", RASTER_FORMATS)
def test_a_turned_grid_is_kept_or_refused(suffix, tmp_path):
    transform = (1000, 8, 6, 2000, 6, -8)
    dem = write_raster(tmp_path / "in.tif", np.arange(30.0).reshape(5, 6), transform)
    try:
        made = run("slopeaspect", INPUT=dem, SLOPE=tmp_path / f"out{suffix}")["SLOPE"]
    except QgsProcessingException as error:
        assert "format" in str(error) and "tif" not in suffix
        assert [path.name for path in tmp_path.iterdir()] == ["in.tif"]
    else:
        assert gdal.Open(made).GetGeoTransform() == pytest.approx(transform)


@pytest.mark.parametrize("name", NAMES)
def test_any_other_suffix_is_refused_before_the_work(name, inputs, tmp_path):
    files = files_for(name, tmp_path / "out")
    for output in algorithm_of(name).destinationParameterDefinitions():
        log, steps = Log(), []
        log.progressChanged.connect(steps.append)
        wrong = tmp_path / ("x.dxf" if output.type() == "sink" else "x.gpkg")
        with pytest.raises(QgsProcessingException, match=f"{wrong.name} cannot be made in that"):
            run(name, log, **inputs[name], **{**files, output.name(): wrong})
        assert not steps


def test_a_name_without_a_suffix_gets_the_usual_one(inputs, tmp_path):
    made = run("volumes", **inputs["volumes"], OUTPUT=tmp_path / "v1.2", DIFFERENCE=tmp_path / "d")
    assert (made["OUTPUT"], made["DIFFERENCE"]) == (f"{tmp_path}/v1.2.gpkg", f"{tmp_path}/d.tif")


def test_a_field_name_is_no_formula_in_a_csv(inputs, tmp_path):
    places = points([500050], [5199900], "EPSG:32633", a=["x"], b=["@x"])
    places.dataProvider().renameAttributes({0: "=1+1"})
    places.updateFields()
    given = {"INPUT": inputs["contours"]["INPUT"], "OUTPUT": tmp_path / "p.csv"}
    run("sampleheights", **given, FEATURES=places)
    with (tmp_path / "p.csv").open() as file:
        header, row = csv.reader(file)
    assert (header[0], row[1]) == ("'=1+1", "'@x")
    back = run("sampleheights", **{**given, "OUTPUT": TEMPORARY}, FEATURES=tmp_path / "p.csv")
    assert (column(back["OUTPUT"], "=1+1"), column(back["OUTPUT"], "b")) == (["x"], ["@x"])


def test_files_of_one_name_share_a_crs_or_are_refused(inputs, tmp_path):
    for suffix in (".shp", ".csv", ".shp"):
        run("importvelocities", **inputs["importvelocities"], OUTPUT=tmp_path / f"s{suffix}")
    with pytest.raises(QgsProcessingException, match=r"s\.prj holds the CRS of another file"):
        run("resampledem", **inputs["resampledem"], OUTPUT=tmp_path / "s.asc")
    run("covariance", **inputs["covariance"], OUTPUT=tmp_path / "s.csv")
    assert QgsVectorLayer(str(tmp_path / "s.shp")).crs().authid() == "EPSG:4326"


def test_side_files_of_the_earlier_file_go_with_it(inputs, tmp_path):
    zone = vector("Polygon", ["POLYGON((5e5 52e5, 500100 52e5, 5e5 5199900, 5e5 52e5))"], "")
    stale = [tmp_path / name for name in ("v.qix", "d.tif.ovr")]
    for path in stale:
        path.write_text("of the earlier file")
    outputs = {"OUTPUT": tmp_path / "v.shp", "DIFFERENCE": tmp_path / "d.tif"}
    run("volumes", **inputs["volumes"], ZONES=zone, **outputs)
    assert not any(path.exists() for path in stale)


@pytest.mark.parametrize("suffix", [".csv", ".shp"])
def test_names_survive_the_code_page_of_windows(suffix, tmp_path):
    (tmp_path / "in.txt").write_text(RATES.format(24, 49), "utf-8")
    dem = write_raster(tmp_path / "d.tif", np.eye(5), (22, 1, 0, 52, 0, -1), "EPSG:4326")
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / f"s{suffix}"))
    output.createOptions = {"fileEncoding": "System"}
    QTextCodec.setCodecForLocale(QTextCodec.codecForName("windows-1252"))
    try:
        made = run("importvelocities", INPUT=tmp_path / "in.txt", CRS="EPSG:4326", OUTPUT=output)
        back = run("sampleheights", INPUT=dem, FEATURES=made["OUTPUT"], OUTPUT=TEMPORARY)
    finally:
        QTextCodec.setCodecForLocale(None)
    assert "Львів" in column(back["OUTPUT"], "id")


def test_side_files_of_other_files_stay(inputs, tmp_path):
    dem = inputs["resampledem"]["INPUT"]
    gdal.Translate(str(tmp_path / "a.flt"), dem, format="EHdr", outputType=gdal.GDT_Float32)
    gdal.Translate(str(tmp_path / "b.txt"), dem, format="AAIGrid")
    with pytest.raises(QgsProcessingException, match=r"a\.hdr belongs to a\.flt"):
        run("resampledem", INPUT=dem, OUTPUT=tmp_path / "a.bil")
    with pytest.raises(QgsProcessingException, match=r"b\.prj holds the CRS of another file"):
        run("importvelocities", **inputs["importvelocities"], OUTPUT=tmp_path / "b.csv")
    (tmp_path / "c.dbf").write_text("a table on its own")
    run("importvelocities", **inputs["importvelocities"], OUTPUT=tmp_path / "c.shp")
    assert (tmp_path / "c_earlier_1.dbf").read_text() == "a table on its own"


def test_a_csv_that_lost_whole_rows_is_not_delivered(inputs, tmp_path, monkeypatch):
    def close(writer, real=Writer.close):
        real(writer)
        [staged] = tmp_path.glob(".unfinished-*/c.csv")
        staged.write_text("".join(staged.read_text().splitlines(True)[:-1]))

    monkeypatch.setattr(Writer, "close", close)
    with pytest.raises(QgsProcessingException, match="not written whole"):
        run("covariance", **inputs["covariance"], OUTPUT=tmp_path / "c.csv")
