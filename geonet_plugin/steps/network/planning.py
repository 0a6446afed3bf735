"""The inputs of a planned network, whose sights may be simply drawn."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import AdjustmentSettings
from geonet_plugin.core.network.design.layouts import with_some_datum
from geonet_plugin.core.network.design.planning import PROGRAMMES, along_sights
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.columns import Cells
from geonet_plugin.layers.crs import axes_of
from geonet_plugin.layers.tables import LayerTable
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network import reading
from geonet_plugin.steps.network.instrument import instrument_parameters, read_instrument

SNAP = 0.1  # of a drawn leg's length: how far its end may miss a point


def programme_parameter() -> p.Parameter:
    return p.choice(
        "MEASURED",
        tr("Measured along a sight"),
        tr("For sights that have no column 'kind'."),
        [label for label, _ in PROGRAMMES],
    )


def plan_parameters() -> list[p.Parameter]:
    return [
        *reading.table_parameters(),
        programme_parameter(),
        *instrument_parameters(),
        *reading.column_parameters(),
    ]


def numbered(table: LayerTable) -> LayerTable:
    """Points without a column of ids go by their row."""
    if "id" in table.cells.found:
        return table
    return replace(table, cells=table.cells.with_columns(id=list(table.cells.rows)))


def read_plan(job: Job) -> tuple[reading.Survey, AdjustmentSettings]:
    points, table = reading.read_tables(job)
    points, cells = numbered(points), table.cells
    if table.shapes and not {"station", "target"} <= cells.found.keys():
        cells = _snapped(job, points, table)
    if "kind" not in cells.found:
        cells = _with_programme(job, cells)
    survey = reading.survey_of(job, points, cells)
    given = survey.network
    if "role_h" not in points.cells.found and not given.observations.trait("raised").any():
        given = given.with_points(
            roles=np.where(
                np.isnan(given.points.coordinates), given.points.roles[:, :1], given.points.roles
            )
        )
    network = given if {"role", "role_h"} & {*points.cells.found} else with_some_datum(given)
    if network is not given:
        job.warn(
            tr("No point is control, so this is a free network with every point in its datum.")
        )
    return replace(survey, network=network), AdjustmentSettings(read_instrument(job, survey.unit))


def _with_programme(job: Job, cells: Cells) -> Cells:
    cells.require("station", "target")
    pairs = np.array([cells.texts("station"), cells.texts("target")], object)
    rows, codes, ends = along_sights(pairs, job.choice("MEASURED"))
    if "sd" in cells.found and len(set(codes)) > 1 and kinds.DIRECTION.code in codes:
        message = tr("{source} has one sd for both angles and lengths. Add a column 'kind'.")
        raise InputError(message.format(source=cells.source))
    names = [kinds.KINDS[code].name for code in codes]
    return cells.take(rows.tolist()).with_columns(kind=names, station=ends[0], target=ends[1])


def _snapped(job: Job, points: LayerTable, lines: LayerTable) -> Cells:
    """A row for each leg of each line, from the point at its start to that at its end."""
    given, crs = reading.points_of(job, points)
    placed = np.flatnonzero(~np.isnan(given.points.coordinates[:, 0]))
    rings = [
        (row, ring) for row, parts in enumerate(lines.shapes) for part in parts for ring in part
    ]
    rows = np.concatenate([np.full(len(ring) - 1, row) for row, ring in rings])
    if len(empty := np.setdiff1d(np.arange(len(lines.cells)), rows)) or not len(placed):
        message = tr("{source}, row {row} has neither ids nor a line between points. Give either.")
        raise InputError(
            message.format(source=lines.cells.source, row=lines.cells.rows[min(empty, default=0)])
        )
    legs: Floats = np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for _, ring in rings])
    legs = job.projector.transform(legs.reshape(-1, 3), lines.crs, crs).reshape(-1, 2, 2)
    legs = axes_of(crs).to_plane(np.nan_to_num(legs))
    lengths = np.linalg.norm(legs[:, 1] - legs[:, 0], axis=1)
    found = nearest(given.points.coordinates[placed, :2], legs.reshape(-1, 2), 1)
    misses, snapped = found[0].reshape(-1, 2), found[1].reshape(-1, 2)
    if (loose := (misses.max(axis=1) > SNAP * lengths) & (lengths > 0)).any():
        message = tr(
            "{source}, row {row}: a vertex of the line is {miss:.3g} from the nearest point. Snap "
            "it to a point, or add one there."
        )
        at = {"row": lines.cells.rows[rows[loose][0]], "miss": misses[loose][0].max()}
        raise InputError(message.format(source=lines.cells.source, **at))
    stations, targets = given.points.ids[placed[snapped[lengths > 0]]].T
    return lines.cells.take(rows[lengths > 0]).with_columns(station=stations, target=targets)
