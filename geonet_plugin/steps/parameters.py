"""Parameter definitions, each of which must come with its help."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import NumberType, ParameterFlag, SourceType, q

Parameter = Any  # a QgsProcessingParameterDefinition

POINTS, LINES = SourceType.TypeVectorPoint, SourceType.TypeVectorLine
POLYGONS, TABLE = SourceType.TypeVectorPolygon, SourceType.TypeVector


def _made(kind: str, name: str, label: str, help: str, **options: Any) -> Parameter:
    parameter = getattr(q, "QgsProcessingParameter" + kind)(name, label, **options)
    parameter.setHelp(help)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | ParameterFlag.FlagAdvanced)
    return list(parameters)


def is_advanced(parameter: Parameter) -> bool:
    return bool(parameter.flags() & ParameterFlag.FlagAdvanced)


def keep_in_view(parameters: Sequence[Parameter], names: str) -> None:
    """Makes all the others advanced. No `names` leaves them as they are."""
    advanced(*(other for other in parameters if names and other.name() not in names.split()))


def number(
    name: str,
    label: str,
    help: str,
    default: float | None = None,
    least: float | None = None,
    most: float | None = None,
    decimals: int = 6,
) -> Parameter:
    """Optional where there is no default. A dialog rounds what is typed to the `decimals`."""
    options = {"type": NumberType.Double, "defaultValue": default, "optional": default is None}
    parameter = _made("Number", name, label, help, **options)
    if least is not None:
        parameter.setMinimum(least)
    if most is not None:
        parameter.setMaximum(most)
    parameter.setMetadata({"widget_wrapper": {"decimals": 10 if default is None else decimals}})
    return parameter


def automatic(name: str, label: str, help: str, most: float | None = None) -> Parameter:
    """A number that is chosen for the user while it is 0."""
    return number(name, tr("{label} [0: automatic]").format(label=label), help, 0.0, 0, most)


def integer(name: str, label: str, help: str, default: int, least: int, most: int) -> Parameter:
    options = {"defaultValue": default, "minValue": least, "maxValue": most}
    return _made("Number", name, label, help, type=NumberType.Integer, **options)


def switch(
    name: str, label: str, help: str, default: bool = False, optional: bool = False
) -> Parameter:
    """`optional` as for a `choice`."""
    return _made("Boolean", name, label, help, defaultValue=default, optional=optional)


def choice(
    name: str,
    label: str,
    help: str,
    options: Sequence[str],
    optional: bool = False,
    default: int = 0,
) -> Parameter:
    """One that is new to a released algorithm must be `optional`, or saved models turn invalid."""
    return _made(
        "Enum", name, label, help, options=list(options), defaultValue=default, optional=optional
    )


def text(name: str, label: str, help: str, default: str | None = None) -> Parameter:
    return _made("String", name, label, help, defaultValue=default, optional=True)


def file(name: str, label: str, help: str, optional: bool = False, kinds: str = "") -> Parameter:
    return _made("File", name, label, help, optional=optional, fileFilter=kinds)


def files(name: str, label: str, help: str) -> Parameter:
    return _made("MultipleLayers", name, label, help, layerType=SourceType.TypeFile, optional=True)


def source(
    name: str, label: str, help: str, kinds: Sequence[Any], optional: bool = False
) -> Parameter:
    return _made("FeatureSource", name, label, help, types=list(kinds), optional=optional)


def is_table(parameter: Parameter) -> bool:
    return parameter.type() == "source" and TABLE in parameter.dataTypes()


def encoding() -> Parameter:
    help = tr(
        "Of a text file that is not in UTF-8 or UTF-16, such as windows-1250 or windows-1251."
    )
    return text("ENCODING", tr("Encoding"), help)


def field(
    name: str, label: str, help: str, default: str | None = None, parent: str = "INPUT"
) -> Parameter:
    """Of any type: a CSV layer holds its numbers as text."""
    options = {"defaultValue": default, "optional": True}  # else QGIS 3.22 ignores the default
    return _made("Field", name, label, help, parentLayerParameterName=parent, **options)


def expression(name: str, label: str, help: str, parent: str = "INPUT") -> Parameter:
    return _made("Expression", name, label, help, parentLayerParameterName=parent, optional=True)


def faults() -> Parameter:
    help = tr("Isolines stop at these lines. Empty: those of the collocation that made the raster.")
    return source("BARRIERS", tr("Faults"), help, [LINES], optional=True)


def raster(name: str, label: str, help: str, optional: bool = False) -> Parameter:
    return _made("RasterLayer", name, label, help, optional=optional)


def band(name: str, label: str, help: str, parent: str) -> Parameter:
    return _made(
        "Band", name, label, help, defaultValue=1, parentLayerParameterName=parent, optional=True
    )


def layers(name: str, label: str, help: str) -> Parameter:
    return _made(
        "MultipleLayers", name, label, help, layerType=SourceType.TypeMapLayer, optional=True
    )


def crs(name: str, label: str, help: str) -> Parameter:
    return _made("Crs", name, label, help, optional=True)


def extent(name: str, label: str, help: str) -> Parameter:
    return _made("Extent", name, label, help, optional=True)


def point(name: str, label: str, help: str) -> Parameter:
    return _made("Point", name, label, help, optional=True)


def _output(
    kind: str, name: str, label: str, help: str, wanted: bool | None, **options: Any
) -> Parameter:
    """`wanted`: None for the required output, else whether the dialog offers to make it."""
    parameter = _made(kind, name, label, help, optional=wanted is not None, **options)
    parameter.setCreateByDefault(wanted is not False)
    return parameter


def layer_output(
    name: str, label: str, help: str, kind: Any, wanted: bool | None = None
) -> Parameter:
    return _output("FeatureSink", name, label, help, wanted, type=kind)


def raster_output(name: str, label: str, help: str, wanted: bool | None = None) -> Parameter:
    return _output("RasterDestination", name, label, help, wanted)


def file_output(
    name: str, label: str, help: str, kinds: str, wanted: bool | None = None
) -> Parameter:
    return _output("FileDestination", name, label, help, wanted, fileFilter=kinds)


def report(label: str, help: str) -> Parameter:
    """The Results Viewer lists it under its `label`."""
    return file_output("REPORT", label, help, tr("HTML files (*.html *.htm)"), wanted=True)
