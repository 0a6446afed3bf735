"""Gets a style onto an output, whether it is loaded now or opened later."""

from __future__ import annotations

import errno
import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from geonet_plugin.core.text import tr
from geonet_plugin.layers.tables import mend_encoding
from geonet_plugin.steps.window.panel import Entry, OnLoading

Style = Callable[[Any], None]
MARK = b"\n<!-- GeoNet default style "


def apply_style(
    style: Style | None, destination: str, is_raster: bool, context: Any, entry: Entry
) -> None:
    """Raises OSError where the style's file cannot be written."""

    def on_loading(layer: Any) -> None:
        layer.reload()  # QGIS hands over the project's layer, if that shows the replaced file
        mend_encoding(layer)
        if style:
            style(layer)
        layer.triggerRepaint()
        entry.list(layer)

    if context.willLoadLayerOnCompletion(destination):
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(
            OnLoading(destination, on_loading)
        )
    if style is None:
        return
    scratch = context.temporaryLayerStore().mapLayer(destination)
    if scratch is not None:
        style(scratch)
    elif "|" not in destination and Path(destination).is_file():
        layer = QgsRasterLayer(destination) if is_raster else QgsVectorLayer(destination)
        if layer.isValid() and layer.isSpatial():
            style(layer)
            layer.reload()  # closes the connections that QGIS keeps after a style has read rows
            _write_beside(layer, Path(destination))


def _write_beside(layer: Any, data: Path) -> None:
    """QGIS reads this file when it opens the layer. One that a user saved or edited stays."""
    path = data.with_suffix(".qml")
    if path.exists():
        old = path.read_bytes()
        style, _, note = old.rpartition(MARK)
        suffix = note.partition(b" ")[0].decode(errors="replace")
        if old != _marked(style, suffix):
            return
        owner = data.with_name(data.stem + suffix)
        if owner.exists() and not owner.samefile(data):
            cause = tr("{style} belongs to {file}. Give the two files different names")
            raise FileExistsError(errno.EEXIST, cause.format(style=path.name, file=owner.name))
    document = QDomDocument()
    layer.exportNamedStyle(document)
    try:
        path.write_bytes(_marked(document.toString().encode(), data.suffix))
    except OSError:
        path.unlink(missing_ok=True)
        raise


def _marked(style: bytes, suffix: str) -> bytes:
    return style + MARK + f"{suffix} {hashlib.sha256(style).hexdigest()[:16]} -->\n".encode()
