import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial import cKDTree

from geonet_plugin.core.arrays import as_rows
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.terrain import surveyed
from geonet_plugin.core.terrain.surveyed import Surveyed, cells_within
from tests.core.terrain.layouts import DIAGONAL, WINDING, beside, corridor, sections, square

seeds = st.integers(0, 2**31)


def covered(places, probes):
    return Surveyed.of(as_rows(places)).covers(as_rows(np.ravel(probes)))


CORRIDORS = {
    "scattered": lambda axis, random: corridor(axis, 2000, random),
    "sections": lambda axis, random: sections(axis, 60, 21),
    "wavering sections": lambda axis, random: sections(axis, 60, 51) + square(3060, 2, random),
    "two edges": lambda axis, random: sections(axis, 300, 2),
}


@pytest.mark.parametrize("axis", [DIAGONAL, WINDING], ids=["diagonal", "winding"])
@pytest.mark.parametrize("layout", CORRIDORS)
def test_a_corridor_is_covered_and_the_ground_beside_it_is_not(axis, layout):
    places = CORRIDORS[layout](axis, np.random.RandomState(0))
    along = np.linspace(0.01, 0.99, 500)[:, None]
    assert covered(places, beside(axis, along, np.linspace(-25, 25, 7))).all()
    assert not covered(places, beside(axis, along, np.array([-200, -110, 110, 200]))).any()


@given(seeds, st.integers(20, 1500))
def test_random_places_fill_their_box(seed, count):
    random = np.random.RandomState(seed)
    places = as_rows(square(count, 1, random))
    probes = places.min(axis=0) + np.ptp(places, axis=0) * random.rand(2000, 2)
    assert Surveyed.of(places).fills(probes)


@settings(max_examples=20)
@given(seeds)
def test_sparse_ground_around_a_dense_site_is_no_void(seed):
    random = np.random.RandomState(seed)
    places = np.r_[square(2000, 100, random) + 400 + 400j, square(80, 1000, random)]
    assert Surveyed.of(as_rows(places)).fills(as_rows(square(500, 1000, random)))


def test_a_lake_is_filled_but_not_a_notch_or_the_inside_of_a_ring():
    places = square(3000, 2, np.random.RandomState(1)) - 1 - 1j
    assert covered(places[np.abs(places) > 0.5], [0, 0.3j]).all()
    assert not covered(places[np.abs(np.abs(places) - 0.9) < 0.1], [0, 0.6j]).any()
    corner = places[(places.real < 0) | (places.imag < 0)]
    assert covered(corner, [0.2 + 0.2j, 0.9 + 0.9j, 0.5 - 0.5j]).tolist() == [False, False, True]
    assert not Surveyed.of(as_rows(corner)).fills(as_rows(places))


def test_sites_far_apart_stay_apart():
    random = np.random.RandomState(2)
    corners = np.array([0, 1500, 900j])
    places = np.concatenate([at + square(n, 200, random) for at, n in zip(corners, (300, 300, 50))])
    assert covered(places, corners + 100 + 100j).all()
    assert not covered(places, [800 + 100j, 100 + 550j, 500 + 400j]).any()


@given(seeds, st.integers(2, 400), st.sampled_from([0, 1e-6, 1]))
def test_every_place_is_covered_even_if_thinned_repeated_or_in_line(seed, count, breadth):
    random = np.random.RandomState(seed)
    places = random.standard_cauchy((count, 2)) * [1, breadth] + [5e5, 5e6]
    places = np.vstack([places, places[::3]])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(surveyed, "MOST_PLACES", int(random.choice([100, 60_000])))
        assert Surveyed.of(places).covers(places).all()


def test_cells_within_reach_are_found_without_asking_for_the_others():
    tree, asked = cKDTree(as_rows(DIAGONAL[::40])), []

    def near(places, reach):
        asked.append(len(places))
        return tree.query(places, distance_upper_bound=2 * reach)[0] <= reach

    grid = Grid.covering((0, 0, 4600, 3900), 4, np.inf)
    cells = cells_within(grid, near, 35)
    assert sum(asked) < 0.4 * grid.size
    centres = np.stack(grid.centres(grid.whole), axis=-1)
    assert np.array_equal(cells, tree.query(centres, distance_upper_bound=36)[0] <= 35)
