"""Characteristic lines on plains and coasts, over saddles, on broad crests and uneven rims."""

from functools import cache

import numpy as np
import pytest
from scipy import ndimage

from benchmarks.landscapes import LOWLANDS, surveyed, swells
from benchmarks.skeleton import rivers_followed, skeleton_of
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import DIFFERENTIAL
from geonet_plugin.core.terrain.interpolation.profiles import densified
from geonet_plugin.core.terrain.interpolation.sampling import sample
from geonet_plugin.core.terrain.skeleton import tidying
from geonet_plugin.core.terrain.skeleton.ground import Ground
from geonet_plugin.core.terrain.skeleton.placing import _to_lowest
from geonet_plugin.core.terrain.skeleton.scales import default_relief
from tests.core.terrain.grids import hills

Y, X = np.mgrid[:200, :200].astype(float)


@cache
def lowland(name, noisy=False):
    heights = surveyed(lowland(name)[0]) if noisy else LOWLANDS[name](260, 0)
    return heights, skeleton_of(heights, default_relief(heights))


def ends_of(lines):
    return [[tuple(point) for point in ends] for ends in (lines.firsts, lines.lasts)]


def loops_in(lines):
    pieces, loops = [], 0
    for ends in map(set, zip(*ends_of(lines))):
        met = [piece for piece in pieces if piece & ends]
        loops += len(ends) == 1 or any(ends <= piece for piece in met)
        pieces = [piece for piece in pieces if piece not in met] + [ends.union(*met)]
    return loops


def check_trees(found):
    for network, upstream in ((found.valleys, 0), (found.ridges, 1)):
        trees = network.lines.take(~network.passes)
        assert loops_in(trees) == 0
        assert len(set(ends_of(trees)[upstream])) == len(trees)
        assert (trees.firsts[:, 2] >= trees.lasts[:, 2]).all()
        assert trees.lengths().sum() > 0.5 * network.lines.lengths().sum()


def test_the_rivers_of_lowlands_have_lines():
    shares = []
    for heights, found in map(lowland, LOWLANDS):
        shares.append(rivers_followed(heights, found.valleys.lines))
        check_trees(found)
    assert np.mean(shares) >= 0.97


def test_noise_does_not_break_a_river_and_only_its_junctions_leave_the_surface():
    heights, found = lowland("flood plain", noisy=True)
    check_trees(found)
    lines = found.valleys.lines
    onward = dict(zip(*ends_of(lines.take(~found.valleys.passes))))
    floor = [place for place in onward if abs(place[0] - 130 - 20 * np.sin(place[1] / 60)) < 25]
    place = max(floor, key=lambda place: place[1])
    assert place[1] > 180
    while place in onward:
        place = onward[place]
    assert place[1] < 2

    lowered = sample(Dem.of(heights), DIFFERENTIAL, *lines.points[:, :2].T)[0] - lines.points[:, 2]
    inner = np.delete(lowered, np.r_[lines.offsets[:-1], lines.offsets[1:] - 1])
    assert inner == pytest.approx(0, abs=1e-6)
    assert lowered.min() > -1e-6
    assert lowered.max() < 2 * default_relief(heights)


def test_one_filter_opens_the_loops_over_saddles():
    found = skeleton_of(hills((150, 150), width=6), 2.0)
    assert loops_in(found.valleys.lines) > 0
    assert loops_in(found.ridges.lines) > 0
    check_trees(found)


def test_a_river_keeps_to_the_middle_of_a_wide_floor():
    across = np.abs(X - 100.3 - 10 * np.sin(Y / 40))
    found = skeleton_of(0.01 * Y + 0.02 * across + 0.5 * np.maximum(across - 30, 0), 2.0)
    x, y, _ = found.valleys.lines.points.T
    assert np.abs(x - 100.3 - 10 * np.sin(y / 40)).max() < 2
    assert y.min() < 1
    assert y.max() > 160  # the area of a river gathers within forty rows
    assert found.valleys.plains.all()
    assert not len(found.ridges.lines)


@pytest.mark.parametrize("sea", [0, np.nan])
def test_a_valley_crosses_the_plain_and_ends_at_the_coast(sea):
    upland = np.clip((Y - 90) / 10, 0, 1)
    heights = 0.03 * (Y - 30) + upland * (0.1 * (Y - 90) + 0.4 * np.abs(X - 100))
    valleys = skeleton_of(np.where(Y > 30, heights, sea), 2.0).valleys
    plain, true = valleys.lines.take(valleys.plains), valleys.lines.take(~valleys.plains)
    assert (len(plain), len(true)) == (1, 1)
    assert plain.lasts[0, 1] == pytest.approx(31, abs=1.5)
    assert plain.firsts[0, 1] == pytest.approx(92, abs=6)
    assert plain.firsts == pytest.approx(true.lasts)


def test_the_runnels_of_a_long_slope_are_no_rivers():
    y, x = np.mgrid[:500, :120]
    heights = 0.2 * y + 0.03 * x + 0.1 * ndimage.gaussian_filter(hills((500, 120), relief=3), 2)
    assert not len(skeleton_of(heights, 1.0).valleys.lines)


def uneven_crater(seed):
    random = np.random.RandomState(seed)
    radius = random.uniform(9, 35)
    y, x = np.mgrid[:120, :120] - random.uniform(58, 62, (2, 1, 1))

    def waves():
        turns = np.arctan2(y, x)
        return sum(
            random.randn() * np.cos(k * turns + random.uniform(0, 7)) / k for k in range(1, 7)
        )

    out = np.hypot(x, y) / (radius * (1 + 0.06 * waves()))
    section = np.where(out < 1, 0.3 + 0.7 * out**2, np.exp(1.1 * (1 - out)))
    heights = 2.5 * radius * section * (1 + 0.13 * waves() * np.exp(-5 * (out - 1) ** 2))
    heights = ndimage.gaussian_filter(heights, random.uniform(0.7, 2.5))
    heights += random.uniform(0, 0.3) * x + 1.5 * swells(120, seed, (2, 4))
    return np.round(heights + 0.3 * random.randn(120, 120)), out


@pytest.mark.parametrize("seed", [5, 8, 9, 20, 21, 23])
def test_an_uneven_rim_closes(seed):
    heights, out = uneven_crater(seed)
    lines = skeleton_of(heights, default_relief(heights)).ridges.lines
    drawn = np.zeros(heights.shape, bool)
    dense = densified(lines, np.full(len(lines.points), 10)).points
    drawn[tuple(dense[:, 1::-1].round().astype(int).clip(0, 119).T)] = True
    areas = ndimage.label(~drawn)[0]
    assert (areas == areas[60, 60]).sum() == pytest.approx((out < 1).sum(), rel=0.25)


def drawing(*ways):
    """The edges and places of ways, which are joined where they share a place."""
    places = np.unique(np.concatenate(ways))
    rows = [np.searchsorted(places, way) for way in ways]
    return np.hstack([[way[:-1], way[1:]] for way in rows]), places, np.zeros(len(places), bool)


STEM = np.arange(60) + 30j


@pytest.mark.parametrize("way", [1, -1])
def test_a_hook_goes_and_a_bend_stays(way):
    hook, bend = STEM[-1] + 1j * np.arange(1, 4), 20 * np.exp(way * 1j * np.arange(40) / 20)
    edges, places, held = drawing(np.r_[STEM, hook][::way], bend)
    left = places[np.unique(tidying.without_curls(edges, places, held))]
    assert set(left) == {*STEM, *bend}


@pytest.mark.parametrize("divided", [False, True])
def test_a_fork_stays_only_with_ground_between_its_prongs(divided):
    prong = STEM[30] + np.arange(16) * (1 + 0.5j)
    y, x = np.mgrid[:60, :60]
    off = np.minimum(np.abs(y - 30), np.abs(y - 30 - 0.5 * np.maximum(x - 30, 0)))
    ground = Ground.of(off if divided else 0.01 * (y - 32.0) ** 2, np.eye(2), 0)
    edges, places, held = drawing(STEM, prong)
    left = places[np.unique(tidying.without_forks(edges, places, held, ground, 1.0))]
    assert set(left) == {*STEM, *(prong if divided else [])}


def test_a_narrow_loop_goes_and_a_short_link_of_a_wide_one_stays():
    eye = np.r_[STEM[10], STEM[11:15] + 1j, STEM[15]]
    wide = np.r_[STEM[30] - 1j * np.arange(15), STEM[33] - 1j * np.arange(15)[::-1]]
    edges, places, none = drawing(STEM, eye, wide)
    left = tidying.without_eyes(edges, places, np.isin(places, STEM[12]), none)
    assert set(places[np.unique(left)]) == {*STEM, *wide}
    assert left.shape[1] == edges.shape[1] - 5


def test_a_low_point_within_rounding_has_a_place():
    z = np.array([1, 1, 1, 1, 1, np.nextafter(np.float32(1), np.float32(2)), 2, 2, 2], np.float32)
    move = _to_lowest(lambda places: z[:, None], np.zeros(1, complex), np.ones(1, complex))
    assert np.abs(move) < 0.25


@pytest.mark.parametrize(("bearing", "slope"), [(0, 0.1), (0, 0.5), (45, 0.1), (90, 0.5)])
@pytest.mark.parametrize("kind", ["ridges", "valleys"])
def test_a_broad_form_along_the_grid_has_one_line(bearing, slope, kind):
    c, s = np.cos(np.radians(bearing)), np.sin(np.radians(bearing))
    x, y = X[:90, :90] - 44.6, Y[:90, :90] - 44.3
    heights = 0.05 * (c * y - s * x) ** 2 - slope * (c * x + s * y)
    lines = getattr(skeleton_of(heights if kind == "valleys" else -heights, 1.0), kind).lines
    assert lines.lengths().sum() == pytest.approx(89 / max(c, s), rel=0.1)


def test_side_valleys_cross_a_sloping_flood_plain_to_the_river():
    y, x = np.indices((300, 400))
    beside = np.abs(y - 150 - 35 * np.sin(x / 55))
    walls = 0.5 * np.maximum(beside - 45, 0) * (1 + 0.3 * np.sin(x / 9))
    heights = 100 - 0.02 * x + 0.01 * beside + walls
    valleys = skeleton_of(heights, default_relief(heights)).valleys.lines
    assert rivers_followed(heights, valleys) >= 0.97


def test_a_river_out_of_the_hills_crosses_an_even_plain_alone():
    y, x = np.indices((300, 400))
    beside = np.abs(y - 150 - 35 * np.sin(x / 55))
    hills = 0.3 * np.maximum(150 - x, 0) + 0.5 * beside * np.clip((150 - x) / 60, 0, 1)
    noise = 0.02 * np.random.RandomState(1).randn(*x.shape)
    heights = 50 - 0.03 * x + 0.004 * beside + hills + noise
    valleys = skeleton_of(heights, default_relief(heights)).valleys.lines
    assert valleys.points[:, 0].max() > 395
    assert valleys.lengths().sum() < 1.25 * 400
