"""The adaptive method of large sets: tiles, pools, windows and the lattice."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.adaptive import BOWLS, background, bell, bowl_stations, on_plane
from benchmarks.large import accuracy, scene
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.movement.adaptive.windows import Roughness
from geonet_plugin.core.movement.analysis import FitSettings, analyse
from geonet_plugin.core.movement.covariance import FUNCTIONS, Covariance
from geonet_plugin.core.movement.fields import fit_field
from geonet_plugin.core.movement.predicting import lattice, tiles
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.predicting.grids import field_on_grid
from geonet_plugin.core.movement.predicting.pools import Pools
from geonet_plugin.core.movement.predicting.tiling import Tiling
from geonet_plugin.core.movement.predicting.tilt import STEP
from geonet_plugin.core.movement.system import CollocationSystem
from geonet_plugin.core.progress import silent
from tests.core.movement.test_adaptive import PLACES, X, Y, problem_of
from tests.core.movement.test_extensions import flat, stations_at


def clustered(random, count):
    """Clusters of all sizes, a heap on one spot, and a lone island."""
    centres, sizes = 1e5 * random.rand(8, 2), 10 ** random.uniform(1, 4.5, 8)
    owners = random.randint(8, size=count)
    places = centres[owners] + sizes[owners, None] * random.randn(count, 2)
    places[: count // 5], places[-1] = centres[0], (3e5, 0)
    return flat(places)


@settings(max_examples=10)
@given(st.integers(0, 9999), st.integers(300, 2000))
def test_tiles_serve_every_place_and_know_every_station_once(seed, count):
    random = np.random.RandomState(seed)
    positions = clustered(random, count)
    places, stations = positions @ (1, 1j, 0), stations_at(positions, random.randn(count))
    tiling = Tiling(places, tiles.QUICK)
    anywhere = np.r_[places, 10 ** random.uniform(3, 9, 300) * np.exp(7j * random.rand(300))]
    weights = np.zeros(len(anywhere))
    for share in tiling.shares(anywhere, True):
        weights[share.rows] += share.weights
    assert weights.min() > 0.2
    # With a constant for a signal, a pool's noise counts its stations.
    pools = Pools(
        problem_of(replace(stations, values=0 * places.real)),
        Covariance(FUNCTIONS[4], 1, 1e15, 1, 0),
        places,
    )
    homes = tiling.shares(places, False)
    assert sorted(np.concatenate([home.rows for home in homes])) == list(range(count))
    for home in homes:
        rows, table = pools.around(home.centre, home.reach, 200)
        assert np.isin(home.rows, rows).all()
        assert len(rows) + (1 / table[:, 4]).sum() == pytest.approx(count)


@pytest.mark.parametrize("detail", ["FINE", "QUICK"])
@pytest.mark.parametrize(("noise", "roughness"), [(0.05, 0), (1.0, -0.5)])
def test_tiles_are_near_the_exact_field_and_have_no_seams(monkeypatch, detail, noise, roughness):
    monkeypatch.setattr(tiles, "FINE", getattr(tiles, detail))
    places, _, values = scene(1800, noise, roughness)
    tiled = fit_field(stations_at(places, values), FitSettings()).field
    exact = Field(CollocationSystem(tiled.problem, tiled.used))
    line = flat(np.outer(np.linspace(0, 1e5, 3000), (1, 0.8)))
    ours, theirs = (np.array(field.predict(line)) for field in (tiled, exact))
    apart = (ours - theirs) / theirs[1]
    assert 0 < np.abs(apart).max() < 0.3
    assert np.abs(np.diff(apart)).max() < 0.01
    step = (STEP * 1e5, 0, 0)
    slopes = [field.values(line + step) - field.values(line) for field in (tiled, exact)]
    assert np.abs(np.diff(slopes[0] - slopes[1])).max() < 0.02 * slopes[1].std()
    residuals, variances = exact.leave_one_out()
    assert np.abs((tiled.leave_one_out()[0] - residuals) / np.sqrt(variances)).max() < 0.4


@pytest.mark.parametrize("seed", [7, 8])  # the likelier function is too smooth, and is not
def test_the_intervals_of_a_large_set_hold_the_true_field(seed):
    assert 0.93 <= accuracy(20_000, seed)[1] <= 0.97


def test_noise_that_varies_is_found():
    stations, random = bowl_stations(BOWLS["none"][0], 3000), np.random.RandomState(1)
    east = stations.positions[:, 0] > 5e4
    values = stations.values + 2 * east * random.randn(3000)
    field = fit_field(replace(stations, values=values, sigmas=0 * values), FitSettings()).field
    noise = np.sqrt(field.noise(PLACES, 0 * X))
    assert np.median(noise[X < 40]) == pytest.approx(0.5, rel=0.1)
    assert np.median(noise[X > 60]) == pytest.approx(np.hypot(0.5, 2), rel=0.1)


@given(st.integers(0, 9999), st.floats(10, 2000))
def test_a_cluster_of_small_windows_does_not_hide_the_wide_ones(seed, radius):
    wide = flat(np.mgrid[0:1e5:1e4, 0:1e5:1e4].reshape(2, -1).T)
    small = flat(45e3 + 2 * radius * np.random.RandomState(seed).randn(200, 2))
    radii = np.r_[np.full(100, 1e4), np.full(200, radius)]
    scales = Roughness(np.vstack([wide, small]), radii, np.zeros((2, 300)), np.full((2, 1), 5))
    assert scales(flat(np.outer(np.linspace(1e4, 8e4, 500), (1, 1)))).max() < 1.1
    assert scales(flat([(1e6, 0)])) == pytest.approx(np.exp(5))


@pytest.mark.parametrize("layout", ["repeated", "clumps", "lines"])
def test_a_bowl_is_followed_between_stations_that_are(layout):
    bowl, random = BOWLS["bowl"][0], np.random.RandomState(2)
    x, y = 100 * random.rand(2, 2500)
    if layout == "lines":
        x = x.round(-1)
    else:
        x, y = np.repeat([x[:250], y[:250]], 10, axis=1)
        x, y = [x, y] + (layout == "clumps") * 0.05 * random.randn(2, 2500)
    stations = stations_at(on_plane(x, y), background(x, y) + bowl(x, y) + 0.5 * random.randn(2500))
    values, errors = fit_field(stations, FitSettings()).field.predict(PLACES)
    assert np.std(values - background(X, Y) - bowl(X, Y)) < 0.35
    assert np.median(errors) < 0.15


def test_a_small_bowl_among_many_points_is_kept():
    bowl = bell(-10, 60, 40, 3)
    field = fit_field(bowl_stations(bowl, 5000), FitSettings(downweight=True)).field
    [value], [error] = field.predict(on_plane(60, 40))
    assert value < -6  # the nearest station has −6.9
    assert value == pytest.approx(background(60, 40) - 10, abs=2.5 * error)


def test_smooth_ground_without_noise_keeps_the_classical_function():
    stations, bowl = bowl_stations(BOWLS["none"][0], 2000), BOWLS["bowl"][0]
    x, y = stations.positions.T[:2] / 1e3
    exact = replace(stations, values=background(x, y) + bowl(x, y), sigmas=0 * x)
    values = analyse(exact, FitSettings()).field.values(PLACES)
    assert values == pytest.approx(background(X, Y) + bowl(X, Y), abs=0.01)


def test_a_few_stations_give_a_large_set_no_better_a_datum_than_their_own():
    stations = bowl_stations(BOWLS["none"][0], 2000)
    second = np.arange(2000) < 2
    stations = replace(stations, values=stations.values + 4 * second, sources=1 * second)
    values, errors = fit_field(stations, FitSettings(datum=1)).field.predict(PLACES)
    assert errors.min() > 0.95 * 0.5 / 2**0.5
    assert np.abs((values - background(X, Y) - 4) / errors).max() < 3


@given(st.integers(2, 4), st.integers(0, 50), st.integers(1, 30), st.floats(0, 30))
def test_a_lattice_is_exact_for_a_cubic_and_owns_up_to_a_jump(stride, start, size, fault):
    def of(columns, rows):
        cubic = 1e-3 * columns**3 - 0.01 * columns * rows**2
        return np.array([cubic + 9 * (columns > start + fault), 1 + 0 * cubic])

    tile = slice(3, 3 + size), slice(start, start + size)
    found, rough = lattice.interpolated(tile, stride, of)
    rows, columns = np.mgrid[tile]
    assert found[:, ~rough] == pytest.approx(of(columns, rows)[:, ~rough], abs=1e-8)
    assert not rough[np.abs(columns - start - fault) > 3 * stride].any()


@given(st.integers(2, 4), st.integers(0, 50), st.integers(0, 2**31))
def test_the_nodes_under_some_cells_are_all_that_those_need(stride, start, seed):
    def of(columns, rows):
        return np.array([np.sin(columns / 9) + rows, 1 + 0 * rows])

    tile = slice(3, 60), slice(start, start + 70)
    wanted = np.random.RandomState(seed).rand(57, 70) < 0.001
    needed = lattice.nodes_under(tile, stride, wanted)
    whole, _ = lattice.interpolated(tile, stride, of)
    found, rough = lattice.interpolated(tile, stride, lambda *at: np.where(needed, of(*at), np.nan))
    assert np.array_equal(found[:, wanted], whole[:, wanted]) and not rough[wanted].any()
    assert needed.sum() <= 49 * wanted.sum()


@pytest.mark.parametrize("reach", [None, 3e3])
def test_a_grid_from_a_lattice_is_near_its_cells_one_by_one(reach):
    field = fit_field(bowl_stations(BOWLS["bowl"][0], 1700), FitSettings()).field
    grid = Grid(260, 260, (-2e3, 400, 0, 102e3, 0, -400))

    def place(x, y):
        return on_plane(x / 1e3, y / 1e3)

    mapped = field_on_grid(field, grid, place, reach, silent).reshape(2, -1)[:, ::7]
    positions = place(*grid.centres(grid.whole))[::7]
    near = field.problem.stations.distance_from(positions) <= (reach or np.inf)
    assert np.array_equal(np.isfinite(mapped).all(axis=0), near)
    single = np.array(field.predict(positions[near]))
    assert 1e-6 < (np.abs(mapped[:, near] - single) / single[1]).max() < 0.1
