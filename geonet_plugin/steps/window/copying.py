"""The toolbox's way from a shipped model to a copy of it in the Model Designer."""

from __future__ import annotations

from typing import Any

from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions

from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import q
from geonet_plugin.steps.chains import Chain


class EditCopy(ContextAction):
    """QGIS offers 'Edit Model' only for the user's own."""

    def __init__(self) -> None:
        super().__init__()
        self.name = tr("Edit a Copy in the Model Designer…")

    def offer(self) -> None:
        ProviderContextMenuActions.registerProviderContextMenuActions([self])

    def withdraw(self) -> None:
        ProviderContextMenuActions.deregisterProviderContextMenuActions([self])

    def isEnabled(self) -> bool:
        return self.itemData.provider().id() == "geonet" and self.itemData.groupId() == "models"

    def execute(self) -> Any:
        from processing.modeler.ModelerDialog import ModelerDialog

        designer = ModelerDialog.create(Chain(self.itemData.name()).read().copy())
        own = q.QgsApplication.processingRegistry().providerById("model")
        designer.update_model.connect(own.refreshAlgorithms)
        designer.show()
        return designer
