"""The solver, against a direct solution; and the pyramid's tiles."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse
from scipy.sparse.linalg import spsolve

from geonet_plugin.core.linear.multilevel import gathered, spread
from geonet_plugin.core.progress import silent
from geonet_plugin.core.terrain.gridding import pyramid
from geonet_plugin.core.terrain.gridding.grain import bends, grained
from geonet_plugin.core.terrain.gridding.ground import Ground
from geonet_plugin.core.terrain.gridding.plate import PAIRS, Plate, Ties
from tests.core.terrain.gridding.surveys import X, Y, hills, nodes, scattered, survey

SIDES, SEEDS = st.integers(9, 40), st.integers(0, 9999)


@given(SIDES, SIDES, SEEDS)
def test_gathering_is_the_transpose_of_spreading(rows, columns, seed):
    random = np.random.RandomState(seed)
    fine = random.rand(rows, columns)
    coarse = random.rand(*gathered(fine).shape)
    assert (gathered(fine) * coarse).sum() == pytest.approx(
        (fine * spread(coarse, fine.shape)).sum()
    )


@settings(max_examples=15)
@given(SIDES, SIDES, SEEDS)
def test_a_plate_settles_at_the_least_of_its_stated_energy(rows, columns, seed):
    random, size = np.random.RandomState(seed), rows * columns
    guess, rests, springs = random.rand(3, rows, columns)
    stiffness, tension = grained(bends(guess)), random.rand(2, rows, columns).astype("f4") / 10
    ties = Ties.of(random.randint(size, size=(3, 12)), random.rand(3, 12), random.rand(12), size)
    free = np.pad(random.rand(rows - 4, columns - 4) > 0.2, 2)

    def stencil(weights):
        return sparse.diags(list(weights.values()), list(weights), (size, size), dtype=float)

    corners = {columns + 1: 0.25, -columns - 1: 0.25, columns - 1: -0.25, 1 - columns: -0.25}
    h = [stencil({-step: 1, 0: -2, step: 1}) for step in (1, columns)] + [stencil(corners)]
    normal = ties.matrix.T @ ties.matrix + sparse.diags(springs.ravel() / 100)
    for (i, j), weights in zip(PAIRS, stiffness):
        term = h[i].T @ sparse.diags(weights.ravel()) @ h[j]
        normal = normal + (term if i == j else term + term.T)
    for step, weights in zip((1, columns), tension):
        rise = stencil({0: -1, step: 1})
        normal = normal + rise.T @ sparse.diags(weights.ravel()) @ rise
    load = ties.matrix.T @ ties.targets + (springs * rests).ravel() / 100 - normal @ guess.ravel()
    expected, own = guess.copy(), free.ravel()
    expected[free] += spsolve(normal.tocsr()[own][:, own].tocsc(), load[own])

    found = Plate(stiffness, tension, springs / 100, rests, ties).settled(guess, free, 1e-6)
    assert np.abs(found - expected).max() < 2e-3
    assert (found[~free] == guess[~free]).all()


@settings(max_examples=10)
@given(st.floats(-3, 3), st.floats(-3, 3), st.integers(3, 200), SEEDS)
def test_a_plane_is_exact(east, north, count, seed):
    def plane(x, y):
        return 2000 + east * x + north * y

    assert np.abs(nodes(points=scattered(plane, count, seed)) - plane(X, Y)).max() < 1e-4


def test_small_tiles_leave_no_seams_and_a_part_is_the_whole(monkeypatch):
    points, box = scattered(hills, 500, side=150), np.s_[0:150, 0:150]
    single = nodes(150, points=points)
    monkeypatch.setattr(pyramid, "SIDE", 48)
    areas = [box, np.s_[31:77, 100:101], np.s_[140:150, 0:33]]
    whole, *parts = (next(Ground(survey(points), box).heights([area], silent)) for area in areas)
    assert all((part == whole[area]).all() for part, area in zip(parts, areas[1:]))
    assert 0 < np.abs(bends(whole - single)).max() < 0.1 * np.abs(bends(single)).max()


def test_only_the_tiles_along_a_corridor_are_solved():
    def cost(areas):
        windows = []

        def prepare(level, window):
            windows.append(window)
            return lambda guess: np.zeros(pyramid.shape_of(window))

        list(pyramid.Pyramid(np.s_[0:9000, 0:9000], prepare).heights(areas, silent))
        return len(windows)

    diagonal = [np.s_[at : at + 100, at : at + 100] for at in range(0, 9000, 100)]
    assert cost(diagonal) < 0.2 * (9000 / pyramid.SIDE) ** 2 * 4 / 3


@pytest.mark.parametrize("seed", range(6))
def test_a_wavering_line_of_points_makes_no_slope_across_it(seed):
    along, (wavering, noise) = np.arange(0, 80, 4.0), np.random.RandomState(seed).randn(2, 20) / 25
    points = np.column_stack([along, 0.7 * along + wavering, 100 + np.sin(along / 9) + noise])
    assert np.abs(nodes(points=points) - 100).max() < 3
