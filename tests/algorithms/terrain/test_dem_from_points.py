import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer

from geonet_plugin.core.terrain.interpolation.models import BILINEAR
from geonet_plugin.core.terrain.interpolation.sampling import heights_at
from geonet_plugin.layers.raster_input import read_raster as read_layer
from tests.algorithms.running import TEMPORARY, Log, points, read_raster, run, vector
from tests.core.terrain.layouts import DIAGONAL, WINDING, beside, corridor, length_of, sections


def dem_from(layer, log=None, **parameters):
    made = run("demfrompoints", log, INPUT=layer, OUTPUT=TEMPORARY, ERROR=TEMPORARY, **parameters)
    return (*read_raster(made["OUTPUT"]), read_raster(made["ERROR"])[0])


@pytest.mark.parametrize("bearing", [0, 17, 45, 88])
@pytest.mark.parametrize("spacing", [(20, 20), (5, 12.5)])
def test_a_levelling_grid_becomes_the_nodes_exactly(bearing, spacing):
    random = np.random.RandomState(0)
    row, col = np.indices((7, 9)).reshape(2, -1)[:, random.permutation(63)[:55]]
    places = (col * spacing[0] + 1j * row * spacing[1]) * np.exp(1j * np.radians(bearing))
    east, north = (places.real + 4e5).round(3), (places.imag + 52e5).round(3)
    measured = (1200 + random.rand(55)).round(3)
    heights, x, y, errors = dem_from(points(east, north, "EPSG:32633", h=measured), VALUE="h")
    nearest = np.hypot(x.ravel() - east[:, None], y.ravel() - north[:, None])
    assert nearest.min(axis=1).max() < 2e-3
    assert heights.flat[nearest.argmin(axis=1)].tolist() == measured.tolist()
    assert np.isnan(heights).sum() == np.isnan(errors).sum() == 8


def test_a_finer_cell_keeps_the_nodes_and_takes_z():
    corners = [
        f"POINT Z({x} {y} {x * x / 50 + y})" for x in range(0, 50, 10) for y in range(0, 40, 10)
    ]
    heights, x, y, errors = dem_from(vector("PointZ", corners, crs=""), CELL_SIZE=2.5)
    assert heights == pytest.approx(x * x / 50 + y)
    assert (errors == 0).sum() == 20


@pytest.mark.parametrize(("crs", "unit"), [("", 1), ("EPSG:32633", 1), ("EPSG:4326", 1e-5)])
def test_scattered_points_give_a_surface_within_its_errors(crs, unit):
    def ground(x, y):
        return 300 + 0.05 * x + 4 * np.sin(x / 40) * np.cos(y / 55)

    random = np.random.RandomState(1)
    east, north = random.rand(2, 200) * 300
    measured = ground(east, north) + 0.05 * random.randn(200)
    heights, x, y, errors = dem_from(points(east * unit, north * unit, crs, h=measured), VALUE="h")
    misses = np.abs(heights - ground(x / unit, y / unit))
    assert np.sqrt(np.mean(misses**2)) < 0.06
    assert np.mean(misses < 1.96 * errors) > 0.9


def test_a_wrong_height_is_named():
    east, north = np.random.RandomState(2).rand(2, 80) * 100
    measured, log = np.sin(east / 30) + north / 50 + 3 * (np.arange(80) == 4), Log()
    dem_from(points(east, north, "", h=measured, id=[f"P{i}" for i in range(80)]), log, VALUE="h")
    assert "check them: P4" in log.warnings


def test_points_without_heights_are_refused():
    with pytest.raises(QgsProcessingException, match=r"no Z.*VALUE"):
        dem_from(points([0, 1, 2], [0, 3, 1]))


def valley(places):
    return 200 + 0.01 * places.real + 3 * np.sin(places.imag / 150)


def survey(places, crs="", unit=1):
    return points(places.real * unit, places.imag * unit, crs, h=valley(places))


@pytest.mark.parametrize(("crs", "unit"), [("", 1), ("EPSG:4326", 1e-5)])
def test_a_corridor_is_painted_over_its_own_area_in_cells_that_suit_it(crs, unit):
    layer, log = survey(sections(WINDING, 60, 5), crs, unit), Log()
    heights, x, y, errors = dem_from(layer, log, VALUE="h", ADAPTIVE=1)
    cell, known = (x[0, 1] - x[0, 0]) / unit, np.isfinite(heights)
    assert cell < 10.1
    assert 1 < known.sum() * cell**2 / (100 * length_of(WINDING)) < 1.6
    assert np.array_equal(known, np.isfinite(errors))
    assert np.abs(heights - valley((x + 1j * y) / unit))[known].max() < 0.1
    assert "not surveyed" in log.notes and "MAX_DISTANCE" in log.notes


@pytest.mark.parametrize("metres", [0, 30, 400])
def test_a_given_distance_is_the_mask_and_0_is_none(metres):
    places = corridor(DIAGONAL, 60, np.random.RandomState(3))
    heights, x, y, _ = dem_from(survey(places), VALUE="h", MAX_DISTANCE=metres, CELL_SIZE=25)
    nearest = np.abs((x + 1j * y)[..., None] - places).min(axis=-1)
    assert np.array_equal(np.isfinite(heights), nearest <= (metres or np.inf))


@pytest.mark.parametrize("askew_grid", [False, True])
def test_a_fine_corridor_may_have_a_box_too_large_to_hold(tmp_path, askew_grid):
    shares, offsets = np.meshgrid(np.linspace(0, 1, 41), [-8, 0, 8])
    shares = shares if askew_grid else shares**1.1
    places, path = beside(DIAGONAL, shares, offsets), tmp_path / "dem.tif"
    run("demfrompoints", INPUT=survey(places), VALUE="h", CELL_SIZE=0.5, ADAPTIVE=1, OUTPUT=path)
    dem = read_layer(QgsRasterLayer(str(path))).dem
    assert dem.grid.size > 60e6 and path.stat().st_size < 0.2 * 8 * dem.grid.size
    middle = places[len(places) // 2]
    on, off = heights_at(dem, BILINEAR, middle.real + np.array([0, 2000]), middle.imag)
    assert on == pytest.approx(valley(middle), abs=0.01) and np.isnan(off)


@pytest.mark.parametrize(
    ("kind", "shape"),
    [
        ("LineStringZ", "LINESTRING Z(0 0 1, 5 5 1)"),
        ("PolygonZ", "POLYGON Z((0 0 1, 5 5 1, 0 5 1, 0 0 1))"),
    ],
)
def test_lines_are_sent_to_the_tool_that_takes_them(kind, shape):
    with pytest.raises(QgsProcessingException, match="geonet:demfromsurvey"):
        dem_from(vector(kind, [shape], ""))
