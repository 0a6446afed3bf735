"""Which files a run may write: none that it reads, none twice, and none that is in use."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingFeatureSourceDefinition, QgsProcessingUtils

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import is_null
from geonet_plugin.layers.file_formats import side_files
from geonet_plugin.layers.packages import contents_of
from geonet_plugin.layers.places import Place, owner_of, places_of
from geonet_plugin.layers.tables import text_file_of
from geonet_plugin.layers.transaction import require_replaceable, require_writable
from geonet_plugin.steps.parameters import is_table

LAYER_KINDS = ("source", "vector", "raster", "layer", "multilayer", "extent", "crs")


class Claims:
    def __init__(self, algorithm: Any, parameters: dict, context: Any) -> None:
        self._context = context
        self._taken = list(self._inputs(algorithm, parameters))
        expressions = context.expressionContext()
        step = expressions.indexOfScope("algorithm_inputs")
        if step >= 0 and expressions.variable("algorithm_id") == algorithm.id():
            self._remember("read", self._taken)
            self._taken += self._inputs_of_model(expressions.scope(step))

    def claim(self, place: Place) -> None:
        """With its side files. Several files may share a .prj: see `deliver`."""
        file = place.file
        sides = [side for side in side_files(file) if side.suffix != ".prj"]
        self.take(place, *([] if place.table else map(Place, sides)))
        if place.table and file.is_file() and file.stat().st_size:
            require_writable(file)
            if contents_of(file) is None:
                message = tr(
                    "{file} cannot take a table: it is no GeoPackage. Choose another name."
                )
                raise InputError(message.format(file=file))
            return
        for path in (file, *side_files(file)):
            owner = path != file and owner_of(path, file)
            if not owner:
                require_replaceable(path)
            elif path.suffix != ".prj":
                message = tr(
                    "{file} belongs to {owner}, and would be replaced. Choose another name."
                )
                raise InputError(message.format(file=path, owner=owner.name))

    def take(self, *places: Place) -> None:
        for place in places:
            if self.has(place):
                message = tr(
                    "{file} is also an input or another output of this run. Choose another name."
                )
                raise InputError(message.format(file=place.file))
        self._taken += places

    def has(self, place: Place) -> bool:
        return any(map(place.overlaps, self._taken))

    def written(self, places: Iterable[Place]) -> None:
        """A later run of a model in this context may write them again, though it has read them."""
        self._remember("written", places)

    def _inputs(self, algorithm: Any, parameters: dict) -> Iterator[Place]:
        for definition in algorithm.parameterDefinitions():
            name, value = definition.name(), parameters.get(definition.name())
            if definition.type() == "file" and not is_null(value):
                path = algorithm.parameterAsFile(parameters, name, self._context)
                yield Place(Path(path.partition("|")[0]))
            elif is_table(definition) and isinstance(value, str) and (text := text_file_of(value)):
                yield Place(text)  # it is never opened as a layer
            elif definition.type() in LAYER_KINDS:
                yield from self.places_in(value)

    def places_in(self, value: Any) -> Iterator[Place]:
        """Of a layer, of whatever stands for one in a parameter, or of a list of those."""
        context = self._context
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        value = getattr(value, "sink", value)  # an earlier step's destination
        if hasattr(value, "valueAsString"):
            value = value.value(context.expressionContext())[0]
        if isinstance(value, (list, tuple)):
            for item in value:
                yield from self.places_in(item)
        elif isinstance(value, QgsMapLayer):
            yield from places_of(value, context.project())
        elif isinstance(value, str) and value:
            layer = QgsProcessingUtils.mapLayerFromString(value, context)
            if layer is not None:
                yield from places_of(layer, context.project())
            elif os.path.isfile(value):  # noqa: PTH113, as any text may come here
                yield Place(Path(value))

    def _inputs_of_model(self, variables: Any) -> list[Place]:
        """A step sees the model's inputs and earlier outputs as variables. What other steps were
        given directly has been opened in the context, or remembered by `__init__`."""
        values = [variables.variable(name) for name in variables.variableNames()]
        stated = [
            value
            for value in values
            if not isinstance(value, str) or os.path.isfile(value)  # noqa: PTH113
        ]
        loaded = list(self._context.temporaryLayerStore().mapLayers().values())
        written = self._remembered("written")
        read = {*self._remembered("read"), *self.places_in(loaded)}
        return [*self.places_in(stated), *(p for p in read if not any(map(p.overlaps, written)))]

    def _remember(self, what: str, places: Iterable[Place]) -> None:
        all_places = frozenset({*self._remembered(what), *places})
        self._context.temporaryLayerStore().setProperty(f"geonet_{what}", all_places)

    def _remembered(self, what: str) -> Iterable[Place]:
        """A context takes no notes, but its store of layers does."""
        return self._context.temporaryLayerStore().property(f"geonet_{what}") or ()
