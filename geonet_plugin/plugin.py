"""Registers the provider with QGIS."""

from __future__ import annotations

import contextlib
import sys
from typing import Any

from geonet_plugin.layers.compat import q
from geonet_plugin.provider import GeoNetProvider


class GeoNetPlugin:
    def __init__(self) -> None:
        self._provider: GeoNetProvider | None = None
        self._edit_copy: Any = None

    def initProcessing(self) -> None:
        if self._provider is None:
            provider = GeoNetProvider()
            if q.QgsApplication.processingRegistry().addProvider(provider):
                self._provider = provider
            # QGIS unloads only the modules that it saw in `__import__`, which importlib bypasses.
            # The others would stay, and run their old code after an update.
            for name in [module for module in sys.modules if module.startswith(f"{__package__}.")]:
                __import__(name, fromlist=["__name__"])

    def initGui(self) -> None:
        self.initProcessing()
        with contextlib.suppress(ImportError):  # without the Processing plugin there is no toolbox
            from geonet_plugin.steps.window.copying import EditCopy

            self._edit_copy = EditCopy()
            self._edit_copy.offer()

    def unload(self) -> None:
        if self._edit_copy is not None:
            self._edit_copy.withdraw()
            self._edit_copy = None
        if self._provider is not None:
            q.QgsApplication.processingRegistry().removeProvider("geonet")
            self._provider = None
