"""QGIS draws all labels last, so those of a layer that another covers would show through it.

Each of our layers lists, in a variable, the layers that can cover it. Its labels are off while one
of those is drawn above it, and so come back when that is unticked or moved.
"""

from __future__ import annotations

from typing import Any

from geonet_plugin.layers.compat import CsException, GeometryType, q

# Custom properties of a layer.
LABELLED, OPAQUE, BACKDROP = "geonet/labelled", "geonet/opaque", "geonet/backdrop"
VARIABLE = "geonet_covers"
UNCOVERED = f"""@{VARIABLE} IS NULL OR NOT array_contains(array_foreach(
  array_slice(@map_layer_ids, 0, array_find(@map_layer_ids, @layer_id)),
  strpos(@{VARIABLE}, @element) > 0), true)"""


def note_covers(project: Any) -> None:
    """A map's bands cover all that they overlap, and a result's points those of its input."""
    layers = project.mapLayers().values()
    labelled = [layer for layer in layers if layer.customProperty(LABELLED)]
    opaque = [layer for layer in layers if layer.customProperty(OPAQUE)]
    for layer in labelled:
        twins = [
            other for other in labelled if other is not layer and _as_many_points(layer, other)
        ]
        covers = [other.id() for other in (*opaque, *twins) if _overlap(layer, other, project)]
        if covers:
            q.QgsExpressionContextUtils.setLayerVariable(layer, VARIABLE, " ".join(covers))


def _as_many_points(first: Any, second: Any) -> bool:
    points = first.geometryType() == second.geometryType() == GeometryType.PointGeometry
    return points and first.featureCount() == second.featureCount()


def _overlap(first: Any, second: Any, project: Any) -> bool:
    try:
        transform = q.QgsCoordinateTransform(second.crs(), first.crs(), project)
        return transform.transformBoundingBox(second.extent()).intersects(first.extent())
    except CsException:
        return False
