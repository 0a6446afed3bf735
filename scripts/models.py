"""Writes the shipped Model Builder chains. Run it on the oldest QGIS: newer ones read its files."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QPointF

from geonet_plugin.layers.compat import q
from geonet_plugin.provider import GeoNetProvider
from geonet_plugin.steps.chains import CHAINS, FOLDER, GROUP

Source = q.QgsProcessingModelChildParameterSource
COLUMN, ROW = 300, 130  # of the designer's grid

FIELD = (
    "INPUT MORE_FILES CONTROL FIXED CRS STATION ALIASES MARKS LENGTH_UNIT ORDER STATION_CODE "
    "ENCODING"
)
WEIGHTS = (
    "DISTANCE_A DISTANCE_B DIRECTION_SD ZENITH_SD LEVELLING_SD CENTRING_SD TARGET_CENTRING_SD "
    "HEIGHT_SD INSTRUMENTS REDUCE GEOID_HEIGHT CURVATURE GRID_HEIGHT REFRACTION"
)
SURVEY = (
    "POINTS VALUE CONTOURS CONTOUR_VALUE BREAKLINES STREAMS LAKES LAKE_VALUE BOUNDARY CELL_SIZE "
    "EXTENT MAX_DISTANCE CRS DROP_BLUNDERS KEEP_STRAYS"
)
IMPORTED = {
    **{name: ("importsurvey", name) for name in ("POINTS", "OBSERVATIONS")},
    **{name: name for name in WEIGHTS.split()},
}

# A step: its algorithm, its place, its parameters, and the outputs that the model hands out.
# A text is an input of the model, a pair an earlier step's output, and a list a constant.
STEPS: dict[str, list[tuple[str, tuple[float, float], dict[str, Any], dict[str, str]]]] = {
    "levellingtomap": [
        (
            "levellingvelocities",
            (1.1, 0),
            {"POINTS": "POINTS", "OBSERVATIONS": "OBSERVATIONS", "LEVELLING_SD": "LEVELLING_SD"},
            {"OUTPUT": "velocities", "REPORT": "levelling_report"},
        ),
        (
            "collocation",
            (1.1, 1.9),
            {
                "INPUT": ("levellingvelocities", "OUTPUT"),
                "VELOCITY_COVARIANCE": ("levellingvelocities", "VELOCITY_COVARIANCE"),
                "BARRIERS": "BARRIERS",
            },
            {"OUTPUT": "field"},
        ),
        (
            "contours",
            (0.2, 3.6),
            {"INPUT": ("collocation", "OUTPUT"), "INDEX_EVERY": [1]},
            {"OUTPUT": "isolines"},
        ),
        (
            "maplayout",
            (2.1, 3.6),
            {
                "VELOCITY": ("collocation", "OUTPUT"),
                "ERROR": ("collocation", "ERROR"),
                "STATIONS": ("collocation", "STATIONS"),
                "TITLE": "TITLE",
                "ADD_TO_PROJECT": "ADD_TO_PROJECT",
            },
            {"OUTPUT": "map", "PROJECT": "project"},
        ),
    ],
    "velocitiestostrain": [
        (
            "importvelocities",
            (1.1, 0),
            {name: name for name in ("INPUT", "COORDINATES", "UNIT", "CRS")},
            {},
        ),
        (
            "eulerpole",
            (1.1, 2),
            {"INPUT": ("importvelocities", "OUTPUT"), "PLATE": "PLATE", "STABLE": "STABLE"},
            {"REPORT": "pole_report"},
        ),
        (
            "horizontalmap",
            (1.1, 4.6),
            {
                "INPUT": ("eulerpole", "OUTPUT"),
                **{name: name for name in ("THEME", "BARRIERS", "TITLE", "ADD_TO_PROJECT")},
            },
            {"OUTPUT": "map", "PROJECT": "project", "REPORT": "report"},
        ),
    ],
    "heightstocontours": [
        ("demfrompoints", (1.1, 0), {"INPUT": "INPUT", "VALUE": "VALUE"}, {"OUTPUT": "dem"}),
        (
            "contours",
            (2.1, 2),
            {"INPUT": ("demfrompoints", "OUTPUT"), "INTERVAL": "INTERVAL"},
            {"OUTPUT": "contours"},
        ),
        (
            "characteristiclines",
            (0.2, 2),
            {"INPUT": ("demfrompoints", "OUTPUT")},
            {"LINES": "lines", "POINTS": "points"},
        ),
    ],
    "surveytoplan": [
        (
            "demfromsurvey",
            (1.3, 0),
            {name: name for name in SURVEY.split()},
            {"OUTPUT": "dem", "REPORT": "report"},
        ),
        (
            "slopeaspect",
            (1.3, 2.2),
            {"INPUT": ("demfromsurvey", "OUTPUT")},
            {"HILLSHADE": "hillshade"},
        ),
        (
            "contours",
            (1.3, 4),
            {"INPUT": ("demfromsurvey", "OUTPUT"), "INTERVAL": "INTERVAL"},
            {"OUTPUT": "contours"},
        ),
        (
            "characteristiclines",
            (1.3, 5.8),
            {"INPUT": ("demfromsurvey", "OUTPUT"), "MIN_RELIEF": "MIN_RELIEF"},
            {"LINES": "lines"},
        ),
    ],
    "checkandadjust": [
        (
            "misclosures",
            (1.4, 0),
            {
                "POINTS": "POINTS",
                "OBSERVATIONS": "OBSERVATIONS",
                **{
                    name: name
                    for name in ("ANGLE_UNIT", "DISTANCE_A", "DISTANCE_B", "DIRECTION_SD")
                },
            },
            {"OUTPUT": "misclosures"},
        ),
        (
            "adjust",
            (1.4, 1.7),
            {
                name: name
                for name in (
                    "POINTS",
                    "OBSERVATIONS",
                    "ANGLE_UNIT",
                    "DISTANCE_A",
                    "DISTANCE_B",
                    "DIRECTION_SD",
                    "BLUNDERS",
                )
            },
            {"OUTPUT": "points", "RESIDUALS": "residuals", "REPORT": "report"},
        ),
        (
            "errorfigures",
            (1.4, 3.9),
            {"INPUT": ("adjust", "OUTPUT"), "FIGURE": "FIGURE"},
            {"OUTPUT": "figures"},
        ),
    ],
    "fieldtocoordinates": [
        ("importsurvey", (1.3, 0), {name: name for name in FIELD.split()}, {}),
        (
            "misclosures",
            (1.3, 6.2),
            IMPORTED,
            {"OUTPUT": "misclosures", "REPORT": "misclosure_report"},
        ),
        (
            "adjust",
            (1.3, 8.2),
            {**IMPORTED, "BLUNDERS": "BLUNDERS"},
            {
                "OUTPUT": "points",
                "RESIDUALS": "residuals",
                "ELLIPSES": "ellipses",
                "REPORT": "report",
            },
        ),
    ],
}


def place(column: float, row: float) -> QPointF:
    return QPointF(150 + COLUMN * column, 90 + ROW * row)


def add_input(model: Any, definition: Any, step: tuple[float, float]) -> None:
    """The first step's inputs stand in a column to its left, and a later one's above it."""
    if not model.parameterDefinition(definition.name()):
        column, row = step
        number = len(model.parameterComponents())
        component = q.QgsProcessingModelParameter(definition.name())
        spot = place(column + 0.6, row - 0.7) if row else place(0, 0.36 * number)
        while spot in [other.position() for other in model.parameterComponents().values()]:
            spot -= QPointF(0, 0.36 * ROW)
        component.setPosition(spot)
        own = definition.clone()
        if own.type() == "expression":  # its layer is a step's output, and no input of the model
            own.setParentLayerParameterName("")
        model.addModelParameter(own, component)


def build(name: str) -> Any:
    title, help_text = CHAINS[name]
    model, order = q.QgsProcessingModelAlgorithm(name, GROUP, "models"), []
    model.setHelpContent({"ALG_DESC": help_text, "SHORT_DESCRIPTION": title})
    for number, (algorithm, (column, row), parameters, outputs) in enumerate(STEPS[name]):
        child = q.QgsProcessingModelChildAlgorithm(f"geonet:{algorithm}")
        child.setChildId(algorithm)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(place(column, row))
        # The designer wants every required value spelled out.
        defaults = {
            parameter.name(): [parameter.defaultValue()]
            for parameter in child.algorithm().parameterDefinitions()
            if parameter.defaultValue() is not None
            and not parameter.flags() & parameter.Flag.FlagOptional
        }
        for key, value in {**parameters, **defaults, **parameters}.items():
            if isinstance(value, str):
                add_input(model, child.algorithm().parameterDefinition(key), (column, row))
                order += [value] * (value not in order)
                source = Source.fromModelParameter(value)
            else:
                source = (
                    Source.fromStaticValue(*value)
                    if len(value) == 1
                    else Source.fromChildOutput(*value)
                )
            child.addParameterSources(key, [source])
        feeders = {source[0] for source in parameters.values() if isinstance(source, tuple)}
        if number and (not feeders or algorithm == "adjust"):  # the check comes first
            child.setDependencies([q.QgsProcessingModelChildDependency(STEPS[name][number - 1][0])])
        handed = {}
        for line, (key, label) in enumerate(outputs.items()):
            handed[label] = output = q.QgsProcessingModelOutput(
                label, child.algorithm().parameterDefinition(key).description()
            )
            output.setChildId(algorithm)
            output.setChildOutputName(key)
            output.setPosition(place(column + 0.85, row + 0.3 + 0.33 * line))
        child.setModelOutputs(handed)
        model.addChildAlgorithm(child)
    model.setParameterOrder(order)
    model.updateDestinationParameters()
    return model


if __name__ == "__main__":
    application = QgsApplication([], False)
    provider = GeoNetProvider()
    q.QgsApplication.processingRegistry().addProvider(provider)
    for name in sys.argv[1:] or CHAINS:
        build(name).toFile(str(FOLDER / f"{name}.model3"))
