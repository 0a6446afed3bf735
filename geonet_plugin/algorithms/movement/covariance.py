from __future__ import annotations

from geonet_plugin.core.movement.fitting.empirical import distance_classes
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.crs import Crs
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement import fitting, settings, sources

SCHEMA = {
    "low": float,
    "high": float,
    "distance": float,
    "pairs": int,
    "covariance": float,
    "fitted": float,
}


class Covariance(Algorithm):
    TITLE = tr("Covariance of velocities")
    TAGS = tr("variogram,correlation,likelihood,kriging,collocation")
    HELP = tr(
        "Shows how alike the velocities of two stations are at each distance, and fits a "
        "covariance function.\n"
        "The table has a row for each distance class: its limits and mean distance in km, the "
        "number of pairs, their covariance after the trend is removed, and the fitted value. The "
        "first row is the variance, noise included.\n"
        "The results can be passed to Collocation, which then skips its own fit and gives the "
        "classical field."
    )
    RESULTS = fitting.RESULTS
    IN_VIEW = "INPUT VALUE SIGMA VELOCITY_COVARIANCE TREND BARRIERS CLASS_WIDTH OUTPUT REPORT"

    def declare(self) -> list[p.Parameter]:
        return [
            *sources.station_parameters(),
            *settings.model_parameters(),
            p.number(
                "CLASS_WIDTH",
                tr("Width of a distance class, km"),
                tr("For the table and the plot; the fit does not depend on it. Empty: automatic."),
                least=0,
            ),
            p.layer_output(
                "OUTPUT", tr("Distance classes"), tr("The empirical covariance."), p.TABLE
            ),
            p.report(
                tr("Report of the covariance"),
                tr("The parameters, and the classes plotted with the fitted curve."),
            ),
        ]

    def execute(self, job: Job) -> Results:
        given = fitting.read_input(job, adaptive=False)
        given, _ = fitting.with_barriers(job, given, given.features.crs, None)
        analysis = fitting.check(job, fitting.fit(job, given, job.step(0, 0.9)), job.step(0.9, 0.9))
        classes = distance_classes(analysis.problem, 1e3 * job.number("CLASS_WIDTH"))
        in_km = {name: getattr(classes, name) / 1e3 for name in ("low", "high", "distance")}
        fitted = analysis.covariance.signal(classes.distance)
        table = job.outputs.layer("OUTPUT", SCHEMA, WkbType.NoGeometry, Crs())
        table.add(None, {**vars(classes), **in_km, "fitted": fitted})
        title = tr("Covariance of {layer}").format(layer=given.features.name)
        fitting.write_report(job, title, analysis, classes)
        return fitting.results_of(analysis)
