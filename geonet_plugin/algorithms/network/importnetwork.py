from __future__ import annotations

from dataclasses import replace
from typing import ClassVar

from geonet_plugin.core.network.start.values import start_values
from geonet_plugin.core.network.units import ANGLE_UNITS
from geonet_plugin.core.text import tr
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import reading, writing
from geonet_plugin.steps.network.files import file_parameters, read_file


class ImportNetwork(Algorithm):
    TITLE = tr("Import Gama file")
    TAGS = tr("gnu gama,gama-local,gkf,xml,survey,network,convert")
    HELP = tr(
        "Turns a network in the XML format of GNU Gama into the tables that the other network "
        "tools read.\n"
        "Coordinates become east and north, angles clockwise, and every observation gets its "
        "standard deviation. Whether the file asks for a priori precision is not part of the "
        "tables: the log and the result SIGMA say so."
    )
    RESULTS: ClassVar = {"SIGMA": (int, tr("The file's precision: 0 a posteriori, 1 a priori"))}

    def declare(self) -> list[p.Parameter]:
        return [
            *file_parameters(),
            reading.angle_unit_parameter(),
            *writing.table_outputs(),
            p.layer_output(
                "COVARIANCES",
                tr("Correlations"),
                tr("Pairs of observations or weighted coordinates, with their correlation."),
                p.TABLE,
                wanted=True,
            ),
        ]

    def execute(self, job: Job) -> Results:
        survey, file = read_file(job)
        network = survey.network
        drawn = start_values(
            network.only(network.observations.used), job.step(0.2, 0.5), lenient=True
        )
        unit = ANGLE_UNITS[job.choice("ANGLE_UNIT")]
        writing.write_tables(job, replace(survey, unit=unit), drawn)
        if file.a_priori:
            job.warn(tr("The file asks for a priori precision. Choose that in 'Adjust network'."))
        return {"SIGMA": file.a_priori}
