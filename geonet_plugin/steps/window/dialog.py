"""An algorithm's dialog: QGIS's own, with the layers that fit and the rare outputs folded away."""

from __future__ import annotations

from typing import Any

from geonet_plugin.steps.parameters import is_advanced
from geonet_plugin.steps.window.panel import window
from geonet_plugin.steps.window.suggestions import suggest


def dialog_for(algorithm: Any) -> Any:
    """None where this QGIS builds its dialogs in another way: it then uses its own."""
    suggest(algorithm)
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
        from processing.gui.ParametersPanel import ParametersPanel
    except ImportError:
        return None
    outputs = [
        parameter
        for parameter in algorithm.destinationParameterDefinitions()
        if not parameter.flags() & parameter.Flag.FlagHidden
    ]
    if not (any(map(is_advanced, outputs)) and window()):
        return None

    class Panel(ParametersPanel):
        """QGIS would show every output, advanced or not. It adds a label, then its widget."""

        def addOutputLabel(self, label: Any) -> None:
            if is_advanced(outputs[0]):
                self.addParameterLabel(outputs[0], label)
            else:
                super().addOutputLabel(label)

        def addOutputWidget(self, widget: Any, stretch: int = 0) -> None:
            if is_advanced(output := outputs.pop(0)):
                self.addParameterWidget(output, widget, stretch)
            else:
                super().addOutputWidget(widget, stretch)

    class Dialog(AlgorithmDialog):
        def getParametersPanel(self, algorithm: Any, parent: Any) -> Any:
            return Panel(parent, algorithm, self.in_place, self.active_layer)

    return Dialog(algorithm, False, window().mainWindow())
