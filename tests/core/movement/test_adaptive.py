"""The adaptive field of an exact collocation, its outliers and its local features."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from benchmarks.adaptive import (
    BOWLS,
    background,
    bell,
    bowl_score,
    bowl_stations,
    cross_validate,
    on_plane,
    read,
)
from geonet_plugin.core.geodesy import geocentric
from geonet_plugin.core.movement.adaptive import scoring
from geonet_plugin.core.movement.adaptive.features import Regional
from geonet_plugin.core.movement.adaptive.nested import LOGARITHMIC, Bumps, Nested
from geonet_plugin.core.movement.analysis import FitSettings, analyse
from geonet_plugin.core.movement.covariance import FUNCTIONS, Covariance, Fixed
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.movement.trend import Trend
from tests.core.movement.test_extensions import barriers_of, flat, two_sources

BOWL, NONE = BOWLS["bowl"][0], BOWLS["none"][0]
X, Y = np.mgrid[2:100:4, 2:100:4].reshape(2, -1)
PLACES = on_plane(X, Y)
both_methods = pytest.mark.parametrize("count", [300, 1700])


def nested_over(stations, random, noisy):
    bumps = Bumps.over(stations, noisy)
    bumps = replace(bumps, weights=0.5 * random.randn(len(bumps.weights)))
    local = Covariance(FUNCTIONS[1], 0.4, 8e3, 0, 0)
    return Nested(FUNCTIONS[0], 1.2, 3e4, 0.05, 0.8, 0.2, 1.5, 1.7, 40, local, bumps)


def problem_of(stations, **more):
    places = stations.positions
    trend, horizon = Trend.through(places, 1), Horizon.of(places)
    return CollocationProblem(stations, trend, np.zeros(len(places)), horizon, **more)


def spoilt(stations, *errors):
    return replace(
        stations, values=stations.values + np.pad(errors, (0, len(stations) - len(errors)))
    )


@settings(max_examples=6)
@given(st.integers(0, 9999), st.booleans(), st.booleans())
def test_the_scores_are_the_derivatives_of_the_likelihood(seed, noisy, full):
    random = np.random.RandomState(seed)
    stations = two_sources(random, 200)[0].take(np.arange(140, 200))
    spread = 0.02 * random.randn(60, 30) * (1 - stations.sources[:, None])
    stations = replace(stations, sigmas=np.hypot(np.linalg.norm(spread, axis=1), 0.1))
    stations = replace(stations, shared=spread @ spread.T * (1 - np.eye(60))) if full else stations
    barriers = barriers_of(stations.positions, flat(1e5 * random.rand(4, 2)))
    problem, start = (
        problem_of(stations, barriers=barriers, datum=0),
        nested_over(stations, random, noisy),
    )
    search = scoring._NestedSearch(problem, start)
    here = search.vector(start)

    def at(vector):
        return CollocationSystem(problem, search.covariance(vector))

    steps = 1e-6 * np.eye(len(here))[search.free]
    expected = [(at(here + s).log_likelihood - at(here - s).log_likelihood) / 2e-6 for s in steps]
    found = scoring.scores(at(here), lambda: None)[0][search.free]
    assert found == pytest.approx(expected, rel=1e-3, abs=1e-3)


def test_a_nested_field_equals_the_bordered_kriging_system():
    stations = bowl_stations(BOWL, 50)
    nested = replace(nested_over(stations, np.random.RandomState(0), True), ratio=1)
    places = np.vstack([stations.positions, PLACES[::25]])
    distance, amplitudes = (
        cdist(places, places),
        np.exp(nested.varying.design(places) @ nested.varying.weights),
    )
    r = 1.6783469900166605 * distance / 8e3
    signal = 1.2 * 0.5 ** (distance / 3e4) + 0.4 * np.outer(amplitudes, amplitudes) * (
        1 + r
    ) * np.exp(-r)
    noise, terms = amplitudes[:50] ** 2 * (0.05 + 0.8 * 0.25), places / 1e5 + (0, 0, 1)
    bordered = np.block(
        [[signal[:50, :50] + np.diag(noise), terms[:50]], [terms[:50].T, np.zeros((3, 3))]]
    )
    right = np.vstack([signal[:50, 50:], terms[50:].T])
    weights = np.linalg.solve(bordered, right)
    field = Field(CollocationSystem(problem_of(stations), nested))
    values, errors = field.predict(places[50:])
    assert values == pytest.approx(stations.values @ weights[:50], abs=1e-6)
    assert errors**2 == pytest.approx(
        signal.diagonal()[50:] - (weights * right).sum(axis=0), abs=1e-6
    )
    assert field.noise(stations.positions, stations.sigmas) == pytest.approx(noise)


@given(st.integers(0, 9999), st.floats(0.01, 100))
def test_the_logarithmic_function_is_a_correlation(seed, scale):
    places = scale * np.random.RandomState(seed).rand(60, 3)
    assert np.linalg.eigvalsh(LOGARITHMIC.correlation(cdist(places, places)))[0] > -1e-10
    r = scale * np.array([1 + 1e-5, 1 - 1e-5, 1])
    up, down, here = LOGARITHMIC.correlation(r)
    assert here == pytest.approx(1 - scale**2 * np.log1p(scale**-2), abs=1e-12)
    assert LOGARITHMIC.stretch(r)[2] == pytest.approx((down - up) / 2e-5, abs=1e-8)
    assert LOGARITHMIC.correlation(np.array([0, LOGARITHMIC.half])) == pytest.approx([1, 0.5])


def test_leave_two_out_equals_leaving_two_out():
    stations, covariance = bowl_stations(BOWL, 40), Covariance(FUNCTIONS[1], 4, 2e4, 0.1, 1)
    problem = problem_of(stations)
    found = Field(CollocationSystem(problem, covariance)).leave_two_out(
        np.array([0]), np.array([[5, 9]])
    )
    expected = Field(CollocationSystem(problem.take(np.arange(1, 40)), covariance)).leave_one_out()
    assert np.array(found)[:, 0] == pytest.approx(np.array(expected)[:, [4, 8]])


@given(st.floats(-180, 180), st.floats(-89, 89))
def test_a_horizon_gives_back_its_places(longitude, latitude):
    around = geocentric(*np.radians([[longitude, longitude + 1], [latitude, latitude + 0.5]]))
    horizon, places = Horizon.of(around), np.array([0, 3e5 + 1e5j, -2e6j])
    assert horizon.places(horizon.positions(places)) == pytest.approx(places, abs=1e-3)


@pytest.mark.parametrize("name", ["bowl", "cone", "trough", "bowl, dense"])
def test_a_bowl_is_found_and_its_error_is_honest(name):
    rmse, inside = bowl_score(name, FitSettings(), range(1, 3))
    assert rmse < (0.1 if "dense" in name else 0.35)
    assert inside > 0.88


@pytest.mark.parametrize("seed", range(3))
def test_even_ground_keeps_the_classical_field_and_has_no_feature(seed):
    stations = bowl_stations(NONE, 200, seed)
    ours, classical = (analyse(stations, FitSettings(adaptive=flag)) for flag in (True, False))
    assert not ours.adaptive
    assert np.array_equal(ours.field.predict(PLACES), classical.field.predict(PLACES))
    assert Regional(ours.field).features() == []


@pytest.mark.parametrize(
    "fixed",
    [Fixed(FUNCTIONS[0]), Fixed(variance=3), Fixed(nugget=0), Fixed(sigma_scale=1), Fixed(ratio=2)],
)
def test_any_given_part_of_the_covariance_gives_the_classical_field(fixed):
    assert type(analyse(bowl_stations(BOWL, 120), FitSettings(fixed=fixed)).field) is Field


@both_methods
def test_the_order_of_the_rows_does_not_matter(count):
    stations = bowl_stations(BOWL, count)
    one, other = (
        analyse(stations.take(np.arange(count)[::step]), FitSettings()) for step in (1, -1)
    )
    assert one.adaptive
    assert np.array(one.field.predict(PLACES)) == pytest.approx(
        np.array(other.field.predict(PLACES)), abs=1e-4
    )


@both_methods
@pytest.mark.parametrize("extra", ["fault", "second source"])
def test_a_bowl_is_found_beside(count, extra):
    stations, chosen, jump = bowl_stations(BOWL, count, 1), FitSettings(), 0
    if extra == "fault":
        stations = replace(stations, values=stations.values + 3 * (stations.positions[:, 0] > 28e3))
        fault = flat([(28e3, 1e3 * y) for y in range(-60, 161, 20)])
        chosen, jump = FitSettings(barriers=barriers_of(stations.positions, fault)), 3 * (X > 28)
    else:
        second = np.arange(count) % 3 == 0
        stations = replace(stations, values=stations.values + 5 * second, sources=1 * second)
    analysis = analyse(stations, chosen)
    values, errors = analysis.field.predict(PLACES)
    misses = values - background(X, Y) - BOWL(X, Y) - jump
    assert analysis.adaptive
    assert misses.std() < 5 / count**0.5
    assert np.mean(np.abs(misses) < 1.96 * errors) > 0.9
    assert len(Regional(analysis.field).features()) == 1


def test_a_bowl_is_found_under_a_full_covariance():
    inside = []
    for seed in range(4):  # the shared errors of one draw miss together
        clean, random = bowl_stations(BOWL, 300, seed + 1), np.random.RandomState(seed)
        shared = 0.3 * np.exp(-cdist(clean.positions, clean.positions) / 2e4)
        stations = spoilt(clean, *np.linalg.cholesky(shared) @ random.randn(300))
        analysis = analyse(stations.with_covariance(shared + 0.25 * np.eye(300)), FitSettings())
        values, errors = analysis.field.predict(PLACES)
        inside.append(np.abs(values - background(X, Y) - BOWL(X, Y)) < 1.96 * errors)
        assert analysis.adaptive
    assert min(np.mean(inside), np.array(inside)[:, BOWL(X, Y) < -4].mean()) > 0.88


@both_methods
@pytest.mark.parametrize("size", [6, 60, 9999])
@pytest.mark.parametrize("downweight", [False, True])
def test_a_lone_station_is_an_outlier_and_a_bowl_is_a_feature(count, size, downweight):
    stations = spoilt(bowl_stations(BOWL, count, 1), size, -size, -size)
    analysis = analyse(stations, FitSettings(downweight=downweight))
    in_bowl = BOWL(*stations.positions.T[:2] / 1e3) < -4
    assert analysis.outliers[:3].all()
    for feature in Regional(analysis.field).features():
        assert np.hypot(*feature.position[:2] - (6e4, 4e4)) < 1e4
    if downweight or count > 1500:
        assert analysis.outliers[in_bowl].mean() < 0.1
        assert np.std(analysis.field.values(PLACES) - background(X, Y) - BOWL(X, Y)) < 0.3


def test_a_blunder_on_a_slope_is_flagged():
    stations = bowl_stations(lambda x, y: 30 * np.sin(x / 9) * np.cos(y / 11) * (x / 100) ** 2, 400)
    assert analyse(spoilt(stations, 25, 25, 25), FitSettings(outlier_z=5)).outliers[:3].all()


def test_the_classical_field_owns_up_to_flattening_a_bowl():
    analysis = analyse(bowl_stations(BOWL, 300), FitSettings(downweight=True, adaptive=False))
    depths = BOWL(*analysis.problem.stations.positions.T[:2] / 1e3)
    assert analysis.flattened[depths.argmin()]
    assert not analysis.flattened[depths > -0.1].any()


def test_the_parts_and_the_features_are_those_of_the_truth():
    shapes = bell(-30, 25, 25, 7), bell(8, 70, 70, 9)
    stations = bowl_stations(lambda x, y: shapes[0](x, y) + shapes[1](x, y), 450)
    regional = Regional(analyse(stations, FitSettings()).field)
    assert regional.values(PLACES) == pytest.approx(background(X, Y), abs=0.6)
    bowl, dome = regional.features()
    for feature, shape, place, radius in zip((bowl, dome), shapes, (25, 70), (7, 9)):
        assert feature.position[:2] / 1e3 == pytest.approx([place, place], abs=2.5)
        assert feature.width / 1e3 == pytest.approx(2 * radius * np.log(2) ** 0.5, rel=0.2)
        assert feature.peak == pytest.approx(shape(place, place), rel=0.2)
        assert np.abs(shape(*stations.positions[feature.rows[:3]].T[:2] / 1e3)).min() > 4


@pytest.mark.parametrize("downweight", [False, True])
def test_california_shows_its_sinking_stations_or_the_doubt(shared, downweight):
    stations = read(shared / "subsidence" / "california_vertical.csv")
    analysis = analyse(stations, FitSettings(downweight=downweight))
    sinking = np.flatnonzero(stations.values < -10)
    values, errors = analysis.field.predict(stations.positions[sinking])
    held = np.abs(values - stations.values[sinking]) < 2 * np.hypot(
        errors, stations.sigmas[sinking]
    )
    assert held.sum() >= (7 if downweight else 9)  # two, outside the valley, stand alone
    named = np.concatenate([feature.rows for feature in Regional(analysis.field).features()])
    assert np.isin(sinking, named).sum() >= 7


def test_ten_fold_accuracy_in_the_central_valley(shared):
    score = cross_validate(read(shared / "subsidence" / "central_valley.csv"))
    assert score.rmse <= 4.75
    assert score.crps <= 1.43


@pytest.mark.parametrize("adaptive", [False, True])
@pytest.mark.parametrize("rows", [[53, 13, 144], [16, 31, 140, 65]])
def test_gross_errors_leave_the_fit_of_the_other_stations(shared, rows, adaptive):
    """This likelihood is flat, so the least pull moved the half-length from 35 to 60 km."""
    clean, chosen = (
        read(shared / "velocities" / "carpathians.csv"),
        FitSettings(downweight=True, adaptive=adaptive),
    )
    wrong = np.isin(np.arange(len(clean)), rows)
    ours = analyse(replace(clean, values=clean.values + 80 * wrong), chosen)
    theirs = analyse(clean.take(~wrong), chosen)
    values, errors = theirs.field.predict(clean.positions)
    assert ours.covariance == theirs.covariance
    assert np.abs((ours.field.values(clean.positions) - values) / errors).max() < 0.25
