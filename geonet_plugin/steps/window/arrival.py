"""A finished map in the user's project: its layers as a group, its layout and its sheet."""

from __future__ import annotations

import contextlib
import html
import time
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QPushButton
from qgis.PyQt.QtXml import QDomDocument

from geonet_plugin.cartography.covering import BACKDROP, note_covers
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import CsException, q
from geonet_plugin.steps.window.panel import (
    OUTPUT,
    OnLoading,
    free_name,
    put_in_order,
    unfold,
    window,
)


@dataclass(frozen=True)
class Arrival:
    title: str
    project_file: Path
    sheet: Path

    def announce(self, source: str, context: Any, run: str) -> None:
        """Processing loads only layers, and only for a caller who wants results shown. So the one
        at `source` is asked for, and when it comes the whole map takes its place."""
        hint = q.QgsProcessingUtils.LayerHint.Vector
        details = q.QgsProcessingContext.LayerDetails(self.title, context.project(), "", hint)
        context.addLayerToLoadOnCompletion(source, details)
        arrive = OnLoading(source, partial(self._arrive, context.project(), run))
        context.layerToLoadOnCompletionDetails(source).setPostProcessor(arrive)

    def _arrive(self, project: Any, run: str, herald: Any) -> None:
        root, layouts, saved = project.layerTreeRoot(), project.layoutManager(), q.QgsProject()
        saved.read(str(self.project_file))
        taken = {item.name() for item in (*root.findGroups(True), *layouts.layouts())}
        name, view = free_name(self.title, taken), saved.viewSettings().defaultViewExtent()
        document, context = QDomDocument(), q.QgsReadWriteContext()
        [original] = saved.layoutManager().printLayouts()
        document.appendChild(original.writeXml(document, context))
        saved.layoutManager().clear()

        has_ground = any(
            not layer.customProperty(OUTPUT)
            for layer in root.checkedLayers()
            if layer.id() != herald.id()
        )
        group = root.insertGroup(0, name)
        nodes = [node.clone() for node in saved.layerTreeRoot().children()]
        for node in nodes:
            unfold(node, node.isExpanded())
            if has_ground and node.layer().customProperty(BACKDROP):  # it would hide the user's
                node.setItemVisibilityChecked(False)
            project.addMapLayer(saved.takeMapLayer(node.layer()), False)
        group.insertChildNodes(0, nodes)
        project.removeMapLayer(herald)
        note_covers(project)
        put_in_order(group, run, "0")

        layout = q.QgsPrintLayout(project)
        layout.loadFromTemplate(document, context)
        layout.setName(name)
        layouts.addLayout(layout)
        self._list_sheet(name)
        if shown := window():
            _offer_layout(shown, name)
            QTimer.singleShot(0, partial(_look_at, shown.mapCanvas(), view))

    def _list_sheet(self, name: str) -> None:
        """The Results Viewer takes only HTML outputs by itself."""
        with contextlib.suppress(ImportError):
            from processing.core.ProcessingResults import resultsList

            icon = q.QgsApplication.getThemeIcon("/mIconLayout.svg")
            entry = tr("Map sheet: {title}").format(title=name)
            resultsList.addResult(icon, entry, time.localtime(), str(self.sheet))


def _offer_layout(shown: Any, name: str) -> None:
    def open_layout() -> None:
        if layout := q.QgsProject.instance().layoutManager().layoutByName(name):
            designer = shown.openLayoutDesigner(layout)
            designer.setAtlasPreviewEnabled(layout.atlas().enabled())

    text = tr("The map '{title}' is in the project.").format(title=html.escape(name))
    message = shown.messageBar().createMessage("GeoNet", text)
    message.layout().addWidget(QPushButton(tr("Open the layout"), message, clicked=open_layout))
    # Later than QGIS's own word that the task is complete, which would hide it.
    push = partial(shown.messageBar().pushWidget, message, q.Qgis.MessageLevel.Success, 0)
    QTimer.singleShot(300, push)


def _look_at(canvas: Any, view: Any) -> None:
    with contextlib.suppress(CsException):  # the project's CRS may not reach there
        canvas.setReferencedExtent(view)
    canvas.refresh()
