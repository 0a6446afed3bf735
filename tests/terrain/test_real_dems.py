import pytest

from benchmarks.accuracy import EXPECTED, ratios


@pytest.mark.parametrize("name", EXPECTED)
def test_accuracy_after_thinning(shared, name):
    found = ratios(shared / "dem" / f"{name}.tif")
    assert all(ours <= 1.01 * expected for ours, expected in zip(found, EXPECTED[name]))
