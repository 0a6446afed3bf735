import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geonet_plugin.core.terrain.gridding.beds import downhill
from geonet_plugin.core.terrain.gridding.segments import cut_up
from tests.core.terrain.gridding.surveys import X, Y, draped, made, ring, sample, scattered, survey

ALONG = np.linspace(2, 77, 16)


def course(x):
    return 40 + 6 * np.sin(x / 14)


def dammed(x, y):
    """It falls eastwards, but for a bank across it."""
    return 100 - 0.1 * x + 0.2 * np.abs(y - course(x)) + 4 * np.exp(-(((x - 45) / 4) ** 2))


def beds(lines):
    streams = cut_up(survey(streams=lines).streams, 0.5)
    z = downhill(streams, np.full(len(streams.points), -np.inf))
    return np.split(streams.points[:, 2], streams.offsets[1:-1]), np.split(z, streams.offsets[1:-1])


@settings(max_examples=16)
@given(st.lists(st.booleans(), min_size=4, max_size=4))
def test_a_network_runs_downhill_through_a_bank_however_it_is_drawn(backwards):
    main = np.column_stack([ALONG, course(ALONG)])
    tributary = np.linspace([12, 75], main[5], 4)
    lines = [main[:8], main[7:10], main[9:], tributary]
    drawn = [line[::-1] if turn else line for line, turn in zip(lines, backwards)]
    gridding, heights = made(points=scattered(dammed, 500), streams=drawn)
    for line in (main, np.vstack([tributary, main[6:]])):
        places = cut_up(survey(streams=[line]).streams, 0.2).points
        assert np.diff(sample(heights, places)).max() < 0.01
        assert np.diff(sample(heights, places, order=0)).max() < 0.06
    assert sample(heights, main[[1, 3, -2]]) == pytest.approx(dammed(*main[[1, 3, -2]].T), abs=0.3)
    assert gridding.water.cuts.max() == pytest.approx(3.2, abs=0.6)


def test_streams_from_one_divide_flow_apart_and_are_not_cut():
    lines = [
        draped(lambda x, y: 50 - np.abs(x - 30) / 2, [at, at + 10], 0) for at in range(0, 80, 10)
    ]
    for before, after in zip(*beds([line[:: (-1) ** at] for at, line in enumerate(lines)])):
        assert after == pytest.approx(before)


def test_both_arms_around_an_island_fall():
    def ground(x, y):
        return 50 - 0.1 * x + 2 * np.exp(-((x - 30) ** 2 + (y - 20) ** 2) / 20)

    arms = [([0, 20], 0), ([20, 40], 0), ([20, 30, 40], [0, 20, 0]), ([40, 60], 0)]
    before, after = beds([draped(ground, *arm) for arm in arms])
    assert all(np.diff(z).max() <= 1e-12 for z in after)
    assert after[1] == pytest.approx(before[1])


@pytest.mark.parametrize("source", ["shore", "z", "spot"])
def test_a_lake_is_flat_and_its_stream_falls_through_it(source):
    def basin(x, y):
        outlet = 0.1 * np.maximum(x - 55, 0) * np.exp(-(((y - 40) / 9) ** 2))
        return 20 + 0.07 * np.maximum(np.hypot(x - 40, y - 40) - 15, 0) - outlet

    points, wet = scattered(basin, 500), np.hypot(X - 40, Y - 40) < 14.9
    points = points[np.hypot(*(points[:, :2] - 40).T) > 15]
    inside = [[40, 40, 20.25]] if source == "spot" else [[40, 40, 12], [45, 40, 15]]  # soundings
    lake, stream = ring(15, 20.25), np.array([[1, 40], [79, 40]])
    gridding, heights = made(
        points=np.vstack([points, inside]),
        lakes=[lake if source == "z" else lake[::-1, :2]],
        streams=[stream],
    )
    assert np.ptp(heights[wet]) == 0
    level, tolerance = (20, 0.25) if source == "shore" else (20.25, 1e-9)
    assert heights[40, 40] == pytest.approx(level, abs=tolerance)
    assert gridding.water.estimated.tolist() == [source == "shore"]
    assert np.diff(heights[40, 1:]).max() <= 1e-9
    assert gridding.drowned.sum() == len(inside)


def slope(x, y):
    return 100 - 0.1 * x + 0.05 * np.abs(y - 40)


@pytest.mark.parametrize(("vertex", "blank"), [(0, 0), (7, 0), (15, -9999)])
def test_a_blank_height_of_a_stream_or_a_lake_is_not_used(vertex, blank):
    stream = draped(slope, ALONG, 40)
    stream[vertex, 2] = blank
    gridding, heights = made(
        points=scattered(slope, 200), streams=[stream], lakes=[ring(4, blank, (20, 65))]
    )
    assert np.abs(heights - slope(X, Y))[2:-2, 2:-2].max() < 1.2
    assert (
        gridding.conflicts.blank_streams.tolist() == gridding.conflicts.blank_lakes.tolist() == [0]
    )


def test_a_lake_far_under_its_shore_is_pointed_out():
    lakes = [ring(4, 98.5, (20, 60)), ring(4, 9.5, (60, 60))]
    assert made(points=scattered(slope, 200), lakes=lakes)[0].conflicts.odd_lakes.tolist() == [1]


@pytest.mark.parametrize("level", [0, np.nan])
def test_the_sea_has_its_level_from_the_surveyed_coast(level):
    sea = np.array([[30, -900, level], [30, 900, level], [-900, 900, level], [-900, -900, level]])
    coast = [draped(lambda x, y: (x - 30) / 4, at, [0, 79]) for at in range(30, 80, 8)]
    gridding, heights = made(contours=coast, lakes=[sea])
    assert gridding.water.levels == pytest.approx([0], abs=0.05)
    assert np.abs(heights - np.maximum(X - 30, 0) / 4)[:, 20:].max() < 0.1


def test_a_river_is_not_cut_by_guesses_beyond_the_survey():
    def humped(x, y):  # continued upstream, it falls far below the survey
        return 100 - (x - 15) ** 2 / 100

    gridding, _ = made(points=scattered(humped, 200), streams=[[[-2000, 40], [2000, 40]]])
    assert np.ptp(gridding.water.streams.points[:, 0]) < 125
    assert gridding.water.cuts.max() < 12
