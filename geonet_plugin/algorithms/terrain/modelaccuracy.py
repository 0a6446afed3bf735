from __future__ import annotations

from typing import ClassVar

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import part
from geonet_plugin.core.terrain.interpolation.models import MODELS
from geonet_plugin.core.terrain.interpolation.thinning import best_of, thinning_test
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.numbers import parse_list
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.crs import Crs
from geonet_plugin.reports.page import write_page
from geonet_plugin.reports.thinning import thinning_report, verdict
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.terrain.reading import READ, dem_parameters, read_terrain

SCHEMA = {"step": int, "model": str, "n": int, "rmse": float, "f": float, "p": float}
LARGEST_STEP = 100


class ModelAccuracy(Algorithm):
    TITLE = tr("Model accuracy")
    TAGS = tr("thinning,fisher,validation,rmse,interpolation,elevation")
    HELP = tr(
        "Tests the four surface models on your DEM, and recommends one.\n"
        "It keeps every k-th node, interpolates the rest and compares them with their true "
        "heights. F is the bilinear model's mean squared error over another's, and p its "
        "significance in Fisher's test. All four models are tested, whichever is chosen above."
    )
    RESULTS: ClassVar = {
        "BEST_MODEL": (int, tr("Best model, as its number in the list")),
        "BEST_MODEL_NAME": (str, tr("Best model, as in the table")),
    }

    def declare(self) -> list[p.Parameter]:
        return [
            *dem_parameters(),
            p.text(
                "STEPS", tr("Thinning steps"), tr("A list of k, each from 2 to 100."), "2, 3, 4"
            ),
            p.layer_output(
                "OUTPUT",
                tr("Model errors"),
                tr("A row for each step and model: the number of nodes, RMSE, F and p."),
                p.TABLE,
            ),
            p.report(
                tr("Report of the model accuracy"),
                tr("The recommendation, with the errors as a plot and a table."),
            ),
        ]

    def execute(self, job: Job) -> Results:
        steps = parse_list(job.text("STEPS"), "STEPS")
        if not steps or not all(step in range(2, LARGEST_STEP + 1) for step in steps):
            raise InputError(tr("STEPS must be whole numbers from 2 to 100, such as 2, 3, 4."))
        terrain = read_terrain(job, measures=False)
        scores = []
        for done, step in enumerate(steps if terrain.has_relief else []):
            progress = part(job.step(READ, 0.95), done / len(steps), (done + 1) / len(steps))
            found = thinning_test(terrain.dem, int(step), progress)
            if not found:
                job.warn(
                    tr(
                        "Step {step:g} is left out: no node lies between kept nodes with data."
                    ).format(step=step)
                )
            scores += found
        rows = [
            (score.step, score.model.key, score.count, score.rmse, score.f, score.p)
            for score in scores
        ]
        columns = {name: [row[i] for row in rows] for i, name in enumerate(SCHEMA)}
        job.outputs.layer("OUTPUT", SCHEMA, WkbType.NoGeometry, Crs()).add(None, columns)
        if job.outputs.wanted("REPORT"):
            title = tr("Surface models on {layer}").format(layer=terrain.dem.name)
            write_page(job.outputs.file("REPORT"), title, thinning_report(scores, job.warnings))
        if not scores:
            return dict.fromkeys(self.RESULTS)
        job.say(verdict(scores).text)
        best = best_of(scores).model
        return {"BEST_MODEL": MODELS.index(best), "BEST_MODEL_NAME": best.key}
