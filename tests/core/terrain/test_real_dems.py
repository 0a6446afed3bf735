import pytest

from benchmarks.accuracy import EXPECTED, heights_of, ratios
from benchmarks.skeleton import steadiness


@pytest.mark.parametrize("name", EXPECTED)
def test_accuracy_after_thinning(shared, name):
    found = ratios(shared / "dem" / f"{name}.tif")
    assert all(ours <= 1.01 * expected for ours, expected in zip(found, EXPECTED[name]))


@pytest.mark.parametrize("name", EXPECTED)
def test_characteristic_lines_stay_under_noise(shared, name):
    assert steadiness(heights_of(shared / "dem" / f"{name}.tif")) >= 0.9
