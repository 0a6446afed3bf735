from __future__ import annotations

from typing import ClassVar

from geonet_plugin.core.network.practice.faces import in_first_face
from geonet_plugin.core.network.start.values import start_values
from geonet_plugin.core.network.units import DEGREES
from geonet_plugin.core.text import tr
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import field_files, writing
from geonet_plugin.steps.network.reading import Survey


class ImportSurvey(Algorithm):
    TITLE = tr("Import instrument file")
    TAGS = tr("total station,level,leica,gsi,sokkia,sdr,nikon,raw,trimble,jxl,dini,m5,rw5,star*net")
    HELP = tr(
        "Reads the file of a total station or a digital level into the tables that the other "
        "network tools take: Leica GSI, Sokkia SDR, Nikon RAW, Trimble JobXML, Trimble/Zeiss M5, "
        "Carlson RW5 or STAR*NET.\n"
        "Each reading becomes a row, in degrees and metres, with its set-up, set, face, date, file "
        "and line. Level lines become sections between marks. The log says what was not used.\n"
        "Stored coordinates are start values. Give control points, or name the stored points to "
        "fix; otherwise the survey is a free network."
    )
    RESULTS: ClassVar = {
        "SETUPS": (int, tr("The number of set-ups")),
        "SIGHTS": (int, tr("The number of sights")),
    }
    IN_VIEW = "INPUT MORE_FILES CONTROL FIXED STATION ALIASES CRS OBSERVATIONS POINTS"

    def declare(self) -> list[p.Parameter]:
        return [
            *field_files.parameters(),
            p.layer_output(
                "OBSERVATIONS",
                tr("Observations"),
                tr("A row for each, drawn as its sight."),
                p.LINES,
            ),
            p.layer_output(
                "POINTS",
                tr("Points"),
                tr("With their codes and roles. Only stored and control points have a position."),
                p.POINTS,
                wanted=True,
            ),
            p.layer_output(
                "COVARIANCES",
                tr("Correlations"),
                tr("Empty for these formats, none of which holds correlations."),
                p.TABLE,
                wanted=False,
            ),
        ]

    def execute(self, job: Job) -> Results:
        imported, crs = field_files.read(job)
        network = imported.network
        job.say(*imported.notes)
        job.warn(*imported.warnings)
        used = in_first_face(network.only(network.observations.used))[0]
        drawn = start_values(used, job.step(0.5, 0.6), lenient=True)
        survey = Survey(network, crs, DEGREES, len(imported.columns["line"]), "")
        writing.write_tables(job, survey, drawn, imported.columns)
        message = tr("Set-ups: {set_ups:,}. Sights: {sights:,}. Points: {points:,}.")
        counts = {"set_ups": imported.set_ups, "sights": imported.sights}
        job.say(message.format(points=len(network.points), **counts))
        return {"SETUPS": imported.set_ups, "SIGHTS": imported.sights}
