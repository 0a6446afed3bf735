"""The mathematics, on numpy and scipy alone, in metres and radians."""

from geonet_plugin.core.moves import forward_released_paths

forward_released_paths()
