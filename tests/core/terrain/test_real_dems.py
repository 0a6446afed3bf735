import pytest

from benchmarks.accuracy import EXPECTED, heights_of, ratios
from benchmarks.skeleton import rivers_followed, skeleton_of, steadiness
from geonet_plugin.core.terrain.skeleton.scales import default_relief


@pytest.mark.parametrize("name", EXPECTED)
def test_accuracy_after_thinning(shared, name):
    found = ratios(shared / "dem" / f"{name}.tif")
    assert all(ours <= 1.01 * expected for ours, expected in zip(found, EXPECTED[name]))


@pytest.mark.parametrize("name", EXPECTED)
def test_characteristic_lines_stay_under_noise(shared, name):
    assert steadiness(heights_of(shared / "dem" / f"{name}.tif")) >= 0.9


def test_rivers_have_lines_through_gorges_and_across_floors(shared):
    heights = heights_of(shared / "dem" / "jacksboro_3s.tif")
    assert (
        rivers_followed(heights, skeleton_of(heights, default_relief(heights)).valleys.lines)
        >= 0.97
    )
