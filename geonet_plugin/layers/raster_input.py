"""Raster layers as DEMs: read by tiles, in their own grid, with NaN for no data."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsRasterLayer, QgsRasterRange, QgsRectangle

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid, Tile
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.units import length_of
from geonet_plugin.layers.compat import FULL_WKT, DataType, gdal_failures
from geonet_plugin.layers.crs import Crs, stated

NUMERIC_TYPES = {
    getattr(DataType, name): "uint8" if name == "Byte" else name.lower()
    for name in ("Byte", "Int8", "UInt16", "Int16", "UInt32", "Int32", "Float32", "Float64")
    if hasattr(DataType, name)
}
CACHE_BYTES = 100e6  # GDAL would otherwise keep a twentieth of the machine's memory


@dataclass(frozen=True)
class RasterSource:
    dem: Dem
    crs: Crs
    double: bool  # whether Float32 would lose some of its digits
    unit: float | None  # metres per stored unit of height, where the file says so
    metadata: dict[str, str]
    unit_name: str = ""  # as the band has it


def read_raster(layer: Any, band: int = 1, factor: float = 1.0) -> RasterSource:
    provider: Any = layer.dataProvider().clone()
    if not 1 <= band <= layer.bandCount():
        message = tr("{layer} has no band {band}. Choose one from 1 to {count}.")
        raise InputError(message.format(layer=layer.name(), band=band, count=layer.bandCount()))
    if provider.dataType(band) not in NUMERIC_TYPES or not layer.width() * layer.height():
        message = tr("{layer} is not a grid of numbers. Choose a raster of values, not a picture.")
        raise InputError(message.format(layer=layer.name()))
    dataset = _dataset(layer)
    # QGIS resamples a rotated or south-up raster as it reads, so GDAL is asked first.
    placed = dataset and dataset.GetGeoTransform(can_return_null=True)
    reader = partial(_from_gdal, dataset, layer) if placed else partial(_from_qgis, provider)
    grid, stored = reader(band)
    alphas = [reader(number)[1] for number in _alpha_bands(dataset) if number != band]
    excluded = [_limits(span) for span in layer.dataProvider().userNoDataValues(band)]
    single = provider.dataType(band) == DataType.Float32

    def read(tile: Tile) -> Floats:
        heights, *opacities = (part(tile) for part in (stored, *alphas))
        if any(values is None for values in (heights, *opacities)):
            message = tr(
                "{layer} cannot be read near row {row}. The file may be damaged or cut short."
            )
            raise InputError(message.format(layer=layer_name, row=tile[0].start + 1))
        for opacity in opacities:
            heights[~(opacity > 0)] = np.nan
        for limits in excluded:
            with np.errstate(over="ignore"):
                low, high = np.array(limits, np.float32) if single else limits
            heights[(heights >= low) & (heights <= high)] = np.nan
        return heights if factor == 1 else heights * factor

    layer_name = layer.name()
    double = provider.dataType(band) == DataType.Float64
    metadata = dataset.GetMetadata() if dataset else {}
    crs = stated(layer.crs())
    unit_name = _unit_name(dataset.GetRasterBand(band)) if dataset else ""
    unit = length_of(unit_name) or _vertical_unit(crs, dataset)
    return RasterSource(Dem(grid, read, layer_name), crs, double, unit, metadata, unit_name)


def _dataset(layer: QgsRasterLayer) -> Any:
    if layer.providerType() == "gdal":
        with gdal_failures():
            return gdal.Open(layer.source())
    return None


def _alpha_bands(dataset: Any) -> list[int]:
    """GDAL makes a mask of one only if it holds integers, and the raster has no nodata value."""
    numbers = range(1, dataset.RasterCount + 1) if dataset else ()
    kinds = ((number, dataset.GetRasterBand(number).GetColorInterpretation()) for number in numbers)
    return [number for number, kind in kinds if kind == gdal.GCI_AlphaBand]


def _from_gdal(dataset: Any, layer: Any, number: int) -> tuple[Grid, Callable]:
    band = dataset.GetRasterBand(number)
    scale, offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
    nodata = band.GetNoDataValue()
    if not layer.dataProvider().useSourceNoDataValue(number):
        nodata = None
    elif nodata is not None and band.DataType == gdal.GDT_Float32:
        nodata = float(np.float32(np.clip(nodata, *np.finfo("f4").max * np.array([-1, 1]))))
    masked = band.GetMaskFlags() & gdal.GMF_PER_DATASET
    cached = 0

    def read(tile: Tile) -> Floats | None:
        nonlocal cached
        rows, columns = tile
        window = (columns.start, rows.start, columns.stop - columns.start, rows.stop - rows.start)
        with gdal_failures() as failures:
            stored = band.ReadAsArray(*map(int, window))
            mask = band.GetMaskBand().ReadAsArray(*map(int, window)) if masked else None
        if failures or stored is None:
            return None
        cached += stored.nbytes
        if cached > CACHE_BYTES:
            dataset.FlushCache()
            cached = 0
        with np.errstate(invalid="ignore"):  # signalling NaNs
            heights = stored.astype(float)
        if nodata is not None:
            heights[heights == nodata] = np.nan
        if masked:
            heights[mask == 0] = np.nan
        return heights if (scale, offset) == (1, 0) else heights * scale + offset

    return Grid(dataset.RasterYSize, dataset.RasterXSize, dataset.GetGeoTransform()), read


def _from_qgis(provider: Any, band: int) -> tuple[Grid, Callable]:
    extent, rows, columns = provider.extent(), provider.ySize(), provider.xSize()
    width, height = extent.width() / columns, extent.height() / rows
    grid = Grid(rows, columns, (extent.xMinimum(), width, 0, extent.yMaximum(), 0, -height))

    def read(tile: Tile) -> Floats | None:
        down, across = tile
        shape = (int(down.stop - down.start), int(across.stop - across.start))
        west, north = grid.to_map(across.start - 0.5, down.start - 0.5)
        east, south = grid.to_map(across.stop - 0.5, down.stop - 0.5)
        block = provider.block(band, QgsRectangle(west, south, east, north), shape[1], shape[0])
        if not block.isValid():
            return None
        stored = np.frombuffer(bytes(block.data()), NUMERIC_TYPES[block.dataType()])
        heights = stored.reshape(shape).astype(float)
        if block.hasNoDataValue():
            heights[heights == np.array(block.noDataValue()).astype(stored.dtype)] = np.nan
        return heights

    return grid, read


def _limits(span: QgsRasterRange) -> tuple[float, float]:
    """A range that the user has declared as no data; either end may be open."""
    return float(np.fmax(span.min(), -np.inf)), float(np.fmin(span.max(), np.inf))


def _unit_name(band: Any) -> str:
    items = {key.lower(): value for key, value in band.GetMetadata().items()}
    return (band.GetUnitType() or items.get("units") or items.get("unit") or "").strip()


def _vertical_unit(crs: Crs, dataset: Any) -> float | None:
    """QGIS may drop the vertical part of a file's CRS."""
    with gdal_failures():
        own = osr.SpatialReference(crs.toWkt(FULL_WKT)) if crs.isValid() else None
        for reference in (own, dataset and dataset.GetSpatialRef()):
            if reference and reference.IsCompound():
                return reference.GetTargetLinearUnits("VERT_CS")
    return None
