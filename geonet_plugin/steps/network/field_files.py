"""The files of an instrument, and what their user adds to them."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.columns import LENGTH_UNITS, POINT_COLUMNS
from geonet_plugin.formats.network.instruments import aliases
from geonet_plugin.formats.network.instruments.assembling import Imported, assembled, turn_half
from geonet_plugin.formats.network.instruments.entries import Choices
from geonet_plugin.formats.network.instruments.reading import FORMATS, read_book
from geonet_plugin.formats.network.instruments.records import date_in
from geonet_plugin.formats.network.tables import PointTable
from geonet_plugin.formats.tables.columns import unread_remarks
from geonet_plugin.formats.tables.units import unit_named
from geonet_plugin.formats.tables.vocabulary import looks_weighty
from geonet_plugin.layers.crs import Crs, axes_of, axes_warnings, describe
from geonet_plugin.layers.projection import require_plane
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import reading
from geonet_plugin.steps.network.files import lies_outside


def parameters() -> list[p.Parameter]:
    as_file = tr("as the file says")
    return [
        p.file("INPUT", tr("Instrument file"), tr("As the instrument or its controller wrote it.")),
        p.files(
            "MORE_FILES",
            tr("More files"),
            tr("Of other days or instruments, in any of the formats. Equal ids are one point."),
        ),
        p.choice(
            "FORMAT",
            tr("Format"),
            tr("It is told from the records, whatever the file's extension."),
            [tr("automatic"), *(own.name for own in FORMATS)],
        ),
        p.source(
            "CONTROL",
            tr("Control points"),
            tr(
                "A point layer, or a table with id, e, n and h. They replace stored coordinates, "
                "and are fixed unless they have another role or an sd."
            ),
            [p.TABLE],
            optional=True,
        ),
        p.text(
            "FIXED",
            tr("Stored points to fix"),
            tr(
                "Ids, with commas, whose coordinates in the file are control. *: all that were "
                "keyed in."
            ),
        ),
        p.text("STATION", tr("Station"), tr("The id of the station, for a file that names none.")),
        p.source(
            "ALIASES",
            tr("Aliases"),
            tr(
                "Columns: id, alias. Each alias is another name of that point, as in a closing "
                "sight."
            ),
            [p.TABLE],
            optional=True,
        ),
        p.crs(
            "CRS",
            tr("CRS of the coordinates"),
            tr("Empty: that of the control points, or a local grid in metres."),
        ),
        p.text(
            "MARKS",
            tr("Numbered marks in level lines"),
            tr(
                "Ids, with commas, that are marks and not turning points. Ids with letters and "
                "the ends of lines always are. *: give every point a height."
            ),
        ),
        p.text(
            "DATE",
            tr("Date"),
            tr("As 2024-06-14, for a file without dates. Empty: any date in the file's name."),
        ),
        p.choice(
            "LENGTH_UNIT",
            tr("Unit of length"),
            tr(
                "For a file that names none or does not say which foot, and for control points "
                "that have no CRS and no unit in their headers."
            ),
            [as_file, *(label for _, label in reading.LENGTH_CHOICES)],
        ),
        p.choice(
            "ORDER",
            tr("Order of the coordinates"),
            tr("For a file that names none, as is usual with STAR*NET."),
            [as_file, tr("north first"), tr("east first")],
        ),
        p.text(
            "STATION_CODE",
            tr("GSI code of a station"),
            tr("Word 41 of the code line that begins a set-up, with the id in 42 and hi in 43."),
            Choices.station_code,
        ),
        p.encoding(),
    ]


def read(job: Job) -> tuple[Imported, Crs]:
    control, crs = _control(job)
    choices, axes = _choices(job, crs), axes_of(crs)
    paths, number = [job.file("INPUT"), *job.files("MORE_FILES")], job.choice("FORMAT")
    chosen = FORMATS[number - 1] if number else None
    book = read_book(paths, choices, chosen, job.text("ENCODING"), job.step(0.02, 0.35))
    if book.rows:  # a level needs no grid
        require_plane(crs, paths[0].name)
    if axes.pointing in ("ws", "sw"):
        turn_half(book)
    if control is not None:
        ids = np.array([book.name(name) for name in control.points.ids], object)
        control = replace(control, points=replace(control.points, ids=ids))
    fixed, marks = (_ids(job, name) for name in ("FIXED", "MARKS"))
    imported = assembled(book, control, fixed, marks, job.step(0.35, 0.5))
    job.warn(*axes_warnings(crs))
    if lies_outside(job, imported.network.points.coordinates, crs):
        message = tr(
            "The points lie outside the area of {crs}. Check the CRS, and the order and the unit "
            "of the coordinates."
        )
        job.warn(message.format(crs=describe(crs)))
    return imported, crs


def _ids(job: Job, name: str) -> list[str]:
    return [word.strip() for word in re.split("[,;]", job.text(name)) if word.strip()]


def _choices(job: Job, crs: Crs) -> Choices:
    date, order, unit = job.text("DATE"), job.choice("ORDER"), job.choice("LENGTH_UNIT")
    if date and not date_in(date):
        raise InputError(tr("'{text}' is not a date. Write it as 2024-06-14.").format(text=date))
    metres = None if axes_of(crs).metres == 1 else axes_of(crs).metres
    if unit:
        metres = LENGTH_UNITS[unit_named(reading.LENGTH_CHOICES[unit - 1][0]) or "m"]
    names = {}
    if job.given("ALIASES"):
        names = aliases.read_aliases(reading.read_table(job, "ALIASES", aliases.COLUMNS).cells)
    return Choices(
        job.text("STATION"),
        job.text("STATION_CODE") or Choices.station_code,
        names,
        None if not order else order == 2,
        metres,
        date_in(date),
    )


def _control(job: Job) -> tuple[PointTable | None, Crs]:
    if not job.given("CONTROL"):
        return None, job.crs("CRS") or Crs()
    table = reading.read_table(job, "CONTROL", POINT_COLUMNS)
    length = ("", *(word for word, _ in reading.LENGTH_CHOICES))[job.choice("LENGTH_UNIT")]
    table = reading.in_unit(table, reading.crs_of(job, table), length)
    cells = table.cells
    if table.places is None and not {"e", "h"} & cells.found.keys():
        cells.require("e", "n")
    roles = [role or "fixed" for role in cells.texts("role")]
    control, crs = reading.points_of(job, replace(table, cells=cells.with_columns(role=roles)))
    if (typed := job.crs("CRS")) and typed != crs:
        message = tr(
            "The control points are in {own}, not in {crs}. Reproject them, or leave the CRS empty."
        )
        raise InputError(message.format(own=describe(crs), crs=describe(typed)))
    warnings, notes = unread_remarks(
        cells.source, cells.unread, lambda header: looks_weighty(header) or header.lower() in "xy"
    )
    job.warn(*warnings)
    job.say(*notes)
    return control, crs
