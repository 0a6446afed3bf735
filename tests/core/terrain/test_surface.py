import numpy as np
import pytest
from hypothesis import given
from scipy.interpolate import RectBivariateSpline

from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import (
    BILINEAR,
    DIFFERENTIAL,
    PUBLISHED,
    SMOOTH,
)
from geonet_plugin.core.terrain.interpolation.sampling import (
    HEIGHT_AND_GRADIENT,
    heights_at,
    sample,
)
from geonet_plugin.core.terrain.interpolation.surface import Surface
from tests.core.terrain.grids import dems, every_model, hills, models


def quadratic(x, y):
    return 3 + 0.7 * x - 1.1 * y + 0.31 * x * x - 0.23 * x * y + 0.17 * y * y


def anywhere(shape, count=4000):
    y, x = np.random.RandomState(1).rand(2, count) * np.array(shape)[:, None] - 0.5
    return x, y


@pytest.mark.parametrize("model", [DIFFERENTIAL, SMOOTH, PUBLISHED], ids=lambda model: model.key)
@pytest.mark.parametrize("gaps", [False, True])
def test_exact_on_a_quadratic_up_to_borders_and_gaps(model, gaps):
    rows, columns = np.mgrid[:24, :30]
    heights = quadratic(columns, rows)
    if gaps:
        heights[np.hypot(rows - 11, columns - 14) < 4.3] = np.nan
        heights[(rows + columns < 7) | ((rows == 19) & (columns == 22))] = np.nan
    x, y = anywhere(heights.shape)
    z, p, q = sample(Dem.of(heights), model, x, y, HEIGHT_AND_GRADIENT)
    has_data = ~np.isnan(heights[np.rint(y).astype(int), np.rint(x).astype(int)])
    assert np.array_equal(~np.isnan(z), has_data)
    assert np.abs(z - quadratic(x, y))[has_data].max() < 1e-9
    assert np.abs(p - (0.7 + 0.62 * x - 0.23 * y))[has_data].max() < 1e-9
    assert np.abs(q - (-1.1 - 0.23 * x + 0.34 * y))[has_data].max() < 1e-9


@pytest.mark.parametrize(("model", "power"), [(DIFFERENTIAL, 1), (PUBLISHED, 2)])
@pytest.mark.parametrize("north_up", [False, True])
def test_differential_cell_equals_the_papers_formula(model, power, north_up):
    h = np.random.RandomState(2).rand(4, 4)  # h[y, x], y to the north; the cell is [1:3, 1:3]
    p = np.array(
        [
            [(h[j - 1 : j + 2, i + 1] - h[j - 1 : j + 2, i - 1]) @ [1, 2, 1] / 8 for j in (1, 2)]
            for i in (1, 2)
        ]
    )
    q = np.array(
        [
            [(h[j + 1, i - 1 : i + 2] - h[j - 1, i - 1 : i + 2]) @ [1, 2, 1] / 8 for j in (1, 2)]
            for i in (1, 2)
        ]
    )
    a2, a4 = p[1, 0] - p[0, 0], p[0, 0] + p[1, 1] - p[0, 1] - p[1, 0]
    b3, b4 = q[0, 1] - q[0, 0], q[0, 0] + q[1, 1] - q[0, 1] - q[1, 0]
    x, y = np.random.RandomState(3).rand(2, 50)
    bilinear = (1 - y) * ((1 - x) * h[1, 1] + x * h[1, 2]) + y * ((1 - x) * h[2, 1] + x * h[2, 2])
    expected = bilinear - (x * (1 - x) * (a2 + a4 * y**power) + y * (1 - y) * (b3 + b4 * x)) / 2
    dem = Dem.of(h[::-1], (-0.5, 1, 0, 3.5, 0, -1)) if north_up else Dem.of(h)
    assert heights_at(dem, model, x + 1, y + 1) == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize(("model", "degree"), [(SMOOTH, 3), (BILINEAR, 1)])
def test_equals_scipys_spline_away_from_the_border(model, degree):
    heights = np.random.RandomState(4).rand(40, 40)
    x, y = (axis + 15 for axis in anywhere((10, 10)))
    spline = RectBivariateSpline(np.arange(40), np.arange(40), heights, kx=degree, ky=degree)
    assert heights_at(Dem.of(heights), model, x, y) == pytest.approx(spline.ev(y, x), abs=1e-4)


@every_model
@pytest.mark.parametrize("sign", [1, -1], ids=["lake", "mesa"])
def test_flats_stay_flat_and_banks_stay_on_their_side(model, sign):
    rows, columns = np.mgrid[:31, :31]
    radius = np.hypot(rows - 15, columns - 14.6)
    heights = 100.1 + sign * 3 * np.maximum(radius - 7, 0)
    x, y = anywhere(heights.shape, 40_000)
    over = sign * (heights_at(Dem.of(heights), model, x, y) - 100.1)
    assert over.min() == 0
    assert (over[np.hypot(y - 15, x - 14.6) < 5.5] == 0).all()


def test_four_equal_corners_may_be_a_summit():
    rows, columns = np.mgrid[:8, :8]
    dome = -((rows - 3.5) ** 2) - (columns - 3.5) ** 2
    assert heights_at(Dem.of(dome), DIFFERENTIAL, 3.5, 3.5) == pytest.approx(0, abs=1e-12)


@given(dems(), models)
def test_passes_through_nodes_and_is_continuous(dem, model):
    heights = dem.read(dem.grid.whole)
    y, x = np.indices(heights.shape, dtype=float).reshape(2, -1)
    assert np.array_equal(sample(dem, model, x, y)[0], heights.ravel(), equal_nan=True)
    for dx, dy in ((1e-9, 0), (0, 1e-9)):
        x_on, y_on = x + 0.3 * (dx == 0), y + 0.3 * (dy == 0)
        one, other = (sample(dem, model, x_on + s * dx, y_on + s * dy) for s in (1, -1))
        assert np.array_equal(np.isnan(one[0]), np.isnan(heights.ravel()))
        assert np.allclose(one, other, rtol=0, atol=1e-5, equal_nan=True)


@every_model
def test_a_tile_has_the_very_same_surface_as_the_whole(model):
    heights = np.maximum(hills((90, 90), relief=30).round(), -2)
    heights[np.random.RandomState(5).rand(90, 90) < 0.15] = np.nan
    dem = Dem.of(heights)
    whole = Surface.over(dem.window(dem.grid.whole), model)
    for rows, columns in dem.grid.tiles(23):
        part = Surface.over(dem.window((rows, columns)), model).net
        same = whole.net[rows.start * model.degree :, columns.start * model.degree :]
        assert np.array_equal(part, same[: len(part), : part.shape[1]], equal_nan=True)
