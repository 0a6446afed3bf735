"""The formats in which outputs are written: those that give back what was put in."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr

JOURNALS = (".{}-wal", ".{}-shm", ".{}-journal")
DERIVED = (".{}.aux.xml", ".{}.ovr", ".{}.msk")


@dataclass(frozen=True)
class Format:
    driver: str
    beside: tuple[str, ...] = ()  # the suffixes of its side files; {} is the file's own
    options: tuple[str, ...] = ()
    tables: bool = False  # holds several
    flat: bool = False  # has no geometry, so that goes into columns
    longest_text: int | None = None  # in bytes
    unknown_z: bool = False  # can leave a Z open
    shapes_only: bool = False  # loses a row without a geometry, or puts it at 0, 0
    single: bool = False  # has no Float64
    banded: bool = False  # holds several bands as one layer
    nodata: float = math.nan


VECTOR_FORMATS = {
    ".gpkg": Format("GPKG", JOURNALS, tables=True, unknown_z=True),
    ".shp": Format(
        "ESRI Shapefile",
        (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx"),
        longest_text=254,
    ),
    ".csv": Format("CSV", (".prj", ".csvt"), flat=True),
    ".xlsx": Format("XLSX", flat=True, longest_text=32767),
    ".ods": Format("ODS", flat=True),
    ".geojson": Format("GeoJSON"),
    ".json": Format("GeoJSON"),
    # An index would sort the rows.
    ".fgb": Format("FlatGeobuf", (), ("SPATIAL_INDEX=NO",), unknown_z=True, shapes_only=True),
    ".gml": Format("GML", (".xsd", ".gfs")),
    ".kml": Format("LIBKML", shapes_only=True),
    ".kmz": Format("LIBKML", shapes_only=True),
    ".sqlite": Format(
        "SQLite", JOURNALS, ("LAUNDER=NO",), tables=True, unknown_z=True, shapes_only=True
    ),
}
TABLE_FORMATS = {suffix: kind for suffix, kind in VECTOR_FORMATS.items() if not kind.shapes_only}
RASTER_FORMATS = {
    ".tif": Format("GTiff", DERIVED, banded=True),
    ".tiff": Format("GTiff", DERIVED, banded=True),
    ".asc": Format("AAIGrid", (*DERIVED, ".prj")),
    ".bil": Format("EHdr", (*DERIVED, ".prj", ".hdr", ".stx"), single=True, banded=True),
    ".grd": Format("GSAG", DERIVED, nodata=-(2.0**100)),  # GDAL makes it Surfer's blank; NaN not
    ".img": Format("HFA", (*DERIVED, ".ige", ".rrd"), banded=True),
    ".nc": Format("netCDF", DERIVED),
    ".sdat": Format("SAGA", (*DERIVED, ".prj", ".sgrd")),
}
FORMATS = {**VECTOR_FORMATS, **RASTER_FORMATS}


def offered(formats: Mapping[str, Format]) -> list[str]:
    """The suffixes whose driver this QGIS has. The first is the default."""
    return [suffix for suffix, format in formats.items() if gdal.GetDriverByName(format.driver)]


def require_suffix(path: Path, suffixes: Iterable[str]) -> None:
    if path.suffix.lower() not in suffixes:
        message = tr("{file} cannot be made in that format. End its name in one of: {suffixes}.")
        raise InputError(message.format(file=path.name, suffixes=", ".join(suffixes)))


def require_bands(path: Path) -> None:
    require_suffix(path, [suffix for suffix, format in RASTER_FORMATS.items() if format.banded])


def side_files(path: Path) -> list[Path]:
    """All that may go with a file, and would misdescribe another of its name."""
    format = FORMATS.get(path.suffix.lower())
    suffixes = (suffix.format(path.suffix[1:]) for suffix in (format.beside if format else ()))
    return [path.with_name(path.stem + suffix) for suffix in suffixes]
