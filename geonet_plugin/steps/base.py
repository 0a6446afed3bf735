"""What every algorithm shares. A subclass declares its parameters and implements `execute`."""

from __future__ import annotations

import html
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import AlgorithmFlag, ProcessingException
from geonet_plugin.layers.tables import require_readable, text_file_of
from geonet_plugin.resources import help_url, resource
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.parameters import Parameter, is_table, keep_in_view
from geonet_plugin.steps.window.dialog import dialog_for
from geonet_plugin.steps.window.libraries import import_here
from geonet_plugin.steps.window.panel import window

ICONS = resource("icons")
GROUPS = {
    "movement": tr("Crustal movement"),
    "network": tr("Networks"),
    "terrain": tr("Terrain"),
    "samples": tr("Sample data"),
}
Results = dict[str, Any]


class Algorithm(QgsProcessingAlgorithm):
    """Its id is the class's name in lower case, and its group the folder that holds it."""

    TITLE: ClassVar[str]
    HELP: ClassVar[str]  # paragraphs, one a line
    TAGS: ClassVar[str]
    RESULTS: ClassVar[dict[str, tuple[type, str]]] = {}  # name: float or str, and label
    PICTURE: ClassVar[str] = ""  # in icons/, shown below the help
    MAIN_THREAD: ClassVar[bool] = False
    IN_VIEW: ClassVar[str] = ""  # where there would be over ten: the rest are advanced

    def declare(self) -> list[Parameter]:
        raise NotImplementedError

    def execute(self, job: Job) -> Results | None:
        """Read, compute and write. Returns the `RESULTS`; the job knows the outputs."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__name__.lower()

    def displayName(self) -> str:
        return self.TITLE

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return GROUPS[self.groupId()]

    def tags(self) -> list[str]:
        return self.TAGS.split(",")

    def shortDescription(self) -> str:
        return self.HELP.split("\n")[0]

    def shortHelpString(self) -> str:
        picture = (
            f'\n<img src="{(ICONS / self.PICTURE).absolute().as_uri()}">' if self.PICTURE else ""
        )
        return html.escape(self.HELP, quote=False) + picture

    def helpUrl(self) -> str:
        return help_url(self.name())

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return dialog_for(self)

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.name()}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def flags(self) -> Any:
        flags = super().flags()
        return flags | AlgorithmFlag.FlagNoThreading if self.MAIN_THREAD else flags

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        parameters = self.declare()
        keep_in_view(parameters, self.IN_VIEW)
        for parameter in parameters:
            self.addParameter(parameter)
        for name, (kind, label) in self.RESULTS.items():
            output = QgsProcessingOutputString if kind is str else QgsProcessingOutputNumber
            self.addOutput(output(name, label))

    def checkParameterValues(self, parameters: Any, context: Any) -> tuple[bool, str | None]:
        """A text table needs no layer: it is read even where QGIS cannot open it."""
        try:
            for definition in self.parameterDefinitions():
                if is_table(definition) and isinstance(
                    file := parameters.get(definition.name()), str
                ):
                    require_readable(file)
        except InputError as error:
            return False, str(error)
        tables = {
            parameter.name(): QgsVectorLayer("None", "", "memory")
            for parameter in self.parameterDefinitions()
            if is_table(parameter)
            and isinstance(value := parameters.get(parameter.name()), str)
            and text_file_of(value)
        }
        return super().checkParameterValues({**parameters, **tables}, context)

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        if window():  # only there does the work go to another thread
            import_here(reports=self.parameterDefinition("REPORT") is not None)
        return True

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> Results:
        with reported(), Job(self, parameters, context, feedback) as job:
            results = self.execute(job) or {}
        plain = {
            name: None if v is None or v != v else self.RESULTS[name][0](v)
            for name, v in results.items()
        }
        return {**job.outputs.made, **plain}


@contextmanager
def reported() -> Iterator[None]:
    """Turns what a user can mend into a message without a traceback."""
    try:
        yield
    except InputError as error:
        raise ProcessingException(str(error)) from None
    except MemoryError:
        message = tr("The memory ran out. Use a smaller area or a larger cell size.")
        raise ProcessingException(message) from None
    except OSError as error:
        message = tr("{file} cannot be used: {cause}. Check the folder and its free space.")
        file = error.filename or tr("A file")
        raise ProcessingException(message.format(file=file, cause=error.strerror)) from None
