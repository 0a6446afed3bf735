import tracemalloc

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import ndimage

from geonet_plugin.core.grid import Grid
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.gridding import pyramid, voids
from geonet_plugin.core.terrain.metric import Metric
from tests.core.terrain.gridding.surveys import X, Y, hills


def mended(heights, most_area=0, edges=False, read=None):
    dem = Dem.of(heights)
    dem = Dem(dem.grid, read or dem.read)
    found, values = voids.Voids.of(dem, Metric(dem.grid)), np.empty((2, *heights.shape))
    for tile, *parts in voids.filled(dem, Metric(dem.grid), found, found.chosen(most_area, edges)):
        values[0][tile], values[1][tile] = parts
    return values[0], values[1] > 0


@settings(max_examples=15)
@given(
    st.integers(0, 999), st.sampled_from([0, 1, 30]), st.booleans(), st.sampled_from([7, 32, 512])
)
def test_just_the_chosen_voids_are_filled_whatever_the_tiles(seed, most_area, edges, side):
    random = np.random.RandomState(seed)
    holes = ndimage.gaussian_filter(random.randn(40, 50), 1.5) > 0.1
    true = 500 + 0.7 * X[:40, :50] - 0.4 * Y[:40, :50]
    holes |= random.rand(40, 50) < 0.02
    labels = ndimage.label(holes)[0]
    outer = np.isin(labels, np.r_[labels[0], labels[-1], labels[:, 0], labels[:, -1]])
    small = np.bincount(labels.ravel())[labels] <= (most_area or np.inf)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(voids, "TILE_SIDE", side)
        heights, new = mended(np.where(holes, np.nan, true), most_area, edges)
    assert (new == holes & small & (edges | ~outer)).all()
    assert (np.isnan(heights) == holes & ~new).all()
    assert (heights[~holes] == true[~holes]).all()
    assert np.abs(heights - true)[new].max(initial=0) < 1e-4


def test_a_void_wider_than_a_tile_has_no_seams_and_little_is_read_at_once(monkeypatch):
    y, x = np.indices((220, 220))
    holed, sizes = np.where(np.hypot(x - 110, y - 110) < 70, np.nan, hills(x / 5, y / 5)), []
    single = mended(holed)[0]
    monkeypatch.setattr(pyramid, "SIDE", 48)
    monkeypatch.setattr(voids, "TILE_SIDE", 48)

    def read(tile):
        sizes.append(holed[tile].size)
        return holed[tile]

    assert 0 < np.abs(mended(holed, read=read)[0] - single).max() < 0.05
    assert max(sizes) < holed.size / 6


def test_finding_the_voids_holds_no_more_than_a_few_tiles():
    grid = Grid(3000, 3000, (0, 1, 0, 0, 0, -1))
    dem = Dem(grid, lambda tile: np.ones(pyramid.shape_of(tile)))
    voids.Voids.of(Dem.of(X), Metric(grid))  # imports what it needs
    tracemalloc.start()
    voids.Voids.of(dem, Metric(grid))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2 * grid.size


def test_a_ridge_carries_on_across_a_hole():
    true, hole = 10 * np.exp(-((X - 0.6 * Y - 16) ** 2) / 50), np.hypot(X - 40, Y - 40) < 12
    assert np.abs(mended(np.where(hole, np.nan, true))[0] - true).max() < 1.5


@pytest.mark.parametrize("shape", [(1, 9), (3, 3), (9, 1)])
def test_the_smallest_rasters(shape):
    heights = np.arange(9.0).reshape(shape)
    assert mended(np.where(heights == 4, np.nan, heights), edges=True)[0] == pytest.approx(
        heights, abs=1e-4
    )
    assert not mended(heights * np.nan, edges=True)[1].any()


@pytest.mark.parametrize("rim", [1, 2, 4])
@pytest.mark.parametrize("turns", range(2))
def test_a_cliff_beside_a_void_does_not_go_on_into_it(rim, turns):
    true = np.where(X < 30, 100, 130) + 0.05 * np.random.RandomState(rim).randn(*X.shape)
    holed = np.where((30 + rim <= X) & (X < 65) & (np.abs(Y - 40) < 25), np.nan, true)
    heights = mended(np.rot90(holed, turns))[0]
    assert 99 < heights.min() < heights.max() < 132
