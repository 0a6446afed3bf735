import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.network import jittered_grid
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import analyse
from geonet_plugin.core.network.model import DATUM, FIXED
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
