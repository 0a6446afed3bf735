from __future__ import annotations

from typing import ClassVar

import numpy as np

from geonet_plugin.core.arrays import Indices
from geonet_plugin.core.movement.horizontal.aligning import SAME_SITE, align
from geonet_plugin.core.text import tr
from geonet_plugin.reports import poles
from geonet_plugin.reports.page import write_page
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement import vectors
from geonet_plugin.steps.movement.vectors import VectorLayer

SCHEMA = {**vectors.MOVED, "source": str, "partner": str, "outlier": int}


class AlignVelocities(Algorithm):
    TITLE = tr("Align velocities")
    TAGS = tr("combine,merge,join,reference frame,velrot,gnss,gps,rotation")
    HELP = tr(
        "Joins two solutions of horizontal velocities in the frame of one of them.\n"
        "It finds the sites that they share by their places, not their names, fits the rotation "
        "between the two there, and takes it off the first. The output has the stations of both, "
        "so a shared site has a row from each.\n"
        "Vertical velocities are not changed; the report says by how much they differ."
    )
    RESULTS: ClassVar = {
        **vectors.POLE,
        "PAIRS": (int, tr("Pairs of stations at one site")),
        "RMS": (float, tr("Their differences after the rotation, mm/yr")),
    }

    def declare(self) -> list[p.Parameter]:
        return [
            vectors.stations_parameter(),
            vectors.stations_parameter("REFERENCE", tr("Reference stations")),
            p.number(
                "TOLERANCE",
                tr("Largest distance at one site, m"),
                tr("A station pairs with the nearest of the reference within this distance."),
                SAME_SITE,
                least=0,
            ),
            vectors.drop_parameter(),
            *vectors.field_parameters(),
            p.layer_output(
                "OUTPUT",
                tr("Aligned stations"),
                tr(
                    "The rows of both in the reference's frame, with ve and vn as they were in "
                    "ve_in and vn_in, their source, and the id of a paired station's partner."
                ),
                p.POINTS,
            ),
            p.report(
                tr("Report of the alignment"), tr("The rotation, and the sites that disagree.")
            ),
        ]

    def execute(self, job: Job) -> Results:
        own, other = VectorLayer.read(job), VectorLayer.read(job, "REFERENCE")
        solution, screened = own.screened(job, keep_strays=True)
        reference, known = other.screened(job, keep_strays=True)
        found = align(solution, reference, job.number("TOLERANCE"), job.switch("DROP_OUTLIERS"))
        rows = np.flatnonzero(screened.used)[found.rows]
        partners = np.flatnonzero(known.used)[found.partners]
        fit, ids = found.fit, own.rows.ids[rows]
        job.progress(0.3)
        message = tr(
            "{count} stations of {layer} have one of {reference} within {distance:g} m. The "
            "rotation is fitted to their differences, and taken off the first."
        )
        names = {"layer": own.features.name, "reference": other.features.name}
        notes = [message.format(count=len(rows), distance=job.number("TOLERANCE"), **names)]
        job.say(*notes, poles.verdict(fit).text)
        job.warn(*poles.extrapolation(fit, solution))
        job.warn(
            *poles.doubts(fit, solution.take(found.rows)), *_vertical(own, other, rows, partners)
        )

        aligned = own.rows.velocities - fit.rotation.velocities(own.rows.positions)
        parts = own.moved(aligned, other.frame), other.moved(other.rows.velocities, other.frame)
        columns = {name: np.concatenate([part[name] for part in parts]) for name in vectors.MOVED}
        counts = [len(own.rows), len(other.rows)]
        paired, outliers = np.full(sum(counts), None, object), np.full(sum(counts), np.nan)
        paired[rows], paired[counts[0] + partners] = other.rows.ids[partners], ids
        outliers[rows] = fit.outliers
        columns |= {
            "source": np.repeat(["input", "reference"], counts),
            "partner": paired,
            "outlier": outliers,
        }
        both = own.others.followed_by(other.others, job.projector)
        vectors.write_arrows(job, "OUTPUT", both, SCHEMA, columns)
        if job.outputs.wanted("REPORT"):
            title = tr("Alignment of {layer} to {reference}").format(**names)
            blocks = poles.rotation_report(fit, ids, notes, job.warnings)
            write_page(job.outputs.file("REPORT"), title, blocks)
        pole = dict(zip(vectors.POLE, fit.rotation.pole))
        return {**pole, "PAIRS": len(rows), "RMS": fit.rms}


def _vertical(own: VectorLayer, other: VectorLayer, rows: Indices, partners: Indices) -> list[str]:
    """A warning where the output will hold vertical velocities of two datums."""
    if not (own.features.has("vu") and other.features.has("vu")):
        return []
    ups = own.features.numbers("vu"), other.features.numbers("vu")
    differences = ups[0][rows] - ups[1][partners]
    differences = differences[np.isfinite(differences)]
    message = tr(
        "The vertical velocities are not aligned: at the shared sites they differ by {offset:+.2f} "
        "mm/yr (median). To map them together, give one solution as the second source."
    )
    return [message.format(offset=np.median(differences))] if len(differences) else []
