"""A run's outputs. A failed or cancelled run leaves none, and no run touches an input."""

from __future__ import annotations

import contextlib
import re
import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFields,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
)

from geonet_plugin.algorithms.styling import Style, apply_style
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import NEW_PRIMARY_KEY, ProcessingException, WkbType, is_null, q
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.raster_output import RasterWriter
from geonet_plugin.layers.sinks import Schema, Writer, fields_of, for_shapefile, open_vector
from geonet_plugin.layers.tables import text_file_of
from geonet_plugin.layers.wkb import point_geometries

Place = tuple[Path, str]  # a file, and the table in it where only that one is meant


class Outputs:
    def __init__(
        self,
        algorithm: Any,
        parameters: dict,
        context: Any,
        warn: Callable[[str], None],
        pulse: Callable[[], None],
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._warn, self._pulse = warn, pulse
        self.made: dict[str, str] = {}
        self._writers: list[Writer | RasterWriter] = []
        self._styles: dict[str, Style] = {}
        self._stages: dict[Path, Path] = {}  # a folder, and the one inside it where files grow
        self._unfinished: list[Place] = []
        self._taken = list(self._inputs())
        for definition in algorithm.destinationParameterDefinitions():
            place = _place_of(self._requested(definition.name()))
            if place:
                self.claim(*place)
                place[0].parent.mkdir(parents=True, exist_ok=True)

    def wanted(self, name: str) -> bool:
        return bool(self._requested(name))

    def claim(self, path: Path, table: str = "") -> None:
        """Refuse a place that an input or another output has."""
        for other, other_table in self._taken:
            same = other == path.resolve() or (
                path.exists() and other.exists() and path.samefile(other)
            )
            if same and (not table or not other_table or table.lower() == other_table.lower()):
                message = tr(
                    "{file} is also an input or another output of this run. Choose another name."
                )
                raise InputError(message.format(file=path))
        if path.is_dir():
            raise InputError(tr("{file} is a folder. Give a file's name.").format(file=path))
        self._taken.append((path.resolve(), table))

    def file(self, name: str) -> Path:
        """Where to write. Whatever lies there at the end, side files too, is moved into place."""
        is_raster = self._algorithm.parameterDefinition(name).type() == "rasterDestination"
        read = (
            self._algorithm.parameterAsOutputLayer
            if is_raster
            else self._algorithm.parameterAsFileOutput
        )
        self.made[name] = read(self._parameters, name, self._context)
        path = Path(self.made[name]).absolute()
        if path.parent not in self._stages:
            self._stages[path.parent] = Path(
                tempfile.mkdtemp(prefix=".unfinished-", dir=path.parent)
            )
        return self._stages[path.parent] / path.name

    def raster(self, name: str, grid: Grid, crs: Crs, **options: Any) -> RasterWriter:
        writer = RasterWriter(self.file(name), grid, crs, **options)
        self._writers.append(writer)
        return writer

    def layer(
        self, name: str, schema: Schema, kind: Any, crs: Crs, inherited: QgsFields | None = None
    ) -> Writer:
        fields, renamed = fields_of(schema, inherited)
        for old, new in renamed.items():
            self._warn(tr("The input's field '{old}' is kept as '{new}'.").format(old=old, new=new))
        if self._requested(name).lower().endswith((".shp", ".dbf")):
            fields = for_shapefile(fields)
        try:
            sink, destination = self._algorithm.parameterAsSink(
                self._parameters,
                name,
                self._context,
                fields,
                kind,
                crs,
                NEW_PRIMARY_KEY,
            )
        except ProcessingException as error:
            raise InputError(str(error)) from error
        if sink is None:
            raise InputError(self._algorithm.invalidSinkError(self._parameters, name))
        self.made[name] = destination
        if (scratch := self._context.temporaryLayerStore().mapLayer(destination)) is not None:
            scratch.setCrs(crs)  # QGIS 3.22 puts a scratch layer without a CRS in degrees
        file, _, table = destination.partition("|layername=")
        if Path(file).is_file():
            self._unfinished.append((Path(file), table))
        writer = Writer(sink, schema, destination, self._pulse)
        self._writers.append(writer)
        return writer

    def points(
        self, name: str, features: Features, schema: Schema, columns: Mapping[str, Any]
    ) -> None:
        """The input's points and fields, with more columns."""
        points = features.points()
        has_z = not np.isnan(points[:, 2]).all()
        kind = WkbType.PointZ if has_z else WkbType.Point
        geometries = point_geometries(points if has_z else points[:, :2])
        self.layer(name, schema, kind, features.crs, features.fields).add(
            geometries, columns, features.attributes
        )

    def style(self, name: str, style: Style) -> None:
        self._styles[name] = style

    def finish(self) -> None:
        for writer in self._writers:
            writer.close()
            if isinstance(writer, Writer) and writer.cut_short:
                message = tr(
                    "{output}: a Shapefile holds 254 bytes of a text, so texts are cut short in "
                    "{count} rows. Use a GeoPackage."
                )
                self._warn(message.format(output=writer.name, count=writer.cut_short))
        for folder, stage in self._stages.items():
            for staged in sorted(path for path in stage.rglob("*") if path.is_file()):
                final = folder / staged.relative_to(stage)
                final.parent.mkdir(exist_ok=True)
                for stale in (".aux.xml", ".ovr"):  # they describe the file that is replaced
                    final.with_name(final.name + stale).unlink(missing_ok=True)
                staged.replace(final)
        self._unfinished.clear()
        for name, style in self._styles.items():
            is_raster = self._algorithm.parameterDefinition(name).type() == "rasterDestination"
            try:
                apply_style(style, self.made[name], is_raster, self._context)
            except OSError as error:  # the data is whole, so it stays
                message = tr("The style of {output} cannot be saved: {cause}.")
                self._warn(message.format(output=self.made[name], cause=error.strerror))

    def clean_up(self) -> None:
        for writer in self._writers:
            writer.abandon()
        for stage in self._stages.values():
            shutil.rmtree(stage, ignore_errors=True)
        for path, table in self._unfinished:
            _remove(path, table)

    def _requested(self, name: str) -> str:
        value: Any = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if hasattr(value, "valueAsString"):
            value = value.valueAsString(self._context.expressionContext())[0]
        return "" if is_null(value) else str(value)

    def _inputs(self) -> Iterator[Place]:
        for definition in self._algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            value = self._parameters.get(name)
            if is_null(value):
                continue
            if kind == "file":
                path = self._algorithm.parameterAsFile(self._parameters, name, self._context)
                yield Path(path).resolve(), ""
            elif kind in ("source", "raster", "multilayer"):
                if isinstance(value, QgsProcessingFeatureSourceDefinition):
                    value = value.source.valueAsString(self._context.expressionContext())[0]
                if path := isinstance(value, str) and text_file_of(value):
                    yield path.resolve(), ""
                read = getattr(
                    self._algorithm,
                    "parameterAsLayerList" if kind == "multilayer" else "parameterAsLayer",
                )
                found = read({name: value}, name, self._context)
                for layer in found if kind == "multilayer" else [found] * (found is not None):
                    parts = q.QgsProviderRegistry.instance().decodeUri(
                        layer.providerType(), layer.source()
                    )
                    if parts.get("path"):
                        path = Path(parts["path"]).resolve()
                        yield path, str(parts.get("layerName") or path.stem)


def _remove(path: Path, table: str) -> None:
    """Of a file with other tables, only this one."""
    if table:
        failures = (RuntimeError, AttributeError, ValueError)  # as GDAL is set to fail
        with contextlib.suppress(*failures), open_vector(str(path), update=True) as dataset:
            dataset.DeleteLayer(table)
        return
    if path.suffix.lower() == ".shp":
        QgsVectorFileWriter.deleteShapeFile(str(path))
    for ending in ("", "-wal", "-shm", "-journal"):
        path.with_name(path.name + ending).unlink(missing_ok=True)


def _place_of(destination: str) -> Place | None:
    """None for temporary layers and databases."""
    table = re.match(r"ogr:dbname='(.+?)' table=\"(.+?)\"", destination)
    if table:
        return Path(table[1]), table[2]
    if destination in ("", "TEMPORARY_OUTPUT") or re.match(r"\w{2,}:", destination):
        return None
    return Path(destination), ""
