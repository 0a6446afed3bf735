"""The Model Builder chains that come with the plugin."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import q
from geonet_plugin.resources import help_url
from geonet_plugin.steps.base import ICONS, reported
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.parameters import advanced
from geonet_plugin.steps.window.dialog import dialog_for

FOLDER = Path(__file__).parent.parent / "models"
GROUP = tr("Models")
CHAINS = {  # a title and a help text, by id
    "levellingtomap": (
        tr("Repeated levelling to map"),
        tr(
            "Adjusts repeated levelling for velocities, carries their full covariance into a "
            "collocation, traces isolines and prints the map sheet."
        ),
    ),
    "velocitiestostrain": (
        tr("Velocity file to strain map"),
        tr(
            "Imports a file of GNSS velocities, takes the rotation of a plate or of the stable "
            "stations off them, and prints their arrows over the strain rate."
        ),
    ),
    "heightstocontours": (
        tr("Spot heights to contours"),
        tr("Makes a DEM from spot heights, and from it contours, ridges, valleys and summits."),
    ),
    "surveytoplan": (
        tr("Survey to topographic plan"),
        tr(
            "Makes a DEM from spot heights, contours and breaklines, and from it a hillshade, "
            "labelled contours, ridges and valleys."
        ),
    ),
    "checkandadjust": (
        tr("Check and adjust network"),
        tr("Checks a network's misclosures, adjusts it, and draws the points' error figures."),
    ),
    "fieldtocoordinates": (
        tr("Field file to coordinates"),
        tr(
            "Imports an instrument's file, checks its misclosures, adjusts it and draws the plan. "
            "Every point comes out with its code and its errors, ready for 'DEM from points'."
        ),
    ),
}
FOLDED = {  # so that no dialog has over ten rows in view
    "levellingtomap": "collocation:field contours:isolines",
    "velocitiestostrain": "COORDINATES UNIT CRS BARRIERS eulerpole:pole_report",
    "heightstocontours": "",
    "surveytoplan": (
        "LAKE_VALUE BOUNDARY EXTENT MAX_DISTANCE CRS DROP_BLUNDERS KEEP_STRAYS MIN_RELIEF "
        "demfromsurvey:report slopeaspect:hillshade contours:contours characteristiclines:lines"
    ),
    "checkandadjust": "misclosures:misclosures adjust:residuals FIGURE",
    "fieldtocoordinates": (
        "MORE_FILES STATION ALIASES MARKS LENGTH_UNIT ORDER ENCODING LEVELLING_SD CENTRING_SD "
        "ZENITH_SD TARGET_CENTRING_SD HEIGHT_SD INSTRUMENTS REDUCE GEOID_HEIGHT CURVATURE "
        "GRID_HEIGHT REFRACTION BLUNDERS misclosures:misclosures misclosures:misclosure_report "
        "adjust:residuals adjust:ellipses STATION_CODE"
    ),
}


class Chain(QgsProcessingModelAlgorithm):
    """A model file under a fixed id, in the user's language."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self._name = name

    def read(self) -> Chain:
        """Call it once the provider of its steps is registered, or it will have no outputs."""
        self.fromFile(str(FOLDER / f"{self._name}.model3"))
        self.setHelpContent(
            {"ALG_DESC": CHAINS[self._name][1], "SHORT_DESCRIPTION": CHAINS[self._name][1]}
        )
        steps: Any = self.childAlgorithms().values()
        for step in steps:
            shown = {
                f"{step.childId()}:{output.name()}": output.childOutputName()
                for output in step.modelOutputs().values()
            }
            shown |= {
                name: name
                for name, (source, *_) in step.parameterSources().items()
                if source.parameterName()
            }
            for name, of_step in shown.items():
                own: Any = self.parameterDefinition(name)
                original = step.algorithm().parameterDefinition(of_step)
                own.setDescription(original.description())
                own.setHelp(original.help())
                own.setDefaultValue(original.defaultValue())
                if name in FOLDED[self._name].split():
                    advanced(own)
                if result := self.outputDefinition(name):  # the Results Viewer shows its name
                    result.setDescription(original.description())
                    own.setCreateByDefault(True)
        return self

    def copy(self) -> Any:
        """An ordinary model without a file, so that saving it cannot replace this one."""
        model = q.QgsProcessingModelAlgorithm()
        model.loadVariant(self.toVariant())
        model.setName(tr("{model} (copy)").format(model=self.displayName()))
        model.setGroup("GeoNet")
        return model

    def helpUrl(self) -> str:
        return help_url(self._name)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return dialog_for(self)

    def createInstance(self) -> Chain:
        return Chain(self._name).read()

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> Any:
        """No step's outputs are put in place before the last has succeeded."""
        with reported():
            job = Job(self, parameters, context, feedback)
            with job, job.outputs.shared_with_steps():
                results = super().processAlgorithm(parameters, context, feedback)
        results = job.outputs.final(results)
        # QGIS would name the loaded layers by the outputs' ids.
        for destination in self.destinationParameterDefinitions():
            made = results.get(destination.name())
            if isinstance(made, str) and context.willLoadLayerOnCompletion(made):
                context.layerToLoadOnCompletionDetails(made).name = destination.description()
        return results

    def displayName(self) -> str:
        return CHAINS[self._name][0]

    def group(self) -> str:
        return GROUP

    def groupId(self) -> str:
        return "models"

    def svgIconPath(self) -> str:
        return str(ICONS / "chain.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())
