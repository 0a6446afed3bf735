"""East is east and a metre is a metre, whatever a CRS or a band declares."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsExpression, QgsExpressionContext, QgsProject

from geonet_plugin.layers.crs import Projector, axes_of
from tests.algorithms.running import (
    TEMPORARY,
    Log,
    column,
    points,
    read_raster,
    run,
    shapes,
    table,
    write_raster,
)

# A CRS, the same projection with ordinary axes, and a place in that one.
TURNED = [
    ("EPSG:2048", "PROJ:+proj=tmerc +lon_0=19 +ellps=WGS84 +towgs84=0,0,0", (20e3, -3750e3)),
    ("EPSG:5513", "EPSG:5514", (-740e3, -1040e3)),
]
turned = pytest.mark.parametrize(("crs", "plain", "origin"), TURNED, ids=["2048", "5513"])


def moved(places, source, target):
    """By PROJ, which knows nothing of our `Axes`."""
    return Projector().transform(np.reshape(places, (-1, 2)), Crs(source), Crs(target))


def places_of(layer):
    return np.array([(v.x(), v.y()) for shape in shapes(layer) for v in shape.vertices()])


def tilted_dem(path, crs, plain, origin):
    """It rises by 10% to the east and by 5% to the north."""
    x, y = moved(origin, plain, crs)[0].round()
    row, col = np.indices((20, 20)) + 0.5
    offsets = moved(np.dstack([x + 10 * col, y - 10 * row]), crs, plain) - origin
    return write_raster(path, (offsets @ (0.1, 0.05)).reshape(20, 20), (x, 10, 0, y, 0, -10), crs)


@turned
def test_aspect_and_design_planes(crs, plain, origin, tmp_path):
    dem = tilted_dem(tmp_path / "dem.tif", crs, plain, origin)
    downhill = np.degrees(np.arctan2(-0.1, -0.05)) % 360
    aspect = run("slopeaspect", INPUT=dem, SLOPE=TEMPORARY, ASPECT=TEMPORARY)["ASPECT"]
    np.testing.assert_allclose(read_raster(aspect)[0], downhill, atol=1e-3)
    middle = points(*(axis[10:11, 10] for axis in read_raster(dem)[1:]), crs)
    sampled = run("sampleheights", INPUT=dem, FEATURES=middle, OUTPUT=TEMPORARY)["OUTPUT"]
    assert column(sampled, "aspect") == pytest.approx([downhill], abs=1e-3)

    fitted = run("volumes", INPUT=dem, DESIGN=2, OUTPUT=TEMPORARY)["OUTPUT"]
    assert column(fitted, "slope_e") + column(fitted, "slope_n") == pytest.approx([10, 5])
    start = "{},{}".format(*moved(origin, plain, crs)[0])
    given = run("volumes", INPUT=dem, SLOPE_E=10, SLOPE_N=5, ORIGIN=start, OUTPUT=TEMPORARY)
    assert given["CUT"] + given["FILL"] < 1


@turned
def test_a_network_is_that_of_the_ordinary_grid(crs, plain, origin, tmp_path):
    known = np.array([(0, 0), (300, 0)]) + origin
    observations = table(
        kind=["vector_e", "vector_n", "vector_h", "azimuth", "direction", "direction", "distance"],
        station=list("AAAABBB"),
        target=list("NNNNANN"),
        value=[300.002, 400.0, 0.0, 36.8701, 0.0, 90.0004, 400.001],
    )

    def results(grid):
        control = points(
            *moved(known, plain, grid).T, grid, id=["A", "B"], role=["fixed"] * 2, h=[0, 0]
        )
        tables, log = {"POINTS": control, "OBSERVATIONS": observations}, Log()
        gama = run("exportnetwork", **tables, OUTPUT=TEMPORARY)["OUTPUT"]
        outputs = dict.fromkeys(("OUTPUT", "ELLIPSES"), TEMPORARY)
        made = run("adjust", log, **tables, **outputs, REDUCE=True)
        assert ("The axes of" in log.warnings) == (grid == crs)
        np.testing.assert_allclose(column(made["OUTPUT"], "e"), places_of(made["OUTPUT"])[:, 0])
        figures = run("errorfigures", INPUT=made["OUTPUT"], OUTPUT=TEMPORARY)["OUTPUT"]
        layers = [
            *(made[name] for name in outputs),
            figures,
            run("adjustfile", INPUT=gama, CRS=crs, OUTPUT=TEMPORARY)["OUTPUT"],
            run("importnetwork", INPUT=gama, CRS=grid, POINTS=TEMPORARY)["POINTS"],
            run("conditioning", **tables, OUTPUT=TEMPORARY)["OUTPUT"],
        ]
        drawn = [moved(places_of(layer), layer.crs(), plain) for layer in layers]
        errors = [column(made["OUTPUT"], name)[2] for name in ("sd_e", "sd_n", "az_a")]
        return [*drawn, moved(drawn_axis(figures), grid, plain), [made["CHI2"], *errors]]

    for found, expected in zip(results(crs), results(plain)):
        np.testing.assert_allclose(found, expected, rtol=1e-10, atol=2e-3)  # χ² is some 10⁸


def drawn_axis(figures):
    """The major axis, as the style draws it."""
    symbol = figures.renderer().rootRule().children()[0].symbol()
    context = QgsExpressionContext()
    context.setFeature(next(figures.getFeatures()))
    line = QgsExpression(symbol.symbolLayer(1).geometryExpression()).evaluate(context)
    return [(vertex.x(), vertex.y()) for vertex in line.vertices()]


@pytest.mark.parametrize(("axes", "warned"), [(' axes-xy="sw"', False), ("", True)])
def test_a_czech_gama_file_lands_in_bohemia(axes, warned, tmp_path):
    (tmp_path / "n.gkf").write_text(
        f'<gama-local><network{axes}><points-observations distance-stdev="3">'
        '<point id="A" x="1040000" y="740000" fix="xy"/><point id="B" x="1040100" y="740000" '
        'fix="xy"/><obs from="A"><distance to="B" val="100"/></obs>'
        "</points-observations></network></gama-local>"
    )
    log = Log()
    made = run("importnetwork", log, INPUT=tmp_path / "n.gkf", CRS="EPSG:5513", POINTS=TEMPORARY)
    place = moved(places_of(made["POINTS"])[0], "EPSG:5513", "EPSG:4326")[0]
    assert np.allclose(place, (14.46, 50.12), atol=0.1) != warned
    assert ('write axes-xy="sw"' in log.warnings) == warned


@turned
def test_north_is_up_on_the_sheet(crs, plain, origin, tmp_path):
    x, y = moved(np.random.RandomState(0).rand(30, 2) * 2e4 + origin, plain, crs).T
    stations = points(x, y, crs, vu=np.sin(x / 5e3))
    dem = tilted_dem(tmp_path / "v.tif", crs, plain, origin)
    for name, given in (("maplayout", {"VELOCITY": dem}), ("movementmap", {"INPUT": stations})):
        run(name, **given, OUTPUT=tmp_path / "m.png", PROJECT=tmp_path / "m.qgz", DPI=50)
        project = QgsProject()
        project.read(str(tmp_path / "m.qgz"))
        place = moved(origin, plain, "EPSG:4326")[0]
        here, east, north = moved(place + 0.01 * np.eye(3, 2, -1), "EPSG:4326", project.crs())
        project.clear()
        assert (east - here)[0] > 10 * abs(east - here)[1]
        assert (north - here)[1] > 10 * abs(north - here)[0]


@pytest.mark.parametrize("code", [3031, 3413, 32661, 2180, 31467, 4326, 2263])
def test_other_axes_are_ordinary_whatever_their_order(code):
    assert not axes_of(Crs(f"EPSG:{code}")).turned


@pytest.mark.parametrize(
    ("code", "metres"),
    [(2136, 0.30479971), (2314, 0.30479727), (24370, 0.91439853), (3140, 0.201168), (2222, 0.3048)],
)
def test_every_unit_of_a_crs(code, metres, tmp_path):
    dem = write_raster(tmp_path / "d.tif", np.eye(20), (0, 10, 0, 0, 0, -10), f"EPSG:{code}")
    area = run("volumes", INPUT=dem, OUTPUT=TEMPORARY)["AREA"]
    assert area == pytest.approx((200 * metres) ** 2, rel=1e-7)


@pytest.mark.parametrize(
    ("unit", "metres"),
    [
        *((name, 0.01) for name in ("cm", "centimetre", "см", "0.01 m")),
        *(("mm", 1e-3), ("Millimeters", 1e-3), ("dm", 0.1), ("metre", 1), ("feet", 0.3048)),
        *((name, 1200 / 3937) for name in ("US survey foot", "ftUS", "Foot_US", "us-ft")),
        *(("Clarke's foot", 0.3047972654), ("Gold Coast foot", 0.30479971018)),
        ("British foot (1936)", 0.3048007491),
        *(("feet (NAVD88)", 0.3048), ("height in ft a.s.l.", 0.3048), ("cm a.s.l.", 0.01)),
        ("US survey feet NAVD88", 1200 / 3937),
    ],
)
def test_every_unit_of_a_band(unit, metres, tmp_path):
    heights, log = np.tile(np.arange(4) / metres, (4, 1)), Log()
    dem = write_raster(tmp_path / "d.tif", heights, (5e5, 10, 0, 0, 0, -10), UnitType=unit)
    for source in (dem, run("resampledem", INPUT=dem, CELL_SIZE=10, OUTPUT=TEMPORARY)["OUTPUT"]):
        assert run("volumes", log, INPUT=source, OUTPUT=TEMPORARY)["NET"] == pytest.approx(
            2400, 1e-9
        )
    assert not log.warnings


def test_the_unit_of_a_vertical_crs_and_one_that_is_unknown(tmp_path):
    dem, log = write_raster(tmp_path / "d.tif", np.ones((4, 4)), (5e5, 10, 0, 0, 0, -10)), Log()
    vrt = gdal.Translate(str(tmp_path / "d.vrt"), dem)
    reference = osr.SpatialReference()
    reference.SetFromUserInput("EPSG:32629+5754")  # Poolbeg heights, in the British foot of 1936
    vrt.SetSpatialRef(reference)
    del vrt
    net = run("volumes", INPUT=tmp_path / "d.vrt", OUTPUT=TEMPORARY)["NET"]
    assert net == pytest.approx(1600 * 0.3048007491, rel=1e-9)
    odd = write_raster(tmp_path / "e.tif", np.eye(4), (5e5, 10, 0, 0, 0, -10), UnitType="cubit")
    run("volumes", log, INPUT=odd, OUTPUT=TEMPORARY)
    assert "'cubit', which is no known length" in log.warnings
    tagged = {"Metadata": {"units": "cm"}}
    ones = write_raster(tmp_path / "f.tif", np.ones((4, 4)), (5e5, 10, 0, 0, 0, -10), **tagged)
    assert run("volumes", INPUT=ones, OUTPUT=TEMPORARY)["NET"] == pytest.approx(16)


def test_a_velocity_raster_in_metres_a_year_is_printed_in_millimetres(tmp_path):
    rates = np.tile(np.arange(9) * 1e-3, (9, 1))
    raster = write_raster(tmp_path / "v.tif", rates, (5e5, 99, 0, 5e6, 0, -99), UnitType="m/yr")
    run("maplayout", VELOCITY=raster, OUTPUT=tmp_path / "m.png", PROJECT=tmp_path / "m.qgz", DPI=50)
    np.testing.assert_allclose(read_raster(tmp_path / "m_data" / "velocity.tif")[0], 1e3 * rates)


@pytest.mark.parametrize("nodata", [None, -9999])
@pytest.mark.parametrize("kind", [gdal.GDT_Float32, gdal.GDT_Int16, gdal.GDT_Byte])
def test_an_alpha_band_hides_cells(kind, nodata, tmp_path):
    dem = write_raster(
        tmp_path / "d.tif", np.full((10, 10), 102), (0, 10, 0, 100, 0, -10), kind=kind
    )
    padded = gdal.Warp(
        str(tmp_path / "a.tif"), dem, dstAlpha=True, outputBounds=(-50, -50, 150, 150)
    )
    if nodata:
        padded.GetRasterBand(1).SetNoDataValue(nodata)
    del padded
    found = run("volumes", INPUT=tmp_path / "a.tif", LEVEL=100, OUTPUT=TEMPORARY)
    assert [found[name] for name in ("AREA", "CUT", "FILL")] == pytest.approx([1e4, 2e4, 0])
