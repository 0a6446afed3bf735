import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geonet_plugin.core.movement.line_of_sight import Track, decompose, default_cell, sights_of

MOTION = np.array([2.0, 0.0, -7.0])  # east, north, up


def tracks(random, count, width, sigmas=(0.1, 0.6), scatter=0.0, noisy=True):
    made = []
    for heading in (-12, 192):
        sights = sights_of(np.radians(random.uniform(29, 46, count)), np.radians([heading] * count))
        stated = random.uniform(*sigmas, count)
        rates = sights @ MOTION + noisy * random.normal(0, np.hypot(stated, scatter))
        places = random.uniform(0, width, (count, 2))
        made.append(Track("track", np.arange(count), places, rates, stated, sights))
    return made


def test_a_satellite_that_flies_south_and_looks_right_is_in_the_east():
    assert sights_of(*np.radians([[30], [180]]))[0] == pytest.approx([0.5, 0, 0.75**0.5])


@given(st.integers(0, 999), st.integers(1, 9), st.floats(-20, 20), st.booleans())
def test_a_cell_is_a_weighted_least_squares_fit(seed, count, north, noisy):
    pair = tracks(np.random.default_rng(seed), count, 99, scatter=1, noisy=noisy)
    found = decompose(*pair, 100, north)
    sights, rates, sigmas = (
        np.concatenate([getattr(track, name) for track in pair])
        for name in ("sights", "rates", "sigmas")
    )
    sigmas = np.hypot(sigmas, found.scatter[0])
    inverse = np.linalg.pinv(sights[:, [2, 0]] / sigmas[:, None])
    assert found.velocities[0] == pytest.approx(inverse @ ((rates - north * sights[:, 1]) / sigmas))
    assert found.covariances[0] == pytest.approx(inverse @ inverse.T)
    assert noisy or north or not found.scatter[0]


@pytest.mark.parametrize("count", [1500, 20_000])
@pytest.mark.parametrize(("sigmas", "scatter"), [((0.1, 0.6), 0), ((0.05, 0.2), 1.5), ((0, 0), 1)])
def test_the_errors_are_as_large_as_stated(count, sigmas, scatter):
    found = decompose(*tracks(np.random.default_rng(1), count, 4000, sigmas, scatter), 100)
    scores = (found.velocities - MOTION[[2, 0]]) / np.sqrt(found.covariances.diagonal(0, 1, 2))
    assert scores.std(axis=0) == pytest.approx([1, 1], abs=0.12)


def test_two_points_without_sigmas_have_no_errors():
    found = decompose(*tracks(np.random.default_rng(1), 1, 99, (0, 0)), 100)
    assert found.velocities[0] == pytest.approx([-7, 2])
    assert np.isnan(found.covariances).all()


@pytest.mark.parametrize("width", [500, 5e3, 5e5])
def test_the_automatic_cell_pairs_most_points(width):
    pair = tracks(np.random.default_rng(1), 500, width)
    found = decompose(*pair, default_cell(*pair))
    assert found.counts.sum() > 700
    assert len(found.cells) >= 25
