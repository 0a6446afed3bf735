"""A quarry with a sloping, rough floor, through every tool that reads the surface."""

import numpy as np
import pytest

from tests.algorithms.running import TEMPORARY, column, read_raster, run, write_raster

ROWS, COLUMNS = np.indices((60, 60))
RADIUS = np.hypot(ROWS - 30, COLUMNS - 30)
NOISE = 0.02 * np.random.RandomState(0).randn(60, 60)
HEIGHTS = 100 + 20 * (RADIUS > 15) + 0.02 * COLUMNS + NOISE
LOW, HIGH = float(HEIGHTS.min()) - 0.1, float(HEIGHTS.max()) + 0.1


@pytest.fixture(params=[0, 1], ids=["differential", "smooth"])
def quarry(request, tmp_path):
    raster = write_raster(tmp_path / "quarry.tif", HEIGHTS, (500_000, 1, 0, 5_200_000, 0, -1))
    return {"INPUT": raster, "MODEL": request.param, "OUTPUT": TEMPORARY}


def test_heights_stay_within_those_of_the_ground(quarry):
    heights = read_raster(run("resampledem", CELL_SIZE=0.25, **quarry)["OUTPUT"])[0]
    assert heights.min() > LOW and heights.max() < HIGH


def test_no_contour_has_a_level_that_the_ground_lacks(quarry):
    levels = np.array(column(run("contours", INTERVAL=0.5, **quarry)["OUTPUT"], "level"))
    assert levels.min() > LOW and levels.max() < HIGH
    assert np.unique(levels[(levels > 101.2) & (levels < 119.8)], return_counts=True)[1].max() == 1


def test_the_ground_beside_the_wall_is_as_gentle_as_elsewhere(quarry):
    slopes = read_raster(run("slopeaspect", SLOPE=TEMPORARY, **quarry)["SLOPE"])[0]
    from_wall = np.abs(RADIUS - 15)
    assert slopes[(from_wall > 1) & (from_wall < 5)].max() < slopes[from_wall > 5].max()


def test_nothing_lies_under_the_floor_or_over_the_top(quarry):
    assert run("volumes", LEVEL=LOW, **quarry)["FILL"] == 0
    assert run("volumes", LEVEL=HIGH, **quarry)["CUT"] == 0
