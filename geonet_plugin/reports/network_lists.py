"""The long tables of a network's report. For a large one they keep the rows that matter most."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.axes import Axes
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.solving.condition import Conditions
from geonet_plugin.core.network.units import GON, AngleUnit
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network import results as network_results
from geonet_plugin.reports.page import Block, Heading, Table, fixed

MOST_ROWS = 1000
SHORT_LIST = 200
MOST_TERMS = 6
WORDS = {
    "free": tr("free"),
    "fixed": tr("fixed"),
    "datum": tr("datum"),
    "ok": "",
    "suspect": tr("suspect"),
    "removed": tr("removed"),
    "unused": tr("unused"),
}
Cell = tuple[str, Iterable[Any], "int | None"]  # a header, the values, and the decimals of numbers


def shortened(weights: Floats) -> tuple[Indices, list[Block]]:
    """All rows, or those of the greatest weight with a note that says so."""
    if len(weights) <= MOST_ROWS:
        return np.arange(len(weights)), []
    note = tr("Of {count:,} rows, the worst {shown} are shown.")
    rows = np.argsort(-np.nan_to_num(weights), kind="stable")[:SHORT_LIST]
    return rows, [note.format(count=len(weights), shown=SHORT_LIST)]


def table(cells: Sequence[Cell], marked: Mask | Sequence[bool] = ()) -> Table:
    """Without the columns that are empty throughout."""
    texts = [
        (
            header,
            [str(value) if places is None else fixed(value, places) for value in values],
            places,
        )
        for header, values, places in cells
    ]
    texts = [column for column in texts if any(column[1])]
    numeric = [at for at, column in enumerate(texts) if column[2] is not None]
    rows = list(zip(*(column[1] for column in texts)))
    return Table([column[0] for column in texts], rows, numeric, set(np.flatnonzero(marked)))


def coordinates(analysis: Analysis, axes: Axes, in_degrees: bool) -> list[Block]:
    columns = network_results.points(analysis, axes)
    rows, note = shortened(np.fmax(columns["m_p"], columns["sd_h"]))
    columns = {name: values[rows] for name, values in columns.items()}
    columns["az_a"] = np.where(columns["a"] > 0, columns["az_a"], np.nan)
    columns["role"] = np.where(np.isnan(columns["sd_e"]), columns["role_h"], columns["role"])
    roles = [
        tr("weighted") if weighted else WORDS[role]
        for role, weighted in zip(columns["role"], columns["weighted"])
    ]
    cells: list[Cell] = [
        (tr("Point"), columns["id"], None),
        (tr("Code"), [code or "" for code in columns["code"]], None),
        (tr("Role"), roles, None),
        *((name, columns[name], 7 if in_degrees and name != "h" else 4) for name in "enh"),
        *((name, columns[name], 2) for name in ("sd_e", "sd_n", "sd_h", "a", "b")),
        ("az_a", columns["az_a"], 1),
    ]
    legend = tr(
        "Standard deviations and the semi-axes a and b are in mm, at one sigma; az_a is in degrees."
    )
    return [Heading(tr("Coordinates")), legend, *note, table(cells)]


def residuals(analysis: Analysis, unit: AngleUnit, epochs: Floats | None = None) -> list[Block]:
    planned = analysis.settings.planned
    columns, observations = network_results.residuals(analysis, unit), analysis.network.observations
    doubtful = np.isin(columns["status"], ("suspect", "removed"))
    weights = (
        1 - columns["redundancy"]
        if planned
        else np.nan_to_num(np.abs(columns["w"])) + 1e9 * doubtful
    )
    held = np.isin(observations.targets, analysis.marks) & observations.are(kinds.DISTANCE)
    rows, note = shortened(weights)
    rows = rows[~held[rows]]  # an azimuth mark's range was not observed
    columns = {name: values[rows] for name, values in columns.items()}
    observations = observations.take(rows)
    values = [
        _angle(value, unit) if angular else fixed(value, 4)
        for value, angular in zip(observations.as_read, observations.trait("angular"))
    ]
    measured: list[Cell] = [
        (tr("Value"), values, 0),
        ("v", columns["residual"], 2),
        ("w", columns["w"], 2),
    ]
    cells: list[Cell] = [
        (tr("Row"), np.where(observations.rows > 0, observations.rows, np.nan), 0),
        (tr("Kind"), observations.trait("label"), None),
        (tr("Station"), columns["station"], None),
        (tr("Backsight"), [name or "" for name in columns["backsight"]], None),
        (tr("Target"), np.where(observations.trait("absolute"), "", columns["target"]), None),
        *([(tr("Epoch"), epochs[rows], 2)] if epochs is not None else []),
        *([] if planned else measured),
        (tr("sd"), columns["sd"], 2),
        ("r", columns["redundancy"], 2),
        ("mdb", columns["mdb"], 1),
        (tr("Unit"), columns["unit"], None),
        (tr("Status"), [WORDS[status] for status in columns["status"]], None),
    ]
    legend = tr("r is the redundancy number, and mdb the minimal detectable error.")
    if not planned:
        legend = tr("v is adjusted less observed, and w is v over its a priori sd.") + " " + legend
    heading = Heading(tr("Observations") if planned else tr("Residuals"))
    return [heading, legend, *note, table(cells, doubtful[rows])]


def _angle(radians: float, unit: AngleUnit) -> str:
    if unit is GON or radians != radians:
        return fixed(GON.numbers(np.array([radians]))[0], 5)
    minutes, hundredths = divmod(round(abs(np.degrees(radians)) * 360_000), 6000)
    return f"{'−' * bool(radians < 0)}{minutes // 60}°{minutes % 60:02}′{hundredths / 100:05.2f}″"


def conditions(analysis: Analysis, unit: AngleUnit) -> list[Block]:
    found, observations = analysis.adjustment.conditions, analysis.adjustment.network.observations
    if not isinstance(found, Conditions) or not len(found.redundant):
        return []
    units = unit.error_units(observations.trait("angular"))
    numbers = np.flatnonzero(analysis.active) + 1
    numbers = np.where(observations.rows > 0, observations.rows, numbers)
    sizes = np.abs(found.misclosures) / found.sds
    rows, note = shortened(sizes)
    own = found.redundant[rows]

    def equation(row: int) -> str:
        factors = found.coefficients[row] * units[found.necessary] / units[found.redundant[row]]
        terms = np.flatnonzero(np.abs(factors) >= 0.005)
        shown = np.sort(terms[np.argsort(-np.abs(factors[terms]), kind="stable")[:MOST_TERMS]])
        parts = [f"{factors[at]:+.2f} v{numbers[found.necessary[at]]}" for at in shown]
        parts += ["+…"] * (len(terms) > MOST_TERMS) + [f"-v{numbers[found.redundant[row]]}"]
        return " ".join(parts).replace("+", "+ ").replace("-", "− ").removeprefix("+ ")

    legend = tr(
        "Each condition says that its sum of residuals, numbered by their rows, and its misclosure "
        "make zero. The misclosure is the redundant observation as computed from the necessary "
        "ones, less its observed value; the tolerance is {limit:.2f} times its sd."
    )
    cells: list[Cell] = [
        (
            tr("Redundant observation"),
            [analysis.adjustment.network.describe(at) for at in own],
            None,
        ),
        (tr("Condition"), [equation(row) for row in rows], None),
        (tr("Misclosure"), found.misclosures[rows] / units[own], 2),
        (tr("Tolerance"), analysis.critical * found.sds[rows] / units[own], 2),
        (tr("Unit"), unit.error_names(observations.trait("angular")[own]), None),
        (tr("Correlate"), found.correlates[rows] * units[own], 5),
    ]
    exceeded = sizes[rows] > analysis.critical
    return [
        Heading(tr("Conditions")),
        legend.format(limit=analysis.critical),
        *note,
        table(cells, exceeded),
    ]
