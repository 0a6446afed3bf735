"""A cached CRS loses its definition when the thread that made it ends, yet stays 'valid'."""

import threading
from contextlib import contextmanager

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedPointXY,
    QgsReferencedRectangle,
)
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.PyQt.QtCore import QThread

from tests.algorithms.running import (
    TEMPORARY,
    points,
    read_raster,
    run,
    sample,
    shapes,
    write_raster,
)

CUSTOM = "+proj=laea +lat_0=47.1 +lon_0=11.2 +datum=WGS84"
UTM = (500_000, 10, 0, 5_200_000, 0, -10)


@contextmanager
def worker(task):
    """A thread that has done the task, and ends with the block."""
    done, released = threading.Event(), threading.Event()

    class Worker(QThread):
        def run(self):
            try:
                task()
            finally:
                done.set()
            released.wait()

    Crs.invalidateCache()
    QgsCoordinateTransform.invalidateCache()
    thread = Worker()
    thread.start()
    done.wait()
    try:
        yield
    finally:
        released.set()
        thread.wait()
        QThread.msleep(300)  # its own storage is freed after it has finished


def orphaned(make, crs_of=lambda layer: layer.crs()):
    with worker(make):
        made = make()
        assert crs_of(made).toWkt()
    assert crs_of(made).isValid()
    may_keep = isinstance(made, QgsRasterLayer) and Qgis.QGIS_VERSION_INT // 100 == 340
    if may_keep and crs_of(made).toWkt():
        pytest.skip("once a sheet has been printed, QGIS 3.40 does not empty a raster's CRS")
    assert not crs_of(made).toWkt()
    return made


def orphaned_crs(code):
    return orphaned(lambda: Crs(code), lambda crs: crs)


def code_of(path):
    return gdal.Open(path).GetSpatialRef().GetAuthorityCode(None)


@pytest.mark.parametrize("loaded", [True, False])
def test_a_raster_keeps_its_crs(tmp_path, loaded):
    path = write_raster(tmp_path / "dem.tif", np.eye(6), (15, 1e-4, 0, 60, 0, -1e-4), "EPSG:4326")
    layer = orphaned(lambda: QgsRasterLayer(path))
    made = run("resampledem", INPUT=layer if loaded else path, OUTPUT=TEMPORARY)
    assert code_of(made["OUTPUT"]) == "4326"


def test_stations_and_a_crs_parameter_give_the_same_field():
    def field(stations, crs):
        made = run("collocation", INPUT=stations, VALUE="vu", CRS=crs, OUTPUT=TEMPORARY)["OUTPUT"]
        assert code_of(made) == "3035"
        return read_raster(made)

    expected = field(points(**sample()), "EPSG:3035")
    crs, stations = orphaned_crs("EPSG:3035"), points(**sample())
    stations.setCrs(orphaned_crs("EPSG:4326"))
    np.testing.assert_allclose(field(stations, crs), expected)


def test_an_extent_is_still_transformed(tmp_path):
    path = write_raster(tmp_path / "dem.tif", np.eye(30), UTM)

    def cut(crs):
        box = QgsReferencedRectangle(QgsRectangle(15.001, 46.952, 15.003, 46.953), crs)
        return read_raster(run("resampledem", INPUT=path, EXTENT=box, OUTPUT=TEMPORARY)["OUTPUT"])

    expected = cut(Crs("EPSG:4326"))
    np.testing.assert_allclose(cut(orphaned_crs("EPSG:4326")), expected)


def test_a_point_is_still_transformed():
    def places(crs):
        origin = QgsReferencedPointXY(QgsPointXY(15, 47), crs)
        made = run("designnetwork", ORIGIN=origin, CRS="EPSG:32633", POINTS=TEMPORARY)
        return [shape.asWkt() for shape in shapes(made["POINTS"])]

    expected = places(Crs("EPSG:4326"))
    assert places(orphaned_crs("EPSG:4326")) == expected


def test_a_lost_crs_without_a_code_is_refused_until_the_layer_is_opened_again(tmp_path):
    path = write_raster(tmp_path / "dem.tif", np.eye(6), UTM, CUSTOM)
    layer = orphaned(lambda: QgsRasterLayer(path))
    with pytest.raises(QgsProcessingException, match="lost the definition"):
        run("resampledem", INPUT=layer, OUTPUT=TEMPORARY)
    made = run("resampledem", INPUT=QgsRasterLayer(path), OUTPUT=TEMPORARY)
    assert "+proj=laea" in gdal.Open(made["OUTPUT"]).GetSpatialRef().ExportToProj4()


def test_our_own_background_run_orphans_nothing(tmp_path):
    path, output = write_raster(tmp_path / "dem.tif", np.eye(6), UTM, CUSTOM), tmp_path / "o.tif"
    with worker(lambda: run("resampledem", INPUT=path, OUTPUT=output)):
        layer = QgsRasterLayer(str(output))
        assert layer.crs().toWkt()
    assert layer.crs().toWkt()
