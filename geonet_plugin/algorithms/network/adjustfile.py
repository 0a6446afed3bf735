from __future__ import annotations

from dataclasses import replace
from typing import ClassVar

from geonet_plugin.core.text import tr
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import results, solving
from geonet_plugin.steps.network.files import file_parameters, read_file


class AdjustFile(Algorithm):
    TITLE = tr("Adjust Gama file")
    TAGS = tr("gnu gama,gama-local,gkf,xml,least squares,survey,network")
    HELP = tr(
        "Adjusts a network in the XML format of GNU Gama, with the file's own weights, datum, "
        "sigma and confidence.\n"
        "Results are in east and north with clockwise angles, whatever axes the file declares. "
        "Unlike Gama it drops nothing for a large misclosure: such observations are flagged, or "
        "treated as you choose under 'Blunders'."
    )
    RESULTS: ClassVar = results.RESULTS

    def declare(self) -> list[p.Parameter]:
        return [*file_parameters(), *solving.method_parameters(), *results.output_parameters()]

    def execute(self, job: Job) -> Results:
        survey, file = read_file(job)
        settings = solving.method_settings(job, survey.network)
        settings = replace(settings, a_priori=file.a_priori, confidence=file.confidence)
        return results.hand_in(job, survey, solving.solve(job, survey, settings))
