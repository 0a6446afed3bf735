from __future__ import annotations

import numpy as np

from geonet_plugin.core.network.analysis import weighted
from geonet_plugin.core.network.practice.preparing import as_oriented
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.gama.writing import write_gama
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import reading, reducing, solving
from geonet_plugin.steps.network.instrument import (
    instrument_parameters,
    instruments_parameter,
    read_instruments,
)


class ExportNetwork(Algorithm):
    TITLE = tr("Export Gama file")
    TAGS = tr("gnu gama,gama-local,gkf,xml,survey,network,convert")
    HELP = tr(
        "Writes a network in the XML format of GNU Gama, with x to the north and angles in gon.\n"
        "Observations without an sd get the instrument's. What the format cannot hold is refused "
        "by name: offsets, an sd of 0, part of a vector, and correlations between its clusters."
    )
    IN_VIEW = (
        "POINTS OBSERVATIONS COVARIANCES ANGLE_UNIT DISTANCE_A DISTANCE_B "
        "DIRECTION_SD LEVELLING_SD SIGMA OUTPUT"
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *reading.table_parameters(),
            *instrument_parameters(),
            instruments_parameter(),
            solving.sigma_parameter(),
            solving.confidence_parameter(),
            *reading.column_parameters(),
            p.file_output(
                "OUTPUT",
                tr("Gama file"),
                tr("The input of gama-local."),
                tr("Gama files (*.gkf *.xml)"),
            ),
        ]

    def execute(self, job: Job) -> None:
        survey = reading.read_survey(job)
        network, observations = survey.network, survey.network.observations
        instrument = read_instruments(job, survey)
        lenient = not np.isnan(observations.sds[observations.used]).any()
        network, warnings = as_oriented(network)
        job.warn(*warnings)
        network, start = weighted(network, instrument, job.step(reading.READ, 0.4), lenient)
        reducing.warn_if_unreduced(job, survey, network, start)
        if not observations.used.all():
            message = tr("Left out, because their 'use' is 0: {observations}.")
            job.warn(message.format(observations=network.named(~observations.used)))
        settings = job.choice("SIGMA") == 1, job.number("CONFIDENCE") / 100
        write_gama(
            job.outputs.file("OUTPUT"), network.only(observations.used), *settings, job.step(0.4, 1)
        )
