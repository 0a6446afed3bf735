import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks import survey_cases as cases
from geonet_plugin.core.progress import silent
from geonet_plugin.core.terrain.gridding.blunders import CROSSING, LEVEL, SPIKE, ZERO, Blunders
from geonet_plugin.core.terrain.gridding.conflicts import Conflicts
from geonet_plugin.core.terrain.gridding.ladder import Ladder
from geonet_plugin.core.terrain.gridding.survey import BREAKLINE, POINT
from tests.core.terrain.gridding.surveys import X, Y, draped, hills, made, ring, scattered, survey


def found(**parts):
    data = survey(**parts)
    blunders = Blunders.of(data, Ladder.of(data.contours), 5, silent)
    return blunders, sorted(zip(blunders.faults.tolist(), blunders.marks.rows.tolist()))


@settings(max_examples=60)
@given(st.integers(1, 5), st.sampled_from([-10, 10, 5, 30, -100, 900]), st.booleans())
def test_a_contour_with_the_wrong_level_is_named_with_the_right_one(line, slip, open_lines):
    turn = (0, 150 if open_lines else 360)
    lines = [ring(40 - 5 * at, 100 + 10 * at + slip * (at == line), turn=turn) for at in range(8)]
    blunders, named = found(contours=lines)
    if (line, slip) != (1, 10) and (line, slip) != (
        1,
        5,
    ):  # the lowest ring may as well be the wrong one
        assert named == [(LEVEL, line)]
        assert blunders.expected == pytest.approx(100 + 10 * line)
    assert len(named) == 1


@pytest.mark.parametrize(
    "levels",
    [
        (1, 2, 3, 4, 5, 10, 15, 20),
        (10, 20, 25, 30, 40, 50),
        (10, 20, 30, 30, 20, 10),
        (-2, -1, 0, 1, 2),
    ],
)
def test_mixed_intervals_a_crater_and_a_coast_are_no_blunders(levels):
    assert not found(contours=[ring(40 - 4 * at, level) for at, level in enumerate(levels)])[1]


@pytest.mark.parametrize("slip", [-12, 12, 1000])
@pytest.mark.parametrize("seed", range(6))
def test_zeros_and_a_spike_are_named_and_their_neighbours_are_not(seed, slip):
    points = scattered(hills, 600, seed)
    rows = np.argsort(np.hypot(*(points[:, :2] - 40).T))[[0, 1, 200]]  # two zeros side by side
    true, points[rows, 2] = points[rows, 2], [0, 0, points[rows[2], 2] + slip]
    blunders, named = found(points=points)
    assert named == sorted([(ZERO, rows[0]), (ZERO, rows[1]), (SPIKE, rows[2])])
    assert blunders.expected == pytest.approx([*true[:2][np.argsort(rows[:2])], true[2]], abs=1.5)


def test_zero_is_a_height_on_a_shore():
    points = scattered(lambda x, y: np.maximum(x - 30, 0) / 10, 400)
    assert not found(points=points)[1]


def test_breaklines_that_cross_at_different_heights_are_named():
    east, north = draped(hills, [5, 70], 30.0), draped(hills, 40.0, [5, 30, 70])
    north[1, 2] = np.interp(40, east[:, 0], east[:, 2])
    assert not found(breaklines=[east, north, east[:, :2] + 1])[1]
    north[:, 2] += 0.5
    blunders, named = found(breaklines=[east, north])
    assert [fault for fault, _ in named] == [CROSSING]
    assert blunders.marks.places[0, :2] == pytest.approx([40, 30])
    assert abs(blunders.marks.places[0, 2] - blunders.expected[0]) == pytest.approx(0.5)


def test_blunders_stay_in_the_dem_unless_they_are_dropped():
    points, line = scattered(hills, 500), draped(hills, np.arange(10, 70, 2), 20.3)
    points[7, 2] = line[9, 2] = 0
    for drop in (False, True):
        gridding, heights = made(drop=drop, points=points, breaklines=[line])
        assert gridding.blunders.faults.tolist() == [ZERO, ZERO]
        assert (np.abs(heights - hills(X, Y))[8:-8, 8:-8].max() < 1.5) == drop


@pytest.mark.parametrize("name", cases.PEERS)
def test_clean_real_ground_has_none(name, shared):
    true = cases.window(shared, name)
    assert not found(points=cases.spot_heights(true))[1]
    assert not found(contours=cases.contours(true))[1]


def test_the_clean_road_has_none():
    points, lines, _ = cases.site()
    assert not found(points=points, breaklines=lines)[1]


@pytest.mark.parametrize("blank", [0, -9999, 32767])
def test_every_blank_height_is_named_however_many_there_are(blank):
    points = scattered(hills, 300)
    points[:40, 2] = blank
    assert found(points=points)[1] == [(ZERO, row) for row in range(40)]
    lines = [ring(38 - 4 * at, 100 + 10 * at) for at in range(9)]
    assert [row for _, row in found(contours=[*lines, ring(9, blank, (20, 40))])[1]] == [9]


def test_a_hilltops_ring_is_expected_above_the_last():
    blunders, _ = found(
        contours=[ring(38 - 5 * at, level) for at, level in enumerate((10, 20, 30, 400))]
    )
    assert blunders.expected.tolist() == [40]


def test_a_point_given_twice_does_not_vouch_for_itself():
    points = scattered(hills, 400)
    points[5, 2] += 15
    once, twice = (made(points=np.tile(points, (count, 1)))[0] for count in (1, 2))
    assert twice.blunders.marks.rows.tolist() == [5]
    assert len(twice.marks) == len(once.marks)


@pytest.mark.parametrize(("offset", "factor"), [(0, 1), (45, 1), (0, 1 / 0.3048)])
def test_layers_with_another_datum_or_unit_are_pointed_out(offset, factor):
    def other(x, y):
        return factor * hills(x, y) + offset

    line = draped(other, [5, 25, 50, 75], 33)
    for kind, layer in (
        (POINT, {"points": scattered(other, 30)}),
        (BREAKLINE, {"breaklines": [line]}),
    ):
        offsets = Conflicts.of(
            survey(contours=cases.contours(hills(X, Y)), **layer), 3, 1.7
        ).offsets
        excess = offset + 304 * (factor - 1)
        assert offsets == ({kind: pytest.approx(excess, rel=0.05)} if excess else {})


@pytest.mark.parametrize("name", cases.PEERS)
def test_zeros_are_found_on_real_ground(name, shared):
    points = cases.spot_heights(cases.window(shared, name))
    points[::40, 2] = 0
    assert found(points=points)[1] == [(ZERO, row) for row in range(0, 2000, 40)]
