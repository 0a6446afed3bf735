"""The precision of the instrument, which weights the observations that have no sd."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geonet_plugin.core.network.units import AngleUnit
from geonet_plugin.core.network.weights import Instrument
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.instrument import (
    INSTRUMENT_COLUMNS,
    instrument_of,
    named_instruments,
)
from geonet_plugin.formats.tables.columns import unread_remarks
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network.reading import Survey, read_table

INSTRUMENT = (  # name, label, help, default
    ("DISTANCE_A", tr("Distance sd: constant (mm)"), tr("Also of a vector's components."), 2),
    ("DISTANCE_B", tr("Distance sd: per km (mm)"), tr("Added to the constant part."), 2),
    (
        "DIRECTION_SD",
        tr("Direction sd (″, or cc with gon)"),
        tr("Also of azimuths. An angle gets √2 times as much."),
        3,
    ),
    ("LEVELLING_SD", tr("Levelling sd (mm/√km)"), tr("Of a line of 1 km."), 1),
    ("CENTRING_SD", tr("Centring sd (mm)"), tr("Of the instrument over its mark."), 0),
    ("OFFSET_SD", tr("Offset sd (mm)"), tr("Of an offset from an alignment."), 1),
    ("ZENITH_SD", tr("Zenith angle sd (″, or cc with gon)"), tr("Empty: as a direction."), None),
    (
        "TARGET_CENTRING_SD",
        tr("Centring sd of targets (mm)"),
        tr("Empty: as the instrument's."),
        None,
    ),
    (
        "HEIGHT_SD",
        tr("Sd of hi and ht (mm)"),
        tr("Of the height of the instrument, and of each target. Empty: 0."),
        None,
    ),
)


def instrument_parameters() -> list[p.Parameter]:
    used = tr("Used where an observation's sd is empty.")
    return [
        p.number(name, label, f"{help} {used}", None if usual is None else float(usual), 0)
        for name, label, help, usual in INSTRUMENT
    ]


def instruments_parameter() -> p.Parameter:
    help = tr(
        "For a survey with several. A row for each name in the observations' column 'instrument'. "
        "Columns: instrument, and any of distance_a, distance_b, direction_sd, zenith_sd, "
        "levelling_sd, centring_sd, target_centring_sd, height_sd."
    )
    return p.source("INSTRUMENTS", tr("Table of instruments"), help, [p.TABLE], optional=True)


def read_instrument(job: Job, unit: AngleUnit) -> Instrument:
    """With the usual value for what the algorithm does not ask."""
    return instrument_of(_typed(job), unit)


def read_instruments(job: Job, survey: Survey) -> Instrument:
    """With those of the table of instruments."""
    instrument = read_instrument(job, survey.unit)
    if not job.given("INSTRUMENTS"):
        return instrument
    cells = read_table(job, "INSTRUMENTS", INSTRUMENT_COLUMNS).cells
    named = named_instruments(cells, _typed(job), survey.unit)
    warnings, notes = unread_remarks(cells.source, cells.unread, lambda _: True)
    job.warn(*warnings, *notes)
    observations = survey.network.observations
    unweighted = observations.used & np.isnan(observations.sds)
    if missing := sorted({*observations.instruments[unweighted]} - {*named, ""}):
        message = tr("Not in the table of instruments, so weighted by the parameters: {names}.")
        job.warn(message.format(names=listed(missing)))
    if idle := sorted({*named} - {*observations.instruments}):
        job.warn(tr("No observation names the instruments {names}.").format(names=listed(idle)))
    return replace(instrument, named=named)


def _typed(job: Job) -> dict[str, float]:
    asked = (row for row in INSTRUMENT if job.asks(row[0]))
    names = (name for name, *_, usual in asked if usual is not None or job.given(name))
    return {name.lower(): job.number(name) for name in names}
