"""The spellings that QGIS 3.22 to 4 share, in one place: the type stubs reject several."""

from __future__ import annotations

import contextlib
import importlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.PyQt import QtCore

q: Any = importlib.import_module("qgis.core")  # untyped, for what the stubs get wrong

NULL = q.NULL
ProcessingException = q.QgsProcessingException
CsException = q.QgsCsException
SourceType = q.QgsProcessing.SourceType
AlgorithmFlag = q.QgsProcessingAlgorithm.Flag
ParameterFlag = q.QgsProcessingParameterDefinition.Flag
NumberType = q.QgsProcessingParameterNumber.Type
FAST_INSERT = q.QgsFeatureSink.Flag.FastInsert
NEW_PRIMARY_KEY = q.QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
SourceFlag = q.QgsProcessingFeatureSource.Flag
WkbType = q.QgsWkbTypes.Type
GeometryType = q.QgsWkbTypes.GeometryType
DistanceUnit = q.QgsUnitTypes.DistanceUnit
RenderUnit = q.QgsUnitTypes.RenderUnit
DataType = q.Qgis.DataType
FULL_WKT = q.QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL

if q.Qgis.QGIS_VERSION_INT >= 33800:
    _types = QtCore.QMetaType.Type
    FIELD_TYPES = {str: _types.QString, int: _types.Int, float: _types.Double}
else:
    _types = QtCore.QVariant
    FIELD_TYPES = {str: _types.String, int: _types.Int, float: _types.Double}


def without_exceptions(module: Any) -> Any:
    """Lets gdal or ogr go on after a complaint. Before GDAL 3.7 the setting stays as it is."""
    manager = getattr(module, "ExceptionMgr", None)
    return manager(useExceptions=False) if manager else contextlib.nullcontext()


@contextlib.contextmanager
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


@contextlib.contextmanager
def opened(name: str | Path, flags: int, drivers: list[str] | None = None) -> Iterator[Any]:
    """A GDAL dataset, or None. Where SQLite is built with ICU, GDAL complains of a sound table
    whose name is not ASCII."""
    dataset = None
    with without_exceptions(gdal), without_exceptions(ogr):
        with gdal_failures():
            dataset = gdal.OpenEx(str(name), flags, drivers or [])
        try:
            yield dataset
        finally:
            if dataset is not None:  # now, for Windows: a traceback may hold on to it
                with gdal_failures():
                    getattr(dataset, "Close", lambda: type(dataset).__swig_destroy__(dataset))()


def is_null(value: Any) -> bool:
    return value is None or (not isinstance(value, (float, int, str)) and value == NULL)
