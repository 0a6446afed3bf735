"""Arrays into raster files, a tile at a time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from geonet_plugin.core.arrays import Array
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid, Tile
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import FULL_WKT, without_exceptions
from geonet_plugin.layers.crs import Crs


class RasterWriter:
    """NaN is the nodata value. Other formats than GeoTIFF are converted from one at the end."""

    def __init__(
        self,
        path: Path,
        grid: Grid,
        crs: Crs,
        double: bool = False,
        unit: float = 1.0,
        metadata: Mapping[str, str] | None = None,
    ) -> None:
        self._path = path
        self._format = QgsRasterFileWriter.driverForExtension(path.suffix)
        if self._format in ("", "VRT"):
            message = tr("{file}: heights cannot be written in this format. Use .tif.")
            raise InputError(message.format(file=path.name))
        self._tiff = path if self._format == "GTiff" else path.with_name(path.name + ".tif")
        self._type = np.float64 if double else np.float32
        kind = gdal.GDT_Float64 if double else gdal.GDT_Float32
        options = ["BIGTIFF=IF_SAFER", *(["TILED=YES"] if min(grid.shape) > 512 else [])]
        with self._checked():
            driver = gdal.GetDriverByName("GTiff")
            self._dataset: Any = driver.Create(
                str(self._tiff), grid.columns, grid.rows, 1, kind, options
            )
        with self._checked():
            self._dataset.SetGeoTransform(grid.transform)
            if crs.isValid():
                self._dataset.SetProjection(crs.toWkt(FULL_WKT))
            self._dataset.SetMetadata(dict(metadata or {}))
            self._dataset.GetRasterBand(1).SetNoDataValue(np.nan)
            if unit != 1:
                self._dataset.GetRasterBand(1).SetUnitType(
                    "ft" if unit == 0.3048 else "US survey foot"
                )
        self._unflushed = 0

    def write(self, tile: Tile, values: Array) -> None:
        values = np.ascontiguousarray(values, self._type)
        rows, columns = values.shape
        with self._checked():
            self._dataset.GetRasterBand(1).WriteRaster(
                tile[1].start, tile[0].start, columns, rows, values.data
            )
            # GDAL would otherwise keep a twentieth of the machine's memory in written blocks.
            self._unflushed += values.nbytes
            if self._unflushed > 16e6:
                self._dataset.FlushCache()
                self._unflushed = 0

    def close(self) -> None:
        with self._checked():
            self._dataset.FlushCache()
            if self._format != "GTiff":
                gdal.GetDriverByName(self._format).CreateCopy(str(self._path), self._dataset, 1)
            self._dataset = None
        with self._checked():  # newer GDAL says nothing of a full disk, so the end is read back
            written = gdal.Open(str(self._tiff))
            if written:
                written.ReadRaster(0, written.RasterYSize - 1, written.RasterXSize, 1)
            del written
        if self._format != "GTiff":
            gdal.GetDriverByName("GTiff").Delete(str(self._tiff))

    def abandon(self) -> None:
        with without_exceptions(gdal), gdal_failures():
            self._dataset = None

    @contextmanager
    def _checked(self) -> Iterator[None]:
        with gdal_failures() as failures:
            yield
        if failures:
            message = tr(
                "{output} cannot be written: {cause}. Check the free space and the format."
            )
            raise InputError(message.format(output=self._path.name, cause=failures[0]))


@contextmanager
def gdal_failures() -> Iterator[list[str]]:
    """Collects GDAL's errors, whether or not another plugin has switched on its exceptions."""
    failures: list[str] = []

    def collect(severity: int, number: int, text: str) -> None:
        if severity >= gdal.CE_Failure:
            failures.append(text)

    gdal.PushErrorHandler(collect)
    try:
        yield failures
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
