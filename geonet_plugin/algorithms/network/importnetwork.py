from __future__ import annotations

from dataclasses import replace
from typing import ClassVar

import numpy as np
from qgis.core import QgsPointXY

from geonet_plugin.algorithms import parameters as p
from geonet_plugin.algorithms.base import Algorithm, Results
from geonet_plugin.algorithms.job import Job
from geonet_plugin.algorithms.network import reading, writing
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.network.start.values import start_values
from geonet_plugin.core.network.units import ANGLE_UNITS
from geonet_plugin.core.text import tr
from geonet_plugin.formats.gama.reading import GamaFile, read_gama
from geonet_plugin.formats.lookalikes import twin_warnings
from geonet_plugin.layers.crs import Crs, axes_of, axes_warnings, describe, wgs84
from geonet_plugin.layers.projection import require_plane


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


def file_parameters() -> list[p.Parameter]:
    return [
        p.file("INPUT", tr("Gama file"), tr("The input of gama-local, usually *.gkf or *.xml.")),
        reading.crs_parameter(),
    ]


def read_file(job: Job) -> tuple[reading.Survey, GamaFile]:
    path, crs = job.file("INPUT"), job.crs("CRS") or Crs()
    require_plane(crs, path.name)
    file = read_gama(path, job.step(0, reading.READ))
    job.warn(*file.warnings, *twin_warnings(file.network.points.ids))
    if axes_of(crs).turned:
        job.warn(*axes_warnings(crs))
        _check_place(job, file.network.points.coordinates, crs, path.name)
    return reading.Survey(
        file.network, crs, file.unit, len(file.network.observations), path.name
    ), file


def _check_place(job: Job, coordinates: Floats, crs: Crs, file: str) -> None:
    """Gama adjusts a file in such a CRS alike whether or not it declares its axes."""
    known = axes_of(crs).to_map(coordinates[~np.isnan(coordinates[:, 0])][:1])
    area = crs.bounds()
    if len(known) and area.width() < 180 and not area.isEmpty():
        longitude, latitude = job.projector.transform(known, crs, wgs84())[0].tolist()
        if not area.buffered(2).contains(QgsPointXY(longitude, latitude)):
            message = tr(
                "With the axes that {file} declares, its points lie outside the area of {crs}. If "
                'its x grows to the south and its y to the west, write axes-xy="sw" in <network>.'
            )
            job.warn(message.format(file=file, crs=describe(crs)))
