"""Vector layers into files, so that they are read back as they were written."""

from __future__ import annotations

import json
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsFields, QgsGeometry, QgsVectorFileWriter

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.numbers import escaped
from geonet_plugin.layers.compat import (
    FIELD_TYPES,
    FULL_WKT,
    NEW_PRIMARY_KEY,
    WkbType,
    gdal_failures,
    opened,
)
from geonet_plugin.layers.crs import Crs, crs_warnings
from geonet_plugin.layers.file_formats import VECTOR_FORMATS
from geonet_plugin.layers.flat import FlatGeometry
from geonet_plugin.layers.sinks import Schema, Writer, fields_of

NO_CRS = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'


class VectorFile(Writer):
    def __init__(
        self,
        path: Path,
        table: str,
        schema: Schema,
        kind: Any,
        crs: Crs,
        context: Any,
        inherited: QgsFields | None = None,
        encoding: str = "UTF-8",
        pulse: Callable[[], None] = lambda: None,
    ) -> None:
        """`context` is a QgsCoordinateTransformContext. An existing file gains the `table`."""
        self._path, self._table, self._crs = path, table, crs
        self._format = format = VECTOR_FORMATS[path.suffix.lower()]
        self._spatial = kind != WkbType.NoGeometry
        if format.driver == "LIBKML" and self._spatial and not crs.isValid():
            message = tr("{file}: KML needs a CRS, and this output has none. Use a GeoPackage.")
            raise InputError(message.format(file=path.name))
        if format.driver == "ESRI Shapefile" and not self._spatial:
            kind = WkbType.Point  # or there would be no .shp file, only its .dbf
        names = [*(inherited.names() if inherited else ()), *schema]
        self._flat = FlatGeometry(kind, crs, names) if format.flat and self._spatial else None
        fields, self.renamed = fields_of(
            {**schema, **(self._flat.schema if self._flat else {})}, inherited
        )
        options: Any = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName, options.fileEncoding = format.driver, table, encoding
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(format.driver)
        own = {option.partition("=")[0] for option in format.options}
        usual = QgsVectorFileWriter.defaultLayerOptions(format.driver)
        options.layerOptions = [
            *(option for option in usual if option.partition("=")[0] not in {*own, "SRID"}),
            *format.options,
        ]
        if path.exists():
            options.actionOnExistingFile = (
                QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
            )
        # QGIS would add its own suffix to one that it does not know.
        self._written = path.with_suffix(".geojson") if format.driver == "GeoJSON" else path
        sink: Any = QgsVectorFileWriter.create(
            str(self._written),
            self._fitted(fields),
            WkbType.NoGeometry if self._flat else kind,
            crs,
            context,
            options,
            NEW_PRIMARY_KEY,
        )
        super().__init__(sink, schema, path.name, pulse)
        self._cut_short = 0
        if sink.hasError():
            raise self._failure(sink.errorMessage())

    def close(self) -> None:
        super().close()
        if not self._is_whole():
            message = tr("{output} was not written whole. Check the free space.")
            raise InputError(message.format(output=self.name))
        if self._format.driver == "GeoJSON":
            self._state_crs_in_json()
            self._written.rename(self._path)
        if self._format.driver == "CSV" and self._spatial and self._crs.isValid():
            self._path.with_suffix(".prj").write_text(self._crs.toWkt(FULL_WKT), "utf-8")
        if self._cut_short:
            message = tr(
                "{output}: this format holds {size} bytes of a text, so texts are cut short in "
                "{count} rows. Use a GeoPackage."
            )
            size = self._format.longest_text
            self.warnings.append(message.format(output=self.name, size=size, count=self._cut_short))

    def _fitted(self, fields: QgsFields) -> QgsFields:
        fitted = QgsFields()
        for field in fields.toList():
            if self._format.driver == "CSV":
                field.setName(escaped(field.name()))
            # QGIS asks for one byte of text more than a Shapefile has, and GDAL complains.
            if self._format.driver == "ESRI Shapefile" and field.type() == FIELD_TYPES[str]:
                most = self._format.longest_text or 0
                field.setLength(field.length() if 0 < field.length() <= most else most)
            fitted.append(field)
        return fitted

    def _row(self, shape: QgsGeometry | None, values: list[Any]) -> tuple[Any, list[Any]]:
        if self._format.shapes_only and (shape is None or shape.isEmpty()):
            message = tr(
                "{output}: row {row} has no geometry, and this format cannot hold such a row. Use "
                "a GeoPackage."
            )
            raise InputError(message.format(output=self.name, row=self.count + 1))
        if self._flat:
            shape, values = None, values + self._flat.cells(shape)
        if self._format.driver == "CSV":
            values = list(map(escaped, values))
        if most := self._format.longest_text:
            long = [
                at for at, value in enumerate(values) if type(value) is str and _size(value) > most
            ]
            self._cut_short += bool(long)
            for at in long:
                values[at] = values[at].encode(errors="replace")[:most].decode(errors="ignore")
        return shape, values

    def _is_whole(self) -> bool:
        """Several drivers say nothing of a full disk, so the file is read back."""
        path = self._written
        if self._format.driver == "CSV":
            with path.open("rb") as text:
                text.seek(max(path.stat().st_size - 1, 0))
                if text.read() != b"\n":
                    return False
        if not self.count:
            return True
        with opened(path, gdal.OF_VECTOR) as dataset, gdal_failures():
            layer = dataset and (dataset.GetLayerByName(self._table) or dataset.GetLayer())
            if layer is None:
                return False
            if self._spatial and self._format.driver in ("GML", "ESRI Shapefile"):
                self.warnings += crs_warnings(self.name, self._crs, layer.GetSpatialRef(), ".gpkg")
            return layer.GetFeatureCount() >= self.count
        return False

    def _state_crs_in_json(self) -> None:
        """GDAL names only a CRS that has a code, and reads a file that names none as degrees."""
        if not self._spatial or self._crs.authid().startswith(("EPSG", "OGC")):
            return
        member = {"type": "name", "properties": {"name": self._crs.toWkt(FULL_WKT) or NO_CRS}}
        whole = self._written.with_suffix(".whole")
        with self._written.open("rb") as old, whole.open("wb") as new:
            new.write(old.readline() + f'"crs": {json.dumps(member)},\n'.encode())
            shutil.copyfileobj(old, new)
        whole.replace(self._written)


def _size(text: str) -> int:
    return len(text.encode(errors="replace"))
