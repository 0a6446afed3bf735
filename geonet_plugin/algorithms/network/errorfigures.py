from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any, ClassVar

import numpy as np

from geonet_plugin.cartography import network_styles
from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.drawing import equal_lines
from geonet_plugin.core.network.quality import figures
from geonet_plugin.core.network.units import MM
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.columns import Column
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.crs import axes_of
from geonet_plugin.layers.projection import require_plane
from geonet_plugin.layers.tables import LayerTable
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import reading, results

COLUMNS = tuple(Column(name, "") for name in ("a", "b", "az_a", "id", "station", "target"))
LABELS = (tr("ellipse"), tr("pedal curve"), tr("inner circle"), tr("outer circle"))


class ErrorFigures(Algorithm):
    TITLE = tr("Draw error figures")
    TAGS = tr("ellipse,pedal curve,circle of standard deviations,relative,precision")
    HELP = tr(
        "Draws the errors of points, or the relative errors of sides, at one sigma. The dot is the "
        "pole, from which every figure is read.\n"
        "The ellipse shows the largest and the smallest error, a and b. The pedal curve's distance "
        "from the pole along any bearing is the standard deviation along that bearing.\n"
        "A circle gives the same with a ruler. For a bearing θ, go from its centre along 2θ to the "
        "circle: that point is as far from the pole as the standard deviation is large. So the top "
        "gives the error to the north, the bottom that to the east, and the axis through the pole "
        "a and b. The sine of the angle between top and bottom, seen from the pole, is the "
        "size of the correlation. The inner circle has the radius (a + b)/2 and "
        "its centre (a − b)/2 from the pole; the outer one has the two exchanged."
    )
    PICTURE = "error-figures.png"
    RESULTS: ClassVar = {"MAGNIFICATION": (float, tr("How many times the errors are enlarged"))}

    def declare(self) -> list[p.Parameter]:
        return [
            p.source(
                "INPUT",
                tr("Points or sides"),
                tr("From an adjustment or a pre-analysis: with a, b (mm) and az_a (degrees)."),
                [p.POINTS, p.LINES],
            ),
            p.choice("FIGURE", tr("Figure"), tr("The help explains how to read each."), LABELS),
            results.magnification_parameter(),
            p.layer_output(
                "OUTPUT",
                tr("Error figures"),
                tr("With a, b, the circle's radius and eccentricity in mm, and the pole's place."),
                p.POLYGONS,
            ),
        ]

    def execute(self, job: Job) -> Results:
        table, figure = reading.read_table(job, "INPUT", COLUMNS), job.choice("FIGURE")
        require_plane(table.crs, table.cells.source)
        axes, (rows, a, b, bearings) = axes_of(table.crs), _ellipses(job, table)
        rings = [table.shapes[row][0][0] for row in rows]
        on_map = np.array([(ring[0, :2] + ring[-1, :2]) / 2 for ring in rings])
        poles = axes.to_plane(on_map)
        times = job.number("MAGNIFICATION") or figures.magnification(a, figures.spacing(poles))
        job.say(tr("The errors are enlarged {times:,.0f} times.").format(times=times))
        centres, radii = figures.circles(a, b, bearings, inner=figure != figures.OUTER)
        ends = zip(table.cells.texts("station"), table.cells.texts("target"))
        names = [name or " – ".join(pair) for name, pair in zip(table.cells.texts("id"), ends)]
        columns = {
            "id": np.array(names, object)[rows],
            "a": a / MM,
            "b": b / MM,
            "az_a": np.degrees(bearings),
            "circle_r": radii / MM,
            "circle_e": np.abs(centres) / MM,
            "magnify": np.full(len(rows), times),
            "pole_e": on_map[:, 0],
            "pole_n": on_map[:, 1],
        }

        def shapes(part: slice) -> Iterator[Any]:
            offsets = times * figures.outlines(figure, a[part], b[part], bearings[part])
            return results.map_polygons(equal_lines(figures.placed(poles[part], offsets)), axes)

        results.write_table(
            job, "OUTPUT", columns, (WkbType.Polygon, table.crs), shapes, job.step(0.3, 1)
        )
        legend = tr("{figure}, enlarged {times:,.0f} times").format(
            figure=LABELS[figure], times=times
        )
        style = partial(
            network_styles.error_figures, legend, figure >= figures.INNER, times * MM, axes
        )
        job.outputs.style("OUTPUT", style)
        return {"MAGNIFICATION": times}


def _ellipses(job: Job, table: LayerTable) -> tuple[Indices, Floats, Floats, Floats]:
    """The rows that have one, and their axes and bearings."""
    cells = table.cells
    cells.require("a", "b", "az_a")
    if "magnify" in cells.unread:
        message = tr("{source} holds drawn figures. Choose the adjusted points, or the sides.")
        raise InputError(message.format(source=cells.source))
    a = cells.numbers("a") * MM
    b = cells.numbers("b") * MM
    bearings = np.radians(cells.numbers("az_a"))
    for name, wrong, fault in (
        ("a", a < 0, tr("is negative. Correct it.")),
        (
            "b",
            (a > 0) & ~((b >= 0) & (b <= a * (1 + 1e-6))),
            tr("is not between 0 and a. Correct it."),
        ),
        ("az_a", (a > 0) & np.isnan(bearings), tr("is empty. Give the bearing of the major axis.")),
    ):
        if wrong.any():
            raise cells.error(int(wrong.argmax()), name, fault)
    rows = np.flatnonzero(
        (a > 0) & np.array([bool(parts) for parts in table.shapes] or [False] * len(a), bool)
    )
    if not len(rows):
        message = tr(
            "{source} has no place with an error in plan. Choose the output of a plane or 3D "
            "network."
        )
        raise InputError(message.format(source=cells.source))
    if len(rows) < len(a):
        job.say(
            tr("Without an error or a place, and so not drawn: {count:,}.").format(
                count=len(a) - len(rows)
            )
        )
    return rows, a[rows], b[rows], bearings[rows]
