import threading
from concurrent.futures import CancelledError

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import ndimage
from scipy.spatial import cKDTree

from benchmarks.skeleton import share_near, skeleton_of
from geonet_plugin.core.parallel import side_by_side
from geonet_plugin.core.progress import silent
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import MODELS, SMOOTH
from geonet_plugin.core.terrain.interpolation.profiles import densified
from geonet_plugin.core.terrain.interpolation.resampling import lattice_heights
from geonet_plugin.core.terrain.interpolation.sampling import HEIGHT_AND_GRADIENT, sample
from geonet_plugin.core.terrain.metric import Metric
from geonet_plugin.core.terrain.skeleton.branches import Branches
from geonet_plugin.core.terrain.skeleton.drainage import Drainage
from geonet_plugin.core.terrain.skeleton.extraction import extract
from geonet_plugin.core.terrain.skeleton.ground import Ground
from geonet_plugin.core.terrain.skeleton.scales import default_relief, thinning
from tests.core.terrain.grids import dems, every_model, hills, models

Y, X = np.mgrid[:90, :100] - np.array([44.3, 49.6])[:, None, None]
CENTRE = np.array([49.6, 44.3])
SECTIONS = {
    "bell": lambda v: 20 * np.exp(-(v**2) / 50),
    "parabola": lambda v: -0.05 * v**2,
    "roof": lambda v: -0.8 * np.abs(v),
}
both_kinds = pytest.mark.parametrize("kind", ["ridges", "valleys"])


def check_follows(heights, kind, truth):
    """`truth` is a dense row of points along the true line, from the middle of the grid."""
    found = skeleton_of(heights if kind == "ridges" else -heights, 1.0)
    points = getattr(found, kind).lines.points[:, :2] - CENTRE
    distance = cKDTree(truth).query(points)[0]
    assert distance.mean() <= 0.1
    assert distance.max() < 1
    inside = truth[(np.abs(truth) < CENTRE - 8).all(axis=1)]  # sections need room
    assert cKDTree(points).query(inside)[0].max() < 1.3  # no gap
    return getattr(found, kind).lines


@pytest.mark.parametrize("section", SECTIONS)
@pytest.mark.parametrize("slope", [0, 0.1, 0.5])
@pytest.mark.parametrize("bearing", [0, 7, 22, 45, 63, 90, 160])
def test_straight_lines(section, slope, bearing):
    c, s = np.cos(np.radians(bearing)), np.sin(np.radians(bearing))
    heights = SECTIONS[section](c * Y - s * X) + slope * (c * X + s * Y)
    kind = "ridges" if bearing % 2 else "valleys"
    check_follows(heights, kind, np.outer(np.arange(-80, 80, 0.01), [c, s]))


@both_kinds
@pytest.mark.parametrize("slope", [0, 0.1])
def test_winding_lines(kind, slope):
    x = np.arange(-60, 60, 0.005)
    truth = np.column_stack([x, 9 * np.sin(x / 9)])
    distance, nearest = cKDTree(truth).query(np.stack([X, Y], -1))
    check_follows(SECTIONS["bell"](distance) + slope * x[nearest], kind, truth)


@both_kinds
@pytest.mark.parametrize(("radius", "swell"), [(12, 0), (30, 0), (30, 3)])
def test_a_ring_closes(kind, radius, swell):
    heights = (
        20
        * np.exp(-((np.hypot(X, Y) - radius) ** 2) / 30)
        * (1 + swell / 20 * np.sin(3 * np.arctan2(Y, X)))
    )
    turns = np.arange(0, 2 * np.pi, 1e-4)
    lines = check_follows(heights, kind, radius * np.column_stack([np.cos(turns), np.sin(turns)]))
    ends = np.unique(np.r_[lines.firsts, lines.lasts], axis=0, return_counts=True)[1]
    assert (ends == 2).all()


@pytest.mark.parametrize("slope", [0, 0.02, 0.3, 1])
@pytest.mark.parametrize("noise", [0, 0.05, 0.5])
def test_an_even_slope_has_no_lines(slope, noise):
    y, x = np.mgrid[:150, :150]
    heights = 500 + slope * (0.92 * x + 0.39 * y) + noise * np.random.RandomState(0).randn(150, 150)
    found = skeleton_of(heights, default_relief(heights))
    assert not len(found.ridges.lines) + len(found.valleys.lines)
    assert not len(found.summits.places) + len(found.pits.places)


@pytest.mark.parametrize(
    "shape",
    [lambda r: -r, lambda r: -r * r / 50, lambda r: 40 * np.exp(-r * r / 400)],
    ids=["cone", "dome", "bell"],
)
def test_a_round_hill_has_a_summit_and_no_spokes(shape):
    found = skeleton_of(shape(np.hypot(X, Y)), 1.0)
    assert not len(found.ridges.lines) + len(found.valleys.lines)
    assert found.summits.places == pytest.approx([49.6 + 44.3j], abs=0.25)
    assert found.summits.cut_short.all()


@every_model
def test_a_flat_top_gives_one_point_in_its_middle(model):
    dem = Dem.of(np.minimum(30 - np.hypot(X, Y), 21))
    summits = extract(dem, model, Metric(dem.grid), 1.0).summits
    assert summits.places == pytest.approx([49.6 + 44.3j], abs=0.7)
    assert summits.heights == pytest.approx([21])


def flooded_prominence(z, row, column):
    """Bisects for the level at which the ground around a summit first holds higher ground."""
    top = z[max(row - 1, 0) : row + 2, max(column - 1, 0) : column + 2].max()
    low, high = z.min(), top
    for _ in range(16):
        level = (low + high) / 2
        labels = ndimage.label(z >= level, np.ones((3, 3)))[0]
        joined = z[labels == labels[row, column]].max() > top
        low, high = (level, high) if joined and labels[row, column] else (low, level)
    return top - low


@settings(max_examples=12)
@given(st.integers(0, 9999), models)
def test_prominence_equals_a_brute_force_flood(seed, model):
    dem = Dem.of(10 * np.random.RandomState(seed).rand(8, 9))
    y, x = (np.arange(-20, 40 * count - 19) / 40 for count in dem.grid.shape)
    z = lattice_heights(dem, model, x, y)()
    summits = extract(dem, model, Metric(dem.grid), 0.5).summits
    rows, columns = (
        np.rint(40 * axis + 20).astype(int) for axis in (summits.places.imag, summits.places.real)
    )
    expected = [flooded_prominence(z, *place) for place in zip(rows, columns)]
    assert summits.prominences == pytest.approx(expected, abs=0.02)
    peaks = np.argwhere(z == ndimage.maximum_filter(z, 3, mode="constant", cval=np.inf))
    assert sum(flooded_prominence(z, *peak) > 0.6 for peak in peaks) <= len(expected)


def test_both_slopes_vanish_at_the_points():
    dem = Dem.of(hills((70, 80)))
    found = extract(dem, SMOOTH, Metric(dem.grid), 1.0)
    places = np.concatenate(
        [
            getattr(extremes, name)
            for extremes in (found.summits, found.pits)
            for name in ("places", "saddle_places")
        ]
    )
    places = places[~np.isnan(places)]
    assert len(places) > 20
    assert (
        np.abs(sample(dem, SMOOTH, places.real, places.imag, HEIGHT_AND_GRADIENT)[1:]).max() < 2e-3
    )


def test_a_pit_is_as_deep_as_its_lake():
    heights = 0.05 * X - 10 * np.exp(-((X - 10) ** 2 + Y**2) / 60)
    along = np.linspace(-49, 49, 99_001)
    section = 0.05 * along - 10 * np.exp(-((along - 10) ** 2) / 60)
    pits = skeleton_of(heights, 1.0).pits
    assert pits.prominences == pytest.approx([section[along < 10].max() - section.min()], abs=0.02)


def test_ridges_meet_at_summits_and_pass_through_saddles():
    tops = [(-30, 0, 30), (0, 8, 40), (28, -15, 33), (12, 33, 28)]
    found = skeleton_of(
        sum(h * np.exp(-((X - x) ** 2 + (Y - y) ** 2) / 220) for x, y, h in tops), 1.0
    )
    ends = {
        complex(x, y)
        for x, y, _ in np.r_[found.ridges.lines.firsts, found.ridges.lines.lasts].round(9)
    }
    saddles = found.summits.saddle_places
    assert len(saddles) == 4
    assert set(np.r_[found.summits.places, saddles[~np.isnan(saddles)]].round(9)) <= ends


def test_raising_the_least_relief_leaves_the_greater_lines_in_place():
    heights = hills((200, 200), width=3) + hills((200, 200), 1, width=12, relief=400)
    fine, coarse = skeleton_of(heights, 4.0), skeleton_of(heights, 16.0)
    for kind in ("ridges", "valleys"):
        many, few = getattr(fine, kind).lines, getattr(coarse, kind).lines
        assert 200 < few.lengths().sum() < 0.7 * many.lengths().sum()
        assert share_near(few, many, 0.25) > 0.8
        assert share_near(few, many, 1.0) > 0.95


@settings(max_examples=25)
@given(dems(most=45), st.sampled_from(MODELS))
def test_any_grid_gives_a_sound_network(dem, model):
    if np.isnan(dem.read(dem.grid.whole)).all():
        return
    found = extract(dem, model, Metric(dem.grid), 0.3)
    for network in (found.ridges, found.valleys):
        lines = network.lines
        on_surface = sample(dem, model, *dem.grid.from_map(*lines.points[:, :2].T))[0]
        assert lines.points[:, 2] == pytest.approx(on_surface, abs=1e-5)
        assert (lines.firsts[:, 2] >= lines.lasts[:, 2]).all()
        assert (lines.lengths() > 0).all()
        assert (network.ranks >= 1).all()
        inner = np.delete(lines.points, np.r_[lines.offsets[:-1], lines.offsets[1:] - 1], axis=0)
        assert not {tuple(point) for point in inner} & {
            tuple(point) for point in np.r_[lines.firsts, lines.lasts]
        }


@pytest.mark.parametrize("slope", [0, 0.05])
def test_a_broad_ring_on_a_fine_grid_is_found_and_placed_as_well(slope):
    y, x = np.mgrid[:330, :330] - 164.3
    radius = np.hypot(x, y)
    heights = np.exp(-((radius - 100) ** 2) / 900) * (60 + 100 * slope * x / radius)
    assert thinning(heights) == 4
    assert thinning(hills((330, 330), width=2)) == 1
    ridges = skeleton_of(heights, default_relief(heights)).ridges.lines
    assert np.abs(np.hypot(*(ridges.points[:, :2] - 164.3).T) - 100).mean() < 0.1
    assert ridges.lengths().sum() == pytest.approx(200 * np.pi, rel=0.01)


def test_work_in_threads_is_left_at_once_and_then_stops():
    left, stopped = threading.Event(), threading.Event()

    def work(report):
        left.wait(30)
        with pytest.raises(CancelledError):
            report(0.5)
        stopped.set()

    with pytest.raises(ZeroDivisionError):
        side_by_side([work, work], lambda done: 1 / done)
    assert not stopped.is_set()
    left.set()
    assert stopped.wait(30)


@pytest.mark.parametrize("seed", range(5))
def test_drained_areas_and_branches_equal_those_of_a_walk_from_every_node(seed):
    heights = ndimage.gaussian_filter(np.random.RandomState(seed).randn(30, 40), 2)
    heights[10:14, 5:9] = np.nan
    drainage = Drainage.of(Ground.of(heights, np.eye(2), 0), silent)
    receivers, areas = drainage.receivers, np.ones(len(drainage.receivers))
    for node in range(len(receivers)):
        while receivers[node] != node:
            node = receivers[node]
            areas[node] += 1
    assert np.array_equal(drainage.areas, areas)

    branches = Branches.of(drainage)
    assert len(set(branches.nodes)) == len(branches.nodes) > 100
    for nodes in np.split(branches.nodes, branches.offsets[1:-1]):
        assert np.array_equal(receivers[nodes[:-1]], nodes[1:])
        for above, node in zip(nodes, nodes[1:]):
            donors = np.setdiff1d(np.flatnonzero(receivers == node), node)
            assert areas[above] == areas[donors].max()


def test_the_ground_is_bilinear_and_missing_beyond_its_edge():
    random = np.random.RandomState(0)
    ground = Ground.of(random.randn(12, 17), np.eye(2), 0)
    x, y = random.uniform(-8, 25, (2, 3000))
    expected = ndimage.map_coordinates(ground.heights, [y + 1, x + 1], order=1, cval=np.nan)
    assert ground.height(x + 1j * y) == pytest.approx(expected, abs=1e-6, nan_ok=True)
    assert np.isnan(ground.height(np.array([complex(np.nan, 3)])))


@pytest.mark.parametrize("seed", range(16))
def test_the_rim_of_a_small_tilted_crater_closes(seed):
    random = np.random.RandomState(seed)
    radius, width, tilt = random.uniform((10, 15, 0), (15, 50, 0.2))
    y, x = np.mgrid[-35:36, -35:36] - random.uniform(-0.5, 0.5, (2, 1, 1))
    heights = 20 * np.exp(-((np.hypot(x, y) - radius) ** 2) / width) + tilt * x
    lines = skeleton_of(heights, 1.0).ridges.lines
    drawn = np.zeros(heights.shape, bool)
    dense = densified(lines, np.full(len(lines.points), 10)).points
    drawn[tuple(dense[:, 1::-1].round().astype(int).T)] = True
    areas = ndimage.label(~drawn)[0]
    assert (areas == areas[35, 35]).sum() == pytest.approx(np.pi * (radius - 0.5) ** 2, rel=0.1)
