"""Breaklines and contours."""

import numpy as np
import pytest
from scipy.spatial import cKDTree

from benchmarks import survey_cases as cases
from geonet_plugin import api
from geonet_plugin.core.terrain.gridding.ladder import Ladder
from geonet_plugin.core.terrain.gridding.meetings import PARTED
from geonet_plugin.core.terrain.gridding.segments import cut_up
from tests.core.terrain.gridding.surveys import (
    X,
    Y,
    draped,
    hills,
    made,
    nodes,
    ring,
    sample,
    scattered,
    survey,
)

RADII = np.hypot(X - 40, Y - 40)
INNER = np.s_[12:-12, 12:-12]


def across(bearing, offset):
    """The distance from a straight line near the middle, and places along lines beside it."""
    cos, sin = np.cos(np.radians(bearing)), np.sin(np.radians(bearing))
    along = np.array([-90, 90.0])
    return (
        lambda x, y: (y - 40) * cos - (x - 40) * sin - offset,
        lambda at: (40 + along * cos - (offset + at) * sin, 40 + along * sin + (offset + at) * cos),
    )


@pytest.mark.parametrize("with_heights", [True, False])
@pytest.mark.parametrize(("bearing", "offset"), [(0, 0), (23, 0), (45, 0.3), (90, 0.5), (131, 0.3)])
def test_a_kink_keeps_its_place_inside_the_cell(bearing, offset, with_heights):
    beside, line = across(bearing, offset)

    def valley(x, y):
        return 50 + 0.03 * x + 0.5 * np.abs(beside(x, y))

    bottom, points = draped(valley, *line(0)), scattered(valley, 150)
    found = nodes(points=points, breaklines=[bottom if with_heights else bottom[:, :2]])
    error, without = (np.abs(z - valley(X, Y))[INNER].max() for z in (found, nodes(points=points)))
    assert error < (0.05 if with_heights else 0.4 * without)
    assert without > 0.3


@pytest.mark.parametrize(
    ("bearing", "width", "top_first"),
    [
        (0, 0, False),
        (14.1015625, 0, False),
        (45, 0, True),
        (90, 0.1, True),
        (30, 0.6, False),
        (160, 2.5, True),
    ],
)
def test_a_wall_between_two_breaklines_stands_without_a_dip(bearing, width, top_first):
    beside, line = across(bearing, 0.27)

    def ground(x, y):
        return 10 + 0.02 * y + 8 * np.clip(beside(x, y) / max(width, 1e-9), 0, 1)

    foot = draped(lambda x, y: 10 + 0.02 * y, *line(0))
    top = draped(lambda x, y: 18 + 0.02 * y, *line(width))
    _, found = made(
        points=scattered(ground, 150), breaklines=[top, foot] if top_first else [foot, top]
    )
    clear = np.abs(beside(X, Y)) > PARTED  # nearer nodes are on the face
    assert np.abs(found - ground(X, Y))[INNER][clear[INNER]].max() < 0.05 * 8


@pytest.mark.parametrize("rise", [6, -6])
def test_a_building_or_a_pit_may_have_one_outline_for_its_top_and_foot(rise):
    def ground(x, y):
        return 10 + rise * (np.maximum(np.abs(x - 40), np.abs(y - 40)) < 15.5)

    square = 40 + 15.5 * np.array([[1, 1, -1, -1, 1], [1, -1, -1, 1, 1]])
    outer, inner = (draped(lambda x, y, z=z: z + 0 * x, *square) for z in (10, 10 + rise))
    gridding, found = made(points=scattered(ground, 100), breaklines=[outer, inner[::-1]])
    assert np.abs(found - ground(X, Y)).max() < 0.3
    assert not len(gridding.blunders)
    _, found = made(breaklines=[outer, inner, ring(45, 10.0)])
    assert np.abs(found - ground(X, Y))[RADII < 44].max() < 0.3


def test_the_road_is_better_than_a_tin_of_it():
    points, lines, true = cases.site()
    assert cases.rmse(nodes(300, points=points, breaklines=lines), true) < 0.5 * cases.TIN_ON_SITE


def test_a_line_too_short_to_cross_the_lattice_is_still_held():
    points = scattered(lambda x, y: 0 * x + 5, 20)
    for kind in ("breaklines", "contours"):
        found = nodes(points=points, **{kind: [[[40.2, 40.2, 7], [40.4, 40.3, 7]]]})
        assert sample(found, np.array([[40.3, 40.25]])) == pytest.approx(7, abs=0.05)


@pytest.mark.parametrize("sense", [1, -1])
def test_a_hilltop_and_a_hollow_are_rounded_and_short_of_the_next_level(sense):
    def dome(radius):
        return sense * (57 - radius**2 / 30)

    radii = np.sqrt(30 * (57 - np.arange(10, 51, 10.0)))
    found = nodes(contours=[ring(radius, dome(radius)) for radius in radii])
    assert np.abs(found - dome(RADII))[radii[0] > RADII].max() < 1
    steep = sense * nodes(contours=[ring(30 + 2 * at, -sense * 10.0 * at) for at in range(4)])
    assert 3 < steep[40, 40] < 10  # its flanks alone would carry it to 70


@pytest.mark.parametrize(
    ("seed", "roughness", "count"), [(0, 0, 4), (1, 0.3, 7), (2, 0, 12), (3, 0.3, 12), (4, 0, 8)]
)
def test_ground_lies_between_its_contours_whichever_way_they_run(seed, roughness, count):
    random = np.random.RandomState(seed)
    true = np.round(hills(X + 9 * seed, Y) / 4) * 2 + hills(X, Y + seed) / 2  # with scarps
    true += roughness * random.randn(*X.shape)
    lines = [line[:: random.choice([1, -1])] for line in cases.contours(true, count)]
    step = np.ptp(true) / count
    found, expected = (
        np.floor((z - true.min()) / step - 0.5) for z in (nodes(contours=lines), true)
    )
    assert np.mean((found != expected)[4:-4, 4:-4]) < 1e-3


def test_our_contours_of_it_lie_on_the_given_ones_without_terraces():
    true = hills(X, Y)
    lines = cases.contours(true, 9)
    found, step = nodes(contours=lines), np.ptp(true) / 9
    for level in {line[0, 2] for line in lines}:
        given_here = survey(contours=[line for line in lines if line[0, 2] == level]).contours
        traced = np.concatenate(api.contours(found, (-0.5, 1, 0, -0.5, 0, 1), levels=[level]).lines)
        traced = traced[np.abs(traced - 39.5).max(axis=1) < 37]
        assert (
            cKDTree(cut_up(given_here, 0.05).points[:, :2]).query(traced)[0].max(initial=0) < 0.35
        )
    near_level = [np.mean(np.abs((z - true.min()) / step % 1 - 0.5) < 0.1) for z in (found, true)]
    assert near_level[0] < 1.1 * near_level[1]


def test_gaps_for_labels_and_a_half_interval_leave_no_marks():
    def cone(radius):
        return 100 - radius

    lines = [
        ring(radius, cone(radius), turn=(40 + 9 * radius, 370 + 9 * radius))
        for radius in (9, 19, 29, 39)
    ]
    found = nodes(contours=[*lines, ring(24, cone(24), turn=(0, 120))])
    assert np.abs(found - cone(RADII))[(RADII > 9) & (RADII < 38)].max() < 0.7


def test_a_spot_height_overrules_the_band_of_a_missing_contour():
    lines = [ring(radius, 100 - radius) for radius in (25, 30, 35)]
    found = nodes(contours=lines, points=[[40, 40, 93]])
    assert found[40, 40] == pytest.approx(93, abs=0.05)
    assert (np.diff(found[40, 41:75]) < 0).all()
    assert np.abs(np.diff(found[40, 5:75], 2)).max() < 0.5


@pytest.mark.parametrize("lift", [0.8, 6])
def test_a_breakline_across_older_contours_is_held(lift):
    lines = [draped(lambda x, y: x / 8, at, [0, 79]) for at in range(0, 80, 8)]
    crest = draped(lambda x, y: x / 8 + lift, [0, 79], 40)
    misses = nodes(contours=lines, breaklines=[crest])[40] - X[40] / 8 - lift
    assert np.abs(misses[1:-1]).max() < 0.05 * lift


@pytest.mark.parametrize("backwards", range(4))
def test_the_higher_side_of_a_craters_rings_is_known(backwards):
    lines = [ring(radius, level) for radius, level in ((38, 10), (30, 20), (20, 20), (10, 10))]
    lines[backwards] = lines[backwards][::-1]
    inward = np.array([10, 10, -10, -10]) * np.where(np.arange(4) == backwards, -1, 1)
    assert Ladder.of(survey(contours=lines).contours).rises_to_the_left() == pytest.approx(inward)


@pytest.mark.parametrize("name", cases.PEERS)
def test_real_ground_is_met_better_than_by_the_best_peer(name, shared):
    true, holes = cases.window(shared, name), cases.voids()
    from_points, from_contours, in_voids, by_gdal = cases.PEERS[name]
    assert cases.rmse(nodes(300, points=cases.spot_heights(true)), true) < 0.98 * from_points
    assert cases.rmse(nodes(300, contours=cases.contours(true)), true) < 0.9 * from_contours
    error = np.sqrt(
        np.mean((api.fill_voids(np.where(holes, np.nan, true)).values - true)[holes] ** 2)
    )
    assert error < min(1.03 * in_voids, 0.8 * by_gdal)
