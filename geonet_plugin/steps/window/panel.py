"""A run's layers in the layer panel: QGIS loads them in the order of their random ids."""

from __future__ import annotations

import importlib
import itertools
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

from qgis.PyQt import sip

from geonet_plugin.cartography.covering import note_covers
from geonet_plugin.cartography.symbols import caption_legend
from geonet_plugin.cartography.vector_styles import HAS_SCALE
from geonet_plugin.layers.compat import q

# Custom properties of a layer, by which a later dialog knows it.
OUTPUT, RUN, FILE = "geonet/output", "geonet/run", "geonet/file/{}"
ORDER, UNFOLDED = "geonet/order", "geonet/unfolded"  # of a node in the panel


class OnLoading(q.QgsProcessingLayerPostProcessorInterface):
    """Calls the `action` with the layer at `source`, in the main thread, if QGIS loads that."""

    _waiting: ClassVar[list[OnLoading]] = []  # without a Python reference, each reverts to its base

    def __init__(self, source: str, action: Callable[[Any], None]) -> None:
        super().__init__()
        self._source, self._action = source, action
        self._waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._waiting.remove(self)
        if sip.isdeleted(layer):  # PyQt may take it for a deleted object that had its address
            layer = q.QgsProcessingUtils.mapLayerFromString(self._source, context)
        self._action(layer)


@dataclass(frozen=True)
class Entry:
    project: Any
    run: str  # shared by the steps of a model
    output: str  # the algorithm's name and the output's, with a colon
    number: int  # among the algorithm's outputs; −1 comes before all
    ticked: bool
    files: Mapping[str, str]  # the run's outputs that are no layers
    lifted: str  # the id of an input that a raster would cover, or empty

    def list(self, layer: Any) -> None:
        """Points go over lines, over areas, over rasters; else the order is the dialog's."""
        layer.setCustomProperty(OUTPUT, self.output)
        layer.setCustomProperty(RUN, self.run)
        for name, path in self.files.items():
            layer.setCustomProperty(FILE.format(name), path)
        others = {
            other.name() for other in self.project.mapLayers().values() if other.id() != layer.id()
        }
        layer.setName(free_name(layer.name(), others))
        note_covers(self.project)
        node = self.project.layerTreeRoot().findLayer(layer.id())
        if node is None:
            return
        if (group := node.parent()).customProperty(RUN):  # QGIS loads into the current group
            stray, node = node, node.clone()
            group.parent().insertChildNode(group.parent().children().index(group), node)
            group.removeChildNode(stray)
        caption_legend(node)
        rows = layer.legend().createLayerTreeModelLegendNodes(node) if layer.legend() else ()
        telling = len(rows) > 1 or layer.customProperty(HAS_SCALE)  # else it repeats the name
        unfold(node, self.ticked and bool(telling))
        node.setItemVisibilityChecked(self.ticked)
        is_vector = isinstance(layer, q.QgsVectorLayer)
        depth = q.QgsWkbTypes.wkbDimensions(layer.wkbType()) if is_vector else 3
        parent = node.parent()
        put_in_order(node, self.run, f"{depth + 1} {self.number:02} {self.output}")
        lifted = parent.findLayer(self.lifted)
        if lifted is not None and lifted.parent() == parent and not is_vector:
            put_in_order(lifted, self.run, "2 99")


def unfold(node: Any, wanted: bool) -> None:
    """It takes effect in `put_in_order`."""
    node.setCustomProperty(UNFOLDED, str(int(wanted)))


def free_name(name: str, taken: Container[str]) -> str:
    names = itertools.chain([name], (f"{name} ({number})" for number in itertools.count(2)))
    return next(name for name in names if name not in taken)


def put_in_order(node: Any, run: str, order: str) -> None:
    """Among the nodes of its run that have come so far, the least `order` on top."""
    node.setCustomProperty(RUN, run)
    node.setCustomProperty(ORDER, order)
    parent = node.parent()
    own = [child for child in parent.children() if child.customProperty(RUN) == run]
    ordered = sorted(own, key=lambda child: child.customProperty(ORDER))
    if ordered != own:
        ordered = [child.clone() for child in ordered]
        parent.insertChildNodes(parent.children().index(own[0]), ordered)
        for child in own:
            parent.removeChildNode(child)
    for child in (nested for top in ordered for nested in (top, *top.children())):
        # QGIS folds a long legend each time that it moves, and its panel follows only a change.
        unfolded = child.customProperty(UNFOLDED, "1") == "1"
        child.setExpanded(not unfolded)
        child.setExpanded(unfolded)
    if shown := window():
        # The next run's layers come in above the current one, or at the top if there is none.
        view, top = shown.layerTreeView(), ordered[0]
        view.setCurrentLayer(top.layer() if q.QgsLayerTree.isLayer(top) else None)
        view.scrollTo(view.node2index(top), view.ScrollHint.PositionAtTop)


def window() -> Any:
    """The interface of the QGIS window, or None where there is none."""
    iface = importlib.import_module("qgis.utils").iface
    return iface if iface is not None and iface.inherits("QgisInterface") else None
