import numpy as np
import pytest

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.analysis import AdjustmentSettings
from geonet_plugin.core.network.hints import analyse_with_hints, likely_slips
from geonet_plugin.core.network.model import DATUM
from geonet_plugin.core.network.units import GON
from geonet_plugin.core.progress import silent
from tests.core.network.nets import all_pairs, build, without_start

SITE = {"A": (0, 100), "B": (900, 60), "C": (700, 850), "P": (300, 250), "Q": (560, 430)}
BRACED = {"direction": all_pairs(SITE), "distance": all_pairs(SITE)}


def said(network):
    try:
        return " ".join(analyse_with_hints(network, AdjustmentSettings(), GON)[1])
    except InputError as error:
        return str(error)


def swapped(network, names):
    coordinates, rows = network.points.coordinates.copy(), [list(SITE).index(n) for n in names]
    coordinates[rows, :2] = coordinates[rows, 1::-1]
    return network.with_points(coordinates=coordinates)


@pytest.mark.parametrize(
    ("sights", "fixed"), [(BRACED, "AB"), ({"distance": all_pairs(SITE)}, "ABC")]
)
def test_a_failure_that_a_swap_merely_gets_past_is_not_blamed_on_one(sights, fixed):
    network = without_start(build(SITE, sights, fixed, seed=0))
    assert likely_slips(network, AdjustmentSettings(), GON, np.inf, silent) == []


@pytest.mark.parametrize("seed", range(6))
def test_wild_approximate_coordinates_are_no_swap(seed):
    network = build(SITE, BRACED, "AB", seed=0)
    coordinates = network.points.coordinates.copy()
    coordinates[2:, :2] = np.random.RandomState(seed).uniform(-2000, 2000, (3, 2))
    assert "swapped" not in said(network.with_points(coordinates=coordinates))


@pytest.mark.parametrize("names", ["ABC", "B"])
def test_swapped_control_is_found_without_approximate_coordinates(names):
    network = without_start(swapped(build(SITE, BRACED, "ABC", seed=0), names))
    assert f"exchanged for {', '.join(names)}," in said(network)


@pytest.mark.parametrize("fixed", ["AB", ""])
def test_a_swap_that_only_the_approximate_coordinates_show_is_found(fixed):
    network = swapped(build(SITE, BRACED, fixed, DATUM * (not fixed), seed=0), SITE)
    assert "look swapped" in " ".join(
        likely_slips(network, AdjustmentSettings(), GON, np.inf, silent)
    )
