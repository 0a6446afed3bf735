"""GeoNet: geodetic tools for QGIS Processing."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from geonet_plugin.plugin import GeoNetPlugin

__version__ = "0.1.0"


def classFactory(iface: object) -> GeoNetPlugin:
    """QGIS's entry point. The import waits until here so that `core` works without QGIS."""
    from geonet_plugin.plugin import GeoNetPlugin

    return GeoNetPlugin()
