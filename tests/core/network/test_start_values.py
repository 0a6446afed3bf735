import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.network import jittered_grid
from benchmarks.start_values import SURVEYS, outcome, survey
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import analyse
from geonet_plugin.core.network.model import DATUM, FIXED, Network, Observations, Points
from geonet_plugin.core.network.simulation import simulated
from geonet_plugin.core.network.start.values import start_values
from tests.core.network.nets import all_pairs, build, without_start

SITE = {
    "A": (0, 0, 10),
    "B": (900, 60, 25),
    "C": (800, 850, 60),
    "D": (-60, 700, 5),
    "P": (300, 250, 40),
    "Q": (560, 230, 30),
    "R": (610, 540, 70),
    "S": (280, 520, 20),
}
CASES = {
    "polar": {"direction": "AB AP", "distance": "AP"},
    "polar by an angle": {"angle": "APB", "distance": "PA"},
    "polar in space": {"azimuth": "AP", "slope_distance": "AP", "zenith": "AP"},
    "vector": {"vector_e": "PA", "vector_n": "PA", "vector_h": "PA"},
    "traverse": {"angle": "APD PQA QRP", "distance": "AP PQ QR"},
    "traverse without bearings": {"angle": "PQA QBP", "distance": "AP PQ QB"},
    "intersection": {"direction": "AB AP BA BP", "zenith": "AP"},
    "side intersection": {"angle": "APB PBA"},
    "resection": {"direction": "PA PB PC"},
    "resection by angles": {"angle": "PBA PCB"},
    "free station": {"direction": "PA PB PQ", "distance": "PA PB PQ"},
    "free station with one distance": {"direction": "PA PB", "distance": "PA"},
    "arcs": {"distance": "AP BP CP"},
    "arcs settled by a neighbour": {"distance": "AP BP BQ CQ PQ"},
    "offset": {"offset": "APB", "distance": "AP"},
    "two offsets": {"offset": "APB APD"},
    "Hansen's problem": {"direction": "PA PB PQ QA QB QP"},
    "triangulation between far points": {
        "direction": all_pairs("APS") + " " + all_pairs("PQRS") + " QC RC"
    },
    "trilateration built apart": {"distance": all_pairs("PQRS") + " AP AQ AS BP BQ BR CQ CR CS"},
    "levelling": {"dh": "AP QP QR"},
}


@pytest.mark.parametrize("case", CASES)
@settings(max_examples=6)
@given(st.integers(0, 9999))
def test_finds_the_true_places(case, seed):
    random = np.random.RandomState(seed)
    ids = random.permutation(list(SITE)).tolist()
    e, n, h = np.transpose([SITE[name] for name in ids]) + random.uniform(-9, 9, (3, 8))
    z = (e + 1j * n) * np.exp(2j * np.pi * random.rand()) + 5e5 + 6e6j
    truth = np.column_stack([z.real, z.imag, h])
    network = build(dict(zip(ids, truth)), CASES[case], "ABCD", seed=seed, target_heights=1.3)
    errors = np.abs(start_values(without_start(network)) - truth)[network.observed]
    assert errors.max() < 0.2


@pytest.mark.parametrize(
    "sights",
    [
        {"distance": "AB AP"},
        {"distance": all_pairs("APQR"), "azimuth": "QR"},
        {"distance": "AP BP"},
        {"direction": "PA PB"},
        {"direction": "AB AP"},
        {"distance": "AB " + all_pairs("PQR")},
        {"distance": all_pairs("APQB")},
    ],
)
def test_never_guesses(sights):
    with pytest.raises(InputError, match="do not give one position for P"):
        start_values(without_start(build(SITE, sights, "ABCD", seed=0)))


@pytest.mark.parametrize("kept", [[kinds.DIRECTION], [kinds.DIRECTION, kinds.DISTANCE]])
def test_a_large_network_needs_only_its_far_corners(kept):
    network = jittered_grid(30)
    network = network.only(network.observations.are(*kept))
    found, expected = analyse(without_start(network)), analyse(network)
    assert found.coordinates[:, :2] == pytest.approx(expected.coordinates[:, :2], abs=1e-5)


@pytest.mark.parametrize("kinds_", [["distance"], ["direction"], ["direction", "distance"]])
@pytest.mark.parametrize("known", ["", "R"])
def test_a_free_network_needs_no_coordinates(kinds_, known):
    places = {name: SITE[name] for name in "PQRSA"}
    network = build(places, dict.fromkeys(kinds_, all_pairs(places)), known, DATUM, seed=1)
    found = analyse(without_start(network))
    assert found.adjustment.chi2 == pytest.approx(analyse(network).adjustment.chi2, rel=1e-5)
    assert "computed start values" in found.warnings[0]
    fixed = network.points.roles == FIXED
    assert (found.coordinates[fixed] == network.points.coordinates[fixed]).all()


HILLS = {**SITE, "C": (800, 850, 400), "P": (300, 250, 240), "Q": (560, 230, -130)}
UNCONSTRUCTIBLE = {
    "a piece on single distances": {"direction": "PQ PR PS", "distance": "PQ PR PS AP BQ CR DS"},
    "a piece on single rays": {
        "direction": "PQ PR PS AB AP BA BQ CA CR DA DS",
        "distance": "PQ PR PS",
    },
    "resections that need each other": {"direction": "PA PB PQ PR QB QC QR RC RD RP"},
    "two angles without a common sight": {"angle": "PBA PDC", "zenith": "AP BP"},
    "slope distances alone": {"slope_distance": "AP BP CP DP"},
    "a height by slope distances": {"direction": "AB AP BA BP", "slope_distance": "AP CP"},
    "zenith angles alone": {"zenith": "AP BP CP DP"},
    "a ray, a zenith angle and levelling": {"azimuth": "AP", "zenith": "AP", "dh": "BP"},
    "a zenith angle from the other end": {
        "azimuth": "AP",
        "slope_distance": "AP",
        "zenith": "PA",
    },
}


@pytest.mark.parametrize("case", UNCONSTRUCTIBLE)
def test_searches_where_nothing_can_be_constructed(case):
    network = build(HILLS, UNCONSTRUCTIBLE[case], "ABCD", seed=0, target_heights=1.3)
    errors = np.abs(start_values(without_start(network)) - network.points.coordinates)
    assert errors[network.observed].max() < 0.5


@pytest.mark.parametrize(
    ("places", "sights"),
    [
        (HILLS, {"slope_distance": "AP BP CP"}),
        (HILLS, {"azimuth": "AP BP", "slope_distance": "AP"}),
        (HILLS, {"azimuth": "AP BP AQ BQ", "slope_distance": "AP", "dh": "PQ"}),
        (HILLS, {"azimuth": "AP", "slope_distance": "AP"}),
        (HILLS, {"direction": "PQ PR", "distance": "PQ PR AP BQ CR"}),
        ({"A": (0, 0), "B": (5, 0), "P": (100, 400)}, {"distance": "AP BP"}),
        ({"A": (0, 0), "B": (2000, 0), "P": (1000, 8)}, {"distance": "AP BP"}),
    ],
)
def test_a_search_never_guesses(places, sights):
    with pytest.raises(InputError, match=r"do not give one \w+ for P"):
        start_values(without_start(build(places, sights, "ABCD", seed=0)))


@pytest.mark.parametrize("side", [1, -1])
def test_a_frame_that_starts_along_a_line_may_be_mirrored(side):
    line = {
        "P": (0, 0),
        "Q": (200, 0),
        "R": (100, 0.3),
        "S": (90, 150 * side),
        "T": (30, -80 * side),
    }
    control = {"A": (-200, 90 * side), "B": (400, 200 * side), "C": (150, -300 * side)}
    sights = {"distance": all_pairs(line) + " AP AS AT BQ BS BR CQ CT CP"}
    network = build({**line, **control}, sights, "ABC")
    assert outcome(network, analyse(network)) == "right"


def test_a_free_network_takes_its_scale_from_any_distance():
    sights = {"direction": all_pairs("APQ") + " PR PS QR QS", "distance": "RS"}
    network = build({name: SITE[name] for name in "APQRS"}, sights, "", DATUM, seed=0)
    start = start_values(without_start(network))
    assert np.hypot(*(start[3] - start[4])[:2]) == pytest.approx(330.6, abs=0.1)


def test_trilateration_between_far_corners():
    network = jittered_grid(4)  # a larger one may be refused, as rounding leads the search
    network = network.only(network.observations.are(kinds.DISTANCE))
    assert outcome(network, analyse(network)) == "right"


@pytest.mark.parametrize("name", ["zenith angles", "slope distances", "total station"])
def test_surveys_in_space_with_gaps(name):
    network = survey(SURVEYS[name], 15, np.random.RandomState(3))
    assert outcome(network, analyse(network)) == "right"


@pytest.mark.parametrize("seed", range(8))
def test_a_blunder_does_not_lead_the_others_astray(seed):
    network = jittered_grid(4)
    values = network.observations.values.copy()
    values[[2, 3][seed % 2] + 6 * (seed // 2)] += [2.5, 400][seed % 2]
    start = start_values(without_start(network.with_observations(values=values)))
    assert np.abs(start - network.points.coordinates)[:, :2].max() < 2


@pytest.mark.parametrize(("kind", "stations"), [(kinds.AZIMUTH, [0]), (kinds.DISTANCE, [0, 1])])
def test_gives_up_quickly_on_many_loose_points(kind, stations):
    random, count = np.random.RandomState(0), 1000
    places = np.r_[[(0, 0), (900, 0)], random.uniform(50, 900, (count, 2))]
    points = Points.of([f"P{at}" for at in range(count + 2)], places, [FIXED] * 2 + [0] * count)
    targets = np.tile(np.arange(count) + 2, len(stations))
    observations = Observations.of(kind, np.repeat(stations, count), targets, sds=1e-5)
    network, rounds = without_start(simulated(Network(points, observations), random)), []
    placed = ~np.isnan(start_values(network, rounds.append, lenient=True)[2:, 0])
    assert placed.sum() <= 1  # rays alone leave the scale free
    assert len(rounds) < 600


@settings(max_examples=8)
@given(st.integers(0, 9999))
def test_the_search_ends_on_degenerate_sights(seed):
    random, rounds = np.random.RandomState(seed), iter(range(50_000))
    site = {name: (*random.randint(0, 2, 2) * 100.0, 0) for name in "ABPQ"}  # some coincide
    pairs = np.array(all_pairs(site).split())
    measured = ("direction", "distance", "slope_distance")
    sights = {kind: " ".join(pairs[random.rand(len(pairs)) < 0.25]) or "AP" for kind in measured}
    network = without_start(build(site, sights, "AB"))
    network = network.with_observations(values=np.nan_to_num(network.observations.values))
    assert start_values(network, lambda _: next(rounds), lenient=True).shape == (4, 3)


def test_a_station_that_may_lie_above_or_below_its_targets_is_refused():
    site = {"A": (0, 200, 108), "B": (370, 70, 112), "P": (180, 70, 94)}
    network = build(site, {"direction": "PA PB", "slope_distance": "PA PB"}, "AB")
    with pytest.raises(InputError, match="do not give one"):
        start_values(without_start(network))
