from __future__ import annotations

import re
from typing import ClassVar

import numpy as np

from geonet_plugin.core.arrays import Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.horizontal.plates import NAMES, ORIGIN_RATES, PLATES
from geonet_plugin.core.movement.horizontal.poles import Rotation, fit_rotation
from geonet_plugin.core.text import tr
from geonet_plugin.formats.velocities.horizontal import stable_columns
from geonet_plugin.reports import poles
from geonet_plugin.reports.page import write_page
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement import vectors
from geonet_plugin.steps.movement.vectors import VectorLayer

GLOBAL_FRAMES = r"ITRF|IG[SB]|WGS|SLRF|DTRF|JTRF"
SCHEMA = {**vectors.MOVED, "stable": int, "pole_z": float, "outlier": int}


class EulerPole(Algorithm):
    TITLE = tr("Remove plate rotation")
    TAGS = tr("euler pole,plate,itrf,reference frame,gnss,gps,block,rotation,eurasia")
    HELP = tr(
        "Takes a rigid rotation off horizontal velocities, so that they are relative to a plate "
        "or a block.\n"
        "The rotation is that of a plate of ITRF2014 or ITRF2020, a pole that you type in, or one "
        "that is estimated from the stable stations by weighted least squares.\n"
        "The report has the pole with its covariance, the test of the stable stations, and their "
        "outliers. The stations' own errors and their vertical velocities stay as they are."
    )
    RESULTS: ClassVar = {
        **vectors.POLE,
        "CHI2": (float, tr("χ² of the stable stations")),
        "DOF": (int, tr("Degrees of freedom")),
    }

    def declare(self) -> list[p.Parameter]:
        typed = tr("Give all three to remove a pole of your own. Positive is anticlockwise.")
        return [
            vectors.stations_parameter(),
            p.choice(
                "PLATE",
                tr("Plate"),
                tr(
                    "A plate suits velocities in the ITRF of its model, or in a frame aligned to "
                    "it."
                ),
                [tr("estimate from the stable stations"), *(plate.name for plate in PLATES)],
            ),
            p.expression(
                "STABLE",
                tr("Stable stations"),
                tr(
                    "A condition on their fields or places. They give the rotation, or test a "
                    "given one. Empty: all."
                ),
            ),
            p.number("POLE_LAT", tr("Latitude of the pole, °"), typed, least=-90, most=90),
            p.number("POLE_LON", tr("Longitude of the pole, °"), typed, least=-360, most=360),
            p.number("RATE", tr("Rate, °/Myr"), typed),
            vectors.drop_parameter(),
            *p.advanced(
                p.switch(
                    "ORIGIN_RATE",
                    tr("Remove ITRF2020's origin rate too"),
                    tr(
                        "A translation of 0.9 mm/yr that was estimated with its plates. ITRF2014 "
                        "has none."
                    ),
                )
            ),
            *vectors.field_parameters(),
            p.layer_output(
                "OUTPUT",
                tr("Stations less the rotation"),
                tr(
                    "Every input row, with ve and vn less the rotation, and as they were in ve_in "
                    "and vn_in. A stable one has its residual in σ (pole_z) and an outlier flag."
                ),
                p.POINTS,
            ),
            p.report(tr("Report of the rotation"), tr("The pole, its errors, and the outliers.")),
        ]

    def execute(self, job: Job) -> Results:
        given, frame, notes = _given(job)
        layer = VectorLayer.read(job)
        usable, screened = layer.screened(job, keep_strays=True, weights=True)
        chosen = _stable(job, layer, screened.used)
        stable = usable.take(chosen[screened.used])
        drop = job.switch("DROP_OUTLIERS")
        fit = fit_rotation(stable.positions, stable.velocities, stable.covariances, drop, given)
        job.progress(0.3)
        job.say(poles.verdict(fit).text, *notes)
        job.warn(*poles.doubts(fit, stable), *poles.extrapolation(fit, usable))
        if job.choice("PLATE") and layer.frame and not re.match(GLOBAL_FRAMES, layer.frame.upper()):
            message = tr(
                "The plates' rotations are for velocities in an ITRF, but these are in '{frame}'."
            )
            job.warn(message.format(frame=layer.frame))

        relative = layer.rows.velocities - fit.rotation.velocities(layer.rows.positions)
        frame = frame or tr("{count} stable stations fixed").format(count=fit.used.sum())
        columns = layer.moved(relative, frame) | {"stable": chosen, **stable_columns(fit, chosen)}
        vectors.write_arrows(job, "OUTPUT", layer.others, SCHEMA, columns)
        if job.outputs.wanted("REPORT"):
            title = tr("Rotation of {layer}").format(layer=layer.features.name)
            blocks = poles.rotation_report(fit, stable.ids, notes, job.warnings)
            write_page(job.outputs.file("REPORT"), title, blocks)
        return {
            **dict(zip(vectors.POLE, fit.rotation.pole)),
            "CHI2": fit.chi2 if fit.weighted else None,
            "DOF": fit.dof,
        }


def _given(job: Job) -> tuple[Rotation | None, str, list[str]]:
    """The rotation, the name of the frame that it gives, and what there is to say of it."""
    typed, choice, origin = (
        sum(map(job.given, vectors.POLE)),
        job.choice("PLATE"),
        job.switch("ORIGIN_RATE"),
    )
    if typed and (choice or typed < len(vectors.POLE)):
        raise InputError(
            tr("Give either a plate, or all of POLE_LAT, POLE_LON and RATE, or none of these.")
        )
    plate = PLATES[choice - 1] if choice else None
    if origin and not (plate and plate.model in ORIGIN_RATES):
        job.warn(tr("Only a plate of ITRF2020 has an origin rate, so none is removed."))
    if plate:
        notes = [tr("The rotation is that of {plate}.").format(plate=plate.name)]
        if plate.model in ORIGIN_RATES:
            removed = tr("The model's origin rate, 0.9 mm/yr, is removed too.")
            notes.append(
                removed if origin else tr("The model's origin rate, 0.9 mm/yr, is not removed.")
            )
        frame = tr("{plate} fixed ({model})").format(plate=NAMES[plate.code], model=plate.model)
        return plate.rotation(origin), frame, notes
    if typed:
        rotation = Rotation.about(*map(job.number, vectors.POLE))
        return rotation, tr("less {pole}").format(pole=poles.pole_text(rotation)), []
    return None, "", []


def _stable(job: Job, layer: VectorLayer, usable: Mask) -> Mask:
    if not job.text("STABLE"):
        return usable
    chosen = usable & np.isin(layer.features.fids, list(job.matching("STABLE", "INPUT")))
    if not chosen.any():
        message = tr("STABLE holds for no station of {layer} that has a velocity. Check it.")
        raise InputError(message.format(layer=layer.features.name))
    return chosen
