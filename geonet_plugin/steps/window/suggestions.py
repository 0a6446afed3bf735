"""The layers with which a dialog opens. QGIS would put the current one into every input."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from geonet_plugin.formats.network.columns import POINT_COLUMNS, STATION, TARGET
from geonet_plugin.formats.tables.columns import Column
from geonet_plugin.layers.compat import GeometryType, q
from geonet_plugin.steps.parameters import is_advanced
from geonet_plugin.steps.window.panel import FILE, OUTPUT, RUN, window


def suggest(algorithm: Any) -> None:
    """Only for inputs in view, where the user sees what was chosen."""
    wanted = {
        parameter.name(): parameter
        for parameter in algorithm.parameterDefinitions()
        if not (parameter.isDestination() or is_advanced(parameter))
    }
    for name, value in _suggestions(wanted, algorithm.parameterDefinition("VN") is not None):
        if value and name in wanted:
            wanted[name].setGuiDefaultValueOverride(value if isinstance(value, str) else value.id())


def _suggestions(wanted: dict[str, Any], of_vectors: bool) -> Iterator[tuple[str, Any]]:
    if "OBSERVATIONS" in wanted and (observations := _first(_is_observations)):
        yield "OBSERVATIONS", observations
        yield "POINTS", _beside(observations, "POINTS") or _first(_is_points)
        yield "COVARIANCES", _beside(observations, "COVARIANCES")
        yield "BARRIERS", _beside(observations, "FAULTS")
    if "VELOCITY_COVARIANCE" in wanted and (stations := _first(_is_velocities)):
        yield "INPUT", stations
        path = stations.customProperty(FILE.format("VELOCITY_COVARIANCE"))
        yield "VELOCITY_COVARIANCE", path if path and Path(path).is_file() else None
        yield (
            "BARRIERS",
            _first(lambda layer: _output(layer) == "FAULTS" and _overlap(layer, stations)),
        )
    if of_vectors:
        yield "INPUT", _first(lambda layer: _is_velocities(layer, "vn", "POINTS"))
    if "BREAKLINES" in wanted and (lines := _first(lambda layer: _output(layer) == "BREAKLINES")):
        for name in ("POINTS", "CONTOURS", "BREAKLINES", "STREAMS", "LAKES"):
            yield name, _beside(lines, name)
    for name in ("INPUT", "VELOCITY"):
        if name in wanted and wanted[name].type() == "raster" and (raster := _first(_is_surface)):
            yield name, raster
            yield "ERROR", _beside(raster, "ERROR")
            yield "STATIONS", _beside(raster, "STATIONS")


def _first(fits: Callable[[Any], bool]) -> Any:
    """The current layer if it fits, or else the topmost that does, ticked ones first."""
    root, shown = q.QgsProject.instance().layerTreeRoot(), window()
    layers = [shown and shown.activeLayer(), *root.checkedLayers(), *root.layerOrder()]
    layers += [node.layer() for node in root.findLayers()]  # tables are in neither list
    return next((layer for layer in layers if layer is not None and fits(layer)), None)


def _beside(first: Any, output: str) -> Any:
    """That output of the same run of the same algorithm."""
    algorithm = first.customProperty(OUTPUT, "").partition(":")[0]
    wanted = first.customProperty(RUN), f"{algorithm}:{output}"
    return _first(lambda layer: (layer.customProperty(RUN), layer.customProperty(OUTPUT)) == wanted)


def _output(layer: Any) -> str:
    """Empty for a layer that GeoNet did not make."""
    return layer.customProperty(OUTPUT, "").partition(":")[2]


def _has(layer: Any, *columns: Column) -> bool:
    names = layer.fields().names() if isinstance(layer, q.QgsVectorLayer) else ()
    return all(any(map(column.matches, names)) for column in columns)


def _is_observations(layer: Any) -> bool:
    return _output(layer) in ("", "OBSERVATIONS") and _has(layer, STATION, TARGET)


def _is_points(layer: Any) -> bool:
    return not _output(layer) and _has(layer, POINT_COLUMNS[0]) and not _has(layer, TARGET)


def _is_velocities(layer: Any, component: str = "vu", *outputs: str) -> bool:
    """Stations as they were measured: not a fit's residuals, nor its arrows."""
    return (
        _output(layer) in ("", "OUTPUT", *outputs)
        and _has(layer, Column(component, ""))
        and layer.geometryType() == GeometryType.PointGeometry
        and not {"loo_z", "turn"} & set(layer.fields().names())
    )


def _is_surface(layer: Any) -> bool:
    is_grid = isinstance(layer, q.QgsRasterLayer) and layer.providerType() == "gdal"
    return is_grid and _output(layer) not in ("ERROR", "HILLSHADE", "FILLED")


def _overlap(first: Any, second: Any) -> bool:
    return first.crs() == second.crs() and first.extent().intersects(second.extent())
