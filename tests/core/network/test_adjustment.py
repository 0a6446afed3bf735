from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import linalg, optimize

from benchmarks.network import jittered_grid, true_grid
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.linear import cholesky
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import AdjustmentSettings, analyse
from geonet_plugin.core.network.model import DATUM, FIXED, Network, Observations, Points
from geonet_plugin.core.network.rounds import DOWN_WEIGHT, REMOVE
from geonet_plugin.core.network.simulation import simulated
from geonet_plugin.core.network.solving import condition, parametric
from geonet_plugin.core.network.solving.equations import State, Unknowns, design_matrix, residuals
from geonet_plugin.core.network.units import ARCSECOND
from geonet_plugin.core.network.weights import Instrument, covariance_matrix
from tests.core.network.nets import all_pairs, build

SITE = {
    "A": (0, 0, 10),
    "B": (400, 30, 25),
    "C": (380, 350, 60),
    "D": (-20, 300, 5),
    "E": (150, 140, 90),
}
EVERY_KIND = {
    "direction": "AB AC AE CA CD CE",
    "angle": "BCA DEC",
    "azimuth": "AD",
    "zenith": "AE EC DB",
    "distance": "AC BD CD",
    "slope_distance": "AE BE CE DE",
    "dh": "AC CD",
    "vector_e": "BC",
    "vector_n": "BC",
    "vector_h": "BC",
    "offset": "AEC",
    "coordinate_e": "DD",
    "coordinate_h": "CC",
}
both_methods = pytest.mark.parametrize("solver", [parametric.solve, condition.solve])
seeds = st.integers(0, 9999)


def mixed(seed):
    network = build(SITE, EVERY_KIND, "AB", seed=seed, instrument_heights=1.5, target_heights=0.3)
    pairs = np.array([[0, 21, 21, 22, 12], [1, 22, 23, 23, 25]])
    return replace(network, pairs=pairs, correlations=np.array([0.4, -0.5, 0.2, 0.3, 0.6]))


def test_derivatives_equal_differences():
    network = mixed(0)
    observations, unknowns = network.observations, Unknowns.of(network)
    state = State.at(network.points.coordinates, observations)
    steps = 1e-4 * np.eye(len(unknowns))
    changes = [
        residuals(observations, state.moved(unknowns, step))
        - residuals(observations, state.moved(unknowns, -step))
        for step in steps
    ]
    design = design_matrix(observations, state.coordinates, unknowns).toarray()
    assert design == pytest.approx(np.transpose(changes) / 2e-4, abs=1e-8)


@both_methods
@settings(max_examples=8)
@given(seeds)
def test_equals_a_general_minimiser_and_dense_statistics(solver, seed):
    network = mixed(seed)
    observations, unknowns = network.observations, Unknowns.of(network)
    start, covariances = (
        State.at(network.points.coordinates, observations),
        covariance_matrix(network).toarray(),
    )
    whiten = np.linalg.inv(np.linalg.cholesky(covariances))
    best = optimize.least_squares(
        lambda x: whiten @ residuals(observations, start.moved(unknowns, x)),
        np.zeros(len(unknowns)),
        "3-point",
        x_scale="jac",
        xtol=1e-14,
    )
    found = analyse(network, AdjustmentSettings(solver=solver, a_priori=True))
    assert found.coordinates == pytest.approx(start.moved(unknowns, best.x).coordinates, abs=1e-6)
    assert found.adjustment.chi2 == pytest.approx(2 * best.cost, rel=1e-6)

    cofactors, design = np.linalg.inv(best.jac.T @ best.jac), np.linalg.solve(whiten, best.jac)
    weights = whiten.T @ whiten
    shares = (covariances - design @ cofactors @ design.T) @ weights
    assert found.reliability.redundancies == pytest.approx(shares.diagonal(), abs=1e-4)
    tests = weights @ found.residuals / np.sqrt((weights @ shares).diagonal())
    assert found.reliability.standardized == pytest.approx(tests, abs=1e-3)
    assert found.point_errors.hh[2:] == pytest.approx(cofactors.diagonal()[2:9:3], rel=1e-4)
    [side] = np.flatnonzero((np.sort(found.pairs, axis=0).T == (2, 3)).all(axis=1))
    relative = cofactors[0, 0] + cofactors[3, 3] - 2 * cofactors[0, 3]
    assert found.pair_errors.ee[side] == pytest.approx(relative, rel=1e-4)


@both_methods
@pytest.mark.parametrize(
    ("sights", "fixed", "defect"),
    [
        ({"dh": "AB BC CD DE EA AC"}, "", 1),
        ({"distance": all_pairs("ABCDE")}, "", 3),
        ({"distance": all_pairs("ABCDE")}, "A", 1),
        ({"distance": all_pairs("ABCDE"), "azimuth": "AB"}, "", 2),
        ({"direction": all_pairs("ABCDE")}, "", 4),
        ({"direction": all_pairs("ABCDE")}, "A", 2),
        ({"direction": all_pairs("ABCDE"), "zenith": all_pairs("ABCDE")}, "", 5),
        (dict.fromkeys(("vector_e", "vector_n", "vector_h"), "AB BC CD DE EA"), "", 3),
        ({"slope_distance": all_pairs("ABCDE")}, "", 6),
        ({"slope_distance": all_pairs("ABCDE")}, "AB", 1),
        ({"distance": all_pairs("ABCDE"), "dh": "AB BC CD DE EA"}, "", 4),
    ],
)
def test_a_free_network_has_the_pseudoinverse(solver, sights, fixed, defect):
    network = build(SITE, sights, fixed, DATUM, seed=1)
    found = analyse(network, AdjustmentSettings(solver=solver, a_priori=True))
    assert found.adjustment.problem.datum.defect == defect
    assert found.reliability.redundancies.sum() == pytest.approx(found.adjustment.dof)

    unknowns = found.adjustment.problem.unknowns
    design = found.adjustment.design.toarray() / network.observations.sds[:, None]
    points, turns = design[:, unknowns.axes < 3], design[:, unknowns.axes == 3]
    reduced = (
        points - turns @ np.linalg.lstsq(turns, points, rcond=None)[0] if turns.size else points
    )
    columns = np.arange(points.shape[1])
    expected = np.linalg.pinv(reduced.T @ reduced, 1e-10).diagonal()
    assert found.adjustment.cofactors.at(columns, columns) == pytest.approx(expected, rel=1e-4)
    corrections = unknowns.gathered(found.coordinates - network.points.coordinates)[columns]
    assert linalg.null_space(reduced, 1e-7).T @ corrections == pytest.approx(0, abs=1e-7)


@both_methods
@pytest.mark.parametrize(("fixed", "role"), [("AB", 0), ("", DATUM)])
def test_a_held_observation_is_the_limit_of_a_precise_one(solver, fixed, role):
    network = build(
        SITE, {"distance": "CD " + all_pairs("ABCDE"), "angle": "ECD"}, fixed, role, seed=2
    )
    found = []
    for tiny in (0, 1e-3):
        sds = network.observations.sds.copy()
        sds[[0, -1]] *= tiny
        found.append(analyse(network.with_observations(sds=sds), AdjustmentSettings(solver=solver)))
    held, precise = found
    assert held.residuals[[0, -1]] == pytest.approx(0, abs=1e-9)
    assert held.adjustment.dof == precise.adjustment.dof
    assert held.coordinates == pytest.approx(precise.coordinates, abs=1e-7)
    assert held.point_errors.ee == pytest.approx(precise.point_errors.ee, rel=1e-4)
    assert "Held exactly" in held.warnings[0]


def test_held_observations_that_follow_from_others_count_once_and_must_agree():
    network = build(SITE, {"dh": "AB BC CA CD DA"}, "A", sds=[0, 0, 0, 0.001, 0.001])
    assert analyse(network).adjustment.dof == 1
    values = network.observations.values + np.eye(5)[0] * 0.001
    with pytest.raises(InputError, match="contradict"):
        analyse(network.with_observations(values=values))


@both_methods
def test_fixed_points_alone_give_residuals(solver):
    network = build(SITE, {"distance": "AB BC"}, "ABCDE", seed=3)
    found = analyse(network, AdjustmentSettings(solver=solver))
    assert found.adjustment.dof == 2
    assert found.reliability.standardized == pytest.approx(found.residuals / 0.002)


def test_ellipses_hold_their_share_of_the_true_points():
    truth, inside = true_grid(4), {True: [], False: []}
    for seed in range(150):
        network = simulated(truth, np.random.RandomState(seed))
        a_priori = bool(seed % 2)
        found = analyse(network, AdjustmentSettings(a_priori=a_priori))
        assert found.reliability.redundancies.sum() == pytest.approx(found.adjustment.dof)
        a, b, bearings = np.array(found.point_errors.ellipses)[:, truth.points.roles[:, 0] != FIXED]
        e, n = (found.coordinates - truth.points.coordinates)[found.point_errors.ee > 0, :2].T
        turned = (n + 1j * e) * np.exp(-1j * bearings)
        inside[a_priori] += list(np.hypot(turned.real / a, turned.imag / b) < found.ellipse_factor)
    assert [np.mean(hits) for hits in inside.values()] == pytest.approx([0.95, 0.95], abs=0.02)


def test_a_blunder_of_the_detectable_size_is_found_four_times_in_five():
    truth = true_grid(3)
    exact = analyse(simulated(truth), AdjustmentSettings(a_priori=True))
    error = np.eye(len(truth.observations))[7] * exact.reliability.detectable(exact.critical)
    found = []
    for seed in range(150):
        network = simulated(truth, np.random.RandomState(seed))
        network = network.with_observations(values=network.observations.values + error)
        found.append(analyse(network).statuses[7] == "suspect")
    assert np.mean(found) == pytest.approx(0.8, abs=0.08)


@both_methods
@pytest.mark.parametrize(("treatment", "status"), [(REMOVE, "removed"), (DOWN_WEIGHT, "suspect")])
def test_blunders_are_treated_and_nothing_else(solver, treatment, status):
    clean = jittered_grid(5)
    values = clean.observations.values.copy()
    values[[41, 100]] += 0.25, 200 * ARCSECOND
    found = analyse(
        clean.with_observations(values=values),
        AdjustmentSettings(solver=solver, blunders=treatment),
    )
    assert np.flatnonzero(found.statuses != "ok").tolist() == [41, 100]
    assert set(found.statuses[[41, 100]]) == {status}
    assert found.residuals[41] == pytest.approx(-0.25, abs=0.01)
    assert found.coordinates[:, :2] == pytest.approx(analyse(clean).coordinates[:, :2], abs=0.0015)


def test_a_blunder_that_cannot_be_placed_is_said_to_be_so():
    network = build(SITE, {"dh": "AB BC CA CD DA"}, "A")
    network = network.with_observations(values=network.observations.values + np.eye(5)[1] * 0.05)
    assert (
        "cannot tell it from" in analyse(network, AdjustmentSettings(blunders=REMOVE)).warnings[-1]
    )


def test_variance_components_recover_the_true_errors():
    network = jittered_grid(14)
    observations = network.observations
    stated = network.with_observations(
        sds=observations.sds * np.where(observations.are(kinds.DISTANCE), 4, 0.5)
    )
    found = analyse(stated, AdjustmentSettings(reweight_kinds=True))
    assert found.kind_factors == pytest.approx({0: 2, kinds.DISTANCE.code: 0.25}, rel=0.06)
    assert found.adjustment.sigma_ratio == pytest.approx(1, abs=0.002)


@pytest.mark.parametrize("orientation", [0, 1e-6, -1e-6, np.pi])
def test_any_orientation_works(orientation):
    places = {"A": (0, 0), "B": (1e-4, 300), "C": (200, 100)}
    network = build(places, {"direction": all_pairs("ABC")}, "AB")
    noise = np.array([-2e-6, 2e-6, 1e-6, -1e-6, 0, 0])
    values = (network.observations.values + noise - orientation) % (2 * np.pi)
    assert np.abs(analyse(network.with_observations(values=values)).residuals).max() < 4e-6


def test_a_zenith_angle_in_the_second_face_gives_the_same_height():
    network = build(SITE, {"zenith": "AE BE", "distance": "AE BE"}, "AB", seed=4)
    observations = network.observations
    turned = network.with_observations(
        values=np.where(np.arange(4) == 0, 2 * np.pi - observations.values, observations.values)
    )
    one, other = analyse(network), analyse(turned)
    assert other.coordinates == pytest.approx(one.coordinates, abs=1e-8)
    assert other.residuals[0] == pytest.approx(-one.residuals[0])


def test_the_instrument_gives_the_textbook_errors():
    places = {"A": (0, 0, 0), "B": (0, 1000, 0), "C": (500, 0, 0)}
    sights = {"distance": "AB", "direction": "AB", "angle": "ACB", "dh": "AB AC"}
    network = build(places, sights, sds=np.nan, lengths=[np.nan] * 3 + [4000, np.nan])
    sds = Instrument(0.003, 2e-6, 1e-5, 0.002, centring=0.001).sds(
        network.observations, network.points.coordinates
    )
    centring = 1e-6 * 2 * (1000**2 + 500**2) / (1000 * 500) ** 2  # of targets and station
    expected = [(25 + 2) * 1e-6, 1e-10 + 2e-12, 2e-10 + centring, 16e-6, 2e-6]
    assert sds**2 == pytest.approx(expected)


@pytest.mark.parametrize("shape", ["levelled grid", "one base", "grid and base"])
def test_the_ordering_stays_sparse_without_positions_and_with_a_hub(shape):
    grid = true_grid(60).observations
    spokes = np.array([np.full(3599, 1830), np.delete(np.arange(3600), 1830)])
    edges = {"levelled grid": [grid.ends[:2]], "one base": [spokes]}.get(
        shape, [grid.ends[:2], spokes]
    )
    ends = np.random.RandomState(0).permutation(3600)[np.hstack(edges)]
    points = Points.of(list(map(str, range(3600))), np.full((3600, 3), np.nan), DATUM)
    found = analyse(Network(points, Observations.of(kinds.DH, *ends, values=0.0, sds=0.001)))
    assert found.adjustment.problem.plan.entries < 100 * 3600
    assert found.reliability.redundancies.sum() == pytest.approx(found.adjustment.dof, abs=1e-6)


def test_a_fully_correlated_set_of_coordinates():
    count, random = 150, np.random.RandomState(0)
    points = Points.of(list(map(str, range(count))), np.zeros((count, 3)))
    rows, pairs = np.arange(count), np.array(np.triu_indices(count, 1))
    observations = Observations.joined(
        Observations.of(kinds.COORDINATES[2], rows, rows, sds=0.01),
        Observations.of(kinds.DH, rows[1:], rows[:-1], sds=0.002),
    )
    network = simulated(
        Network(points, observations, pairs, 0.9 ** np.diff(pairs, axis=0)[0]), random
    )
    one, other = (
        analyse(network, AdjustmentSettings(solver=solver))
        for solver in (parametric.solve, condition.solve)
    )
    assert one.reliability.redundancies.sum() == pytest.approx(count - 1)
    assert one.reliability.standardized == pytest.approx(other.reliability.standardized)


def test_the_condition_method_refuses_a_large_network():
    with pytest.raises(InputError, match="Use the parametric method"):
        condition.check_size(true_grid(45))


def test_a_factor_too_large_for_memory_is_refused_with_a_remedy(monkeypatch):
    monkeypatch.setattr(cholesky, "MOST_ENTRIES", 100)
    with pytest.raises(InputError, match="Adjust it in parts"):
        analyse(mixed(0))
