"""The sheet that one click makes: its classes, its ground, its dots and its numbers."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsGeometry, QgsPointXY

from geonet_plugin.cartography import classes
from geonet_plugin.core.movement.predicting.footprint import footprint
from geonet_plugin.formats.velocities.tags import TAG, FieldTags
from geonet_plugin.layers.areas import area_above
from tests.algorithms.running import TEMPORARY, column, points, run, write_raster
from tests.cartography.sheets import PLACE, UTM, layer_of, printed, ramp

FIXED = {"COVARIANCE": 2, "VARIANCE": 4, "HALF_LENGTH": 30, "NUGGET": 0.01, "SIGMA_SCALE": 1}
sizes = st.floats(-3, 3).map(lambda power: 10**power)


def at(x, y):
    return QgsGeometry.fromPointXY(QgsPointXY(x, y))


@given(sizes, sizes, sizes, st.floats(-50, 50), st.sampled_from([-1, 1]))
def test_breaks_are_no_finer_than_the_error_and_fit_the_legend(quiet, depth, error, mean, sign):
    x = np.linspace(-1, 1, 2001)
    values = mean + quiet * x + sign * depth * np.exp(-((x / 0.05) ** 2))
    made = classes.diverging(values, np.full_like(x, error))
    assert made.least_step >= error * (1 - 1e-6)
    assert 2 <= len(made.colours) <= classes.MOST_CLASSES
    assert len({colour.name() for colour in made.colours}) == len(made.colours)
    assert all(len(f"{abs(level):.12g}".replace(".", "").strip("0")) <= 6 for level in made.breaks)


@given(st.lists(st.integers(1, 99), min_size=2, max_size=10, unique=True), st.booleans())
def test_equal_rates_are_equally_deep(levels, zero):
    breaks = sorted([*levels, *(-level for level in levels), *[0] * zero])
    colours = classes.coloured(breaks, ("#0000ff", "#ffffff", "#ff0000")).colours
    assert [colour.red() for colour in colours] == pytest.approx(
        [colour.blue() for colour in colours[::-1]], abs=1
    )


def test_a_deep_bowl_and_its_quiet_ground_both_show(tmp_path):
    y, x = np.mgrid[:100, :100]
    quiet = 0.8 * np.sin(x / 20) + 0.5 * np.cos(y / 15)
    rates = quiet - 40 * np.exp(-((x - 60) ** 2 + (y - 40) ** 2) / 49)
    files = {
        name: write_raster(tmp_path / f"{name}.tif", values, PLACE)
        for name, values in (("VELOCITY", rates), ("ERROR", 0 * x + 0.3))
    }
    sheet = printed(tmp_path, **files)
    levels = set(column(layer_of(sheet.project, "Isolines"), "level"))
    assert levels >= {0.5, 0, -0.5, -1, -2, -5, -10, -20, -30}
    assert "from −40 to" in sheet.text()
    assert (
        "more detail than the data hold" in printed(tmp_path, **files, BREAKS="0, 0.1").log.warnings
    )


def test_the_footprint_of_a_ring_of_points():
    turns = np.linspace(0, 2 * np.pi, 400)
    ring = 100 * np.column_stack([np.cos(turns), np.sin(turns)])
    assert area_above(*footprint(ring, 110, 10), 0).area() == pytest.approx(
        np.pi * 110**2, rel=0.02
    )
    assert area_above(*footprint(ring, 40, 10), 0).area() == pytest.approx(np.pi * 4000, rel=0.05)
    assert area_above(*footprint(ring, 40, 40), 0).area() == pytest.approx(np.pi * 16000, rel=0.02)


def coastal_stations(more=()):
    """Inland of Venice, up to the lagoon."""
    lon, lat = (np.mgrid[11.3:13.3:9j, 45.75:46.4:5j]).reshape(2, -1)
    lon, lat = np.transpose([*zip(lon, lat), (11.5, 45), (12.1, 45), (13.8, 45.2), *more])
    return points(lon, lat, vu=3 * np.sin(2 * lon), su=0 * lon + 0.2, id=list(map(str, lon * lat)))


def test_the_field_stops_near_the_stations_and_at_the_coast_but_for_a_platform(tmp_path):
    stations = coastal_stations([(12.8, 45.2)])
    sheet = printed(tmp_path, "movementmap", INPUT=stations, **FIXED)
    assert sheet.project.crs().authid() == "EPSG:32633"
    sea, platform = at(345e3, 5030e3), at(327.2e3, 5007.5e3)
    painted, dots = sheet.area("Vertical velocity, mm/yr"), sheet.area("Stations")
    assert painted.contains(platform) and not painted.contains(sea)
    assert painted.buffer(1e3, 4).contains(dots)
    assert dots.convexHull().buffer(25e3, 8).contains(painted)
    assert "The sea is left blank" in sheet.text()
    assert (
        printed(tmp_path, "movementmap", INPUT=stations, **FIXED, OVER_SEA=True)
        .area("Vertical velocity, mm/yr")
        .contains(sea)
    )


def test_rasters_contours_and_sheet_agree_and_name_the_component(tmp_path):
    x, y = np.random.RandomState(0).rand(2, 80) * 1e5
    x, y = x[x > y], y[x > y]
    rates = np.sin(x / 3e4) * 3
    rates[7] = -9.87
    stations = points(x + 45e4, y + 52e5, UTM, ve=rates, se=0 * x + 0.2)
    made = run(
        "collocation",
        INPUT=stations,
        VALUE="ve",
        SIGMA="se",
        DOWNWEIGHT=True,
        **FIXED,
        OUTPUT=tmp_path / "v.tif",
        ERROR=TEMPORARY,
        STATIONS=TEMPORARY,
    )
    sheet = printed(
        tmp_path, VELOCITY=made["OUTPUT"], ERROR=made["ERROR"], STATIONS=made["STATIONS"]
    )
    lines = run("contours", INPUT=made["OUTPUT"], OUTPUT=TEMPORARY)["OUTPUT"]
    assert set(column(lines, "level")) == set(column(layer_of(sheet.project, "Isolines"), "level"))
    assert all(part in sheet.text() for part in ("East velocity", "Positive is east", "−9.9"))
    assert not sheet.area("East velocity, mm/yr").contains(at(46e4, 529e4))  # far from all stations
    part = printed(tmp_path, VELOCITY=made["OUTPUT"], EXTENT="520000,530000,5220000,5230000")
    steps = np.diff(sorted(set(column(layer_of(part.project, "Isolines"), "level"))))
    assert (steps > 0.1).all()  # the raster knows its error
    assert set(
        column(
            run("contours", INPUT=made["OUTPUT"], INTERVAL=2, OUTPUT=TEMPORARY)["OUTPUT"], "level"
        )
    ) <= {0, 2}


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[]",
        "{}",
        '{"version": 2}',
        FieldTags("vu", (np.nan,)).metadata[TAG],
        FieldTags("vu", (), 0, 1, 2).metadata[TAG],
    ],
)
def test_damaged_tags_count_as_none(text):
    assert FieldTags.read({TAG: text}) == FieldTags()


def test_tags_of_version_1_are_read():
    text = '{"version": 1, "value": "vu", "breaks": [-0.5, 0.0], "error": 0.3, "gap": 9, "rim": 3}'
    assert FieldTags.read({TAG: text}) == FieldTags("vu", (-0.5, 0), 0.3, 9, 3)


@pytest.mark.parametrize("count", [100, 3000, 30_000])
def test_dots_do_not_bury_the_field(tmp_path, count):
    x, y = np.random.RandomState(0).rand(2, count)
    stations = points(4e5 + 25e4 * x, 505e4 + 15e4 * y, UTM)
    sheet = printed(tmp_path, **ramp(tmp_path), STATIONS=stations)
    layer, scale = layer_of(sheet.project, "Stations"), sheet.item("Map").scale()
    [rule] = layer.renderer().rootRule().children()
    drawn = len(list(layer.getFeatures(rule.filterExpression())))
    assert layer.featureCount() == count
    assert ("thinned" in sheet.text()) == (drawn < count) == (count > 10_000)
    assert drawn * np.pi * rule.symbol().size() ** 2 / 4 < 0.05 * 25e7 * 15e7 / scale**2


@pytest.mark.parametrize("grid", [1, 2])
@pytest.mark.parametrize(
    ("cell", "north"), [(4, 36e5), (100, 36e5), (100, 78e5), (700, 52e5), (2e4, 66e5)]
)
def test_the_numbers_of_the_grid_stay_apart(tmp_path, grid, cell, north):
    sheet = printed(
        tmp_path,
        **ramp(tmp_path, crs="EPSG:32648", transform=(373e3, cell, 0, north, 0, -cell)),
        GRID=grid,
    )
    words, places = sheet.words()
    numbers = places[["°" in word or (word.isdigit() and len(word) > 5) for word in words]]
    assert len(numbers) >= 6
    near = (numbers[:, None, :2] - 3 < numbers[:, 2:]) & (numbers[:, None, 2:] + 3 > numbers[:, :2])
    assert near.all(axis=2).sum() == len(numbers)
