"""A network from a file of GNU Gama."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsPointXY

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.gama.reading import GamaFile, read_gama
from geonet_plugin.formats.tables.lookalikes import twin_warnings
from geonet_plugin.layers.crs import Crs, axes_of, axes_warnings, describe, wgs84
from geonet_plugin.layers.projection import require_plane
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import reading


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
    if lies_outside(job, coordinates, crs):
        message = tr(
            "With the axes that {file} declares, its points lie outside the area of {crs}. If "
            'its x grows to the south and its y to the west, write axes-xy="sw" in <network>.'
        )
        job.warn(message.format(file=file, crs=describe(crs)))


def lies_outside(job: Job, coordinates: Floats, crs: Crs) -> bool:
    """Whether the first known of the (points, 3) coordinates is far from the area of the CRS."""
    known = axes_of(crs).to_map(coordinates[~np.isnan(coordinates[:, 0])][:1])
    area = crs.bounds()
    if not (crs.isValid() and len(known)) or area.width() >= 180 or area.isEmpty():
        return False
    try:
        longitude, latitude = job.projector.transform(known, crs, wgs84())[0].tolist()[:2]
    except InputError:  # beyond the projection's reach
        return True
    return not area.buffered(2).contains(QgsPointXY(longitude, latitude))
