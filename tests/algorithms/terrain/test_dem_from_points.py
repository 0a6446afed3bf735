import numpy as np
import pytest
from qgis.core import QgsProcessingException

from tests.algorithms.running import TEMPORARY, Log, points, read_raster, run, vector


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
