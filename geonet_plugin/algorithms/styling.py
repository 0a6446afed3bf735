"""Gets a style onto an output, whether it is loaded now or opened later."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingLayerPostProcessorInterface, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

Style = Callable[[Any], None]
MARK = b"\n<!-- GeoNet default style "


class _OnLoading(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        _waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._style(layer)
        layer.triggerRepaint()
        _waiting.remove(self)


_waiting: list[_OnLoading] = []  # without a Python reference, each reverts to its base class


def apply_style(style: Style, destination: str, is_raster: bool, context: Any) -> None:
    if context.willLoadLayerOnCompletion(destination):
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_OnLoading(style))
    scratch = context.temporaryLayerStore().mapLayer(destination)
    if scratch is not None:
        style(scratch)
    elif "|" not in destination and Path(destination).is_file():
        layer = QgsRasterLayer(destination) if is_raster else QgsVectorLayer(destination)
        if layer.isValid() and layer.isSpatial():
            style(layer)
            _write_beside(layer, Path(destination).with_suffix(".qml"))


def _write_beside(layer: Any, path: Path) -> None:
    """QGIS reads this file when it opens the layer. One that a user saved or edited stays."""
    if path.exists():
        old = path.read_bytes()
        if old != _marked(old.rpartition(MARK)[0]):
            return
    document = QDomDocument()
    layer.exportNamedStyle(document)
    try:
        path.write_bytes(_marked(document.toString().encode()))
    except OSError:
        path.unlink(missing_ok=True)
        raise


def _marked(style: bytes) -> bytes:
    return style + MARK + hashlib.sha256(style).hexdigest()[:16].encode() + b" -->\n"
