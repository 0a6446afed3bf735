"""Registers the provider with QGIS."""

from __future__ import annotations

from geonet_plugin.layers.compat import q
from geonet_plugin.provider import GeoNetProvider


class GeoNetPlugin:
    def __init__(self) -> None:
        self._provider: GeoNetProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            provider = GeoNetProvider()
            if q.QgsApplication.processingRegistry().addProvider(provider):
                self._provider = provider

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            q.QgsApplication.processingRegistry().removeProvider("geonet")
            self._provider = None
