"""Barriers, anisotropy, two sources, tilt and the local method."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from benchmarks.large import rmse_ratio, scene
from geonet_plugin.core.geodesy import geocentric
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.movement.analysis import FitSettings, analyse
from geonet_plugin.core.movement.barriers import Barriers, damp
from geonet_plugin.core.movement.covariance import FUNCTIONS, Covariance, Fixed
from geonet_plugin.core.movement.fitting import likelihood
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.movement.predicting import local
from geonet_plugin.core.movement.predicting.tilt import tilt
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationProblem, CollocationSystem
from geonet_plugin.core.movement.trend import Trend

MARKOV = FUNCTIONS[1]


def flat(*rows):
    return np.pad(np.array(rows, float).reshape(-1, 2), ((0, 0), (0, 1)))


def stations_at(places, values, sigma=0.0):
    return Stations(np.arange(len(values)), places, values, np.full(len(values), sigma))


def barriers_of(places, *faults):
    lines = Lines(np.vstack(faults), np.r_[0, np.cumsum([len(fault) for fault in faults])])
    return Barriers.of(lines, np.ones((len(faults), 2), bool), Horizon.of(places))


def drawn(places, covariance, random):
    stretched = Horizon.of(places).stretched(
        places, covariance.ratio, np.radians(covariance.azimuth)
    )
    matrix = covariance.signal(cdist(stretched, stretched)) + 1e-9 * np.eye(len(places))
    return np.linalg.cholesky(matrix) @ random.randn(len(places))


@given(st.integers(0, 9999), st.sampled_from(FUNCTIONS), st.floats(0.05, 20))
def test_barriers_keep_a_covariance_positive_definite(seed, function, length):
    random = np.random.RandomState(seed)
    places = flat(random.rand(80, 2))
    angles = barriers_of(
        places, *(flat(random.rand(random.randint(3, 9), 2)) for _ in range(3))
    ).angles(places)
    matrix = Covariance(function, 1, length, 0, 0).signal(cdist(places, places))
    damp(matrix, angles, angles)
    assert matrix.diagonal() == pytest.approx(1)
    assert np.linalg.eigvalsh(matrix)[0] > -1e-10


def test_the_field_jumps_across_a_fault_and_is_continuous_round_its_tip():
    def truth(places):
        return np.sign(places[:, 0] - 50) * np.clip((60 - places[:, 1]) / 25, 0, 1)

    random = np.random.RandomState(0)
    places = flat(100 * random.rand(300, 2))
    stations = stations_at(places, truth(places) + 0.03 * random.randn(300))
    barriers = barriers_of(places, flat([(50, y) for y in range(-60, 61, 10)]))
    cut, plain = (analyse(stations, FitSettings(barriers=given)) for given in (barriers, None))
    west, east = (flat([(50 + side, y) for y in (15, 59.99, 61, 80)]) for side in (-1e-3, 1e-3))
    assert cut.field.values(east) - cut.field.values(west) == pytest.approx([2, 0, 0, 0], abs=0.1)
    assert np.abs(cut.field.values(east) - cut.field.values(west))[1:].max() < 0.01
    probes = flat(100 * random.rand(2000, 2))
    errors = [
        np.std(analysis.field.predict(probes)[0] - truth(probes)) for analysis in (cut, plain)
    ]
    assert errors[0] < errors[1] / 3


def test_a_fitted_anisotropy_is_true_and_can_be_typed_back():
    random = np.random.RandomState(1)
    places = geocentric(*np.radians(random.rand(2, 400) * [[3], [2]] + [[20], [48]]))
    truth = Covariance(MARKOV, 1, 30e3, 0.01, 0, ratio=3, azimuth=120)
    stations = stations_at(places, drawn(places, truth, random) + 0.1 * random.randn(400))
    fitted = analyse(stations, FitSettings(fixed=Fixed(MARKOV, ratio=None)))
    assert (fitted.covariance.ratio, fitted.covariance.azimuth) == pytest.approx((3, 120), rel=0.15)
    again = analyse(stations, FitSettings(fixed=Fixed(**vars(fitted.covariance))))
    assert again.residuals == pytest.approx(fitted.residuals)
    assert fitted.rmse < 0.9 * analyse(stations, FitSettings(fixed=Fixed(MARKOV))).rmse


def test_an_azimuth_counts_clockwise_from_north():
    centre = np.radians([20.0, 48.0])
    around = geocentric(
        *(
            centre
            + 1e-3 * np.array([(0, 0), (1 / np.cos(centre[1]), 1), (-1 / np.cos(centre[1]), 1)])
        ).T
    )
    here, north_east, north_west = Horizon.of(around).stretched(around, 4, np.pi / 4)
    assert np.linalg.norm(north_west - here) / np.linalg.norm(north_east - here) == pytest.approx(
        4, rel=0.02
    )


def two_sources(random, count=260):
    places = flat(1e5 * random.rand(count, 2))
    truth, second = drawn(places, Covariance(MARKOV, 1, 2e4, 0, 0), random), np.arange(count) >= 180
    values = truth + np.where(second, 0.5, 0.1) * random.randn(count) + 1.7 * second
    return replace(stations_at(places, values), sources=second * 1), truth


@pytest.mark.parametrize("datum", [0, 1])
def test_two_sources_get_their_offset_and_their_own_noise(datum):
    stations, truth = two_sources(np.random.RandomState(0))
    found = analyse(stations, FitSettings(fixed=Fixed(MARKOV), datum=datum))
    offset, sd = found.field.system.offset
    assert (offset, sd) == (
        pytest.approx(1.7, abs=2.5 * sd),
        pytest.approx(0.5 / 80**0.5, rel=0.25),
    )
    assert (found.covariance.nugget**0.5, found.covariance.second_nugget**0.5) == pytest.approx(
        (0.1, 0.5), rel=0.25
    )
    assert np.mean(found.field.predict(stations.positions)[0] - truth) == pytest.approx(
        datum * offset, abs=0.03
    )
    assert found.field.at_stations() == pytest.approx(
        found.field.values(stations.positions), abs=1e-6
    )


@pytest.mark.parametrize("count", [1, 2, 3, 8])
@pytest.mark.parametrize("downweight", [False, True])
def test_a_few_stations_give_a_datum_no_better_than_their_sigmas(count, downweight):
    stations, truth = two_sources(np.random.RandomState(0), 180 + count)
    exact = np.where(stations.sources, truth + 1.7, stations.values)
    stations = replace(stations, values=exact, sigmas=np.where(stations.sources, 0.5, 0.1))
    found = analyse(stations, FitSettings(fixed=Fixed(MARKOV), datum=1, downweight=downweight))
    assert found.field.predict(stations.positions)[1].min() > 0.95 * 0.5 / count**0.5
    assert 0.8 < found.skill < 1
    assert not found.outliers[180:].any()


@settings(max_examples=5)
@given(st.integers(0, 9999))
def test_the_scores_are_the_derivatives_of_the_likelihood(seed):
    random = np.random.RandomState(seed)
    stations, _ = two_sources(random, 200)
    spread = 0.02 * random.randn(200, 30) * (1 - stations.sources[:, None])
    shared, sigmas = (
        spread @ spread.T * (1 - np.eye(200)),
        np.hypot(np.linalg.norm(spread, axis=1), 0.1),
    )
    places = stations.positions
    barriers = barriers_of(places, flat(1e5 * random.rand(4, 2)))
    stations = replace(stations, shared=shared, sigmas=sigmas)
    problem = CollocationProblem(
        stations, Trend.through(places, 1), np.zeros(200), Horizon.of(places), barriers, 0
    )
    start = Covariance(MARKOV, 1.2, 2e4, 0.05, 0.8, 0.2, 1.5, 1.7, 40)
    here = likelihood._as_vector(start)

    def at(vector):
        return CollocationSystem(
            problem, replace(start, **likelihood._from_vector(vector))
        ).log_likelihood

    expected = [(at(here + step) - at(here - step)) / 2e-5 for step in 1e-5 * np.eye(8)]
    found = likelihood._scores(CollocationSystem(problem, start), np.ones(8, bool))[0]
    assert found == pytest.approx(expected, rel=1e-4, abs=1e-4)


def test_the_tilt_of_a_plane():
    random = np.random.RandomState(0)
    longitude, latitude = np.radians(random.rand(2, 40) / 10 + [[20], [48]])
    north, east = 6371.0 * latitude, 6390.0 * np.cos(latitude) * (longitude - longitude.mean())
    places = geocentric(longitude, latitude)
    field = analyse(
        stations_at(places, 0.3 * east - 0.4 * north + 1e-4 * random.randn(40)), FitSettings(1)
    ).field
    size, azimuth = tilt(field, places[:5])
    assert (size, azimuth) == (pytest.approx(0.5, rel=2e-3), pytest.approx(143.13, abs=0.2))


@pytest.fixture
def small_boxes(monkeypatch):
    for name, value in {"BOX_POINTS": 60, "NEIGHBOURS": 220, "SAMPLE": 400}.items():
        monkeypatch.setattr(local, name, value)


def test_the_local_method_is_nearly_as_accurate(small_boxes):
    assert rmse_ratio(900, 0.3, 0.5, adaptive=False) < 1.03


def test_the_local_method_has_no_seams_and_finds_outliers(small_boxes):
    places, _, values = scene(900, 0.3, 0.0)
    values[17] += 20
    given_ = FitSettings(1, Fixed(MARKOV, 4, 1e4, 0.2), downweight=True)
    blended, exact = (
        analyse(stations_at(places, values), replace(given_, local=local))
        for local in (True, False)
    )
    line = flat(np.outer(np.linspace(0, 1e5, 20_000), (1, 0.8)))
    ours, theirs = (np.array(analysis.field.predict(line)) for analysis in (blended, exact))
    assert np.abs(np.diff(ours - theirs)).max() < 1e-3
    assert np.abs((ours - theirs) / theirs[1]).max() < 0.25
    assert np.abs(blended.z).argmax() == 17
    assert blended.field.at_stations() == pytest.approx(exact.field.at_stations(), abs=0.15)
