"""Arrays into raster files, a tile at a time."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid, Tile
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.units import length_label
from geonet_plugin.layers.compat import FULL_WKT, gdal_failures, opened, without_exceptions
from geonet_plugin.layers.crs import Crs, crs_warnings
from geonet_plugin.layers.file_formats import RASTER_FORMATS


class RasterWriter:
    """NaN is no data. Other formats than GeoTIFF are converted from one at the end."""

    def __init__(
        self,
        path: Path,
        grid: Grid,
        crs: Crs,
        double: bool = False,
        unit: float = 1.0,
        metadata: Mapping[str, str] | None = None,
        caption: str = "",
        sparse: bool = False,
        bands: Sequence[str] = (),
    ) -> None:
        """The `caption` says what the values are, above their legend. A `sparse` GeoTIFF leaves out
        the blocks without data, which some programs that do not use GDAL cannot read. Several
        `bands` have their names for captions."""
        format = RASTER_FORMATS[path.suffix.lower()]
        self._path, self._format, self._grid = path, format.driver, grid
        self._crs, self._nodata = crs, format.nodata
        self.warnings: list[str] = []
        double = double and not format.single
        self._tiff = path if self._format == "GTiff" else path.with_name(path.name + ".tif")
        self._type = np.float64 if double else np.float32
        kind = gdal.GDT_Float64 if double else gdal.GDT_Float32
        options = ["BIGTIFF=IF_SAFER", *(["TILED=YES"] if min(grid.shape) > 512 else [])]
        options += ["SPARSE_OK=TRUE"] if sparse else []
        options += ["INTERLEAVE=BAND"] if bands else []
        captions = bands or [caption]
        with self._checked():
            driver = gdal.GetDriverByName("GTiff")
            self._dataset: Any = driver.Create(
                str(self._tiff), grid.columns, grid.rows, len(captions), kind, options
            )
        with self._checked():
            self._dataset.SetGeoTransform(grid.transform)
            if crs.isValid():
                self._dataset.SetProjection(crs.toWkt(FULL_WKT))
            self._dataset.SetMetadata(dict(metadata or {}))
            for number, text in enumerate(captions, 1):
                self._dataset.GetRasterBand(number).SetNoDataValue(self._nodata)
                self._dataset.GetRasterBand(number).SetDescription(text)
            if unit != 1:
                self._dataset.GetRasterBand(1).SetUnitType(length_label(unit))
                if self._format == "netCDF":
                    self._dataset.GetRasterBand(1).SetMetadataItem("units", length_label(unit))
        self._unflushed = 0

    def write(self, tile: Tile, values: Floats, band: int = 1) -> None:
        if not np.isnan(self._nodata):
            values = np.where(np.isnan(values), self._nodata, values)
        values = np.ascontiguousarray(values, self._type)
        rows, columns = values.shape
        with self._checked():
            self._dataset.GetRasterBand(band).WriteRaster(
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
            self._dataset = None
        with opened(self._tiff, gdal.OF_RASTER) as written, self._checked():
            if written is None:
                raise RuntimeError(tr("it is incomplete"))
            end = _last_row(written)  # newer GDAL says nothing of a full disk until it reads
            if self._format != "GTiff":
                self._convert(written, end)
        if self._format != "GTiff":
            gdal.GetDriverByName("GTiff").Delete(str(self._tiff))

    def _convert(self, tiff: Any, end: Floats) -> None:
        """What the format has no room for goes into GDAL's .aux.xml beside it. `end` is the
        last row, as it must come back."""
        gdal.GetDriverByName(self._format).CreateCopy(str(self._path), tiff, 0)
        _describe(self._path, tiff)
        if self._format == "SAGA":
            _restore_digits(self._path.with_suffix(".sgrd"), self._grid)
        with opened(self._path, gdal.OF_RASTER) as copy:
            if copy is None:
                raise RuntimeError(tr("it is incomplete"))
            cell = np.abs(self._grid.transform[1:3]).max()
            in_place = np.allclose(copy.GetGeoTransform(), self._grid.transform, 0, 1e-6 * cell)
            if not (in_place and np.allclose(_last_row(copy), end, 1e-6, 1e-9, True)):
                message = tr("{file}: this format cannot hold this grid as it is. Use .tif.")
                raise InputError(message.format(file=self._path.name))
            self.warnings += crs_warnings(self._path.name, self._crs, copy.GetSpatialRef(), ".tif")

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


def _last_row(dataset: Any) -> Floats:
    band = dataset.GetRasterBand(dataset.RasterCount)
    row = np.array(band.ReadAsArray(0, dataset.RasterYSize - 1, dataset.RasterXSize, 1), float)
    return np.where(row == band.GetNoDataValue(), np.nan, row)


def _restore_digits(header: Path, grid: Grid) -> None:
    """GDAL rounds a SAGA header to ten decimals, which shifts a grid in degrees."""
    x, y = grid.to_map(0, grid.rows - 1)
    text = header.read_bytes()
    for key, value in (("POSITION_XMIN", x), ("POSITION_YMIN", y), ("CELLSIZE", grid.transform[1])):
        text = re.sub(rf"(?m)^{key}\t= \S+".encode(), f"{key}\t= {float(value)!r}".encode(), text)
    header.write_bytes(text)


def _describe(path: Path, tiff: Any) -> None:
    """The CRS, the metadata and the unit, in the side file that GDAL reads with any format."""
    side = path.with_name(f"{path.name}.aux.xml")
    items = "".join(
        f'<MDI key="{escape(key)}">{escape(value)}</MDI>'
        for key, value in tiff.GetMetadata().items()
    )
    own = [tiff.GetRasterBand(number) for number in range(1, tiff.RasterCount + 1)]
    bands = "".join(
        f'<PAMRasterBand band="{number}"><UnitType>{escape(band.GetUnitType())}</UnitType>'
        + f"<Description>{escape(band.GetDescription())}</Description>" * (len(own) > 1)
        + "</PAMRasterBand>"
        for number, band in enumerate(own, 1)
    )
    side.write_text(
        f"<PAMDataset><SRS>{escape(tiff.GetProjection())}</SRS><Metadata>{items}</Metadata>"
        f"{bands}</PAMDataset>",
        "utf-8",
    )
