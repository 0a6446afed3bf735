import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geonet_plugin import api
from tests.algorithms.running import (
    TEMPORARY,
    column,
    read_raster,
    run,
    shapes,
    vector,
    write_raster,
)

PLACED = (5e5, 10, 0, 52e5, 0, -10)
GRIDS = {
    "metres": (PLACED, "EPSG:32633", None),
    "south up": ((5e5, 10, 0, 52e5, 0, 8), "EPSG:32633", "m"),
    "rotated": ((5e5, 8, 6, 52e5, 6, -8), "EPSG:32633", "m"),
    "feet": ((6e6, 30, 0, 2e6, 0, -30), "EPSG:2227", "US survey foot"),
    "degrees": ((14, 3e-4, 0, 47, 0, -3e-4), "EPSG:4326", "degree"),
}


class Missing:
    """As pandas's."""

    def __str__(self):
        return "<NA>"


def hills():
    y, x = np.mgrid[:30, :40]
    heights = 9 * np.sin(x / 4) * np.cos(y / 5) + x / 7
    heights[3:6, 30:34] = np.nan
    return heights


@pytest.mark.filterwarnings("ignore::geonet_plugin.api.InputWarning")
@pytest.mark.parametrize(("grid", "crs", "unit"), GRIDS.values(), ids=GRIDS)
def test_each_job_gives_the_numbers_of_its_tool(grid, crs, unit, tmp_path):
    heights = hills()
    dem = {"INPUT": write_raster(tmp_path / "dem.tif", heights, grid, crs)}

    fine = api.resample(heights, grid)
    values, x, y = read_raster(run("resampledem", **dem, OUTPUT=tmp_path / "fine.tif")["OUTPUT"])
    assert np.array_equal(fine.values, values, equal_nan=True)
    assert (fine.x, fine.y) == (pytest.approx(x[0], abs=1e-8), pytest.approx(y[:, 0], abs=1e-8))

    found, layer = api.contours(heights, grid), run("contours", **dem, OUTPUT=TEMPORARY)["OUTPUT"]
    assert found.levels.tolist() == column(layer, "level")
    assert found.depressions.tolist() == column(layer, "depression")
    drawn = [[[point.x(), point.y()] for point in line.asPolyline()] for line in shapes(layer)]
    assert [line.tolist() for line in found.lines] == drawn

    found = api.characteristic_lines(heights, grid, unit=unit)
    made = run("characteristiclines", **dem, LINES=TEMPORARY, POINTS=TEMPORARY)
    assert found.min_relief == made["MIN_RELIEF"]
    assert len(found.lines) == made["LINES"].featureCount() > 0
    for name in ("kind", "rank", "length", "relief", "on_plain", "on_saddle"):
        assert found.columns[name].tolist() == pytest.approx(column(made["LINES"], name))
    assert found.points["x"].tolist() == [point.asPoint().x() for point in shapes(made["POINTS"])]

    base = heights[::-1] / 2
    for below, chosen in (
        (2, {"LEVEL": 2}),
        (base, {"BASE": write_raster(tmp_path / "base.tif", base, grid, crs)}),
    ):
        volume = api.volumes(heights, grid, below, unit=unit)
        made = run("volumes", **dem, **chosen, OUTPUT=TEMPORARY)
        expected = [made[name] for name in ("CUT", "FILL", "NET", "AREA", "NO_DATA_AREA")]
        own = [volume.cut, volume.fill, volume.net, volume.area, volume.no_data]
        assert own == pytest.approx(expected, rel=1e-6)


def test_no_data_may_be_nan_none_or_masked_and_nothing_is_changed():
    heights = hills().round()
    masked = np.ma.masked_equal(np.nan_to_num(heights, nan=-9999).astype(np.int16), -9999)
    listed = np.where(np.isnan(heights), None, heights).tolist()
    expected = api.resample(heights, 10).values
    for spelling in (
        masked,
        list(masked),
        listed,
        np.where(np.isnan(heights), Missing(), heights),
        np.asfortranarray(heights, np.float32),
    ):
        assert np.array_equal(api.resample(spelling, 10).values, expected, equal_nan=True)
    assert np.array_equal(heights, hills().round(), equal_nan=True)
    with pytest.warns(api.InputWarning, match="-9999, which often stands for 'no data'"):
        api.resample(masked.data, 10)


def test_rasterios_transform_is_taken_whole_and_refused_as_six_numbers():
    class Affine(tuple):
        def to_gdal(self):
            a, b, c, d, e, f = self[:6]
            return c, a, b, f, d, e

    affine = Affine((10, 0, 5e5, 0, -10, 52e5, 0, 0, 1))
    assert api.resample(hills(), affine, 10).transform == PLACED
    for wrong in (affine[:6], (10, 0, 0, 0, -10, 300), (8, 6, 5e5, 6, -8, 52e5)):
        with pytest.raises(api.InputError, match="GDAL's six numbers"):
            api.resample(hills(), wrong)


def test_feet_and_holes():
    outline, hole = [(0, 0), (0, 100), (100, 100), (100, 0), (0, 0)], [(10, 10), (30, 10), (30, 30)]
    volume = api.volumes(
        np.full((10, 10), 5), 10, 2, zone=[outline, hole], unit="feet", height_unit="ft"
    )
    assert volume.cut == pytest.approx(3 * (100**2 - 200) * 0.3048**3)
    assert volume.mean_height == pytest.approx(5)


@given(st.integers(0, 2**31 - 1), st.integers(3, 7))
def test_a_zone_gets_its_true_area_or_is_refused(seed, count):
    ring = np.random.RandomState(seed).uniform(0, 20, (count, 2)).tolist()
    text = ",".join(f"{x} {y}" for x, y in [*ring, ring[0]])
    [shape] = shapes(vector("Polygon", [f"POLYGON(({text}))"], ""))
    try:
        area = api.volumes(np.ones((4, 4)), 5, 0, zone=ring).area
    except api.InputError:
        assert not shape.isGeosValid()
    else:
        assert area == pytest.approx(shape.makeValid().area(), rel=1e-4)


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: api.contours("dem.tif", 10), "heights cannot be 'dem.tif'. Give numbers"),
        (lambda: api.contours(np.ones((1, 3, 3)), 10), r"\(1, 3, 3\).*\(rows, columns\)"),
        (lambda: api.contours(hills() * 1j, 10), "Give numbers"),
        (lambda: api.contours(hills() * np.nan, 10), "heights has no data"),
        (lambda: api.contours(np.empty((0, 0)), 10), "heights has no data"),
        (lambda: api.contours(hills() + np.inf, 10), "row 1, column 1"),
        (lambda: api.contours(hills(), -10), "grid cannot be -10"),
        (lambda: api.contours(hills(), (0, 0, 0, 0, 0, 0)), "grid cannot be"),
        (lambda: api.contours(hills(), 10, 0), "interval cannot be 0. Give a number above 0"),
        (lambda: api.contours(hills(), 10, "5"), "interval cannot be '5'"),
        (lambda: api.contours(hills(), 10, 1e-6), "levels and about"),
        (lambda: api.contours(hills(), 10, 1, levels=[2]), "Give one or the other"),
        (lambda: api.contours(hills(), 10, levels=[2, np.nan]), "levels cannot be nan"),
        (lambda: api.contours(hills(), 10, levels=[]), r"levels cannot be \[\]"),
        (lambda: api.contours(hills(), 10, model="cubic"), "'differential', 'smooth'"),
        (lambda: api.resample(hills(), 10, 1e-4), "too large to hold"),
        (lambda: api.resample(hills(), 10, bounds=(0, 400, 0, 300)), "in that order"),
        (lambda: api.resample(hills(), PLACED, bounds=(0, 0, 9, 9)), "No cell's centre"),
        (lambda: api.volumes(hills(), GRIDS["degrees"][0], 0), "may be in degrees"),
        (lambda: api.volumes(hills(), 3e-4, 0, unit="degree"), "the latitude matters"),
        (lambda: api.volumes(hills(), PLACED, 0, unit="degree"), "beyond the globe"),
        (lambda: api.volumes(hills(), 10, 0, height_unit="degree"), "height_unit cannot be"),
        (lambda: api.volumes(hills(), 10, hills().T), r"base has the shape \(40, 30\)"),
        (lambda: api.volumes(hills(), 10, np.nan), "base cannot be nan"),
        (lambda: api.volumes(hills(), 10, 0, zone=[(0, 0), (9, 9), (9, 0), (0, 5)]), "no valid"),
        (lambda: api.volumes(hills(), 10, 0, zone=[0, 0, 9, 9]), r"zone has the shape \(4\)"),
        (
            lambda: api.volumes(hills(), PLACED, 0, zone=[(0, 0), (9, 9), (9, 0)]),
            "zone has no data",
        ),
        (lambda: api.characteristic_lines(np.ones((9, 9)), 10), "is constant"),
    ],
)
def test_a_refusal_names_the_argument_and_the_remedy(call, said):
    with pytest.raises(api.InputError, match=said):
        call()


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: api.contours(hills(), 10, levels=[500]), "No level crosses"),
        (lambda: api.contours(np.ones((3, 3)), 10), "No level crosses"),
        (lambda: api.characteristic_lines(hills(), 10, 500), "No ridge or valley"),
        (lambda: api.volumes(hills(), 10, 0), "1,200 m² have no data"),
    ],
)
def test_an_empty_or_partial_result_warns_from_the_callers_line(call, said):
    with pytest.warns(api.InputWarning, match=said) as caught:
        call()
    assert caught[0].filename == __file__
