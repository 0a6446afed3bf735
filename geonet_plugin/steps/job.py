"""One run of an algorithm: its inputs, its log and its progress."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedPointXY,
    QgsReferencedRectangle,
)

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Bounds
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.headed import Known
from geonet_plugin.layers.compat import SourceFlag, is_null
from geonet_plugin.layers.crs import Crs, Projector, forget_cached, revived
from geonet_plugin.layers.faults import Faults
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.tables import (
    LayerTable,
    encoding_of,
    mend_encoding,
    require_readable,
    text_file_of,
    unread_tables,
)
from geonet_plugin.steps.outputs import Outputs

NUMBER = r"\s*[-+]?((\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|nan|inf)\s*"


class Job:
    """As a context manager it puts the outputs in place, or after a failure removes them."""

    def __init__(self, algorithm: Any, parameters: dict, context: Any, feedback: Any) -> None:
        forget_cached()  # what other threads made
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._feedback = feedback or QgsProcessingFeedback()
        self.projector = Projector(context.transformContext())
        self.warnings: list[str] = []
        self._done = 0.0
        self.outputs = Outputs(algorithm, parameters, context, self.warn, lambda: self.progress(0))

    def __enter__(self) -> Job:
        return self

    def __exit__(self, kind: type | None, error: object, traceback: object) -> None:
        try:
            if kind is None:
                self.progress(1)
                self.outputs.finish()
        finally:
            self.outputs.clean_up()
            forget_cached()  # what this thread made

    def progress(self, fraction: float) -> None:
        self._done = max(self._done, fraction)
        self._feedback.setProgress(100 * self._done)
        if self._feedback.isCanceled():
            raise InputError(tr("Cancelled. No output was kept."))

    def step(self, start: float, end: float) -> Progress:
        return part(self.progress, start, end)

    def say(self, *notes: str) -> None:
        for note in notes:
            self._feedback.pushInfo(note)

    def warn(self, *warnings: str) -> None:
        for warning in (warning for warning in warnings if warning not in self.warnings):
            self.warnings.append(warning)
            self._feedback.pushWarning(warning)

    @property
    def project(self) -> Any:
        """None under qgis_process."""
        return self._context.project()

    def asks(self, name: str) -> bool:
        return self._algorithm.parameterDefinition(name) is not None

    def mentions(self, name: str) -> bool:
        """Whether the caller passed the parameter at all, even as empty."""
        return name in self._parameters

    def given(self, name: str) -> bool:
        value = self._parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self._context.expressionContext())[0]
        return not (is_null(value) or (isinstance(value, str) and not value))

    def number(self, name: str) -> float:
        value, typed = self._get("Double", name), self._parameters.get(name)
        if isinstance(typed, str) and typed.strip() and not re.fullmatch(NUMBER, typed):
            # QGIS would take the default in its place.
            message = tr("{name}: '{text}' is not a number. Write it as 25000 or 0.5.")
            raise InputError(message.format(name=name, text=typed[:40]))
        if not math.isfinite(value):
            raise InputError(tr("{name} is not a finite number. Give one.").format(name=name))
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        return self._get("Int", name)

    def choice(self, name: str) -> int:
        return self._get("Enum", name)

    def switch(self, name: str) -> bool:
        return self._get("Boolean", name)

    def text(self, name: str) -> str:
        return self._get("String", name).strip()

    def file(self, name: str) -> Path:
        return Path(self._get("File", name))

    def files(self, name: str) -> list[Path]:
        return (
            [Path(path) for path in self._get("FileList", name) if path] if self.given(name) else []
        )

    def crs(self, name: str) -> Crs | None:
        if not self.given(name):
            return None
        crs = revived(self._get("Crs", name))
        if crs.isValid():
            return crs
        if isinstance(self._parameters[name], Crs):  # the dialog's way of leaving it empty
            return None
        message = tr("'{value}' is not a known CRS. Give one such as EPSG:32633.")
        raise InputError(message.format(value=self._parameters[name]))

    def extent(self, name: str, crs: Crs, assumed: Crs | None = None) -> Bounds | None:
        """In `crs`. Four bare numbers are read in the `assumed` CRS, if there is one."""
        if not self.given(name):
            return None
        value = self._parameters[name]
        bare = type(value) is QgsRectangle or (
            isinstance(value, str) and re.fullmatch(r"[-+\d.,e\s]+", value)
        )
        own = assumed if bare else revived(self._get("ExtentCrs", name))
        if own and own.isValid():
            value = QgsReferencedRectangle(self._get("Extent", name), own)
        box = self._algorithm.parameterAsExtent({name: value}, name, self._context, crs)
        if box.isEmpty() or not box.isFinite():
            raise InputError(tr("The extent has no area. Give it as west, east, south, north."))
        return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()

    def point(self, name: str, crs: Crs) -> tuple[float, float] | None:
        if not self.given(name):
            return None
        value = self._parameters[name]
        if isinstance(value, QgsReferencedPointXY):
            value = QgsReferencedPointXY(value, revived(value.crs()))
        point = self._algorithm.parameterAsPoint({name: value}, name, self._context, crs)
        return point.x(), point.y()

    def point_crs(self, name: str) -> Crs | None:
        return revived(self._get("PointCrs", name)) if self.given(name) else None

    def features(self, name: str) -> Features:
        layer = self._get("VectorLayer", name)
        if layer is not None and self._context.temporaryLayerStore().mapLayer(layer.id()):
            mend_encoding(layer)  # of a project's layer, the user chooses it
        source = self._get("Source", name)
        if source is None:
            raise InputError(self._algorithm.invalidSourceError(self._parameters, name))
        if layer is not None and layer.providerType() == "ogr":
            self.warn(*unread_tables(layer.source()))
        return Features.read(source, lambda _: self.progress(0))

    def matching(self, name: str, source: str) -> set[int]:
        """The ids of the features of the `source` for which the expression `name` holds."""
        layer, expression = (
            self._get("Source", source),
            QgsExpression(self._get("Expression", name)),
        )
        context = self._algorithm.createExpressionContext(self._parameters, self._context, layer)
        context.setFields(layer.fields())
        found, fault = set(), expression.parserErrorString()
        rows = layer.getFeatures(QgsFeatureRequest(), SourceFlag.FlagSkipGeometryValidityChecks)
        for feature in () if fault else rows:
            context.setFeature(feature)
            holds = expression.evaluate(context)
            if fault := expression.evalErrorString():
                break
            if isinstance(holds, str):  # a name in quotes, where a test of the name was meant
                fault = tr("it gives a text")
                break
            found |= {feature.id()} if not is_null(holds) and holds else set()
        if fault:
            message = tr("{name} is no condition: {cause}. Give one such as {example}.")
            cause, example = fault.strip().rstrip("."), """"id" IN ('BRUX', 'POTS')"""
            raise InputError(message.format(name=name, cause=cause, example=example))
        return found

    def faults(self, metadata: dict[str, str], source: Crs, crs: Crs) -> Faults | None:
        """In `crs`: the given ones, or those in the metadata of a raster in the CRS `source`."""
        if self.given("BARRIERS"):
            return Faults.read(self.features("BARRIERS"), crs, self.projector)
        return Faults.from_metadata(metadata, source, crs, self.projector)

    def table(self, name: str, known: Known) -> LayerTable:
        """`known` tells the names of columns, by which the header is found."""
        value = self._parameters.get(name)
        whole = True
        encoding = self.text("ENCODING") if self.asks("ENCODING") else ""
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            whole = not (
                value.selectedFeaturesOnly
                or value.featureLimit >= 0
                or bool(getattr(value, "filterExpression", None))
            )
            value = value.source.valueAsString(self._context.expressionContext())[0]
        if isinstance(value, str) and text_file_of(value):
            require_readable(value)
        layer = self._algorithm.parameterAsVectorLayer({name: value}, name, self._context)
        path = text_file_of(value if layer is None else layer)
        whole = whole and not (layer is not None and layer.subsetString())
        by_lines = layer is not None and layer.providerType() == "delimitedtext"
        if path is None or not (whole or by_lines):
            return LayerTable.of(self.features(name), known)
        table = LayerTable.of_text(
            path, encoding or ("" if layer is None else encoding_of(layer)), known, layer
        )
        return table.as_loaded(self.features(name), whole) if by_lines else table

    def keep_visible(self, name: str) -> None:
        """This input's layer, if it is in the project, moves above the rasters that are loaded."""
        layer = self._get("VectorLayer", name) if self.given(name) else None
        self.outputs.lifted = "" if layer is None else layer.id()

    def raster_layer(self, name: str) -> QgsRasterLayer:
        layer = self._get("RasterLayer", name)
        if layer is None or not layer.isValid():
            raise InputError(self._algorithm.invalidRasterError(self._parameters, name))
        return layer

    def layers(self, name: str) -> Iterable[Any]:
        return self._get("LayerList", name) if self.given(name) else []

    def _get(self, kind: str, name: str, *more: Any) -> Any:
        read = getattr(self._algorithm, "parameterAs" + kind)
        return read(self._parameters, name, self._context, *more)
