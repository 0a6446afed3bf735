"""Awkward DEMs for property tests."""

import numpy as np
import pytest
from hypothesis import strategies as st
from scipy import ndimage

from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import MODELS

every_model = pytest.mark.parametrize("model", MODELS, ids=lambda model: model.key)
models = st.sampled_from(MODELS)

TRANSFORMS = (
    (-0.5, 1, 0, -0.5, 0, 1),
    (500_000, 30, 0, 5_200_000, 0, -30),
    (500_000, 0.5, 0.2, 5_200_000, 0.1, -0.8),
)


@st.composite
def dems(draw, gaps=True, most=14):
    """Small rough grids, often in whole metres, with flats, cliffs and ragged gaps."""
    random = np.random.RandomState(draw(st.integers(0, 2**31)))
    shape = random.randint(1, most, 2)
    heights = ndimage.gaussian_filter(random.randn(*shape), random.choice([0, 0.7, 1.5]))
    heights *= random.choice([1, 2, 8]) / max(heights.std(), 0.1)
    if random.rand() < 0.3:
        heights = np.maximum(heights, 0)
    if random.rand() < 0.7:
        heights = heights.round()
    if gaps and random.rand() < 0.5:
        heights[random.rand(*shape) < random.choice([0.05, 0.3])] = np.nan
    return Dem.of(heights + random.choice([0, -400, 3000]), draw(st.sampled_from(TRANSFORMS)))


def hills(shape, seed=0, width=4.0, relief=100.0):
    heights = ndimage.gaussian_filter(np.random.RandomState(seed).randn(*shape), width)
    return heights * relief / np.ptp(heights)
