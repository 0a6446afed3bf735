"""The surface models' error on real DEMs with every second node removed."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal
from scipy import ndimage

from benchmarks.measuring import DATA
from geonet_plugin.core.arrays import Array
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import BILINEAR, DIFFERENTIAL, SMOOTH
from geonet_plugin.core.terrain.interpolation.resampling import lattice_heights

EXPECTED = {  # RMSE over the bilinear's, from the plain formulas: differential, smooth
    "bigtujunga_30m": (0.731, 0.654),
    "jacksboro_3s": (0.801, 0.723),
    "tirol_5m": (0.855, 0.812),
    "carrizo_2m": (0.814, 0.792),
    "slovenia_1m": (0.941, 0.953),
}


def heights_of(path: Path) -> Array:
    dataset = gdal.Open(str(path))
    heights = dataset.ReadAsArray().astype(float)
    return np.where(heights == dataset.GetRasterBand(1).GetNoDataValue(), np.nan, heights)


def ratios(path: Path) -> tuple[float, float]:
    """On the first 900 × 900 cells, 12 cells from any edge."""
    heights = heights_of(path)[:900, :900]
    tested = ndimage.minimum_filter(np.isfinite(heights), 25, mode="constant")
    tested[::2, ::2] = False
    y, x = (np.arange(count) / 2 for count in heights.shape)
    bilinear, differential, smooth = (
        np.linalg.norm(
            (lattice_heights(Dem.of(heights[::2, ::2]), model, x, y)() - heights)[tested]
        )
        for model in (BILINEAR, DIFFERENTIAL, SMOOTH)
    )
    return differential / bilinear, smooth / bilinear


def main(folder: Path) -> None:
    for name in EXPECTED if DATA.is_dir() else ():
        print(
            "{}: differential {:.3f}, smooth {:.3f}".format(
                name, *ratios(DATA / "dem" / f"{name}.tif")
            )
        )
