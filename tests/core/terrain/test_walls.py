"""Steps in sloping, noisy ground: the surface stays with the ground on either side."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import DIFFERENTIAL, PUBLISHED, SMOOTH
from geonet_plugin.core.terrain.interpolation.resampling import lattice_heights
from geonet_plugin.core.terrain.interpolation.sampling import HEIGHT_AND_GRADIENT, sample
from geonet_plugin.core.terrain.interpolation.surface import Surface

CURED = [DIFFERENTIAL, SMOOTH]
cured = pytest.mark.parametrize("model", CURED, ids=lambda model: model.key)

SIDE = 44
Y, X = np.indices((SIDE, SIDE), dtype=float)
FINE = np.arange(-2, 4 * SIDE - 1) / 4  # the outer half pixel too
RADIUS = np.hypot(X - 22, Y - 22)
ALONG, ACROSS = 0.89 * X + 0.45 * Y, 0.89 * Y - 0.45 * X
NOISE = np.random.RandomState(0).uniform(-1, 1, X.shape)
GAPS = (np.hypot(X - 33, Y - 22) < 4) | (np.random.RandomState(1).rand(*X.shape) < 0.03)
STEPS = {  # in heights of one wall
    "round": RADIUS > 12,
    "oblique": ALONG > 27,
    "diagonal": X + Y > 40,
    "half-way node": np.clip(RADIUS - 11.5, 0, 1),
    "battered": np.clip((RADIUS - 9) / 4, 0, 1),
    "fence": (X % 12 == 5) & (Y % 12 < 5),
    "huts": (X % 12 < 2) & (Y % 12 < 2),
    "turned houses": (ALONG % 12 < 3) & (ACROSS % 12 < 4),
    "town": (ALONG % 6 < 4) & (ACROSS % 7 < 4),
    "benches": np.floor(RADIUS / 5),
    "narrow benches": np.floor(ALONG / 2),
    "at the border": (X < 1) | (Y > SIDE - 3),
    "half-way at the border": np.clip(X / 2, 0, 1),
    "beside gaps": np.where(GAPS, np.nan, RADIUS > 12),
}


def surface(heights, model):
    return lattice_heights(Dem.of(heights), model, FINE, FINE)()


def overshoot(steps, ground, model):
    """How far the surface, less the ground, passes the steps at the corners of its cell."""
    found = surface(steps + ground(X, Y), model) - ground(FINE, FINE[:, None])
    return beyond(found, steps)


def beyond(found, steps):
    ends = [np.clip(end(FINE), 0, SIDE - 1).astype(int) for end in (np.floor, np.ceil)]
    corners = np.array([steps[np.ix_(rows, columns)] for rows in ends for columns in ends])
    low = np.nan_to_num(corners.min(axis=0), nan=np.nanmin(steps))
    high = np.nan_to_num(corners.max(axis=0), nan=np.nanmax(steps))
    return np.nanmax(np.maximum(low - found, found - high))


@cured
@pytest.mark.parametrize("name", STEPS)
@pytest.mark.parametrize("height", [2, -20, 300])
def test_no_dip_or_hump_beside_a_wall_but_those_of_the_noise(model, name, height):
    steps, tilt, noise = height * STEPS[name], 0.02, 0.02
    found = surface(100 + steps + tilt * X + noise * NOISE, model) - 100 - tilt * FINE
    of_noise = np.nanmax(np.abs(surface(noise * NOISE + 0 * steps, model)))
    assert beyond(found, steps) < 1.5 * of_noise


@cured
@pytest.mark.parametrize("name", ["round", "oblique", "huts", "at the border", "beside gaps"])
def test_steep_sides_keep_their_tilt_up_to_the_wall(model, name):
    assert overshoot(20.0 * STEPS[name], lambda x, y: 0.7 * x - 0.4 * y, model) < 0.02


@given(st.integers(0, 2**31), st.sampled_from(CURED))
def test_a_wall_of_any_bearing_and_unit_leaves_the_slopes_beside_it(seed, model):
    random = np.random.RandomState(seed)
    bearing, unit = random.uniform(0, 2 * np.pi), 10 ** random.uniform(-3, 3)
    p, q = unit * random.uniform(-0.5, 0.5, 2)

    def from_wall(x, y):
        return (x - 21.3) * np.cos(bearing) + (y - 22.1) * np.sin(bearing)

    def ground(x, y):
        return p * x + q * y + 20 * unit * (from_wall(x, y) > 0)

    x, y = random.uniform(0, SIDE - 1, (2, 2000))
    x, y = (axis[np.abs(from_wall(x, y)) > 1.5] for axis in (x, y))
    found = sample(Dem.of(ground(X, Y)), model, x, y, HEIGHT_AND_GRADIENT)
    assert np.abs(found - np.broadcast_arrays(ground(x, y), p, q)).max() < 1e-6 * unit


@given(st.integers(0, 2**31), st.sampled_from(CURED))
def test_any_quadratic_stays_exact(seed, model):
    random = np.random.RandomState(seed)
    terms = random.randn(5) * 10 ** random.uniform(-3, 1, 5) * (random.rand(5) < 0.6)
    east, north = random.randint(0, 2 * SIDE, 2) / 2

    def quadratic(x, y):
        x, y = np.broadcast_arrays(x - east, y - north)
        return np.tensordot(terms, [x, y, x * x, x * y, y * y], 1)

    assert np.abs(surface(quadratic(X, Y), model) - quadratic(FINE, FINE[:, None])).max() < 1e-8


TO_TOP = np.hypot(X - 22.5, Y - 22.5)
SUMMITS = {  # each is 10 high, between the nodes
    "knoll": 10 * np.exp(-(TO_TOP**2) / 4),
    "hill": 10 * np.exp(-(TO_TOP**2) / 20),
    "cone": np.maximum(10 - 2 * TO_TOP, 0),
    "pyramid": 10 - np.maximum(np.abs(X - 22.5), np.abs(Y - 22.5)),
    "gable": 10 - np.abs(X - 22.5),
}


@cured
@pytest.mark.parametrize("name", SUMMITS)
def test_a_summit_in_a_quarry_still_rises_between_the_nodes(model, name):
    heights = SUMMITS[name] + 0.002 * NOISE
    top = sample(Dem.of(heights + 20 * (RADIUS > 8)), model, np.array([22.5]), np.array([22.5]))
    assert heights.max() + 0.2 * (10 - heights.max()) < top[0, 0] < 10.01


def test_the_published_model_keeps_its_dip():
    """Its formula gives a sixteenth of a straight wall's height."""
    assert overshoot(16.0 * (X > 20), lambda x, y: 0.01 * y, PUBLISHED) == pytest.approx(1)


@cured
@pytest.mark.parametrize("gaps", [0, 0.03, 0.4])
def test_tiles_agree_among_walls(model, gaps):
    heights = np.tile(10.0 * STEPS["turned houses"] + 0.02 * NOISE + 5 * STEPS["battered"], (2, 2))
    heights[np.random.RandomState(2).rand(*heights.shape) < gaps] = np.nan
    dem = Dem.of(heights)
    whole = Surface.over(dem.window(dem.grid.whole), model)
    for rows, columns in dem.grid.tiles(19):
        part = Surface.over(dem.window((rows, columns)), model).net
        same = whole.net[rows.start * model.degree :, columns.start * model.degree :]
        assert np.array_equal(part, same[: len(part), : part.shape[1]], equal_nan=True)


@cured
def test_the_steps_of_heights_in_whole_numbers_are_no_walls(model):
    heights = (0.37 * X + 0.21 * Y).round()
    found, plain = (surface(heights, replace(model, heeds_walls=on)) for on in (True, False))
    assert np.array_equal(found[8:-8, 8:-8], plain[8:-8, 8:-8])


@pytest.mark.parametrize("turn", [np.transpose, np.flipud, np.fliplr])
def test_the_differential_cure_does_not_depend_on_how_the_grid_is_turned(turn):
    heights = 0.6 * STEPS["turned houses"] + 3 * STEPS["battered"] + 0.05 * NOISE
    found = turn(surface(turn(heights), DIFFERENTIAL))
    assert np.abs(found - surface(heights, DIFFERENTIAL)).max() < 1e-6
