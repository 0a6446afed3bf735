from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pykrige.ok import OrdinaryKriging
from scipy import optimize
from scipy.spatial.distance import cdist

from benchmarks.adaptive import BEST_PEERS, cross_validate, read
from geonet_plugin.core.movement.analysis import FitSettings, analyse
from geonet_plugin.core.movement.covariance import FUNCTIONS, Covariance, Fixed
from geonet_plugin.core.movement.fitting.empirical import distance_classes
from geonet_plugin.core.movement.fitting.outliers import CLIP, SUPPRESS, extra_noise
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.sample import synthetic_stations, true_velocity
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationSystem
from geonet_plugin.core.progress import silent

every_function = pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.name)
FORMULAS = (
    lambda r: np.exp(-r),
    lambda r: (1 + r) * np.exp(-r),
    lambda r: (1 + r + r**2 / 3) * np.exp(-r),
    lambda r: 1 / (1 + r**2),
    lambda r: np.exp(-(r**2)),
)


def planar(count, seed=0):
    random = np.random.RandomState(seed)
    positions = np.column_stack([random.rand(count, 2) * 1e5, np.zeros(count)])
    values = (
        np.sin(positions[:, 0] / 2e4) + np.cos(positions[:, 1] / 3e4) + 0.2 * random.randn(count)
    )
    return Stations(np.arange(count), positions, values, random.uniform(0.05, 0.3, count))


def textbook(stations, fixed, degree):
    """Signal covariance, full covariance and design matrix, written out plainly."""
    formula = FORMULAS[FUNCTIONS.index(fixed.function)]
    half = optimize.brentq(lambda r: formula(r) - 0.5, 0, 5)

    def signal(a, b):
        return fixed.variance * formula(cdist(a, b) * half / fixed.half_length)

    def design(places):
        x, y = places[:, :2].T / 1e5
        return np.column_stack([x**i * y**j for i in range(3) for j in range(3) if i + j <= degree])

    noise = np.diag(fixed.nugget + fixed.sigma_scale * stations.sigmas**2)
    return signal, signal(stations.positions, stations.positions) + noise, design


@every_function
@pytest.mark.parametrize("degree", [0, 1, 2])
def test_equals_the_bordered_kriging_system(function, degree):
    stations, places = planar(40), planar(25, seed=1).positions * 1.2
    fixed = Fixed(function, 1.3, 25e3, 0.02, 0.8)
    signal, matrix, design = textbook(stations, fixed, degree)
    terms = design(stations.positions)
    bordered = np.block([[matrix, terms], [terms.T, np.zeros([terms.shape[1]] * 2)]])
    right = np.vstack([signal(stations.positions, places), design(places).T])
    weights = np.linalg.solve(bordered, right)
    values, errors = analyse(stations, FitSettings(degree, fixed)).field.predict(places)
    assert values == pytest.approx(stations.values @ weights[:40], abs=1e-7)
    assert errors**2 == pytest.approx(1.3 - (weights * right).sum(axis=0), abs=1e-7)


def test_equals_pykrige():
    stations, places = planar(80), planar(30, seed=1).positions
    parameters = {"psill": 1.3, "range": 3 * 25e3 / np.log(2), "nugget": 0.05}
    peer = OrdinaryKriging(*stations.positions[:, :2].T, stations.values, "exponential", parameters)
    expected, variances = (
        np.asarray(values) for values in peer.execute("points", *places[:, :2].T)
    )
    fixed = Fixed(FUNCTIONS[0], 1.3, 25e3, 0.05, 0)
    values, errors = analyse(stations, FitSettings(0, fixed)).field.predict(places)
    assert values == pytest.approx(expected, abs=1e-7)
    assert errors**2 + 0.05 == pytest.approx(variances, abs=1e-7)


@settings(max_examples=15)
@given(st.integers(0, 999), st.sampled_from(FUNCTIONS), st.integers(0, 2))
def test_leave_one_out_equals_leaving_one_out(seed, function, degree):
    stations, chosen = planar(25, seed), FitSettings(degree, Fixed(function, 1.0, 30e3, 0.03, 1.0))
    analysis = analyse(stations, chosen)
    [value], [error] = analyse(stations.take(np.arange(1, 25)), chosen).field.predict(
        stations.positions[:1]
    )
    residual = stations.values[0] - value
    assert analysis.residuals[0] == pytest.approx(residual, abs=1e-7)
    deviation = np.sqrt(error**2 + 0.03 + stations.sigmas[0] ** 2)
    assert analysis.z[0] == pytest.approx(residual / deviation, abs=1e-6)


@every_function
def test_no_general_optimiser_finds_a_higher_restricted_likelihood(function):
    stations = planar(70)

    def misfit(logs):
        _, matrix, design = textbook(stations, Covariance(function, *np.exp(logs)), 1)
        inverse, terms = np.linalg.inv(matrix), design(stations.positions)
        normal = terms.T @ inverse @ terms
        projector = inverse - inverse @ terms @ np.linalg.solve(normal, terms.T @ inverse)
        logdets = np.linalg.slogdet(matrix)[1] + np.linalg.slogdet(normal)[1]
        return (logdets + stations.values @ projector @ stations.values) / 2

    ours = analyse(stations, FitSettings(1, Fixed(function))).covariance
    found = np.log(
        np.maximum([ours.variance, ours.half_length, ours.nugget, ours.sigma_scale], 1e-9)
    )
    bounds = [(-9, 9), (8, 14), (-12, 2), (-12, 3)]
    best = optimize.minimize(misfit, np.log([1, 3e4, 0.02, 0.5]), bounds=bounds)
    assert misfit(found) < best.fun + 0.05


@every_function
def test_a_large_grid_equals_its_cells_one_by_one(function):
    field = analyse(planar(700), FitSettings(1, Fixed(function, 1.0, 20e3, 0.01, 1.0))).field
    grid = np.stack([*np.mgrid[0:1e5:220j, 0:1e5:220j], np.zeros((220, 220))], -1).reshape(-1, 3)
    together, apart = np.array(field.predict(grid))[:, ::499], np.array(field.predict(grid[::499]))
    assert 0 < (np.abs(together - apart) / apart[1]).max() < 2e-4


def test_intervals_hold_the_true_field():
    places = synthetic_stations(400, seed=99).positions
    inside = []
    for seed in range(4):
        values, errors = analyse(synthetic_stations(150, seed), FitSettings()).field.predict(places)
        inside.append(np.abs(values - true_velocity(places)) < 1.96 * errors)
    assert 0.9 < np.mean(inside) < 0.995


@pytest.mark.parametrize("error", [-8, -60, 500, -9999, 1e6])
def test_a_sinking_benchmark_is_flagged_and_makes_no_bulls_eye(error):
    clean = synthetic_stations(120)
    spoilt = replace(clean, values=clean.values + error * (np.arange(120) == 7))
    place = clean.positions[7:8]
    plain, robust = (analyse(spoilt, FitSettings(downweight=flag)) for flag in (False, True))
    assert plain.outliers[7] and robust.outliers[7]
    assert robust.skill > 0.8
    assert robust.field.predict(place)[0] == pytest.approx(true_velocity(place), abs=0.5)


def test_gross_errors_do_not_mask_lesser_ones():
    clean, errors = synthetic_stations(40, 90), np.zeros(40)
    errors[[17, 39, 37, 5]] = 20165, -62541, -88, 217
    robust = analyse(replace(clean, values=clean.values + errors), FitSettings(downweight=True))
    assert robust.outliers[errors != 0].all()
    assert robust.field.values(clean.positions) == pytest.approx(
        true_velocity(clean.positions), abs=1.5
    )


@given(st.integers(0, 59), st.floats(1, 7), st.sampled_from([CLIP, SUPPRESS]))
def test_a_gross_error_of_any_size_is_judged_by_the_other_stations(row, digits, power):
    clean = synthetic_stations(60)
    system = analyse(clean, FitSettings(0, Fixed(FUNCTIONS[2], 1.5, 2e5, 0.05, 1))).field.system
    residuals, variances = Field(system).leave_one_out()
    error = 10**digits * (np.arange(60) == row)
    spoilt = replace(system.problem, stations=replace(clean, values=clean.values + error))
    extra = extra_noise(CollocationSystem(spoilt, system.covariance), 5, power, silent)
    assert np.flatnonzero(extra).tolist() == [row]
    found = Field(
        CollocationSystem(replace(spoilt, extra_noise=extra), system.covariance)
    ).leave_one_out()
    assert found[0][row] == pytest.approx(residuals[row] + error[row], rel=1e-4)
    assert found[1][row] == pytest.approx(variances[row], rel=1e-3)


def test_noise_has_no_skill():
    stations = replace(planar(150), values=np.random.RandomState(3).randn(150))
    assert analyse(stations, FitSettings()).skill < 0.05


def test_distance_classes_equal_a_count_of_all_pairs():
    stations = planar(260)
    classes = distance_classes(analyse(stations, FitSettings(0, Fixed(FUNCTIONS[0]))).problem, 7e3)
    first, second = np.triu_indices(260, 1)
    distance = cdist(stations.positions, stations.positions)[first, second]
    centred = stations.values - stations.values.mean()
    assert classes.covariance[0] == pytest.approx(stations.values.var())
    for row in range(1, len(classes.low)):
        chosen = (distance >= classes.low[row]) & (distance < classes.high[row])
        assert classes.pairs[row] == chosen.sum()
        assert classes.covariance[row] == pytest.approx(
            (centred[first] * centred[second])[chosen].mean()
        )


@pytest.mark.parametrize("name", BEST_PEERS)
def test_ten_fold_accuracy_on_real_velocities(shared, name):
    score = cross_validate(read(shared / "velocities" / f"{name}.csv"))
    assert score.rmse <= 1.01 * BEST_PEERS[name]
    assert 0.92 <= score.inside.mean() <= 0.98
