from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np

from geonet_plugin.cartography import classes, movement_styles, vector_styles
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables import units
from geonet_plugin.formats.velocities.reading import PARAMETERS, RATES, Choices, read_velocities
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.crs import Crs, alike, axes_warnings, wgs84
from geonet_plugin.layers.tables import lines_of, unread_tables
from geonet_plugin.layers.wkb import point_geometries
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm
from geonet_plugin.steps.job import Job

SHOWN = ("vu", "v_los", "ve")  # the first that has values gives the colours
LABELS = {
    "id": tr("Column of the ids"),
    "x": tr("Column of the longitude or easting"),
    "y": tr("Column of the latitude or northing"),
    "vu": tr("Column of the vertical velocity"),
    "su": tr("Column of the vertical sigma"),
    "ve": tr("Column of the east velocity"),
    "vn": tr("Column of the north velocity"),
    "se": tr("Column of the east sigma"),
    "sn": tr("Column of the north sigma"),
    "corr": tr("Column of the east-north correlation"),
    "v_los": tr("Column of the line-of-sight velocity"),
    "s_los": tr("Column of the line-of-sight sigma"),
}


class ImportVelocities(Algorithm):
    TITLE = tr("Import station velocities")
    TAGS = tr(
        "gnss,gps,globk,pbo,midas,gmt,psvelo,sinex,ssc,bernese,egms,insar,csv,uplift,subsidence"
    )
    HELP = tr(
        "Reads a file of station velocities into a point layer, in mm/yr.\n"
        "It recognises GAMIT/GLOBK, PBO, MIDAS, GMT psvelo, SINEX, SSC and Bernese files, the "
        "products of the European Ground Motion Service, and tables with a header such as id, "
        "lon, lat, vu, su. Where a column, the unit or the CRS cannot be known, it stops and says "
        "which parameter to set.\n"
        "The fields are id; vu, ve and vn, the up, east and north velocities; su, se and sn, "
        "their standard deviations; corr, the correlation of east and north; and frame, where the "
        "file names its reference frame.\n"
        "A radar's line-of-sight rate is not a vertical one. It goes to v_los and s_los, with the "
        "unit vector towards the satellite in los_e, los_n and los_u."
    )

    def declare(self) -> list[p.Parameter]:
        by_name = tr("Its header, or its number counted from 1. Empty: found by its header.")
        return [
            p.file(
                "INPUT",
                tr("Velocity file"),
                tr(
                    "A file of GNSS or radar velocities, a delimited table, a spreadsheet or a "
                    "point layer. A text file may be in a .zip or a .gz."
                ),
            ),
            p.file(
                "COORDINATES",
                tr("Coordinates file"),
                tr(
                    "For files without coordinates, such as MIDAS: a table with the header id, "
                    "lon, lat, or rows of id, latitude, longitude and height without a header. "
                    "For Bernese, the .CRD file, unless it lies beside the .VEL."
                ),
                optional=True,
            ),
            p.choice(
                "UNIT",
                tr("Unit of the velocities"),
                tr(
                    "Automatic: from the format or the headers; else mm/yr, unless the values look "
                    "like m/yr."
                ),
                [tr("automatic"), tr("mm/yr"), tr("cm/yr"), tr("m/yr")],
            ),
            p.crs(
                "CRS", tr("CRS of the coordinates"), tr("Empty: longitude and latitude on WGS 84.")
            ),
            *p.advanced(
                *(p.text(name, LABELS[role], by_name) for role, name in PARAMETERS.items()),
                p.encoding(),
            ),
            p.layer_output("OUTPUT", tr("Stations"), tr("A point for each station."), p.POINTS),
        ]

    def execute(self, job: Job) -> None:
        crs = job.crs("CRS")
        choices = Choices(
            coordinates=job.file("COORDINATES") if job.given("COORDINATES") else None,
            unit=["", *units.RATES][job.choice("UNIT")],
            columns={role: job.text(name) for role, name in PARAMETERS.items() if job.text(name)},
            geographic=None if crs is None else crs.isGeographic(),
            encoding=job.text("ENCODING"),
            lines_of=partial(_lines_of, job),
            is_geographic=lambda text: Crs(text).isGeographic() if Crs(text).isValid() else None,
            progress=job.step(0, 0.5),
        )
        read = read_velocities(job.file("INPUT"), choices)
        job.say(*read.notes, tr("Stations read: {count}.").format(count=len(read.ids)))
        job.warn(*read.warnings, *axes_warnings(crs or Crs()))
        if crs and read.crs and not alike(crs, Crs(read.crs)):
            message = tr("This format has its coordinates in {crs}, but CRS overrides that.")
            job.warn(message.format(crs=read.crs))
        job.progress(0.5)
        count = len(read.ids)
        numbers = dict.fromkeys((*RATES, "corr"), np.full(count, np.nan)) | read.rates
        frames = {"frame": [read.frame] * count} if read.frame else {}
        schema = {"id": str, **dict.fromkeys(numbers, float), **dict.fromkeys(frames, str)}
        layer = job.outputs.layer(
            "OUTPUT", schema, WkbType.Point, crs or (Crs(read.crs) if read.crs else wgs84())
        )
        layer.add(
            point_geometries(np.column_stack([read.x, read.y])),
            {"id": read.ids, **numbers, **frames},
        )
        shown = next((name for name in SHOWN if np.isfinite(numbers.get(name, np.nan)).any()), "vu")
        speeds = np.hypot(numbers["ve"], numbers["vn"])
        if shown == "ve" and np.isfinite(speeds).any():
            style = partial(vector_styles.arrows, vector_styles.reference_for(speeds))
        else:
            style = partial(
                movement_styles.classed_points, classes.diverging(numbers[shown]), shown
            )
        job.outputs.style("OUTPUT", style)


def _lines_of(job: Job, path: Path, encoding: str) -> list[str]:
    lines = lines_of(path, encoding)
    job.warn(*unread_tables(str(path)))
    return lines
