"""Which cells are painted."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.path import Path
from scipy.spatial import cKDTree

from benchmarks import survey_cases as cases
from geonet_plugin.core.progress import silent
from geonet_plugin.core.terrain.gridding.layout import GridSettings, Layout
from geonet_plugin.core.terrain.gridding.pyramid import inside
from geonet_plugin.core.terrain.gridding.water import Lakes
from geonet_plugin.formats.scripting.survey import rings_of
from tests.core.terrain.gridding.surveys import draped, hills, ring, scattered, survey


def painted(data, **settings):
    """The cells, and their x and y."""
    layout = Layout(data, GridSettings(**settings))
    cells = np.zeros(layout.grid.shape, bool)
    for tile, own in layout.painted(Lakes(data.moved(layout.in_cells)), silent):
        cells[inside(tile, layout.window)] = own
    return cells, *layout.grid.centres(layout.grid.whole)


def test_a_corridor_is_painted_whole_and_little_else():
    along, across = np.random.RandomState(0).rand(2, 3000) * [[2000], [30]]
    cells, x, y = painted(
        survey(draped(hills, 0.6 * along - 0.8 * across, 0.8 * along + 0.6 * across)), cell=2
    )
    along, across = 0.6 * x + 0.8 * y, 0.6 * y - 0.8 * x
    assert cells[(np.abs(along - 1000) < 990) & (np.abs(across - 15) < 11)].all()
    assert 4 * cells.sum() < 1.3 * 2000 * 30


def test_a_plain_between_contours_is_painted_and_a_missing_sheet_is_not():
    def line(x):
        y = np.arange(0, 101 if x > 150 else 301, 2.0)
        return draped(lambda *_: x + 0 * y, x + np.sin(y / 5), y)

    cells, x, y = painted(
        survey(contours=[line(x) for x in (*range(0, 60, 3), 140, *range(143, 300, 3))]), cell=1
    )
    assert cells[(x > 2) & (x < 138) & (y > 16) & (y < 284)].all()
    assert not cells[(x > 175) & (y > 125)].any()


def test_a_large_lake_is_painted():
    points = np.vstack([ring(radius, 5.0)[1:] for radius in (100, 104, 108)])
    cells, x, y = painted(survey(points, lakes=[ring(98, 4.0)]), cell=1)
    assert cells[np.hypot(x - 40, y - 40) < 107].all()


@settings(max_examples=10)
@given(st.integers(0, 999), st.floats(3, 40), st.sampled_from([1, 0.5]))
def test_a_distance_and_a_boundary_are_kept_to_the_cell(seed, reach, aspect):
    points, random = scattered(hills, 12, seed, 300), np.random.RandomState(seed)
    outline = 150 + (ring(1, 0.0, (0, 0))[:-1:9, :2]) * random.uniform(60, 200, (10, 1))
    for boundary in (None, rings_of("", [outline])):
        cells, x, y = painted(survey(points), cell=1, reach=reach, aspect=aspect, boundary=boundary)
        places = np.column_stack([x.ravel(), y.ravel()])
        expected = cKDTree(points[:, :2] * [aspect, 1]).query(places * [aspect, 1])[0] <= reach
        expected &= boundary is None or Path(outline).contains_points(places)
        assert (cells.ravel() == expected).all()


@pytest.mark.parametrize("name", cases.PEERS)
def test_a_sheet_of_real_contours_is_painted_whole(name, shared):
    data = survey(contours=cases.contours(cases.window(shared, name)))
    assert painted(data, cell=1, extent=cases.BOUNDS)[0][1:-1, 1:-1].all()


def test_no_ground_is_invented_on_the_way_to_a_far_lake():
    points = scattered(hills, 200)
    alone, with_lake = (
        painted(survey(points, lakes=lakes), cell=1)[0]
        for lakes in (None, [ring(9, 5.0, (300, 300))])
    )
    assert np.array_equal(alone, with_lake)
