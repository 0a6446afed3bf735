import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import ogr

from geonet_plugin.core.lines import Lines
from geonet_plugin.core.terrain.coverage import coverage


def polygon(points):
    return ogr.CreateGeometryFromWkt(f"POLYGON(({','.join(f'{x} {y}' for x, y in points)}))")


@given(st.integers(0, 10_000), st.sampled_from([0, 1, 9]))
def test_equals_geos(seed, decimals):
    random = np.random.RandomState(seed)
    turns = (np.arange(7) + random.rand(7) / 2) * 2 * np.pi / 7
    points = random.uniform(2, 6, (7, 1)) * np.column_stack([np.cos(turns), np.sin(turns)])
    points = (points + random.uniform(0, 5, 2)).round(decimals)[[*range(7), 0]]
    shape = polygon(points).Buffer(0)
    squares = [
        [polygon([(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1), (x, y)]) for x in range(6)]
        for y in range(5)
    ]
    expected = np.array([[shape.Intersection(square).Area() for square in row] for row in squares])
    assert coverage(Lines(points, np.array([0, 8])), (5, 6)) == pytest.approx(expected, abs=1e-9)
