"""The list of algorithms."""

from __future__ import annotations

import importlib
from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtCore import QTranslator
from qgis.PyQt.QtGui import QIcon

from geonet_plugin import __version__
from geonet_plugin.core.text import set_translator, tr
from geonet_plugin.layers.file_formats import RASTER_FORMATS, TABLE_FORMATS, VECTOR_FORMATS, offered
from geonet_plugin.resources import resource

ALGORITHMS = (  # in algorithms/, each in a module of its name in lower case
    "movement.ImportVelocities",
    "movement.DecomposeLos",
    "movement.LevellingVelocities",
    "movement.Covariance",
    "movement.Collocation",
    "movement.MapLayout",
    "movement.MovementMap",
    "movement.EulerPole",
    "movement.AlignVelocities",
    "movement.HorizontalField",
    "movement.HorizontalMap",
    "movement.VelocityProfile",
    "network.ImportSurvey",
    "network.Adjust",
    "network.AdjustFile",
    "network.ImportNetwork",
    "network.Misclosures",
    "network.PreAnalysis",
    "network.DesignNetwork",
    "network.ChooseInstrument",
    "network.ErrorFigures",
    "network.Conditioning",
    "network.ExportNetwork",
    "terrain.ResampleDem",
    "terrain.DemFromPoints",
    "terrain.DemFromSurvey",
    "terrain.FillVoids",
    "terrain.SampleHeights",
    "terrain.SlopeAspect",
    "terrain.Contours",
    "terrain.CharacteristicLines",
    "terrain.Volumes",
    "terrain.ModelAccuracy",
    "samples.LoadSample",
)


class GeoNetProvider(QgsProcessingProvider):
    def loadAlgorithms(self) -> None:
        # Names and help are translated as their modules are imported, so this comes first.
        _translate_into(QgsApplication.locale())
        for entry in ALGORITHMS:
            module = importlib.import_module(f"geonet_plugin.algorithms.{entry.lower()}")
            self.addAlgorithm(getattr(module, entry.split(".")[1])())
        chains = importlib.import_module("geonet_plugin.steps.chains")
        self._chains = [chains.Chain(name) for name in chains.CHAINS]
        for chain in self._chains:
            self.addAlgorithm(chain.read() if _registry().providerById(self.id()) else chain)

    def load(self) -> bool:
        _registry().providerAdded.connect(self._complete_chains)
        self.refreshAlgorithms()
        return True

    def _complete_chains(self, added: str) -> None:
        """They find their steps through the registry, which takes a provider after loading it."""
        _registry().providerAdded.disconnect(self._complete_chains)
        for chain in self._chains:
            chain.read()

    def id(self) -> str:
        return "geonet"

    def name(self) -> str:
        return "GeoNet"

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return [suffix[1:] for suffix in offered(VECTOR_FORMATS)]

    def supportedOutputTableExtensions(self) -> list[str]:
        return [suffix[1:] for suffix in offered(TABLE_FORMATS)]

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return [suffix[1:] for suffix in offered(RASTER_FORMATS)]

    def longName(self) -> str:
        return tr("GeoNet geodetic tools")

    def versionInfo(self) -> str:
        return __version__

    def svgIconPath(self) -> str:
        return str(resource("icons") / "geonet.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())


def _registry() -> Any:
    return QgsApplication.processingRegistry()


def _translate_into(locale: str) -> None:
    """The translator stays private: pylupdate files a plain tr() under a context that every
    plugin shares."""
    translator = QTranslator()
    if translator.load(f"geonet_{locale}", str(resource("i18n"))):
        set_translator(lambda text: translator.translate("@default", text.encode()) or text)
