"""The data of a map project, kept beside it so that the two can be moved together."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransform,
    QgsFields,
    QgsGeometry,
    QgsMapLayerStyle,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Bounds, Grid
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import CsException, gdal_failures
from geonet_plugin.layers.crs import Crs, Projector, revived
from geonet_plugin.layers.raster_output import RasterWriter
from geonet_plugin.layers.sinks import Schema
from geonet_plugin.layers.vector_output import VectorFile

FILES = ("layers.gpkg", "velocity.tif", "error.tif")


def file_names(backgrounds: int) -> list[str]:
    """All that a folder may hold."""
    return [*FILES, *(f"background_{number + 1}.tif" for number in range(backgrounds))]


class DataFolder:
    def __init__(
        self, path: Path, crs: Crs, projector: Projector, pulse: Callable[[], None]
    ) -> None:
        """`pulse` is called now and then, and may raise to cancel."""
        path.mkdir()
        self.path, self.crs, self.projector = path, crs, projector
        self._package, self._pulse = path / FILES[0], pulse

    def vector(
        self,
        table: str,
        title: str,
        kind: Any,
        geometries: Iterable[QgsGeometry | None],
        schema: Schema,
        columns: Mapping[str, Any],
        inherited: tuple[QgsFields, list[list]] | None = None,
    ) -> QgsVectorLayer:
        fields = inherited[0] if inherited else None
        context = self.projector.context
        writer = VectorFile(
            self._package, table, schema, kind, self.crs, context, fields, pulse=self._pulse
        )
        writer.add(geometries, columns, inherited[1] if inherited else None)
        writer.close()
        return self.opened(table, title)

    def raster(
        self, name: str, title: str, caption: str, grid: Grid, values: Floats
    ) -> QgsRasterLayer:
        writer = RasterWriter(self.path / name, grid, self.crs, caption=caption)
        writer.write(grid.whole, values)
        writer.close()
        return QgsRasterLayer(str(self.path / name), title)

    def copy(self, layer: Any, number: int, bounds: Bounds) -> Any:
        """The part of a user's layer that the map shows, in its style. A web layer stays a link."""
        crs = revived(layer.crs())
        if not crs.isValid():
            message = tr("The background layer {layer} has no CRS. Set it, or leave the layer out.")
            raise InputError(message.format(layer=layer.name()))
        try:
            transform = QgsCoordinateTransform(self.crs, crs, self.projector.context)
            box = transform.transformBoundingBox(QgsRectangle(*bounds).scaled(1.1))
        except CsException:
            box = layer.extent()
        if isinstance(layer, QgsVectorLayer):
            copy: Any = self._copy_vector(layer, f"background_{number}", box)
        elif layer.providerType() == "gdal":
            copy = self._copy_raster(layer, self.path / f"background_{number}.tif", box)
        else:
            return layer.clone()
        style = QgsMapLayerStyle()
        style.readFromLayer(layer)
        style.writeToLayer(copy)
        copy.setCrs(crs)
        return copy

    def _copy_vector(self, layer: QgsVectorLayer, table: str, box: QgsRectangle) -> QgsVectorLayer:
        options = self._options(table)
        options.filterExtent = box
        options.layerOptions = ["FID=geonet_fid"]  # a field called fid need not be unique
        failed, cause, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, str(self._package), self.projector.context, options
        )
        if failed:
            raise _not_copied(layer, str(cause))
        return self.opened(table, layer.name())

    def _copy_raster(self, layer: QgsRasterLayer, path: Path, box: QgsRectangle) -> QgsRasterLayer:
        with gdal_failures() as failures:
            dataset, shown = gdal.Open(layer.source()), box.intersect(layer.extent())
            _, _, skew, _, _, row_step = dataset.GetGeoTransform()
            window = [shown.xMinimum(), shown.yMaximum(), shown.xMaximum(), shown.yMinimum()]
            cut = not (shown.isEmpty() or skew or row_step > 0)
            options = ["COMPRESS=DEFLATE", "BIGTIFF=IF_SAFER"]
            gdal.Translate(
                str(path), dataset, projWin=window if cut else None, creationOptions=options
            )
        if failures:
            raise _not_copied(layer, failures[0])
        return QgsRasterLayer(str(path), layer.name())

    def _options(self, table: str) -> Any:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName, options.fileEncoding = "GPKG", table, "UTF-8"
        if self._package.exists():
            options.actionOnExistingFile = (
                QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
            )
        return options

    def opened(self, table: str, title: str) -> QgsVectorLayer:
        layer = QgsVectorLayer(f"{self._package}|layername={table}", title)
        if not layer.isValid():
            raise _not_copied(layer, layer.error().summary())
        return layer


def _not_copied(layer: Any, cause: str) -> InputError:
    message = tr("{layer} cannot be saved beside the project: {cause}. Check the free space.")
    return InputError(message.format(layer=layer.name(), cause=cause))
