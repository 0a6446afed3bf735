"""Files that hold several tables, as a GeoPackage does."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import gdal_failures, opened
from geonet_plugin.layers.file_formats import FORMATS


def contents_of(file: Path, with_sheets: bool = False) -> list[str] | None:
    """The names of its tables and rasters; None if it is no such file."""
    drivers = ["GPKG", "SQLite", *(["XLSX", "ODS"] if with_sheets else [])]
    with opened(file, gdal.OF_VECTOR | gdal.OF_RASTER, drivers) as dataset:
        if dataset is None:
            return None
        tables = [dataset.GetLayer(number).GetName() for number in range(dataset.GetLayerCount())]
        rasters = [name.rpartition(":")[2] for name, _ in dataset.GetSubDatasets()]
        if dataset.RasterCount:
            rasters.append(dataset.GetMetadataItem("IDENTIFIER") or file.stem)
        return tables + rasters


@contextmanager
def tables_replaced(
    file: Path, sources: Mapping[str, Path], shown: Path
) -> Iterator[Callable[[], None]]:
    """Each table by that of its source file. Nothing changes until the yielded action is called.
    This goes through SQLite, so the file may be loaded meanwhile. `shown` names it in errors."""
    with opened(file, gdal.OF_VECTOR | gdal.OF_UPDATE) as dataset:

        def refusal(cause: str) -> InputError:
            message = tr(
                "A table cannot be added to {file}: {cause}. Stop editing the file, and check the "
                "free space."
            )
            return InputError(message.format(file=shown, cause=cause))

        def confirm() -> None:
            with gdal_failures() as failures:
                if not dataset.CommitTransaction():
                    return
            raise refusal(failures[0] if failures else tr("it is locked"))

        if dataset is None or dataset.StartTransaction():
            raise refusal(tr("it is locked"))
        try:
            for table, source in sources.items():
                copied = False
                with opened(source, gdal.OF_VECTOR) as staged, gdal_failures() as failures:
                    options = FORMATS[source.suffix.lower()].options
                    copied = _copy(staged.GetLayer(), dataset, table, options)
                if not copied:
                    raise refusal(failures[0] if failures else table)
            yield confirm
        except BaseException:
            with gdal_failures():
                dataset.RollbackTransaction()
            raise


def _copy(source: Any, dataset: Any, name: str, options: Sequence[str]) -> bool:
    """Row by row, because GDAL's own ways of copying commit as they go."""
    table = dataset.CreateLayer(
        name,
        source.GetSpatialRef(),
        source.GetGeomType(),
        ["OVERWRITE=YES", *options],
    )
    if table is None or any(table.CreateField(field) for field in source.schema):
        return False
    for feature in source:
        row = ogr.Feature(table.GetLayerDefn())
        if row.SetFrom(feature) or table.CreateFeature(row):
            return False
    return True
