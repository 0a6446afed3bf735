"""Arrows, ellipses and crosses as they are drawn, and the sheet that has them."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsLayoutExporter,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage
from scipy.spatial.distance import cdist, pdist

from geonet_plugin.cartography import vector_styles
from geonet_plugin.cartography.glyphs import kept_apart
from geonet_plugin.core.movement.horizontal.sample import EURASIA
from geonet_plugin.layers.crs import Crs, Projector
from tests.algorithms.running import TEMPORARY, column, points, run, sample, vector_sample
from tests.cartography.sheets import boxes, layer_of, printed
from tests.core.movement.horizontal.networks import around, scattered, vectors

DPI, SIDE = 254, 700  # ten pixels to a millimetre
POLAR = "EPSG:3995"  # at 90°E its north is to the left, and east is up


def pixels(image):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    data = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
    return data.reshape(image.height(), image.width(), 4)[:, :, 2::-1].astype(int)


def drawn(layer, crs):
    """(n, 2) mm right of and above its one point, and (n, 3) colours, of all that is inked."""
    place = layer.getFeature(1).geometry().asPoint()
    [(x, y)] = Projector().transform(np.array([[place.x(), place.y()]]), layer.crs(), Crs(crs))
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(Crs(crs))
    settings.setOutputSize(QSize(SIDE, SIDE))
    settings.setOutputDpi(DPI)
    settings.setExtent(QgsRectangle(x - 5, y - 5, x + 5, y + 5))
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    colours = pixels(job.renderedImage())
    rows, columns = np.nonzero(colours.min(axis=2) < 190)
    return np.c_[columns + 0.5 - SIDE / 2, SIDE / 2 - rows - 0.5] / 10, colours[rows, columns]


@pytest.mark.parametrize(
    ("crs", "turn"), [("EPSG:4326", np.eye(2)), ("EPSG:32645", None), (POLAR, [[0, 1], [-1, 0]])]
)
def test_an_arrow_and_its_ellipse_are_to_scale_and_turned_to_the_maps_north(crs, turn):
    longitude, turn = (87, np.eye(2)) if turn is None else (90, np.array(turn))
    layer = points([longitude], [70], ve=[6], vn=[-8], se=[1.0], sn=[0.6], corr=[0.7])
    vector_styles.arrows(5, layer, ink="#ff0000")
    ink, colours = drawn(layer, crs)
    arrow, ring = ink[colours[:, 0] - colours[:, 1] > 60], ink[np.ptp(colours, axis=1) < 10]
    tip = np.array([12, -16]) @ turn
    assert arrow[np.hypot(*arrow.T).argmax()] == pytest.approx(tip, abs=0.3)
    assert np.hypot(*arrow.T).min() < 0.2
    covariance = turn.T @ [[1, 0.42], [0.42, 0.36]] @ turn * 2**2
    scores = np.einsum("ni,ij,nj->n", ring - tip, np.linalg.inv(covariance), ring - tip)
    assert len(ring) > 100 and np.sqrt(scores) == pytest.approx(2.448, abs=0.2)


def test_a_cross_has_each_rate_along_its_axis():
    layer = points([90], [70], eps1=[30], eps2=[-10], azimuth=[30])
    vector_styles.crosses(10, layer)
    ink, colours = drawn(layer, POLAR)
    for bar, length, bearing in (
        (colours.argmax(axis=1) == 1, 30, -60),
        (colours.argmax(axis=1) == 2, 10, 30),
    ):
        along = ink[bar] @ [np.sin(np.radians(bearing)), np.cos(np.radians(bearing))]
        assert [along.min(), along.max()] == pytest.approx([-length / 2, length / 2], abs=0.3)


@given(st.integers(0, 400), st.floats(1, 300), st.integers(0, 99))
def test_thinning_leaves_room_and_no_holes_and_keeps_the_best(count, distance, seed):
    places, doubts = scattered(count, seed=seed), np.random.RandomState(seed).rand(count)
    kept = kept_apart(places, doubts, distance)
    assert (pdist(places[kept]) > distance).all()
    assert not count or (
        cdist(places, places[kept]).min(axis=1).max() < 1.5 * distance and doubts.argmin() in kept
    )


QUICK = {"SHOW_COASTS": False, "DPI": 50}


def test_the_sheet_names_its_frame_and_its_reference_arrow_is_true(tmp_path):
    relative = run("eulerpole", INPUT=points(**vector_sample()), PLATE=4, OUTPUT=TEMPORARY)[
        "OUTPUT"
    ]
    sheet = printed(tmp_path, "horizontalmap", INPUT=relative, ARROW_SCALE=7, PAGE_SIZE=1, **QUICK)
    assert sheet.item("Key").title().split() == ["Frame:", "Eurasia", "fixed", "(ITRF2014)"]
    for words in ("Maximum shear, nanostrain/yr", "7 mm/yr 95% ellipse", "their own: SYN007"):
        assert words in sheet.text()
    assert "mean rotation" not in sheet.text() and "SYN007" not in column(
        layer_of(sheet.project, "Arrows"), "id"
    )
    key = sheet.item("Key").sceneBoundingRect()
    picture = pixels(QgsLayoutExporter(sheet.layout).renderRegionToImage(key, QSize(), DPI))
    green = np.abs(picture - [0x1A, 0x98, 0x50]).sum(axis=2) < 40
    assert green.sum(axis=1).max() / 10 == pytest.approx(vector_styles.REFERENCE, abs=0.3)


@pytest.mark.parametrize(
    ("wish", "reach", "removed"), [(0, 200, True), (1, 200, False), (0, 1, False)]
)
def test_a_plate_that_swamps_the_picture_is_removed_and_named(wish, reach, removed, tmp_path):
    offsets = scattered(30, reach)
    positions = around(90, 70, offsets)
    own = vectors(positions, offsets / reach + EURASIA.rotation().velocities(positions))
    design = {
        "REFERENCE_FRAME": "ITRF2014",
        "SHOW_METHOD": False,
        "THEME": 2,
        "CRS": POLAR,
        **QUICK,
    }
    sheet = printed(
        tmp_path,
        "horizontalmap",
        INPUT=points(**vector_sample(vectors=own)),
        ROTATION=wish,
        **design,
    )
    arrows = layer_of(sheet.project, "Arrows")
    assert (max(column(arrows, "speed")) < 2) == removed == ("mean rotation" in sheet.log.warnings)
    frame = "ITRF2014" + ", mean rotation removed" * removed
    assert sheet.item("Reference frame").text() == frame and f"Frame: {frame}" in sheet.text()
    assert ("mm/yr here, is removed" in sheet.text()) == removed
    assert column(arrows, "turn") == pytest.approx(-np.array(column(arrows, "lon")), abs=0.1)


def test_a_series_of_the_vertical_has_only_what_is_switched_on(tmp_path):
    layer = points(**{**sample(), **vector_sample()})
    series = boxes((500, 5000, 700, 5200), (700, 5100, 900, 5300), crs="EPSG:32634")
    off = {"SHOW_CROSSES": False, "SHOW_ELLIPSES": False}
    sheet = printed(
        tmp_path, "horizontalmap", INPUT=layer, THEME=3, ARROWS_AT=1, SERIES=series, **off, **QUICK
    )
    text = sheet.text(2)
    assert "Vertical velocity, mm/yr" in text and "The arrows are those of" in text
    assert "ellipse" not in text and "extension" not in text


@pytest.mark.parametrize(
    ("name", "fault", "quiet"),
    [("california", (-121.05, 36.45), (-120.9, 38.0)), ("anatolia", (31.2, 40.75), (33.0, 38.3))],
)
def test_the_great_faults_stand_out_without_being_drawn(shared, name, fault, quiet):
    layer = run("importvelocities", INPUT=shared / "horizontal" / f"{name}.csv", OUTPUT=TEMPORARY)[
        "OUTPUT"
    ]
    outputs = {"OUTPUT": TEMPORARY, "PREDICTIONS": TEMPORARY, "CELL_SIZE": 2e5}
    made = run("horizontalfield", INPUT=layer, TARGETS=points(*zip(fault, quiet)), **outputs)[
        "PREDICTIONS"
    ]
    shear, error = column(made, "shear"), column(made, "sd_shear")
    assert shear[0] > 8 * shear[1] and shear[0] > 2.5 * error[0]
