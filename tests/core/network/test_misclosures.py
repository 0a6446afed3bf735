import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.network import true_grid
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.closures.checking import misclosures
from geonet_plugin.core.network.model import Network, Observations, Points
from geonet_plugin.core.network.simulation import simulated
from geonet_plugin.core.network.units import ARCSECOND
from tests.core.network.nets import all_pairs, build

SITE = {
    "A": (0, 0, 1),
    "B": (400, 30, 2),
    "C": (380, 350, 5),
    "D": (-20, 300, 3),
    "E": (150, 140, 9),
    "F": (700, 500, 4),
    "G": (900, 300, 7),
}
WHEEL = "AB BC CD DA AE BE CE DE"
BOTH_WAYS = f"{WHEEL} {WHEEL[::-1]}"
CASES = {  # sights, fixed points, and the conditions that they hold
    "triangle": ({"angle": "ABC BAC CAB"}, "", {"triangle": 1}),
    "angle and sides": ({"angle": "ABC", "distance": "AB BC CA"}, "", {"triangle_side": 1}),
    "quadrilateral": ({"direction": all_pairs("ABCD")}, "", {"triangle": 4, "quadrilateral": 1}),
    "its sides": ({"distance": "AB AC AD BC BD CD"}, "", {"quadrilateral_sides": 1}),
    "central": ({"direction": BOTH_WAYS}, "", {"triangle": 4, "central": 1}),
    "central sides": ({"distance": WHEEL}, "", {"central_sides": 1}),
    "three round a pole": ({"distance": "AB BD DA AE BE DE"}, "", {"central_sides": 1}),
    "horizon": ({"angle": "EBA ECB EAC"}, "", {"horizon": 1}),
    "repeats": (
        {"distance": "AB BA", "dh": "AB BA", "angle": "ABC ABC", "zenith": "AC AC"},
        "",
        {"repeated": 2, "repeated_angle": 2},
    ),
    "control": (
        {"direction": "AB AC", "distance": "AB"},
        "ABC",
        {"control_angle": 1, "control_length": 1},
    ),
    "closed traverse": (
        {"angle": "ABD BCA CDB DAC", "distance": "AB BC CD DA"},
        "",
        {"traverse_angle": 1, "traverse_e": 1, "traverse_n": 1},
    ),
    "connecting traverse": (
        {"direction": "AD AE EA EC CE CF FC FG", "distance": "AE EC CF"},
        "ADFG",
        {"traverse_angle": 1, "traverse_e": 1, "traverse_n": 1},
    ),
    "oriented at its end": (
        {"angle": "ECA", "azimuth": "CE", "distance": "AE EC"},
        "AC",
        {"traverse_e": 1, "traverse_n": 1},
    ),
    "not oriented": ({"angle": "ECA CFE", "distance": "AE EC CF"}, "AF", {"traverse_length": 1}),
    "levelling": ({"dh": WHEEL + " CF FG"}, "AG", {"levelling": 5}),
    "by zenith angles": (
        {"dh": "AB", "zenith": "BC AC", "slope_distance": "BC AC"},
        "",
        {"levelling": 1},
    ),
    "vectors": (
        dict.fromkeys(("vector_e", "vector_n", "vector_h"), "AB BC AC"),
        "",
        {"vector_e": 1, "vector_n": 1, "vector_h": 1},
    ),
    "weighted control": ({"dh": "AB BC", "coordinate_h": "AA"}, "C", {"levelling": 1}),
}


def check(network, factor=3.0):
    return misclosures(network, network.points.coordinates, factor)


def spoilt(network, row, error):
    values = network.observations.values.copy()
    values[row] += error
    return network.with_observations(values=values)


@pytest.mark.parametrize("case", CASES)
@settings(max_examples=2)
@given(st.permutations(list(SITE)))
def test_finds_the_conditions_and_their_derivatives(case, ids):
    sights, fixed, expected = CASES[case]
    network = build({name: SITE[name] for name in ids}, sights, fixed, target_heights=1.2)
    found = check(network)
    assert dict(zip(*np.unique(found.kinds, return_counts=True))) == expected
    assert found.values == pytest.approx(0, abs=1e-9)
    assert not found.unchecked.any()
    changes = [check(spoilt(network, row, 1e-6)).values for row in range(len(network.observations))]
    assert found.gradients.toarray() == pytest.approx(
        np.transpose(changes) / 1e-6, rel=1e-3, abs=1e-3
    )


def test_a_triangle_has_its_textbook_misclosure_and_tolerance():
    for angles in ("ABC BCA CAB", "ACB BAC CBA"):  # inner angles, and outer ones
        network = build(SITE, {"angle": angles}, sds=2 * ARCSECOND)
        inner = network.observations.values[0] < np.pi
        found = check(spoilt(network, 0, (5 if inner else -5) * ARCSECOND), 2.5)
        assert found.values / ARCSECOND == pytest.approx([5])
        assert found.tolerances / ARCSECOND == pytest.approx([2.5 * 2 * 3**0.5], rel=1e-3)


def test_sound_conditions_fail_as_often_as_their_tolerance_says():
    found = check(simulated(true_grid(25), np.random.RandomState(0)), 2.0)
    for kind in ("triangle", "triangle_side", "central", "central_sides", "repeated"):
        assert 0.025 < found.exceeded[found.kinds == kind].mean() < 0.07


def test_a_blunder_on_the_shared_line_of_two_loops_is_named():
    network = build(SITE, {"dh": "AB BC CD DA BG GF FC"}, "A", seed=1, sds=0.001)
    found = check(spoilt(network, 1, 0.02))
    [suspect] = found.suspects()
    assert found.exceeded.tolist() == [True, True]
    assert (suspect.rows.tolist(), suspect.error) == ([1], pytest.approx(0.02, abs=0.004))
    [unshared] = check(spoilt(network, 5, 0.02)).suspects()
    assert unshared.rows.tolist() == [4, 5, 6]


def test_two_blunders_in_a_plane_network_are_named():
    network = simulated(true_grid(6), np.random.RandomState(0))
    network = spoilt(spoilt(network, 100, 60 * ARCSECOND), 251, 0.08)
    assert [suspect.rows.tolist() for suspect in check(network, 4).suspects()] == [[100], [251]]


def test_the_loops_of_a_levelled_grid_are_its_squares():
    numbers = np.random.RandomState(0).permutation(144).reshape(12, 12)
    ends = np.hstack(
        [[ordered[:-1].ravel(), ordered[1:].ravel()] for ordered in (numbers, numbers.T)]
    )
    points = Points.of(list(map(str, range(144))), np.zeros((144, 3)))
    found = check(Network(points, Observations.of(kinds.DH, *ends, values=0.0, sds=0.001)))
    assert found.routes.counts.tolist() == [5] * 121
    assert np.linalg.matrix_rank(found.gradients.toarray()) == 121


@pytest.mark.parametrize("degrees", [1, 10, 180])
def test_a_gross_angle_accuses_no_distance(degrees):
    network = build(SITE, {"angle": "AED ECA CFE FGC", "distance": "AE EC CF"}, "ADFG", seed=0)
    [suspect] = check(spoilt(network, 1, np.radians(degrees))).suspects()
    assert 1 in suspect.rows
    assert suspect.rows.max() < 4
